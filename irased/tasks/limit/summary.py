"""The conclusion and tables of task=limit."""

import numpy as np

from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.summary import Summary, Tables, some
from irased.presentation.tables import Table, flat, floor_digits, with_norm_set
from irased.results.result import Result
from irased.tasks.simulate import summary as simulate


def _tables(result: Result) -> list[Table]:
    names = ["lab_id", "max_layer_cm", "limit_status", "limiting", "applied_frequency"]
    table = flat(result, "Layers", ["scenario"], names)
    if len(table) and "criterion_layer_cm" in result and result.sizes["criterion"] > 1:
        for kind, layers in zip(result["criterion"], result["criterion_layer_cm"], strict=True):
            table.columns[f"{kind}_layer_cm"], table.units[f"{kind}_layer_cm"] = layers, "cm"
    return [with_norm_set(table, result)]


def _conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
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
    lines += [t(text, names=some(names[status == kind], t)) for kind, text in texts.items() if kind in status]
    return [*lines, t("Whether the sediment may be spread at all is for the spreading test (task=screen) to say.")]


def _highlights(result: Result, tables: Tables) -> list[Table]:
    if "Layers" not in tables:
        return []
    names = ["scenario", "max_layer_cm", "norm_layer_cm", "mspaf_layer_cm", "stand_still_layer_cm", "limiting"]
    table = tables["Layers"].only(*names).at_most(30)
    for name in (name for name in table.columns if name.endswith("layer_cm")):
        table.columns[name] = np.array([floor_digits(x) for x in table.columns[name]])
    table.footer = Message("presentation.norm_set_is", name=result.attrs["norm_set"])
    return [table]


SUMMARY = Summary(
    question="limit.question",
    tables=_tables,
    conclusion=_conclusion,
    highlights=_highlights,
    inputs=lambda result: (*simulate.SUMMARY.inputs(result), "limit."),
    notes=simulate.SUMMARY.notes,
    by_sample=True,
)
