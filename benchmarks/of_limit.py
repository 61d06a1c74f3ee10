"""The layer limit."""

from pathlib import Path

import generate
import measure
from measure import SUMMARIES, show


def limit(folder: Path) -> None:
    arguments = ("+scenario=klei_overig", f"samples={generate.samples(500, folder / 'lab.csv')}")
    forward, search = measure.irased(*arguments, SUMMARIES), measure.irased(*arguments, "task=limit")
    show("limit over a forward run, 500 samples", search.seconds / forward.seconds, "<= 5", f"{search.seconds:.1f} s")


BENCHMARKS = [limit]
