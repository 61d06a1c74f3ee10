"""Figures of results. Each takes a Dataset (or a result's path) and returns a matplotlib Figure.

A notebook shows the figure; in a script, call its `savefig`. `lang="nl"` gives Dutch labels.
"""

from irased.outputs.plots.comparison import compare
from irased.outputs.plots.profiles import profile
from irased.outputs.plots.samples import exposure, limit, screen
from irased.outputs.plots.soil import budget, build_up, mspaf, sawtooth, series
from irased.outputs.plots.studies import bands, percentiles, sobol, sobol_map

__all__ = [
    "bands", "budget", "build_up", "compare", "exposure", "limit", "mspaf", "percentiles", "profile", "sawtooth",
    "screen", "series", "sobol", "sobol_map",
]  # fmt: skip
