"""What task=classify stores."""

from typing import NamedTuple

import numpy as np

from irased.arrays import Array
from irased.results.variables import Outputs
from irased.risk.classify import WORDS
from irased.tasks.classify.classified import Classified
from irased.tasks.classify.reasons import NORMS
from irased.tasks.screen.inputs import BY_SAMPLE, BY_SUBSTANCE, declare_contents

VARIABLES = Outputs()


class Test(NamedTuple):
    name: str
    verdict: str  # the variable with each sample's word
    meaning: str

    @property
    def by_substance(self) -> str:
        return f"substance_{self.verdict}"

    @property
    def reason(self) -> str:
        return f"reason_{self.name}"

    @property
    def words(self) -> tuple[str, ...]:
        return WORDS[self.name]

    def worded(self, levels: Array, unknown: str) -> Array:
        return np.array([*self.words, unknown], object)[np.nan_to_num(levels, nan=-1).astype(int)]


TESTS = (
    Test("land", "class_land", "Class for use on land (BoToVa's T1)"),
    Test("waterbed", "class_waterbed", "Class for use on a waterbed (T3)"),
    Test("fresh_water", "spread_fresh_water", "Spreading in fresh water (T6)"),
    Test("salt_water", "spread_salt_water", "Spreading in salt water (T7)"),
)


def _declare(test: Test) -> None:
    VARIABLES.declare(
        test.verdict,
        BY_SAMPLE,
        None,
        f"{test.meaning}: {', '.join(test.words)} or incomplete",
        compute=lambda run: test.worded(run.tests[test.name].sample, "incomplete"),
    )
    VARIABLES.declare(
        test.reason,
        BY_SAMPLE,
        None,
        f"What decides {test.verdict}, or why there is none",
        compute=lambda run: run.reasons(test.name),
    )
    VARIABLES.declare(
        test.by_substance,
        BY_SUBSTANCE,
        "1",
        f"Each substance's own {test.verdict}: " + ", ".join(f"{n} {word}" for n, word in enumerate(test.words)),
        compute=lambda run: run.by_substance(run.tests[test.name].substances),
        attrs={"flag_values": np.arange(len(test.words), dtype=float), "flag_meanings": " ".join(test.words)},
    )


for _test in TESTS:
    _declare(_test)
declare_contents(VARIABLES)


@VARIABLES.computed(["norm"], None, "Column of the norm table", is_coordinate=True)
def norm(run: Classified) -> Array:
    return np.array(NORMS, object)


@VARIABLES.computed(("norm", "substance"), "mg/kg", "The limit: as measured for salt water, and else in standard soil")
def norm_value(run: Classified) -> Array:
    return np.stack([run.limits(column, run.ids) for column in NORMS])
