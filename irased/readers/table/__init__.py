"""Read a table as people save it. Lab files, soil profiles and norm tables all come through here."""

import zipfile
from collections.abc import Sequence
from pathlib import Path

from irased.errors import InputError
from irased.readers.table.base import Limits, Table


def read_tables(path: Path, limits: Limits) -> Sequence[Table]:
    """Each sheet of a workbook, or the one table of a text file. The content decides, not the suffix."""
    limits.check_size(path)
    with path.open("rb") as file:
        start = file.read(8)
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path}: this is an old (.xls) or password-protected workbook. Save it as .xlsx or CSV.")
    if start.startswith(b"PK\x03\x04") or zipfile.is_zipfile(path):
        from irased.readers.table.workbook import read_workbook

        return read_workbook(path, limits)
    from irased.readers.table.text import TextTable

    return [TextTable(path, limits)]
