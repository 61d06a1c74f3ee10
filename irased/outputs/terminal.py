"""The summary that ends a run."""

import itertools
import re
import shutil
import textwrap

from irased.outputs.conclusions import conclusion
from irased.outputs.highlights import highlights
from irased.outputs.language import Translate
from irased.outputs.result import Result
from irased.outputs.tables import Table, number

_MOST_ROWS = {"Contents": 8, "Scenarios": 6, "Indices": 24, "Verdicts": 30, "Layers": 30, "Risk indices": 20}


def printable(text: str) -> str:
    """A name from a file must not steer the terminal."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", " ", text)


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
    for table in highlights(result.task, tables, result.sizes.get("scenario", 1)):
        if not (table.title == "Steps" and result.sizes["scenario"] == 1):
            title = ", ".join(filter(None, [table.title, table.note]))
            whole = table.title == "Risk indices" and result.sizes["scenario"] == 1
            parts.append(f"{title}\n{render(table, None if whole else _MOST_ROWS.get(table.title, 12))}")
    if result.task == "limit":
        parts.append(f"Norm set: {printable(result.attrs['norm_set'])}")
    return "\n\n".join(filter(None, parts))
