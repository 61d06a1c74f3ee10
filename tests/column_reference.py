"""An independent solution of the mixing layer and its cells as one system, for one substance, by scipy's solve_ivp.

It shares no code with irased. The top layer mixes by layers, and its organic matter is back in a year.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from reference import DEPOSITION, LOG_KOC, MANURE_P50, RATES, chemistry, density
from scipy.integrate import solve_ivp
from scipy.optimize import brentq


class Cell(NamedTuple):
    cm: float
    organic_matter: float
    clay: float
    ph: float
    drainage: float = 0  # m a year
    bulk_density: float | None = None
    alfe_ox: float = 70
    doc: float = 30
    content: float | None = None


def solve(name, case, soil, sediment, cells, times, clean=False, top_drainage=0):
    """Series at `times`. Those by depth are (time, cell)."""
    size, depth = len(cells), case.land_use_mixing_depth_cm / 100
    split = np.array([0.05, 0.1, 0.85] if name in LOG_KOC else [1.0, 0, 0])
    decay = RATES * (name in ("Naf", "BaP"))
    cases = [replace(case, soil_ph=x.ph, soil_alfe_ox=x.alfe_ox, soil_doc=x.doc) for x in cells]
    mass = np.array([10 * x.cm / 100 * (x.bulk_density or density(x.organic_matter, x.clay)) for x in cells])
    drainage = np.array([x.drainage for x in cells])
    water_out = case.precipitation_surplus - top_drainage - np.cumsum(drainage)

    def in_cell(i, content):
        return chemistry(name, cases[i], np.array([content, 0, 0]), cells[i].organic_matter, cells[i].clay)[0]

    def concentrations(y, om, clay):
        return np.array([chemistry(name, case, y[:3], om, clay)[0], *(in_cell(i, y[3 + i]) for i in range(size))])

    def slope(age, y, mixed, clay):
        """Of the top layer's pools, the cells, and what has gone to the groundwater and the ditch or has degraded."""
        om = mixed * (case.soil_organic_matter / mixed) ** min(age, 1)
        c, top_mass = concentrations(y, om, clay), 10 * depth * density(om, clay)
        load = DEPOSITION.get(name, 0) * 100 * depth / case.model_deposition_depth_cm + MANURE_P50.get(name, 0)
        top = load / top_mass * split - decay * y[:3]
        top[0] -= 1e4 * case.precipitation_surplus * c[0] / top_mass
        below = 1e4 * ((water_out + drainage) * c[:-1] - (water_out + drainage) * c[1:]) / mass - decay[0] * y[3:-3]
        degraded = top_mass * decay @ y[:3] + decay[0] * mass @ y[3:-3]
        return [*top, *below, 1e4 * water_out[-1] * c[-1], 1e4 * (top_drainage * c[0] + drainage @ c[1:]), degraded]

    first = chemistry(name, case, soil * split, case.soil_organic_matter, case.soil_clay)[0]

    def start(i):
        if cells[i].content is not None:
            return cells[i].content * split[0]
        return 0 if clean or not first else np.exp(brentq(lambda x: in_cell(i, np.exp(x)) / first - 1, -60, 20))

    y, clay, rows = np.array([*(soil * split), *map(start, range(size)), 0, 0, 0]), case.soil_clay, []
    share = case.layer_cm / (case.layer_cm + case.land_use_mixing_depth_cm)
    mixed = case.soil_organic_matter + share * (case.sediment_organic_matter - case.soil_organic_matter)
    for begin in np.arange(0, case.years, 1 / case.frequency):
        end = min(begin + 1 / case.frequency, case.years)
        y[:3] += share * (sediment * split - y[:3])
        clay += share * (case.sediment_clay - clay)
        atol = 1e-16 * max(soil, sediment)
        solution = solve_ivp(
            slope,
            (0, end - begin),
            y,
            "LSODA",
            args=(mixed, clay),
            rtol=1e-8,
            atol=atol,
            dense_output=True,
            first_step=1e-9,
        )
        for time in times:
            if begin - 1e-9 <= time < end - 1e-9 or time == end == case.years:
                age = max(time - begin, 0)
                state = solution.sol(age)
                c = concentrations(state, mixed * (case.soil_organic_matter / mixed) ** min(age, 1), clay)
                rows.append([state[3:-3], c[1:], c[-1], 1e4 * (top_drainage * c[0] + drainage @ c[1:]), *-state[-3:]])
        y = solution.y[:, -1].copy()

    names = ["subsoil_content", "subsoil_pore_water", "groundwater_concentration", "ditch_emission"]
    names += ["column_budget_groundwater", "column_budget_ditch", "column_budget_degradation"]
    return {name: np.array(values) for name, values in zip(names, zip(*rows, strict=True), strict=True)}
