"""The concentration that leaves the mixing layer during a segment, as a chain of cubics.

Sampling it once lets every lane take steps of its own length without asking the engine again.
"""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Legendre, Polynomial, legendre

from irased.arrays import Array, fill, ragged, ratio
from irased.fate import fluxes
from irased.fate.engine import Segment

_TOLERANCE = 1e-5
_NEGLIGIBLE = 1e-7  # of the highest concentration so far
_SHORTEST = 1e-7  # years
_MOST_SCALING = 1e-3

# Lobatto's five nodes. The outer two stay just inside, as the concentration may jump where a piece ends.
_NODES = np.array([-1 + 1e-9, -np.sqrt(3 / 7), 0, np.sqrt(3 / 7), 1 - 1e-9])
_TO_LEGENDRE = np.linalg.inv(legendre.legvander(_NODES, 4))
_TO_POWERS = np.stack(
    [np.pad(Legendre.basis(k, [0, 1]).convert(kind=Polynomial).coef, (0, 3 - k)) for k in range(4)], axis=1
)


@dataclass(frozen=True)
class Inflow:
    """Pieces in order of scenario and age. Scenarios are counted as the segment does."""

    first: Array  # per scenario: its first piece
    stop: Array  # and the one after its last
    start: Array
    end: Array
    cubic: Array  # (substance, piece, power): mg/L, in powers of the share of the piece that has passed
    highest: Array  # (substance, scenario): mg/L, in this segment or before

    @classmethod
    def of(cls, segment: Segment, highest: Array) -> "Inflow":
        column, start, end, series, highest = _fitted(segment, highest.copy())
        first = np.searchsorted(column, segment.layer.columns)

        # The cubics carry exactly the mass that the mixing layer loses, which takes a factor very near 1.
        integral = np.add.reduceat(series[..., 0] * (end - start), first, axis=1)
        carried = fluxes.leaching_load(integral, segment.layer.site.precipitation_surplus)
        scale = np.clip(fill(ratio(segment.last().leached, carried), 1), 1 - _MOST_SCALING, 1 + _MOST_SCALING)
        cubic = series @ _TO_POWERS.T * scale[:, column, None]
        return cls(first, np.append(first[1:], len(column)), start, end, cubic, highest)

    def over(self, substance: Array, piece: Array, age: Array, length: Array) -> tuple[Array, ...]:
        """The cubic of each lane's step, in powers of the share of that step."""
        a, b, c, d = self.cubic[substance, piece].T
        width = self.end[piece] - self.start[piece]
        x, h = (age - self.start[piece]) / width, length / width
        return a + x * (b + x * (c + x * d)), h * (b + x * (2 * c + 3 * x * d)), h**2 * (c + 3 * x * d), h**3 * d


def _fitted(segment: Segment, highest: Array) -> tuple[Array, ...]:
    """Split pieces until the fifth term of their Legendre series, which is then left out, no longer matters."""
    layer = segment.layer
    calm = np.flatnonzero(layer.calm < layer.length)
    column = np.concatenate([layer.pieces.column, calm])
    start = np.concatenate([layer.pieces.start, layer.calm[calm]])
    end = np.concatenate([layer.pieces.end, layer.length[calm]])

    done = []
    while len(column):
        width = end - start
        ages = start[:, None] + width[:, None] * (_NODES + 1) / 2
        values = segment.at(np.repeat(column, len(_NODES)), ages.ravel()).leachate.reshape(-1, *ages.shape)
        np.maximum.at(highest.T, column, values.max(axis=2).T)
        series = values @ _TO_LEGENDRE.T
        allowed = _TOLERANCE * (series[..., 0] + _NEGLIGIBLE * highest[:, column])
        excess = fill(ratio(abs(series[..., 4]), allowed), 0).max(axis=0)
        fits = (excess <= 1) | (width < _SHORTEST)
        done.append((column[fits], start[fits], end[fits], series[:, fits, :4].swapaxes(0, 1)))

        parts = np.where(fits, 0, np.clip(np.ceil(1.1 * excess**0.25), 2, 4)).astype(int)
        owner, rank = ragged(parts)
        origin, size = start[owner], width[owner] / parts[owner]
        end = np.where(rank + 1 == parts[owner], end[owner], origin + (rank + 1) * size)
        column, start = column[owner], origin + rank * size

    column, start, end, series = (np.concatenate(parts) for parts in zip(*done, strict=True))
    order = np.lexsort((start, column))
    return column[order], start[order], end[order], series[order].swapaxes(0, 1), highest
