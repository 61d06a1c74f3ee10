"""OpenDocument spreadsheets. A few bytes can repeat a cell a million times, so sizes are checked before repeating."""

import re
import zipfile
import zlib
from pathlib import Path
from typing import IO
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from irased.errors import InputError
from irased.readers.table.base import MOST_COLUMNS, Cell, Limits, Table
from irased.readers.table.sheets import Budget, Sheet, as_tables, dressed
from irased.readers.table.text import clean

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style")
)
_SHOWN = re.compile(r"(\D*)\d[\d.,\s]*(?:[eE][+-]?\d+)?(.*)")
MOST_DEPTH = 100


def read_ods(path: Path, limits: Limits) -> list[Table]:
    try:
        with zipfile.ZipFile(path) as archive, archive.open("content.xml") as content:
            sheets = _sheets(content, Budget(path, limits))
    except InputError:
        raise
    except DefusedXmlException:
        raise InputError(f"{path} declares XML entities, which are not read. Save it again.") from None
    except (ParseError, ValueError, RuntimeError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"{path} cannot be read as an .ods workbook ({str(error)[:100]}). Save it again.") from None
    if not sheets:
        raise InputError(f"{path}: this OpenDocument file (.ods) has no sheet. Save it again, as .ods, .xlsx or CSV.")
    return as_tables(path, sheets)


def _count(element: Element, name: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{name}", "1")))


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _sheets(content: IO[bytes], budget: Budget) -> list[Sheet]:
    sheets: list[Sheet] = []
    hidden_styles = set()
    depth = row = column = width = 0
    for event, element in iterparse(content, ("start", "end")):
        depth += 1 if event == "start" else -1
        if depth > MOST_DEPTH:
            raise ValueError(f"it is over the limit of {MOST_DEPTH} levels of nesting")
        if event == "start":
            if element.tag == f"{_TABLE}table":
                sheets.append(
                    Sheet(element.get(f"{_TABLE}name", ""), element.get(f"{_TABLE}style-name") in hidden_styles)
                )
                row = column = width = 0
        elif element.tag == f"{_STYLE}style" and any(x.get(f"{_TABLE}display") == "false" for x in element):
            hidden_styles.add(element.get(f"{_STYLE}name"))
        elif sheets and element.tag == f"{_TABLE}table-column":
            first, column = column, column + _count(element, "columns-repeated")
            if _is_hidden(element):
                sheets[-1].hidden_columns.update(range(first, min(column, MOST_COLUMNS)))
        elif sheets and element.tag == f"{_TABLE}table-row":
            sheet, repeats = sheets[-1], _count(element, "rows-repeated")
            if cells := _cells(element, sheet, row, budget):
                width = max(width, len(cells))
                budget.check(row + repeats, width)
                sheet.rows += [[] for _ in range(row - len(sheet.rows))] + [list(cells) for _ in range(repeats)]
                if _is_hidden(element):
                    sheet.hidden_rows.update(range(row, row + repeats))
            row += repeats
            element.clear()
        elif element.tag == f"{_TABLE}table":
            budget.spend(len(sheets[-1].rows), width)
    return sheets


def _cells(row: Element, sheet: Sheet, number: int, budget: Budget) -> list[Cell]:
    cells: list[Cell] = []
    column = 0
    for element in row:
        cell, repeats = (
            _cell(element) if element.tag == f"{_TABLE}table-cell" else "",
            _count(element, "columns-repeated"),
        )
        if cell != "":
            budget.check(1, column + repeats)
            cells += [""] * (column - len(cells)) + [cell] * repeats
            down, across = _count(element, "rows-spanned"), _count(element, "columns-spanned")
            if down * across > 1:
                sheet.merged.append((number, number + down, column, column + across))
        column += repeats
    return cells


def _cell(element: Element) -> Cell:
    for gap in element.iter():
        if gap.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
            gap.text = " "
    shown = clean(" ".join("".join(line.itertext()) for line in element.findall(f"{_TEXT}p")))
    kind, value = element.get(f"{_OFFICE}value-type"), element.get(f"{_OFFICE}value")
    if kind == "date":
        return element.get(f"{_OFFICE}date-value", shown).removesuffix("T00:00:00")
    if value is None or kind not in ("float", "percentage", "currency") or shown.startswith(("#", "Err:")):
        return shown or element.get(f"{_OFFICE}string-value") or _unstored(element)
    around = _SHOWN.fullmatch(shown)
    before, after = around.groups() if around else ("", "")
    return dressed(float(value), before, "%", 100) if kind == "percentage" else dressed(float(value), before, after)


def _unstored(element: Element) -> str:
    """A formula that was never computed must not pass for a blank."""
    formula = element.get(f"{_TABLE}formula", "")
    return f"={formula.partition('=')[2]}" if formula and element.find(f"{_TEXT}p") is None else ""
