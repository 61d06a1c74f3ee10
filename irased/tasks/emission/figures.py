"""The figure of task=emission."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.plots import access, canvas
from irased.presentation.plots.access import Source, take
from irased.presentation.plots.canvas import Figures


def profile(result: Source, substance: str | None = None, scenario: str | None = None, lang: str = "en") -> Figure:
    """Concentration and emission by depth, with a line for each unit."""
    data, t = access.dataset(result), Translate(lang)
    substance, names = access.choose(data, "substance", substance), access.labels(data, "unit")
    water, emission, top, bottom = (
        take(data, name, "unit", "horizon", substance=substance, scenario=scenario)
        for name in ("pore_water", "horizon_emission", "top_cm", "bottom_cm")
    )
    places = canvas.representative(np.nansum(emission.values, axis=1))
    depths = np.stack([top.values[places], bottom.values[places]], axis=-1).reshape(len(places), -1)
    # Per cm, so that splitting a horizon would not change the picture.
    emission = (emission / (bottom - top)).rename("emission").assign_attrs(units="g/ha/year/cm")
    title = access.titled(access.substance_title(substance, t), data, scenario)
    figure, axes = canvas.canvas(t, title, 1, 2, 4.4, sharey=True)
    for ax, variable in zip(axes, (water, emission), strict=True):
        lines = list(zip(variable.values[places].repeat(2, axis=1), depths, strict=True))
        canvas.curves(ax, lines, names[places], access.crowd(len(places), len(names), "units", t))
        if "glg_cm" in data and len(places) <= len(canvas.COLOURS):
            for depth, colour in zip(
                take(data, "glg_cm", "unit", scenario=scenario).values, canvas.COLOURS, strict=False
            ):
                ax.axhline(depth, color=colour, linestyle=":", linewidth=1)
            canvas.key(ax, t("emission.plot.glg"), color=canvas.GREY, linestyle=":", linewidth=1)
        ax.set_xlabel(access.axis_label(variable, t))
        ax.set_xlim(left=-0.02 * ax.get_xlim()[1])
        ax.locator_params(axis="x", nbins=5)
    axes[0].set(ylabel=t("emission.plot.depth"), ylim=(np.nanmax(depths), 0))
    return canvas.legend(figure)


def for_report(data: xr.Dataset, lang: str) -> Figures:
    if all(name in data for name in ("pore_water", "horizon_emission", "top_cm", "bottom_cm")):
        for substance in access.labels(data, "substance"):
            yield profile(data, substance, lang=lang), Message("emission.plot.caption")
