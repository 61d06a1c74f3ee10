"""The highest values of a run, looked at closely only where they decide between passing and failing."""

import numpy as np

from irased.arrays import Array, ragged
from irased.fate.engine import Segment
from irased.fate.observers import Probes, Quantity
from irased.fate.schedule import COINCIDENT

# A segment is looked at closely where a value over its ceiling lies in this range at the segment's three corners.
CLOSE = (0.8, 1.1)
_POINTS = 4096  # evaluated at once


class Peaks:
    """Where it matters, this gives the same as `Watch`, at a fraction of the cost.

    `ceiling` is (row, scenario), and NaN where a row does not matter. Without it, every segment is looked at closely.
    Segments before `since` do not count.
    """

    def __init__(self, quantity: Quantity, rows: int, since: Array, ceiling: Array | None) -> None:
        self.quantity, self.since, self.ceiling = quantity, since, ceiling
        self.peak = np.full((rows, len(since)), np.nan)

    def see(self, segment: Segment) -> None:
        layer, where = segment.layer, segment.scenarios
        counts = segment.start >= self.since[where] - COINCIDENT
        if not counts.any():
            return
        # The corners are its start, its end, and the age of one year, by which organic matter is back.
        corners = [segment.opening(), segment.last()]
        if (layer.length > 1).any():
            corners.append(segment.at(layer.columns, np.minimum(layer.length, 1)))
        highest = np.where(counts, np.fmax.reduce([self.quantity(moment) for moment in corners]), np.nan)
        self.peak[:, where] = np.fmax(self.peak[:, where], highest)

        close: Array = counts
        if self.ceiling is not None:
            low, high = (share * self.ceiling[:, where] for share in CLOSE)
            close = np.asarray(((highest > low) & (self.peak[:, where] < high)).any(axis=0))
        if close.any():
            self._look_closely(segment, np.flatnonzero(close))

    def _look_closely(self, segment: Segment, columns: Array) -> None:
        between = Probes.AGES[Probes.AGES > 0]
        owner, rank = ragged(np.searchsorted(between, segment.layer.length[columns]))
        for first in range(0, len(owner), _POINTS):
            part = slice(first, first + _POINTS)
            values = self.quantity(segment.at(columns[owner[part]], between[rank[part]]))
            own, starts = np.unique(owner[part], return_index=True)
            where = segment.scenarios[columns[own]]
            self.peak[:, where] = np.fmax(self.peak[:, where], np.fmax.reduceat(values, starts, axis=1))
