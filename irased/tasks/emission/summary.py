"""The conclusion and tables of task=emission."""

import numpy as np

from irased.arrays import Array
from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.summary import Summary, Tables
from irased.presentation.tables import Table, flat
from irased.results.result import Result

UNITS, TOTALS, REGIONS = (Message(f"emission.title.{name}") for name in ("units", "totals", "regions"))
_CAVEATS = ("retention", "redox", "run_off", "doc", "scatter")


def _units(result: Result) -> Table:
    """A row for each unit, as a map needs it, with two columns for each metal."""
    table = flat(result, UNITS, ["scenario", "unit"], ["unit_region", "area_ha"])
    for name in (name for name in ("emission", "redistributed_emission") if name in result):
        for metal, values in zip(result["substance"], result[name], strict=True):
            table.columns[f"{metal}_{name}"] = values.T.ravel()
            table.units[f"{metal}_{name}"] = result.variables[name].attrs["units"]
    return table


def _tables(result: Result) -> list[Table]:
    return [
        _units(result),
        flat(result, TOTALS, ["scenario", "substance"], ["total_emission", "known_emission"]),
        flat(
            result,
            REGIONS,
            ["scenario", "region", "substance"],
            ["region_area_ha", "region_emission", "region_total_emission"],
        ),
    ]


def _conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
    """Over several scenarios, each total is a range."""
    if "total_emission" not in result:
        return []

    def amounts(name: str, rows: Array) -> list[str]:
        values = result[name].reshape(result.sizes["substance"], -1)
        spans = [t.span(own.min(), own.max()) for own in values[rows]]
        return [f"{metal} {span}" for metal, span in zip(result["substance"][rows], spans, strict=True)]

    unknown = np.isnan(result["total_emission"].reshape(result.sizes["substance"], -1).sum(axis=1))
    lines = [t("emission.totals", n=result.sizes["unit"], amounts=amounts("total_emission", np.ones_like(unknown)))]
    if unknown.any() and "known_emission" in result:
        lines.append(t("emission.known", amounts=amounts("known_emission", unknown)))
    return [*lines, t("emission.up_to_the_bed")]


def _notes(result: Result) -> list[str]:
    return [Message(f"emission.caveat.{name}") for name in _CAVEATS] + _lead(result)


def _lead(result: Result) -> list[str]:
    return [Message("emission.caveat.lead")] if "Pb" in result["substance"] else []


def _highlights(result: Result, tables: Tables) -> list[Table]:
    return [table for title, table in tables.items() if title != UNITS]


SUMMARY = Summary(
    question="emission.question",
    tables=_tables,
    conclusion=_conclusion,
    highlights=_highlights,
    inputs=lambda result: ("profiles", "model.partition", "emission."),
    notes=_notes,
)
