"""A table as CSV."""

import re
from pathlib import Path

import numpy as np

from irased.arrays import Array
from irased.presentation.tables import Table
from irased.results.atomic import replacing

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_SPECIAL = re.compile(r'[,;"\t\r\n]')  # a Dutch Excel also splits at ;
_ROWS_AT_ONCE, _SAMPLE = 50_000, 2000


def _quoted(text: str) -> str:
    text = f"'{text}" if _FORMULA.match(text) else text
    return '"' + text.replace('"', '""') + '"' if _SPECIAL.search(text) else text


def _numbers(values: Array) -> list[str]:
    """All in one format, which is faster than each by itself. NaN is a blank."""
    return ("%.10g," * len(values) % tuple(values.tolist())).replace("nan", "").split(",")[:-1]


def _for_csv(values: Array) -> list[str]:
    """Where a long table repeats its cells, each is formatted once, which the csv module cannot do."""
    if values.dtype.kind != "f":
        cells = values.tolist()
        return list(map({text: _quoted(text) for text in set(cells)}.__getitem__, cells))
    if len(np.unique(values[:_SAMPLE])) > 0.5 * min(len(values), _SAMPLE):
        return _numbers(values)
    distinct, places = np.unique(values, return_inverse=True)
    return np.array(_numbers(distinct), object)[places].tolist()


def write_csv(table: Table, path: Path) -> None:
    """Text that a spreadsheet would take for a formula gets an apostrophe in front."""
    with replacing(path) as partial, partial.open("w", encoding="utf-8", newline="") as file:
        file.write(",".join(map(_quoted, table.columns)) + "\r\n")
        for first in range(0, len(table), _ROWS_AT_ONCE):
            columns = map(_for_csv, table[first : first + _ROWS_AT_ONCE].columns.values())
            file.write("\r\n".join(map(",".join, zip(*columns, strict=True))) + "\r\n")
