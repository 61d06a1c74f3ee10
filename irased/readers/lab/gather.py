"""Take a planned block: its samples with their dates, places and matrices, and its values."""

import dataclasses
import re
from dataclasses import dataclass, field

import numpy as np

from irased.arrays import Array
from irased.config import schema
from irased.config.scenarios import CONTENT
from irased.readers.lab import names, places, words
from irased.readers.lab.doubt import Mentions
from irased.readers.lab.mapping import SAMPLE_CONSTANTS
from irased.readers.lab.reading import CERTIFICATE, Batch, Block, Leftover, Line, Reading, Series, Taken
from irased.readers.lab.values import Taker
from irased.readers.table.base import Column, Table
from irased.readers.table.numbers import is_blank

_SIEVED = re.compile(r"SED\d+")  # ICES names a fraction by its sieve, in µm


@dataclass
class Entries:
    """A block's samples, before those with one name are joined or told apart."""

    block: Block
    names: Array
    apart: dict[str, Array] = field(default_factory=dict)  # what tells samples of one name apart: the date comes first
    labels: dict[str, Array] = field(default_factory=dict)  # lab_id, sample_date and the coordinates
    taken: list[Taken] = field(default_factory=list)
    skipped: Array = field(default_factory=lambda: np.zeros(0, object))  # the matrix, if it is no soil or sediment


class _Constants(Table):
    def address(self, row: int, column: int) -> str:
        return "constants"

    def where(self, row: int, column: int, label: str = "") -> str:
        return f"{self.name}: constants: {label}"


def gather(reading: Reading, block: Block, batch: Batch, mentions: Mentions, with_ph: bool) -> Entries:
    size = len(batch.names)
    entries = Entries(block, batch.names)
    about = batch.about + [
        (Line("column", 0, role, role), Column([text], np.zeros(size, int), lambda _: block.stated.where))
        for role, text in block.stated.constants.items()
        if role in SAMPLE_CONSTANTS
    ]
    if batch.numbered:
        entries.apart[""] = np.full(size, block.source, object)
        if "sample" in block.stated.constants:
            entries.names = np.full(size, block.stated.constants["sample"], object)
    _read_dates(reading, entries, [pair for pair in about if pair[0].role == "date"])
    _read_places(reading, entries, about)
    entries.skipped = _read_matrices(reading, entries, about)
    for line, column in about:
        if line.role == "detail":
            entries.apart[line.label] = _filled(column)
        elif line.role == "lab_id":
            entries.labels.setdefault("lab_id", _filled(column))

    taker, is_solid = Taker(reading, block, mentions), entries.skipped == ""
    first_ph = next((series.line for series in batch.series if series.line.role == "ph"), None)
    for series in batch.series:
        if series.line.role == "ph" and not (with_ph and series.line is first_ph):
            taker.leave(series, series.cells.filled(), "second_ph" if with_ph else "ph")
            continue
        if not is_solid[series.owners].all():
            series = series[np.flatnonzero(is_solid[series.owners])]
        with reading.attempt():
            taker.take(series, series.line.key or "exposure.ph")
    entries.skipped[taker.settle_foreign(size, batch.wet) & is_solid] = "water"
    entries.taken = taker.taken + _constants(reading, block, size)

    if block.parameters and (entries.skipped != "").any():
        _set_aside_parameters(block, batch.spans[(entries.skipped != "")[batch.homes]])
    for matrix in dict.fromkeys(entries.skipped[entries.skipped != ""].tolist()):
        spans = batch.spans[(entries.skipped == matrix)[batch.homes]]
        cells = (None, spans) if block.layout == CERTIFICATE else (spans, None)
        reading.leftovers.append(Leftover(block, "matrix", matrix, *cells))
    return entries


def _set_aside_parameters(block: Block, skipped_rows: Array) -> None:
    """An unknown parameter is no news if only skipped samples have it."""
    is_skipped = np.zeros(block.start + len(block.data[0]), bool)
    is_skipped[skipped_rows] = True
    for line in block.parameters:
        if line.role in ("unknown", "wet") and is_skipped[line.rows].all():
            line.role = "skipped"


def _filled(column: Column) -> Array:
    return np.where(column.where_text(is_blank), "", column.texts())


def _constants(reading: Reading, block: Block, size: int) -> list[Taken]:
    """They fill in for the samples that have no value of their own."""
    table = _Constants(block.stated.where, [])
    own = dataclasses.replace(block, table=table, source="mapping", mark=".")
    taker, zeros = Taker(reading, own, Mentions([], [])), np.zeros(size, int)
    for key, text in block.stated.constants.items():
        if key not in SAMPLE_CONSTANTS:
            label = names.short(key)
            cells = Column([re.sub(r"^(<?\s*\d+),(\d{1,2})\b", r"\1.\2", text)], zeros, table.locator(0, 0, label))
            line = Line("column", 0, label, "quantity", key, unit=_own_unit(key), unit_from="constant")
            with reading.attempt():
                taker.take(Series(line, np.arange(size), cells, zeros, zeros), key)
    taker.settle_foreign(size, None)
    return [dataclasses.replace(taken, fills=True) for taken in taker.taken]


def _own_unit(key: str) -> str:
    return "" if key in schema.GROUPS else schema.find(key)[1].unit


def _read_dates(reading: Reading, entries: Entries, columns: list[tuple[Line, Column]]) -> None:
    """The date of sampling counts before any other date, and that before a year."""
    columns.sort(key=lambda pair: words.folded("date").get(words.fold(pair[0].label), -1 if pair[0].stated else 99))
    found, told_by = (np.full(len(entries.names), "", object) for _ in range(2))
    for line, column in columns:
        if (found != "").all():
            line.role = "routine"
            continue
        dates, unread, either = places.dates(column)
        found = np.where(found == "", dates, found)
        if not told_by.any():  # a year that fills in for a missing date parts no sample
            told_by = np.where(dates != "", dates, _filled(column))
        reading.remark("no_date", *unread)
        reading.remark("day_first", *either)
    if columns:
        entries.labels["sample_date"] = found
        # An identifier stands for one sample, whatever the dates of its results.
        if not any(words.is_a("identifier", line.label) for line in entries.block.having("sample")):
            entries.apart["date"] = told_by


def _read_places(reading: Reading, entries: Entries, about: list[tuple[Line, Column]]) -> None:
    columns: dict[str, tuple[Line, Column]] = {}
    for line, column in about:
        if line.role in places.RANGES and columns.setdefault(line.role, (line, column))[0] is not line:
            line.role = "unknown"
    for pair in places.PAIRS:
        if not all(name in columns for name in pair):
            for name in set(pair) & columns.keys():
                columns[name][0].role = "unknown"
            continue
        (first, has_first), (second, has_second) = (places.coordinates(columns[name][1], name) for name in pair)
        wrong = np.isnan(first) | np.isnan(second) | ((first == 0) & (second == 0))
        reading.remark(f"no_{pair[0]}", *entries.names[wrong & (has_first | has_second)].tolist())
        if not wrong.all():
            entries.labels |= {pair[0]: np.where(wrong, np.nan, first), pair[1]: np.where(wrong, np.nan, second)}


def _matrix_of_sheet(block: Block) -> str:
    """A sheet named `Grondwater` or `Uitloging` has no contents of soil, unless its headers say what they are."""
    sheet = block.table.sheet
    is_water = words.sure_matrix(sheet) == "other" and words.fold(sheet).endswith("water")
    if not is_water and not words.is_a("leaching", sheet):
        return ""
    quantities = [line for line in block.lines() if line.role == "quantity"]
    return sheet if all(line.key.startswith(CONTENT) for line in quantities) else ""


def _read_matrices(reading: Reading, entries: Entries, about: list[tuple[Line, Column]]) -> Array:
    says_so = any(line.role in ("matrix", "sample_type") for line, _ in about)
    skipped = np.full(len(entries.names), "" if says_so else _matrix_of_sheet(entries.block), object)
    for line, column in about:
        if line.role not in ("matrix", "sample_type"):
            continue
        texts, codes = column.distinct()
        texts = ["" if is_blank(text) else entries.block.stated.values.get(text, text) for text in texts]
        if words.fold(line.label) == "type":
            texts = ["" if words.is_a("also_land_use", text) else text for text in texts]
        kinds = [words.matrix(text, line.role == "matrix") for text in texts]
        other = np.array([name if kind == "other" else "" for kind, name in kinds], object)[codes]
        skipped = np.where(skipped == "", other, skipped)
        if any(map(_SIEVED.fullmatch, texts)):
            entries.apart[line.label] = np.array(texts, object)[codes]
        for kind, name in kinds:
            if kind == "open" and line.role == "matrix":
                reading.remark("sieved" if _SIEVED.fullmatch(name) else "open_matrix", name)
    return skipped
