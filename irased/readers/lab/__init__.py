"""Lab files: find the layout of each table, and gather the samples of all of them."""

from collections.abc import Sequence
from pathlib import Path

from irased.errors import InputError
from irased.readers.lab import certificate, long, sikb, wide
from irased.readers.lab.samples import Samples, joined
from irased.readers.table import read_tables
from irased.readers.table.base import Limits, Table
from irased.readers.table.numbers import MARKS

LIMITS = Limits(megabytes=500, rows=2_000_000, cells=100_000_000)
# Each layout says how well it fits a table, and reads it. The first of the best is taken.
LAYOUTS = (long, wide, certificate)


def read_samples(paths: Sequence[Path], decimal: str | None) -> Samples:
    parts, unread = [], []
    for path in paths:
        LIMITS.check_size(path)
        if sikb.is_xml(path):
            parts.append(sikb.read(path))
            continue
        tables = read_tables(path, LIMITS)
        found = [_read_table(table, MARKS[decimal]) for table in tables]
        if not any(found):
            cells = [cell for table in tables[:1] for row in table.head[:3] for cell in row[:6] if cell]
            raise InputError(
                f"{path}: no substance, organic_matter, clay or config key was recognised in any row or column. "
                f"It starts with {', '.join(repr(cell[:30]) for cell in cells[:6]) or 'nothing'}."
            )
        parts += [samples for samples in found if samples]
        unread += [table.name for table, samples in zip(tables, found, strict=True) if table.head and not samples]
    return joined(parts, unread)


def _read_table(table: Table, decimal: str | None) -> Samples | None:
    fits = [layout.fit(table) for layout in LAYOUTS]
    return LAYOUTS[fits.index(max(fits))].read(table, decimal) if max(fits) else None
