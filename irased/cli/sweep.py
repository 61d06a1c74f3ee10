"""-m: Hydra's sweeper and launcher run the jobs, and their results are merged into one file."""

import functools
import shutil
import sys
import traceback
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from irased.cli import single
from irased.config import schema
from irased.config import settings as config
from irased.config.compose import Composer, hydra_errors
from irased.config.overrides import for_hydra, split
from irased.config.scenarios import as_array, show
from irased.config.settings import Settings
from irased.errors import InputError, printable
from irased.results import merge, netcdf
from irased.results.result import Result
from irased.tasks import runner
from irased.trees import leaves, nest


@dataclass
class Outcome:
    folder: Path
    overrides: list[str]
    settings: Settings | None = None
    error: str = ""
    bad_input: bool = False


@dataclass(frozen=True)
class _Task:
    """What a launcher calls, perhaps in another process. It raises nothing, so one job cannot stop the others."""

    composer: Composer

    def __call__(self, composed: Any) -> Outcome:
        from hydra.core.hydra_config import HydraConfig

        hydra = HydraConfig.get()
        outcome = Outcome(Path(hydra.runtime.output_dir), [])
        try:
            outcome.overrides = config.typed_overrides(hydra)
            settings = config.from_config(composed, hydra, self.composer)
            single.refuse_existing(single.results_in(outcome.folder), settings["output.overwrite"])
            result = runner.run(settings)
            netcdf.write(result, outcome.folder / netcdf.RESULT)
            single.write_tables(result, outcome.folder, settings["output.tables"])
            outcome.settings = settings
            print(f"job {hydra.job.num} done", file=sys.stderr, flush=True)
        except (InputError, OSError) as error:
            outcome.error, outcome.bad_input = str(error), True
        except Exception:
            outcome.error = traceback.format_exc()
        return outcome


def _swept(outcomes: Sequence[Outcome]) -> list[dict[str, str]]:
    """For each job, the overrides that are not the same in all jobs."""
    typed = [{key: value or "" for _, key, value in map(split, outcome.overrides)} for outcome in outcomes]
    varying = [key for key in typed[0] if len({own.get(key) for own in typed}) > 1]
    return [{key: own.get(key, "").strip("'") for key in varying} for own in typed]


def _labels(outcomes: Sequence[Outcome], swept: Sequence[dict[str, str]]) -> list[list[str]]:
    found: list[list[str]] = []
    seen: set[str] = set()
    for outcome, keys in zip(outcomes, swept, strict=True):
        assert outcome.settings is not None
        with netcdf.opened(outcome.folder) as result:
            own = list(result["scenario"]) if "scenario" in result else [""]
        named = outcome.settings["samples"] is not None or outcome.settings.grid or not keys
        labels = [
            ", ".join(filter(None, [label * bool(named), *(f"{k}={v}" for k, v in keys.items())])) for label in own
        ]
        labels = [x if x and x not in seen else f"{x} (job {outcome.folder.name})".strip() for x in labels]
        seen.update(labels)
        found.append(labels)
    return found


def _add_keys(merged: Result, jobs: Sequence[Settings], swept: Sequence[dict[str, str]], counts: Sequence[int]) -> None:
    """Each key that differs between the jobs becomes a coordinate; so does one that only some jobs vary themselves."""
    typed = [
        key if key in schema.GROUPS or key.startswith(("hydra", "grid", "study.vary")) else schema.find(key)[0]
        for key in swept[0]
    ]
    held = merged.varied_keys()
    differing = [key for key in schema.model_keys() if len({show(job[key]) for job in jobs}) > 1]
    for key in dict.fromkeys([*typed, *differing, *(key for key in held if key in jobs[0].values)]):
        if key in jobs[0].values and not schema.find(key)[1].many:
            values = as_array(key, [job[key] for job in jobs])
        else:
            values = np.array([own.get(key) or show(job[key]) for job, own in zip(jobs, swept, strict=True)], object)
        values = values.repeat(counts)
        if key in held:
            own = merged[held[key]]
            values = np.where(np.isnan(own) if own.dtype == float else own == "", values, own)
        runner.label_key(merged, key, values)


def _merge(done: Sequence[Outcome], swept: Sequence[dict[str, str]], overrides: Sequence[str]) -> Result:
    jobs = [outcome.settings for outcome in done if outcome.settings]
    labels = _labels(done, swept)
    merged = merge.stack([functools.partial(netcdf.opened, outcome.folder) for outcome in done], sum(labels, []))
    _add_keys(merged, jobs, swept, [len(own) for own in labels])

    configs, hashes, texts = [], {}, {name: [] for name in ("norm_set", "unrecognised", "skipped_samples")}  # type: ignore[var-annotated]
    for outcome in done:
        with netcdf.opened(outcome.folder) as result:
            configs.append(dict(leaves(result.config)))
            hashes |= yaml.safe_load(result.attrs["input_sha256"])
            for name, found in texts.items():
                found += [result.attrs[name]] if name in result.attrs else []
    keys = dict.fromkeys(key for own in configs for key in own)
    same = {key: configs[0].get(key) for key in keys if all(own.get(key) == configs[0].get(key) for own in configs)}
    whole = nest(same) | {"sweep": {key: [own.get(key) for own in configs] for key in keys if key not in same}}
    merged.attrs |= {name: "\n".join(dict.fromkeys(found)) for name, found in texts.items() if found}
    merged.attrs |= {"config": runner.as_yaml(whole), "input_sha256": runner.as_yaml(hashes)}
    merged.attrs["history"] = config.command(jobs[0].composer, overrides) + " -m"
    return merged


def run(composer: Composer, overrides: Sequence[str]) -> int:
    composed = composer.compose(overrides, sweeping=True)
    with hydra_errors():
        asked, overwrite = str(composed.hydra.sweep.dir), composed.output.overwrite is True
        task = composed.task if str(composed.task) in schema.TASKS else "sweep"
    if asked == single.AUTO and any(split(override)[1] == "hydra.run.dir" for override in overrides):
        raise InputError("hydra.run.dir is for a single run. With -m, use hydra.sweep.dir.")
    folder = single.new_folder(task) if asked == single.AUTO else Path(asked).expanduser()
    old = [
        *single.results_in(folder),
        *(path for path in folder.glob(f"*/{netcdf.RESULT}") if path.parent.name.isdigit()),
    ]
    single.refuse_existing(old, overwrite)
    placed = [o for o in overrides if split(o)[1] != "hydra.sweep.dir"] + for_hydra([f"hydra.sweep.dir={folder}"])
    try:
        with hydra_errors():
            batches = composer.hydra().multirun(composer.name, _Task(composer), placed, with_log_configuration=False)
    except RuntimeError as error:
        if "srun" not in str(error):
            raise
        raise InputError("hydra/launcher=submitit_slurm needs a Slurm cluster, and there is no srun here.") from None
    finally:
        if asked == single.AUTO and not any(folder.glob(f"*/{netcdf.RESULT}")):
            shutil.rmtree(folder)

    outcomes = [job.return_value for batch in batches for job in batch]
    pairs = list(zip(outcomes, _swept(outcomes), strict=True))
    done, failed = ([pair for pair in pairs if bool(pair[0].error) == wanted] for wanted in (False, True))
    names = [
        f"job {outcome.folder.name} ({', '.join(f'{k}={v}' for k, v in keys.items())})" for outcome, keys in failed
    ]
    if not done and len({outcome.error for outcome in outcomes}) == 1 and outcomes[0].bad_input:
        raise InputError(outcomes[0].error)
    for name, (outcome, _) in zip(names, failed, strict=True):
        print(f"error: {printable(name)}: {printable(outcome.error)}", file=sys.stderr)
    if done:
        merged = _merge([outcome for outcome, _ in done], [keys for _, keys in done], overrides)
        merged.warnings += [f"{name} failed, and is not in the merged file." for name in names]
        netcdf.write(merged, folder / netcdf.RESULT)
        with netcdf.opened(folder) as result:
            single.announce(result, *single.write_tables(result, folder, done[0][0].settings["output.tables"]))
    return 0 if not failed else 2 if all(outcome.bad_input for outcome, _ in failed) else 3
