"""The words that lab files use, from the tables beside this file."""

import functools
import re
import unicodedata
from pathlib import Path

from irased.substances.registry import rows

TABLES = Path(__file__).parent / "tables"
_GREEK = str.maketrans({"α": "alfa", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "epsilon", "η": "eta", "μ": "u"})
_BIPHENYL, _NO_LETTER = re.compile("bi(f|ph)enyl"), re.compile("[^a-z0-9]+")
_COUNT = re.compile(r"\(n ?= ?\d+\)$")  # as in "mean (n=12)"


def fold(text: str) -> str:
    """Only the letters and digits, in lower case and without accents."""
    text = text[:300].replace("Âµ", "µ").lower()
    if "enyl" in text and _BIPHENYL.search(text):  # PCB 114, 118 and 123 differ by their primes alone
        text = re.sub("['’′`´]", "q", text)
    if not text.isascii():
        text = unicodedata.normalize("NFKD", text).lower().translate(_GREEK)
    return text if text.isalnum() and text.isascii() else _NO_LETTER.sub("", text)


@functools.cache
def table(name: str) -> list[dict[str, str]]:
    return list(rows(TABLES / f"{name}.csv"))


@functools.cache
def spelt(kind: str) -> list[str]:
    return [row["word"] for row in table("words") if row["kind"] == kind]


@functools.cache
def folded(kind: str) -> dict[str, int]:
    """The words of one kind, each with its rank: where a table has several, the first counts."""
    return {word: rank for rank, word in enumerate(dict.fromkeys(map(fold, spelt(kind))))}


def is_a(kind: str, text: str) -> bool:
    return fold(text) in folded(kind)


def tokens(text: str) -> list[str]:
    return [word for word in map(fold, re.split(r"[\s_,;:()\[\]/-]+", text[:300])) if word]


@functools.cache
def _any_of(kind: str) -> re.Pattern[str]:
    return re.compile("|".join(folded(kind)))


def no_sample(name: str) -> str:
    """The role of a row or column whose name shows that it is no sample; else nothing."""
    word = fold(_COUNT.sub("", name[:300]))
    if _any_of("standardised").search(word) and any(part in folded("standardised") for part in (word, *tokens(name))):
        return "standardised"
    if word in folded("norm") or _any_of("norm_start").match(word) or _any_of("norm_part").search(word):
        return "norm"
    if _any_of("norm_first").match(word) and re.fullmatch(r"[A-Za-z]+[ (]+[A-Za-z][^\d]*", name):
        return "norm" if tokens(name)[0] in folded("norm_first") else ""
    return "limit" if word in folded("limit") else ""


def as_code(cell: str) -> str:
    """As the tables of codes have it: `07` is 7, and `< loq` is <LOQ."""
    return re.sub(r"^0+(?=\d)|(?<=<) +", "", cell.upper())


@functools.cache
def codes(scheme: str) -> dict[str, str]:
    """What to do with a value that has a code: use, warn, below, or the reason to leave it out."""
    return {row["code"]: row["action"] for row in table("codes") if row["scheme"] == scheme}


def action(scheme: str, cell: str) -> str | None:
    """A remark may say that a value is below its limit, as a sign does, or anything else but that it is above."""
    code = as_code(cell)
    if scheme not in ("sign", "remark"):
        return codes(scheme).get(code)
    found = codes("remark").get(code) or codes("sign").get(code)
    return found or ("use" if scheme == "remark" and not code.startswith(">") else None)


@functools.lru_cache(4096)
def matrix(text: str, coded: bool) -> tuple[str, str]:
    """Whether a matrix is `solid`, `other` or still `open`, and its name. `coded` admits Aquo's short codes."""
    word = fold(re.sub(r"\(.*", "", text))
    if not word or word in folded("solid"):
        return "solid", text
    for row in table("compartments"):
        if word == fold(row["name"]) or (coded and text.upper() == row["code"].upper()):
            return row["kind"], row["name"]
    parts = tokens(text)
    is_other = word in folded("not_solid") or word.endswith("water")
    if not folded("solid").keys() & set(parts):  # as "fish tissue"
        is_other |= any(part == "water" or part in folded("not_solid") for part in parts)
    return "other" if is_other else "open", text


def sure_matrix(text: str) -> str:
    """As `matrix`, for a text that no header announces as one. Oudewater is a town."""
    kind, name = matrix(text, False)
    word = fold(re.sub(r"\(.*", "", name))
    is_listed = word in folded("not_solid") or any(word == fold(row["name"]) for row in table("compartments"))
    return kind if kind == "solid" or is_listed else "open"
