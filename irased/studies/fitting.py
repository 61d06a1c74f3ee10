"""The best fit, and what the observations alone say about each parameter around it.

Positions are in widths of the prior from its median, on the prior's own scale. A choice is not moved.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from irased.arrays import Array, ratio
from irased.studies.distributions import Distribution

Misfits = Callable[[Array], Array]  # from draws (point, parameter) to misfits (observation, point); NaN if impossible

_STEP = 1e-4  # of the finite differences
_TIE_BREAK = 0.01  # a pull to the prior's median, which only tells where the observations say nothing
_ROOM = 100  # widths of its prior that another parameter may move to make up for one
_MOST_INFLATION = 2  # of a parameter's posterior variance, by not knowing the others
_PARALLEL, _LINKED = 1 - 1e-6, 0.3  # the cosine between two parameters' slopes; their posterior correlation
_MOST_BATCHES = 25
_NEAR_BOUND, _ON_BOUND = 0.02, 1e-4
_LEAST_NARROWING = np.sqrt(0.5)  # as when the observations weigh as much as the prior
_SURE_OF_OPTION = 0.9


@dataclass(frozen=True)
class Fit:
    draw: Array  # per parameter, as all below
    narrowing: Array  # the width of the posterior's 90 % interval over the prior's; NaN for a choice
    determined: Array
    only_combined: Array  # it and other parameters can make up for each other
    only_limited: Array  # the observations rule out much of its prior, but prefer no value in the rest
    at_bound: Array  # -1 at the lower, 1 at the upper, and else 0
    directions: int  # how many combinations of the parameters the observations determine


class _Positions:
    def __init__(self, priors: Sequence[Distribution], start: Array, misfits: Misfits) -> None:
        self.free = [place for place, prior in enumerate(priors) if not prior.is_choice]
        self.priors, self.start, self.misfits = [priors[place] for place in self.free], start, misfits
        marks = np.array([p.scaled(p.quantile(np.array([0.16, 0.5, 0.84]))) for p in self.priors])
        self.centre, self.width = marks[:, 1], (marks[:, 2] - marks[:, 0]) / 2
        self.low, self.high = (np.array([p.scaled(p.limits()) for p in self.priors]).T - self.centre) / self.width

    def of(self, draws: Array) -> Array:
        scaled = [prior.scaled(draws[:, place]) for prior, place in zip(self.priors, self.free, strict=True)]
        return (np.column_stack(scaled) - self.centre) / self.width

    def draws(self, positions: Array) -> Array:
        found, scaled = np.tile(self.start, (len(positions), 1)), positions * self.width + self.centre
        for prior, place, values in zip(self.priors, self.free, scaled.T, strict=True):
            found[:, place] = np.clip(prior.unscaled(values), *prior.limits())
        return found

    def around(self, position: Array, step: Array) -> Array:
        """The residuals here, then a step up in each direction, and then one down. NaN past a bound.

        The first are those of the observations, and the last two for each parameter those of its prior.
        """
        positions = position + np.concatenate([np.zeros((1, len(step))), np.diag(step), -np.diag(step)])
        draws = self.draws(positions)
        surprises = [prior.surprise(draws[:, place]) for prior, place in zip(self.priors, self.free, strict=True)]
        residuals = np.concatenate([self.misfits(draws), surprises, _TIE_BREAK * positions.T])
        is_inside = ((positions >= self.low) & (positions <= self.high)).all(axis=1)
        return np.where(is_inside & ~np.isnan(residuals).any(axis=0), residuals, np.nan)


def _slopes(around: Array) -> Array:
    """Central differences, or one-sided ones at a bound."""
    here, (up, down) = around[:, :1], np.split(around[:, 1:], 2, axis=1)
    forward, backward = (up - here) / _STEP, (here - down) / _STEP
    return np.nan_to_num(np.where(np.isnan(up), backward, np.where(np.isnan(down), forward, (forward + backward) / 2)))


def fit(priors: Sequence[Distribution], misfits: Misfits, draws: Array, log_likelihood: Array, below: Array) -> Fit:
    """The highest point of the posterior, searched from the best of its draws. `below` marks the "<" values."""
    surprise = np.array([prior.surprise(column) for prior, column in zip(priors, draws.T, strict=True)])
    best = draws[np.argmax(log_likelihood - (surprise**2).sum(axis=0) / 2)]
    narrowing = np.array([_narrowing(prior, column) for prior, column in zip(priors, draws.T, strict=True)])
    is_choice = np.isnan(narrowing)
    determined = np.where(is_choice, (draws == best).mean(axis=0) >= _SURE_OF_OPTION, narrowing < _LEAST_NARROWING)
    only_combined, only_limited = np.zeros((2, len(priors)), bool)
    at_bound = np.zeros(len(priors))
    if is_choice.all():
        return Fit(best, narrowing, determined, only_combined, only_limited, at_bound, 0)

    positions = _Positions(priors, best, misfits)
    free, (position, slopes) = positions.free, _optimised(positions, best)
    of_observations = slopes[: -2 * len(free)]
    information = of_observations.T @ of_observations
    near = np.clip(0.1 * positions.of(draws).std(axis=0), 1e-6, _NEAR_BOUND)
    past_upper, past_lower = np.split(np.isnan(positions.around(position, near)[0, 1:]), 2)
    at_bound[free] = past_upper.astype(int) - past_lower

    only_combined[free] = _traded(information, ~determined[free])
    is_flat = (np.diag(information) <= 1) & (at_bound[free] == 0)
    has_no_peak = is_flat | ~of_observations[~below].any(axis=0)
    only_limited[free] = determined[free] & has_no_peak & ~only_combined[free]
    determined &= ~only_combined & ~only_limited
    directions = (np.linalg.eigvalsh(information) > 1).sum()
    return Fit(_snapped(positions, position), narrowing, determined, only_combined, only_limited, at_bound, directions)


def _traded(information: Array, is_wide: Array) -> Array:
    """The parameters of which the observations fix only a combination. `is_wide` is by the posterior.

    One of them would be determined if the others were known, and is not without their priors. Others that are known
    so well that they hardly widen its posterior do not count, unless one acts exactly as it does.
    """
    own = np.diag(information)
    strengths, directions = np.linalg.eigh(information)

    def covariance(prior_width: float) -> Array:
        return directions / (np.maximum(strengths, 0) + 1 / prior_width**2) @ directions.T

    posterior, is_open = covariance(1), np.diag(covariance(_ROOM)) >= 1
    variance, is_other = np.diag(posterior), ~np.eye(len(own), dtype=bool)
    parallel = is_other & (abs(ratio(information, np.sqrt(np.outer(own, own)))) > _PARALLEL)
    traded = is_open & (own > 1) & ((variance * (own + 1) > _MOST_INFLATION) | parallel.any(axis=1))
    linked = parallel | (abs(posterior) > _LINKED * np.sqrt(np.outer(variance, variance)))
    return (is_open | is_wide) & linked[traded].any(axis=0)


def _snapped(positions: _Positions, position: Array) -> Array:
    """The draw, and on a bound the bound itself, which the optimiser only approaches."""
    past_low, past_high = position - positions.low < _ON_BOUND, positions.high - position < _ON_BOUND
    found, snapped = positions.draws(np.array([position, position - past_low + past_high]))
    return found if np.isnan(positions.misfits(snapped[None])).any() else snapped


def _optimised(positions: _Positions, start: Array) -> tuple[Array, Array]:
    """The residuals and their slopes come from one batch."""
    batches: dict[bytes, Array] = {}

    def around(position: Array) -> Array:
        if position.tobytes() not in batches:
            batches[position.tobytes()] = positions.around(position, np.full(len(position), _STEP))
        return batches[position.tobytes()]

    found = least_squares(
        lambda position: around(position)[:, 0],
        np.clip(positions.of(start[None])[0], positions.low, positions.high),
        lambda position: _slopes(around(position)),
        (positions.low, positions.high),
        max_nfev=_MOST_BATCHES,
    )
    return found.x, found.jac


def _narrowing(prior: Distribution, draws: Array) -> float:
    if prior.is_choice:
        return np.nan
    levels = np.array([0.05, 0.95])
    return float(np.ptp(prior.scaled(np.quantile(draws, levels))) / np.ptp(prior.scaled(prior.quantile(levels))))
