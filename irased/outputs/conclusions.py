"""What a result says, in a few plain sentences. The terminal and the report both open with them."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from irased.outputs.language import Translate
from irased.outputs.result import Result
from irased.outputs.tables import Table, parameters_by_rank

Tables = dict[str, Table]


def _some(items: Iterable[Any], t: Translate, most: int = 6) -> str:
    words = list(dict.fromkeys(map(str, items)))
    return ", ".join(words[:most]) + (t(" and {n} more", n=len(words) - most) if len(words) > most else "")


def _simulate(result: Result, tables: Tables, t: Translate) -> list[str]:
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
            t(text, norm=name, names=_some(c["substance"][over], t), year=t.number(year[over[0]]))
            if len(over)
            else t("The norm '{norm}' is never exceeded.", norm=name)
        )
        if {"final_mean_reference", "norm_content"} <= c.keys():
            anyway = [
                id_ for id_ in dict.fromkeys(c["substance"][over])
                if (c["final_mean_reference"] > c["norm_content"])[over[c["substance"][over] == id_]].all()
            ]  # fmt: skip
            lines += [t("The soil never spread also exceeds it for {names}.", names=_some(anyway, t))] * bool(anyway)
    if "reason" in result and (incomplete := result["reason"] != "").any():
        lines.append(t("No verdict, for lack of data: {names}.", names=_some(result["scenario"][incomplete], t)))
    if "extra_emission" in result.variables:
        lines.append(t("The extra emission to the ditch counts the top horizon only; deeper ones stay constant."))
    return lines or [t("Scenarios simulated: {m}. Substances: {n}.", m=sizes["scenario"], n=sizes["substance"])]


def _screen(result: Result, tables: Tables, t: Translate) -> list[str]:
    if "verdict" not in result:
        return []
    verdict, names = result["verdict"], result["scenario"]
    lines = [t("{n} of {all} samples may be spread.", n=(verdict == "spreadable").sum(), all=len(verdict))]
    texts = [
        (verdict == "not_spreadable", "Not spreadable: {names}."),
        (verdict == "incomplete", "No verdict, for lack of data: {names}."),
        (
            "pfas_verdict" in result and result["pfas_verdict"] == "exceeds",
            "Apart from the verdict, PFAS exceed their limit in {names}.",
        ),
    ]
    lines += [t(text, names=_some(names[chosen], t)) for chosen, text in texts if np.any(chosen)]
    return [
        *lines,
        t(
            "This is the test under '{norms}', and not a legal verdict for today.",
            norms=t.message(result.attrs["norm_set"]),
        ),
    ]


def _limit(result: Result, tables: Tables, t: Translate) -> list[str]:
    if "limit_status" not in result or "max_layer_cm" not in result:
        return []
    status, layer, names, lines = result["limit_status"], result["max_layer_cm"], result["scenario"], []
    limited = layer[status == "limited"]
    if len(limited) == 1:
        text = "For {name}, at most {layer} cm may be spread per application."
        lines.append(t(text, name=names[status == "limited"][0], layer=t.number(floor_digits(limited[0]))))
    elif len(limited):
        text = "In {n} of {all} scenarios the layer is limited, to between {low} and {high} cm per application."
        low, high = (t.number(floor_digits(x)) for x in (limited.min(), limited.max()))
        lines.append(t(text, n=len(limited), all=len(layer), low=low, high=high))
    texts = {
        "no_limit": "No limit applies to {names}.",
        "soil_fails": "The soil fails even without sediment in {names}.",
        "incomplete": "No verdict, for lack of data: {names}.",
    }
    lines += [t(text, names=_some(names[status == kind], t)) for kind, text in texts.items() if kind in status]
    return [*lines, t("Whether the sediment may be spread at all is for the spreading test (task=screen) to say.")]


def floor_digits(value: float, digits: int = 3) -> float:
    """Rounded down, since a limit that is rounded up would fail."""
    if not 0 < value < np.inf:
        return value
    scale = 10 ** (digits - 1 - np.floor(np.log10(value)))
    return float(np.floor(value * scale) / scale)


def _exposure(result: Result, tables: Tables, t: Translate) -> list[str]:
    table = tables.get("Risk indices", Table("", {})).ranked("risk_index").columns
    if "risk_index" not in table:
        return []
    over, lines = table["risk_index"] > 1, []
    if over.any():
        lines.append(t("The risk index is above 1 for {names}.", names=_some(table["substance"][over], t)))
        lines += [t("That is so in {names}.", names=_some(table["scenario"][over], t))] * (result.sizes["scenario"] > 1)
    elif not np.isnan(table["risk_index"][0]):
        text = "No single substance has a risk index above 1. The highest is {index}, for {name}."
        lines.append(t(text, index=t.number(table["risk_index"][0]), name=table["substance"][0]))
    if "Groups" in tables and (over := tables["Groups"].columns["group_risk_index"] > 1).any():
        groups = [t(name.replace("_", " ")) for name in tables["Groups"].columns["group"][over]]
        lines.append(t("Taken together, these groups are above 1: {names}.", names=_some(groups, t)))
    if "gap" in table and (short := table["gap"] != "").any():
        lines.append(t("The index is unknown or a lower bound for {names}.", names=_some(table["substance"][short], t)))
    return lines


def _emission(result: Result, tables: Tables, t: Translate) -> list[str]:
    if "total_emission" not in result:
        return []
    totals = result["total_emission"].reshape(result.sizes["substance"], -1)
    spans = [t.span(row.min(), row.max()) for row in totals]
    amounts = "; ".join(f"{name} {span}" for name, span in zip(result["substance"], spans, strict=True))
    return [t("The {n} units together emit, in tonnes a year: {amounts}.", n=result.sizes["unit"], amounts=amounts)]


def _sensitivity(result: Result, tables: Tables, t: Translate) -> list[str]:
    if "Indices" not in tables:
        return [t("There are no indices: no output varies, or they were not stored.")]
    indices, lines = tables["Indices"], []
    top = indices[np.array([rows[0] for rows in parameters_by_rank(indices)])].columns
    for output in dict.fromkeys(top["output"]):
        own = top["output"] == output
        names, counts = np.unique(top["parameter"][own], return_counts=True)
        for name in names[np.argsort(-counts, kind="stable")][:4]:
            substances = _some(top["substance"][own & (top["parameter"] == name)], t)
            lines.append(t("{output} depends most on {key} for {names}.", output=output, key=name, names=substances))
    return lines[:12]


def _montecarlo(result: Result, tables: Tables, t: Translate) -> list[str]:
    lines = []
    if "Stand still" in tables:
        c = tables["Stand still"].columns
        chance = c["stand_still_probability"]
        texts = [
            (chance >= 0.95, "Stand still is nearly certain (95 % or more) for {names}."),
            ((chance > 0.05) & (chance < 0.95), "It is uncertain whether stand still holds for {names}."),
            (chance <= 0.05, "Stand still is nearly ruled out (5 % or less) for {names}."),
        ]
        lines += [t(text, names=_some(c["substance"][chosen], t)) for chosen, text in texts if chosen.any()]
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


_WRITERS: dict[str, Callable[[Result, Tables, Translate], list[str]]] = {
    "simulate": _simulate,
    "screen": _screen,
    "limit": _limit,
    "exposure": _exposure,
    "emission": _emission,
    "sobol": _sensitivity,
    "morris": _sensitivity,
    "montecarlo": _montecarlo,
}


def conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
    lines = _WRITERS[result.task](result, tables, t) if result.task in _WRITERS else []
    return lines or [t("The stored variables give no conclusion.")]
