"""The text and tables of a report, ready for its template."""

from dataclasses import dataclass
from typing import Any

from irased.outputs.headings import heading
from irased.outputs.highlights import highlights
from irased.outputs.language import Translate
from irased.outputs.result import Result
from irased.outputs.tables import Table
from irased.trees import leaves

MOST_ROWS = 200
QUESTIONS = {
    "simulate": "What spreading sediment does to the soil",
    "screen": "May this sediment be spread?",
    "limit": "How much sediment may be spread?",
    "exposure": "Human exposure to contaminated sediment",
    "emission": "Metal leaching to surface water",
    "sobol": "What the outcome depends on (Sobol study)",
    "morris": "What the outcome depends on (Morris screening)",
    "montecarlo": "How certain is the outcome? (Monte Carlo study)",
}
_METHODS = {
    "simulate": "The soil model is IRA-sed (RIVM 711701045). It has not been compared with field measurements. The "
    "shipped soils are illustrative, the density of peat is a reconstruction, and stand still is irased's own "
    "definition.",
    "exposure": "The model is SediSoil (Deltares 1202337).",
}
_SOIL = ("frequency", "layer_cm", "years", "precipitation_surplus", "fractions", "stand_still_tolerance")
_KEYS = {
    "simulate": ("samples", "profiles", *_SOIL, "soil.", "sediment.", "land_use.", "model."),
    "screen": ("samples", "screen.", "sediment."),
    "exposure": ("samples", "exposure.", "sediment.content_factor"),
    "emission": ("profiles", "model.partition", "emission."),
}
_WORDS = {
    "verdict",
    "pfas_verdict",
    "stand_still",
    "main_route",
    "lower_bound",
    "group_lower_bound",
    "gap",
    "group",
    "step",
}
_REASONS = {"reason", "limiting"}


@dataclass
class Shown:
    title: str
    headings: list[tuple[str, str, bool]]  # words, unit, and whether the column holds numbers
    rows: list[tuple[str, ...]]
    left_out: int


def _shown(table: Table, task: str, t: Translate) -> Shown:
    headings, columns = [], []
    for name, values in table[:MOST_ROWS].columns.items():
        unit, numeric, cells = table.units.get(name, ""), values.dtype.kind == "f", values.tolist()
        if numeric and ("mspaf_" in name or name.endswith("probability")) and not unit:
            unit, cells = "%", (100 * values).round(2).tolist()
        if numeric:
            cells = [t.number(x, name) for x in cells]
        elif name in _WORDS:
            cells = [cell and t(cell.replace("_", " ")) for cell in cells]
        elif name == "distribution_source":
            cells = [t.message(cell) for cell in cells]
        elif name in _REASONS:
            cells = [t.reason(cell) for cell in cells]
        words = heading("sample" if name == "scenario" and task == "screen" else name, t) if name[0] != "P" else name
        headings.append((words, t.unit(unit), numeric))
        columns.append(cells)
    title = ", ".join(t(words) for words in (table.title, table.note) if words)
    return Shown(title, headings, list(zip(*columns, strict=True)), max(len(table) - MOST_ROWS, 0))


def tables(result: Result, whole: dict[str, Table], t: Translate) -> list[Shown]:
    found = highlights(result.task, whole, result.sizes.get("scenario", 1))
    return [_shown(table, result.task, t) for table in found]


def _model(result: Result) -> str:
    return "simulate" if result.task == "limit" else result.config.get("study", {}).get("model") or result.task


def notes(result: Result, t: Translate) -> list[str]:
    method = [t(_METHODS[_model(result)])] if _model(result) in _METHODS else []
    return method + ([t.message(result.attrs["comment"])] if "comment" in result.attrs else [])


def _typed(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_typed, value[:24])) + ", …" * (len(value) > 24)
    return f"{value:.6g}" if isinstance(value, float) else str(value).lower() if isinstance(value, bool) else str(value)


def norm_set(result: Result, t: Translate) -> list[tuple[str, str]]:
    if "norm_set" not in result.attrs:
        return []
    norms = result.config.get("norms", {})
    rows = [(t("Name"), t.message(result.attrs["norm_set"]))]
    rows += [(t("Soil class"), norms["soil_class"])] if "soil_class" in norms and result.task != "screen" else []
    names = [name for name in ("mspaf_metals", "mspaf_organics") if name in norms]
    return rows + [(heading(name, t), f"< {t.number(100 * norms[name])} %") for name in names]


def inputs(result: Result, t: Translate) -> list[tuple[str, str]]:
    """The keys that bear on this task. Those that vary stand with their values, and not with the config's own."""
    config = dict(leaves(result.config))
    own = {"limit": ("limit.",), "sobol": ("study.n", "study.seed", "study.outputs")}
    wanted = (*_KEYS.get(_model(result), ()), *own.get(result.task, own["sobol"] * ("parameter" in result)))
    found = {
        key: _typed(x)
        for key, x in config.items()
        if key.startswith(wanted) and ".content." not in key and x is not None
    }
    for key, name in result.varied_keys().items():
        values = list(dict.fromkeys(result[name].tolist()))
        span = len(values) > 8 and not result.variables[name].is_text
        known = [value for value in values if value == value] or values
        found[key] = t(" to ").join(_typed(f(known)) for f in (min, max)) if span else _typed(known)
    return list(found.items())
