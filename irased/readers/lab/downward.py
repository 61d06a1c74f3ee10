"""What the two layouts share whose header is a row, and whose data run down from it."""

import numpy as np

from irased.arrays import Array
from irased.readers.lab import lines, names, words
from irased.readers.lab.reading import ABOUT_A_SAMPLE, Block, Line
from irased.readers.table.base import Column, text_of
from irased.readers.table.numbers import is_blank, is_number, read_columns

TITLE_ROWS = 60


def mark_titles(block: Block) -> None:
    for i, row in enumerate(block.table.head[: block.start]):
        if i not in block.rows and any(row):
            block.rows[i] = Line("row", i, next(filter(None, row)), "header" if i == block.header_row else "title")


def read_body(block: Block, numeric: list[int], decimal: str | None) -> None:
    labels = [line.label for line in block.columns.values()]
    block.data, block.mark = read_columns(block.table, block.start, labels, numeric, decimal)
    for j in numeric:
        block.data[j] = block.data[j].respelt(block.stated.values)


def holds_numbers(column: Column) -> bool:
    if column.codes is None:
        return bool(column.filled().any())
    return any(isinstance(cell, float) or is_number(cell) for cell in column.cells)


def holds_anything(column: Column) -> bool:
    return holds_numbers(column) or not all(map(is_blank, column.words()))


def find_restarts(block: Block, numeric: list[int]) -> None:
    """A further header shows by a name where a number is due, or by the label of the names among the names."""
    found: set[int] = set()
    for j in [*numeric, *(line.index for line in block.having("sample"))]:
        column, label = block.data[j], block.columns[j].label
        if column.codes is None:
            continue
        places = [
            place
            for place, cell in enumerate(column.cells)
            if isinstance(cell, str) and cell and (cell == label or (j in numeric and _is_label(cell)))
        ]
        if places:
            found.update(np.flatnonzero(np.isin(column.codes, places)).tolist())
    if not found:
        return
    rows, floor = block.table.rows(), block.start
    for header in sorted(block.start + row for row in found):
        if sum(isinstance(rows[header][j], float) or is_number(text_of(rows[header][j])) for j in numeric):
            continue  # a row of data, with a mistake in it
        first = header
        # Titles and units may stand above the header. After an empty row, they are no samples of the block above.
        for i in range(header - 1, floor - 1, -1):
            cells = [text_of(cell) for cell in rows[i]]
            if any(is_number(cells[j]) for j in numeric):
                break
            if not any(cells) or (i == header - 1 and lines.holds_units(cells)):
                first = i
        if first > floor or not block.restarts:
            block.restarts.append(first)
        floor = header + 1


def _is_label(cell: str) -> bool:
    if cell[-1].isdigit() and not cell[0].isalpha():  # nearly all cells
        return False
    return not is_number(cell) and bool(names.header(cell)[0] or words.is_a("value", cell))


def settle_the_rest(block: Block) -> None:
    """Columns without a cell are no news, and a misspelt config key is refused."""
    for line in block.columns.values():
        if line.role == "unknown":
            names.refuse_misspelt_key(line.label, block.table.where(max(block.header_row, 0), line.index))
        if line.role in ("unknown", *ABOUT_A_SAMPLE) and not block.data[line.index].filled().any():
            line.role = "empty"


def stated_rows(block: Block, labels: Array) -> dict[int, Line]:
    """The rows of the body that the mapping speaks of, by their number or their label."""
    found = {}
    if block.stated.entries["row"]:
        for i, label in enumerate(labels.tolist()):
            line = Line("row", block.start + i, label, "sample")
            if block.stated.apply(line, block.place(line)):
                found[i] = line
    return found


def mark_rows(block: Block, rows: Array, role: str) -> None:
    """Rows of the body that are no data, each labelled by its first cell."""
    labels = np.full(len(rows), "", object)
    for column in reversed(block.data if len(rows) else []):
        texts = column[rows].texts()
        labels = np.where(texts != "", texts, labels)
    for row, label in zip((block.start + rows).tolist(), labels.tolist(), strict=True):
        if label:
            block.rows[row] = Line("row", row, label, role)
