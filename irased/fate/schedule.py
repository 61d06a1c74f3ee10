"""When sediment is spread on each scenario, and when its conditions change. Times are years since the start."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from irased.arrays import Array, fill, ragged, subset
from irased.fate.site import applications

# A long interval is solved in segments of at most this many years, which bounds the memory that one takes.
LONGEST_SEGMENT = 16.0
COINCIDENT = 1e-8  # years between two events that are taken as one


@dataclass(frozen=True)
class Events:
    """Each array is (event, scenario). A scenario's events are in order, and its last has an infinite time."""

    time: Array
    layer_cm: Array  # NaN where nothing is spread
    sediment: Array  # the place of what is spread, among the land's sediments
    site: Array  # the place of what holds from then on, among the land's sites; -1 where nothing changes

    @classmethod
    def none(cls, scenarios: int) -> "Events":
        nowhere = np.full((1, scenarios), -1)
        return cls(np.full((1, scenarios), np.inf), np.full((1, scenarios), np.nan), nowhere, nowhere)


class Turn(NamedTuple):
    """The next segment of each scenario that is still running."""

    scenarios: Array
    start: Array
    end: Array
    layer_cm: Array  # spread at its start; 0 for none
    sediment: Array
    site: Array


@dataclass(frozen=True)
class Schedule:
    """Regular applications, and events in any year. An event with a layer replaces a regular one at its time."""

    years: Array
    frequency: Array  # of the regular applications, a year; 0 is once
    layer_cm: Array
    first_regular: Array  # NaN where there is none
    regular_count: Array
    continues: Array  # whether they repeat until the horizon
    final_window: Array  # the time from which `final_mean` is taken
    sediment: Array  # the place of what they spread
    site: Array  # the place of what holds before any event
    events: Events

    @classmethod
    def of(
        cls, years: Array, frequency: Array, layer_cm: Array, since: Array, until: Array, events: Events
    ) -> "Schedule":
        """Regular applications fall at `since` + k / frequency, before `until`. With a `since` of NaN there is none."""
        stop, first = np.fmin(until, years), fill(since, np.inf)
        is_regular = first < stop
        count = np.where(is_regular, applications(frequency, np.maximum(stop - first, 0)), 0)
        continues = is_regular & (frequency > 0) & (stop == years)
        last_interval = np.maximum(years - 1 / np.where(continues, frequency, 1), np.where(continues, first, 0))
        places = np.arange(len(years))
        since = np.where(is_regular, since, np.nan)
        frequency, layer_cm = np.where(is_regular, frequency, 0), np.where(is_regular, layer_cm, 0)
        return cls(years, frequency, layer_cm, since, count, continues, last_interval, places, places, events)

    def without_applications(self) -> "Schedule":
        events = self.events
        changes = np.where(events.site >= 0, events.time, np.inf)
        order = np.argsort(changes, axis=0, kind="stable")
        time, site = (np.take_along_axis(values, order, axis=0) for values in (changes, events.site))
        return replace(
            self,
            layer_cm=np.zeros_like(self.years),
            first_regular=np.full_like(self.years, np.nan),
            regular_count=np.zeros_like(self.regular_count),
            events=Events(time, np.full_like(time, np.nan), events.sediment, site),
        )

    def site_at(self, time: Array) -> Array:
        """The place of what holds at a time. Later changes have higher places."""
        return np.maximum(self.site, np.where(self.events.time <= time, self.events.site, -1).max(axis=0))

    def _regular_time(self, number: Array) -> Array:
        time = self.first_regular + number / np.where(self.frequency > 0, self.frequency, 1)
        return np.where(number < self.regular_count, time, np.inf)

    def replaces_regular(self) -> Array:
        """The number of the regular application that each event replaces, or -1."""
        time = np.where(np.isnan(self.events.layer_cm), np.nan, self.events.time)
        number = np.maximum(np.round(fill((time - self.first_regular) * self.frequency, 0)), 0)
        return np.where(abs(self._regular_time(number) - time) <= COINCIDENT, number, -1).astype(int)

    def applications(self) -> tuple[Array, Array]:
        """The time and the layer of each, as (application, scenario), in order and padded with NaN."""
        regular = self._regular_time(np.arange(self.regular_count.max())[:, None])
        replaced = self.replaces_regular()
        regular[replaced[replaced >= 0], np.nonzero(replaced >= 0)[1]] = np.inf
        times = np.concatenate([regular, np.where(np.isnan(self.events.layer_cm), np.inf, self.events.time)])
        layers = np.concatenate([np.broadcast_to(self.layer_cm, regular.shape), self.events.layer_cm])
        order = np.argsort(times, axis=0, kind="stable")[: np.isfinite(times).sum(axis=0).max()]
        times, layers = (np.take_along_axis(values, order, axis=0) for values in (times, layers))
        return np.where(np.isinf(times), np.nan, times), np.where(np.isinf(times), np.nan, layers)

    def segment_count(self) -> int:
        """About how many turns there are, for showing progress."""
        events = self.regular_count + np.isfinite(self.events.time).sum(axis=0)
        return int(np.maximum(events, np.ceil(self.years / LONGEST_SEGMENT)).max())

    def turns(self) -> Iterator[Turn]:
        """Each scenario's first segment, then each one's second, and so on."""
        plan, scenarios, site = self, np.arange(len(self.years)), self.site
        now, regulars, passed = np.zeros(len(scenarios)), np.zeros_like(scenarios), np.zeros_like(scenarios)
        while len(scenarios):
            events, each = plan.events, np.arange(len(scenarios))
            is_regular = plan._regular_time(regulars) <= now + COINCIDENT
            is_event = events.time[passed, each] <= now + COINCIDENT
            layer_cm, sediment = np.where(is_regular, plan.layer_cm, 0), plan.sediment
            if is_event.any():
                spreads = is_event & ~np.isnan(events.layer_cm[passed, each])
                layer_cm = np.where(spreads, events.layer_cm[passed, each], layer_cm)
                sediment = np.where(spreads, events.sediment[passed, each], sediment)
                site = np.where(is_event, np.maximum(events.site[passed, each], site), site)
            regulars, passed = regulars + is_regular, passed + is_event

            until = np.minimum(np.minimum(plan._regular_time(regulars), events.time[passed, each]), plan.years)
            parts = np.ceil((until - now) / LONGEST_SEGMENT)
            end = np.where(parts > 1, now + (until - now) / np.maximum(parts, 1), until)
            yield Turn(scenarios, now, end, layer_cm, sediment, site)

            now, keep = end, np.flatnonzero(end < plan.years)
            if len(keep) < len(scenarios):
                plan = subset(plan, keep)
                scenarios, now, site = scenarios[keep], now[keep], site[keep]
                regulars, passed = regulars[keep], passed[keep]


def padded_events(counts: Array, time: Array, layer_cm: Array, sediment: Array, site: Array) -> Events:
    """From lists that hold the first scenario's events, then the second's, and so on."""
    owner, rank = ragged(counts)

    def padded(values: Array, padding: float) -> Array:
        table = np.full((counts.max() + 1, len(counts)), padding, values.dtype)
        table[rank, owner] = values
        return table

    return Events(padded(time, np.inf), padded(layer_cm, np.nan), padded(sediment, -1), padded(site, -1))
