"""Put the jumps back between stored output times, where a straight line would show a slope."""

import numpy as np

from irased.arrays import Array
from irased.fate.site import SAME_TIME, applications
from irased.presentation.plots.canvas import Curve


def resolves(time: Array, frequency: float) -> bool:
    """Whether every spreading interval has two output times, which is the least that shows its tooth."""
    return not frequency * np.diff(time).max(initial=0) > 0.5 * (1 + 1e-9)


def with_jumps(time: Array, values: Array, frequency: float, years: float, before: float = np.nan) -> Curve:
    """The curve, with two points at each application. `before` is the value before the first one.

    A result holds the value just after an application. The one just before it is extrapolated from the two
    output times that precede it, and so is the one after it if that falls between output times.
    """
    x, y = time[~np.isnan(values)], values[~np.isnan(values)]
    if len(x) > 1 and frequency > 0 and resolves(x, frequency):
        count = int(applications(np.array(frequency), np.fmin(years, x[-1] + 1 / frequency)))
        at = np.arange(1, count) / frequency
        at = at[(at > x[0] * (1 + SAME_TIME)) & (at <= x[-1] * (1 + SAME_TIME))]
        after = np.searchsorted(x, at * (1 - SAME_TIME))
        x[after] = np.maximum(x[after], at)
        tooth = np.searchsorted(after, np.arange(len(x)), side="right")

        def extend(near: Array, far: Array) -> Array:
            far = np.clip(far, 0, len(x) - 1)
            usable = (far != near) & (tooth[far] == tooth[near])
            slope = np.where(usable, (y[near] - y[far]) / np.where(usable, x[near] - x[far], 1), 0)
            found = y[near] + slope * (at - x[near])
            return np.where(found * y[near] < 0, 0, found)

        sides = np.column_stack([extend(after - 1, after - 2), extend(after, after + 1)]).ravel()
        x, y = np.insert(x, after.repeat(2), at.repeat(2)), np.insert(y, after.repeat(2), sides)
    if len(x) and x[0] == 0 and not np.isnan(before):
        x, y = np.insert(x, 0, 0), np.insert(y, 0, before)
    return x, y
