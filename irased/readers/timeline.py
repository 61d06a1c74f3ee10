"""A timeline: a row for each year in which something happens, from a file or from a config."""

import functools
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from irased.arrays import Array
from irased.config import schema
from irased.config.scenarios import is_null
from irased.errors import InputError
from irased.messages import Message
from irased.readers.lab import findings, names
from irased.readers.lab.rows import read_rows
from irased.readers.lab.words import fold
from irased.readers.table import read_tables
from irased.readers.table.base import Cell, Column, Limits, Table
from irased.readers.table.numbers import MARKS, decimal_mark, parse
from irased.readers.table.units import split_header
from irased.substances import registry
from irased.trees import leaves

LIMITS = Limits(megabytes=50, rows=200_000, cells=10_000_000)
_TITLE_ROWS = 60
_OWN = ("year", "site")
_DEPOSITION = "constants.deposition.<id>"
_TOLD_OTHERWISE = ("lab.warning.unrecognised", "lab.warning.near_organic_matter", "lab.warning.near_clay")


@dataclass(frozen=True)
class TimelineTable:
    """The rows as they stand."""

    name: str
    year: Array
    site: Array | None
    place: Array  # of each row, for messages
    values: dict[str, Array]  # by config key; NaN or None where blank
    unused: list[str]
    warnings: list[Message]


class _ConfigRows(Table):
    """The rows of a config, which count from 1 and have no header."""

    usual_decimal = "."

    def where(self, row: int, column: int, label: str = "") -> str:
        return f"{self.name}, row {max(row, 1)}, column {(label or self.head[0][column])[:60]}"


@functools.cache
def _words() -> dict[str, str]:
    """The year and the site by their names, and words that people use for a config key."""
    return {fold(row["word"]): row["column"] for row in registry.rows(Path(__file__).with_name("timeline_words.csv"))}


def _meant(label: str) -> str | None:
    return _words().get(fold(label)) or _words().get(fold(split_header(label)[0]))


def _meant_by_words(label: str) -> set[str | None]:
    return {_words().get(word) for word in re.findall("[a-z]+", split_header(label)[0].lower())}


def read_file(path: Path, decimal: str | None) -> TimelineTable:
    tables = read_tables(path, LIMITS)
    headed = [table for table in tables if _header_row(table) is not None]
    if not headed:
        raise InputError(f"{path}: a timeline needs a column `year`, and no header has one.")
    if len(headed) > 1:
        raise InputError(f"{headed[0].name} and {headed[1].name} both have a column `year`. Keep one timeline.")
    found = _read(headed[0], MARKS[decimal])
    found.unused.extend(table.name for table in tables if table is not headed[0] and table.head)
    return found


def read_config(rows: Sequence[dict[str, Any]]) -> TimelineTable:
    flat = [{label: _cell(value) for label, value in leaves(row)} for row in rows]
    labels: list[Cell] = list(dict.fromkeys(label for row in flat for label in row))
    LIMITS.check_shape("timeline", len(flat), len(labels))
    table = _ConfigRows("timeline", [labels, *([row.get(str(label), "") for label in labels] for row in flat)])
    if _header_row(table) != 0:
        raise InputError("timeline: each row needs a year, as in {year: 2010, layer_cm: 2}.")
    return _read(table, None)


def _cell(value: Any) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e300:
        return float(value)
    return "" if value is None else str(value)


def _header_row(table: Table) -> int | None:
    return next((i for i, row in enumerate(table.head[:_TITLE_ROWS]) if "year" in map(_meant, row[:2000])), None)


def _check_header(table: Table) -> None:
    row = _header_row(table)
    assert row is not None
    if not any(any(cells) for cells in table.head[row + 1 :]):
        raise InputError(f"{table.name} has a header, but no rows with values.")
    seen = set()
    for j, label in enumerate(table.head[row]):
        where, meant = table.where(row, j, label), _meant(label)
        if meant in _OWN and meant in seen:
            raise InputError(f"{where}: there is a column for the {meant} already.")
        key = names.header(label)[0]
        if meant not in _OWN and not key:
            _refuse_near_key(label, where)
        if names.substance(key) and "soil" in _meant_by_words(label):
            raise InputError(
                f"{where}: the contents in a timeline are the sediment's. Give the soil's first content as "
                "soil.content.<id> in the config, and later measurements as observations."
            )
        seen.add(meant)


def _read(table: Table, decimal: str | None) -> TimelineTable:
    _check_header(table)
    headers = {name: [word for word, meant in _words().items() if meant == name] for name in _OWN}
    samples, own = read_rows(table, decimal, headers)
    # A line of text in the year's column, with no value beside it, is a note.
    is_row = np.array([text[:1].isdigit() for text in own["year"].texts()], bool)
    for values in samples.values.values():
        is_row |= ~is_null(values)
    rows = np.flatnonzero(is_row)
    if not len(rows):
        raise InputError(f"{table.name} has a header, but no rows with values.")
    notes = [text for text in own["year"].texts()[~is_row] if text]
    own = {name: column[rows] for name, column in own.items()}

    year = parse(own["year"], f"{decimal}!" if decimal else decimal_mark(table, [own["year"]]))
    if (wrong := np.isnan(year.values) | year.below).any():
        raise InputError(f"{own['year'].where(int(np.argmax(wrong)))}: this row has values, but no year.")
    return TimelineTable(
        name=table.name,
        year=year.values,
        site=_sites(own["site"]) if "site" in own and own["site"].filled().any() else None,
        place=np.array([own["year"].where(row).rpartition(", column ")[0] for row in range(len(rows))], object),
        values={key: values[rows] for key, values in samples.values.items()},
        unused=[*findings.unrecognised(samples), *notes],
        warnings=[text for text in findings.warnings(samples) if text.identifier not in _TOLD_OTHERWISE],
    )


def _sites(column: Column) -> Array:
    """A slip in a site's name would make a site of its own, and take the row out of the right one's history."""
    spelt: dict[str, str] = {}
    texts = column.texts()
    for row, name in enumerate(texts):
        if not name:
            raise InputError(f"{column.where(row)}: this row names no site.")
        first = spelt.setdefault("".join(name.casefold().split()).rstrip("."), name)
        if first != name:
            raise InputError(f"{column.where(row)}: is {name!r} the site {first!r}? Spell it alike, or name it apart.")
    return texts


def _refuse_near_key(label: str, where: str) -> None:
    """To leave out a column that is meant as a key would change the result."""
    if label.lower() in (*schema.keys(), *schema.GROUPS):
        raise InputError(f"{where}: {label} cannot change over time. Set it in the config.")
    names.refuse_misspelt_key(label, where)
    without_dots = {fold(key): key for key in schema.keys() if "." in key}  # noqa: SIM118
    key = _DEPOSITION if _DEPOSITION in _meant_by_words(label) else _meant(label) or without_dots.get(fold(label))
    if key and key != "soil":
        raise InputError(f"{where}: name this column {key} if that is what it holds, or remove it.")
