"""A timeline: a row for each year in which something happens, from a file or from a config."""

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from irased.arrays import Array
from irased.config import schema
from irased.errors import InputError
from irased.readers.lab import names
from irased.readers.lab.samples import Samples
from irased.readers.table import read_tables
from irased.readers.table.base import Cell, Column, Limits, Table
from irased.readers.table.numbers import MARKS, parse, read_columns
from irased.readers.table.plain import is_unit_row, refuse_headless
from irased.readers.table.units import split_header
from irased.substances import registry
from irased.trees import leaves

LIMITS = Limits(megabytes=50, rows=200_000, cells=10_000_000)
_TITLE_ROWS = 60


@dataclass(frozen=True)
class TimelineTable:
    """The rows as they stand."""

    name: str
    year: Array
    site: Array | None
    place: Array  # of each row, for messages
    values: dict[str, Array]  # by config key; NaN or None where blank
    unused: list[str]


class _ConfigRows(Table):
    """The rows of a config, which count from 1 and have no header."""

    usual_decimal = "."

    def where(self, row: int, column: int, label: str = "") -> str:
        return f"{self.name}, row {max(row, 1)}, column {(label or self.head[0][column])[:60]}"


@functools.cache
def _words() -> dict[str, str]:
    """The year and the site by their names, and words that people use for a config key."""
    return {
        names.fold(row["word"]): row["column"] for row in registry.rows(Path(__file__).with_name("timeline_words.csv"))
    }


def _meant(label: str) -> str | None:
    return _words().get(names.fold(label)) or _words().get(names.fold(split_header(label)[0]))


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
    """Of the rows that name the year, the one that names most."""
    rows = [i for i, row in enumerate(table.head[:_TITLE_ROWS]) if "year" in map(_meant, row[:2000])]
    return max(rows, key=lambda i: names.count_known(table.head[i][:2000]), default=None)


def _read(table: Table, decimal: str | None) -> TimelineTable:
    samples, own, mark = _rows(table, decimal)
    year = parse(own["year"], mark)
    if (wrong := np.isnan(year.values) | year.below).any():
        raise InputError(f"{own['year'].where(int(np.argmax(wrong)))}: this row has values, but no year.")
    if "site" in own and not own["site"].filled().all():
        raise InputError(f"{own['site'].where(int(np.argmin(own['site'].filled())))}: this row names no site.")
    place = [own["year"].where(row).rpartition(", column ")[0] for row in range(len(year.values))]
    site = own["site"].texts() if "site" in own else None
    return TimelineTable(table.name, year.values, site, np.array(place, object), samples.values, samples.unrecognised)


def _rows(table: Table, decimal: str | None) -> tuple[Samples, dict[str, Column], str | None]:
    header = _header_row(table)
    assert header is not None
    labels, start = table.head[header], header + 1
    own: dict[str, int] = {}
    for j, label in enumerate(labels):
        if (name := _meant(label)) in ("year", "site") and own.setdefault(name, j) != j:
            raise InputError(f"{table.where(header, j, label)}: there is a column for the {name} already.")
    keys, units = ([names.header(label)[part] for label in labels] for part in (0, 1))
    known = [j for j, key in enumerate(keys) if key and j not in own.values()]
    if start < len(table.head) and is_unit_row([table.head[start][j] for j in (*known, own["year"])]):
        units, start = [below or beside for below, beside in zip(table.head[start], units, strict=True)], start + 1

    columns, mark = read_columns(table, start, labels, [*known, own["year"]], decimal)
    refuse_headless(columns, labels, range(len(labels)))
    has_values = np.any([columns[j].filled() for j in known] or [np.zeros(len(columns[0]), bool)], axis=0)
    is_year = np.array([text[:1].isdigit() for text in columns[own["year"]].texts()], bool)
    rows = np.flatnonzero(has_values | is_year)
    if not len(rows):
        raise InputError(f"{table.name} has a header, but no rows with values.")
    where: Callable[[int], str] = columns[own["year"]][rows].where
    samples = Samples(table.name, np.array([f"row {start + row + 1}" for row in rows], object), where)
    for j, label in enumerate(labels):
        if j in known:
            samples.add(str(keys[j]), label, np.arange(len(rows)), columns[j][rows], mark, units[j] or "")
        elif j not in own.values() and (label or columns[j].filled().any()):
            _refuse_near_key(label, table.where(header, j, label))
            samples.unrecognised.append(label or f"the unnamed column {j + 1}")
    samples = samples.finish()
    if samples.skipped:
        raise InputError(f"{table.name}, {samples.skipped[0]}: these are contents of water, not of sediment.")
    return samples, {name: columns[j][rows] for name, j in own.items()}, mark


def _refuse_near_key(label: str, where: str) -> None:
    """To leave out a column that is meant as a key would change the result."""
    if key := _meant(label):
        raise InputError(f"{where}: name this column {key} if that is what it holds, or remove it.")
    if label.lower() in (*schema.keys(), *schema.GROUPS):
        raise InputError(f"{where}: {label} cannot change over time. Set it in the config.")
    names.refuse_misspelt_key(label, where)
