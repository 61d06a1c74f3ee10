"""The figure of task=exposure."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from irased.arrays import Array
from irased.messages import Message
from irased.presentation.headings import heading
from irased.presentation.language import Translate
from irased.presentation.plots import access, canvas
from irased.presentation.plots.access import Source, has, take
from irased.presentation.plots.canvas import COLOURS, GREY, RED, Figures

_MOST_SUBSTANCES = 20


def exposure(result: Source, scenario: str | None = None, lang: str = "en") -> Figure:
    """The highest risk indices and the routes behind them. Over several scenarios, the routes are the worst one's."""
    data, t = access.dataset(result), Translate(lang)
    title = t("exposure.plot.title")
    if scenario is not None and "scenario" in data.dims:
        title = access.titled(title, data, scenario)
        data = data.sel(scenario=[access.choose(data, "scenario", scenario)])
    index = take(data, "risk_index", "substance", "scenario").values
    worst, highest = np.nan_to_num(index, nan=-1).argmax(axis=1), np.fmax.reduce(index, axis=1)

    def at_worst(name: str) -> Array:
        if name not in data:
            return np.full(len(worst), np.nan)
        return take(data, name, "substance", "scenario").values[np.arange(len(worst)), worst]

    default = at_worst("own_content") == 0
    order = np.array([row for row in np.lexsort((-highest, default)) if highest[row] > 0][:_MOST_SUBSTANCES], int)
    parts = take(data, "route_index", "route", "substance", "scenario").values[:, order, worst[order]]
    doubtful = (at_worst("rests_on_below_limit") == 1) | ((highest > 1) & (at_worst("neutral_risk_index") <= 1))
    short = np.isnan(parts).any(axis=0) | (at_worst("lower_bound")[order] == 1)

    figure, (left, right) = canvas.canvas(t, title, 1, 2, canvas.height_for(len(order), 0.22) + 0.5, sharey=True)
    rows, many = canvas.name_rows(left, access.labels(data, "substance")[order]), index.shape[1] > 1
    if many:
        others = index[order][:, canvas.representative(np.fmax.reduce(index, axis=0))]
        left.plot(others.ravel(), rows.repeat(others.shape[1]), "|", color="#999999", label=t("exposure.plot.others"))
    kinds = [  # a substance gets the first that fits it
        (doubtful[order], "x", "black", t("exposure.plot.doubtful")),
        (default[order], "o", "white", t("exposure.plot.default")),
        (short, ">", "black", t("exposure.finding.lower_bound")),
        (np.ones(len(order), bool), "o", "black", t("exposure.plot.highest" if many else "exposure.plot.index")),
    ]
    drawn = np.zeros(len(order), bool)
    for fits, marker, colour, label in kinds:
        if (own := fits & ~drawn).any():
            left.plot(highest[order][own], rows[own], marker, color=GREY, mfc=colour, markersize=5.5, label=label)
        drawn |= fits
    left.axvline(1, color=RED, linestyle="-.", linewidth=1.3, label=t("exposure.plot.mtr"))
    canvas.log_x(left, t, highest[order])
    left.set_xlabel(f"{heading('risk_index', t, 'exposure')} (–)")
    shares = 100 * np.nan_to_num(parts) / highest[order]
    for route, share, end, colour in zip(access.labels(data, "route"), shares, shares.cumsum(0), COLOURS, strict=False):
        right.barh(rows, share, 0.7, left=end - share, color=colour, label=t.word("exposure.route", route))
    right.set(xlabel=t("exposure.plot.share_of_highest" if many else "exposure.plot.share"), xlim=(0, 100))
    right.grid(False)
    right.tick_params(axis="y", length=0)
    if not len(order):
        canvas.note(left, t("exposure.plot.nothing"))
    return canvas.legend(figure)


def for_report(data: xr.Dataset, lang: str) -> Figures:
    if has(data, "risk_index", "route_index"):
        yield exposure(data, lang=lang), Message("exposure.plot.caption")
