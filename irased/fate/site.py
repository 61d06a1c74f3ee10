"""What holds at a batch of sites, and what is spread on them. NaN stands for an optional value that is not given."""

from dataclasses import dataclass

import numpy as np

from irased.arrays import Array

# Two times that agree to this share are the same time: k / frequency and i × time_step round differently.
SAME_TIME = 1e-11


@dataclass(frozen=True)
class Site:
    """One value per scenario in each array."""

    mixing: Array  # "layers", "mass" or "cover"
    mixing_depth_cm: Array
    deposition_depth_cm: Array  # optional: without it, the mixing depth
    precipitation_surplus: Array  # m a year
    ph: Array  # of the solution
    organic_matter: Array  # %: the soil's own, to which the layer returns
    clay: Array  # %, before any application
    bulk_density: Array  # kg/m³, optional
    hoekstra: Array  # whether eq. 11 gives the density at any organic matter
    water_content: Array  # m³/m³
    alfe_ox: Array  # mmol/kg, optional
    doc: Array  # mg C/L, optional
    crop: Array  # its name
    crop_yield: Array  # t dry matter/ha a year; 0 where the harvest is not counted
    pool_decay: Array | None  # (3, scenario) rates a year for the organic matter of Bijlage 7, or None

    @property
    def depth(self) -> Array:
        """Of the mixing layer, in m."""
        return self.mixing_depth_cm / 100

    @property
    def deposition_depth(self) -> Array:
        return np.where(np.isnan(self.deposition_depth_cm), self.mixing_depth_cm, self.deposition_depth_cm) / 100


@dataclass(frozen=True)
class Sediment:
    organic_matter: Array  # %
    clay: Array  # %
    bulk_density: Array  # kg/m³, optional
    pools: tuple[Array, ...]  # mg/kg, as (pool, sediment) for each family


def applications(frequency: Array, years: Array) -> Array:
    """How many of the times k / frequency fall before `years` have passed (§3.4.4.6)."""
    return np.maximum(np.ceil(frequency * years * (1 - SAME_TIME)), 1).astype(int)
