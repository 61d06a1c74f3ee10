"""The conclusion and tables of task=screen."""

import itertools

import numpy as np

from irased.arrays import Array, fill, ratio
from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.summary import Summary, Tables
from irased.presentation.tables import Table, as_words, flat, with_norm_set
from irased.results.result import Result
from irased.risk.screen import Criterion
from irased.tasks.screen import basis, reasons
from irased.tasks.screen.inputs import lack_wordings

FILLS = {"spreadable": basis.GREEN, "not_spreadable": basis.RED, "incomplete": basis.GREY}
_PFAS_FILLS = {"complies": basis.GREEN, "exceeds": basis.RED}
_VERDICT_COLUMNS = (
    "lab_id",
    "verdict",
    "mspaf_metals",
    "mspaf_organics",
    "reason",
    "drivers_metals",
    "drivers_organics",
    "pfas_verdict",
    "pfas_reason",
    "unmeasured",
    "not_assessed",
    "organic_matter",
    "clay",
)
# Behind the released ones.
_LATER_COLUMNS = (
    "measured",
    "counted",
    "exceedances",
    "exceedances_allowed",
    "drivers_assumed",
    "rests_on_below_limit",
)
_STEPS = ("usable", "within_interventiewaarde", "eight_metals", "eleven_metals", "all_metals", "all_criteria")
_IN_CONCLUSION = (
    "screen.raised_limit",
    "screen.no_metals",
    "screen.no_organics",
    "screen.no_mu_over",
    "screen.lacks_members",
    "screen.outside",
)


def _by_limit(subject: str, kind: str, values: Array, limits: Array, failed: Array) -> list[Criterion]:
    """The jobs of a sweep can have different limits."""
    return [Criterion(subject, kind, values, x, failed & (limits == x)) for x in np.unique(limits[failed]).tolist()]


def _stored_criteria(result: Result) -> list[Criterion]:
    if not all(name in result for name in ("criterion_limit", "criterion_ratio", "criterion_failed")):
        return []
    found = []
    stored = (basis.per_scenario(result, "criterion_limit"), result["criterion_ratio"], result["criterion_failed"])
    for label, limits, ratios, failed in zip(result["criterion"], *stored, strict=True):
        subject, _, kind = label.partition(": ")
        found += _by_limit(subject, kind or "mspaf", ratios * limits, limits, failed == 1)
    return found


def _stored_pfas(result: Result) -> list[Criterion]:
    if not all(name in result for name in ("pfas_limit", "content", "standardised_content")):
        return []
    found = []
    stored = (basis.per_scenario(result, "pfas_limit"), fill(result["standardised_content"], result["content"]))
    for id_, limits, values in zip(result["substance"], *stored, strict=True):
        found += _by_limit(id_, "pfas", values, limits, values > limits)
    return found


def _verdicts(result: Result) -> Table:
    table = with_norm_set(flat(result, Message("screen.verdicts"), ["scenario"], _VERDICT_COLUMNS), result)
    table.columns |= flat(result, table.title, ["scenario"], _LATER_COLUMNS).columns
    table.words = {"verdict": "screen.verdict", "pfas_verdict": "screen.pfas_verdict"}
    table.fills = {"verdict": FILLS, "pfas_verdict": _PFAS_FILLS}
    rewordings = {
        "reason": lambda lang: reasons.failures(len(table), _stored_criteria(result), lang),
        "pfas_reason": lambda lang: reasons.failures(len(table), _stored_pfas(result), lang),
        "drivers_metals": None,
        "drivers_organics": None,
        "drivers_assumed": None,
    }
    known = [*itertools.chain(*lack_wordings()), Message("screen.nothing_measured")]
    for name, reword in rewordings.items():
        if name in table.columns:
            table.columns[name] = reasons.translatable(table.columns[name], reword, known)
    return as_words(table, "rests_on_below_limit")


def _tables(result: Result) -> list[Table]:
    tables = [_verdicts(result)]
    if "passes_step" in result:
        count = np.nansum(result["passes_step"], axis=1)
        names = reasons.translatable(result["step"], known=[Message(f"screen.step.{name}") for name in _STEPS])
        steps = {"step": names, "samples": count, "share": 100 * ratio(count, count[0])}
        tables.append(Table(Message("screen.steps"), steps, {"share": "%"}))
    return [*tables, basis.contents_table(result, Message("screen.contents"), ["paf"])]


def _assumed(result: Result, judged: Array, t: Translate) -> list[str]:
    if "unmeasured" not in result or not result["unmeasured"][judged].any():
        return []
    counts = result["unmeasured"][judged]
    how = result.config.get("screen", {}).get("unmeasured")
    identifier = f"screen.unmeasured_{how}" if how in ("limit", "skip") else "screen.unmeasured"
    return [t(identifier, n=int(counts.max()), count=basis.span(counts, t))]


def _conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
    if "verdict" not in result:
        return []
    verdict, names = result["verdict"], result["scenario"]
    judged, spreadable = verdict != "incomplete", verdict == "spreadable"
    counts = {"n": int(spreadable.sum()), "all": len(verdict)}
    grounds = basis.rests_on(result, judged, t)
    lines = [t("screen.count_on", grounds=grounds, **counts) if grounds else t("screen.count", **counts)]
    if (failed := verdict == "not_spreadable").any():
        lines.append(t("screen.not_spreadable", names=names[failed]))
    if not judged.all():
        lines.append(t("screen.incomplete", names=names[~judged]))
    if "pfas_verdict" in result and (exceeds := result["pfas_verdict"] == "exceeds").any():
        lines.append(t("screen.pfas_exceed", names=names[exceeds]))
    if "exceedances" in result and (tolerated := spreadable & (result["exceedances"] > 0)).any():
        lines.append(t("screen.tolerated", names=names[tolerated]))
    return [
        *lines,
        *_assumed(result, judged, t),
        *basis.left_out(result, t),
        *basis.repeated(result, _IN_CONCLUSION, t),
        basis.under_norm_set(result, t),
    ]


def _highlights(result: Result, tables: Tables) -> list[Table]:
    found = []
    if "Verdicts" in tables:
        names = ["scenario", "verdict", "measured", "mspaf_metals", "mspaf_organics", "pfas_verdict", "reason"]
        found.append(tables["Verdicts"].only(*names).at_most(30))
    if "Steps" in tables and result.sizes["scenario"] > 1:
        found.append(tables["Steps"])
    return found


SUMMARY = Summary(
    question="screen.question",
    tables=_tables,
    conclusion=_conclusion,
    highlights=_highlights,
    inputs=lambda result: ("samples", "mapping", "screen.", "sediment."),
    by_sample=True,
    norm_keys=("mspaf_metals", "mspaf_organics"),
)
