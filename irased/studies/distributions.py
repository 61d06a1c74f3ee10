"""From points in the unit interval to values of a parameter."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from irased.arrays import Array, ratio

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

    @property
    def is_choice(self) -> bool:
        return self.kind == "choice"

    def quantile(self, u: Array) -> Array:
        """For `choice`, the place of the option."""
        a = self.arguments
        if self.is_choice:
            return np.minimum(np.floor(u * len(a)), len(a) - 1)
        if self.kind == "uniform":
            return a[0] + u * (a[1] - a[0])
        if self.kind == "loguniform":
            return a[0] * (a[1] / a[0]) ** u
        if self.kind == "triangular":
            width, rise, fall = a[2] - a[0], a[1] - a[0], a[2] - a[1]
            return np.where(u * width < rise, a[0] + np.sqrt(u * width * rise), a[2] - np.sqrt((1 - u) * width * fall))
        mean, sd = self._mean_and_sd()
        return self.unscaled(_normal(u, mean, sd, self.scaled(np.array(self.bounds))))

    def scaled(self, values: Array) -> Array:
        """On the distribution's own scale, which is the logarithm for a loguniform or lognormal."""
        if not self.kind.startswith("log"):
            return values
        with np.errstate(divide="ignore"):
            return np.log(np.maximum(values, 0))

    def unscaled(self, values: Array) -> Array:
        return np.exp(values) if self.kind.startswith("log") else values

    def _mean_and_sd(self) -> Array:
        return self.scaled(np.array(self.arguments, float))

    def limits(self) -> Array:
        """The lowest and the highest number that can be drawn."""
        if self.kind.endswith("normal"):
            return self.unscaled(self.scaled(np.array(self.bounds, float)))
        return np.array([self.arguments[0], self.arguments[-1]], float)

    def bounds_from_centre(self) -> float:
        """How many standard deviations lie between the centre and the bounds; 0 if they enclose it."""
        if not self.kind.endswith("normal"):
            return 0.0
        (mean, sd), (low, high) = self._mean_and_sd(), self.scaled(np.array(self.bounds, float))
        return float(max(low - mean, mean - high, 0) / sd)

    def surprise(self, values: Array) -> Array:
        """A number whose square is −2 ln(density / highest density), on the own scale. For a normal that is z."""
        if self.kind.endswith("normal"):
            mean, sd = self._mean_and_sd()
            return (self.scaled(values) - mean) / sd
        if self.kind == "triangular":
            low, mode, high = self.arguments
            height = np.where(values < mode, ratio(values - low, mode - low), ratio(high - values, high - mode))
            height = np.clip(np.nan_to_num(height, nan=1), 1e-300, 1)
            return np.sign(values - mode) * np.sqrt(-2 * np.log(height))
        return np.zeros_like(values)


def _normal(u: Array, mean: float, sd: float, bounds: Array) -> Array:
    from scipy.special import ndtr, ndtri

    low, high = ndtr((bounds - mean) / sd)
    return np.clip(mean + sd * ndtri(np.clip(low + u * (high - low), 1e-15, 1 - 1e-15)), *bounds)
