"""The models that can be studied. A study knows one only by its evaluate.py and its variables.py."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from types import ModuleType

from irased import plugins
from irased.arrays import Array
from irased.config import schema
from irased.config.scenarios import Scenarios
from irased.config.settings import Settings
from irased.errors import InputError, suggestion
from irased.results.variables import Output, declared_by
from irased.tasks.evaluation import Evaluation
from irased.tasks.job import Job

_LABELLED_BY: tuple[list[str], ...] = (
    [],
    ["substance"],
    ["group"],
    ["criterion"],
)  # what can stand on a study's substance axis


@dataclass(frozen=True)
class Model:
    name: str
    usual_outputs: tuple[str, ...]
    borrows_default: bool = False  # it takes those ranges of study=default that enter it
    solves_for: str = ""  # a key that is its answer

    @property
    def keys_of(self) -> str:
        """The model whose config keys it takes."""
        return plugins.TASKS[self.name] or self.name

    @property
    def module(self) -> ModuleType:
        module = plugins.part(self.name, "evaluate")
        assert module is not None
        return module

    def outputs(self) -> dict[str, Output]:
        return {name: output for name, output in declared_by(self.name).items() if _can_be_studied(output)}

    def is_timed(self, name: str) -> bool:
        return "time" in declared_by(self.name)[name].dims

    def takes(self, key: str) -> bool:
        return key != self.solves_for and self.keys_of in schema.find_varying(key, "study.vary")[1].tasks

    def evaluate(self, job: Job, scenarios: Scenarios, names: Sequence[str], times: Array) -> Evaluation:
        return self.module.evaluate(job, scenarios, names, times)


SOIL = Model("simulate", ("final_mean",))
MODELS = {
    model.name: model
    for model in (
        SOIL,
        Model("exposure", ("risk_index",)),
        Model("emission", ("total_emission",)),
        Model("screen", ("mspaf_metals", "mspaf_organics", "spreadable"), borrows_default=True),
        Model("limit", ("no_harm_layer_cm",), borrows_default=True, solves_for="layer_cm"),
    )
}


def labelled_by(output: Output) -> list[str]:
    return [dim for dim in output.dims if dim not in ("time", "scenario")]


def _can_be_studied(output: Output) -> bool:
    is_quantity = output.unit is not None and not output.is_coordinate and "flag_meanings" not in output.attrs
    return is_quantity and output.compute is not None and labelled_by(output) in _LABELLED_BY


def chosen(settings: Settings) -> Model:
    """Without `study.model`, the model is the one that has the outputs, or else the one that the keys enter."""
    if settings["study.outputs"] == []:
        raise InputError("study.outputs is empty. Name at least one output.")
    models = [MODELS[settings["study.model"]]] if settings["study.model"] else list(MODELS.values())
    for typed in settings["study.outputs"] or ():
        name, at, _ = typed.partition("@")
        having = [model for model in models if name in model.outputs()]
        if not having:
            raise InputError(_not_offered(name, models))
        models = having
        if settings["samples"] is not None:  # mspaf_metals is the sample's, and mspaf_metals@50 the soil's
            models = [model for model in models if model.is_timed(name) == bool(at)] or models
        elif SOIL in models:
            models = [model for model in models if model.name != "screen"]
    return next((model for model in models if all(map(model.takes, settings.vary))), models[0])


def _not_offered(name: str, models: Sequence[Model]) -> str:
    if any(name in declared_by(model.name) for model in models):
        return f"study.outputs: {name} is not one number for each substance or run, so it cannot be studied."
    offered = [output for model in models for output in model.outputs()]
    whose = f"the {models[0].name} model has no" if len(models) == 1 else "no model has"
    return f"study.outputs: {whose} {name}.{suggestion(name, offered)}"


def year_of(typed: str, model: Model) -> float | None:
    """The 50 of content@50."""
    name, at, year = typed.partition("@")
    if not model.is_timed(name):
        if at:
            raise InputError(f"study.outputs: {name} has no time axis, so it takes no @year.")
        return None
    if not re.fullmatch(r"\d+(\.\d*)?", year):
        advice = " For that of the sediment, set study.model=screen." if name in MODELS["screen"].outputs() else ""
        raise InputError(f"study.outputs: {name} changes over time. Give it a year, as in {name}@50.{advice}")
    return float(year)
