"""Exponential steps for dQ/dt = load × supply(t) − rate(t) × Q.

With constant coefficients the step is exact. Otherwise time is replaced by x, the share of the step's total
rate z that has passed. Then dQ/dx = load × F(x) − z Q, whose solution is exact when F is a parabola. So the
error depends on how much the coefficients bend within a step, and not on how fast the rates are.

A step is returned as two weights, (channel, row, step): result = of_content × Q + of_load × load.
"""

from collections.abc import Sequence
from math import factorial
from typing import NamedTuple

import numpy as np

from irased.arrays import Array

_NO_RATE = 1e-100  # added to each rate, so that a substance that never leaves needs no case of its own


class Weights(NamedTuple):
    of_content: Array
    of_load: Array


def phi(z: Array, highest: int) -> list[Array]:
    """φ_0(−z) to φ_highest(−z), where φ_0 = exp and φ_k(w) = 1 / k! + w φ_k+1(w).

    The recurrence loses digits upward where z is small, so there it runs downward from a series.
    """
    limit, terms = (0.04, 6) if highest <= 3 else (0.6, 11)
    small = np.minimum(z, limit)
    value = np.full_like(small, 1 / factorial(highest + terms))
    values = []
    for k in range(highest + terms - 1, -1, -1):
        value = value * small if k < highest else np.multiply(value, small, out=value)
        np.subtract(1 / factorial(k), value, out=value)
        if k <= highest:
            values.append(value)
    values.reverse()
    large = np.flatnonzero(z > limit)
    if len(large):
        z = z.take(large)
        value = np.exp(-z)
        for k in range(highest + 1):
            values[k].put(large, value)
            value = (1 / factorial(k) - value) / z
    return values


def _channels(content: Array, integral: Array, supplied: Array, totals: Sequence[Array]) -> Array:
    """In the order of a state. Without `totals`, only the content and its integral."""
    if not totals:
        return np.stack([content, integral])
    return np.stack([content, integral, np.broadcast_to(supplied, content.shape), *totals])


def steady_step(rate: Array, supply: Array, length: Array, factors: Sequence[Array] | None) -> Weights:
    """With `factors`, also the integral of Q and that of each factor × Q."""
    z = rate * length + _NO_RATE
    supplied = supply * length
    left, gained = np.exp(-z), np.expm1(-z) / z * -supplied
    if factors is None:
        return Weights(left[None], gained[None])
    _, first, second = phi(z, 2)
    held, held_of_load = first * length, second * supplied * length
    return Weights(
        _channels(left, held, np.zeros(1), [factor * held for factor in factors]),
        _channels(gained, held_of_load, supplied, [factor * held_of_load for factor in factors]),
    )


def varying_step(rate: Array, supply: Array, length: Array, factors: Sequence[Array] | None) -> Weights:
    """As `steady_step`, where all but `length` have a first axis for the start, middle and end of the step."""
    rate = rate + _NO_RATE
    mean = (rate[0] + 4 * rate[1] + rate[2]) / 6
    middle = 0.5 + (rate[0] - rate[2]) / (8 * mean)  # x at half time
    z = mean * length
    stretch = z / rate  # dt/dx
    f0, f1, f2 = _parabola(stretch * supply, middle)
    p = phi(z, 3)
    left, gained = p[0], f0 * p[1] + f1 * p[2] + 2 * f2 * p[3]
    if factors is None:
        return Weights(left[None], gained[None])

    p = phi(z, 6)
    # The integrals of (1 − x)^j Q(x), from which that of any parabola times Q follows.
    moments = [factorial(j) * p[j + 1] for j in range(3)]
    load_moments = [factorial(j) * (f0 * p[j + 2] + f1 * p[j + 3] + 2 * f2 * p[j + 4]) for j in range(3)]
    of_content, of_load = [], []
    for weight in (stretch, *(stretch * factor for factor in factors)):
        w0, w1, w2 = _parabola(weight[::-1], 1 - middle)
        of_content.append(w0 * moments[0] + w1 * moments[1] + w2 * moments[2])
        of_load.append(w0 * load_moments[0] + w1 * load_moments[1] + w2 * load_moments[2])
    return Weights(
        _channels(left, of_content[0], np.zeros(1), of_content[1:]),
        _channels(gained, of_load[0], f0 + f1 / 2 + f2 / 3, of_load[1:]),
    )


def held_until_empty(content: Array, inflow: Array, rate: Array) -> Array:
    """The integral of Q until a negative inflow has emptied the pool, with constant coefficients."""
    content, rate = np.maximum(content, 0), rate + _NO_RATE
    length = np.log1p(rate * content / -inflow) / rate
    _, first, second = phi(rate * length, 2)
    return (content * first + inflow * length * second) * length


def _parabola(values: Array, middle: Array) -> tuple[Array, Array, Array]:
    """Coefficients of 1, x and x² through the values at x = 0, `middle` and 1."""
    slope = (values[1] - values[0]) / middle
    bend = (values[2] - values[1]) / (1 - middle) - slope
    return values[0], slope - bend * middle, bend
