"""Numbers as people write them: decimal commas, thousands marks, "<", units beside the value, and blanks."""

import functools
import math
import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from irased.arrays import Array
from irased.errors import InputError
from irased.readers.table.base import Column, Table, text_of
from irased.readers.table.units import parse_unit
from irased.substances.registry import rows

_CELL = re.compile(r"(<=?|≤)?\s*([+-]?(?:\d[\d.,'’ ]*|[.,]\d+)(?<![ '’])(?:e[+-]?\d+)?)\s*(\D.*)?", re.IGNORECASE)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")  # 1.250 is a quarter more than one, or over a thousand
_PLAIN = re.compile(r"[+-]?\d*([.,])?\d*(?:e[+-]?\d+)?", re.IGNORECASE)
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([.,'’ ])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?")
_FILLER, _SPACE = re.compile(r"[.\s]"), re.compile(r"\s")
MARKS = {"point": ".", "comma": ",", None: None}


@dataclass(frozen=True)
class Numbers:
    values: Array  # NaN where blank
    below: Array
    units: Column | None  # those written beside the values
    column: Column


@functools.cache
def _blanks() -> frozenset[str]:
    """The ways to write that there is no value, without their dots and spaces."""
    return frozenset(["", *(row["word"] for row in rows(Path(__file__).with_name("blanks.csv")))])


def is_blank(text: str) -> bool:
    return not text[-1:].isdigit() and _FILLER.sub("", text.lower()) in _blanks() and text != "."


@functools.lru_cache(100_000)
def _split(text: str) -> tuple[bool, str, str] | None:
    """Whether there is a "<", the digits, and the unit."""
    match = _CELL.fullmatch(_SPACE.sub(" ", text[:200]).replace("−", "-").removeprefix("'"))
    if match is None or (match[3] and parse_unit(match[3]) is None):
        return None
    return bool(match[1]), match[2], match[3] or ""


def is_number(text: str) -> bool:
    return text.replace(".", "", 1).isdecimal() or _split(text) is not None


def unit_beside(text: str) -> str:
    parts = _split(text)
    return parts[2] if parts else ""


def _marks(texts: Iterable[str]) -> set[str]:
    """The decimal marks that these cells prove. An exponent proves nothing: programs write those with a point."""
    found: set[str] = set()
    for text in texts:
        could_add = ("," in text and "," not in found) or ("." not in found and "." in text)
        if could_add and (parts := _split(text)) and not _EITHER.fullmatch(parts[1]):
            if plain := _PLAIN.fullmatch(parts[1]):
                found |= {plain[1]} if plain[1] and "e" not in parts[1].lower() else set()
            elif grouped := _GROUPED.fullmatch(parts[1]):
                found |= {grouped[3] or {".": ",", ",": "."}.get(grouped[2], "")} - {""}
    return found


def _mark_of(table: Table, texts: Iterable[str]) -> str | None:
    marks = _marks(texts)
    return marks.pop() if len(marks) == 1 else None if marks else table.usual_decimal


def decimal_mark(table: Table, columns: Iterable[Column]) -> str | None:
    """The one mark that the table's numbers use; None if they use both, or do not show it."""
    return _mark_of(table, (word for column in columns for word in column.words()))


def read_columns(
    table: Table, start: int, labels: Sequence[str], numeric: Collection[int], stated: str | None
) -> tuple[list[Column], str | None]:
    """A table's columns and its decimal mark. If the first rows show the mark, the fast reader can use it."""
    if stated is None:
        guess = _mark_of(table, (row[j] for row in table.head[start:] for j in numeric))
        columns = table.columns(start, labels, numeric, guess)
        if guess is None:
            return columns, decimal_mark(table, (columns[j] for j in numeric))
        other = "," if guess == "." else "."
        if other not in _marks(word for j in numeric for word in columns[j].words() if other in word):
            return columns, guess
        columns = table.columns(start, labels, numeric, None)
        return columns, decimal_mark(table, (columns[j] for j in numeric))
    return table.columns(start, labels, numeric, stated), f"{stated}!"


def _value(digits: str, decimal: str | None) -> float:
    """`decimal` ends in "!" where the user stated it, which also settles a thousands mark."""
    if _EITHER.fullmatch(digits) and digits[-4] != (decimal or " ")[0]:
        if not (decimal or "").endswith("!"):
            whole = re.sub(r"[.,]", "", digits)
            raise ValueError(
                f"{digits} is ambiguous: a decimal, or {whole} with a thousands separator. "
                "Write it without doubt, or set decimal=point or decimal=comma"
            )
        return float(re.sub(r"[.,]", "", digits))
    if _PLAIN.fullmatch(digits):
        return float(digits.replace(",", "."))
    if grouped := _GROUPED.fullmatch(digits):
        return float(f"{grouped[1].replace(grouped[2], '')}.{grouped[4] or 0}")
    raise ValueError(f"{digits!r} is not a number")


def _read_cell(text: str, decimal: str | None) -> tuple[float, bool, str]:
    if parts := _split(text):
        return _value(parts[1], decimal), parts[0], parts[2]
    if is_blank(text):
        return math.nan, False, ""
    hint = {
        ">": " It is only a lower bound.",
        "=": " It is a formula without a stored value: save the file from a spreadsheet program.",
    }.get(text[0], ' Write "<" with the limit for a value below it, or leave the cell blank.')
    raise ValueError(f"{text[:40]!r} is not a number.{hint}".removesuffix("."))


def _plain(text: str, mark: str) -> float:
    """Nearly all cells are digits with at most the table's own decimal mark. The others give NaN."""
    return float(text.replace(",", ".")) if text.replace(mark, "", 1).isdecimal() else math.nan


def parse(column: Column, decimal: str | None) -> Numbers:
    if column.codes is None:
        numbers = Numbers(np.asarray(column.cells), np.zeros(len(column), bool), None, column)
    else:
        below, units = np.zeros(len(column.cells), bool), [""] * len(column.cells)
        mark = decimal[0] if decimal else "\0"
        values = np.array([cell if isinstance(cell, float) else _plain(cell, mark) for cell in column.cells], float)
        for place in np.flatnonzero(np.isnan(values)).tolist():
            try:
                values[place], below[place], units[place] = _read_cell(text_of(column.cells[place]), decimal)
            except ValueError as error:
                raise InputError(f"{column.where(int(np.argmax(column.codes == place)))}: {error}.") from None
        beside = Column(list(units), column.codes, column.where) if any(units) else None
        numbers = Numbers(values[column.codes], below[column.codes], beside, column)
    if np.isinf(numbers.values).any():
        raise InputError(f"{column.where(int(np.argmax(np.isinf(numbers.values))))}: the number is infinite.")
    return numbers
