"""Samples as config keys with a value each, whatever the layout they came in."""

import collections
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from irased.arrays import Array
from irased.config import schema
from irased.config.scenarios import is_measured
from irased.errors import InputError, listing
from irased.readers.table.base import Column
from irased.readers.table.numbers import Numbers, is_blank, parse
from irased.readers.table.units import conversion, parse_unit
from irased.risk.norms import BELOW_LIMIT

_FLAGS = {
    "true": True,
    "waar": True,
    "yes": True,
    "ja": True,
    "1": True,
    "false": False,
    "onwaar": False,
    "no": False,
    "nee": False,
    "0": False,
}


@dataclass
class Samples:
    """`values` hold NaN or None where a sample has none, and 0.7 x for "< x"."""

    source: str
    names: Array
    where: Callable[[int], str]  # a sample's name
    values: dict[str, Array] = field(default_factory=dict)
    below: dict[str, Array] = field(default_factory=dict)
    lab_ids: Array | None = None
    unrecognised: list[str] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)  # water samples

    def __post_init__(self) -> None:
        self.water = np.zeros(len(self.names), bool)
        self._origins: dict[str, list[tuple[Array, Column]]] = collections.defaultdict(list)
        self._foreign: list[tuple[str, str, str, Array, Column]] = []

    def add(
        self, key: str, label: str, samples: Array, column: Column, decimal: str | None,
        unit: str = "", units: Column | None = None, symbols: Column | None = None,
    ) -> None:  # fmt: skip
        """A value's unit is the one beside it, else that in `units`, else `unit`, else the key's own."""
        if key in schema.GROUPS or schema.find(key)[1].kind != "number":
            self._add_words(key, samples, column)
            return
        rules, numbers = schema.find(key)[1], parse(column, decimal)
        values, below = numbers.values.copy(), numbers.below | _symbols(symbols, len(column))
        for text, rows in _by_unit(numbers, unit, units):
            rows = rows[~np.isnan(values[rows])]
            parsed = parse_unit(text)
            in_fish = parsed is not None and parsed.base == "fresh" and ".measured_fish." in key
            if "measured_fish" in key and parsed and any(dry in text.lower() for dry in ("ds", "dw", "dg", "dry")):
                factor = None
            else:
                factor = parsed.factor if parsed and in_fish else conversion(text, rules.unit)
            if factor is not None:
                values[rows] *= factor
            elif len(rows):
                self._foreign.append((key, label, text, samples[rows], column[rows]))
                values[rows] = np.nan

        values = np.where(below, BELOW_LIMIT * values, values)
        # A sample with no organic matter or clay is incomplete, and does not stop the others.
        wrong = (rules.outside(values) & ~(is_measured(key) & (values == 0))) | (
            below & (not rules.unit.startswith(("mg/", "%")))
        )
        if wrong.any():
            row = int(np.argmax(wrong))
            allowed = rules.allowed().removesuffix(", or null")
            raise InputError(f"{column.where(row)}: {column.texts()[row]} is not allowed. It must be {allowed}.")
        given = np.flatnonzero(~np.isnan(values))
        self._claim(key, samples, given, column)
        self.values.setdefault(key, np.full(len(self.names), np.nan))[samples[given]] = values[given]
        self.below.setdefault(key, np.zeros(len(self.names), bool))[samples[given]] = below[given]

    def _add_words(self, key: str, samples: Array, column: Column) -> None:
        texts, codes = column.distinct()
        rules = None if key in schema.GROUPS else schema.find(key)[1]
        checked = np.full(len(texts), None, object)
        for place, text in enumerate(texts):
            if text and (text.lower() == "none" or not is_blank(text)):
                name = f"{column.where(int(np.argmax(codes == place)))}: {key}"
                value = _FLAGS.get(text.lower(), text) if rules and rules.kind == "flag" else text
                checked[place] = rules.check(name, value) if rules else text
        given = np.flatnonzero(np.not_equal(checked, np.array(None))[codes])
        self._claim(key, samples, given, column)
        self.values.setdefault(key, np.full(len(self.names), None, object))[samples[given]] = checked[codes[given]]

    def _claim(self, key: str, samples: Array, given: Array, column: Column) -> None:
        """Refuse a second value for one quantity in one sample."""
        origins = self._origins[key]
        origins.append((np.where(np.isin(np.arange(len(samples)), given), samples, -1), column))
        counts = np.bincount(np.concatenate([owners for owners, _ in origins]) + 1)[1:]
        if (counts > 1).any():
            sample = int(np.argmax(counts > 1))
            first, second = [c.where(int(row)) for owners, c in origins for row in np.flatnonzero(owners == sample)][:2]
            raise InputError(
                f"Sample {self.names[sample]} has two values for {key.rpartition('.')[2]}: {first}, and "
                f"{second.removeprefix(f'{self.source}, ')}. Remove the duplicate, or give the samples different names."
            )

    def finish(self) -> "Samples":
        """Set water samples aside, and settle the values whose unit is not that of a dry content."""
        solid = np.zeros(len(self.names), bool)
        for key, values in self.values.items():
            solid |= ~np.isnan(values) if is_measured(key) else False
        for key, label, unit, samples, column in self._foreign:
            base = getattr(parse_unit(unit), "base", "")
            self.water[samples] |= (base == "mg/L") & is_measured(key) & ~solid[samples]
            replaced = ~np.isnan(self.values[key][samples]) | self.water[samples] | base.startswith("as ")
            if not replaced.all():
                raise InputError(
                    f"{column.where(int(np.argmin(replaced)))}: the unit {unit!r} cannot be converted to "
                    f"{schema.find(key)[1].unit}" + (" of dry matter." if is_measured(key) else ".")
                )
            if not self.water[samples].all():
                self.unrecognised.append(label if unit in label else f"{label} [{unit}]")
        keep = np.flatnonzero(~self.water)
        return Samples(
            self.source, self.names[keep], lambda sample: self.where(int(keep[sample])),
            {key: x[keep] for key, x in self.values.items()}, {key: x[keep] for key, x in self.below.items()},
            None if self.lab_ids is None else self.lab_ids[keep], self.unrecognised, list(self.names[self.water]),
        )  # fmt: skip


def _symbols(column: Column | None, size: int) -> Array:
    if column is None:
        return np.zeros(size, bool)
    texts, codes = column.distinct()
    for place, text in enumerate(texts):
        if text not in ("<", "<=", "≤", "=") and not is_blank(text):
            where = column.where(int(np.argmax(codes == place)))
            raise InputError(f'{where}: the limit symbol {text!r} is not allowed. Only "<" or a blank is.')
    return np.isin(texts, ("<", "<=", "≤"))[codes]


def _by_unit(numbers: Numbers, unit: str, units: Column | None) -> list[tuple[str, Array]]:
    if units is None and numbers.units is None:
        return [(unit, np.arange(len(numbers.values)))]
    texts = np.full(len(numbers.values), unit, object)
    for column in (units, numbers.units):
        if column is not None:
            texts = np.where(column.filled(), column.texts(), texts)
    return [(text, np.flatnonzero(texts == text)) for text in dict.fromkeys(texts)]


def joined(parts: Sequence[Samples], unread: Sequence[str]) -> Samples:
    seen: dict[str, tuple[Samples, int]] = {}
    for part in parts:
        for place, name in enumerate(part.names):
            if name in seen:
                first, row = seen[name]
                raise InputError(
                    f"The sample name {name!r} is repeated: {first.where(row)}, and {part.where(place)}. "
                    "Give each sample its own name."
                )
            seen[name] = part, place
    skipped = [name for part in parts for name in part.skipped]
    sources = listing(dict.fromkeys(part.source for part in parts), 3)
    if not seen:
        only = f" It has only groundwater or other water samples: {listing(skipped)}." if skipped else ""
        raise InputError(f"{sources}: no soil or sediment sample was found.{only}")

    def gathered(field_: str, key: str, blank: object) -> Array:
        return np.concatenate([getattr(part, field_).get(key, np.full(len(part.names), blank)) for part in parts])

    blanks = {key: np.nan if x.dtype == float else None for part in parts for key, x in part.values.items()}
    origins = list(seen.values())
    has_ids = any(part.lab_ids is not None for part in parts)
    return Samples(
        sources, np.array(list(seen), object), lambda sample: origins[sample][0].where(origins[sample][1]),
        {key: gathered("values", key, blank) for key, blank in blanks.items()},
        {key: gathered("below", key, False) for key, blank in blanks.items() if blank is not None},
        np.concatenate([p.names if p.lab_ids is None else p.lab_ids for p in parts]) if has_ids else None,
        list(dict.fromkeys([*(label for part in parts for label in part.unrecognised), *unread])), skipped,
    )  # fmt: skip
