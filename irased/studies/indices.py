"""Sobol and Morris indices for many outputs at once. `outputs` is (output, run); indices are (output, parameter)."""

import numpy as np

from irased.arrays import Array, ratio
from irased.studies.designs import MORRIS_LEVELS, problem, salib_seed

# An output whose whole spread is under this share of its size holds only round-off and solver error.
NOISE = 1e-6


def constant(outputs: Array) -> Array:
    spread = np.ptp(outputs, axis=1)
    return spread <= NOISE * abs(outputs).max(axis=1)


def _z(confidence: float) -> float:
    from scipy.special import ndtri

    return float(ndtri(0.5 + confidence / 2))


def sobol(
    outputs: Array, parameters: int, second_order: bool, seed: int, resamples: int, confidence: float
) -> dict[str, Array]:
    """S1, ST and S2 from SALib, with the half-widths of their intervals."""
    from SALib.analyze import sobol as salib

    names = ["S1", "ST", "S2"] if second_order else ["S1", "ST"]
    shape = {name: (len(outputs), *[parameters] * (2 if name == "S2" else 1)) for name in names}
    found = {name + end: np.full(shape[name], np.nan) for name in names for end in ("", "_conf")}
    n = outputs.shape[1] // (parameters * (2 if second_order else 1) + 2)
    draws = np.random.default_rng(salib_seed(seed)).integers(n, size=(n, resamples))
    weights = np.stack([np.bincount(draw, minlength=n) for draw in draws.T]) / n
    for row, output in enumerate(outputs):
        point = salib.analyze(problem(parameters), output, second_order, num_resamples=2, seed=salib_seed(seed))
        for name, resampled in _bootstrap(output.reshape(n, -1), parameters, weights).items():
            found[name][row] = point[name]
            found[f"{name}_conf"][row] = _z(confidence) * resampled.std(axis=0, ddof=1)
    return found


def _bootstrap(y: Array, d: int, weights: Array) -> dict[str, Array]:
    """SALib's estimators on each resample. They are all means, so a resample is a row of weights.

    SALib copies the outputs once per resample and parameter, which costs more than running the model.
    """
    y = (y - y.mean()) / y.std()
    a, ab, ba, b = y[:, :1], y[:, 1 : d + 1], y[:, d + 1 : -1], y[:, -1:]
    variance = weights @ (a**2 + b**2) / 2 - (weights @ (a + b) / 2) ** 2

    def share(terms: Array) -> Array:
        return np.where(variance > np.finfo(float).eps, ratio(weights @ terms, variance), 0)

    found = {"S1": share(b * (ab - a)), "ST": share((a - ab) ** 2 / 2)}
    if ba.size:
        j, k = np.triu_indices(d, 1)
        found["S2"] = np.full((len(weights), d, d), np.nan)
        found["S2"][:, j, k] = share(ba[:, j] * ab[:, k] - a * b) - found["S1"][:, j] - found["S1"][:, k]
    return found


def rankable(total: Array, half_width: Array) -> Array:
    """False where the two largest indices' intervals overlap and one is wider than ±0.05, or any than ±0.15."""
    if total.shape[1] < 2:
        return np.ones(len(total), bool)
    order = np.argsort(-total, axis=1)[:, :2]
    (first, second), widths = np.take_along_axis(total, order, 1).T, np.take_along_axis(half_width, order, 1)
    apart = (first - second > widths.sum(axis=1)) | (widths.max(axis=1) <= 0.05)
    return apart & (half_width.max(axis=1) <= 0.15)


def morris(points: Array, outputs: Array, seed: int, resamples: int, confidence: float) -> dict[str, Array]:
    """Elementary effects, in standard deviations of the output."""
    from SALib.analyze import morris as salib

    found = {name: np.empty((len(outputs), points.shape[1])) for name in ("mu", "mu_star", "sigma", "mu_star_conf")}
    for row, output in enumerate(outputs):
        effects = salib.analyze(
            problem(points.shape[1]), points, output / output.std(), num_resamples=resamples,
            conf_level=confidence, num_levels=MORRIS_LEVELS, seed=salib_seed(seed),
        )  # fmt: skip
        for name, values in found.items():
            values[row] = effects[name]
    return found
