"""task=simulate: contents, pore water and risk in the soil over time."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from irased.arrays import Array
from irased.compute import blocks
from irased.config.selection import chosen
from irased.emission import leaching
from irased.errors import InputError
from irased.fate.observers import event_count
from irased.fate.site import SAME_TIME
from irased.messages import Message
from irased.results.result import Result, require_memory
from irased.results.variables import COMMON, Output
from irased.substances import registry, sets
from irased.tasks.job import Job
from irased.tasks.simulate import parts, sites
from irased.tasks.simulate.batch import NORMS
from irased.tasks.simulate.risks import crops
from irased.tasks.simulate.soil_model import FLAGS, SoilModel
from irased.tasks.simulate.transport.horizons import place_of_unit
from irased.tasks.simulate.variables import VARIABLES

MOST_EVENTS = 20_000  # of all scenarios together, that are stored unasked where they outnumber the output times
_AT_ONCE = 20_000  # scenarios, in a check of the input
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
            more = [i for i in left if i in sets.simulated("extended")]
            job.warnings.append(
                Message("simulate.left_out_extended" if more else "simulate.left_out", names=left, more=more)
            )
            if registry.is_in(left, "pfas").any():
                job.warnings.append(Message("simulate.pfas_left_out"))

    if (bad := sites.incomplete(scenarios) != "").any():
        job.warnings.append(Message("simulate.incomplete", names=scenarios.labels[bad]))
    unknown = np.zeros(len(ids), bool)
    for first in range(0, len(scenarios), _AT_ONCE):
        part = slice(first, first + _AT_ONCE)
        unknown |= sites.unknown(scenarios[part], ids)[:, ~bad[part]].any(axis=1)
    if unknown.any():
        job.warnings.append(Message("simulate.no_content", names=np.array(ids)[unknown]))
    return ids


def _refusals(job: Job) -> dict[str, str]:
    """The variables that this run cannot give, each with what it needs."""
    found = {"extra_emission": "profiles"} if job.settings["profiles"] is None else {}
    for part in parts.modules("variables").values():
        if hasattr(part, "offered") and not part.offered(job):
            found |= dict.fromkeys(getattr(part, "VARIABLES", ()), part.OFFERED_WITH)
    return found


def _require_offered(job: Job, names: Sequence[str]) -> None:
    refusals = _refusals(job)
    for name in names:
        if name in refusals:
            raise InputError(f"output.variables: task=simulate gives no {name}. It needs {refusals[name]}.")


def _event_count(job: Job) -> int:
    starts = range(0, len(job.scenarios), _AT_ONCE)
    return max(event_count(sites.schedule(job.scenarios[first : first + _AT_ONCE])) for first in starts)


def _set_up(job: Job, ids: Sequence[str], names: Sequence[str], times: Array) -> tuple[SoilModel, dict[Output, Array]]:
    """The model, and the coordinates of its further dimensions."""
    _require_offered(job, names)
    needs_norms = NORMS in VARIABLES.needs(names)
    metals = [i for i in sets.simulated("all") if i in registry.in_group("metal")]
    is_partial = 0 < len(set(metals) & set(ids)) < len(metals)
    if is_partial and needs_norms and any(word in name for name in names for word in ("mspaf", "ratio", "exceedance")):
        job.warnings.append(Message("simulate.partial"))
    if any(name.startswith(("crop_ratio", "first_crop")) for name in names):
        job.warnings += _crop_warnings(job, ids)

    prepared: dict[str, Any] = {"top_drainage": _top_drainage(job)} if "extra_emission" in names else {}
    coordinates: dict[Output, Array] = {}
    if any("event" in VARIABLES[name].dims for name in names):
        coordinates[VARIABLES["event"]] = np.arange(1, _event_count(job) + 1)
    for folder, part in parts.modules("variables").items():
        if set(names) & set(getattr(part, "VARIABLES", ())):
            prepared[folder] = part.prepare(job, ids, names, times) if hasattr(part, "prepare") else None
            coordinates |= part.labels(job, prepared[folder]) if hasattr(part, "labels") else {}
    labels = {
        output.name: np.asarray(values) for output, values in coordinates.items() if output.dims == (output.name,)
    }
    return SoilModel(ids, names, times, job.norms if needs_norms else None, labels, prepared), coordinates


def soil_model(job: Job, ids: Sequence[str], variables: Sequence[str], times: Array) -> SoilModel:
    return _set_up(job, ids, variables, times)[0]


def _crop_warnings(job: Job, ids: Sequence[str]) -> list[Message]:
    lack_dry_matter, lack_limit = crops.untested(job.scenarios, ids)
    found = [Message("simulate.no_dry_matter", crop=Message(f"simulate.crop.{x}"), key=x) for x in lack_dry_matter]
    return found + [Message("simulate.no_crop_limit", crop=Message(f"simulate.crop.{x}")) for x in lack_limit]


def _top_drainage(job: Job) -> float:
    """The simulated layer takes the place of the top horizon, as far as that lies above the GLG."""
    p = job.profiles.profiles
    unit = place_of_unit(p, job.settings["emission.unit"])
    top = p.first[unit]
    above = leaching.share_above(p.top_cm[top], p.bottom_cm[top], p.glg_cm[unit])
    return float(np.maximum(p.drainage[:, top], 0).sum() * above)


def flag_warnings(ids: Sequence[str], found: Mapping[str, Array]) -> list[str]:
    """One for each flag that was computed and is raised."""
    warnings: list[str] = []
    for name in (*FLAGS, "crop_outside_validity"):
        if name in found and (flagged := found[name] == 1).any():
            names, count = np.array(ids)[flagged.any(axis=1)], flagged.any(axis=0).sum()
            warnings.append(Message(f"simulate.{name}", names=names, n=count, all=flagged.shape[1]))
    return warnings


def _wanted(job: Job) -> list[str]:
    """The variables that the model must compute."""
    asked = job.settings["output.variables"]
    names = [name for name, output in VARIABLES.items() if output.compute]
    if asked is not None:
        _require_offered(job, asked)
        # The summary cannot tell from the config which contents of a file were below a limit.
        has_file = job.scenarios.from_lab or job.scenarios.timeline is not None
        return [name for name in names if name in asked or (name == "assumed" and has_file)]
    refusals, events = _refusals(job), _event_count(job)
    steps = job.scenarios.get("years").max() / job.settings["time_step"]
    with_events = events <= steps or events * len(job.scenarios) <= MOST_EVENTS
    return [name for name in names if name not in refusals and (with_events or "event" not in VARIABLES[name].dims)]


def _labelled(job: Job, ids: Sequence[str], times: Array) -> Result:
    result, scenarios = Result("simulate"), job.scenarios
    start = sites.start_year(scenarios)
    if len(times):
        result.put(COMMON["time"], times)
        if not np.isnan(start).any():
            result.put(VARIABLES["calendar_year"], start[0] + times)
    result.label_substances(ids)
    analogues = [registry.substances()[i].text("koc_analogue") for i in ids]
    result.put(VARIABLES["koc_analogue"], np.array(analogues, object))
    result.put(VARIABLES["deposition_known"], ~np.isnan(scenarios.constant("deposition", ids)).any(axis=1))
    result.put(COMMON["scenario"], scenarios.labels)
    if not np.isnan(start).any():
        result.put(VARIABLES["first_calendar_year"], start)
    if scenarios.from_lab or "reason" in (job.settings["output.variables"] or ()):
        result.put(VARIABLES["reason"], sites.incomplete(scenarios))
    return result


def run(job: Job) -> Result:
    scenarios = job.scenarios
    sites.check(scenarios)
    ids, names, times = substances(job), _wanted(job), np.zeros(0)
    job.warnings += sites.warnings(job, scenarios, ids)
    if any("time" in VARIABLES[name].dims for name in names):
        times = output_times(scenarios.get("years").max(), job.settings["time_step"])
    model, coordinates = _set_up(job, ids, names, times)

    result = _labelled(job, ids, times)
    for output, values in coordinates.items():
        result.put(output, values)
    for name in names:
        result.put(VARIABLES[name], None)
    for part in parts.modules("variables").values():
        if hasattr(part, "add_to") and (not hasattr(part, "offered") or part.offered(job)):
            part.add_to(job, result)
    result.block_size = model.block_size()

    def computed() -> Iterator[tuple[slice, dict[str, Array]]]:
        """What does not run over time is also kept, for the summary."""
        small = [name for name in names if not {"time", "event"} & set(VARIABLES[name].dims)]
        require_memory(8 * len(ids) * len(scenarios) * (len(FLAGS) + len(small)), "Run fewer scenarios at once.")
        kept: dict[str, Array] = {}
        for where, block in blocks.in_order(model, scenarios, result.block_size):
            blocks.scatter(kept, {name: block[name] for name in (*small, *FLAGS)}, where, len(scenarios))
            yield where, block
        for name in small:
            result.variables[name].values = kept[name]
        result.warnings += flag_warnings(ids, kept)

    result.blocks = computed()
    return result
