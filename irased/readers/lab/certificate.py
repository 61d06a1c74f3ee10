"""A column per sample and a row per quantity, as on a lab's certificate or in a BoToVa report."""

import re

import numpy as np

from irased.config import schema
from irased.config.scenarios import CONTENT
from irased.errors import InputError
from irased.readers.lab import certificate_header, lines, names, words
from irased.readers.lab.reading import ABOUT_A_SAMPLE, ABOUT_A_VALUE, UNUSED, Batch, Block, Line, Series
from irased.readers.table.base import Cell, Column, text_of
from irased.readers.table.numbers import decimal_mark, is_blank, is_number
from irased.readers.table.units import parse_unit, split_header

NAME_COLUMNS = 12  # the names of the quantities stand within these
Texts = list[list[str]]


def _weights(block: Block) -> list[float]:
    columns = range(min(block.table.width, NAME_COLUMNS))
    labels = [[row[j] for row in block.table.head if row[j]] for j in columns]
    # Under the header `soil`, `klei` is an option and not a quantity.
    return [
        0 if j and own and own[0].lower() in schema.GROUPS else lines.weight(block, own) for j, own in enumerate(labels)
    ]


def fit(block: Block) -> float:
    """The most quantities named in one column."""
    return max(_weights(block), default=0)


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
    _sort_columns(block, texts, left, known)
    samples = [line.index for line in block.having("sample")]
    block.has_values = any(is_number(texts[i][j]) for i in known for j in samples)
    if not samples:
        return
    _pair_columns(block, texts)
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

    def is_header(i: int) -> bool:
        line, cells = block.rows[i], [cell for cell in texts[i][left + 1 :] if not is_blank(cell)]
        own = [cell for cell in cells if not parse_unit(cell) and lines.role_of(cell) in ("unknown", "sample")]
        if not own or (line.stated and line.role != "sample"):
            return False
        if line.role in ("sample", "lab_id") or any(lines.role_of(cell) == "sample" for cell in own):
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


def _title_rows(block: Block, texts: Texts, left: int) -> list[int]:
    """The header rows that can say what a column is. A verdict like `Wonen` over a sample does not."""

    def is_routine(i: int) -> bool:
        j = next(j for j, cell in enumerate(texts[i]) if cell)
        return lines.role_of(texts[i][j]) == "routine" and (j <= left or i < block.header_row)

    rows = [i for i in block.rows if i < block.start and block.rows[i].role not in ABOUT_A_SAMPLE[3:]]
    # Organic matter and clay may stand above the row that parts measured from standardised values.
    lower = [
        i
        for i, line in block.rows.items()
        if i > block.start
        and line.role != "quantity"
        and {"value", "standardised"} <= set(map(lines.role_of, texts[i]))
    ]
    return ([i for i in rows if not is_routine(i)] or rows[-1:]) + lower[:1]


def _sort_columns(block: Block, texts: Texts, left: int, known: list[int]) -> None:
    title_rows, body, measured = _title_rows(block, texts, left), texts[block.start :], set()
    has_short_words = any(cell in words.spelt("short_standardised") for i in title_rows for cell in texts[i])
    for j in range(block.table.width):
        cells, titles = [texts[i][j] for i in known if texts[i][j]], [texts[i][j] for i in title_rows if texts[i][j]]
        roles = [_role_of_title(title, has_short_words) for title in titles]
        line = block.columns[j] = Line("column", j, titles[-1] if titles else "")
        has_numbers = any(is_number(row[j]) for row in body)
        if j == left:
            line.role = "parameter"
        elif lines.holds_signs(cells) or ("limit_sign" in roles and not has_numbers):
            line.role = "limit_sign"
        elif lines.holds_units(cells or (row[j] for row in body)) or ("unit" in roles and not has_numbers):
            line.role = "unit"
        elif not any(row[j] for row in body):
            line.role = "empty"
        elif passed := [role for role in roles if role in ("standardised", "norm", "limit", "quality")]:
            line.role, line.label = passed[-1], titles[roles.index(passed[-1])]
        elif "value" in roles:
            line.role = "sample"
            measured.add(j)
        elif roles and roles[-1] in ("routine", "cas", "parameter", "parameter_code"):
            line.role = (
                "unknown"
                if j > left and sum(map(is_number, cells)) > len(cells) / 2 and roles[-1] == "routine"
                else "routine"
            )
        elif j < left and not has_numbers:
            line.role = "routine"
        elif j > left and (has_numbers or (titles and all(map(is_blank, cells)))):
            line.role = "sample"
        elif lines.weight(block, cells) >= 1:
            _refuse_second_table(block, line, texts, known)
            line.role = "routine"

    for line in block.having("sample"):
        if measured and line.index not in measured:
            line.role = "unknown"
    _sort_letters(block, texts, known)
    for j, line in block.columns.items():
        titles = [row[j] for row in texts[: block.start] if row[j]]
        block.stated.apply(line, block.place(line), *titles)


def _role_of_title(title: str, has_short_words: bool) -> str:
    """`AR` could be a sample, but beside `BT` it is the measured result."""
    if has_short_words and title in (*words.spelt("short_value"), *words.spelt("short_standardised")):
        return "value" if title in words.spelt("short_value") else "standardised"
    return lines.role_of(title)


def _sort_letters(block: Block, texts: Texts, known: list[int]) -> None:
    """`S`, `T` and `I` head norms, or samples. Norms stand together, have no "<", and hold for standard soil."""
    labels = {line.label for line in block.columns.values()}
    standard_soil = {names.ORGANIC_MATTER: "10", names.CLAY: "25"}

    def could_be_norm(line: Line) -> bool:
        cells = [(standard_soil.get(block.rows[i].key), texts[i][line.index]) for i in known]
        return not any(
            x.startswith("<") or (soil and is_number(x) and re.split("[.,]", x)[0] != soil) for soil, x in cells
        )

    letters = [
        x for x in block.having("sample", "unknown") if x.label in words.spelt("norm_letter") and could_be_norm(x)
    ]
    together = {line.index for line in (*block.having("norm"), *letters)}
    if "II" not in labels and (block.having("norm") or len(letters) > 1):
        for line in letters:
            if together & {line.index - 1, line.index + 1} and block.having("sample") != [line]:
                line.role = "norm"


def _refuse_second_table(block: Block, line: Line, texts: Texts, known: list[int]) -> None:
    differs = any(names.header(texts[i][line.index])[0] not in (None, block.rows[i].key) for i in known)
    if differs and block.having("sample") and not block.stated.role_of(block.place(line)):
        raise InputError(
            f"{block.table.where(block.start, line.index)}: a second table seems to begin here, beside the first. "
            "Put it below the first, or on a sheet of its own."
        )


def _pair_columns(block: Block, texts: Texts) -> None:
    """The sample that each column of signs, units or codes belongs to."""
    lines.follow_stated_links(block)
    values = {line.index for line in block.having("sample", "standardised", "norm", "limit", "unknown", "unused")}
    samples = {line.index for line in block.having("sample")}
    by_title = {line.label: line.index for line in block.having("sample")}
    # A column of signs is empty where nothing is below its limit, and still shows on which side they stand.
    spare = {line.index for line in block.having("limit_sign", "empty")}
    before, after = (all(j + step in spare for j in samples) for step in (-1, 1))
    signs = [line.index for line in block.having("limit_sign")]
    for line in block.having("limit_sign", "quality", "processing"):
        if line.of is not None:
            continue
        if (subject := lines.companion_of(line.label)[1]) in by_title and subject:
            line.of = by_title[subject]
        elif line.role != "limit_sign":
            line.of = max((j for j in samples if j < line.index), default=min(samples))
        elif not any(row[line.index] for row in texts[block.start :]):
            line.of = line.index + (1 if before or line.index - 1 not in samples else -1)
        else:
            usual = 1 if before else -1 if after else None if words.fold(line.label) else 1
            line.of = lines.side(block, line, signs, values, usual)
            line.by_custom &= not (before or after)

    # Each sample has its own unit column, after or before its values, or all share one.
    units = [line for line in block.having("unit") if line.of is None]
    if len(units) > 1:
        anchors = {j: j for j in values} | {line.index: line.of for line in block.having("limit_sign")}
        step = next((step for step in (-1, 1) if all(line.index + step in anchors for line in units)), None)
        if step is None:
            where = block.table.where(block.start, units[1].index)
            raise InputError(
                f"{where}: it is unclear to which sample these units belong. Say so with `of` in a mapping."
            )
        for line in units:
            line.of = anchors[line.index + step]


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
            if heading and heading.unit and substance and not line.unit and not has_unit_column:
                group = group or substance.group
                # Where a heading ends cannot be seen, so it does not reach into another group of substances.
                if group == substance.group or parse_unit(heading.unit) == parse_unit("mg/kg"):
                    line.unit, line.unit_from = heading.unit, block.table.address(heading.index, left)
                    heading.role = "section"
        elif cells and all(map(parse_unit, cells)):
            line.role, heading = "unit", None
        elif not cells and line.role != "sample":
            if not any(texts[i][j] for j in samples) and (line.role in ("unknown", "quantity") or line.unit):
                heading, group = line if line.role != "routine" else heading, None
            line.unit = split_header(line.label)[1] or (line.label if parse_unit(line.label) else "")
            line.role, line.key = "title" if line.role != "header" else line.role, ""
        elif not line.stated and cells and all(lines.role_of(cell) == "value" for cell in cells):
            line.role = "header"
        elif line.role not in (*UNUSED, *ABOUT_A_SAMPLE, "ph", "header"):
            line.role = "header" if all(lines.role_of(cell) != "unknown" for cell in cells) else "unknown"
        elif line.role == "sample" and i >= block.start:
            line.role = "unknown"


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
    return Batch(np.array([line.name for line in samples], object), about, series, owners, columns)
