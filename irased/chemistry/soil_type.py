"""The soil-type correction: a content as it would be in standard soil (Regeling bodemkwaliteit, bijlage G III).

PFAS are corrected as PAH are (Bodem+, FAQ on the soil-type correction for PFAS).
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill
from irased.substances import registry

STANDARD_CLAY, STANDARD_ORGANIC_MATTER = 25, 10


@dataclass(frozen=True)
class SoilType:
    """Coefficients and bounds, as columns (substance, 1)."""

    a: Array
    b: Array
    c: Array
    least_organic_matter: Array
    most_organic_matter: Array

    @classmethod
    def of(cls, ids: Sequence[str]) -> "SoilType":
        organic = ~registry.is_in(ids, "metal", "inorganic")[:, None]
        return cls(
            a=fill(registry.values("soil_type_a", ids), ~organic),
            b=fill(registry.values("soil_type_b", ids), 0),
            c=fill(registry.values("soil_type_c", ids), organic),
            least_organic_matter=np.where(registry.is_in(ids, "pah", "pfas")[:, None], 10, 2),
            most_organic_matter=np.where(organic, 30, 100),
        )

    def factor(self, organic_matter: Array, clay: Array) -> Array:
        """Standardised content = content × factor."""
        bounded = np.clip(organic_matter, self.least_organic_matter, self.most_organic_matter)
        standard = self.a + self.b * STANDARD_CLAY + self.c * STANDARD_ORGANIC_MATTER
        return standard / (self.a + self.b * np.maximum(clay, 2) + self.c * bounded)
