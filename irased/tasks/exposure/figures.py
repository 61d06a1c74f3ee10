"""The figure of task=exposure."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from irased.presentation.headings import heading
from irased.presentation.language import Translate
from irased.presentation.plots import access, canvas
from irased.presentation.plots.access import Source, has, take
from irased.presentation.plots.canvas import COLOURS, RED, Figures


def exposure(result: Source, scenario: str | None = None, lang: str = "en") -> Figure:
    """The highest risk indices and the routes behind them. Over several scenarios, the routes are the worst one's."""
    data, t = access.dataset(result), Translate(lang)
    title = t("Risk index and routes of exposure")
    if scenario is not None and "scenario" in data.dims:
        title, data = (
            access.titled(title, data, scenario),
            data.sel(scenario=[access.choose(data, "scenario", scenario)]),
        )
    index = take(data, "risk_index", "substance", "scenario").values
    routes = take(data, "route_index", "route", "substance", "scenario").values
    worst, highest = np.nan_to_num(index, nan=-1).argmax(axis=1), np.fmax.reduce(index, axis=1)
    order = np.array([i for i in np.argsort(-highest, kind="stable") if highest[i] > 0][:20], int)
    parts = routes[:, order, worst[order]]
    short = np.isnan(parts).any(axis=0)
    if "lower_bound" in data:
        short |= take(data, "lower_bound", "substance", "scenario").values[order, worst[order]] == 1

    figure, (left, right) = canvas.canvas(t, title, 1, 2, canvas.height_for(len(order), 0.22) + 0.3, sharey=True)
    rows, many = canvas.name_rows(left, access.labels(data, "substance")[order]), index.shape[1] > 1
    if many:
        others = index[order][:, canvas.representative(np.fmax.reduce(index, axis=0))]
        left.plot(others.ravel(), rows.repeat(others.shape[1]), "|", color="#999999", label=t("other scenarios"))
    for own, marker, label in ((~short, "o", t("highest index" if many else "index")), (short, ">", t("lower bound"))):
        if own.any():
            left.plot(highest[order][own], rows[own], marker, color="black", markersize=5, label=label)
    left.axvline(1, color=RED, linestyle="-.", linewidth=1.3, label=t("dose equals the MTR"))
    canvas.log_x(left, t, highest[order])
    left.set_xlabel(f"{heading('risk_index', t)} (–)")
    shares = 100 * np.nan_to_num(parts) / highest[order]
    for route, share, end, colour in zip(access.labels(data, "route"), shares, shares.cumsum(0), COLOURS, strict=False):
        right.barh(rows, share, 0.7, left=end - share, color=colour, label=t(route.replace("_", " ")))
    right.set(xlabel=f"{t('Share of the highest index' if many else 'Share of the index')} (%)", xlim=(0, 100))
    right.grid(False)
    right.tick_params(axis="y", length=0)
    if not len(order):
        canvas.note(left, t("No index is known and above 0."))
    return canvas.legend(figure)


def for_report(data: xr.Dataset, lang: str) -> Figures:
    if has(data, "risk_index", "route_index"):
        yield (exposure(data, lang=lang), "Above 1, the lifetime dose exceeds the maximum permissible risk (MTR).")
