"""The figures in the report of a simulation."""

import numpy as np
import xarray as xr

from irased.fate.observers import Budget
from irased.presentation.plots import access
from irased.presentation.plots.access import has
from irased.presentation.plots.canvas import MOST_FIGURES, Figures
from irased.tasks.simulate import parts
from irased.tasks.simulate.plots import soil


def for_report(data: xr.Dataset, lang: str) -> Figures:
    ids = access.one_of_each_group(access.most_at_stake(data))
    if has(data, "first_exceedance"):
        year = access.take(data, "first_exceedance", "substance", "scenario").fillna(np.inf).values.min(axis=1)
        over = [access.labels(data, "substance")[i] for i in np.argsort(year, kind="stable") if np.isfinite(year[i])]
        ids = list(dict.fromkeys([*over[:2], *ids]))
    if has(data, "final_mean", "final_mean_reference"):
        yield soil.build_up(data, lang), "Stand still holds to the left of the tolerance."
    if "content" in data or "pore_water" in data:
        for substance in ids[:MOST_FIGURES]:
            yield (
                soil.sawtooth(data, substance, lang),
                "Each jump is an application. The norms are converted to the soil before spreading.",
            )
    if all(f"budget_{process}" in data for process in Budget.NAMES):
        yield soil.budget(data, ids[0], lang=lang), "What each process adds to the soil, or takes from it."
    if has(data, "mspaf_metals") or has(data, "mspaf_organics"):
        yield soil.mspaf(data, lang), "The toxic pressure of the simulated pore water, from 0 to 1."
    if "extra_emission" in data:
        for substance in [i for i in ids if has(data.sel(substance=i), "extra_emission")][:2]:
            yield soil.series(data, "extra_emission", substance, lang), "What spreading sends back to the ditch."
    yield from parts.collected("figures", "for_report", data, lang)
