"""Where the relations of the Freundlich metals are used past what they were fitted on."""

import numpy as np

from irased.arrays import Array
from irased.chemistry.partition import VALID_SOIL
from irased.fate.observers import Extremes, ReactiveShare
from irased.substances import registry, sets
from irased.tasks.simulate.batch import BY_SUBSTANCE, Run, SoilOutputs, observer

VARIABLES = SoilOutputs()
_ROUND_OFF = 1e-12


@observer
def extremes(run: Run) -> Extremes:
    """The Freundlich metals are the first family, and Tabel 5 needs only their peaks."""
    searched = 1 if sets.freundlich_among(run.batch.ids) else 0
    return Extremes(*run.batch.shape, len(run.land.site_families) if "peaks of all" in run.needs else searched)


@observer
def reactive_share(run: Run) -> ReactiveShare:
    return ReactiveShare(*run.batch.shape)


@VARIABLES.of_run(BY_SUBSTANCE, "1", "1 where the soil leaves the range of RIVM 711701045 Tabel 5", ["extremes"])
def outside_validity(run: Run) -> Array:
    seen, ids = run["extremes"], run.batch.ids
    soil = [
        (seen.soil[name][0] < low * (1 - _ROUND_OFF)) | (seen.soil[name][1] > high * (1 + _ROUND_OFF))
        for name, (low, high) in VALID_SOIL.items()
    ]
    low, high = registry.values("valid_min", ids), registry.values("valid_max", ids)
    outside = np.any(soil, axis=0) | (seen.lowest < low) | (seen.peak > high)
    return run.known(outside & np.isin(ids, sets.freundlich_metals())[:, None])


@VARIABLES.of_run(BY_SUBSTANCE, "1", "1 where eq. 5 gives a reactive content above the total", ["reactive_share"])
def reactive_above_total(run: Run) -> Array:
    return run.known(run["reactive_share"].highest > 1 + _ROUND_OFF)
