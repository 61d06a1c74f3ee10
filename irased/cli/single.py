"""One run: its folder, its files and its summary."""

import datetime
import itertools
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from irased.config import settings as config
from irased.config.compose import Composer, hydra_errors
from irased.config.overrides import inert
from irased.config.settings import Settings
from irased.errors import InputError
from irased.presentation import geopackage, spreadsheets, terminal, workbook
from irased.presentation.summary import summary_of, tables_of
from irased.presentation.tables import Table
from irased.results import netcdf
from irased.results.atomic import replacing
from irased.results.result import Result
from irased.tasks import runner

AUTO = "runs/<new>"
_BESIDE = (
    "result.csv",
    "result.xlsx",
    "result.gpkg",
    "report.html",
)  # made from result.nc, and stale once that is replaced


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        print(f"warning: {terminal.printable(message)}", file=sys.stderr)


def new_folder(task: str) -> Path:
    """Making the folder claims its name, so two runs in one second get one each."""
    stem = f"{datetime.datetime.now():%Y-%m-%d_%H-%M-%S}_{task}"
    Path("runs").mkdir(exist_ok=True)
    for number in itertools.count(1):
        folder = Path("runs", stem if number == 1 else f"{stem}_{number}")
        try:
            folder.mkdir()
        except FileExistsError:
            continue
        break
    return folder


def refuse_existing(paths: Iterable[Path], overwrite: bool) -> None:
    if not overwrite and (found := next((path for path in paths if path.exists()), None)):
        raise InputError(f"{found} exists. Choose another folder, or add output.overwrite=true to replace it.")


def results_in(folder: Path) -> list[Path]:
    return [folder / name for name in (netcdf.RESULT, *_BESIDE[:2])]


def write_tables(result: Result, folder: Path, formats: Sequence[str]) -> tuple[dict[str, Table], list[Path]]:
    """The result's tables, and the files that the folder now has for it."""
    for name in _BESIDE:
        (folder / name).unlink(missing_ok=True)
    tables, written = tables_of(result), [folder / netcdf.RESULT]
    if tables and summary_of(result.task).writes_tables:
        if "csv" in formats:
            written.append(folder / "result.csv")
            spreadsheets.write_csv(next(iter(tables.values())), written[-1])
        if "xlsx" in formats:
            written.append(folder / "result.xlsx")
            workbook.write_excel(result, list(tables.values()), written[-1])
    if "gpkg" in formats:
        written.append(folder / "result.gpkg")
        geopackage.write(result, tables.values(), written[-1])
    for name, text in result.attachments.items():
        written.append(folder / name)
        with replacing(written[-1]) as partial:
            partial.write_text(text, encoding="utf-8")
    return tables, written


def announce(result: Result, tables: dict[str, Table], written: Sequence[Path]) -> None:
    print(terminal.summary(result, tables), end="\n\n", flush=True)
    warn(terminal.warnings(result))
    print(f"Result: {written[0]}" + (f" (and {', '.join(path.name for path in written[1:])})" if written[1:] else ""))


def _inert(tree: Any) -> Any:
    if isinstance(tree, dict):
        return {key: _inert(value) for key, value in tree.items()}
    return [_inert(x) for x in tree] if isinstance(tree, list) else inert(tree) if isinstance(tree, str) else tree


def _save_config(settings: Settings, folder: Path) -> None:
    """Where Hydra keeps them. The config is whole, so it runs again by itself."""
    whole = settings.recorded()
    whole["output"]["overwrite"] = False
    whole["compute"] = {"scheduler": "auto", "workers": None}
    (folder / ".hydra").mkdir(exist_ok=True)
    for name, tree in (("config", _inert(whole)), ("overrides", list(settings.overrides))):
        with replacing(folder / ".hydra" / f"{name}.yaml") as partial:
            partial.write_text(runner.as_yaml(tree), encoding="utf-8")


def run(composer: Composer, overrides: Sequence[str]) -> int:
    from hydra.core.hydra_config import HydraConfig

    composed = composer.compose(overrides)
    settings = config.from_config(composed, composed.hydra, composer)
    with hydra_errors():
        if "${hydra:" in str(composed.hydra.run._get_node("dir")):
            HydraConfig.instance().set_config(composed)
        asked = str(composed.hydra.run.dir)
    if asked != AUTO:
        refuse_existing(results_in(Path(asked).expanduser()), settings["output.overwrite"])
    result = runner.run(settings)
    if "gpkg" in settings["output.tables"]:
        geopackage.check(result)
    netcdf.require_disk(result, Path(asked))
    folder = new_folder(settings["task"]) if asked == AUTO else Path(asked).expanduser()
    folder.mkdir(parents=True, exist_ok=True)
    try:
        netcdf.write(result, folder / netcdf.RESULT)
    finally:
        if asked == AUTO and not any(folder.iterdir()):
            folder.rmdir()
    _save_config(settings, folder)
    announce(result, *write_tables(result, folder, settings["output.tables"]))
    return 0


def show_config(composer: Composer, overrides: Sequence[str], part: str, resolve: bool) -> int:
    composer.check_groups(overrides)
    with hydra_errors():
        composer.hydra().show_cfg(composer.name, list(overrides), part, None, resolve)
    return 0
