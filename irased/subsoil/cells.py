"""Cut the horizons under the mixing layer into cells. Arrays are (horizon, scenario) or (cell, scenario), in cm."""

from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill, ragged

MOST_CELLS = 500
_ROUNDING = 1e-9  # 0.9 / 0.3 is three cells, not four


def overlap(top: Array, bottom: Array, start: Array | float, end: Array) -> Array:
    """How much of each horizon lies between two depths; 0 for a horizon of NaN."""
    return fill(np.maximum(np.minimum(bottom, end) - np.maximum(top, start), 0), 0)


def counts(top: Array, bottom: Array, start: Array, end: Array, cell_cm: Array) -> Array:
    """The cells in each horizon: equal ones, no thicker than `cell_cm`. As floats, which hold any number."""
    thickness = overlap(top, bottom, start, end)
    with np.errstate(over="ignore"):
        return np.where(thickness > _ROUNDING, np.ceil(thickness / cell_cm * (1 - _ROUNDING)), 0)


@dataclass(frozen=True)
class Cells:
    """A scenario with fewer cells than another is padded with cells of no thickness, at the end of its column."""

    horizon: Array
    top_cm: Array
    bottom_cm: Array
    count: Array  # per scenario

    @classmethod
    def cut(cls, top: Array, bottom: Array, start: Array, end: Array, cell_cm: Array) -> "Cells":
        per_horizon = counts(top, bottom, start, end, cell_cm).astype(int)
        count = per_horizon.sum(axis=0)
        owner, rank = ragged(per_horizon.T.ravel())
        scenario, horizon = np.divmod(owner, len(top))
        size = (overlap(top, bottom, start, end) / np.maximum(per_horizon, 1))[horizon, scenario]
        upper = np.maximum(top, start)[horizon, scenario] + rank * size

        place = np.arange(count.max())[:, None]
        own = np.cumsum(count) - count + np.minimum(place, count - 1)
        lower = (upper + size)[own]
        return cls(horizon[own], np.where(place < count, upper[own], lower), lower, count)

    @property
    def thickness_cm(self) -> Array:
        return self.bottom_cm - self.top_cm

    def of_horizons(self, values: Array) -> Array:
        """From (..., horizon, scenario) to (..., cell, scenario)."""
        return values[..., self.horizon, np.arange(len(self.count))]

    def middles(self) -> Array:
        """The distinct depths at which any cell has its middle."""
        return np.unique(((self.top_cm + self.bottom_cm) / 2)[self.thickness_cm > 0].round(9))

    def holding(self, depth_cm: Array) -> Array:
        """(depth, scenario): the cell in which each depth lies, or -1. A boundary belongs to the cell under it."""
        cell = np.stack([np.searchsorted(own, depth_cm + _ROUNDING) for own in self.bottom_cm.T], axis=1)
        inside = (depth_cm[:, None] + _ROUNDING > self.top_cm[0]) & (cell < self.count)
        return np.where(inside, cell, -1)
