"""What task=limit stores. Each is computed from the `Limits` of all scenarios."""

import numpy as np

from irased.arrays import Array, tristate
from irased.messages import Message
from irased.results.variables import Outputs
from irased.substances.sets import parts
from irased.tasks.limit.model import Limits
from irased.tasks.simulate import sites

EACH, BY_KIND = ("scenario",), ("criterion", "scenario")

VARIABLES = Outputs()
VARIABLES.coordinate("criterion", None, "Criterion")
VARIABLES.declare("applied_frequency", EACH, "1/year", "Applications a year; 0 is once")


def _words(limits: Limits, places: Array, message: str = "") -> Array:
    """Each scenario's criterion, within a message if one is named."""
    words = [Message(message, criterion=c.words) if message else c.words for c in limits.model.criteria]
    return np.array([*words, Message("limit.no_limit")], object)[places]


def _or_incomplete(limits: Limits, words: Array) -> Array:
    unknown, reasons = np.isnan(limits.no_harm_cm), sites.incomplete(limits.scenarios)
    worded = {x: Message("limit.incomplete", reason=x or Message("limit.nothing_measured")) for x in set(reasons)}
    words[unknown] = np.array([worded[reason] for reason in reasons[unknown]], object)
    return words


@VARIABLES.computed(
    EACH, "cm", "Thickest layer up to which each criterion holds, or is no worse than without it; inf if any will do"
)
def no_harm_layer_cm(limits: Limits) -> Array:
    return limits.no_harm_cm


@VARIABLES.computed(EACH, None, "What sets that layer")
def no_harm_limiting(limits: Limits) -> Array:
    words, worse = _words(limits, limits.criterion), _words(limits, limits.criterion, "limit.worse_than_without")
    return _or_incomplete(limits, np.where(limits.is_failed_already, worse, words))


@VARIABLES.computed(EACH, "1", '1 where a "<" value or a placeholder of the default sediment sets that layer')
def limit_assumed(limits: Limits) -> Array:
    return tristate(limits.is_assumed(), np.isnan(limits.no_harm_cm))


@VARIABLES.computed(BY_KIND, "cm", "That layer under this kind of criterion alone")
def criterion_no_harm_layer_cm(limits: Limits) -> Array:
    return limits.found.layer_cm


@VARIABLES.computed(EACH, "cm", "Thickest layer up to which every criterion holds; inf if there is no limit")
def max_layer_cm(limits: Limits) -> Array:
    return limits.strict_cm


@VARIABLES.computed(EACH, None, "For max_layer_cm: limited, no_limit, soil_fails or incomplete")
def limit_status(limits: Limits) -> Array:
    cases = [np.isnan(limits.strict_cm), limits.soil_fails, np.isinf(limits.strict_cm)]
    return np.select(cases, ["incomplete", "soil_fails", "no_limit"], "limited")


@VARIABLES.computed(EACH, None, "What sets max_layer_cm")
def limiting(limits: Limits) -> Array:
    words, by_soil = _words(limits, limits.criterion), _words(limits, limits.worst_in_soil, "limit.soil_fails_on")
    return _or_incomplete(limits, np.where(limits.soil_fails, by_soil, words))


@VARIABLES.computed(BY_KIND, "cm", "max_layer_cm under this kind of criterion alone")
def criterion_layer_cm(limits: Limits) -> Array:
    return limits.strict_by_kind


@VARIABLES.computed(EACH, "1", "Number of substances that have a content and were tested")
def tested_substances(limits: Limits) -> Array:
    return limits.tested.sum(axis=0)


@VARIABLES.computed(EACH, None, "What the lab measured, but the criteria do not cover")
def not_tested(limits: Limits) -> Array:
    """A sum is covered through its members, and a member through a sum that is simulated as one substance."""
    scenarios, ids = limits.scenarios, limits.model.ids
    found: list[list[str]] = [[] for _ in range(len(scenarios))]
    for id_, contents in scenarios.contents().items() if scenarios.from_lab else ():
        rows = [row for row, other in enumerate(ids) if id_ in {other, *parts(other)} or other in parts(id_)]
        for place in np.flatnonzero(~np.isnan(contents) & ~limits.tested[rows].any(axis=0)).tolist():
            found[place].append(id_)
    return np.array([", ".join(own) for own in found], object)
