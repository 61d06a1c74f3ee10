"""Samples as the Regeling bodemkwaliteit reads them: with their sums, their "<" values, and in standard soil."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill
from irased.chemistry.soil_type import SoilType
from irased.risk.norms import BELOW_LIMIT, ROUND_OFF, NormSet
from irased.substances import registry, sums
from irased.substances.sets import parts

TOTAL_CYANIDE, FREE_CYANIDE, COMPLEX_CYANIDE = "CN", "CNvrij", "CNcpx"


@dataclass(frozen=True)
class Tolerance:
    """Artikel 4.2.2 lid 4, 5 and 8: a few substances may exceed the achtergrondwaarde a little."""

    over: dict[str, Array]  # above the limit
    too_far: dict[str, Array]  # and above twice the limit, or above wonen
    counted: Array  # the number of substances that were measured
    allowed: Array
    exceedances: Array

    def fails(self, id_: str) -> Array:
        return self.too_far[id_] | (self.over[id_] & (self.exceedances > self.allowed))

    def holds(self) -> Array:
        return (self.exceedances <= self.allowed) & ~np.any(list(self.too_far.values()), axis=0)


def stand_ins() -> list[tuple[str, str, float]]:
    """A substance, what may be measured in its place, and the factor from that to it."""
    known = registry.substances()
    found = [
        (i, known[i].text("stand_in"), float(known[i].constants["stand_in_factor"].value))
        for i in registry.having("stand_in")
    ]
    return found + [(tin, cation, 1 / sums.cation_per_tin(cation)) for cation, tin in sums.AS_TIN.items()]


class Batch:
    """`contents` are in mg/kg, with "< x" already at 0.7 x and marked in `below`. NaN is not measured."""

    def __init__(
        self,
        contents: Mapping[str, Array],
        below: Mapping[str, Array],
        organic_matter: Array,
        clay: Array,
        norms: NormSet,
        rounding: float,
    ) -> None:
        self.organic_matter, self.clay, self.norms, self.size = organic_matter, clay, norms, len(clay)
        self._is_given = {i: ~np.isnan(contents[i]) for i in registry.in_order(set(contents))}
        self.contents, self._below, self._rounding = dict(contents), dict(below), rounding
        self.stood_in: dict[tuple[str, str], Array] = {}  # (substance, its stand-in): where that was used
        self._totals: dict[str, sums.Total] = {}
        self._standardised: dict[str, Array] = {}
        for id_, other, factor in stand_ins():
            if other in contents:
                self._stand_in(id_, other, factor * contents[other])
        if TOTAL_CYANIDE in contents:  # tabel 1, note 5
            free = fill(contents.get(FREE_CYANIDE, np.zeros(self.size)), 0)
            self._stand_in(COMPLEX_CYANIDE, TOTAL_CYANIDE, np.maximum(contents[TOTAL_CYANIDE] - free, 0))

    def _stand_in(self, id_: str, other: str, values: Array) -> None:
        own = self.contents.get(id_, np.full(self.size, np.nan))
        is_known = sums.total(id_, self.contents, self.size).complete
        used = self.stood_in[id_, other] = ~is_known & ~np.isnan(values)
        self.contents[id_] = np.where(used, values, own)
        self._below[id_] = np.where(used, self.marked(other), self.marked(id_))

    def raised_limits(self) -> dict[str, Array]:
        """The "<" values that are above the required reporting limit, or have none, each with its samples."""
        found = {
            id_: self.marked(id_) & given & (self.contents[id_] > self._required(id_) * (1 + ROUND_OFF))
            for id_, given in self._is_given.items()
        }
        return {id_: samples for id_, samples in found.items() if samples.any()}

    def with_required_limits(self) -> "Batch":
        """As it would be if the lab had met every required reporting limit, and still found nothing."""
        contents = {id_: np.where(given, self.contents[id_], np.nan) for id_, given in self._is_given.items()}
        for id_, samples in self.raised_limits().items():
            contents[id_][samples] = self._required(id_)
        below = {id_: self.marked(id_) & given for id_, given in self._is_given.items()}
        return Batch(contents, below, self.organic_matter, self.clay, self.norms, self._rounding)

    def _required(self, id_: str) -> float:
        """What a "<" at the required reporting limit counts as."""
        return BELOW_LIMIT * self.norms.reporting_limit(id_)

    def marked(self, id_: str) -> Array:
        """Where the lab wrote "<" before this value itself."""
        return self._below.get(id_, np.zeros(self.size, bool))

    def total(self, id_: str) -> sums.Total:
        if id_ not in self._totals:
            total = sums.total(id_, self.contents, self.size, self._rounding)
            if id_ == sums.TEQ:  # bijlage N: none is computed where PCB 118 was measured only for the sum of PCB
                own = [i for i in (id_, *(parts(id_) - parts("sPCB7"))) if i in self.contents]
                wanted = np.any([~np.isnan(self.contents[i]) for i in own], axis=0)
                total = sums.Total(np.where(wanted, total.content, np.nan), total.complete, total.reported)
            self._totals[id_] = total
        return self._totals[id_]

    def measured(self, id_: str) -> Array:
        return ~np.isnan(self.total(id_).content)

    def any_measured(self, ids: Iterable[str]) -> Array:
        found = np.zeros(self.size, bool)
        for id_ in self.contents.keys() & set(ids):
            found |= ~np.isnan(self.contents[id_])
        return found

    def without_members(self) -> dict[str, Array]:
        """The sums that were given without any member, each with its samples."""
        found = {i: given & ~self.any_measured(parts(i)) for i, given in self._is_given.items() if parts(i)}
        return {id_: samples for id_, samples in found.items() if samples.any()}

    def present(self, ids: Iterable[str]) -> list[str]:
        """Those that have a value in any sample, in the registry's order."""
        possible = {i for i in ids if i in self.contents or parts(i) & self.contents.keys()}
        return [i for i in registry.in_order(possible) if self.measured(i).any()]

    def standardised(self, id_: str) -> Array:
        if id_ not in self._standardised:
            factor = SoilType.of([id_]).factor(self.organic_matter, self.clay)[0]
            self._standardised[id_] = self.total(id_).content * factor
        return self._standardised[id_]

    def _members(self, id_: str) -> list[str]:
        return self.present(registry.substances()[id_].members)

    def _all_below(self, id_: str) -> Array:
        each = [self._all_below(i) | ~self.measured(i) for i in self._members(id_)]
        return np.where(self.total(id_).reported, self.marked(id_), np.all(each, axis=0))

    def complies_anyway(self, id_: str) -> Array:
        """Bijlage G IV: a "<" at or under the required reporting limit; for a sum, all of its measured members."""
        total = self.total(id_)
        within = total.content <= self._required(id_) * (1 + ROUND_OFF)
        members = np.all([self.complies_anyway(i) | ~self.measured(i) for i in self._members(id_)], axis=0)
        if registry.substances()[id_].members and id_ in self.norms.values["reporting_limit"]:
            members = members | (within & self._all_below(id_))  # m- and p-xylene share one limit
        return np.where(total.reported, self.marked(id_) & within, members)

    def exceeds(self, id_: str, limit: float, as_measured: bool = False) -> Array:
        value = self.total(id_).content if as_measured else self.standardised(id_)
        over = value > limit * (1 + ROUND_OFF)
        return over & ~self.complies_anyway(id_) if over.any() else over

    def count(self, rows: Collection[str]) -> Array:
        """How many of these rows of a norm table were measured.

        A sum that merely repeats some members, each a row of its own, is not one more: benzene alone is one substance.
        """
        rows, found = set(rows), np.zeros(self.size, int)
        rows -= {cation for cation, tin in sums.AS_TIN.items() if tin in rows}
        for id_ in self.present(rows):
            inner = parts(id_) & rows
            repeated = inner.union(*map(parts, inner))
            found += self.measured(id_) & (self.total(id_).complete | self.any_measured(parts(id_) - repeated))
        return found

    def tolerance(self, limits: Mapping[str, float], counted: Array) -> Tolerance:
        norms, over, too_far = self.norms, {}, {}
        for id_ in self.present(limits):
            most = norms.exceedance_factor * limits[id_]
            if id_ != "Ni":  # lid 8
                most = min(most, norms.values["wonen"].get(id_, np.inf))
            over[id_] = self.exceeds(id_, limits[id_])
            too_far[id_] = over[id_] & (self.standardised(id_) > most * (1 + ROUND_OFF))
        allowed = np.searchsorted(norms.exceedance_counts, counted, side="right")
        return Tolerance(over, too_far, counted, allowed, sum(over.values(), np.zeros(self.size, int)))

    def coverage(self, tested: Collection[str]) -> tuple[dict[str, Array], dict[str, Array]]:
        """The given values that enter a test on these substances, and those that do not, each with its samples.

        A sum that was given beside its members is in neither, nor are PFAS, which stand apart.
        Organotin is there once.
        """
        covered = set(tested).union(*map(parts, tested))
        covered |= {other for id_, other in self.stood_in if id_ in covered}
        assessed: dict[str, Array] = {}
        others: dict[str, Array] = {}
        for id_, is_given in self._is_given.items():
            if id_ in covered:
                assessed[id_] = self.total(id_).reported & is_given
            elif registry.substances()[id_].group != "pfas":
                others[id_] = self.total(id_).reported & is_given
        for found in (assessed, others):
            for cation, tin in sums.AS_TIN.items():
                if cation in found and tin in found:
                    found[cation] = found[cation] | found.pop(tin)
        return assessed, {id_: samples for id_, samples in others.items() if samples.any()}
