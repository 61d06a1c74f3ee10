"""A norm set, and how a simulated soil compares with one of its classes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from irased.arrays import Array, known_sum
from irased.chemistry.soil_type import SoilType
from irased.substances import registry, sums
from irased.substances.sets import parts

CLASSES = ("achtergrondwaarde", "wonen", "industrie", "interventiewaarde")
WATERBED_CLASSES = ("waterbed_achtergrondwaarde", "klasse_a", "klasse_b")
COLUMNS = (
    *CLASSES,
    "spreading",
    "reporting_limit",
    "quantification_limit",
    *WATERBED_CLASSES,
    "salt_water",
    "salt_water_wadden",  # where the Waddenzee and the Zeeuwse Delta differ from the North Sea coast
    "maximum",  # kolom 2 of tabel 3b of the Regeling bodemkwaliteit 2022
)
BELOW_LIMIT = 0.7  # "< x" counts as 0.7 x
ROUND_OFF = 1e-12  # a value that equals its limit on paper must not fail by its last bit
_PFAS_SUMS = {"slinvertPFOA": "pfoa", "slinvertPFOS": "pfos"}  # linear and branched together


@dataclass(frozen=True)
class NormSet:
    name: str
    values: Mapping[str, Mapping[str, float]]  # column -> substance -> mg/kg
    mspaf_metals: float
    mspaf_organics: float
    exceedance_counts: Sequence[float]
    exceedance_factor: float
    pfas: Mapping[str, float]  # mg/kg for "pfoa", "pfos" and "other"
    pfas_background: Mapping[str, float] = field(default_factory=dict)  # mg/kg for "pfoa" and "pfos"
    in_mspaf: Mapping[str, bool] = field(default_factory=dict)  # the rows that the law marks, or expressly does not

    @property
    def has_steps_of_2024(self) -> bool:
        return bool(self.values["maximum"])

    def of_class(self, name: str) -> dict[str, float]:
        """A metal without an interventiewaarde has its industrie value as the ceiling (Deltares 1203510, §1.2)."""
        fallback = self.values["industrie"] if name == "interventiewaarde" else {}
        return {**{i: fallback[i] for i in registry.in_group("metal") if i in fallback}, **self.values[name]}

    def pfas_limits(self) -> dict[str, float]:
        """For the sums of PFOA and of PFOS, and for each other PFAS."""
        in_sums = set().union(*map(parts, _PFAS_SUMS))
        return {i: self.pfas[_PFAS_SUMS.get(i, "other")] for i in registry.in_group("pfas") if i not in in_sums}

    def pfas_of_class(self, name: str) -> dict[str, float]:
        """PFAS have an achtergrondwaarde for PFOA and PFOS, and one limit that stands for every higher class."""
        if name == "achtergrondwaarde":
            return {i: self.pfas_background[kind] for i, kind in _PFAS_SUMS.items() if kind in self.pfas_background}
        return self.pfas_limits()

    def reporting_limit(self, id_: str) -> float:
        """A sum's is that of its members together. 0 where there is none."""
        substance = registry.substances()[id_]
        members = zip(substance.members, substance.weights, strict=True)
        return self.values["reporting_limit"].get(id_) or sum(w * self.reporting_limit(i) for i, w in members)

    def quantification_limit(self, id_: str) -> float:
        """A substance's own, or its share of a sum's. NaN where there is none."""
        limits = self.values["quantification_limit"]
        if id_ in limits:
            return limits[id_]
        for other, limit in limits.items():
            members = registry.substances()[other].members
            if id_ in members and other != sums.TEQ:
                return limit / len(members)
        return np.nan


def _rows_under(norm: str, ids: Sequence[str]) -> list[int]:
    if norm in ids:
        return [ids.index(norm)]
    members = set() if norm == sums.TEQ else parts(norm)  # PCB 118 alone makes no TEQ
    return [row for row, id_ in enumerate(ids) if id_ in members]


class ClassTest:
    """The norms of one class that bear on some simulated substances: their own, and those of sums they are in."""

    def __init__(self, norms: NormSet, name: str, ids: Sequence[str]) -> None:
        limits = norms.pfas_of_class(name) | norms.of_class(name)
        covered = {i: _rows_under(i, ids) for i in limits}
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
