"""The tasks that judge lab samples."""

from pathlib import Path

import generate
import measure
from measure import NATIONAL, NO_TABLES, show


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


BENCHMARKS = [lab]
