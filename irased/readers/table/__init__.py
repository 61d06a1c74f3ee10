"""Read a table as people save it. Lab files, soil profiles and norm tables all come through here."""

import re
import zipfile
from collections.abc import Sequence
from pathlib import Path

from irased.errors import InputError, listing
from irased.readers.table.base import Limits, Table

MOST_UNPACKED_MB = 500
_NO_TABLES = {
    rb"%PDF": "a PDF. Ask the lab for the same results as CSV, Excel or SIKB0101 XML",
    rb"\x1f\x8b|7z\xbc\xaf|Rar!": "a compressed archive. Unpack it first",
    rb"(?s).{0,2000}urn:schemas-microsoft-com:office:spreadsheet": "an Excel 2003 XML workbook. Save it as .xlsx",
    rb"(?s).{0,2000}<office:document\b": "a flat OpenDocument file. Save it as .ods or .xlsx",
    rb"(?is)\W*(<\?xml[^>]*>\s*)?<(!doctype html|html|table)\b": "a web page (HTML). Save it from Excel as .xlsx",
}


def refuse_other_formats(path: Path) -> None:
    """Files that pass for tables by their suffix, each with what to do about it."""
    with path.open("rb") as file:
        start = file.read(4000)
    for pattern, kind in _NO_TABLES.items():
        if re.match(pattern, start) and not start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            raise InputError(f"{path}: this is {kind}.")


def read_tables(path: Path, limits: Limits) -> Sequence[Table]:
    """Each sheet of a workbook, or the one table of a text file. The content decides, not the suffix."""
    limits.check_size(path)
    refuse_other_formats(path)
    with path.open("rb") as file:
        start = file.read(8)
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        from irased.readers.table.xls import read_xls

        return read_xls(path, limits)
    if start.startswith(b"PK\x03\x04") or zipfile.is_zipfile(path):
        return _read_zipped(path, limits)
    from irased.readers.table.text import TextTable

    return [TextTable(path, limits)]


def _read_zipped(path: Path, limits: Limits) -> Sequence[Table]:
    try:
        with zipfile.ZipFile(path) as archive:
            members, unpacked = archive.namelist(), sum(member.file_size for member in archive.infolist()) / 1e6
    except zipfile.BadZipFile:
        raise InputError(f"{path} starts as a workbook, but is cut off or damaged. Save it again.") from None
    if unpacked > MOST_UNPACKED_MB:
        raise InputError(f"{path} unpacks to {unpacked:,.0f} MB. The limit is {MOST_UNPACKED_MB} MB: save it as CSV.")
    if "xl/workbook.bin" in members:
        raise InputError(f"{path}: this is a binary workbook (.xlsb). Save it as .xlsx.")
    if "word/document.xml" in members:
        raise InputError(f"{path}: this is a Word document. Copy its table into a workbook.")
    if "content.xml" in members:
        from irased.readers.table.ods import read_ods

        return read_ods(path, limits)
    if "[Content_Types].xml" in members:
        from irased.readers.table.xlsx import read_xlsx

        return read_xlsx(path, limits)
    raise InputError(f"{path}: this is a zip archive, with {listing(members, 3) or 'nothing'}. Unpack it first.")
