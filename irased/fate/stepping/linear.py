"""The balance of a linear family, by exponential steps. They are stable and accurate however fast the rates are."""

from collections.abc import Callable, Iterator
from functools import partial
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from irased.arrays import Array, locate, map_arrays, pick, ragged, subset
from irased.fate import balance
from irased.fate.families import Linear
from irased.fate.layer import Conditions, Layer, Steps
from irased.fate.organic_matter import OneYear, ThreePool
from irased.fate.stepping.course import CARRIED, CONTENT, INTEGRAL, LOST, SUPPLIED, Course, Detail
from irased.fate.stepping.exponential import Weights, held_until_empty, steady_step, varying_step

# A step is short enough when a parabola follows the flux coefficients to the first, relative, error, and when they
# change by no more than the second share over it. Three pools need more, as their steps may last many years.
TOLERANCES = {OneYear: (4e-5, 0.3), ThreePool: (5e-6, 0.08)}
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


class _Walk(NamedTuple):
    """The changing part of a segment. All but the last field are by step."""

    before: Array  # states
    after: Array
    end_rates: Array  # (2, kind, step): the total rate at a step's start and end
    end_density: Array
    calm_state: Array  # by scenario


class _Stretch(NamedTuple):
    """Single substances in single steps: the content at the start, and its slope at both ends."""

    row: Array
    column: Array
    start: Array
    end: Array
    first: Array
    first_slope: Array
    last_slope: Array


class LinearCourse(Course):
    """Steps through the changing part of a segment, then takes one exact step to its end."""

    def __init__(self, family: Linear, layer: Layer, pools: Array) -> None:
        super().__init__(family, layer, pools)
        self.family, self.kind = family, family.rows.kind
        self.calm_rates = self._rates(family, layer.at_calm)
        self.loss_names = list(self.calm_rates.by_process)
        self._walks: dict[Detail, _Walk] = {}

        # Each scenario's first step, then each one's second, and so on. With the scenarios that need most steps
        # in front, each such round is a slice.
        steps = smooth_steps(layer)
        counts, rank = np.bincount(steps.column, minlength=len(layer.columns)), steps.rank()
        self.order, self.rounds = np.argsort(-counts, kind="stable"), np.bincount(rank).tolist()
        self.steps = subset(steps, np.lexsort((-counts[steps.column], rank)))

    @staticmethod
    def _rates(family: Linear, now: Conditions) -> _Rates:
        losses = balance.losses(family, now)
        assert all(loss.power == 1 for loss in losses.values()), "A linear family needs first-order losses."
        by_process = {name: loss.factor for name, loss in losses.items()}
        first, *others = by_process.values()
        return _Rates(sum(others, first), by_process, now.density)

    def _varying(self, steps: Steps, detail: Detail) -> tuple[Weights, _Rates]:
        length = steps.end - steps.start
        now = self.layer.at(steps.start + _THREE_POINTS * length, steps.column, steps.regime)
        rates = self._rates(subset(self.family, steps.column), now)
        return varying_step(rates.total, 1 / rates.density, length, rates.factors(detail)), rates

    def _walk(self, detail: Detail) -> _Walk:
        if detail not in self._walks:
            self._walks[detail] = self._walked(detail)
        return self._walks[detail]

    def _walked(self, detail: Detail) -> _Walk:
        channels = {Detail.CONTENT: 1, Detail.INTEGRAL: 2, Detail.BUDGET: LOST + len(self.loss_names)}[detail]
        kinds, size = len(self.calm_rates.total), len(self.steps.column)
        weights = Weights(*np.empty((2, channels, kinds, size)))
        end_rates, end_density = np.empty((2, kinds, size)), np.empty((2, 1, size))
        for first in range(0, size, max(1, _CHUNK // kinds)):
            part = slice(first, first + max(1, _CHUNK // kinds))
            found, rates = self._varying(map_arrays(self.steps, itemgetter(part)), detail)
            weights.of_content[..., part], weights.of_load[..., part] = found
            end_rates[..., part], end_density[..., part] = rates.total[::2], rates.density[::2]

        state, load = np.zeros((channels, *self.pools.shape)), self.load.take(self.order, axis=1)
        state[CONTENT] = self.pools.take(self.order, axis=1)
        before, after = np.empty((2, channels, len(self.pools), size))
        first = 0
        for width in self.rounds:
            now, active = slice(first, first + width), slice(width)
            step = Weights(weights.of_content[..., now], weights.of_load[..., now])
            middle = partial(self._middle_rates, map_arrays(self.steps, itemgetter(now))) if self.may_run_dry else None
            before[..., now] = state[..., active]
            state[..., active] = after[..., now] = self._apply(
                step, state[..., active], load[:, active], middle, detail
            )
            first += width
        return _Walk(before, after, end_rates, end_density, state.take(np.argsort(self.order), axis=-1))

    def _middle_rates(self, steps: Steps) -> _Rates:
        now = self.layer.at((steps.start + steps.end) / 2, steps.column, steps.regime)
        return self._rates(subset(self.family, steps.column), now)

    def _steady(self, columns: Array, age: Array, detail: Detail) -> Array:
        rates, state, load, calm = self.calm_rates, self._walk(detail).calm_state, self.load, self.layer.calm
        if columns is not self.layer.columns:
            by_process = {name: pick(rate, columns) for name, rate in rates.by_process.items()}
            rates = _Rates(pick(rates.total, columns), by_process, pick(rates.density, columns))
            state, load, calm = state.take(columns, axis=-1), pick(load, columns), calm[columns]
        weights = steady_step(rates.total, 1 / rates.density, age - calm, rates.factors(detail))
        return self._apply(weights, state, load, (lambda: rates) if self.may_run_dry else None, detail)

    def _apply(
        self, weights: Weights, state: Array, load: Array, rates: Callable[[], _Rates] | None, detail: Detail
    ) -> Array:
        """`rates` are needed where a pool may run dry."""
        result = weights.of_content.take(self.kind, axis=1)
        result *= state[CONTENT]
        gained = weights.of_load.take(self.kind, axis=1)
        gained *= load
        if detail is Detail.BUDGET:
            gained[SUPPLIED] = weights.of_load[SUPPLIED, self.kind]
        result += gained
        if detail is not Detail.CONTENT:
            if rates is not None:
                self._stop_when_empty(result, state[CONTENT], load, rates(), detail)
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
            return self._walk(detail).calm_state
        return self._steady(self.layer.columns, self.layer.length, detail)

    def _inside(self, columns: Array, age: Array, detail: Detail) -> Array:
        """Each age takes a step of its own, from the last state before it."""
        early = age < self.layer.calm[columns]
        if not early.any():
            return self._steady(columns, age, detail)
        steps, owner = self.steps, columns[early]
        found = locate(steps.column, steps.start, owner, age[early])
        own = Steps(owner, steps.start[found], age[early], steps.regime[found])
        before, middle = self._walk(detail).before.take(found, axis=-1), None
        if self.may_run_dry:
            middle = partial(self._middle_rates, own)
        states = [self._apply(self._varying(own, detail)[0], before, pick(self.load, owner), middle, detail)]
        if early.all():
            return states[0]
        states.append(self._steady(columns[~early], age[~early], detail))
        return np.concatenate(states, axis=-1).take(np.argsort(np.argsort(~early, kind="stable")), axis=-1)

    def _lost(self, rates: Array, pools: Array) -> Array:
        lost = rates.take(self.kind, axis=0)
        lost *= pools
        return self.content(lost)

    def raise_to_peak(self, peak: Array) -> None:
        stretches = list(self._stretches())
        for steps in stretches:
            np.maximum.at(peak, (steps.row, steps.column), steps.first)
        for steps in stretches:
            # A step that starts rising and ends falling has a top inside, which its first tangent stays above.
            bound = steps.first + 2 * steps.first_slope * (steps.end - steps.start)
            matters = (steps.first_slope > 0) & (steps.last_slope < 0) & (bound > peak[steps.row, steps.column])
            if matters.any():
                row, column, low, high = (x[matters] for x in (steps.row, steps.column, steps.start, steps.end))
                np.maximum.at(peak, (row, column), self._top(row, column, low, high))

    def _top(self, row: Array, column: Array, low: Array, high: Array) -> Array:
        """The highest content between two ages, by narrowing in on the best of seven."""
        each = np.arange(len(row))
        for _ in range(4):
            ages = low + np.linspace(0, 1, 7)[:, None] * (high - low)
            contents = self.content(self.at(np.tile(column, 7), ages.ravel())[CONTENT])
            values = contents.reshape(-1, *ages.shape)[row, :, each]
            best = values.argmax(axis=1)
            low, high = ages[np.maximum(best - 1, 0), each], ages[np.minimum(best + 1, 6), each]
        return values[each, best]

    def _stretches(self) -> Iterator[_Stretch]:
        """The steps in which a content may be higher than at both ends of the segment."""
        layer, walk, still = self.layer, self._walk(Detail.CONTENT), self.calm_rates
        calm = Steps(layer.columns, layer.calm, layer.length, layer.columns)
        load, ends = self.content(self.load), np.maximum(self.content(self.pools), self.content(self.end[CONTENT]))
        for steps, states, rates, density in (
            (self.steps, (walk.before, walk.after), walk.end_rates, walk.end_density),
            (calm, (walk.calm_state, self.end), [still.total] * 2, [still.density] * 2),
        ):
            pools = [np.maximum(state[CONTENT], 0) if self.may_run_dry else state[CONTENT] for state in states]
            own_load, first = load.take(steps.column, axis=1), self.content(pools[0])
            slopes = [own_load / density[end] - self._lost(rates[end], pools[end]) for end in (0, 1)]
            chosen = ((slopes[0] > 0) & (slopes[1] < 0)) | (first > ends.take(steps.column, axis=1))
            if chosen.any():
                row, step = np.nonzero(chosen)
                values = first[row, step], slopes[0][row, step], slopes[1][row, step]
                yield _Stretch(row, steps.column[step], steps.start[step], steps.end[step], *values)


def smooth_steps(layer: Layer) -> Steps:
    """The layer's pieces, split until 1 / density and 1 / (density × organic matter) are nearly parabolas."""
    steps, tolerances = layer.pieces, TOLERANCES[type(layer.organic_matter)]
    while len(steps.column):
        organic_matter = layer.organic_matter.at(steps.start + _FIVE_POINTS * (steps.end - steps.start), steps.column)
        supply = 1 / layer.density(organic_matter, steps.column, steps.regime)
        parts = _parts_needed(np.stack([supply, supply / organic_matter], axis=1), *tolerances).max(axis=0)
        if (parts == 1).all():
            break
        owner, rank = ragged(parts)
        start, end, count = steps.start[owner], steps.end[owner], parts[owner]
        until = np.where(rank + 1 == count, end, start + (end - start) * ((rank + 1) / count))
        steps = Steps(steps.column[owner], start + (end - start) * (rank / count), until, steps.regime[owner])
    return steps


def _parts_needed(f: Array, curve_tolerance: float, most_change: float) -> Array:
    """From five evenly spaced values: the parabola through 0, 2 and 4 must predict 1 and 3."""
    miss = np.maximum(abs(3 * f[0] + 6 * f[2] - f[4] - 8 * f[1]), abs(3 * f[4] + 6 * f[2] - f[0] - 8 * f[3]))
    needed = np.maximum(np.cbrt(miss / (8 * f[2] * curve_tolerance)), abs(np.log(f[4] / f[0])) / most_change)
    return np.minimum(np.maximum(np.ceil(needed), 1), 6).astype(int)
