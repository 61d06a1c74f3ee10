"""Figures of the tasks that judge sediment: screen, limit and exposure."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from irased.arrays import Array
from irased.outputs.conclusions import floor_digits
from irased.outputs.headings import heading
from irased.outputs.language import Translate
from irased.outputs.plots import access, canvas
from irased.outputs.plots.access import Source, take
from irased.outputs.plots.canvas import BLUE, COLOURS, GREY, MOST_ROWS, RED

_MSPAF = ("mspaf_metals", "mspaf_organics")
_PATCH = {"facecolor": "white", "linewidth": 0, "pad": 0.3}
_VERDICTS = {"spreadable": (BLUE, "o"), "not_spreadable": (RED, "X")}


def _ceiling(data: xr.Dataset, name: str) -> Array:
    return 100 * np.unique(access.per_scenario(data, f"norms.{name}"))


def _drivers(data: xr.Dataset, name: str, t: Translate) -> list[list[str]]:
    """Per sample, its drivers as "Zn 12.3 %"."""
    source = name.replace("mspaf", "drivers")
    texts = take(data, source, "scenario").values if source in data else [""] * len(access.labels(data, "scenario"))
    return [[t.decimals(part) for part in str(text).split(", ") if part] for text in texts]


def _screen_bars(axes: list[Axes], data: xr.Dataset, verdict: Array, t: Translate) -> None:
    rows = canvas.name_rows(axes[0], access.labels(data, "scenario"), 28)
    for ax, name in zip(axes, _MSPAF, strict=True):
        values, ceiling = 100 * take(data, name, "scenario").values, _ceiling(data, name)
        for word, (colour, _) in _VERDICTS.items():
            if (own := verdict == word).any():
                hatch = "///" * (word == "not_spreadable")
                style: Any = {"color": colour, "edgecolor": "white", "linewidth": 0, "hatch": hatch}
                ax.barh(rows[own] - 0.17, values[own], 0.42, label=t(word.replace("_", " ")), **style)
        end = min(100, 1.15 * np.fmax.reduce([*values, *ceiling, 1]))
        for row, value, drivers in zip(rows, values, _drivers(data, name, t), strict=True):
            text = t("no verdict") if verdict[row] == "incomplete" else t("unknown") * bool(np.isnan(value))
            ax.text(
                0.01 * end,
                row + 0.27,
                text or "; ".join(drivers),
                va="center",
                fontsize=7.5,
                color=GREY,
                bbox=_PATCH,
                zorder=3,
            )
        for level in ceiling:
            ax.axvline(level, color="black", linestyle="-.", linewidth=1.1, label=t("ceiling"))
        ax.set(xlabel=f"{heading(name, t)} (%)", xlim=(0, end))
        ax.grid(False, axis="y")
        ax.tick_params(axis="y", length=0)


def _screen_cloud(axes: list[Axes], data: xr.Dataset, verdict: Array, t: Translate) -> None:
    x, y = (100 * take(data, name, "scenario").values for name in _MSPAF)
    for word, (colour, marker) in _VERDICTS.items():
        own = verdict == word
        style: Any = {"s": 14, "color": colour, "marker": marker, "alpha": 0.6, "linewidths": 0, "rasterized": True}
        axes[0].scatter(x[own], y[own], label=f"{t(word.replace('_', ' '))} ({own.sum()})", **style)
    for draw, name in zip((axes[0].axvline, axes[0].axhline), _MSPAF, strict=True):
        for level in _ceiling(data, name):
            draw(level, color="black", linestyle="-.", linewidth=1.1, label=t("ceiling"))
    axes[0].set(xlabel=f"{heading(_MSPAF[0], t)} (%)", ylabel=f"{heading(_MSPAF[1], t)} (%)")
    leading = [own[0].split()[0] for name in _MSPAF for own in _drivers(data, name, t) if own]
    names, counts = np.unique(leading, return_counts=True)
    order = np.argsort(-counts, kind="stable")[:12]
    axes[1].barh(canvas.name_rows(axes[1], names[order]), counts[order], color=GREY)
    axes[1].set_xlabel(t("Main driver of an msPAF\n(number of samples)"))


def screen(result: Source, lang: str = "en") -> Figure:
    """Each sample's two msPAF against their ceilings, with the substances that drive them."""
    data, t = access.dataset(result), Translate(lang)
    verdict, title = take(data, "verdict", "scenario").values, t("The spreading test")
    if len(verdict) <= MOST_ROWS:
        figure, axes = canvas.canvas(t, title, 1, 2, canvas.height_for(len(verdict), 0.38), sharey=True)
        _screen_bars(axes, data, verdict, t)
    else:
        figure, axes = canvas.canvas(t, title, 1, 2, 4.6, width_ratios=[2, 1])
        _screen_cloud(axes, data, verdict, t)
    return canvas.legend(figure)


def limit(result: Source, lang: str = "en") -> Figure:
    """The thickest layer of each scenario and what sets it. For many: the share that allows a layer."""
    data, t = access.dataset(result), Translate(lang)
    layer, title = take(data, "max_layer_cm", "scenario").values, t("Thickest layer per application")
    each = {t("all criteria"): layer}
    if "criterion_layer_cm" in data and len(kinds := access.labels(data, "criterion")) > 1:
        values = take(data, "criterion_layer_cm", "criterion", "scenario").values
        each |= {heading(f"{kind}_layer_cm", t): own for kind, own in zip(kinds, values, strict=True)}
    few = len(layer) <= MOST_ROWS
    figure, (ax,) = canvas.canvas(t, title, height=canvas.height_for(len(layer), 0.3) if few else 4)
    canvas.log_x(ax, t, np.concatenate(list(each.values())))
    ax.set_xlabel(f"{t('Ripened layer')} (cm)")
    styles = zip(each.items(), COLOURS, "osD^", strict=False)
    if few:
        rows = canvas.name_rows(ax, access.labels(data, "scenario"), 28)
        for (label, values), colour, marker in styles:
            shown, is_all = np.isfinite(values) & (values > 0), values is layer
            style = {"markersize": 11 if is_all else 5, "markerfacecolor": "none" if is_all else colour}
            ax.plot(values[shown], rows[shown], marker, color=colour, label=label, **style)
        reasons = take(data, "limiting", "scenario").values if "limiting" in data else [""] * len(layer)
        for row, value, reason in zip(rows, layer, reasons, strict=True):
            text = f"{t.number(floor_digits(value))} cm, " * bool(0 < value < np.inf) + t.reason(str(reason))
            ax.text(1.01, row, canvas.literal(text, 60), transform=ax.get_yaxis_transform(), va="center", fontsize=8)
    else:
        x = np.geomspace(ax.get_xlim()[0], ax.get_xlim()[1], 400)
        for (label, values), colour, _ in styles:
            known = np.sort(values[~np.isnan(values)])
            share = 100 * (len(known) - np.searchsorted(known, x)) / max(len(known), 1)
            ax.plot(x, share, color=colour, linewidth=3.5 if values is layer else 1.3, label=label)
        ax.set(ylabel=f"{t('Scenarios that allow this layer')} (%)", ylim=(-2, 102))
    return canvas.legend(figure)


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
