"""The conclusion and tables of task=calibrate."""

import numpy as np

from irased.arrays import Array
from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.summary import Summary, Tables
from irased.presentation.tables import Table, as_words, flat
from irased.results.result import Result
from irased.tasks.calibrate.scenario_file import NAME
from irased.tasks.simulate.observations import summary as observed
from irased.tasks.study import summary as study

_MOST_LINES, _MOST_FORECASTS = 10, 3


def _by_percentile(result: Result, name: str, dims: list[str]) -> dict[str, Array]:
    """A column for each percentile."""
    if name not in result:
        return {}
    levels = np.atleast_1d(result["percentile"])
    values = flat(result, "", [*dims, "percentile"], [name]).columns[name].reshape(-1, len(levels))
    return {f"P{level:g}": column for level, column in zip(levels, values.T, strict=True)}


def _interval(c: dict[str, Array], row: int) -> dict[str, float]:
    """Between the outer percentiles, if there are two."""
    levels = [name for name in c if name[0] == "P"]
    if len(levels) < 2:
        return {}
    return {"low": c[levels[0]][row], "high": c[levels[-1]][row], "p": float(levels[0][1:]), "q": float(levels[-1][1:])}


def _fit(result: Result) -> Table:
    name = "best_fit" if "best_fit" in result else "posterior"
    dims = [dim for dim in study.own_dims(result, name) if dim != "percentile"]
    names = ["best_fit", "parameter_unit", "fitted_as", "determined", "at_bound", "narrowing"]
    table = flat(result, Message("calibrate.fit"), dims, names)
    if not dims:
        return Table(table.title, {})
    by_level = _by_percentile(result, "posterior", dims)
    table.columns = table.only(*dims, names[0]).columns | by_level | table.only(*names[1:]).columns
    if "at_bound" in table.columns:
        side = np.nan_to_num(table.columns["at_bound"]).astype(int)
        table.columns["at_bound"] = np.array(["", "upper", "lower"], object)[side]
    table.words |= {"at_bound": "calibrate.bound", "fitted_as": "calibrate.form"}
    return as_words(table, "determined")


def _forecast(result: Result) -> Table:
    """Of the observed substances."""
    dims, title = ["scenario", "substance"], Message("calibrate.forecast")
    table = flat(result, title, dims, ["stand_still_probability"])
    if not len(table) or "observed_substance" not in result:
        return Table(title, {})
    by_level = _by_percentile(result, "final_mean", [dim for dim in dims if dim in table.columns])
    table.columns = table.only(*dims).columns | by_level | table.only("stand_still_probability").columns
    table.units |= dict.fromkeys(by_level, "mg/kg")
    return table[np.isin(table.columns["substance"], result["observed_substance"])]


def _correlations(result: Result) -> Table:
    name = "posterior_correlation"
    table = flat(result, Message("calibrate.correlations"), study.own_dims(result, name), [name], name)
    if not len(table):
        return table
    table = table[table.columns["parameter"] < table.columns["parameter_2"]]
    return table[np.argsort(-abs(table.columns[name]), kind="stable")]


def _tables(result: Result) -> list[Table]:
    name = "option_probability"
    options = flat(result, Message("calibrate.options"), study.own_dims(result, name), [name], name)
    fitted = [_fit(result), options, _correlations(result), _forecast(result)]
    return [*fitted, *observed.tables(result), study.stand_still(result), study.parameters(result)]


def _findings(result: Result, *names: str) -> list[Message]:
    wanted = {f"calibrate.{name}" for name in names}
    return [text for text in result.warnings if isinstance(text, Message) and text.identifier in wanted]


def _parameter_line(c: dict[str, Array], row: int, options: Table | None, t: Translate) -> str:
    key, form = c["parameter"][row], c["fitted_as"][row]
    if form == "choice":
        if options is None:
            return t("calibrate.line.option", key=key, place=int(c["best_fit"][row]))
        own = options[np.array([label.startswith(f"{key}=") for label in options.columns["option"]])]
        top = own.ranked("option_probability").columns
        return t("calibrate.line.choice", option=top["option"][0], percent=100 * top["option_probability"][0])

    unit = c["parameter_unit"][row]
    what = key if form == "value" else Message(f"calibrate.{form}_on", key=key)
    best = t.number(c["best_fit"][row]) + ("" if unit == "1" else f" {t.unit(unit)}")
    if "at_bound" in c and c["at_bound"][row]:
        return t("calibrate.line.at_bound", key=what, best=best)
    span = _interval(c, row)
    return t("calibrate.line.interval" if span else "calibrate.line.best", key=what, best=best, **span)


def _forecast_lines(tables: Tables, t: Translate) -> list[str]:
    """With several sites the table says it better. A band without width says nothing of what was fitted."""
    table = tables.get(Message("calibrate.forecast"))
    if table is None or "scenario" in table.columns:
        return []
    c, lines = table.columns, []
    for row, id_ in enumerate(c["substance"]):
        if (span := _interval(c, row)) and t.number(span["low"]) != t.number(span["high"]):
            chance = 100 * c["stand_still_probability"][row]
            lines.append(t("calibrate.line.forecast", substance=id_, percent=chance, **span))
    return lines[:_MOST_FORECASTS]


def _conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
    """What makes the numbers useless comes before them."""
    lines = []
    if _findings(result, "not_converged", "too_few_draws"):
        lines.append(t("calibrate.line.not_converged"))
    if _findings(result, "poor_fit"):
        lines.append(t("calibrate.line.poor_fit"))
    table = tables.get(Message("calibrate.fit"))
    if table is not None and "best_fit" in table.columns:
        c, options = table.columns, tables.get(Message("calibrate.options"))
        if len(set(c["parameter"])) < len(table):
            return [*lines, t("calibrate.line.several")]
        is_open = c["determined"] == "no" if "determined" in c else np.zeros(len(table), bool)
        lines += [_parameter_line(c, row, options, t) for row in np.flatnonzero(~is_open)[:_MOST_LINES]]
        if is_open.any():
            lines.append(t("calibrate.line.undetermined", keys=c["parameter"][is_open]))
        lines += [t("calibrate.line.combined", **text.values) for text in _findings(result, "only_combined")]
        lines += [t("calibrate.line.limited", **text.values) for text in _findings(result, "only_limited")]
    lines += observed.headline(result, tables, t, most=2) + _forecast_lines(tables, t)
    if lacking := _findings(result, "not_in_file"):
        return [*lines, t("calibrate.line.file_lacks", name=NAME, **lacking[0].values)]
    return [*lines, t("calibrate.line.file", name=NAME)]


def _highlights(result: Result, tables: Tables) -> list[Table]:
    found = []
    for table in tables.values():
        if table.title == Message("calibrate.fit"):
            is_plain = set(table.columns.get("fitted_as", ())) == {"value"}
            found.append(table.only(*(name for name in table.columns if not (is_plain and name == "fitted_as"))))
        elif table.title in (Message("calibrate.correlations"), Message("observations.observations")):
            found.append(table.at_most(4))
        elif table.title != Message("study.stand_still"):  # the forecast has it for the observed substances
            found.append(table)
    return found


SUMMARY = Summary(
    question="calibrate.question",
    tables=_tables,
    conclusion=_conclusion,
    highlights=_highlights,
    notes=lambda result: [Message("calibrate.method"), *study.notes(result)],
    inputs=lambda result: (*study.inputs(result), "observations", "calibrate."),
)
