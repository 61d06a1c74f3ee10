"""SediSoil (Deltares 1202337), eq. 1 to 30: from sediment to water, fish and a person's dose.

Arrays are (substance, scenario); those of a Person are (age, 1, scenario). NaN is unknown.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill
from irased.chemistry.partition import antilog
from irased.substances import registry
from irased.substances.registry import Lookup

AGES = ("child", "adult")
ROUTES = ("sediment_ingestion", "water_ingestion", "suspended_ingestion", "sediment_dermal", "water_dermal", "fish")
MEDIA = ("sediment", "water", "suspended", "fish")
SEDIMENT, WATER, SUSPENDED, FISH = range(len(MEDIA))
ROUTE_MEDIUM = [SEDIMENT, WATER, SUSPENDED, SEDIMENT, WATER, FISH]
FISH_ROUTE = ROUTES.index("fish")
FAT_FRACTION = {"fatty": 0.15, "other": 0.05}  # §2.3


@dataclass(frozen=True)
class Chemicals:
    metal: Array
    molar_mass: Array
    solubility: Array
    log_kow: Array
    log_koc: Array
    pka: Array
    base: Array  # 1 where the pKa is that of the cation
    absorption: Array
    bcf_dry: Array
    bcf_fat: Array
    kd: Array

    @classmethod
    def of(cls, ids: Sequence[str], lookup: Lookup) -> "Chemicals":
        constants = {name: lookup(f"sedisoil_{name}", ids) for name in cls.__dataclass_fields__ if name != "metal"}
        return cls(metal=registry.is_in(ids, "metal")[:, None], **constants)


@dataclass(frozen=True)
class Setting:
    """Named as in the `exposure` config group."""

    ph: Array
    density_kg_l: Array
    water_fraction: Array
    carbon_fraction: Array
    suspended_density_kg_l: Array
    suspended_water_fraction: Array
    suspended_carbon_fraction: Array
    suspended_metal_factor: Array
    suspended_mg_l: Array
    events_per_year: Array
    contact_hours: Array
    matrix_factor: Array
    absorption: Array
    polluted_fish_fraction: Array
    fat_fraction: Array
    fatty: Array
    neutral_bcf: Array


@dataclass(frozen=True)
class Person:
    years: Array
    weight_kg: Array
    sediment_mg: Array  # swallowed per event
    water_ml: Array
    exposed_skin_m2: Array
    skin_m2: Array
    skin_load_mg_cm2: Array
    skin_uptake_per_hour: Array
    swimming_hours: Array
    fish_g_day: Array


def undissociated(ph: Array, pka: Array) -> Array:
    return fill(1 / (1 + antilog(ph - pka)), 1)  # eq. 6


def neutral_fraction(c: Chemicals, ph: Array) -> Array:
    """Eq. 6 for an acid. A base is neutral above its pKa."""
    return np.where(c.base == 1, undissociated(c.pka, ph), undissociated(ph, c.pka))


def dry_fraction(fat: Array, fatty: Array) -> Array:
    """Eq. 13, and eq. 15 with the factor 0.0343 that eq. 14 implies."""
    return np.where(fatty & (fat > 0.05), 0.77 * fat + 0.21, 0.0343 * np.log(fat) + 0.36)


def bioconcentration(c: Chemicals, s: Setting) -> Array:
    """L/kg fresh fish."""
    kow = c.log_kow
    estimate = antilog(np.where(kow > 6, -0.20 * kow**2 + 2.74 * kow - 4.72, 0.85 * kow - 0.70))  # eq. 18, 17
    organic = fill(c.bcf_fat * s.fat_fraction, estimate)  # eq. 16
    organic = organic * np.where(s.neutral_bcf, neutral_fraction(c, s.ph), 1)  # not in the report
    return np.where(c.metal, c.bcf_dry * dry_fraction(s.fat_fraction, s.fatty), organic)  # eq. 12


def skin_permeability(c: Chemicals) -> Array:
    """Eq. 24, in (mg/m²)/(mg/L) an hour. Metals do not pass the skin."""
    rate = 0.038 + 0.153 * antilog(c.log_kow)
    return np.where(c.metal, 0, 5000 * rate / (5000 + rate) * np.exp(-0.016 * c.molar_mass) / 1.5)


@dataclass(frozen=True)
class Equilibrium:
    water_per_sediment: Array
    solubility: Array
    suspended_per_water: Array
    fish_per_water: Array

    @classmethod
    def of(cls, c: Chemicals, s: Setting) -> "Equilibrium":
        koc = fill(antilog(c.log_koc), 0.411 * antilog(c.log_kow))  # bijlage A.1
        kd = np.where(c.metal, c.kd, koc * s.carbon_fraction * undissociated(s.ph, c.pka))  # eq. 2, 3, 5
        suspended_kd = np.where(
            c.metal, s.suspended_metal_factor * c.kd, koc * s.suspended_carbon_fraction
        )  # eq. 9, 10
        return cls(
            s.density_kg_l / (s.density_kg_l * kd + s.water_fraction),  # eq. 1
            fill(c.solubility, np.inf),
            suspended_kd + s.suspended_water_fraction / s.suspended_density_kg_l,  # eq. 8
            bioconcentration(c, s),
        )

    def media(self, measured: Array) -> Array:
        """Contents in each of MEDIA: measured where known, and computed from the medium before it elsewhere."""
        sediment, water, suspended, fish = measured
        water = fill(water, np.minimum(sediment * self.water_per_sediment, self.solubility))  # eq. 7
        suspended = fill(suspended, water * self.suspended_per_water)
        return np.stack([sediment, water, suspended, fill(fish, times(self.fish_per_water, water))])  # eq. 11


def times(factor: Array, content: Array) -> Array:
    """Their product, which is 0 where either is, even if the other is unknown."""
    return np.where((factor == 0) | (content == 0), 0, factor * content)


def intake(c: Chemicals, s: Setting, p: Person) -> Array:
    """(route, age, substance, scenario): the dose in mg/kg a day from one unit in the route's medium."""
    present = s.events_per_year / 365
    water_litres, skin_kg = p.water_ml / 1e3, p.exposed_skin_m2 * p.skin_load_mg_cm2 / 100
    per_day = np.broadcast_arrays(
        present * p.sediment_mg / 1e6 * fill(c.absorption, 1),  # eq. 19
        present * water_litres,  # eq. 20
        present * water_litres * s.suspended_mg_l / 1e6,  # eq. 21
        present * skin_kg * s.matrix_factor * p.skin_uptake_per_hour * s.contact_hours * ~c.metal,  # eq. 22
        times(present * p.skin_m2 * p.swimming_hours, skin_permeability(c)),  # eq. 23
        p.fish_g_day / 1e3 * s.polluted_fish_fraction,  # eq. 25
    )
    return np.stack(per_day) * (s.absorption / p.weight_kg)


def lifetime(dose: Array, p: Person) -> Array:
    """Eq. 30, over the age axis."""
    return (dose * p.years).sum(axis=-3) / p.years.sum(axis=0)


class Doses:
    """Eq. 1 to 30 in turn. `measured` is (medium, substance, scenario)."""

    def __init__(self, chemicals: Chemicals, measured: Array, setting: Setting, person: Person) -> None:
        self.measured, self.setting = measured, setting
        self.given = np.asarray(~np.isnan(measured).all(axis=0))
        self.equilibrium = Equilibrium.of(chemicals, setting)
        self.media = np.where(self.given, self.equilibrium.media(measured), np.nan)
        per_unit = intake(chemicals, setting, person)
        self.by_age = np.where(self.given, times(per_unit, self.media[ROUTE_MEDIUM, None]), np.nan)
        self.lifetime_intake = lifetime(per_unit, person)  # (route, substance, scenario), as is by_route
        self.by_route = lifetime(self.by_age, person)
