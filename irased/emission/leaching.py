"""Emission = lateral water flux × concentration, summed over horizons and drainage systems (§2.1)."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from irased.arrays import Array, ratio
from irased.chemistry.partition import Soil

SYSTEMS = 5  # Tabel A.1
RELIABLE_AREA_HA = 2500  # 25 km², §2.1
_UNITS_AT_ONCE = 2048


@dataclass(frozen=True)
class Profiles:
    """Horizons in order of unit and depth. The dicts hold a value per horizon for each metal, NaN if not given."""

    units: Array
    regions: Array
    region: Array  # per unit: its place in `regions`
    area_ha: Array  # per unit
    glg_cm: Array  # per unit: the mean lowest water table
    unit: Array  # per horizon: its place in `units`
    top_cm: Array
    bottom_cm: Array
    soil: Soil
    fluxes: tuple[Array, ...]  # per system: mm a year from each horizon; negative is infiltration
    reactive: dict[str, Array]  # mg/kg
    total: dict[str, Array]  # mg/kg
    groundwater: dict[str, Array]  # mg/L

    @cached_property
    def first(self) -> Array:
        """Each unit's top horizon."""
        return np.searchsorted(self.unit, np.arange(len(self.units)))

    @cached_property
    def drainage(self) -> Array:
        """The fluxes as (system, horizon)."""
        return np.stack(self.fluxes)

    @cached_property
    def region_area_ha(self) -> Array:
        return np.bincount(self.region, self.area_ha)

    def padded(self, values: Array) -> Array:
        """From a row per horizon to (unit, horizon), with NaN under a unit's last one."""
        counts = np.diff(self.first, append=len(self.unit))
        shape = (len(self.units), counts.max(), *values.shape[1:])
        if counts.min() == counts.max():
            return values.reshape(shape)
        result = np.full(shape, np.nan)
        result[np.arange(counts.max()) < counts[:, None]] = values
        return result


def share_above(top: Array, bottom: Array, glg: Array) -> Array:
    """The share of a horizon's thickness that lies above the GLG."""
    return np.clip((glg - top) / (bottom - top), 0, 1)


def concentration(computed: Array, groundwater: Array, above: Array) -> Array:
    """Below the GLG the measured concentration replaces the computed one (§2.2.2)."""
    return np.where(above > 0, above * computed, 0) + np.where(above < 1, (1 - above) * groundwater, 0)


def emission(drainage: Array, pore_water: Array) -> Array:
    """In g/ha a year: 1 mm at 1 mg/L carries 10 g/ha. Infiltration emits nothing."""
    return 10 * np.maximum(drainage, 0) * pore_water


def regional_mean(per_unit: Array, region: Array, area_ha: Array) -> Array:
    """Weighted by area, which is also what the report spreads evenly over a region's units."""
    return ratio(np.bincount(region, per_unit * area_ha), np.bincount(region, area_ha))


def tonnes(per_unit: Array, area_ha: Array) -> Array:
    return per_unit * area_ha / 1e6


class Leached:
    """One metal's emission, added up in each way. Arrays have the scenarios last.

    `concentration_of` gives the pore water of some horizons. It is called for a few thousand units at a time, so that
    the work stays in the processor's cache. Without `detail`, only each unit's sum is kept.
    """

    def __init__(
        self, profiles: Profiles, concentration_of: Callable[[slice], Array], drainage_factor: Array, detail: bool
    ) -> None:
        p, scenarios = profiles, len(drainage_factor)
        self.profiles, self.by_unit = p, np.empty((len(p.units), scenarios))
        self.pore_water, self.by_horizon = np.empty((2, len(p.unit) if detail else 0, scenarios))
        self.by_system = np.empty((len(p.units) if detail else 0, SYSTEMS, scenarios))
        edges = np.append(p.first, len(p.unit))
        for start in range(0, len(p.units), _UNITS_AT_ONCE):
            units = slice(start, min(start + _UNITS_AT_ONCE, len(p.units)))
            horizons, first = slice(edges[units.start], edges[units.stop]), p.first[units] - p.first[start]
            water = concentration_of(horizons)
            loads = [emission(flux[horizons, None] * drainage_factor, water) for flux in p.fluxes]
            by_system = np.stack([np.add.reduceat(load, first) for load in loads], axis=1)
            self.by_unit[units] = by_system.sum(axis=1)
            if detail:
                self.pore_water[horizons], self.by_horizon[horizons] = water, sum(loads)
                self.by_system[units] = by_system
        self.tonnes = tonnes(self.by_unit, p.area_ha[:, None])

    @cached_property
    def by_region(self) -> Array:
        p = self.profiles
        return np.stack([regional_mean(per_unit, p.region, p.area_ha) for per_unit in self.by_unit.T], axis=1)
