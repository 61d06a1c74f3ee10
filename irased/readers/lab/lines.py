"""The role of a row or column: from the mapping, else from its label, else from what it holds."""

import functools
import re
from collections.abc import Iterable, Sequence

from irased.config import schema
from irased.errors import InputError
from irased.readers.lab import names, words
from irased.readers.lab.reading import ABOUT_A_QUANTITY, ABOUT_A_SAMPLE, ABOUT_A_VALUE, Block, Line
from irased.readers.table.numbers import is_number
from irased.readers.table.units import is_per_kg, parse_unit, split_header

_BY_WORD = (*ABOUT_A_SAMPLE, *ABOUT_A_VALUE, *ABOUT_A_QUANTITY, "value", "value_text", "ph", "routine")
_MOST_UNITS = 500  # different ones in a column
_LIKE_A_UNIT = re.compile(r"\S{0,12}g ?/ ?kg( \S{1,8})?")
_SIGNS = {"<", "<=", "≤", ">"}


@functools.lru_cache(100_000)
def role_of(label: str) -> str:
    """The role that a label names, if it is no quantity."""
    if is_number(label):
        return "unknown"
    whole, bare = words.fold(label), words.fold(split_header(label)[0])
    for role in _BY_WORD:
        if whole in words.folded(role) or bare in words.folded(role):
            return role
    if (label and set(label) <= set("<>=/≤ ")) or whole in (*words.folded("censored"), *words.folded("detected")):
        return "limit_sign"
    if bare in words.folded("near_organic_matter"):
        return "routine"
    parts = words.tokens(label)
    if label.strip("% ()") in ("±", "+/-", "+-") or (len(parts) > 1 and parts[-1] in words.folded("spread")):
        return "norm"
    return words.no_sample(label) or "unknown"


def describe(block: Block, axis: str, index: int, label: str) -> Line:
    key, unit = names.header(label)
    line = Line(axis, index, label, "quantity", key, unit) if key else Line(axis, index, label, role_of(label))
    if not key or not names.is_key(label):
        line.unit = unit or split_header(label)[1]
    block.stated.apply(line, block.place(line))
    return line


def weight(block: Block, labels: Iterable[str]) -> float:
    """How many different quantities these labels name. `mo` may as well be a site, and counts for less."""
    found: dict[str, float] = {}
    for label in dict.fromkeys(labels):
        if label and not is_number(label) and (key := block.stated.key_of(label) or names.header(label)[0]):
            found[key] = max(found.get(key, 0), 0.4 if is_weak(label) or key in schema.GROUPS else 1)
    return sum(found.values())


def is_weak(label: str) -> bool:
    return len(label) == 1 or (len(label) == 2 and label.islower())


def takes_numbers(line: Line) -> bool:
    return line.role == "quantity" and line.key not in schema.GROUPS and schema.find(line.key)[1].kind == "number"


def doubt_abbreviations(lines: Sequence[Line]) -> None:
    """`SE`, `Os` and `PER` mean other things too. They count only where their spelling or their company settles it."""
    rules = {row["word"]: row for row in words.table("ambiguous")}
    bare = [split_header(line.label)[0] for line in lines]
    company = set(map(words.fold, bare))
    symbols = [
        name
        for name, line in zip(bare, lines, strict=True)
        if len(name) == 2 and names.substance(line.key) and name.lower() not in rules
    ]
    for name, line in zip(bare, lines, strict=True):
        if line.role != "quantity" or line.stated or not (rule := rules.get(name.lower())):
            continue
        if rule["sure_beside"] == "same_case":
            fits = bool(symbols) and (
                all(map(str.isupper, [name, *symbols])) or all(map(str.islower, [name, *symbols]))
            )
        else:
            fits = bool(company & set(words.tokens(rule["sure_beside"])))
        fits |= rule["unit_settles"] == "yes" and is_per_kg(line.unit)
        is_sure = (fits or name in rule["sure"].split()) and not company & set(words.tokens(rule["never_beside"]))
        if not is_sure and not (line.key == names.ORGANIC_MATTER and "%" in line.unit):
            line.role, line.key = "ambiguous", ""


def choose_name(lines: Sequence[Line]) -> Line | None:
    """Of the lines that could name the samples, the best does. The others say more about them, or nothing."""

    def word(line: Line) -> str:
        return words.fold(split_header(line.label)[0])

    ranked = sorted(lines, key=lambda line: -1 if line.stated else words.folded("sample").get(word(line), 999))
    for line in ranked[1:]:
        line.role = next((role for role in ("lab_id", "detail") if word(line) in words.folded(role)), "unknown")
        if line.stated:
            line.role = "detail"
    return ranked[0] if ranked else None


def holds_units(cells: Iterable[str]) -> bool:
    distinct = list(dict.fromkeys(cells))
    if len(distinct) > _MOST_UNITS or any(is_number(cell) for cell in distinct if cell != "1"):
        return False
    return any(parse_unit(cell) or _LIKE_A_UNIT.fullmatch(cell) for cell in distinct)


def holds_signs(cells: Iterable[str]) -> bool:
    found = set(cells)
    if found & {"U", "UJ"} and found <= {"", *words.codes("sign")}:
        return True
    return bool(found & _SIGNS) and not any(map(is_number, found))


def scheme(line: Line) -> str:
    """The table of codes that a column of signs or codes follows. ICES has its own."""
    if line.scheme:
        return line.scheme
    word = words.fold(line.label)
    for kind in ("censored", "detected"):  # these say yes or no
        if any(part in words.folded(kind) for part in (word, *words.tokens(line.label))):
            return kind
    return word if word in ("qflag", "vflag") else "sign" if line.role == "limit_sign" else line.role


def companion_of(label: str) -> tuple[str, str]:
    """The role and the subject of a label like `Teken Hg`, `Hg_flag` or `Hg <`."""
    parts = re.split(r"[\s_.]+", label.strip(), maxsplit=12)
    if len(parts) > 1:
        for word, subject in ((parts[0], parts[1:]), (parts[-1], parts[:-1])):
            if role_of(word) in ABOUT_A_VALUE:
                return role_of(word), " ".join(subject)
    return "", ""


def names_it(line: Line, values: Line) -> bool:
    """As `Hg_code` names `Hg (mg/kg)`."""
    own, name = words.tokens(line.label), words.tokens(split_header(values.label)[0])
    return bool(name) and name in (own[: len(name)], own[-len(name) :])


def follow_stated_links(block: Block) -> None:
    """Where the mapping says which column a column of signs or units belongs to."""
    linked = [line for line in block.columns.values() if line.said_of]
    columns = {text: j for j, line in block.columns.items() if linked for text in (line.label, block.place(line))}
    for line in linked:
        if line.said_of not in columns:
            raise InputError(f"{block.stated.where}: {block.place(line)} is of {line.said_of!r}, which is no column.")
        line.of = columns[line.said_of]


def common_sides(siblings: Sequence[int], values: set[int]) -> list[int]:
    """The sides, 1 for right and -1 for left, on which each of these columns has values."""
    return [step for step in (1, -1) if all(j + step in values for j in siblings)]


def side(block: Block, line: Line, common: list[int], values: set[int], usual: int | None) -> int:
    """The column that a column of signs or units belongs to, where its label does not name one.

    Columns of one kind stand all before their values, or all after them. `usual` settles what that leaves open.
    """
    steps = [step for step in (1, -1) if line.index + step in values]
    if len(steps) == 2:
        steps = common or steps
    if len(steps) == 2 and usual:
        steps, line.by_custom = [usual], True
    if len(steps) != 1:
        raise InputError(
            f"{block.table.where(max(block.header_row, 0), line.index, line.label)}: it is unclear to which values "
            "this column belongs. Name them in its header, or say so with `of` in a mapping."
        )
    return line.index + steps[0]
