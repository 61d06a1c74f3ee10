"""The level that a soil tends to if its last conditions hold for ever: solved, not waited for.

Under repeated spreading it is the content that one interval maps onto itself. Without, it is where the losses equal
the loads. Pools do not exchange, so each is a root of its own.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from irased.arrays import Array, ratio
from irased.fate import balance, engine
from irased.fate.engine import Segment
from irased.fate.families import Family, Linear
from irased.fate.land import Land
from irased.fate.layer import Conditions
from irased.fate.observers import Mean

TOLERANCE, _MOST_ROUNDS = 1e-6, 60
_LOG_RANGE, _HALVINGS = (-30.0, 30.0), 36  # of a content in mg/kg: beyond it lie 0 and no end to the rise


@dataclass(frozen=True)
class Levels:
    mean: Array  # (substance, scenario), over an interval
    peak: Array  # the higher of the contents just before and just after an application
    organic_matter: Array  # at the end of an interval
    clay: Array


class LongRun:
    """An observer that keeps each scenario's last pools: the first guess, and the answer where nothing acts on them."""

    def __init__(self, land: Land) -> None:
        self.land = land
        self._pools = [np.zeros((len(pools), len(land.years))) for pools in land.pools]
        self._clay, self._top_cm = np.zeros(len(land.years)), np.zeros(len(land.years))

    def see(self, segment: Segment) -> None:
        if (segment.end == self.land.years[segment.scenarios]).any():
            for kept, pools in zip(self._pools, segment.last().pools, strict=True):
                kept[:, segment.scenarios] = pools
            self._clay[segment.scenarios] = segment.layer.clay
            self._top_cm[segment.scenarios] = segment.layer.site.mixing_depth_cm

    @cached_property
    def levels(self) -> Levels:
        schedule, (substances, count) = self.land.schedule, self.land.initial.shape
        repeats = schedule.continues & (schedule.layer_cm > 0)
        found = Levels(np.empty((substances, count)), np.empty((substances, count)), np.empty(count), np.empty(count))
        for solve, columns in ((_periodic, np.flatnonzero(repeats)), (_steady, np.flatnonzero(~repeats))):
            if len(columns):
                land = self.land.take(columns).starting_from([pools[:, columns] for pools in self._pools])
                if solve is _steady:  # clay and a cover stay as the last application left them
                    land = replace(
                        land, start=replace(land.start, clay=self._clay[columns], cover_cm=self._top_cm[columns])
                    )
                for name, values in vars(solve(land)).items():
                    getattr(found, name)[..., columns] = values
        return found


def _periodic(land: Land) -> Levels:
    interval = land.regular_interval()
    edges = np.cumsum([len(pools) for pools in interval.pools])[:-1]

    def solved(pools: Array) -> list[Segment]:
        return list(engine.solve(interval.starting_from(np.split(pools, edges))))

    def gain(pools: Array) -> Array:
        """Over one interval. A scenario with a shorter one leaves the segments earlier."""
        after = np.empty_like(pools)
        for segment in solved(pools):
            after[:, segment.scenarios] = np.concatenate(segment.last().pools)
        return after - pools

    segments = solved(_root(gain, np.concatenate(interval.pools)))
    mean = Mean(len(land.initial), np.zeros_like(interval.years), interval.years)
    organic_matter, clay = np.empty_like(interval.years), np.empty_like(interval.years)
    for segment in segments:
        mean.see(segment)
        soil = segment.last().soil
        organic_matter[segment.scenarios], clay[segment.scenarios] = soil.organic_matter, soil.clay
    return Levels(mean.value, np.maximum(segments[0].before, segments[0].first), organic_matter, clay)


def _root(gain: Callable[[Array], Array], guess: Array) -> Array:
    """Where a falling function is 0, by secants that stay between its last positive and last negative point."""
    old, old_gain = guess, gain(guess)
    low, high = np.where(old_gain >= 0, old, 0), np.where(old_gain <= 0, old, np.inf)
    # One interval brings a content nearer to its level without passing it. A longer first step gives a better slope.
    new = np.maximum(old + old_gain + 0.1 * np.sign(old_gain) * old, 0)
    is_open = old_gain != 0
    for _ in range(_MOST_ROUNDS):
        if not is_open.any():
            break
        new_gain = gain(new)
        low, high = np.where(new_gain >= 0, new, low), np.where(new_gain <= 0, new, high)
        with np.errstate(invalid="ignore"):
            secant = new - new_gain * ratio(new - old, new_gain - old_gain)
        # A level of 0 is tried itself, as halving would never reach it.
        fallback = np.where(np.isinf(high), 2 * low + abs(new_gain), (low + high) / 2)
        secant = np.where((low == 0) & (secant < TOLERANCE * new) & (old > 0), 0, secant)
        step = np.where((secant >= low) & (secant <= high) & np.isfinite(secant), secant, fallback)
        old, old_gain, new = new, new_gain, np.where(is_open, step, new)
        is_open &= abs(new - old) > TOLERANCE * new
    return new


def _steady(land: Land) -> Levels:
    interval = land.never_spread().regular_interval()
    interval = replace(interval, start=replace(interval.start, clay=land.start.clay))
    segment = next(engine.solve(interval))
    now = segment.last().conditions
    pairs = zip(segment.families, land.pools, strict=True)
    level = np.concatenate([family.content(_balanced(family, now, pools)) for family, pools in pairs])
    return Levels(level, level, now.soil.organic_matter, now.soil.clay)


def _balanced(family: Family, now: Conditions, pools: Array) -> Array:
    supply = sum(balance.loads(family, now.site).values(), np.zeros_like(pools)) / now.density
    losses = balance.losses(family, now).values()
    if isinstance(family, Linear):
        rate = sum((loss.factor for loss in losses), np.zeros(1))[family.rows.kind]
        level, is_inert = ratio(supply, rate), rate == 0
    else:
        low, high = (np.full_like(pools, bound) for bound in _LOG_RANGE)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            rises = sum(loss(10**middle) for loss in losses) < supply
            low, high = np.where(rises, middle, low), np.where(rises, high, middle)
        level = np.select([low == _LOG_RANGE[0], high == _LOG_RANGE[1]], [0, np.inf], 10**high)
        is_inert = sum(loss.factor for loss in losses) == 0
    return np.where(is_inert & (supply == 0), pools, np.maximum(level, 0))
