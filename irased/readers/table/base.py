"""A table of cells, with the places that error messages point to."""

import math
import unicodedata
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from irased.arrays import Array
from irased.errors import InputError

Cell = str | float
HEAD_ROWS = 400  # a table's structure must show within these
MOST_COLUMNS = 50_000


@dataclass(frozen=True)
class Limits:
    megabytes: int
    rows: int
    cells: int

    def check_size(self, path: Path) -> None:
        if not path.is_file():
            raise InputError(f"{path} is a folder, but must be a file.")
        size = path.stat().st_size
        if not 0 < size <= self.megabytes * 1e6:
            problem = f"is {size / 1e6:,.0f} MB. The limit is {self.megabytes:,} MB" if size else "is empty"
            raise InputError(f"{path} {problem}.")

    def check_shape(self, name: str, rows: int, columns: int) -> None:
        if rows > self.rows or columns > MOST_COLUMNS or rows * columns > self.cells:
            raise InputError(
                f"{name} is too large, at {rows:,} rows and {columns:,} columns or more. The limits are "
                f"{self.rows:,} rows, {MOST_COLUMNS:,} columns and {self.cells:,} cells."
            )


_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u00ad\x1a")) | dict.fromkeys(map(ord, "\u00a0\u202f"), " ")
_INVISIBLE |= {wide: chr(wide - 0xFEE0) for wide in range(0xFF01, 0xFF5F)}  # full-width forms, as their ASCII


def clean(cell: str) -> str:
    """Without padding, invisible characters, or the ="..." that exports use to keep a cell text."""
    if not cell.isascii() or "\x1a" in cell:
        cell = unicodedata.normalize("NFC", cell).translate(_INVISIBLE)
    cell = cell.strip()
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') and cell.count('"') == 2 else cell


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else "" if math.isnan(cell) else f"{cell:.15g}"


def letters(column: int) -> str:
    """A spreadsheet's name for a column counted from 0."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


@dataclass(frozen=True)
class Column:
    """Either plain numbers, or each row's place among the distinct cells, so that each of those is read once."""

    cells: Array | list[Cell]
    codes: Array | None
    where: Callable[[int], str]

    @classmethod
    def of(cls, cells: Sequence[Cell], where: Callable[[int], str]) -> "Column":
        places: dict[Cell, int] = {}
        codes = np.array([places.setdefault(cell, len(places)) for cell in cells], int)
        return cls(list(places), codes, where)

    def __len__(self) -> int:
        return len(self.cells if self.codes is None else self.codes)

    def __getitem__(self, rows: Array) -> "Column":
        def where(row: int) -> str:
            return self.where(int(rows[row]))

        if self.codes is None:
            return Column(np.asarray(self.cells)[rows], None, where)
        used, codes = np.unique(self.codes[rows], return_inverse=True)
        return Column([self.cells[place] for place in used.tolist()], codes, where)

    def respelt(self, spellings: Mapping[str, str]) -> "Column":
        """With some cells replaced, by their text."""
        if not spellings:
            return self
        cells, codes = self.cells, self.codes
        if codes is None:
            distinct, codes = np.unique(cells, return_inverse=True)
            cells = ["" if np.isnan(cell) else cell for cell in distinct.tolist()]
        return Column([spellings.get(text_of(cell), cell) for cell in cells], codes, self.where)

    def where_text(self, test: Callable[[str], object]) -> Array:
        """The rows whose text passes a test."""
        texts, codes = self.distinct()
        return np.array([bool(test(text)) for text in texts], bool)[codes]

    def distinct(self) -> tuple[list[str], Array]:
        """The distinct texts, and each row's place among them."""
        cells, codes = (
            (self.cells, self.codes) if self.codes is not None else np.unique(self.cells, return_inverse=True)
        )
        if self.codes is not None and set(map(type, cells)) == {str} and len(set(cells)) == len(cells):
            return list(cells), codes  # type: ignore[arg-type]
        places: dict[str, int] = {}
        merged = np.array([places.setdefault(text_of(cell), len(places)) for cell in cells], int)
        return list(places), merged[codes]

    def texts(self) -> Array:
        texts, codes = self.distinct()
        return np.array(texts, object)[codes]

    def filled(self) -> Array:
        if self.codes is None:
            return ~np.isnan(self.cells)
        return np.array([cell != "" for cell in self.cells], bool)[self.codes]

    def words(self) -> list[str]:
        """The distinct cells that are text."""
        return self._words

    @cached_property
    def _words(self) -> list[str]:
        return [] if self.codes is None else [cell for cell in self.cells if isinstance(cell, str) and cell]


class Table:
    """Rows count from 0 here, and from 1 in messages. All rows are equally wide; a blank cell is ""."""

    usual_decimal: str | None = None  # what the format implies where the numbers do not show it
    sheet = ""  # its name in a workbook
    offset = 0  # the rows above it, if it is a part of a sheet
    hidden = False
    hidden_rows: Collection[int] = ()
    hidden_columns: Collection[int] = ()
    row_names: Sequence[str] = ()  # where its rows are elements of an XML file: their ids
    left_aside: Sequence[tuple[str, str]] = ()  # what that file has beside them: why it is no row, and its name

    def __init__(self, name: str, rows: list[list[Cell]]) -> None:
        width = max(map(len, rows), default=0)
        self.name, self._rows = name, [row + [""] * (width - len(row)) for row in rows]
        self.head = [list(map(text_of, row)) for row in self._rows[:HEAD_ROWS]]

    def rows(self) -> list[list[Cell]]:
        return self._rows

    @property
    def width(self) -> int:
        return len(self.head[0]) if self.head else 0

    @cached_property
    def head_texts(self) -> list[dict[int, str]]:
        """For each column of the head, by row, the cells that are more than digits and a decimal point."""
        return [
            {i: cell for i, cell in enumerate(column) if cell and not cell.replace(".", "", 1).isdecimal()}
            for column in zip(*self.head, strict=True)
        ]

    def parts(self, ranges: Sequence[tuple[int, int | None]]) -> list["Table"]:
        """Stretches of rows as tables of their own, which still name their cells as the whole does."""
        rows, found = self.rows(), []
        for first, stop in ranges:
            part = Table(self.name, rows[first:stop])
            part.usual_decimal, part.sheet, part.offset = self.usual_decimal, self.sheet, self.offset + first
            part.hidden, part.hidden_rows, part.hidden_columns = self.hidden, self.hidden_rows, self.hidden_columns
            found.append(part)
        return found

    def address(self, row: int, column: int) -> str:
        return self.row_names[row] if self.row_names else f"{letters(column)}{self.offset + row + 1}"

    def where(self, row: int, column: int, label: str = "") -> str:
        return f"{self.name}, row {self.offset + row + 1}, column {letters(column)}" + (
            f" ({label[:60]})" if label else ""
        )

    def locator(self, start: int, column: int, label: str) -> Callable[[int], str]:
        return lambda row: self.where(start + row, column, label)

    def columns(self, start: int, labels: Sequence[str], numeric: Collection[int], decimal: str | None) -> list[Column]:
        """The rows from `start` on. With a `decimal` mark, `numeric` columns may come back as plain numbers."""
        body = self.rows()[start:]
        return [Column.of([row[j] for row in body], self.locator(start, j, label)) for j, label in enumerate(labels)]
