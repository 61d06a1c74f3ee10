"""From overrides as people type them to one form, with the usual slips named."""

import os
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from irased.config import schema, spelling
from irased.config.grammar import inert, is_range, quote, unquote, written
from irased.errors import InputError, suggestion
from irased.messages import Message

_FOLDERS = ("hydra.run.dir", "hydra.sweep.dir", "hydra.sweep.subdir")
_COMMANDS = ("diff", "report", "list", "rerun", "inspect")


def split(override: str) -> tuple[str, str, str | None]:
    """Prefix, key and value."""
    left, equals, value = override.partition("=")
    key = left.lstrip("+~")
    return left[: len(left) - len(key)], key.strip(), value if equals else None


def key_of(override: str) -> str:
    return split(override)[1]


def chooses_option(override: str) -> bool:
    """Whether it picks from a group, as soil=zand does, and soil={ph:5} does not."""
    _, key, value = split(override)
    return key in schema.GROUPS and not (value or "").startswith("{")


def for_hydra(typed: Sequence[str], sweeping: bool = False) -> list[str]:
    """A known key needs no `+`, and an unknown one is refused even with it. Of two for one key, the last stays."""
    return combined(_prepared(override, sweeping) for override in typed)


def combined(overrides: Iterable[str]) -> list[str]:
    last: dict[object, str] = {}
    for place, override in enumerate(overrides):
        _, key, value = split(override)
        adds_to_earlier = value is None or value.startswith("{")
        name = (key, place) if adds_to_earlier else key
        last.pop(name, None)
        last[name] = override
    return list(last.values())


def _prepared(override: str, sweeping: bool) -> str:
    prefix, key, value = split(override)
    if value is None and prefix != "~":
        near = suggestion(override, _COMMANDS)
        raise InputError(f"{override!r} is not key=value.{near} Quote a value that has spaces. See irased --help.")
    if key in _FOLDERS and value is not None:
        return f"{key}={quote(unquote(value))}"
    if spelling.is_hydra(key):
        return override
    if value is None or prefix == "~":
        return f"~{key if key in schema.GROUPS else _proper(key)}"
    if chooses_option(override):
        return f"+{key}={value}" if key == "scenario" else f"{key}={value}"
    key = _proper(key)
    rules = schema.keys().get(key)
    if rules and rules.path:
        return f"++{key}={_paths(value, sweeping, rules.many)}"
    if not sweeping and re.fullmatch(r"-?\d+,\d+", value):
        raise InputError(
            f"{key}={value} has a decimal comma. Write {key}={value.replace(',', '.')}, "
            "or add -m if you mean one run for each value."
        )
    if rules and rules.kind == "text" and not rules.many and not _is_more_than_text(key, value, sweeping):
        return f"++{key}={quote(inert(unquote(value)))}"
    return f"++{key}={value}"


def _proper(key: str) -> str:
    return ".".join(filter(None, spelling.proper(key)))


def _is_more_than_text(key: str, value: str, sweeping: bool) -> bool:
    if value == "null" or re.fullmatch(r"\$\{[^{}]*\}", value):
        return True
    if schema.keys()[key].every and (value == "all" or "," in value):
        return True
    return sweeping and ("," in value or is_range(value))


def _paths(value: str, sweeping: bool, many: bool) -> str:
    """Any path as typed. A value that is no existing path may be a [list], or with -m a sweep."""

    def each(text: str) -> str:
        items = re.findall(r"""\s*('(?:\\'|[^'])*'(?=\s*(?:,|$))|"[^"]*"|[^,]+)""", text)
        return ",".join(item if item == "null" else quote(inert(unquote(item))) for item in map(str.strip, items))

    if value == "null" or re.match(r"\[\s*\{", value):  # rows, in the place of a file
        return value
    if not os.path.exists(unquote(value)):
        if many and value.startswith("[") and value.endswith("]"):
            return ",".join(f"[{each(items)}]" for items in re.split(r"\]\s*,\s*\[", value[1:-1]))
        if sweeping and "," in value:
            return each(value)
    return quote(inert(unquote(value)))


def as_override(key: str, value: Any) -> str:
    """In the form that `for_hydra` gives, for a value in which a `${` is a reference."""
    return f"++{key}={written(value)}"


def from_mapping(given: Mapping[Any, Any], path: str = "") -> list[str]:
    """The words that a dict stands for. Its keys may be dotted, nested, or both."""
    words = []
    for name, value in given.items():
        key = f"{path}{name}"
        bare = key_of(key)
        is_description = bare.startswith(spelling.VARY)  # a study's parameter is set as a whole
        if isinstance(value, Mapping) and not is_description:
            words += from_mapping(value, f"{key}.")
        else:
            try:
                words.append(f"{key}={written(value)}")
            except InputError as error:
                raise InputError(f"{key}: {error}") from None
    return words


def comma_warnings(typed: Sequence[str]) -> list[Message]:
    """Sweeps and grids of two whole numbers that read better as one number with a decimal comma."""
    found = []
    for _, key, value in map(split, typed):
        match = re.fullmatch(r"\[?(\d+),(\d+)\]?", value or "")
        if match and not key.startswith(("study.", "norms.")):
            whole, decimals = match.groups()
            if whole == "0" or decimals.startswith("0") or (len(decimals) == 1 and int(decimals) <= int(whole)):
                found.append(Message("config.decimal_comma", key=key, value=value, whole=whole, decimals=decimals))
    return found
