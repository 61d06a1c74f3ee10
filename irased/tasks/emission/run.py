"""task=emission: metals that leach from soil profiles to surface water."""

from collections.abc import Collection
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill, known_sum, map_arrays
from irased.chemistry import partition
from irased.chemistry.partition import Soil
from irased.compute import blocks
from irased.compute.executors import Tick
from irased.config.scenarios import Scenarios
from irased.config.selection import chosen
from irased.emission import leaching
from irased.emission.leaching import Profiles
from irased.errors import listing
from irased.results.result import Result, require_memory
from irased.tasks.job import Job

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

    def __call__(self, s: Scenarios, tick: Tick) -> dict[str, Array]:
        p, first = self.profiles, self.profiles.first
        own = map_arrays(p.soil, lambda values: values[:, None])
        assert own.doc is not None
        ph, doc = own.ph + s.get("emission.ph_shift"), own.doc * s.get("emission.doc_factor")
        soil = Soil(own.organic_matter, own.clay, ph, own.alfe_ox, doc)
        above = leaching.share_above(p.top_cm, p.bottom_cm, p.glg_cm[p.unit])[:, None]
        per_concentration, area = leaching.emission(p.drainage, np.ones(1))[..., None], p.area_ha[:, None]
        of_all_systems = per_concentration.sum(axis=0)

        @np.errstate(invalid="ignore")  # a horizon below the GLG may have nothing to compute from
        def of_metal(metal: str) -> dict[str, Array]:
            water = self._pore_water(metal, s, soil, above)
            carried = water * s.get("emission.drainage_factor")
            by_horizon = of_all_systems * carried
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
            if "pore_water" in self.variables:
                values |= {"pore_water": p.padded(water), "horizon_emission": p.padded(by_horizon)}
                values["system_emission"] = np.stack(
                    [np.add.reduceat(x * carried, first) for x in per_concentration], 1
                )
            tick(len(s) / len(self.ids))
            return values

        with ThreadPoolExecutor(2) as pool:  # more would only cost memory
            found = list(pool.map(of_metal, self.ids))
        return {name: np.stack([values.pop(name) for values in found]) for name in self.variables}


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
    p, tops = model.profiles, model.profiles.padded(model.profiles.top_cm)
    require_memory(8 * 4 * tops.size * len(model.ids) * len(s), "Run fewer scenarios at once.")
    found = blocks.gathered(model, s, model.block_size(), light=True)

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
    result.add("bottom_cm", ["unit", "horizon"], p.padded(p.bottom_cm))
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
