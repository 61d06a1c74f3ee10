import io

import numpy as np
import pytest
from helpers import QUICK, TASKS, as_csv, run

import irased
from irased import plot
from irased.tasks.simulate.plots.jumps import with_jumps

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
    assert labels and all(label.endswith(")") or label.startswith("Years") for label in labels), labels
    assert all(len(legend.get_texts()) <= 12 for legend in figure.legends)


def line(ax, label):
    return next(found for found in ax.lines if found.get_label().startswith(label)).get_xydata()


@pytest.mark.parametrize("task", FIGURES)
def test_each_figure_also_after_a_selection(task):
    result = run(*TASKS[task])
    for draw in FIGURES[task]:
        check(draw(result))
        check(draw(result.isel(scenario=0, substance=0, missing_dims="ignore")))


def test_the_sawtooth_has_true_jumps_the_reference_and_the_norm():
    result = run(substances__only="Cd", sediment__content__Cd=3, years=30)
    content = plot.sawtooth(result).axes[0]
    points, mixed = line(content, "veen_grasland"), result.content.sel(time=10).item()
    before, after = points[points[:, 0] == 10][[0, -1], 1]
    assert after == mixed and before == pytest.approx((11.5 * mixed - 1.5 * 3) / 10, rel=1e-4)
    assert points[0, 1] == result.initial_content and (points[:, 0] == 30).sum() == 1
    np.testing.assert_array_equal(line(content, "never spread")[:, 1], result.content_reference.squeeze())
    assert line(content, "wonen")[0, 1] == pytest.approx(1.2 * (0.4 + 0.007 * 20 + 0.021 * 30) / 0.785)


def test_a_jump_between_output_times_stands_at_its_own_time():
    time = np.arange(0, 6.1, 0.5)
    x, y = with_jumps(time, 10 + np.floor(time * 0.37) - time / 10, 0.37, 6)
    np.testing.assert_allclose(y[np.isclose(x, 1 / 0.37)], np.array([10, 11]) - 0.1 / 0.37)


def test_a_step_too_long_for_the_teeth_is_said():
    assert "lower time_step" in plot.sawtooth(run(*QUICK, frequency=12)).axes[0].get_title("right")


def test_500_scenarios(write):
    random = np.random.default_rng(0)
    rows = [{"sample": i, "OM": 20, "clay": 9, "Cd": x, "BaP": x} for i, x in enumerate(random.lognormal(size=500))]
    samples = f"samples={write(as_csv(rows))}"
    for task in ("simulate", "screen", "limit", "exposure"):
        result = run(samples, *QUICK, task=task)
        for draw in FIGURES[task]:
            check(draw(result))


def test_two_runs_and_their_difference():
    a, b = run(*QUICK, frequency=1), run(*QUICK, frequency=1, soil="zand")
    check(figure := plot.compare(a, b, "cadmium"))
    assert figure.axes[1].lines[0].get_ydata()[-1] == pytest.approx(
        b.content[-1, 0, 0].item() - a.content[-1, 0, 0].item()
    )
    check(plot.compare(a, b, variable="final_mean"))
    check(plot.compare(a, b, variable="mspaf_metals"))


def test_names_are_no_formulas(write):
    result = run(*QUICK, samples=write("sample,OM,clay,Cd\n$\\frac{$,9,9,1\n_b,9,9,2\n"))
    check(figure := plot.sawtooth(result, "Cd"))
    assert [text.get_text().strip() for text in figure.legends[0].get_texts()][:2] == ["\\$\\frac{\\$", "_b"]


def test_the_wrong_result_or_label_is_named():
    result = run(*QUICK)
    for call, message in (
        (lambda: plot.screen(result), "needs verdict"),
        (lambda: plot.budget(result, "Zn"), "Cd, BaP"),
    ):
        with pytest.raises(irased.InputError, match=message):
            call()
