"""The mixing layer over time."""

from functools import partial

import numpy as np

from irased.arrays import Array, subset
from irased.emission import leaching
from irased.fate.engine import Moment
from irased.fate.observers import Budget
from irased.substances import sets
from irased.tasks.simulate.batch import (
    BY_SCENARIO,
    BY_SUBSTANCE,
    NORMS,
    Batch,
    Run,
    SoilOutputs,
    never,
    observer,
    over_time,
)

VARIABLES = SoilOutputs()
_BUDGET_WORDS = {"sediment": "mixing with sediment", "crop": "harvest"}


@VARIABLES.series(BY_SUBSTANCE, "mg/kg", "Total content", both=True, jumps=True)
def content(run: Run, moment: Moment) -> Array:
    return run.known(moment.content, moment)


@VARIABLES.series(
    BY_SUBSTANCE, "mg/kg", "Available content of an organic, reactive content of Cd, Cu, Ni, Pb and Zn, else total"
)
def available(run: Run, moment: Moment) -> Array:
    return run.known(moment.available, moment)


@VARIABLES.series(BY_SUBSTANCE, "mg/L", "Concentration in pore water", both=True, jumps=True)
def pore_water(run: Run, moment: Moment) -> Array:
    return run.known(moment.pore_water, moment)


@VARIABLES.series(BY_SUBSTANCE, "g/ha/year", "Leaching from the mixing layer")
def leaching_flux(run: Run, moment: Moment) -> Array:
    return run.known(moment.leaching_flux, moment)


@VARIABLES.series(BY_SUBSTANCE, "mg/kg", "Content of the crop's dry matter", both=True, jumps=True)
def crop_content(run: Run, moment: Moment) -> Array:
    return run.known(moment.crop_content, moment)


def exposure(run: Run, moment: Moment) -> Array:
    """Content and pore water. With and without sediment the same substances count: those that are known in both."""
    return np.stack([moment.content, run.batch.spread.known(moment.pore_water, moment)])


def toxic_pressure(run: Run, exposed: Array, scenarios: Array, of_metals: tuple[bool, ...] = (True, False)) -> Array:
    """The msPAF of the metals and that of the organics."""
    ssd = subset(run.batch.ssd, scenarios)
    units = ssd.hazard_units(*exposed)
    return np.array([ssd.mspaf(units, metals) for metals in of_metals])


@VARIABLES.series(BY_SUBSTANCE, "1", "Potentially affected fraction of species", [NORMS], reads=exposure)
def paf(run: Run, exposed: Array, scenarios: Array) -> Array:
    ssd = subset(run.batch.ssd, scenarios)
    return ssd.paf(ssd.hazard_units(*exposed))


@VARIABLES.series(
    BY_SCENARIO,
    "1",
    "Fraction of species affected by the metals together",
    [NORMS],
    both=True,
    jumps=True,
    reads=exposure,
)
def mspaf_metals(run: Run, exposed: Array, scenarios: Array) -> Array:
    return toxic_pressure(run, exposed, scenarios, (True,))[0]


@VARIABLES.series(
    BY_SCENARIO,
    "1",
    "Fraction of species affected by the organics together",
    [NORMS],
    both=True,
    jumps=True,
    reads=exposure,
)
def mspaf_organics(run: Run, exposed: Array, scenarios: Array) -> Array:
    return toxic_pressure(run, exposed, scenarios, (False,))[0]


@observer
def budget(run: Run) -> Budget:
    return Budget(*run.batch.shape)


def _budget(process: str, run: Run, moment: Moment) -> Array:
    return run.known(run.observers["budget"].until(moment, process), moment)


for _process in Budget.NAMES:
    _meaning = f"Cumulative change in content by {_BUDGET_WORDS.get(_process, _process)}"
    VARIABLES.series(BY_SUBSTANCE, "mg/kg", _meaning, ["budget"], f"budget_{_process}")(partial(_budget, _process))


@VARIABLES.computed(
    ("time", *BY_SUBSTANCE),
    "g/ha/year",
    "Emission to surface water, over that of the never-spread soil",
    [over_time("pore_water"), never(over_time("pore_water"))],
)
def extra_emission(batch: Batch) -> Array:
    extra = batch["pore_water"] - batch["pore_water_reference"]
    emission = leaching.emission(np.array(batch.model.prepared["top_drainage"]), extra)
    return np.where(np.isin(batch.ids, sets.freundlich_metals())[:, None], emission, np.nan)


def _of_layer(run: Run, moment: Moment, values: Array) -> Array:
    """A sample without organic matter or clay is solved with those of the soil, which must not show."""
    return np.where(run.batch.is_incomplete[moment.scenarios], np.nan, values)


@VARIABLES.series(BY_SCENARIO, "%", "Organic matter")
def organic_matter(run: Run, moment: Moment) -> Array:
    return _of_layer(run, moment, moment.soil.organic_matter)


@VARIABLES.series(BY_SCENARIO, "%", "Clay")
def clay(run: Run, moment: Moment) -> Array:
    return _of_layer(run, moment, moment.soil.clay)


@VARIABLES.series(BY_SCENARIO, "kg/m3", "Dry bulk density")
def bulk_density(run: Run, moment: Moment) -> Array:
    return _of_layer(run, moment, moment.bulk_density)
