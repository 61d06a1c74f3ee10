"""A column per sample and a row per quantity, as on a lab's certificate."""

import re

import numpy as np

from irased.errors import InputError
from irased.readers.lab import names
from irased.readers.lab.companions import holds_symbols, holds_units
from irased.readers.lab.samples import Samples
from irased.readers.table.base import Cell, Column, Table, text_of
from irased.readers.table.numbers import decimal_mark, is_blank, is_number
from irased.readers.table.units import parse_unit

NAME_COLUMNS = 12  # the names of the quantities stand within these
_NO_SAMPLE = names.words(
    "rapportagegrens;rapp. grens;RG;LOQ;LOD;detectiegrens;detectielimiet;bepalingsgrens;reporting limit;"
    "detection limit;"
    "CAS;CAS-nummer;CAS nr;CAS number;AW;achtergrondwaarde;WO;wonen;IND;industrie;I;IW;interventiewaarde;"
    "norm;methode;method;meetonzekerheid;uncertainty;gemiddelde;average;mean;min;max;code;nr"
)
_MATRICES = [
    *names.WATERS,
    *names.words("slib;grond;waterbodem;bodem;sediment;baggerspecie;soil;sludge;waterbodem (AS3000);grond (AS3000)"),
]
_RESULT_WORDS = names.words("resultaat;result;waarde;value;gehalte;meetwaarde")


def _known(table: Table, column: int) -> int:
    return names.count_known(row[column] for row in table.head)


def fit(table: Table) -> float:
    """The most quantities named in one column."""
    width = len(table.head[0]) if table.head else 0
    return max((_known(table, j) for j in range(min(width, NAME_COLUMNS))), default=0)


def _key(row: list[str], column: int, where: str) -> tuple[str | None, str]:
    """A row's quantity and unit. A CAS number beside an unknown name settles it."""
    key, unit = names.header(row[column])
    numbers = {names.quantity(cell) for cell in row[:NAME_COLUMNS] if re.fullmatch(r"\d+-\d\d-\d", cell)} - {None}
    if key is None and not row[column]:
        key, unit = next((found for cell in row[:column] if (found := names.header(cell))[0]), (None, ""))
    if key is None:
        names.refuse_misspelt_key(row[column], where)
    return key or (numbers.pop() if len(numbers) == 1 and "oli" not in row[column].lower() else None), unit


def _name_rows(header: list[list[str]], columns: list[int]) -> tuple[int | None, int | None]:
    """The header row with the samples' names, and the one with the lab's own numbers."""
    full = [i for i, row in enumerate(header) if all(row[j] for j in columns)]
    labelled = {names.fold(cell): i for i in reversed(full) for cell in header[i][: columns[0]]}
    numbers = [i for i in full if all(header[i][j].isdigit() for j in columns)]

    def could_name(i: int) -> bool:
        cells = [header[i][j] for j in columns]
        other = any(
            names.fold(c) in (*_MATRICES, *_RESULT_WORDS) or parse_unit(c) or re.match(r"\d+[-/]\d+[-/]\d+", c)
            for c in cells
        )
        return not other and not all(map(is_number, cells))

    textual = [i for i in full if could_name(i)]
    unique = [i for i in textual + numbers if len({header[i][j] for j in columns}) == len(columns)]
    chosen = next(
        (i for i in [*(labelled[w] for w in names.SAMPLE_WORDS if w in labelled), *unique, *textual, *full]), None
    )
    return chosen, next((i for i in numbers if i != chosen and i in unique and i < (chosen or 0) + 3), None)


def read(table: Table, decimal: str | None) -> Samples:
    cells = table.rows()
    texts = [[text_of(cell) for cell in row] for row in cells]
    width = len(texts[0])
    left = max(range(min(width, NAME_COLUMNS)), key=lambda j: _known(table, j))
    found = [_key(row, left, table.where(i, left)) for i, row in enumerate(texts)]
    rows = [i for i, (key, _) in enumerate(found) if key]
    header, body = texts[: rows[0]], texts[rows[0] :]

    columns, unit_columns, symbol_columns, passed = [], [], [], []
    for j in range(width):
        words, titles = [texts[i][j] for i in rows if texts[i][j]], [row[j] for row in header if row[j]]
        if j == left or not any(row[j] for row in body):
            continue
        if holds_units(words) or (not words and holds_units(row[j] for row in body)):
            unit_columns.append(j)
        elif holds_symbols(words):
            symbol_columns.append(j)
        elif (
            j > left
            and not any(names.fold(title) in _NO_SAMPLE for title in titles)
            and (any(is_number(row[j]) for row in body) or (titles and all(map(is_blank, words))))
        ):
            columns.append(j)
        elif j > left:
            passed.append(f"the column {titles[-1]!r}" if titles else f"the unnamed column {j + 1}")
    if not columns:
        raise InputError(
            f"{table.name}: the quantities stand in column {left + 1}, but no column beside it has values."
        )

    # A name may stand above the "<" column that precedes its values.
    symbols = [j - 1 if j - 1 in symbol_columns else None for j in columns]
    for row in header:
        for j, before in zip(columns, symbols, strict=True):
            row[j] = row[j] or (row[before] if before is not None else "")
    if stray := set(symbol_columns) - set(symbols):
        raise InputError(f'{table.where(rows[0], min(stray))}: a column of "<" must stand just before its values.')
    name_row, id_row = _name_rows(header, columns)
    if name_row is None:
        nameless = min(columns, key=lambda j: sum(bool(row[j]) for row in header))
        raise InputError(f"{table.where(rows[0], nameless)}: this column has values, but no sample name above it.")

    samples = Samples(
        table.name,
        np.array([header[name_row][j] for j in columns], object),
        lambda k: table.where(name_row, columns[k]),
    )
    samples.lab_ids = None if id_row is None else np.array([header[id_row][j] for j in columns], object)
    samples.water |= [
        any(names.fold(row[j]) in names.WATERS for i, row in enumerate(header) if i != name_row) for j in columns
    ]
    samples.unrecognised += passed + [
        row[left] for i, row in enumerate(texts)
        if i > name_row and i != id_row and not found[i][0] and row[left] and any(row[j] for j in columns)
        and names.fold(row[left]) not in (*names.MATRIX_WORDS, *names.SAMPLE_WORDS)
    ]  # fmt: skip

    # Each sample has its own unit column, after or before its values, or all share one.
    own = next((step for step in (1, -1) if all(j + step in unit_columns for j in columns)), None)
    if own is None and len(unit_columns) > 1 and all(j - 1 in columns for j in unit_columns):
        own = 1
    if own is None and len(unit_columns) > 1:
        raise InputError(f"{table.where(rows[0], unit_columns[1])}: it is unclear to which sample these units belong.")
    units = [(j + own if j + own in unit_columns else None) if own else next(iter(unit_columns), None) for j in columns]
    above = next((row for row in header if all(parse_unit(row[j]) for j in columns)), None)

    def across(i: int, places: list[int] | list[int | None], fallback: list[str] | None = None) -> Column:
        row: list[Cell] = ["" if j is None else cells[i][j] for j in places]
        row = [cell or default for cell, default in zip(row, fallback, strict=True)] if fallback else row
        return Column.of(row, lambda k: table.where(i, places[k] or columns[k], texts[i][left]))

    values = {i: across(i, columns) for i in rows}
    mark = f"{decimal}!" if decimal else decimal_mark(table, values.values())
    for i, column in values.items():
        key, unit = found[i]
        assert key is not None
        default = [above[j] for j in columns] if above and not unit and key.startswith("sediment.content") else None
        samples.add(
            key,
            texts[i][left],
            np.arange(len(columns)),
            column,
            mark,
            unit,
            across(i, units, default),
            across(i, symbols),
        )
    return samples.finish()
