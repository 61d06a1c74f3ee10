import io

import numpy as np
import pytest
from helpers import QUICK, TASKS, as_csv, run

import irased
from irased import plot

FIGURES = {
    "simulate": [plot.sawtooth, plot.budget, plot.mspaf, plot.build_up],
    "screen": [plot.screen],
    "limit": [plot.limit],
    "exposure": [plot.exposure],
    "emission": [plot.profile],
    "sobol": [plot.sobol, plot.sobol_map],
    "morris": [plot.sobol, plot.sobol_map],
    "montecarlo": [plot.bands, plot.percentiles],
}


def check(figure):
    """It draws, and every axis with numbers has a unit, on itself or on the panel that shares it."""
    figure.savefig(io.BytesIO(), format="png", dpi=30)
    labels = [label for ax in figure.axes for label in (ax.get_xlabel(), ax.get_ylabel()) if label]
    assert labels and all(label.endswith(")") or label.startswith(("Years", "Calendar")) for label in labels), labels
    assert all(len(legend.get_texts()) <= 12 for legend in figure.legends)


@pytest.mark.parametrize("task", FIGURES)
def test_each_figure_also_after_a_selection(task):
    result = run(*TASKS[task])
    for draw in FIGURES[task]:
        check(draw(result))
        check(draw(result.isel(scenario=0, substance=0, missing_dims="ignore")))


def test_500_scenarios(write):
    random = np.random.default_rng(0)
    rows = [{"sample": i, "OM": 20, "clay": 9, "Cd": x, "BaP": x} for i, x in enumerate(random.lognormal(size=500))]
    samples = f"samples={write(as_csv(rows))}"
    for task in ("simulate", "screen", "limit", "exposure"):
        result = run(samples, *QUICK, task=task)
        for draw in FIGURES[task]:
            check(draw(result))


def test_the_wrong_result_or_label_is_named():
    result = run(*QUICK)
    for call, message in (
        (lambda: plot.screen(result), "needs verdict"),
        (lambda: plot.budget(result, "Zn"), "Cd, BaP"),
    ):
        with pytest.raises(irased.InputError, match=message):
            call()
