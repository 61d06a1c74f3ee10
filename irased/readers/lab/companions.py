"""Columns that belong to a column of values: its units, or its "<" signs."""

from collections.abc import Iterable

from irased.readers.table.numbers import is_number
from irased.readers.table.units import parse_unit


def holds_units(words: Iterable[str]) -> bool:
    words = list(words)
    return any(map(parse_unit, words)) and not any(map(is_number, words))


def holds_symbols(words: Iterable[str]) -> bool:
    found = set(words)
    return bool(found & {"<", "<=", "≤", ">"}) and found <= {"<", "<=", "≤", ">", "=", "-", ""}
