"""Cd, Cu, Ni, Pb and Zn, whose leaching (eq. 19) and uptake by crops (eq. 8-1) are powers of their content."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from irased.arrays import Array, fill, locate, map_arrays, pick, subset
from irased.chemistry import partition
from irased.chemistry.partition import Isotherm, Reactive, Soil, antilog, log
from irased.errors import InputError
from irased.fate import dormand_prince as dp
from irased.fate import fluxes
from irased.fate.kinetics import Stretch
from irased.fate.layer import Layer, Steps

RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE = 1e-7, 1e-13  # per step; the second in mg/kg
FLUX_TOLERANCE = 1e-6  # a flux that is small beside the content still has its own line in the budget
MOST_STEPS = 5_000  # per metal and piece; the corners of Tabel 5 need a few hundred
CONTENT, INTEGRAL, LEACHED, SUPPLIED, HARVESTED = range(5)


@dataclass(frozen=True)
class Freundlich:
    """One pool per metal."""

    soil: Array  # mg/kg
    sediment: Array
    deposition: Array  # flux × density
    manure: Array
    reactive: Reactive
    isotherm: Isotherm
    crop: fluxes.Crop
    crop_yield: Array  # t dry matter/ha a year; 0 where the harvest is not counted

    @property
    def count(self) -> int:
        return len(self.soil)

    def solve(self, layer: Layer, pools: Array, totals: bool) -> "FreundlichCourse":
        return FreundlichCourse(self, layer, pools, totals)

    def content(self, pools: Array) -> Array:
        return pools

    def available(self, pools: Array, soil: Soil, columns: Array) -> Array:
        return subset(self.reactive, columns).content(pools, soil)

    def pore_water(self, pools: Array, soil: Soil, columns: Array) -> Array:
        return partition.pore_water(subset(self.isotherm, columns), self.available(pools, soil, columns), soil)

    leachate = pore_water

    def crop_content(self, pools: Array, soil: Soil, columns: Array) -> Array:
        return subset(self.crop, columns).content(log(pools), log(self.available(pools, soil, columns)), soil)

    def budget(self, state: Array, columns: Array) -> list[Array]:
        supplied = [pick(load, columns) * state[SUPPLIED] for load in (self.deposition, self.manure)]
        return [*supplied, np.zeros_like(state[0]), -state[LEACHED], -state[HARVESTED]]


@dataclass(frozen=True)
class _Lanes:
    """One metal at one site per lane: dQ/dt = supply × load − leaching × Q^p − harvest × Q^q."""

    index: Array  # row × scenarios + column
    column: Array
    end: Array
    regime: Array | None  # None after the layer has fallen still
    load: Array
    water: Array  # leaching flux × density at 1 mg/L
    reactive: Reactive
    isotherm: Isotherm
    crop: fluxes.Crop | None
    harvest: Array  # harvest flux × density at 1 mg/kg in the crop


class _Record(NamedTuple):
    """Accepted steps. The last axis of each field counts them."""

    lane: Array
    start: Array
    length: Array
    state: Array  # at the start
    rates: Array  # (channel, stage, step)
    last: Array


def _error(rates: Array, length: Array) -> Array:
    """A step's estimated error over its tolerance; it is accepted up to 1."""
    first, last = rates[INTEGRAL, 0], abs(rates[INTEGRAL, 6])
    tolerance = ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * np.minimum(first, last)
    error = abs(length * dp.combine(dp.ERROR, rates[CONTENT])) / tolerance
    flux = rates[LEACHED : SUPPLIED + 1]
    allowed = FLUX_TOLERANCE * (flux[:, 0] + flux[:, 6]) + ABSOLUTE_TOLERANCE / length
    error = np.maximum(error, (abs(dp.combine(dp.ERROR, flux)) / allowed).max(axis=0))
    # The estimate holds only for steps that are short against the time scale of the losses.
    turnover = length * (rates[LEACHED, 0] + rates[HARVESTED, 0]) / (first + 1e3 * ABSOLUTE_TOLERANCE)
    return fill(np.maximum(error, turnover**5), np.inf)


class FreundlichCourse:
    """Each metal at each site takes its own adaptive steps, so none is affected by another."""

    def __init__(self, kinetics: Freundlich, layer: Layer, pools: Array, totals: bool) -> None:
        self.kinetics, self.layer, self.totals, self.shape = kinetics, layer, totals, pools.shape
        self._accepted: list[_Record] = []
        state = np.zeros((5 if totals else 1, pools.size))
        state[CONTENT] = pools.ravel()
        pieces, rank = layer.pieces, layer.pieces.rank()
        for place in range(rank.max(initial=-1) + 1):
            piece = subset(pieces, np.flatnonzero(rank == place))
            self._integrate(state, piece, changing=True)
        still = np.flatnonzero(layer.calm < layer.length)
        if len(still):
            self._integrate(state, Steps(still, layer.calm[still], layer.length[still], still), changing=False)
        self.end = state.reshape(-1, *self.shape)

    def _lanes(self, piece: Steps, changing: bool) -> _Lanes:
        k, site, (rows, width) = self.kinetics, self.layer.site, self.shape
        index = (np.arange(rows)[:, None] * width + piece.column).ravel()
        depth = site.mixing_depth_cm / 100

        def flat(values: Array) -> Array:
            spread = np.empty(self.shape)
            spread[:] = values
            return spread.ravel()[index]

        return _Lanes(
            index, index % width, np.tile(piece.end, rows), np.tile(piece.regime, rows) if changing else None,
            load=flat(k.deposition + k.manure),
            water=flat(fluxes.leaching_flux(1, site.precipitation_surplus, depth, 1)),
            reactive=map_arrays(k.reactive, flat),
            isotherm=map_arrays(k.isotherm, flat),
            crop=map_arrays(k.crop, flat) if k.crop_yield.any() else None,
            harvest=flat(fluxes.harvest_flux(1, k.crop_yield, depth, 1)),
        )  # fmt: skip

    def _equation(self, lanes: _Lanes, age: Array) -> list[tuple[Array, Array]]:
        """Factor and power of Q for the supply, the leaching and any harvest, at each age."""
        soil = self.layer.soil(age, lanes.column)
        supply = 1 / self.layer.density(soil.organic_matter, lanes.column, lanes.regime)
        log_reactive = lanes.reactive.log_content(0.0, soil)  # at a total content of 1 mg/kg
        leaching = lanes.water * supply * antilog(lanes.isotherm.log_pore_water(log_reactive, soil))
        terms = [(supply, np.zeros(1)), (leaching, lanes.reactive.d / lanes.isotherm.n)]
        if lanes.crop is not None:
            harvest = lanes.harvest * supply * fill(lanes.crop.content(0.0, log_reactive, soil), 0)
            terms.append(
                (harvest, fill(lanes.crop.e, 1) * np.where(lanes.crop.from_reactive == 1, lanes.reactive.d, 1))
            )
        return terms

    def _stages(self, lanes: _Lanes, content: Array, age: Array, length: Array) -> Array:
        """The rate of every channel at the seven stages of a step."""
        changing = lanes.regime is not None
        (supply, _), *losses = self._equation(lanes, age + dp.NODES[:6] * length if changing else age[None])
        rates = np.zeros((5, 7, len(content)))
        for stage in range(7):
            node = min(stage, 5) if changing else 0
            value = content + length * dp.combine(dp.STAGES[stage - 1], rates[CONTENT]) if stage else content
            log_value = np.log(np.maximum(value, 0))
            rates[INTEGRAL, stage], rates[SUPPLIED, stage] = value, supply[node]
            net = supply[node] * lanes.load
            for channel, (factor, power) in zip((LEACHED, HARVESTED), losses, strict=False):
                rates[channel, stage] = lost = factor[node] * np.exp(power * log_value)
                net -= lost
            rates[CONTENT, stage] = net
        return rates

    @np.errstate(divide="ignore", over="ignore", invalid="ignore")  # a step that is too long fails its error test
    def _integrate(self, state: Array, piece: Steps, changing: bool) -> None:
        lanes = self._lanes(piece, changing)
        age = np.tile(piece.start, self.shape[0])
        length = lanes.end - age
        for _ in range(MOST_STEPS):
            if changing:
                length = np.minimum(length, self.layer.organic_matter.longest_step(age, lanes.column))
            final = length >= (lanes.end - age) * 0.99
            length = np.where(final, lanes.end - age, length)
            before = state[:, lanes.index]
            rates = self._stages(lanes, before[CONTENT], age, length)
            content = rates[INTEGRAL, 6]
            error = _error(rates, length)
            good = np.flatnonzero(error <= 1)

            record = _Record(
                *(x.take(good, axis=-1) for x in (lanes.index, age, length, before, rates[: len(state)], content))
            )
            self._accepted.append(record)
            state[CONTENT, record.lane] = np.maximum(record.last, 0)
            if self.totals:
                state[1:, record.lane] += record.length * dp.combine(dp.STAGES[-1], record.rates[1:])

            age[good] += record.length
            length = dp.next_length(length, error)
            busy = np.flatnonzero(~(final & (error <= 1)))
            if not len(busy):
                return
            if len(busy) < len(age):
                lanes, age, length = subset(lanes, busy), age[busy], length[busy]
        site, column = self.layer.site, lanes.column[0]
        raise InputError(
            f"A metal leaves the soil within hours at soil.ph={site.ph[column]:g}, "
            f"soil.organic_matter={site.organic_matter[column]:g}, soil.clay={site.clay[column]:g} and "
            f"land_use.mixing_depth_cm={site.mixing_depth_cm[column]:g}. That is too far outside Tabel 5 to solve."
        )

    @cached_property
    def _record(self) -> _Record:
        return _Record(*(np.concatenate(field, axis=-1) for field in zip(*self._accepted, strict=True)))

    @cached_property
    def _interpolant(self) -> Array:
        return dp.interpolant(self._record.rates, self._record.length)

    def at(self, columns: Array, age: Array) -> Array:
        record, (rows, width) = self._record, self.shape
        step = locate(record.lane, record.start, np.arange(rows)[:, None] * width + columns, age)
        change = dp.interpolate(self._interpolant.take(step, axis=-1), (age - record.start[step]) / record.length[step])
        state = record.state.take(step, axis=-1) + change
        np.maximum(state[CONTENT], 0, out=state[CONTENT])
        return state

    def stretches(self) -> Iterator[Stretch]:
        record = self._record
        row, column = np.divmod(record.lane, self.shape[1])
        slopes = record.rates[CONTENT]
        end = record.start + record.length
        yield Stretch(row, column, record.start, end, record.state[CONTENT], record.last, slopes[0], slopes[6])
