"""A batch of sites, and when sediment is spread on each."""

from dataclasses import dataclass

import numpy as np

from irased.arrays import Array

# Two times that agree to this share are the same time: k / frequency and i × time_step round differently.
SAME_TIME = 1e-11


@dataclass(frozen=True)
class Site:
    """One value per scenario in each array. NaN stands for an optional value that is not given."""

    years: Array
    frequency: Array  # applications a year; 0 is once
    layer_cm: Array
    mixing: Array  # "layers", "mass" or "cover"
    mixing_depth_cm: Array
    precipitation_surplus: Array  # m a year
    ph: Array
    organic_matter: Array  # %
    clay: Array  # %
    bulk_density: Array  # kg/m³, optional
    alfe_ox: Array  # mmol/kg, optional
    doc: Array  # mg C/L, optional
    sediment_organic_matter: Array
    sediment_clay: Array
    sediment_bulk_density: Array  # optional
    pool_decay: Array | None  # (3, scenario) rates a year for the organic matter of Bijlage 7, or None


def applications(frequency: Array, years: Array) -> Array:
    """How many of the times k / frequency fall before the horizon (§3.4.4.6)."""
    return np.maximum(np.ceil(frequency * years * (1 - SAME_TIME)), 1).astype(int)


def final_window(site: Site) -> Array:
    """The time from which `final_mean` is taken: one spreading interval before the horizon, or one year."""
    return np.maximum(site.years - 1 / np.where(site.frequency > 0, site.frequency, 1), 0)
