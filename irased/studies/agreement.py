"""How computed values agree with measured ones, when errors are lognormal and some values are only "< limit"."""

import numpy as np

from irased.arrays import Array, ratio

_SMALLEST_SD, _MOST_ROUNDS = 1e-6, 2000


def log_sd(relative_error: Array) -> Array:
    """The standard deviation of ln(x), for a lognormal x whose own is this share of its mean."""
    return np.sqrt(np.log1p(relative_error**2))


def misfit(computed: Array, observed: Array, below: Array, relative_error: Array) -> Array:
    """For each observation a number whose square is −2 ln(likelihood), but for a constant.

    That is its error in standard deviations. A "<" value counts by the chance of a measurement under its limit.
    """
    from scipy.special import log_ndtr

    z = np.log(np.maximum(computed, 1e-300) / observed) / log_sd(relative_error)
    return np.where(below, np.sqrt(-2 * log_ndtr(-z)), z) if below.any() else z


def bias_and_error(residual: Array, below: Array) -> tuple[Array, Array]:
    """The mean and the root mean square of log residuals (observation, scenario), in which NaN is no observation.

    The true residual of a "<" value is larger than the one given. With those, the two are the maximum-likelihood
    estimates for a normal distribution, by expectation and maximisation. Without any measured value they are NaN.
    """
    known = ~np.isnan(residual)
    censored = known & below[:, None]
    measured = known & ~censored

    def mean_of(values: Array, used: Array) -> Array:
        return ratio(np.where(used, values, 0).sum(axis=0), used.sum(axis=0))

    mean, square = mean_of(residual, measured), mean_of(residual**2, measured)
    for _ in range(_MOST_ROUNDS if censored.any() else 0):
        first, second = _moments_above(residual, mean, np.sqrt(np.maximum(square - mean**2, _SMALLEST_SD**2)))
        earlier = mean, square
        mean = mean_of(np.where(censored, first, residual), known)
        square = mean_of(np.where(censored, second, residual**2), known)
        if not (abs(mean - earlier[0]) + abs(square - earlier[1]) > 1e-10).any():
            break
    return mean, np.sqrt(square)


def _moments_above(limit: Array, mean: Array, sd: Array) -> tuple[Array, Array]:
    """The mean and mean square of the part of a normal distribution that lies above a limit."""
    from scipy.special import erfcx

    hazard = np.sqrt(2 / np.pi) / erfcx((limit - mean) / sd / np.sqrt(2))
    return mean + sd * hazard, mean**2 + sd**2 + sd * (limit + mean) * hazard
