"""The mixing layer during one segment of time, cut into pieces within which it changes smoothly."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from irased.arrays import Array, fill, pick, subset
from irased.chemistry import density
from irased.chemistry.partition import Soil
from irased.fate.organic_matter import OrganicMatter
from irased.fate.site import Site


@dataclass(frozen=True)
class Steps:
    """Stretches of time, each within one density regime."""

    column: Array
    start: Array
    end: Array
    regime: Array

    def rank(self) -> Array:
        """Each step's place among those of its scenario, if they are sorted by scenario and then by age."""
        return np.arange(len(self.column)) - np.searchsorted(self.column, self.column)


@dataclass(frozen=True)
class Conditions:
    """The layer at some points in time. The last axis of each array counts them."""

    site: Site
    soil: Soil
    density: Array  # kg/m³


class Layer:
    """Ages count from the start of the segment. From `calm` until `length`, nothing about the layer changes."""

    def __init__(self, site: Site, organic_matter: OrganicMatter, clay: Array, length: Array) -> None:
        self.site, self.organic_matter, self.clay, self.length = site, organic_matter, clay, length
        self.columns = np.arange(len(length))
        self.calm = organic_matter.calm(length)

    def at(self, age: Array, columns: Array, regime: Array | None = None) -> Conditions:
        """`age` may have more axes in front. `regime` is for a solver that stands on a jump in the density."""
        site = self.site if columns is self.columns else subset(self.site, columns)
        organic_matter = self.organic_matter.at(age, columns)
        soil = Soil(organic_matter, pick(self.clay, columns), site.ph, site.alfe_ox, site.doc)
        return Conditions(site, soil, self.density(organic_matter, columns, regime))

    @cached_property
    def at_calm(self) -> Conditions:
        return self.at(self.calm, self.columns)

    def density(self, organic_matter: Array, columns: Array, regime: Array | None = None) -> Array:
        regime = self._regime(organic_matter, columns) if regime is None else regime
        computed = density.bulk_density(organic_matter, pick(self.clay, columns), regime)
        return fill(pick(self.site.bulk_density, columns), computed)

    def _regime(self, organic_matter: Array, columns: Array) -> Array:
        return density.regime(organic_matter, pick(self.site.hoekstra, columns))

    @cached_property
    def pieces(self) -> Steps:
        """The time before `calm`, cut where the density jumps."""
        if not self.calm.any():
            return Steps(self.columns[:0], self.calm[:0], self.calm[:0], self.columns[:0])
        crossings = np.array(self.organic_matter.crossings(density.THRESHOLDS, self.calm))
        inner = np.sort(np.where((crossings > 0) & (crossings < self.calm), crossings, self.calm), axis=0)
        edges = np.vstack([np.zeros_like(self.calm), inner, self.calm]).T
        column, rank = np.nonzero(edges[:, 1:] > edges[:, :-1])
        start, end = edges[column, rank], edges[column, rank + 1]
        return Steps(column, start, end, self._regime(self.organic_matter.at((start + end) / 2, column), column))
