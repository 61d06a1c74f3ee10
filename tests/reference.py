"""An independent solution of the soil model: one substance at one site, by scipy's solve_ivp.

It shares no code and no table with irased. Its constants are typed from RIVM 711701045 and Alterra 1695.
"""

from dataclasses import dataclass, field, fields, replace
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
    "Cd": 0.8,
    "Cu": 21.5,
    "Ni": 15.1,
    "Pb": 37.8,
    "Zn": 91,
    "Naf": 6.34,
    "BaP": 0.12,
    "PCB153": 0.003,
    "cHCH": 0.078,
}
MANURE_P50 = {"Cd": 2.13, "Cu": 367.7, "Pb": 56.0, "Zn": 1097}
RATES = np.array([9.2, 0.33, 0.04])
PROCESSES = ["sediment", "deposition", "manure", "degradation", "leaching", "crop"]
COMPARED = ["content", "pore_water", "organic_matter", "clay", "peak_content", "final_mean"]
BUDGETS = [f"budget_{process}" for process in PROCESSES]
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
    land_use_manure: str = "p50"
    land_use_crop: str = "grass"
    model_density: str = "report"
    soil_water_content: float = 0.3
    spread_from: float | None = None
    spread_until: float | None = None
    # These are no config keys. The dicts are by substance.
    own_deposition: dict = field(default_factory=dict)
    own_rates: dict = field(default_factory=dict)
    own_crop: dict = field(default_factory=dict)
    own_log_koc: dict = field(default_factory=dict)  # of a PFAS
    own_reactive_factor: dict = field(default_factory=dict)
    own_soil_split: tuple | None = None
    own_sediment_split: tuple | None = None

    def settings(self):
        return {key_of(f.name): getattr(self, f.name) for f in fields(self) if not f.name.startswith("own_")}


def key_of(name):
    section = next((s for s in ("soil", "sediment", "land_use", "model") if name.startswith(f"{s}_")), "")
    return f"{section}.{name[len(section) + 1 :]}" if section else name


@dataclass
class Event:
    """A row of a timeline. `lasting` and `once` replace fields of the case, from then on and for this application."""

    time: float
    layer_cm: float | None = None
    content: dict = field(default_factory=dict)
    once: dict = field(default_factory=dict)
    lasting: dict = field(default_factory=dict)


def density(om, clay, model="report"):
    if om < 8.6 or model == "hoekstra":
        return 1000 / (0.625 + 0.029 * om + 0.0015 * clay)
    return 1000 * (1.55 - 0.0472 * om) if om <= 25.9 else 1000 * (0.725 - 0.337 * log10(0.58 * om))


def chemistry(name, case, pools, om, clay):
    """The concentration that leaches, the pore water, and the content of grass."""
    if name in case.own_log_koc:
        kd = 10 ** case.own_log_koc[name] * om / 100 * 0.57
        water = pools[0] / (kd + 1000 * case.soil_water_content / density(om, clay, case.model_density))
        return water, water, 0
    if name in LOG_KOC:
        kd = 10 ** LOG_KOC[name] * om / 100 * 0.57
        return pools[0] / kd, sum(pools * (1 - np.exp(-RATES))) / kd, 0
    total, ph = max(pools[0], 1e-300), case.soil_ph
    if name in LINEAR:
        return *[total / 10 ** (LINEAR[name][0] + LINEAR[name][1] * ph)] * 2, 0
    a, b, c, d, mass, e, f, g, h, n = FREUNDLICH[name]
    reactive = 10**a * om**b * clay**c * total**d * case.own_reactive_factor.get(name, 1)
    water = (reactive / 1000 / mass / (10 ** (e + f * ph) * om**g * clay**h)) ** (1 / n) * mass
    if case.model_partition == "additive":
        a, b, c, d, e, n = ADDITIVE[name]
        kf = (a * om + b * clay + c * case.soil_alfe_ox) * 10 ** (d * ph) * case.soil_doc**e
        water = (reactive / kf) ** (1 / n)
    grass = {"Cd": 10 ** (0.17 - 0.12 * ph) * om**-0.28 * total**0.49, "Zn": 10 ** (2.02 - 0.22 * ph) * reactive**0.59}
    return water, water, grass.get(name, 0)


def _split(name, case, measured=None):
    if name not in LOG_KOC:
        return np.array([1.0, 0, 0])
    return np.array(measured or {"aged": [0.05, 0.1, 0.85], "fresh": [0.75, 0.15, 0.1]}[case.fractions])


def _agenda(case, timeline):
    """Every event by its time, and the time from which the final mean is taken."""
    agenda = {0: Event(0)} | {event.time: event for event in timeline}
    if case.spread_from is None and any(event.layer_cm is not None for event in timeline):
        return agenda, max(case.years - 1, 0)
    first, stop = case.spread_from or 0, min(case.spread_until or case.years, case.years)
    count = int(case.frequency * case.years) + 1
    for time in (first + k / (case.frequency or 1) for k in range(count)):
        if time < stop - 1e-9 and agenda.setdefault(time, Event(time)).layer_cm is None:
            agenda[time] = replace(agenda[time], layer_cm=case.layer_cm)
    lasts = case.frequency and stop == case.years
    return agenda, max(case.years - 1 / case.frequency, first) if lasts else max(case.years - 1, 0)


def _share(case, sediment, layer, receiving, clay):
    depth = case.land_use_mixing_depth_cm
    added = layer * density(sediment.sediment_organic_matter, sediment.sediment_clay, case.model_density)
    kept = max(depth - layer, 0) * density(receiving, clay, case.model_density)
    return {"layers": layer / (layer + depth), "mass": added / (added + kept), "cover": 1}[case.model_mixing]


def _slope(time, y, name, case, organic_matter, clay, depth):
    """Of the three pools, the six budgets, the integral of the content, and the leached mass."""
    om, split = organic_matter(time), _split(name, case)
    rho = density(om, clay, case.model_density)
    leaching, _, grass = chemistry(name, case, y[:3], om, clay)
    decay = np.array(case.own_rates.get(name, RATES * (name in ("Naf", "BaP"))))
    load = case.own_deposition.get(name, DEPOSITION.get(name, 0))
    deposition = load * 1000 / (100 * (case.model_deposition_depth_cm or 100 * depth) * rho)
    manure = MANURE_P50.get(name, 0) * (case.land_use_manure == "p50") * 1000 / (10_000 * depth * rho)
    leached = leaching * 1000 * case.precipitation_surplus / (depth * rho)
    is_harvested = case.model_crop_removal and case.land_use_crop == "grass"
    harvested = case.own_crop.get(name, grass) * 10 / (10 * depth * rho) * is_harvested
    pools = (deposition + manure - harvested) * split - decay * y[:3] - np.array([leached, 0, 0])
    budgets = [0, deposition, manure, -sum(decay * y[:3]), -leached, -harvested]
    return [*pools, *budgets, y[:3].sum(), leaching * case.precipitation_surplus * 10_000]


def solve(name, case, soil, sediment, times, timeline=()):
    """Values at `times`, with `peak_content` and `final_mean`."""
    y = np.concatenate([soil * _split(name, case, case.own_soil_split), np.zeros(8)])
    clay, own, humus = case.soil_clay, case.soil_organic_matter, np.array([0, 0, case.soil_organic_matter])
    three_pool, mixed, mixed_at, cover = case.model_organic_matter == "three_pool", own, 0, None
    agenda, window = _agenda(case, timeline)
    starts, rows, peak, before_window = sorted(agenda), [], 0, None

    def humus_at(time):
        return humus * np.exp(-RATES * (time - mixed_at)) + np.array([0, 0, own * (1 - exp(-0.04 * (time - mixed_at)))])

    def organic_matter(time):
        return humus_at(time).sum() if three_pool else mixed * (own / mixed) ** min(time - mixed_at, 1)

    for start, end in zip(starts, [*starts[1:], case.years], strict=True):
        event = agenda[start]
        case = replace(case, **event.lasting)
        if event.layer_cm:
            spread, receiving = replace(case, **event.once), organic_matter(start) if three_pool else own
            share, content = _share(case, spread, event.layer_cm, receiving, clay), event.content.get(name, sediment)
            y[3] += share * (content - y[:3].sum())
            y[:3] = (1 - share) * y[:3] + share * content * _split(name, case, spread.own_sediment_split)
            clay = (1 - share) * clay + share * spread.sediment_clay
            humus = (1 - share) * humus_at(start) + share * spread.sediment_organic_matter / 3
            mixed, mixed_at = receiving + share * (spread.sediment_organic_matter - receiving), start
            cover = event.layer_cm if case.model_mixing == "cover" else None

        arguments = (name, case, organic_matter, clay, (cover or case.land_use_mixing_depth_cm) / 100)
        solution = solve_ivp(
            _slope, (start, end), y, "DOP853", args=arguments, rtol=1e-9, atol=1e-16, dense_output=True, first_step=1e-6
        )
        for t in times:
            if start - 1e-9 <= t < end - 1e-9 or t == end == case.years:
                state, om = solution.sol(max(t, start)), organic_matter(max(t, start))
                water = chemistry(name, case, state[:3], om, clay)[1]
                rows.append([state[:3].sum(), water, om, clay, *state[3:9], state[10]])
        close = [np.linspace(start, min(end, start + 1), 400), np.linspace(start, end, 400), solution.t]
        peak = max(peak, solution.sol(np.concatenate(close))[:3].sum(axis=0).max())
        if before_window is None and window < end:
            before_window = solution.sol(max(window, start))[9]
        y = solution.y[:, -1].copy()

    names = ["content", "pore_water", "organic_matter", "clay", *BUDGETS, "leached"]
    found = dict(zip(names, np.array(rows).T, strict=True))
    return found | {"peak_content": peak, "final_mean": (y[9] - before_window) / (case.years - window)}


def assert_agrees(found, expected, rtol=2e-5):
    """`found` is a result for one substance and scenario. A budget is measured against its own largest value."""
    for variable in COMPARED:
        np.testing.assert_allclose(found[variable], expected[variable], rtol=rtol, err_msg=variable)
    for variable in BUDGETS:
        scale = abs(expected[variable]).max()
        np.testing.assert_allclose(found[variable], expected[variable], atol=2 * rtol * scale, err_msg=variable)
