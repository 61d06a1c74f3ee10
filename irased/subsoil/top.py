"""What leaches from the mixing layer goes partly to the ditch, and for the rest down into the first cell."""

import numpy as np

from irased.arrays import Array, ratio
from irased.fate import fluxes
from irased.fate.engine import Segment
from irased.fate.land import Land
from irased.fate.observers.series import moments


class TopDrainage:
    """Series are (time, substance, scenario): `emission` in g/ha a year, the others in g/ha since the start."""

    def __init__(self, land: Land, times: Array, drainage: Array, has_series: bool) -> None:
        """`drainage` is in m a year."""
        self.years, self.times, self.drainage = land.years, times if has_series else times[:0], drainage
        self.emission, self.drained, self.passed_down = np.full((3, len(self.times), *land.initial.shape), np.nan)
        self.drained_in_all, self._passed_down = np.zeros((2, *land.initial.shape))

    def see(self, segment: Segment) -> None:
        where, surplus = segment.scenarios, segment.layer.site.precipitation_surplus
        share = np.where(surplus > 0, np.minimum(ratio(self.drainage[where], surplus), 1), 0)
        for index, moment in moments(self.times, segment, self.years):
            own, leached = moment.scenarios, moment.leached
            drained = leached * share[moment.columns]
            self.emission[index, :, own] = fluxes.leaching_load(moment.leachate, self.drainage[own]).T
            self.drained[index, :, own] = (self.drained_in_all[:, own] + drained).T
            self.passed_down[index, :, own] = (self._passed_down[:, own] + leached - drained).T
        leached = segment.last().leached
        self.drained_in_all[:, where] += leached * share
        self._passed_down[:, where] += leached * (1 - share)
