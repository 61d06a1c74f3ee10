"""Each task's result as tables, for the terminal, CSV, Excel and the report."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from irased.arrays import Array, ratio
from irased.outputs.result import Result
from irased.outputs.variables import GAPS

_NEVER = ("first_exceedance", "critical_content", "critical_factor")


@dataclass
class Table:
    title: str
    columns: dict[str, Array]
    units: dict[str, str] = field(default_factory=dict)
    note: str = ""

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()))

    def __getitem__(self, rows: slice | Array) -> "Table":
        return replace(self, columns={name: values[rows] for name, values in self.columns.items()})

    def only(self, *names: str) -> "Table":
        return replace(self, columns={name: self.columns[name] for name in names if name in self.columns})

    def ranked(self, name: str) -> "Table":
        """Highest first, and unknown last."""
        return self[np.argsort(-self.columns[name], kind="stable")] if name in self.columns else self


def flat(result: Result, title: str, dims: Sequence[str], names: Sequence[str], where: str | None = None) -> Table:
    """A row for each combination of labels, or only for those where one variable is known."""
    dims = [dim for dim in dims if dim in result]
    names = [name for name in names if name in result and set(result.variables[name].dims) <= set(dims)]
    shape = [result.sizes[dim] for dim in dims]

    def spread(name: str) -> Array:
        own = result.variables[name].dims
        values = result[name].transpose([own.index(dim) for dim in dims if dim in own])
        return np.broadcast_to(
            values.reshape([n if dim in own else 1 for dim, n in zip(dims, shape, strict=True)]), shape
        )

    if not names or (where and where not in names):
        return Table(title, {})
    keep = ~np.isnan(spread(where)) if where else np.ones(shape, bool)
    units = {name: unit for name in (*dims, *names) if (unit := result.variables[name].attrs.get("units", "1")) != "1"}
    return Table(title, {name: spread(name)[keep] for name in (*dims, *names)}, units)


def _as_words(table: Table, *names: str) -> Table:
    for name in set(names) & table.columns.keys():
        table.columns[name] = np.array(["no", "yes", "unknown"], object)[
            np.nan_to_num(table.columns[name], nan=2).astype(int)
        ]
    return table


def _with_norm_set(table: Table, result: Result) -> Table:
    if len(table):
        table.columns["norm_set"] = np.full(len(table), result.attrs.get("norm_set", ""), object)
    return table


def _simulate(result: Result) -> list[Table]:
    names = [
        "initial_content",
        "final_mean",
        "final_mean_reference",
        "peak_content",
        "stand_still",
        "first_exceedance",
        "norm_content",
    ]
    table = flat(result, "Contents", ["scenario", "substance"], names)
    if {"final_mean", "final_mean_reference"} <= table.columns.keys():
        table.columns["build_up"] = 100 * (
            ratio(table.columns["final_mean"], table.columns["final_mean_reference"]) - 1
        )
        table.units["build_up"] = "%"
    names = ["applied_layer_cm", "applied_frequency", "peak_mspaf_metals", "peak_mspaf_organics", "reason"]
    return [_as_words(table, "stand_still"), flat(result, "Scenarios", ["scenario"], names)]


def _screen(result: Result) -> list[Table]:
    names = [
        "lab_id", "verdict", "mspaf_metals", "mspaf_organics", "reason", "drivers_metals", "drivers_organics",
        "pfas_verdict", "pfas_reason", "unmeasured", "not_assessed", "organic_matter", "clay",
    ]  # fmt: skip
    tables = [_with_norm_set(flat(result, "Verdicts", ["scenario"], names), result)]
    if "passes_step" in result:
        count = np.nansum(result["passes_step"], axis=1)
        steps = {"step": result["step"], "samples": count, "share": 100 * ratio(count, count[0])}
        tables.append(Table("Steps", steps, {"share": "%"}))
    names = ["substance_name", "content", "below_limit", "standardised_content", "paf"]
    return [*tables, _as_words(flat(result, "Contents", ["scenario", "substance"], names, "content"), "below_limit")]


def _limit(result: Result) -> list[Table]:
    names = ["lab_id", "max_layer_cm", "limit_status", "limiting", "applied_frequency"]
    table = flat(result, "Layers", ["scenario"], names)
    if len(table) and "criterion_layer_cm" in result and result.sizes["criterion"] > 1:
        for kind, layers in zip(result["criterion"], result["criterion_layer_cm"], strict=True):
            table.columns[f"{kind}_layer_cm"], table.units[f"{kind}_layer_cm"] = layers, "cm"
    return [_with_norm_set(table, result)]


def _exposure(result: Result) -> list[Table]:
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
    return [_as_words(table, "lower_bound"), _as_words(groups, "group_lower_bound")]


def _units(result: Result) -> Table:
    """A row for each unit, as a map needs it, with two columns for each metal."""
    table = flat(result, "Units", ["scenario", "unit"], ["unit_region", "area_ha"])
    for name in (name for name in ("emission", "redistributed_emission") if name in result):
        for metal, values in zip(result["substance"], result[name], strict=True):
            table.columns[f"{metal}_{name}"] = values.T.ravel()
            table.units[f"{metal}_{name}"] = result.variables[name].attrs["units"]
    return table


def _emission(result: Result) -> list[Table]:
    return [
        _units(result),
        flat(result, "Totals", ["scenario", "substance"], ["total_emission", "known_emission"]),
        flat(
            result,
            "Regions",
            ["scenario", "region", "substance"],
            ["region_area_ha", "region_emission", "region_total_emission"],
        ),
    ]


def _parameters(result: Result) -> Table:
    stacked = "distribution" in result and "scenario" in result.variables["distribution"].dims
    return flat(result, "Parameters", ["scenario"] * stacked + ["parameter"], ["distribution", "distribution_source"])


def _sensitivity(result: Result) -> list[Table]:
    names = ["ST", "ST_conf", "S1", "S1_conf"] if result.task == "sobol" else ["mu_star", "mu_star_conf", "mu", "sigma"]
    return [
        flat(result, "Indices", ["scenario", "output", "substance", "parameter"], names, names[0]),
        _parameters(result),
    ]


def parameters_by_rank(indices: Table) -> list[list[int]]:
    """For each scenario, output and substance: its rows of the table Indices, the leading parameter first."""
    c = indices.columns
    keys = list(zip(*(c[dim] for dim in ("scenario", "output", "substance") if dim in c), strict=True))
    rows: dict[tuple[str, ...], list[int]] = {key: [] for key in keys}
    for row in np.argsort(-c["ST" if "ST" in c else "mu_star"], kind="stable"):
        rows[keys[row]].append(row)
    return list(rows.values())


def _montecarlo(result: Result) -> list[Table]:
    names = ["output_percentile", "output_unit"]
    return [
        flat(result, "Percentiles", ["scenario", "output", "substance", "percentile"], names, names[0]),
        flat(result, "Stand still", ["scenario", "substance"], ["stand_still_probability"], "stand_still_probability"),
        _parameters(result),
    ]


def _plain(result: Result) -> list[Table]:
    """For a task without tables of its own."""
    names = [name for name, variable in result.variables.items() if not variable.is_coordinate]
    return [flat(result, "Results", ["scenario", "substance"], names)]


_BUILDERS: dict[str, Callable[[Result], list[Table]]] = {
    "simulate": _simulate,
    "screen": _screen,
    "limit": _limit,
    "exposure": _exposure,
    "emission": _emission,
    "sobol": _sensitivity,
    "morris": _sensitivity,
    "montecarlo": _montecarlo,
}


def tables_of(result: Result) -> dict[str, Table]:
    """By title, the main one first. Tables whose variables were not stored are left out."""
    return {table.title: table for table in _BUILDERS.get(result.task, _plain)(result) if len(table)}


def number(value: float, column: str = "", digits: int = 3) -> str:
    """For people to read. What an infinite value means depends on its column."""
    if np.isnan(value):
        return "unknown"
    if np.isinf(value):
        return "no limit" if column.endswith("layer_cm") else "never" if column.endswith(_NEVER) else "infinite"
    return f"{value:.0f}" if 10**digits - 0.5 <= abs(value) < 1e7 else f"{value:.{digits}g}"
