"""task=emission: metals that leach from soil profiles to surface water."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill, known_sum, map_arrays
from irased.chemistry import partition
from irased.chemistry.partition import Soil
from irased.emission import leaching
from irased.emission.leaching import Profiles
from irased.errors import listing
from irased.inputs.job import Job
from irased.inputs.scenarios import Scenarios
from irased.inputs.selection import chosen
from irased.outputs.result import Result, require_memory
from irased.tasks import compute
from irased.tasks.executors import Tick

DIMENSIONS = {
    **dict.fromkeys(["pore_water", "horizon_emission"], ("substance", "unit", "horizon")),
    "system_emission": ("substance", "unit", "system"),
    **dict.fromkeys(["emission", "redistributed_emission"], ("substance", "unit")),
    **dict.fromkeys(["region_emission", "region_total_emission"], ("substance", "region")),
    **dict.fromkeys(["total_emission", "known_emission"], ("substance",)),
}
COMMENT = "Alterra 1695 on the user's own profiles. The report's national totals are not reproduced."


@dataclass(frozen=True)
class EmissionModel:
    profiles: Profiles
    ids: list[str]
    variables: Collection[str]

    def block_size(self) -> int:
        return max(1, 2**18 // len(self.profiles.unit))

    def _pore_water(self, metal: str, s: Scenarios, soil: Soil, above: Array) -> Array:
        """(horizon, scenario)."""
        p, factor = self.profiles, s.get("emission.content_factor")
        reactive = p.reactive[metal][:, None] * factor
        if not np.isnan(p.total[metal]).all():
            from_total = partition.Reactive.of(s.constant, [metal]).content(p.total[metal][:, None] * factor, soil)
            reactive = fill(reactive, from_total)
        relation, computed = s.get("model.partition"), np.empty(1)
        for name in set(relation):
            isotherm = partition.isotherm_of(name, s.constant, [metal])
            computed = np.where(relation == name, partition.pore_water(isotherm, reactive, soil), computed)
        return leaching.concentration(
            computed, p.groundwater[metal][:, None] * s.get("emission.groundwater_factor"), above
        )

    @np.errstate(invalid="ignore")  # a horizon below the GLG may have nothing to compute from
    def __call__(self, s: Scenarios, tick: Tick) -> dict[str, Array]:
        p, first = self.profiles, self.profiles.first
        own = map_arrays(p.soil, lambda values: values[:, None])
        assert own.doc is not None
        soil = Soil(
            own.organic_matter,
            own.clay,
            own.ph + s.get("emission.ph_shift"),
            own.alfe_ox,
            own.doc * s.get("emission.doc_factor"),
        )
        above = leaching.share_above(p.top_cm, p.bottom_cm, p.glg_cm[p.unit])[:, None]
        outflow, area = np.maximum(p.drainage, 0).sum(axis=0)[:, None], p.area_ha[:, None]
        found: dict[str, list[Array]] = {name: [] for name in self.variables}
        for metal in self.ids:
            water = self._pore_water(metal, s, soil, above)
            carried = water * s.get("emission.drainage_factor")
            by_horizon = leaching.emission(outflow, carried)
            by_unit = np.add.reduceat(by_horizon, first)
            by_region = np.stack([leaching.regional_mean(x, p.region, p.area_ha) for x in by_unit.T], axis=1)
            values = {
                "emission": by_unit,
                "redistributed_emission": by_region[p.region],
                "region_emission": by_region,
                "region_total_emission": leaching.tonnes(by_region, np.bincount(p.region, p.area_ha)[:, None]),
                "total_emission": leaching.tonnes(by_unit, area).sum(axis=0),
                "known_emission": known_sum(leaching.tonnes(by_unit, area)),
            }
            if "pore_water" in found:
                systems = [np.add.reduceat(leaching.emission(flux[:, None], carried), first) for flux in p.drainage]
                values |= {"pore_water": padded(p, water), "horizon_emission": padded(p, by_horizon)}
                values["system_emission"] = np.stack(systems, axis=1)
            for name, parts in found.items():
                parts.append(values[name])
            tick(len(s) / len(self.ids))
        return {name: np.stack(found.pop(name)) for name in self.variables}


def padded(p: Profiles, values: Array) -> Array:
    """From a row per horizon to (unit, horizon), with NaN under a unit's last one."""
    rank = np.arange(len(p.unit)) - p.first[p.unit]
    result = np.full((len(p.units), rank.max() + 1, *values.shape[1:]), np.nan)
    result[p.unit, rank] = values
    return result


def emission_model(job: Job, scenarios: Scenarios, variables: Collection[str]) -> EmissionModel:
    p = job.profiles.profiles
    ids = chosen(job.settings, list(p.reactive), "this profile table")
    for relation in set(scenarios.get("model.partition")):
        job.profiles.check_relation(relation, ids)
    areas = np.bincount(p.region, p.area_ha)
    if (small := areas < leaching.RELIABLE_AREA_HA).any():
        names = listing(p.regions[small])
        job.warnings.append(f"Results for less than 25 km2 are unreliable (Alterra 1695), as for the region {names}.")
    return EmissionModel(p, ids, variables)


def run(job: Job) -> Result:
    s = job.scenarios
    model = emission_model(job, s, list(DIMENSIONS))
    p, tops = model.profiles, padded(model.profiles, model.profiles.top_cm)
    require_memory(8 * 4 * tops.size * len(model.ids) * len(s), "Run fewer scenarios at once.")
    found = compute.gathered(model, s, model.block_size(), light=True)

    result = Result("emission", attrs={"comment": COMMENT})
    result.label_substances(model.ids)
    result.label("unit", p.units)
    result.label("unit_region", p.regions[p.region], "unit")
    result.label("horizon", 1 + np.arange(tops.shape[1]))
    result.label("system", 1 + np.arange(leaching.SYSTEMS))
    result.label("region", p.regions)
    result.label("area_ha", p.area_ha, "unit")
    result.label("region_area_ha", np.bincount(p.region, p.area_ha), "region")
    result.add("glg_cm", ["unit"], p.glg_cm)
    result.add("top_cm", ["unit", "horizon"], tops)
    result.add("bottom_cm", ["unit", "horizon"], padded(p, p.bottom_cm))
    if job.settings.grid:
        result.label("scenario", s.labels)
    for name, dims in DIMENSIONS.items():
        result.add(name, *(((*dims, "scenario"), found[name]) if job.settings.grid else (dims, found[name][..., 0])))
    if (lacking := np.isnan(found["emission"]).any(axis=(1, 2))).any():
        result.warnings.append(
            f"Some units have no content for {listing(np.array(model.ids)[lacking])}, so its totals are unknown. "
            "known_emission adds up the other units."
        )
    return result
