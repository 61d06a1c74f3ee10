"""Where data run down: what a column holds can give it a role that its header does not, or take one away."""

import re

from irased.readers.lab import downward, lines, words
from irased.readers.lab.reading import ABOUT_A_QUANTITY, ABOUT_A_VALUE, LONG, Block, Line
from irased.readers.table.numbers import is_blank, is_number

_MOST_KINDS = 50  # of cells in a column of codes
_COULD_BE_A_UNIT = re.compile(r"[/%‰]|^pp|gram|mol|mille|kg", re.IGNORECASE)
_DESCRIBED = (*ABOUT_A_QUANTITY, *ABOUT_A_VALUE, "matrix")


def find_roles(block: Block) -> None:
    """Signs, quality codes and matrices change the result, under whatever header they stand."""
    taken = {
        line.role
        for line in block.having(*_DESCRIBED, "sample_type")
        if downward.holds_anything(block.data[line.index])
    }
    for line in block.having("limit_sign"):
        if line.stated and (cells := _codes(block, line)) and _says_below(line, cells):
            line.scheme = _scheme(cells) if set(map(words.as_code, cells)) - words.codes("sign").keys() else ""
    for line in block.having("unknown", "routine", "limit"):
        cells = _codes(block, line)
        if line.stated or not cells:
            continue
        described = lines.role_of(re.sub(r"(?i)omschrijving$", "code", line.label))
        if described in _DESCRIBED and described not in taken:
            line.role = described
        elif _says_below(line, cells) and (block.layout == LONG or _follows_its_values(block, line)):
            line.role, line.scheme = "limit_sign", _scheme(cells)
        elif block.layout == LONG and "quality" not in taken and any(map(_rules_out, cells)):
            line.role, line.scheme = "quality", "quality"
        elif line.role == "unknown" and line.index > 0 and not taken & {"matrix", "sample_type"} and _has_water(cells):
            line.role = "sample_type"


def drop_false_roles(block: Block) -> None:
    """`operator` may be a person, and `unit` a part of the district."""
    for line in block.having("limit_sign", "unit"):
        cells = [cell for cell in block.data[line.index].words() if not is_blank(cell)]
        if line.stated or line.scheme or not cells:
            continue
        if line.role == "unit":
            fits = lines.holds_units(cells) or any(map(_COULD_BE_A_UNIT.search, cells))
        else:
            known = words.codes(lines.scheme(line))
            fits = any(cell[0] in "<>≤U" or cell.upper() in known or _is_below(cell) for cell in cells)
        if not fits:
            line.role = "unknown"


def _codes(block: Block, line: Line) -> list[str]:
    cells = block.data[line.index].words()
    return [cell for cell in cells if not is_blank(cell)] if len(cells) <= _MOST_KINDS else []


def _is_below(cell: str) -> bool:
    return words.action("remark", cell) == "below"


def _is_yes_or_no(cells: list[str]) -> bool:
    return all(cell.upper() in words.codes("censored") for cell in cells)


def _scheme(cells: list[str]) -> str:
    return "censored" if _is_yes_or_no(cells) else "remark"


def _says_below(line: Line, cells: list[str]) -> bool:
    if _is_yes_or_no(cells):
        label = words.fold(line.label.replace("<", "below"))
        return any(label.endswith(word) for word in words.folded("censored") if len(word) > 3)
    return any(map(_is_below, cells)) and not any(map(is_number, cells))


def _follows_its_values(block: Block, line: Line) -> bool:
    left = block.columns.get(line.index - 1)
    return left is not None and left.role == "quantity" and lines.names_it(line, left)


def _rules_out(cell: str) -> bool:
    return not cell.isdigit() and words.codes("quality").get(cell.upper()) in ("gap", "rejected")


def _has_water(cells: list[str]) -> bool:
    """Beside soil or sediment. A column with only water may as well say where the sediment lay."""
    kinds = set(map(words.sure_matrix, cells))
    return kinds == {"solid", "other"} and any(words.fold(cell).endswith("water") for cell in cells)
