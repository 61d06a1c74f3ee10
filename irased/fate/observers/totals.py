"""Sums, means and ranges over a run."""

from functools import cached_property

import numpy as np

from irased.arrays import Array, ratio
from irased.fate.balance import PROCESSES
from irased.fate.engine import Moment, Segment
from irased.fate.families import Freundlich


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
        running = slice(None) if len(where) == self.peak.shape[1] else where  # a slice is much quicker
        peak = np.maximum(self.peak[:, running], np.maximum(segment.first, last))
        self.lowest[:, running] = np.minimum(self.lowest[:, running], np.minimum(segment.first, last))
        first = 0
        for family, course in zip(segment.families[: self.searched], segment.courses, strict=False):
            course.raise_to_peak(peak[first : first + family.count])
            first += family.count
        self.peak[:, running] = peak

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
