"""A table with one header row and known columns, as soil profiles and norms have."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from irased.arrays import Array
from irased.errors import InputError
from irased.readers.table import read_tables
from irased.readers.table.base import Column, Limits, Table, letters
from irased.readers.table.numbers import Numbers, is_number, parse, read_columns
from irased.readers.table.units import conversion, parse_unit, split_header


@dataclass
class Plain:
    numbers: dict[str, Array] = field(default_factory=dict)  # in the wanted units
    below: dict[str, Array] = field(default_factory=dict)
    columns: dict[str, Column] = field(default_factory=dict)
    parsed: dict[str, Numbers] = field(default_factory=dict)  # as written, with the units beside the values
    header_units: dict[str, str] = field(default_factory=dict)
    unused: list[str] = field(default_factory=list)


def is_unit_row(cells: list[str]) -> bool:
    return any(map(parse_unit, cells)) and not any(map(is_number, (cell for cell in cells if cell != "1")))


def refuse_headless(columns: list[Column], labels: list[str], candidates: range | list[int]) -> None:
    """Numbers to the right of the header mean that a row's cells have shifted."""
    last = max(j for j, label in enumerate(labels) if label)
    for j in candidates:
        if j > last and columns[j].filled().any():
            row = int(np.argmax(columns[j].filled()))
            raise InputError(
                f"{columns[j].where(row)}: a value stands beyond the last header. "
                "Is there a decimal comma in a comma-separated file?"
            )


def in_unit(numbers: Numbers, unit: str, target: str) -> Array:
    """A unit beside a value comes before that of the column."""
    texts, codes = numbers.units.distinct() if numbers.units else ([""], np.zeros(1, int))
    factors = [conversion(text or unit, target) for text in texts]
    for place, factor in enumerate(factors):
        if factor is None:
            where = numbers.column.where(int(np.argmax(codes == place)))
            raise InputError(f"{where}: the unit {texts[place] or unit!r} cannot be converted to {target}.")
    return numbers.values if set(factors) == {1} else numbers.values * np.array(factors)[codes]


def read_plain(
    path: Path,
    limits: Limits,
    recognise: Callable[[str], str | None],
    units: Mapping[str, str | None],
    decimal: str | None,
    also_data: Sequence[str] = (),
) -> Plain:
    """`recognise` gives a header's proper name. Names in `units` are numbers, and the others text.

    A unit of None leaves the conversion to the caller.
    A row is data if it has a number, or a cell in a column of `also_data`.
    """

    def names(row: list[str]) -> list[str | None]:
        return [(recognise(cell) or recognise(split_header(cell)[0])) if cell else None for cell in row]

    def known(candidate: tuple[Table, int]) -> int:
        return len(set(names(candidate[0].head[candidate[1]])) - {None})

    tables = read_tables(path, limits)
    candidates = [(table, row) for table in tables for row in range(min(len(table.head), 50))]
    if not candidates or not known(best := max(candidates, key=known)):
        raise InputError(f"{path}: no header row with known column names was found.")
    table, row = best
    labels, found = table.head[row], names(table.head[row])
    unit_of = [split_header(label)[1] if not recognise(label) else "" for label in labels]
    numeric = [j for j, name in enumerate(found) if name in units]
    if row + 1 < len(table.head) and is_unit_row([table.head[row + 1][j] for j in numeric]):
        row += 1
        unit_of = [below or beside for below, beside in zip(table.head[row], unit_of, strict=True)]

    columns, mark = read_columns(table, row + 1, labels, numeric, decimal)
    refuse_headless(columns, labels, range(len(labels)))
    # Empty rows, and notes in the first column, are no data.
    used = np.zeros(len(columns[0]), bool)
    for j in [*numeric, *(j for j, name in enumerate(found) if name in also_data)]:
        used |= columns[j].filled()
    rows = None if used.all() else np.flatnonzero(used)
    if not used.any():
        raise InputError(f"{table.name} has a header, but no rows with values.")

    plain = Plain(unused=[label for label, name in zip(labels, found, strict=True) if label and not name])
    plain.unused += [other.name for other in tables if other is not table and other.head]
    for j, name in enumerate(found):
        if name in plain.columns:
            raise InputError(f"{table.name}: columns {letters(found.index(name))} and {letters(j)} both hold {name}.")
        if name:
            plain.columns[name] = column = columns[j] if rows is None else columns[j][rows]
            if name in units:
                plain.parsed[name] = numbers = parse(column, mark)
                plain.header_units[name], plain.below[name], target = unit_of[j], numbers.below, units[name]
                plain.numbers[name] = numbers.values if target is None else in_unit(numbers, unit_of[j], target)
    return plain
