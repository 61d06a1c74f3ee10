"""What the summaries of task=screen and task=classify share: the sentences on what a verdict rests on."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from irased.arrays import Array
from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.tables import Table, as_words, flat
from irased.results.result import Result

# Pale enough for black text, and in an order of lightness that colour-blind readers see too.
GREEN, YELLOW, ORANGE, RED, PURPLE, GREY = "#C9E7CB", "#FFF2B3", "#FBC98B", "#EF9188", "#B98BC9", "#E3E3E3"


def span(counts: Array, t: Translate) -> str:
    return t.span(float(np.nanmin(counts)), float(np.nanmax(counts)))


def rests_on(result: Result, judged: Array, t: Translate) -> str:
    """A phrase, as "3 to 30 measured substances"; empty where that is not known."""
    if "measured" not in result or not judged.any():
        return ""
    counts = result["measured"][judged]
    identifier = "screen.from_lab" if result.config.get("samples") else "screen.from_config"
    return t(identifier, n=int(counts.max()), count=span(counts, t))


def left_out(result: Result, t: Translate) -> list[str]:
    lines = []
    if "not_assessed" in result:
        texts = dict.fromkeys(result["not_assessed"].tolist())
        if ids := list(dict.fromkeys(id_ for text in texts if text for id_ in text.split(", "))):
            lines.append(t("screen.not_assessed", n=len(ids), names=ids))
    if names := str(result.attrs.get("unrecognised", "")).splitlines():
        lines.append(t("screen.not_recognised", n=len(names), names=names))
    return lines


def repeated(result: Result, identifiers: Sequence[str], t: Translate) -> list[str]:
    """The warnings that change how a verdict must be read."""
    return [t(text) for text in result.warnings if isinstance(text, Message) and text.identifier in identifiers]


def under_norm_set(result: Result, t: Translate) -> str:
    return t("screen.under", norms=t.message(result.attrs.get("norm_set", "")))


def contents_table(result: Result, title: Message, names: Sequence[str]) -> Table:
    """A row for each substance that a sample has."""
    names = ["substance_name", "content", "below_limit", "standardised_content", *names]
    labels = dict(result.variables)
    if "substance_name" in result:
        named = np.array([Message("screen.name", substance=id_) for id_ in result["substance"]], object)
        labels["substance_name"] = replace(labels["substance_name"], values=named)
    table = flat(replace(result, variables=labels, messages={}), title, ["scenario", "substance"], names, "content")
    return as_words(table, "below_limit")


def per_scenario(result: Result, name: str) -> Array:
    """A variable with a last axis for the scenarios. It has one of its own only in a merged sweep."""
    values = result[name]
    if "scenario" in result.variables[name].dims:
        return values
    return np.broadcast_to(values[..., None], (*values.shape, result.sizes["scenario"]))
