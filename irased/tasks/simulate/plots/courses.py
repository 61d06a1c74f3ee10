"""A stored variable as curves over time: with its jumps, and in calendar years where the result has them."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes

from irased.arrays import Array
from irased.presentation.language import Translate
from irased.presentation.plots import access
from irased.presentation.plots.access import take
from irased.presentation.plots.canvas import GREY, Curve
from irased.results.result import config_in
from irased.tasks.simulate.plots import jumps

Sides = tuple[Array, Array]  # (event, scenario): just before and just after
_IRREGULAR = ("timeline", "spread_from", "spread_until")


def origin(data: xr.Dataset) -> float:
    """The calendar year at which time is 0. It is 0 without one, and where the scenarios do not share it."""
    if "first_calendar_year" in data.variables:
        starts = np.atleast_1d(data["first_calendar_year"].values)
    elif "calendar_year" in data.variables:
        starts = (data["calendar_year"] - data["time"]).values.round(6).ravel()
    else:
        return 0.0
    return float(starts[0]) if (starts == starts[0]).all() else 0.0


def time_label(data: xr.Dataset, t: Translate) -> str:
    if origin(data):
        return t("plots.calendar_year")
    return t("plots.years_since_start" if _is_irregular(data) else "plots.years")


def _is_irregular(data: xr.Dataset) -> bool:
    config = config_in(data.attrs)
    return any(key in data.coords or config.get(key) is not None for key in _IRREGULAR)


def _event_times(data: xr.Dataset, places: Array) -> list[Array]:
    """As stored; else those of regular spreading; else none, since a guess would draw jumps that are not there."""
    count = len(access.labels(data, "scenario"))
    stored = take(data, "event_time", "event", "scenario").values if "event_time" in data else np.zeros((0, count))
    found = [stored[~np.isnan(stored[:, i]), i] for i in places]
    if all(map(len, found)) or _is_irregular(data):
        return found
    if "applied_frequency" in data:
        frequency = take(data, "applied_frequency", "scenario").values
    else:
        frequency = access.per_scenario(data, "frequency")
    years = np.nan_to_num(access.per_scenario(data, "years"), nan=float(data["time"].max()))
    return [
        own if len(own) else jumps.regular_times(frequency[i], years[i]) for i, own in zip(places, found, strict=True)
    ]


def stored_sides(data: xr.Dataset, name: str, substance: str | None) -> Sides | None:
    names = [f"{name}_{side}_event" for side in ("before", "after")]
    if not all(own in data for own in (*names, "event_time")):
        return None
    before, after = (take(data, own, "event", "scenario", substance=substance).values for own in names)
    return before, after


class Courses:
    """The curves of some columns of (time, scenario) values. `start` holds each one's value before any sediment."""

    def __init__(
        self, data: xr.Dataset, values: Array, places: Array, sides: Sides | None = None, start: Array | None = None
    ) -> None:
        time, shift = data["time"].values, origin(data)
        self.lines: list[Curve] = []
        self.is_coarse = False
        for i, at in zip(places, _event_times(data, places), strict=True):
            if sides is not None and not np.isnan(sides[1][:, i]).all():
                x, y = jumps.solved_jumps(time, values[:, i], at, *(side[: len(at), i] for side in sides))
            else:
                x, y = jumps.estimated_jumps(time, values[:, i], at, np.nan if start is None else start[i])
                self.is_coarse |= bool(len(x)) and not jumps.resolves(time, at)
            self.lines.append((x + shift, y))

    def mark_coarse(self, ax: Axes, t: Translate) -> None:
        if self.is_coarse:
            ax.set_title(t("plots.coarse"), loc="right", fontsize=8, color=GREY)
