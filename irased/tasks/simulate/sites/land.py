"""The engine's input for a batch of scenarios."""

from collections.abc import Sequence

import numpy as np

from irased.arrays import Array, fill
from irased.chemistry import partition
from irased.config.scenarios import Scenarios
from irased.fate.land import Land, State
from irased.fate.schedule import Schedule
from irased.fate.site import Sediment, Site
from irased.tasks.simulate.sites import constants, sediments, spreading

_MOST_ROWS = 20_000  # scenarios × timeline rows in one batch, which bounds its memory


def kinds(s: Scenarios) -> list[Array]:
    """The places of scenarios that can share a call of the engine, as they have the same equations."""
    kind = 2 * (s.get("model.organic_matter") == "three_pool") + (s.get("model.partition") == "additive")
    size = len(s) if s.timeline is None else max(_MOST_ROWS // max(s.timeline.count.max(), 1), 1)
    alike = [np.flatnonzero(kind == k) for k in range(4)]
    return [places[first : first + size] for places in alike for first in range(0, len(places), size)]


def solution_ph(s: Scenarios) -> Array:
    return partition.solution_ph(s.get("soil.ph"), s.get("soil.ph_method"))


def with_changes(s: Scenarios) -> Scenarios:
    """The scenarios as they start, and then as each row of their timelines that changes a key leaves them."""
    return s if s.timeline is None else s.timeline.changed(s)


def with_sediments(s: Scenarios) -> Scenarios:
    """The scenarios with their own sediment, and then with that of each application in their timelines."""
    return s if s.timeline is None else s.timeline.spread(s)


def unknown(s: Scenarios, ids: Sequence[str]) -> Array:
    """(substance, scenario): where the soil's content is unknown, or that of a sediment that is spread on it."""
    soil, sediment = s.per_substance("soil.content", ids), sediments.sediment_content(with_sediments(s), ids)
    return _unknown(spreading.schedule(s), soil, sediment)


def _unknown(schedule: Schedule, soil: Array, sediment: Array) -> Array:
    found = np.isnan(soil) | (np.isnan(sediment[:, schedule.sediment]) & (schedule.regular_count > 0))
    for layer_cm, places in zip(schedule.events.layer_cm[:-1], schedule.events.sediment, strict=False):
        found |= np.isnan(sediment[:, places]) & (layer_cm > 0)
    return found


def land(s: Scenarios, ids: Sequence[str]) -> Land:
    """For scenarios of one kind."""
    schedule, states, spread = spreading.schedule(s), with_changes(s), with_sediments(s)
    sites, families = _site(states), constants.families(states, ids)
    soil, sediment = s.per_substance("soil.content", ids), sediments.sediment_content(spread, ids)

    pools = constants.pools(families, ids, fill(soil, 0), constants.fractions(s, "soil"))
    added = constants.pools(families, ids, fill(sediment, 0), constants.fractions(spread, "sediment"))
    start = State.untouched(sites if states is s else _site(s), pools)
    return Land(schedule, sites, families, _sediment(spread, added), start, soil, _unknown(schedule, soil, sediment))


def _site(s: Scenarios) -> Site:
    has_pools = s.get("model.organic_matter")[0] == "three_pool"
    return Site(
        mixing=s.get("model.mixing").astype(str),
        mixing_depth_cm=s.get("land_use.mixing_depth_cm"),
        deposition_depth_cm=s.get("model.deposition_depth_cm"),
        precipitation_surplus=s.get("precipitation_surplus"),
        ph=solution_ph(s),
        organic_matter=s.get("soil.organic_matter"),
        clay=s.get("soil.clay"),
        bulk_density=s.get("soil.bulk_density"),
        hoekstra=s.get("model.density") == "hoekstra",
        water_content=s.get("soil.water_content"),
        alfe_ox=s.get("soil.alfe_ox"),
        doc=s.get("soil.doc"),
        crop=s.get("land_use.crop").astype(str),
        crop_yield=np.where(s.get("model.crop_removal").astype(bool), fill(constants.crop_yield(s), 0), 0),
        pool_decay=constants.rates(s, "organic_matter_decay") if has_pools else None,
    )


def _sediment(s: Scenarios, pools: tuple[Array, ...]) -> Sediment:
    """An incomplete sample runs with the soil's own properties, and its results are unknown."""
    usable = sediments.is_usable(s)
    organic_matter, clay = (
        np.where(usable, s.get(f"sediment.{name}"), s.get(f"soil.{name}")) for name in ("organic_matter", "clay")
    )
    return Sediment(organic_matter, clay, s.get("sediment.bulk_density"), pools)
