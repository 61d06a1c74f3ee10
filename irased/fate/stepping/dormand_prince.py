"""The Dormand-Prince 5(4) pair with its interpolant, for many scalar equations that each have their own step.

Sums are not left to BLAS, so that a lane's result does not depend on how many lanes there are.
"""

import numpy as np

from irased.arrays import Array

NODES = np.array([0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1])[:, None, None]
_STAGES = [
    [1 / 5],
    [3 / 40, 9 / 40],
    [44 / 45, -56 / 15, 32 / 9],
    [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
    [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
    [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],  # also the fifth-order solution
]
STAGES = [np.array(row) for row in _STAGES]
ERROR = np.array([71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40])
_BEND_FRACTIONS = [
    (-12715105075, 11282082432),
    (0, 1),
    (87487479700, 32700410799),
    (-10690763975, 1880347072),
    (701980252875, 199316789632),
    (-1453857185, 822651844),
    (69997945, 29380423),
]
_BEND = np.array([top / bottom for top, bottom in _BEND_FRACTIONS])


def combine(weights: Array, rates: Array) -> Array:
    """The weighted sum over the stages. `rates` has three axes, of which they are the first."""
    return np.einsum("i,ijk->jk", weights, rates[: len(weights)])


def interpolant(rates: Array, length: Array) -> Array:
    """Four coefficients that give the change at any point of a step, from the rates at its seven stages."""
    change = length * combine(STAGES[-1], rates)
    first = length * rates[0] - change
    return np.stack([change, first, change - length * rates[6] - first, length * combine(_BEND, rates)])


def interpolate(c: Array, share: Array) -> Array:
    return share * (c[0] + (1 - share) * (c[1] + share * (c[2] + (1 - share) * c[3])))


def next_length(length: Array, error: Array) -> Array:
    """`error` is the estimate over the tolerance."""
    return length * np.clip(0.85 * np.maximum(error, 1e-10) ** -0.2, 0.1, 8)
