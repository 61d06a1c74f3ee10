"""SALib's designs on the unit cube, as (run, parameter)."""

from typing import Any

import numpy as np

from irased.arrays import Array

MORRIS_LEVELS = 4


def problem(parameters: int) -> dict[str, Any]:
    return {"num_vars": parameters, "names": [f"x{i}" for i in range(parameters)], "bounds": [[0, 1]] * parameters}


def salib_seed(seed: int) -> int:
    """SALib takes a seed of 0 for no seed."""
    return seed + 1


def saltelli(parameters: int, n: int, seed: int, second_order: bool) -> Array:
    from SALib.sample import sobol

    return sobol.sample(problem(parameters), n, calc_second_order=second_order, seed=salib_seed(seed))


def latin(parameters: int, n: int, seed: int) -> Array:
    from SALib.sample import latin

    return latin.sample(problem(parameters), n, seed=salib_seed(seed))


def morris(parameters: int, n: int, seed: int) -> Array:
    from SALib.sample import morris

    return morris.sample(problem(parameters), n, num_levels=MORRIS_LEVELS, seed=salib_seed(seed))


def morris_quantiles(points: Array) -> Array:
    """The middle of each level's quarter of a distribution, since the 0 and 1 of a normal are infinite."""
    return (np.round(points * (MORRIS_LEVELS - 1)) + 0.5) / MORRIS_LEVELS
