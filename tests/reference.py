"""An independent solution of the soil model: one substance at one site, by scipy's solve_ivp.

It shares no code and no table with irased. Its constants are typed from RIVM 711701045 and Alterra 1695.
"""

from dataclasses import dataclass, fields
from math import exp, log10

import numpy as np
from scipy.integrate import solve_ivp

FREUNDLICH = {  # a, b, c, d, molar mass; e, f, g, h, n
    "Cd": (-0.089, 0.022, -0.062, 1.075, 112.4, -4.85, 0.27, 0.58, 0.28, 0.54),
    "Cu": (-0.331, 0.023, -0.171, 1.152, 63.5, -3.55, 0.16, 0.48, 0.18, 0.47),
    "Ni": (-1.006, 0.606, 0.091, 0.742, 58.69, -5.05, 0.31, 0.65, 0.39, 0.51),
    "Pb": (-0.263, 0.031, -0.112, 1.089, 207.2, -2.96, 0.25, 0.83, 0.02, 0.68),
    "Zn": (-0.703, 0.183, -0.298, 1.235, 65.4, -4.51, 0.45, 0.39, 0.35, 0.74),
}
ADDITIVE = {
    "Cd": (0.0801, 0.00314, 0.00381, 0.235, -0.151, 0.445),
    "Cu": (7.98, 0.720, 0.325, 0.111, -0.389, 0.545),
    "Ni": (0.0733, 0.0340, 0, 0.272, -0.0466, 0.509),
    "Pb": (6.42, 0, 1.15, 0.154, -0.329, 0.44),
    "Zn": (0.10, 0.0239, 0.00540, 0.385, -0.163, 0.752),
}
LINEAR = {"As": (3.0, 0), "Cr": (1.73, 0.36), "Mo": (log10(40), 0)}
LOG_KOC = {"Naf": 2.99, "BaP": 5.82, "PCB153": 5.87, "cHCH": 2.99}
DEPOSITION = {
    "Cd": 0.8, "Cu": 21.5, "Ni": 15.1, "Pb": 37.8, "Zn": 91, "Naf": 6.34, "BaP": 0.12, "PCB153": 0.003, "cHCH": 0.078,
}  # fmt: skip
MANURE_P50 = {"Cd": 2.13, "Cu": 367.7, "Pb": 56.0, "Zn": 1097}
RATES = np.array([9.2, 0.33, 0.04])
PROCESSES = ["sediment", "deposition", "manure", "degradation", "leaching", "crop"]
SUBSTANCES = [*FREUNDLICH, *LINEAR, *LOG_KOC]


@dataclass
class Case:
    """Grassland with manure p50. A field's name, with its first _ as a dot after a section, is its config key."""

    soil_organic_matter: float = 30
    soil_clay: float = 20
    soil_ph: float = 5.2
    sediment_organic_matter: float = 40
    sediment_clay: float = 12
    land_use_mixing_depth_cm: float = 10
    frequency: float = 0.1
    layer_cm: float = 1.5
    years: float = 30
    precipitation_surplus: float = 0.25
    fractions: str = "aged"
    model_mixing: str = "layers"
    model_organic_matter: str = "one_year"
    model_partition: str = "romkens"
    model_crop_removal: bool = False
    model_deposition_depth_cm: float = 30
    soil_alfe_ox: float = 70
    soil_doc: float = 30

    def settings(self):
        found = {}
        for field in fields(self):
            section = next((s for s in ("soil", "sediment", "land_use", "model") if field.name.startswith(f"{s}_")), "")
            found[f"{section}.{field.name[len(section) + 1 :]}" if section else field.name] = getattr(self, field.name)
        return found


def density(om, clay):
    if om < 8.6:
        return 1000 / (0.625 + 0.029 * om + 0.0015 * clay)
    return 1000 * (1.55 - 0.0472 * om) if om <= 25.9 else 1000 * (0.725 - 0.337 * log10(0.58 * om))


def chemistry(name, case, pools, om, clay):
    """The concentration that leaches, the pore water, and the content of grass."""
    if name in LOG_KOC:
        kd = 10 ** LOG_KOC[name] * om / 100 * 0.57
        return pools[0] / kd, sum(pools * (1 - np.exp(-RATES))) / kd, 0
    total, ph = max(pools[0], 1e-300), case.soil_ph
    if name in LINEAR:
        return *[total / 10 ** (LINEAR[name][0] + LINEAR[name][1] * ph)] * 2, 0
    a, b, c, d, mass, e, f, g, h, n = FREUNDLICH[name]
    reactive = 10**a * om**b * clay**c * total**d
    water = (reactive / 1000 / mass / (10 ** (e + f * ph) * om**g * clay**h)) ** (1 / n) * mass
    if case.model_partition == "additive":
        a, b, c, d, e, n = ADDITIVE[name]
        water = (reactive / ((a * om + b * clay + c * case.soil_alfe_ox) * 10 ** (d * ph) * case.soil_doc**e)) ** (
            1 / n
        )
    grass = {"Cd": 10 ** (0.17 - 0.12 * ph) * om**-0.28 * total**0.49, "Zn": 10 ** (2.02 - 0.22 * ph) * reactive**0.59}
    return water, water, grass.get(name, 0)


def solve(name, case, soil, sediment, times):
    """Values at `times`, with `peak_content` and `final_mean`."""
    split = np.array(
        {"aged": [0.05, 0.1, 0.85], "fresh": [0.75, 0.15, 0.1]}[case.fractions] if name in LOG_KOC else [1, 0, 0]
    )
    decay = RATES * (name in ("Naf", "BaP"))
    depth = (case.layer_cm if case.model_mixing == "cover" else case.land_use_mixing_depth_cm) / 100
    y = np.concatenate([soil * split, np.zeros(7)])  # pools, six budgets, and the integral of the content
    clay, own, humus = case.soil_clay, case.soil_organic_matter, np.array([0, 0, case.soil_organic_matter])
    starts = (
        [k / case.frequency for k in range(10**4) if k / case.frequency < case.years - 1e-9] if case.frequency else [0]
    )
    window = max(case.years - 1 / (case.frequency or 1), 0)
    rows, peak, before_window = [], 0, None

    for start, end in zip(starts, [*starts[1:], case.years], strict=True):
        three_pool = case.model_organic_matter == "three_pool"
        receiving, layer = humus.sum() if three_pool else own, case.layer_cm
        added = layer * density(case.sediment_organic_matter, case.sediment_clay)
        kept = max(100 * depth - layer, 0) * density(receiving, clay)
        share = {"layers": layer / (layer + 100 * depth), "mass": added / (added + kept), "cover": 1}[case.model_mixing]
        y[3] += share * (sediment - y[:3].sum())
        y[:3] = (1 - share) * y[:3] + share * sediment * split
        clay = (1 - share) * clay + share * case.sediment_clay
        humus = (1 - share) * humus + share * case.sediment_organic_matter / 3
        mixed = receiving + share * (case.sediment_organic_matter - receiving)

        def organic_matter(age, humus=humus, mixed=mixed, three_pool=three_pool):
            if three_pool:
                return sum(humus * np.exp(-RATES * age)) + own * (1 - exp(-0.04 * age))
            return mixed * (own / mixed) ** age if age < 1 else own

        def slope(age, y, clay=clay, organic_matter=organic_matter):
            om = organic_matter(age)
            rho = density(om, clay)
            leaching, _, grass = chemistry(name, case, y[:3], om, clay)
            deposition = DEPOSITION.get(name, 0) * 1000 / (100 * case.model_deposition_depth_cm * rho)
            manure = MANURE_P50.get(name, 0) * 1000 / (10_000 * depth * rho)
            leached = leaching * 1000 * case.precipitation_surplus / (depth * rho)
            harvested = grass * 10 / (10 * depth * rho) * case.model_crop_removal
            pools = (deposition + manure) * split - decay * y[:3] - np.array([leached + harvested, 0, 0])
            return [*pools, 0, deposition, manure, -sum(decay * y[:3]), -leached, -harvested, y[:3].sum()]

        length = end - start
        solution = solve_ivp(
            slope, (0, length), y, "DOP853", rtol=1e-10, atol=1e-16, dense_output=True, first_step=1e-8
        )
        for t in times:
            if start - 1e-9 <= t < end - 1e-9 or t == end == case.years:
                age = max(t - start, 0)
                state, om = solution.sol(age), organic_matter(age)
                rows.append([state[:3].sum(), chemistry(name, case, state[:3], om, clay)[1], om, clay, *state[3:9]])
        ages = np.union1d(np.linspace(0, min(length, 1), 400), np.union1d(np.linspace(0, length, 400), solution.t))
        peak = max(peak, solution.sol(ages)[:3].sum(axis=0).max())
        if before_window is None and window < end:
            before_window = solution.sol(max(window - start, 0))[9]
        y = solution.y[:, -1].copy()
        humus = humus * np.exp(-RATES * length) + np.array([0, 0, own * (1 - exp(-0.04 * length))])

    names = ["content", "pore_water", "organic_matter", "clay", *(f"budget_{process}" for process in PROCESSES)]
    found = dict(zip(names, np.array(rows).T, strict=True))
    return found | {"peak_content": peak, "final_mean": (y[9] - before_window) / (case.years - window)}
