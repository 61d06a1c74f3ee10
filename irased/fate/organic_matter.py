"""Organic matter (%) in the mixing layer, as a function of the age since a segment began.

Both models tell when they fall still (`calm`) and when they pass a level (`crossings`), because the
density jumps at such levels and no solver may step over a jump. They also tell the `longest_step` that follows
their own curve: over a longer one, an error estimate can be small by chance.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, pick, ratio, subset
from irased.fate.mixing import mix
from irased.fate.site import Site

_MOMENT = 1e-12  # years: less than this is rounding


@dataclass(frozen=True)
class OneYear:
    """§3.4.4.1: first order, and back at the soil's own level after exactly one year."""

    soil: Array
    log_excess: Array  # ln(mixed / soil) at the last application
    left: Array  # what is left of the year since then

    def at(self, age: Array, columns: Array) -> Array:
        left = np.maximum(pick(self.left, columns) - age, 0)
        return pick(self.soil, columns) * np.exp(pick(self.log_excess, columns) * left)

    def receiving(self) -> Array:
        return self.soil  # §3.4.4.6

    def mixed(self, sediment: Array, share: Array) -> "OneYear":
        log_excess = np.log(mix(self.soil, sediment, share) / self.soil)
        return OneYear(self.soil, np.where(share > 0, log_excess, self.log_excess), np.where(share > 0, 1, self.left))

    def aged(self, length: Array) -> "OneYear":
        return OneYear(self.soil, self.log_excess, np.where(self.left > length + _MOMENT, self.left - length, 0))

    def periodic(self, sediment: Array, share: Array, interval: Array) -> "OneYear":
        """Each application starts from the soil's own level, so there is nothing to build up."""
        return self

    def calm(self, length: Array) -> Array:
        return np.where(self.log_excess == 0, 0, np.minimum(length, self.left))

    def longest_step(self, age: Array, columns: Array) -> Array:
        return ratio(np.array(0.3), abs(pick(self.log_excess, columns)))

    def crossings(self, levels: tuple[float, ...], calm: Array) -> list[Array]:
        return list(self.left - ratio(np.log(np.array(levels)[:, None] / self.soil), self.log_excess))


@dataclass(frozen=True)
class ThreePool:
    """Bijlage 7. Soil formation (eq. 7-5) holds the very slow pool at the soil's own level."""

    soil: Array
    excess: Array  # (3, scenario): the fast and slow pools, and the very slow pool less `soil`
    decay: Array  # (3, scenario), a year, in falling order

    def at(self, age: Array, columns: Array) -> Array:
        pools = zip(pick(self.excess, columns), pick(self.decay, columns), strict=True)
        return pick(self.soil, columns) + sum(excess * np.exp(-rate * age) for excess, rate in pools)  # eq. 7-1

    def receiving(self) -> Array:
        return self.soil + self.excess.sum(axis=0)

    def mixed(self, sediment: Array, share: Array) -> "ThreePool":
        return ThreePool(self.soil, mix(self.excess, self._thirds(sediment), share), self.decay)

    def _thirds(self, sediment: Array) -> Array:
        return np.stack([sediment / 3, sediment / 3, sediment / 3 - self.soil])  # eq. 7-3

    def periodic(self, sediment: Array, share: Array, interval: Array) -> "ThreePool":
        """Just before an application, once each interval repeats the last."""
        left = np.exp(-self.decay * interval)
        excess = ratio(left * share * self._thirds(sediment), 1 - left * (1 - share))
        return ThreePool(self.soil, np.where(share > 0, excess, 0), self.decay)

    def aged(self, length: Array) -> "ThreePool":
        return ThreePool(self.soil, self.excess * np.exp(-self.decay * length), self.decay)

    def calm(self, length: Array) -> Array:
        return np.where(self.excess.any(axis=0), length, 0)

    def longest_step(self, age: Array, columns: Array) -> Array:
        """Steps may grow with age, as one pool after another runs out."""
        return ratio(np.array(0.7), pick(self.decay[0], columns)) + 0.6 * age

    def crossings(self, levels: tuple[float, ...], calm: Array) -> list[Array]:
        """Only the slowest excess can be negative, so the curve falls, turns at most once, and rises."""
        start, everyone = np.zeros_like(calm), np.arange(len(calm))
        slope = ThreePool(start, -self.decay * self.excess, self.decay)
        turn = _crossing(slope.at, 0, start, calm, everyone)
        split = np.where(np.isnan(turn), calm, turn)
        parts = ((start, split), (split, calm))
        return [turn, *(_crossing(self.at, level, low, high, everyone) for level in levels for low, high in parts)]


OrganicMatter = OneYear | ThreePool


def untouched(site: Site) -> OrganicMatter:
    """The organic matter before any application."""
    soil = site.organic_matter
    if site.pool_decay is None:
        return OneYear(soil, np.zeros_like(soil), np.zeros_like(soil))
    return subset(ThreePool(soil, np.zeros((3, len(soil))), site.pool_decay), np.arange(len(soil)))


def _crossing(curve: Callable[[Array, Array], Array], level: float, low: Array, high: Array, columns: Array) -> Array:
    """The age at which a curve passes a level, by bisection; NaN where both ends lie on one side."""
    found = np.full(len(low), np.nan)
    above = curve(low, columns) > level
    columns = columns[above != (curve(high, columns) > level)]
    if len(columns):
        low, high, above = low[columns], high[columns], above[columns]
        for _ in range(40):
            middle = (low + high) / 2
            before = (curve(middle, columns) > level) == above
            low, high = np.where(before, middle, low), np.where(before, high, middle)
        found[columns] = (low + high) / 2
    return found
