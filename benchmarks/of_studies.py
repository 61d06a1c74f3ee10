"""Studies and calibration."""

import time
from pathlib import Path

import measure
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


def calibration(folder: Path) -> None:
    """Twenty noisy observations over the whole default horizon, with the default forecast of all substances."""
    import numpy as np

    true = irased.run(["substances=metals", "soil.ph=5", "precipitation_surplus=0.35", "layer_cm=2"]).squeeze()
    random, rows = np.random.default_rng(0), ["year,substance,value"]
    for year in range(9, 100, 10):
        for substance in ("Cd", "Zn"):
            value = float(true.content.sel(time=year, substance=substance)) * random.lognormal(0, 0.2)
            rows.append(f"{year},{substance},{value:.4g}")
    (path := folder / "observations.csv").write_text("\n".join(rows), encoding="utf-8")
    priors = {"soil.ph": "[4,7]", "precipitation_surplus": "[0.05,0.6]", "layer_cm": "[0.5,4]"}
    vary = [f"+study.vary.{key}={{uniform:{span}}}" for key, span in priors.items()]
    fit = measure.irased("task=calibrate", f"observations={path}", "study=custom", *vary).seconds
    study = measure.irased("task=sobol").seconds
    show("Calibration of 3 keys over the default Sobol study", fit / study, "<= 3", f"{fit:.1f} s, {study:.1f} s")


BENCHMARKS = [sobol, calibration]
