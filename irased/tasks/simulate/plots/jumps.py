"""Put the jumps back between stored output times, where a straight line would show a slope."""

import numpy as np

from irased.arrays import Array
from irased.fate.site import SAME_TIME, applications
from irased.presentation.plots.canvas import Curve


def solved_jumps(time: Array, values: Array, at: Array, before: Array, after: Array) -> Curve:
    """The curve, with the solution's own two values at each event."""
    x, y = time[~np.isnan(values)], values[~np.isnan(values)]
    if not len(x):
        return x, y
    inside = (at >= x[0] * (1 - SAME_TIME)) & (at <= x[-1] * (1 + SAME_TIME))
    at, sides = at[inside], np.column_stack([before[inside], after[inside]])
    place = np.searchsorted(x, at * (1 - SAME_TIME))
    x[place] = np.maximum(x[place], at)
    return np.insert(x, place.repeat(2), at.repeat(2)), np.insert(y, place.repeat(2), sides.ravel())


def regular_times(frequency: float, years: float) -> Array:
    """Of the applications after the first."""
    if not frequency > 0:
        return np.zeros(0)
    return np.arange(1, int(applications(np.array(frequency), np.array(years)))) / frequency


def resolves(time: Array, at: Array) -> bool:
    """Whether there are two output times between any two events, which is the least that shows a tooth."""
    gaps = np.diff(np.union1d(at, [0]))
    return not np.diff(time).max(initial=0) > 0.5 * (1 + 1e-9) * gaps.min(initial=np.inf)


def estimated_jumps(time: Array, values: Array, at: Array, before: float = np.nan) -> Curve:
    """The curve, for a variable that is stored at the output times alone. `before` is its value before the start.

    A result holds the value just after an event. The one just before it is extrapolated from the two output times
    that precede it, and so is the one after it if that falls between output times.
    """
    x, y = time[~np.isnan(values)], values[~np.isnan(values)]
    if len(x) > 1 and resolves(x, at):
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


def with_jumps(time: Array, values: Array, frequency: float, years: float, before: float = np.nan) -> Curve:
    """The same, for regular spreading from the start."""
    horizon = np.fmin(years, time[-1] + 1 / frequency) if frequency > 0 and len(time) else 0
    return estimated_jumps(time, values, regular_times(frequency, horizon), before)
