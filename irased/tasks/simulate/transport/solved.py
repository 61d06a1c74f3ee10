"""One run of the columns, spread or never spread, and the variables that are read from it."""

from collections.abc import Collection, Sequence
from functools import cached_property
from operator import attrgetter

import numpy as np

from irased.arrays import Array, fill, ratio
from irased.fate import engine
from irased.fate.land import Land
from irased.subsoil import budget
from irased.subsoil.column import DEGRADED, DITCH, GROUNDWATER, RECEIVED, TOTALS
from irased.subsoil.groundwater import INTERVENTIEWAARDE, STREEFWAARDE, Groundwater
from irased.subsoil.series import Series
from irased.subsoil.solver import Solver
from irased.subsoil.top import TopDrainage
from irased.tasks.simulate.transport import variables as needs
from irased.tasks.simulate.transport.columns import Columns

# What the series must keep for each need. Contents are stored as part of the balance, so they need it too.
_SERIES = {
    needs.OUTFLOW: ["outflow"],
    needs.DRAINED: ["drained"],
    needs.PROFILE: ["content", "totals"],
    needs.BUDGET: ["stock", "totals"],
}


class Solved:
    """Variables have the dimensions that they are declared with. Unknown substances are not masked yet."""

    def __init__(
        self, start: Columns, land: Land, ids: Sequence[str], kept: Collection[str], times: Array, depth: Array | None
    ) -> None:
        self.start, self.land, self.times, self.depth = start, land, times, depth
        quantities = {name: attrgetter(name) for need in _SERIES if need in kept for name in _SERIES[need]}
        keeps_totals = "totals" in quantities or needs.TOTALS in kept
        self.solver = Solver(start.column, start.content, len(land.years), start.top_drainage, keeps_totals)
        self.series = Series(self.solver, land.years, times, quantities)
        self.groundwater = Groundwater(self.solver, ids, land.unknown, land.schedule.final_window, land.years)
        self.top = TopDrainage(land, times, start.top_drainage, has_series=bool(quantities.keys() - {"outflow"}))

        observers: list[Series | Groundwater] = [self.series] if quantities else []
        if needs.SUMMARY in kept:
            observers.append(self.groundwater)
        if needs.BUDGET in kept:
            self.layer = budget.LayerBudget(land, times, start.top_mass)
        if not observers and not keeps_totals:
            return
        for segment in engine.solve(land):
            for observer in observers:
                observer.begin(segment)
            for steps in self.solver.follow(segment):
                for observer in observers:
                    observer.see(steps)
            for observer in observers:
                observer.end(segment)
            self.top.see(segment)
            if needs.BUDGET in kept:
                self.layer.see(segment)

    def _kept(self, name: str, *inner: int) -> Array:
        """(time, substance, scenario, ...)."""
        shape = len(self.times), *self.land.unknown.shape, *inner
        values = self.series.values.get(name)
        return np.full(shape, np.nan) if values is None else values.reshape(shape)

    def _per_substance(self, of_lanes: Array) -> Array:
        return of_lanes.reshape(*of_lanes.shape[:-1], *self.land.unknown.shape)

    # By depth

    @cached_property
    def _cell(self) -> Array:
        assert self.depth is not None
        return self.start.cells.holding(self.depth)

    def _of_cells(self, values: Array) -> Array:
        """From (..., scenario, cell) to (..., depth, scenario)."""
        return np.where(self._cell >= 0, values[..., np.arange(self._cell.shape[1]), self._cell], np.nan)

    @cached_property
    def _mobile(self) -> Array:
        return np.maximum(self._kept("content", self.start.content.shape[1]) * self._agreement[..., None], 0)

    @property
    def subsoil_content(self) -> Array:
        bound = self.start.bound_at(self.times).reshape(self._mobile.shape) if self.start.bound.any() else 0
        return self._of_cells(self._mobile + bound).swapaxes(1, 2)

    @property
    def subsoil_pore_water(self) -> Array:
        content = np.maximum(self._kept("content", self.start.content.shape[1]), 0)
        lanes = content.reshape(len(self.times), *self.start.content.shape)
        return self._of_cells(self.start.column.concentration(lanes).reshape(content.shape)).swapaxes(1, 2)

    @property
    def cell_top_cm(self) -> Array:
        return self._of_cells(self.start.cells.top_cm.T)

    @property
    def cell_bottom_cm(self) -> Array:
        return self._of_cells(self.start.cells.bottom_cm.T)

    @property
    def cell_bulk_density(self) -> Array:
        return self._of_cells(self.start.bulk_density)

    @property
    def column_depth_cm(self) -> Array:
        return self.start.cells.bottom_cm[-1].round(9)

    @property
    def column_drainage(self) -> Array:
        return 1000 * (self.start.top_drainage + self._per_substance(self.start.column.drainage.sum(axis=1))[0])

    # What leaves

    @property
    def groundwater_concentration(self) -> Array:
        return self._kept("outflow")

    @property
    def ditch_emission(self) -> Array:
        return self._kept("drained") + self.top.emission

    @property
    def groundwater_peak(self) -> Array:
        return self.groundwater.peak

    @property
    def groundwater_peak_time(self) -> Array:
        return self.groundwater.peak_time

    @property
    def groundwater_final_mean(self) -> Array:
        return self.groundwater.final_mean

    @property
    def streefwaarde_exceedance(self) -> Array:
        return self.groundwater.first_exceedance(STREEFWAARDE)

    @property
    def interventiewaarde_exceedance(self) -> Array:
        return self.groundwater.first_exceedance(INTERVENTIEWAARDE)

    def _load(self, total: int) -> Array:
        assert self.solver.totals is not None
        return np.maximum(self._per_substance(self.solver.totals[:, total]), 0)

    @property
    def groundwater_load(self) -> Array:
        return self._load(GROUNDWATER)

    @property
    def ditch_load(self) -> Array:
        return self._load(DITCH) + self.top.drained_in_all

    # The balance

    def _stock_of(self, content: Array) -> Array:
        return self._per_substance((self.start.column.mass * content).sum(axis=-1))

    @cached_property
    def _agreement(self) -> Array:
        """Within a step the solver interpolates its inflow. This factor, about 1 ± 1e-6, makes that exact."""
        initial = self._stock_of(self.start.content)
        interpolated = initial + self._kept("totals", len(TOTALS))[..., RECEIVED]
        return np.clip(fill(ratio(initial + self.top.passed_down, interpolated), 1), 0.5, 2)

    def _total(self, total: int) -> Array:
        return self._kept("totals", len(TOTALS))[..., total] * self._agreement

    @cached_property
    def _bound_stock(self) -> Array:
        pools = (self.start.bound * self.start.column.mass).sum(axis=-1)[:, None]
        left = np.exp(-self.start.bound_decay[:, None, :, 0] * self.times[:, None])
        return self._per_substance((pools * left).sum(axis=0))

    @property
    def column_initial_stock(self) -> Array:
        return self.start.top_mass * self.land.initial + self._stock_of(
            self.start.content + self.start.bound.sum(axis=0)
        )

    @property
    def subsoil_stock(self) -> Array:
        return np.maximum(self._kept("stock") * self._agreement, 0) + self._bound_stock

    @property
    def column_stock(self) -> Array:
        return self.layer.stock + self.subsoil_stock

    def budget(self, line: str) -> Array:
        if line == "groundwater":
            return -self._total(GROUNDWATER)
        if line == "ditch":
            return -self._total(DITCH) - self.top.drained
        of_layer = self.layer.lines[budget.LINES.index(line)]
        if line == "degradation":
            bound = self._stock_of(self.start.bound.sum(axis=0)) - self._bound_stock
            return of_layer - self._total(DEGRADED) - bound
        return of_layer
