"""From points in the unit interval to values of a parameter."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from irased.arrays import Array

ARGUMENTS = {
    "uniform": ("low", "high"),
    "loguniform": ("low", "high"),
    "normal": ("mean", "sd"),
    "lognormal": ("median", "geometric sd"),
    "triangular": ("low", "mode", "high"),
    "choice": (),
}


@dataclass(frozen=True)
class Distribution:
    kind: str
    arguments: tuple[Any, ...]
    bounds: tuple[float, float] = (-np.inf, np.inf)  # cuts the tails of a normal or lognormal

    def fault(self) -> str | None:
        """What the arguments must meet, if they do not."""
        a = self.arguments
        holds, rule = {
            "uniform": lambda: (a[0] < a[1], "low < high"),
            "loguniform": lambda: (0 < a[0] < a[1], "0 < low < high"),
            "normal": lambda: (a[1] > 0, "sd > 0"),
            "lognormal": lambda: (a[0] > 0 and a[1] > 1, "median > 0 and geometric sd > 1"),
            "triangular": lambda: (a[0] <= a[1] <= a[2] and a[0] < a[2], "low <= mode <= high, and low < high"),
            "choice": lambda: (len(a) > 1, "at least two options"),
        }[self.kind]()
        return None if holds else rule

    def quantile(self, u: Array) -> Array:
        """For `choice`, the place of the option."""
        a = self.arguments
        if self.kind == "choice":
            return np.minimum(np.floor(u * len(a)), len(a) - 1)
        if self.kind == "uniform":
            return a[0] + u * (a[1] - a[0])
        if self.kind == "loguniform":
            return a[0] * (a[1] / a[0]) ** u
        if self.kind == "triangular":
            width, rise, fall = a[2] - a[0], a[1] - a[0], a[2] - a[1]
            return np.where(u * width < rise, a[0] + np.sqrt(u * width * rise), a[2] - np.sqrt((1 - u) * width * fall))
        if self.kind == "normal":
            return _normal(u, a[0], a[1], np.array(self.bounds))
        with np.errstate(divide="ignore"):
            return np.exp(_normal(u, np.log(a[0]), np.log(a[1]), np.log(np.maximum(self.bounds, 0))))


def _normal(u: Array, mean: float, sd: float, bounds: Array) -> Array:
    from scipy.special import ndtr, ndtri

    low, high = ndtr((bounds - mean) / sd)
    return np.clip(mean + sd * ndtri(np.clip(low + u * (high - low), 1e-15, 1 - 1e-15)), *bounds)
