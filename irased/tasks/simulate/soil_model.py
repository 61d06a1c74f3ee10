"""The soil model on a block of scenarios. It computes what is asked for, and no more."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from irased.arrays import Array
from irased.compute.blocks import scatter
from irased.compute.executors import Tick
from irased.config.scenarios import Scenarios
from irased.results.variables import Outputs
from irased.risk.norms import NormSet
from irased.tasks.simulate import sites
from irased.tasks.simulate.batch import Batch
from irased.tasks.simulate.variables import VARIABLES

FLAGS = ("outside_validity", "reactive_above_total")  # computed in every run, for its warnings
_BLOCK_VALUES = 2**23
_BLOCK_SCENARIOS = {True: 1024, False: 2048}  # with and without output times


@dataclass(frozen=True)
class SoilModel:
    """It holds nothing of the scenarios, so one model serves any number of calls, in any process."""

    ids: Sequence[str]
    variables: Sequence[str]
    times: Array
    norms: NormSet | None = None
    labels: Mapping[str, Array] = field(default_factory=dict)  # of dimensions other than time, substance and scenario
    prepared: Mapping[str, Any] = field(default_factory=dict)  # what each subfolder has read for its variables

    @property
    def declared(self) -> Outputs:
        return VARIABLES

    @cached_property
    def needs(self) -> set[str]:
        return VARIABLES.needs([*self.variables, *FLAGS])

    @property
    def sizes(self) -> dict[str, int]:
        own = {dim: len(labels) for dim, labels in self.labels.items()}
        return own | {"time": len(self.times), "substance": len(self.ids), "scenario": 1}

    def values_per_scenario(self) -> int:
        sizes = self.sizes
        return sum(math.prod(sizes[dim] for dim in VARIABLES[name].dims) for name in self.variables)

    def block_size(self) -> int:
        return int(
            np.clip(_BLOCK_VALUES // max(self.values_per_scenario(), 1), 1, _BLOCK_SCENARIOS[len(self.times) > 0])
        )

    def __call__(self, scenarios: Scenarios, tick: Tick) -> dict[str, Array]:
        """The variables and the FLAGS."""
        kinds = sites.kinds(scenarios)
        if len(kinds) == 1:
            return self._solve(scenarios, tick)
        found: dict[str, Array] = {}
        for places in kinds:
            scatter(found, self._solve(scenarios[places], tick), places, len(scenarios))
        return found

    def _solve(self, scenarios: Scenarios, tick: Tick) -> dict[str, Array]:
        batch = Batch(self, scenarios, tick)
        found = {name: np.asarray(batch[name], float) for name in (*self.variables, *FLAGS)}
        batch.close()
        return found
