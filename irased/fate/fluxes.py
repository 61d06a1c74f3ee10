"""What enters and leaves the mixing layer: loads in g/ha a year, fluxes in mg/kg a year, depths in m."""

from dataclasses import dataclass

import numpy as np

from irased.arrays import Array
from irased.chemistry.partition import Soil, antilog


def layer_mass(depth: Array, density: Array | float) -> Array:
    """In kg/ha."""
    return 10_000 * depth * density


def load_flux(load: Array, depth: Array, density: Array | float) -> Array:
    """Eq. 10 (deposition) and eq. 14 (manure)."""
    return load * (1000 / layer_mass(depth, density))


def leaching_flux(pore_water: Array | float, surplus: Array, depth: Array, density: Array | float) -> Array:
    """Eq. 18, from mg/L and a precipitation surplus in m a year."""
    return pore_water * 1000 * surplus / (depth * density)


def leaching_load(pore_water: Array, surplus: Array) -> Array:
    """Eq. 18 per hectare: 1 m of water at 1 mg/L carries 10,000 g."""
    return pore_water * surplus * 10_000


def harvest_flux(crop_content: Array | float, crop_yield: Array, depth: Array, density: Array | float) -> Array:
    """Eq. 8-2, from mg/kg and t dry matter/ha a year."""
    return crop_content * crop_yield / (10 * depth * density)


def available_share(rate: Array) -> Array:
    """Eq. 17 at t = 1 year: the share of a pool that organisms can reach."""
    return -np.expm1(-rate)


def animal_manure_load(nitrogen_dose: Array, metal_content: Array, nitrogen_content: Array) -> Array:
    """Eq. 21, from kg N/ha a year, mg metal/kg manure and g N/kg manure."""
    return nitrogen_dose * metal_content / nitrogen_content


def fertiliser_load(phosphorus_dose: Array, metal_per_phosphorus: Array) -> Array:
    """Eq. 22, from kg P/ha a year and g metal/kg P."""
    return phosphorus_dose * metal_per_phosphorus


@dataclass(frozen=True)
class Crop:
    """Eq. 8-1. NaN where the report has no relation for this crop and metal."""

    a: Array
    b: Array
    c: Array
    d: Array
    e: Array
    from_reactive: Array  # 1 for the rows marked #

    def content(self, log_total: Array | float, log_reactive: Array, soil: Soil) -> Array:
        log_metal = np.where(self.from_reactive == 1, log_reactive, log_total)
        from_soil = self.a + self.c * soil.log_clay + self.d * soil.ph + self.b * soil.log_organic_matter
        return antilog(from_soil + self.e * log_metal)
