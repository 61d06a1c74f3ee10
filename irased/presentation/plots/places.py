"""A map of samples, coloured by a verdict or class."""

from collections.abc import Mapping

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from irased.arrays import Array
from irased.presentation.headings import heading
from irased.presentation.language import Translate
from irased.presentation.plots import access, canvas

_MARKERS = "osD^Xv*P"
_MOST_NAMED = 25


def _positions(data: xr.Dataset) -> tuple[Array, Array, bool] | None:
    """East and north in the system that places most samples, and whether that is in degrees. RD New is in km."""
    found = []
    for east, north, scale in (("x", "y", 1000), ("longitude", "latitude", 1)):
        if east in data.variables and north in data.variables:
            x, y = (access.take(data, name, "scenario").values / scale for name in (east, north))
            found.append((x, y, scale == 1))
    best = max(found, key=lambda system: np.isfinite(system[0] + system[1]).sum(), default=None)
    return best if best is not None and np.isfinite(best[0] + best[1]).any() else None


def verdict_map(data: xr.Dataset, variable: str, colours: Mapping[str, str], words: str, t: Translate) -> Figure | None:
    """`colours` has the code words from best to worst, so that the worst lie on top. None without coordinates."""
    positions = _positions(data)
    if positions is None or variable not in data:
        return None
    x, y, in_degrees = positions
    placed, verdict = np.isfinite(x + y), access.take(data, variable, "scenario").values
    title = t("presentation.map", what=heading(variable, t, data.attrs.get("task", "")))
    if not placed.all():
        title += "\n" + t("presentation.not_placed", n=int((~placed).sum()), all=len(placed))
    figure, (ax,) = canvas.canvas(t, title, height=6.5)

    size = float(np.clip(900 / np.sqrt(placed.sum()) / 2, 8, 60))
    others = [word for word in dict.fromkeys(verdict) if word not in colours]
    for rank, word in enumerate([*colours, *others]):
        if (own := placed & (verdict == word)).any():
            ax.scatter(
                x[own],
                y[own],
                s=size,
                marker=_MARKERS[rank % len(_MARKERS)],
                color=colours.get(word, "white"),
                edgecolors=canvas.GREY,
                linewidths=0.5,
                label=f"{t.word(words, word)} ({own.sum()})",
                zorder=1 if word == "incomplete" else 2 + rank,
                rasterized=len(x) > 2000,
            )
    if placed.sum() <= _MOST_NAMED:
        at_place: dict[tuple[float, float], list[str]] = {}
        for label, *where in zip(access.labels(data, "scenario")[placed], x[placed], y[placed], strict=True):
            at_place.setdefault((where[0], where[1]), []).append(canvas.literal(label, 24))
        for where_, names in at_place.items():
            ax.annotate("\n".join(names[:4]), where_, (6, 4), textcoords="offset points", fontsize=8)

    ax.margins(0.12)
    ax.set_aspect(1 / np.cos(np.radians(min(abs(float(np.nanmean(y))), 80.0))) if in_degrees else 1, "datalim")
    if in_degrees:
        ax.set(xlabel=t("presentation.longitude"), ylabel=t("presentation.latitude"))
    else:
        ax.set(xlabel="x, RD New (km)", ylabel="y, RD New (km)")
    return canvas.legend(figure)
