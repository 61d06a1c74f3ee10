"""task=limit: the thickest layer per application that keeps the chosen criteria over the whole horizon."""

from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill, ratio
from irased.compute import blocks
from irased.compute.executors import Tick, no_tick
from irased.config.scenarios import Scenarios
from irased.errors import InputError
from irased.results.result import Result
from irased.results.variables import COMMON
from irased.risk import limit
from irased.risk.norms import ClassTest
from irased.tasks.job import Job
from irased.tasks.limit.variables import VARIABLES
from irased.tasks.simulate import run as simulate
from irased.tasks.simulate import sites
from irased.tasks.simulate.soil_model import SoilModel, stand_still_ceiling

_VARIABLES = {
    "norm": ["norm_ratio"],
    "mspaf": ["peak_mspaf_metals", "peak_mspaf_organics"],
    "stand_still": ["final_mean", "final_mean_reference"],
}
_BLOCK = 128


@dataclass(frozen=True)
class _Search:
    """For one kind of criterion."""

    kind: str
    model: SoilModel

    def _strain(self, scenarios: Scenarios, layers: Array) -> tuple[Array, Array]:
        """Value over limit in the rows of `_names`, and what lies outside Tabel 5."""
        found, norms = self.model(scenarios.varying({"layer_cm": layers}), no_tick), self.model.norms
        if self.kind == "stand_still":
            mean, ceiling = found["final_mean"], stand_still_ceiling(found["final_mean_reference"], scenarios)
            strain = np.where(mean == 0, 0, ratio(mean, ceiling))
        elif self.kind == "mspaf" and norms is not None:
            metals, organics = (found[name] for name in _VARIABLES["mspaf"])
            strain = np.stack([metals / norms.mspaf_metals, organics / norms.mspaf_organics])
        else:
            strain = found["by_norm"]
        return strain, found["outside_validity"]

    def __call__(self, scenarios: Scenarios, tick: Tick) -> dict[str, Array]:
        def strain(places: Array, layers: Array) -> Array:
            tick(len(scenarios) / limit.USUAL_ROUNDS)
            return self._strain(scenarios[places], layers)[0]

        found = limit.thickest_layer(strain, len(scenarios))
        values, outside = self._strain(scenarios, np.minimum(found.layer_cm, limit.THICKEST_CM))
        return {
            **vars(found),
            "layer_cm": np.where(np.isnan(values).all(axis=0), np.nan, found.layer_cm),
            "outside": outside,
        }


def _names(job: Job, ids: list[str], kind: str) -> list[str]:
    soil_class = job.settings["norms.soil_class"]
    if kind == "norm":
        return [f"{i}: {soil_class}" for i in ClassTest(job.norms, soil_class, ids).ids]
    return ["mspaf_metals", "mspaf_organics"] if kind == "mspaf" else [f"{i}: stand still" for i in ids]


def run(job: Job) -> Result:
    """Each kind of criterion is searched by itself, so that one that the soil fails anyway hides no other."""
    scenarios = job.scenarios
    if "layer_cm" in job.settings.grid:
        raise InputError("grid.layer_cm does not go with task=limit, which finds the layer.")
    sites.check(scenarios, needs_layer=False)
    ids = simulate.substances(job)
    known = ~np.isnan(sites.sediment_content(scenarios, ids) + scenarios.per_substance("soil.content", ids))
    ids = [i for i, row in zip(ids, known, strict=True) if row.any()] or ids
    names = {kind: own for kind in job.settings["limit.criteria"] if (own := _names(job, ids, kind))}
    if not names:
        raise InputError(
            "limit.criteria has nothing to test for these substances. Choose from norm, mspaf, stand_still."
        )
    searches = []
    for kind in names:
        model = simulate.soil_model(job, ids, _VARIABLES[kind], np.zeros(0))
        found = blocks.gathered(_Search(kind, model), scenarios, _BLOCK)
        searches.append(found | {"criterion": np.array(names[kind], object)[found["criterion"]]})
    each = {name: np.stack([found[name] for found in searches]) for name in searches[0]}
    tightest = np.where(each["soil_fails"], -1, fill(each["layer_cm"], np.inf)).argmin(axis=0)
    criterion, soil_fails, outside = (
        np.moveaxis(each[name][tightest, ..., np.arange(len(scenarios))], 0, -1)
        for name in ("criterion", "soil_fails", "outside")
    )
    layer, reasons = np.fmin.reduce(each["layer_cm"]), sites.incomplete(scenarios)
    reasons[np.isnan(layer) & (reasons == "")] = "nothing that the criteria cover was measured"

    cases = [np.isnan(layer), soil_fails, np.isinf(layer)]
    words = ["incomplete: " + reasons, "the soil fails without sediment: " + criterion, np.array("no limit", object)]
    result = Result("limit", warnings=simulate.validity_warning(ids, outside))
    result.put(COMMON["scenario"], scenarios.labels)
    result.put(VARIABLES["criterion"], np.array(list(names), object))
    result.put(VARIABLES["max_layer_cm"], layer)
    result.put(VARIABLES["limit_status"], np.select(cases, ["incomplete", "soil_fails", "no_limit"], "limited"))
    result.put(VARIABLES["limiting"], np.select(cases, words, criterion))
    result.put(VARIABLES["criterion_layer_cm"], each["layer_cm"])
    result.put(VARIABLES["applied_frequency"], scenarios.get("frequency"))
    result.attrs |= {"norm_set": job.norms.name, "comment": f"The criteria were tested for {', '.join(ids)}."}
    if soil_fails.any():
        result.warnings.append(
            "Where the soil fails without sediment, its own contents, manure and deposition are the cause. "
            "See the other criteria, or change norms.soil_class, years or land_use.manure."
        )
    return result
