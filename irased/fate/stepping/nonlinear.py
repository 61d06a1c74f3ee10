"""The balance of a family whose losses are powers of the content, by adaptive Dormand-Prince steps.

A *lane* is one pool at one site. Each takes its own steps, so none is affected by another.
"""

from typing import NamedTuple

import numpy as np

from irased.arrays import Array, fill, locate, map_arrays, pick, subset
from irased.errors import InputError
from irased.fate import balance
from irased.fate.families import Freundlich
from irased.fate.layer import Conditions, Layer
from irased.fate.stepping import dormand_prince as dp
from irased.fate.stepping.course import CONTENT, Course, Detail

RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE = 1e-6, 1e-13  # per step; the second in mg/kg
FLUX_TOLERANCE = 3e-6  # a flux that is small beside the content still has its own line in the budget
# The error estimate can be small by chance, unless a step turns over no more than the content itself, and lowers it
# by no more than this share.
MOST_FALL, MOST_FALL_CHANGING = 0.5, 0.08
FIRST_TURNOVER = 0.15  # the share that the first steady step aims at
_SHARES = np.linspace(0, 1, 201)[:, None]  # of a step, at which its top is sought
MOST_STEPS = 10_000  # per lane and segment; the corners of Tabel 5 need a few hundred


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
            if len(layer.pieces.column):
                self._walk_changing()
            if (layer.calm < layer.length).any():
                self._walk_steady()

    def _walk_changing(self) -> None:
        """The first step of a site is the same for all its lanes. Those that need more go on as one row."""
        pieces = self.layer.pieces
        has_next = np.append(pieces.column[1:] == pieces.column[:-1], False)
        piece = np.flatnonzero(pieces.rank() == 0)
        column, age, wish = pieces.column[piece], pieces.start[piece], np.full(len(piece), np.inf)
        lane, family = self._lanes.take(column, axis=1), subset(self.family, column)
        for _ in range(MOST_STEPS):
            wish = np.minimum(wish, self.layer.organic_matter.longest_step(age, column))
            length, is_last = _step_length(wish, pieces.end[piece] - age)
            now = self.layer.at(age + dp.NODES * length, column, pieces.regime[piece])
            error = self._attempt(self._changing(family, lane, now), lane, age, length)

            is_through = is_last & (error <= 1)
            row, busy = np.nonzero(~is_through | has_next[piece])
            if not len(row):
                return
            error, is_through, length = error[row, busy], is_through[row, busy], length[busy]
            piece, column = piece[busy] + is_through, column[busy]
            age = np.where(is_through, pieces.start[piece], age[busy] + length * (error <= 1))
            wish = np.where(is_through, np.inf, dp.next_length(length, error))
            if len(lane) > 1 or len(row) < lane.size:
                lane, family = lane[row, busy][None], _as_lanes(family, row, busy)
        raise self._too_fast(column[0])

    def _changing(self, family: Freundlich, lane: Array, now: Conditions) -> _Equation:
        losses = balance.losses(family, now)
        nothing = (np.zeros((1, 1, 1)), np.ones(1))  # for a loss that applies only to other sites
        factors, powers = zip(*(losses.get(name, nothing) for name in self.loss_names), strict=True)
        return _Equation(self.load.take(lane), 1 / now.density, list(factors), list(powers))

    def _walk_steady(self) -> None:
        """From when the layer has fallen still. A lane's coefficients are constant, and are looked up."""
        layer, laws = self.layer, self._calm_losses.values()
        rows = [layer.calm, layer.length, self.load, 1 / layer.at_calm.density, *(x for law in laws for x in law)]
        table = np.empty((len(rows), *self.pools.shape))
        for row, values in zip(table, rows, strict=True):
            row[:] = values
        lane = np.flatnonzero(table[0] < table[1])
        table = table.reshape(len(rows), 1, -1).take(lane, axis=-1)
        content = np.maximum(self._content.reshape(self.pools.shape), ABSOLUTE_TOLERANCE)
        wish = (FIRST_TURNOVER * content / sum(law(content) for law in laws)).take(lane)
        for _ in range(MOST_STEPS):
            age, end, load, supply, *coefficients = table
            length, is_last = _step_length(wish, end[0] - age[0])
            equation = _Equation(load, supply[None], [factor[None] for factor in coefficients[::2]], coefficients[1::2])
            error = self._attempt(equation, lane[None], age[0], length)[0]

            busy = np.flatnonzero(~is_last | (error > 1))
            if not len(busy):
                return
            lane, table, length, error = lane[busy], table.take(busy, axis=-1), length[busy], error[busy]
            table[0] += length * (error <= 1)
            wish = dp.next_length(length, error)
        raise self._too_fast(lane[0] % len(layer.columns))

    def _too_fast(self, column: int) -> InputError:
        site = self.layer.site
        return InputError(
            f"A metal leaves the soil within hours at soil.ph={site.ph[column]:g}, "
            f"soil.organic_matter={site.organic_matter[column]:g}, soil.clay={site.clay[column]:g} and "
            f"a top layer of {site.mixing_depth_cm[column]:g} cm. That is too far outside Tabel 5 to solve."
        )

    def _attempt(self, equation: _Equation, lane: Array, age: Array, length: Array) -> Array:
        """Try a step, take it where its error is at most 1, and give that error."""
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
        loss, most_fall = sum(flux[0] for flux in lost), MOST_FALL_CHANGING if len(equation.supply) > 1 else MOST_FALL
        fall = np.minimum(-slopes[0], loss) / most_fall
        turnover = length * np.maximum(loss, fall) / (values[0] + 1e3 * ABSOLUTE_TOLERANCE)
        error = fill(np.maximum(error, turnover**5), np.inf)
        self._attempts.append(_Attempt(lane, age, length, first, value, values, slopes, equation.supply, lost, error))
        self._content[lane] = np.where(error <= 1, value, first)
        return error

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

    def raise_to_peak(self, peak: Array) -> None:
        for step in self._attempts:
            is_taken = step.error <= 1
            hump = is_taken & (step.slopes[0] > 0) & (step.slopes[6] < 0)
            top = np.where(is_taken, step.last, 0)
            if hump.any():
                row, column = np.nonzero(hump)
                curve = dp.interpolant(step.slopes[:, None, row, column], step.length[column])
                top[row, column] = step.first[row, column] + dp.interpolate(curve, _SHARES).max(axis=0)
            peak.put(step.lane, np.maximum(peak.take(step.lane), top))


def _step_length(wish: Array, left: Array) -> tuple[Array, Array]:
    """The next step, and whether it is the last. One that nearly reaches the end is stretched to it."""
    is_last = wish >= 0.99 * left
    return np.where(is_last, left, wish), is_last


def _as_lanes(family: Freundlich, row: Array, column: Array) -> Freundlich:
    """A family of one row, with a column for each of these lanes."""

    def chosen(values: Array) -> Array:
        return pick(values, column) if len(values) == 1 else values[row, column if values.shape[1] > 1 else 0][None]

    return map_arrays(family, chosen)
