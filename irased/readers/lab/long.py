"""A row per measurement, as in IM Metingen."""

import numpy as np

from irased.arrays import Array
from irased.errors import InputError
from irased.readers.lab import names
from irased.readers.lab.samples import Samples
from irased.readers.table.base import Column, Table
from irased.readers.table.numbers import read_columns
from irased.readers.table.plain import refuse_headless
from irased.readers.table.units import split_header

_ROLES = {
    "sample": names.SAMPLE_WORDS,
    "value": names.words(
        "numeriekewaarde;value;waarde;meetwaarde;resultaat;result;gehalte;content;concentratie;concentration;measured"
    ),
    "code": names.words("parameter.code;parametercode;aquocode;aquo"),
    "name": names.words(
        "parameter;parameter.omschrijving;parameternaam;substance;stof;stofnaam;component;analyte;analyse;compound;variable"
    ),
    "cas": names.words("parameter.CASnummer;CAS;CAS-nummer;CAS number;CAS nr"),
    "quantity": names.words("grootheid.code;grootheid"),
    "condition": names.words("hoedanigheid.code;hoedanigheid"),
    "unit": names.words("eenheid.code;eenheid;unit;units"),
    "symbol": names.words("limietsymbool;limit symbol;limiet;symbool;symbol;teken;sign;qualifier;operator"),
    "matrix": names.MATRIX_WORDS,
}
_DRY = ("", "dg", "nvt", "ds")
_OIL = "sediment.content.minrlole"


def _roles(row: list[str]) -> dict[str, int]:
    folded = [names.fold(split_header(cell)[0]) for cell in row[:500]]
    found = {role: next((folded.index(w) for w in words if w in folded), None) for role, words in _ROLES.items()}
    return {role: j for role, j in found.items() if j is not None}


def _header_row(table: Table) -> int | None:
    for i, row in enumerate(table.head[:60]):
        roles = _roles(row)
        if {"sample", "value"} <= roles.keys() and roles.keys() & {"code", "name", "cas"}:
            return i
        if {"value", "code", "quantity"} <= roles.keys():
            raise InputError(f"{table.name}, row {i + 1}: no column names the samples. Add Meetobject.lokaalID.")
    return None


def fit(table: Table) -> float:
    """Its headers leave no doubt."""
    return 0 if _header_row(table) is None else np.inf


def read(table: Table, decimal: str | None) -> Samples:
    row = _header_row(table)
    assert row is not None
    labels, roles = table.head[row], _roles(table.head[row])
    # Clay and organic matter may stand in columns of their own, repeated on each row of a sample.
    extra = {
        j: names.header(label) for j, label in enumerate(labels) if j not in roles.values() and names.header(label)[0]
    }
    columns, mark = read_columns(table, row + 1, labels, [roles["value"], *extra], decimal)
    refuse_headless(columns, labels, range(len(labels)))
    by_role = {role: columns[j] for role, j in roles.items()}
    folded = [names.fold(label) for label in labels]
    candidates = [columns[folded.index(word)] for word in names.SAMPLE_WORDS if word in folded]
    by_role["sample"] = next((column for column in candidates if column.filled().any()), by_role["sample"])
    samples, owner = gather(table.name, by_role, mark, split_header(labels[roles["value"]])[1])
    for j, (key, unit) in extra.items():
        _, codes = columns[j].distinct()
        rows = np.flatnonzero((owner >= 0) & columns[j].filled())
        rows = rows[np.unique(np.stack([owner[rows], codes[rows]]), axis=1, return_index=True)[1]]
        samples.add(str(key), labels[j], owner[rows], columns[j][rows], mark, unit)
    return samples.finish()


def _meaning(code: str, name: str, cas: str, quantity: str, condition: str) -> tuple[str | None, str]:
    """The key and unit for one kind of row. Aquo's condition says which fraction or form was measured."""
    quantity, condition = names.fold(quantity), names.fold(condition)
    if quantity in ("kgf", "korrelgroottefractie") or names.fold(code or name) == "kgf":
        return names.CLAY if condition in ("dk0002", "dk0002dg") else None, ""
    if quantity not in ("", "massfte", "massafractie", "conctte", "concentratie") or names.fold(code) == "os":
        return None, ""  # in Aquo, OS is suspended solids
    (by_code, _), (by_name, unit), by_cas = names.header(code), names.header(name), names.by_cas(cas)
    if by_code and by_name and by_code != by_name:
        raise ValueError(f"the code {code!r} and the name {name!r} are different substances")
    key = by_code or by_name or by_cas
    allowed = (
        (*_DRY, "c10c40", "c10c40dg") if key == _OIL else (*_DRY, "dk0002", "dk0002dg") if key == names.CLAY else _DRY
    )
    return key if condition in allowed else None, unit


def gather(source: str, columns: dict[str, Column], decimal: str | None, unit: str = "") -> tuple[Samples, Array]:
    """The samples in columns named as in _ROLES, and each row's sample (-1 for none)."""
    described = [role for role in ("code", "name", "cas", "quantity", "condition") if role in columns]
    distinct = {role: columns[role].distinct() for role in (*described, "sample")}
    rows = np.flatnonzero(np.any([columns[role].filled() for role in (*described, "value")], axis=0))
    texts, codes = distinct["sample"]
    if (nameless := ~columns["sample"].filled()[rows]).any():
        raise InputError(f"{columns['sample'].where(int(rows[np.argmax(nameless)]))}: this row has no sample name.")
    first = np.sort(rows[np.unique(codes[rows], return_index=True)[1]])
    place = np.full(len(texts), -1)
    place[codes[first]] = np.arange(len(first))
    owner = place[codes]
    samples = Samples(
        source, np.array(texts, object)[codes[first]], lambda sample: columns["sample"].where(int(first[sample]))
    )

    if "matrix" in columns:
        matrices, matrix = columns["matrix"].distinct()
        wet = np.isin([names.fold(text) for text in matrices], names.WATERS)[matrix[rows]]
        samples.water[:] = True
        samples.water[owner[rows[~wet]]] = False
        samples.unrecognised += [
            f"the water results of {samples.names[s]}" for s in np.unique(owner[rows[wet]]) if not samples.water[s]
        ]
        rows = rows[~wet]

    kind = np.zeros(len(rows), int)
    for role in described:
        kind = np.unique(kind * len(distinct[role][0]) + distinct[role][1][rows], return_inverse=True)[1]
    order = np.argsort(kind, kind="stable")
    groups = np.split(rows[order], np.flatnonzero(np.diff(kind[order])) + 1) if len(rows) else []
    for group in sorted(groups, key=lambda group: group[0]):
        words = dict.fromkeys(("code", "name", "cas", "quantity", "condition"), "")
        words |= {role: distinct[role][0][distinct[role][1][group[0]]] for role in described}
        label = words["name"] or words["code"] or words["cas"] or words["quantity"] or "a row without a parameter"
        try:
            key, named_unit = _meaning(**words)
        except ValueError as error:
            raise InputError(f"{columns['code'].where(int(group[0]))}: {error}.") from None
        if key is None:
            names.refuse_misspelt_key(label, columns[described[0]].where(int(group[0])))
            samples.unrecognised.append(
                label + (f" ({words['condition']})" if names.fold(words["condition"]) not in _DRY else "")
            )
            continue
        units, symbols = (columns[role][group] if role in columns else None for role in ("unit", "symbol"))
        default = named_unit or (unit if key.startswith("sediment.content") else "")
        samples.add(key, label, owner[group], columns["value"][group], decimal, default, units, symbols)
    return samples, owner
