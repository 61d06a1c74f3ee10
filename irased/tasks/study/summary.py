"""The conclusions and tables that the studies share."""

import numpy as np

from irased.presentation.language import Translate
from irased.presentation.summary import Summary, Tables, some, summary_of
from irased.presentation.tables import Table, flat
from irased.results.result import Result


def parameters(result: Result) -> Table:
    stacked = "distribution" in result and "scenario" in result.variables["distribution"].dims
    return flat(result, "Parameters", ["scenario"] * stacked + ["parameter"], ["distribution", "distribution_source"])


def index_tables(result: Result) -> list[Table]:
    names = ["ST", "ST_conf", "S1", "S1_conf"] if result.task == "sobol" else ["mu_star", "mu_star_conf", "mu", "sigma"]
    return [
        flat(result, "Indices", ["scenario", "output", "substance", "parameter"], names, names[0]),
        parameters(result),
    ]


def parameters_by_rank(indices: Table) -> list[list[int]]:
    """For each scenario, output and substance: its rows of the table Indices, the leading parameter first."""
    c = indices.columns
    keys = list(zip(*(c[dim] for dim in ("scenario", "output", "substance") if dim in c), strict=True))
    rows: dict[tuple[str, ...], list[int]] = {key: [] for key in keys}
    for row in np.argsort(-c["ST" if "ST" in c else "mu_star"], kind="stable"):
        rows[keys[row]].append(row)
    return list(rows.values())


def index_conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
    if "Indices" not in tables:
        return [t("There are no indices: no output varies, or they were not stored.")]
    indices, lines = tables["Indices"], []
    top = indices[np.array([rows[0] for rows in parameters_by_rank(indices)])].columns
    for output in dict.fromkeys(top["output"]):
        own = top["output"] == output
        names, counts = np.unique(top["parameter"][own], return_counts=True)
        for name in names[np.argsort(-counts, kind="stable")][:4]:
            substances = some(top["substance"][own & (top["parameter"] == name)], t)
            lines.append(t("{output} depends most on {key} for {names}.", output=output, key=name, names=substances))
    return lines[:12]


def _top_parameters(table: Table, most: int = 3) -> Table:
    """The first few parameters for each output and substance, in order of rank."""
    groups = parameters_by_rank(table)
    return table[np.array([row for rows in groups for row in rows[: most if len(groups) > 3 else None]])]


def index_highlights(result: Result, tables: Tables) -> list[Table]:
    return [_top_parameters(table).at_most(24) if title == "Indices" else table for title, table in tables.items()]


def _of_model(result: Result) -> Summary:
    return summary_of(result.config.get("study", {}).get("model") or "simulate")


def notes(result: Result) -> list[str]:
    return _of_model(result).notes(result)


def inputs(result: Result) -> tuple[str, ...]:
    return (*_of_model(result).inputs(result), "study.n", "study.seed", "study.outputs")
