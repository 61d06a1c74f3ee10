"""What task=screen stores."""

import numpy as np

from irased.arrays import Array, tristate
from irased.messages import Message
from irased.results.variables import Outputs
from irased.risk.screen import STEPS
from irased.substances import registry
from irased.tasks.screen import reasons
from irased.tasks.screen.inputs import BY_SAMPLE, BY_SUBSTANCE, declare_contents
from irased.tasks.screen.screened import Screened

VARIABLES = Outputs()
_BY_CRITERION = ("criterion", "scenario")
declare_contents(VARIABLES)


@VARIABLES.computed(BY_SUBSTANCE, "mg/L", "Concentration in pore water")
def pore_water(run: Screened) -> Array:
    return run.of_tested(run.test.pore_water)


@VARIABLES.computed(BY_SUBSTANCE, "1", "Potentially affected fraction of species")
def paf(run: Screened) -> Array:
    return run.of_tested(run.test.ssd.paf(run.test.hazard_units))


@VARIABLES.computed(BY_SUBSTANCE, "1", "PAF of the substance's mode of action, times its share of the hazard units")
def mspaf_contribution(run: Screened) -> Array:
    return run.of_tested(run.shares)


@VARIABLES.computed(BY_SUBSTANCE, "1", "1 where the sample is outside the range of RIVM 711701045 Tabel 5")
def outside_validity(run: Screened) -> Array:
    return run.of_tested(run.test.outside_validity())


@VARIABLES.computed(BY_SAMPLE, None, "spreadable, not_spreadable or incomplete")
def verdict(run: Screened) -> Array:
    return np.array(["incomplete", "not_spreadable", "spreadable"], object)[run.usable.astype(int) + run.test.passes()]


@VARIABLES.computed(BY_SAMPLE, "1", "1 where the sample is spreadable, and 0 where it is not")
def spreadable(run: Screened) -> Array:
    return run.if_usable(run.test.passes())


@VARIABLES.computed(BY_SAMPLE, None, "Why the sample fails, or cannot be judged")
def reason(run: Screened) -> Array:
    texts = reasons.failures(run.size, run.test.criteria)
    texts[~run.usable] = np.array([Message("screen.nothing_measured")], object)
    return np.where(run.lacks == "", texts, run.lacks)


@VARIABLES.computed(BY_SAMPLE, "1", "Fraction of species affected by the metals together")
def mspaf_metals(run: Screened) -> Array:
    return run.if_usable(run.test.mspaf_metals)


@VARIABLES.computed(BY_SAMPLE, "1", "Fraction of species affected by the organics together")
def mspaf_organics(run: Screened) -> Array:
    return run.if_usable(run.test.mspaf_organics)


def _drivers(run: Screened, metals: bool, only_assumed: bool = False) -> Array:
    own = registry.is_in(run.test.tested, "metal") == metals
    among = run.test.unmeasured[own] if only_assumed else None
    return reasons.drivers(np.array(run.test.tested)[own].tolist(), run.shares[own], among)


@VARIABLES.computed(BY_SAMPLE, None, "Metals that add most to the msPAF")
def drivers_metals(run: Screened) -> Array:
    return _drivers(run, metals=True)


@VARIABLES.computed(BY_SAMPLE, None, "Organics that add most to the msPAF")
def drivers_organics(run: Screened) -> Array:
    return _drivers(run, metals=False)


@VARIABLES.computed(BY_SAMPLE, None, "Those of the drivers that were not measured, but assumed")
def drivers_assumed(run: Screened) -> Array:
    both = [_drivers(run, metals, only_assumed=True) for metals in (True, False)]
    return reasons.joined(run.size, [(np.flatnonzero(texts != ""), texts[texts != ""]) for texts in both], ", ")


@VARIABLES.computed(BY_SAMPLE, None, "complies, exceeds or not_measured")
def pfas_verdict(run: Screened) -> Array:
    words = np.full(run.size, "not_measured", object)
    for criterion in run.pfas:
        words[~np.isnan(criterion.value)] = "complies"
    for criterion in run.pfas:
        words[criterion.failed] = "exceeds"
    return words


@VARIABLES.computed(BY_SAMPLE, None, "PFAS over their limit, in standard soil")
def pfas_reason(run: Screened) -> Array:
    return reasons.failures(run.size, run.pfas)


@VARIABLES.computed(["substance"], "mg/kg", "The limit of a PFAS, in standard soil")
def pfas_limit(run: Screened) -> Array:
    limits = {criterion.subject: criterion.limit for criterion in run.pfas}
    return np.array([limits.get(i, np.nan) for i in run.ids])


@VARIABLES.computed(BY_SAMPLE, "1", "Number of msPAF substances that were not measured")
def unmeasured(run: Screened) -> Array:
    return run.test.unmeasured.sum(axis=0)


@VARIABLES.computed(BY_SAMPLE, "1", "Number of substances that count for the tolerance on the achtergrondwaarde")
def counted(run: Screened) -> Array:
    return run.if_usable(run.test.tolerance.counted)


@VARIABLES.computed(BY_SAMPLE, "1", "Number of substances outside the msPAF that exceed their achtergrondwaarde")
def exceedances(run: Screened) -> Array:
    return run.if_usable(run.test.tolerance.exceedances)


@VARIABLES.computed(BY_SAMPLE, "1", "Number of small exceedances that the tolerance allows")
def exceedances_allowed(run: Screened) -> Array:
    return run.if_usable(run.test.tolerance.allowed)


@VARIABLES.computed(["criterion"], None, "Criterion", is_coordinate=True)
def criterion(run: Screened) -> Array:
    return np.array([c.label for c in run.test.criteria], object)


@VARIABLES.computed(["criterion"], "1", "The limit: a fraction for an msPAF, and else mg/kg in standard soil")
def criterion_limit(run: Screened) -> Array:
    return np.array([c.limit for c in run.test.criteria])


@VARIABLES.computed(_BY_CRITERION, "1", "Value over limit")
def criterion_ratio(run: Screened) -> Array:
    return run.ratios


@VARIABLES.computed(_BY_CRITERION, "1", "1 where the criterion fails")
def criterion_failed(run: Screened) -> Array:
    return tristate(np.array([c.failed for c in run.test.criteria]), np.isnan(run.ratios))


@VARIABLES.computed(["step"], None, "Step of Deltares 1203510 Tabel 2.6", is_coordinate=True)
def step(run: Screened) -> Array:
    return np.array(STEPS, object)


@VARIABLES.computed(("step", "scenario"), "1", "1 where the sample is still spreadable after this step")
def passes_step(run: Screened) -> Array:
    return run.test.steps()
