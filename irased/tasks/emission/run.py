"""task=emission: metals that leach from soil profiles to surface water."""

from collections.abc import Collection
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill, map_arrays
from irased.chemistry import partition
from irased.chemistry.partition import Soil
from irased.compute import blocks
from irased.compute.executors import Tick
from irased.config.scenarios import Scenarios
from irased.config.selection import chosen
from irased.emission import leaching
from irased.emission.leaching import Profiles
from irased.messages import Message
from irased.results.result import Result, require_memory
from irased.results.variables import COMMON
from irased.tasks.emission.variables import VARIABLES
from irased.tasks.job import Job

COMPUTED = [name for name, output in VARIABLES.items() if output.compute]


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
        computed *= partition.antilog(s.get(f"emission.log_error.{metal}"))
        return leaching.concentration(
            computed, p.groundwater[metal][:, None] * s.get("emission.groundwater_factor"), above
        )

    def __call__(self, s: Scenarios, tick: Tick) -> dict[str, Array]:
        p = self.profiles
        own = map_arrays(p.soil, lambda values: values[:, None])
        assert own.doc is not None
        ph, doc = own.ph + s.get("emission.ph_shift"), own.doc * s.get("emission.doc_factor")
        soil = Soil(own.organic_matter, own.clay, ph, own.alfe_ox, doc)
        above = leaching.share_above(p.top_cm, p.bottom_cm, p.glg_cm[p.unit])[:, None]

        @np.errstate(invalid="ignore")  # a horizon below the GLG may have nothing to compute from
        def of_metal(metal: str) -> dict[str, Array]:
            leached = leaching.Leached(p, self._pore_water(metal, s, soil, above), s.get("emission.drainage_factor"))
            tick(len(s) / len(self.ids))
            return {name: VARIABLES.compute(name, leached) for name in self.variables}

        with ThreadPoolExecutor(2) as pool:  # more would only cost memory
            found = list(pool.map(of_metal, self.ids))
        return {name: np.stack([values.pop(name) for values in found]) for name in self.variables}


def emission_model(job: Job, scenarios: Scenarios, variables: Collection[str]) -> EmissionModel:
    p = job.profiles.profiles
    ids = chosen(job.settings, list(p.reactive), "this profile table")
    for relation in set(scenarios.get("model.partition")):
        job.profiles.check_relation(relation, ids)
    if (small := p.region_area_ha < leaching.RELIABLE_AREA_HA).any():
        job.warnings.append(Message("emission.small_region", names=p.regions[small]))
    return EmissionModel(p, ids, variables)


def run(job: Job) -> Result:
    s = job.scenarios
    model = emission_model(job, s, COMPUTED)
    p, tops = model.profiles, model.profiles.padded(model.profiles.top_cm)
    require_memory(8 * 4 * tops.size * len(model.ids) * len(s), "Run fewer scenarios at once.")
    found = blocks.gathered(model, s, model.block_size(), light=True)

    result = Result("emission", attrs={"comment": Message("emission.comment")})
    result.label_substances(model.ids)
    given = {
        "unit": p.units,
        "unit_region": p.regions[p.region],
        "horizon": 1 + np.arange(tops.shape[1]),
        "system": 1 + np.arange(leaching.SYSTEMS),
        "region": p.regions,
        "area_ha": p.area_ha,
        "region_area_ha": p.region_area_ha,
        "glg_cm": p.glg_cm,
        "top_cm": tops,
        "bottom_cm": p.padded(p.bottom_cm),
    }
    for name, values in given.items():
        result.put(VARIABLES[name], values)
    if job.settings.grid:
        result.put(COMMON["scenario"], s.labels)
    for name, values in found.items():
        if job.settings.grid:
            result.put(VARIABLES[name], values, (*VARIABLES[name].dims, "scenario"))
        else:
            result.put(VARIABLES[name], values[..., 0])
    if (lacking := np.isnan(found["emission"]).any(axis=(1, 2))).any():
        result.warnings.append(Message("emission.lacking", names=np.array(model.ids)[lacking]))
    return result
