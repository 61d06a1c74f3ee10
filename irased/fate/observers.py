"""Collect results from segments as the engine yields them. None of them influences the solution."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

import numpy as np

from irased.arrays import Array, ragged, ratio
from irased.fate.balance import PROCESSES
from irased.fate.engine import Moment, Segment, points
from irased.fate.families import Freundlich
from irased.fate.schedule import COINCIDENT, Schedule
from irased.fate.site import SAME_TIME

Quantity = Callable[[Moment], Array]
_POINTS = 2048  # evaluated at once


class Series:
    """Quantities at the output times, as (time, ..., scenario). NaN past a scenario's own horizon."""

    def __init__(self, years: Array, times: Array, quantities: Mapping[str, Quantity]) -> None:
        self.years, self.times, self.quantities = years, times, quantities
        self._values: dict[str, Array] = {}

    def see(self, segment: Segment) -> None:
        self._latest = segment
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

    def values(self, name: str) -> Array:
        if name in self._values:
            return self._values[name]
        rows = self.quantities[name](self._latest.last()).shape[:-1]  # no output time fell within any horizon
        return np.full((len(self.times), *rows, len(self.years)), np.nan)


def event_count(schedule: Schedule) -> int:
    """Enough for the applications and changes of every scenario."""
    return max(int((schedule.regular_count + np.isfinite(schedule.events.time).sum(axis=0)).max()), 1)


def event_times(schedule: Schedule, count: int) -> tuple[Array, Array]:
    """The time and the layer of each application or change, as (event, scenario), in order and padded with NaN."""
    times, layers = schedule.applications()
    changes = np.where(np.isnan(schedule.events.layer_cm), schedule.events.time, np.nan)
    changes[changes >= schedule.years] = np.nan
    for row in changes:
        row[(abs(times - row) <= COINCIDENT).any(axis=0)] = np.nan
    padding = np.full((count, len(schedule.years)), np.nan)
    times, layers = np.vstack([times, changes, padding]), np.vstack([layers, 0 * changes, padding])
    order = np.argsort(times, axis=0, kind="stable")[:count]
    return np.take_along_axis(times, order, axis=0), np.take_along_axis(layers, order, axis=0)


class Jumps:
    """Quantities just before and just after each event, as (event, ..., scenario)."""

    def __init__(self, times: Array, untouched: Moment, quantities: Mapping[str, Quantity]) -> None:
        self.times, self.quantities = np.vstack([times, np.full_like(times[0], np.nan)]), quantities
        self.before: dict[str, Array] = {}
        for name, quantity in quantities.items():
            self.before[name] = np.full((len(times), *quantity(untouched).shape), np.nan)
        self.after = {name: values.copy() for name, values in self.before.items()}
        self._passed, self._latest = np.zeros(times.shape[1], int), untouched

    def see(self, segment: Segment) -> None:
        passed = self._passed[segment.scenarios]
        columns = np.flatnonzero(self.times[passed, segment.scenarios] <= segment.start + COINCIDENT)
        if len(columns):
            where, after = segment.scenarios[columns], segment.opening()
            earlier = np.searchsorted(self._latest.scenarios, where)
            for name, quantity in self.quantities.items():
                self.before[name][passed[columns], ..., where] = quantity(self._latest)[..., earlier].T
                self.after[name][passed[columns], ..., where] = quantity(after)[..., columns].T
            self._passed[where] += 1
        self._latest = segment.last()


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

    def until(self, moment: Moment, name: str) -> Array:
        """For a moment in the latest segment."""
        row = self.NAMES.index(name)
        return self._at_start[row][:, moment.scenarios] + (moment.budget[row - 1] if row else 0)

    @cached_property
    def total(self) -> dict[str, Array]:
        """At the horizon, once every segment is seen."""
        assert self._previous is not None
        found = self._at_start.copy()
        found[1:, :, self._previous.scenarios] += self._previous.last().budget
        return dict(zip(self.NAMES, found, strict=True))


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
    """The range that contents, organic matter, clay and pH pass through.

    For the first `searched` families, the peak is also sought between applications.
    """

    def __init__(self, substances: int, scenarios: int, searched: int) -> None:
        self.searched = searched
        self.peak, self.lowest = np.zeros((substances, scenarios)), np.full((substances, scenarios), np.inf)
        empty = np.array([[np.inf], [-np.inf]]).repeat(scenarios, axis=1)
        self.soil = {name: empty.copy() for name in ("organic_matter", "clay", "ph")}  # the lowest and the highest

    def see(self, segment: Segment) -> None:
        layer, where = segment.layer, segment.scenarios
        last = segment.last().content
        peak = np.maximum(self.peak[:, where], np.maximum(segment.first, last))
        self.lowest[:, where] = np.minimum(self.lowest[:, where], np.minimum(segment.first, last))
        first = 0
        for family, course in zip(segment.families[: self.searched], segment.courses, strict=False):
            course.raise_to_peak(peak[first : first + family.count])
            first += family.count
        self.peak[:, where] = peak

        column = np.concatenate([layer.columns, layer.pieces.column])
        organic_matter = layer.organic_matter.at(np.concatenate([layer.calm, layer.pieces.start]), column)
        for span, values, owner in (
            (self.soil["organic_matter"], organic_matter, where[column]),
            (self.soil["clay"], layer.clay, where),
            (self.soil["ph"], layer.site.ph, where),
        ):
            np.minimum.at(span[0], owner, values)
            np.maximum.at(span[1], owner, values)


class ReactiveShare:
    """The highest reactive content (eq. 5) over the total one, at the start or the end of a segment."""

    def __init__(self, substances: int, scenarios: int) -> None:
        self.highest = np.zeros((substances, scenarios))

    def see(self, segment: Segment) -> None:
        family, layer, where = segment.families[0], segment.layer, segment.scenarios
        if isinstance(family, Freundlich):
            rows = slice(family.count)
            for age, content in ((0 * layer.length, segment.first), (layer.length, segment.last().content)):
                reactive = family.available(content[rows], layer.at(age, layer.columns))
                self.highest[rows, where] = np.fmax(self.highest[rows, where], ratio(reactive, content[rows]))


class Probes:
    """A segment at fixed ages, so that what is found there does not depend on the output times."""

    AGES = np.array([0, 1 / 16, *np.arange(1, 9) / 8, 1.5, 2, 3, 4, 6, 8, 12, np.inf])

    def __init__(self, segment: Segment) -> None:
        length = segment.layer.length
        counts = np.searchsorted(self.AGES, length) + 1
        columns, rank = ragged(counts)
        self.ages, self.starts = np.minimum(self.AGES[rank], length[columns]), np.cumsum(counts) - counts
        parts = [slice(first, first + _POINTS) for first in range(0, len(columns), _POINTS)]
        self.moments = [segment.at(columns[part], self.ages[part]) for part in parts]


class Watch:
    """The highest value of some (row, point) quantities, and when the first few rows first exceed 1."""

    AGES = Probes.AGES
    HALVINGS = 16  # of the stretch between two probes in which a row passes 1

    def __init__(self, quantity: Quantity, rows: int, timed: int, scenarios: int) -> None:
        self.quantity, self.timed = quantity, timed
        self.peak, self.first = np.full((rows, scenarios), np.nan), np.full((timed, scenarios), np.inf)

    def see(self, segment: Segment, probes: Probes | None = None) -> None:
        if not len(self.peak):
            return
        probes, where = probes or Probes(segment), segment.scenarios
        values, ages = np.concatenate([self.quantity(moment) for moment in probes.moments], axis=1), probes.ages
        self.peak[:, where] = np.fmax(self.peak[:, where], np.fmax.reduceat(values, probes.starts, axis=1))

        row, column = np.nonzero((self.peak[: self.timed, where] > 1) & np.isinf(self.first[:, where]))
        if len(row):
            over = np.where(values[: self.timed] > 1, np.arange(len(ages)), len(ages))
            point = np.minimum.reduceat(over, probes.starts, axis=1)[row, column]
            low = ages[np.maximum(point - 1, probes.starts[column])]
            age = self._narrowed(segment, row, column, low, ages[point])
            self.first[row, where[column]] = segment.start[column] + age

    def _narrowed(self, segment: Segment, row: Array, column: Array, low: Array, high: Array) -> Array:
        """By bisection. For a few points it is quicker to try all those of several halvings at once."""
        open_ = np.flatnonzero(low < high)
        at_once = 4 if len(open_) <= 32 else 1
        cuts, each = np.linspace(0, 1, 2**at_once + 1)[:, None], np.arange(len(open_))
        for _ in range(self.HALVINGS // at_once if len(open_) else 0):
            ages = low[open_] + cuts * (high - low)[open_]
            values = self.quantity(segment.at(np.tile(column[open_], len(cuts) - 2), ages[1:-1].ravel()))
            over = values.reshape(len(values), -1, len(open_))[row[open_], :, each] > 1
            place = np.where(over.any(axis=1), over.argmax(axis=1), over.shape[1])
            low[open_], high[open_] = ages[place, each], ages[place + 1, each]
        return high


class Watches:
    """Several watches, which share the solution at the probes."""

    def __init__(self, watches: Sequence[Watch]) -> None:
        self.watches = watches

    def see(self, segment: Segment) -> None:
        probes = Probes(segment)
        for watch in self.watches:
            watch.see(segment, probes)
