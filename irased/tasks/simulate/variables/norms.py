"""The soil against its norms, and its toxic pressure, with and without sediment."""

from functools import partial

import numpy as np

from irased.arrays import Array
from irased.fate.engine import Moment
from irased.fate.observers import Highest, TwoStep, Watch
from irased.risk.norms import ClassTest
from irased.substances import registry
from irased.tasks.simulate.batch import BY_SCENARIO, BY_SUBSTANCE, NORMS, Batch, Run, SoilOutputs, observer
from irased.tasks.simulate.variables.series import exposure, toxic_pressure

VARIABLES = SoilOutputs()


def _watch(run: Run, test: ClassTest, is_timed: bool) -> Watch:
    """With and without sediment a sum counts the same members: those that are known in both."""

    def ratios(moment: Moment) -> Array:
        return test.ratio(run.batch.spread.known(moment.content, moment), moment.soil.organic_matter, moment.soil.clay)

    return Watch(ratios, len(test.ids), len(test.ids) if is_timed else 0, len(run.land.years))


@observer
def norm(run: Run) -> Watch:
    return _watch(run, run.batch.class_test, "time of norm" in run.needs)


@observer
def background(run: Run) -> Watch:
    return _watch(run, run.batch.background_test, "time of background" in run.needs)


@observer
def toxicity(run: Run) -> Highest:
    return Highest(TwoStep(partial(exposure, run), partial(toxic_pressure, run)), 2, len(run.land.years))


def _own_limit(batch: Batch, test: ClassTest) -> Array:
    """The norm of PFOS and of PFOA is on the sum of its linear and branched forms."""
    limits = test.local_limit(batch.land.site.organic_matter, batch.land.site.clay)
    own = dict(zip(test.ids, limits, strict=True))
    found = np.array([own.get(i, np.full(batch.shape[1], np.nan)) for i in batch.ids])
    return np.where(registry.is_in(batch.ids, "pfas")[:, None], test.by_substance(limits, np.fmin), found)


def _highest(run: Run, test: ClassTest, watch: Watch) -> Array:
    return run.batch.spread.known(test.by_substance(watch.peak, np.fmax))


def _first(run: Run, test: ClassTest, watch: Watch) -> Array:
    return np.where(np.isnan(_highest(run, test, watch)), np.nan, test.by_substance(watch.first, np.fmin))


@VARIABLES.computed(BY_SUBSTANCE, "mg/kg", "The substance's own norm, converted to the soil before spreading", [NORMS])
def norm_content(batch: Batch) -> Array:
    return _own_limit(batch, batch.class_test)


@VARIABLES.computed(BY_SUBSTANCE, "mg/kg", "Its achtergrondwaarde, converted in the same way", [NORMS])
def background_norm_content(batch: Batch) -> Array:
    return _own_limit(batch, batch.background_test)


@VARIABLES.of_run(
    BY_SUBSTANCE, "1", "Highest content over its norm, or that of a sum that it is in", [NORMS, "norm"], both=True
)
def norm_ratio(run: Run) -> Array:
    return _highest(run, run.batch.class_test, run["norm"])


@VARIABLES.of_run(
    BY_SUBSTANCE, "year", "When that norm is first exceeded (inf: never)", [NORMS, "norm", "time of norm"], both=True
)
def first_exceedance(run: Run) -> Array:
    return _first(run, run.batch.class_test, run["norm"])


@VARIABLES.of_run(
    BY_SUBSTANCE, "1", "Highest content over its achtergrondwaarde, or that of a sum", [NORMS, "background"], both=True
)
def background_ratio(run: Run) -> Array:
    return _highest(run, run.batch.background_test, run["background"])


@VARIABLES.of_run(
    BY_SUBSTANCE,
    "year",
    "When the achtergrondwaarde is first exceeded (inf: never)",
    [NORMS, "background", "time of background"],
    both=True,
)
def first_background_exceedance(run: Run) -> Array:
    return _first(run, run.batch.background_test, run["background"])


@VARIABLES.of_run(BY_SCENARIO, "1", "Highest msPAF of the metals", [NORMS, "toxicity"], both=True)
def peak_mspaf_metals(run: Run) -> Array:
    return run["toxicity"].peak[0]


@VARIABLES.of_run(BY_SCENARIO, "1", "Highest msPAF of the organics", [NORMS, "toxicity"], both=True)
def peak_mspaf_organics(run: Run) -> Array:
    return run["toxicity"].peak[1]
