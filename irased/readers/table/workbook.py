"""Excel workbooks. Only stored values are read; no formula is evaluated."""

import re
import warnings
import zipfile
from pathlib import Path
from typing import Any

from irased.errors import InputError
from irased.readers.table.base import Cell, Limits, Table
from irased.readers.table.text import clean

MOST_UNPACKED_MB = 500


def read_workbook(path: Path, limits: Limits) -> list[Table]:
    import openpyxl  # with defusedxml installed, it refuses XML entities

    try:
        has_formulas = _inspect(path)
        with warnings.catch_warnings(), path.open("rb") as file, path.open("rb") as again:
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
            formulas = openpyxl.load_workbook(again, read_only=True, keep_links=False) if has_formulas else None
            sheets = book.worksheets
            names = [f"{path}, sheet {sheet.title}" if len(sheets) > 1 else str(path) for sheet in sheets]
            return [
                Table(name, _rows(name, sheet, formulas[sheet.title] if formulas else None, limits))
                for name, sheet in zip(names, sheets, strict=True)
            ]
    except (InputError, PermissionError):
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML readers raise
        raise InputError(f"{path} cannot be read as an .xlsx workbook ({str(error)[:100]}). Save it again.") from None


def _inspect(path: Path) -> bool:
    """Refuse a workbook that unpacks too large, and tell whether it has formulas."""
    with zipfile.ZipFile(path) as archive:
        unpacked = sum(member.file_size for member in archive.infolist()) / 1e6
        if unpacked > MOST_UNPACKED_MB:
            raise InputError(
                f"{path} unpacks to {unpacked:,.0f} MB. The limit is {MOST_UNPACKED_MB} MB: save it as CSV."
            )
        sheets = [name for name in archive.namelist() if name.startswith("xl/worksheets/")]
        return any(re.search(rb"<(\w+:)?f[ >/]", archive.read(name)) for name in sheets)


def _rows(name: str, sheet: Any, formulas: Any, limits: Limits) -> list[list[Cell]]:
    sheet.reset_dimensions()  # some programs store a wrong size
    rows: list[list[Cell]] = []
    width, used, empty = 0, 0, set()
    for number, cells in enumerate(sheet.iter_rows()):
        row = [_cell(cell) for cell in cells]
        if formulas is not None:
            empty |= {(number, j) for j, cell in enumerate(cells) if cell.value is None and cell.data_type != "str"}
        while row and row[-1] == "":
            row.pop()
        rows.append(row)
        width, used = max(width, len(row)), len(rows) if row else used
        limits.check_shape(name, used, width)
        limits.check_shape(name, number, 1)
    if formulas is not None:
        formulas.reset_dimensions()
        # A formula without a stored value must not pass for a blank, so it stays as its own text.
        for number, cells in enumerate(formulas.iter_rows(values_only=True)):
            for j, value in enumerate(cells):
                if value is not None and (number, j) in empty:
                    rows[number] += [""] * (j + 1 - len(rows[number]))
                    rows[number][j], used = str(value), max(used, number + 1)
    return rows[:used]


def _cell(cell: Any) -> Cell:
    value = cell.value
    if type(value) not in (int, float):
        return "" if value is None else clean(str(value))
    shown = cell.number_format or ""
    if "%" in re.sub(r'"[^"]*"|\\.', "", shown):
        return f"{value * 100:.15e} %"  # as the user sees it: 0.086 is shown as 8.6 %
    return f"<{value:.15e}" if re.match(r'\\<|"<|<', shown) else float(value)
