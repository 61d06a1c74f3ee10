"""The units that a file speaks of, and what they mean for a value that has none.

A unit in one quantity's own name or cells speaks of that quantity, and casts doubt only on its close family. One in
a title, heading or note may reach further.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from irased.config.scenarios import CONTENT
from irased.readers.lab import names, words
from irased.readers.lab.downward import holds_numbers
from irased.readers.lab.reading import CERTIFICATE, UNUSED, Batch, Block, Line
from irased.readers.table.base import text_of
from irased.readers.table.numbers import is_number, unit_beside
from irased.readers.table.units import is_per_kg, mentioned, parse_unit

_SOIL = (names.ORGANIC_MATTER, names.CLAY)
_ANYTHING = ""  # the kind of quantity that a title or note speaks of


class _Mention(NamedTuple):
    unit: str
    kind: str
    family: str = ""
    reaches: bool = False  # further than the quantity that it stands with


def _kind(key: str) -> str:
    """Quantities of one kind can share a unit: the contents, the soil's make-up, or the concentrations in water."""
    return "soil" if key in _SOIL else key.rpartition(".")[0]


def _family(key: str) -> str:
    """Labs give all of a family in one unit. Metals are none: mercury is often in another than zinc."""
    group = getattr(names.substance(key), "group", "")
    return group if group in _families().values() else ""


def _families() -> dict[str, str]:
    return {row["starts"]: row["group"] for row in words.table("families")}


def _family_by_name(label: str) -> str:
    """Of a substance that is not known, as `PCB 138/163`."""
    return next((group for start, group in _families().items() if words.fold(label).startswith(start)), "")


class Mentions:
    def __init__(self, blocks: Sequence[Block], batches: Sequence[Batch]) -> None:
        self._blocks, self._batches = blocks, batches

    def doubt(self, key: str, usual: str) -> str:
        """Another unit that this quantity might well be in, with its place; else nothing."""
        for mention, where in self._others(key, usual):
            if mention.reaches or (mention.family and mention.family == _family(key)):
                return f"{mention.unit.rstrip(')]')} ({where})"
        return ""

    def has_other(self, key: str, usual: str) -> bool:
        return any(self._others(key, usual))

    def says_usual(self, key: str) -> bool:
        """As with "mg/kg, tenzij anders vermeld"."""
        return _Mention("mg/kg", "default") in self._found and _kind(key) == CONTENT

    def _others(self, key: str, usual: str) -> Iterator[tuple[_Mention, str]]:
        own, kind = parse_unit(usual), _kind(key)
        for mention, where in self._found.items():
            unit = parse_unit(mention.unit)
            if unit is None or own is None or unit == own:
                continue
            if mention.kind != _ANYTHING:
                applies = mention.kind == kind
            elif kind == "soil":
                applies = mention.unit == "g/kg"
            else:
                applies = unit.base == own.base or (kind == CONTENT and unit.base == "mg/L" and not self._has_water)
            if applies:
                yield mention, where

    @cached_property
    def _found(self) -> dict[_Mention, str]:
        """Each with its first place."""
        found: dict[_Mention, str] = {}
        for mention, where in (*self._of_quantities(), *self._elsewhere()):
            found.setdefault(mention, where)
        return found

    @cached_property
    def _has_water(self) -> bool:
        return any(".measured_water." in line.key for block in self._blocks for line in block.lines())

    def _of_quantities(self) -> Iterator[tuple[_Mention, str]]:
        for block in self._blocks:
            lacking = {_kind(line.key) for line in block.lines() if line.role == "quantity" and not line.unit}
            for line in block.lines():
                if line.role == "section" and line.unit:
                    yield _Mention(line.unit, CONTENT, reaches=True), self._place(block, line)
                for unit in filter(None, (line.unit, line.own_unit)) if line.role == "quantity" else ():
                    is_shared = line.unit_from not in ("header", "mapping") and _kind(line.key) in lacking
                    yield _Mention(unit, _kind(line.key), _family(line.key), is_shared), self._place(block, line)
        for series in (series for batch in self._batches for series in batch.series):
            line = series.line
            beside = {unit_beside(cell) for cell in series.cells.words() if not cell[-1].isdigit()} - {""}
            for unit in [*sorted(beside), *(series.units.words() if series.units is not None else ())]:
                yield _Mention(unit, _kind(line.key), _family(line.key)), f"for {line.label}"

    def _elsewhere(self) -> Iterator[tuple[_Mention, str]]:
        for block in self._blocks:
            if block.layout == "unused":
                for i, row in enumerate(block.table.head):
                    if not any(map(is_number, row)):  # a table of norms has units of its own
                        yield from _in_note(" ".join(row), f"{block.source}, row {block.table.offset + i + 1}")
                continue
            yield from _in_note(block.table.sheet, f"the name of the sheet {block.table.sheet}")
            for line in block.lines():
                yield from self._in_line(block, line)

    def _in_line(self, block: Block, line: Line) -> Iterator[tuple[_Mention, str]]:
        where = self._place(block, line)
        if line.role in ("title", "note") and line.axis == "row":
            yield from _in_note(" ".join(_row(block, line)), where)
        elif line.role in ("sample", "parameter"):  # as `Stof (µg/kg ds)` over the names
            yield from _in_note(line.label, where)
        elif line.role in ("unknown", "ambiguous"):
            is_heading = not _has_numbers(block, line) or words.is_a("group", line.label.partition("(")[0])
            for unit in filter(is_per_kg, mentioned(line.label)):
                yield _Mention(unit, CONTENT, _family_by_name(line.label), is_heading), where
            if block.layout == CERTIFICATE and line.axis == "row":
                cells = (cell for cell in _row(block, line) if cell != line.label and not is_number(cell))
                yield from _in_note(" ".join(cell for cell in cells if " " in cell and not parse_unit(cell)), where)
        if line.role in UNUSED and line.role != "unused" and line.axis == "column":
            remarks = " ".join(cell for cell in _column(block, line) if not is_number(cell))
            for unit in filter(is_per_kg, mentioned(remarks)):
                yield _Mention(unit, CONTENT, reaches=True), where

    def _place(self, block: Block, line: Line) -> str:
        return f"{block.source}, {block.place(line)}" if len(self._blocks) > 1 else block.place(line)


def _has_numbers(block: Block, line: Line) -> bool:
    if line.axis == "row":
        return any(map(is_number, _row(block, line)))
    return line.axis == "parameter" or not block.data or holds_numbers(block.data[line.index])


def _column(block: Block, line: Line) -> list[str]:
    if block.layout == CERTIFICATE:
        return [text_of(row[line.index]) for row in block.table.rows()[block.start :]]
    return block.data[line.index].words() if block.data else []


def _row(block: Block, line: Line) -> list[str]:
    if block.layout == CERTIFICATE:
        return [text_of(cell) for cell in block.table.rows()[line.index]]
    return block.table.head[line.index] if line.index < len(block.table.head) else [line.label]


def _in_note(text: str, where: str) -> Iterator[tuple[_Mention, str]]:
    units = mentioned(text)
    if units == ["mg/kg"] and re.search(r"tenzij|unless", text, re.IGNORECASE):
        yield _Mention("mg/kg", "default"), where
    for unit in units:
        yield _Mention(unit, _ANYTHING, reaches=True), where
