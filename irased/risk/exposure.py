"""Risk indices for SediSoil's doses (eq. 31, §2.7, §2.11), and the contents at which they reach 1."""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from irased.arrays import Array, fill, known_sum, ratio
from irased.risk import dioxins
from irased.risk.sedisoil import FISH_ROUTE, ROUTES, SEDIMENT, Chemicals, Doses, Person, Setting, times
from irased.substances import registry, sets
from irased.substances.registry import Lookup

PURE = 1e6  # mg/kg: no sediment holds more
DIOXIN_LIKES = "dioxin_likes"
GAPS = ("none", "not_measured", "no_MTR", "no_BCF", "no_Kow", "only_some_media_measured", "sum_lacks_members")


def covered() -> list[str]:
    """Bijlage J, and a measured TEQ."""
    return registry.in_order({*sets.exposed(), *dioxins.TEQS})


def standard_groups() -> dict[str, list[str]]:
    return {
        "cadmium_mercury_lead": ["Cd", "Hg", "Pb"],
        "pah": registry.in_group("pah"),
        "chlorophenols": registry.in_group("chlorophenol"),
        "drins": ["aldn", "dieldn", "endn", "idn"],
        "phthalates": registry.in_group("phthalate"),
        DIOXIN_LIKES: [*dioxins.congeners(), *dioxins.TEQS, dioxins.INDICATOR],
    }


class Assessment:
    """`measured` is (medium, substance, scenario). `partial` marks sums of which members are missing."""

    def __init__(
        self,
        ids: Sequence[str],
        measured: Array,
        partial: Array,
        setting: Setting,
        person: Person,
        lookup: Lookup,
        own_groups: Mapping[str, Sequence[str]],
    ) -> None:
        lookup = dioxins.teq_as_tcdd(lookup)
        self.ids, self.partial, self.own_groups = list(ids), partial, own_groups
        self.groups = {**standard_groups(), **own_groups}
        self.doses = Doses(Chemicals.of(ids, lookup), measured, setting, person)
        self.dioxins = dioxins.Dioxins(ids, self.doses, lookup)

        by_route = self.doses.by_route
        self._unknown = np.isnan(by_route)
        self.lower_bound: Array = self._unknown.any(axis=0) | partial
        # Where the only routes in use are unknown, the zeros of the others say nothing.
        blind = self._unknown.any(axis=0) & ~(by_route > 0).any(axis=0)
        self.lifetime_dose = np.where(blind, np.nan, known_sum(by_route))  # eq. 28 to 30

        # PCB 118 has its own MTR as an indicator PCB, so its TEF counts only in its group.
        self.mtr = lookup("mtr", ids)
        self.mtr_fish = fill(lookup("mtr_fish", ids), self.mtr)  # §2.7
        weight = np.where(np.isin(ids, ["PCB118"])[:, None], 1, fill(self.dioxins.tef, 1))
        by_mtr = [weight / (self.mtr_fish if route == "fish" else self.mtr) for route in ROUTES]
        self._potency = np.stack(np.broadcast_arrays(*by_mtr))  # the index per unit of dose
        self.route_index = by_route * self._potency
        self.risk_index = np.where(blind, np.nan, known_sum(self.route_index))  # eq. 31

    def gap(self) -> Array:
        """What is unknown, as a place in GAPS."""
        cases = {
            "not_measured": ~self.doses.given,
            "no_MTR": np.isnan(self.mtr),
            "only_some_media_measured": self._unknown.any(axis=0) & np.isnan(self.doses.media[SEDIMENT]),
            "no_BCF": self._unknown[FISH_ROUTE],
            "no_Kow": self._unknown.any(axis=0),
            "sum_lacks_members": self.partial,
        }
        return np.select(list(cases.values()), [float(GAPS.index(gap)) for gap in cases], 0.0)

    def members(self, group: str) -> Array:
        return np.flatnonzero(np.isin(self.ids, self.groups[group]))

    @cached_property
    def group_index(self) -> Array:
        """§2.11."""
        sums = {name: known_sum(self.risk_index[self.members(name)]) for name in self.groups}
        return np.stack(list((sums | {DIOXIN_LIKES: self.dioxins.index}).values()))

    def group_lower_bound(self) -> Array:
        """Whether a member has an unknown route or no MTR, or one that the user named has no content."""
        given = self.doses.given
        short = given & (self.lower_bound | np.isnan(self.risk_index))
        found = {name: short[self.members(name)].any(axis=0) for name in self.groups}
        for name, named in self.own_groups.items():
            found[name] |= given[self.members(name)].sum(axis=0) < len(named)
        return np.stack(list((found | {DIOXIN_LIKES: self.dioxins.lower_bound}).values()))

    def _slopes(self, potency: Array) -> tuple[Array, Array]:
        """Index = direct × sediment + dissolved × water, at equilibrium and over the known routes."""
        e = self.doses.equilibrium
        per_unit = dict(zip(ROUTES, self.doses.lifetime_intake * potency, strict=True))
        direct = per_unit["sediment_ingestion"] + per_unit["sediment_dermal"]
        swallowed = per_unit["water_ingestion"] + per_unit["suspended_ingestion"] * e.suspended_per_water
        return direct, swallowed + fill(per_unit["water_dermal"], 0) + fill(per_unit["fish"] * e.fish_per_water, 0)

    def critical_content(self) -> Array:
        """The sediment content at which each index is 1: inf if it never is, NaN if that cannot be known."""
        e, (direct, dissolved) = self.doses.equilibrium, self._slopes(self._potency)
        uncapped = ratio(np.ones(1), direct + dissolved * e.water_per_sediment)
        with np.errstate(invalid="ignore"):
            capped = ratio(1 - dissolved * e.solubility, direct)
        content = np.where(uncapped * e.water_per_sediment <= e.solubility, uncapped, capped)
        gap = np.isnan(times(self.doses.lifetime_intake[FISH_ROUTE], e.fish_per_water))
        return np.where(content > PURE, np.where(gap, np.nan, np.inf), content)

    def critical_factor(self) -> Array:
        """Per group: by how much all sediment contents can be multiplied before its index is 1."""
        slopes = self._slopes(self._potency)
        factors = [
            self._dioxin_factor() if name == DIOXIN_LIKES else self._solve(self.members(name), *slopes)
            for name in self.groups
        ]
        return np.stack(factors)

    def _dioxin_factor(self) -> Array:
        """The index is the largest of a few curves, so the first to reach 1 counts."""
        d, e = self.dioxins, self.doses.equilibrium
        potency = d.tef / d.mtr
        sums = [np.union1d(d.dioxin_rows, d.pcb_rows), np.union1d(d.without_pcb_rows, d.pcb_rows), d.teq_rows]
        by_contents = [self._solve(rows, *self._slopes(potency)) for rows in sums]

        without_fish = np.stack([0 * potency if route == "fish" else potency for route in ROUTES])
        direct, dissolved = (fill(x, 0) for x in self._slopes(without_fish))
        slope, intercept = dioxins.line(dioxins.UPPER_LINE, self.doses.setting.fatty)
        dissolved[d.indicator_rows] += slope * d.per_fish_teq * e.fish_per_water[d.indicator_rows]
        rows = np.union1d(sums[0], d.indicator_rows)
        by_estimate = self._solve(rows, direct, dissolved, intercept * d.per_fish_teq)
        return np.fmin.reduce([*by_contents, np.where(d.is_estimated, by_estimate, np.nan)])

    @np.errstate(divide="ignore", invalid="ignore")
    def _solve(self, rows: Array, direct: Array, dissolved: Array, constant: Array | float = 0) -> Array:
        """The index is concave and piecewise linear in the factor, so Newton's method passes a kink each round."""
        e, contents = self.doses.equilibrium, self.doses.media[SEDIMENT]
        known = ~np.isnan(contents[rows] + direct[rows])
        sediment, direct, dissolved = (np.where(known, x[rows], 0) for x in (contents, direct, dissolved))
        water, cap = sediment * e.water_per_sediment[rows], e.solubility[rows]
        factor = np.zeros(sediment.shape[1])
        for _ in range(len(rows) + 1):
            free = factor * water < cap
            slope = (direct * sediment + np.where(free, dissolved * water, 0)).sum(axis=0)
            fixed = constant + np.where(free, 0, dissolved * cap).sum(axis=0)
            factor = np.where(np.isinf(factor), factor, np.fmax(factor, (1 - fixed) / slope))
        return np.where(known.any(axis=0), np.where(factor * sediment.sum(axis=0) > PURE, np.inf, factor), np.nan)
