"""SediSoil on a block of scenarios: as it is asked for, and as it would be without what may mislead."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from irased.arrays import Array
from irased.config.scenarios import Scenarios
from irased.risk.exposure import Assessment
from irased.risk.sedisoil import Setting
from irased.tasks.exposure import inputs


class Block:
    def __init__(self, scenarios: Scenarios, ids: list[str], own_groups: dict[str, list[str]]) -> None:
        self.scenarios, self.ids, self._own_groups = scenarios, ids, own_groups
        self._setting, self._person = inputs.setting(scenarios), inputs.person(scenarios)
        self._measured = inputs.measured(scenarios, ids)
        self.assessment = self._assess(self._measured, self._setting)

    def _assess(self, measured: tuple[Array, Array], setting: Setting) -> Assessment:
        return Assessment(self.ids, *measured, setting, self._person, self.scenarios.constant, self._own_groups)

    @cached_property
    def without_below(self) -> Assessment:
        """With every "<" value as 0."""
        if not any(mask.any() for mask in self.scenarios.below.values()):
            return self.assessment
        return self._assess(inputs.measured(self.scenarios, self.ids, below_as_zero=True), self._setting)

    @cached_property
    def neutral(self) -> Assessment:
        """With exposure.neutral_bcf=true."""
        if np.isnan(self.scenarios.constant("sedisoil_pka", self.ids)).all():
            return self.assessment
        return self._assess(self._measured, replace(self._setting, neutral_bcf=np.ones(1, bool)))

    @cached_property
    def is_own(self) -> Array:
        return inputs.is_own(self.scenarios, self.ids)

    def each(self, values: Array) -> Array:
        return np.broadcast_to(values, (len(self.ids), len(self.scenarios)))
