"""What the workbook formats share: a cell counts as the user sees it, with its number format and its merges."""

import datetime
import functools
import operator
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from irased.errors import InputError
from irased.readers.table.base import Cell, Limits, Table
from irased.readers.table.units import parse_unit

_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|[eE][+-]|.', re.IGNORECASE)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+\.?\d*)\]")
_COMPARE = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}


@dataclass
class _Section:
    """One of the parts that semicolons cut a number format into."""

    before: str = ""
    after: str = ""
    has_digits: bool = False
    is_percent: bool = False
    condition: tuple[str, float] | None = None


@functools.lru_cache(4096)
def _sections(number_format: str) -> list[_Section]:
    sections = [_Section()]
    for token in _TOKEN.findall(number_format[:255]):
        section = sections[-1]
        if token == ";":
            sections.append(_Section())
        elif condition := _CONDITION.fullmatch(token):
            section.condition = condition[1], float(condition[2])
        elif token == "%":
            section.is_percent = True
        elif token.lower() in ("0", "#", "?", "@", "general", "e+", "e-"):
            section.has_digits, section.after = True, ""
        elif token[0] not in "[_*":
            literal = token.strip('"').removeprefix("\\")
            if section.has_digits:
                section.after += literal
            else:
                section.before += literal
    return sections


def formatted(value: float, number_format: str) -> Cell:
    """A number with the "<", the % or the unit that its format shows. It keeps all its digits."""
    sections = _sections(number_format)
    if not sections[0].condition:
        shown = sections[2] if value == 0 and len(sections) > 2 else sections[0]
        if value < 0 and len(sections) > 1 and sections[1].before.strip() in ("<", "≤"):  # a limit, stored as negative
            shown, value = sections[1], -value
    else:
        holding = (
            s for s in sections if not s.condition or _COMPARE.get(s.condition[0], operator.ne)(value, s.condition[1])
        )
        shown = next(holding, _Section())
    if not shown.has_digits and re.match(r"\s*[<≤>]", shown.before):
        return shown.before.strip()
    return dressed(value, shown.before, "%" if shown.is_percent else shown.after, 100 if shown.is_percent else 1)


def dressed(value: float, before: str, after: str, scale: float = 1) -> Cell:
    """The exponent keeps the decimal mark beyond doubt."""
    sign = next((sign for sign in "<≤>" if sign in before), "")
    unit = after.strip() if parse_unit(after) or "/" in after else ""
    if not sign and not unit:
        return float(value)
    digits, exponent = f"{value * scale:.14e}".split("e")
    return f"{sign}{digits.rstrip('0').rstrip('.')}e{exponent} {unit}".strip()


def date_text(moment: datetime.datetime) -> str:
    return moment.isoformat(" ").removesuffix(" 00:00:00")


@dataclass
class Sheet:
    title: str
    hidden: bool = False
    rows: list[list[Cell]] = field(default_factory=list)
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)  # first row, stop, first column, stop
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)


class Budget:
    """The limit on cells holds for a file's sheets together."""

    def __init__(self, path: Path, limits: Limits) -> None:
        self._name, self._limits, self._spent = str(path), limits, 0

    def check(self, rows: int, columns: int) -> None:
        self._limits.check_shape(self._name, rows, columns)
        if self._spent + rows * columns > self._limits.cells:
            raise InputError(f"{self._name} is too large. The limit is {self._limits.cells:,} cells in all sheets.")

    def spend(self, rows: int, columns: int) -> None:
        self.check(rows, columns)
        self._spent += rows * columns


def as_tables(path: Path, sheets: Sequence[Sheet]) -> list[Table]:
    tables = []
    for sheet in sheets:
        while sheet.rows and not any(cell != "" for cell in sheet.rows[-1]):
            sheet.rows.pop()
        name = f"{path}, sheet {sheet.title}" if len(sheets) > 1 else str(path)
        _fill_merged(sheet, name)
        table = Table(name, sheet.rows)
        table.sheet, table.hidden = sheet.title if len(sheets) > 1 else "", sheet.hidden
        table.hidden_rows, table.hidden_columns = sheet.hidden_rows, sheet.hidden_columns
        tables.append(table)
    return tables


def _fill_merged(sheet: Sheet, name: str) -> None:
    """A merged cell holds for each cell that it covers, unless it is a title: at the margin, alone in its row."""
    rows = sheet.rows
    if not sheet.merged or not rows:
        return
    width = max(map(len, rows))
    filled = [[j for j, cell in enumerate(row) if cell != ""] for row in rows]
    margin, room = min(columns[0] for columns in filled if columns), len(rows) * width
    for top, bottom, left, right in sheet.merged:
        if top >= len(rows) or left >= len(rows[top]) or rows[top][left] == "":
            continue
        bottom, right = min(bottom, len(rows)), min(right, width)
        if filled[top] == [margin] and right > left + 1:
            continue
        room -= (bottom - top) * (right - left)
        if room < 0:
            raise InputError(f"{name} has merged cells that overlap. Save it again.")
        for row in rows[top:bottom]:
            row += [""] * (right - len(row))
            row[left:right] = [rows[top][left]] * (right - left)
