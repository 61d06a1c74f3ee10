"""The figures of task=calibrate."""

import xarray as xr

from irased.messages import Message
from irased.presentation.plots import access
from irased.presentation.plots.canvas import MOST_FIGURES, Figures
from irased.tasks.calibrate import plots
from irased.tasks.simulate.observations import figures as observed
from irased.tasks.simulate.observations.plots import observed_substances
from irased.tasks.study.plots import bands


def _cases(data: xr.Dataset) -> list[tuple[str, str, str | None]]:
    """Each variable, substance and scenario that has observations."""
    scenarios = list(data["scenario"].values[:MOST_FIGURES]) if "scenario" in data.dims else [None]
    return [
        (variable, substance, scenario)
        for variable in access.labels(data, "compared")
        if variable in data
        for scenario in scenarios
        for substance in observed_substances(data if scenario is None else data.sel(scenario=[scenario]), variable)
    ]


def for_report(data: xr.Dataset, lang: str) -> Figures:
    for variable, substance, scenario in _cases(data)[: 2 * MOST_FIGURES]:
        yield bands(data, substance, variable, scenario, lang), Message("calibrate.caption.bands")
    if "sample_value" in data:
        yield plots.posterior(data, lang=lang), Message("calibrate.caption.posterior")
    yield from observed.for_report(data, lang)
