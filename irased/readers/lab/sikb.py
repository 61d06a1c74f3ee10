"""SIKB0101 XML. Its analyses become the rows of a long table."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

import numpy as np

from irased.errors import InputError
from irased.readers.lab.long import gather
from irased.readers.lab.samples import Samples
from irased.readers.table.base import Column
from irased.readers.table.text import to_utf8
from irased.substances import registry

MOST_DEPTH, MOST_ELEMENTS, MOST_MEGABYTES = 100, 5_000_000, 200
# Ids in the SIKB0101 code tables.
_SOLIDS = ("", "1", "5", "7")
_QUANTITIES = {"2725": "MASSFTE", "2720": "CONCTTE", "1118": "KGF", "": ""}
_PARAMETERS = {"1319": "OSTOF", "1207": "minrlole"}
_CONDITIONS = {"1": "dg", "2": "Dk0002", "3": "Dk0002dg", "4": "Sndg", "92": "C10C40", "93": "C10C40dg"}
_UNITS = {
    "1": "%", "2": "%", "3": "%", "7": "%", "123": "%", "13": "ug/kg", "131": "ug/kg", "30": "g/kg", "31": "g/kg",
    "58": "mg/kg", "59": "mg/kg", "77": "ng/kg", "78": "ng/kg", "225": "mg/g", "255": "ng/g", "324": "pg/kg",
    "330": "pg/g", "60": "mg/l", "14": "ug/l",
}  # fmt: skip


def is_xml(path: Path) -> bool:
    with path.open("rb") as file:
        start = file.read(400)
    for mark in (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
        start = start.removeprefix(mark)
    return (
        re.match(rb"\s*<(\?xml|!|[\w:.-]+\s+[\w:]+\s*=)", start.replace(b"\0", b"")) is not None
        or path.suffix.lower() == ".xml"
    )


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _attribute(element: Element | None, name: str) -> str:
    return next((x for key, x in element.items() if _local(key) == name), "") if element is not None else ""


def _code(element: Element | None, attribute: str = "href") -> str:
    """A URN's trailing id. Its case and table name vary between producers."""
    urn = _attribute(element, attribute) or (
        (element.text or "") if element is not None and attribute == "href" else ""
    )
    return urn.strip().rpartition(":")[2]


def _text(element: Element, path: str) -> str:
    return (element.findtext(path) or "").strip()


def _features(path: Path) -> Iterator[Element]:
    """Each Sample and Analysis. Entities are refused, so nothing is expanded or fetched."""
    import io

    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import iterparse

    if path.stat().st_size > MOST_MEGABYTES * 1e6:
        raise InputError(f"{path} is over the limit of {MOST_MEGABYTES} MB for XML.")
    # Files are often saved again in another encoding than they declare, so the bytes decide.
    data = re.sub(rb"^\s*<\?xml[^>]*>", b"", to_utf8(path.read_bytes(), str(path)), count=1)
    depth = 0
    try:
        for count, (event, element) in enumerate(iterparse(io.BytesIO(data), ("start", "end"))):
            depth += 1 if event == "start" else -1
            if depth > MOST_DEPTH or count > 2 * MOST_ELEMENTS:
                raise InputError(
                    f"{path} is over the limits of {MOST_DEPTH} levels of nesting and {MOST_ELEMENTS:,} elements."
                )
            if event == "end" and _local(element.tag) in ("Sample", "Analysis"):
                yield element
            elif event == "end" and _local(element.tag) == "featureMember":
                element.clear()
    except DefusedXmlException:
        raise InputError(f"{path} declares XML entities, which are not read. Export it without a DOCTYPE.") from None
    except ParseError as error:
        raise InputError(f"{path} is not well-formed XML: {error}.") from None


def _analysis(element: Element, substances: dict[str, str]) -> dict[str, str]:
    quantity, parameter = (
        _code(element.find(f".//{{*}}PhysicalProperty/{{*}}{tag}")) for tag in ("quantity", "parameter")
    )
    conditions = [_code(found) for found in element.iterfind(".//{*}PhysicalProperty/{*}condition")]
    condition = next((c for c in conditions if c != "1"), "")
    number = element.find(".//{*}numericValue")
    unit = _code(number, "uom")
    return {
        "code": substances.get(parameter, f"SIKB parameter {parameter}" if parameter else ""),
        "quantity": _QUANTITIES.get(quantity, f"SIKB quantity {quantity}"),
        "condition": _CONDITIONS.get(condition, condition and f"SIKB condition {condition}"),
        "unit": _UNITS.get(unit, f"SIKB unit {unit}" if unit.isdigit() else unit),
        "symbol": _text(element, ".//{*}limitSymbol").replace("&lt;", "<"),
        "value": _text(element, ".//{*}numericValue") or _text(element, ".//{*}alphanumericValue"),
    }


def read(path: Path) -> Samples:
    substances = {s.sikb_id: s.id for s in registry.substances().values() if s.sikb_id} | _PARAMETERS
    names, matrices, links, analyses = {}, {}, dict[str, str](), {}
    for element in _features(path):
        id_ = _attribute(element, "id")
        if _local(element.tag) == "Sample":
            names[id_] = _text(element, "{*}name") or _text(element, ".//{*}lokaalID") or id_
            matrices[id_] = _code(element.find("{*}materialClass"))
            links |= {_attribute(link, "href").lstrip("#"): id_ for link in element.iterfind("{*}relatedObservation")}
        else:
            if id_ in analyses or not id_:
                raise InputError(f"{path}: the gml:id {id_!r} of an Analysis is repeated or missing.")
            analyses[id_] = (
                _analysis(element, substances),
                _attribute(element.find("{*}featureOfInterest"), "href").lstrip("#"),
            )
    if not names:
        raise InputError(f"{path}: this XML has no Sample element of SIKB0101.")

    rows, loose = [], 0
    for id_, (row, subject) in analyses.items():
        sample = links.get(id_, subject)
        if sample in names:
            rows.append({**row, "sample": sample, "matrix": "" if matrices[sample] in _SOLIDS else "water"})
        else:
            loose += 1
    # A field sample with only a conductivity or a temperature is nothing to judge.
    analysed = {row["sample"] for row in rows if row["quantity"] in _QUANTITIES.values()}
    rows = [row for row in rows if row["sample"] in analysed]
    place = {id_: number for number, id_ in enumerate(names)}
    rows.sort(key=lambda row: place[row["sample"]])

    def where(row: int) -> str:
        return f"{path}, sample {names[rows[row]['sample']]}, {rows[row]['code'] or rows[row]['quantity']}"

    roles = ("sample", "matrix", "code", "quantity", "condition", "unit", "symbol", "value")
    samples, _ = gather(str(path), {role: Column.of([row[role] for row in rows], where) for role in roles}, ".!")
    samples.names = np.array([names[id_] for id_ in samples.names], object)
    samples.unrecognised += [f"{loose} analyses that belong to no sample"] * bool(loose)
    samples.unrecognised += [
        f"the sample {name!r} without lab analyses"
        for id_, name in names.items()
        if id_ not in analysed and matrices[id_] in _SOLIDS
    ]
    result = samples.finish()
    result.skipped += [name for id_, name in names.items() if id_ not in analysed and matrices[id_] not in _SOLIDS]
    return result
