"""A table as CSV."""

import re
from pathlib import Path

import numpy as np

from irased.arrays import Array
from irased.presentation.tables import Table
from irased.results.atomic import replacing

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_SPECIAL = re.compile(r'[,;"\t\r\n]')  # a Dutch Excel also splits at ;
_ROWS_AT_ONCE = 50_000


def _quoted(text: str) -> str:
    text = f"'{text}" if _FORMULA.match(text) else text
    return '"' + text.replace('"', '""') + '"' if _SPECIAL.search(text) else text


def _for_csv(values: Array) -> list[str]:
    """Long tables repeat their cells, so each is formatted once, which the csv module cannot do."""
    if values.dtype.kind == "f":
        distinct, places = np.unique(values, return_inverse=True)
        return np.array(["" if x != x else f"{x:.10g}" for x in distinct.tolist()], object)[places].tolist()
    cells = values.tolist()
    return list(map({text: _quoted(text) for text in set(cells)}.__getitem__, cells))


def write_csv(table: Table, path: Path) -> None:
    """Text that a spreadsheet would take for a formula gets an apostrophe in front."""
    with replacing(path) as partial, partial.open("w", encoding="utf-8", newline="") as file:
        file.write(",".join(table.columns) + "\r\n")
        for first in range(0, len(table), _ROWS_AT_ONCE):
            columns = map(_for_csv, table[first : first + _ROWS_AT_ONCE].columns.values())
            file.write("\r\n".join(map(",".join, zip(*columns, strict=True))) + "\r\n")
