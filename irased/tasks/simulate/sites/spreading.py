"""When sediment is spread, and how thickly."""

import numpy as np

from irased.arrays import Array, fill, ratio
from irased.config.scenarios import Scenarios
from irased.fate.schedule import Events, Schedule

# The standard ditch of RIVM 711701045, §4.3.1 and footnotes 4 and 5.
STANDARD_DITCH = {"ditch.width_m": 2.0, "ditch.strip_m": 20.0, "ditch.shrinkage": 2.0}


def ditch_layer_cm(s: Scenarios) -> Array:
    """The ripened layer that one dredging gives; NaN where no ditch is described."""
    depth = fill(s.get("ditch.sediment_depth_cm"), ratio(s.get("ditch.accretion_cm"), s.get("frequency")))
    width, strip, shrinkage = (fill(s.get(key), standard) for key, standard in STANDARD_DITCH.items())
    return depth * width / strip / shrinkage


def implied_layer_cm(s: Scenarios) -> Array:
    return fill(ditch_layer_cm(s), ratio(s.get("soil.accretion_cm"), s.get("frequency")))


def layer_cm(s: Scenarios) -> Array:
    """The layer of each regular application."""
    given = s.get("layer_cm")
    return fill(given, implied_layer_cm(s)) if np.isnan(given).any() else given


def start_year(s: Scenarios) -> Array:
    """The calendar year of t = 0, which is one for the whole run; NaN where there is none."""
    year = s.settings["start_year"] if s.timeline is None else s.timeline.rows.start_year
    return np.full(len(s), np.nan if year is None else year)


def regular_period(s: Scenarios) -> tuple[Array, Array]:
    """The times between which `frequency` applies. The first is NaN where it does not; the second where it lasts."""
    start = fill(start_year(s), 0)
    since, until = (np.round(s.get(key) - start, 10) for key in ("spread_from", "spread_until"))
    has_history = s.timeline is not None and s.timeline.rows.spreads.any()
    return (since if has_history else fill(since, 0)), until


def schedule(s: Scenarios) -> Schedule:
    events = Events.none(len(s)) if s.timeline is None else s.timeline.events()
    return Schedule.of(s.get("years"), s.get("frequency"), layer_cm(s), *regular_period(s), events)
