"""What task=exposure stores. Each is computed from a `Block` of scenarios."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from irased.arrays import Array, tristate
from irased.results.variables import Outputs
from irased.risk.dioxins import CENTRAL_LINE, FINDINGS, NG_PER_MG, UPPER_LINE
from irased.risk.exposure import DIOXIN_LIKES, GAPS
from irased.risk.sedisoil import FISH, SEDIMENT, SUSPENDED, WATER
from irased.tasks.exposure.block import Block

EACH, BY_GROUP, WHOLE = ("substance", "scenario"), ("group", "scenario"), ("scenario",)

VARIABLES = Outputs()
VARIABLES.coordinate("route", None, "Route of exposure")
VARIABLES.coordinate("age", None, "Age group")
VARIABLES.coordinate("group", None, "Group of substances that act together")


def _flags(words: Sequence[str]) -> dict[str, Any]:
    return {"flag_values": np.arange(len(words), dtype=float), "flag_meanings": " ".join(words)}


@VARIABLES.computed(("route", "age", *EACH), "mg/kg/day", "Dose per kg of body weight")
def dose(b: Block) -> Array:
    return b.assessment.doses.by_age


@VARIABLES.computed(("route", *EACH), "1", "Each route's part of the risk index")
def route_index(b: Block) -> Array:
    return b.assessment.route_index


@VARIABLES.computed(EACH, "mg/kg", "Content of the sediment")
def sediment_content(b: Block) -> Array:
    return b.assessment.doses.media[SEDIMENT]


@VARIABLES.computed(EACH, "mg/L", "Concentration in surface water")
def water_concentration(b: Block) -> Array:
    return b.assessment.doses.media[WATER]


@VARIABLES.computed(EACH, "mg/kg", "Content of suspended matter")
def suspended_content(b: Block) -> Array:
    return b.assessment.doses.media[SUSPENDED]


@VARIABLES.computed(EACH, "mg/kg", "Content of fresh fish")
def fish_content(b: Block) -> Array:
    return b.assessment.doses.media[FISH]


@VARIABLES.computed(EACH, "L/kg", "Bioconcentration factor (BCF) per kg of fresh fish")
def bcf(b: Block) -> Array:
    return b.each(b.assessment.doses.equilibrium.fish_per_water)


@VARIABLES.computed(EACH, "mg/kg/day", "Lifetime mean dose over the known routes")
def lifetime_dose(b: Block) -> Array:
    return b.assessment.lifetime_dose


@VARIABLES.computed(EACH, "mg/kg/day", "Maximum permissible risk (MTR); for a dioxin-like, that of its TEQ")
def mtr(b: Block) -> Array:
    return b.each(b.assessment.mtr)


@VARIABLES.computed(EACH, "mg/kg/day", "The MTR for the dose from fish, which differs for mercury")
def mtr_fish(b: Block) -> Array:
    return b.each(b.assessment.mtr_fish)


@VARIABLES.computed(EACH, "1", "Toxic equivalency factor of a dioxin-like")
def tef(b: Block) -> Array:
    return b.each(b.assessment.dioxins.tef)


@VARIABLES.computed(EACH, "1", "Lifetime dose over the MTR")
def risk_index(b: Block) -> Array:
    return b.assessment.risk_index


@VARIABLES.computed(EACH, "1", "The risk index if only the neutral fraction accumulates in fish")
def neutral_risk_index(b: Block) -> Array:
    return b.neutral.risk_index


@VARIABLES.computed(EACH, "1", "1 where the dose is a lower bound")
def lower_bound(b: Block) -> Array:
    return tristate(b.assessment.lower_bound, ~b.assessment.doses.given)


@VARIABLES.computed(EACH, "1", "What is unknown", attrs=_flags(GAPS))
def gap(b: Block) -> Array:
    return b.assessment.gap()


@VARIABLES.computed(EACH, "1", "1 where the user gave a content, 0 where it is the default sediment's")
def own_content(b: Block) -> Array:
    return tristate(b.is_own, ~b.assessment.doses.given)


@VARIABLES.computed(EACH, "1", '1 where the index is above 1, and would not be with "<" values as 0')
def rests_on_below_limit(b: Block) -> Array:
    index = b.assessment.risk_index
    return tristate((index > 1) & ~(b.without_below.risk_index > 1), np.isnan(index))


@VARIABLES.computed(EACH, "mg/kg", "Sediment content at which the risk index is 1; inf if there is none")
def critical_content(b: Block) -> Array:
    return b.each(b.assessment.critical_content())


@VARIABLES.computed(BY_GROUP, "1", "Sum of the group's risk indices")
def group_risk_index(b: Block) -> Array:
    return b.assessment.group_index


@VARIABLES.computed(BY_GROUP, "1", "The group's index if only neutral fractions accumulate in fish")
def group_neutral_risk_index(b: Block) -> Array:
    return b.neutral.group_index


@VARIABLES.computed(BY_GROUP, "1", "1 where the group's index is a lower bound")
def group_lower_bound(b: Block) -> Array:
    return tristate(b.assessment.group_lower_bound(), np.isnan(b.assessment.group_index))


@VARIABLES.computed(BY_GROUP, "1", "1 where the user gave a content for any member")
def group_own_content(b: Block) -> Array:
    a = b.assessment
    return tristate(np.stack([b.is_own[a.members(name)].any(axis=0) for name in a.groups]), np.isnan(a.group_index))


@VARIABLES.computed(BY_GROUP, "1", '1 where the group is above 1, and would not be without "<" values')
def group_rests_on_below_limit(b: Block) -> Array:
    a, without = b.assessment, b.without_below
    rests = (a.group_index > 1) & ~(without.group_index > 1)
    # Eq. 26 exceeds 1 without any PCB 153, so the dioxin-likes go by their finding.
    finding, undetected = a.dioxins.finding, without.dioxins.indicator_in_fish == 0
    by_estimate = undetected & (a.dioxins.indicator_in_fish > 0) & (finding != FINDINGS.index("above"))
    is_alarming = finding >= FINDINGS.index("not_excluded")
    rests[list(a.groups).index(DIOXIN_LIKES)] = is_alarming & (by_estimate | (without.dioxins.finding < finding))
    return tristate(rests, np.isnan(a.group_index))


@VARIABLES.computed(BY_GROUP, "1", "Factor on the sediment's contents at which the group's index is 1")
def group_critical_factor(b: Block) -> Array:
    return b.assessment.critical_factor()


@VARIABLES.computed(WHOLE, "ng/kg", "Dioxin equivalents in fresh fish")
def teq_fish(b: Block) -> Array:
    return NG_PER_MG * b.assessment.dioxins.in_fish


@VARIABLES.computed(WHOLE, "1", "1 where the TEQ is estimated from PCB 153")
def teq_estimated(b: Block) -> Array:
    return b.assessment.dioxins.is_estimated.astype(float)


@VARIABLES.computed(WHOLE, "ng/kg", "TEQ in fresh fish from PCB 153, by the central fit of bijlage K")
def teq_fish_central(b: Block) -> Array:
    return NG_PER_MG * b.assessment.dioxins.estimate_in_fish(CENTRAL_LINE)


@VARIABLES.computed(WHOLE, "ng/kg", "TEQ in fresh fish from PCB 153, by the upper 95 % line of eq. 26 or 27")
def teq_fish_upper(b: Block) -> Array:
    return NG_PER_MG * b.assessment.dioxins.estimate_in_fish(UPPER_LINE)


@VARIABLES.computed(WHOLE, "1", "Index of the dioxin-likes from congeners or a given TEQ, without any estimate")
def dioxin_index_known(b: Block) -> Array:
    return b.assessment.dioxins.known_index


@VARIABLES.computed(WHOLE, "1", "Index of the dioxin-likes with the central estimate from PCB 153")
def dioxin_index_central(b: Block) -> Array:
    return b.assessment.dioxins.estimated_index(CENTRAL_LINE)


@VARIABLES.computed(WHOLE, "1", "Index of the dioxin-likes with the upper estimate from PCB 153")
def dioxin_index_upper(b: Block) -> Array:
    return b.assessment.dioxins.estimated_index(UPPER_LINE)


@VARIABLES.computed(WHOLE, "1", "What those three indices say together", attrs=_flags(FINDINGS))
def dioxin_finding(b: Block) -> Array:
    return b.assessment.dioxins.finding.astype(float)
