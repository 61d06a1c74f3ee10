"""Figures of results. Each takes a Dataset (or a result's path) and returns a matplotlib Figure.

A notebook shows the figure; in a script, call its `savefig`. `lang="nl"` gives Dutch labels.
"""

from irased.tasks.calibrate.plots import posterior
from irased.tasks.classify.figures import classes
from irased.tasks.emission.figures import profile
from irased.tasks.exposure.figures import exposure
from irased.tasks.limit.figures import limit
from irased.tasks.screen.figures import screen
from irased.tasks.simulate.observations.plots import observed
from irased.tasks.simulate.plots.comparison import compare
from irased.tasks.simulate.plots.soil import budget, build_up, mspaf, sawtooth, series
from irased.tasks.simulate.transport.figures import breakthrough, depth_map
from irased.tasks.study.plots import bands, percentiles, sobol, sobol_map

__all__ = [
    "bands",
    "breakthrough",
    "budget",
    "build_up",
    "classes",
    "compare",
    "depth_map",
    "exposure",
    "limit",
    "mspaf",
    "observed",
    "percentiles",
    "posterior",
    "profile",
    "sawtooth",
    "screen",
    "series",
    "sobol",
    "sobol_map",
]
