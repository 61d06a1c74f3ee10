"""Start-up and sweeps."""

from pathlib import Path

import measure
from measure import show

MAIN = ["+scenario=veen_grasland", "-m", "frequency=1,0.1"]
LEVELS = "range(4,7,0.1)"  # 30 values


def startup(_: Path) -> None:
    imports = measure.python(["-c", "import xarray, netCDF4, hydra"], 7)
    for what, words, target in (("a default run", [], "<= 2.5"), ("the main command", MAIN, "<= 2")):
        ours = measure.irased(*words, repeats=7)
        show(f"{what} over the imports", ours.seconds / imports.seconds, target, f"{ours.seconds:.2f} s")


def sweep(_: Path) -> None:
    grid, jobs = measure.irased(f"+grid.soil.ph={LEVELS}"), measure.irased("-m", f"soil.ph={LEVELS}")
    detail = f"{jobs.seconds:.2f} s and {grid.seconds:.2f} s"
    show("a sweep of 30 jobs over the same grid", jobs.seconds / grid.seconds, "<= 5", detail)


BENCHMARKS = [startup, sweep]
