"""What both solvers give: the solution of the balance for one family over one segment."""

from abc import ABC, abstractmethod
from enum import Enum, auto
from functools import cached_property

import numpy as np

from irased.arrays import Array, pick
from irased.fate import balance
from irased.fate.families import Family
from irased.fate.layer import Layer

# A state is (channel, pool, point). After the content come time integrals since the segment began: of the content,
# of 1 / density, of leaching × density, and from LOST on of each loss. A content below 0 stands for an empty pool,
# and is what the negative loads have failed to take from it.
CONTENT, INTEGRAL, SUPPLIED, CARRIED, LOST = range(5)


class Detail(Enum):
    """Which channels a state has. All but the content are computed only when they are asked for."""

    CONTENT = auto()
    INTEGRAL = auto()
    BUDGET = auto()


class Course(ABC):
    loss_names: list[str]  # of the channels from LOST on

    def __init__(self, family: Family, layer: Layer, pools: Array) -> None:
        self.layer, self.pools = layer, pools
        self.content, self.loads = family.content, balance.loads(family, layer.site)
        self.load = np.zeros_like(pools)
        for load in self.loads.values():
            self.load += load
        self.may_run_dry = bool(self.load.min() < 0)
        self._ends: dict[Detail, Array] = {}

    @abstractmethod
    def _inside(self, columns: Array, age: Array, detail: Detail) -> Array:
        """The states at any ages. They are read off the solution, and do not steer it."""

    @abstractmethod
    def _end(self, detail: Detail) -> Array:
        """The state of each scenario at the end of the segment."""

    @abstractmethod
    def raise_to_peak(self, peak: Array) -> None:
        """Raise `peak`, which is (substance, scenario) and no lower than either end, to the highest content between."""

    def states(self, columns: Array, age: Array, detail: Detail) -> Array:
        if columns is not self.layer.columns or age is not self.layer.length:
            return self._inside(columns, age, detail)
        if detail not in self._ends:
            self._ends[detail] = self._end(detail)
        return self._ends[detail]

    def at(self, columns: Array, age: Array) -> Array:
        """States with only the pools, which are not below 0."""
        if columns is self.layer.columns and age is self.layer.length:
            return self.end
        return np.maximum(self._inside(columns, age, Detail.CONTENT), 0)

    @cached_property
    def end(self) -> Array:
        return np.maximum(self._end(Detail.CONTENT), 0)

    def budget(self, state: Array, columns: Array) -> Array:
        """(process, substance, point)."""
        loads = {name: pick(load, columns) for name, load in self.loads.items()}
        lost = dict(zip(self.loss_names, state[LOST:], strict=True))
        changes = balance.budget(loads, state[SUPPLIED], lost, shortfall=np.maximum(-state[CONTENT], 0))
        return np.stack([self.content(change) for change in changes])
