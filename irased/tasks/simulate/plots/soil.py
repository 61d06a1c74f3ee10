"""Figures of task=simulate over time."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from irased.arrays import Array
from irased.errors import InputError
from irased.fate.observers import Budget
from irased.presentation.headings import heading
from irased.presentation.language import Translate
from irased.presentation.plots import access, canvas
from irased.presentation.plots.access import Source, take
from irased.presentation.plots.canvas import COLOURS, GREY, RED, Curve
from irased.tasks.simulate.plots.jumps import resolves, with_jumps

YEARS = "Years since the first application"


def frequencies(data: xr.Dataset) -> Array:
    if "applied_frequency" in data:
        return take(data, "applied_frequency", "scenario").values
    return access.per_scenario(data, "frequency")


def courses(data: xr.Dataset, values: Array, places: Array, before: Array | None = None) -> list[Curve]:
    """Some columns of (time, scenario) values, with their jumps."""
    time, frequency, years = data["time"].values, frequencies(data), access.per_scenario(data, "years")
    before = np.full(values.shape[1], np.nan) if before is None else before
    return [with_jumps(time, values[:, i], frequency[i], years[i], before[i]) for i in places]


def mark_coarse(ax: Axes, data: xr.Dataset, t: Translate) -> None:
    if not resolves(data["time"].values, np.nan_to_num(frequencies(data)).max()):
        text = t("The output step is too long to show every jump: lower time_step.")
        ax.set_title(text, loc="right", fontsize=8, color=GREY)


def _panel(ax: Axes, data: xr.Dataset, name: str, substance: str | None, t: Translate) -> None:
    variable = take(data, name, "time", "scenario", substance=substance)
    values, names, time = variable.values, access.labels(data, "scenario"), data["time"].values
    places, never = canvas.representative(np.fmax.reduce(values, axis=0)), None
    if f"{name}_reference" in data:
        never = take(data, f"{name}_reference", "time", "scenario", substance=substance).values
    lines = courses(data, values, places, None if never is None else never[0])
    canvas.curves(ax, lines, names[places], access.crowd(len(places), len(names), "scenarios", t))
    if len(lines) > len(COLOURS):
        highest = max(lines, key=lambda line: line[1].max(initial=-np.inf))
        ax.plot(*highest, color=canvas.ORANGE, linewidth=1.1, label=t("the one with the highest peak"))
    if never is not None:
        _never_spread(ax, time, never[:, places], t)
    if np.isnan(values).all():
        canvas.note(ax, t("unknown"))
    ax.set_ylabel(access.axis_label(variable, t))
    ax.set_xlim(time[0] - 0.01 * time[-1], time[-1] + 1e-9)
    if not (values < 0).any() and ax.dataLim.y1 > 0:
        ax.set_ylim(0, 1.06 * ax.dataLim.y1)


def _never_spread(ax: Axes, time: Array, values: Array, t: Translate) -> None:
    """One grey line if all scenarios share their soil, a line in each one's colour if few, and else their range."""
    low, high = np.fmin.reduce(values, axis=1), np.fmax.reduce(values, axis=1)
    known, label = ~np.isnan(low), t("never spread")
    if np.allclose(low, high, rtol=1e-4, atol=0, equal_nan=True):
        ax.plot(time[known], low[known], color=GREY, linestyle="--", linewidth=1.2, label=label)
    elif values.shape[1] <= len(COLOURS):
        for own, colour in zip(values.T, COLOURS, strict=False):
            ax.plot(time[~np.isnan(own)], own[~np.isnan(own)], color=colour, linestyle="--", linewidth=1)
        canvas.key(ax, label, color=GREY, linestyle="--", linewidth=1.2)
    else:
        ax.plot(time, np.column_stack([low, high]), color="black", linestyle="--", linewidth=1)
        canvas.key(ax, t("never spread, lowest and highest"), color="black", linestyle="--", linewidth=1)


def _limit_line(ax: Axes, levels: Array, label: str, unit: str, t: Translate, **style: str) -> None:
    """A line, or a band where scenarios have different limits. A content far above the data is only named."""
    levels = levels[~np.isnan(levels)]
    if not len(levels):
        return
    low, high, top = levels.min(), levels.max(), ax.dataLim.y1
    label = f"{label}: {t.span(low, high)} {unit}".strip()
    if unit and not low < 3 * top:
        canvas.key(ax, f"{label} ({t('off the scale')})", linewidth=0)
        return
    ax.axhline(low, linewidth=1.3, label=label, **style)  # type: ignore[arg-type]
    if high > low:
        ax.axhspan(low, high, color=style["color"], alpha=0.08, linewidth=0)
    ax.set_ylim(0, max(ax.get_ylim()[1], 1.08 * max(low, min(high, 3 * top))))


def _finish(figure: Figure, axes: list[Axes], data: xr.Dataset, t: Translate) -> Figure:
    axes[-1].set_xlabel(t(YEARS))
    mark_coarse(axes[0], data, t)
    figure.align_ylabels()
    return canvas.legend(figure)


def _substance(data: xr.Dataset, substance: str | None) -> str:
    return access.choose(data, "substance", substance or access.most_at_stake(data)[0])


def sawtooth(result: Source, substance: str | None = None, lang: str = "en") -> Figure:
    """Content and pore water over time, with the never-spread soil and the norms for that soil.

    Without `substance`, it shows the one that builds up most.
    """
    data, t = access.dataset(result), Translate(lang)
    substance, names = _substance(data, substance), [name for name in ("content", "pore_water") if name in data]
    if "time" not in data.dims or not names:
        raise InputError("This figure needs content or pore_water over time, from task=simulate.")
    height = 1.4 + 2.1 * len(names)
    figure, axes = canvas.canvas(t, access.substance_title(substance, t), len(names), height=height, sharex=True)
    for ax, name in zip(axes, names, strict=True):
        _panel(ax, data, name, substance, t)
    soil_class = access.setting(data, "norms.soil_class") or t("norm")
    norms = {
        "achtergrondwaarde": ("background_norm_content", {"color": "black", "linestyle": ":"}),
        soil_class: ("norm_content", {"color": RED, "linestyle": "-."}),
    }
    for label, (name, style) in norms.items():
        if name in data and "content" in data:
            _limit_line(axes[0], take(data, name, "scenario", substance=substance).values, label, "mg/kg", t, **style)
    return _finish(figure, axes, data, t)


def series(result: Source, variable: str, substance: str | None = None, lang: str = "en") -> Figure:
    """Any variable of a simulation over time, such as `leaching_flux` or `organic_matter`."""
    data, t = access.dataset(result), Translate(lang)
    title = heading(variable, t)
    if variable in data and "time" not in data[variable].dims:
        raise InputError(f"{variable} has no time axis.")
    if variable in data and "substance" in data[variable].coords:
        substance = _substance(data, substance)
        title = access.substance_title(substance, t)
    figure, axes = canvas.canvas(t, title, height=3.6)
    _panel(axes[0], data, variable, substance, t)
    return _finish(figure, axes, data, t)


def mspaf(result: Source, lang: str = "en") -> Figure:
    """The msPAF of the metals and of the organics over time, with the ceilings of the spreading test."""
    data, t = access.dataset(result), Translate(lang)
    names = [name for name in ("mspaf_metals", "mspaf_organics") if name in data]
    if "time" not in data.dims or not names:
        raise InputError("This figure needs an msPAF over time. For task=screen, use irased.plot.screen.")
    title = t("Fraction of species affected by the mixture")
    figure, axes = canvas.canvas(t, title, len(names), height=1.4 + 2 * len(names), sharex=True)
    for ax, name in zip(axes, names, strict=True):
        _panel(ax, data, name, None, t)
        label = t("ceiling for metals" if name == "mspaf_metals" else "ceiling for organics")
        _limit_line(ax, access.per_scenario(data, f"norms.{name}"), label, "", t, color=RED, linestyle="-.")
    return _finish(figure, axes, data, t)


def budget(result: Source, substance: str | None = None, scenario: str | None = None, lang: str = "en") -> Figure:
    """What each process adds or removes: over time for one scenario, and at the horizon for several."""
    data, t = access.dataset(result), Translate(lang)
    substance, names = _substance(data, substance), access.labels(data, "scenario")
    parts = np.stack([take(data, f"budget_{p}", "time", "scenario", substance=substance).values for p in Budget.NAMES])
    parts = np.concatenate([parts, parts.sum(axis=0, keepdims=True)])
    words = [heading(f"budget_{process}", t) for process in Budget.NAMES] + [t("Net change")]
    title, label = f"{access.substance_title(substance, t)}: {t('budget')}", f"{t('Cumulative change')} (mg/kg)"

    if scenario is not None or len(names) == 1:
        figure, (ax,) = canvas.canvas(t, access.titled(title, data, scenario))
        place = np.flatnonzero(names == access.choose(data, "scenario", scenario))
        for values, word, colour in zip(parts, words, (*COLOURS, "black"), strict=True):
            if np.nan_to_num(values[:, place]).any():
                ax.plot(*courses(data, values, place, np.zeros(len(names)))[0], color=colour, linewidth=1.4, label=word)
        ax.axhline(0, color=GREY, linewidth=0.6)
        ax.set_ylabel(label)
        return _finish(figure, [ax], data, t)

    last = len(parts[0]) - 1 - np.isnan(parts[0][::-1]).argmin(axis=0)
    final = parts[:, last, np.arange(len(names))]
    figure, (ax,) = canvas.canvas(t, title)
    rows = canvas.name_rows(ax, words)
    if len(names) <= len(COLOURS):
        width = 0.8 / len(names)
        for i, (name, colour) in enumerate(zip(names, COLOURS, strict=False)):
            ax.barh(rows - 0.4 + width * (i + 0.5), final[:, i], width, color=colour, label=canvas.literal(name, 80))
    else:
        canvas.spread(ax, final, t)
    ax.axvline(0, color=GREY, linewidth=0.6)
    ax.set_xlabel(f"{t('Cumulative change at the horizon')} (mg/kg)")
    return canvas.legend(figure)


def build_up(result: Source, lang: str = "en") -> Figure:
    """How far each substance ends above the same soil never spread, for those that build up most."""
    data, t = access.dataset(result), Translate(lang)
    mean, never = (take(data, name, "substance", "scenario") for name in ("final_mean", "final_mean_reference"))
    ids, names = list(access.labels(data, "substance")), access.labels(data, "scenario")
    rise = 100 * (mean / never.where(never > 0) - 1).values
    order = [i for i in map(ids.index, access.most_at_stake(data)) if not np.isnan(rise[i]).all()]
    shown = order[:20]
    title = t("Build-up: the highest {n} of {all} substances", n=len(shown), all=len(order))
    figure, (ax,) = canvas.canvas(
        t, title if len(shown) < len(order) else t("Build-up"), height=canvas.height_for(len(shown), 0.2)
    )
    rows = canvas.name_rows(ax, [ids[i] for i in shown])
    if len(names) <= len(COLOURS):
        for values, name, colour, marker in zip(rise[shown].T, names, COLOURS, "osD^vP", strict=False):
            ax.plot(values, rows, marker, color=colour, markersize=5, label=canvas.literal(name, 80))
    else:
        canvas.spread(ax, rise[shown], t)
    ax.axvline(0, color=GREY, linewidth=0.6)
    for tolerance in np.unique(access.per_scenario(data, "stand_still_tolerance"))[:6]:
        ax.axvline(100 * tolerance, color=RED, linestyle="-.", linewidth=1.3, label=t("tolerance of stand still"))
    ax.set_xlabel(f"{t('Final mean content above that of the never-spread soil')} (%)")
    return canvas.legend(figure)
