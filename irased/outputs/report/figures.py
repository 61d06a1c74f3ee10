"""Which figures a report shows for each task, with their captions. Those that lack their variables are left out."""

from collections.abc import Callable, Iterator

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from irased.fate.observers import Budget
from irased.outputs.plots import access, profiles, samples, soil, studies
from irased.substances import registry

Figures = Iterator[tuple[Figure, str]]
_MOST = 4  # substances, outputs or scenarios that get a figure of their own


def _has(data: xr.Dataset, *names: str) -> bool:
    return all(name in data and not data[name].isnull().all() for name in names)


def _varied(ids: list[str]) -> list[str]:
    """The organics of one group look alike, so all but the first of each go to the back."""
    kinds = [s.group if (s := registry.substances().get(i)) and s.group != "metal" else i for i in ids]
    return [
        i for first in (True, False) for place, i in enumerate(ids) if (kinds.index(kinds[place]) == place) == first
    ]


def _simulate(data: xr.Dataset, lang: str) -> Figures:
    ids = _varied(access.most_at_stake(data))
    if _has(data, "first_exceedance"):
        year = access.take(data, "first_exceedance", "substance", "scenario").fillna(np.inf).values.min(axis=1)
        over = [access.labels(data, "substance")[i] for i in np.argsort(year, kind="stable") if np.isfinite(year[i])]
        ids = list(dict.fromkeys([*over[:2], *ids]))
    if _has(data, "final_mean", "final_mean_reference"):
        yield soil.build_up(data, lang), "Stand still holds to the left of the tolerance."
    if "content" in data or "pore_water" in data:
        for substance in ids[:_MOST]:
            yield (
                soil.sawtooth(data, substance, lang),
                "Each jump is an application. The norms are converted to the soil before spreading.",
            )
    if all(f"budget_{process}" in data for process in Budget.NAMES):
        yield soil.budget(data, ids[0], lang=lang), "What each process adds to the soil, or takes from it."
    if _has(data, "mspaf_metals") or _has(data, "mspaf_organics"):
        yield soil.mspaf(data, lang), "The toxic pressure of the simulated pore water, from 0 to 1."
    if "extra_emission" in data:
        for substance in [i for i in ids if _has(data.sel(substance=i), "extra_emission")][:2]:
            yield soil.series(data, "extra_emission", substance, lang), "What spreading sends back to the ditch."


def _screen(data: xr.Dataset, lang: str) -> Figures:
    if all(name in data for name in ("verdict", "mspaf_metals", "mspaf_organics")):
        yield samples.screen(data, lang), "The colour is the verdict, which also rests on limits other than the msPAF."


def _limit(data: xr.Dataset, lang: str) -> Figures:
    if "max_layer_cm" in data:
        yield samples.limit(data, lang), "The layer that keeps the criteria over the whole horizon."


def _exposure(data: xr.Dataset, lang: str) -> Figures:
    if _has(data, "risk_index", "route_index"):
        yield (
            samples.exposure(data, lang=lang),
            "Above 1, the lifetime dose exceeds the maximum permissible risk (MTR).",
        )


def _emission(data: xr.Dataset, lang: str) -> Figures:
    if all(name in data for name in ("pore_water", "horizon_emission", "top_cm", "bottom_cm")):
        for substance in access.labels(data, "substance"):
            yield profiles.profile(data, substance, lang=lang), "Below the GLG, the concentration is the measured one."


def _cases(data: xr.Dataset) -> list[tuple[str, str]]:
    pairs = [
        (output, scenario) for scenario in access.labels(data, "scenario") for output in access.labels(data, "output")
    ]
    return pairs[:_MOST]


def _sensitivity(data: xr.Dataset, lang: str) -> Figures:
    for output, scenario in _cases(data) if _has(data, "ST") or _has(data, "mu_star") else ():
        ids, values = studies.indexed(data, output, scenario)
        if len(ids) > 1:
            yield studies.sobol_map(data, output, scenario, lang), "The darker a cell, the more that parameter matters."
        # One substance for each parameter that leads somewhere.
        for place in np.sort(np.unique(np.nan_to_num(values).argmax(axis=0), return_index=True)[1])[
            : _MOST // len(_cases(data))
        ]:
            yield (
                studies.sobol(data, ids[place], output, scenario, lang),
                "The longer a bar, the more that parameter matters.",
            )


def _montecarlo(data: xr.Dataset, lang: str) -> Figures:
    caption = "The spread over the random draws."
    for output, scenario in _cases(data) if _has(data, "output_percentile") else ():
        yield studies.percentiles(data, output, scenario, lang), caption
    ids = list(access.labels(data, "substance"))
    if "stand_still_probability" in data:
        chance = access.take(data, "stand_still_probability", "substance", scenario=None).values
        ids = _varied([ids[i] for i in np.argsort(chance, kind="stable")])
    timed = [str(name) for name, x in data.data_vars.items() if "time" in x.dims and _has(data, str(name))]
    for place, name in enumerate(timed):
        for substance in ids[: 3 if place == 0 and "substance" in data[name].dims else 1]:
            yield studies.bands(data, substance, name, lang=lang), caption


_CHOOSERS: dict[str, Callable[[xr.Dataset, str], Figures]] = {
    "simulate": _simulate,
    "screen": _screen,
    "limit": _limit,
    "exposure": _exposure,
    "emission": _emission,
    "sobol": _sensitivity,
    "morris": _sensitivity,
    "montecarlo": _montecarlo,
}


def of(data: xr.Dataset, lang: str) -> Figures:
    return _CHOOSERS[data.attrs["task"]](data, lang) if data.attrs["task"] in _CHOOSERS else iter(())
