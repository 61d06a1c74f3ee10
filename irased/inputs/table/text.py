"""CSV and TSV in any usual encoding and with any usual separator."""

import codecs
import collections
import csv
import io
import itertools
import re
import unicodedata
import warnings
from collections.abc import Collection, Sequence
from pathlib import Path

import numpy as np

from irased.errors import InputError
from irased.inputs.table.base import HEAD_ROWS, Cell, Column, Limits, Table

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u00ad\x1a"))


def clean(cell: str) -> str:
    """Without padding, invisible characters, or the ="..." that exports use to keep a cell text."""
    if not cell.isascii() or "\x1a" in cell:
        cell = unicodedata.normalize("NFC", cell).translate(_INVISIBLE)
    cell = cell.strip()
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') and cell.count('"') == 2 else cell


def to_utf8(data: bytes, name: str) -> bytes:
    """A byte-order mark decides; then the zeros of UTF-16; then UTF-8 if it is valid; then Windows-1252."""
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if marked is None and data[:200].count(0) > len(data[:200]) / 3:
        marked = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    if marked is None and data.isascii() and 0 not in data:
        return data
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.encode()
    raise InputError(f"{name} is not text in UTF-8, UTF-16 or Windows-1252, nor an .xlsx workbook.")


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

    return max("\t;,|", key=score)


class TextTable(Table):
    """The head is read by the csv module, to find the structure. The body is read by pandas, for speed."""

    def __init__(self, path: Path, limits: Limits) -> None:
        self.name, self._limits = str(path), limits
        self._data = to_utf8(path.read_bytes(), self.name)
        if b"\r" in self._data:
            self._data = re.sub(rb"\r+\n", b"\n", self._data) if b"\r\r\n" in self._data else self._data
            self._data = self._data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        self._lines = self._data.count(b"\n") + 1
        limits.check_shape(self.name, self._lines, 1)
        self._separator = _separator(list(itertools.islice(self._stream(), 60)))
        self.usual_decimal = "." if self._separator == "," else None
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
        return self._rows if len(self._rows) < HEAD_ROWS else Table(self.name, self._parse(None)).rows()

    def columns(self, start: int, labels: Sequence[str], numeric: Collection[int], decimal: str | None) -> list[Column]:
        import pandas as pd

        if start >= len(self.head):
            return [Column.of([], self.locator(start, j, label)) for j, label in enumerate(labels)]
        types = {j: "category" for j in range(len(labels)) if decimal is None or j not in numeric}
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", pd.errors.DtypeWarning)
                frame = pd.read_csv(
                    self._body(start, len(labels)), sep=self._separator, header=0, names=range(len(labels)),
                    decimal="." if decimal == self._separator else decimal or ".", keep_default_na=False,
                    dtype=types, na_values=[""], skip_blank_lines=False, skipinitialspace=True,
                )  # fmt: skip
        except pd.errors.ParserError as error:
            line = re.search(r"(line|row) (\d+)", str(error))
            row = f", row {start + int(line[2]) - (line[1] == 'line')}" if line else ""
            cause = "a quote is left open" if "EOF" in str(error) else "it has more cells than the header"
            raise InputError(
                f"{self.name}{row}: {cause}. Is there a stray separator, quote or decimal comma?"
            ) from None

        found = []
        for j, label in enumerate(labels):
            series, where = frame.pop(j), self.locator(start, j, label)
            if series.dtype.kind in "fiu":
                found.append(Column(series.to_numpy(float), None, where))
                continue
            codes, cells = (series.cat.codes.to_numpy(), series.cat.categories) if j in types else pd.factorize(series)
            plain = [float(x) if type(x) in (int, float) else clean(str(x)) for x in cells.tolist()]
            found.append(Column([*plain, ""], np.where(codes < 0, len(plain), codes), where))
        return found

    def _body(self, start: int, width: int) -> io.BufferedReader:
        """The rows from `start` on, under a header of full width, since pandas takes the width from the first line."""
        reader = csv.reader(self._stream(), delimiter=self._separator, skipinitialspace=True)
        collections.deque(itertools.islice(reader, start), maxlen=0)
        source = io.BytesIO(self._data)
        collections.deque(itertools.islice(source, reader.line_num), maxlen=0)
        return io.BufferedReader(_Joined(self._separator.join(map(str, range(width))).encode() + b"\n", source))


class _Joined(io.RawIOBase):
    """A line and then a stream, without copying the stream."""

    def __init__(self, line: bytes, rest: io.BytesIO) -> None:
        self._parts = (io.BytesIO(line), rest)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        return self._parts[0].readinto(buffer) or self._parts[1].readinto(buffer)
