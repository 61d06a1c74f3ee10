"""A column per sample and a row per quantity, as on a lab's certificate or in a BoToVa report."""

import re

import numpy as np

from irased.config import schema
from irased.config.scenarios import CONTENT
from irased.readers.lab import certificate_columns, certificate_header, lines, names, words
from irased.readers.lab.reading import ABOUT_A_SAMPLE, ABOUT_A_VALUE, UNUSED, Batch, Block, Line, Series, Texts
from irased.readers.table.base import Cell, Column, text_of
from irased.readers.table.numbers import decimal_mark, is_blank, is_number
from irased.readers.table.units import is_per_litre, parse_unit, split_header

NAME_COLUMNS = 12  # the names of the quantities stand within these


def _weights(block: Block) -> list[float]:
    labels = [list(texts.values()) for texts in block.table.head_texts[:NAME_COLUMNS]]
    # Under the header `soil`, `klei` is an option and not a quantity.
    return [
        0 if j and own and own[0].lower() in schema.GROUPS else lines.weight(block, own) for j, own in enumerate(labels)
    ]


def fit(block: Block) -> float:
    """The most quantities named in one column."""
    weights = _weights(block)
    return max((weight for j, weight in enumerate(weights) if weight and not _has_sites(block, j)), default=0)


def _has_sites(block: Block, column: int) -> bool:
    """Under a header whose other cells all name substances, `CO` and `Mo` are sites."""
    rows = [row for row in block.table.head[:60] if row[column] and any(row[column + 1 :])]
    if not rows or names.header(rows[0][column])[0] or words.is_a("parameter", rows[0][column]):
        return False
    is_header = all(names.header(cell)[0] for cell in rows[0][column + 1 :] if cell)
    return is_header and not any(names.header(row[column])[0] in (names.ORGANIC_MATTER, names.CLAY) for row in rows)


def plan(block: Block, decimal: str | None) -> None:
    texts = [[text_of(cell) for cell in row] for row in block.table.rows()]
    weights = _weights(block)
    left = block.stated.column_with("parameter", texts[:60])
    left = weights.index(max(weights)) if left is None else left
    block.rows = {i: _describe(block, i, row, left) for i, row in enumerate(texts) if any(row)}
    lines.doubt_abbreviations(list(block.rows.values()))
    # A heading like `Sediment` has no cells beside it.
    known = [
        i for i, line in block.rows.items() if lines.takes_numbers(line) or (line.key and any(texts[i][left + 1 :]))
    ]
    if not known:
        return
    block.restarts = _restarts(block, texts, left, known)
    if block.restarts:
        return
    block.start, block.header_row = known[0], known[0] - 1
    certificate_columns.sort(block, texts, left, known)
    samples = [line.index for line in block.having("sample")]
    block.has_values = any(is_number(texts[i][j]) for i in known for j in samples)
    if not samples:
        return
    certificate_columns.pair(block, texts)
    certificate_header.read(block, texts)
    _sort_rows(block, texts, left)
    cells = (_across(block, line, samples) for line in block.rows.values() if lines.takes_numbers(line))
    block.mark = f"{decimal}!" if decimal else decimal_mark(block.table, cells)


def _describe(block: Block, index: int, row: list[str], left: int) -> Line:
    """A CAS number beside an unknown name settles it."""
    before = [cell for cell in row[:left] if cell]
    label = row[left] or next((cell for cell in before if names.header(cell)[0]), before[0] if before else "")
    if not label and lines.role_of(first := next(filter(None, row))) == "routine":
        label = first
    line = lines.describe(block, "row", index, label)
    if line.role == "unknown" and not line.stated:
        names.refuse_misspelt_key(label, block.table.where(index, left))
        numbers = {names.by_cas(cell) for cell in row[:NAME_COLUMNS] if re.fullmatch(r"\d+-\d\d-\d", cell)} - {None}
        if len(numbers) == 1 and not re.search("oli|oil|tota|som|sum", label.lower()):
            line.role, line.key = "quantity", str(numbers.pop())
    return line


def _restarts(block: Block, texts: Texts, left: int, known: list[int]) -> list[int]:
    """The rows at which a further header begins. The names of other samples stand in it."""

    def could_name(i: int) -> bool:
        """Names are text or whole numbers, and have no unit."""
        cells = texts[i][left + 1 :]
        is_measured = any(parse_unit(cell) or (is_number(cell) and not cell.isdigit()) for cell in cells)
        return any(cells) and not is_measured and not block.rows[i].unit

    first_labels = {words.fold(block.rows[i].label) for i in block.rows if i < known[0] and could_name(i)}
    is_labelled = any(line.role == "sample" for i, line in block.rows.items() if i < known[0])

    def is_header(i: int) -> bool:
        line, cells = block.rows[i], [cell for cell in texts[i][left + 1 :] if not is_blank(cell)]
        own = [cell for cell in cells if not parse_unit(cell) and lines.role_of(cell) in ("unknown", "sample")]
        if not own or (line.stated and line.role != "sample"):
            return False
        if line.role in ("sample", "lab_id") and not words.is_a("detail", line.label):
            return True
        if line.role == "sample":  # under a header `Monster`, a row `Locatie` only says more
            return not is_labelled or words.fold(line.label) in first_labels or i - 1 not in block.rows or line.stated
        if line.role != "routine" and any(lines.role_of(cell) == "sample" for cell in own):
            return True
        is_text, after_gap = not any(map(is_number, own)), i - 1 not in block.rows
        is_repeated = words.fold(line.label) in first_labels and line.role not in ("routine", *ABOUT_A_SAMPLE)
        if is_repeated and could_name(i) and (is_text or after_gap or line.label):
            return True
        return is_text and after_gap and line.role == "unknown" and len(set(own)) == len(own) > 1

    found = []
    for above, below in zip(known, known[1:], strict=False):
        first = next((i for i in range(above + 1, below) if i in block.rows and is_header(i)), None)
        if first is None:
            continue
        while first - 1 > above and first - 1 in block.rows:
            has_numbers = any(map(is_number, texts[first - 1][left + 1 :]))
            if has_numbers and words.fold(block.rows[first - 1].label) not in first_labels:
                break
            first -= 1
        found.append(first)
    return found


def _sort_rows(block: Block, texts: Texts, left: int) -> None:
    """The rows that are no quantity, and the units that headings give to the rows under them."""
    samples = [line.index for line in block.having("sample")]
    has_unit_column = bool(block.having("unit"))
    heading: Line | None = None
    group = None
    for i, line in block.rows.items():
        cells = [texts[i][j] for j in samples if not is_blank(texts[i][j])]
        if line.stated and line.role != "quantity":
            continue
        if line.role == "quantity" and i >= block.start:
            substance = names.substance(line.key)
            if heading and substance and not line.stated and (role := _under(heading, block.start)):
                line.role, line.key = role, ""
                continue
            if heading and heading.unit and substance and not line.unit and not has_unit_column:
                group = group or substance.group
                # Where a heading ends cannot be seen, so it does not reach into another group of substances.
                if group == substance.group or parse_unit(heading.unit) == parse_unit("mg/kg"):
                    line.unit, line.unit_from = heading.unit, block.table.address(heading.index, left)
                    heading.role = "section"
        elif cells and all(map(parse_unit, cells)):
            line.role, heading = "unit", None
        elif not cells and line.role != "sample":
            if not any(texts[i][j] for j in samples) and (
                line.role in ("unknown", "quantity", "standardised") or line.unit
            ):
                heading, group = line if line.role != "routine" else heading, None
            line.unit = split_header(line.label)[1] or (line.label if parse_unit(line.label) else "")
            line.role, line.key = "title" if line.role != "header" else line.role, ""
        elif not line.stated and cells and all(lines.role_of(cell) == "value" for cell in cells):
            line.role = "header"
        elif line.role not in (*UNUSED, *ABOUT_A_SAMPLE, "ph", "header"):
            line.role = "header" if all(lines.role_of(cell) != "unknown" for cell in cells) else "unknown"
        elif line.role == "sample" and i >= block.start:
            line.role = "unknown"


def _under(heading: Line, start: int) -> str:
    """The role of the rows under a heading that shows them to be no measured contents."""
    if words.no_sample(heading.label) == "standardised" and heading.index > start:
        return "standardised"
    return "leached" if set(words.tokens(heading.label)) & words.folded("leaching").keys() else ""


def _across(block: Block, line: Line, places: list[int] | list[int | None], row: int | None = None) -> Column:
    index = line.index if row is None else row
    source = block.table.rows()[index]
    cells: list[Cell] = ["" if j is None else source[j] for j in places]
    first = next((j for j in places if j is not None), 0)
    column = Column.of(cells, lambda k: block.table.where(index, places[k] or first, line.label))
    return column.respelt(block.stated.values) if line.role == "quantity" else column


def take(block: Block) -> Batch:
    samples = block.having("sample")
    places = [line.index for line in samples]
    owners, columns = np.arange(len(places)), np.array(places, int)
    beside: dict[str, list[int | None]] = {}
    for role in ABOUT_A_VALUE:
        if own := {line.of: line.index for line in block.having(role)}:
            beside[role] = [own.get(j, own.get(None)) for j in places]
    unit_columns = beside.pop("unit", None)

    series, unit_row, group = [], None, None
    for i, line in block.rows.items():
        if line.role == "unit":
            unit_row, group = i, None
        if line.role not in ("quantity", "ph"):
            continue
        one = Series(line, owners, _across(block, line, places), np.broadcast_to(i, len(places)), columns)
        one.codes = [
            ("sign" if role == "limit_sign" else role, _across(block, line, own)) for role, own in beside.items()
        ]
        if unit_columns:
            one.units = _across(block, line, unit_columns)
        has_unit = line.unit or (one.units is not None and one.units.filled().any())
        if unit_row is not None and line.key.startswith(CONTENT) and not has_unit:
            own_group = getattr(names.substance(line.key), "group", None)
            group = group or own_group
            is_heading = block.rows[unit_row].label and lines.role_of(block.rows[unit_row].label) == "unknown"
            if own_group == group or not is_heading:
                one.units = _across(block, line, places, unit_row)
        series.append(one)
    texts = [[text_of(cell) for cell in row] for row in block.table.rows()]
    about = certificate_header.about(block, texts)
    wet = np.zeros(len(places), bool)
    for i, line in block.rows.items():
        if line.role == "unknown" and any(map(is_per_litre, [line.unit, *texts[i]])):
            wet |= [is_number(texts[i][j]) for j in places]
    return Batch(np.array([line.name for line in samples], object), about, series, owners, columns, wet=wet)
