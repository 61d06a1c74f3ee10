"""The conclusion and tables of task=emission."""

from irased.presentation.language import Translate
from irased.presentation.summary import Summary, Tables
from irased.presentation.tables import Table, flat
from irased.results.result import Result


def _units(result: Result) -> Table:
    """A row for each unit, as a map needs it, with two columns for each metal."""
    table = flat(result, "Units", ["scenario", "unit"], ["unit_region", "area_ha"])
    for name in (name for name in ("emission", "redistributed_emission") if name in result):
        for metal, values in zip(result["substance"], result[name], strict=True):
            table.columns[f"{metal}_{name}"] = values.T.ravel()
            table.units[f"{metal}_{name}"] = result.variables[name].attrs["units"]
    return table


def _tables(result: Result) -> list[Table]:
    return [
        _units(result),
        flat(result, "Totals", ["scenario", "substance"], ["total_emission", "known_emission"]),
        flat(
            result,
            "Regions",
            ["scenario", "region", "substance"],
            ["region_area_ha", "region_emission", "region_total_emission"],
        ),
    ]


def _conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
    if "total_emission" not in result:
        return []
    totals = result["total_emission"].reshape(result.sizes["substance"], -1)
    spans = [t.span(row.min(), row.max()) for row in totals]
    amounts = "; ".join(f"{name} {span}" for name, span in zip(result["substance"], spans, strict=True))
    return [t("The {n} units together emit, in tonnes a year: {amounts}.", n=result.sizes["unit"], amounts=amounts)]


def _highlights(result: Result, tables: Tables) -> list[Table]:
    return [table for title, table in tables.items() if title != "Units"]


SUMMARY = Summary(
    question="emission.question",
    tables=_tables,
    conclusion=_conclusion,
    highlights=_highlights,
    inputs=lambda result: ("profiles", "model.partition", "emission."),
)
