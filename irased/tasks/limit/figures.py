"""The figure of task=limit."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from irased.messages import Message
from irased.presentation.headings import heading
from irased.presentation.language import Translate
from irased.presentation.plots import access, canvas
from irased.presentation.plots.access import Source, take
from irased.presentation.plots.canvas import COLOURS, MOST_ROWS, Figures
from irased.presentation.tables import floor_digits

_NAMES = {  # the layer, that of each kind of criterion, and what sets it
    "no_harm": ("no_harm_layer_cm", "criterion_no_harm_layer_cm", "no_harm_limiting"),
    "max": ("max_layer_cm", "criterion_layer_cm", "limiting"),
}


def _which(data: xr.Dataset) -> str:
    return "no_harm" if "no_harm_layer_cm" in data else "max"


def limit(result: Source, lang: str = "en") -> Figure:
    """The no-harm layer of each scenario and what sets it. For many: the share that allows a layer.

    A result that holds only the strict limit shows that.
    """
    data, t = access.dataset(result), Translate(lang)
    name, by_kind, limiting = _NAMES[_which(data)]
    layer, title = take(data, name, "scenario").values, t(f"limit.plot.title.{_which(data)}")
    each = {t("limit.plot.all"): layer}
    if by_kind in data and len(kinds := access.labels(data, "criterion")) > 1:
        values = take(data, by_kind, "criterion", "scenario").values
        each |= {heading(f"{kind}_no_harm_layer_cm", t, "limit"): own for kind, own in zip(kinds, values, strict=True)}
    few = len(layer) <= MOST_ROWS
    figure, (ax,) = canvas.canvas(t, title, height=canvas.height_for(len(layer), 0.3) if few else 4)
    canvas.log_x(ax, t, np.concatenate(list(each.values())))
    ax.set_xlabel(t("limit.plot.layer"))
    styles = zip(each.items(), COLOURS, "osD^", strict=False)
    if few:
        rows = canvas.name_rows(ax, access.labels(data, "scenario"), 28)
        for (label, values), colour, marker in styles:
            shown, is_all = np.isfinite(values) & (values > 0), values is layer
            style = {"markersize": 11 if is_all else 5, "markerfacecolor": "none" if is_all else colour}
            ax.plot(values[shown], rows[shown], marker, color=colour, label=label, **style)
        reasons = access.texts(data, limiting, "scenario") if limiting in data else [""] * len(layer)
        for row, value, reason in zip(rows, layer, reasons, strict=True):
            text = t.reason(reason)
            if value < np.inf:
                text = t("limit.plot.limit", cm=floor_digits(value), reason=text).removesuffix(", ")
            ax.text(1.01, row, canvas.literal(text, 60), transform=ax.get_yaxis_transform(), va="center", fontsize=8)
    else:
        x = np.geomspace(ax.get_xlim()[0], ax.get_xlim()[1], 400)
        for (label, values), colour, _ in styles:
            known = np.sort(values[~np.isnan(values)])
            share = 100 * (len(known) - np.searchsorted(known, x)) / max(len(known), 1)
            ax.plot(x, share, color=colour, linewidth=3.5 if values is layer else 1.3, label=label)
        ax.set(ylabel=t("limit.plot.share"), ylim=(-2, 102))
    return canvas.legend(figure)


def for_report(data: xr.Dataset, lang: str) -> Figures:
    if f"{_which(data)}_layer_cm" in data:
        yield limit(data, lang), Message(f"limit.plot.caption.{_which(data)}")
