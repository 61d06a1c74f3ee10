"""CSV and TSV in any usual encoding and with any usual separator."""

import codecs
import collections
import contextlib
import csv
import io
import itertools
import re
from collections.abc import Collection, Sequence
from functools import cached_property
from pathlib import Path

import numpy as np

from irased.errors import InputError
from irased.readers.table.base import HEAD_ROWS, Cell, Column, Limits, Table, clean
from irased.readers.table.body import BadRow, Body

__all__ = ["TextTable", "clean", "to_utf8"]
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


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
    if best == ",":  # decimal commas can outnumber the separators of a ragged table, but leave no whole numbers
        for other in "\t;":
            cut = [line for line in filled if other in line]
            whole = [line for line in cut if re.search(rf"(^|{other})<? ?\d+,\d+({other}|$)", line)]
            if len(whole) > 1 and len(cut) > len(filled) / 2:
                return other
    if filled and best not in filled[0]:
        # Spaces part the cells only if they cut every line alike, since names and titles have them too.
        with contextlib.suppress(csv.Error):
            rows = csv.reader((line.strip() for line in filled), delimiter=" ", skipinitialspace=True)
            widths = set(map(len, rows))
            if len(widths) == 1 and widths.pop() > 2 and (best == "," or score(best)[0] <= 0):
                return " "
    return best


class TextTable(Table):
    """The head is read by the csv module, to find the structure. The body is read by columns, for speed."""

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
                rows.append(list(map(clean, row)))
        except csv.Error as error:
            raise InputError(f"{self.name}, row {len(rows) + 1}: {error}. Is a quote left open?") from None
        return rows

    def rows(self) -> list[list[Cell]]:
        return self._rows if len(self._rows) < HEAD_ROWS else self._all_rows

    @cached_property
    def _all_rows(self) -> list[list[Cell]]:
        return Table(self.name, self._parse(None)).rows()

    def columns(self, start: int, labels: Sequence[str], numeric: Collection[int], decimal: str | None) -> list[Column]:
        if start >= len(self.head):
            return [Column.of([], self.locator(start, j, label)) for j, label in enumerate(labels)]
        numeric = set(numeric) if decimal else set()
        mark = "." if decimal == self._separator else decimal or "."
        body = Body(self._data, self._offset(start), self._separator, len(labels), numeric, mark)
        try:
            found = body.columns()
        except BadRow as error:
            row = "" if error.row is None else f", row {start + error.row + 1}"
            raise InputError(
                f"{self.name}{row}: {error}. Is there a stray separator, quote or decimal comma?"
            ) from None
        return [Column(*found[j], self.locator(start, j, label)) for j, label in enumerate(labels)]

    def _offset(self, start: int) -> int:
        """The byte at which a row begins."""
        reader = csv.reader(self._stream(), delimiter=self._separator, skipinitialspace=True)
        collections.deque(itertools.islice(reader, start), maxlen=0)
        return sum(map(len, itertools.islice(io.BytesIO(self._data), reader.line_num)))
