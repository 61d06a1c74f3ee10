"""The summary that ends a run."""

import itertools
import shutil
import textwrap

from irased.errors import printable
from irased.presentation.language import Translate
from irased.presentation.summary import conclusion, highlights
from irased.presentation.tables import Table, number
from irased.results.result import Result


def render(table: Table, most: int | None = None) -> str:
    """The last column wraps if it is text."""
    columns, has_units = [], bool(table.units.keys() & table.columns.keys())
    for name, values in table[:most].columns.items():
        numeric = values.dtype.kind == "f"
        cells = [name, *[table.units.get(name, "")] * has_units]
        cells += [number(x, name) if numeric else printable(x).replace("\n", " ") for x in values.tolist()]
        width = max(map(len, cells))
        columns.append([cell.rjust(width) if numeric else cell.ljust(width) for cell in cells])
    lines = []
    for *first, last in zip(*columns, strict=True):
        start = "".join(f"{cell}  " for cell in first)
        room = max(shutil.get_terminal_size((120, 24)).columns - len(start) - 2, 40)
        parts = textwrap.wrap(last, room, break_on_hyphens=False) if len(last.rstrip()) > room else [last]
        lines += [
            f"  {lead}{part}".rstrip()
            for lead, part in zip(itertools.chain([start], itertools.repeat(" " * len(start))), parts, strict=False)
        ]
    if most is not None and len(table) > most:
        lines.append(f"  ... and {len(table) - most:,} more")
    return "\n".join(lines)


def summary(result: Result, tables: dict[str, Table]) -> str:
    parts = [printable("\n".join(conclusion(result, tables, Translate())))]
    for table in highlights(result, tables):
        title = ", ".join(filter(None, [table.title, table.note]))
        parts += [f"{printable(title)}\n{render(table, table.most_rows)}", printable(table.footer)]
    return "\n\n".join(filter(None, parts))
