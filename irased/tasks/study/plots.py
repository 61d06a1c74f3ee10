"""Figures of Sobol, Morris and Monte Carlo studies."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from irased.arrays import Array
from irased.presentation.language import Translate
from irased.presentation.plots import access, canvas
from irased.presentation.plots.access import Source, take
from irased.presentation.plots.canvas import BLUE, GREY, ORANGE
from irased.tasks.simulate.observations.plots import add_points
from irased.tasks.simulate.plots.courses import origin, time_label
from irased.tasks.simulate.plots.jumps import with_jumps


def _measures(data: xr.Dataset, t: Translate) -> tuple[dict[str, str], str]:
    """The indices to show, with their legend, and the axis label."""
    if data.attrs.get("task") == "morris":
        return {"mu_star": "μ*"}, t("study.mean_effect")
    names = {"ST": t("study.total"), "S1": t("study.alone")}
    return names, t("study.variance_share")


def indexed(data: xr.Dataset, output: str | None, scenario: str | None) -> tuple[Array, Array]:
    """The substances that have indices, and their leading index as (parameter, substance)."""
    name = next(iter(_measures(data, Translate())[0]))
    values = take(data, name, "parameter", "substance", output=output, scenario=scenario).values
    known = ~np.isnan(values).all(axis=0)
    return access.labels(data, "substance")[known], values[:, known]


def sobol(
    result: Source,
    substance: str | None = None,
    output: str | None = None,
    scenario: str | None = None,
    lang: str = "en",
) -> Figure:
    """The parameters by rank, with their intervals, for one substance and output. It takes a Morris study too."""
    data, t = access.dataset(result), Translate(lang)
    output, (measures, label) = access.choose(data, "output", output), _measures(data, t)
    substance = access.choose(data, "substance", substance or next(iter(indexed(data, output, scenario)[0]), None))

    def of(name: str) -> Array:
        return take(data, name, "parameter", output=output, substance=substance, scenario=scenario).values

    leading = of(next(iter(measures)))
    order = np.argsort(-leading, kind="stable")[: canvas.MOST_ROWS]
    title = access.titled(f"{access.substance_title(substance, t)}: {output}", data, scenario)
    figure, (ax,) = canvas.canvas(t, title, height=canvas.height_for(len(order), 0.3))
    rows, shown = canvas.name_rows(ax, access.labels(data, "parameter")[order]), [n for n in measures if n in data]
    for i, (name, colour) in enumerate(zip(shown, (BLUE, ORANGE), strict=False)):
        width, error = 0.8 / len(shown), of(f"{name}_conf")[order] if f"{name}_conf" in data else None
        style = {"color": colour, "label": measures[name], "error_kw": {"linewidth": 0.9, "capsize": 2}}
        ax.barh(rows - 0.4 + width * (i + 0.5), of(name)[order], width, xerr=error, **style)
    if np.isnan(leading).all():
        canvas.note(ax, t("study.nothing_to_rank"))
    if level := access.setting(data, "study.confidence"):
        canvas.key(ax, t("study.interval", level=t.number(100 * level)), color="black", linewidth=0.9)
    ax.set_xlabel(label)
    return canvas.legend(figure)


def sobol_map(result: Source, output: str | None = None, scenario: str | None = None, lang: str = "en") -> Figure:
    """The total index of every parameter for every substance, as a heat map."""
    data, t = access.dataset(result), Translate(lang)
    output, (measures, label) = access.choose(data, "output", output), _measures(data, t)
    ids, values = indexed(data, output, scenario)
    order = np.argsort(-np.nan_to_num(values).sum(axis=1), kind="stable")[: canvas.MOST_ROWS]
    title = access.titled(t("study.depends_on", output=output), data, scenario)
    figure, (ax,) = canvas.canvas(t, title, height=canvas.height_for(len(order)) + 1)
    if len(ids):
        top = 1 if "ST" in measures else np.nanmax(values)
        mesh = ax.pcolormesh(
            np.arange(len(ids) + 1) - 0.5,
            np.arange(len(order) + 1) - 0.5,
            values[order],
            cmap="Blues",
            vmin=0,
            vmax=top,
        )
        bar = figure.colorbar(mesh, location="bottom", shrink=0.6, aspect=30, label=label)
        bar.ax.xaxis.set_major_formatter(lambda x, _: t.decimals(f"{x:.3g}"))
    else:
        canvas.note(ax, t("study.nothing_to_rank"))
    canvas.name_rows(ax, access.labels(data, "parameter")[order])
    ax.set_xticks(range(len(ids)), list(ids), rotation=90 * (len(ids) > 8), fontsize=min(9, 350 / max(len(ids), 1)))
    ax.grid(False)
    return figure


def _shared_frequency(data: xr.Dataset, place: int) -> float:
    """0 unless all runs spread at the same even times from the start. Otherwise a percentile's jumps are unknown."""
    irregular = ("timeline", "spread_from", "spread_until")
    varied = {*access.labels(data, "parameter"), *(name for name in irregular if name in data.coords)}
    if varied & {"frequency", "spreading", *irregular} or any(access.setting(data, key) for key in irregular):
        return 0
    return access.per_scenario(data, "frequency")[place]


def bands(
    result: Source,
    substance: str | None = None,
    variable: str = "content",
    scenario: str | None = None,
    lang: str = "en",
) -> Figure:
    """The percentiles over time of a Monte Carlo study, or of a calibration with its observations."""
    data, t = access.dataset(result), Translate(lang)
    levels = take(data, "percentile", "percentile").values
    values = take(data, variable, "percentile", "time", substance=substance, scenario=scenario)
    title = t("study.uncertainty")
    if "substance" in data[variable].coords:
        title = access.substance_title(access.choose(data, "substance", substance), t)
    figure, (ax,) = canvas.canvas(t, access.titled(title, data, scenario), height=3.8)
    place = list(access.labels(data, "scenario")).index(access.choose(data, "scenario", scenario))
    frequency, years, start = (_shared_frequency(data, place), access.per_scenario(data, "years")[place], origin(data))
    lines = [with_jumps(data["time"].values, row, frequency, years) for row in values.values]
    lines = [(start + time, row) for time, row in lines]
    for i in range(len(levels) // 2):
        label = t("study.between", low=t.number(levels[i]), high=t.number(levels[-1 - i]))
        shade = tuple(1 - (0.25 + 0.55 * i / (len(levels) // 2)) * np.array([1, 0.55, 0.3]))
        ax.fill_between(*lines[i], lines[-1 - i][1], color=shade, linewidth=0, label=label)
    if len(levels) % 2:
        middle = levels[len(levels) // 2]
        label = t("presentation.median") if middle == 50 else f"{t.number(middle)} %"
        ax.plot(*lines[len(levels) // 2], color="black", linewidth=1.2, label=label)
    own = data.isel(scenario=[place]) if "scenario" in data.dims else data
    add_points(ax, own, variable, substance, t, start)
    if values.isnull().all():
        canvas.note(ax, t("presentation.unknown"))
    ax.set(xlabel=time_label(data, t), ylabel=access.axis_label(values, t))
    ax.set_ylim(bottom=None if (values < 0).any() else 0)
    return canvas.legend(figure)


def percentiles(result: Source, output: str | None = None, scenario: str | None = None, lang: str = "en") -> Figure:
    """The outer percentiles and the middle one of a Monte Carlo output, for the substances where it is highest."""
    data, t = access.dataset(result), Translate(lang)
    output = access.choose(data, "output", output)
    values = take(data, "output_percentile", "substance", "percentile", output=output, scenario=scenario).values
    levels, middle = data["percentile"].values, values.shape[1] // 2
    order = [i for i in np.argsort(-values[:, middle], kind="stable") if np.isfinite(values[i, middle])][:20]
    title = access.titled(f"{t('study.uncertainty')}: {output}", data, scenario)
    figure, (ax,) = canvas.canvas(t, title, height=canvas.height_for(len(order), 0.2))
    rows, values = canvas.name_rows(ax, access.labels(data, "substance")[order]), values[order]
    label = t("study.between", low=t.number(levels[0]), high=t.number(levels[-1]))
    ax.hlines(rows, values[:, 0], values[:, -1], color=BLUE, linewidth=3, label=label)
    ax.plot(values[:, middle], rows, "o", color=GREY, markersize=4, label=f"{t.number(levels[middle])} %")
    if len(order) and values.min() > 0 and values.max() > 50 * values.min():
        canvas.log_x(ax, t, values)
    unit = take(data, "output_unit", output=output).item()
    ax.set_xlabel(f"{output} ({'–' if unit == '1' else t.unit(unit)})")
    return canvas.legend(figure)
