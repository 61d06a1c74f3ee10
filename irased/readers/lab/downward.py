"""What the two layouts share whose header is a row, and whose data run down from it."""

import numpy as np

from irased.arrays import Array
from irased.readers.lab import lines, names, words
from irased.readers.lab.reading import ABOUT_A_SAMPLE, LONG, Block, Line
from irased.readers.table.base import Column, text_of
from irased.readers.table.numbers import is_blank, is_number, read_columns
from irased.readers.table.plain import is_unit_row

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


def holds_only_numbers(column: Column) -> bool:
    return all(map(is_number, column.words()))


def holds_anything(column: Column) -> bool:
    return holds_numbers(column) or not all(map(is_blank, column.words()))


def find_restarts(block: Block, numeric: list[int]) -> None:
    """A further header shows by a name where a number is due, or by a header's word among the names."""
    found: set[int] = set()
    for j in block.columns if block.layout == LONG else [*numeric, *(line.index for line in block.having("sample"))]:
        column, label = block.data[j], block.columns[j].label
        # Nearly all cells are numbers, or numbered names.
        if j in numeric:
            texts = [text for text in column.words() if text.strip("0123456789.,< ")]
        else:
            texts = [text for text in column.words() if not text[-1].isdigit()]
        if labels := {text for text in texts if text == label or _is_label(text, j in numeric)}:
            found.update(np.flatnonzero(column.where_text(labels.__contains__)).tolist())
    rows, floor = block.table.rows() if found else [], block.start

    def has_number(row: int) -> bool:
        """Below another header, the columns of this block say nothing."""
        cells = rows[row] if block.restarts else [rows[row][j] for j in numeric]
        return any(isinstance(cell, float) or is_number(cell) for cell in cells)

    for header in sorted(block.start + row for row in found):
        said = [text_of(cell) for cell in rows[header]]
        is_long_header = any(lines.role_of(label) == "value" for label in said)
        is_wide_header = lines.weight(block, said) > 0 and not (block.restarts and block.layout == LONG)
        is_repeated = any(line.label == said[line.index] for line in block.having("sample"))
        if has_number(header) or not (is_long_header or is_wide_header or is_repeated):
            continue
        # Titles and units may stand above the header. After an empty row, they are no samples of the block above.
        first = header
        for i in range(header - 1, floor - 1, -1):
            cells = [text_of(cell) for cell in rows[i]]
            if has_number(i):
                break
            if not any(cells) or (i == header - 1 and block.layout != LONG and is_unit_row(cells) and not cells[0]):
                first = i
        if first > floor or not block.restarts:
            block.restarts.append(first)
        floor = header + 1


def _is_label(cell: str, number_is_due: bool) -> bool:
    if number_is_due and not is_number(cell) and names.header(cell)[0]:
        return True
    word = words.fold(cell)
    return any(word in words.folded(kind) for kind in ("value", "sample", "parameter", "unit"))


def lone_sentences(block: Block) -> Array:
    """The rows of the body that hold one cell of several words, as a footnote does, whichever column it is in."""
    is_sentence, filled = np.zeros(len(block.data[0]), bool), np.zeros(len(block.data[0]), int)
    for line in block.having("quantity", "value"):
        column = block.data[line.index]
        if column.codes is not None and any(" " in word for word in column.words()):
            is_sentence |= column.where_text(lambda text: text.count(" ") > 1 and not is_number(text))
    for column in block.data if is_sentence.any() else ():
        filled += column.filled()
    return is_sentence & (filled == 1)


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


def unless_all(block: Block, roles: dict[int, str], has_values: Array) -> dict[int, str]:
    """In a file that has no other rows, `median` and `max` are the samples."""
    others = has_values.copy()
    others[list(roles)] = False
    if others.any() or block.table.sheet or block.table.offset:
        return roles
    return {i: role for i, role in roles.items() if role != "norm"}


def mark_rows(block: Block, rows: Array, role: str) -> None:
    """Rows of the body that are no data, each labelled by its first cell."""
    labels = np.full(len(rows), "", object)
    for column in reversed(block.data if len(rows) else []):
        texts = column[rows].texts()
        labels = np.where(texts != "", texts, labels)
    for row, label in zip((block.start + rows).tolist(), labels.tolist(), strict=True):
        if label:
            block.rows[row] = Line("row", row, label, role)
