"""One spelling for each key, and what it means to set a key a second time.

`soil: {content: {cadmium: 3}}` and `soil.content.Cd: 3` are the same entry. A config is a flat dict of such entries;
an axis of the grid is `grid.<key>`, and a study's parameter is `study.vary.<key>` with its whole description.
"""

import functools
import re
from collections.abc import Iterator, Mapping
from typing import Any

from irased.config import schema
from irased.errors import InputError
from irased.studies.distributions import ARGUMENTS
from irased.trees import leaves, merged, nest

GRID, VARY = "grid.", "study.vary."
SPEC_WORDS = (*ARGUMENTS, "bounds", "factor", "shift", "source", "group")  # what an entry of study.vary holds
PRESET = ".preset"  # grid.soil.preset is grid.soil, in a tree that also has grid.soil.ph


def is_hydra(key: str) -> bool:
    return key == "hydra" or key.startswith(("hydra.", "hydra/"))


@functools.cache
def _sections() -> frozenset[str]:
    return frozenset(key[: dot.start()] for key in schema.keys() for dot in re.finditer(r"\.", key))  # noqa: SIM118


def is_section(key: str) -> bool:
    """Whether it stands for the keys under it, as `soil.content` does."""
    if key in (GRID[:-1], VARY[:-1]):
        return True
    inner = key.removeprefix(GRID).removeprefix(VARY)
    is_varied_group = inner != key and inner in schema.VARYING_GROUPS
    return inner in _sections() and inner not in schema.keys() and not is_varied_group  # noqa: SIM118


@functools.cache
def proper(key: str) -> tuple[str, str]:
    """An entry's one name, and for a study's parameter the part of its description that the key points at."""
    if is_hydra(key) or is_section(key):
        return key, ""
    if key.startswith(GRID):
        return GRID + schema.find_varying(key.removeprefix(GRID), key.removesuffix(PRESET))[0], ""
    if not key.startswith(VARY):
        return schema.find(key)[0], ""
    parts = key.removeprefix(VARY).split(".")
    end = next((i for i in range(1, len(parts)) if parts[i] in SPEC_WORDS or _is_key(parts[:i])), len(parts))
    name = ".".join(parts[:end])
    return VARY + schema.find_varying(name, VARY + name.removesuffix(PRESET))[0], ".".join(parts[end:])


def _is_key(parts: list[str]) -> bool:
    keys = schema.keys()
    return ".".join(parts) in keys or ".".join([*parts[:-1], "*"]) in keys or parts[1:] == [PRESET[1:]]


def entries(tree: Any, path: str = "") -> dict[str, Any]:
    """What one file or override sets."""
    found: dict[str, Any] = {}
    typed_as: dict[tuple[str, str], str] = {}
    for key, value in leaves(_blanks_as_null(tree, path), path):
        name, part = proper(key)
        if (name, part) in typed_as:
            ways = "nested and dotted" if typed_as[name, part] == key else f"as {typed_as[name, part]} and as {key}"
            raise InputError(f"{name} is set twice, {ways}. Remove one of them.")
        typed_as[name, part] = key
        if is_section(name) and not (value is None or str(value).startswith("${")):
            example = next(known for known in schema.keys() if known.startswith(f"{_inner(name)}"))  # noqa: SIM118
            raise InputError(f"{name}={str(value)[:60]} is not allowed. {_advice(name, value, example)}")
        found[name] = merged(found.get(name), nest({part: value})) if part else value
    return found


def _blanks_as_null(tree: Any, path: str) -> Any:
    """A key with nothing behind it is null. A section with nothing under it sets nothing."""
    if not isinstance(tree, dict) or is_hydra(path):
        return tree
    if not tree and path and not is_section(path):
        return None
    return {key: _blanks_as_null(value, f"{path}.{key}" if path else str(key)) for key, value in tree.items()}


def _inner(section: str) -> str:
    return f"{section}.".removeprefix(GRID).removeprefix(VARY)


def _advice(section: str, value: Any, example: str) -> str:
    if section in schema.GROUPS:
        return f"In a file, choose an option in the defaults list: `- override /{section}: {value}`."
    if not _inner(section):
        return f"Name a key under it, such as {section}.soil.ph."
    return f"Name a key under it, such as {section}.{example.removeprefix(_inner(section)).replace('*', 'Cd')}."


def apply(config: dict[str, Any], new: Mapping[str, Any]) -> None:
    """The later value wins. Null on a section empties it, and a new distribution replaces the whole of the old one."""
    for key, value in new.items():
        if is_section(key):
            remove(config, key)
            if value is None:
                continue
        if key.startswith(VARY) and isinstance(value, dict) and not _has_distribution(value):
            value = merged(config.get(key), value)
        config[key] = value


def _has_distribution(spec: dict[str, Any]) -> bool:
    inner = (spec[word] for word in ("factor", "shift") if isinstance(spec.get(word), dict))
    return any(word not in SPEC_WORDS or word in ARGUMENTS for word in spec) or any(map(_has_distribution, inner))


def remove(config: dict[str, Any], key: str) -> list[str]:
    """Take out a key, or all those under it, and name them."""
    gone = [name for name in config if name == key or name.startswith(f"{key}.")]
    for name in gone:
        del config[name]
    return gone


def as_tree(config: Mapping[str, Any]) -> dict[str, Any]:
    return nest(dict(_nestable(config)))


def _nestable(config: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    for key, value in config.items():
        inner = key.removeprefix(GRID).removeprefix(VARY)
        yield (key + PRESET if inner != key and inner in schema.GROUPS else key), value
