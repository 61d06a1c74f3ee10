"""The functions for scripts and notebooks. A `source` is a Dataset, a result file, or a run's folder."""

import shlex
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from irased.config import overrides as typed
from irased.config import schema, settings
from irased.config.compose import Composer
from irased.errors import InputError, ResultWarning
from irased.results import netcdf
from irased.results.diff import compare
from irased.results.difference import Difference
from irased.results.result import Result
from irased.tasks import runner

if TYPE_CHECKING:
    import xarray as xr

Source: TypeAlias = "xr.Dataset | str | Path"


def _hand_over(result: Result) -> "xr.Dataset":
    data = result.to_dataset()
    for message in result.warnings:
        warnings.warn(message, ResultWarning, stacklevel=3)
    return data


def run(overrides: Sequence[str] | str = (), config_dir: str | Path | None = None) -> "xr.Dataset":
    """Run what the same overrides would run on the command line, and write nothing.

    Bad input raises InputError. Anything to know about the result comes as a ResultWarning.
    """
    words = shlex.split(overrides) if isinstance(overrides, str) else list(overrides)
    if flags := [word for word in words if word.startswith("-")]:
        raise InputError(
            f"irased.run takes no {flags[0]}. For several values use a grid, as in '+grid.frequency=[1,0.1]'."
        )
    composer = Composer(() if config_dir is None else (str(config_dir),))
    result = runner.run(settings.load(typed.for_hydra(words), composer))
    result.warnings += typed.comma_warnings(words)
    return _hand_over(result)


def diff(
    a: Source,
    b: "Source | None" = None,
    *,
    rtol: float = 0,
    atol: float = 0,
    variables: Sequence[str] | None = None,
    scenarios: Sequence[str] | None = None,
    out: str | Path | None = None,
    overwrite: bool = False,
    shared: bool = False,
) -> Difference:
    """Compare two results by label. `scenarios` names one from `a` and one from `b`, or two from `a` alone.

    Values differ where |b − a| > atol + rtol × |a|. `out` writes b − a as NetCDF. `shared` compares only what
    both have. Print the answer, or use its `differs` and `to_dict()`.
    """
    if b is None and scenarios is None:
        raise InputError("diff needs two results, or one result and two of its scenarios.")
    if out is not None and Path(out).exists() and not overwrite:
        raise InputError(f"{out} exists. Choose another name, or ask to overwrite it.")
    if out is not None:
        sources = [netcdf.locate(x).resolve() for x in (a, b) if isinstance(x, str | Path)]
        if Path(out).resolve() in sources or not Path(out).parent.is_dir():
            raise InputError(f"{out} must lie in a folder that exists, and be neither of the two results.")
    with netcdf.opened(a) as first, netcdf.opened(a if b is None else b) as second:
        return compare(first, second, rtol, atol, variables, scenarios, None if out is None else Path(out), shared)


def report(source: Source, out: str | Path | None = None, lang: str = "en") -> Path:
    """Write a self-contained HTML report, by default as report.html beside the result, and return its path."""
    from irased.presentation.report import write_report

    if out is None and not isinstance(source, str | Path):
        raise InputError("A report of a Dataset needs `out`, the file to write.")
    path = netcdf.locate(str(source)).with_name("report.html") if out is None else Path(out)
    write_report(source, path, lang)
    return path


def reanalyse(source: Source, resamples: int = 200, confidence: float = 0.95, seed: int = 0) -> "xr.Dataset":
    """Compute a Sobol study's indices again from its stored samples, without running the model."""
    from irased.tasks.sobol import run as sobol

    given = {"resamples": resamples, "confidence": confidence, "seed": seed}
    options = {name: schema.find(f"study.{name}")[1].check(name, value) for name, value in given.items()}
    with netcdf.opened(source) as result:
        if result.task != "sobol" or "sample_output" not in result or "scenario" in result.sizes:
            raise InputError("reanalyse needs a Sobol study with its sample_output, for one scenario (use .sel).")
        sobol.analyse(result, **options)
        config = result.config
        config["study"] |= {"resamples": resamples, "confidence": confidence}
        result.attrs |= {"config": runner.as_yaml(config), "comment": f"Analysed again, with bootstrap seed {seed}."}
        return _hand_over(result)
