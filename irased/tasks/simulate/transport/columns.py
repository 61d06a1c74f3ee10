"""The solver's input for scenarios of one kind. Arrays are (substance, scenario, cell) until they become lanes."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill, map_arrays
from irased.chemistry import partition
from irased.chemistry.partition import Reactive, Soil, antilog, log
from irased.config.scenarios import Scenarios
from irased.fate import engine, fluxes
from irased.fate.land import Land
from irased.subsoil.cells import Cells
from irased.subsoil.column import Column
from irased.substances import registry, sets
from irased.tasks.simulate.sites import constants
from irased.tasks.simulate.transport import horizons
from irased.tasks.simulate.transport.horizons import Horizons


@dataclass(frozen=True)
class Columns:
    """What the spread and the never-spread soil both start from."""

    cells: Cells
    bulk_density: Array  # (scenario, cell)
    column: Column
    top_drainage: Array  # m a year, per scenario
    top_mass: Array  # of the mixing layer before spreading, in g/ha for each mg/kg
    content: Array  # (lane, cell): what can leach
    bound: Array  # (pool, lane, cell): the slow pools of a given content, which only degrade
    bound_decay: Array  # (pool, lane, 1)

    def bound_at(self, times: Array) -> Array:
        """(time, lane, cell)."""
        return (self.bound[:, None] * np.exp(-self.bound_decay[:, None] * times[:, None, None])).sum(axis=0)


def columns(s: Scenarios, ids: Sequence[str], land: Land, unit: Horizons | None) -> Columns:
    h = horizons.under(s, unit)
    cells = h.cells(s)
    shape = len(ids), len(s), len(cells.top_cm)

    def of_cells(values: Array) -> Array:
        return cells.of_horizons(np.broadcast_to(values, (len(values), len(s)))).T

    def as_lanes(values: Array, width: int = shape[2]) -> Array:
        return np.broadcast_to(values, (*shape[:2], width)).reshape(-1, width)

    soil = Soil(*map(of_cells, (h.organic_matter, h.clay, h.ph, h.alfe_ox, h.doc)))
    density = of_cells(h.bulk_density)
    factor, power = _leaching(s, ids, soil, density)
    decay = np.where(registry.is_in(ids, "metal")[:, None], 0, constants.degradation(s, ids))[..., None]
    top_drainage, drainage = horizons.drainage(s, h, cells, unit is not None)
    column = Column(
        factor=as_lanes(factor),
        power=as_lanes(power, 1),
        decay=as_lanes(decay[0], 1),
        mass=as_lanes(fluxes.layer_mass(cells.thickness_cm.T / 100, density) / 1000),
        drainage=as_lanes(drainage.T),
        last=np.tile(cells.count - 1, len(ids)),
    )

    given = np.array(np.broadcast_to(s.per_substance("subsoil.content", ids)[..., None], shape))
    for row, metal in enumerate(ids):
        if metal in h.reactive:
            from_reactive = _total(s, metal, of_cells(h.reactive[metal]), soil)
            given[row] = fill(from_reactive, fill(of_cells(h.total[metal]), given[row]))
    has_one_pool = registry.is_in(ids, "metal", "pfas")[:, None]
    shares = np.where(has_one_pool, constants.ONE_POOL, constants.fractions(s, "soil")[:, None])
    fast, *slow = (as_lanes(given * share[..., None]) for share in shares)

    untouched = next(engine.solve(land.never_spread())).at(np.arange(len(s)), np.zeros(len(s)))
    first_leachate = untouched.leachate * (s.get("subsoil.start") == "equilibrium")
    return Columns(
        cells=cells,
        bulk_density=density,
        column=column,
        top_drainage=top_drainage,
        top_mass=np.broadcast_to(untouched.soil_mass / 1000, len(s)),
        content=fill(fast, column.content_at(first_leachate.reshape(-1, 1))),
        bound=fill(np.stack(slow), 0),
        bound_decay=np.stack([as_lanes(rate, 1) for rate in decay[1:]]),
    )


def _for_cells(values: Array) -> Array:
    return values[..., None]


def _leaching(s: Scenarios, ids: Sequence[str], soil: Soil, density: Array) -> tuple[Array, Array]:
    """The concentration that leaches at 1 mg/kg, and its power of the content: the mixing layer's own relations."""

    def constant(name: str, own: Sequence[str]) -> Array:
        return _for_cells(s.constant(name, own))

    water = registry.is_in(ids, "pfas")[:, None, None] * _for_cells(s.get("soil.water_content"))
    organic_kd = partition.organic_kd(constant("log_koc", ids), soil.organic_matter)
    metal_kd = partition.metal_kd(constant("log_kd", ids), constant("log_kd_ph", ids), soil.ph)
    kd = np.where(registry.is_in(ids, "metal")[:, None, None], fill(metal_kd, constant("mspaf_kd", ids)), organic_kd)
    factor, power = 1 / partition.retention(kd, water, density), np.ones((len(ids), len(s), 1))

    if metals := sets.freundlich_among(ids):
        reactive = Reactive.of(constant, metals)
        isotherm = partition.isotherm_of(s.get("model.partition")[0], constant, metals)
        rows = np.isin(ids, metals)
        factor[rows] = antilog(isotherm.log_pore_water(reactive.log_content(0.0, soil), soil))
        power[rows] = reactive.d / isotherm.n
    return factor, power


def _total(s: Scenarios, metal: str, reactive_content: Array, soil: Soil) -> Array:
    """Eq. 5, solved for the total content."""
    relation = map_arrays(Reactive.of(s.constant, [metal]), _for_cells)
    return antilog((log(reactive_content) - relation.log_content(0.0, soil)) / relation.d)[0]
