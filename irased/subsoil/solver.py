"""Follow the columns through the engine's segments. Each lane takes steps of its own length.

The steps follow from the error alone, so neither the output times nor the other scenarios change a result.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array
from irased.fate.engine import Segment
from irased.subsoil import rodas
from irased.subsoil.column import TOTALS, Column, Flow
from irased.subsoil.inflow import Inflow
from irased.subsoil.rodas import Path

_TOLERANCE = 1e-5
# The tolerance is relative, down to this share of the content that goes with the highest concentration so far.
_NEGLIGIBLE = 1e-7
_SHORTEST = 1e-12  # years
_TINY = 1e-200


@dataclass(frozen=True)
class Steps:
    """One step of some lanes. Only those in `rows` met the tolerance; the others will try again."""

    rows: Array
    lanes: Array
    start: Array  # age in the segment
    length: Array
    is_last: Array  # whether it ends the segment
    flow: Flow
    content: Path
    totals: Path | None


class Solver:
    """Lanes count through the scenarios of the first substance, then those of the second, and so on."""

    def __init__(
        self, column: Column, content: Array, scenarios: int, top_drainage: Array, keeps_totals: bool = True
    ) -> None:
        """`top_drainage` is what leaves the mixing layer for the ditch in each scenario, in m a year."""
        self.column, self.content, self.top_drainage = column, content.copy(), top_drainage
        self.totals = np.zeros((len(content), len(TOTALS))) if keeps_totals else None
        self.lanes = np.arange(len(content)).reshape(-1, scenarios)
        self._highest = column.concentration(content).max(axis=1).reshape(self.lanes.shape)

    def follow(self, segment: Segment) -> Iterator[Steps]:
        inflow = Inflow.of(segment, self._highest[:, segment.scenarios])
        self._highest[:, segment.scenarios] = inflow.highest
        lanes = self.lanes[:, segment.scenarios].ravel()
        substance, place = np.indices(inflow.highest.shape).reshape(2, -1)
        water = np.maximum(segment.layer.site.precipitation_surplus - self.top_drainage[segment.scenarios], 0)
        flow = Flow.through(self.column.take(lanes), water[place])

        highest = flow.column.content_at(inflow.highest.reshape(-1, 1))
        floor = _NEGLIGIBLE * highest + _TINY
        # The inflow may have jumped. A long first step would end well, but be wrong on the way.
        fastest = (flow.flushing * flow.column.slope(highest) + flow.column.decay).max(axis=1)
        proposed = 0.2 / (fastest + _TINY)

        age, piece, stop = np.zeros(len(lanes)), inflow.first[place], inflow.stop[place]
        while len(lanes):
            left = inflow.end[piece] - age
            parts = np.maximum(np.ceil(left / proposed * 0.95), 1)
            length = left / parts
            totals = None if self.totals is None else self.totals[lanes]
            with np.errstate(over="ignore", invalid="ignore"):
                path, sums = rodas.step(
                    flow, self.content[lanes], totals, inflow.over(substance, piece, age, length), length
                )
                end = path.end
                error = (abs(path.error) / (np.maximum(path.start, abs(end)) + floor)).max(axis=1)
                error *= np.maximum(flow.column.power[:, 0], 1) ** 2 / _TOLERANCE  # a power magnifies it
            if not np.isfinite(error).all():
                # One lane's overflow spoils the lanes after it in the same solve, so only the first is to blame.
                self._shorten(proposed, length, int(np.argmin(np.isfinite(error))))
                continue

            accepted = (error <= 1) | (length < _SHORTEST)
            ends_piece, rows = accepted & (parts == 1), np.flatnonzero(accepted)
            is_last = ends_piece & (piece + 1 == stop)
            yield Steps(rows, lanes, age, length, is_last, flow, path, sums)

            self.content[lanes[rows]] = end[rows]
            if sums is not None and self.totals is not None:
                self.totals[lanes[rows]] = sums.end[rows]
            age = np.where(ends_piece, inflow.end[piece], age + length * accepted)
            piece = piece + ends_piece
            growth = np.clip(0.85 * (error + _TINY) ** -0.25, 0.1, 5)
            proposed = np.where(growth == 5, np.maximum(proposed, 5 * length), growth * length)
            if is_last.any():
                keep = np.flatnonzero(~is_last)
                flow = flow.take(keep)
                lanes, substance, piece, stop = lanes[keep], substance[keep], piece[keep], stop[keep]
                age, proposed, floor = age[keep], proposed[keep], floor[keep]

    @staticmethod
    def _shorten(proposed: Array, length: Array, row: int) -> None:
        if not length[row] > _SHORTEST:
            raise FloatingPointError("The subsoil's balance has no finite solution.")
        proposed[row] = length[row] / 10
