"""The highest value of a quantity, and when it first passes 1."""

from collections.abc import Sequence

import numpy as np

from irased.arrays import Array, ragged
from irased.fate.engine import Segment
from irased.fate.observers.series import POINTS, Collector, Quantity


class Probes:
    """A segment at fixed ages, so that what is found there does not depend on the output times."""

    AGES = np.array([0, 1 / 16, *np.arange(1, 9) / 8, 1.5, 2, 3, 4, 6, 8, 12, np.inf])

    def __init__(self, segment: Segment) -> None:
        length = segment.layer.length
        counts = np.searchsorted(self.AGES, length) + 1
        columns, rank = ragged(counts)
        self.ages, self.starts = np.minimum(self.AGES[rank], length[columns]), np.cumsum(counts) - counts
        parts = [slice(first, first + POINTS) for first in range(0, len(columns), POINTS)]
        self.moments = [segment.at(columns[part], self.ages[part]) for part in parts]


class Watch:
    """The highest value of some (row, point) quantities, and when the first few rows first exceed 1."""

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


class Highest(Collector):
    """The highest value of some (row, point) quantities. Without a time to find, a TwoStep may be finished late."""

    def __init__(self, quantity: Quantity, rows: int, scenarios: int) -> None:
        super().__init__(quantity)
        self._peak = np.full((rows, scenarios), np.nan)

    def see(self, segment: Segment, probes: Probes | None = None) -> None:
        for moment in (probes or Probes(segment)).moments:
            self.add(moment, moment.columns)

    def keep(self, values: Array, slots: Array, scenarios: Array) -> None:
        for highest, own in zip(self._peak, values, strict=True):
            np.fmax.at(highest, scenarios, own)

    @property
    def peak(self) -> Array:
        self.flush()
        return self._peak


class Watches:
    """Several watches, which share the solution at the probes."""

    def __init__(self, watches: Sequence[Watch | Highest]) -> None:
        self.watches = watches

    def see(self, segment: Segment) -> None:
        probes = Probes(segment)
        for watch in self.watches:
            watch.see(segment, probes)
