"""The soil engine."""

import time
from pathlib import Path

import baseline
import generate
import measure
import numpy as np
from measure import NATIONAL, SUMMARIES, show

import irased
from irased.substances import sets


def sites_file(count: int, folder: Path) -> str:
    generate.sites(count).to_csv(folder / f"sites{count}.csv", index=False)
    return f"samples={folder}/sites{count}.csv"


def speed(folder: Path) -> None:
    ids, samples = sets.simulated("all"), sites_file(4096, folder)
    some = generate.sites(4096).iloc[::128].to_dict("records")
    ours = measure.irased(samples, SUMMARIES, repeats=5)
    for style in ("library", "inlined"):
        start = time.perf_counter()
        for site in some:
            for name in ids:
                baseline.solve(site, name, style=style)
        each = (time.perf_counter() - start) / (len(some) * len(ids))
        detail = f"{1000 * each:.1f} ms per site and substance; ours {ours.seconds:.2f} s in all"
        show(f"speed over solve_ivp ({style}), 4,096 sites", each * 4096 * len(ids) / ours.seconds, ">= 1000", detail)

    tight = np.array([[baseline.solve(site, name, 1e-10) for site in some] for name in ids])
    result = irased.run([samples, SUMMARIES]).isel(scenario=slice(None, None, 128))
    errors = abs(np.stack([result.peak_content, result.final_mean], axis=-1) / tight - 1)
    show("  largest relative error against rtol 1e-10", errors.max(), "<= 1e-4")


def scale(folder: Path) -> None:
    national = sites_file(NATIONAL, folder)
    yearly = measure.irased(
        national, "time_step=1", "output.variables=[content]", f"hydra.run.dir={folder}/yearly", repeats=1
    )
    show("13,685 sites with yearly content, GB", yearly.gigabytes, "< 1.5", f"{yearly.seconds:.1f} s")
    diff = measure.irased("diff", f"{folder}/yearly", f"{folder}/yearly", repeats=1)
    show(
        "  a diff of that result, GB",
        diff.gigabytes,
        "none",
        f"{(folder / 'yearly/result.nc').stat().st_size / 1e9:.2f} GB",
    )
    one, ten = (
        measure.irased(national, SUMMARIES),
        measure.irased(sites_file(10 * NATIONAL, folder), SUMMARIES, repeats=1),
    )
    show("ten times the sites, time over one time", ten.seconds / one.seconds, "<= 11", f"{ten.seconds:.1f} s")
    show("ten times the sites, GB", ten.gigabytes, "< 2")


BENCHMARKS = [speed, scale]
