"""Dry bulk density in kg/m³ from organic matter and clay in % (RIVM 711701045, eq. 11 to 13)."""

import numpy as np

from irased.arrays import Array

THRESHOLDS = (8.6, 25.9)  # % organic matter; the density jumps at both


def regime(organic_matter: Array, hoekstra: Array | bool = False) -> Array:
    """0 for mineral soil, 1 for the range between, 2 for peat. With `hoekstra`, eq. 11 holds for every soil."""
    by_report = (organic_matter >= THRESHOLDS[0]).astype(np.int8) + (organic_matter > THRESHOLDS[1])
    return np.where(hoekstra, 0, by_report)


def bulk_density(organic_matter: Array, clay: Array, kind: Array | None = None) -> Array:
    """`kind` fixes the regime, for a solver that stands exactly on a threshold."""
    kind = regime(organic_matter) if kind is None else kind
    mineral = 1000 / (0.625 + 0.029 * organic_matter + 0.0015 * clay)  # eq. 11
    between = 1000 * (1.55 - 0.0472 * organic_matter)  # eq. 12
    peat = 1000 * (0.725 - 0.337 * np.log10(0.58 * organic_matter))  # eq. 13, reconstructed: see docs/model.md
    return np.where(kind == 0, mineral, np.where(kind == 1, between, peat))
