"""Designs on the unit cube, as (run, parameter). `groups` gives each parameter's group, counted from 0."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from irased.arrays import Array

MORRIS_LEVELS = 4


def problem(parameters: int) -> dict[str, Any]:
    return {"num_vars": parameters, "names": [f"x{i}" for i in range(parameters)], "bounds": [[0, 1]] * parameters}


def grouped(groups: Sequence[int]) -> dict[str, Any]:
    if len(set(groups)) == len(groups):
        return problem(len(groups))
    return problem(len(groups)) | {"groups": [f"g{group}" for group in groups]}


def salib_seed(seed: int) -> int:
    """SALib takes a seed of 0 for no seed."""
    return seed + 1


def saltelli(groups: Sequence[int], n: int, seed: int, second_order: bool) -> Array:
    from SALib.sample import sobol

    return sobol.sample(grouped(groups), n, calc_second_order=second_order, seed=salib_seed(seed))


def latin(parameters: int, n: int, seed: int) -> Array:
    from SALib.sample import latin

    return latin.sample(problem(parameters), n, seed=salib_seed(seed))


def normal_correlation(rank_correlation: Array) -> Array:
    """The correlation of normal variables that have this rank correlation."""
    return 2 * np.sin(np.pi / 6 * rank_correlation)


def correlated(points: Array, rank_correlation: Array) -> Array:
    """The same values of each parameter, reordered to approach these rank correlations (Iman and Conover, 1982)."""
    from scipy.special import ndtri

    scores = ndtri((_ranks(points) + 1) / (len(points) + 1))
    by_chance = np.linalg.cholesky(np.corrcoef(scores.T) + 1e-9 * np.eye(points.shape[1]))
    wanted = np.linalg.cholesky(normal_correlation(rank_correlation))
    mixed = wanted @ np.linalg.solve(by_chance, scores.T)
    return np.take_along_axis(np.sort(points, axis=0), _ranks(mixed.T), axis=0)


def _ranks(values: Array) -> Array:
    return values.argsort(axis=0).argsort(axis=0)


def morris(groups: Sequence[int], n: int, seed: int) -> Array:
    from SALib.sample import morris

    return morris.sample(grouped(groups), n, num_levels=MORRIS_LEVELS, seed=salib_seed(seed))


def morris_quantiles(points: Array, n: int, options: Sequence[int], seed: int) -> Array:
    """The middle of each level's quarter of a distribution, since the 0 and 1 of a normal are infinite.

    `options` counts those of each parameter that is a choice, and is 0 for the others.
    """
    quantiles = (np.round(points * (MORRIS_LEVELS - 1)) + 0.5) / MORRIS_LEVELS
    random = np.random.default_rng(salib_seed(seed))
    for column, count in enumerate(options):
        if count and MORRIS_LEVELS % count:  # the levels cannot be shared equally
            pairs = _pairs_of_options(count, n, random)
            is_upper = (points[:, column].reshape(n, -1) > 0.5).astype(int)
            quantiles[:, column] = (np.take_along_axis(pairs, is_upper, axis=1).ravel() + 0.5) / count
    return quantiles


def _pairs_of_options(count: int, n: int, random: np.random.Generator) -> Array:
    """The two options that each trajectory steps between. In a round of `count` of them, each option comes twice."""
    rounds = [random.permutation(count) for _ in range(-(-n // count))]
    pairs = np.concatenate([np.column_stack([order, np.roll(order, 1)]) for order in rounds])
    return np.sort(pairs[:n], axis=1)
