"""The rows under a text table's header, by column.

pandas takes longer to load than a small table takes to read, so it reads only those that are large or have quotes.
"""

import contextlib
import io
import re
import warnings
from collections.abc import Collection, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

import numpy as np

from irased.arrays import Array
from irased.machine import cores
from irased.readers.table.base import Cell, clean

PART_BYTES = 2**23
Cells = tuple[Array | list[Cell], Array | None]  # as a Column holds them
_TOO_WIDE = "it has more cells than the header"


class BadRow(Exception):
    def __init__(self, cause: str, row: int | None) -> None:
        super().__init__(cause)
        self.row = row  # from 0 in the body


@dataclass
class Body:
    data: bytes
    first: int  # the byte at which the body begins
    separator: str
    width: int
    numeric: Collection[int]  # the columns that may come back as plain numbers
    mark: str

    def columns(self) -> list[Cells]:
        has_quotes = self.data.find(b'"', self.first) >= 0
        if len(self.data) - self.first < PART_BYTES and not has_quotes and self.separator != " ":
            return self._split()
        import pandas as pd

        try:
            return self._read(has_quotes)
        except pd.errors.ParserError as error:
            line = re.search(r"(line|row) (\d+)", str(error))
            row = int(line[2]) - 2 - (line[1] == "line") if line else None
            raise BadRow("a quote is left open" if "EOF" in str(error) else _TOO_WIDE, row) from None

    def _split(self) -> list[Cells]:
        lines = self.data[self.first :].decode().removesuffix("\n").split("\n")
        for row, line in enumerate(lines):
            if missing := self.width - 1 - line.count(self.separator):
                if missing < 0:
                    raise BadRow(_TOO_WIDE, row)
                lines[row] += self.separator * missing
        cells = self.separator.join(lines).split(self.separator)
        return [self._typed(cells[j :: self.width], j in self.numeric) for j in range(self.width)]

    def _typed(self, cells: list[str], may_be_numbers: bool) -> Cells:
        if may_be_numbers and re.fullmatch(f"[-+0-9eE;{self.mark}]*", joined := ";".join(cells)):
            plain = cells if self.mark == "." else joined.replace(",", ".").split(";")
            with contextlib.suppress(ValueError):
                if len(plain) == len(cells):
                    return np.array([cell or "nan" for cell in plain] if "" in plain else plain, float), None
        distinct = list(dict.fromkeys(cells))
        places = dict(zip(distinct, range(len(distinct)), strict=True))
        return _cleaned([(np.fromiter(map(places.__getitem__, cells), int, len(cells)), distinct)])

    def _read(self, has_quotes: bool) -> list[Cells]:
        """A long body without quotes can be cut at any line, so its parts are read on all cores."""
        import pandas as pd

        end = len(self.data)
        places = () if has_quotes else range(self.first + PART_BYTES, end, PART_BYTES)
        edges = sorted({self.first, end, *(self.data.find(b"\n", place) + 1 or end for place in places)})
        if len(edges) > 2:
            # After an error, the whole is read again, for the number of its row.
            with contextlib.suppress(pd.errors.ParserError):
                return self._read_parts(edges)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", pd.errors.DtypeWarning)
            return [_joined([part]) for part in self._frame(self.first, end)]

    def _read_parts(self, edges: list[int]) -> list[Cells]:
        """Each part's numbers go straight to their place, so that the next part can use its memory."""
        counts = [self.data.count(b"\n", low, high - 1) + 1 for low, high in zip(edges, edges[1:], strict=False)]
        starts = np.cumsum([0, *counts])
        whole = {j: np.empty(starts[-1]) for j in self.numeric}

        def read(place: int) -> list[Array]:
            parts, rows = self._frame(edges[place], edges[place + 1]), slice(starts[place], starts[place + 1])
            for j in self.numeric:
                if parts[j].dtype.kind in "fiu" and len(parts[j]) == counts[place]:
                    whole[j][rows] = parts[j]
                    parts[j] = whole[j][rows]
            return parts

        with ThreadPoolExecutor(cores()) as pool:
            by_column = list(zip(*pool.map(read, range(len(counts))), strict=True))
        is_whole = {j for j in whole if all(getattr(part, "base", None) is whole[j] for part in by_column[j])}
        return [(whole[j], None) if j in is_whole else _joined(parts) for j, parts in enumerate(by_column)]

    def _frame(self, low: int, high: int) -> list[Any]:
        import pandas as pd

        # pandas takes the width from the first two lines, and makes an index of what the second has extra.
        lead = self.separator.join(map(str, range(self.width))).encode() + b"\n\n"
        frame = pd.read_csv(
            io.BufferedReader(_Joined(lead, memoryview(self.data)[low:high])),
            sep=self.separator,
            header=0,
            names=range(self.width),
            decimal=self.mark,
            # Not "category", which pandas 3.1 reads as numbers where it can: 007 must stay a name, and 1.250 in doubt.
            dtype={j: object for j in range(self.width) if j not in self.numeric},
            keep_default_na=False,
            na_values=[""],
            skip_blank_lines=False,
            skipinitialspace=True,
            low_memory=high - low > 2 * PART_BYTES,
        )
        return [series.values[1:] for _, series in frame.items()]


def _joined(parts: Sequence[Any]) -> Cells:
    import pandas as pd

    if all(part.dtype.kind in "fiu" for part in parts):
        return np.concatenate(parts, dtype=float), None
    return _cleaned([(codes, cells.tolist()) for codes, cells in map(pd.factorize, parts)])


def _cleaned(parts: Sequence[tuple[Array, list[Any]]]) -> Cells:
    """From the codes and distinct cells of each part. The code -1 is a blank."""
    places: dict[Cell, int] = {"": 0}
    codes = []
    for own, cells in parts:
        is_text = set(map(type, cells)) == {str}
        if is_text and (joined := "".join(cells)).isascii() and "=" not in joined and "\x1a" not in joined:
            plain: list[Cell] = list(map(str.strip, cells))  # nearly all columns
        else:
            plain = [float(cell) if type(cell) in (int, float) else clean(str(cell)) for cell in cells]
        codes.append(np.array([places.setdefault(cell, len(places)) for cell in plain] + [0])[own])
    return list(places), np.concatenate(codes)


class _Joined(io.RawIOBase):
    """Some lines and then a body, without copying the body."""

    def __init__(self, lead: bytes, body: memoryview) -> None:
        self._parts = [memoryview(lead), body]

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        place = 0 if len(self._parts[0]) else 1
        piece, self._parts[place] = self._parts[place][: len(buffer)], self._parts[place][len(buffer) :]
        buffer[: len(piece)] = piece
        return len(piece)
