"""The balance of a family whose losses are powers of the content, by adaptive Dormand-Prince steps.

A *lane* is one pool at one site. Each takes its own steps, so none is affected by another.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from irased.arrays import Array, fill, full_subset, locate, map_arrays, pick, subset
from irased.errors import InputError
from irased.fate import balance
from irased.fate.families import Freundlich
from irased.fate.layer import Layer, Steps
from irased.fate.stepping import dormand_prince as dp
from irased.fate.stepping.course import CONTENT, Course, Detail, Stretch

RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE = 1e-6, 1e-13  # per step; the second in mg/kg
FLUX_TOLERANCE = 3e-6  # a flux that is small beside the content still has its own line in the budget
# The error estimate can be small by chance, unless a step loses no more than this share of the content.
MOST_TURNOVER, MOST_TURNOVER_CHANGING = 0.5, 0.08
MOST_STEPS = 5_000  # per lane and piece; the corners of Tabel 5 need a few hundred


class _Equation(NamedTuple):
    """dQ/dt = load × supply − Σ factor × Q^power. Supply and factors are (node, row, column), or (1, row, column)."""

    load: Array
    supply: Array
    factors: list[Array]
    powers: list[Array]


class _Attempt(NamedTuple):
    """One step in each of some lanes. Arrays broadcast to (row, column), or to (stage, row, column)."""

    lane: Array
    start: Array
    length: Array
    first: Array
    last: Array
    values: Array
    slopes: Array
    supply: Array
    lost: list[Array]
    error: Array  # the estimate over the tolerance; the step is accepted up to 1


class _Record(NamedTuple):
    """The accepted steps. The last axis of each field counts them."""

    lane: Array
    start: Array
    length: Array
    state: Array  # (channel, step), at the start
    interpolant: Array
    end: Array  # (channel, lane), after the last step


class NonlinearCourse(Course):
    def __init__(self, family: Freundlich, layer: Layer, pools: Array) -> None:
        super().__init__(family, layer, pools)
        self.family, self._content = family, pools.flatten()
        self._attempts: list[_Attempt] = []
        self._records: dict[Detail, _Record] = {}
        self._lanes = np.arange(pools.size).reshape(pools.shape)
        self._calm_losses = balance.losses(family, layer.at_calm)
        self.loss_names = list(self._calm_losses)
        with np.errstate(divide="ignore", over="ignore", invalid="ignore"):  # a step that is too long fails its test
            if layer.calm.any():
                rank = layer.pieces.rank()
                for place in range(rank.max() + 1):
                    self._integrate(subset(layer.pieces, np.flatnonzero(rank == place)), changing=True)
            still = np.flatnonzero(layer.calm < layer.length)
            if len(still):
                self._integrate(Steps(still, layer.calm[still], layer.length[still], still), changing=False)

    def _integrate(self, piece: Steps, changing: bool) -> None:
        """The first step of a site is the same for all its lanes. Those that need more go on as one row."""
        lane, age, length = self._lanes.take(piece.column, axis=1), piece.start, piece.end - piece.start
        family = subset(self.family, piece.column) if changing else None
        for _ in range(MOST_STEPS):
            if changing:
                length = np.minimum(length, self.layer.organic_matter.longest_step(age, piece.column))
            final = length >= (piece.end - age) * 0.99
            length = np.where(final, piece.end - age, length)
            equation = self._changing(family, lane, piece, age, length) if family else self._steady(lane)
            attempt = self._attempt(equation, lane, age, length)
            good = attempt.error <= 1
            self._attempts.append(attempt)
            self._content[lane] = np.where(good, attempt.last, attempt.first)

            row, column = np.nonzero(~(final & good))
            if not len(row):
                return
            age = np.where(good, age + length, age)[row, column]
            length = dp.next_length(length[column], attempt.error[row, column])
            if len(lane) > 1 or len(row) < lane.size:
                lane, piece = lane[row, column][None], full_subset(piece, column)
                family = _as_lanes(family, row, column)
        site, column = self.layer.site, piece.column[0]
        raise InputError(
            f"A metal leaves the soil within hours at soil.ph={site.ph[column]:g}, "
            f"soil.organic_matter={site.organic_matter[column]:g}, soil.clay={site.clay[column]:g} and "
            f"a top layer of {site.mixing_depth_cm[column]:g} cm. That is too far outside Tabel 5 to solve."
        )

    def _changing(self, family: Freundlich, lane: Array, piece: Steps, age: Array, length: Array) -> _Equation:
        now = self.layer.at(age + dp.NODES * length, piece.column, piece.regime)
        losses = balance.losses(family, now)
        nothing = (np.zeros((1, 1, 1)), np.ones(1))  # for a loss that applies only to sites that are not in this piece
        factors, powers = zip(*(losses.get(name, nothing) for name in self.loss_names), strict=True)
        return _Equation(self.load.take(lane), 1 / now.density, list(factors), list(powers))

    @cached_property
    def _calm_coefficients(self) -> Array:
        """(coefficient, lane): the load, the supply, and the factor and power of each loss."""
        values = [self.load, 1 / self.layer.at_calm.density, *(x for law in self._calm_losses.values() for x in law)]
        table = np.empty((len(values), *self.pools.shape))
        for row, value in zip(table, values, strict=True):
            row[:] = value
        return table.reshape(len(values), -1)

    def _steady(self, lane: Array) -> _Equation:
        load, supply, *laws = self._calm_coefficients.take(lane, axis=1)
        return _Equation(load, supply[None], [factor[None] for factor in laws[::2]], laws[1::2])

    def _attempt(self, equation: _Equation, lane: Array, age: Array, length: Array) -> _Attempt:
        first = value = self._content.take(lane)
        values, slopes, *lost = np.empty((2 + len(equation.factors), 7, *lane.shape))
        slopes[:] = equation.load * equation.supply
        for stage in range(7):
            if stage:
                value = first + length * dp.combine(dp.STAGES[stage - 1], slopes)
            held = np.maximum(value, 0, out=values[stage])
            for flux, factor, power in zip(lost, equation.factors, equation.powers, strict=True):
                slopes[stage] -= np.multiply(factor[stage % len(factor)], held**power, out=flux[stage])

        tolerance = ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * np.minimum(abs(first), abs(value))
        error = abs(length * dp.combine(dp.ERROR, slopes)) / tolerance
        watched = [*lost, equation.supply] if len(equation.supply) > 1 else lost
        for flux in [*watched, values * (equation.load < 0)] if self.may_run_dry else watched:
            allowed = FLUX_TOLERANCE * (flux[0] + flux[6]) + ABSOLUTE_TOLERANCE / length
            error = np.maximum(error, abs(dp.combine(dp.ERROR, flux)) / allowed)
        most = MOST_TURNOVER_CHANGING if len(equation.supply) > 1 else MOST_TURNOVER
        turnover = length / most * sum(flux[0] for flux in lost) / (values[0] + 1e3 * ABSOLUTE_TOLERANCE)
        error = fill(np.maximum(error, turnover**5), np.inf)
        return _Attempt(lane, age, length, first, value, values, slopes, equation.supply, lost, error)

    def _channel_rates(self, attempt: _Attempt, detail: Detail) -> list[Array]:
        rates = [attempt.slopes] if detail is Detail.CONTENT else [attempt.slopes, attempt.values]
        if detail is Detail.BUDGET:
            carried = attempt.lost[self.loss_names.index("leaching")] / attempt.supply
            rates += [np.broadcast_to(attempt.supply, attempt.slopes.shape), carried, *attempt.lost]
        return rates

    def _record(self, detail: Detail) -> _Record:
        if detail not in self._records:
            parts, totals = [], None
            for attempt in self._attempts:
                row, column = np.nonzero(attempt.error <= 1)
                lane, length = attempt.lane[row, column], attempt.length[column]
                rates = np.stack([x[:, row, column] for x in self._channel_rates(attempt, detail)], axis=1)
                totals = np.zeros((rates.shape[1], self.pools.size)) if totals is None else totals
                state, interpolant = totals.take(lane, axis=1), dp.interpolant(rates, length)
                state[CONTENT] = attempt.first[row, column]
                totals[:, lane] = state + interpolant[0]
                parts.append((lane, attempt.start[column], length, state, interpolant))
            assert totals is not None
            lane, start, length, state, interpolant = (np.concatenate(x, axis=-1) for x in zip(*parts, strict=True))
            self._records[detail] = _Record(lane, start, length, state, interpolant, totals)
        return self._records[detail]

    def _end(self, detail: Detail) -> Array:
        state = self._content if detail is Detail.CONTENT else self._record(detail).end
        return state.reshape(-1, *self.pools.shape)

    def _inside(self, columns: Array, age: Array, detail: Detail) -> Array:
        record = self._record(detail)
        step = locate(record.lane, record.start, self._lanes.take(columns, axis=1), age)
        change = dp.interpolate(
            record.interpolant.take(step, axis=-1), (age - record.start[step]) / record.length[step]
        )
        return record.state.take(step, axis=-1) + change

    def stretches(self) -> Iterator[Stretch]:
        ends = np.maximum(self.pools, self.end[CONTENT])
        for step in self._attempts:
            hump = (step.slopes[0] > 0) & (step.slopes[6] < 0)
            row, column = np.nonzero((step.error <= 1) & (hump | (step.first > ends.take(step.lane))))
            if len(row):
                start, end = step.start[column], step.start[column] + step.length[column]
                values = [x[row, column] for x in (step.first, step.last, step.slopes[0], step.slopes[6])]
                yield Stretch(*np.divmod(step.lane[row, column], self.pools.shape[1]), start, end, *values)


def _as_lanes(family: Freundlich | None, row: Array, column: Array) -> Freundlich | None:
    """A family of one row, with a column for each of these lanes."""

    def chosen(values: Array) -> Array:
        return pick(values, column) if len(values) == 1 else values[row, column if values.shape[1] > 1 else 0][None]

    return map_arrays(family, chosen)
