"""The conclusion and tables of task=simulate."""

import numpy as np

from irased.arrays import ratio
from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.summary import Summary, Tables, some
from irased.presentation.tables import Table, as_words, flat
from irased.results.result import Result
from irased.tasks.simulate import parts


def _build_up(table: Table) -> Table:
    """Each substance in the scenario where it builds up most."""
    table = table.ranked("build_up" if "build_up" in table.columns else "final_mean")[:]
    ids = table.columns["substance"].tolist()
    worst = np.sort(list(dict(zip(reversed(ids), range(len(ids) - 1, -1, -1), strict=True)).values()))
    names = ["initial_content", "final_mean", "build_up", "peak_content", "stand_still", "first_exceedance"]
    table.note = "each in the scenario where it builds up most" * (len(worst) < len(table))
    return table[worst].only("substance", *names, "scenario")


def _tables(result: Result) -> list[Table]:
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
    return [as_words(table, "stand_still"), flat(result, "Scenarios", ["scenario"], names)]


def _conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
    sizes, lines = result.sizes, []
    table = tables.get("Contents", Table("", {})).ranked("build_up")
    c = table.columns
    if "stand_still" in c and (c["stand_still"] != "unknown").any():
        rising, known = c["stand_still"] == "no", c["stand_still"] != "unknown"
        count = {"n": len(set(c["substance"][rising])), "all": len(set(c["substance"][known]))}
        if not rising.any():
            lines.append(t("Stand still holds for all {all} substances: none builds up.", **count))
        elif sizes["scenario"] == 1:
            lines.append(t("{n} of {all} substances build up against the soil never spread.", **count))
        else:
            failing = {"k": len(set(c["scenario"][rising])), "m": len(set(c["scenario"][known]))}
            lines.append(t("Stand still fails in {k} of {m} scenarios.", **failing))
            lines.append(t("In one or more, {n} of {all} substances build up against the soil never spread.", **count))
        if rising.any() and "build_up" in c:
            top = table[rising].columns
            text = "The difference is largest for {name}, which ends {percent} % above that soil."
            lines.append(t(text, name=top["substance"][0], percent=t.number(top["build_up"][0])))
    if "first_exceedance" in c and not np.isnan(c["first_exceedance"]).all():
        year, name = c["first_exceedance"], result.config.get("norms", {}).get("soil_class", "")
        over = np.flatnonzero(np.isfinite(year))
        over = over[np.argsort(year[over], kind="stable")]
        text = "The norm '{norm}' is exceeded by {names}, first after {year} years."
        lines.append(
            t(text, norm=name, names=some(c["substance"][over], t), year=t.number(year[over[0]]))
            if len(over)
            else t("The norm '{norm}' is never exceeded.", norm=name)
        )
        if {"final_mean_reference", "norm_content"} <= c.keys():
            anyway = [
                id_ for id_ in dict.fromkeys(c["substance"][over])
                if (c["final_mean_reference"] > c["norm_content"])[over[c["substance"][over] == id_]].all()
            ]  # fmt: skip
            lines += [t("The soil never spread also exceeds it for {names}.", names=some(anyway, t))] * bool(anyway)
    if "reason" in result and (incomplete := result["reason"] != "").any():
        lines.append(t("No verdict, for lack of data: {names}.", names=some(result["scenario"][incomplete], t)))
    if "extra_emission" in result.variables:
        lines.append(t("The extra emission to the ditch counts the top horizon only; deeper ones stay constant."))
    return lines or [t("Scenarios simulated: {m}. Substances: {n}.", m=sizes["scenario"], n=sizes["substance"])]


def _highlights(result: Result, tables: Tables) -> list[Table]:
    found = [_build_up(tables["Contents"]).at_most(8)] if "Contents" in tables else []
    return found + ([tables["Scenarios"].at_most(6)] if "Scenarios" in tables else [])


SUMMARY = Summary(
    question="simulate.question",
    tables=lambda result: _tables(result) + parts.collected("summary", "tables", result),
    conclusion=lambda *a: (
        parts.collected("summary", "headline", *a) + _conclusion(*a) + parts.collected("summary", "conclusion", *a)
    ),
    highlights=lambda *a: _highlights(*a) + parts.collected("summary", "highlights", *a),
    inputs=lambda result: (
        "samples",
        "profiles",
        "frequency",
        "layer_cm",
        "years",
        "precipitation_surplus",
        "fractions",
        "stand_still_tolerance",
        "soil.",
        "sediment.",
        "land_use.",
        "model.",
    ),
    notes=lambda result: [Message("simulate.method")],
    writes_tables=False,
)
