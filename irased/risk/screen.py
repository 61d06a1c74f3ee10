"""May this sediment be spread on the adjacent parcel?

Up to 2023: Regeling bodemkwaliteit, bijlage B tabel 1 note 2, with the msPAF of Deltares 1203510.
Since 2024: the notes to tabel 3b of the Regeling bodemkwaliteit 2022, for a norm table that has its `maximum`.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill
from irased.chemistry.partition import VALID_SOIL
from irased.chemistry.soil_type import STANDARD_CLAY, STANDARD_ORGANIC_MATTER, SoilType
from irased.risk.batch import Batch, Tolerance
from irased.risk.mspaf import Sensitivity, screening_pore_water
from irased.risk.norms import BELOW_LIMIT, ROUND_OFF
from irased.substances import registry, sums
from irased.substances.registry import Lookup
from irased.substances.sets import ADDED_METALS, freundlich_among, parts

STEPS = (
    "usable",
    "within interventiewaarde",
    "msPAF with 8 metals, oil, Cd",
    "with Ba, Co, Mo",
    "with Ba, Co, Mo, Sb, Sn, V",
    "all criteria",
)
_LATER_METALS = ["Sb", "Sn", "V"]
# Beside the msPAF substances, tabel 3b allows these no tolerance.
_HARD_MAXIMA = {"sPAK10", "minrlole", "sPCB7", "sDDT", "sDDE", "sDDD", "sdrin3", "sgewgasbt"}


@dataclass(frozen=True)
class Criterion:
    subject: str  # a substance id, or "mspaf_metals" or "mspaf_organics"
    kind: str  # "mspaf", "pfas", "tolerant_maximum", or a column of the norm set
    value: Array
    limit: float
    failed: Array

    @property
    def label(self) -> str:
        return self.subject if self.kind == "mspaf" else f"{self.subject}: {self.kind}"


class Screening:
    def __init__(self, batch: Batch, lookup: Lookup, assume_unmeasured: bool) -> None:
        self.batch, self.norms = batch, batch.norms
        self.tested = [i for i in registry.having("ssd_mu") if self.norms.in_mspaf.get(i, True)]
        self.marked = {i for i, is_in in self.norms.in_mspaf.items() if is_in}
        # What the law leaves to the msPAF. Pentachlorobenzene is among it, though it has no μ.
        self.mixture = {*self.tested, *self.marked}
        self.mixture = self.mixture.union(*map(parts, self.mixture))

        self._mspaf(lookup, assume_unmeasured)
        self.criteria = [
            self._under("mspaf_metals", self.mspaf_metals, self.norms.mspaf_metals),
            self._under("mspaf_organics", self.mspaf_organics, self.norms.mspaf_organics),
            *self._ceilings("spreading", self.norms.values["spreading"]),
        ]
        self.tolerance = self._steps_of_2024() if self.norms.has_steps_of_2024 else self._steps_up_to_2023()

        subjects = {c.subject for c in self.criteria if c.kind != "mspaf"}
        self.assessed, self.not_assessed = batch.coverage(subjects | set(self.tested))
        self.usable = ~np.isnan(batch.organic_matter + batch.clay) & np.any(list(self.assessed.values()), axis=0)

        with_norm = [*subjects, *self.norms.values["achtergrondwaarde"], *self.norms.pfas_limits()]
        self.ids = registry.in_order({*self.tested, *batch.contents, *batch.present(with_norm)})

    def _mspaf(self, lookup: Lookup, assume_unmeasured: bool) -> None:
        batch, tested = self.batch, self.tested
        self.entering = np.stack([batch.total(i).content for i in tested])
        self.unmeasured = np.isnan(self.entering)
        if assume_unmeasured:
            limits = np.array([[self.norms.quantification_limit(i)] for i in tested])
            self.entering = fill(self.entering, BELOW_LIMIT * limits)
        self.ssd = Sensitivity.of(tested, lookup, self.norms.values["achtergrondwaarde"])
        self.pore_water = screening_pore_water(tested, self.entering, batch.organic_matter, batch.clay, lookup)
        self.hazard_units = self.ssd.hazard_units(self.entering, self.pore_water)
        self.hazard_units[:, np.isnan(batch.organic_matter + batch.clay)] = np.nan
        self.mspaf_metals = self.ssd.mspaf(self.hazard_units, metals=True)
        self.mspaf_organics = self.ssd.mspaf(self.hazard_units, metals=False)

    @staticmethod
    def _under(name: str, value: Array, limit: float) -> Criterion:
        return Criterion(name, "mspaf", value, limit, value >= limit)

    def _ceilings(self, kind: str, limits: Mapping[str, float]) -> list[Criterion]:
        batch = self.batch
        return [
            Criterion(i, kind, batch.standardised(i), limits[i], batch.exceeds(i, limits[i]))
            for i in batch.present(limits)
        ]

    def _with_tolerance(self, kind: str, limits: Mapping[str, float], counted: set[str]) -> Tolerance:
        tolerance = self.batch.tolerance(limits, self.batch.count(counted))
        for id_ in tolerance.over:
            self.criteria.append(Criterion(id_, kind, self.batch.standardised(id_), limits[id_], tolerance.fails(id_)))
        return tolerance

    def _steps_up_to_2023(self) -> Tolerance:
        """Nothing is above its interventiewaarde, and what the msPAF leaves meets its achtergrondwaarde."""
        values = self.norms.values
        self.criteria += self._ceilings("interventiewaarde", self.norms.of_class("interventiewaarde"))
        others = {
            i: limit
            for i, limit in values["achtergrondwaarde"].items()
            if not self.is_left_to_mspaf(i) and i not in values["spreading"]
        }
        with_value = {*values["achtergrondwaarde"], *values["wonen"], *values["spreading"]}
        counted = self.marked | {i for i in with_value if not self.is_left_to_mspaf(i)}
        return self._with_tolerance("achtergrondwaarde", others, counted)

    def _steps_of_2024(self) -> Tolerance:
        """The msPAF substances and a few sums have a hard maximum. That of the others has the tolerance."""
        maxima = self.norms.values["maximum"]
        hard = {i: limit for i, limit in maxima.items() if i in self.mixture or i in _HARD_MAXIMA}
        self.criteria += self._ceilings("maximum", hard)
        others = {i: limit for i, limit in maxima.items() if i not in hard}
        counted = {i for i in (*self.marked, *maxima) if not parts(i) & self.marked}
        return self._with_tolerance("tolerant_maximum", others, counted)

    def is_left_to_mspaf(self, id_: str) -> bool:
        """An msPAF substance, or a sum of nothing else. So the dioxin TEQ is not, though PCB 118 is in it."""
        members = registry.substances()[id_].members
        return id_ in self.mixture or (bool(members) and all(map(self.is_left_to_mspaf, members)))

    def passes(self, *kinds: str) -> Array:
        failures = [c.failed for c in self.criteria if not kinds or c.kind in kinds]
        return self.usable & ~np.any(failures, axis=0)

    def steps(self) -> Array:
        """(step, sample): whether each sample is still spreadable after each of STEPS, as in Tabel 2.6."""
        within = self.passes("interventiewaarde", "maximum")
        others = within & self.passes("spreading") & ~(self.mspaf_organics >= self.norms.mspaf_organics)
        with_metals = []
        for left_out in (ADDED_METALS, _LATER_METALS, []):
            units = np.where(np.isin(self.tested, left_out)[:, None], np.nan, self.hazard_units)
            with_metals.append(others & ~(self.ssd.mspaf(units, metals=True) >= self.norms.mspaf_metals))
        return np.stack([self.usable, within, *with_metals, self.passes()])

    def outside_validity(self) -> Array:
        """(tested, sample): where step I takes a Freundlich relation past Tabel 5 of RIVM 711701045."""
        outside = (self.entering < registry.values("valid_min", self.tested)) | (
            self.entering > registry.values("valid_max", self.tested)
        )
        for name, values in (("organic_matter", self.batch.organic_matter), ("clay", self.batch.clay)):
            low, high = VALID_SOIL[name]
            outside |= (values < low) | (values > high)
        return outside & np.isin(self.tested, freundlich_among(self.tested))[:, None] & ~np.isnan(self.entering)

    def lacking_members(self) -> dict[str, Array]:
        """Sums that were given without any member, so that the msPAF misses them."""
        return {
            id_: alone & self.usable
            for id_, alone in self.batch.without_members().items()
            if id_ not in (*self.tested, sums.TEQ) and parts(id_) & set(self.tested) and (alone & self.usable).any()
        }


def pfas_criteria(batch: Batch, organic_matter: Array) -> list[Criterion]:
    """Without organic matter the content stays as measured, which the correction could only lower."""
    limits = batch.norms.pfas_limits()
    found = []
    for id_ in batch.present(limits):
        factor = SoilType.of([id_]).factor(fill(organic_matter, STANDARD_ORGANIC_MATTER), np.array(STANDARD_CLAY))[0]
        value = batch.total(id_).content * factor
        found.append(Criterion(id_, "pfas", value, limits[id_], value > limits[id_] * (1 + ROUND_OFF)))
    return found
