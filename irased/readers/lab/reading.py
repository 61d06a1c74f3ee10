"""A reading: what every sheet, block, row and column of a lab file is, and what was taken from it.

A layout first gives each row and column of a block a role, and only then are the values taken. So each cell is
either used, or lies in a Leftover that says why it is not.
"""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from irased.arrays import Array
from irased.errors import InputError
from irased.readers.table.base import Column, Table, letters

if TYPE_CHECKING:
    from irased.readers.lab.mapping import Stated

Texts = list[list[str]]  # the cells of a block, by row
WIDE, CERTIFICATE, LONG = "row_per_sample", "column_per_sample", "row_per_value"
PLACES = ("x", "y", "latitude", "longitude")
ABOUT_A_SAMPLE = ("sample", "lab_id", "detail", "date", *PLACES, "matrix", "sample_type")
ABOUT_A_VALUE = ("unit", "limit_sign", "quality", "processing")
ABOUT_A_QUANTITY = ("parameter_code", "parameter", "cas", "measurand", "condition")
USED = (
    "quantity",
    "ph",
    "value",
    "value_text",
    "header",
    "section",
    *ABOUT_A_SAMPLE,
    *ABOUT_A_VALUE,
    *ABOUT_A_QUANTITY,
)
# A reporting limit is used only for a value that says no more than "not detected".
UNUSED = (
    "title",
    "routine",
    "limit",
    "empty",
    "unused",
    "norm",
    "standardised",
    "note",
    "wet",
    "leached",
    "skipped",
    "ambiguous",
    "unknown",
)


@dataclass
class Line:
    """A row, a column, or all the rows of one parameter in a long table."""

    axis: str  # row, column or parameter
    index: int  # within its block; of a parameter, its first row
    label: str
    role: str = "unknown"
    key: str = ""  # the config key of a quantity
    unit: str = ""
    unit_from: str = "header"  # header, mapping, or the address of a cell
    own_unit: str = ""  # the one in the file, where the mapping gives another
    blank_unit: str = ""  # where a row of units has a blank for this content
    of: int | None = None  # the column that a unit, sign or code belongs to; None for all
    scheme: str = ""  # the table of codes that it follows, where its cells show that
    by_custom: bool = False  # only custom says that it belongs to that one, and not to its other neighbour
    said_of: str = ""  # that column as the mapping names it
    name: str = ""  # of the sample in a certificate's column
    stated: bool = False  # the mapping gave the role
    rows: Array | None = None  # of a parameter


@dataclass
class Block:
    """A stretch of rows under one header."""

    table: Table
    source: str  # the file's name, and the sheet's
    stated: "Stated"
    file: str = ""
    layout: str = "unused"
    header_row: int = -1
    rows: dict[int, Line] = field(default_factory=dict)  # where samples run down, only the rows that are no data
    columns: dict[int, Line] = field(default_factory=dict)
    parameters: list[Line] = field(default_factory=list)
    restarts: list[int] = field(default_factory=list)  # rows at which another block begins
    # Where samples run down: the cells from row `start` on, and which of those rows are data.
    start: int = 0
    data: list[Column] = field(default_factory=list)
    body: Array = field(default_factory=lambda: np.zeros(0, int))
    mark: str | None = None  # the decimal mark
    has_values: bool = False
    only_describes: bool = False  # it has the places or dates of samples whose values are elsewhere

    def lines(self) -> list[Line]:
        return [*self.columns.values(), *self.rows.values(), *self.parameters]

    def having(self, *roles: str) -> list[Line]:
        return [line for line in self.columns.values() if line.role in roles]

    def place(self, line: Line) -> str:
        """`column C` or `row 7`."""
        return f"column {letters(line.index)}" if line.axis == "column" else f"row {self.table.offset + line.index + 1}"

    def body_of(self, line: Line) -> Column:
        column = self.data[line.index]
        return column if len(self.body) == len(column) else column[self.body]


@dataclass
class Series:
    """The cells of one quantity in a block, each with its sample and with what stands beside it."""

    line: Line
    owners: Array  # places among the block's samples
    cells: Column
    rows: Array
    columns: Array
    units: Column | None = None
    codes: list[tuple[str, Column]] = field(default_factory=list)  # signs and quality codes, each with its scheme
    below: Array | None = None  # where something else than these says "<"

    def __getitem__(self, which: Array) -> "Series":
        units = None if self.units is None else self.units[which]
        below = None if self.below is None else self.below[which]
        codes = [(scheme, column[which]) for scheme, column in self.codes]
        return Series(
            self.line, self.owners[which], self.cells[which], self.rows[which], self.columns[which], units, codes, below
        )


@dataclass
class Batch:
    """What a block holds, as cells."""

    names: Array
    about: list[tuple[Line, Column]]  # dates, places and the like, with a cell for each sample
    series: list[Series]
    homes: Array  # for each row (for a certificate: column) of `spans`, its sample
    spans: Array
    numbered: bool = False  # the samples have no names, and are named by their row
    wet: Array | None = None  # samples that have results per litre of quantities that are not known


@dataclass
class Taken:
    """Values of one quantity in one unit, as they were read and as they are used."""

    block: Block
    line: Line
    key: str
    owners: Array
    rows: Array
    columns: Array
    read: Array
    below: Array
    values: Array
    unit: str = ""
    unit_from: str = ""
    fills: bool = False  # it counts only for samples that have no other value

    def where(self, place: int) -> str:
        return self.block.table.where(int(self.rows[place]), int(self.columns[place]), self.line.label)


@dataclass
class Leftover:
    """Something that is not used: whole rows, whole columns, single cells (rows and columns), or a whole block."""

    block: Block
    why: str
    label: str
    rows: Array | None = None
    columns: Array | None = None

    def holds(self, row: int, column: int) -> bool:
        """`row` counts in the sheet."""
        row -= self.block.table.offset
        in_rows = 0 <= row < len(self.block.table.rows()) if self.rows is None else self.rows == row
        return bool(np.any(in_rows & (True if self.columns is None else self.columns == column)))


@dataclass
class Reading:
    strict: bool = True  # stop at the first refusal; else note it and read on
    blocks: list[Block] = field(default_factory=list)
    taken: list[Taken] = field(default_factory=list)
    leftovers: list[Leftover] = field(default_factory=list)
    remarks: dict[str, dict[str, None]] = field(default_factory=dict)  # what to warn of: the items of each message
    refusals: list[str] = field(default_factory=list)
    doubted: list[Line] = field(default_factory=list)  # quantities whose unit the user must state

    def remark(self, kind: str, *items: str) -> None:
        if items:
            self.remarks.setdefault(kind, {}).update(dict.fromkeys(items))

    @contextlib.contextmanager
    def attempt(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            if self.strict:
                raise
            self.refusals.append(str(error))
