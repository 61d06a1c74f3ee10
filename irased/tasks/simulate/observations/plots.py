"""Measurements in figures."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from irased.arrays import Array
from irased.errors import InputError
from irased.presentation.language import Translate
from irased.presentation.plots import access, canvas
from irased.presentation.plots.access import Source, take
from irased.presentation.plots.canvas import COLOURS, GREY
from irased.studies.agreement import log_sd

_MOST_POINTS, _MOST_BARS = 5000, 100
_DESCRIBED_BY = ("observed", "observed_time", "observed_substance", "observed_variable", "observed_below")


def _pairs(data: xr.Dataset) -> dict[str, Array]:
    """Each observation in each scenario that it belongs to."""
    names = [*_DESCRIBED_BY, "observed_error", "observed_unit"]
    if not all(name in data.variables for name in names):
        return {}
    grids = {
        name: take(data, name, "observation", "scenario").values
        for name in [*names, "computed", "scenario", "observation", "observed_site"]
        if name in data.variables
    }
    columns = dict(zip(grids, np.broadcast_arrays(*grids.values()), strict=True))
    known = ~np.isnan(columns.get("computed", columns["observed"]))
    return {name: values[known] for name, values in columns.items()}


def observed_substances(data: xr.Dataset, variable: str | None = None) -> list[str]:
    """Those with most observations come first."""
    if not (pairs := _pairs(data)):
        return []
    chosen = pairs["observed_substance"][(pairs["observed_variable"] == variable) | (variable is None)]
    ids, counts = np.unique(chosen, return_counts=True)
    return [id_ for id_ in ids[np.argsort(-counts, kind="stable")] if id_ in access.labels(data, "substance")]


def add_points(ax: Axes, data: xr.Dataset, variable: str, substance: str | None, t: Translate, origin: float) -> None:
    """On a figure over time, whose x is `origin` + time. A bar is one standard deviation either way."""
    if not (pairs := _pairs(data)) or variable not in pairs["observed_variable"]:
        return
    own = (pairs["observed_variable"] == variable) & (
        pairs["observed_substance"] == access.choose(data, "substance", substance)
    )
    names = ("observed_time", "observed", "observed_error", "observed_below")
    time, value, error, below = np.unique(np.column_stack([pairs[name][own] for name in names]), axis=0).T
    if (measured := below == 0).any():
        y, factor = value[measured], np.exp(log_sd(error[measured]))
        bars = [y - y / factor, y * factor - y] if len(y) <= _MOST_BARS else None
        style = {"color": "black", "markerfacecolor": "white", "markersize": 4.5, "linewidth": 0.8, "zorder": 5}
        ax.errorbar(origin + time[measured], y, bars, fmt="o", label=t("observations.measured"), **style)  # type: ignore[arg-type]
    if not measured.all():
        label = t("observations.under_limit")
        ax.plot(origin + time[~measured], value[~measured], "v", color="black", markersize=5, zorder=5, label=label)
    if "scenario" in pairs and "observed_site" in pairs:
        _mark_sites(ax, {name: values[own & (pairs["observed_site"] != "")] for name, values in pairs.items()}, origin)


def _mark_sites(ax: Axes, pairs: dict[str, Array], origin: float) -> None:
    """An observation that belongs to one of the curves gets that one's colour."""
    colours = {line.get_label(): line.get_color() for line in ax.lines}
    _, row, counts = np.unique(pairs["observation"], return_inverse=True, return_counts=True)
    for label in set(pairs["scenario"][counts[row] == 1]):
        if colour := colours.get(canvas.literal(label, 80)):
            own = (pairs["scenario"] == label) & (counts[row] == 1)
            ax.scatter(origin + pairs["observed_time"][own], pairs["observed"][own], 11, color=colour, zorder=6)


def observed(result: Source, lang: str = "en") -> Figure:
    """Computed against measured, on logarithmic axes, with a panel for each variable that was measured."""
    data, t = access.dataset(result), Translate(lang)
    pairs = _pairs(data)
    if "computed" not in pairs or not (pairs["computed"] > 0).any():
        raise InputError("This figure needs a run with observations, and its variable computed.")
    shown = np.flatnonzero(pairs["computed"] > 0)
    shown = shown[:: -(-len(shown) // _MOST_POINTS)]
    pairs = {name: values[shown] for name, values in pairs.items()}
    variables, ids = (list(dict.fromkeys(pairs[f"observed_{name}"])) for name in ("variable", "substance"))
    height = 5.2 if len(variables) == 1 else 1.6 + 7 / len(variables)
    figure, axes = canvas.canvas(t, t("observations.computed_against_measured"), 1, len(variables), height)
    for ax, variable in zip(axes, variables, strict=True):
        own = {name: values[pairs["observed_variable"] == variable] for name, values in pairs.items()}
        _scatter(ax, own, ids, t)
        ax.set_title(t.word("observations.variable", variable), fontsize=10)
    return canvas.legend(figure)


def _scatter(ax: Axes, pairs: dict[str, Array], ids: list[str], t: Translate) -> None:
    x, y, below = pairs["observed"], pairs["computed"], pairs["observed_below"] == 1
    span = np.array([min(x.min(), y.min()) / 2, max(x.max(), y.max()) * 2])
    ax.plot(span, span, color=GREY, linewidth=1, label=t("observations.equal"))
    ax.fill_between(span, span / 2, span * 2, color=GREY, alpha=0.1, linewidth=0, label=t("observations.factor_two"))
    for place, id_ in enumerate(ids):
        own, colour = pairs["observed_substance"] == id_, COLOURS[place % len(COLOURS)]
        marker = "osD^P"[place // len(COLOURS) % 5]
        if own.any():
            ax.plot(x[own & ~below], y[own & ~below], marker, color=colour, markersize=4.5, label=canvas.literal(id_))
            ax.plot(x[own & below], y[own & below], "<", color=colour, markerfacecolor="white")
    if below.any():
        canvas.key(ax, t("observations.under_limit"), marker="<", color=GREY, markerfacecolor="white", linewidth=0)
    unit = pairs["observed_unit"][0]
    ax.set(xscale="log", yscale="log", xlim=span, ylim=span, aspect=1)
    ax.set(
        xlabel=f"{t('observations.heading.observed')} ({unit})", ylabel=f"{t('observations.heading.computed')} ({unit})"
    )
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_major_locator(LogLocator(subs=(1, 2, 5) if span[1] / span[0] < 100 else (1,)))
        axis.set_major_formatter(FuncFormatter(lambda value, _: t.decimals(f"{value:g}")))
        axis.set_minor_formatter(NullFormatter())
