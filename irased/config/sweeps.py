"""The jobs of a sweep: every combination of the overrides that have several values."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from irased.config import grammar, schema, spelling
from irased.config.compose import Composer
from irased.config.overrides import chooses_option, combined, for_hydra, split
from irased.errors import InputError

MOST_JOBS = 1000
PARAMS = "hydra.sweeper.params."


@dataclass(frozen=True)
class Point:
    overrides: tuple[str, ...]
    swept: dict[str, str]  # the keys that differ between the jobs, each with this job's value as in its label


def hydra_entries(composer: Composer, typed: Sequence[str]) -> dict[str, Any]:
    """Hydra's own keys as the files and overrides set them, whatever is swept."""
    steering = [x for x in typed if spelling.is_hydra(split(x)[1]) or (chooses_option(x) and _is_one(x, composer))]
    entries = composer.compose(for_hydra(steering, sweeping=True)).entries
    return {key: value for key, value in entries.items() if spelling.is_hydra(key)}


def _is_one(override: str, composer: Composer) -> bool:
    _, group, text = split(override)
    return grammar.unquote(text or "").removesuffix(".yaml") in composer.options(group)


def is_asked_for(hydra: dict[str, Any]) -> bool:
    mode = str(hydra.get("hydra.mode") or "RUN").removeprefix("RunMode.")
    if mode not in ("RUN", "MULTIRUN"):
        raise InputError(f"hydra.mode={mode} is not allowed. It must be RUN or MULTIRUN.")
    return mode == "MULTIRUN"


def with_params(hydra: dict[str, Any], overrides: Sequence[str]) -> list[str]:
    """What a file asks to sweep, as overrides. Those of the command line win."""
    typed = [f"{key}={x if isinstance(x, str) else grammar.written(x)}" for key, x in params_in(hydra).items()]
    return combined([*for_hydra(typed, sweeping=True), *overrides])


def params_in(hydra: dict[str, Any]) -> dict[str, Any]:
    return {key.removeprefix(PARAMS): value for key, value in hydra.items() if key.startswith(PARAMS)}


def points(composer: Composer, overrides: Sequence[str]) -> list[Point]:
    axes = [_axis(override, composer) for override in overrides]
    counts = [axis.count if isinstance(axis, grammar.Steps) else len(axis or [None]) for axis in axes]
    if math.prod(counts) > MOST_JOBS:
        raise InputError(
            f"This sweep has {math.prod(counts):,} jobs. The limit is {MOST_JOBS:,}. "
            'A grid computes many more in one run, as in "+grid.soil.ph=range(4,7,0.01)".'
        )
    choices: list[list[tuple[str, dict[str, str]]]] = []
    for override, axis in zip(overrides, axes, strict=True):
        prefix, key, _ = split(override)
        if axis is None:
            choices.append([(override, {})])
            continue
        values = axis.values() if isinstance(axis, grammar.Steps) else axis
        texts = [_text(key, value) for value in values]
        differs = len(set(texts)) > 1
        choices.append([(f"{prefix}{key}={text}", {key: _label(text)} if differs else {}) for text in texts])
    return [
        Point(tuple(override for override, _ in job), {key: x for _, label in job for key, x in label.items()})
        for job in itertools.product(*choices)
    ]


def _text(key: str, value: Any) -> str:
    """As `for_hydra` would give it, so that a job records the command of the same run by itself."""
    rules = schema.keys().get(key)
    if isinstance(value, str) and rules and (rules.path or (rules.kind == "text" and not rules.many)):
        return grammar.quote(value)
    return str(value) if key in schema.GROUPS and isinstance(value, str) else grammar.written(value)


def _label(text: str) -> str:
    return grammar.unquote(text).replace("\\${", "${")


def _axis(override: str, composer: Composer) -> list[Any] | grammar.Steps | None:
    """None for an override that has one value."""
    from hydra.core.override_parser.types import ChoiceSweep, Glob, RangeSweep

    _, key, text = split(override)
    if text is None or spelling.is_hydra(key) or (key.startswith(spelling.GRID) and grammar.is_range(text)):
        return None
    is_group, rules = chooses_option(override), schema.keys().get(key)
    if is_group and _is_one(override, composer):
        return None
    if text == "all" and rules and rules.every:
        return rules.every()
    sweep, where = grammar.parse(key, text), f"{key}={text[:200]}"
    if isinstance(sweep, ChoiceSweep):
        values: Any = sweep.list
    elif isinstance(sweep, RangeSweep):
        values = grammar.Steps(where, sweep)
    elif isinstance(sweep, Glob) and is_group:
        values = sweep.filter(composer.options(key))
    elif grammar.is_sweep(sweep):
        raise InputError(f"{where} cannot be swept. Give values with commas between them, or range(start,stop,step).")
    else:
        return None
    if not (values.count if isinstance(values, grammar.Steps) else values):
        raise InputError(f"{where} gives no values, so there is nothing to run.")
    if is_group and isinstance(values, list):
        return [x if x is None else composer.check_option(key, str(x), f"{key}={x}") for x in values]
    return values
