"""What the three kinds of study share: choose a model, draw scenarios, and run them as one batch."""

import contextlib
import functools
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from irased import plugins
from irased.arrays import Array
from irased.config.scenarios import MOST_SCENARIOS, Scenarios, show
from irased.config.settings import Settings
from irased.errors import InputError, listing, suggestion
from irased.results import merge
from irased.results.result import Result
from irased.results.variables import VARIABLES
from irased.studies import indices
from irased.tasks.exposure import run as exposure
from irased.tasks.job import Job
from irased.tasks.simulate import soil_model
from irased.tasks.study import parameters as inputs

# For each model, the outputs that a study can take; the first is its default.
OUTPUTS = {
    "simulate": ["final_mean", *soil_model.DIMENSIONS],
    "exposure": [
        "risk_index",
        *(name for name, dims in exposure.DIMENSIONS.items() if len(dims) < 3 and name != "gap"),
    ],
    "emission": ["total_emission", "known_emission"],
}
Describe = Callable[[int], str]  # a run, by its number and its values
WHOLE = "all"  # the place on the substance axis of an output that belongs to no single substance


def start(settings: Settings) -> Job:
    """Without `study.model`, the model is the one that has the outputs, or else the one that the keys enter."""
    names = [output.partition("@")[0] for output in settings["study.outputs"] or ()]
    if settings["study.outputs"] == []:
        raise InputError("study.outputs is empty. Name at least one output.")
    models = [settings["study.model"]] if settings["study.model"] else list(OUTPUTS)
    for name in names:
        offered = list(dict.fromkeys(output for model in models for output in OUTPUTS[model]))
        if name not in offered:
            raise InputError(
                f"study.outputs: the {' or '.join(models)} model has no {name}.{suggestion(name, offered)}"
            )
        models = [model for model in models if name in OUTPUTS[model]]
    model = next((m for m in models if inputs.all_enter(settings, m)), models[0])
    defaults = {
        "study.model": model,
        "study.outputs": OUTPUTS[model][:1],
        "study.n": 32 if settings["task"] == "morris" else 1024,
    }
    return Job(settings.defaulting(defaults), model)


@dataclass
class Runs:
    """A study's samples for one scenario, and what the model made of them."""

    result: Result
    outputs: Array  # (output, substance, run)
    values: dict[str, Array]  # further variables that were asked for
    rows: int  # how many labels on the substance axis are substances
    described: Describe


class Study:
    def __init__(self, job: Job) -> None:
        self.job, self.settings = job, job.settings
        self.parameters = inputs.parameters(job.settings, job.model)
        self.outputs = list(dict.fromkeys(job.settings["study.outputs"]))
        self.years = [self._year(output) for output in self.outputs]

    def _year(self, output: str) -> float | None:
        name, at, year = output.partition("@")
        timed = self.job.model == "simulate" and "time" in soil_model.DIMENSIONS[name]
        if timed and not re.fullmatch(r"\d+(\.\d*)?", year):
            raise InputError(f"study.outputs: {name} changes over time. Give it a year, as in {name}@50.")
        if at and not timed:
            raise InputError(f"study.outputs: {name} has no time axis, so it takes no @year.")
        return float(year) if timed else None

    def each(
        self,
        runs: int,
        design: Callable[[], Array],
        analyse: Callable[[Runs], None],
        extra: Sequence[str] = (),
        times: Sequence[float] = (),
    ) -> Result:
        """Study every scenario with the same design. With several, the result gets a scenario axis."""
        if runs > MOST_SCENARIOS:
            raise InputError(
                f"study.n={self.settings['study.n']} needs {runs:,} runs. The limit is {MOST_SCENARIOS:,}."
            )
        bases, quantiles, parts = self.job.scenarios, design(), []
        for place in range(len(bases)):
            found = self._run(bases[place : place + 1], quantiles, extra, times)
            analyse(found)
            parts.append(found.result)
        if len(parts) == 1 and not self.settings.grid:
            return parts[0]
        openers = [functools.partial(_held, part) for part in parts]
        return merge.stack(openers, list(bases.labels)).load()

    def _run(self, base: Scenarios, quantiles: Array, extra: Sequence[str], times: Sequence[float]) -> Runs:
        job, result = self.job, Result(self.settings["task"])
        scenarios, drawn = inputs.sampled(base, self.parameters, quantiles)
        names = [output.partition("@")[0] for output in self.outputs]
        variables = list(dict.fromkeys([*names, *extra]))
        all_times = np.unique([*times, *(year for year in self.years if year is not None)])
        if (latest := max(year or 0 for year in self.years)) > scenarios.get("years").min():
            raise InputError(f"study.outputs asks for year {latest:g}, which is past the horizon (years).")
        model = plugins.part(job.model, "evaluate")
        assert model is not None
        evaluation = model.evaluate(job, scenarios, variables, all_times)
        found, ids = evaluation.values, evaluation.labels["substance"]
        result.warnings += evaluation.warnings
        if "first_exceedance" in found:
            found["first_exceedance"] = np.minimum(found["first_exceedance"], scenarios.get("years"))
            result.warnings.append("Where a norm is never exceeded, first_exceedance counts as the horizon.")

        by_label = []
        for name, year in zip(names, self.years, strict=True):
            values = found[name] if year is None else found[name][np.searchsorted(all_times, year)]
            own = [WHOLE] if values.ndim == 1 else evaluation.labels["group"] if name.startswith("group_") else ids
            by_label.append(dict(zip(own, np.atleast_2d(values), strict=True)))
        labels = list(dict.fromkeys([*ids * bool(extra), *(label for rows in by_label for label in rows)]))
        outputs = np.array(
            [[rows.get(label, np.full(len(scenarios), np.nan)) for label in labels] for rows in by_label]
        )

        result.label("output", np.array(self.outputs, object))
        result.label("output_unit", np.array([VARIABLES[name][0] for name in names], object), "output")
        result.label("parameter", np.array([p.name for p in self.parameters], object))
        result.label("distribution", np.array([p.describe() for p in self.parameters], object), "parameter")
        result.label("distribution_source", np.array([p.source for p in self.parameters], object), "parameter")
        result.label_substances(labels)
        result.label("run", np.arange(len(scenarios)))
        result.add("sample_value", ["parameter", "run"], drawn.T)
        result.add("sample_output", ["output", "substance", "run"], outputs)

        def described(run: int) -> str:
            return (
                f"sample {run} ({', '.join(f'{p.name}={show(scenarios.get(p.name)[run])}' for p in self.parameters)})"
            )

        timed = np.searchsorted(all_times, times)
        more = {name: found[name][timed] if "time" in soil_model.DIMENSIONS[name] else found[name] for name in extra}
        return Runs(result, outputs, more, len(ids), described)


def _held(result: Result) -> contextlib.AbstractContextManager[Result]:
    return contextlib.nullcontext(result)


def refuse_gaps(result: Result, outputs: Array, described: Describe, wrong: Array) -> None:
    """An output that is missing for some samples only would bias every statistic."""
    if (partly := wrong & ~wrong.all(axis=-1, keepdims=True)).any():
        output, substance, run = np.argwhere(partly)[0]
        raise InputError(
            f"{result['output'][output]} of {result['substance'][substance]} is {outputs[output, substance, run]} in "
            f"{described(run)}, but not in all samples. Narrow the ranges, or leave this substance or output out."
        )


def add_indices(result: Result, described: Describe, analyse: Callable[[Array], dict[str, Array]]) -> None:
    """Indices for each output that varies, and NaN with a reason for the others."""
    outputs = result["sample_output"]
    refuse_gaps(result, outputs, described, ~np.isfinite(outputs))
    flat = outputs.reshape(-1, outputs.shape[-1])
    unknown = ~np.isfinite(flat[:, 0])
    constant = ~unknown & indices.constant(np.nan_to_num(flat, posinf=0))
    for name, values in analyse(flat[~unknown & ~constant]).items():
        whole = np.full((len(flat), *values.shape[1:]), np.nan)
        whole[~unknown & ~constant] = values
        dims = ["output", *["parameter", "parameter_2"][: values.ndim - 1], "substance"]
        result.add(name, dims, np.moveaxis(whole.reshape(*outputs.shape[:2], *values.shape[1:]), 1, -1))
    reasons = np.select(
        [unknown, constant], ["the output is unknown", "the output is constant, or varies by round-off only"], ""
    )
    result.add("no_index_reason", ["output", "substance"], reasons.reshape(outputs.shape[:2]))
    if constant.any():
        result.warnings.append(
            f"No indices (NaN) where the output is constant, or varies by round-off only: {places(result, constant)}."
        )


def places(result: Result, mask: Array) -> str:
    """Names for a mask over output × substance."""
    pairs = np.argwhere(mask.reshape(result.sizes["output"], -1))
    return listing(f"{result['output'][output]} of {result['substance'][substance]}" for output, substance in pairs)
