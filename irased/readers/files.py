"""Find the files that a config names, and fingerprint them."""

import hashlib
import itertools
import os
from collections.abc import Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from irased.errors import InputError, nearest

EXAMPLES = Path(__file__).parent.parent / "examples"
TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".xml")
MOST_FILES = 10_000
BESIDE_CONFIGS = ("norms.table",)  # these may also lie in the folder of their group


def examples() -> dict[str, Path]:
    return {f"example:{path.name}": path for path in sorted(EXAMPLES.iterdir()) if path.suffix in TABLE_SUFFIXES}


def as_path(typed: str) -> Path:
    """Also where the locale cannot spell the name."""
    try:
        os.fsencode(typed)
    except UnicodeError:
        typed = os.fsdecode(typed.encode("utf-8", "surrogateescape"))
    return Path(os.path.expanduser(typed))


def locate(key: str, typed: str) -> Path:
    if typed.startswith("example:"):
        if typed not in examples():
            raise InputError(f"{key}={typed} is not known. The examples are {', '.join(examples())}.")
        return examples()[typed]
    path = as_path(typed)
    if not (path.is_file() or path.is_dir()):
        nearby = [other.name for other in itertools.islice(path.parent.glob("*"), 1000)]
        near = nearest(path.name, nearby)
        advice = f" Did you mean {path.with_name(near)}?" if near else ""
        raise InputError(f"{key}={typed}: there is no such file or folder.{advice}")
    return path


def tables_in(folder: Path) -> list[Path]:
    """Without hidden files and Excel's lock files. The order is the same on Windows, which sorts paths without case."""
    inside = sorted(folder.iterdir(), key=lambda path: path.name)
    return [path for path in inside if path.suffix.lower() in TABLE_SUFFIXES and not path.name.startswith((".", "~$"))]


def expand(key: str, typed: Sequence[str]) -> list[Path]:
    """A folder stands for the tables in it."""
    found = []
    for path in (locate(key, name) for name in typed):
        tables = tables_in(path) if path.is_dir() else []
        if path.is_dir() and not tables:
            raise InputError(f"{key}={path}: the folder has no CSV, TSV, Excel or XML file.")
        found += tables or [path]
    if not 0 < len(found) <= MOST_FILES:
        raise InputError(f"{key} names {len(found):,} files. It takes 1 to {MOST_FILES:,}.")
    return found


class Fingerprints:
    """The SHA-256 of each file that a run reads. A large file is hashed while the run goes on."""

    def __init__(self) -> None:
        self._digests: dict[Path, tuple[str, Future[str]]] = {}

    def add(self, *paths: Path) -> None:
        for path in paths:
            if path.resolve() not in self._digests:
                pool = ThreadPoolExecutor(1)
                self._digests[path.resolve()] = path.name, pool.submit(sha256, path)
                pool.shutdown(wait=path.stat().st_size < 1e8)

    def by_name(self) -> dict[str, str]:
        return numbered((name, digest.result()) for name, digest in self._digests.values())


def numbered(hashes: Iterable[tuple[str, str]]) -> dict[str, str]:
    """By name. A later file of the same name gets its place in the list, as in "lab.csv (2)"."""
    found: dict[str, str] = {}
    for name, digest in hashes:
        found[f"{name} ({len(found) + 1})" if name in found else name] = digest
    return found


def sha256(path: Path) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while block := file.read(2**23):
            digest.update(block)
    return digest.hexdigest()
