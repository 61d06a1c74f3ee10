"""The few rows and columns of a result's tables that a person should see first."""

import numpy as np

from irased.outputs.conclusions import floor_digits
from irased.outputs.tables import Table, parameters_by_rank

_COLUMNS = {
    "Verdicts": ["verdict", "mspaf_metals", "mspaf_organics", "pfas_verdict", "reason"],
    "Layers": ["max_layer_cm", "norm_layer_cm", "mspaf_layer_cm", "stand_still_layer_cm", "limiting"],
    "Risk indices": ["substance", "risk_index", "main_route", "critical_content", "lower_bound", "gap"],
}
_RANKED_BY = {"Risk indices": "risk_index", "Groups": "group_risk_index"}


def _build_up(table: Table) -> Table:
    """Each substance in the scenario where it builds up most."""
    table = table.ranked("build_up" if "build_up" in table.columns else "final_mean")[:]
    ids = table.columns["substance"].tolist()
    worst = np.sort(list(dict(zip(reversed(ids), range(len(ids) - 1, -1, -1), strict=True)).values()))
    names = ["initial_content", "final_mean", "build_up", "peak_content", "stand_still", "first_exceedance"]
    table.note = "each in the scenario where it builds up most" * (len(worst) < len(table))
    return table[worst].only("substance", *names, "scenario")


def _top_parameters(table: Table, most: int = 3) -> Table:
    """The first few parameters for each output and substance, in order of rank."""
    groups = parameters_by_rank(table)
    return table[np.array([row for rows in groups for row in rows[: most if len(groups) > 3 else None]])]


def _percentiles(table: Table) -> Table:
    """A column for each percentile."""
    c = table.columns
    levels = np.unique(c["percentile"])
    first = table[c["percentile"] == levels[0]]
    wide = first.only("scenario", "output", "substance")
    if len(first) * len(levels) != len(table):
        return table
    wide.columns |= {f"P{level:g}": c["output_percentile"][c["percentile"] == level] for level in levels}
    wide.columns |= first.only("output_unit").columns
    return wide


def highlights(task: str, tables: dict[str, Table], scenarios: int) -> list[Table]:
    found = []
    for title, table in tables.items():
        if task == "simulate" and title == "Contents":
            table = _build_up(table)
        elif title == "Indices":
            table = _top_parameters(table)
        elif title == "Percentiles":
            table = _percentiles(table)
        elif title in ("Contents", "Units"):
            continue
        elif title in _COLUMNS:
            table = table.only("scenario", *_COLUMNS[title])
        table = table.ranked(_RANKED_BY.get(title, ""))
        table = table[:]  # a copy, to round
        for name in (name for name in table.columns if title == "Layers" and name.endswith("layer_cm")):
            table.columns[name] = np.array([floor_digits(x) for x in table.columns[name]])
        table.columns |= {
            name: values.round(6) for name, values in table.columns.items() if "mspaf_" in name and title != "Layers"
        }
        empty = [name for name, values in table.columns.items() if values.dtype == object and not values.any()]
        idle = [*empty, *["scenario"] * (scenarios == 1 and task not in ("screen", "limit"))]
        found.append(table.only(*(name for name in table.columns if name not in idle)))
    return found
