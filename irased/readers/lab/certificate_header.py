"""The rows above a certificate's values: the samples' names, lab numbers, dates and matrices."""

import collections
import re

from irased.errors import InputError
from irased.readers.lab import lines, words
from irased.readers.lab.reading import ABOUT_A_SAMPLE, Block, Line, Texts
from irased.readers.table.base import Column, letters
from irased.readers.table.numbers import is_number
from irased.readers.table.units import parse_unit


def _spans(block: Block) -> dict[int, list[int]]:
    """Each sample's columns. Its name may stand over any of them: over its signs, or its standardised values."""
    samples = [line.index for line in block.having("sample")]
    spans = {j: [j] for j in samples}
    for line in block.having("limit_sign", "unit", "quality"):
        if line.of in spans:
            spans[line.of].append(line.index)
    standardised = [line.index for line in block.having("standardised")]
    step = -1 if standardised and standardised[0] < samples[0] else 1
    for j in samples:
        neighbour = block.columns.get(j + step)
        if neighbour and neighbour.role == "standardised":
            spans[j].append(neighbour.index)
    if len(samples) > 1 and all(getattr(block.columns.get(j - 1), "role", "") == "empty" for j in samples):
        for j in samples:
            spans[j].append(j - 1)
    return spans


def _cells(block: Block, row: list[str], spans: dict[int, list[int]]) -> list[str]:
    """What a header row says of each sample."""
    if len(spans) == 1:  # it may stand anywhere, after its label
        filled = [cell for cell in row if cell]
        own = row[next(iter(spans))]
        if len(filled) == 2 and lines.role_of(filled[0]) in ABOUT_A_SAMPLE and own in ("", filled[0]):
            return [filled[1]]
    found = []
    for j, span in spans.items():
        own = "" if words.fold(row[j]) in ("monster", "sample") else row[j]
        others = (row[k] for k in span[1:] if row[k] and lines.role_of(row[k]) == "unknown" and not parse_unit(row[k]))
        found.append(own or next(others, ""))
    return found


def _could_name(cells: list[str]) -> bool:
    def is_something_else(cell: str) -> bool:
        is_word = lines.role_of(cell) in ("value", "routine", "unit", "limit_sign")
        return is_word or bool(parse_unit(cell) or re.match(r"\d+[-/]\d+[-/]\d+", cell))

    return not any(map(is_something_else, cells)) and not set(map(str.upper, cells)) <= set(words.spelt("short_value"))


def _are_matrices(cells: list[str]) -> bool:
    """`G.W.` is a measured value (gemeten waarde), and no groundwater."""
    return bool(cells) and all(
        words.sure_matrix(x) != "open" and x.upper() not in words.spelt("short_value") for x in cells
    )


def read(block: Block, texts: Texts) -> None:
    """Give each header row its role, and each sample its name."""
    spans, samples = _spans(block), block.having("sample")
    header = [line for i, line in block.rows.items() if i < block.start or (line.stated and line.role == "sample")]
    cells = {line.index: _cells(block, texts[line.index], spans) for line in header}
    for line in header:  # the label may stand in another column than the names of the quantities do
        labels = [cell for cell in texts[line.index][: samples[0].index] if lines.role_of(cell) in ABOUT_A_SAMPLE]
        if line.role not in ABOUT_A_SAMPLE and not line.stated and labels:
            line.role, line.label = lines.role_of(labels[0]), labels[0]
        if line.role in ABOUT_A_SAMPLE and all(lines.role_of(cell) == "value" for cell in cells[line.index] if cell):
            line.role = "header"

    def has_unit(line: Line) -> bool:
        return bool(line.unit) or any(map(parse_unit, texts[line.index]))

    labelled = [line for line in header if line.role == "sample"]
    if any(all(cells[line.index]) for line in labelled):
        for line in labelled:
            line.role = (
                "sample" if all(cells[line.index]) else "detail" if words.is_a("detail", line.label) else "title"
            )
    chosen = lines.choose_name([line for line in labelled if line.role == "sample"])
    free = [
        line
        for line in header
        if line.role not in ABOUT_A_SAMPLE
        and not line.stated
        and all(cells[line.index])
        and _could_name(cells[line.index])
    ]
    numbers = [
        line
        for line in free
        if all(map(str.isdigit, cells[line.index]))
        and len(set(cells[line.index])) == len(samples)
        and not has_unit(line)
    ]
    if chosen is None:
        textual = [line for line in free if not all(map(is_number, cells[line.index]))]
        textual = [line for line in textual if not _are_matrices(cells[line.index])]
        unique = [line for line in textual if len(set(cells[line.index])) == len(samples)]
        numbered = [line for line in header if line.role == "lab_id" and all(cells[line.index])]
        plain = [line for line in free if not has_unit(line) and len(set(cells[line.index])) == len(samples)]
        chosen = next(iter([*unique, *numbers, *numbered, *textual, *plain]), None)
    if chosen:
        chosen.role = "sample"
    if chosen and not any(line.role == "lab_id" for line in header):
        for line in numbers:
            is_near = line.index < chosen.index or (line.index < chosen.index + 3 and not line.label)
            if line is not chosen and is_near and min(map(len, cells[line.index])) > 2:
                line.role = "lab_id"
                break

    for line in header:
        if line.role in ABOUT_A_SAMPLE or line.stated:
            continue
        own = [cell for cell in cells[line.index] if cell]
        if _are_matrices(own):
            line.role = "sample_type"
        elif own and all(lines.role_of(cell) == "value" for cell in own):
            line.role = "header"
        elif line.role == "unknown" and not has_unit(line) and chosen and line.index < chosen.index:
            line.role = "title" if own else "unknown"
    # Samples without names go by what else tells them apart, as their dates or depths.
    apart = (line for line in header if line.role in ABOUT_A_SAMPLE and line.role not in ("latitude", "longitude"))
    chosen = chosen or next((x for x in apart if len(set(cells[x.index]) - {""}) == len(samples) > 1), None)
    _name(block, cells[chosen.index] if chosen else None, cells)


def _name(block: Block, given: list[str] | None, cells: dict[int, list[str]]) -> None:
    samples = block.having("sample")
    is_partly_named = any(
        any(own) and not all(own) and _could_name([cell for cell in own if cell]) and block.rows[i].role != "routine"
        for i, own in cells.items()
        if i == block.header_row
    )
    for place, line in enumerate(samples):
        line.name = line.name or (given[place] if given else "")
        if not line.name and given is None and is_partly_named:
            line.name = cells[block.header_row][place]
        elif not line.name and given is None:
            first = f", row {block.table.offset + 1}" if block.table.offset else ""
            line.name = block.source + first + (f", column {letters(line.index)}" if len(samples) > 1 else "")
        if not line.name:
            raise InputError(
                f"{block.table.where(block.start, line.index)}: this column has values, but no sample name above it."
            )
    repeated = collections.Counter(line.label for line in samples)
    for line in samples:
        line.label = line.name if repeated[line.label] > 1 or not line.label else line.label


def about(block: Block, texts: Texts) -> list[tuple[Line, Column]]:
    spans, places = _spans(block), [line.index for line in block.having("sample")]

    def column(line: Line) -> Column:
        cells = _cells(block, texts[line.index], spans)
        return Column.of(cells, lambda k: block.table.where(line.index, places[k], line.label))

    return [(line, column(line)) for line in block.rows.values() if line.role in ABOUT_A_SAMPLE]
