"""Measurements to compare a simulation with: a row for each year, substance and variable."""

import calendar
import datetime
import functools
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from irased.arrays import Array, fill, map_arrays
from irased.errors import InputError, suggestion
from irased.readers.lab import names, places
from irased.readers.lab.words import fold
from irased.readers.table.base import Column, Limits
from irased.readers.table.numbers import MARKS, is_blank
from irased.readers.table.plain import Plain, read_plain
from irased.readers.table.units import conversion
from irased.substances import registry

LIMITS = Limits(megabytes=20, rows=20_000, cells=2_000_000)
USUAL_ERROR = 0.2
_ERRORS = (1e-4, 3)  # a larger one is a percentage without its sign


@dataclass(frozen=True)
class Observations:
    number: Array  # from 1, in the order of the file
    year: Array
    substance: Array  # the id, or the name as written where there is no such substance
    variable: Array
    value: Array  # in the variable's unit; NaN where blank
    below: Array  # the value is a limit, and the measurement lay under it
    error: Array
    site: Array  # "" for any

    def __len__(self) -> int:
        return len(self.number)

    def __getitem__(self, rows: Array) -> "Observations":
        return map_arrays(self, lambda values: values[rows])


@functools.cache
def _words(kind: str) -> dict[str, str]:
    rows = registry.rows(Path(__file__).with_name("observation_words.csv"))
    return {fold(row["word"]): row["meaning"] for row in rows if row["kind"] == kind}


def _recognise(header: str) -> str | None:
    """A header with a unit in it is no match, so that the unit is split off and read."""
    return None if "%" in header else _words("column").get(fold(header))


def read(path: Path, units: Mapping[str, str], decimal: str | None) -> tuple[Observations, list[str]]:
    """`units` has the variables that can be observed. The list names the columns that are not used."""
    table = read_plain(path, LIMITS, _recognise, dict.fromkeys(("year", "value", "error")), MARKS[decimal])
    for name in ("date" if "date" in table.columns else "year", "substance", "value"):
        if name not in table.columns:
            raise InputError(
                f"{path} has no column {name}. Observations need a row for each measurement, with year, substance "
                "and value, and may have variable, unit, site and error."
            )
    year, written = _years(table), _texts(table, "substance")
    _refuse(written == "", table.columns["substance"], "this row names no substance")
    known = {text: names.substance(names.quantity(text)) for text in set(written)}
    substance = np.array([found.id if (found := known[text]) else text for text in written], object)
    is_substance = np.array([known[text] is not None for text in written])

    variable = _variables(table, list(units))
    value = _values(table, [units[name] for name in variable], is_substance)
    number, site = np.arange(1, len(year) + 1), _texts(table, "site")
    return Observations(number, year, substance, variable, value, _below(table), _errors(table), site), table.unused


def _refuse(wrong: Array, column: Column, problem: str) -> None:
    if wrong.any():
        raise InputError(f"{column.where(int(np.argmax(wrong)))}: {problem}.")


def _years(table: Plain) -> Array:
    """A date is more exact than the year beside it."""
    years = np.full(len(table.columns["value"]), np.nan)
    if "year" in table.columns:
        years = np.where(table.below["year"], np.nan, table.numbers["year"])
    if (column := table.columns.get("date")) is not None:
        dates, unread, either_way = places.dates(column)
        _refuse(np.isin(column.texts(), unread), column, "this is no date. Write it as 2015-06-30")
        _refuse(np.isin(column.texts(), either_way), column, "day and month can be read both ways. Write 2015-06-30")
        years = fill(np.array([_as_year(date) for date in dates]), years)
    _refuse(np.isnan(years), table.columns["year"] if column is None else column, "this row has a value, but no year")
    return years


def _as_year(date: str) -> float:
    """The middle of that day, to four decimals."""
    if "-" not in date:
        return float(date or "nan")
    day = datetime.date.fromisoformat(date)
    return round(day.year + (day.timetuple().tm_yday - 0.5) / (365 + calendar.isleap(day.year)), 4)


def _texts(table: Plain, name: str) -> Array:
    if name not in table.columns:
        return np.full(len(table.columns["value"]), "", object)
    return np.array([text.strip() for text in table.columns[name].texts()], object)


def _units_beside(table: Plain, name: str) -> Array:
    beside = table.parsed[name].units
    return np.full(len(table.columns[name]), "", object) if beside is None else beside.texts()


def _variables(table: Plain, offered: list[str]) -> Array:
    meanings = {"": "content", **_words("variable"), **{fold(name): name for name in offered}}
    written = _texts(table, "variable")
    for row, text in enumerate(written):
        if fold(text) not in meanings:
            raise InputError(
                f"{table.columns['variable'].where(row)}: {text[:40]!r} cannot be compared."
                f"{suggestion(text, offered)} The variables are {', '.join(offered)}."
            )
    return np.array([meanings[fold(text)] for text in written], object)


def _values(table: Plain, targets: list[str], is_substance: Array) -> Array:
    """A unit beside the value, or in the unit column, comes before that of the header."""
    column, values = table.columns["value"], np.where(is_substance, table.numbers["value"], np.nan)
    beside, apart = _units_beside(table, "value"), _texts(table, "unit")
    for row in np.flatnonzero(~np.isnan(values)).tolist():
        given = [unit for unit in (beside[row], apart[row]) if not is_blank(unit)] or [table.header_units["value"]]
        factors = {conversion(unit, targets[row]) for unit in given}
        if len(factors) > 1:
            raise InputError(f"{column.where(row)}: the row has two units, {given[0]} and {given[1]}.")
        if (factor := factors.pop()) is None:
            raise InputError(
                f"{column.where(row)}: the unit {given[0][:40]!r} cannot be converted to {targets[row]}. A soil or "
                "crop is per kg of dry matter, and a concentration in water needs variable=pore_water."
            )
        values[row] *= factor
    _refuse(values <= 0, column, 'a measurement must be above 0. Write "<" with the limit for one below it')
    return values


def _below(table: Plain) -> Array:
    sign = _texts(table, "sign")
    below = np.isin(sign, ["<", "<=", "≤"])
    if "sign" in table.columns:
        _refuse(~below & ~np.isin(sign, ["", "="]), table.columns["sign"], 'a sign is "<", "=" or blank')
    return below | table.below["value"]


def _errors(table: Plain) -> Array:
    if "error" not in table.columns:
        return np.full(len(table.columns["value"]), USUAL_ERROR)
    units = np.array([unit or table.header_units["error"] for unit in _units_beside(table, "error")], object)
    units = np.array([unit.strip(" ()[]") for unit in units], object)
    error = table.numbers["error"] / np.where(units == "%", 100, 1)
    wrong = (error < _ERRORS[0]) | (error > _ERRORS[1]) | table.below["error"] | ~np.isin(units, ["", "-", "%"])
    _refuse(wrong, table.columns["error"], f"the error is relative, from {_ERRORS[0]} to {_ERRORS[1]}: 0.2, or 20 %")
    return fill(error, USUAL_ERROR)
