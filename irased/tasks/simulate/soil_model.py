"""The soil model on a block of scenarios. It computes what is asked for, and no more."""

import dataclasses
import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import Any

import numpy as np

from irased.arrays import Array, fill, subset, tristate
from irased.chemistry.partition import VALID_SOIL
from irased.compute.blocks import scatter
from irased.compute.executors import Tick
from irased.config.scenarios import Scenarios
from irased.emission import leaching
from irased.fate import engine
from irased.fate.engine import Moment
from irased.fate.observers import Budget, Extremes, Mean, Quantity, Series, Watch
from irased.fate.site import Site, final_window
from irased.risk.mspaf import Sensitivity
from irased.risk.norms import ClassTest, NormSet
from irased.substances import registry, sets
from irased.tasks.simulate import sites

_BUDGETS = [f"budget_{name}" for name in Budget.NAMES]
_OWN = ["content", "available", "pore_water", "leaching_flux", "crop_content"]
_REFERENCE = {"content_reference": "content", "pore_water_reference": "pore_water"}
_LAYER = {"organic_matter": "soil.organic_matter", "clay": "soil.clay", "bulk_density": "bulk_density"}
_MSPAF = ["mspaf_metals", "mspaf_organics"]
_WATCHED = ["norm_ratio", "first_exceedance", "peak_mspaf_metals", "peak_mspaf_organics"]
_NORM_LINES = ["norm_content", "background_norm_content"]
_SUMMARIES = [
    "initial_content", "sediment_content", "peak_content", "final_mean", "final_mean_reference", "stand_still",
    "outside_validity", *_NORM_LINES, *_WATCHED[:2],
]  # fmt: skip
DIMENSIONS = {
    **dict.fromkeys([*_OWN, *_REFERENCE, "paf", *_BUDGETS, "extra_emission"], ("time", "substance", "scenario")),
    **dict.fromkeys([*_LAYER, *_MSPAF], ("time", "scenario")),
    **dict.fromkeys(_SUMMARIES, ("substance", "scenario")),
    **dict.fromkeys([*_WATCHED[2:], "applied_layer_cm", "applied_frequency"], ("scenario",)),
}
NEEDS_NORMS = {"paf", *_NORM_LINES, *_MSPAF, *_WATCHED}
SOLVER_ERROR = 1e-6  # two solutions of the same soil may differ by this share, which must not fail stand still
_BLOCK_SCENARIOS, _BLOCK_VALUES = 1024, 2**23


def stand_still_ceiling(reference: Array, scenarios: Scenarios) -> Array:
    return reference * (1 + scenarios.get("stand_still_tolerance")) * (1 + SOLVER_ERROR)


@dataclass(frozen=True)
class SoilModel:
    ids: Sequence[str]
    variables: Collection[str]
    times: Array
    norms: NormSet | None = None
    top_drainage: float = 0.0  # mm a year from the top horizon's part above the GLG

    def values_per_scenario(self) -> int:
        sizes = {"time": len(self.times), "substance": len(self.ids), "scenario": 1}
        return sum(math.prod(sizes[dim] for dim in DIMENSIONS[name]) for name in self.variables)

    def block_size(self) -> int:
        return int(np.clip(_BLOCK_VALUES // max(self.values_per_scenario(), 1), 1, _BLOCK_SCENARIOS))

    def __call__(self, scenarios: Scenarios, tick: Tick) -> dict[str, Array]:
        """Besides the variables: `by_norm`, each norm's highest ratio, where `norm_ratio` is asked for."""
        kinds = sites.kinds(scenarios)
        if len(kinds) == 1:
            return _Batch(self, scenarios).solve(tick)
        found: dict[str, Array] = {}
        for places in kinds:
            scatter(found, _Batch(self, scenarios[places]).solve(tick), places, len(scenarios))
        return found


class _Batch:
    """Scenarios of one kind. An unknown content is solved as 0, and masked wherever it would show."""

    def __init__(self, model: SoilModel, scenarios: Scenarios) -> None:
        self.model, self.scenarios, self.ids, self.site = model, scenarios, model.ids, sites.site(scenarios)
        self.soil, self.sediment = (
            scenarios.per_substance("soil.content", self.ids),
            sites.sediment_content(scenarios, self.ids),
        )
        self.families = sites.families(scenarios, self.ids, fill(self.soil, 0), fill(self.sediment, 0))
        self.unknown = np.isnan(self.soil + self.sediment)
        self.shape = len(self.ids), len(scenarios)

    def wants(self, *names: str) -> bool:
        return any(name in self.model.variables for name in names)

    @property
    def norms(self) -> NormSet:
        assert self.model.norms is not None
        return self.model.norms

    @cached_property
    def ssd(self) -> Sensitivity:
        return Sensitivity.of(self.ids, self.scenarios.constant, self.norms.values["achtergrondwaarde"])

    @cached_property
    def class_test(self) -> ClassTest:
        return ClassTest(self.norms, self.scenarios.settings["norms.soil_class"], self.ids)

    def _known(self, values: Array, moment: Moment) -> Array:
        return np.where(self.unknown[:, moment.scenarios], np.nan, values) if self.unknown.any() else values

    def _toxicity(self, moment: Moment, names: Sequence[str]) -> list[Array]:
        ssd = subset(self.ssd, moment.scenarios)
        units = ssd.hazard_units(moment.content, self._known(moment.pore_water, moment))
        return [ssd.paf(units) if name == "paf" else ssd.mspaf(units, name == "mspaf_metals") for name in names]

    def _watched(self, moment: Moment) -> Array:
        """Each norm's ratio if asked for, then the two msPAF if asked for."""
        rows = []
        if self.wants(*_WATCHED[:2]):
            rows += list(
                self.class_test.ratio(self._known(moment.content, moment), moment.soil.organic_matter, moment.soil.clay)
            )
        rows += self._toxicity(moment, _MSPAF) if self.wants(*_WATCHED[2:]) else []
        return np.array(rows).reshape(len(rows), len(moment.age))

    def _observe(self, site: Site, observers: Sequence[Any], totals_from: Array, tick: Tick | None) -> None:
        step = len(self.scenarios) / engine.segment_count(site)
        for segment in engine.segments(site, self.families, totals_from):
            for observer in observers:
                observer.see(segment)
            if tick:
                tick(step)

    def _series(self, series: Series, name: str, dims: tuple[str, ...]) -> Array:
        values = series.values(name)
        return np.full((len(self.model.times), *self.shape[3 - len(dims) :]), np.nan) if values is None else values

    def solve(self, tick: Tick) -> dict[str, Array]:
        site, wants, since = self.site, self.wants, final_window(self.site)
        budget, mean = Budget(*self.shape), Mean(self.shape[0], since, site.years)
        metals = sets.freundlich_among(self.ids)
        extremes = Extremes(*self.shape, searched=len(self.families) if wants("peak_content") else int(bool(metals)))
        norms = len(self.class_test.ids) if wants(*_WATCHED[:2]) else 0
        watch = Watch(self._watched, norms + 2 * wants(*_WATCHED[2:]), norms * wants("first_exceedance"), self.shape[1])

        quantities: dict[str, Quantity] = {name: attrgetter(name) for name in _OWN}
        quantities |= {name: attrgetter(path) for name, path in _LAYER.items()}
        quantities |= {name: lambda m, name=name: self._toxicity(m, [name])[0] for name in ("paf", *_MSPAF)}
        quantities |= {name: budget.quantity(name.removeprefix("budget_")) for name in _BUDGETS}
        quantities["extra_emission"] = attrgetter("pore_water")
        series = Series(site, self.model.times, {name: q for name, q in quantities.items() if wants(name)})

        needs_mean = wants("final_mean", "stand_still")
        used = [(budget, wants(*_BUDGETS)), (series, series.quantities), (mean, needs_mean), (watch, len(watch.peak))]
        totals_from = np.zeros_like(since) if wants(*_BUDGETS) else since if needs_mean else site.years
        self._observe(site, [extremes, *(observer for observer, needed in used if needed)], totals_from, tick)

        found = {name: self._series(series, name, DIMENSIONS[name]) for name in series.quantities}
        found |= {
            "peak_content": extremes.peak,
            "final_mean": mean.value,
            "outside_validity": self._outside(extremes, metals),
        }
        for name, values in found.items():
            if "substance" in DIMENSIONS[name]:
                values[..., self.unknown] = np.nan
            elif name in _LAYER:
                values[..., sites.incomplete(self.scenarios) != ""] = np.nan
        found |= self._reference(found) | self._norms(watch, norms)
        found |= {"initial_content": self.soil, "sediment_content": self.sediment}
        found |= {"applied_layer_cm": site.layer_cm, "applied_frequency": site.frequency}
        return {name: x for name, x in found.items() if name in (*self.model.variables, "outside_validity", "by_norm")}

    def _reference(self, spread: dict[str, Array]) -> dict[str, Array]:
        """The same soil without sediment, and what is measured against it."""
        site, wants = self.site, self.wants
        sources = {
            name: source for name, source in {**_REFERENCE, "extra_emission": "pore_water"}.items() if wants(name)
        }
        needs_mean = wants("final_mean_reference", "stand_still")
        if not sources and not needs_mean:
            return {}
        never = dataclasses.replace(site, frequency=np.zeros_like(site.years), layer_cm=np.zeros_like(site.years))
        series = Series(site, self.model.times, {name: attrgetter(source) for name, source in sources.items()})
        mean = Mean(self.shape[0], final_window(site), site.years)
        self._observe(
            never, [series] * bool(sources) + [mean] * needs_mean, mean.since if needs_mean else site.years, None
        )

        found = {name: self._series(series, name, DIMENSIONS[name]) for name in sources} | {
            "final_mean_reference": mean.value
        }
        for values in found.values():
            values[..., np.isnan(self.soil)] = np.nan
        most = stand_still_ceiling(found["final_mean_reference"], self.scenarios)
        found["stand_still"] = tristate(spread["final_mean"] <= most, self.unknown)
        if wants("extra_emission"):
            extra = leaching.emission(
                np.array(self.model.top_drainage), spread["extra_emission"] - found["extra_emission"]
            )
            found["extra_emission"] = np.where(np.isin(self.ids, sets.freundlich_metals())[:, None], extra, np.nan)
        return found

    def _norms(self, watch: Watch, norms: int) -> dict[str, Array]:
        found = dict(zip(_WATCHED[2:], watch.peak[norms:], strict=False))
        if self.wants(*_WATCHED[:2]):
            ratios = found["by_norm"] = watch.peak[:norms]
            found["norm_ratio"] = np.where(self.unknown, np.nan, self.class_test.by_substance(ratios, np.fmax))
            if self.wants("first_exceedance"):
                first = self.class_test.by_substance(watch.first, np.fmin)
                found["first_exceedance"] = np.where(np.isnan(found["norm_ratio"]), np.nan, first)
        if self.wants(*_NORM_LINES):
            background = ClassTest(self.norms, "achtergrondwaarde", self.ids)
            for name, test in zip(_NORM_LINES, (self.class_test, background), strict=True):
                own = dict(zip(test.ids, test.local_limit(self.site.organic_matter, self.site.clay), strict=True))
                found[name] = np.array([own.get(i, np.full(self.shape[1], np.nan)) for i in self.ids])
        return found

    def _outside(self, extremes: Extremes, metals: Sequence[str]) -> Array:
        """Tabel 5 bounds the Freundlich relations only."""
        spans = {"ph": np.stack([self.site.ph] * 2), "organic_matter": extremes.organic_matter, "clay": extremes.clay}
        soil = [
            (spans[name][0] < low * (1 - 1e-12)) | (spans[name][1] > high * (1 + 1e-12))
            for name, (low, high) in VALID_SOIL.items()
        ]
        low, high = registry.values("valid_min", self.ids), registry.values("valid_max", self.ids)
        outside = np.any(soil, axis=0) | (extremes.lowest < low) | (extremes.peak > high)
        return (outside & np.isin(self.ids, metals)[:, None]).astype(float)
