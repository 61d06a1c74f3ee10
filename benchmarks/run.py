"""Speed and memory against their targets. Usage: python benchmarks/run.py [name ...]

Each figure is a ratio of things measured in the same run, or a peak of memory. Needs Linux.
"""

import sys
import tempfile
import time
import warnings
from pathlib import Path

import baseline
import generate
import measure
import numpy as np

import irased
from irased.substances import sets

SUMMARIES = "output.variables=[peak_content,final_mean]"
NO_TABLES = "output.tables=[]"
NATIONAL, UNITS = 13_685, 198_923


def show(what: str, figure: float, target: str, detail: str = "") -> None:
    print(f"{what:<58}{figure:>9.4g}   target {target:<10} {detail}", flush=True)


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


def startup(_: Path) -> None:
    imports, ours = measure.python(["-c", "import xarray, netCDF4, hydra"], 7), measure.irased(repeats=7)
    show("a default run over the imports", ours.seconds / imports.seconds, "<= 2.5", f"{ours.seconds:.2f} s")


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


def lab(folder: Path) -> None:
    path = generate.samples(NATIONAL, folder / "lab.csv")
    reading = measure.python(["-c", f"import xarray, pandas; pandas.read_csv({str(path)!r})"], 5)
    for words, options in (("NetCDF only", [NO_TABLES]), ("with CSV and Excel", [])):
        screen, exposure = (
            measure.irased(f"task={task}", f"samples={path}", *options) for task in ("screen", "exposure")
        )
        target = "<= 3" if options else "none"
        show(f"screen over reading, {words}", screen.seconds / reading.seconds, target, f"{screen.seconds:.2f} s")
        show(f"exposure over screen, {words}", exposure.seconds / screen.seconds, "<= 2", f"{exposure.seconds:.2f} s")
        if options:
            larger = generate.samples(10 * NATIONAL, folder / "lab10.csv")
            ten = measure.irased("task=screen", f"samples={larger}", *options, repeats=1)
            show(
                "screen of ten times the samples, over one time",
                ten.seconds / screen.seconds,
                "<= 10",
                f"{ten.seconds:.1f} s",
            )


def limit(folder: Path) -> None:
    arguments = ("+scenario=klei_overig", f"samples={generate.samples(500, folder / 'lab.csv')}")
    forward, search = measure.irased(*arguments, SUMMARIES), measure.irased(*arguments, "task=limit", repeats=1)
    show("limit over a forward run, 500 samples", search.seconds / forward.seconds, "none", f"{search.seconds:.1f} s")


def emission(folder: Path) -> None:
    path, quarter = generate.profiles(UNITS, folder / "all.csv"), generate.profiles(UNITS // 4, folder / "some.csv")
    reading = measure.python(["-c", f"import pandas; pandas.read_csv({str(path)!r})"])
    ours, less = (measure.irased("task=emission", f"profiles={p}") for p in (path, quarter))
    show("emission over reading with pandas", ours.seconds / reading.seconds, "<= 3", f"{ours.seconds:.1f} s")
    bare = measure.irased("task=emission", f"profiles={path}", NO_TABLES)
    show("  the same, NetCDF only", bare.seconds / reading.seconds, "<= 3", f"{bare.seconds:.1f} s")
    show("emission, GB", ours.gigabytes, "< 3")
    show("emission, time over that of a quarter of the units", ours.seconds / less.seconds, "<= 4")


BENCHMARKS = {function.__name__: function for function in (speed, startup, scale, sobol, lab, limit, emission)}

if __name__ == "__main__":
    warnings.simplefilter("ignore", irased.ResultWarning)
    for chosen in sys.argv[1:] or BENCHMARKS:
        with tempfile.TemporaryDirectory() as scratch:
            BENCHMARKS[chosen](Path(scratch))
