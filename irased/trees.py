"""Nested configs and their dotted keys."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any


def nest(flat: Mapping[str, Any]) -> dict[str, Any]:
    tree: dict[str, Any] = {}
    for key, value in flat.items():
        *path, last = key.split(".")
        node = tree
        for part in path:
            node = node.setdefault(part, {})
        node[last] = value
    return tree


def leaves(tree: Any, path: str = "", stop: Sequence[str] = ()) -> Iterator[tuple[str, Any]]:
    """Dotted keys and their values. A mapping counts as a value if it has a word from `stop`."""
    if isinstance(tree, dict) and not any(word in tree for word in stop):
        for key, value in tree.items():
            yield from leaves(value, f"{path}.{key}" if path else str(key), stop)
    elif tree is not None or path:
        yield path, tree
