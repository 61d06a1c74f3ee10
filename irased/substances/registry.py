"""One registry of substances, read from the tables beside this file.

A table has an `id` column, a `source` column, and properties headed `name [unit]`. A blank cell is unknown.
A `prefix` column, where present, goes before the names of its row's properties.
"""

import csv
import functools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from irased.arrays import Array
from irased.errors import InputError, suggestion

TABLES = Path(__file__).parent / "tables"
_TEXT_UNITS = ("id", "code")

# `values`, or a function like it that lets a config override some: (property, ids) -> (substance, scenario).
Lookup = Callable[[str, Sequence[str]], Array]


@dataclass(frozen=True)
class Constant:
    value: float | str
    unit: str
    source: str


@dataclass(frozen=True)
class Substance:
    id: str
    name: str
    name_nl: str
    cas: str
    group: str
    sikb_id: str
    members: tuple[str, ...]
    aliases: tuple[str, ...]
    weights: tuple[float, ...] = ()  # of the members: their TEF in the TEQ, 10 for amphibole asbestos, and else 1
    constants: dict[str, Constant] = field(default_factory=dict)

    def text(self, name: str) -> str:
        return str(self.constants[name].value) if name in self.constants else ""


def rows(path: Path) -> Iterator[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        yield from csv.DictReader(file)


def _substance(row: dict[str, str]) -> Substance:
    """A member is an id, or a weight and an id: `10*samfibasbt`."""
    members = [word.rpartition("*") for word in row["members"].split()]
    return Substance(
        id=row["id"],
        name=row["name"],
        name_nl=row["name_nl"],
        cas=row["cas"],
        group=row["group"],
        sikb_id=row["sikb_id"],
        members=tuple(member for _, _, member in members),
        aliases=tuple(filter(None, row["aliases"].split(";"))),
        weights=tuple(float(weight or 1) for weight, _, _ in members),
    )


@functools.cache
def substances() -> dict[str, Substance]:
    """Every substance by id. Results list substances in this order."""
    found = {row["id"]: _substance(row) for row in rows(TABLES / "substances.csv")}
    for path in sorted(set(TABLES.glob("*.csv")) - {TABLES / "substances.csv"}):
        for row in rows(path):
            constants, source, prefix = (found[row.pop("id")].constants, row.pop("source"), row.pop("prefix", ""))
            for header, cell in row.items():
                if cell:
                    name, unit = header.removesuffix("]").split(" [")
                    value = cell if unit in _TEXT_UNITS else float(cell)
                    constants[f"{prefix}_{name}" if prefix else name] = Constant(value, unit, source)
    return found


def having(name: str) -> list[str]:
    """Ids of the substances that have a property."""
    return [s.id for s in substances().values() if name in s.constants]


def in_group(*groups: str) -> list[str]:
    return [s.id for s in substances().values() if s.group in groups]


def is_in(ids: Sequence[str], *groups: str) -> Array:
    """Whether each id belongs to one of the groups."""
    return np.array([substances()[i].group in groups for i in ids], dtype=bool)


def in_order(ids: Sequence[str] | set[str]) -> list[str]:
    wanted = set(ids)
    return [i for i in substances() if i in wanted]


def values(name: str, ids: Sequence[str]) -> Array:
    """A property as a column (substance, 1), NaN where unknown."""
    found = [substances()[i].constants.get(name) for i in ids]
    return np.array([np.nan if constant is None else constant.value for constant in found], float).reshape(-1, 1)


@functools.cache
def _spellings() -> dict[str, str]:
    return {word.lower(): s.id for s in substances().values() for word in (s.name, s.name_nl, *s.aliases, s.id)}


def identify(word: str, where: str) -> str:
    """The id for an id, name or alias as typed in a config. A leading `_` lets a key start with a digit."""
    found = _spellings().get(word.removeprefix("_").lower())
    if found is None:
        near = suggestion(word, [*substances(), *(s.name for s in substances().values())])
        raise InputError(f"{where}: unknown substance {word!r}.{near} `irased list substances` shows them all.")
    return found
