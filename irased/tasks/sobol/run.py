"""task=sobol: which share of an output's variance each parameter explains."""

import numpy as np

from irased.errors import InputError
from irased.results.result import Result
from irased.studies import designs, indices
from irased.tasks.job import Job
from irased.tasks.study import plan as study
from irased.tasks.study.plan import start

__all__ = ["analyse", "run", "start"]
_TOO_WIDE = "The intervals are too wide to rank"


def analyse(result: Result, resamples: int, confidence: float, seed: int, described: study.Describe = str) -> None:
    """Add the indices, from the samples that the result holds."""
    count, second_order = result.sizes["parameter"], "parameter_2" in result
    result.warnings[:] = [w for w in result.warnings if not w.startswith((_TOO_WIDE, "No indices"))]
    study.add_indices(result, described, lambda y: indices.sobol(y, count, second_order, seed, resamples, confidence))
    total, width = (np.moveaxis(result[name], 1, -1).reshape(-1, count) for name in ("ST", "ST_conf"))
    if (unsure := ~np.isnan(total[:, 0]) & ~indices.rankable(total, width)).any():
        result.warnings.append(f"{_TOO_WIDE} the parameters for {study.places(result, unsure)}. Raise study.n.")


def run(job: Job) -> Result:
    s, plan = job.settings, study.Study(job)
    n, count, second_order = s["study.n"], len(plan.parameters), s["study.second_order"]
    if n & (n - 1):
        lower = 2 ** (n.bit_length() - 1)
        raise InputError(
            f"study.n={n} must be a power of two for a Sobol study. The nearest are {lower} and {2 * lower}."
        )

    def add_indices(runs: study.Runs) -> None:
        if second_order:
            runs.result.label("parameter_2", runs.result["parameter"])
        analyse(runs.result, s["study.resamples"], s["study.confidence"], s["study.seed"], runs.described)

    runs = n * (count * (1 + second_order) + 2)
    return plan.each(runs, lambda: designs.saltelli(count, n, s["study.seed"], second_order), add_indices)
