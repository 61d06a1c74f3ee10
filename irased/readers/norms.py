"""The norm set that a config describes."""

import functools
from pathlib import Path

import numpy as np

from irased.config.compose import CONF
from irased.config.settings import Settings
from irased.errors import InputError
from irased.readers import files
from irased.risk.norms import COLUMNS, NormSet
from irased.substances import registry

_OURS = CONF / "norms" / "rbk2015.csv"
_OUR_NAME = "Regeling bodemkwaliteit 2015 (rules up to 2023)"


def table_path(settings: Settings) -> Path:
    name = settings["norms.table"]
    beside = [folder / "norms" / name for folder in settings.composer.search_path()]
    return next((path for path in beside if path.is_file()), None) or files.locate("norms.table", name)


def norm_set(settings: Settings) -> NormSet:
    path = table_path(settings)
    table = _shipped() if path == _OURS else _users(path, settings)
    changes = {column: settings.under(f"norms.{column}") for column in COLUMNS}
    values = {c: {i: x for i, x in {**table.get(c, {}), **changes[c]}.items() if x is not None} for c in COLUMNS}
    name = settings["norms.name"]
    # A verdict must not carry a norm set's name when it was reached with other numbers.
    typed = any(
        o.lstrip("+").startswith("norms.") and not o.lstrip("+").startswith(_HARMLESS) for o in settings.overrides
    )
    if typed or (name == _OUR_NAME and (path != _OURS or any(changes.values()))):
        name += ", modified"
    return NormSet(
        name, values, settings["norms.mspaf_metals"], settings["norms.mspaf_organics"],
        sorted(settings["norms.exceedance_counts"]), settings["norms.exceedance_factor"],
        {kind: limit / 1000 for kind, limit in settings.under("norms.pfas_ug_kg").items()},
    )  # fmt: skip


_HARMLESS = ("norms.soil_class", "norms.name", "norms.table")


@functools.cache
def _shipped() -> dict[str, dict[str, float]]:
    """Read without the tolerant reader, whose imports a plain run can do without."""
    rows = list(registry.rows(_OURS))
    return {c: {row["id"]: float(cell) for row in rows if (cell := row[f"{c} [mg/kg]"])} for c in COLUMNS}


def _users(path: Path, settings: Settings) -> dict[str, dict[str, float]]:
    from irased.readers.table.base import Limits
    from irased.readers.table.numbers import MARKS
    from irased.readers.table.plain import read_plain

    def recognise(header: str) -> str | None:
        name = header.lower().replace(" ", "_")
        return name if name in ("id", "source", "name", "remarks", *COLUMNS) else None

    table = read_plain(
        path, Limits(10, 10_000, 10**6), recognise, dict.fromkeys(COLUMNS, "mg/kg"), MARKS[settings["decimal"]]
    )
    if "id" not in table.columns or table.unused:
        wrong = f"has the unknown column {table.unused[0]!r}" if table.unused else "has no column id"
        raise InputError(
            f"{path} {wrong}. A norm table has id, and any of name, source, remarks, {', '.join(COLUMNS)}."
        )
    column = table.columns["id"]
    ids = [registry.identify(word, column.where(row)) for row, word in enumerate(column.texts())]
    for row, id_ in enumerate(ids):
        if id_ in ids[:row]:
            raise InputError(f"{column.where(row)}: {id_} is listed twice.")
    for name, values in table.numbers.items():
        if (wrong_rows := (values <= 0) | table.below[name]).any():
            raise InputError(
                f"{table.columns[name].where(int(np.argmax(wrong_rows)))}: a norm must be a number above 0."
            )
    return {
        c: {i: float(x) for i, x in zip(ids, xs, strict=True) if not np.isnan(x)} for c, xs in table.numbers.items()
    }
