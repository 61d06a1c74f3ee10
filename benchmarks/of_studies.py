"""Studies."""

import time
from pathlib import Path

from measure import show

import irased


def sobol(_: Path) -> None:
    from SALib.analyze import sobol as salib

    from irased.studies.designs import problem

    irased.run(["task=sobol", "study.n=2", "years=1"])  # the imports
    start = time.perf_counter()
    study = irased.run(["task=sobol"])
    whole, start = time.perf_counter() - start, time.perf_counter()
    irased.reanalyse(study)
    ours, start = time.perf_counter() - start, time.perf_counter()
    for output in study.sample_output.values[0]:
        salib.analyze(problem(study.sizes["parameter"]), output, False, num_resamples=200, seed=1)
    stock = time.perf_counter() - start
    show("Sobol analysis over the model's time", ours / (whole - ours), "< 1", f"{ours:.2f} s")
    show("  the same with SALib's own bootstrap", stock / (whole - ours), "none", f"{stock:.2f} s")


BENCHMARKS = [sobol]
