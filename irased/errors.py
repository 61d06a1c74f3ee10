"""What irased raises and warns with, and the wording that its messages share."""

import difflib
import re
from collections.abc import Iterable, Sequence


class InputError(ValueError):
    """Bad input. The message names the key, or the file, row and column."""


class ResultWarning(UserWarning):
    """Something to know before using a result. The result's `warnings` attribute repeats it."""


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or nothing."""
    by_lower = {option.lower(): option for option in known}
    near = difflib.get_close_matches(word.lower(), by_lower, n=1, cutoff=0.5)
    return f" Did you mean {by_lower[near[0]]}?" if near else ""


def listing(items: Iterable[object], most: int = 8) -> str:
    """The first few items, and how many follow."""
    words = [str(item) for item in items]
    return ", ".join(words[:most]) + (f" and {len(words) - most} more" if len(words) > most else "")


def place_of(label: str | None, known: Sequence[str], kind: str) -> int:
    """Where a label stands among the known ones; None takes the first."""
    if label is not None and label not in known:
        raise InputError(f"There is no {kind} {label!r}.{suggestion(label, known)} There are {listing(known)}.")
    return 0 if label is None else known.index(label)


def printable(text: str) -> str:
    """A name from a file must not steer the terminal."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", " ", text)
