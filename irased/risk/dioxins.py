"""The dioxin-likes (Deltares 1202337 §2.6): their TEQ from congeners, as measured, or estimated from PCB 153."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from irased.arrays import Array, fill, known_sum
from irased.risk.sedisoil import FISH, FISH_ROUTE, ROUTE_MEDIUM, Doses
from irased.substances import registry, sums
from irased.substances.registry import Lookup

TCDD, INDICATOR = "PCDD48", "PCB153"
TEQS = TEQ, TEQ_WITHOUT_PCB = (sums.TEQ, "sDOxns17")
NG_PER_MG, UG_PER_MG = 1e6, 1e3
# TEQ in fish (ng/kg) = slope × PCB 153 in fish (µg/kg) + intercept, for fatty and for other fish.
UPPER_LINE = ((0.076, 20.06), (0.469, 1.31))  # eq. 26 and 27: the upper 95 % lines of bijlage K
CENTRAL_LINE = ((0.076, 5.05), (0.461, 0.056))  # the fits of bijlage K
Lines = tuple[tuple[float, float], tuple[float, float]]
# From the least to the most alarming.
FINDINGS = ("not_assessed", "below", "below_in_fish", "lower_bound", "not_excluded", "probably_above", "above")


def congeners() -> list[str]:
    return registry.having("sedisoil_tef")


def _pcb_count() -> int:
    return int(registry.is_in(congeners(), "pcb").sum())


def teq_as_tcdd(lookup: Lookup) -> Lookup:
    """A measured TEQ goes through the model as the TCDD that it is equivalent to."""
    return lambda name, ids: lookup(name, [TCDD if i in TEQS else i for i in ids])


def line(lines: Lines, fatty: Array) -> tuple[Array, Array]:
    """Slope and intercept, with PCB 153 and the TEQ both in mg/kg."""
    slope, intercept = (np.where(fatty, of_fatty, of_other) for of_fatty, of_other in zip(*lines, strict=True))
    return slope * UG_PER_MG / NG_PER_MG, intercept / NG_PER_MG


class Dioxins:
    """Results have a value per scenario. A TEQ is in mg/kg."""

    def __init__(self, ids: Sequence[str], doses: Doses, lookup: Lookup) -> None:
        self.doses, self.mtr = doses, lookup("mtr", [TCDD])[0]
        is_congener, is_pcb = np.isin(ids, congeners()), registry.is_in(ids, "pcb")
        self.dioxin_rows, self.pcb_rows = np.flatnonzero(is_congener & ~is_pcb), np.flatnonzero(is_congener & is_pcb)
        self.teq_rows, self.without_pcb_rows, self.indicator_rows = (
            np.flatnonzero(np.isin(ids, [id_])) for id_ in (TEQ, TEQ_WITHOUT_PCB, INDICATOR)
        )
        self.tef = lookup("sedisoil_tef", ids)
        # The index from 1 mg TEQ per kg of fish. What a person eats is the same for every substance.
        self.per_fish_teq = doses.lifetime_intake[FISH_ROUTE, 0] / self.mtr

    def _has_dioxins(self, known: Array) -> Array:
        """Whether every dioxin and furan is known, or their TEQ. `known` is (..., substance, scenario)."""
        every_one = known[..., self.dioxin_rows, :].sum(axis=-2) == len(congeners()) - _pcb_count()
        return every_one | known[..., self.without_pcb_rows, :].any(axis=-2)

    def _covered(self, known: Array) -> Array:
        """Whether the whole TEQ is known."""
        has_pcb = known[..., self.pcb_rows, :].sum(axis=-2) == _pcb_count()
        return (self._has_dioxins(known) & has_pcb) | known[..., self.teq_rows, :].any(axis=-2)

    def _teq(self, values: Array, medium: int) -> Array:
        """The TEQ of contents in a medium, or of doses from it. A given TEQ holds its congeners, so they never add.

        What was measured whole in this medium replaces what is computed from another one.
        """
        measured = ~np.isnan(self.doses.measured[medium])
        values = np.where(measured | ~self._covered(measured), values, np.nan) * self.tef
        pcb, given = known_sum(values[self.pcb_rows]), known_sum(values[self.teq_rows])
        values = np.where(measured | ~self._has_dioxins(measured), values, np.nan)
        dioxins = np.fmax(known_sum(values[self.dioxin_rows]), known_sum(values[self.without_pcb_rows]))
        return np.fmax(known_sum(np.stack([dioxins, pcb])), given)

    @cached_property
    def known_in_fish(self) -> Array:
        """From congeners or a given TEQ, without any estimate."""
        return self._teq(self.doses.media[FISH], FISH)

    @cached_property
    def _routes(self) -> Array:
        doses = zip(self.doses.by_route, ROUTE_MEDIUM, strict=True)
        return np.stack([self._teq(dose, medium) for dose, medium in doses]) / self.mtr

    @cached_property
    def indicator_in_fish(self) -> Array:
        return known_sum(self.doses.media[FISH, self.indicator_rows])

    def estimate_in_fish(self, lines: Lines) -> Array:
        slope, intercept = line(lines, self.doses.setting.fatty)
        return slope * self.indicator_in_fish + intercept

    @cached_property
    def is_estimated(self) -> Array:
        """Whether PCB 153 stands in: while fish is eaten, and neither a dioxin nor the TEQ has a content in it."""
        in_fish = self.doses.media[FISH, [*self.dioxin_rows, *self.without_pcb_rows, *self.teq_rows]]
        return np.isnan(in_fish).all(axis=0) & ~np.isnan(self.indicator_in_fish) & (self.per_fish_teq > 0)

    @property
    def in_fish(self) -> Array:
        """The estimate covers the dioxin-like PCB, unless those alone give more."""
        return np.fmax(self.known_in_fish, np.where(self.is_estimated, self.estimate_in_fish(UPPER_LINE), np.nan))

    @cached_property
    def known_index(self) -> Array:
        """Without any estimate."""
        index = known_sum(self._routes)
        return np.where(np.isnan(self._routes).any(axis=0) & (index == 0), np.nan, index)

    def estimated_index(self, lines: Lines) -> Array:
        """With the fish's TEQ from PCB 153, unless more is known to be in it. NaN without PCB 153, or without fish."""
        estimate = np.where(self.per_fish_teq > 0, self.estimate_in_fish(lines), np.nan)
        by_fish = np.maximum(estimate * self.per_fish_teq, fill(self._routes[FISH_ROUTE], 0))
        return np.nansum(np.delete(self._routes, FISH_ROUTE, axis=0), axis=0) + by_fish

    @cached_property
    def index(self) -> Array:
        return np.where(self.is_estimated, self.estimated_index(UPPER_LINE), self.known_index)

    @cached_property
    def _whole_routes(self) -> Array:
        """(route, scenario): whether nothing is missing from the route's TEQ."""
        rows = [*self.dioxin_rows, *self.pcb_rows, *self.without_pcb_rows, *self.teq_rows, *self.indicator_rows]
        unused = (self.doses.lifetime_intake[:, rows] == 0).all(axis=1)
        return self._covered(~np.isnan(self.doses.by_route)) | unused

    @property
    def lower_bound(self) -> Array:
        """An index from eq. 26 or 27 is an upper estimate, and no lower bound."""
        from_line = self.is_estimated & ~(self.known_in_fish > self.estimate_in_fish(UPPER_LINE))
        return ~self._whole_routes.all(axis=0) & ~from_line

    @cached_property
    def finding(self) -> Array:
        """A place in FINDINGS. Only a whole TEQ in fish silences the estimate from PCB 153."""
        measured_in_fish = self._covered(~np.isnan(self.doses.measured[FISH]))
        upper, whole = self.estimated_index(UPPER_LINE), self._whole_routes
        cases = {
            "not_assessed": np.isnan(self.index) & np.isnan(upper),
            "above": self.known_index > 1,
            "probably_above": ~measured_in_fish & (self.estimated_index(CENTRAL_LINE) > 1),
            "not_excluded": ~whole[FISH_ROUTE] & (upper > 1),
            "below_in_fish": ~whole.all(axis=0) & whole[FISH_ROUTE] & (self.per_fish_teq > 0),
            "lower_bound": ~whole.all(axis=0) & np.isnan(upper),
        }
        return np.select(list(cases.values()), [FINDINGS.index(name) for name in cases], FINDINGS.index("below"))
