"""The figures of task=screen."""

from typing import Any, NamedTuple

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from irased.arrays import Array
from irased.messages import Message
from irased.presentation.headings import heading
from irased.presentation.language import Translate
from irased.presentation.plots import access, canvas
from irased.presentation.plots.access import Source, take
from irased.presentation.plots.canvas import BLUE, GREY, MOST_ROWS, RED, Figures
from irased.presentation.plots.places import verdict_map

_MSPAF = ("mspaf_metals", "mspaf_organics")
_PATCH = {"facecolor": "white", "linewidth": 0, "pad": 0.3}
_COLOURS = {"spreadable": BLUE, "not_spreadable": RED}
_MARKERS = {"spreadable": "o", "not_spreadable": "X"}
_HATCHES = {"spreadable": "", "not_spreadable": "///"}


class _Driver(NamedTuple):
    id: str
    share: str
    is_assumed: bool


def _ceiling(data: xr.Dataset, name: str) -> Array:
    return 100 * np.unique(access.per_scenario(data, f"norms.{name}"))


def _drivers(data: xr.Dataset, name: str) -> list[list[_Driver]]:
    """Per sample, from the stored "Zn 12.3 %, Cu 4.5 %". Without `content` none is known to be assumed."""
    source = name.replace("mspaf", "drivers")
    if source not in data:
        return [[] for _ in access.labels(data, "scenario")]
    unmeasured = {}
    if "content" in data:
        contents = take(data, "content", "substance", "scenario").values
        unmeasured = dict(zip(access.labels(data, "substance"), np.isnan(contents), strict=True))
    found = []
    for sample, text in enumerate(take(data, source, "scenario").values):
        pairs = [part.split(" ", 1) for part in str(text).split(", ") if part]
        found.append([_Driver(id_, share, id_ in unmeasured and unmeasured[id_][sample]) for id_, share in pairs])
    return found


def _under_bar(verdict: str, value: float, drivers: list[_Driver], t: Translate) -> str:
    if verdict == "incomplete":
        return t("screen.verdict.incomplete")
    if np.isnan(value):
        return t("presentation.unknown")
    return "; ".join(f"{d.id}{'*' if d.is_assumed else ''} {t.decimals(d.share)}" for d in drivers)


def _screen_bars(axes: list[Axes], data: xr.Dataset, verdict: Array, t: Translate) -> None:
    rows = canvas.name_rows(axes[0], access.labels(data, "scenario"), 28)
    for ax, name in zip(axes, _MSPAF, strict=True):
        values, ceiling = 100 * take(data, name, "scenario").values, _ceiling(data, name)
        for word, colour in _COLOURS.items():
            if (own := verdict == word).any():
                style: Any = {"color": colour, "edgecolor": "white", "linewidth": 0, "hatch": _HATCHES[word]}
                ax.barh(rows[own] - 0.17, values[own], 0.42, label=t.word("screen.verdict", word), **style)
        end = min(100, 1.15 * np.fmax.reduce([*values, *ceiling, 1]))
        for row, value, drivers in zip(rows, values, _drivers(data, name), strict=True):
            text = _under_bar(verdict[row], value, drivers, t)
            ax.text(0.01 * end, row + 0.27, text, va="center", fontsize=7.5, color=GREY, bbox=_PATCH, zorder=3)
            if any(driver.is_assumed for driver in drivers):
                canvas.key(ax, t("screen.assumed_mark"), linestyle="none")
        for level in ceiling:
            ax.axvline(level, color="black", linestyle="-.", linewidth=1.1, label=t("screen.ceiling"))
        ax.set(xlabel=f"{heading(name, t)} (%)", xlim=(0, end))
        ax.grid(False, axis="y")
        ax.tick_params(axis="y", length=0)


def _screen_cloud(axes: list[Axes], data: xr.Dataset, verdict: Array, t: Translate) -> None:
    x, y = (100 * take(data, name, "scenario").values for name in _MSPAF)
    for word, colour in _COLOURS.items():
        own = verdict == word
        style: Any = {"s": 14, "color": colour, "marker": _MARKERS[word], "alpha": 0.6, "linewidths": 0}
        label = f"{t.word('screen.verdict', word)} ({own.sum()})"
        axes[0].scatter(x[own], y[own], label=label, rasterized=True, **style)
    for draw, name in zip((axes[0].axvline, axes[0].axhline), _MSPAF, strict=True):
        for level in _ceiling(data, name):
            draw(level, color="black", linestyle="-.", linewidth=1.1, label=t("screen.ceiling"))
    axes[0].set(xlabel=f"{heading(_MSPAF[0], t)} (%)", ylabel=f"{heading(_MSPAF[1], t)} (%)")
    measured = [[d.id for d in own if not d.is_assumed] for name in _MSPAF for own in _drivers(data, name)]
    leading = [ids[0] for ids in measured if ids]
    names, counts = np.unique(leading, return_counts=True)
    order = np.argsort(-counts, kind="stable")[:12]
    axes[1].barh(canvas.name_rows(axes[1], names[order]), counts[order], color=GREY)
    axes[1].set_xlabel(f"{t('screen.main_driver')}\n({t('screen.number_of_samples')})")


def screen(result: Source, lang: str = "en") -> Figure:
    """Each sample's two msPAF against their ceilings, with the substances that drive them."""
    data, t = access.dataset(result), Translate(lang)
    verdict, title = take(data, "verdict", "scenario").values, t("screen.title")
    if len(verdict) <= MOST_ROWS:
        figure, axes = canvas.canvas(t, title, 1, 2, canvas.height_for(len(verdict), 0.38), sharey=True)
        _screen_bars(axes, data, verdict, t)
    else:
        figure, axes = canvas.canvas(t, title, 1, 2, 4.6, width_ratios=[2, 1])
        _screen_cloud(axes, data, verdict, t)
    return canvas.legend(figure)


def for_report(data: xr.Dataset, lang: str) -> Figures:
    if all(name in data for name in ("verdict", *_MSPAF)):
        yield screen(data, lang), Message("screen.caption")
    if figure := verdict_map(data, "verdict", _COLOURS, "screen.verdict", Translate(lang)):
        yield figure, Message("screen.map_caption")
