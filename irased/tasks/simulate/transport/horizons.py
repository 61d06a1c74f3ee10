"""The horizons under each scenario: a unit of `profiles`, else a profile of the map, else one even subsoil."""

from dataclasses import dataclass, replace

import numpy as np

from irased.arrays import Array, fill
from irased.chemistry import density, partition
from irased.config.scenarios import Scenarios
from irased.emission.leaching import Profiles
from irased.errors import InputError, listing, suggestion
from irased.subsoil import cells
from irased.subsoil.cells import Cells
from irased.tasks.simulate.soilmap import profiles as soil_map


@dataclass(frozen=True)
class Horizons:
    """Arrays are (horizon, scenario), padded with NaN, or have one column for all scenarios."""

    top_cm: Array
    bottom_cm: Array
    organic_matter: Array
    clay: Array
    ph: Array  # of the solution
    bulk_density: Array
    alfe_ox: Array
    doc: Array
    drainage_mm: Array  # a year, to the ditch
    end_cm: Array  # of the column, per scenario
    reactive: dict[str, Array]  # mg/kg, NaN where not given
    total: dict[str, Array]

    @property
    def known_cm(self) -> Array:
        """How deep the horizons go."""
        return np.fmax.reduce(self.bottom_cm, axis=0)

    def bounds(self, s: Scenarios) -> tuple[Array, ...]:
        """As `cells` takes them. The deepest horizon goes on to the end of the column."""
        bottom = np.where(self.bottom_cm == self.known_cm, np.inf, self.bottom_cm)
        top, bottom = (np.broadcast_to(x, (len(x), len(s))) for x in (self.top_cm, bottom))
        return top, bottom, soil_map.first_mixing_depth_cm(s), self.end_cm, s.get("subsoil.cell_cm")

    def cells(self, s: Scenarios) -> Cells:
        return Cells.cut(*self.bounds(s))

    def drainage_between(self, top: Array | float, bottom: Array) -> Array:
        """In m a year. A horizon's drainage is shared by thickness."""
        per_cm = fill(self.drainage_mm / (self.bottom_cm - self.top_cm), 0) / 1000
        total = np.zeros(bottom.shape)
        for rate, upper, lower in zip(per_cm, self.top_cm, self.bottom_cm, strict=True):
            total += rate * cells.overlap(upper, lower, top, bottom)
        return total


def place_of_unit(p: Profiles, name: str | None) -> int:
    """A table with one unit needs no name."""
    if name not in p.units and (name is not None or len(p.units) > 1):
        near = suggestion(name, p.units) if name else ""
        raise InputError(f"emission.unit must name the profile under this site: one of {listing(p.units)}.{near}")
    return 0 if name is None else list(p.units).index(name)


def unit_of(p: Profiles, name: str | None) -> Horizons:
    """One unit of a table, as a single column. Infiltration takes nothing to the ditch."""
    unit = place_of_unit(p, name)
    rows = np.flatnonzero(p.unit == unit)[:, None]
    assert p.soil.alfe_ox is not None and p.soil.doc is not None
    return Horizons(
        top_cm=p.top_cm[rows],
        bottom_cm=p.bottom_cm[rows],
        organic_matter=p.soil.organic_matter[rows],
        clay=p.soil.clay[rows],
        ph=p.soil.ph[rows],
        bulk_density=np.full(rows.shape, np.nan),
        alfe_ox=p.soil.alfe_ox[rows],
        doc=p.soil.doc[rows],
        drainage_mm=sum((np.maximum(flux[rows], 0) for flux in p.fluxes), np.zeros(rows.shape)),
        end_cm=p.glg_cm[[unit]],
        reactive={metal: values[rows] for metal, values in p.reactive.items()},
        total={metal: values[rows] for metal, values in p.total.items()},
    )


def under(s: Scenarios, unit: Horizons | None) -> Horizons:
    found = _from_config(s) if unit is None else replace(unit, end_cm=np.repeat(unit.end_cm, len(s)))
    regime = density.regime(found.organic_matter, s.get("model.density") == "hoekstra")
    with np.errstate(divide="ignore"):
        computed = density.bulk_density(found.organic_matter, found.clay, regime)
    return replace(
        found,
        bulk_density=fill(found.bulk_density, fill(s.get("subsoil.bulk_density"), computed)),
        alfe_ox=fill(found.alfe_ox, _own_or_the_soils(s, "alfe_ox")),
        doc=fill(found.doc, _own_or_the_soils(s, "doc")),
    )


def _own_or_the_soils(s: Scenarios, name: str) -> Array:
    return fill(s.get(f"subsoil.{name}"), s.get(f"soil.{name}"))


def _from_config(s: Scenarios) -> Horizons:
    end, mixing = s.get("subsoil.depth_cm"), soil_map.first_mixing_depth_cm(s)
    # A subsoil with the soil's own organic matter has the soil's measured density too.
    is_the_soil = np.isnan(s.get("subsoil.organic_matter"))
    found = {
        "top_cm": mixing[None],
        "bottom_cm": end[None],
        "organic_matter": _own_or_the_soils(s, "organic_matter")[None],
        "clay": _own_or_the_soils(s, "clay")[None],
        "ph": partition.solution_ph(_own_or_the_soils(s, "ph"), s.get("soil.ph_method"))[None],
        "bulk_density": np.where(is_the_soil, _own_or_the_soils(s, "bulk_density"), np.nan)[None],
    }
    if (mapped := soil_map.horizons(s)) is not None:
        padding = (0, len(mapped.top_cm) - 1), (0, 0)
        found = {
            name: np.where(
                np.isnan(mapped.top_cm[0]), np.pad(even, padding, constant_values=np.nan), getattr(mapped, name)
            )
            for name, even in found.items()
        }
    unknown = np.full_like(found["top_cm"], np.nan)
    found |= {"alfe_ox": unknown, "doc": unknown, "drainage_mm": np.zeros_like(unknown), "end_cm": end}
    return Horizons(**found, reactive={}, total={})


def drainage(s: Scenarios, h: Horizons, cut: Cells, has_unit: bool) -> tuple[Array, Array]:
    """To the ditch in m a year: from the mixing layer, and from each cell."""
    if has_unit:
        return h.drainage_between(0, cut.top_cm[0]), h.drainage_between(cut.top_cm, cut.bottom_cm)
    return np.zeros(len(s)), s.get("subsoil.drainage_mm") / 1000 * cut.thickness_cm / cut.thickness_cm.sum(axis=0)
