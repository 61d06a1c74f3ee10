"""A row per value, as in IM Metingen, the Waterkwaliteitsportaal and ICES."""

import collections
import dataclasses
import math

import numpy as np

from irased.arrays import Array
from irased.errors import InputError
from irased.readers.lab import by_content, downward, lines, no_samples, parameters, words
from irased.readers.lab.reading import (
    ABOUT_A_QUANTITY,
    ABOUT_A_SAMPLE,
    ABOUT_A_VALUE,
    PLACES,
    UNUSED,
    USED,
    Batch,
    Block,
    Line,
    Series,
)
from irased.readers.table.base import Column, letters
from irased.readers.table.numbers import is_blank, is_number
from irased.readers.table.plain import refuse_headless
from irased.readers.table.units import is_per_litre, parse_unit, split_header

_ONE_EACH = (*ABOUT_A_QUANTITY, "value", "value_text", "unit")


def _roles(block: Block, row: list[str]) -> list[str]:
    return [block.stated.role_of(label) or lines.role_of(label) for label in row[:500]]


def _header_row(block: Block) -> int | None:
    for i, row in enumerate(block.table.head[: downward.TITLE_ROWS]):
        if sum(bool(cell) and not is_number(cell) for cell in row[:500]) < 2:
            continue
        roles = _roles(block, row)
        if not {"value", "value_text"} & set(roles) or not set(roles) & set(parameters.NAMING):
            continue
        # On a certificate, `Resultaat` stands over each sample, and `Monster` over or before their names.
        repeated = len({words.fold(x) for x, role in zip(row, roles, strict=False) if role == "value"}) < roles.count(
            "value"
        )
        if not repeated and {"sample", "measurand", "x", "latitude"} & set(roles):
            return i
    return None


def _parameter_column(block: Block) -> tuple[int, int] | None:
    """The column and first row of quantities that come back for one sample after another, whatever the headers."""
    head = block.table.head
    for j, texts in enumerate(block.table.head_texts[:60]):
        if not lines.weight(block, (text for i, text in texts.items() if i < downward.TITLE_ROWS + 20)):
            continue
        rows = [i for i, text in texts.items() if lines.weight(block, [text]) >= 1]
        labels = [head[i][j] for i in rows]
        if len(rows) > 1 and _has_names_beside(block, rows, j):
            return j, rows[0]
        if len(rows) < 4 or len(set(labels)) > len(rows) * 2 / 3:
            continue
        for k in range(min(block.table.width, 60)):
            groups = collections.Counter(head[i][k] for i in rows)
            is_name = len(groups) > 1 and "" not in groups and not any(map(parse_unit, groups))
            is_name = is_name and all(name.isdigit() or not is_number(name) for name in groups)
            pairs = {(head[i][k], head[i][j]) for i in rows}
            if is_name and len(groups) <= len(rows) / 2 and len(pairs) == len(rows) and _is_one_table(block, rows, k):
                return j, rows[0]
    return None


def _has_names_beside(block: Block, rows: list[int], parameters: int) -> bool:
    """Whether a headed column before the quantities repeats what may be the name of a sample, row after row."""
    head = block.table.head
    above = next(
        (row for row in reversed(head[: rows[0]]) if not any(map(is_number, row)) and all(row[: parameters + 1])), None
    )
    for k in range(parameters if above and lines.weight(block, above) == 0 else 0):
        names_ = [head[i][k] for i in rows]
        could_be = above and lines.role_of(above[k]) in ("unknown", "sample") and all(names_)
        is_repeated = len(set(names_)) <= len(rows) / 2 and not any(map(parse_unit, names_))
        is_other = any(words.is_a("group", name) for name in names_)
        if could_be and is_repeated and not is_other and _is_one_table(block, rows, k):
            return True
    return False


def _is_one_table(block: Block, rows: list[int], column: int) -> bool:
    """Stacked certificates repeat their quantities too, but have headers and gaps between them."""
    between = block.table.head[rows[0] : rows[-1]]
    return all(any(map(is_number, row)) and row[column] for row in between) and not block.table.head[rows[0]][
        column
    ].startswith("<")


def fit(block: Block) -> float:
    """Its headers, or its repeating quantities, leave no doubt."""
    return 0 if _header_row(block) is None and _parameter_column(block) is None else np.inf


def plan(block: Block, decimal: str | None) -> None:
    _read_header(block)
    numeric = [line.index for line in block.having("value", "quantity")]
    downward.read_body(block, numeric, decimal)
    downward.find_restarts(block, [line.index for line in block.having("value")])
    if block.restarts:
        return
    downward.settle_the_rest(block)
    for line in block.having("unknown"):
        if not line.stated and not downward.holds_numbers(block.data[line.index]):
            cells = block.data[line.index].words()
            line.role = "limit_sign" if lines.holds_signs(cells) else "unit" if lines.holds_units(cells) else "unknown"
    by_content.find_roles(block)
    for role in _ONE_EACH:
        _keep_the_best(block, role)
    lines.choose_name(block.having("sample"))
    block.has_values = True
    _require_roles(block)
    if any(labels := [line.label for line in block.columns.values()]):
        refuse_headless(block.data, labels, [line.index for line in block.having("unknown")])
    _sort_rows(block)
    parameters.find(block)


def _read_header(block: Block) -> None:
    head = block.table.head
    row = _header_row(block) if block.stated.header_row is None else block.stated.header_in(block)
    repeating = (
        _parameter_column(block) if row is None or not set(_roles(block, head[row])) & set(parameters.NAMING) else None
    )
    if row is None:
        above = range(min(repeating[1] if repeating else len(head), downward.TITLE_ROWS))
        row = max(above, key=lambda i: sum(bool(x) and not is_number(x) for x in head[i]), default=-1)
    block.header_row, block.start = row, row + 1
    labels = head[row] if row >= 0 else [""] * block.table.width
    block.columns = {j: lines.describe(block, "column", j, label) for j, label in enumerate(labels)}
    lines.doubt_abbreviations(list(block.columns.values()))
    if repeating and not block.having(*parameters.NAMING):
        block.columns[repeating[0]].role = "parameter"
    downward.mark_titles(block)


def _keep_the_best(block: Block, role: str) -> None:
    def rank(line: Line) -> tuple[bool, bool, int]:
        word = words.fold(split_header(line.label)[0])
        return not line.stated, not block.data[line.index].filled().any(), words.folded(role).get(word, 999)

    ranked = sorted(block.having(role), key=rank)
    for line in ranked[1:]:
        best, other = block.data[ranked[0].index], block.data[line.index]
        line.role = "unknown" if other.filled().any() else "empty"
        is_open = role == "unit" and not ranked[0].stated and not words.is_a("unit", ranked[0].label)
        if is_open and (best.texts() != other.texts()).any():
            raise InputError(
                f"{block.table.name}: columns {letters(ranked[0].index)} and {letters(line.index)} both hold "
                "units. Say in a mapping which is that of the values."
            )


def _require_roles(block: Block) -> None:
    named = (
        block.having("sample", *PLACES)
        or "sample" in block.stated.constants
        or not _any_filled(block, *USED, *UNUSED).any()
    )
    present = {
        "the samples": named,
        "the parameters": block.having(*parameters.NAMING),
        "the values": block.having("value", "value_text"),
    }
    if missing := [what for what, found in present.items() if not found]:
        raise InputError(
            f"{block.table.name}, row {block.table.offset + block.start}: this table has a row per value, but "
            f"no column was recognised as that of {' or of '.join(missing)}. Head them sample, parameter and value, "
            "or name them in a mapping."
        )


def _any_filled(block: Block, *roles: str) -> Array:
    filled = np.zeros(len(block.data[0]), bool)
    for line in block.having(*roles):
        filled |= block.data[line.index].filled()
    return filled


def _names(block: Block) -> Array:
    """A row without a station is named by its sample number, and a table without either by its places."""
    if not block.having("sample"):
        parts = [block.data[line.index].texts() for line in block.having(*PLACES)]
        whole = np.full(len(block.data[0]), block.stated.constants.get("sample", ""), object)
        return (
            whole
            if whole.any() or not parts
            else np.array([" ".join(row).strip() for row in zip(*parts, strict=True)], object)
        )
    given = block.data[block.having("sample")[0].index].texts()
    for line in block.having("detail"):
        if words.fold(line.label) == "smpno":
            given = np.where(given == "", block.data[line.index].texts(), given)
    return given


def _sort_rows(block: Block) -> None:
    given, has_value = _names(block), _any_filled(block, "value", "value_text")
    has_value &= ~downward.lone_sentences(block)
    is_data = has_value | (_any_filled(block, *ABOUT_A_QUANTITY) & (given != ""))
    roles = downward.unless_all(block, no_samples.among(given.tolist()), has_value)
    for line in block.having("unknown", "sample_type"):
        said = no_samples.among(block.data[line.index].texts().tolist())
        roles |= {i: role for i, role in said.items() if role == "standardised"}
    other = {i: Line("row", block.start + i, given[i], role) for i, role in roles.items()}
    other |= downward.stated_rows(block, given)
    other = {i: line for i, line in other.items() if line.role in UNUSED}
    downward.mark_rows(block, np.flatnonzero(~is_data), "note")
    block.rows |= {line.index: line for line in other.values()}
    is_data[list(other)] = False
    block.body = np.flatnonzero(is_data)
    if (nameless := given[block.body] == "").any():
        column = block.data[block.having("sample", *PLACES)[0].index]
        raise InputError(f"{column.where(int(block.body[np.argmax(nameless)]))}: this row has no sample name.")


def take(block: Block) -> Batch:
    given = _names(block)[block.body]
    about = [(line, block.body_of(line)) for line in block.having(*ABOUT_A_SAMPLE)]
    owner, first = parameters.groups([column.distinct()[1] for _, column in about], len(given))
    owner_of = np.full(block.start + len(block.data[0]), -1)
    owner_of[block.start + block.body] = owner

    series = []
    for line in block.parameters:
        if line.role in ("quantity", "ph") and line.rows is not None:
            series += _series(block, line, line.rows, owner_of[line.rows])
    # Clay and organic matter may stand in columns of their own, repeated on each row of a sample.
    for line in block.having("quantity", "ph"):
        rows = block.start + block.body
        series.append(Series(line, owner, block.body_of(line), rows, np.broadcast_to(line.index, len(rows))))
    wet = np.zeros(len(first), bool)
    for line in block.having("unit"):
        wet[owner[block.body_of(line).where_text(is_per_litre)]] = True
    about = [(line, column[first]) for line, column in about]
    return Batch(given[first], about, series, owner, block.start + block.body, wet=wet)


def _series(block: Block, line: Line, rows: Array, owners: Array) -> list[Series]:
    """A value comes from the column of numbers, else from that of text, else, if it is not detected, from its limit."""

    def cells(column: Line, rows: Array) -> Column:
        return block.data[column.index][rows - block.start]

    def from_column(series: Series, column: Line) -> Series:
        columns = np.broadcast_to(column.index, len(series.rows))
        return dataclasses.replace(series, cells=cells(column, series.rows), columns=columns)

    codes = [(lines.scheme(x), cells(x, rows)) for x in block.having(*ABOUT_A_VALUE) if x.role != "unit"]
    units = next((cells(other, rows) for other in block.having("unit")), None)
    first, *others = [*block.having("value"), *block.having("value_text")]
    rest = Series(line, owners, cells(first, rows), rows, np.broadcast_to(first.index, len(rows)), units, codes)
    found = []
    for other in others:
        text = from_column(rest, other)
        rest.below = text.cells.where_text(lambda cell: cell.startswith(("<", "≤")))
        is_above = text.cells.where_text(lambda cell: cell.startswith(">"))
        from_text = is_above | (rest.cells.where_text(is_blank) & ~text.cells.where_text(is_blank))
        from_text |= rest.below & text.cells.where_text(is_number) & rest.cells.where_text(lambda cell: cell == "0")
        _refuse_two_numbers(rest[np.flatnonzero(~from_text)], text.cells[np.flatnonzero(~from_text)])
        found.append(text[np.flatnonzero(from_text)])
        rest = rest[np.flatnonzero(~from_text)]
    for other in sorted(block.having("limit"), key=lambda x: words.folded("limit").get(words.fold(x.label), 0)):
        is_missing = rest.cells.where_text(lambda cell: is_blank(cell) or cell == "0")
        limit = from_column(rest, other)
        from_limit = is_missing & _is_below(rest) & limit.cells.where_text(is_number)
        found.append(limit[np.flatnonzero(from_limit)])
        rest = rest[np.flatnonzero(~from_limit)]
    return [rest, *(series for series in found if len(series.rows))]


def _refuse_two_numbers(series: Series, texts: Column) -> None:
    """The numeric and the alphanumeric value may differ by rounding, and no more."""
    if not texts.filled().any():
        return
    for row, pair in enumerate(zip(series.cells.texts().tolist(), texts.texts().tolist(), strict=True)):
        plain = [cell.lstrip("<≤ ").replace(",", ".", 1) for cell in pair]
        if all(cell.replace(".", "", 1).isdecimal() for cell in plain):
            rounding = 10.0 ** -min(len(cell.partition(".")[2]) for cell in plain)
            if not math.isclose(*map(float, plain), rel_tol=0.05, abs_tol=rounding / 2):
                raise InputError(
                    f"{texts.where(row)}: {pair[1]} stands here, but {pair[0]} in the column of numbers. "
                    "Mark the wrong column unused in a mapping."
                )


def _is_below(series: Series) -> Array:
    below = np.zeros(len(series.rows), bool)
    for scheme, column in series.codes:
        texts, codes = column.distinct()
        below |= np.array([words.action(scheme, text) == "below" for text in texts], bool)[codes]
    return below
