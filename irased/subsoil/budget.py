"""The mixing layer's part of the whole column's balance, in g/ha.

The engine keeps that layer's balance in mg/kg. The layer has a fixed depth and a density that follows its organic
matter, so its mass M changes, and with it the stock: d(M Q) = M dQ + Q dM. The last term is the line `density`.
"""

import numpy as np

from irased.arrays import Array, locate
from irased.fate import balance, fluxes
from irased.fate.engine import Moment, Segment
from irased.fate.land import Land
from irased.fate.layer import Layer
from irased.fate.observers.series import moments

LINES = ("sediment", "dilution", *balance.PROCESSES, "density")
SEDIMENT, DILUTION, LEACHING, DENSITY = (LINES.index(x) for x in ("sediment", "dilution", "leaching", "density"))
_PROCESSES = slice(DILUTION + 1, DENSITY)
_STEADY_LOADS = [name for name, process in balance.BALANCE.items() if process.loss is None]
# Where the sum of M dQ is taken in a piece: densest where degradation is fastest, and on both sides of a jump in M.
_NODES = np.clip(np.linspace(0, 1, 13) ** 2, 1e-9, 1 - 1e-9)


def _mass(moment: Moment) -> Array:
    """In g/ha for each mg/kg."""
    return np.broadcast_to(moment.soil_mass / 1000, moment.age.shape)


def _nodes(layer: Layer) -> tuple[Array, Array]:
    """Column and age, in order."""
    pieces = layer.pieces
    ages = pieces.start[:, None] + (pieces.end - pieces.start)[:, None] * _NODES
    column = np.concatenate([layer.columns, np.repeat(pieces.column, len(_NODES)), layer.columns])
    age = np.concatenate([np.zeros(len(layer.columns)), ages.ravel(), layer.calm])
    order = np.lexsort((age, column))
    return column[order], age[order]


def _between(earlier: Moment, which: Array, later: Moment) -> Array:
    """(line, substance, point): M dQ by process, and Q dM. With the means of both ends they add up exactly."""
    mass, content = _mass(earlier)[which], earlier.content[:, which]
    lines = np.zeros((len(LINES), *content.shape))
    lines[_PROCESSES] = (later.budget - earlier.budget[..., which]) * (mass + _mass(later)) / 2
    lines[DENSITY] = (_mass(later) - mass) * (content + later.content) / 2
    return lines


class _Since:
    """The lines since a segment began."""

    def __init__(self, segment: Segment) -> None:
        self.nodes = nodes = segment.at(*_nodes(segment.layer))
        first = np.searchsorted(nodes.columns, nodes.columns)
        rank = np.arange(len(first)) - first
        self.lines = _between(nodes, np.maximum(np.arange(len(first)) - 1, first), nodes)
        for place in range(1, rank.max() + 1):
            own = np.flatnonzero(rank == place)
            self.lines[..., own] += self.lines[..., own - 1]

        site = segment.layer.site
        per_flux = fluxes.layer_mass(site.depth, balance.UNIT_DENSITY) / 1000
        loads = [(family, balance.loads(family, site)) for family in segment.families]
        size = np.ones(len(segment.scenarios))
        self.loads = {
            LINES.index(name): np.concatenate([family.content(own[name]) * per_flux * size for family, own in loads])
            for name in _STEADY_LOADS
        }

    def until(self, moment: Moment) -> Array:
        node = locate(self.nodes.columns, self.nodes.age, moment.columns, moment.age)
        lines = self.lines[..., node] + _between(self.nodes, node, moment)
        # Loads and leaching are known exactly. What their sums miss is the effect of M changing between two nodes.
        exact = {line: load[:, moment.columns] * moment.age for line, load in self.loads.items()}
        for line, amount in (exact | {LEACHING: -moment.leached}).items():
            lines[DENSITY] += lines[line] - amount
            lines[line] = amount
        return lines


class LayerBudget:
    """`stock` is (time, substance, scenario), and `lines` has LINES in front: cumulative and signed."""

    def __init__(self, land: Land, times: Array, initial_mass: Array) -> None:
        """`initial_mass` is that of the layer before any application, in g/ha for each mg/kg."""
        self.years, self.times, self._mass = land.years, times, initial_mass.copy()
        self.stock = np.full((len(times), *land.initial.shape), np.nan)
        self.lines = np.full((len(LINES), *self.stock.shape), np.nan)
        self._lines = np.zeros((len(LINES), *land.initial.shape))

    def see(self, segment: Segment) -> None:
        where, since = segment.scenarios, _Since(segment)
        mass = _mass(segment.at(segment.layer.columns, np.zeros(len(where))))
        diluted = segment.share * segment.before
        self._lines[SEDIMENT][:, where] += mass * (segment.added + diluted)
        self._lines[DILUTION][:, where] -= mass * diluted
        self._lines[DENSITY][:, where] += (mass - self._mass[where]) * segment.before

        for index, moment in moments(self.times, segment, self.years):
            self.stock[index, :, moment.scenarios] = (_mass(moment) * moment.content).T
            lines = self._lines[..., moment.scenarios] + since.until(moment)
            self.lines[:, index, :, moment.scenarios] = lines.transpose(2, 0, 1)

        last = segment.last()
        self._lines[..., where] += since.until(last)
        self._mass[where] = _mass(last)
