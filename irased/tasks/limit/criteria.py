"""What a layer is tested on, and the soil model's value for each."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, subset
from irased.config.scenarios import Scenarios
from irased.fate import engine
from irased.fate.engine import Moment
from irased.fate.observers import Mean
from irased.messages import Message
from irased.risk.norms import ClassTest, NormSet
from irased.substances import registry
from irased.tasks.limit.peaks import Peaks
from irased.tasks.simulate import sites
from irased.tasks.simulate.risks.toxicity import sensitivity


@dataclass(frozen=True)
class Criterion:
    kind: str  # one of limit.criteria
    name: str  # the id of a norm or a substance; `metals` or `organics` for an msPAF
    substances: tuple[str, ...]  # those that must be simulated for it
    words: Message


def criteria(kind: str, ids: list[str], norms: NormSet, soil_class: str) -> list[Criterion]:
    if kind == "stand_still":
        return [Criterion(kind, i, (i,), Message("limit.criterion.stand_still", id=i)) for i in ids]
    if kind == "norm":
        test = ClassTest(norms, soil_class, ids)
        return [
            Criterion(kind, i, tuple(ids[row] for row in rows), Message("limit.criterion.norm", id=i, norm=soil_class))
            for i, rows in zip(test.ids, test.rows, strict=True)
        ]
    toxic = [i for i in ids if registry.substances()[i].text("mode_of_action")]
    metals = [i for i in toxic if i in registry.in_group("metal")]
    members = {"metals": metals, "organics": [i for i in toxic if i not in metals]}
    return [
        Criterion(kind, name, tuple(own), Message(f"limit.criterion.mspaf_{name}"))
        for name, own in members.items()
        if own
    ]


def values(wanted: Sequence[Criterion], scenarios: Scenarios, norms: NormSet, ceiling: Array | None) -> Array:
    """(criterion, scenario), from one run of only the substances that they need.

    For a norm or an msPAF it is the highest value over the limit, from the first regular application on: what came
    before is not theirs. It is exact near its `ceiling`, and everywhere without one. For stand still it is the
    final mean.
    """
    ids = registry.in_order({i for criterion in wanted for i in criterion.substances})
    found = np.empty((len(wanted), len(scenarios)))
    for places in sites.kinds(scenarios):
        found[:, places] = _Run(wanted, ids, scenarios[places], norms).solve(
            None if ceiling is None else ceiling[:, places]
        )
    return found


class _Run:
    def __init__(self, wanted: Sequence[Criterion], ids: list[str], scenarios: Scenarios, norms: NormSet) -> None:
        self.wanted, self.ids, self.norms = wanted, ids, norms
        self.land = sites.land(scenarios, ids)
        self.watched = [criterion for criterion in wanted if criterion.kind != "stand_still"]
        self.class_test = ClassTest(norms, scenarios.settings["norms.soil_class"], ids)
        self.ssd = sensitivity(scenarios, ids, norms)

    def _known(self, values: Array, moment: Moment) -> Array:
        unknown = self.land.unknown
        return np.where(unknown[:, moment.scenarios], np.nan, values) if unknown.any() else values

    def _over_limit(self, moment: Moment) -> Array:
        kinds, found = {criterion.kind for criterion in self.watched}, dict[str, Array]()
        if "norm" in kinds:
            ratios = self.class_test.ratio(
                self._known(moment.content, moment), moment.soil.organic_matter, moment.soil.clay
            )
            found |= dict(zip(self.class_test.ids, ratios, strict=True))
        if "mspaf" in kinds:
            ssd = subset(self.ssd, moment.scenarios)
            units = ssd.hazard_units(moment.content, self._known(moment.pore_water, moment))
            for name, most in (("metals", self.norms.mspaf_metals), ("organics", self.norms.mspaf_organics)):
                if any(criterion.name == name for criterion in self.watched):
                    found[name] = ssd.mspaf(units, name == "metals") / most
        return np.array([found[criterion.name] for criterion in self.watched])

    def solve(self, ceiling: Array | None) -> Array:
        schedule = self.land.schedule
        if ceiling is not None:
            ceiling = ceiling[[criterion in self.watched for criterion in self.wanted]]
        watch = Peaks(self._over_limit, len(self.watched), schedule.first_regular, ceiling)
        mean = Mean(len(self.ids), schedule.final_window, schedule.years)
        for segment in engine.solve(self.land):
            if self.watched:
                watch.see(segment)
            if len(self.watched) < len(self.wanted):
                mean.see(segment)
        peaks, means = iter(watch.peak), np.where(self.land.unknown, np.nan, mean.value)
        return np.array(
            [means[self.ids.index(c.name)] if c.kind == "stand_still" else next(peaks) for c in self.wanted]
        )
