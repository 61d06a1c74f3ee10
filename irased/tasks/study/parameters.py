"""The parameters of a study, and the scenarios that a design makes of them."""

import dataclasses
import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from irased.arrays import Array
from irased.config import schema
from irased.config.key import Key
from irased.config.scenarios import Scenarios, as_array, show
from irased.config.settings import Settings
from irased.errors import InputError
from irased.studies.distributions import ARGUMENTS, Distribution
from irased.tasks.simulate import sites


@dataclass(frozen=True)
class Parameter:
    name: str
    key: Key
    distribution: Distribution
    apply: str  # a draw is the value itself, or a factor on or a shift of the scenario's value
    source: str

    def describe(self) -> str:
        d = self.distribution
        within = f" within {show(list(d.bounds))}" if np.isfinite(d.bounds).any() else ""
        return f"{'' if self.apply == 'value' else self.apply + ' '}{d.kind} {show(list(d.arguments))}{within}"


def all_enter(settings: Settings, model: str) -> bool:
    return all(model in schema.find_varying(name, "study.vary")[1].tasks for name in settings.vary)


def parameters(settings: Settings, model: str) -> list[Parameter]:
    if not settings.vary:
        raise InputError("study.vary is empty. Add a key, such as '+study.vary.soil.ph={uniform:[4.5,7]}'.")
    found = [_parameter(name, spec, settings) for name, spec in settings.vary.items()]
    for parameter in found:
        if model not in parameter.key.tasks:
            own = "default" if model == "simulate" else model
            raise InputError(
                f"study.vary.{parameter.name} does not enter the {model} model. Start from study={own} or study=custom."
            )
    return found


def _parameter(name: str, spec: Any, settings: Settings) -> Parameter:
    where = f"study.vary.{name}"
    key = schema.find_varying(name, where)[1]
    if not isinstance(spec, dict):
        raise InputError(f"{where} must be like {{uniform:[4.5,7]}}.")
    spec, apply = dict(spec), "value"
    source = str(spec.pop("source", "given by the user"))
    if len(spec) == 1 and set(spec) <= {"factor", "shift"} and isinstance(inner := next(iter(spec.values())), dict):
        apply, spec = next(iter(spec)), inner
    kinds = [word for word in spec if word != "bounds"]
    if len(kinds) != 1 or kinds[0] not in ARGUMENTS:
        raise InputError(
            f"{where} has {' and '.join(map(str, kinds)) or 'nothing'}, but needs one of {', '.join(ARGUMENTS)}. "
            "To replace a study's own range in a config file, start from study=custom."
        )
    kind, arguments = kinds[0], spec[kinds[0]]
    if kind == "choice" and isinstance(arguments, list) and apply == "value":
        arguments = [key.check(where, option) for option in arguments]
        for option in arguments if name in schema.GROUPS else ():
            settings.composer.check_option(name, option, f"{where}: {option}")
    elif key.kind != "number" or kind == "choice":
        raise InputError(f"{where} needs {{choice:[...]}} with a list of its values.")
    elif not _numbers(arguments, len(ARGUMENTS[kind])):
        raise InputError(f"{where}: {kind} takes [{', '.join(ARGUMENTS[kind])}], with decimal points.")
    bounds = spec.get("bounds")
    if bounds is not None and not (kind.endswith("normal") and _numbers(bounds, 2) and bounds[0] < bounds[1]):
        raise InputError(f"{where}: bounds is [low, high], and goes with normal or lognormal.")
    distribution = Distribution(kind, tuple(arguments), (bounds[0], bounds[1]) if bounds else (-np.inf, np.inf))
    if rule := distribution.fault():
        raise InputError(f"{where}: {kind} {arguments} needs {rule}.")
    return Parameter(name, key, distribution, apply, source)


def _numbers(values: Any, count: int) -> bool:
    is_list = isinstance(values, list) and len(values) == count
    return is_list and all(type(x) in (int, float) and math.isfinite(x) for x in values)


def _own_value(base: Scenarios, name: str) -> float:
    if name == "layer_cm":
        return float(sites.layer_cm(base)[0])
    *prefix, last = name.split(".")
    if f"{'.'.join(prefix)}.*" in schema.keys() and prefix[0] == "constants":  # noqa: SIM118
        return float(base.constant(prefix[1], [last])[0, 0])
    return float(base.get(name)[0])


def sampled(base: Scenarios, varied: list[Parameter], quantiles: Array) -> tuple[Scenarios, Array]:
    """One scenario for each row of `quantiles`, and the values drawn (for a choice, the option's place)."""
    columns, drawn = {}, np.empty_like(quantiles)
    for place, p in enumerate(varied):
        values = p.distribution.quantile(quantiles[:, place])
        if p.apply != "value":
            own = _own_value(base, p.name)
            if not np.isfinite(own):
                raise InputError(f"study.vary.{p.name} is a {p.apply} on {p.name}, which has no value. Set it.")
            values = own * values if p.apply == "factor" else own + values
        drawn[:, place] = values
        if p.distribution.kind == "choice":
            values = as_array(p.name, p.distribution.arguments)[values.astype(int)]
        elif (outside := p.key.outside(values)).any():
            raise InputError(
                f"study.vary.{p.name} draws {values[outside][0]:.4g}, but it must be {p.key.allowed()}. "
                "Narrow the distribution, or cut a normal or lognormal with bounds:[low,high]."
            )
        columns[p.name] = values
    runs = base[np.zeros(len(quantiles), int)].varying(columns)
    return dataclasses.replace(runs, labels=np.array([f"sample {i}" for i in range(len(runs))], object)), drawn
