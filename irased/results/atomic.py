"""Write beside the place of a file, or of a folder's files, and rename when all is whole."""

import contextlib
import json
import os
import re
import secrets
import shutil
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

_WORK = re.compile(r"\.irased-(\d+)-[0-9a-f]+\.part")
_JOURNAL = "incoming.json"  # there from the first move to the last


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """An interrupted write leaves no half file, and a program that has the old file open keeps reading it."""
    partial = path.with_name(f".{path.name}.{secrets.token_hex(4)}.part")
    try:
        yield partial
        os.replace(partial, path)
    finally:
        partial.unlink(missing_ok=True)


@contextlib.contextmanager
def exchanging(folder: Path, outgoing: Callable[[Sequence[Path]], Iterable[Path]], main: str) -> Iterator[Path]:
    """An empty folder to write in. Its files then take the place of the old ones in `folder`: all of them, or none.

    `outgoing` gets the new files, and names the old ones to remove; all are relative to `folder`.
    The file `main` leaves first and arrives last, so a folder that has it is never half exchanged.
    """
    work = folder / f".irased-{os.getpid()}-{secrets.token_hex(2)}.part"
    (work / "new").mkdir(parents=True)
    try:
        yield work / "new"
        incoming = sorted(_files_in(work / "new"), key=lambda path: path == Path(main))
        old = {path for path in (*outgoing(incoming), *incoming) if os.path.lexists(folder / path)}
        for path in old:
            if (folder / path).is_dir():
                raise IsADirectoryError(f"{folder / path} is a folder, where a file must go.")
        with replacing(work / _JOURNAL) as journal:
            journal.write_text(json.dumps([str(path) for path in incoming]), encoding="utf-8")
        for path in sorted(old, key=lambda path: path != Path(main)):
            _move(path, folder, work / "old")
        for path in incoming:
            _move(path, work / "new", folder)
        (work / _JOURNAL).unlink()
        _remove_empty(folder, old)
    finally:
        _undo(work, main)


def _files_in(folder: Path) -> list[Path]:
    return [Path(parent, name).relative_to(folder) for parent, _, names in os.walk(folder) for name in names]


def _move(path: Path, source: Path, target: Path) -> None:
    (target / path).parent.mkdir(parents=True, exist_ok=True)
    os.replace(source / path, target / path)


def _remove_empty(folder: Path, gone: Iterable[Path]) -> None:
    parents = {parent for path in gone for parent in path.parents[:-1]}
    for parent in sorted(parents, reverse=True):
        with contextlib.suppress(OSError):
            (folder / parent).rmdir()


def _undo(work: Path, main: str) -> None:
    """Put back the old files of an exchange that did not end, and clear it away. This can be stopped and done again."""
    if (work / _JOURNAL).exists():
        incoming = [Path(name) for name in json.loads((work / _JOURNAL).read_text(encoding="utf-8"))]
        for path in reversed(incoming):
            if is_inside(path) and not (work / "new" / path).exists() and (work.parent / path).exists():
                _move(path, work.parent, work / "new")
        for path in sorted(_files_in(work / "old"), key=lambda path: path == Path(main)):
            _move(path, work / "old", work.parent)
        (work / _JOURNAL).unlink()
        _remove_empty(work.parent, incoming)
    shutil.rmtree(work, ignore_errors=True)


def is_inside(relative: Path) -> bool:
    return bool(relative.parts) and not relative.anchor and ".." not in relative.parts


def recover(folder: Path, main: str = "result.nc") -> None:
    """Clear away what a killed run left, and put back any old file that it had moved."""
    for work in folder.glob(".irased-*.part"):
        import psutil

        if (match := _WORK.fullmatch(work.name)) and not psutil.pid_exists(int(match[1])):
            _undo(work, main)
