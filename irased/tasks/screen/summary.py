"""The conclusion and tables of task=screen."""

import numpy as np

from irased.arrays import ratio
from irased.presentation.language import Translate
from irased.presentation.summary import Summary, Tables, some
from irased.presentation.tables import Table, as_words, flat, with_norm_set
from irased.results.result import Result


def _tables(result: Result) -> list[Table]:
    names = [
        "lab_id", "verdict", "mspaf_metals", "mspaf_organics", "reason", "drivers_metals", "drivers_organics",
        "pfas_verdict", "pfas_reason", "unmeasured", "not_assessed", "organic_matter", "clay",
    ]  # fmt: skip
    tables = [with_norm_set(flat(result, "Verdicts", ["scenario"], names), result)]
    if "passes_step" in result:
        count = np.nansum(result["passes_step"], axis=1)
        steps = {"step": result["step"], "samples": count, "share": 100 * ratio(count, count[0])}
        tables.append(Table("Steps", steps, {"share": "%"}))
    names = ["substance_name", "content", "below_limit", "standardised_content", "paf"]
    return [*tables, as_words(flat(result, "Contents", ["scenario", "substance"], names, "content"), "below_limit")]


def _conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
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
    lines += [t(text, names=some(names[chosen], t)) for chosen, text in texts if np.any(chosen)]
    return [
        *lines,
        t(
            "This is the test under '{norms}', and not a legal verdict for today.",
            norms=t.message(result.attrs["norm_set"]),
        ),
    ]


def _highlights(result: Result, tables: Tables) -> list[Table]:
    names = ["scenario", "verdict", "mspaf_metals", "mspaf_organics", "pfas_verdict", "reason"]
    found = [tables["Verdicts"].only(*names).at_most(30)] if "Verdicts" in tables else []
    return found + ([tables["Steps"]] if "Steps" in tables and result.sizes["scenario"] > 1 else [])


SUMMARY = Summary(
    question="screen.question",
    tables=_tables,
    conclusion=_conclusion,
    highlights=_highlights,
    inputs=lambda result: ("samples", "screen.", "sediment."),
    by_sample=True,
)
