"""What a result holds, as (substance, scenario) and in the order in which it matters.

What is not stored is NaN, or is derived from what is: a file of an earlier release has no `trend`.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from irased.arrays import Array, fill, ratio
from irased.fate import trends
from irased.results.result import Result, coordinate_name
from irased.substances import registry, sets
from irased.tasks.simulate import origins

CAUSES = ("sediment", "manure", "deposition")
LIMITS = {
    "norm": ("norm_ratio", "first_exceedance"),
    "background": ("background_ratio", "first_background_exceedance"),
    "crop": ("crop_ratio", "first_crop_exceedance"),
}
_SAME_YEAR = 1e-3


@dataclass(frozen=True)
class Exceedance:
    """A substance or a sum over a limit, in the scenario where that is worst."""

    id: str
    row: int
    column: int
    scenarios: int  # in how many it is over
    year: float  # NaN where the time is not stored
    year_without: float  # without sediment; inf for never
    ends_below_without: bool
    is_harm: bool  # the sediment brings it about, or forward, for all that is known
    is_assumed: bool


class Findings:
    def __init__(self, result: Result) -> None:
        self.result, self.config = result, result.config
        self.ids: list[str] = result["substance"].tolist() if "substance" in result else []
        self.labels = result["scenario"] if "scenario" in result else np.array([""], object)
        self.shape = len(self.ids), len(self.labels)
        self._read: dict[str, Array] = {}

    def __getitem__(self, name: str) -> Array:
        if name not in self._read:
            is_stored = name in self.result and self.result.variables[name].dims == ("substance", "scenario")
            self._read[name] = self.result[name] if is_stored else np.broadcast_to(np.nan, self.shape)
        return self._read[name]

    def by_scenario(self, name: str) -> Array:
        is_stored = name in self.result and self.result.variables[name].dims == ("scenario",)
        return self.result[name] if is_stored else np.full(self.shape[1], np.nan)

    def setting(self, key: str, default: Any = np.nan) -> Array:
        """A key's value in each scenario."""
        if (name := coordinate_name(key)) in self.result and self.result.variables[name].dims == ("scenario",):
            return self.result[name]
        node: Any = self.config
        for part in key.split("."):
            node = node.get(part) if isinstance(node, dict) else None
        is_usable = isinstance(node, str) if isinstance(default, str) else isinstance(node, int | float)
        return np.full(self.shape[1], node if is_usable else default, object if isinstance(default, str) else float)

    @cached_property
    def start_year(self) -> Array:
        return self.by_scenario("first_calendar_year")

    @cached_property
    def trend(self) -> Array:
        if "trend" in self.result:
            return self["trend"]
        return trends.trend(self["initial_content"], self["final_mean"], self.setting("stand_still_tolerance", 0.05))

    @cached_property
    def stand_still(self) -> Array:
        excess = trends.trend(self["final_mean_reference"], self["final_mean"], self.setting("stand_still_tolerance"))
        return fill(self["stand_still"], np.where(np.isnan(excess), np.nan, excess < 1))

    @cached_property
    def builds_up(self) -> Array:
        return self["builds_up"] if "builds_up" in self.result else trends.builds_up(self.trend, self.stand_still)

    @cached_property
    def _is_from_lab(self) -> bool:
        return self.config.get("samples") is not None

    def _as_configured(self, section: str, variable: str) -> Array:
        """The contents that went in: as stored, or else as the config has them."""
        if variable in self.result or not self.ids:
            return self[variable]
        return np.array([self.setting(f"{section}.content.{i}") for i in self.ids])

    @cached_property
    def default_soil(self) -> Array:
        if "default_soil" in self.result:
            return self["default_soil"] == 1
        contents = self._as_configured("soil", "initial_content")
        is_derived = np.isnan(contents) & (self.setting("soil.profile", "") != "")
        return origins.equals_shipped(contents, self.ids, "soil") | is_derived

    @cached_property
    def default_sediment(self) -> Array:
        if "default_sediment" in self.result:
            return self["default_sediment"] == 1
        contents = self._as_configured("sediment", "sediment_content")
        return origins.equals_shipped(contents, self.ids, "sediment") & (not self._is_from_lab)

    @cached_property
    def assumed(self) -> Array:
        if "assumed" in self.result:
            return self["assumed"] == 1
        return self.default_sediment & (self._as_configured("sediment", "sediment_content") == origins.PLACEHOLDER)

    @cached_property
    def soil_class(self) -> str:
        """Empty where the jobs of a sweep differ in it."""
        names = set(self.setting("norms.soil_class", ""))
        return names.pop() if len(names) == 1 else ""

    def ratio(self, limit: str) -> Array:
        """The highest content over a limit. The release stored the achtergrondwaarde, but no ratio to it."""
        if limit == "background" and "background_ratio" not in self.result:
            return ratio(self["peak_content"], self["background_norm_content"])
        return self[LIMITS[limit][0]]

    def is_over(self, limit: str) -> Array:
        return (self.ratio(limit) > 1) | np.isfinite(self[LIMITS[limit][1]])

    def is_tested(self, limit: str) -> Array:
        return ~np.isnan(self.ratio(limit)) | ~np.isnan(self[LIMITS[limit][1]])

    def _own_norm(self, limit: str) -> Array:
        return self[{"norm": "norm_content", "background": "background_norm_content"}.get(limit, "")]

    def is_over_without(self, limit: str) -> Array:
        """Whether the never-spread soil is known to be over it. The release has that soil's final mean only."""
        highest, first = (self[f"{name}_reference"] for name in LIMITS[limit])
        at_either_end = np.fmax(self["final_mean_reference"], self["initial_content"]) > self._own_norm(limit)
        return (highest > 1) | np.isfinite(first) | (np.isnan(highest) & np.isnan(first) & at_either_end)

    @cached_property
    def _concern(self) -> Array:
        """Higher for what matters more: a whole number for its kind, and a fraction for its nearness to a limit."""
        nearness = fill(fill(self.ratio("background"), self.ratio("norm")), 0)
        if not nearness.any():
            nearness = fill(ratio(self["final_mean"], self["initial_content"]), 0)
        is_over = self.is_over("norm") | self.is_over("crop")
        builds_up, rises = self.builds_up == 1, self.trend == 1
        nearness = np.where(builds_up, self._by_sediment(nearness), nearness)
        kind = np.select(
            [
                self.assumed & (builds_up | rises | is_over),
                self.assumed,
                builds_up & is_over,
                builds_up,
                is_over,
                rises,
            ],
            [2, 0, 6, 5, 4, 3],
            1,
        )
        is_known = ~np.isnan(self.trend) | ~np.isnan(self.builds_up) | ~np.isnan(self["final_mean"]) | is_over
        return np.where(is_known, kind, -1) + np.arctan(nearness) / 2

    def _by_sediment(self, nearness: Array) -> Array:
        """The part of that nearness which the never-spread soil lacks. So a rise by manure does not lead."""
        stored = self["background_ratio"] - self["background_ratio_reference"]
        share = fill(1 - ratio(self["final_mean_reference"], self["final_mean"]), 1)
        return np.maximum(fill(stored, share * nearness), 0)

    @cached_property
    def worst(self) -> Array:
        """For each substance, the scenario in which it matters most."""
        return self._concern.argmax(axis=1)

    @cached_property
    def order(self) -> Array:
        """What builds up, then what is over a limit, then what rises. What rests on an assumed content follows."""
        return np.argsort(-self._concern.max(axis=1), kind="stable")

    def rows(self, cells: Array) -> list[int]:
        """The substances with any of these cells, in order."""
        return [row for row in self.order.tolist() if cells[row].any()]

    def names(self, cells: Array) -> list[str]:
        return [self.ids[row] for row in self.rows(cells)]

    def worst_of(self, cells: Array, row: int) -> int:
        return int(np.where(cells[row], self._concern[row], -np.inf).argmax())

    def causes(self, row: int, column: int) -> dict[str, float]:
        """The shares of a rise. Where manure and the air cannot be told apart, they are `other`."""
        stored = {cause: float(self[f"rise_by_{cause}"][row, column]) for cause in CAUSES}
        if not np.isnan(sum(stored.values())):
            return stored
        contents = (self[name][row, column] for name in ("initial_content", "final_mean", "final_mean_reference"))
        sediment = float(trends.sediment_share(*contents))
        if np.isnan(sediment) or self.trend[row, column] != 1:
            return {}
        manure, air = (self._final_budget(process, row, column) for process in ("manure", "deposition"))
        if not manure + air > 0:
            return {"sediment": sediment, "other": 1 - sediment}
        rest = (1 - sediment) / (manure + air)
        return {"sediment": sediment, "manure": rest * manure, "deposition": rest * air}

    def _final_budget(self, process: str, row: int, column: int) -> float:
        name = f"budget_{process}"
        if name not in self.result or len(self.result.variables[name].dims) != 3:
            return np.nan
        return float(np.fmax.reduce(np.asarray(self.result.variables[name].values[:, row, column])))

    def other_cause(self, row: int, column: int) -> str:
        """What drives most of the rise that is not the sediment's; empty if there is none, or it is unknown."""
        others = {cause: share for cause, share in self.causes(row, column).items() if cause != "sediment" and share}
        return max(others, key=others.__getitem__, default="")

    def exceedances(self, limit: str) -> list[Exceedance]:
        """The sediment's doing first, and assumed contents last. The members of a sum count once, as that sum."""
        first, without = self[LIMITS[limit][1]], self[f"{LIMITS[limit][1]}_reference"]
        is_over, anyway = self.is_over(limit), self.is_over_without(limit)
        is_harm = is_over & (~anyway | (first < without - _SAME_YEAR))
        is_assumed = self.assumed & (without != 0)  # a soil that starts above a limit does so whatever is spread
        found = []
        for id_, row in self.as_sums(self.rows(is_over), limit):
            column = int(np.lexsort([first[row], ~is_harm[row], is_assumed[row], ~is_over[row]])[0])
            cell = row, column
            found.append(
                Exceedance(
                    id=id_,
                    row=row,
                    column=column,
                    scenarios=int(is_over[row].sum()),
                    year=float(first[cell]),
                    year_without=float(without[cell]),
                    ends_below_without=bool(self["final_mean_reference"][cell] <= self._own_norm(limit)[cell]),
                    is_harm=bool(is_harm[cell]),
                    is_assumed=bool(is_assumed[cell]),
                )
            )
        return sorted(found, key=lambda x: (x.is_assumed, not x.is_harm, np.nan_to_num(x.year)))

    def as_sums(self, rows: list[int], limit: str) -> list[tuple[str, int]]:
        """Each id with its row. Organics that have the same ratio to a norm have it through their sum."""
        groups: dict[Any, list[int]] = {}
        values = fill(self.ratio(limit), self[LIMITS[limit][1]])
        for row in rows:
            group = getattr(registry.substances().get(self.ids[row]), "group", "metal")
            groups.setdefault(row if group == "metal" else (group, values[row].tobytes()), []).append(row)
        found = []
        for own in groups.values():
            total = _smallest_sum({self.ids[row] for row in own}) if len(own) > 1 else None
            found += [(total, own[0])] if total else [(self.ids[row], row) for row in own]
        return found


def is_pfas(id_: str) -> bool:
    return getattr(registry.substances().get(id_), "group", "") == "pfas"


def _smallest_sum(members: set[str]) -> str | None:
    sums = [i for i, substance in registry.substances().items() if substance.members and members <= sets.parts(i)]
    return min(sums, key=lambda i: len(sets.parts(i)), default=None)
