"""Two runs, and their difference."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from irased.errors import InputError
from irased.presentation.headings import heading
from irased.presentation.language import Translate
from irased.presentation.plots import access, canvas
from irased.presentation.plots.access import Source, take
from irased.presentation.plots.canvas import BLUE, GREY, ORANGE, Curve
from irased.tasks.simulate.plots import ranking
from irased.tasks.simulate.plots.courses import Courses, origin, stored_sides, time_label


def _paired(a: xr.Dataset, b: xr.Dataset) -> list[xr.Dataset]:
    """As in a diff: lone scenarios pair up whatever their labels, and others by label."""
    first, second = (access.labels(data, "scenario") for data in (a, b))
    if len(first) == len(second) == 1:
        return [data.isel(scenario=0, missing_dims="ignore") for data in (a, b)]
    shared = first[np.isin(first, second)]
    if not len(shared):
        raise InputError("The two results share no scenario. Choose one from each with .sel(scenario=...).")
    return [data.sel(scenario=shared) if "scenario" in data.dims else data for data in (a, b)]


def _minus(b: Curve, a: Curve) -> Curve:
    """Just before and just after each point of either curve, over the years that both cover."""
    x = np.union1d(a[0], b[0])
    x = x[(x >= max(a[0][0], b[0][0])) & (x <= min(a[0][-1], b[0][-1]))].repeat(2)
    near = x * (1 + np.resize([-1e-10, 1e-10], len(x)))
    return x, np.interp(near, *b) - np.interp(near, *a)


def _over_time(
    axes: list[Axes], runs: list[xr.Dataset], values: list[xr.DataArray], names: list[str], t: Translate
) -> None:
    """In calendar years only if both runs have them."""
    if not all(map(origin, runs)):
        runs = [data.drop_vars(["calendar_year", "first_calendar_year"], errors="ignore") for data in runs]
    substance = str(values[0]["substance"].item()) if "substance" in values[0].coords else None
    labels = access.labels(runs[0], "scenario")
    places = canvas.representative(np.fmax.reduce(values[0].values, axis=0))
    courses = [
        Courses(data, own.values, places, stored_sides(data, str(own.name), substance))
        for data, own in zip(runs, values, strict=True)
    ]
    lines = [own.lines for own in courses]
    faint = {"linewidth": 1.4 if len(places) == 1 else 0.6, "alpha": max(0.15, len(places) ** -0.3)}
    for own, name, colour in zip(lines, names, (BLUE, ORANGE), strict=True):
        for line in own:
            axes[0].plot(*line, color=colour, rasterized=len(places) > 20, **faint)
        canvas.key(axes[0], name, color=colour)
    for a, b in zip(*lines, strict=True):
        if len(a[0]) and len(b[0]):
            axes[1].plot(*_minus(b, a), color="black", rasterized=len(places) > 20, **faint)
    if len(labels) > 1:
        canvas.key(axes[1], access.crowd(len(places), len(labels), "scenarios", t), color="black", linewidth=0.6)
    axes[1].axhline(0, color=GREY, linewidth=0.6)
    axes[1].set_xlabel(time_label(runs[0], t))
    for course in courses:
        course.mark_coarse(axes[0], t)


def compare(
    a: Source,
    b: Source,
    substance: str | None = None,
    variable: str = "content",
    names: tuple[str, str] = ("A", "B"),
    lang: str = "en",
) -> Figure:
    """A variable in two results, and b − a: over time, or else where the difference is largest."""
    runs, t = _paired(access.dataset(a), access.dataset(b)), Translate(lang)
    shown = [canvas.literal(name) for name in names]
    dims = [str(dim) for dim in runs[0][variable].dims] if variable in runs[0] else []
    title, chosen = heading(variable, t), {}
    if variable in runs[0] and "substance" in runs[0][variable].coords and (substance or "time" in dims):
        chosen["substance"] = access.choose(runs[0], "substance", substance or ranking.most_at_stake(runs[0])[0])
        title = access.substance_title(access.choose(runs[1], "substance", chosen["substance"]), t)
    dims = ["time", "scenario"] if "time" in dims else [dim for dim in dims if dim not in chosen] or ["scenario"]
    values = [take(data, variable, *dims, **chosen) for data in runs]
    if values[0].dtype.kind != "f" or values[0].attrs.get("units") != values[1].attrs.get("units"):
        raise InputError(f"{variable} must be a number, with the same unit in both results.")
    label = access.axis_label(values[0], t)
    change = f"{shown[1]} − {shown[0]} {label[label.rindex('(') :]}"

    if "time" in dims:
        figure, axes = canvas.canvas(t, title, 2, height=5.4, sharex=True, height_ratios=[3, 2])
        _over_time(axes, runs, values, shown, t)
        axes[0].set_ylabel(label)
        axes[1].set_ylabel("\n(".join(change.rsplit(" (", 1)))
        figure.align_ylabels()
        return canvas.legend(figure)

    first, second = (own.to_series() for own in xr.align(*values, join="inner"))
    gap = (second - first).to_numpy()
    order = np.argsort(-abs(gap), kind="stable")[:20]
    figure, axes = canvas.canvas(t, title, 1, 2, canvas.height_for(len(order), 0.22), sharey=True)
    rows = canvas.name_rows(axes[0], [", ".join(map(str, np.atleast_1d(key))) for key in first.index[order]])
    for own, name, colour, marker in zip((first, second), shown, (BLUE, ORANGE), "oD", strict=True):
        axes[0].plot(own.to_numpy()[order], rows, marker, color=colour, markersize=5, label=name)
    axes[1].barh(rows, np.where(np.isfinite(gap), gap, np.nan)[order], 0.6, color=GREY)
    axes[0].set_xlabel(label)
    axes[1].set_xlabel(change)
    return canvas.legend(figure)
