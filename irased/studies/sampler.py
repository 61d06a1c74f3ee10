"""Draws from a posterior, with few and large batches of the model: sequential Monte Carlo with tempering.

A population is drawn from the prior, and the likelihood is brought in by stages, as a power that rises from 0 to 1.
At each stage the population is resampled, and then moved by emcee's Metropolis-Hastings steps, each one batch.
Points are standard normal scores, so that the prior is a standard normal whatever the distributions are.
The two halves of the population are resampled apart, and each takes its proposals from the other.
"""

import warnings
from collections.abc import Callable
from dataclasses import dataclass

import emcee
import numpy as np
from scipy import stats
from scipy.cluster.vq import kmeans2
from scipy.optimize import brentq
from scipy.special import logsumexp, ndtr, ndtri, softmax

from irased.arrays import Array

LogLikelihood = Callable[[Array], Array]  # of quantiles of the priors, as (point, parameter); -inf where impossible

FEWEST_POINTS = 100  # with fewer, the tests of convergence say too little
MOST_R_HAT, MOST_MEMORY = 1.02, 0.2
_KEPT = 0.4  # the effective share of the population that a stage leaves
_STAGE_STEPS, _STAGE_MOVED = 6, 0.75  # a stage ends after so many steps, or when this share has moved
_ROUND_STEPS, _FINAL_MOVED = 3, 0.95
_MOST_CLUSTERS, _DEGREES_OF_FREEDOM, _SHARE_OF_JUMPS = 16, 8, 0.25


class NoSupportError(ValueError):
    """Nearly all of the prior is impossible."""


@dataclass(frozen=True)
class Posterior:
    quantiles: Array  # (point, parameter)
    log_likelihood: Array
    r_hat: Array  # per parameter: between the halves, and between the start and end of the last stage
    memory: Array  # per parameter: the rank correlation of the points with where they were after resampling
    converged: bool
    steps: int


class _Proposal:
    """Mostly a fresh draw from a mixture that is fitted to some points, and else a jump as between two of them."""

    def __init__(self, points: Array, random: np.random.Generator) -> None:
        self.points, self.random, (n, d) = points, random, points.shape
        whole = np.atleast_2d(np.cov(points.T))
        whole += np.diag(1e-9 * np.diag(whole) + 1e-24)
        self.root = np.linalg.cholesky(whole)
        white = np.linalg.solve(self.root, points.T).T
        count = int(np.clip(len(np.unique(points, axis=0)) // (10 * (d + 1)), 1, _MOST_CLUSTERS))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of an empty cluster
            cluster = kmeans2(white, count, minit="points", seed=random)[1]
        parts = [own for own in (white[cluster == k] for k in range(count)) if len(own) > d + 1]
        shapes = [(part.mean(axis=0), 1.3 * np.cov(part.T) + 1e-5 * np.eye(d)) for part in parts]
        shapes.append((white.mean(axis=0), 2 * np.eye(d)))  # for what the clusters miss
        self.components = [stats.multivariate_t(mean, shape, _DEGREES_OF_FREEDOM) for mean, shape in shapes]
        sizes = np.array([*map(len, parts), n / 8])
        self.weights = sizes / sizes.sum()

    def _log_density(self, points: Array) -> Array:
        white = np.linalg.solve(self.root, points.T).T
        each = [np.atleast_1d(component.logpdf(white)) for component in self.components]
        return logsumexp(each, axis=0, b=self.weights[:, None])

    def __call__(self, current: Array) -> tuple[Array, Array]:
        """New points, and the logarithm of the Hastings ratio."""
        (n, d), random = current.shape, self.random
        counts = random.multinomial(n, self.weights)
        parts = zip(self.components, counts, strict=True)
        white = np.concatenate([part.rvs(k, random_state=random).reshape(k, d) for part, k in parts if k])
        fresh = random.permutation(white) @ self.root.T

        first, second = self.points[random.integers(len(self.points), size=(2, n))]
        size = 2.38 / np.sqrt(2 * d) * 0.03 ** random.random((n, 1))
        jumped = current + size * (first - second) + 1e-3 * random.normal(size=(n, d)) @ self.root.T
        jumps: Array = random.random(size=(n,)) < _SHARE_OF_JUMPS
        hastings = np.where(jumps, 0, self._log_density(current) - self._log_density(fresh))
        return np.where(jumps[:, None], jumped, fresh), hastings


class _Population:
    def __init__(self, log_likelihood: LogLikelihood, parameters: int, n: int, seed: int) -> None:
        self.of, self.random = log_likelihood, np.random.default_rng(seed)
        self.points = ndtri(stats.qmc.LatinHypercube(parameters, seed=self.random).random(n))
        self.log_likelihood = log_likelihood(ndtr(self.points))
        self.halves = np.array_split(np.arange(n), 2)
        self.power, self.steps = 0.0, 1
        if not all(np.isfinite(self.log_likelihood[half]).any() for half in self.halves):
            raise NoSupportError

    def next_power(self) -> float:
        known = self.log_likelihood[np.isfinite(self.log_likelihood)]

        def surplus(log_rise: float) -> float:
            return 1 / (softmax(np.exp(log_rise) * known) ** 2).sum() - _KEPT * len(known)

        most = np.log(1 - self.power)
        return 1.0 if surplus(most) >= 0 else self.power + float(np.exp(brentq(surplus, -200, most)))

    def resample(self, power: float) -> None:
        """Systematic resampling, by the weight that a higher power gives."""
        for half in self.halves:
            edges = np.cumsum(softmax((power - self.power) * self.log_likelihood[half]))
            marks = (np.arange(len(half)) + self.random.random()) / len(half) * edges[-1]
            chosen = half[np.searchsorted(edges, marks)]
            self.points[half], self.log_likelihood[half] = self.points[chosen], self.log_likelihood[chosen]
        self.power = power

    def move(self, steps: int) -> None:
        proposals = [_Proposal(self.points[other], self.random) for other in reversed(self.halves)]

        def propose(points: Array, _: object) -> tuple[Array, Array]:
            new, hastings = zip(*(f(points[half]) for f, half in zip(proposals, self.halves, strict=True)), strict=True)
            return np.concatenate(new), np.concatenate(hastings)

        def log_density(points: Array) -> Array:
            return self.power * self.of(ndtr(points)) + _log_prior(points)

        move = emcee.moves.MHMove(propose)
        sampler = emcee.EnsembleSampler(*self.points.shape, log_density, moves=move, vectorize=True)
        state = emcee.State(
            self.points,
            self.power * self.log_likelihood + _log_prior(self.points),
            random_state=np.random.RandomState(self.random.integers(2**32)).get_state(),
        )
        state = sampler.run_mcmc(state, steps, store=False, skip_initial_state_check=True)
        self.points, self.log_likelihood = state.coords, (state.log_prob - _log_prior(state.coords)) / self.power
        self.steps += steps

    def moved_from(self, start: Array) -> float:
        return float((self.points != start).any(axis=1).mean())


def _log_prior(points: Array) -> Array:
    return -0.5 * (points**2).sum(axis=1)


def sample(log_likelihood: LogLikelihood, parameters: int, n: int, seed: int, most_steps: int) -> Posterior:
    population = _Population(log_likelihood, parameters, n, seed)
    while (power := population.next_power()) < 1 and population.steps < most_steps:
        population.resample(power)
        start, last = population.points.copy(), min(population.steps + _STAGE_STEPS, most_steps)
        while population.steps < last and population.moved_from(start) < _STAGE_MOVED:
            population.move(min(2, last - population.steps))

    population.resample(1.0)
    start = population.points.copy()
    while True:
        r_hat, memory = _diagnostics(start, population.points, population.halves)
        has_mixed = memory.max() < MOST_MEMORY and population.moved_from(start) >= _FINAL_MOVED
        converged = has_mixed and r_hat.max() < MOST_R_HAT
        if converged or population.steps >= most_steps:
            break
        if has_mixed:  # it has drifted, so test it again from here
            start = population.points.copy()
        population.move(min(_ROUND_STEPS, most_steps - population.steps))
    order = population.random.permutation(n)
    points, log_likelihoods = population.points[order], population.log_likelihood[order]
    return Posterior(ndtr(points), log_likelihoods, r_hat, memory, converged and n >= FEWEST_POINTS, population.steps)


def _diagnostics(start: Array, end: Array, halves: list[Array]) -> tuple[Array, Array]:
    """R-hat is the larger of that of the normal scores and of their size, which also sees unequal widths."""
    scores = ndtri(stats.rankdata(np.concatenate([start, end]), axis=0) / (2 * len(start) + 1))
    before, after = np.split(scores, 2)
    r_hats = []
    with np.errstate(divide="ignore", invalid="ignore"):
        for measure in (np.positive, np.abs):
            groups = [measure(values[half]) for values in (before, after) for half in halves]
            between = np.var([group.mean(axis=0) for group in groups], axis=0, ddof=1)
            r_hats.append(np.sqrt(1 + between / np.mean([group.var(axis=0) for group in groups], axis=0)))
        memory = 1 - ((after - before) ** 2).mean(axis=0) / (2 * scores.var(axis=0))
    return np.nan_to_num(np.max(r_hats, axis=0), nan=np.inf, posinf=np.inf), np.nan_to_num(memory, nan=1)
