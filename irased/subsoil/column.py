"""The balance of a cell of density ρ and thickness Δ, through which q metres of water pass a year:

    ρ Δ dQ/dt = 1000 (q_in C_above − (q_out + q_drain) C) − ρ Δ k Q,    q_out = q_in − q_drain

Q is the content that can leach: all of a metal or a PFAS, and the fast pool of another organic.
A *lane* is one substance in one scenario. Arrays are (lane, cell), or (lane, 1) where the cells agree.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from irased.arrays import Array, map_arrays, ratio
from irased.fate import fluxes

# What a lane adds up over time, in g/ha.
RECEIVED, GROUNDWATER, DITCH, DEGRADED = TOTALS = range(4)
# mg/kg, far under one atom in a cell of soil. Below it sorption is taken as linear, so that its slope stays finite.
_TRACE = 1e-30


@dataclass(frozen=True)
class Column:
    """The concentration that leaches is factor × Q^power, in mg/L."""

    factor: Array
    power: Array
    decay: Array  # a year
    mass: Array  # g/ha for each mg/kg; 0 for a cell that pads the column
    drainage: Array  # m a year, from each cell to the ditch
    last: Array  # (lane,): the deepest cell

    def take(self, lanes: Array) -> "Column":
        return map_arrays(self, lambda values: values[lanes])

    @cached_property
    def is_linear(self) -> bool:
        return bool((self.power == 1).all())

    def _per_content(self, content: Array) -> Array:
        return self.factor if self.is_linear else self.factor * np.maximum(content, _TRACE) ** (self.power - 1)

    def concentration(self, content: Array) -> Array:
        return self._per_content(content) * content

    def slope(self, content: Array) -> Array:
        """dC/dQ."""
        return self._per_content(content) * np.where(content > _TRACE, self.power, 1)

    def content_at(self, concentration: Array) -> Array:
        return (concentration / self.factor) ** (1 / self.power)

    def deepest(self) -> "Column":
        """Only the last cell of each lane."""
        cell = self.last[:, None]
        factor, mass, drainage = (np.take_along_axis(x, cell, axis=1) for x in (self.factor, self.mass, self.drainage))
        return Column(factor, self.power, self.decay, mass, drainage, np.zeros_like(self.last))


@dataclass(frozen=True)
class Flow:
    """A column with water running through it. Its flows are in g/ha a year for each mg/L."""

    column: Column
    entering: Array  # (lane,)
    leaving: Array  # (lane,): to the groundwater
    drained: Array
    flushing: Array  # 1000 q_in / (ρ Δ), in L/kg a year

    @classmethod
    def through(cls, column: Column, water: Array) -> "Flow":
        """`water` is what enters the first cell, in m a year."""
        entering, drained = (fluxes.leaching_load(np.ones(1), q) for q in (water, column.drainage))
        passed_on = np.maximum(entering[:, None] - np.cumsum(drained, axis=1), 0)
        flushing = np.where(column.mass > 0, ratio(passed_on + drained, column.mass), 0)
        return cls(column, entering, passed_on[:, -1], drained, flushing)

    def take(self, lanes: Array) -> "Flow":
        return map_arrays(self, lambda values: values[lanes])

    def change(self, inflow: Array, concentration: Array, content: Array) -> Array:
        """dQ/dt. `inflow` is the concentration that enters the first cell."""
        above = np.empty_like(concentration)
        above.ravel()[1:] = concentration.ravel()[:-1]
        above[:, 0] = inflow
        return self.flushing * (above - concentration) - self.column.decay * content

    def fluxes(self, inflow: Array, concentration: Array, content: Array) -> Array:
        """(lane, total): the rate at which each of TOTALS grows."""
        column = self.column
        return np.stack(
            [
                self.entering * inflow,
                self.leaving * concentration[np.arange(len(inflow)), column.last],
                np.einsum("lc,lc->l", self.drained, concentration),
                column.decay[:, 0] * np.einsum("lc,lc->l", column.mass, content),
            ],
            axis=1,
        )
