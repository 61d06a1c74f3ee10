"""task=montecarlo: percentiles of the outputs, bands over time, and the chance that stand still holds."""

import numpy as np

from irased.arrays import Array
from irased.errors import InputError, suggestion
from irased.results.result import Result
from irased.studies import designs
from irased.tasks.job import Job
from irased.tasks.simulate import run as simulate
from irased.tasks.simulate import soil_model
from irased.tasks.study import plan as study
from irased.tasks.study.plan import start

__all__ = ["run", "start"]


def _percentiles(values: Array, levels: list[float]) -> Array:
    """Over the last axis; NaN if any value is. Interpolating towards inf gives inf."""
    with np.errstate(invalid="ignore"):
        found = np.percentile(values, levels, axis=-1)
    return (
        np.where(np.isnan(found), np.percentile(values, levels, axis=-1, method="higher"), found)
        if np.isinf(values).any()
        else found
    )


def run(job: Job) -> Result:
    s, plan = job.settings, study.Study(job)
    levels, on_soil = sorted(set(s["study.percentiles"])), job.model == "simulate"
    bands = list(dict.fromkeys(s["study.bands"])) if on_soil else []
    timed = [name for name, dims in soil_model.DIMENSIONS.items() if "time" in dims]
    for name in bands:
        if name not in timed:
            raise InputError(f"study.bands: {name} is no time variable of the soil model.{suggestion(name, timed)}")
    if not levels:
        raise InputError("study.percentiles is empty. Give at least one, from 0 to 100.")
    times = simulate.output_times(job.scenarios.get("years").max(), s["time_step"]) if bands else np.zeros(0)

    def add_statistics(runs: study.Runs) -> None:
        result = runs.result
        study.refuse_gaps(result, runs.outputs, runs.described, np.isnan(runs.outputs))
        result.label("percentile", levels)
        result.add("output_percentile", ["percentile", "output", "substance"], _percentiles(runs.outputs, levels))

        def on_axis(values: Array) -> Array:
            """The substance axis may go on with labels that are no substances."""
            padding = [(0, 0)] * (values.ndim - 1) + [(0, result.sizes["substance"] - runs.rows)]
            return np.pad(values, padding, constant_values=np.nan)

        if bands:
            result.label("time", times)
        for name in bands:
            dims, values = soil_model.DIMENSIONS[name][:-1], _percentiles(runs.values.pop(name), levels)
            result.add(name, ["percentile", *dims], on_axis(values) if "substance" in dims else values)
        if on_soil:
            result.add("stand_still_probability", ["substance"], on_axis(runs.values["stand_still"].mean(axis=-1)))

    n, extra = s["study.n"], [*bands, "stand_still"] if on_soil else []
    return plan.each(
        n, lambda: designs.latin(len(plan.parameters), n, s["study.seed"]), add_statistics, extra, list(times)
    )
