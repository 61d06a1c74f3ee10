"""The potentially affected fraction of species, for one substance and for a mixture (Deltares 1203510, bijlage 1)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill, known_sum, ratio
from irased.chemistry import partition
from irased.chemistry.partition import Reactive, Soil, antilog, log
from irased.risk import normal
from irased.substances import registry
from irased.substances.registry import Lookup
from irased.substances.sets import freundlich_among

TEST_PH = 5.5  # eq. VII
PAH_LEFT = 0.8  # step I: what degradation leaves
LEAST_ORGANIC_MATTER = 2.0  # %, for organics
NO_CONCENTRATION = 1e-10  # mg/L, where nothing is left after step II


def screening_pore_water(
    ids: Sequence[str], content: Array, organic_matter: Array, clay: Array, lookup: Lookup
) -> Array:
    """Step I, in mg/L, with the test's own constants."""
    soil = Soil(organic_matter, clay, np.array([TEST_PH]))
    chromium = partition.metal_kd(lookup("log_kd", ids), lookup("log_kd_ph", ids), soil.ph)  # eq. III
    organic = partition.organic_kd(lookup("log_koc", ids), np.maximum(organic_matter, LEAST_ORGANIC_MATTER))  # eq. II
    kd = fill(fill(lookup("mspaf_kd", ids), chromium), organic)
    water = content * np.where(registry.is_in(ids, "pah"), PAH_LEFT, 1)[:, None] / kd  # eq. I

    metals = freundlich_among(ids)
    rows = [ids.index(i) for i in metals]
    reactive = Reactive.of(lookup, metals).content(content[rows], soil)  # eq. V
    water[rows] = partition.pore_water(partition.isotherm_of("romkens", lookup, metals), reactive, soil)  # eq. IV
    return water


@dataclass(frozen=True)
class Sensitivity:
    """Species sensitivity distributions, as (substance, scenario). NaN where Tabel V has none."""

    mu: Array
    sigma: Array
    background: Array  # mg/kg
    doc_factor: Array
    modes: tuple[tuple[int, ...], ...]  # the rows that share a mode of action
    metal_modes: tuple[bool, ...]

    @classmethod
    def of(cls, ids: Sequence[str], lookup: Lookup, backgrounds: Mapping[str, float]) -> "Sensitivity":
        metal = registry.is_in(ids, "metal")
        background = fill(np.array([[backgrounds.get(i, np.nan)] for i in ids]), lookup("mspaf_background", ids))
        modes: dict[str, list[int]] = {}
        for row, id_ in enumerate(ids):
            if mode := registry.substances()[id_].text("mode_of_action"):
                modes.setdefault(mode, []).append(row)
        return cls(
            mu=lookup("ssd_mu", ids),
            sigma=lookup("ssd_sigma", ids),
            background=np.where(metal[:, None], fill(background, 0), 0),
            doc_factor=fill(lookup("doc_factor", ids), 1),
            modes=tuple(map(tuple, modes.values())),
            metal_modes=tuple(bool(metal[rows[0]]) for rows in modes.values()),
        )

    def hazard_units(self, content: Array, pore_water: Array) -> Array:
        """Steps II and III, then C / 10^μ. NaN stays NaN."""
        added = pore_water * np.where(content > self.background, 1 - ratio(self.background, content), 0)  # eq. VIII
        free = added * self.doc_factor  # eq. IX
        return np.where(free <= 0, NO_CONCENTRATION, free) / antilog(self.mu)

    def paf(self, hazard_units: Array) -> Array:
        return normal.cumulative(log(hazard_units) / self.sigma)  # eq. X

    def mode_paf(self, hazard_units: Array, rows: Sequence[int]) -> Array:
        """Eq. XI, over the substances that are known."""
        units = hazard_units[list(rows)]
        known = ~np.isnan(units)
        mean_sigma = ratio((self.sigma[list(rows)] * known).sum(axis=0), known.sum(axis=0))
        return normal.cumulative(log(known_sum(units)) / mean_sigma)

    def mspaf(self, hazard_units: Array, metals: bool) -> Array:
        """Eq. XII, for the metals or the organics. NaN where none of them is known."""
        modes = [rows for rows, is_metal in zip(self.modes, self.metal_modes, strict=True) if is_metal == metals]
        if not modes:
            return np.full(hazard_units.shape[1:], np.nan)
        with np.errstate(divide="ignore"):
            spared = np.log1p(-np.stack([self.mode_paf(hazard_units, rows) for rows in modes]))
        return -np.expm1(known_sum(spared))

    def contributions(self, hazard_units: Array) -> Array:
        """Each mode's PAF, shared among its substances by their hazard units."""
        shares = np.full_like(hazard_units, np.nan)
        for rows in self.modes:
            units = hazard_units[list(rows)]
            shares[list(rows)] = self.mode_paf(hazard_units, rows) * units / known_sum(units)
        return shares
