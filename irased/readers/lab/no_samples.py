"""Which of the names in a table are those of norms, statistics or standardised values. Their company counts."""

import functools
import re
from collections.abc import Collection, Sequence

from irased.readers.lab import names, words
from irased.readers.table.numbers import is_number

_STANDARD_SOIL = {names.ORGANIC_MATTER: "10", names.CLAY: "25"}
_IN_A_SERIES = re.compile(r"(.*?)(\d+|(?<![A-Za-z])[A-Z])")


def among(given: Sequence[str]) -> dict[int, str]:
    """By place. Numbered names are alike but for their digits, and are judged together."""
    stems = [name.rstrip("0123456789") for name in given]
    could_be = {stem: words.no_sample(stem) or _starts_a_numbered_norm(stem) for stem in set(stems)}
    found = {i: role for i, stem in enumerate(stems) if could_be[stem] and (role := words.no_sample(given[i]))}
    if found:
        own = samples_after_all(set(given), {given[i] for i, role in found.items() if role == "norm"})
        found = {i: role for i, role in found.items() if given[i] not in own}
    return found | {i: "norm" for i, name in enumerate(given if found else ()) if name == "n"}


def samples_after_all(given: Collection[str], norms: Collection[str]) -> set[str]:
    """P50 is a sample after P49, I is one after H, and so is `median` between `low` and `high`."""
    others = set(given) - set(norms)
    if len(others) < 100 and any(words.is_a("case", name) for name in others):
        return {name for name in norms if words.is_a("norm_or_case", name)}
    found: set[str] = set()
    while more := {name for name in norms if name not in found and not others.isdisjoint(_neighbours(name))}:
        found |= more
        others |= more
    return found


def is_standard_soil(key: str, cell: str) -> bool | None:
    """Whether a cell of organic matter or clay is that of standard soil; None if it is no such cell."""
    if key not in _STANDARD_SOIL or not is_number(cell):
        return None
    return re.fullmatch(rf"{_STANDARD_SOIL[key]}([.,]0*)?( ?%)?", cell) is not None


def _neighbours(name: str) -> list[str]:
    if not (match := _IN_A_SERIES.fullmatch(name[:100])):
        return []
    stem, last = match.groups()
    return [stem + (str(int(last) + step) if last.isdigit() else chr(ord(last) + step)) for step in (-1, 1)]


def _starts_a_numbered_norm(stem: str) -> bool:
    folded = words.fold(stem)
    return any(word.startswith(folded) for word in _numbered())


@functools.cache
def _numbered() -> list[str]:
    """The norms that end in a number, as P90 does."""
    return [word for word in words.folded("norm") if word[-1].isdigit()]
