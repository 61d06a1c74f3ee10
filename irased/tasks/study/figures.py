"""The figures in the reports of studies."""

import numpy as np
import xarray as xr

from irased.messages import Message
from irased.presentation.plots import access
from irased.presentation.plots.access import has
from irased.presentation.plots.canvas import MOST_FIGURES, Figures
from irased.tasks.study import plots


def cases(data: xr.Dataset) -> list[tuple[str, str]]:
    pairs = [
        (output, scenario) for scenario in access.labels(data, "scenario") for output in access.labels(data, "output")
    ]
    return pairs[:MOST_FIGURES]


def of_indices(data: xr.Dataset, lang: str) -> Figures:
    for output, scenario in cases(data) if has(data, "ST") or has(data, "mu_star") else ():
        ids, values = plots.indexed(data, output, scenario)
        if len(ids) > 1:
            yield plots.sobol_map(data, output, scenario, lang), Message("study.caption.map")
        # One substance for each parameter that leads somewhere.
        places = np.unique(np.nan_to_num(values).argmax(axis=0), return_index=True)[1]
        for place in np.sort(places)[: MOST_FIGURES // len(cases(data))]:
            yield (plots.sobol(data, ids[place], output, scenario, lang), Message("study.caption.bars"))
