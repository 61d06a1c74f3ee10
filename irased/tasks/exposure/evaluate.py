"""SediSoil, for a study."""

from collections.abc import Sequence

import numpy as np

from irased.arrays import Array
from irased.compute import blocks
from irased.config.scenarios import Scenarios
from irased.errors import listing
from irased.risk.exposure import groups
from irased.tasks.evaluation import Evaluation
from irased.tasks.exposure import run
from irased.tasks.job import Job


def evaluate(job: Job, scenarios: Scenarios, names: Sequence[str], times: Array) -> Evaluation:
    ids = run.substances(job, scenarios)
    found = blocks.gathered(run.ExposureModel(ids, {*names, "lower_bound"}), scenarios, run.BLOCK, light=True)
    evaluation = Evaluation(found, {"substance": ids, "group": list(groups())})
    if (short := (found["lower_bound"] == 1).any(axis=1)).any():
        evaluation.warnings.append(f"The dose is a lower bound for {listing(np.array(ids)[short])}.")
    return evaluation
