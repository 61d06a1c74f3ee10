"""task=limit: the thickest layer per application that keeps the chosen criteria over the whole horizon."""

import numpy as np

from irased.arrays import Array, fill
from irased.compute import blocks
from irased.config.scenarios import Scenarios
from irased.errors import InputError
from irased.messages import Message
from irased.results.result import Result
from irased.results.variables import COMMON
from irased.risk.limit import THICKEST_CM
from irased.substances import sets
from irased.tasks.job import Job
from irased.tasks.limit.criteria import criteria
from irased.tasks.limit.model import THINNEST_COVER_CM, LimitModel, Limits
from irased.tasks.limit.variables import VARIABLES
from irased.tasks.simulate import run as simulate
from irased.tasks.simulate import sites


def _model(job: Job, scenarios: Scenarios, ids: list[str]) -> LimitModel:
    kinds, soil_class = dict.fromkeys(job.settings["limit.criteria"]), job.settings["norms.soil_class"]
    found = [criterion for kind in kinds for criterion in criteria(kind, ids, job.norms, soil_class)]
    if not found:
        raise InputError(
            "limit.criteria has nothing to test for these substances. Choose from norm, mspaf, stand_still."
        )
    return LimitModel(ids, found, job.norms)


def find(job: Job, scenarios: Scenarios) -> Limits:
    """Each kind of criterion is searched by itself, so that one that the soil fails anyway hides no other."""
    sites.check(scenarios, needs_layer=False)
    scenarios.refuse(
        sites.schedule(scenarios).regular_count == 0,
        "task=limit finds the layer of the regular applications, and the timeline turns those off. "
        "Set spread_from to the year in which they start.",
    )
    ids = simulate.substances(job)
    known = ~sites.unknown(scenarios, ids)
    if known.any():
        ids, known = [i for i, row in zip(ids, known, strict=True) if row.any()], known[known.any(axis=1)]
    model = _model(job, scenarios, ids)
    return Limits(model, model.solve(scenarios), sites.incomplete(scenarios), known)


def _outside_validity(job: Job, scenarios: Scenarios, ids: list[str], layer_cm: Array) -> list[str]:
    if not (metals := sets.freundlich_among(ids)):
        return []
    model = simulate.soil_model(job, metals, ["outside_validity"], np.zeros(0))
    spread = scenarios.varying({"layer_cm": np.minimum(fill(layer_cm, 0), THICKEST_CM)})
    return simulate.validity_warning(metals, blocks.gathered(model, spread, model.block_size())["outside_validity"])


def warnings(job: Job, scenarios: Scenarios, limits: Limits) -> list[str]:
    found = _outside_validity(job, scenarios, limits.model.ids, limits.no_harm_cm)
    if limits.soil_fails.any():
        found.append(Message("limit.soil_fails" if scenarios.timeline is None else "limit.soil_or_history_fails"))
    if (scenarios.get("model.mixing") == "cover").any():
        found.append(Message("limit.cover", cm=THINNEST_COVER_CM))
    return found


def run(job: Job) -> Result:
    scenarios = job.scenarios
    if "layer_cm" in job.settings.grid:
        raise InputError("grid.layer_cm does not go with task=limit, which finds the layer.")
    limits = find(job, scenarios)

    result = Result("limit", warnings=warnings(job, scenarios, limits))
    result.put(COMMON["scenario"], scenarios.labels)
    result.put(VARIABLES["criterion"], limits.model.kinds)
    for name, output in VARIABLES.items():
        if output.compute:
            result.put(output, VARIABLES.compute(name, limits))
    result.put(VARIABLES["applied_frequency"], scenarios.get("frequency"))
    tested = [i for i, row in zip(limits.model.ids, limits.tested, strict=True) if row.any()]
    result.attrs |= {"norm_set": job.norms.name, "comment": Message("limit.comment", names=", ".join(tested) or "-")}
    return result
