"""Where each content ends, and why."""

from functools import partial

import numpy as np

from irased.arrays import Array, ratio, tristate
from irased.fate import trends
from irased.fate.observers import Mean
from irased.fate.trends import stand_still_ceiling
from irased.tasks.simulate.batch import BY_SUBSTANCE, Batch, Run, SoilOutputs, never, observer

VARIABLES = SoilOutputs()
_BOTH_MEANS = ["mean", never("mean")]


@observer
def mean(run: Run) -> Mean:
    return Mean(len(run.batch.ids), run.land.schedule.final_window, run.land.years)


@VARIABLES.of_run(BY_SUBSTANCE, "mg/kg", "Highest content from the start on", ["extremes", "peaks of all"])
def peak_content(run: Run) -> Array:
    return run.known(run["extremes"].peak)


@VARIABLES.of_run(BY_SUBSTANCE, "mg/kg", "Mean content over the last spreading interval", ["mean"], both=True)
def final_mean(run: Run) -> Array:
    return run.known(run["mean"].value)


@VARIABLES.computed(BY_SUBSTANCE, "1", "1 where stand still holds", _BOTH_MEANS)
def stand_still(batch: Batch) -> Array:
    most = stand_still_ceiling(batch["final_mean_reference"], batch.scenarios.get("stand_still_tolerance"))
    return tristate(batch["final_mean"] <= most, batch.land.unknown)


@VARIABLES.computed(BY_SUBSTANCE, "1", "1 rising, 0 neutral, -1 falling: the final mean against the start", ["mean"])
def trend(batch: Batch) -> Array:
    return trends.trend(batch["initial_content"], batch["final_mean"], batch.scenarios.get("stand_still_tolerance"))


@VARIABLES.computed(BY_SUBSTANCE, "1", "1 where the content rises and stand still fails", _BOTH_MEANS)
def builds_up(batch: Batch) -> Array:
    return trends.builds_up(batch["trend"], batch["stand_still"])


@VARIABLES.computed(BY_SUBSTANCE, "1", "Share of a rise that would not occur without sediment", _BOTH_MEANS)
def rise_by_sediment(batch: Batch) -> Array:
    share = trends.sediment_share(batch["initial_content"], batch["final_mean"], batch["final_mean_reference"])
    return np.where(batch["trend"] == 1, share, np.nan)


def _rise_by(process: str, batch: Batch) -> Array:
    supplied = batch.never["budget"].total
    part = ratio(supplied[process], supplied["manure"] + supplied["deposition"])
    return (1 - batch["rise_by_sediment"]) * np.nan_to_num(part)


for _process in ("manure", "deposition"):
    VARIABLES.declare(
        f"rise_by_{_process}",
        BY_SUBSTANCE,
        "1",
        f"Share of a rise that is due to {_process}: the rest is divided as the never-spread soil's supply",
        compute=partial(_rise_by, _process),
        needs=frozenset([*_BOTH_MEANS, never("budget")]),
    )
