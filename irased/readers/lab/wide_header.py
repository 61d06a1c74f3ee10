"""The header of a table with a row per sample, and the rows about it that hold units or further labels."""

import itertools

from irased.config import schema
from irased.config.scenarios import CONTENT
from irased.errors import InputError
from irased.readers.lab import downward, lines, names, words
from irased.readers.lab.reading import ABOUT_A_SAMPLE, ABOUT_A_VALUE, PLACES, Block, Line
from irased.readers.table.numbers import is_blank, is_number
from irased.readers.table.plain import is_unit_row
from irased.readers.table.units import parse_unit, split_header

_SUBHEADERS = (*ABOUT_A_VALUE, "value", "standardised", "routine", "limit", "norm")


def row_weights(block: Block) -> list[float]:
    """A row with a number behind a name is rather one of a certificate. One that names places counts a little."""
    found = []
    for row in block.table.head[: downward.TITLE_ROWS]:
        row = row[:2000]
        weight = lines.weight(block, row)
        groups = [j for j, cell in enumerate(row) if cell in schema.VARYING_GROUPS] if weight else []
        if any(_names_quantities(block, j) for j in groups):  # a certificate's row, as `soil, zand, klei`
            weight = 0
        elif sum(map(bool, row)) > 1:  # under the header `soil`, `klei` is an option and not a quantity
            weight += len(groups)
        if weight and _has_number_behind_a_name(block, row):
            weight /= 2
        roles = set() if weight or any(map(is_number, row)) else set(map(lines.role_of, row))
        found.append(0.1 if "sample" in roles and roles & set(PLACES) else weight)
    return found


def _names_quantities(block: Block, column: int) -> bool:
    cells = (row[column] for row in block.table.head[: downward.TITLE_ROWS])
    return lines.weight(block, (x for x in cells if x not in schema.GROUPS and names.header(x)[0] != names.CLAY)) >= 1


def _has_number_behind_a_name(block: Block, row: list[str]) -> bool:
    cells = [cell for cell in row if cell and (is_number(cell) or not parse_unit(cell))]
    return any(is_number(b) and lines.weight(block, [a]) for a, b in itertools.pairwise(cells))


def _header_row(block: Block) -> int:
    """The row that names most quantities, or an earlier one that has numbers under it: that of a first block."""
    head, weights = block.table.head, row_weights(block)
    if not any(weights):
        return max(range(len(weights)), key=lambda i: sum(map(bool, head[i])))
    best = weights.index(max(weights))
    for i in range(best):
        known = [j for j, cell in enumerate(head[i][:2000]) if weights[i] >= 1 and lines.weight(block, [cell]) >= 1]
        is_header = known and not any(map(is_number, head[i]))
        if is_header and any(all(is_number(row[j]) for j in known) for row in head[i + 1 : best]):
            return i
    return best


def read(block: Block) -> None:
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
    heading, is_title = "", not any(cells[1:])
    for line in block.columns.values():
        heading = cells[line.index] or heading  # a merged cell, saved as text, leaves blanks to its right
        if line.role == "quantity" and not line.stated and words.no_sample(heading) == "standardised":
            if not is_title:
                line.role = "standardised"
        elif not line.label and lines.role_of(cells[line.index]) in ABOUT_A_SAMPLE:
            block.columns[line.index] = lines.describe(block, "column", line.index, cells[line.index])
            block.rows[row] = Line("row", row, cells[line.index], "header")


def _read_units(block: Block, row: int) -> None:
    block.rows[row] = Line("row", row, "", "unit")
    for line in block.having("quantity"):
        cell = block.table.head[row][line.index]
        if is_blank(cell) and line.key.startswith(CONTENT):
            line.blank_unit = block.table.where(row, line.index, line.label)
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
