"""-m: a folder for each job, and one merged result."""

import importlib
import os
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from irased.cli import folder as folders
from irased.cli import launcher, single
from irased.compute import executors
from irased.config import recipe, schema
from irased.config.overrides import key_of
from irased.config.settings import Settings
from irased.errors import InputError, printable
from irased.presentation.tables import Table
from irased.results import atomic, netcdf
from irased.tasks import sweep
from irased.tasks.request import KEPT, Request
from irased.tasks.sweep import Part

_HELD_BYTES = 4e8  # up to this size the jobs' results are merged from memory, and not read again


@dataclass(frozen=True)
class _Work:
    """Runs one job into its folder, perhaps in another process. It raises nothing."""

    folder: Path
    most_bytes: float

    def __call__(self, part: Part, tick: object = None) -> Part:
        assert part.settings is not None
        with part.failing_alone():
            result = part.run()
            is_held = result.bytes_needed() <= self.most_bytes
            held = sweep.keeping(result) if is_held else None
            with (
                folders.claimed(str(self.folder / part.name), "") as folder,
                folders.replacing_results(folder, overwrite=False) as place,
            ):
                folders.write_run(result, part.settings, place)
            part.source = held or folder
            print(f"job {part.name} done", file=sys.stderr, flush=True)
        return part


def _name_folders(request: Request, parts: Sequence[Part]) -> None:
    taken: dict[str, Part] = {}
    for number, part in enumerate(parts):
        if part.settings is None:
            continue
        name = folders.asked_for("hydra.sweep.subdir", request.hydra, part.settings, str(number), number)
        path = Path(os.path.normpath(name))
        if not atomic.is_inside(path) or path.parts[0] in (KEPT, netcdf.RESULT):
            raise InputError(f"hydra.sweep.subdir gives {name}, which is no folder of its own inside hydra.sweep.dir.")
        part.name = path.as_posix()
        if taken.setdefault(part.name.casefold(), part) is not part:
            raise InputError(
                f"hydra.sweep.subdir gives {name} for more than one job, so one would replace the other. "
                "Put ${hydra.job.num} in it."
            )


def _is_small(settings: Settings) -> bool:
    """A job with many scenarios uses all cores by itself, and may need all memory."""
    has_many = settings.grid or settings.named_files() != [("norms.table", settings.values["norms.table"])]
    return schema.TASKS[settings["task"]] is not None and not has_many and settings["compute.scheduler"] == "auto"


def _run_jobs(request: Request, parts: list[Part], place: Path, folder: Path) -> None:
    """Each part is replaced by what became of it."""
    numbers = [number for number, part in enumerate(parts) if not part.error]
    waiting, work = [parts[number] for number in numbers], _Work(place.absolute(), _HELD_BYTES / len(parts))
    jobs = [part.settings for part in waiting if part.settings is not None]
    if launcher.is_needed(request):
        done = launcher.launch(request, work, waiting, folder)
    elif all(map(_is_small, jobs)):
        importlib.import_module(f"irased.tasks.{jobs[0]['task']}.run")  # once, and not in each worker
        importlib.import_module("netCDF4")
        done = executors.side_by_side(work, waiting, jobs[0]["compute.workers"])
    else:
        done = [work(part) for part in waiting]
    for number, part in zip(numbers, done, strict=True):
        parts[number] = part
    sweep.refuse_common_error(parts)
    for part in parts:
        if part.error:
            print(printable(f"error: job {part.name} ({part.described()}): {part.error}"), file=sys.stderr)


def _write_config(request: Request, parts: Sequence[Part], place: Path, files: Sequence[str] = ()) -> None:
    jobs = [part.settings for part in parts if part.settings is not None]
    listings = {name: listed for part in parts for name, listed in part.folders.items()}
    stored = recipe.written(request.command, sweep.sources_of(jobs), listings)
    tree = sweep.as_one([folders.editable(settings) for settings in jobs])
    names = [part.name for part in parts if part.settings is not None]
    folders.write_config(place, tree, request.command.overrides, stored, files, names)


class _NothingToKeep(Exception):
    """The old results of the folder stay."""


def run(request: Request) -> int:
    parts = sweep.parts(request.command)
    first = next((part.settings for part in parts if part.settings is not None), None)
    if first is None:
        raise InputError(f"job 0 ({parts[0].described()}): {parts[0].error}")
    single.warn([*request.notes, *sweep.equal_jobs(parts)], first["output.language"])
    launcher.check(request)
    _name_folders(request, parts)
    asked = folders.asked_for("hydra.sweep.dir", request.hydra, first)
    if asked == folders.AUTO and "hydra.run.dir" in map(key_of, request.command.overrides):
        raise InputError("hydra.run.dir is for a single run. For a sweep, use hydra.sweep.dir.")
    names, overwrite = [part.name for part in parts], first["output.overwrite"]
    with folders.claimed(asked, "sweep" if "task" in parts[0].swept else first["task"]) as folder:
        has_results = folders.check(folder, overwrite, names)
        try:
            (_replace if has_results else _fill)(request, parts, folder, first)
        except _NothingToKeep:
            print(f"error: No result was written to {folder}, and none was replaced.", file=sys.stderr)
    failed = [part for part in parts if part.error]
    return 0 if not failed else 2 if all(part.is_bad_input for part in failed) else 3


def _fill(request: Request, parts: list[Part], folder: Path, first: Settings) -> None:
    """In a folder without results each job is kept once it is done, also if the sweep is stopped."""
    with folders.replacing_results(folder, overwrite=False) as place:
        _write_config(request, parts, place)
    try:
        _run_jobs(request, parts, folder, folder)
    finally:
        if not any((folder / part.name / netcdf.RESULT).exists() for part in parts):
            with folders.replacing_results(folder, overwrite=False):
                pass  # nothing takes the place of the config
    if all(part.error for part in parts):
        raise _NothingToKeep
    with folders.replacing_results(folder, overwrite=False, keep_jobs=True) as place:
        beside = _write_merged(request, parts, place, first)
    _announce(request, folder, *beside)


def _replace(request: Request, parts: list[Part], folder: Path, first: Settings) -> None:
    """The old sweep stays whole until the new one is. Only bad input may leave a job out."""
    with folders.replacing_results(folder, True, [part.name for part in parts]) as place:
        _run_jobs(request, parts, place, folder)
        if all(part.error for part in parts) or any(part.error and not part.is_bad_input for part in parts):
            raise _NothingToKeep
        try:
            beside, refusal = _write_merged(request, parts, place, first), None
        except InputError as error:  # the jobs are whole, but cannot share a file
            refusal = error
            (place / netcdf.RESULT).unlink(missing_ok=True)
            _write_config(request, parts, place)
    if refusal:
        raise refusal
    _announce(request, folder, *beside)


def _write_merged(
    request: Request, parts: Sequence[Part], place: Path, first: Settings
) -> tuple[dict[str, Table], list[str]]:
    netcdf.write(sweep.merged(parts, request.command), place / netcdf.RESULT)
    with netcdf.opened(place) as result:
        tables, names = folders.write_tables(result, place, first["output.tables"])
    _write_config(request, parts, place, names)
    return tables, names


def _announce(request: Request, folder: Path, tables: dict[str, Table], beside: list[str]) -> None:
    with netcdf.opened(folder) as result:
        single.warn(request.notes_after(result), result.config["output"].get("language", "en"))
        single.announce(result, tables, folder, beside)
