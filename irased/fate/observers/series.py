"""Quantities at the output times, and on either side of each event."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array
from irased.fate.engine import Moment, Segment, points
from irased.fate.schedule import COINCIDENT, Schedule
from irased.fate.site import SAME_TIME

Quantity = Callable[[Moment], Array]
POINTS = 2048  # evaluated at once


@dataclass(frozen=True)
class TwoStep:
    """A quantity whose costly second step needs no moment, and so can take the points of many segments at once."""

    read: Quantity
    finish: Callable[[Array, Array], Array]  # of what was read, and the scenario of each point

    def __call__(self, moment: Moment) -> Array:
        return self.finish(self.read(moment), moment.scenarios)


class Collector:
    """Hands the values of a quantity to `keep`, at the latest when it is flushed."""

    def __init__(self, quantity: Quantity) -> None:
        self.quantity = quantity
        self._waiting: list[tuple[Array, Array, Array]] = []
        self._points = 0

    def keep(self, values: Array, slots: Array, scenarios: Array) -> None:
        raise NotImplementedError

    def add(self, moment: Moment, slots: Array, chosen: Array | slice = slice(None)) -> None:
        """`slots` has a number for each of the `chosen` points of the moment."""
        if not isinstance(self.quantity, TwoStep):
            self.keep(self.quantity(moment)[..., chosen], slots, moment.scenarios[chosen])
            return
        self._waiting.append((self.quantity.read(moment)[..., chosen], slots, moment.scenarios[chosen]))
        self._points += len(slots)
        if self._points >= POINTS // 2:
            self.flush()

    def flush(self) -> None:
        if self._waiting and isinstance(self.quantity, TwoStep):
            read, slots, scenarios = (np.concatenate(parts, axis=-1) for parts in zip(*self._waiting, strict=True))
            self.keep(self.quantity.finish(read, scenarios), slots, scenarios)
        self._waiting, self._points = [], 0


class _Table(Collector):
    """The values of a quantity as (slot, ..., scenario), with NaN where there are none."""

    def __init__(self, quantity: Quantity, slots: int, scenarios: int) -> None:
        super().__init__(quantity)
        self._size, self._values = (slots, scenarios), np.zeros(0)

    def keep(self, values: Array, slots: Array, scenarios: Array) -> None:
        if self._values.ndim == 1:
            self._values = np.full((self._size[0], *values.shape[:-1], self._size[1]), np.nan)
        self._values[slots, ..., scenarios] = values.T

    def values(self, example: Moment) -> Array:
        """The example gives the shape, if nothing was added."""
        self.flush()
        if self._values.ndim == 1:
            self.keep(self.quantity(example)[..., :0], np.zeros(0, int), np.zeros(0, int))
        return self._values


def within(times: Array, segment: Segment, years: Array) -> tuple[Array, Array]:
    """The first output time of each running scenario, and the one after its last. An application begins a segment."""
    is_final = segment.end == years[segment.scenarios]
    first = np.searchsorted(times, segment.start * (1 - SAME_TIME))
    return first, np.searchsorted(times, segment.end * np.where(is_final, 1 + SAME_TIME, 1 - SAME_TIME))


def moments(times: Array, segment: Segment, years: Array) -> Iterator[tuple[Array, Moment]]:
    """The mixing layer at the output times within a segment, a few at a time, with their places among the times."""
    first, stop = within(times, segment, years)
    for columns, rank in points(stop - first, POINTS):
        index = first[columns] + rank
        age = np.clip(times[index] - segment.start[columns], 0, segment.layer.length[columns])
        yield index, segment.at(columns, age)


class Series:
    """Quantities at the output times, as (time, ..., scenario). NaN past a scenario's own horizon."""

    def __init__(self, years: Array, times: Array, quantities: Mapping[str, Quantity]) -> None:
        self.years, self.times = years, times
        self._tables = {name: _Table(quantity, len(times), len(years)) for name, quantity in quantities.items()}

    def see(self, segment: Segment) -> None:
        self._latest = segment
        for index, moment in moments(self.times, segment, self.years):
            for table in self._tables.values():
                table.add(moment, index)

    def values(self, name: str) -> Array:
        return self._tables[name].values(self._latest.last())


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
        self.times = np.vstack([times, np.full_like(times[0], np.nan)])
        self._tables = {
            side: {name: _Table(quantity, *times.shape) for name, quantity in quantities.items()}
            for side in ("before", "after")
        }
        self._passed, self._latest = np.zeros(times.shape[1], int), untouched

    def see(self, segment: Segment) -> None:
        passed = self._passed[segment.scenarios]
        columns = np.flatnonzero(self.times[passed, segment.scenarios] <= segment.start + COINCIDENT)
        if len(columns):
            where, opening = segment.scenarios[columns], segment.opening()
            for table in self._tables["before"].values():
                table.add(self._latest, passed[columns], np.searchsorted(self._latest.scenarios, where))
            for table in self._tables["after"].values():
                table.add(opening, passed[columns], columns)
            self._passed[where] += 1
        self._latest = segment.last()

    def values(self, name: str, side: str) -> Array:
        return self._tables[side][name].values(self._latest)
