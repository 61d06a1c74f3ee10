"""Read the columns off at the output times."""

from collections.abc import Callable, Mapping
from functools import cached_property

import numpy as np

from irased.arrays import Array, ragged
from irased.fate.engine import Segment
from irased.fate.observers.series import within
from irased.subsoil.rodas import cubic_at
from irased.subsoil.solver import Solver, Steps

_VALUES_AT_ONCE = 2**17


class Points:
    """Some lanes, each at some share of its step. Quantities are (point, ...), and computed when first used."""

    def __init__(self, steps: Steps, rows: Array, share: Array) -> None:
        self.steps, self.rows, self.share = steps, rows, share[:, None]

    @cached_property
    def content(self) -> Array:
        return cubic_at(self.steps.content.cubic(self.rows), self.share)

    @cached_property
    def concentration(self) -> Array:
        return self.steps.flow.column.take(self.rows).concentration(np.maximum(self.content, 0))

    @property
    def outflow(self) -> Array:
        """The concentration in the last cell."""
        column, rows = self.steps.flow.column, self.rows
        last = column.last[rows]
        content = np.maximum(cubic_at(self.steps.content.cubic(rows, last), self.share[:, 0]), 0)
        return column.factor[rows, last] * content ** column.power[rows, 0]

    @property
    def drained(self) -> Array:
        """From the cells to the ditch, in g/ha a year."""
        drained = self.steps.flow.drained[self.rows]
        return (drained * self.concentration).sum(axis=1) if drained.any() else np.zeros(len(self.rows))

    @property
    def stock(self) -> Array:
        """In g/ha."""
        return (self.steps.flow.column.mass[self.rows] * self.content).sum(axis=1)

    @property
    def totals(self) -> Array:
        assert self.steps.totals is not None
        return cubic_at(self.steps.totals.cubic(self.rows), self.share)


class Series:
    """Quantities as (time, lane, ...). NaN past a scenario's own horizon."""

    def __init__(
        self, solver: Solver, years: Array, times: Array, quantities: Mapping[str, Callable[[Points], Array]]
    ) -> None:
        self.lanes, self.years, self.times, self.quantities = solver.lanes, years, times, quantities
        self.values: dict[str, Array] = {}
        self._origin, self._next, self._stop = (np.zeros(self.lanes.size, kind) for kind in (float, int, int))

    def begin(self, segment: Segment) -> None:
        lanes = self.lanes[:, segment.scenarios]
        self._origin[lanes] = segment.start
        self._next[lanes], self._stop[lanes] = within(self.times, segment, self.years)

    def see(self, steps: Steps) -> None:
        lanes, start = steps.lanes[steps.rows], (self._origin[steps.lanes] + steps.start)[steps.rows]
        first, length = self._next[lanes], steps.length[steps.rows]
        reached = np.clip(np.searchsorted(self.times, start + length), first, self._stop[lanes])
        self._next[lanes] = stop = np.where(steps.is_last[steps.rows], self._stop[lanes], reached)

        owners, ranks = ragged(stop - first)
        at_once = max(_VALUES_AT_ONCE // steps.content.start.shape[1], 1)
        for part in range(0, len(owners), at_once):
            owner = owners[part : part + at_once]
            index = first[owner] + ranks[part : part + at_once]
            share = np.clip((self.times[index] - start[owner]) / length[owner], 0, 1)
            own = Points(steps, steps.rows[owner], share)
            for name, quantity in self.quantities.items():
                values = quantity(own)
                if name not in self.values:
                    self.values[name] = np.full((len(self.times), self.lanes.size, *values.shape[1:]), np.nan)
                self.values[name][index, lanes[owner]] = values

    def end(self, segment: Segment) -> None:
        """Nothing waits for the end of a segment."""
