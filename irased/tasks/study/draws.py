"""From a design to draws, and from draws to scenarios. Draws are (run, parameter); a choice's is its option's place."""

import dataclasses
from collections.abc import Sequence

import numpy as np

from irased.arrays import Array
from irased.config import schema
from irased.config.scenarios import Scenarios, as_array, is_measured
from irased.errors import InputError
from irased.studies import designs
from irased.tasks.study.parameters import Parameter


def at_quantiles(varied: Sequence[Parameter], quantiles: Array) -> Array:
    columns = zip(varied, quantiles.T, strict=True)
    return np.column_stack([p.distribution.quantile(u) if p.given is None else p.given for p, u in columns])


def applied(bases: Scenarios, varied: Sequence[Parameter], draws: Array) -> tuple[Scenarios, Array]:
    """Each of `bases` with every draw, and the value that each key then has.

    Choices and plain values come first, so that a factor or shift applies to what that run would have without it.
    """
    runs = bases[np.arange(len(bases)).repeat(len(draws))]
    values = np.tile(draws, (len(bases), 1))
    by_use: dict[str, dict[str, Array]] = {"value": {}, "factor": {}, "shift": {}}
    for p, column in zip(varied, values.T, strict=True):
        is_choice = p.distribution.is_choice
        own = as_array(p.name, p.distribution.arguments)[column.astype(int)] if is_choice else column.copy()
        by_use[p.apply][p.name] = own
    below = {key: mask & (key not in by_use["value"]) for key, mask in runs.below.items()}
    labels = np.array([f"sample {i}" for i in range(len(draws))] * len(bases), object)
    runs = dataclasses.replace(runs, labels=labels, below=below).varying(by_use["value"])
    runs = runs.adjusted(by_use["factor"], by_use["shift"])
    for place, p in enumerate(varied):
        if p.apply != "value":
            values[:, place] = runs.get(p.name)
            is_unmeasured = runs.from_lab and is_measured(p.name)
            if not (is_unmeasured or np.isfinite(values[:, place]).all()):
                raise InputError(f"{p.where} is a {p.apply} on {p.name}, which has no value. Set it.")
    return runs, values


def out_of_range(varied: Sequence[Parameter], values: Array) -> Array:
    """Which values their key does not allow."""
    columns = zip(varied, values.T, strict=True)
    return np.column_stack([p.key.outside(column) & (not p.distribution.is_choice) for p, column in columns])


def refuse_out_of_range(varied: Sequence[Parameter], values: Array) -> None:
    if (outside := out_of_range(varied, values)).any():
        place, run = np.argwhere(outside.T)[0]
        raise InputError(
            f"{varied[place].where} draws {values[run, place]:.4g}, but it must be {varied[place].key.allowed()}. "
            "Narrow the distribution, or cut a normal or lognormal with bounds:[low,high]."
        )


def rank_correlations(varied: Sequence[Parameter], pairs: Sequence[tuple[str, str, float]]) -> Array:
    """The matrix that `study.correlations` describes. Other pairs are uncorrelated."""
    where, names = "study.correlations", [p.name for p in varied]
    matrix, seen = np.eye(len(varied)), set()
    for *typed, rank in pairs:
        keys = [schema.find_varying(str(name), where)[0] for name in typed]
        for key in keys:
            if key not in names:
                raise InputError(f"{where}: {key} is not varied. The study varies {', '.join(names)}.")
            p = varied[names.index(key)]
            if p.distribution.is_choice or p.given is not None:
                raise InputError(f"{where}: {key} is a choice or comes from study.draws, so it cannot be reordered.")
        if keys[0] == keys[1] or frozenset(keys) in seen:
            raise InputError(f"{where}: {keys[0]} with {keys[1]} must be two keys, and be listed once.")
        seen.add(frozenset(keys))
        i, j = map(names.index, keys)
        matrix[i, j] = matrix[j, i] = rank
    if np.linalg.eigvalsh(designs.normal_correlation(matrix))[0] < 1e-9:
        raise InputError(
            f"{where} cannot all hold. Two keys that go with a third also go with each other, and a pair that is not "
            "listed counts as 0: list those pairs too, or weaken the correlations."
        )
    return matrix
