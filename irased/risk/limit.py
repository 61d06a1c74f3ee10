"""The thickest layer up to which every criterion holds, searched for all scenarios at once.

More sediment is not always worse, since it also brings clay and organic matter. So the search climbs from no sediment,
where a search from the top could land in a later window. A criterion's *strain* is above 1 where it fails.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill, ratio

THICKEST_CM = 1000.0
LADDER = np.array([0, 0.01, 0.1, 0.3, 1, 2, 4, 8, 16, 40, 150, THICKEST_CM])  # closest where the mixture changes most
FIRST_RUNGS = np.isin(LADDER, [0.3, 4, THICKEST_CM])  # these are tried for every criterion
FAR_BELOW = 0.5  # a criterion whose strain stays under this on them is left out of the search
PRECISION, NOTHING_CM = 1e-5, 1e-9  # the search ends at this relative width, or below this layer
NO_WORSE = 2e-5  # two solutions of one soil may differ by this share
_TOP_ROUNDS, _TRUSTED_ROUNDS = 12, 5

# (scenario places, layers in cm, which criteria are wanted for each) -> (criterion, place). NaN is unknown, and passes.
Strain = Callable[[Array, Array, Array], Array]


@dataclass(frozen=True)
class Limits:
    """Each is (kind, scenario)."""

    layer_cm: Array  # the side that passes; inf where every layer does
    criterion: Array  # the one that fails just above it; -1 where none does


def thickest_layers(strain: Strain, without_sediment: Array, kinds: Array, thinnest_cm: Array) -> Limits:
    """A limit for each kind of criterion. `kinds` is (kind, criterion), and true for a kind's own.

    `without_sediment` is (criterion, scenario), and at most 1. No layer under a scenario's `thinnest_cm` is tried.
    """
    found = _Search(strain, without_sediment, kinds, thinnest_cm).run(FAR_BELOW)
    # The answer is checked on every criterion. Where one that was left out fails after all, none is left out.
    layer = found.layer_cm.min(axis=0)
    places = np.flatnonzero((layer > 0) & (layer < np.inf))
    everything = ~np.isnan(without_sediment[:, places])
    if len(again := places[(strain(places, layer[places], everything) > 1 + NO_WORSE).any(axis=0)]):

        def of_these(own: Array, layers: Array, wanted: Array) -> Array:
            return strain(again[own], layers, wanted)

        whole = _Search(of_these, without_sediment[:, again], kinds, thinnest_cm[again]).run(0)
        found.layer_cm[:, again], found.criterion[:, again] = whole.layer_cm, whole.criterion
    return found


@dataclass
class _Point:
    """A layer for each search, and the strains there."""

    layer: Array  # (search,)
    strain: Array  # (criterion, search); NaN where it was not wanted

    def set(self, searches: Array, layer: Array, strain: Array) -> None:
        self.layer[searches], self.strain[:, searches] = layer, strain


class _Search:
    """A search is one kind of criterion in one scenario. Searches that ask for the same layer share a model run."""

    def __init__(self, strain: Strain, without_sediment: Array, kinds: Array, thinnest_cm: Array) -> None:
        self._strain, self.shape = strain, (len(kinds), without_sediment.shape[1])
        kind, self.place = np.indices(self.shape).reshape(2, -1)
        self.own = kinds[kind].T & ~np.isnan(without_sediment[:, self.place])  # (criterion, search)
        self.thinnest = thinnest_cm[self.place]
        self.rungs = np.where(
            LADDER[:, None] > 0, np.clip(LADDER[:, None], self.thinnest, THICKEST_CM), 0
        )  # (rung, search)
        self.on_rungs = np.full((len(LADDER), *self.own.shape), np.nan)
        self.on_rungs[0] = np.where(self.own, without_sediment[:, self.place], np.nan)

    def run(self, far_below: float) -> Limits:
        self._try_rungs(FIRST_RUNGS[:, None], self.own)
        rung = np.arange(len(LADDER))[:, None]
        reached = rung <= self._first_failing()
        near = np.asarray(((self.on_rungs >= far_below) & reached[:, None]).any(axis=0))
        self._try_rungs(reached & ~FIRST_RUNGS[:, None] & (rung > 0), near)

        failing = self._first_failing()
        passes, fails = self._on_rung(failing - 1), self._on_rung(failing)
        third = self._on_rung(np.where(failing > 1, failing - 2, failing + 1))
        fails.layer[failing == len(LADDER)] = np.inf
        self._look_between_rungs(failing, passes, fails, third)
        self._narrow(passes, fails, third)
        limited = fails.layer < np.inf
        layer = np.where(limited, passes.layer, np.inf)
        criterion = np.where(limited, fill(fails.strain, 0).argmax(axis=0), -1)
        return Limits(layer.reshape(self.shape), criterion.reshape(self.shape))

    def _try(self, searches: Array, layers: Array, wanted: Array) -> Array:
        runs, run_of = np.unique(self.place[searches] + 1j * layers, return_inverse=True)
        wanted_in_run = np.zeros((len(runs), len(wanted)), bool)
        np.logical_or.at(wanted_in_run, run_of, wanted.T)
        return np.where(wanted, self._strain(runs.real.astype(int), runs.imag, wanted_in_run.T)[:, run_of], np.nan)

    def _try_rungs(self, chosen: Array, wanted: Array) -> None:
        rungs, searches = np.nonzero(chosen & wanted.any(axis=0))
        self.on_rungs[rungs, :, searches] = self._try(searches, self.rungs[rungs, searches], wanted[:, searches]).T

    def _first_failing(self) -> Array:
        """Each search's rung, which is past the ladder where none fails."""
        fails = (self.on_rungs > 1).any(axis=1)
        return np.where(fails.any(axis=0), fails.argmax(axis=0), len(LADDER))

    def _on_rung(self, rung: Array) -> _Point:
        rung, each = np.minimum(rung, len(LADDER) - 1), np.arange(len(rung))
        return _Point(self.rungs[rung, each], self.on_rungs[rung, :, each].T)

    def _look_between_rungs(self, failing: Array, passes: _Point, fails: _Point, third: _Point) -> None:
        """A strain that rises and falls again may pass 1 at its top. Close in on each top that could."""
        below, at, above = self.on_rungs[:-2], self.on_rungs[1:-1], self.on_rungs[2:]
        rung, criterion, search = np.nonzero(_could_fail(below, at, above))
        rung, criterion, search = (x[rung + 1 < failing[search]] for x in (rung, criterion, search))
        steps = rung + np.arange(3)[:, None]
        layers, strains = self.rungs[steps, search], self.on_rungs[steps, criterion, search]
        for _ in range(_TOP_ROUNDS):
            if not len(search):
                return
            wanted = np.arange(len(self.own))[:, None] == criterion
            between = np.sqrt(np.maximum(layers[:-1], layers[1:] / 100) * layers[1:])
            found = self._try(np.tile(search, 2), between.ravel(), np.tile(wanted, 2))
            there = found[np.tile(criterion, 2), np.arange(between.size)].reshape(between.shape)
            layers, strains = np.insert(layers, [1, 2], between, axis=0), np.insert(strains, [1, 2], there, axis=0)
            for top in np.flatnonzero((strains > 1).any(axis=0)):
                step, own = int(np.argmax(strains[:, top] > 1)), search[top]
                if layers[step, top] < fails.layer[own]:
                    for point, place in ((passes, step - 1), (fails, step), (third, step + 1)):
                        point.set(own, layers[place, top], np.where(wanted[:, top], strains[place, top], np.nan))
            around = strains[1:-1].argmax(axis=0) + np.arange(3)[:, None]
            layers, strains = (np.take_along_axis(x, around, axis=0) for x in (layers, strains))
            left = _could_fail(*strains)
            criterion, search, layers, strains = (x[..., left] for x in (criterion, search, layers, strains))

    def _narrow(self, passes: _Point, fails: _Point, third: _Point) -> None:
        """Close the gap between the layer that passes and the one that fails."""
        no_room = (fails.strain > 1) & ((passes.strain >= 1 - 2 * NO_WORSE) | np.isinf(fails.strain))
        allows_nothing = (passes.layer == 0) & (no_room.any(axis=0) | (self.thinnest > 0))
        fails.strain[:, allows_nothing] *= np.where(no_room | ~no_room.any(axis=0), 1, np.nan)[:, allows_nothing]
        rounds = 0
        while True:
            wide = (passes.layer < fails.layer * (1 - PRECISION)) & (fails.layer > NOTHING_CM) & (fails.layer < np.inf)
            if not len(searches := np.flatnonzero(wide & ~allows_nothing)):
                return
            low, high = passes.layer[searches], fails.layer[searches]
            wanted = fails.strain[:, searches] > 1
            points = [(point.layer[searches], point.strain[:, searches]) for point in (passes, fails, third)]
            layer = np.fmin.reduce(np.where(wanted, _crossing(*points), np.nan))
            rounds += 1
            halve = np.isnan(layer) | (rounds > _TRUSTED_ROUNDS and rounds % 2 == 0)  # this makes sure of an end
            # Aim just short of the crossing. The least step up from there then fails, which ends the search.
            layer = np.where(halve, (low + high) / 2, layer * (1 - 0.4 * PRECISION))
            layer = np.clip(layer, low * (1 + 0.9 * PRECISION), high * (1 - 0.9 * PRECISION))
            strain = self._try(searches, layer, wanted)
            failed = (strain > 1).any(axis=0)
            for point, moves in ((fails, failed), (passes, ~failed)):
                third.set(searches[moves], point.layer[searches[moves]], point.strain[:, searches[moves]])
                point.set(searches[moves], layer[moves], strain[:, moves])


@np.errstate(invalid="ignore")
def _could_fail(below: Array, at: Array, above: Array) -> Array:
    """Whether three strains that pass form a top, and 1 is less far above it than its sides are below."""
    return (at >= below) & (at >= above) & (at <= 1) & (2 * at - np.minimum(below, above) > 1)


@np.errstate(invalid="ignore")
def _crossing(*points: tuple[Array, Array]) -> Array:
    """The layer at which a strain is 1, between the first two of three (layer, strain) points. NaN if not found.

    It lays a hyperbola through them, which is exact for mixing (eq. 7), or else a straight line through the two.
    """
    (x0, y0), (x1, y1), (x2, y2) = points
    cross_ratio = ratio((1 - y0) * (y2 - y1) * (x2 - x0), (1 - y1) * (y2 - y0) * (x2 - x1))
    curved = x0 + (x1 - x0) * ratio(cross_ratio, cross_ratio - 1)
    straight = x0 + (x1 - x0) * ratio(1 - y0, y1 - y0)
    return np.where((curved > x0) & (curved < x1), curved, np.where(np.isfinite(y1), straight, np.nan))
