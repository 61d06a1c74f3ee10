"""The layer limits of a block of scenarios."""

import math
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill, ratio
from irased.compute import blocks
from irased.compute.executors import Tick
from irased.config.scenarios import Scenarios
from irased.fate.trends import ROUND_OFF
from irased.risk import limit
from irased.risk.norms import NormSet
from irased.tasks.limit import criteria
from irased.tasks.limit.criteria import Criterion
from irased.tasks.simulate import origins, sites

_BLOCK, _RUNS_AT_ONCE = 256, 2048
_USUAL_ROUNDS = 8  # for the progress bar


@dataclass(frozen=True)
class Found:
    """The last axis counts scenarios. A criterion is given by its place in the model's list."""

    layer_cm: Array  # per kind: up to where each criterion holds, or is no worse than without sediment
    criterion: Array  # per kind: the one that sets it; -1 where none does
    without_sediment: Array  # per criterion: the value over its limit; 0 for stand still; NaN where unknown


@dataclass(frozen=True)
class LimitModel:
    ids: list[str]
    criteria: list[Criterion]
    norms: NormSet

    @property
    def kinds(self) -> list[str]:
        return list(dict.fromkeys(criterion.kind for criterion in self.criteria))

    def of_kind(self, kind: str) -> Array:
        return np.array([criterion.kind == kind for criterion in self.criteria])

    def solve(self, scenarios: Scenarios) -> Found:
        return Found(**blocks.gathered(self, scenarios, _BLOCK))

    def _values(
        self, scenarios: Scenarios, places: Array, layers: Array, wanted: Array, ceiling: Array | None
    ) -> Array:
        """Only the substances of the wanted criteria are run."""
        found = np.full(wanted.shape, np.nan)
        runs = np.flatnonzero(wanted.any(axis=0))
        for part in np.array_split(runs, math.ceil(len(runs) / _RUNS_AT_ONCE)) if len(runs) else ():
            rows = np.flatnonzero(wanted[:, part].any(axis=1))
            spread = scenarios[places[part]].varying({"layer_cm": layers[part]})
            near = None if ceiling is None else np.where(wanted[:, part], ceiling[:, places[part]], np.nan)[rows]
            found[np.ix_(rows, part)] = criteria.values([self.criteria[i] for i in rows], spread, self.norms, near)
        return found

    def __call__(self, scenarios: Scenarios, tick: Tick) -> dict[str, Array]:
        size, stand_still = len(scenarios), self.of_kind("stand_still")[:, None]
        bare = self._values(scenarios, np.arange(size), np.zeros(size), np.ones((len(self.criteria), size), bool), None)
        own_or_the_soils = np.where(bare > 1, bare * (1 + limit.NO_WORSE), 1)
        tolerance = scenarios.get("stand_still_tolerance")
        ceiling = np.where(stand_still, bare * (1 + tolerance) * (1 + ROUND_OFF), own_or_the_soils)

        def over_ceiling(values: Array, places: Array) -> Array:
            return np.where(values == 0, 0, ratio(values, ceiling[:, places]))

        def strain(places: Array, layers: Array, wanted: Array) -> Array:
            tick(size / _USUAL_ROUNDS)
            return over_ceiling(self._values(scenarios, places, layers, wanted, ceiling), places)

        kinds = np.array([self.of_kind(kind) for kind in self.kinds])
        # A cover takes all manure and deposition alone, so a thin one fails whatever is in it.
        thinnest = np.where(scenarios.get("model.mixing") == "cover", scenarios.get("land_use.mixing_depth_cm"), 0)
        limits = limit.thickest_layers(strain, over_ceiling(bare, np.arange(size)), kinds, thinnest)
        unknown = np.stack([np.isnan(bare[own]).all(axis=0) for own in kinds])
        without_sediment = np.where(stand_still, 0 * bare, bare)
        return vars(Found(np.where(unknown, np.nan, limits.layer_cm), limits.criterion, without_sediment))


class Limits:
    """The two limits of each scenario, and what sets them."""

    def __init__(self, model: LimitModel, scenarios: Scenarios) -> None:
        self.model, self.scenarios = model, scenarios
        self.found = found = model.solve(scenarios)
        known = ~sites.unknown(scenarios, model.ids)
        covered = {i for criterion in model.criteria for i in criterion.substances}
        self.tested = known & np.isin(model.ids, list(covered))[:, None] & ~np.isnan(found.layer_cm).all(axis=0)
        each, bare = np.arange(found.layer_cm.shape[1]), fill(found.without_sediment, 0)
        self.no_harm_cm = np.fmin.reduce(found.layer_cm)
        self.criterion = found.criterion[fill(found.layer_cm, np.inf).argmin(axis=0), each]
        self.is_failed_already = (self.criterion >= 0) & (bare[self.criterion, each] > 1)

        # The strict limit is 0 for a kind of criterion that the soil fails by itself.
        by_kind = np.stack([np.where(model.of_kind(kind)[:, None], bare, 0) for kind in model.kinds])
        fails = by_kind.max(axis=1) > 1
        self.strict_by_kind = np.where(fails, 0, found.layer_cm)
        self.strict_cm = np.fmin.reduce(self.strict_by_kind)
        self.soil_fails = fails.any(axis=0)
        self.worst_in_soil = by_kind.argmax(axis=1)[fails.argmax(axis=0), each]

    def is_assumed(self) -> Array:
        """Whether the criterion that sets the no-harm layer has only placeholders and "<" values behind it."""
        ids = self.model.ids
        measured = self.tested & ~origins.is_assumed(self.scenarios, ids)
        by_criterion = np.array([~measured[np.isin(ids, c.substances)].any(axis=0) for c in self.model.criteria])
        return (self.criterion >= 0) & by_criterion[self.criterion, np.arange(len(self.scenarios))]
