"""A row per sample and a column per quantity. The clean form is of this kind."""

import re

import numpy as np

from irased.errors import InputError
from irased.readers.lab import names
from irased.readers.lab.companions import holds_symbols, holds_units
from irased.readers.lab.samples import Samples
from irased.readers.table.base import Column, Table
from irased.readers.table.numbers import read_columns
from irased.readers.table.plain import is_unit_row, refuse_headless

TITLE_ROWS = 60
_TOTALS = names.words("total;totaal;sum;som")  # a last row so named is no sample


def _known(row: list[str]) -> int:
    return names.count_known(row[:2000])


def fit(table: Table) -> float:
    """The most quantities named in one row, if there is a row under it."""
    return max(map(_known, table.head[: min(TITLE_ROWS, len(table.head))]), default=0)


def _header(table: Table) -> tuple[list[str], list[str | None], list[str], int]:
    """Labels, keys and units by column, and the first row of data."""
    head = table.head
    row = max(range(min(TITLE_ROWS, len(head))), key=lambda i: _known(head[i]))
    labels = list(head[row])
    keys, units = ([names.header(label)[part] for label in labels] for part in (0, 1))
    known = [j for j, key in enumerate(keys) if key]

    def repeats(cells: list[str]) -> bool:
        """A second header, with codes or CAS numbers."""
        return any(cells) and all(
            not cell or names.header(cell)[0] == keys[j] for j, cell in zip(known, cells, strict=True)
        )

    start = row + 1
    for other in [row - 1] * (row > 0) + list(range(row + 1, min(row + 5, len(head)))):
        cells = [head[other][j] for j in known]
        if is_unit_row(cells):
            units = [cell if key and cell else unit for cell, key, unit in zip(head[other], keys, units, strict=True)]
        elif other > row and any(head[other]) and not repeats(cells):
            break
        if other > row or is_unit_row(cells):
            labels = [label or cell for label, cell in zip(labels, head[other], strict=True)]
            start = max(start, other + 1)
    return labels, keys, [unit or "" for unit in units], start


def _name_column(labels: list[str], keys: list[str | None], columns: list[Column]) -> int | None:
    folded = [names.fold(label) for label in labels]
    named = [folded.index(word) for word in names.SAMPLE_WORDS if word in folded]
    first_known = next(j for j, key in enumerate(keys) if key)
    leading = [
        j for j in range(first_known) if folded[j] not in names.MATRIX_WORDS and not holds_symbols(columns[j].words())
    ]
    return next((j for j in named + leading if columns[j].filled().any()), None)


def read(table: Table, decimal: str | None) -> Samples:
    labels, keys, units, start = _header(table)
    known = [j for j, key in enumerate(keys) if key]
    columns, mark = read_columns(table, start, labels, known, decimal)
    name_column = _name_column(labels, keys, columns)
    others = [j for j, key in enumerate(keys) if not key and j != name_column]

    symbols, beside = {}, {}
    for j in list(others):
        words = columns[j].words()
        if holds_symbols(words):
            of_left = j - 1 in known and (
                j + 1 not in known or names.fold(labels[j]).startswith(names.fold(labels[j - 1]))
            )
            symbols[j - 1 if of_left else j + 1] = j
        elif holds_units(words):
            beside[j - 1] = j
        else:
            continue
        others.remove(j)
    refuse_headless(columns, labels, others)
    # A lone unit column holds for all contents in its row, if it follows no content or is headed as such.
    shared = None
    if len(beside) == 1:
        ((owner, j),) = beside.items()
        follows_content = (keys[owner] or "").startswith("sediment.content")
        if not follows_content or names.fold(labels[j]) in ("unit", "units", "eenheid"):
            shared = j

    has_values = np.any([columns[j].filled() for j in known], axis=0)
    given = (
        columns[name_column].texts()
        if name_column is not None
        else np.array([f"row {start + i + 1}" for i in range(len(has_values))], object)
    )
    is_sample = has_values | ((given != "") & (name_column is not None))
    last = np.flatnonzero(has_values).max(initial=-1)
    notes = [
        i for i in np.flatnonzero(is_sample & ~has_values)
        if given[i].startswith("#") or (i > last and (not is_sample[i - 1] or re.search(r"\s.*\s|:|^\W+$", given[i])))
    ]  # fmt: skip
    notes += [last] * bool(last > 0 and names.fold(given[last]) in _TOTALS)
    is_sample[notes] = False
    rows = np.flatnonzero(is_sample)
    where = columns[known[0] if name_column is None else name_column].where
    if (nameless := given[rows] == "").any():
        raise InputError(f"{where(int(rows[np.argmax(nameless)]))}: this row has values, but no sample name.")

    samples = Samples(table.name, given[rows], lambda sample: where(int(rows[sample])))
    samples.unrecognised += [f"the note {given[i]!r}" for i in notes]
    for j in others:
        names.refuse_misspelt_key(labels[j], table.where(start - 1, j))
        if names.fold(labels[j]) in names.MATRIX_WORDS:
            samples.water |= np.isin([names.fold(text) for text in columns[j][rows].texts()], names.WATERS)
        elif labels[j] or columns[j].filled().any():
            samples.unrecognised.append(labels[j] or f"the unnamed column {j + 1}")

    def body(j: int | None) -> Column | None:
        return None if j is None else columns[j] if len(rows) == len(is_sample) else columns[j][rows]

    for j in known:
        key, column = keys[j], body(j)
        assert key is not None and column is not None
        unit_column = beside.get(j, shared if key.startswith("sediment.content") and not units[j] else None)
        samples.add(
            key, labels[j], np.arange(len(rows)), column, mark, units[j], body(unit_column), body(symbols.get(j))
        )
    return samples.finish()
