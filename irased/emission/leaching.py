"""Emission = lateral water flux × concentration, summed over horizons and drainage systems (§2.1)."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from irased.arrays import Array, ratio
from irased.chemistry.partition import Soil

SYSTEMS = 5  # Tabel A.1
RELIABLE_AREA_HA = 2500  # 25 km², §2.1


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
    drainage: Array  # (system, horizon), mm a year; negative is infiltration
    reactive: dict[str, Array]  # mg/kg
    total: dict[str, Array]  # mg/kg
    groundwater: dict[str, Array]  # mg/L

    @cached_property
    def first(self) -> Array:
        """Each unit's top horizon."""
        return np.searchsorted(self.unit, np.arange(len(self.units)))

    @cached_property
    def region_area_ha(self) -> Array:
        return np.bincount(self.region, self.area_ha)

    @cached_property
    def outflow(self) -> Array:
        """Per horizon: mm a year to all systems together. Infiltration from one does not offset drainage to another."""
        return sum((np.maximum(flux, 0) for flux in self.drainage), np.zeros(1))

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
    """One metal's emission, added up in each way. Arrays have the scenarios last."""

    def __init__(self, profiles: Profiles, pore_water: Array, drainage_factor: Array) -> None:
        self.profiles, self.pore_water, self._drainage_factor = profiles, pore_water, drainage_factor
        self.by_horizon = emission(profiles.outflow[:, None] * drainage_factor, pore_water)
        self.by_unit = np.add.reduceat(self.by_horizon, profiles.first)
        self.tonnes = tonnes(self.by_unit, profiles.area_ha[:, None])

    @cached_property
    def by_region(self) -> Array:
        p = self.profiles
        return np.stack([regional_mean(per_unit, p.region, p.area_ha) for per_unit in self.by_unit.T], axis=1)

    def by_system(self) -> Array:
        """(unit, system, scenario)."""
        p = self.profiles
        each = [np.add.reduceat(emission(flux[:, None], self.pore_water), p.first) for flux in p.drainage]
        return np.stack(each, axis=1) * self._drainage_factor
