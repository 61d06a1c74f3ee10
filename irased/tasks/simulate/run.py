"""task=simulate: contents, pore water and risk in the soil over time."""

from collections.abc import Iterator, Sequence

import numpy as np

from irased.arrays import Array
from irased.compute import blocks
from irased.config.selection import chosen
from irased.emission import leaching
from irased.errors import InputError, listing, suggestion
from irased.fate.site import SAME_TIME
from irased.results.result import Result, require_memory
from irased.substances import registry, sets
from irased.tasks.job import Job
from irased.tasks.simulate import sites
from irased.tasks.simulate.soil_model import DIMENSIONS, NEEDS_NORMS, SoilModel

MOST_TIMES = 200_000


def output_times(years: float, step: float) -> Array:
    """Multiples of the step, and the horizon itself."""
    if years / step > MOST_TIMES:
        raise InputError(f"years / time_step gives {years / step:,.0f} output times. The limit is {MOST_TIMES:,}.")
    count = int(np.ceil(years / step * (1 - SAME_TIME)))
    return np.array([*(float(f"{i * step:.14g}") for i in range(count)), years])


def substances(job: Job) -> list[str]:
    """The selection, with a warning for what it leaves out or cannot know."""
    settings, scenarios = job.settings, job.scenarios
    usual = sets.simulated(settings["substances.set"])
    ids = chosen(settings, sets.simulated(), "the soil model", usual)
    if scenarios.from_lab and settings["substances.only"] is None and settings["substances.set"] in ("all", "extended"):
        contents = scenarios.contents()
        covered = {*ids}.union(*map(sets.parts, ids), (i for i in contents if sets.parts(i) & {*ids}))
        if left := [i for i in contents if i not in covered]:
            more = [i for i in left if i in sets.simulated()]
            advice = f" substances=extended adds {listing(more)}." if more else ""
            job.warnings.append(f"Measured, but not simulated: {listing(left, 12)}.{advice}")

    reasons = sites.incomplete(scenarios)
    if (bad := reasons != "").any():
        job.warnings.append(
            f"Incomplete, for lack of organic matter or clay, and so NaN: {listing(scenarios.labels[bad])}."
        )
    unknown = np.zeros(len(ids), bool)
    for first in range(0, len(scenarios), 20_000):
        part = scenarios[first : first + 20_000]
        missing = np.isnan(sites.sediment_content(part, ids) + part.per_substance("soil.content", ids))
        unknown |= missing[:, ~bad[first : first + 20_000]].any(axis=1)
    if unknown.any():
        job.warnings.append(
            f"No content in the sediment or the soil, and so NaN: {listing(np.array(ids)[unknown])}. "
            "An msPAF or a sum counts only what is known."
        )
    return ids


def soil_model(job: Job, ids: Sequence[str], variables: Sequence[str], times: Array) -> SoilModel:
    left_out = [i for i in sets.simulated("all") if i not in ids]
    is_partial = set(registry.is_in(ids, "metal")) & set(registry.is_in(left_out, "metal"))
    if is_partial and any("mspaf" in name or name in ("norm_ratio", "first_exceedance") for name in variables):
        job.warnings.append("Only some substances are simulated, so an msPAF or a sum may be too low.")
    drainage = _top_drainage(job) if "extra_emission" in variables else 0.0
    return SoilModel(ids, variables, times, job.norms if NEEDS_NORMS & set(variables) else None, drainage)


def _top_drainage(job: Job) -> float:
    """The simulated layer takes the place of the top horizon, as far as that lies above the GLG."""
    p, name = job.profiles.profiles, job.settings["emission.unit"]
    if name not in p.units and (name is not None or len(p.units) > 1):
        raise InputError(f"emission.unit must name the profile under this site: one of {listing(p.units)}.")
    unit = 0 if name is None else list(p.units).index(name)
    top = p.first[unit]
    above = leaching.share_above(p.top_cm[top], p.bottom_cm[top], p.glg_cm[unit])
    return float(np.maximum(p.drainage[:, top], 0).sum() * above)


def validity_warning(ids: Sequence[str], outside: Array) -> list[str]:
    flagged = outside == 1
    if not flagged.any():
        return []
    return [
        f"Outside the range of validity (RIVM 711701045, Tabel 5) in {flagged.any(axis=0).sum():,} of "
        f"{flagged.shape[1]:,} scenarios: results for {listing(np.array(ids)[flagged.any(axis=1)])} are indicative."
    ]


def run(job: Job) -> Result:
    scenarios, settings = job.scenarios, job.settings
    sites.check(scenarios)
    ids = substances(job)
    offered = [name for name in DIMENSIONS if name != "extra_emission" or settings["profiles"] is not None]
    variables = [name for name in offered if name in (settings["output.variables"] or offered)]
    for name in settings["output.variables"] or ():
        if name not in (*offered, "reason"):
            advice = " It needs profiles." if name == "extra_emission" else suggestion(name, offered)
            raise InputError(f"output.variables: task=simulate gives no {name}.{advice}")

    result, times = Result("simulate"), np.zeros(0)
    if any("time" in DIMENSIONS[name] for name in variables):
        times = output_times(scenarios.get("years").max(), settings["time_step"])
        result.label("time", times)
    result.label_substances(ids)
    result.label(
        "koc_analogue", np.array([registry.substances()[i].text("koc_analogue") for i in ids], object), "substance"
    )
    result.label("deposition_known", ~np.isnan(scenarios.constant("deposition", ids)).any(axis=1), "substance")
    result.label("scenario", scenarios.labels)
    if scenarios.from_lab or "reason" in (settings["output.variables"] or ()):
        result.add("reason", ["scenario"], sites.incomplete(scenarios))
    for name in variables:
        result.add(name, DIMENSIONS[name], None)
    model = soil_model(job, ids, variables, times)
    result.block_size = model.block_size()

    def computed() -> Iterator[tuple[slice, dict[str, Array]]]:
        """What has no time axis is also kept, for the summary."""
        small = [name for name in variables if "time" not in DIMENSIONS[name]]
        require_memory(8 * len(ids) * len(scenarios) * (1 + len(small)), "Run fewer scenarios at once.")
        kept: dict[str, Array] = {}
        for where, block in blocks.in_order(model, scenarios, result.block_size):
            blocks.scatter(kept, {name: block[name] for name in (*small, "outside_validity")}, where, len(scenarios))
            yield where, block
        for name in small:
            result.variables[name].values = kept[name]
        result.warnings += validity_warning(ids, kept["outside_validity"])

    result.blocks = computed()
    return result
