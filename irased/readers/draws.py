"""The user's own draws for a Monte Carlo study: a column for each config key, and a row for each run."""

import contextlib
from pathlib import Path
from typing import Any

import numpy as np

from irased.arrays import Array
from irased.config import schema
from irased.config.key import Key
from irased.config.settings import Settings
from irased.errors import InputError
from irased.readers.lab import names
from irased.readers.table.base import Column, Limits
from irased.readers.table.numbers import MARKS
from irased.readers.table.plain import read_plain
from irased.readers.table.units import split_header

LIMITS = Limits(megabytes=200, rows=2**20 + 100, cells=20_000_000)


def _rules(name: str) -> Key:
    return schema.find_varying(name, "study.draws")[1]


class _Units(dict[str, str]):
    """The unit of each number key that a header names."""

    def recognise(self, header: str) -> str | None:
        for spelt in (header.strip(), header.strip().lower()):
            with contextlib.suppress(InputError):
                name, key = schema.find_varying(spelt, "study.draws")
                if key.kind in ("number", "integer"):
                    self[name] = key.unit or "1"
                return name
        return None


def read(path: Path, settings: Settings) -> tuple[dict[str, Array], list[str]]:
    """The values by key, as floats for a number and else as objects; and the columns that name no key."""
    units = _Units()
    table = read_plain(path, LIMITS, units.recognise, units, MARKS[settings["decimal"]])
    for label in table.unused:
        names.refuse_misspelt_key(split_header(label)[0], f"{path}, column {label[:60]}")
    found = {}
    for name, column in table.columns.items():
        key = _rules(name)
        if key.kind == "number":
            found[name] = values = table.numbers[name]
            if (wrong := np.isnan(values) | table.below[name] | key.outside(values)).any():
                allowed = key.allowed().removesuffix(", or null")
                raise InputError(f"{column.where(int(np.argmax(wrong)))}: each draw must be {allowed}.")
        else:
            found[name] = _options(name, key, column, settings)
    if len(next(iter(found.values()))) < 2:
        raise InputError(f"{path} has one row of draws. A study needs at least two.")
    return found, table.unused


def _options(name: str, key: Key, column: Column, settings: Settings) -> Array:
    texts, codes = column.distinct()
    options = np.full(len(texts), None)
    for place, row in zip(*np.unique(codes, return_index=True), strict=True):
        text, where = texts[place], column.where(int(row))
        if not text:
            raise InputError(f"{where}: the cell is blank, but each draw needs a value.")
        if name in schema.GROUPS:
            known = {option.lower(): option for option in settings.composer.options(name)}
            options[place] = known.get(text.lower()) or settings.composer.check_option(name, text, f"{where}: {text}")
        else:
            options[place] = key.check(f"{where}: {name}", _typed(text, key))
    return options[codes]


def _typed(text: str, key: Key) -> Any:
    if key.kind == "flag":
        return {"true": True, "1": True, "false": False, "0": False}.get(text.lower(), text)
    return int(text) if key.kind == "integer" and text.isdecimal() else text
