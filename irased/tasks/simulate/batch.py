"""A batch of scenarios, solved with and without sediment, and the way in which a variable says what it needs of that.

A need is the name of an observer, `over_time(quantity)` or `at_events(quantity)`. `never(need)` is the same of the
soil that is never spread. A run is solved once, when it is first read, with only the observers that are needed.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from irased.arrays import Array
from irased.compute.executors import Tick, no_tick
from irased.config.scenarios import Scenarios
from irased.fate import engine
from irased.fate.engine import Moment
from irased.fate.land import Land
from irased.fate.observers import Highest, Jumps, Quantity, Series, TwoStep, Watch, Watches, event_times
from irased.results.variables import Outputs
from irased.risk.mspaf import Sensitivity
from irased.risk.norms import ClassTest, NormSet
from irased.tasks.simulate import sites
from irased.tasks.simulate.risks.crops import CropLimits
from irased.tasks.simulate.risks.toxicity import sensitivity

if TYPE_CHECKING:
    from irased.tasks.simulate.soil_model import SoilModel

Function = TypeVar("Function", bound=Callable[..., Any])
BY_SCENARIO, BY_SUBSTANCE = ("scenario",), ("substance", "scenario")
NORMS = "norms"  # the need for a norm set
OBSERVERS: dict[str, Callable[["Run"], Any]] = {}
QUANTITIES: dict[str, Callable[["Run"], Quantity]] = {}


def never(need: str) -> str:
    return f"never: {need}"


def over_time(quantity: str) -> str:
    return f"{quantity} over time"


def at_events(quantity: str) -> str:
    return f"{quantity} at events"


def observer(make: Function) -> Function:
    """Register a function that makes a run's observer: anything with `see(segment)`. Its name is the need."""
    OBSERVERS[make.__name__] = make
    return make


class SoilOutputs(Outputs):
    """Each computation takes a Batch."""

    def of_run(
        self,
        dims: Sequence[str],
        unit: str,
        meaning: str,
        needs: Iterable[str] = (),
        name: str = "",
        both: bool = False,
    ) -> Callable[[Function], Function]:
        """Declare a function of a Run. With `both`, `<name>_reference` is the same of the never-spread soil."""

        def register(compute: Function) -> Function:
            own, wanted = name or compute.__name__, frozenset(needs)
            self.declare(own, dims, unit, meaning, compute=lambda batch: compute(batch.spread), needs=wanted)
            if both:
                self.declare(
                    f"{own}_reference",
                    dims,
                    unit,
                    f"{meaning}, for the same soil never spread",
                    compute=lambda batch: compute(batch.never),
                    needs=frozenset(need if need == NORMS else never(need) for need in wanted),
                )
            return compute

        return register

    def series(
        self,
        dims: Sequence[str],
        unit: str,
        meaning: str,
        needs: Sequence[str] = (),
        name: str = "",
        both: bool = False,
        jumps: bool = False,
        reads: Callable[["Run", Moment], Array] | None = None,
    ) -> Callable[[Function], Function]:
        """Declare a function of a Run and a Moment, at the output times. `dims` are those after `time`.

        With `jumps`, `<name>_before_event` and `<name>_after_event` hold it on either side of each event.
        With `reads`, the function takes a Run, what that has read of many moments, and the scenario of each point.
        """

        def register(quantity: Function) -> Function:
            own = name or quantity.__name__
            if reads is None:
                QUANTITIES[own] = lambda run: partial(quantity, run)
            else:
                QUANTITIES[own] = lambda run: TwoStep(partial(reads, run), partial(quantity, run))
            declare = self.of_run(("time", *dims), unit, meaning, [over_time(own), *needs], own, both)
            declare(lambda run: run.series(own))
            for side in ("before", "after") if jumps else ():
                words, wanted = f"{meaning}, just {side} each event", [at_events(own), *needs]
                declare = self.of_run(("event", *dims), unit, words, wanted, f"{own}_{side}_event")
                declare(lambda run, side=side: run.at_events(own, side))
            return quantity

        return register


class Run:
    """One solution of a batch. `run[need]` is that observer, once it has seen every segment."""

    def __init__(self, batch: "Batch", land: Land, needs: set[str], tick: Tick = no_tick) -> None:
        self.batch, self.land, self.needs, self._tick = batch, land, needs, tick
        self.observers: dict[str, Any] = {}  # filled when the solving starts; a quantity may read them

    def __getitem__(self, need: str) -> Any:
        return self._solved[need]

    def series(self, quantity: str) -> Array:
        return self["series"].values(quantity)

    def at_events(self, quantity: str, side: str) -> Array:
        return self["jumps"].values(quantity, side)

    def known(self, values: Array, moment: Moment | None = None) -> Array:
        """NaN for each substance whose content is unknown, and was solved as 0."""
        unknown = self.land.unknown
        if not unknown.any():
            return values
        return np.where(unknown if moment is None else unknown[:, moment.scenarios], np.nan, values)

    def _quantities(self, kind: Callable[[str], str]) -> dict[str, Quantity]:
        return {name: make(self) for name, make in QUANTITIES.items() if kind(name) in self.needs}

    @cached_property
    def _solved(self) -> dict[str, Any]:
        found, batch = self.observers, self.batch
        found |= {name: make(self) for name, make in OBSERVERS.items() if name in self.needs}
        if quantities := self._quantities(over_time):
            found["series"] = Series(self.land.years, batch.model.times, quantities)
        if quantities := self._quantities(at_events):
            found["jumps"] = Jumps(batch.events[0], batch.untouched, quantities)
        seeing = [one for one in found.values() if not isinstance(one, Watch | Highest)]
        if watches := [one for one in found.values() if isinstance(one, Watch | Highest)]:
            seeing.append(Watches(watches))

        step = len(batch.scenarios) / engine.segment_count(self.land)
        for segment in engine.solve(self.land):
            for one in seeing:
                one.see(segment)
            self._tick(step)
        return found


class Batch:
    """Scenarios that have the same equations. `batch[name]` is a variable, computed once."""

    def __init__(self, model: "SoilModel", scenarios: Scenarios, tick: Tick = no_tick) -> None:
        self.model, self.scenarios, self.ids = model, scenarios, list(model.ids)
        self.land, self.shape = sites.land(scenarios, model.ids), (len(model.ids), len(scenarios))
        self.spread = Run(self, self.land, model.needs, tick)
        self._values: dict[str, Array] = {}
        self._shared: dict[Callable[[Batch], Any], Any] = {}

    def __getitem__(self, name: str) -> Array:
        if name not in self._values:
            self._values[name] = self.model.declared.compute(name, self)
        return self._values[name]

    def once(self, work: Callable[["Batch"], Any]) -> Any:
        """What several variables share."""
        if work not in self._shared:
            self._shared[work] = work(self)
        return self._shared[work]

    def close(self) -> None:
        """A batch and its runs refer to each other, and would otherwise hold their arrays until a collection."""
        for part in (vars(self).get("never"), self.spread, self):
            if part is not None:
                vars(part).clear()

    @cached_property
    def never(self) -> Run:
        prefix = never("")
        needs = {need.removeprefix(prefix) for need in self.model.needs if need.startswith(prefix)}
        return Run(self, self.land.never_spread(), needs)

    @cached_property
    def untouched(self) -> Moment:
        """The soil at the start, before any sediment."""
        return next(engine.solve(self.land.never_spread())).opening()

    @cached_property
    def events(self) -> tuple[Array, Array]:
        """The time and the layer of each application or change, as (event, scenario)."""
        return event_times(self.land.schedule, self.model.sizes["event"])

    @property
    def norms(self) -> NormSet:
        assert self.model.norms is not None
        return self.model.norms

    @cached_property
    def ssd(self) -> Sensitivity:
        return sensitivity(self.scenarios, self.ids, self.norms)

    @cached_property
    def class_test(self) -> ClassTest:
        return ClassTest(self.norms, self.scenarios.settings["norms.soil_class"], self.ids)

    @cached_property
    def background_test(self) -> ClassTest:
        return ClassTest(self.norms, "achtergrondwaarde", self.ids)

    @cached_property
    def crop_limits(self) -> CropLimits:
        return CropLimits(self.scenarios, self.ids)

    @cached_property
    def is_incomplete(self) -> Array:
        return sites.incomplete(self.scenarios) != ""
