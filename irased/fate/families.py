"""Families of substances that share their chemistry. Arrays are (row, scenario), or (row, point) when evaluated.

A substance has one or more pools, which mix like any content. Loads are in g/ha a year, for each pool.
"""

from dataclasses import dataclass
from typing import ClassVar, NamedTuple

import numpy as np

from irased.arrays import Array, fill
from irased.chemistry import partition
from irased.chemistry.partition import Isotherm, Reactive, antilog, log
from irased.fate import fluxes
from irased.fate.layer import Conditions


class PowerLaw(NamedTuple):
    """factor × Q^power."""

    factor: Array
    power: Array | int

    def times(self, scale: Array) -> "PowerLaw":
        return PowerLaw(self.factor * scale, self.power)

    def __call__(self, content: Array) -> Array:
        return self.factor * content**self.power


@dataclass(frozen=True)
class Freundlich:
    """Cd, Cu, Ni, Pb and Zn, whose leaching (eq. 19) and uptake by crops (eq. 8-1) are powers of their one pool."""

    linear: ClassVar[bool] = False
    decay: ClassVar[None] = None

    deposition: Array
    manure: Array
    measured_crop: Array  # mg/kg dry matter; NaN where not given
    reactive: Reactive
    isotherm: Isotherm
    crop: fluxes.Crop

    @property
    def count(self) -> int:
        return len(self.deposition)

    @property
    def measured_uptake(self) -> Array | None:
        return None if np.isnan(self.measured_crop).all() else fill(self.measured_crop, 0)

    def split(self, content: Array, fractions: Array) -> Array:
        return content

    def content(self, pools: Array) -> Array:
        return pools

    def leachate(self, now: Conditions) -> PowerLaw:
        """Eq. 5, 4 and 6 at a content of 1 mg/kg, and the power that they amount to."""
        log_reactive = self.reactive.log_content(0.0, now.soil)
        return PowerLaw(
            antilog(self.isotherm.log_pore_water(log_reactive, now.soil)), self.reactive.d / self.isotherm.n
        )

    def uptake(self, now: Conditions) -> PowerLaw:
        """Eq. 8-1 in the same way. It is 0 where there is no relation, and where a measured content replaces it."""
        at_one = self.crop.content(0.0, self.reactive.log_content(0.0, now.soil), now.soil)
        power = fill(self.crop.e, 1) * np.where(self.crop.from_reactive == 1, self.reactive.d, 1)
        return PowerLaw(fill(at_one, 0) * np.isnan(self.measured_crop), power)

    def available(self, pools: Array, now: Conditions) -> Array:
        return self.reactive.content(pools, now.soil)

    def pore_water(self, pools: Array, now: Conditions) -> Array:
        return self.leachate(now)(pools)

    leaching_concentration = pore_water

    def crop_content(self, pools: Array, now: Conditions) -> Array:
        return fill(self.measured_crop, self.crop.content(log(pools), log(self.available(pools, now)), now.soil))


class PoolRows:
    """The pools of a linear family: the metals, then the organics' fast, slow and very slow pools (eq. 15).

    Only the metals and the fast pools leach (text under eq. 18). So slow pools with the same degradation rate lose
    alike, and are of one *kind*: losses have a row for each kind, and are solved once for it.
    """

    def __init__(self, metals: int, decay: Array) -> None:
        self.metals, self.organics = metals, (len(decay) - metals) // 3
        self.count = self.metals + self.organics
        seen: dict[bytes, int] = {}
        slow = [seen.setdefault(row.tobytes(), self.count + i) for i, row in enumerate(decay[self.count :])]
        self.first_of_kind, self.kind = np.unique([*range(self.count), *slow], return_inverse=True)

    def split(self, content: Array, fractions: Array) -> Array:
        """`fractions` is (3, organic, scenario)."""
        metals, organics = content[: self.metals], content[self.metals :] * fractions
        return np.concatenate([np.broadcast_to(metals, (self.metals, organics.shape[-1])), *organics])

    def total(self, pools: Array) -> Array:
        total, slow = pools[: self.count].copy(), pools[self.count :]
        total[self.metals :] += slow[: self.organics]
        total[self.metals :] += slow[self.organics :]
        return total


@dataclass(frozen=True)
class Linear:
    """Substances whose losses are proportional to their content: metals with a fixed Kd, organics and PFAS."""

    linear: ClassVar[bool] = True

    rows: PoolRows
    deposition: Array
    manure: Array
    measured_crop: Array  # mg/kg dry matter per substance; NaN where not given
    measured_uptake: Array | None  # the same per pool, 0 where not given
    decay: Array  # a year, per kind
    fixed_kd: Array  # L/kg per kind; infinite for a pool that does not leach
    organic_kd: Array  # L/kg per kind, for each % of organic matter (eq. 2)
    dissolved: Array | None  # per kind: 1 where what the pore water holds counts in the content, as for PFAS
    availability: Array  # the share of each pool that organisms can reach (eq. 17)

    @property
    def count(self) -> int:
        return self.rows.count

    def split(self, content: Array, fractions: Array) -> Array:
        return self.rows.split(content, fractions)

    def content(self, pools: Array) -> Array:
        return self.rows.total(pools)

    def leachate(self, now: Conditions) -> PowerLaw:
        kd = self.fixed_kd + self.organic_kd * now.soil.organic_matter
        if self.dissolved is not None:
            kd = partition.retention(kd, self.dissolved * now.site.water_content, now.density)
        return PowerLaw(1 / kd, 1)  # eq. 1

    def uptake(self, now: Conditions) -> None:
        """Bijlage 8 has no relation for any of them."""

    def available(self, pools: Array, now: Conditions) -> Array:
        return self.content(pools * self.availability)

    def pore_water(self, pools: Array, now: Conditions) -> Array:
        return self.leachate(now).factor[: self.count] * self.available(pools, now)

    def leaching_concentration(self, pools: Array, now: Conditions) -> Array:
        return self.leachate(now).factor[: self.count] * pools[: self.count]

    def crop_content(self, pools: Array, now: Conditions) -> Array:
        return np.broadcast_to(self.measured_crop, (self.count, pools.shape[-1]))


Family = Freundlich | Linear
