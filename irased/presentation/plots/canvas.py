"""The look that all figures share."""

import io
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, NullFormatter, ScalarFormatter

from irased.arrays import Array
from irased.presentation.language import Translate

# Okabe and Ito's palette, which colour-blind readers can tell apart.
COLOURS = BLUE, ORANGE, GREEN, PINK, SKY, RED = ("#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00")
GREY = "#555555"
MOST_LINES, MOST_ROWS = 500, 30
MOST_FIGURES = 4  # substances, outputs or scenarios that get a figure of their own in a report
Curve = tuple[Array, Array]
Figures = Iterator[tuple[Figure, str]]  # for a report, each with its caption


class Picture(Figure):
    """A Figure that a notebook shows by itself. It stays out of pyplot, so nothing needs closing."""

    def _repr_png_(self) -> bytes:
        self.savefig(image := io.BytesIO(), format="png", dpi=100)
        return image.getvalue()


class _Numbers(ScalarFormatter):
    """Ticks with the language's decimal mark."""

    def __init__(self, t: Translate) -> None:
        super().__init__(useOffset=False)
        self.set_powerlimits((-5, 6))
        self.t = t

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self.t.decimals(super().__call__(x, pos))


def literal(text: object, most: int = 48) -> str:
    """A user's text, which matplotlib must neither read as a formula nor hide for its leading underscore."""
    words = " ".join("".join(c if c.isprintable() else " " for c in str(text)).split())
    words = words if len(words) <= most else f"{words[: most // 2]}…{words[1 - most // 2 :]}"
    return " " * words.startswith("_") + words.replace("$", r"\$")


def canvas(t: Translate, title: str, rows: int = 1, columns: int = 1, height: float = 4, **more: Any) -> Any:
    """A figure and its axes, as a flat list."""
    figure = Picture(figsize=(8, height), layout="constrained")
    figure.suptitle(title, x=0.01, ha="left", fontsize=12, fontweight="bold")
    axes = list(figure.subplots(rows, columns, squeeze=False, **more).flat)
    for ax in axes:
        ax.spines[["top", "right"]].set_visible(False)
        ax.grid(color="#E6E6E6", linewidth=0.6)
        ax.set_axisbelow(True)
        ax.tick_params(labelsize=9)
        ax.xaxis.set_major_formatter(_Numbers(t))
        ax.yaxis.set_major_formatter(_Numbers(t))
    return figure, axes


def log_x(ax: Axes, t: Translate, values: Array) -> None:
    """A logarithmic x axis over whole decades, which covers these values."""
    powers = np.log10(values[np.isfinite(values) & (values > 0)])
    ax.set_xscale("log")
    ax.set_xlim(10 ** np.floor(powers.min(initial=0) - 0.1), 10 ** np.ceil(powers.max(initial=0) + 0.1))
    ax.xaxis.set_major_formatter(FuncFormatter(lambda x, _: t.decimals(f"{x:g}")))
    ax.xaxis.set_minor_formatter(NullFormatter())


def name_rows(ax: Axes, labels: Sequence[object] | Array, most: int = 36) -> Array:
    """Label the y axis from the top down, and return the rows' places."""
    places = np.arange(len(labels))
    ax.set_yticks(places, [literal(label, most) for label in labels])
    ax.set_ylim(max(len(labels), 1) - 0.4, -0.6)
    ax.grid(False, axis="y")
    ax.tick_params(axis="y", length=0)
    return places


def height_for(rows: int, each: float = 0.26) -> float:
    return 1.9 + each * max(rows, 2)


def note(ax: Axes, text: str) -> None:
    """In the place of data that is not there."""
    ax.text(0.5, 0.5, text, transform=ax.transAxes, ha="center", va="center", color=GREY)


def key(ax: Axes, label: str, **style: Any) -> None:
    """An entry for the legend alone."""
    ax.add_line(Line2D([], [], label=label, **style))


def legend(figure: Figure) -> Figure:
    """One legend under all panels."""
    entries = {label: x for ax in figure.axes for x, label in zip(*ax.get_legend_handles_labels(), strict=True)}
    if entries:
        columns = max(1, min(4, 100 // (8 + max(map(len, entries)))))
        figure.legend(entries.values(), entries, loc="outside lower center", ncols=columns, frameon=False, fontsize=9)
    return figure


def representative(sizes: Array) -> Array:
    """The places of at most MOST_LINES items, evenly by rank, so that the lowest and highest are among them."""
    if len(sizes) <= MOST_LINES:
        return np.arange(len(sizes))
    order = np.argsort(np.nan_to_num(sizes, nan=-np.inf), kind="stable")
    return np.sort(order[np.linspace(0, len(order) - 1, MOST_LINES).round().astype(int)])


def curves(ax: Axes, lines: Sequence[Curve], labels: Sequence[object] | Array, crowd: str) -> None:
    """A few lines each get a colour and their label. Many are drawn faintly, under the label `crowd`."""
    if len(lines) <= len(COLOURS):
        for (x, y), label, colour in zip(lines, labels, COLOURS, strict=False):
            ax.plot(x, y, color=colour, linewidth=1.4, label=literal(label, 80))
    else:
        alpha = float(np.clip(3 / len(lines) ** 0.6, 0.15, 0.6))
        points = [np.column_stack(line) for line in lines]
        ax.add_collection(LineCollection(points, colors=BLUE, linewidths=0.6, alpha=alpha, rasterized=True))
        ax.autoscale_view()
        key(ax, crowd, color=BLUE, linewidth=0.8)


def spread(ax: Axes, values: Array, t: Translate) -> None:
    """For each row of (row, scenario) values: their range, their middle half and their median."""
    for row, own in enumerate(values):
        if len(own := own[np.isfinite(own)]):
            low, lower, median, upper, high = np.percentile(own, [0, 25, 50, 75, 100])
            ax.plot([low, high], [row, row], color=BLUE, linewidth=0.8, label=t("presentation.range_over_scenarios"))
            ax.plot(
                [lower, upper],
                [row, row],
                color=SKY,
                linewidth=6,
                solid_capstyle="butt",
                label=t("presentation.middle_half"),
            )
            ax.plot(median, row, "o", color="black", markersize=3.5, label=t("presentation.median"))
