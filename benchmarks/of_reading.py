"""Reading lab files: the time for a national set of samples, and that it grows no faster than the file."""

from pathlib import Path

import generate
import measure
import pandas as pd
from measure import NATIONAL, show

_READ = (
    "import pathlib, pandas, time; from irased.readers.lab import read_samples; start = time.process_time(); "
    "read_samples([pathlib.Path({path!r})]); pathlib.Path({out!r}).write_text(str(time.process_time() - start))"
)


def write(layout: str, count: int, folder: Path) -> Path:
    """The same samples, in one of the layouts."""
    path = generate.samples(count, folder / f"{layout}-{count}.csv")
    table = pd.read_csv(path, dtype=str)
    name = table.columns[0]
    if layout == "long":
        table.melt(name, var_name="parameter").to_csv(path, index=False)
    elif layout == "certificate":
        table.set_index(name).T.to_csv(path, index_label=name)
    elif layout == "stacked":
        parts = (table[first : first + 10].set_index(name).T for first in range(0, count, 10))
        path.write_text("\n".join(part.to_csv(index_label=name) for part in parts))
    elif layout == "xlsx":
        table.to_excel(path := path.with_suffix(".xlsx"), index=False)
    return path


def _seconds(path: Path) -> float:
    out = path.with_suffix(".time")
    measure.python(["-c", _READ.format(path=str(path), out=str(out))], 1)
    return float(out.read_text())


def reading(folder: Path) -> None:
    for layout in ("wide", "long", "certificate", "stacked", "xlsx"):
        tenth, whole = (_seconds(write(layout, count, folder)) for count in (NATIONAL // 10, NATIONAL))
        show(f"reading ten times the samples, {layout}", whole / tenth, "<= 12", f"{whole:.2f} s of CPU")


BENCHMARKS = [reading]
