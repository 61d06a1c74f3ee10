"""task=exposure: a person's dose from contaminated sediment, and its risk."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array
from irased.compute import blocks
from irased.compute.executors import Tick
from irased.config.scenarios import CONTENT, Scenarios
from irased.config.selection import chosen
from irased.errors import InputError, listing
from irased.results.result import Result
from irased.results.variables import COMMON
from irased.risk import sedisoil
from irased.risk.exposure import Assessment, groups
from irased.substances import sets
from irased.tasks.exposure import inputs
from irased.tasks.exposure.variables import VARIABLES
from irased.tasks.job import Job

DIMENSIONS = {name: output.dims for name, output in VARIABLES.items() if output.compute}
BLOCK = 512


@dataclass(frozen=True)
class ExposureModel:
    ids: list[str]
    variables: Collection[str]

    def __call__(self, s: Scenarios, tick: Tick) -> dict[str, Array]:
        measured, partial = inputs.measured(s, self.ids)
        a = Assessment(self.ids, measured, partial, inputs.setting(s), inputs.person(s), s.constant)
        tick(len(s))
        return {name: VARIABLES.compute(name, a) for name in self.variables}


def substances(job: Job, scenarios: Scenarios) -> list[str]:
    """Those of bijlage J that have a content in some medium, unless `substances.only` names others."""
    given = {i for medium in inputs.media(scenarios) for i, values in medium.items() if not np.isnan(values).all()}
    present = [i for i in sets.exposed() if i in given or sets.parts(i) & given]
    if not present and job.settings["substances.only"] is None:
        raise InputError(f"SediSoil covers none of the substances given: {listing(sorted(given)) or 'there are none'}.")
    covered = {*present}.union(*map(sets.parts, present), (i for i in given if sets.parts(i) & given))
    if job.scenarios.from_lab and (left := sorted(given - covered)):
        job.warnings.append(f"Measured, but not covered by SediSoil: {listing(left, 12)}.")
    return chosen(job.settings, sets.exposed(), "task=exposure", present)


def _warnings(s: Scenarios, ids: list[str], found: dict[str, Array]) -> list[str]:
    """What makes a high index say less than it seems to."""
    over, names, warnings = found["risk_index"] > 1, np.array(ids), []
    if (found["teq_estimated"].astype(bool) & (s.get("exposure.fish") == "fatty")).any():
        warnings.append(
            "No dioxins were measured, so the TEQ in fish is estimated from PCB 153. For fatty fish that estimate "
            "(eq. 26) is at least 20 ng/kg, which at the standard diet is an index of 1.5 in any sediment."
        )
    below = np.array([s.below.get(f"{CONTENT}.{i}", np.zeros(len(s), bool)) for i in ids])
    if (own := (over & below).any(axis=1)).any():
        warnings.append(f'An index above 1 rests on a "<" value, taken at 0.7 x its limit, for {listing(names[own])}.')
    if (own := (over & (s.constant("sedisoil_pka", ids) < s.get("exposure.ph"))).any(axis=1)).any():
        warnings.append(
            f"Eq. 6 puts most of {listing(names[own])} in the water at this pH, which drives its index above 1. "
            "A measured content in water or fish would settle it."
        )
    return warnings


def run(job: Job) -> Result:
    ids = substances(job, job.scenarios)
    found = blocks.gathered(ExposureModel(ids, list(DIMENSIONS)), job.scenarios, BLOCK, light=True)
    result = Result("exposure")
    result.label_substances(ids)
    result.put(COMMON["scenario"], job.scenarios.labels)
    result.put(VARIABLES["route"], sedisoil.ROUTES)
    result.put(VARIABLES["age"], sedisoil.AGES)
    result.put(VARIABLES["group"], list(groups()))
    for name, values in found.items():
        result.put(VARIABLES[name], values)
    result.warnings += _warnings(job.scenarios, ids, found)
    return result
