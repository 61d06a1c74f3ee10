"""task=limit: the thickest layer per application that keeps the chosen criteria over the whole horizon."""

from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, ratio
from irased.errors import InputError
from irased.inputs import sites
from irased.inputs.job import Job
from irased.inputs.scenarios import Scenarios
from irased.outputs.result import Result
from irased.risk import limit
from irased.risk.norms import ClassTest
from irased.tasks import compute, simulate
from irased.tasks.soil_model import SOLVER_ERROR, SoilModel

_VARIABLES = {
    "norm": ["norm_ratio"],
    "mspaf": ["peak_mspaf_metals", "peak_mspaf_organics"],
    "stand_still": ["final_mean", "final_mean_reference"],
}


@dataclass(frozen=True)
class _Search:
    model: SoilModel
    ceilings: tuple[float, float]

    def _strain(self, scenarios: Scenarios, layers: Array) -> tuple[Array, Array]:
        """The rows are those of `_criteria`."""
        found = self.model(scenarios.varying({"layer_cm": layers}), compute.no_tick)
        rows = list(found.get("by_norm", ()))
        rows += [
            found[name] / top for name, top in zip(_VARIABLES["mspaf"], self.ceilings, strict=True) if name in found
        ]
        if "final_mean" in found:
            most = found["final_mean_reference"] * (1 + scenarios.get("stand_still_tolerance")) * (1 + SOLVER_ERROR)
            rows += list(np.where(found["final_mean"] == 0, 0, ratio(found["final_mean"], most)))
        return np.array(rows), found["outside_validity"]

    def __call__(self, scenarios: Scenarios, tick: compute.Tick) -> dict[str, Array]:
        def strain(places: Array, layers: Array) -> Array:
            tick(len(scenarios) / (1 + len(limit.LADDER) + limit.HALVINGS))
            return self._strain(scenarios[places], layers)[0]

        found = limit.thickest_layer(strain, len(scenarios))
        values, outside = self._strain(scenarios, np.minimum(found.layer_cm, limit.THICKEST_CM))
        unknown = np.isnan(values).all(axis=0)
        return {**vars(found), "unknown": unknown, "outside": outside}


def _criteria(job: Job, ids: list[str]) -> list[str]:
    chosen, name = job.settings["limit.criteria"], job.settings["norms.soil_class"]
    names = [f"{i}: {name}" for i in ClassTest(job.norms, name, ids).ids] if "norm" in chosen else []
    names += ["mspaf_metals", "mspaf_organics"] if "mspaf" in chosen else []
    names += [f"{i}: stand still" for i in ids] if "stand_still" in chosen else []
    if not names:
        raise InputError(
            "limit.criteria leaves nothing to test for these substances. Choose from norm, mspaf, stand_still."
        )
    return names


def run(job: Job) -> Result:
    scenarios = job.scenarios
    if "layer_cm" in job.settings.grid:
        raise InputError("grid.layer_cm does not go with task=limit, which finds the layer.")
    sites.check(scenarios, needs_layer=False)
    ids = simulate.substances(job)
    names = np.array(_criteria(job, ids), object)
    variables = [name for criterion in job.settings["limit.criteria"] for name in _VARIABLES[criterion]]
    model = simulate.soil_model(job, ids, variables, np.zeros(0))
    found = compute.gathered(_Search(model, (job.norms.mspaf_metals, job.norms.mspaf_organics)), scenarios, 256)

    reasons, criterion = sites.incomplete(scenarios), names[found["criterion"]]
    reasons[found["unknown"] & (reasons == "")] = "nothing that the criteria cover was measured"
    cases = [found["unknown"], found["soil_fails"], np.isinf(found["layer_cm"])]
    result = Result("limit", warnings=simulate.validity_warning(ids, found["outside"]))
    result.label("scenario", scenarios.labels)
    result.add("max_layer_cm", ["scenario"], np.where(found["unknown"], np.nan, found["layer_cm"]))
    result.add("limit_status", ["scenario"], np.select(cases, ["incomplete", "soil_fails", "no_limit"], "limited"))
    words = [
        "incomplete: " + reasons,
        "the soil fails without sediment: " + criterion,
        np.array("no limit", object),
    ]
    result.add("limiting", ["scenario"], np.select(cases, words, criterion))
    result.add("applied_frequency", ["scenario"], scenarios.get("frequency"))
    result.attrs["comment"] = f"Criteria: {', '.join(job.settings['limit.criteria'])}. Substances: {', '.join(ids)}."
    return result
