"""The loop over applications. All scenarios of a batch pass through it together, each on its own clock."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from irased.arrays import Array, ragged, subset
from irased.chemistry.partition import Soil
from irased.fate import fluxes, organic_matter
from irased.fate.kinetics import Course, Kinetics
from irased.fate.layer import Layer
from irased.fate.mixing import mix, sediment_share
from irased.fate.site import Site, applications

# A long interval is solved in segments of at most this many years, which bounds the memory that one takes.
LONGEST_SEGMENT = 16.0


@dataclass(frozen=True)
class Segment:
    """A solved stretch of time. Its own arrays count only the scenarios that are still running."""

    scenarios: Array  # their places in the batch
    start: Array
    end: Array
    layer: Layer
    families: Sequence[Kinetics]
    courses: Sequence[Course]
    first: Array  # (substance, scenario): the content at its start
    added: Array  # the part of that which the application there brought, negative if it diluted

    def at(self, columns: Array, age: Array) -> "Moment":
        return Moment(self, columns, age, lambda: [course.at(columns, age) for course in self.courses])

    def last(self) -> "Moment":
        """Just before the next application."""
        return Moment(self, self.layer.columns, self.layer.length, lambda: [course.end for course in self.courses])


class Moment:
    """The mixing layer at some points in time. Quantities are (substance, point), and computed when first used."""

    def __init__(self, segment: Segment, columns: Array, age: Array, states: Callable[[], list[Array]]) -> None:
        self.segment, self.columns, self.age, self._solve = segment, columns, age, states

    @cached_property
    def _states(self) -> list[tuple[Kinetics, Array]]:
        return list(zip(self.segment.families, self._solve(), strict=True))

    def _each(self, quantity: str) -> Array:
        parts = [getattr(family, quantity)(state[0], self.soil, self.columns) for family, state in self._states]
        return np.concatenate(parts)

    @property
    def scenarios(self) -> Array:
        return self.segment.scenarios[self.columns]

    @cached_property
    def soil(self) -> Soil:
        return self.segment.layer.soil(self.age, self.columns)

    @property
    def bulk_density(self) -> Array:
        return self.segment.layer.density(self.soil.organic_matter, self.columns)

    @cached_property
    def content(self) -> Array:
        return np.concatenate([family.content(state[0]) for family, state in self._states])

    @property
    def available(self) -> Array:
        return self._each("available")

    @cached_property
    def pore_water(self) -> Array:
        return self._each("pore_water")

    @property
    def crop_content(self) -> Array:
        return self._each("crop_content")

    @property
    def leaching_flux(self) -> Array:
        return fluxes.leaching_load(self._each("leachate"), self.segment.layer.site.precipitation_surplus[self.columns])

    @property
    def integral(self) -> Array:
        """Of the content, since the segment began."""
        return np.concatenate([family.content(state[1]) for family, state in self._states])

    @cached_property
    def budget(self) -> Array:
        """(process, substance, point), since the segment began."""
        return np.concatenate([np.stack(family.budget(state, self.columns)) for family, state in self._states], axis=1)


def _timetable(site: Site) -> tuple[Array, Array, Array]:
    """Per scenario: its applications, the segments in each full interval, and its segments in all."""
    count = applications(site.frequency, site.years)
    interval = np.where(count > 1, 1 / np.where(count > 1, site.frequency, 1), site.years)
    parts = np.ceil(interval / LONGEST_SEGMENT).astype(int)
    remainder = site.years - (count - 1) * interval
    return count, parts, (count - 1) * parts + np.ceil(remainder / LONGEST_SEGMENT).astype(int)


def segment_count(site: Site) -> int:
    return int(_timetable(site)[2].max())


def segments(site: Site, families: Sequence[Kinetics], totals_from: Array) -> Iterator[Segment]:
    """Solve each scenario's first segment, then each one's second, and so on.

    Integrals and budgets are kept for the segments that end after `totals_from`.
    """
    count, parts, total = _timetable(site)
    scenarios = np.arange(len(count))
    pools, humus, clay = [family.soil for family in families], organic_matter.untouched(site), site.clay

    for number in range(total.max()):
        if (total <= number).any():
            keep = np.flatnonzero(total > number)
            scenarios, count, parts, total, clay = (x[keep] for x in (scenarios, count, parts, total, clay))
            site, humus = subset(site, keep), subset(humus, keep)
            families, pools = [subset(family, keep) for family in families], [p[:, keep] for p in pools]

        application = np.minimum(number // parts, count - 1)
        part = number - application * parts
        frequency, is_last = np.where(count > 1, site.frequency, 1), application == count - 1
        since, until = application / frequency, np.where(is_last, site.years, (application + 1) / frequency)
        pieces = np.where(is_last, total - application * parts, parts)
        start = since + (until - since) * (part / pieces)
        end = np.where(part + 1 == pieces, until, since + (until - since) * ((part + 1) / pieces))

        share = np.where(part == 0, sediment_share(site, humus.receiving(), clay), 0)
        humus, clay = humus.mixed(site.sediment_organic_matter, share), mix(clay, site.sediment_clay, share)
        mixed = [mix(p, family.sediment, share) for family, p in zip(families, pools, strict=True)]
        before, first = (
            np.concatenate([f.content(p) for f, p in zip(families, x, strict=True)]) for x in (pools, mixed)
        )

        layer, totals = Layer(site, humus, clay, end - start), bool((end > totals_from[scenarios]).any())
        courses = [family.solve(layer, p, totals) for family, p in zip(families, mixed, strict=True)]
        yield Segment(scenarios, start, end, layer, families, courses, first, first - before)
        pools, humus = [course.end[0] for course in courses], humus.aged(layer.length)


def points(counts: Array, most: int) -> Iterator[tuple[Array, Array]]:
    """Column and rank of `counts` points per scenario, a few at a time."""
    columns, rank = ragged(counts)
    for first in range(0, len(columns), most):
        yield columns[first : first + most], rank[first : first + most]
