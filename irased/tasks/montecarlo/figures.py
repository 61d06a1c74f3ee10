"""The figures of task=montecarlo."""

import numpy as np
import xarray as xr

from irased.messages import Message
from irased.presentation.plots import access
from irased.presentation.plots.access import has
from irased.presentation.plots.canvas import Figures
from irased.tasks.study import plots
from irased.tasks.study.figures import cases


def for_report(data: xr.Dataset, lang: str) -> Figures:
    caption = Message("montecarlo.caption")
    for output, scenario in cases(data) if has(data, "output_percentile") else ():
        yield plots.percentiles(data, output, scenario, lang), caption
    ids = list(access.labels(data, "substance"))
    if "stand_still_probability" in data:
        chance = access.take(data, "stand_still_probability", "substance", scenario=None).values
        ids = access.one_of_each_group([ids[i] for i in np.argsort(chance, kind="stable")])
    timed = [str(name) for name, x in data.data_vars.items() if "time" in x.dims and has(data, str(name))]
    for place, name in enumerate(timed):
        for substance in ids[: 3 if place == 0 and "substance" in data[name].dims else 1]:
            yield plots.bands(data, substance, name, lang=lang), caption
