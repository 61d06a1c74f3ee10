"""The depth × time map and the breakthrough curve."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.colors import CenteredNorm, Normalize
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from irased.arrays import Array, fill
from irased.errors import InputError
from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.plots import access, canvas
from irased.presentation.plots.access import Source, has, take
from irased.presentation.plots.canvas import Figures
from irased.subsoil import groundwater
from irased.tasks.simulate.transport.summary import effect

_BY_DEPTH = ("subsoil_pore_water", "subsoil_content")
_NORM_COLOURS = {groundwater.STREEFWAARDE: canvas.ORANGE, groundwater.INTERVENTIEWAARDE: canvas.RED}
_MOST_TIMES = 1500  # columns in a map
_MOST_SUBSTANCES = 2  # in a report


def _times(data: xr.Dataset, t: Translate) -> tuple[Array, str]:
    name = "calendar_year" if "calendar_year" in data.coords else "time"
    return np.atleast_1d(data[name].values), t(f"transport.plot.{name}")


def _for_people(values: xr.DataArray) -> tuple[Array, str]:
    """Water is shown in µg/L, as its norms are."""
    unit = values.attrs["units"]
    return (1000 * values.values, "µg/L") if unit == "mg/L" else (values.values, unit)


def _cells(data: xr.Dataset, values: Array, scenario: str | None) -> tuple[Array, Array]:
    """The depths at which this scenario has a cell of its own, and the edges of those cells."""
    depth, rows = np.atleast_1d(data["depth"].values), np.flatnonzero(~np.isnan(values).all(axis=1))
    rows = rows[np.argsort(depth[rows])]
    if "cell_top_cm" in data and "cell_bottom_cm" in data:
        top, bottom = (take(data, f"cell_{x}_cm", "depth", scenario=scenario).values[rows] for x in ("top", "bottom"))
        top, own = np.unique(top, return_index=True)
        return rows[own], np.append(top, bottom[own[-1]])
    return rows, _edges(depth[rows])


def _edges(middles: Array) -> Array:
    if len(middles) == 1:
        return middles + np.array([-0.5, 0.5])
    between = (middles[1:] + middles[:-1]) / 2
    return np.concatenate([[2 * middles[0] - between[0]], between, [2 * middles[-1] - between[-1]]])


def depth_map(
    result: Source,
    substance: str | None = None,
    scenario: str | None = None,
    variable: str = "subsoil_pore_water",
    lang: str = "en",
) -> Figure:
    """The subsoil's pore water or content by depth and time, and under it what spreading adds to that."""
    data, t = access.dataset(result), Translate(lang)
    if variable not in _BY_DEPTH:
        raise InputError(f"variable={variable} has no depth. Choose {' or '.join(_BY_DEPTH)}.")
    substance = access.choose(data, "substance", substance or next(iter(most_affected(data))))

    def shown(name: str) -> tuple[Array, str]:
        return _for_people(take(data, name, "depth", "time", substance=substance, scenario=scenario))

    values, unit = shown(variable)
    highest = np.nanmax(values, initial=0) or 1
    panels = [(t(f"transport.plot.{variable}"), values, "viridis", Normalize(0, highest))]
    if f"{variable}_reference" in data:
        extra = values - shown(f"{variable}_reference")[0]
        reach = max(np.nanmax(abs(extra), initial=0), 1e-3 * highest)  # less is the solver's own error
        panels.append((t("transport.plot.extra"), extra, "RdBu_r", CenteredNorm(halfrange=reach)))

    title = access.titled(t("transport.plot.map", name=access.substance_title(substance, t)), data, scenario)
    figure, axes = canvas.canvas(t, title, len(panels), 1, 1.2 + 2.3 * len(panels), sharex=True)
    times, time_label = _times(data, t)
    every = slice(None, None, max(len(times) // _MOST_TIMES, 1))
    for ax, (words, field, colours, scale) in zip(axes, panels, strict=True):
        ax.set_title(words, loc="left", fontsize=10)
        ax.set_ylabel(t("transport.plot.depth"))
        ax.grid(False)
        if np.isnan(values).all():
            canvas.note(ax, t("presentation.unknown"))
            continue
        rows, edges = _cells(data, values, scenario)
        mesh = ax.pcolormesh(_edges(times[every]), edges, field[rows, every], cmap=colours, norm=scale, rasterized=True)
        ax.axhspan(0, edges[0], color="#EEEEEE")
        if edges[0] > edges[-1] / 15:
            place = ax.get_yaxis_transform()
            ax.text(0.01, edges[0] / 2, t("transport.plot.top_layer"), transform=place, va="center", fontsize=8)
        ax.set_ylim(edges[-1], 0)
        if len(times) > 1:
            ax.set_xlim(times[0], times[-1])
        figure.colorbar(mesh, ax=ax, label=unit, pad=0.02, format=FuncFormatter(lambda x, _: t.decimals(f"{x:.4g}")))
    axes[-1].set_xlabel(time_label)
    return figure


def _draw_norms(ax: Axes, substance: str, t: Translate) -> None:
    """A norm far above the curve would flatten it, so that one is only named."""
    highest = ax.get_ylim()[1]
    for name, colour in _NORM_COLOURS.items():
        if limits := [1000 * norm.limits[0] for norm in groundwater.norms(name, [substance])]:
            is_near = min(limits) < 3 * highest
            label = t("transport.plot.norm" if is_near else "transport.plot.far_norm", norm=name, value=min(limits))
            if is_near:
                ax.axhline(min(limits), color=colour, linestyle=":", linewidth=1.4, label=label)
            else:
                canvas.key(ax, label, linestyle="none")


def breakthrough(result: Source, substance: str | None = None, lang: str = "en") -> Figure:
    """What leaves the column against the never-spread soil and the norms, and what drains to the ditch if any does."""
    data, t = access.dataset(result), Translate(lang)
    substance = access.choose(data, "substance", substance or next(iter(most_affected(data))))
    names = ["groundwater_concentration"]
    if "ditch_emission" in data and (take(data, "ditch_emission", "scenario", "time", substance=substance) > 0).any():
        names.append("ditch_emission")
    (times, time_label), labels = _times(data, t), access.labels(data, "scenario")

    def shown(name: str) -> tuple[Array, str]:
        return _for_people(take(data, name, "scenario", "time", substance=substance))

    places = canvas.representative(np.fmax.reduce(shown(names[0])[0], axis=1))
    words = labels[places] if len(labels) > 1 else [t("transport.plot.spread")]
    crowd, is_crowded = access.crowd(len(places), len(labels), "scenarios", t), len(labels) > len(canvas.COLOURS)
    # Among many lines the never-spread ones could not be matched, so the difference gets a panel of its own.
    has_extra = is_crowded and all(f"{name}_reference" in data for name in names)
    title = t("transport.plot.breakthrough", name=access.substance_title(substance, t))
    figure, axes = canvas.canvas(t, title, len(names), 1 + has_extra, 2 + 2.1 * len(names), sharex=True)

    for name, (ax, *beside) in zip(names, np.reshape(axes, (len(names), -1)), strict=True):
        values, unit = shown(name)
        canvas.curves(ax, [(times, own) for own in values[places]], words, crowd)
        if has_extra:
            extra = (values - shown(f"{name}_reference")[0])[places]
            canvas.curves(beside[0], [(times, own) for own in extra], words, crowd)
            beside[0].set_ylabel(f"{t('transport.plot.extra')}\n({t.unit(unit)})")
        elif f"{name}_reference" in data and not is_crowded:
            _draw_never_spread(ax, times, shown(f"{name}_reference")[0], t)
        if np.isnan(values).all():
            canvas.note(ax, t("presentation.unknown"))
        ax.set_ylabel(f"{t(f'transport.plot.{name}')}\n({t.unit(unit)})")
        if name == names[0]:
            _draw_norms(ax, substance, t)
        ax.set_ylim(0, 1.05 * ax.get_ylim()[1])
    for ax in axes[-1 - has_extra :]:
        ax.set_xlabel(time_label)
    return canvas.legend(figure)


def _draw_never_spread(ax: Axes, times: Array, never: Array, t: Translate) -> None:
    are_alike = np.allclose(never, never[0], rtol=1e-3, atol=0, equal_nan=True)
    for own, colour in [(never[0], canvas.GREY)] if are_alike else zip(never, canvas.COLOURS, strict=False):
        ax.plot(times, own, "--", color=colour, linewidth=1.1)
    canvas.key(ax, t("transport.plot.never"), color=canvas.GREY, linestyle="--", linewidth=1.1)


def most_affected(data: xr.Dataset) -> list[str]:
    """The substances, first those whose outflow spreading raises most, and last those that are assumed or unknown."""
    ids = access.labels(data, "substance")
    pairs = [(name, f"{name}_reference") for name in ("groundwater_final_mean", "final_mean")]
    keys = []
    if has(data, "groundwater_peak"):
        keys.append(-fill(take(data, "groundwater_peak", "substance", "scenario").values, 0).max(axis=1))
    for pair in (pair for pair in reversed(pairs) if has(data, *pair)):
        spread, never = (take(data, name, "substance", "scenario").values for name in pair)
        keys.append(-effect(spread, never).max(axis=1).round(2))
    if "assumed" in data:
        keys.append((fill(take(data, "assumed", "substance", "scenario").values, 1) == 1).all(axis=1))
    if name := next((x for x in ("groundwater_peak", "groundwater_concentration") if x in data), None):
        values = data[name]
        keys.append(np.atleast_1d(values.isnull().all([dim for dim in values.dims if dim != "substance"]).values))
    return list(ids[np.lexsort(keys)] if keys else ids)


def _most_affected_scenario(data: xr.Dataset, substance: str) -> str | None:
    if not has(data, "groundwater_final_mean", "groundwater_final_mean_reference"):
        return None
    spread, never = (
        take(data, f"groundwater_final_mean{ending}", "scenario", substance=substance).values
        for ending in ("", "_reference")
    )
    return access.labels(data, "scenario")[fill(spread - never, -np.inf).argmax()]


def for_report(data: xr.Dataset, lang: str) -> Figures:
    by_depth = [name for name in _BY_DEPTH if name in data]
    if not by_depth and "groundwater_concentration" not in data:
        return
    for substance in most_affected(data)[:_MOST_SUBSTANCES]:
        if has(data.sel(substance=substance), "groundwater_concentration"):
            yield breakthrough(data, substance, lang), Message("transport.caption.breakthrough")
        scenario = access.choose(data, "scenario", _most_affected_scenario(data, substance))
        if by_depth and has(data.sel(substance=substance, scenario=scenario), by_depth[0]):
            yield depth_map(data, substance, scenario, by_depth[0], lang), Message("transport.caption.map")
