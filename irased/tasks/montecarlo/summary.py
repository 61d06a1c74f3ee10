"""The conclusion and tables of task=montecarlo."""

import numpy as np

from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.summary import Summary, Tables
from irased.presentation.tables import Table, flat
from irased.results.result import Result
from irased.risk.limit import THICKEST_CM
from irased.tasks.study import summary as study
from irased.tasks.study.variables import WHOLE

_MOST_OUTPUTS = 6


def _tables(result: Result) -> list[Table]:
    dims, names = ["scenario", "output", "substance", "percentile"], ["output_percentile", "output_unit"]
    percentiles = flat(result, Message("montecarlo.percentiles"), dims, names, names[0])
    return [study.with_labels(percentiles), study.stand_still(result), study.parameters(result)]


def _spread(table: Table, output: str, t: Translate) -> str:
    """For the substance and scenario that matter most: the thinnest layer or first exceedance, and else the highest."""
    table = table[table.columns["output"] == output]
    c, low_is_bad = table.columns, output.endswith("layer_cm") or "exceedance" in output
    row = np.argmin(c["output_percentile"]) if low_is_bad else np.argmax(c["output_percentile"])
    own, names = np.ones(len(table), bool), []
    for dim in ("substance", "scenario"):
        if dim in c and len(set(c[dim])) > 1:
            own &= c[dim] == c[dim][row]
            names.append(c[dim][row])
    values, levels, unit = c["output_percentile"][own], c["percentile"][own], c["output_unit"][row]
    span = {
        "low": t.number(values.min()),
        "high": t.number(values.max()) + ("" if unit == "1" else f" {t.unit(unit)}"),
        "p": t.number(levels.min()),
        "q": t.number(levels.max()),
    }
    if names:
        message = "montecarlo.spread_of_lowest" if low_is_bad else "montecarlo.spread_of_highest"
        return t(message, output=output, name=", ".join(names), **span)
    substance = c["substance"][row]
    what = output if substance == WHOLE else Message("study.output_of", output=output, substance=substance)
    return t("montecarlo.spread", what=what, **span)


def _spreadable(result: Result, t: Translate) -> list[str]:
    c = flat(result, "", ["scenario", "output", "substance"], ["output_mean"], "output_mean").columns
    if not c or not (rows := c["output"] == "spreadable").any():
        return []
    chance = c["output_mean"][rows]
    if len(chance) == 1:
        return [t("montecarlo.spreadable", percent=100 * chance[0])]
    sure, never = int((chance >= 0.95).sum()), int((chance <= 0.05).sum())
    unsure = len(chance) - sure - never
    return [t("montecarlo.spreadable_counts", all=len(chance), sure=sure, never=never, unsure=unsure)]


def _conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
    lines, stand_still = _spreadable(result, t), study.stand_still_conclusion(tables, t)
    if (table := tables.get(Message("montecarlo.percentiles"))) is not None:
        told = {"spreadable"} if lines else {"final_mean"} if stand_still else set()
        outputs = [output for output in dict.fromkeys(table.columns["output"]) if output not in told]
        lines += [_spread(table, output, t) for output in outputs[:_MOST_OUTPUTS]]
        layers = table.columns["output_percentile"][[name.endswith("layer_cm") for name in table.columns["output"]]]
        if (layers >= THICKEST_CM).any():
            lines.append(t("montecarlo.no_limit", cm=THICKEST_CM))
        if any("exceedance" in output for output in outputs):
            lines.append(t("montecarlo.never"))
    lines += stand_still
    if "run" in result:
        is_own = result.config.get("study", {}).get("draws")
        lines.append(t("montecarlo.rests_on_own" if is_own else "montecarlo.rests_on", n=result.sizes["run"]))
    return lines + study.scope(tables, t)


def _side_by_side(result: Result) -> Table:
    """A column for each percentile."""
    dims = ["scenario", "output", "substance"]
    long = flat(result, Message("montecarlo.percentiles"), [*dims, "percentile"], ["output_percentile"])
    wide = flat(result, long.title, dims, ["output_mean", "output_unit"])
    levels = np.atleast_1d(result["percentile"])
    values = long.columns["output_percentile"].reshape(-1, len(levels))
    by_level = {f"P{level:g}": column for level, column in zip(levels, values.T, strict=True)}
    wide.columns = wide.only(*dims).columns | by_level | wide.only("output_mean", "output_unit").columns
    return study.with_labels(wide[np.flatnonzero(~np.isnan(values).all(axis=1))])


def _highlights(result: Result, tables: Tables) -> list[Table]:
    title = Message("montecarlo.percentiles")
    return [_side_by_side(result) if table.title == title else table for table in tables.values()]


SUMMARY = Summary(
    question="montecarlo.question",
    tables=_tables,
    conclusion=_conclusion,
    highlights=_highlights,
    inputs=study.inputs,
    notes=study.notes,
)
