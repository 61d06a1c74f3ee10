"""The conclusion and tables of task=simulate, with those of its subfolders."""

from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.summary import Summary, Tables
from irased.presentation.tables import Table
from irased.results.result import Result
from irased.tasks.simulate import parts
from irased.tasks.simulate.conclusion import lines, tables
from irased.tasks.simulate.conclusion.findings import Findings
from irased.tasks.simulate.soilmap import summary as soilmap

INPUTS = (
    "samples",
    "profiles",
    "timeline",
    "start_year",
    "spread_",
    "frequency",
    "layer_cm",
    "ditch.",
    "years",
    "precipitation_surplus",
    "fractions",
    "stand_still_tolerance",
    "soil.",
    "sediment.",
    "land_use.",
    "model.",
)


def _tables(result: Result) -> list[Table]:
    own = tables.whole(Findings(result)) if "substance" in result else []
    return own + parts.collected("summary", "tables", result)


def _conclusion(result: Result, whole: Tables, t: Translate) -> list[str]:
    found = Findings(result)
    said: list[str] = []
    if found.ids:
        said += parts.collected("summary", "headline", result, whole, t)
        said += lines.lines(found, t, is_brief=bool(soilmap.highlights(result, whole)))
    if "reason" in result and (incomplete := result["reason"] != "").any():
        said.append(t("simulate.no_verdict", names=result["scenario"][incomplete]))
    if "extra_emission" in result.variables:
        said.append(t("simulate.top_horizon_only"))
    if found.ids:
        said += parts.collected("summary", "conclusion", result, whole, t)
    return said or [t("simulate.counts", scenarios=found.shape[1], substances=found.shape[0])]


def _highlights(result: Result, whole: Tables) -> list[Table]:
    found = Findings(result)
    shown = [tables.contents(found), tables.exceedances(found)] if found.ids else []
    shown += parts.collected("summary", "highlights", result, whole)
    if (title := Message("simulate.table.scenarios")) in whole:
        shown.append(tables.scenarios(whole[title]))
    return shown


def _notes(result: Result) -> list[str]:
    own: list[str] = [Message("simulate.method"), Message("simulate.definitions")]
    if result.task == "simulate":
        return own + parts.collected("summary", "notes", result)
    return own[:1]


def _inputs(result: Result) -> tuple[str, ...]:
    more = [key for part in parts.modules("summary").values() for key in getattr(part, "INPUTS", ())]
    return (*INPUTS, *more, *parts.collected("summary", "inputs", result))


SUMMARY = Summary(
    question="simulate.question",
    tables=_tables,
    conclusion=_conclusion,
    highlights=_highlights,
    inputs=_inputs,
    notes=_notes,
    writes_tables=False,
)
