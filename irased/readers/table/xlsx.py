"""Excel workbooks. Only stored values are read; no formula is evaluated."""

import datetime
import re
import warnings
import zipfile
from pathlib import Path
from typing import Any

from irased.errors import InputError
from irased.readers.table.base import MOST_COLUMNS, Cell, Limits, Table
from irased.readers.table.sheets import Budget, Sheet, as_tables, date_text, formatted
from irased.readers.table.text import clean

_FORMULA = re.compile(rb"<(\w+:)?f[ >/]")
_HIDDEN = re.compile(rb"""<(?:\w+:)?(row|col)\s([^<>]*?hidden=["'](?:1|true)[^<>]*)>""")
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")


def read_xlsx(path: Path, limits: Limits) -> list[Table]:
    import openpyxl  # with defusedxml installed, it refuses XML entities

    budget, sheets, formulas = Budget(path, limits), [], None
    try:
        with (
            warnings.catch_warnings(),
            path.open("rb") as file,
            path.open("rb") as again,
            zipfile.ZipFile(path) as parts,
        ):
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            for source in openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False).worksheets:
                xml = parts.read(source._worksheet_path)
                sheet = _outline(source, xml)
                unstored = _read_rows(source, sheet, budget, has_formulas=bool(_FORMULA.search(xml)))
                if unstored:
                    formulas = formulas or openpyxl.load_workbook(again, read_only=True, keep_links=False)
                    _show_formulas(formulas[source.title], sheet, unstored, budget)
                sheets.append(sheet)
    except (InputError, PermissionError):
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML readers raise
        raise InputError(f"{path} cannot be read as an .xlsx workbook ({str(error)[:100]}). Save it again.") from None
    return as_tables(path, sheets)


def _outline(source: Any, xml: bytes) -> Sheet:
    """What is merged or hidden. openpyxl's streaming reader does not tell."""
    from openpyxl.utils import range_boundaries

    sheet = Sheet(source.title, hidden=source.sheet_state != "visible")
    for cells in _MERGED.findall(xml) if b"mergeCell" in xml else ():
        left, top, right, bottom = range_boundaries(cells.decode())
        sheet.merged.append((top - 1, bottom, left - 1, right))
    for tag, attributes in _HIDDEN.findall(xml) if b"hidden" in xml else ():
        numbers = {name: int(x) for name, x in re.findall(rb"""\b(r|min|max)=["'](\d+)""", attributes)}
        if tag == b"row" and b"r" in numbers:
            sheet.hidden_rows.add(numbers[b"r"] - 1)
        elif tag == b"col" and len(sheet.hidden_columns) < MOST_COLUMNS:
            sheet.hidden_columns.update(range(numbers[b"min"] - 1, min(numbers[b"max"], MOST_COLUMNS)))
    return sheet


def _read_rows(source: Any, sheet: Sheet, budget: Budget, has_formulas: bool) -> set[tuple[int, int]]:
    """Fills the sheet, and returns the cells that may hold a formula without a stored value."""
    source.reset_dimensions()  # some programs store a wrong size
    width, used, unstored = 0, 0, set()
    for number, cells in enumerate(source.iter_rows()):
        row = [_cell(cell) for cell in cells]
        if has_formulas:
            unstored |= {(number, j) for j, cell in enumerate(cells) if cell.value is None and cell.data_type != "str"}
        while row and row[-1] == "":
            row.pop()
        sheet.rows.append(row)
        width, used = max(width, len(row)), number + 1 if row else used
        budget.check(used, width)
        budget.check(number, 0)
    budget.spend(used, width)
    return unstored


def _show_formulas(source: Any, sheet: Sheet, unstored: set[tuple[int, int]], budget: Budget) -> None:
    """A formula without a stored value must not pass for a blank, so it stays as its own text."""
    source.reset_dimensions()
    for number, cells in enumerate(source.iter_rows(values_only=True)):
        for j, value in enumerate(cells):
            if value is not None and (number, j) in unstored:
                budget.check(number + 1, j + 1)
                row = sheet.rows[number]
                row += [""] * (j + 1 - len(row))
                row[j] = str(value)


def _cell(cell: Any) -> Cell:
    value = cell.value
    if type(value) in (int, float):
        return formatted(value, cell.number_format or "")
    if isinstance(value, datetime.datetime):
        return date_text(value)
    return "" if value is None else clean(str(value))
