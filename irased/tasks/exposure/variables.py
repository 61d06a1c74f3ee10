"""What task=exposure stores. Each is computed from the `Assessment` of a block of scenarios."""

import numpy as np

from irased.arrays import Array, tristate
from irased.results.variables import Outputs
from irased.risk.exposure import GAPS, Assessment
from irased.risk.sedisoil import FISH, SEDIMENT, SUSPENDED, WATER

EACH, BY_GROUP = ("substance", "scenario"), ("group", "scenario")

VARIABLES = Outputs()
VARIABLES.coordinate("route", None, "Route of exposure")
VARIABLES.coordinate("age", None, "Age group")
VARIABLES.coordinate("group", None, "Group of substances that act together")


@VARIABLES.computed(("route", "age", *EACH), "mg/kg/day", "Dose per kg of body weight")
def dose(a: Assessment) -> Array:
    return a.dose


@VARIABLES.computed(("route", *EACH), "1", "Each route's part of the risk index")
def route_index(a: Assessment) -> Array:
    return a.route_index


@VARIABLES.computed(EACH, "mg/kg", "Content of the sediment")
def sediment_content(a: Assessment) -> Array:
    return a.media[SEDIMENT]


@VARIABLES.computed(EACH, "mg/L", "Concentration in surface water")
def water_concentration(a: Assessment) -> Array:
    return a.media[WATER]


@VARIABLES.computed(EACH, "mg/kg", "Content of suspended matter")
def suspended_content(a: Assessment) -> Array:
    return a.media[SUSPENDED]


@VARIABLES.computed(EACH, "mg/kg", "Content of fresh fish")
def fish_content(a: Assessment) -> Array:
    return a.media[FISH]


@VARIABLES.computed(EACH, "mg/kg/day", "Lifetime mean dose over the known routes")
def lifetime_dose(a: Assessment) -> Array:
    return a.lifetime_dose


@VARIABLES.computed(EACH, "1", "Lifetime dose over the MTR")
def risk_index(a: Assessment) -> Array:
    return a.risk_index


@VARIABLES.computed(EACH, "1", "1 where the dose is a lower bound")
def lower_bound(a: Assessment) -> Array:
    return tristate(a.lower_bound, ~a.given)


@VARIABLES.computed(
    EACH, "1", "What is unknown", attrs={"flag_values": np.arange(float(len(GAPS))), "flag_meanings": " ".join(GAPS)}
)
def gap(a: Assessment) -> Array:
    return a.gap()


@VARIABLES.computed(EACH, "mg/kg", "Sediment content at which the risk index is 1; inf if there is none")
def critical_content(a: Assessment) -> Array:
    return np.broadcast_to(a.critical_content(), a.given.shape)


@VARIABLES.computed(BY_GROUP, "1", "Sum of the group's risk indices")
def group_risk_index(a: Assessment) -> Array:
    return a.group_index()


@VARIABLES.computed(BY_GROUP, "1", "1 where the group's index is a lower bound")
def group_lower_bound(a: Assessment) -> Array:
    return tristate(a.group_lower_bound(), np.isnan(a.group_index()))


@VARIABLES.computed(BY_GROUP, "1", "Factor on the sediment's contents at which the group's index is 1")
def group_critical_factor(a: Assessment) -> Array:
    return a.critical_factor()


@VARIABLES.computed(("scenario",), "ng/kg", "Dioxin equivalents in fresh fish")
def teq_fish(a: Assessment) -> Array:
    return a.teq_fish


@VARIABLES.computed(("scenario",), "1", "1 where the TEQ is estimated from PCB 153")
def teq_estimated(a: Assessment) -> Array:
    return a.teq_estimated.astype(float)
