"""The soil model, for a study."""

from collections.abc import Sequence

from irased.arrays import Array
from irased.compute import blocks
from irased.config.scenarios import Scenarios
from irased.results.result import require_memory
from irased.tasks.evaluation import Evaluation
from irased.tasks.job import Job
from irased.tasks.simulate import run, sites


def evaluate(job: Job, scenarios: Scenarios, names: Sequence[str], times: Array) -> Evaluation:
    sites.check(scenarios)
    ids = run.substances(job)
    model = run.soil_model(job, ids, names, times)
    require_memory(
        2 * 8 * model.values_per_scenario() * len(scenarios),
        "Lower study.n, raise time_step, or take fewer study.bands.",
    )
    found = blocks.gathered(model, scenarios, model.block_size())
    return Evaluation(found, {"substance": ids}, run.validity_warning(ids, found["outside_validity"]))
