"""A row per sample and a column per quantity. The clean form is of this kind."""

import collections
import re

import numpy as np

from irased.arrays import Array
from irased.config import schema
from irased.config.scenarios import CONTENT
from irased.errors import InputError
from irased.readers.lab import downward, lines, names, words
from irased.readers.lab.reading import (
    ABOUT_A_QUANTITY,
    ABOUT_A_SAMPLE,
    ABOUT_A_VALUE,
    PLACES,
    Batch,
    Block,
    Line,
    Series,
)
from irased.readers.table.base import Column
from irased.readers.table.numbers import is_blank, is_number
from irased.readers.table.plain import is_unit_row, refuse_headless
from irased.readers.table.units import parse_unit, split_header

_SUBHEADERS = (*ABOUT_A_VALUE, "value", "standardised", "routine", "limit", "norm")


def _weights(block: Block) -> list[float]:
    """A row with a number behind a name is rather one of a certificate. One that names places counts a little."""
    found = []
    for row in block.table.head[: downward.TITLE_ROWS]:
        row = row[:2000]
        weight = lines.weight(block, row)
        if weight and sum(map(bool, row)) > 1:  # under the header `soil`, `klei` is an option and not a quantity
            weight += len(set(row) & set(schema.VARYING_GROUPS))
        if weight and any(is_number(b) and lines.weight(block, [a]) for a, b in zip(row, row[1:], strict=False)):
            weight /= 2
        roles = set() if weight or any(map(is_number, row)) else set(map(lines.role_of, row))
        found.append(0.1 if "sample" in roles and roles & set(PLACES) else weight)
    return found


def fit(block: Block) -> float:
    """The most quantities named in one row."""
    return max(_weights(block), default=0)


def _header_row(block: Block) -> int:
    """The row that names most quantities, or an earlier one that has numbers under it: that of a first block."""
    head, weights = block.table.head, _weights(block)
    if not any(weights):
        return max(range(len(weights)), key=lambda i: sum(map(bool, head[i])))
    best = weights.index(max(weights))
    for i in range(best):
        known = [j for j, cell in enumerate(head[i][:2000]) if weights[i] >= 1 and lines.weight(block, [cell]) >= 1]
        is_header = known and not any(map(is_number, head[i]))
        if is_header and any(all(is_number(row[j]) for j in known) for row in head[i + 1 : best]):
            return i
    return best


def plan(block: Block, decimal: str | None, named: bool = True) -> None:
    _read_header(block)
    numeric = [line.index for line in block.columns.values() if lines.takes_numbers(line)]
    downward.read_body(block, numeric, decimal)
    downward.find_restarts(block, numeric)
    if block.restarts:
        return
    downward.settle_the_rest(block)
    _find_companions(block)
    if named:
        _find_names(block)
    else:
        for line in block.having(*ABOUT_A_SAMPLE):
            line.role = "unknown"
    quantities = block.having("quantity")
    block.has_values = any(downward.holds_numbers(block.data[line.index]) for line in quantities) or (
        bool(quantities) and not numeric
    )
    block.only_describes = not quantities and bool(block.having("sample") and block.having(*PLACES, "date"))
    if any(labels := [line.label for line in block.columns.values()]) and block.has_values:
        refuse_headless(block.data, labels, [line.index for line in block.having("unknown")])
    _sort_rows(block)


def _read_header(block: Block) -> None:
    """The header, with the rows about it that hold units, codes or further labels."""
    head = block.table.head
    row = block.header_row = _header_row(block) if block.stated.header_row is None else block.stated.header_in(block)
    labels = head[row] if row >= 0 else [""] * block.table.width
    block.columns = {j: lines.describe(block, "column", j, label) for j, label in enumerate(labels)}
    lines.doubt_abbreviations(list(block.columns.values()))
    block.start = row + 1
    known = block.having("quantity")
    if row > 0 and not block.stated.role_of(f"row {block.table.offset + row}"):
        _read_units_above(block, row - 1)
    for i in range(row + 1, min(row + 5, len(head))):
        cells = [head[i][line.index] for line in known]
        says_so = any(words.is_a("unit", cell) for cell in head[i][:3]) and not any(map(is_number, cells))
        if block.stated.role_of(f"row {block.table.offset + i + 1}") not in ("", "unit", "header"):
            break
        if is_unit_row(cells) or (says_so and not _is_second_header(block, i)):
            _read_units(block, i)
        elif any(head[i]) and not _is_second_header(block, i):
            break
        _read_second_header(block, i)
        block.start = i + 1
    for i in range(len(head)):
        if i not in block.rows and block.stated.role_of(f"row {block.table.offset + i + 1}") == "unit":
            _read_units(block, i)
    downward.mark_titles(block)


def _read_units_above(block: Block, row: int) -> None:
    cells = block.table.head[row]
    if is_unit_row([cells[line.index] for line in block.having("quantity")]):
        _read_units(block, row)
        _read_second_header(block, row)
        return
    for line in block.having("quantity"):  # a heading over a group of columns, as `PCB (µg/kg ds)`
        if line.key.startswith(CONTENT) and not line.unit and (unit := split_header(cells[line.index])[1]):
            line.unit, line.unit_from = unit, block.table.address(row, line.index)
            block.rows[row] = Line("row", row, cells[line.index], "section")
    for line in block.columns.values():
        if line.role == "quantity" and not line.stated and words.no_sample(cells[line.index]) == "standardised":
            if sum(map(bool, cells)) > 1:
                line.role = "standardised"
        elif not line.label and lines.role_of(cells[line.index]) in ABOUT_A_SAMPLE:
            block.columns[line.index] = lines.describe(block, "column", line.index, cells[line.index])
            block.rows[row] = Line("row", row, cells[line.index], "header")


def _read_units(block: Block, row: int) -> None:
    block.rows[row] = Line("row", row, "", "unit")
    for line in block.having("quantity"):
        cell = block.table.head[row][line.index]
        if is_blank(cell) or cell == line.label:
            continue
        if line.unit_from == "mapping":
            line.own_unit = cell
            continue
        if parse_unit(line.unit) and parse_unit(line.unit) != parse_unit(cell):
            raise InputError(
                f"{block.table.where(row, line.index, line.label)}: the unit is {cell} here, but "
                f"{line.unit.rstrip(')]')} in the header. Remove the wrong one, or state the unit in a mapping."
            )
        line.unit, line.unit_from = cell, block.table.address(row, line.index)


def _is_second_header(block: Block, row: int) -> bool:
    """A row of codes or CAS numbers, of words like `Teken` and `Waarde`, or of dashes."""
    cells = block.table.head[row]
    under = [(line, cells[line.index]) for line in block.having("quantity") if cells[line.index]]
    if under and all(is_blank(cell) for cell in cells):
        return True
    return bool(under) and all(
        names.header(cell)[0] == line.key or (lines.takes_numbers(line) and lines.role_of(cell) in _SUBHEADERS)
        for line, cell in under
    )


def _read_second_header(block: Block, row: int) -> None:
    cells = block.table.head[row]
    if any(cells):
        block.rows.setdefault(row, Line("row", row, next(filter(None, cells)), "header"))
    for j, line in list(block.columns.items()):
        role = lines.role_of(cells[j]) if cells[j] else ""
        if line.stated or not role:
            continue
        if line.role == "quantity" and role in _SUBHEADERS and role != "value":
            line.role, line.label = role, f"{line.label} {cells[j]}"
        elif not line.label and role == "value" and j and block.columns[j - 1].key:
            # `Cd` stands over the first of its columns, `Teken` and `Waarde`.
            left = block.columns[j - 1]
            line.role, line.key, line.unit, line.label = "quantity", left.key, left.unit, names.short(left.key)
        elif not line.label and not parse_unit(cells[j]):
            block.columns[j] = lines.describe(block, "column", j, cells[j])


def _find_companions(block: Block) -> None:
    """Columns of signs, units and codes, and the column that each belongs to."""
    lines.follow_stated_links(block)
    subjects = {}
    for j, line in block.columns.items():
        role, subject = lines.companion_of(line.label)
        subjects[j] = subject or line.label
        if line.stated or line.role in ABOUT_A_SAMPLE:
            continue
        if line.role in (*ABOUT_A_QUANTITY, "value", "value_text"):
            line.role = "unknown"
        column = block.data[j]
        has_numbers = downward.holds_numbers(column) and lines.scheme(line) != "censored"
        if not has_numbers and lines.holds_signs(column.words()):
            role = "limit_sign"
        elif not has_numbers and line.role != "quantity" and lines.holds_units(column.words()):
            role = "unit"
        elif (has_numbers and role != "quality") or (line.role == "quantity" and role != "limit_sign"):
            role = ""
        if line.role in ("limit_sign", "unit") and has_numbers:
            line.role = "unknown"
        line.role = role or line.role

    # A column that is not recognised has its signs too, and they must not go to its neighbour.
    values = {line.index for line in block.having("quantity", "ph")} | {
        line.index
        for line in block.having("unknown", "ambiguous", "standardised", "routine", "unused")
        if downward.holds_numbers(block.data[line.index])
    }
    by_subject, siblings = collections.defaultdict(list), collections.defaultdict(list)
    for j in sorted(values):
        by_subject[block.columns[j].key or words.fold(split_header(block.columns[j].label)[0])].append(j)
    for line in block.having(*ABOUT_A_VALUE):
        siblings[line.role, line.label].append(line.index)
    for line in block.having(*ABOUT_A_VALUE):
        subject = subjects.get(line.index, "")
        named = by_subject.get(line.key or names.header(subject)[0] or words.fold(subject) or "none")
        named = named or [
            j for j in (line.index - 1, line.index + 1) if j in values and _names_it(line, block.columns[j])
        ]
        if line.of is None and named:
            line.of = min(named, key=lambda j: abs(j - line.index))
        elif line.of is None and not _holds_for_all(block, line):
            if line.role != "unit" and not downward.holds_anything(block.data[line.index]):
                line.role = "empty"
                continue
            line.of = lines.side(block, line, siblings[line.role, line.label], values, _usual_side(block, line))


def _names_it(line: Line, values: Line) -> bool:
    """As `Hg_code` names `Hg (mg/kg)`."""
    own, name = words.tokens(line.label), words.tokens(split_header(values.label)[0])
    return bool(name) and name in (own[: len(name)], own[-len(name) :])


def _usual_side(block: Block, line: Line) -> int | None:
    """A bare "<" reads as part of the number after it. Under a header, between two contents, it may be of either."""
    if line.role != "limit_sign":
        return -1
    left = block.columns.get(line.index - 1)
    return 1 if not words.fold(line.label) or (left and left.key in (names.ORGANIC_MATTER, names.CLAY)) else None


def _holds_for_all(block: Block, line: Line) -> bool:
    """A lone column of units or codes holds for all contents in its row, unless it is a content's own."""
    if line.role == "limit_sign" or len(block.having(line.role)) > 1:
        return False
    left = block.columns.get(line.index - 1)
    return line.stated or words.is_a(line.role, line.label) or not (left and left.key.startswith(CONTENT))


def _find_names(block: Block) -> None:
    candidates = block.having("sample")
    for first, second in zip(candidates, candidates[1:], strict=False):
        if first.label == second.label and (block.data[first.index].texts() != block.data[second.index].texts()).any():
            raise InputError(
                f"{block.table.where(block.header_row, second.index, second.label)}: a second table seems to begin "
                "here, beside the first. Put it below the first, or on a sheet of its own."
            )
    if lines.choose_name(candidates):
        return
    first_known = min((line.index for line in block.having("quantity")), default=0)
    for line in block.having("unknown", "lab_id", "detail", "routine"):
        if line.index < first_known and not line.stated and not line.unit and _could_name(block, line):
            line.role = "sample"
            return


def _could_name(block: Block, line: Line) -> bool:
    """Under a header that does not say so, names must differ, and be no measurements."""
    column = block.data[line.index]
    texts = column.texts()[column.filled()].tolist()
    if line.role == "routine" and words.fold(line.label) not in ("code", "nr"):
        return False
    is_measured = all(map(is_number, texts)) and not all(re.fullmatch(r"\d+(\.\d\d?)?", text) for text in texts)
    return bool(texts) and len(set(texts)) == len(texts) and not is_measured


def _names(block: Block) -> Array:
    if named := block.having("sample"):
        return block.data[named[0].index].texts()
    first = block.table.offset + block.start + 1
    return np.array([f"row {first + i}" for i in range(len(block.data[0]))], object)


def _sort_rows(block: Block) -> None:
    """Which rows are samples, and what the others are."""
    named, given = block.having("sample"), _names(block)
    has_values = np.zeros(len(given), bool)
    for line in block.having(*PLACES, "date") if block.only_describes else block.having("quantity"):
        has_values |= block.data[line.index].filled()
    has_values &= ~downward.lone_sentences(block)
    is_sample = has_values | ((given != "") & bool(named))
    is_sample[[i - block.start for i in block.rows if i >= block.start]] = False

    stated = downward.stated_rows(block, given)
    last = np.flatnonzero(has_values).max(initial=-1)
    for i in np.flatnonzero(is_sample & ~has_values).tolist():
        is_below = i > last and (not is_sample[i - 1] or re.search(r"\s.*\s|:|^\W+$", given[i][:300]))
        if (given[i].startswith("#") or is_below) and i not in stated:
            stated[i] = Line("row", block.start + i, given[i], "note")
    for i, role in _no_samples(block, given).items():
        stated.setdefault(i, Line("row", block.start + i, given[i], role))
    for i, line in stated.items():
        is_sample[i] = line.role == "sample"
        if not is_sample[i]:
            block.rows[line.index] = line
    rest = [i for i in np.flatnonzero(~is_sample).tolist() if block.start + i not in block.rows]
    downward.mark_rows(block, np.array(rest, int), "note")
    block.body = np.flatnonzero(is_sample)

    for i in block.body[given[block.body] == ""].tolist():
        row = np.array([i])
        if any(downward.holds_anything(block.data[line.index][row]) for line in block.having("quantity")):
            raise InputError(f"{block.data[named[0].index].where(i)}: this row has values, but no sample name.")
        downward.mark_rows(block, row, "title")
    block.body = block.body[given[block.body] != ""]


def _no_samples(block: Block, given: Array) -> dict[int, str]:
    """Rows of norms, statistics or standardised values, by their name or by a word in a column beside it."""
    found = words.no_samples(given.tolist())
    for line in block.having("unknown", "sample_type", "detail", "lab_id", "routine"):
        column = block.data[line.index]
        is_unnamed = given == "" if block.having("sample") else np.full(len(given), line.index == 0)
        if line.role == "routine" and not is_unnamed.any():
            continue
        for i in np.flatnonzero(column.where_text(lambda text: not is_number(text) and words.no_sample(text))).tolist():
            role = words.no_sample(str(column[np.array([i])].texts()[0]))
            if role == "standardised" or is_unnamed[i]:
                found[i] = role
    if "norm" in found.values() and "II" not in given:
        is_short = any(words.fold(given[i]) in ("aw", "wo", "ind") for i in found)
        found |= {i: "norm" for i, name in enumerate(given.tolist()) if is_short and name in words.spelt("norm_letter")}
    return found


def take(block: Block) -> Batch:
    owners, rows = np.arange(len(block.body)), block.start + block.body
    companions = collections.defaultdict(list)
    for line in block.having(*ABOUT_A_VALUE):
        companions[line.of].append(line)
    series = []
    for line in block.having("quantity", "ph"):
        one = Series(line, owners, block.body_of(line), rows, np.broadcast_to(line.index, len(rows)))
        shared = companions[None] if line.key.startswith(CONTENT) else []
        for other in [*shared, *companions[line.index]]:
            if other.role != "unit":
                one.codes.append((lines.scheme(other), block.body_of(other)))
            elif other.of is not None or not line.unit:
                one.units = block.body_of(other)
        series.append(one)
    about: list[tuple[Line, Column]] = [(line, block.body_of(line)) for line in block.having(*ABOUT_A_SAMPLE)]
    return Batch(_names(block)[block.body], about, series, owners, rows, numbered=not block.having("sample"))
