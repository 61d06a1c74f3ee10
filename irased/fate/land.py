"""All that the engine needs to know of a batch of scenarios."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from irased.arrays import Array, full_subset, subset
from irased.fate import organic_matter
from irased.fate.families import Family
from irased.fate.mixing import sediment_share
from irased.fate.organic_matter import OrganicMatter
from irased.fate.schedule import Events, Schedule
from irased.fate.site import Sediment, Site

_MASS_ROUNDS = 50  # under mixing by mass the sediment's share depends on the organic matter that it leads to


@dataclass(frozen=True)
class State:
    """What the layer carries from one segment into the next."""

    pools: tuple[Array, ...]  # mg/kg, as (pool, scenario) for each family
    organic_matter: OrganicMatter
    clay: Array
    cover_cm: Array  # the thickness of the cover that is now the top layer; NaN where there is none

    @classmethod
    def untouched(cls, site: Site, pools: Sequence[Array]) -> "State":
        return cls(tuple(pools), organic_matter.untouched(site), site.clay, np.full_like(site.clay, np.nan))


@dataclass(frozen=True)
class Land:
    """The schedule points into `sites`, `site_families` and `sediments`, which have a column for each that occurs."""

    schedule: Schedule
    sites: Site
    site_families: tuple[Family, ...]
    sediments: Sediment
    start: State
    initial: Array  # (substance, scenario): the soil's content, NaN where unknown
    unknown: Array  # where that, or the content of a sediment, is unknown and solved as 0

    @property
    def years(self) -> Array:
        return self.schedule.years

    @property
    def pools(self) -> list[Array]:
        return list(self.start.pools)

    @cached_property
    def site(self) -> Site:
        """What holds at the start."""
        return full_subset(self.sites, self.schedule.site_at(np.zeros(1)))

    @cached_property
    def families(self) -> tuple[Family, ...]:
        return subset(self.site_families, self.schedule.site_at(np.zeros(1)))

    def never_spread(self) -> "Land":
        """With the same changes, and no applications."""
        return replace(self, schedule=self.schedule.without_applications(), unknown=np.isnan(self.initial))

    def starting_from(self, pools: Sequence[Array]) -> "Land":
        return replace(self, start=replace(self.start, pools=tuple(pools)))

    def take(self, columns: Array) -> "Land":
        """These scenarios, which may repeat."""
        own = full_subset((self.schedule, self.start, self.initial, self.unknown), columns)
        return replace(self, schedule=own[0], start=own[1], initial=own[2], unknown=own[3])

    def regular_interval(self) -> "Land":
        """One regular interval under the last conditions, once clay and organic matter repeat themselves."""
        old, size = self.schedule, len(self.years)
        frequency = np.where(old.frequency > 0, old.frequency, 1)
        layer_cm = np.where(old.regular_count > 0, old.layer_cm, 0)
        schedule = Schedule.of(1 / frequency, frequency, layer_cm, np.zeros(size), 1 / frequency, Events.none(size))
        schedule = replace(schedule, sediment=old.sediment, site=old.site_at(old.years))

        site, sediment = full_subset(self.sites, schedule.site), subset(self.sediments, schedule.sediment)
        clay, humus = np.where(layer_cm > 0, sediment.clay, site.clay), organic_matter.untouched(site)
        by_mass = site.pool_decay is not None and (site.mixing == "mass").any()
        for _ in range(_MASS_ROUNDS if by_mass else 1):
            share = sediment_share(site, sediment, layer_cm, humus.receiving(), clay)
            humus = humus.periodic(sediment.organic_matter, share, schedule.years)
        return replace(self, schedule=schedule, start=replace(self.start, organic_matter=humus, clay=clay))
