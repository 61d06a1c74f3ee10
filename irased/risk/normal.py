"""The cumulative normal distribution, without scipy.special, whose import takes longer than a plain run computes.

The logarithm of the tail is nearly a parabola. It is tabulated with math.erfc, with a cubic between the nodes.
"""

import functools
import math

import numpy as np

from irased.arrays import Array

_PER_UNIT, _END = 256, 37  # nodes per standard deviation; past the end the tail is under 1e-299
_AT_ONCE = 16_384  # values that stay in the processor's cache


@functools.cache
def _cubics() -> tuple[Array, Array, Array, Array]:
    """Hermite's coefficients for each interval, from the constant up."""
    z = np.arange(_END * _PER_UNIT + 2) / _PER_UNIT
    tail = np.array([math.erfc(x) / 2 for x in (z / math.sqrt(2)).tolist()])
    slope = -np.exp(-(z**2) / 2) / math.sqrt(2 * math.pi) / tail / _PER_UNIT
    value = np.log(tail)
    rise, left, right = np.diff(value), slope[:-1], slope[1:]
    return value[:-1], left, 3 * rise - 2 * left - right, left + right - 2 * rise


def cumulative(x: Array) -> Array:
    """Φ(x), to a relative error of 1e-12 also far into the lower tail. NaN stays NaN."""
    if x.size > _AT_ONCE:
        pieces = np.array_split(x.ravel(), math.ceil(x.size / _AT_ONCE))
        return np.concatenate([cumulative(piece) for piece in pieces]).reshape(x.shape)
    distance = np.abs(x)
    place = np.fmin(distance, _END) * _PER_UNIT
    node = place.astype(np.intp)
    step = place - node
    constant, linear, square, cube = (coefficient.take(node) for coefficient in _cubics())
    tail = np.exp(constant + step * (linear + step * (square + step * cube)))
    tail = np.where(distance <= _END, tail, np.where(np.isnan(x), np.nan, 0))
    return np.where(x > 0, 1 - tail, tail)
