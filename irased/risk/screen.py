"""May this sediment be spread on the adjacent parcel? The criteria of Deltares 1203510, §1.2."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill
from irased.chemistry.soil_type import SoilType
from irased.risk.mspaf import Sensitivity, screening_pore_water
from irased.risk.norms import BELOW_LIMIT, ROUND_OFF, NormSet
from irased.substances import registry, sums
from irased.substances.registry import Lookup
from irased.substances.sets import ADDED_METALS, parts

STEPS = (
    "usable",
    "within interventiewaarde",
    "msPAF with 8 metals, oil, Cd",
    "with Ba, Co, Mo",
    "with Ba, Co, Mo, Sb, Sn, V",
    "all criteria",
)
_PFAS_SUMS = {"slinvertPFOA": "pfoa", "slinvertPFOS": "pfos"}


@dataclass(frozen=True)
class Criterion:
    subject: str  # a substance id, or "mspaf_metals" or "mspaf_organics"
    kind: str  # "mspaf", "pfas", or a column of the norm set
    value: Array
    limit: float
    failed: Array


class Screening:
    """The test on a batch. `contents` are in mg/kg, with "< x" already at 0.7 x and marked in `below`."""

    def __init__(
        self, contents: Mapping[str, Array], below: Mapping[str, Array], organic_matter: Array, clay: Array,
        norms: NormSet, lookup: Lookup, assume_unmeasured: bool, rounding: float,
    ) -> None:  # fmt: skip
        self.norms, self._below = norms, below
        size, self.tested = len(clay), registry.having("ssd_mu")
        with_norm = {i for column in norms.values.values() for i in column}
        summed = {i for i in (*with_norm, *_PFAS_SUMS) if parts(i) & contents.keys()}
        self.ids = registry.in_order({*self.tested, *contents, *summed})
        self._totals = {i: sums.total(i, contents, size, rounding) for i in self.ids}
        self.content = np.stack([total.content for total in self._totals.values()])
        self.measured = dict(zip(self.ids, ~np.isnan(self.content), strict=True))
        self.standardised = self.content * SoilType.of(self.ids).factor(organic_matter, clay)

        self.rows = [self.ids.index(i) for i in self.tested]
        entering = self.content[self.rows]
        self.unmeasured = np.isnan(entering)
        if assume_unmeasured:
            entering = fill(entering, BELOW_LIMIT * np.array([[norms.quantification_limit(i)] for i in self.tested]))
        self.ssd = Sensitivity.of(self.tested, lookup, norms.values["achtergrondwaarde"])
        self.pore_water = screening_pore_water(self.tested, entering, organic_matter, clay, lookup)
        self.hazard_units = self.ssd.hazard_units(entering, self.pore_water)
        self.hazard_units[:, np.isnan(organic_matter + clay)] = np.nan
        self.mspaf_metals, self.mspaf_organics = (self.ssd.mspaf(self.hazard_units, m) for m in (True, False))

        self.criteria = [
            self._mspaf("mspaf_metals", self.mspaf_metals, norms.mspaf_metals),
            self._mspaf("mspaf_organics", self.mspaf_organics, norms.mspaf_organics),
            *self._ceilings("spreading", norms.values["spreading"]),
            *self._ceilings("interventiewaarde", norms.of_class("interventiewaarde")),
            *self._background(),
        ]
        self.pfas = self._pfas()
        assessed = {c.subject for c in (*self.criteria, *self.pfas) if c.kind != "mspaf"} | self._mixture()
        assessed = assessed.union(*map(parts, assessed))
        self.not_assessed = [
            i for i in self.ids if i in contents and i not in assessed and not (parts(i) and parts(i) <= assessed)
        ]
        anything = [self.measured[i] for i in self.ids if i in assessed and registry.substances()[i].group != "pfas"]
        self.usable = ~np.isnan(organic_matter + clay) & np.any(anything, axis=0)

    @staticmethod
    def _mspaf(name: str, value: Array, limit: float) -> Criterion:
        return Criterion(name, "mspaf", value, limit, value >= limit)

    def _complies_anyway(self, id_: str) -> Array:
        """A "<" value at or under the required reporting limit; for a sum, all of its measured members."""
        total = self._totals[id_]
        limit = BELOW_LIMIT * self.norms.reporting_limit(id_) * (1 + ROUND_OFF)
        own = self._below.get(id_, False) & (total.content <= limit)
        members = [m for m in registry.substances()[id_].members if m in self._totals]
        each = [self._complies_anyway(m) | ~self.measured[m] for m in members]
        return np.where(total.reported, own, np.all(each, axis=0))

    def _ceilings(self, kind: str, limits: Mapping[str, float]) -> list[Criterion]:
        return [
            Criterion(i, kind, value, limits[i], (value > limits[i] * (1 + ROUND_OFF)) & ~self._complies_anyway(i))
            for i, value in zip(self.ids, self.standardised, strict=True)
            if i in limits and self.measured[i].any()
        ]

    def _mixture(self) -> set[str]:
        """What the msPAF answers for: its substances, their sums, and pentachlorobenzene, which lacks only a μ."""
        inside = {*self.tested, "PeClBen"}
        with_norm = [registry.substances()[i] for column in self.norms.values.values() for i in column]
        return inside | {s.id for s in with_norm if s.members and inside.issuperset(s.members)}

    def _background(self) -> list[Criterion]:
        """Other substances meet the achtergrondwaarde, though a few may exceed it a little."""
        norms, judged = self.norms, self._mixture().union(self.norms.values["spreading"])
        limits = {i: x for i, x in norms.values["achtergrondwaarde"].items() if i not in judged}
        strict = self._ceilings("achtergrondwaarde", limits)
        measured = np.sum([self.measured[c.subject] for c in strict], axis=0)
        allowed = np.searchsorted(norms.exceedance_counts, measured, side="right")
        too_many = np.sum([c.failed for c in strict], axis=0) > allowed
        relaxed = []
        for c in strict:
            most = min(norms.exceedance_factor * c.limit, norms.values["wonen"].get(c.subject, np.inf))
            failed = c.failed & (too_many | (c.value > most * (1 + ROUND_OFF)))
            relaxed.append(Criterion(c.subject, c.kind, c.value, c.limit, failed))
        return relaxed

    def _pfas(self) -> list[Criterion]:
        in_sums = set().union(*map(parts, _PFAS_SUMS))
        found = []
        for id_, value in zip(self.ids, self.content, strict=True):
            if registry.substances()[id_].group == "pfas" and id_ not in in_sums:
                limit = self.norms.pfas[_PFAS_SUMS.get(id_, "other")]
                found.append(Criterion(id_, "pfas", value, limit, value > limit * (1 + ROUND_OFF)))
        return found

    def passes(self, *kinds: str) -> Array:
        failures = [c.failed for c in self.criteria if not kinds or c.kind in kinds]
        return self.usable & ~np.any(failures, axis=0)

    def steps(self) -> Array:
        """(step, sample): whether each sample is still spreadable after each of STEPS, as in Tabel 2.6."""
        within = self.passes("interventiewaarde")
        others = self.passes("interventiewaarde", "spreading") & ~self.criteria[1].failed
        with_metals = []
        for left_out in (ADDED_METALS, ADDED_METALS[3:], []):
            units = np.where(np.isin(self.tested, left_out)[:, None], np.nan, self.hazard_units)
            with_metals.append(others & ~(self.ssd.mspaf(units, metals=True) >= self.norms.mspaf_metals))
        return np.stack([self.usable, within, *with_metals, self.passes()])
