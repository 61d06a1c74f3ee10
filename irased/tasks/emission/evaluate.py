"""The emission model, for a study."""

from collections.abc import Sequence

from irased.arrays import Array
from irased.compute import blocks
from irased.config.scenarios import Scenarios
from irased.tasks.emission import run
from irased.tasks.evaluation import Evaluation
from irased.tasks.job import Job


def evaluate(job: Job, scenarios: Scenarios, names: Sequence[str], times: Array) -> Evaluation:
    model = run.emission_model(job, scenarios, names)
    return Evaluation(blocks.gathered(model, scenarios, model.block_size(), light=True), {"substance": model.ids})
