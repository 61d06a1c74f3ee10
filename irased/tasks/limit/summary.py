"""The conclusion and tables of task=limit. A result of the first release has only the strict limit."""

from collections import Counter

import numpy as np

from irased.arrays import Array
from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.summary import Summary, Tables
from irased.presentation.tables import Table, as_words, flat, floor_digits, with_norm_set
from irased.results.result import Result
from irased.risk.limit import THICKEST_CM
from irased.tasks.simulate import summary as simulate

LAYERS = Message("limit.title")
_MOST_ROWS = 30
_STRICT = ["max_layer_cm", "limit_status", "limiting", "applied_frequency"]
_BY_KIND = {"criterion_layer_cm": "{}_layer_cm", "criterion_no_harm_layer_cm": "{}_no_harm_layer_cm"}


def _tables(result: Result) -> list[Table]:
    table = flat(
        result,
        LAYERS,
        ["scenario"],
        ["lab_id", "no_harm_layer_cm", "no_harm_limiting", *_STRICT, "tested_substances", "limit_assumed"],
    )
    table.words["limit_status"] = "limit.status"
    for name, pattern in _BY_KIND.items():
        if len(table) and name in result and result.sizes["criterion"] > 1:
            for kind, layers in zip(result["criterion"], result[name], strict=True):
                table.columns[pattern.format(kind)], table.units[pattern.format(kind)] = layers, "cm"
    table = with_norm_set(as_words(table, "limit_assumed"), result)
    if len(table) and "not_tested" in result:
        table.columns["not_tested"] = result["not_tested"]
    return [table]


def _commonest(words: Array) -> list[str]:
    return [text for text, _ in Counter(words.tolist()).most_common()]


def _layers(result: Result, name: str, t: Translate) -> list[str]:
    """What one of the two limits is. `name` is no_harm or max."""
    layer, names, lines = result[f"{name}_layer_cm"], result["scenario"], []
    limited, nothing = (layer > 0) & (layer < np.inf), layer == 0
    if name == "max" and "limit_status" in result:
        nothing &= result["limit_status"] != "soil_fails"
    assumed = np.zeros(len(layer), bool)
    if name == "no_harm" and "limit_assumed" in result:
        assumed = result["limit_assumed"] == 1
    limited, nothing = limited & ~assumed, nothing & ~assumed

    def span(among: Array) -> str:
        return t.span(floor_digits(layer[among].min()), floor_digits(layer[among].max()))

    if limited.sum() == 1:
        lines.append(t(f"limit.{name}.one", name=names[limited][0], cm=span(limited)))
    elif limited.any():
        lines.append(t(f"limit.{name}.many", n=limited.sum(), all=len(layer), cm=span(limited)))
    if nothing.any():
        lines.append(t(f"limit.{name}.nothing", names=names[nothing]))
    if name == "no_harm" and "no_harm_limiting" in result and (limited | nothing).any():
        lines.append(t("limit.set_by", criteria=_commonest(result["no_harm_limiting"][limited | nothing])))
    if assumed.any():
        lines.append(t("limit.assumed", names=names[assumed], cm=span(assumed)))
    if np.isinf(layer).any():
        lines.append(t(f"limit.{name}.any", names=names[np.isinf(layer)], cm=THICKEST_CM))
    if np.isnan(layer).any():
        lines.append(t("limit.no_answer", names=names[np.isnan(layer)]))
    return lines


def _not_tested(result: Result, judged: Array, t: Translate) -> list[str]:
    if "not_tested" not in result or not (some := judged & (result["not_tested"] != "")).any():
        return []
    ids = dict.fromkeys(id_ for text in dict.fromkeys(result["not_tested"][some].tolist()) for id_ in text.split(", "))
    return [t("limit.not_tested", n=len(ids), ids=list(ids))]


def _conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
    name = next((name for name in ("no_harm", "max") if f"{name}_layer_cm" in result), None)
    if name is None:
        return []
    lines = _layers(result, name, t) + _not_tested(result, ~np.isnan(result[f"{name}_layer_cm"]), t)
    if "limit_status" in result and (fails := result["limit_status"] == "soil_fails").any():
        lines.append(t("limit.fails_without", names=result["scenario"][fails]))
    if "tested_substances" in result and (counts := result["tested_substances"]).any():
        kinds = [t.word("limit.kind", kind) for kind in result["criterion"]]
        count = t.span(counts[counts > 0].min(), counts.max())
        lines.append(t("limit.tested", kinds=kinds, count=count, n=int(counts.max())))
    return [*lines, t("limit.not_the_spreading_test")]


def _highlights(result: Result, tables: Tables) -> list[Table]:
    if LAYERS not in tables:
        return []
    if "no_harm_layer_cm" in result:
        kinds = [f"{kind}_no_harm_layer_cm" for kind in result["criterion"]]
        names = ["no_harm_layer_cm", *kinds, "max_layer_cm", "no_harm_limiting"]
    else:
        names = ["max_layer_cm", *(f"{kind}_layer_cm" for kind in result["criterion"]), "limiting"]
    table = tables[LAYERS].only("scenario", *names).at_most(_MOST_ROWS)
    if len(table) > _MOST_ROWS and names[0] in table.columns:  # then the thinnest must not fall off the list
        table = table[np.argsort(table.columns[names[0]], kind="stable")]
    for name in (name for name in table.columns if name.endswith("layer_cm")):
        table.columns[name] = np.array([floor_digits(x) for x in table.columns[name]])
    if "norm_set" in result.attrs:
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
