"""Substances whose losses are proportional to their content: metals with a fixed Kd, and the organics."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill, locate, pick, ratio, subset
from irased.chemistry.partition import Soil, organic_kd
from irased.fate import fluxes
from irased.fate.exponential import CONTENT, INTEGRAL, LEACHED, SUPPLIED, Weights, steady_step, varying_step
from irased.fate.kinetics import Stretch
from irased.fate.layer import Layer, Steps

_CHUNK = 12_000  # values per array that keep a step's temporaries in the processor's cache


@dataclass(frozen=True)
class Linear:
    """Rows of pools: the metals, then the organics' fast, slow and very slow pools (eq. 15).

    Only the metals and the fast pools leach (text under eq. 18).
    """

    metals: int
    organics: int
    soil: Array  # mg/kg per pool
    sediment: Array
    deposition: Array  # flux × density per pool
    manure: Array
    decay: Array  # a year, per pool
    kd: Array  # L/kg per substance; for organics at 1 % organic matter
    availability: Array  # (3, scenario): the rates of eq. 17

    @classmethod
    def of(
        cls,
        metal_kd: Array,
        log_koc: Array,
        fractions: Array,
        degradation: Array,
        availability: Array,
        **amounts: Array,
    ) -> "Linear":
        """`amounts` are per substance, metals first; `degradation` is (3, organic, scenario)."""
        metals, size = len(metal_kd), metal_kd.shape[1]
        pools = {
            name: np.concatenate([values[:metals], *(share * values[metals:] for share in fractions)])
            for name, values in amounts.items()
        }
        decay = np.concatenate([np.zeros((metals, degradation.shape[-1])), *degradation])
        kd = np.concatenate([metal_kd, organic_kd(log_koc, np.ones(size))])
        return cls(metals, len(log_koc), decay=decay, kd=kd, availability=availability, **pools)

    @property
    def count(self) -> int:
        return self.metals + self.organics

    def solve(self, layer: Layer, pools: Array, totals: bool) -> "LinearCourse":
        return LinearCourse(self, layer, pools, totals)

    def content(self, pools: Array) -> Array:
        total, slow = pools[: self.count].copy(), pools[self.count :]
        total[self.metals :] += slow[: self.organics]
        total[self.metals :] += slow[self.organics :]
        return total

    def available(self, pools: Array, soil: Soil, columns: Array) -> Array:
        shares = np.repeat(fluxes.available_share(pick(self.availability, columns)), self.organics, axis=0)
        return self.content(np.concatenate([pools[: self.metals], pools[self.metals :] * shares]))  # eq. 17

    def pore_water(self, pools: Array, soil: Soil, columns: Array) -> Array:
        return self.available(pools, soil, columns) / self.kd_at(soil.organic_matter, columns)  # eq. 1

    def leachate(self, pools: Array, soil: Soil, columns: Array) -> Array:
        return pools[: self.count] / self.kd_at(soil.organic_matter, columns)

    def crop_content(self, pools: Array, soil: Soil, columns: Array) -> Array:
        return np.full_like(pools[: self.count], np.nan)

    def kd_at(self, organic_matter: Array, columns: Array) -> Array:
        kd = pick(self.kd, columns) * np.ones_like(organic_matter)
        kd[self.metals :] *= organic_matter  # eq. 2
        return kd

    def budget(self, state: Array, columns: Array) -> list[Array]:
        deposited = pick(fill(ratio(self.deposition, self.deposition + self.manure), 0), columns)
        by_pool = (
            deposited * state[SUPPLIED],
            (1 - deposited) * state[SUPPLIED],
            -pick(self.decay, columns) * state[INTEGRAL],
            -state[LEACHED],
        )
        return [*map(self.content, by_pool), np.zeros_like(state[0, : self.count])]


class LinearCourse:
    """Steps through the changing part of a segment, then takes one exact step to its end."""

    def __init__(self, kinetics: Linear, layer: Layer, pools: Array, totals: bool) -> None:
        self.kinetics, self.layer, self.totals = kinetics, layer, totals
        self.load = kinetics.deposition + kinetics.manure
        site, count = layer.site, kinetics.count

        # Slow pools do not leach, so those with the same decay rate share their weights.
        distinct: dict[bytes, int] = {}
        slow = [distinct.setdefault(row.tobytes(), count + i) for i, row in enumerate(kinetics.decay[count:])]
        solved, self.pool_row = np.unique([*range(count), *slow], return_inverse=True)
        self.decay = kinetics.decay[solved]
        self.leaching = np.zeros((len(solved), len(layer.columns)))  # rate × density (× organic matter)
        depth = site.mixing_depth_cm / 100
        self.leaching[:count] = fluxes.leaching_flux(1 / kinetics.kd, site.precipitation_surplus, depth, 1)

        self.calm_state = self._walk(pools)
        self.end = self._after_calm(layer.columns, layer.length)

    def _walk(self, pools: Array) -> Array:
        # With the scenarios that need most steps in front, each round of steps is a slice.
        steps = self.layer.smooth_steps()
        counts, rank = np.bincount(steps.column, minlength=pools.shape[1]), steps.rank()
        order = np.argsort(-counts, kind="stable")
        self.steps = subset(steps, np.lexsort((-counts[steps.column], rank)))
        weights = self._varying(self.steps)
        state = np.zeros((4 if self.totals else 1, *pools.shape))
        state[CONTENT], load = pools.take(order, axis=1), self.load.take(order, axis=1)
        self.before = np.empty((*state.shape[:2], len(rank)))
        self.after = np.empty((self.kinetics.count, len(rank)))
        first = 0
        for width in np.bincount(rank):
            now, active = slice(first, first + width), slice(width)
            self.before[..., now] = state[..., active]
            step = Weights(weights.of_content[..., now], weights.of_load[..., now])
            state[..., active] = self._apply(step, state[..., active], load[:, active])
            self.after[:, now] = self.kinetics.content(state[CONTENT, :, active])
            first += width
        return state.take(np.argsort(order), axis=-1)

    def _rates(self, columns: Array, organic_matter: Array, density: Array) -> Array:
        """Leaching rates (eq. 20) of the solved rows; any axis before the last one is kept in front."""
        metals, leaching = self.kinetics.metals, pick(self.leaching, columns)
        rates = leaching * (1 / (density * organic_matter))[..., None, :]
        rates[..., :metals, :] = leaching[:metals] / density[..., None, :]
        return rates

    def _varying(self, steps: Steps) -> Weights:
        organic_matter, density = self.layer.sample(steps, 3)
        length, width = steps.end - steps.start, max(1, _CHUNK // len(self.decay))
        weights = Weights(*np.empty((2, 4 if self.totals else 1, len(self.decay), len(length))))
        for first in range(0, len(length), width):
            part = slice(first, first + width)
            columns = steps.column[part]
            rates = self._rates(columns, organic_matter[:, part], density[:, part])
            found = varying_step(
                pick(self.decay, columns), rates, 1 / density[:, None, part], length[part], self.totals
            )
            weights.of_content[..., part], weights.of_load[..., part] = found
        return weights

    def _apply(self, weights: Weights, state: Array, load: Array) -> Array:
        result = weights.of_content[:, self.pool_row] * state[CONTENT]
        result += weights.of_load[:, self.pool_row] * load
        result[1:] += state[1:]
        return result

    def _after_calm(self, columns: Array, age: Array) -> Array:
        layer = self.layer
        density = layer.calm_density[columns]
        rates = self._rates(columns, layer.calm_organic_matter[columns], density)
        weights = steady_step(pick(self.decay, columns), rates, 1 / density, age - layer.calm[columns], self.totals)
        return self._apply(weights, pick(self.calm_state, columns), pick(self.load, columns))

    def at(self, columns: Array, age: Array) -> Array:
        """A step of its own from the last one before each age, which leaves the course itself untouched."""
        early = age < self.layer.calm[columns]
        if not early.any():
            return self._after_calm(columns, age)
        steps, owner = self.steps, columns[early]
        found = locate(steps.column, steps.start, owner, age[early])
        weights = self._varying(Steps(owner, steps.start[found], age[early], steps.regime[found]))
        before = self._apply(weights, self.before.take(found, axis=-1), pick(self.load, owner))
        state = np.concatenate([before, self._after_calm(columns[~early], age[~early])], axis=-1)
        return state.take(np.argsort(np.argsort(~early, kind="stable")), axis=-1)

    def stretches(self) -> Iterator[Stretch]:
        layer, steps, content = self.layer, self.steps, self.kinetics.content
        rows = np.arange(self.kinetics.count)[:, None]

        def slope(pools: Array, columns: Array, organic_matter: Array, density: Array) -> Array:
            leached = self._rates(columns, organic_matter, density)[: len(rows)] * pools[: len(rows)]
            return pick(load, columns) / density - content(pick(self.kinetics.decay, columns) * pools) - leached

        load = content(self.load)
        calm = (layer.columns, layer.calm_organic_matter, layer.calm_density)
        ends = (self.calm_state[CONTENT], self.end[CONTENT])
        yield Stretch(
            rows, layer.columns, layer.calm, layer.length, *map(content, ends), *(slope(p, *calm) for p in ends)
        )

        # Within a short smooth step the content is nearly a parabola, so its last slope follows from the first.
        organic_matter, density = layer.sample(steps, 1)
        first = content(self.before[CONTENT])
        first_slope = slope(self.before[CONTENT], steps.column, organic_matter[0], density[0])
        last_slope = 2 * (self.after - first) / (steps.end - steps.start) - first_slope
        yield Stretch(rows, steps.column, steps.start, steps.end, first, self.after, first_slope, last_slope)
