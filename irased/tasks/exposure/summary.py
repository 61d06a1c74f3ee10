"""The tables of task=exposure."""

import numpy as np

from irased.messages import Message
from irased.presentation.summary import Summary, Tables
from irased.presentation.tables import Table, as_words, flat
from irased.results.result import Result
from irased.risk.exposure import GAPS
from irased.tasks.exposure.conclusion import DIOXIN_INDICES, Conclusion, Indices, findings

INDICES, GROUPS, DIOXINS = (Message(f"exposure.title.{name}") for name in ("indices", "groups", "dioxins"))
CONSTANTS = Message("exposure.title.constants")


def _indices_table(result: Result) -> Table:
    names = ["risk_index", "lifetime_dose", "critical_content", "lower_bound", "gap"]
    table = flat(result, INDICES, ["scenario", "substance"], names)
    if len(table) and "route_index" in result:
        routes = np.nan_to_num(result["route_index"]).transpose(2, 1, 0).reshape(len(table), -1)
        table.columns["main_route"] = np.where(routes.max(axis=1) > 0, result["route"][routes.argmax(axis=1)], "")
        table.words["main_route"] = "exposure.route"
    if "risk_index" in result:
        table.columns["rests_on"] = Indices(result).rests_on()
    if "gap" in table.columns:
        gap = np.nan_to_num(table.columns["gap"], nan=GAPS.index("not_measured")).astype(int)
        table.columns["gap"] = np.array(["" if x == "none" else x.replace("_", " ") for x in GAPS], object)[gap]
        table.words["gap"] = "exposure.gap"
        if result.sizes["scenario"] > 1:
            table = table[gap != GAPS.index("not_measured")]
    return as_words(table, "lower_bound")


def _groups_table(result: Result) -> Table:
    names = ["group_risk_index", "group_lower_bound", "group_critical_factor"]
    table = flat(result, GROUPS, ["scenario", "group"], names, "group_risk_index")
    if len(table):
        table.columns["rests_on"] = Indices(result, "group_").rests_on()[
            ~np.isnan(result["group_risk_index"].T.ravel())
        ]
        table.words["group"] = "exposure.label"
    return as_words(table, "group_lower_bound")


def _dioxins_table(result: Result) -> Table:
    if "dioxin_finding" not in result:
        return Table(DIOXINS, {})
    names = ["dioxin_finding", *DIOXIN_INDICES, "teq_fish", "teq_fish_central", "teq_fish_upper"]
    table = flat(result, DIOXINS, ["scenario"], names)
    table.columns["dioxin_finding"] = findings(result)
    table.words["dioxin_finding"] = "exposure.finding"
    return table[table.columns["dioxin_finding"] != "not_assessed"]


def _constants_table(result: Result) -> Table:
    """Those of the first scenario, unless a key makes them differ."""
    names = [name for name in ("mtr", "mtr_fish", "tef", "bcf") if name in result]
    table = flat(result, CONSTANTS, ["scenario", "substance"], names)
    if len(table) and all(np.array_equal(x[:, 1:], x[:, :-1], equal_nan=True) for x in (result[n] for n in names)):
        return table[: result.sizes["substance"]].only("substance", *names)
    return table


def _tables(result: Result) -> list[Table]:
    return [_indices_table(result), _groups_table(result), _dioxins_table(result), _constants_table(result)]


def _own_first(table: Table, by: str) -> Table:
    table = table.ranked(by)
    if "rests_on" not in table.columns:
        return table
    default, cells = Message("exposure.caveat.default_sediment"), table.columns["rests_on"].tolist()
    defaults = {words for words in set(cells) if default in words}
    return table[np.argsort([words in defaults for words in cells], kind="stable")] if defaults else table


def _highlights(result: Result, tables: Tables) -> list[Table]:
    found = []
    if INDICES in tables:
        names = ["scenario", "substance", "risk_index", "main_route", "critical_content", "lower_bound", "gap"]
        table = _own_first(tables[INDICES].only(*names, "rests_on"), "risk_index")
        found.append(table.at_most(None if result.sizes["scenario"] == 1 else 20))
    if GROUPS in tables:
        found.append(_own_first(tables[GROUPS], "group_risk_index"))
    if DIOXINS in tables:
        table = tables[DIOXINS].only("scenario", *DIOXIN_INDICES, "dioxin_finding")
        found.append(table.ranked("dioxin_index_known").ranked("dioxin_index_central"))
    return found


SUMMARY = Summary(
    question="exposure.question",
    tables=_tables,
    conclusion=lambda result, tables, t: Conclusion(result, t).lines(),
    highlights=_highlights,
    inputs=lambda result: ("samples", "exposure.", "sediment.content_factor"),
    notes=lambda result: [Message("exposure.method"), Message("exposure.equilibrium")],
)
