"""Lab files: decide what each sheet, block, row and column is, take the values, and join the samples."""

import collections
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from irased.errors import InputError
from irased.readers.lab import certificate, long, sikb, wide, words
from irased.readers.lab.doubt import Mentions
from irased.readers.lab.gather import Entries, gather
from irased.readers.lab.joining import Samples, join
from irased.readers.lab.mapping import Mapping, Stated
from irased.readers.lab.reading import CERTIFICATE, LONG, UNUSED, WIDE, Block, Leftover, Reading
from irased.readers.table import read_tables, refuse_other_formats
from irased.readers.table.base import Limits, Table
from irased.readers.table.numbers import MARKS

LIMITS = Limits(megabytes=500, rows=2_000_000, cells=100_000_000)
# A layout says how well it fits a block, gives its rows and columns their roles, and takes its cells.
# The first of the best is chosen.
LAYOUTS = {LONG: long, WIDE: wide, CERTIFICATE: certificate}
_MOST_SPLITS = 10  # a part of a block may hold further headers, which only its own layout shows


def read_samples(
    paths: Sequence[Path],
    decimal: str | None = None,
    mapping: Mapping | None = None,
    with_ph: bool = False,
    strict: bool = True,
) -> Samples:
    """`with_ph` takes a plain `pH` as the sediment's. Unless `strict`, refusals are noted, and the rest is read."""
    reading, mapping = Reading(strict), mapping or Mapping()
    parts, seen = list[Entries](), collections.Counter[str]()
    for path in paths:
        seen[path.name] += 1
        name = path.name if seen[path.name] == 1 else f"{path.name} ({seen[path.name]})"
        with reading.attempt():
            parts += _read_file(reading, path, name, MARKS[decimal], mapping, with_ph)
    with reading.attempt():
        reading.remark("unmatched", *mapping.unmatched())
    return join(reading, parts)


def _read_file(
    reading: Reading, path: Path, name: str, decimal: str | None, mapping: Mapping, with_ph: bool
) -> list[Entries]:
    LIMITS.check_size(path)
    refuse_other_formats(path)
    is_xml = sikb.is_xml(path)
    tables = [sikb.read(path)] if is_xml else read_tables(path, LIMITS)
    first, refusals, planned = len(reading.blocks), len(reading.refusals), []
    for table in tables:
        source = f"{name}, {table.sheet}" if table.sheet else name
        for part, stated in _stated_parts(table, mapping.for_table(path, table)):
            planned += _plan(reading, Block(part, source, stated, file=path.name), "." if is_xml else decimal)
    blocks = reading.blocks[first:]
    # Beside a table with results, one that only names substances is a legend. A sheet may be named for its norms.
    results = {id(block) for block in planned if block.has_values and not words.no_sample(block.table.sheet)}
    for block in planned if results else ():
        block.layout = block.layout if id(block) in results or block.stated.layout or block.only_describes else "unused"
    planned = [block for block in planned if block.layout != "unused"]
    try:
        if not planned and len(reading.refusals) == refusals and not any(b.stated.layout for b in blocks):
            _refuse_unknown(path, tables)
        batches = [LAYOUTS[block.layout].take(block) for block in planned]
        mentions = Mentions(blocks, batches)
        return [gather(reading, block, batch, mentions, with_ph) for block, batch in zip(planned, batches, strict=True)]
    finally:
        for block in blocks:
            reading.leftovers += leftovers(block)


def _stated_parts(table: Table, said: list[Stated]) -> list[tuple[Table, Stated]]:
    """The stretches of rows that a mapping names. What lies between them is unused."""
    if all(stated.first_row == 1 and stated.last_row is None for stated in said):
        return [(table, stated) for stated in said]
    ranges: list[tuple[int, int | None, Stated]] = []
    end, size = 0, len(table.rows())
    for stated in said:
        if stated.first_row - 1 > end:
            ranges.append((end, stated.first_row - 1, Stated(layout="not_mapped")))
        ranges.append((stated.first_row - 1, stated.last_row, stated))
        end = max(end, stated.last_row or size)
    ranges.append((end, None, Stated(layout="not_mapped")))
    parts = table.parts([(first, stop) for first, stop, _ in ranges])
    return [(part, stated) for part, (_, _, stated) in zip(parts, ranges, strict=True)]


def _plan(reading: Reading, block: Block, decimal: str | None, splits: int = _MOST_SPLITS) -> list[Block]:
    """The blocks that could be planned: this one, or those that it turns out to consist of."""
    table = block.table
    if not any(map(any, table.head)) and not any(cell != "" for row in table.rows() for cell in row):
        return []
    reading.blocks.append(block)
    if block.stated.layout:
        block.layout = block.stated.layout if block.stated.layout in LAYOUTS else "unused"
    else:
        fits = {name: layout.fit(block) for name, layout in LAYOUTS.items()}
        block.layout = max(fits, key=fits.__getitem__) if any(fits.values()) else block.stated.implied_layout()
    if block.layout == "unused":
        return []
    with reading.attempt():
        LAYOUTS[block.layout].plan(block, decimal)
        if not block.restarts:
            if block.layout == CERTIFICATE and not block.having("sample"):
                block.layout = "unused"
            return [block]
        if not splits:
            raise InputError(f"{table.where(block.restarts[0], 0)}: it is unclear where this header begins.")
        reading.blocks.pop()
        parts = table.parts(list(zip([0, *block.restarts], [*block.restarts, None], strict=True)))
        stated = [block.stated, *(block.stated.further() for _ in block.restarts)]
        blocks = [Block(part, block.source, own, file=block.file) for part, own in zip(parts, stated, strict=True)]
        return [found for part in blocks for found in _plan(reading, part, decimal, splits - 1)]
    return []


def _refuse_unknown(path: Path, tables: Sequence[Table]) -> None:
    if any(certificate.fit(Block(table, "", Stated())) >= 1 for table in tables):
        raise InputError(f"{path}: it names substances, but no row or column beside them has measured values.")
    cells = [cell for table in tables[:1] for row in table.head[:3] for cell in row[:6] if cell]
    raise InputError(
        f"{path}: no substance, organic_matter, clay or config key was recognised in any row or column. "
        f"It starts with {', '.join(repr(cell[:30]) for cell in cells[:6]) or 'nothing'}. "
        "Name its columns in a mapping."
    )


def leftovers(block: Block) -> list[Leftover]:
    if block.layout == "unused":
        why = {"unused": "unused", "not_mapped": "not_mapped"}.get(block.stated.layout)
        why = why or (words.no_sample(block.table.sheet) if block.has_values else "no_results")
        return [Leftover(block, why, block.source)]
    found = [Leftover(block, why, label, np.zeros(0, int)) for why, label in block.table.left_aside]
    for line in block.lines():
        if line.role in UNUSED and (line.role != "empty" or line.label or block.layout == CERTIFICATE):
            own = np.array([line.index]) if line.rows is None else line.rows
            cells = (None, own) if line.axis == "column" else (own, None)
            found.append(Leftover(block, line.role, line.label, *cells))
    return found
