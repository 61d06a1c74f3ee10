"""Collect results from segments as the engine yields them. None of them influences the solution."""

from collections.abc import Callable, Mapping

import numpy as np

from irased.arrays import Array, ragged
from irased.fate.engine import Moment, Segment, points
from irased.fate.kinetics import PROCESSES, Course, Kinetics
from irased.fate.site import SAME_TIME, Site

Quantity = Callable[[Moment], Array]
_POINTS = 2048  # evaluated at once


class Series:
    """Quantities at the output times, as (time, ..., scenario). NaN past a scenario's own horizon."""

    def __init__(self, site: Site, times: Array, quantities: Mapping[str, Quantity]) -> None:
        self.years, self.times, self.quantities = site.years, times, quantities
        self._values: dict[str, Array] = {}

    def see(self, segment: Segment) -> None:
        # A time that falls on an application belongs to the segment that begins there.
        final = segment.end == self.years[segment.scenarios]
        first = np.searchsorted(self.times, segment.start * (1 - SAME_TIME))
        stop = np.searchsorted(self.times, segment.end * np.where(final, 1 + SAME_TIME, 1 - SAME_TIME))
        for columns, rank in points(stop - first, _POINTS):
            index = first[columns] + rank
            age = np.clip(self.times[index] - segment.start[columns], 0, segment.layer.length[columns])
            moment = segment.at(columns, age)
            for name, quantity in self.quantities.items():
                values = quantity(moment)
                if name not in self._values:
                    self._values[name] = np.full((len(self.times), *values.shape[:-1], len(self.years)), np.nan)
                self._values[name][index, ..., moment.scenarios] = values.T

    def values(self, name: str) -> Array | None:
        """None where no output time fell within any horizon."""
        return self._values.get(name)


class Budget:
    """The cumulative change by each process. It must see a segment before a Series does."""

    NAMES = ("sediment", *PROCESSES)

    def __init__(self, substances: int, scenarios: int) -> None:
        self._at_start = np.zeros((len(self.NAMES), substances, scenarios))
        self._previous: Segment | None = None

    def see(self, segment: Segment) -> None:
        if self._previous is not None:
            self._at_start[1:, :, self._previous.scenarios] += self._previous.last().budget
        self._at_start[0][:, segment.scenarios] += segment.added
        self._previous = segment

    def quantity(self, name: str) -> Quantity:
        row = self.NAMES.index(name)
        return lambda moment: self._at_start[row][:, moment.scenarios] + (moment.budget[row - 1] if row else 0)


class Mean:
    """The mean content from `since` to the horizon."""

    def __init__(self, substances: int, since: Array, years: Array) -> None:
        self.since, self.years = since, years
        self._integral = np.zeros((substances, len(since)))

    def see(self, segment: Segment) -> None:
        since = self.since[segment.scenarios]
        inside = np.flatnonzero(segment.end > since)
        if len(inside):
            self._integral[:, segment.scenarios[inside]] += segment.last().integral[:, inside]
        partly = inside[segment.start[inside] < since[inside]]
        if len(partly):
            before = segment.at(partly, (since - segment.start)[partly])
            self._integral[:, before.scenarios] -= before.integral

    @property
    def value(self) -> Array:
        return self._integral / (self.years - self.since)


class Extremes:
    """The range that contents, organic matter and clay pass through.

    For the first `searched` families, the peak is also sought between applications.
    """

    def __init__(self, substances: int, scenarios: int, searched: int) -> None:
        self.searched = searched
        self.peak, self.lowest = np.zeros((substances, scenarios)), np.full((substances, scenarios), np.inf)
        self.organic_matter, self.clay = (np.array([[np.inf], [-np.inf]]).repeat(scenarios, axis=1) for _ in range(2))

    def see(self, segment: Segment) -> None:
        layer, where = segment.layer, segment.scenarios
        last = segment.last().content
        peak = np.maximum(self.peak[:, where], np.maximum(segment.first, last))
        self.lowest[:, where] = np.minimum(self.lowest[:, where], np.minimum(segment.first, last))
        first = 0
        for family, course in zip(segment.families[: self.searched], segment.courses, strict=False):
            _raise_to_peak(peak[first : first + family.count], family, course)
            first += family.count
        self.peak[:, where] = peak

        column = np.concatenate([layer.columns, layer.pieces.column])
        organic_matter = layer.organic_matter.at(np.concatenate([layer.calm, layer.pieces.start]), column)
        for span, values, owner in (
            (self.organic_matter, organic_matter, where[column]),
            (self.clay, layer.clay, where),
        ):
            np.minimum.at(span[0], owner, values)
            np.maximum.at(span[1], owner, values)


def _raise_to_peak(peak: Array, family: Kinetics, course: Course) -> None:
    def chosen(mask: Array, *fields: Array) -> list[Array]:
        return [np.broadcast_to(field, mask.shape)[mask] for field in fields]

    stretches = list(course.stretches())
    for s in stretches:
        row, column, value = chosen(s.first > peak[s.row, s.column], s.row, s.column, s.first)
        np.maximum.at(peak, (row, column), value)
    for s in stretches:
        # A step that starts rising and ends falling has a top inside, which its first tangent stays above.
        hump = (s.first_slope > 0) & (s.last_slope < 0)
        row, column, low, high, first, slope = chosen(hump, s.row, s.column, s.start, s.end, s.first, s.first_slope)
        matters = first + 2 * slope * (high - low) > peak[row, column]
        row, column, low, high = row[matters], column[matters], low[matters], high[matters]
        each = np.arange(len(row))
        for _ in range(4 if len(row) else 0):
            ages = low + np.linspace(0, 1, 7)[:, None] * (high - low)
            contents = family.content(course.at(np.tile(column, 7), ages.ravel())[0])
            values = contents.reshape(-1, *ages.shape)[row, :, each]
            best = values.argmax(axis=1)
            np.maximum.at(peak, (row, column), values[each, best])
            low, high = ages[np.maximum(best - 1, 0), each], ages[np.minimum(best + 1, 6), each]


class Watch:
    """The highest value of some (row, point) quantities, and when the first few rows first exceed 1.

    They are checked at fixed ages, so the answer does not depend on the output times.
    """

    AGES = np.array([0, 1 / 16, *np.arange(1, 9) / 8, 1.5, 2, 3, 4, 6, 8, 12, np.inf])

    def __init__(self, quantity: Quantity, rows: int, timed: int, scenarios: int) -> None:
        self.quantity, self.timed = quantity, timed
        self.peak, self.first = np.full((rows, scenarios), np.nan), np.full((timed, scenarios), np.inf)

    def see(self, segment: Segment) -> None:
        length = segment.layer.length
        counts = np.searchsorted(self.AGES, length) + 1
        columns, rank = ragged(counts)
        ages = np.minimum(self.AGES[rank], length[columns])
        parts = [slice(first, first + _POINTS) for first in range(0, len(ages), _POINTS)]
        values = np.concatenate([self.quantity(segment.at(columns[part], ages[part])) for part in parts], axis=1)
        starts, where = np.cumsum(counts) - counts, segment.scenarios
        self.peak[:, where] = np.fmax(self.peak[:, where], np.fmax.reduceat(values, starts, axis=1))

        row, column = np.nonzero((self.peak[: self.timed, where] > 1) & np.isinf(self.first[:, where]))
        if len(row):
            over = np.where(values[: self.timed] > 1, np.arange(len(ages)), len(ages))
            point = np.minimum.reduceat(over, starts, axis=1)[row, column]
            low = ages[np.maximum(point - 1, starts[column])]
            self.first[row, where[column]] = segment.start[column] + self._bisect(
                segment, row, column, low, ages[point]
            )

    def _bisect(self, segment: Segment, row: Array, column: Array, low: Array, high: Array) -> Array:
        open_ = np.flatnonzero(low < high)
        for _ in range(16 if len(open_) else 0):
            middle = (low[open_] + high[open_]) / 2
            over = self.quantity(segment.at(column[open_], middle))[row[open_], np.arange(len(open_))] > 1
            high[open_[over]], low[open_[~over]] = middle[over], middle[~over]
        return high
