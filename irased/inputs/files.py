"""Find the files that a config names, and fingerprint them."""

import hashlib
from collections.abc import Sequence
from pathlib import Path

from irased.errors import InputError, suggestion

EXAMPLES = Path(__file__).parent.parent / "examples"
TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".xml")
MOST_FILES = 10_000


def examples() -> dict[str, Path]:
    return {f"example:{path.name}": path for path in sorted(EXAMPLES.iterdir()) if path.suffix in TABLE_SUFFIXES}


def locate(key: str, typed: str) -> Path:
    if typed.startswith("example:"):
        if typed not in examples():
            raise InputError(f"{key}={typed} is not known. The examples are {', '.join(examples())}.")
        return examples()[typed]
    path = Path(typed).expanduser()
    if not (path.is_file() or path.is_dir()):
        nearby = [str(other) for other in path.parent.glob("*")] if path.parent.is_dir() else []
        raise InputError(f"{key}={typed}: there is no such file or folder.{suggestion(str(path), nearby[:1000])}")
    return path


def expand(key: str, typed: Sequence[str]) -> list[Path]:
    """A folder stands for the tables in it, without hidden files and Excel's lock files."""
    found = []
    for path in (locate(key, name) for name in typed):
        inside = sorted(path.iterdir()) if path.is_dir() else []
        tables = [p for p in inside if p.suffix.lower() in TABLE_SUFFIXES and not p.name.startswith((".", "~$"))]
        if path.is_dir() and not tables:
            raise InputError(f"{key}={path}: the folder has no CSV, TSV, Excel or XML file.")
        found += tables or [path]
    if not 0 < len(found) <= MOST_FILES:
        raise InputError(f"{key} names {len(found):,} files. It takes 1 to {MOST_FILES:,}.")
    return found


def fingerprints(paths: Sequence[Path]) -> dict[str, str]:
    """SHA-256 by file name."""
    found: dict[str, str] = {}
    for path in paths:
        with path.open("rb") as file:
            name = f"{path.name} ({len(found) + 1})" if path.name in found else path.name
            found[name] = hashlib.file_digest(file, "sha256").hexdigest()
    return found
