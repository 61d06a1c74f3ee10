"""The levels that the soil tends to, if the last conditions hold for ever."""

import numpy as np

from irased.arrays import Array
from irased.fate.long_run import LongRun
from irased.tasks.simulate.batch import BY_SUBSTANCE, NORMS, Batch, Run, SoilOutputs, observer

VARIABLES = SoilOutputs()


@observer
def long_run(run: Run) -> LongRun:
    return LongRun(run.land)


@VARIABLES.of_run(
    BY_SUBSTANCE,
    "mg/kg",
    "Mean content in the long run, if the last conditions and any regular spreading go on (inf: no end to the rise)",
    ["long_run"],
    both=True,
)
def long_run_mean(run: Run) -> Array:
    return run.known(run["long_run"].levels.mean)


@VARIABLES.of_run(
    BY_SUBSTANCE, "mg/kg", "The higher of the contents before and after an application then", ["long_run"]
)
def long_run_peak(run: Run) -> Array:
    return run.known(run["long_run"].levels.peak)


@VARIABLES.computed(
    BY_SUBSTANCE, "1", "That content over its norm, or that of a sum that it is in", [NORMS, "long_run"]
)
def long_run_norm_ratio(batch: Batch) -> Array:
    levels, test = batch.spread["long_run"].levels, batch.class_test
    ratios = test.ratio(batch["long_run_peak"], levels.organic_matter, levels.clay)
    return batch.spread.known(test.by_substance(ratios, np.fmax))
