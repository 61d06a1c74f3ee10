"""A table of config keys and contents whose rows are no samples, as a timeline's are."""

import dataclasses
from collections.abc import Collection, Mapping

import numpy as np

from irased.errors import InputError
from irased.readers.lab import leftovers, wide
from irased.readers.lab.doubt import Mentions
from irased.readers.lab.gather import gather
from irased.readers.lab.joining import Samples, join
from irased.readers.lab.mapping import Entry, Stated
from irased.readers.lab.reading import WIDE, Block, Reading
from irased.readers.lab.words import fold
from irased.readers.table.base import Column, Table
from irased.readers.table.units import split_header


def read_rows(
    table: Table, decimal: str | None, own: Mapping[str, Collection[str]]
) -> tuple[Samples, dict[str, Column]]:
    """An entry for each row that is not empty, named `row 7`, and the caller's `own` columns, by folded header."""
    stated, wanted = Stated(), {word: name for name, listed in own.items() for word in listed}
    header = next((i for i, row in enumerate(table.head[:60]) if wanted.keys() & set(map(_word, row))), None)
    if header is None:
        raise InputError(f"{table.name}: no column is headed {' or '.join(own)}.")
    stated.header_row = table.offset + header + 1
    places = {j: wanted[_word(label)] for j, label in enumerate(table.head[header]) if _word(label) in wanted}
    stated.entries["column"] = {table.head[header][j]: Entry(name, "header") for j, name in places.items()}
    reading, block = Reading(), Block(table, table.name, stated, layout=WIDE)
    reading.blocks.append(block)
    wide.plan(block, decimal, named=False)
    if block.restarts:
        raise InputError(f"{table.where(block.restarts[0], 0)}: a second header begins here. Keep one.")
    for j in places:
        block.body = np.union1d(block.body, np.flatnonzero(block.data[j].filled()))
    for row in (block.start + block.body).tolist():
        block.rows.pop(row, None)
    batch = dataclasses.replace(wide.take(block), about=[])
    entries = gather(reading, block, batch, Mentions([block], [batch]), with_ph=False)
    if (is_water := entries.skipped != "").any():
        raise InputError(f"{table.name}, {entries.names[np.argmax(is_water)]}: contents must be per kg of dry matter.")
    reading.leftovers += leftovers(block)
    return join(reading, [entries]), {name: block.body_of(block.columns[j]) for j, name in places.items()}


def _word(label: str) -> str:
    return fold(split_header(label)[0])
