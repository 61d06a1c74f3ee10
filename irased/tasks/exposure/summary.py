"""The conclusion and tables of task=exposure."""

import numpy as np

from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.summary import Summary, Tables, some
from irased.presentation.tables import Table, as_words, flat
from irased.results.result import Result
from irased.risk.exposure import GAPS


def _tables(result: Result) -> list[Table]:
    names = ["risk_index", "lifetime_dose", "critical_content", "lower_bound", "gap"]
    table = flat(result, "Risk indices", ["scenario", "substance"], names)
    if len(table) and "route_index" in result:
        routes = np.nan_to_num(result["route_index"]).transpose(2, 1, 0).reshape(len(table), -1)
        table.columns["main_route"] = np.where(
            routes.max(axis=1) > 0, result["route"].astype(object)[routes.argmax(axis=1)], ""
        )
    if "gap" in table.columns:
        gap = np.nan_to_num(table.columns["gap"], nan=1).astype(int)
        table.columns["gap"] = np.array(["", *(words.replace("_", " ") for words in GAPS[1:])], object)[gap]
        table = table[gap != GAPS.index("not_measured")] if result.sizes["scenario"] > 1 else table
    names = ["group_risk_index", "group_lower_bound", "group_critical_factor"]
    groups = flat(result, "Groups", ["scenario", "group"], names, "group_risk_index")
    return [as_words(table, "lower_bound"), as_words(groups, "group_lower_bound")]


def _conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
    table = tables.get("Risk indices", Table("", {})).ranked("risk_index").columns
    if "risk_index" not in table:
        return []
    over, lines = table["risk_index"] > 1, []
    if over.any():
        lines.append(t("The risk index is above 1 for {names}.", names=some(table["substance"][over], t)))
        lines += [t("That is so in {names}.", names=some(table["scenario"][over], t))] * (result.sizes["scenario"] > 1)
    elif not np.isnan(table["risk_index"][0]):
        text = "No single substance has a risk index above 1. The highest is {index}, for {name}."
        lines.append(t(text, index=t.number(table["risk_index"][0]), name=table["substance"][0]))
    if "Groups" in tables and (over := tables["Groups"].columns["group_risk_index"] > 1).any():
        groups = [t(name.replace("_", " ")) for name in tables["Groups"].columns["group"][over]]
        lines.append(t("Taken together, these groups are above 1: {names}.", names=some(groups, t)))
    if "gap" in table and (short := table["gap"] != "").any():
        lines.append(t("The index is unknown or a lower bound for {names}.", names=some(table["substance"][short], t)))
    return lines


def _highlights(result: Result, tables: Tables) -> list[Table]:
    found = []
    if "Risk indices" in tables:
        names = ["scenario", "substance", "risk_index", "main_route", "critical_content", "lower_bound", "gap"]
        table = tables["Risk indices"].only(*names).ranked("risk_index")
        found.append(table.at_most(None if result.sizes["scenario"] == 1 else 20))
    return found + ([tables["Groups"].ranked("group_risk_index")] if "Groups" in tables else [])


SUMMARY = Summary(
    question="exposure.question",
    tables=_tables,
    conclusion=_conclusion,
    highlights=_highlights,
    inputs=lambda result: ("samples", "exposure.", "sediment.content_factor"),
    notes=lambda result: [Message("exposure.method")],
)
