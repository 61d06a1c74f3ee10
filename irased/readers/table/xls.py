"""Excel workbooks from before 2007."""

import io
from pathlib import Path
from typing import Any

import xlrd

from irased.errors import InputError
from irased.readers.table.base import Cell, Limits, Table
from irased.readers.table.sheets import Budget, Sheet, as_tables, date_text, formatted
from irased.readers.table.text import clean


def read_xls(path: Path, limits: Limits) -> list[Table]:
    budget, sheets, data = Budget(path, limits), [], path.read_bytes()
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise InputError(f"{path}: this workbook has a password. Save it without one.")
    try:
        book = xlrd.open_workbook(
            file_contents=data, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
        )
        for place in range(book.nsheets):
            source = book.sheet_by_index(place)
            budget.spend(source.nrows, source.ncols)
            sheet = Sheet(source.name, hidden=bool(source.visibility), merged=list(source.merged_cells))
            sheet.rows = [[_cell(cell, book) for cell in source.row(row)] for row in range(source.nrows)]
            sheet.hidden_rows = {row for row, info in source.rowinfo_map.items() if info.hidden}
            sheet.hidden_columns = {column for column, info in source.colinfo_map.items() if info.hidden}
            sheets.append(sheet)
            book.unload_sheet(place)
    except InputError:
        raise
    except Exception as error:  # a damaged file makes xlrd raise errors of many kinds
        raise InputError(f"{path} cannot be read as an .xls workbook ({str(error)[:100]}). Save it as .xlsx.") from None
    return as_tables(path, sheets)


def _cell(cell: Any, book: Any) -> Cell:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return formatted(cell.value, getattr(number_format, "format_str", None) or "")
    if cell.ctype == xlrd.XL_CELL_DATE:
        return date_text(xlrd.xldate_as_datetime(cell.value, book.datemode))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#ERROR")
    return clean(cell.value)
