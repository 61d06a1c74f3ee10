"""task=morris: a cheap first look at which parameters matter."""

import functools

from irased.results.result import Result
from irased.studies import designs, indices
from irased.tasks.job import Job
from irased.tasks.study import plan as study
from irased.tasks.study.plan import start

__all__ = ["run", "start"]


def run(job: Job) -> Result:
    s, plan = job.settings, study.Study(job)
    n, count, seed = s["study.n"], len(plan.parameters), s["study.seed"]
    points = functools.cache(lambda: designs.morris(count, n, seed))

    def add_indices(runs: study.Runs) -> None:
        options = (seed, s["study.resamples"], s["study.confidence"])
        study.add_indices(runs.result, runs.described, lambda y: indices.morris(points(), y, *options))

    return plan.each(n * (count + 1), lambda: designs.morris_quantiles(points()), add_indices)
