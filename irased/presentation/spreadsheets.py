"""Tables as CSV and Excel. Text stays text in both."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from irased.arrays import Array
from irased.presentation.tables import Table, number
from irased.results.atomic import replacing
from irased.results.result import Result

MOST_MAIN_CELLS, MOST_DETAIL_CELLS = 300_000, 150_000  # in Excel; larger tables are for CSV and NetCDF
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_SPECIAL = re.compile(r'[,;"\t\r\n]')  # a Dutch Excel also splits at ;
_ROWS_AT_ONCE, _WIDEST = 50_000, 64
_STYLES: dict[str, dict[str, Any]] = {
    "head": {"bold": True, "bg_color": "#DDE6EE", "bottom": 1, "indent": 1},
    "text": {"text_wrap": True, "align": "left", "indent": 1},
    "number": {"align": "right"},
    "share": {"align": "right", "num_format": "0.0%"},
}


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


def _about(result: Result, shown: Sequence[Table], left_out: Sequence[Table]) -> Table:
    rows = [("Command", result.attrs.get("history", "")), ("Made by", result.attrs.get("source", ""))]
    rows += [("Norm set", result.attrs["norm_set"])] if "norm_set" in result.attrs else []
    rows += [("Note", result.attrs["comment"])] if "comment" in result.attrs else []
    rows += [("Warning", warning) for warning in result.warnings]
    rows += [("Left out", f"{t.title} has {len(t):,} rows. Its numbers are in result.nc.") for t in left_out]
    names = dict.fromkeys(name for table in shown for name in table.columns if name in result.variables)
    rows += [(name, result.variables[name].attrs.get("long_name", "")) for name in names]
    return Table("About", dict(zip(("item", "text"), np.array(rows, object).T, strict=True)))


def write_excel(result: Result, tables: Sequence[Table], path: Path) -> None:
    import datetime

    import xlsxwriter

    fits = [
        len(t) * len(t.columns) <= (MOST_DETAIL_CELLS if place else MOST_MAIN_CELLS) for place, t in enumerate(tables)
    ]
    shown, left_out = ([t for t, fit in zip(tables, fits, strict=True) if fit == wanted] for wanted in (True, False))
    with replacing(path) as partial, xlsxwriter.Workbook(partial) as book:
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})  # equal runs give equal files
        formats = {name: book.add_format({"valign": "top", **style}) for name, style in _STYLES.items()}
        for table in (*shown, _about(result, shown, left_out)):
            _write_sheet(book.add_worksheet(table.title), table, formats, book)


def _write_sheet(sheet: Any, table: Table, formats: dict[str, Any], book: Any) -> None:
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(table), len(table.columns) - 1)
    lines = np.ones(len(table), int)
    for j, (name, values) in enumerate(table.columns.items()):
        title = name + (f" ({table.units[name]})" if name in table.units else "")
        sheet.write_string(0, j, title, formats["head"])
        cells, is_text = values.tolist(), values.dtype.kind != "f"
        lengths = np.array(list(map(len, cells)) if is_text else [8])
        width = min(max(len(title) + 2, lengths.max()) + 3, _WIDEST)
        lines = np.maximum(lines, 1 + lengths // (_WIDEST - 6))
        is_share = table.is_share(name)
        sheet.set_column(j, j, width, formats["text" if is_text else "share" if is_share else "number"])
        fills = {
            word: book.add_format({"valign": "top", **_STYLES["text"], "bg_color": colour})
            for word, colour in table.fills.get(name, {}).items()
        }
        for i, value in enumerate(cells, 1):
            if not is_text and value - value == 0:
                sheet.write_number(i, j, value)
            elif value != "":
                sheet.write_string(i, j, value if is_text else number(value, name), fills.get(value))
    # Excel fits a row to its wrapped text by itself, but other programs do not.
    for i in np.flatnonzero(lines > 1).tolist():
        sheet.set_row(i + 1, 15 * min(int(lines[i]), 25))
