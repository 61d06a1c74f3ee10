"""A norm set, and how a simulated soil compares with one of its classes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, known_sum
from irased.chemistry.soil_type import SoilType
from irased.substances import registry
from irased.substances.sets import parts

CLASSES = ("achtergrondwaarde", "wonen", "industrie", "interventiewaarde")
COLUMNS = (*CLASSES, "spreading", "reporting_limit", "quantification_limit")
BELOW_LIMIT = 0.7  # "< x" counts as 0.7 x
ROUND_OFF = 1e-12  # a value that equals its limit on paper must not fail by its last bit


@dataclass(frozen=True)
class NormSet:
    name: str
    values: Mapping[str, Mapping[str, float]]  # column -> substance -> mg/kg
    mspaf_metals: float
    mspaf_organics: float
    exceedance_counts: Sequence[float]
    exceedance_factor: float
    pfas: Mapping[str, float]  # mg/kg for "pfoa", "pfos" and "other"

    def of_class(self, name: str) -> dict[str, float]:
        """A metal without an interventiewaarde has its industrie value as the ceiling (Deltares 1203510, §1.2)."""
        fallback = self.values["industrie"] if name == "interventiewaarde" else {}
        return {**{i: fallback[i] for i in registry.in_group("metal") if i in fallback}, **self.values[name]}

    def reporting_limit(self, id_: str) -> float:
        """A sum's is that of its members together. 0 where there is none."""
        members = registry.substances()[id_].members
        return self.values["reporting_limit"].get(id_) or sum(map(self.reporting_limit, members))

    def quantification_limit(self, id_: str) -> float:
        """A substance's own, or its share of a sum's. NaN where there is none."""
        limits = self.values["quantification_limit"]
        sums = [registry.substances()[i] for i in limits if id_ in registry.substances()[i].members]
        return limits.get(id_, limits[sums[0].id] / len(sums[0].members) if sums else np.nan)


class ClassTest:
    """The norms of one class that bear on some simulated substances: their own, and those of sums they are in."""

    def __init__(self, norms: NormSet, name: str, ids: Sequence[str]) -> None:
        limits = norms.of_class(name)
        covered = {i: [ids.index(i)] if i in ids else [r for r, m in enumerate(ids) if m in parts(i)] for i in limits}
        self.ids = [i for i in registry.in_order(set(limits)) if covered[i]]
        self.rows, self.substances = [covered[i] for i in self.ids], len(ids)
        self.limit = np.array([limits[i] for i in self.ids]).reshape(-1, 1)
        self.floor = np.array([norms.reporting_limit(i) for i in self.ids]).reshape(-1, 1)
        self.soil_type = SoilType.of(self.ids)

    def local_limit(self, organic_matter: Array, clay: Array) -> Array:
        """The norm for this soil. A content under the reporting limit complies, so it is never lower than that."""
        return np.maximum(self.limit / self.soil_type.factor(organic_matter, clay), self.floor)

    def ratio(self, content: Array, organic_matter: Array, clay: Array) -> Array:
        """(norm, point); above 1 is an exceedance. A sum counts its known members."""
        totals = np.empty((len(self.ids), content.shape[1]))
        for place, rows in enumerate(self.rows):
            totals[place] = content[rows[0]] if len(rows) == 1 else known_sum(content[rows])
        return totals / self.local_limit(organic_matter, clay)

    def by_substance(self, values: Array, worst: np.ufunc) -> Array:
        """Give each substance the worst value among the norms that cover it; NaN where none does."""
        result = np.full((self.substances, values.shape[1]), np.nan)
        for rows, value in zip(self.rows, values, strict=True):
            result[rows] = worst(result[rows], value)
        return result
