"""The words of a command, where no POSIX shell has split it."""

import re
from collections.abc import Sequence

# A quote opens where a word or a value starts. Elsewhere, or if it never closes, it is an apostrophe.
_PIECE = re.compile(r"""(?<![^\s=\[,{:'"])(?:'(?P<single>[^']*)'|"(?P<double>[^"]*)")(?!\w)|(?P<space>\s+)|.""")


def split(command: str) -> list[str]:
    """As a shell would, but a backslash is itself, as in a Windows path."""
    words = [""]
    for piece in _PIECE.finditer(command):
        if piece.lastgroup == "space":
            words.append("")
        else:
            words[-1] += piece[piece.lastgroup or 0]
    return [word for word in words if word]


def as_meant(arguments: Sequence[str]) -> list[str]:
    """cmd.exe passes single quotes on, splits at the spaces between them, and knows no # comment."""
    words, rest = [], list(arguments)
    while rest and rest[0] != "#":
        end = next((i for i, word in enumerate([rest[0][1:], *rest[1:]]) if word.endswith("'")), None)
        if end and any(word.startswith("'") and word != "'" for word in rest[1 : end + 1]):
            end = None  # an apostrophe, before another quoted word
        if end is not None and rest[0].startswith("'"):
            words.append(" ".join(rest[: end + 1])[1:-1])
        elif end and re.match(r"[^=']+='[^']*$", rest[0]) and not any("=" in word for word in rest[1 : end + 1]):
            words.append(" ".join(rest[: end + 1]))
        else:
            words.append(rest[0])
            end = 0
        del rest[: end + 1]
    return words
