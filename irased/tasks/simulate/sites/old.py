"""The entry points of the regular-only engine, until their callers take a Land."""

from dataclasses import dataclass
from typing import Any

from irased.tasks.simulate.sites.land import land
from irased.tasks.simulate.sites.spreading import schedule


@dataclass(frozen=True)
class OldSite:
    years: Any
    frequency: Any
    layer_cm: Any
    ph: Any
    organic_matter: Any
    clay: Any
    schedule: Any


class OldFamilies(list):
    land: Any


def site(s: Any) -> Any:
    plan = schedule(s)
    soil = (s.get(f"soil.{name}") for name in ("ph", "organic_matter", "clay"))
    return OldSite(plan.years, plan.frequency, plan.layer_cm, *soil, plan)


def families(s: Any, ids: Any, soil: Any, sediment: Any) -> Any:
    built = land(s, ids)
    found = OldFamilies(built.families)
    found.land = built
    return found
