"""Sobol and Morris indices for many outputs at once. `outputs` is (output, run); indices are (output, parameter)."""

from collections.abc import Iterator, Sequence

import numpy as np

from irased.arrays import Array, ratio
from irased.studies.designs import MORRIS_LEVELS, grouped, problem, salib_seed

# An output whose whole spread is under this share of its size holds only round-off and solver error.
NOISE = 1e-6
_MOST_DRAWS, _MOST_WEIGHTS = 2**26, 2**23  # of the bootstrap, in memory at one time


def constant(outputs: Array) -> Array:
    spread = np.ptp(outputs, axis=1)
    return spread <= NOISE * abs(outputs).max(axis=1)


def _z(confidence: float) -> float:
    from scipy.special import ndtri

    return float(ndtri(0.5 + confidence / 2))


def sobol(
    outputs: Array, parameters: int, second_order: bool, seed: int, resamples: int, confidence: float
) -> dict[str, Array]:
    """S1, ST and S2 from SALib, with the half-widths of their intervals. A group counts as one parameter."""
    from SALib.analyze import sobol as salib

    names = ["S1", "ST", "S2"] if second_order else ["S1", "ST"]
    shape = {name: (len(outputs), *[parameters] * (2 if name == "S2" else 1)) for name in names}
    found = {name: np.full(shape[name], np.nan) for name in names}
    for row, output in enumerate(outputs):
        point = salib.analyze(problem(parameters), output, second_order, num_resamples=2, seed=salib_seed(seed))
        for name in names:
            found[name][row] = point[name]

    n = outputs.shape[1] // (parameters * (2 if second_order else 1) + 2)
    total, squares = ({name: np.zeros(shape[name]) for name in names} for _ in range(2))
    for weights in _resamples(n, resamples, seed):
        for row, output in enumerate(outputs):
            for name, resampled in _bootstrap(output.reshape(n, -1), parameters, weights).items():
                deviation = resampled - found[name][row]
                total[name][row] += deviation.sum(axis=0)
                squares[name][row] += (deviation**2).sum(axis=0)
    for name in names:
        variance = (squares[name] - total[name] ** 2 / resamples) / (resamples - 1)
        found[f"{name}_conf"] = _z(confidence) * np.sqrt(np.maximum(variance, 0))
    return found


def _resamples(n: int, resamples: int, seed: int) -> Iterator[Array]:
    """Each base sample's share of a resample, as (resample, sample), in blocks that bound the memory."""
    random = np.random.default_rng(salib_seed(seed))
    drawn_at_once, weighed_at_once = max(_MOST_DRAWS // n, 1), max(_MOST_WEIGHTS // n, 1)
    for first in range(0, resamples, drawn_at_once):
        size = n, min(drawn_at_once, resamples - first)
        draws = random.integers(n, size=size, dtype=np.uint32).T
        for block in np.split(draws, range(weighed_at_once, len(draws), weighed_at_once)):
            yield np.stack([np.bincount(draw, minlength=n) for draw in np.ascontiguousarray(block)]) / n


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


def morris(
    points: Array, groups: Sequence[int], outputs: Array, seed: int, resamples: int, confidence: float
) -> dict[str, Array]:
    """Elementary effects, in standard deviations of the output. A group has no direction, and so no mu or sigma."""
    from SALib.analyze import morris as salib

    found = {name: np.empty((len(outputs), max(groups) + 1)) for name in ("mu", "mu_star", "sigma", "mu_star_conf")}
    options = {"num_resamples": resamples, "conf_level": confidence, "num_levels": MORRIS_LEVELS}
    for row, output in enumerate(outputs):
        effects = salib.analyze(grouped(groups), points, output / output.std(), seed=salib_seed(seed), **options)
        for name, values in found.items():
            values[row] = np.ma.filled(effects[name], np.nan)
    for name in ("mu", "sigma"):
        found[name][:, np.bincount(groups) > 1] = np.nan
    return found
