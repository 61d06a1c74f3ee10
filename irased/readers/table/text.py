"""CSV and TSV in any usual encoding and with any usual separator."""

import codecs
import collections
import contextlib
import csv
import io
import itertools
import os
import re
import unicodedata
import warnings
from collections.abc import Collection, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np

from irased.errors import InputError
from irased.readers.table.base import HEAD_ROWS, Cell, Column, Limits, Table

PART_BYTES = 2**23
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u00ad\x1a")) | dict.fromkeys(map(ord, "\u00a0\u202f"), " ")


def clean(cell: str) -> str:
    """Without padding, invisible characters, or the ="..." that exports use to keep a cell text."""
    if not cell.isascii() or "\x1a" in cell:
        cell = unicodedata.normalize("NFC", cell).translate(_INVISIBLE)
    cell = cell.strip()
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') and cell.count('"') == 2 else cell


def to_utf8(data: bytes, name: str) -> bytes:
    """A byte-order mark decides; then the zeros of UTF-16; then UTF-8, with Windows-1252 for what is not."""
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if marked is None and data[:200].count(0) > len(data[:200]) / 3:
        marked = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    if marked is None and data.isascii() and 0 not in data:
        return data
    with contextlib.suppress(UnicodeError):
        text = data.decode(marked or "utf-8", "surrogateescape")
        text = re.sub("[\udc80-\udcff]+", lambda raw: raw[0].encode("utf-8", "surrogateescape").decode("cp1252"), text)
        if "\0" not in text:
            return text.encode()
    raise InputError(f"{name} is not text in UTF-8, UTF-16 or Windows-1252, nor a workbook.")


def _separator(lines: list[str]) -> str:
    """The one that cuts most lines into the same number of cells. Decimal commas leave the header uncut."""
    declared = re.match(r'"?sep=(.)', lines[0], re.IGNORECASE) if lines else None
    if declared:
        return declared[1]

    def score(separator: str) -> tuple[float, int]:
        try:
            widths = collections.Counter(len(row) for row in csv.reader(lines, delimiter=separator) if len(row) > 1)
        except csv.Error:
            return 0, 0
        width, count = max(widths.items(), key=lambda item: (item[1], item[0]), default=(0, 0))
        return count - 0.5 * (separator == ","), width

    best, filled = max("\t;,|", key=score), [line for line in lines if line.strip()]
    if filled and best not in filled[0]:
        # Spaces part the cells only if they cut every line alike, since names and titles have them too.
        with contextlib.suppress(csv.Error):
            cut = csv.reader((line.strip() for line in filled), delimiter=" ", skipinitialspace=True)
            widths = set(map(len, cut))
            if len(widths) == 1 and widths.pop() > 2 and (best == "," or score(best)[0] <= 0):
                return " "
    return best


class TextTable(Table):
    """The head is read by the csv module, to find the structure. The body is read by pandas, for speed."""

    def __init__(self, path: Path, limits: Limits) -> None:
        self.name, self._limits = str(path), limits
        self._data = to_utf8(path.read_bytes(), self.name)
        if b"\r" in self._data:
            self._data = re.sub(rb"\r+\n", b"\n", self._data) if b"\r\r\n" in self._data else self._data
            self._data = self._data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        self._lines = 1 + sum(
            int(np.count_nonzero(np.frombuffer(memoryview(self._data)[i : i + 2**18], np.uint8) == ord("\n")))
            for i in range(0, len(self._data), 2**18)
        )
        limits.check_shape(self.name, self._lines, 1)
        self._separator = _separator(list(itertools.islice(self._stream(), 60)))
        self.usual_decimal = "." if self._separator == "," else None
        if self._separator == " ":
            self._data = b"\n".join(line.strip(b" ") for line in self._data.split(b"\n"))
        super().__init__(self.name, self._parse(HEAD_ROWS))

    def _stream(self) -> io.TextIOWrapper:
        return io.TextIOWrapper(io.BytesIO(self._data), encoding="utf-8", newline="")

    def _parse(self, most: int | None) -> list[list[Cell]]:
        reader = csv.reader(self._stream(), delimiter=self._separator, skipinitialspace=True)
        rows: list[list[Cell]] = []
        try:
            for row in itertools.islice(reader, most):
                self._limits.check_shape(self.name, self._lines, len(row))
                rows.append([clean(cell) for cell in row])
        except csv.Error as error:
            raise InputError(f"{self.name}, row {len(rows) + 1}: {error}. Is a quote left open?") from None
        return rows

    def rows(self) -> list[list[Cell]]:
        if len(self._rows) == HEAD_ROWS:
            self._rows = Table(self.name, self._parse(None)).rows()
        return self._rows

    def columns(self, start: int, labels: Sequence[str], numeric: Collection[int], decimal: str | None) -> list[Column]:
        import pandas as pd

        if start >= len(self.head):
            return [Column.of([], self.locator(start, j, label)) for j, label in enumerate(labels)]
        # Not "category", which pandas 3.1 reads as numbers where it can: 007 must stay a name, and 1.250 in doubt.
        types = {j: object for j in range(len(labels)) if decimal is None or j not in numeric}
        try:
            frames = self._frames(self._offset(start), len(labels), types, decimal)
        except pd.errors.ParserError as error:
            line = re.search(r"(line|row) (\d+)", str(error))
            row = f", row {start + int(line[2]) - 1 - (line[1] == 'line')}" if line else ""
            cause = "a quote is left open" if "EOF" in str(error) else "it has more cells than the header"
            raise InputError(
                f"{self.name}{row}: {cause}. Is there a stray separator, quote or decimal comma?"
            ) from None

        found = []
        for j, label in enumerate(labels):
            parts, where = [frame.pop(j) for frame in frames], self.locator(start, j, label)
            if all(part.dtype.kind in "fiu" for part in parts):
                found.append(Column(np.concatenate(parts, dtype=float), None, where))
                continue
            places: dict[Cell, int] = {"": 0}
            codes = []
            for own, cells in map(pd.factorize, parts):
                plain = (float(x) if type(x) in (int, float) else clean(str(x)) for x in cells.tolist())
                codes.append(np.array([*(places.setdefault(cell, len(places)) for cell in plain), 0])[own])
            found.append(Column(list(places), np.concatenate(codes), where))
        return found

    def _offset(self, start: int) -> int:
        """The byte at which a row begins."""
        reader = csv.reader(self._stream(), delimiter=self._separator, skipinitialspace=True)
        collections.deque(itertools.islice(reader, start), maxlen=0)
        return sum(map(len, itertools.islice(io.BytesIO(self._data), reader.line_num)))

    def _frames(self, first: int, width: int, types: dict[int, Any], decimal: str | None) -> list[Any]:
        """A long body without quotes can be cut at any line, so its parts are read on all cores."""
        import pandas as pd

        # pandas takes the width from the first two lines, and makes an index of what the second has extra.
        lead = (self._separator.join(map(str, range(width))).encode() + b"\n") + b"\n"

        def read(low: int, high: int) -> dict[int, Any]:
            frame = pd.read_csv(
                io.BufferedReader(_Joined(lead, memoryview(self._data)[low:high])),
                sep=self._separator,
                header=0,
                names=range(width),
                decimal="." if decimal == self._separator else decimal or ".",
                dtype=types,
                keep_default_na=False,
                na_values=[""],
                skip_blank_lines=False,
                skipinitialspace=True,
                low_memory=high - low > 2 * PART_BYTES,
            )
            return {j: series.values[1:] for j, series in frame.items()}

        end = len(self._data)
        cuts = {self._data.find(b"\n", place) + 1 or end for place in range(first + PART_BYTES, end, PART_BYTES)}
        edges = sorted({first, end, *cuts})
        if len(edges) > 2 and self._data.find(b'"', first) < 0:
            # After an error, the whole is read again, for the number of its row.
            with contextlib.suppress(pd.errors.ParserError), ThreadPoolExecutor(os.cpu_count()) as pool:
                return list(pool.map(read, edges, edges[1:]))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", pd.errors.DtypeWarning)
            return [read(first, end)]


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
