"""The tables of a simulation, in the order of its conclusion."""

import numpy as np

from irased.arrays import Array, ratio
from irased.messages import Message
from irased.presentation.tables import Table, as_words, flat
from irased.tasks.simulate.conclusion.findings import LIMITS, Findings, is_pfas

_CONTENTS = ("initial_content", "final_mean", "final_mean_reference", "long_run_mean", "norm_content")
_MOST_CONTENTS = 8
_SCENARIOS = (
    "applied_layer_cm",
    "applied_frequency",
    "peak_mspaf_metals",
    "peak_mspaf_metals_reference",
    "peak_mspaf_organics",
)


def whole(found: Findings) -> list[Table]:
    result = found.result
    names = [*_CONTENTS, "peak_content", "trend", "builds_up", "stand_still", "assumed"]
    names += [name + suffix for pair in LIMITS.values() for name in pair for suffix in ("", "_reference")]
    table = flat(result, Message("simulate.table.contents"), ["scenario", "substance"], names)
    if {"final_mean", "final_mean_reference"} <= table.columns.keys():
        excess = ratio(table.columns["final_mean"], table.columns["final_mean_reference"]) - 1
        table.columns["build_up"], table.units["build_up"] = np.where(np.isinf(excess), np.nan, 100 * excess), "%"
    if len(table) and "substance" in table.columns:
        table = table[(np.arange(found.shape[1])[:, None] * found.shape[0] + found.order).ravel()]
    names = [*_SCENARIOS, "peak_mspaf_organics_reference", "reason"]
    scenarios = flat(result, Message("simulate.table.scenarios"), ["scenario"], names)
    return [as_words(table, "stand_still", "builds_up", "assumed"), scenarios]


def _outcomes(found: Findings, cells: tuple[Array, Array]) -> Array:
    trend = found.trend[cells]
    cases = [found.builds_up[cells] == 1, trend == 1, trend == 0, trend == -1, found.stand_still[cells] == 0]
    words = np.select(cases, ["builds_up", "rises", "neutral", "falls", "above_reference"], "unknown")
    is_assumed = found.assumed[cells] & (words != "unknown")
    said = [Message(f"simulate.outcome.{word}") for word in words]
    marked = [
        Message("simulate.outcome.assumed", what=x) if mark else x for x, mark in zip(said, is_assumed, strict=True)
    ]
    return np.array(marked, object)


def contents(found: Findings) -> Table:
    """Each substance in the scenario where it matters most."""
    cells = found.order, found.worst[found.order]
    columns = {name: found[name][cells] for name in _CONTENTS if name in found.result}
    units = dict.fromkeys(columns, "mg/kg")
    outcomes = _outcomes(found, cells)
    if (outcomes != Message("simulate.outcome.unknown")).any():
        columns = {"outcome": outcomes} | columns
    if not columns:
        return Table(Message("simulate.table.contents"), {})
    columns = {"substance": np.array(found.ids, object)[found.order], **columns, "scenario": found.labels[cells[1]]}
    note = Message("simulate.table.worst") if found.shape[1] > 1 else ""
    lacks_norm = (np.isnan(found["norm_content"]) & found.is_tested("norm"))[cells][:_MOST_CONTENTS].any()
    footer = Message("simulate.table.norm_of_sum") if lacks_norm and "norm_content" in columns else ""
    return Table(Message("simulate.table.contents"), columns, units, note, footer, most_rows=_MOST_CONTENTS)


def exceedances(found: Findings) -> Table:
    soil_class = found.soil_class or Message("plots.norm")
    names = {"norm": soil_class, "crop": Message("simulate.table.crop"), "background": "achtergrondwaarde"}
    if all(map(is_pfas, found.ids)) and soil_class != names["background"]:
        names["norm"] = "PFAS"
    limits = [limit for limit in names if limit != "background" or soil_class != names[limit]]
    rows = sorted(((limit, x) for limit in limits for x in found.exceedances(limit)), key=lambda row: row[1].is_assumed)
    if not rows:
        return Table(Message("simulate.table.exceedances"), {})

    places = np.array([x.column for _, x in rows])
    start = found.start_year[places]
    in_calendar = not np.isnan(start).any()
    columns = {
        "substance": np.array([x.id for _, x in rows], object),
        "over_limit": np.array([names[limit] for limit, _ in rows], object),
        "highest_ratio": np.array([found.ratio(limit)[x.row, x.column] for limit, x in rows]),
    }
    for name, field in (("first_exceedance", "year"), ("first_exceedance_reference", "year_without")):
        years = np.array([getattr(x, field) for _, x in rows])
        if not np.isnan(years).all():
            columns[name] = np.floor(start + years + 1e-9) if in_calendar else years
    mark = Message("conclusion.assumed_content")
    columns["remark"] = np.array([mark if x.is_assumed else "" for _, x in rows], object)
    columns["scenario"] = found.labels[places]
    units = {} if in_calendar else dict.fromkeys(["first_exceedance", "first_exceedance_reference"], "year")
    note = Message("simulate.table.worst") if found.shape[1] > 1 else ""
    return Table(Message("simulate.table.exceedances"), columns, units, note, most_rows=6)


def scenarios(table: Table) -> Table:
    """Without the columns that say nothing: the regular layer where there is none, and an msPAF of no substance."""
    names = [name for name in _SCENARIOS if name in table.columns and not np.isnan(table.columns[name]).all()]
    if "applied_layer_cm" in names and not table.columns["applied_layer_cm"].any():
        names = [name for name in names if not name.startswith("applied")]
    if not names and not ("reason" in table.columns and table.columns["reason"].any()):
        return Table(table.title, {})
    return table.only("scenario", *names, "reason").at_most(6)
