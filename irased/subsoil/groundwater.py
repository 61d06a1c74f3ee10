"""The water that leaves the column: its peak, its final mean, and when it first passes a norm.

They are taken from the solver's own steps, so they do not depend on the output times.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, fill, ratio
from irased.fate.engine import Segment
from irased.subsoil.column import Column
from irased.subsoil.rodas import cubic_at
from irased.subsoil.solver import Solver, Steps
from irased.substances import registry, sets

STREEFWAARDE, INTERVENTIEWAARDE = NORMS = ("streefwaarde", "interventiewaarde")
# Circulaire bodemsanering 2013, tabel 1, note 5: these exceed as a group where their C / I add up to more than 1.
_ADDING_UP = ("pah",)
_CHECKS = np.linspace(0, 1, 33)  # shares of a segment
_HALVINGS = 24
_GAUSS_NODES, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(3)


@dataclass(frozen=True)
class Norm:
    """It is passed where the members' concentrations, each over its limit, add up to more than 1."""

    members: Array  # their places among the substances
    limits: Array  # mg/L


def norms(name: str, ids: Sequence[str]) -> list[Norm]:
    """Each norm of this kind that bears on the substances: their own, and those of the sums that they are part of."""
    own = registry.having(f"groundwater_{name}")
    limits = dict(zip(own, registry.values(f"groundwater_{name}", own)[:, 0] / 1000, strict=True))
    groups = [{i: limit for i in ids if i == id_ or i in sets.parts(id_)} for id_, limit in limits.items()]
    if name == INTERVENTIEWAARDE:
        groups += [{i: limits[i] for i in registry.in_group(x) if i in ids and i in limits} for x in _ADDING_UP]
    return [Norm(np.array([ids.index(i) for i in x]), np.array(list(x.values()))) for x in groups if x]


class _Outflow:
    """The last cell over one segment, with its steps in order of lane and age."""

    def __init__(self, deepest: Column, steps: Sequence[tuple[Array, ...]]) -> None:
        lane, start, length, cubic = (np.concatenate(parts, axis=-1) for parts in zip(*steps, strict=True))
        order = np.argsort(lane, kind="stable")
        self.lane, self.start, self.length, self.cubic = lane[order], start[order], length[order], cubic[:, order]
        self.factor, self.power = deepest.factor[self.lane, 0], deepest.power[self.lane, 0]
        self.first = np.flatnonzero(np.diff(self.lane, prepend=-1))
        self._keys = self.lane + 1j * self.start  # complex numbers sort by their real part first

    def inside(self, step: Array | slice, share: Array) -> Array:
        return self.factor[step] * np.maximum(cubic_at(self.cubic[:, step], share), 0) ** self.power[step]

    def at(self, lane: Array, age: Array) -> Array:
        step = np.searchsorted(self._keys, lane + 1j * age, side="right") - 1
        return self.inside(step, (age - self.start[step]) / self.length[step])

    def peaks(self) -> tuple[Array, Array]:
        """The highest concentration of each lane, and the first age at which it has that."""
        _, b, c, d = self.cubic
        with np.errstate(invalid="ignore"):
            top = np.clip(fill(ratio(b, np.sqrt(c**2 - 3 * b * d) - c), 0), 0, 1)  # where the cubic turns down
        shares = np.stack([np.zeros_like(top), top, np.ones_like(top)])
        values = self.inside(slice(None), shares)
        highest, share = values.max(axis=0), shares[values.argmax(axis=0), np.arange(len(top))]
        step = np.lexsort((-highest, self.lane))[self.first]
        return highest[step], (self.start + share * self.length)[step]

    def integral(self, since: Array) -> Array:
        """Of each lane's concentration, from an age that is given per step."""
        low = np.clip((since - self.start) / self.length, 0, 1)
        values = self.inside(slice(None), low + (1 - low) * (_GAUSS_NODES[:, None] + 1) / 2)
        return np.add.reduceat(_GAUSS_WEIGHTS @ values * (1 - low) * self.length / 2, self.first)


class Groundwater:
    """Results are (substance, scenario), in mg/L and years. A substance that is unknown counts in no sum."""

    def __init__(self, solver: Solver, ids: Sequence[str], unknown: Array, since: Array, years: Array) -> None:
        """The final mean runs from `since` to `years`."""
        self.lanes, self.deepest, self.known = solver.lanes, solver.column.deepest(), ~unknown
        self.since, self.years = since, years
        self.peak, self.peak_time, self.final_mean = (np.zeros(self.lanes.shape) for _ in range(3))
        self._norms = [(name, norm, np.full(len(years), np.inf)) for name in NORMS for norm in norms(name, ids)]
        self._steps: list[tuple[Array, ...]] = []

    def begin(self, segment: Segment) -> None:
        self._steps = []

    def see(self, steps: Steps) -> None:
        rows = steps.rows
        cubic = steps.content.cubic(rows, steps.flow.column.last[rows])
        self._steps.append((steps.lanes[rows], steps.start[rows], steps.length[rows], cubic))

    def end(self, segment: Segment) -> None:
        outflow, where = _Outflow(self.deepest, self._steps), segment.scenarios
        peak, age = (values.reshape(-1, len(where)) for values in outflow.peaks())
        is_higher = peak > self.peak[:, where] * (1 + 1e-9)
        self.peak_time[:, where] = np.where(is_higher, segment.start + age, self.peak_time[:, where])
        self.peak[:, where] = np.maximum(self.peak[:, where], peak)

        if (segment.end > self.since[where]).any():
            since = (self.since[where] - segment.start)[np.searchsorted(where, outflow.lane % len(self.years))]
            self.final_mean[:, where] += outflow.integral(since).reshape(peak.shape) / (self.years - self.since)[where]

        for _, norm, first in self._norms:
            weights = self.known[norm.members][:, where] / norm.limits[:, None]
            own = np.flatnonzero(((weights * peak[norm.members]).sum(axis=0) > 1) & np.isinf(first[where]))
            if len(own):
                ages = np.concatenate([_CHECKS[:, None] * segment.layer.length[own], age[norm.members][:, own]])
                lanes = self.lanes[norm.members][:, where[own]]
                first[where[own]] = segment.start[own] + _crossing(outflow, lanes, weights[:, own], ages)

    def first_exceedance(self, name: str) -> Array:
        """Of a substance's own norm or that of a sum. Infinite for never, and NaN where there is no norm."""
        found = np.full(self.lanes.shape, np.nan)
        for kind, norm, first in self._norms:
            if kind == name:
                found[norm.members] = np.fmin(found[norm.members], first)
        return found


def _crossing(outflow: _Outflow, lanes: Array, weights: Array, ages: Array) -> Array:
    """The first age at which the weighted sum over (member, scenario) lanes is above 1. `ages` bracket it."""

    def is_over(age: Array) -> Array:
        ratios = [weight * outflow.at(lane, age) for lane, weight in zip(lanes, weights, strict=True)]
        return np.sum(ratios, axis=0) > 1

    high = np.where(is_over(ages), ages, np.inf).min(axis=0)
    is_found = np.isfinite(high)
    high = np.where(is_found, high, 0)
    low = np.where(ages < high, ages, 0).max(axis=0)
    for _ in range(_HALVINGS if high.any() else 0):
        middle = (low + high) / 2
        over = is_over(middle)
        low, high = np.where(over, low, middle), np.where(over, middle, high)
    return np.where(is_found, high, np.inf)
