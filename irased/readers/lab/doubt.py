"""The units that a file speaks of. A value without a unit gets the usual one only if the file names no other."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property

from irased.config.scenarios import CONTENT
from irased.readers.lab import names
from irased.readers.lab.reading import CERTIFICATE, UNUSED, Batch, Block, Line
from irased.readers.table.base import text_of
from irased.readers.table.numbers import is_number, unit_beside
from irased.readers.table.units import mentioned, parse_unit

_SOIL = (names.ORGANIC_MATTER, names.CLAY)


def _kind(key: str) -> str:
    """Quantities of one kind can share a unit: the contents, the soil's make-up, or the concentrations in water."""
    return "soil" if key in _SOIL else key.rpartition(".")[0]


class Mentions:
    def __init__(self, blocks: Sequence[Block], batches: Sequence[Batch]) -> None:
        self._blocks, self._batches = blocks, batches

    @cached_property
    def _found(self) -> dict[tuple[str, str], str]:
        """The first place of each unit, by the kind of quantity that it is said of: "" in a title or note."""
        found: dict[tuple[str, str], str] = {}
        for kind, unit, where in (*self._of_quantities(), *self._elsewhere()):
            found.setdefault((kind, unit), where)
        return found

    def other_than(self, key: str, usual: str) -> str:
        """A unit that this quantity might be in, with its place; else nothing."""
        own, kind = parse_unit(usual), _kind(key)
        if kind == CONTENT and ("default", "mg/kg") in self._found:
            return ""
        for (said_of, text), where in self._found.items():
            unit = parse_unit(text)
            if unit is None or own is None or unit == own:
                continue
            if kind == "soil":
                applies = said_of == "soil" or (said_of == "" and text == "g/kg")
            elif kind == CONTENT:
                applies = said_of == CONTENT or (
                    said_of in ("", "unknown") and unit.base == own.base and "%" not in text
                )
                applies = applies or (said_of == "" and unit.base == "mg/L" and not self._has_water)
            else:
                applies = said_of == kind or (said_of == "" and unit.base == own.base)
            if applies:
                return f"{text.rstrip(')]')} ({where})"
        return ""

    @cached_property
    def _beside(self) -> dict[tuple[str, str], Line]:
        found = {}
        for series in (series for batch in self._batches for series in batch.series):
            for cell in series.cells.words():
                if not cell[-1].isdigit() and (unit := unit_beside(cell)):
                    found[series.line.key, unit] = series.line
        return found

    def beside_values(self, key: str, usual: str) -> tuple[str, bool]:
        """Another unit in the cells of values, and whether that leaves this quantity's in doubt.

        It does if those values are of its group, or if the headers give units to others and not to this one.
        """
        found = ""
        for (other, unit), line in self._beside.items():
            if _kind(other) == _kind(key) and parse_unit(unit) != parse_unit(usual):
                found = f"{unit} (beside values of {line.label})"
                if getattr(names.substance(other), "group", other) == getattr(names.substance(key), "group", key):
                    return found, True
        return found, any(said_of == _kind(key) for said_of, _ in self._found)

    @cached_property
    def _has_water(self) -> bool:
        return any(".measured_water." in line.key for block in self._blocks for line in block.lines())

    def _of_quantities(self) -> Iterator[tuple[str, str, str]]:
        for block in self._blocks:
            for line in block.lines():
                unit = line.own_unit if line.unit_from == "mapping" else line.unit
                if unit and line.role in ("quantity", "section"):
                    yield _kind(line.key or f"{CONTENT}."), unit, self._place(block, line)
        for series in (series for batch in self._batches for series in batch.series):
            for unit in series.units.words() if series.units is not None else ():
                yield _kind(series.line.key), unit, f"for {series.line.label}"

    def _elsewhere(self) -> Iterator[tuple[str, str, str]]:
        for block in self._blocks:
            if block.layout == "unused":
                for i, row in enumerate(block.table.head):
                    if not any(map(is_number, row)):  # a table of norms has units of its own
                        yield from _in_text(" ".join(row), "", f"{block.source}, row {block.table.offset + i + 1}")
                continue
            for line in (line for line in block.lines() if line.role in UNUSED):
                where = self._place(block, line)
                if line.role in ("title", "note") and line.axis == "row":
                    yield from _in_text(" ".join(_row(block, line)), "", where)
                elif line.role in ("unknown", "ambiguous"):
                    yield from _in_text(line.label, "unknown", where)
                    if block.layout == CERTIFICATE and line.axis == "row":
                        sentences = [cell for cell in _row(block, line) if " " in cell and not parse_unit(cell)]
                        yield from _in_text(" ".join(sentences), "", where)
                if line.axis == "column" and block.layout != CERTIFICATE and block.data and line.role != "unused":
                    yield from _in_text(" ".join(block.data[line.index].words()), "unknown", where)

    def _place(self, block: Block, line: Line) -> str:
        return f"{block.source}, {block.place(line)}" if len(self._blocks) > 1 else block.place(line)


def _row(block: Block, line: Line) -> list[str]:
    if block.layout == CERTIFICATE:
        return [text_of(cell) for cell in block.table.rows()[line.index]]
    return block.table.head[line.index] if line.index < len(block.table.head) else [line.label]


def _in_text(text: str, said_of: str, where: str) -> Iterator[tuple[str, str, str]]:
    units = mentioned(text)
    if said_of == "" and units == ["mg/kg"] and re.search(r"tenzij|unless", text, re.IGNORECASE):
        yield "default", "mg/kg", where
    for unit in units:
        yield said_of, unit, where
