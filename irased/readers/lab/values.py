"""From the cells of one quantity to its values: signs, quality codes and units."""

import collections
import functools
from collections.abc import Iterator

import numpy as np

from irased.arrays import Array
from irased.config import schema
from irased.config.scenarios import CONTENT, is_measured
from irased.errors import InputError
from irased.messages import Message
from irased.readers.lab import names, words
from irased.readers.lab.doubt import Mentions
from irased.readers.lab.reading import Block, Leftover, Reading, Series, Taken
from irased.readers.table.base import Column
from irased.readers.table.numbers import is_blank, parse
from irased.readers.table.units import conversion, is_per_litre, parse_unit
from irased.risk.norms import BELOW_LIMIT
from irased.substances import sums

GAP_VALUE = 999_999_999_999  # Aquo's number for a value that is missing
_MOST_KINDS = 500  # of units or codes beside one quantity
_SIGNS = ("sign", "qflag", "remark", "censored", "detected")
_LEFT_OUT = ("gap", "rejected", "standardised", "statistic")


class Taker:
    """Takes the values of one block."""

    def __init__(self, reading: Reading, block: Block, mentions: Mentions) -> None:
        self.reading, self.block, self.mentions = reading, block, mentions
        self.taken: list[Taken] = []
        self.foreign: list[tuple[Series, str]] = []  # values in a unit that is not their quantity's, as per litre

    def leave(self, series: Series, which: Array, why: str, label: str = "") -> None:
        if len(rows := series.rows[which]):
            self.reading.leftovers.append(
                Leftover(self.block, why, label or series.line.label, rows, series.columns[which])
            )

    def take(self, series: Series, key: str) -> None:
        if key in schema.GROUPS or schema.find(key)[1].kind not in ("number", "integer"):
            self._take_words(series, key)
            return
        series, below = self._follow_codes(series)
        numbers = parse(series.cells, self.block.mark)
        below, read = below | numbers.below, numbers.values
        self.leave(series, read == GAP_VALUE, "gap")
        self.leave(series, below & np.isnan(read), "no_limit")
        given = np.flatnonzero(~np.isnan(read) & (read != GAP_VALUE))
        for unit, origin, which in self._units(series, key, numbers.units, given):
            own_key, factor = _factor(key, unit)
            if factor is None:
                self.foreign.append((series[which], unit))
                continue
            values = read[which] * factor
            values = np.where(below[which], BELOW_LIMIT * values, values)
            taken = self._taken(series, own_key, which, read[which], below[which], values)
            taken.unit, taken.unit_from = unit.strip("()[] ") if unit.count("(") != unit.count(")") else unit, origin
            _check_range(taken, series.cells, which)
            self.taken.append(taken)

    def _taken(self, series: Series, key: str, which: Array, read: Array, below: Array, values: Array) -> Taken:
        places = (series.owners[which], series.rows[which], series.columns[which])
        return Taken(self.block, series.line, key, *places, read, below, values)

    def _take_words(self, series: Series, key: str) -> None:
        texts, codes = series.cells.distinct()
        rules = None if key in schema.GROUPS else schema.find(key)[1]
        checked = np.full(len(texts), None, object)
        for place, text in enumerate(texts):
            if text and (text.lower() == "none" or not is_blank(text)):
                value: object = text
                if rules and rules.kind == "flag" and (words.is_a("yes", text) or words.is_a("no", text)):
                    value = words.is_a("yes", text)
                try:
                    checked[place] = rules.check(key, value) if rules else text
                except InputError as error:
                    raise InputError(f"{series.cells.where(int(np.argmax(codes == place)))}: {error}") from None
        given = np.flatnonzero(np.not_equal(checked, np.array(None))[codes])
        read = np.array(texts, object)[codes[given]]
        self.taken.append(self._taken(series, key, given, read, np.zeros(len(given), bool), checked[codes[given]]))

    def _follow_codes(self, series: Series) -> tuple[Series, Array]:
        """Without the values that a code rules out, and where a sign or code says that the value is a limit."""
        below = np.zeros(len(series.owners), bool) if series.below is None else series.below.copy()
        keep = np.ones(len(below), bool)
        for scheme, column in sorted(series.codes, key=lambda pair: pair[0] in _SIGNS):
            texts, codes = _few(column, "signs or codes")
            for place, text in enumerate(self.block.stated.values.get(text, text) for text in texts):
                action = "use" if is_blank(text) else words.action(scheme, text)
                if action == "use" or not (which := keep & (codes == place)).any():
                    continue
                if action == "below":
                    below |= which
                elif action in _LEFT_OUT:
                    self.leave(series, which, "already_standardised" if action == "standardised" else action)
                    keep &= ~which
                elif action == "warn" or scheme not in _SIGNS:
                    self.reading.remark("coded", f"{series.line.label} ({text})")
                else:
                    hint = "It is only a lower bound." if text.startswith(">") else 'Only "<" or a blank is.'
                    where = column.where(int(np.argmax(which)))
                    raise InputError(f"{where}: the limit symbol {text[:40]!r} is not allowed. {hint}")
        return (series, below) if keep.all() else (series[np.flatnonzero(keep)], below[keep])

    def _units(self, series: Series, key: str, beside: Column | None, given: Array) -> Iterator[tuple[str, str, Array]]:
        """Each unit, where it comes from, and its values. The one that stands nearest to a value counts."""
        line, respelt = series.line, self.block.stated.units
        for origin, column in (("beside", beside), ("column", series.units)):
            if column is None or not len(given):
                continue
            texts, codes = _few(column, "units")
            codes, rest = codes[given], np.ones(len(given), bool)
            for place in np.unique(codes).tolist():
                unit, which = respelt.get(texts[place], texts[place]), codes == place
                if is_blank(unit) or (origin == "beside" and not texts[place]):
                    continue
                differs = parse_unit(unit) != parse_unit(line.unit)
                if line.unit_from == "mapping":
                    if differs and parse_unit(unit):
                        self.reading.remark("overruled", f"{line.label} ({unit} → {line.unit})")
                    continue
                if (
                    origin == "column"
                    and line.unit_from == "header"
                    and parse_unit(line.unit)
                    and parse_unit(unit)
                    and differs
                ):
                    raise InputError(
                        f"{column.where(int(given[np.argmax(which)]))}: the unit is {unit} here, but "
                        f"{line.unit.rstrip(')]')} in the name {line.label!r}. Remove the wrong one."
                    )
                rest &= ~which
                yield unit, origin, given[which]
            given = given[rest]
        if not len(given):
            return
        if parse_unit(line.own_unit) not in (None, parse_unit(line.unit)):
            self.reading.remark("overruled", f"{line.label} ({line.own_unit.rstrip(')]')} → {line.unit})")
        if line.unit and not is_blank(line.unit):
            yield respelt.get(line.unit, line.unit), line.unit_from, given
        elif self.block.stated.unit and key.startswith(CONTENT):
            yield self.block.stated.unit, "mapping", given
        else:
            yield self._assumed(series, key, int(given[0])), "assumed", given

    def _assumed(self, series: Series, key: str, first: int) -> str:
        """The key's own unit, unless the file gives reason to doubt that."""
        unit, line = schema.find(key)[1].unit, series.line
        if not (is_measured(key) or key.startswith("exposure.measured_")) or line.label.lower() == key.lower():
            return unit
        if series.units is not None:
            problem = f"{series.units.where(first)}: the unit of {line.label} is blank"
        elif self.mentions.says_usual(key) and not line.blank_unit:
            return unit
        elif other := self.mentions.doubt(key, unit):
            problem = f"{series.cells.where(first)}: this value has no unit, and the file also speaks of {other}"
        elif line.blank_unit:
            problem = f"{line.blank_unit}: the unit of {line.label} is blank"
        else:
            if self.mentions.has_other(key, unit):
                self.reading.remark("assumed", f"{line.label} ({unit})")
            return unit
        self.reading.doubted.append(line)
        raise InputError(f"{problem}. Write its unit in the file, or state it in a mapping.")

    def settle_foreign(self, size: int, wet: Array | None) -> Array:
        """Which samples are water, by their units. Other values in a wrong unit must have a right one beside them."""
        solid, anything = np.zeros(size, bool), np.zeros(size, bool)
        has_value: dict[str, Array] = collections.defaultdict(lambda: np.zeros(size, bool))
        for taken in self.taken:
            has_value[taken.key][taken.owners] = True
            solid[taken.owners] |= is_measured(taken.key)
            anything[taken.owners] |= taken.key != "exposure.ph"
        water = np.zeros(size, bool) if wet is None else wet & ~anything
        for series, unit in self.foreign:
            if is_per_litre(unit) and is_measured(series.line.key):
                water[series.owners] |= ~solid[series.owners]
        for series, unit in self.foreign:
            key, label = series.line.key or "exposure.ph", series.line.label
            settled = water[series.owners] | getattr(parse_unit(unit), "base", "").startswith("as ")
            settled |= has_value[key][series.owners]
            with self.reading.attempt():
                if not settled.all():
                    self.reading.doubted.append(series.line)
                    raise InputError(
                        f"{series.cells.where(int(np.argmin(settled)))}: the unit {unit.rstrip(')]')!r} cannot be "
                        f"converted to {schema.find(key)[1].unit}" + (" of dry matter." if is_measured(key) else ".")
                    )
            label = label if unit in label else Message("lab.in_unit", label=label, unit=unit)
            self.leave(series, ~water[series.owners], "other_unit", label)
        return water


def _few(column: Column, what: str) -> tuple[list[str], Array]:
    texts, codes = column.distinct()
    if len(texts) > _MOST_KINDS:
        raise InputError(f"{column.where(0)}: this column was taken for {what}, but has {len(texts):,} different ones.")
    return texts, codes


@functools.lru_cache(4096)
def _factor(key: str, unit: str) -> tuple[str, float | None]:
    """The factor to the key's own unit, if there is one. An organotin in mg Sn/kg has a key of its own."""
    parsed, target = parse_unit(unit), schema.find(key)[1].unit
    if parsed is None:
        return key, conversion(unit, target) if not is_measured(key) or unit == target else None
    if parsed.base == "as sn":
        tin = names.as_tin(key)
        return tin or key, parsed.factor if tin else None
    if parsed.base == "as teq":
        return key, parsed.factor if key.rpartition(".")[2] in (sums.TEQ, "sDOxns17") else None
    if ".measured_fish." in key:
        if any(dry in unit.lower() for dry in ("ds", "dw", "dg", "dry", "dm")):
            return key, None
        if parsed.base == "fresh":
            return key, parsed.factor
    return key, conversion(unit, target)


def _check_range(taken: Taken, cells: Column, which: Array) -> None:
    rules = schema.find(taken.key)[1]
    # A sample with no organic matter or clay is incomplete, and does not stop the others.
    wrong = rules.outside(taken.values) & ~(is_measured(taken.key) & (taken.values == 0))
    if not rules.unit.startswith(("mg/", "%")):
        wrong |= taken.below
    if rules.kind == "integer":
        wrong |= taken.values != np.round(taken.values)
    if wrong.any():
        row = int(which[np.argmax(wrong)])
        allowed = rules.allowed().removesuffix(", or null")
        raise InputError(f"{cells.where(row)}: {cells.texts()[row]} is not allowed. It must be {allowed}.")
