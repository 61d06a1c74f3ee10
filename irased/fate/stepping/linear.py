"""The balance of a linear family, by exponential steps. They are stable and accurate however fast the rates are."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from irased.arrays import Array, full_subset, locate, pick, ragged, subset
from irased.fate import balance
from irased.fate.families import Linear
from irased.fate.layer import Conditions, Layer, Steps
from irased.fate.stepping.course import CARRIED, CONTENT, INTEGRAL, LOST, SUPPLIED, Course, Detail, Stretch
from irased.fate.stepping.exponential import Weights, held_until_empty, steady_step, varying_step

# A step is short enough when a parabola follows the flux coefficients to this relative error,
# and when they change by no more than this share over it.
CURVE_TOLERANCE, MOST_CHANGE = 5e-6, 0.08
_CHUNK = 12_000  # values per array that keep a step's temporaries in the processor's cache
_THREE_POINTS, _FIVE_POINTS = np.linspace(0, 1, 3)[:, None, None], np.linspace(0, 1, 5)[:, None]


class _Rates(NamedTuple):
    """The coefficients of some steps. Each is (kind, step), or (3, kind, step) at their start, middle and end."""

    total: Array
    by_process: dict[str, Array]
    density: Array

    def factors(self, detail: Detail) -> list[Array] | None:
        """Of Q, in the channels from CARRIED on."""
        if detail is Detail.BUDGET:
            return [self.by_process["leaching"] * self.density, *self.by_process.values()]
        return [] if detail is Detail.INTEGRAL else None

    def at_point(self, point: int) -> "_Rates":
        def one(values: Array) -> Array:
            return values[point] if values.ndim == 3 else values

        return _Rates(one(self.total), {name: one(x) for name, x in self.by_process.items()}, one(self.density))


class _Round(NamedTuple):
    """At most one step for each scenario."""

    steps: Steps
    rates: _Rates
    before: Array
    after: Array


class LinearCourse(Course):
    """Steps through the changing part of a segment, then takes one exact step to its end."""

    def __init__(self, family: Linear, layer: Layer, pools: Array) -> None:
        super().__init__(family, layer, pools)
        self.family, self.kind = family, family.rows.kind
        self.calm_rates = self._rates(family, layer.at_calm)
        self.loss_names = list(self.calm_rates.by_process)
        self._walks: dict[Detail, tuple[list[_Round], Array]] = {}

    @staticmethod
    def _rates(family: Linear, now: Conditions) -> _Rates:
        losses = balance.losses(family, now)
        assert all(loss.power == 1 for loss in losses.values()), "A linear family needs first-order losses."
        by_process = {name: loss.factor for name, loss in losses.items()}
        first, *others = by_process.values()
        return _Rates(sum(others, first), by_process, now.density)

    def _chunks(self, size: int) -> list[slice]:
        width = max(1, _CHUNK // len(self.calm_rates.total))
        return [slice(first, first + width) for first in range(0, size, width)]

    @cached_property
    def _rounds(self) -> list[Steps]:
        """The first step of each scenario, then the second, and so on."""
        if not self.layer.calm.any():
            return []
        steps = smooth_steps(self.layer)
        rank = steps.rank()
        if len(rank) <= _CHUNK // len(self.calm_rates.total) and not rank.any():
            return [steps]
        rounds = [np.flatnonzero(rank == place) for place in range(rank.max() + 1)]
        return [full_subset(steps, own[part]) for own in rounds for part in self._chunks(len(own))]

    def _walk(self, detail: Detail) -> tuple[list[_Round], Array]:
        """The rounds, and the state when the layer falls still."""
        if detail not in self._walks:
            channels = {Detail.CONTENT: 1, Detail.INTEGRAL: 2, Detail.BUDGET: LOST + len(self.loss_names)}[detail]
            state, rounds = np.zeros((channels, *self.pools.shape)), []
            state[CONTENT] = self.pools
            for steps in self._rounds:
                rounds.append(self._varying(steps, state.take(steps.column, axis=-1), detail))
                state[..., steps.column] = rounds[-1].after
            self._walks[detail] = rounds, state
        return self._walks[detail]

    def _varying(self, steps: Steps, state: Array, detail: Detail) -> _Round:
        length = steps.end - steps.start
        now = self.layer.at(steps.start + _THREE_POINTS * length, steps.column, steps.regime)
        rates = self._rates(subset(self.family, steps.column), now)
        weights = varying_step(rates.total, 1 / rates.density, length, rates.factors(detail))
        after = self._apply(weights, state, pick(self.load, steps.column), rates.at_point(1), detail)
        return _Round(steps, rates, state, after)

    def _steady(self, columns: Array, age: Array, detail: Detail) -> Array:
        rates, state, load, calm = self.calm_rates, self._walk(detail)[1], self.load, self.layer.calm
        if columns is not self.layer.columns:
            by_process = {name: pick(rate, columns) for name, rate in rates.by_process.items()}
            rates = _Rates(pick(rates.total, columns), by_process, pick(rates.density, columns))
            state, load, calm = state.take(columns, axis=-1), pick(load, columns), calm[columns]
        weights = steady_step(rates.total, 1 / rates.density, age - calm, rates.factors(detail))
        return self._apply(weights, state, load, rates, detail)

    def _apply(self, weights: Weights, state: Array, load: Array, rates: _Rates, detail: Detail) -> Array:
        result = weights.of_content.take(self.kind, axis=1)
        result *= state[CONTENT]
        gained = weights.of_load.take(self.kind, axis=1)
        gained *= load
        if detail is Detail.BUDGET:
            gained[SUPPLIED] = weights.of_load[SUPPLIED, self.kind]
        result += gained
        if detail is not Detail.CONTENT:
            if self.may_run_dry:
                self._stop_when_empty(result, state[CONTENT], load, rates, detail)
            result[1:] += state[1:]
        return result

    def _stop_when_empty(self, result: Array, content: Array, load: Array, rates: _Rates, detail: Detail) -> None:
        """A pool loses nothing once a negative load has emptied it, so a step's totals end there."""
        dry = (result[CONTENT] < 0) & (load < 0)

        def chosen(values: Array) -> Array:
            return np.broadcast_to(values, dry.shape)[dry]

        held = held_until_empty(content[dry], chosen(load / rates.density), chosen(rates.total[self.kind]))
        result[INTEGRAL, dry] = held
        for channel, factor in enumerate(rates.factors(detail) or [], CARRIED):
            result[channel, dry] = chosen(factor[self.kind]) * held
        if detail is Detail.BUDGET:
            result[CONTENT, dry] = (content + load * result[SUPPLIED] - result[LOST:].sum(axis=0))[dry]

    def _end(self, detail: Detail) -> Array:
        if (self.layer.calm == self.layer.length).all():
            return self._walk(detail)[1]
        return self._steady(self.layer.columns, self.layer.length, detail)

    @cached_property
    def _steps(self) -> Steps:
        rounds = self._rounds
        return Steps(*(np.concatenate([getattr(steps, name) for steps in rounds]) for name in vars(rounds[0])))

    def _inside(self, columns: Array, age: Array, detail: Detail) -> Array:
        """Each age takes a step of its own, from the last state before it."""
        early = age < self.layer.calm[columns]
        if not early.any():
            return self._steady(columns, age, detail)
        steps, owner = self._steps, columns[early]
        found = locate(steps.column, steps.start, owner, age[early])
        before = np.concatenate([round_.before for round_ in self._walk(detail)[0]], axis=-1).take(found, axis=-1)
        own = Steps(owner, steps.start[found], age[early], steps.regime[found])
        states = [self._varying(own, before, detail).after]
        if early.all():
            return states[0]
        states.append(self._steady(columns[~early], age[~early], detail))
        return np.concatenate(states, axis=-1).take(np.argsort(np.argsort(~early, kind="stable")), axis=-1)

    def stretches(self) -> Iterator[Stretch]:
        layer, (rounds, calm_state) = self.layer, self._walk(Detail.CONTENT)
        load, ends = self.content(self.load), np.maximum(self.content(self.pools), self.content(self.end[CONTENT]))
        calm = Steps(layer.columns, layer.calm, layer.length, layer.columns)
        for steps, rates, *states in [*rounds, _Round(calm, self.calm_rates, calm_state, self.end)]:
            contents, slopes, own_load = [], [], pick(load, steps.column)
            for state, point in zip(states, (rates.at_point(0), rates.at_point(2)), strict=True):
                pools = np.maximum(state[CONTENT], 0) if self.may_run_dry else state[CONTENT]
                contents.append(self.content(pools))
                slopes.append(own_load / point.density - self.content(point.total.take(self.kind, axis=0) * pools))
            row, step = np.nonzero(((slopes[0] > 0) & (slopes[1] < 0)) | (contents[0] > pick(ends, steps.column)))
            if len(row):
                values = [x[row, step] for x in (*contents, *slopes)]
                yield Stretch(row, steps.column[step], steps.start[step], steps.end[step], *values)


def smooth_steps(layer: Layer) -> Steps:
    """The layer's pieces, split until 1 / density and 1 / (density × organic matter) are nearly parabolas."""
    steps = layer.pieces
    while True:
        organic_matter = layer.organic_matter.at(steps.start + _FIVE_POINTS * (steps.end - steps.start), steps.column)
        supply = 1 / layer.density(organic_matter, steps.column, steps.regime)
        parts = _parts_needed(np.stack([supply, supply / organic_matter], axis=1)).max(axis=0)
        if (parts == 1).all():
            return steps
        owner, rank = ragged(parts)
        start, end, count = steps.start[owner], steps.end[owner], parts[owner]
        until = np.where(rank + 1 == count, end, start + (end - start) * ((rank + 1) / count))
        steps = Steps(steps.column[owner], start + (end - start) * (rank / count), until, steps.regime[owner])


def _parts_needed(f: Array) -> Array:
    """From five evenly spaced values: the parabola through 0, 2 and 4 must predict 1 and 3."""
    miss = np.maximum(abs(3 * f[0] + 6 * f[2] - f[4] - 8 * f[1]), abs(3 * f[4] + 6 * f[2] - f[0] - 8 * f[3]))
    needed = np.maximum(np.cbrt(miss / (8 * f[2] * CURVE_TOLERANCE)), abs(np.log(f[4] / f[0])) / MOST_CHANGE)
    return np.minimum(np.maximum(np.ceil(needed), 1), 6).astype(int)
