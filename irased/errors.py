"""What irased raises and warns with, and the wording that its messages share."""

import difflib
import os
import re
import traceback
from collections.abc import Iterable, Sequence

_PACKAGE = os.path.dirname(__file__)


class InputError(ValueError):
    """Bad input. The message names the key, or the file, row and column."""


class ResultWarning(UserWarning):
    """Something to know before using a result. The result's `warnings` attribute repeats it."""


def described(error: BaseException) -> str:
    """One line for the user, whatever went wrong."""
    if isinstance(error, InputError | OSError):
        return str(error)
    if isinstance(error, MemoryError):
        return "Out of memory. Run fewer scenarios or draws at once, store fewer output.variables, or raise time_step."
    if os.environ.get("IRASED_DEBUG"):
        return "".join(traceback.format_exception(error))
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.startswith(_PACKAGE)]
    where = f" in {os.path.relpath(frames[-1].filename, _PACKAGE)}, line {frames[-1].lineno}" if frames else ""
    return (
        f"{type(error).__name__}{where}: {' '.join(str(error).split())[:300].removesuffix('.')}. "
        "If this is a fault of irased, set IRASED_DEBUG=1 to see more, and report it."
    )


def nearest(word: str, known: Iterable[str], likeness: float = 0.65) -> str | None:
    by_lower = {option.lower(): option for option in known}
    near = difflib.get_close_matches(word.lower()[:200], by_lower, n=1, cutoff=likeness)
    return by_lower[near[0]] if near else None


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the known word that this one is a slip of, or the only one that it is the start of."""
    known = list(known)
    longer = [option for option in known if len(word) > 2 and option.lower().startswith(word.lower())]
    near = nearest(word, known) or (longer[0] if len(longer) == 1 else None)
    return f" Did you mean {near}?" if near else ""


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
