"""Find the files that a config names, and fingerprint them."""

import hashlib
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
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


class Fingerprints:
    """The SHA-256 of each file that a run reads. A large file is hashed while the run goes on."""

    def __init__(self) -> None:
        self._digests: dict[str, Future[str]] = {}

    def add(self, *paths: Path) -> None:
        for path in paths:
            pool = ThreadPoolExecutor(1)
            name = f"{path.name} ({len(self._digests) + 1})" if path.name in self._digests else path.name
            self._digests[name] = pool.submit(_sha256, path)
            pool.shutdown(wait=path.stat().st_size < 1e8)

    def by_name(self) -> dict[str, str]:
        return {name: digest.result() for name, digest in self._digests.items()}


def _sha256(path: Path) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while block := file.read(2**23):
            digest.update(block)
    return digest.hexdigest()
