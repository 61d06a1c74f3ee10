"""The posterior of a calibration."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from irased.presentation.language import Translate
from irased.presentation.plots import access, canvas
from irased.presentation.plots.access import Source, take
from irased.presentation.plots.canvas import BLUE, RED, SKY

MOST_PARAMETERS, _MOST_POINTS = 5, 2000


def _label(data: xr.Dataset, place: int, scenario: str | None, t: Translate) -> str:
    key, form, unit = (
        take(data, name, "parameter", scenario=scenario).values[place]
        for name in ("parameter", "fitted_as", "parameter_unit")
    )
    detail = t.unit(unit) if form == "value" else t.word("calibrate.form", form)
    return canvas.literal(key, 28) + ("" if detail == "1" else f"\n({detail})")


def posterior(result: Source, scenario: str | None = None, lang: str = "en") -> Figure:
    """The posterior of each parameter, and of each pair, for the five that the observations narrow most."""
    data, t = access.dataset(result), Translate(lang)
    values = take(data, "sample_value", "parameter", "run", scenario=scenario).values
    places = np.flatnonzero(~np.isnan(values).all(axis=1))
    if "narrowing" in data:
        places = places[np.argsort(take(data, "narrowing", "parameter", scenario=scenario).values[places])]
    places = np.sort(places[:MOST_PARAMETERS])
    best = (
        take(data, "best_fit", "parameter", scenario=scenario).values if "best_fit" in data else values[:, 0] * np.nan
    )
    title = t("calibrate.posterior")
    if "scenario" in data["sample_value"].dims:
        title = access.titled(title, data, scenario)

    n = len(places)
    figure, axes = canvas.canvas(t, title, n, n, height=min(2.2 + 1.5 * n, 8.5), sharex="col")
    for (row, column), ax in np.ndenumerate(np.array(axes, object).reshape(n, n)):
        x, y = int(places[column]), int(places[row])
        if column > row:
            ax.set_visible(False)
            continue
        if column == row:
            ax.hist(values[x][~np.isnan(values[x])], 25, color=SKY)
            ax.axvline(best[x], color=RED, linewidth=1.3, label=t("calibrate.heading.best_fit"))
            ax.set_yticks([])
        else:
            points = values[x, :_MOST_POINTS], values[y, :_MOST_POINTS]
            ax.plot(*points, ".", color=BLUE, markersize=2, alpha=0.4, rasterized=True)
            ax.plot(best[x], best[y], "+", color=RED, markersize=11, markeredgewidth=1.8)
            ax.yaxis.set_major_locator(MaxNLocator(4))
            ax.tick_params(labelleft=column == 0)
            if column == 0:
                ax.set_ylabel(_label(data, y, scenario, t), fontsize=8)
        ax.xaxis.set_major_locator(MaxNLocator(3))
        if row == n - 1:
            ax.set_xlabel(_label(data, x, scenario, t), fontsize=8)
    return canvas.legend(figure)
