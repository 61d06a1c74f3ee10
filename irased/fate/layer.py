"""The mixing layer during one segment of time, cut into pieces within which it changes smoothly."""

from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill, pick, ragged
from irased.chemistry import density
from irased.chemistry.partition import Soil
from irased.fate.organic_matter import OrganicMatter
from irased.fate.site import Site

# A step is short enough when a parabola follows the flux coefficients to this relative error,
# and when they change by no more than this share over it.
CURVE_TOLERANCE, MOST_CHANGE = 5e-6, 0.08


@dataclass(frozen=True)
class Steps:
    """Stretches of time, sorted by scenario and then by age, each within one density regime."""

    column: Array
    start: Array
    end: Array
    regime: Array

    def rank(self) -> Array:
        """Each step's place among those of its scenario."""
        return np.arange(len(self.column)) - np.searchsorted(self.column, self.column)


class Layer:
    """Ages count from the start of the segment. From `calm` until `length`, nothing about the layer changes."""

    def __init__(self, site: Site, organic_matter: OrganicMatter, clay: Array, length: Array) -> None:
        self.site, self.organic_matter, self.clay, self.length = site, organic_matter, clay, length
        self.columns = np.arange(len(length))
        self.calm = organic_matter.calm(length)
        self.calm_organic_matter = organic_matter.at(self.calm, self.columns)
        self.calm_density = self.density(self.calm_organic_matter, self.columns)
        self.pieces = self._pieces()

    def soil(self, age: Array, columns: Array) -> Soil:
        site, organic_matter = self.site, self.organic_matter.at(age, columns)
        return Soil(organic_matter, *(pick(x, columns) for x in (self.clay, site.ph, site.alfe_ox, site.doc)))

    def density(self, organic_matter: Array, columns: Array, regime: Array | None = None) -> Array:
        computed = density.bulk_density(organic_matter, pick(self.clay, columns), regime)
        return fill(pick(self.site.bulk_density, columns), computed)

    def _pieces(self) -> Steps:
        crossings = np.array(self.organic_matter.crossings(density.THRESHOLDS, self.calm))
        inner = np.sort(np.where((crossings > 0) & (crossings < self.calm), crossings, self.calm), axis=0)
        edges = np.vstack([np.zeros_like(self.calm), inner, self.calm]).T
        column, rank = np.nonzero(edges[:, 1:] > edges[:, :-1])
        start, end = edges[column, rank], edges[column, rank + 1]
        return Steps(column, start, end, density.regime(self.organic_matter.at((start + end) / 2, column)))

    def sample(self, steps: Steps, points: int) -> tuple[Array, Array]:
        """Organic matter and density at evenly spaced points of each step, as (point, step)."""
        ages = steps.start + np.linspace(0, 1, points)[:, None] * (steps.end - steps.start)
        organic_matter = self.organic_matter.at(ages, steps.column)
        return organic_matter, self.density(organic_matter, steps.column, steps.regime)

    def smooth_steps(self) -> Steps:
        """The pieces, split until 1 / density and 1 / (density × organic matter) are nearly parabolas."""
        steps = self.pieces
        while True:
            organic_matter, rho = self.sample(steps, 5)
            parts = np.maximum(_parts_needed(1 / rho), _parts_needed(1 / (rho * organic_matter)))
            if (parts == 1).all():
                return steps
            owner, rank = ragged(parts)
            start, end, count = steps.start[owner], steps.end[owner], parts[owner]
            until = np.where(rank + 1 == count, end, start + (end - start) * ((rank + 1) / count))
            steps = Steps(steps.column[owner], start + (end - start) * (rank / count), until, steps.regime[owner])


def _parts_needed(f: Array) -> Array:
    """From five evenly spaced values: the parabola through 0, 2 and 4 must predict 1 and 3."""
    miss = np.maximum(abs(3 * f[0] + 6 * f[2] - f[4] - 8 * f[1]), abs(3 * f[4] + 6 * f[2] - f[0] - 8 * f[3]))
    needed = np.maximum(np.cbrt(miss / (8 * f[2] * CURVE_TOLERANCE)), abs(np.log(f[4] / f[0])) / MOST_CHANGE)
    return np.clip(np.ceil(needed), 1, 6).astype(int)
