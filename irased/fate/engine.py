"""The loop over a schedule. All scenarios of a batch pass through it together, each on its own clock."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from irased.arrays import Array, fill, full_subset, pick, ragged, subset
from irased.chemistry.partition import Soil
from irased.fate import fluxes
from irased.fate.families import Family, Linear
from irased.fate.land import Land, State
from irased.fate.layer import Conditions, Layer
from irased.fate.mixing import cover_after, mix, sediment_share
from irased.fate.site import Sediment
from irased.fate.stepping.course import CARRIED, CONTENT, INTEGRAL, Course, Detail
from irased.fate.stepping.linear import LinearCourse
from irased.fate.stepping.nonlinear import NonlinearCourse


def solve(land: Land) -> Iterator["Segment"]:
    """Solve each scenario's first segment, then each one's second, and so on."""
    state, running = land.start, np.arange(len(land.years))
    site_places = sediment_places = None
    for turn in land.schedule.turns():
        if len(turn.scenarios) < len(running):
            state, running = subset(state, np.searchsorted(running, turn.scenarios)), turn.scenarios
        if site_places is None or not np.array_equal(turn.site, site_places):
            site_places = turn.site
            site, families = full_subset(land.sites, site_places), subset(land.site_families, site_places)
        before, share = state.pools, np.zeros(len(running))
        if turn.layer_cm.any():
            if sediment_places is None or not np.array_equal(turn.sediment, sediment_places):
                sediment_places, sediment = turn.sediment, subset(land.sediments, turn.sediment)
            share = sediment_share(site, sediment, turn.layer_cm, state.organic_matter.receiving(), state.clay)
            state = _spread(state, sediment, share, cover_after(site, turn.layer_cm, state.cover_cm))

        top = replace(site, mixing_depth_cm=fill(state.cover_cm, site.mixing_depth_cm))
        layer = Layer(top, state.organic_matter, state.clay, turn.end - turn.start)
        courses = [
            LinearCourse(family, layer, pools) if isinstance(family, Linear) else NonlinearCourse(family, layer, pools)
            for family, pools in zip(families, state.pools, strict=True)
        ]
        yield Segment(turn.scenarios, turn.start, turn.end, turn.layer_cm, share, layer, families, courses, before)
        pools = tuple(course.end[CONTENT] for course in courses)
        state = State(pools, state.organic_matter.aged(layer.length), state.clay, state.cover_cm)


def _spread(state: State, sediment: Sediment, share: Array, cover_cm: Array) -> State:
    """The layer just after an application. Where the share is 0 it stays as it is."""
    return State(
        pools=tuple(mix(soil, added, share) for soil, added in zip(state.pools, sediment.pools, strict=True)),
        organic_matter=state.organic_matter.mixed(sediment.organic_matter, share),
        clay=mix(state.clay, sediment.clay, share),
        cover_cm=cover_cm,
    )


def segment_count(land: Land) -> int:
    return land.schedule.segment_count()


def _contents(families: Sequence[Family], pools: Sequence[Array]) -> Array:
    return np.concatenate([family.content(own) for family, own in zip(families, pools, strict=True)])


@dataclass(frozen=True)
class Segment:
    """A solved stretch of time. Its own arrays count only the scenarios that are still running."""

    scenarios: Array  # their places in the batch
    start: Array
    end: Array
    applied_cm: Array  # the layer spread at its start; 0 for none
    share: Array  # of the mixed layer that is this sediment
    layer: Layer
    families: Sequence[Family]
    courses: Sequence[Course]
    pools_before: Sequence[Array]

    @cached_property
    def before(self) -> Array:
        """(substance, scenario): the content just before the application at its start."""
        return _contents(self.families, self.pools_before)

    @cached_property
    def first(self) -> Array:
        """The content just after it."""
        return _contents(self.families, [course.pools for course in self.courses])

    @property
    def added(self) -> Array:
        """What the application brought, negative if it diluted."""
        return self.first - self.before

    def at(self, columns: Array, age: Array) -> "Moment":
        return Moment(self, columns, age)

    def opening(self) -> "Moment":
        """Just after the application at its start."""
        moment = Moment(self, self.layer.columns, np.zeros(len(self.start)))
        moment.pools = [course.pools for course in self.courses]
        return moment

    def last(self) -> "Moment":
        """Just before the next segment."""
        return Moment(self, self.layer.columns, self.layer.length)


class Moment:
    """The mixing layer at some points in time. Quantities are (substance, point), and computed when first used."""

    def __init__(self, segment: Segment, columns: Array, age: Array) -> None:
        self.segment, self.columns, self.age = segment, columns, age

    def _states(self, detail: Detail) -> list[Array]:
        return [course.states(self.columns, self.age, detail) for course in self.segment.courses]

    @cached_property
    def _totals(self) -> list[Array]:
        return self._states(Detail.BUDGET)

    @cached_property
    def _families(self) -> Sequence[Family]:
        return subset(tuple(self.segment.families), self.columns)

    def _each(self, quantity: str) -> Array:
        pairs = zip(self._families, self.pools, strict=True)
        return np.concatenate([getattr(family, quantity)(pools, self.conditions) for family, pools in pairs])

    @property
    def scenarios(self) -> Array:
        return self.segment.scenarios[self.columns]

    @cached_property
    def conditions(self) -> Conditions:
        return self.segment.layer.at(self.age, self.columns)

    @property
    def soil(self) -> Soil:
        return self.conditions.soil

    @property
    def bulk_density(self) -> Array:
        return self.conditions.density

    @property
    def soil_mass(self) -> Array:
        """Of the layer, in kg/ha."""
        return fluxes.layer_mass(self.conditions.site.depth, self.bulk_density)

    @cached_property
    def pools(self) -> list[Array]:
        """(pool, point) for each family."""
        return [course.at(self.columns, self.age)[CONTENT] for course in self.segment.courses]

    @cached_property
    def content(self) -> Array:
        return _contents(self.segment.families, self.pools)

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
    def leachate(self) -> Array:
        """The concentration that leaches, in mg/L."""
        return self._each("leaching_concentration")

    @property
    def leaching_flux(self) -> Array:
        return fluxes.leaching_load(self.leachate, self.conditions.site.precipitation_surplus)

    @property
    def leached(self) -> Array:
        """In g/ha, since the segment began."""
        carried = _contents(self.segment.families, [state[CARRIED] for state in self._totals])
        return carried * fluxes.layer_mass(pick(self.segment.layer.site.depth, self.columns), 1) / 1000

    @cached_property
    def integral(self) -> Array:
        """Of the content, since the segment began."""
        return _contents(self.segment.families, [state[INTEGRAL] for state in self._states(Detail.INTEGRAL)])

    @cached_property
    def budget(self) -> Array:
        """(process, substance, point), since the segment began."""
        pairs = zip(self.segment.courses, self._totals, strict=True)
        return np.concatenate([course.budget(state, self.columns) for course, state in pairs], axis=1)


def points(counts: Array, most: int) -> Iterator[tuple[Array, Array]]:
    """Column and rank of `counts` points per scenario, a few at a time."""
    columns, rank = ragged(counts)
    for first in range(0, len(columns), most):
        yield columns[first : first + most], rank[first : first + most]
