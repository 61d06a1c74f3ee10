"""The figures of task=classify."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from irased.arrays import Array
from irased.errors import place_of
from irased.messages import Message, substance_name
from irased.presentation.language import Translate
from irased.presentation.plots import access, canvas
from irased.presentation.plots.access import Source, take
from irased.presentation.plots.canvas import GREY, MOST_ROWS, Figures
from irased.presentation.plots.places import verdict_map
from irased.substances import sums
from irased.tasks.classify.summary import FILLS
from irased.tasks.classify.variables import TESTS, Test

_MARKS = {
    "wonen": "W",
    "industrie": "I",
    "above_industrie": ">I",
    "above_interventiewaarde": "!",
    "A": "A",
    "B": "B",
    "not_spreadable": "×",
    "never": "!",
}
_MOST_COLUMNS = 24


def _levels(data: xr.Dataset, test: Test, t: Translate) -> tuple[list[str], Array]:
    """The sample as a whole, then each substance that has a class; organotin only as tin."""
    places = {word: level for level, word in enumerate(test.words)}
    sample = [places.get(word, np.nan) for word in take(data, test.verdict, "scenario").values]
    ids, levels = access.labels(data, "substance"), take(data, test.by_substance, "substance", "scenario").values
    shown = ~np.isnan(levels).all(axis=1) & np.array([sums.AS_TIN.get(i) not in ids for i in ids])
    names = [substance_name(i, t.lang) for i in ids[shown]]
    return [t("classify.whole_sample"), *names], np.vstack([sample, levels[shown]])


def _grid(ax: Axes, levels: Array, samples: Array, test: Test) -> None:
    colours = ListedColormap([FILLS[word] for word in test.words])
    rows, columns = levels.shape
    x, y = np.arange(columns + 1) - 0.5, np.arange(rows + 1) - 0.5
    ax.pcolormesh(x, y, levels, cmap=colours, vmin=-0.5, vmax=len(test.words) - 0.5, edgecolors="white", linewidth=1)
    for row, column in zip(*np.nonzero(levels > 0), strict=True):
        ax.text(column, row, _MARKS[test.words[int(levels[row, column])]], ha="center", va="center", fontsize=8)
    ax.set_xticks(np.arange(columns), [canvas.literal(name, 20) for name in samples], rotation=45, ha="left")
    ax.set_xlim(-0.5, max(columns, 6) - 0.5)
    ax.xaxis.tick_top()
    ax.tick_params(axis="x", length=0)
    ax.spines[["left", "bottom"]].set_visible(False)
    ax.grid(False)


def _bars(ax: Axes, levels: Array, test: Test, t: Translate) -> None:
    start = np.zeros(len(levels))
    for level, word in reversed(list(enumerate(test.words))):
        counts = (levels == level).sum(axis=1)
        ax.barh(np.arange(len(levels)), counts, 0.75, left=start, color=FILLS[word], edgecolor=GREY, linewidth=0.3)
        start += counts
    ax.set_xlabel(t("screen.number_of_samples").capitalize())


def classes(result: Source, test: str = "land", lang: str = "en") -> Figure:
    """The class of each sample and substance in one test: land, waterbed, fresh_water or salt_water.

    Many samples are counted by class.
    """
    data, t = access.dataset(result), Translate(lang)
    chosen = TESTS[place_of(test, [own.name for own in TESTS], "test")]
    names, levels = _levels(data, chosen, t)
    judged = ~np.isnan(levels[0])
    samples, levels = access.labels(data, "scenario")[judged], levels[:, judged]
    is_grid = 0 < len(samples) <= _MOST_COLUMNS
    if not is_grid:  # what is most often above the best class comes first
        order = [0, *(1 + np.argsort(-(levels[1:] > 0).sum(axis=1), kind="stable"))][:MOST_ROWS]
        names, levels = [names[row] for row in order], levels[order]

    title = t(f"classify.heading.{chosen.verdict}")
    figure, (ax,) = canvas.canvas(t, title, height=canvas.height_for(len(names), 0.2))
    if is_grid:
        _grid(ax, levels, samples, chosen)
    else:
        _bars(ax, levels, chosen, t)
    canvas.name_rows(ax, names)
    ax.get_yticklabels()[0].set_fontweight("bold")
    ax.axhline(0.5, color="black", linewidth=0.8)

    keys = []
    for word in chosen.words:
        mark = f" ({_MARKS[word]})" if is_grid and word in _MARKS and word != _MARKS[word] else ""
        keys.append(Patch(color=FILLS[word], label=t.word(f"classify.{test}", word) + mark))
    figure.legend(handles=keys, loc="outside lower center", ncols=3, frameon=False, fontsize=9)
    return figure


def for_report(data: xr.Dataset, lang: str) -> Figures:
    for test in TESTS:
        if test.verdict in data and access.has(data, test.by_substance):
            yield classes(data, test.name, lang), Message(f"classify.caption.{test.name}")
    for test in TESTS:
        colours = {word: FILLS[word] for word in test.words}
        if figure := verdict_map(data, test.verdict, colours, f"classify.{test.name}", Translate(lang)):
            yield figure, Message("screen.map_caption")
