"""Risk indices for SediSoil's doses (eq. 31, §2.6, §2.7, §2.11), and the contents at which they reach 1."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from irased.arrays import Array, fill, known_sum, ratio
from irased.risk import sedisoil
from irased.risk.sedisoil import Chemicals, Equilibrium, Person, Setting, times
from irased.substances import registry
from irased.substances.registry import Lookup

PURE = 1e6  # mg/kg: no sediment holds more
DIOXIN_LIKES = "dioxin_likes"
GAPS = ("none", "not_measured", "no_MTR", "no_BCF", "no_Kow", "only_some_media_measured", "sum_lacks_members")
_FISH = sedisoil.ROUTES.index("fish")


def groups() -> dict[str, list[str]]:
    return {
        "cadmium_mercury_lead": ["Cd", "Hg", "Pb"],
        "pah": registry.in_group("pah"),
        "chlorophenols": registry.in_group("chlorophenol"),
        "drins": ["aldn", "dieldn", "endn", "idn"],
        "phthalates": registry.in_group("phthalate"),
        DIOXIN_LIKES: registry.having("sedisoil_tef"),
    }


class Assessment:
    """`measured` is (medium, substance, scenario). `partial` marks sums of which members are missing."""

    def __init__(
        self, ids: Sequence[str], measured: Array, partial: Array, setting: Setting, person: Person, lookup: Lookup
    ) -> None:
        self.ids, self.setting = list(ids), setting
        chemicals = Chemicals.of(ids, lookup)
        self.equilibrium = Equilibrium.of(chemicals, setting)
        self.given = np.asarray(~np.isnan(measured).all(axis=0))
        self.media = np.where(self.given, self.equilibrium.media(measured), np.nan)
        intake = sedisoil.intake(chemicals, setting, person)
        self.dose = np.where(self.given, times(intake, self.media[sedisoil.ROUTE_MEDIUM, None]), np.nan)
        self._intake, self.route_dose = (sedisoil.lifetime(intake, person), sedisoil.lifetime(self.dose, person))

        unknown = np.isnan(self.route_dose)
        self.lower_bound: Array = unknown.any(axis=0) | partial
        # Where the only routes in use are unknown, the zeros of the others say nothing.
        self._blind = unknown.any(axis=0) & ~(self.route_dose > 0).any(axis=0)
        self.lifetime_dose = np.where(self._blind, np.nan, known_sum(self.route_dose))  # eq. 28 to 30

        # The index per unit of dose. PCB 118 has its own MTR as an indicator PCB, and a TEF for its group.
        mtr, tef = lookup("mtr", ids), lookup("sedisoil_tef", ids)
        self.mtr, self.partial = mtr, partial
        self._teq_potency = 1 / lookup("mtr", ["PCDD48"])[0]
        self._dioxin_potency = tef * self._teq_potency
        potency = np.where(np.isin(ids, ["PCB118"])[:, None], 1, fill(tef, 1)) / mtr
        fish = fill(1 / lookup("mtr_fish", ids), potency)  # §2.7
        self._potency = np.stack(np.broadcast_arrays(*[potency] * _FISH, fish))
        self.route_index = self.route_dose * self._potency
        self.risk_index = np.where(self._blind, np.nan, known_sum(self.route_index))  # eq. 31

    def gap(self) -> Array:
        """What is unknown, as a place in GAPS."""
        unknown = np.isnan(self.route_dose)
        cases = {
            "not_measured": ~self.given,
            "no_MTR": np.isnan(self.mtr),
            "only_some_media_measured": unknown.any(axis=0) & np.isnan(self.media[0]),
            "no_BCF": unknown[_FISH],
            "no_Kow": unknown.any(axis=0),
            "sum_lacks_members": self.partial,
        }
        return np.select(list(cases.values()), [float(GAPS.index(gap)) for gap in cases], 0.0)

    def _members(self, group: str) -> Array:
        return np.flatnonzero(np.isin(self.ids, groups()[group]))

    @cached_property
    def _teq_line(self) -> tuple[int, Array, Array]:
        """PCB 153's row, and the fish route's index per mg/kg of it in fish and at none. NaN where TEFs serve."""
        row = self.ids.index("PCB153") if "PCB153" in self.ids else 0
        applies = ~self.given[registry.is_in(self.ids, "dioxin")].any(axis=0) & (self.ids[row] == "PCB153")
        applies &= ~np.isnan(self.media[-1, row]) & (self._intake[_FISH, row] > 0)
        weight = np.where(applies, self._intake[_FISH, row] * self._teq_potency, np.nan)
        slope, intercept = sedisoil.teq_in_fish(self.setting.fatty)
        return row, weight * slope, weight * intercept

    @property
    def teq_estimated(self) -> Array:
        return ~np.isnan(self._teq_line[1])

    def dioxin_routes(self) -> Array:
        """(route, scenario). The estimate from PCB 153 covers the dioxin-like PCB, unless those alone give more."""
        rows, (row, slope, intercept) = self._members(DIOXIN_LIKES), self._teq_line
        routes = known_sum(self.route_dose[:, rows] * self._dioxin_potency[rows], axis=1)
        routes[_FISH] = np.fmax(routes[_FISH], slope * self.media[-1, row] + intercept)
        return routes

    @property
    def teq_fish(self) -> Array:
        """ng/kg fresh fish."""
        rows, row = self._members(DIOXIN_LIKES), self._teq_line[0]
        from_tefs = known_sum(self.media[-1, rows] * self._dioxin_potency[rows] / self._teq_potency)
        slope, intercept = sedisoil.teq_in_fish(self.setting.fatty)
        return 1e6 * np.fmax(from_tefs, np.where(self.teq_estimated, slope * self.media[-1, row] + intercept, np.nan))

    def group_index(self) -> Array:
        return np.stack(
            [
                known_sum(self.dioxin_routes() if name == DIOXIN_LIKES else self.risk_index[self._members(name)])
                for name in groups()
            ]
        )

    def group_lower_bound(self) -> Array:
        """Whether a member that is present has an unknown route or no MTR."""
        short = self.given & (self.lower_bound | np.isnan(self.risk_index))
        return np.stack([short[self._members(name)].any(axis=0) for name in groups()])

    def _slopes(self, potency: Array) -> tuple[Array, Array]:
        """Index = direct × sediment + dissolved × water, at equilibrium and over the known routes."""
        e = self.equilibrium
        weight = self._intake * potency
        via_water = weight[1] + weight[2] * e.suspended_per_water + fill(weight[4], 0)
        return weight[0] + weight[3], via_water + fill(weight[_FISH] * e.fish_per_water, 0)

    def critical_content(self) -> Array:
        """The sediment content at which each index is 1: inf if it never is, NaN if that cannot be known."""
        e, (direct, dissolved) = self.equilibrium, self._slopes(self._potency)
        uncapped = ratio(np.ones(1), direct + dissolved * e.water_per_sediment)
        with np.errstate(invalid="ignore"):
            capped = ratio(1 - dissolved * e.solubility, direct)
        content = np.where(uncapped * e.water_per_sediment <= e.solubility, uncapped, capped)
        gap = np.isnan(times(self._intake[_FISH], e.fish_per_water))
        return np.where(content > PURE, np.where(gap, np.nan, np.inf), content)

    def critical_factor(self) -> Array:
        """Per group: by how much all sediment contents can be multiplied before its index is 1."""
        factors, by_mtr, by_tef = [], self._slopes(self._potency), self._slopes(self._dioxin_potency)
        for name in groups():
            direct, dissolved = by_tef if name == DIOXIN_LIKES else by_mtr
            factors.append(self._solve(self._members(name), direct, dissolved, np.zeros(1)))

        # With the estimate from PCB 153 the index is the larger of two curves, so the first to reach 1 counts.
        rows, (row, slope, intercept) = self._members(DIOXIN_LIKES), self._teq_line
        without_fish = np.stack([self._dioxin_potency] * _FISH + [0 * self._dioxin_potency])
        direct, dissolved = (fill(x, 0) for x in self._slopes(without_fish))
        dissolved[row] += fill(slope * self.equilibrium.fish_per_water[row], 0)
        estimated = self._solve(np.union1d(rows, [row]), direct, dissolved, intercept)
        factors[-1] = np.fmin(factors[-1], np.where(self.teq_estimated, estimated, np.nan))
        return np.stack(factors)

    @np.errstate(divide="ignore", invalid="ignore")
    def _solve(self, rows: Array, direct: Array, dissolved: Array, constant: Array) -> Array:
        """The index is concave and piecewise linear in the factor, so Newton's method passes a kink each round."""
        known = ~np.isnan(self.media[0, rows] + direct[rows])
        sediment, direct, dissolved = (np.where(known, x[rows], 0) for x in (self.media[0], direct, dissolved))
        water, cap = sediment * self.equilibrium.water_per_sediment[rows], self.equilibrium.solubility[rows]
        factor = np.zeros(sediment.shape[1])
        for _ in range(len(rows) + 1):
            free = factor * water < cap
            slope = (direct * sediment + np.where(free, dissolved * water, 0)).sum(axis=0)
            fixed = constant + np.where(free, 0, dissolved * cap).sum(axis=0)
            factor = np.where(np.isinf(factor), factor, np.fmax(factor, (1 - fixed) / slope))
        return np.where(known.any(axis=0), np.where(factor * sediment.sum(axis=0) > PURE, np.inf, factor), np.nan)
