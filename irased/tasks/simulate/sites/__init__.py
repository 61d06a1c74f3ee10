"""From scenarios to what the soil model takes."""

from irased.tasks.simulate.sites.caveats import warnings
from irased.tasks.simulate.sites.checks import check
from irased.tasks.simulate.sites.land import kinds, land, solution_ph, unknown
from irased.tasks.simulate.sites.sediments import incomplete, sediment_content
from irased.tasks.simulate.sites.spreading import layer_cm, schedule, start_year

__all__ = [
    "check",
    "incomplete",
    "kinds",
    "land",
    "layer_cm",
    "schedule",
    "sediment_content",
    "solution_ph",
    "start_year",
    "unknown",
    "warnings",
]
