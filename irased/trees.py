"""Nested configs and their dotted keys."""

from collections.abc import Callable, Iterator, Mapping, Sequence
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


def merged(old: Any, new: Any) -> Any:
    """`new` on top of `old`, at any depth. Neither is changed."""
    if not (isinstance(old, dict) and isinstance(new, dict)):
        return new
    return old | {key: merged(old.get(key), value) for key, value in new.items()}


def map_texts(tree: Any, change: Callable[[str], Any]) -> Any:
    """A copy with `change` applied to each text among the values."""
    if isinstance(tree, dict):
        return {key: map_texts(value, change) for key, value in tree.items()}
    if isinstance(tree, list):
        return [map_texts(value, change) for value in tree]
    return change(tree) if isinstance(tree, str) else tree
