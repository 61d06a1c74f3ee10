"""The conclusion and tables of task=montecarlo."""

import numpy as np

from irased.presentation.language import Translate
from irased.presentation.summary import Summary, Tables, some
from irased.presentation.tables import Table, flat
from irased.results.result import Result
from irased.tasks.study import summary as study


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


def _tables(result: Result) -> list[Table]:
    names = ["output_percentile", "output_unit"]
    return [
        flat(result, "Percentiles", ["scenario", "output", "substance", "percentile"], names, names[0]),
        flat(result, "Stand still", ["scenario", "substance"], ["stand_still_probability"], "stand_still_probability"),
        study.parameters(result),
    ]


def _conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
    lines = []
    if "Stand still" in tables:
        c = tables["Stand still"].columns
        chance = c["stand_still_probability"]
        texts = [
            (chance >= 0.95, "Stand still is nearly certain (95 % or more) for {names}."),
            ((chance > 0.05) & (chance < 0.95), "It is uncertain whether stand still holds for {names}."),
            (chance <= 0.05, "Stand still is nearly ruled out (5 % or less) for {names}."),
        ]
        lines += [t(text, names=some(c["substance"][chosen], t)) for chosen, text in texts if chosen.any()]
    elif "Percentiles" in tables:
        c = tables["Percentiles"].ranked("output_percentile").columns
        for output in dict.fromkeys(c["output"]):
            name = c["substance"][c["output"] == output][0]
            own = (c["output"] == output) & (c["substance"] == name)
            low, high = (t.number(f(c["output_percentile"][own])) for f in (np.min, np.max))
            levels = {"p": t.number(c["percentile"].min()), "q": t.number(c["percentile"].max())}
            text = "{output} is highest for {name}: from {low} to {high} (percentiles {p} to {q})."
            lines.append(t(text, output=output, name=name, low=low, high=high, **levels))
    return lines + ([t("This rests on {n} random draws.", n=result.sizes["run"])] if "run" in result else [])


def _highlights(result: Result, tables: Tables) -> list[Table]:
    return [_percentiles(table) if title == "Percentiles" else table for title, table in tables.items()]


SUMMARY = Summary(
    question="montecarlo.question",
    tables=_tables,
    conclusion=_conclusion,
    highlights=_highlights,
    inputs=study.inputs,
    notes=study.notes,
)
