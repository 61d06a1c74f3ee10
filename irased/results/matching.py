"""Which scenario of one result is which of another: by their coordinates, however the labels were typed."""

import contextlib
import re
from typing import Any

from irased.config import schema
from irased.errors import InputError
from irased.results.result import Result
from irased.trees import leaves

_SETTING = re.compile(r"(?:^|, )([A-Za-z_][\w.-]*)=")


def _proper(key: str) -> str:
    with contextlib.suppress(InputError):
        return key if key in schema.GROUPS else schema.find(key)[0]
    return key


def _split(label: str, varied: set[str]) -> tuple[str, list[str]]:
    """The name in front of a label, as a sample's, and the keys behind it."""
    settings = [match for match in _SETTING.finditer(label) if _proper(match[1]) in varied]
    return label[: settings[0].start()] if settings else label, [_proper(match[1]) for match in settings]


def _canonical(value: Any) -> str:
    """1, 1.0 and "1" are one value, and so are null and NaN."""
    if isinstance(value, list):
        return ",".join(map(_canonical, value))
    if isinstance(value, bool):
        return str(value).lower()
    try:
        return f"{float(value):.12g}".replace("nan", "null")
    except (TypeError, ValueError):
        return "null" if value is None else str(value)


def _values(result: Result, key: str) -> list[str]:
    """A key in each scenario: its coordinate where it varies, and else the config's value."""
    if name := result.varied_keys().get(key):
        return [_canonical(value) for value in result[name].tolist()]
    return [_canonical(dict(leaves(result.config)).get(key))] * result.sizes["scenario"]


def identities(a: Result, b: Result) -> list[list[Any]]:
    """For each result, something per scenario that is equal where two are the same scenario.

    That is the name and the values of every key that either result has in its labels. It is the label itself where
    the labels agree anyway, or where the coordinates do not tell a result's scenarios apart.
    """
    labels = [[str(label) for label in result["scenario"]] for result in (a, b)]
    if set(labels[0]) == set(labels[1]):
        return labels
    names, keys = [], set[str]()
    for result, own in zip((a, b), labels, strict=True):
        varied = set(result.varied_keys())
        parts = [_split(label, varied) for label in own]
        names.append([name for name, _ in parts])
        keys.update(key for _, found in parts for key in found)
    if all(len(set(own)) == 1 for own in names):
        names = [[""] * len(own) for own in names]
    found: list[list[Any]] = [
        list(zip(own, *(_values(result, key) for key in sorted(keys)), strict=True))
        for result, own in zip((a, b), names, strict=True)
    ]
    return found if all(len(set(own)) == len(own) for own in found) else labels
