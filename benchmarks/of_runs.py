"""Start-up and sweeps."""

from pathlib import Path

import measure
from measure import show


def startup(_: Path) -> None:
    imports, ours = measure.python(["-c", "import xarray, netCDF4, hydra"], 7), measure.irased(repeats=7)
    show("a default run over the imports", ours.seconds / imports.seconds, "<= 2.5", f"{ours.seconds:.2f} s")


BENCHMARKS = [startup]
