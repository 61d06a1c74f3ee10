"""The search for the thickest layer, on curves whose crossings are known."""

import numpy as np
import pytest

from irased.risk import limit


def search(*curves, size=1, thinnest=0.0, kinds=None):
    """Each curve is a function of layers and places. Returns the limits, and how many runs each scenario took."""
    runs = np.zeros(size)

    def strain(places, layers, wanted):
        np.add.at(runs, places, 1)
        return np.where(wanted, [curve(layers, places) for curve in curves], np.nan)

    at_zero = np.array([curve(np.zeros(size), np.arange(size)) for curve in curves])
    kinds = np.ones((1, len(curves)), bool) if kinds is None else np.array(kinds)
    return limit.thickest_layers(strain, at_zero, kinds, np.full(size, thinnest)), runs


@pytest.mark.parametrize("shape", [np.sqrt, np.square, np.log1p, lambda x: x / (1 + x), lambda x: x >= 1])
def test_it_ends_just_under_the_crossing(shape):
    crossing = np.geomspace(1e-6, 900, 60)
    found, _ = search(lambda x, i: 0.2 + 0.8000001 * shape(x / crossing[i]) / shape(np.float64(1)), size=60)
    assert ((found.layer_cm <= crossing) & (found.layer_cm > crossing * (1 - 2e-5))).all()


def test_a_smooth_curve_takes_few_runs():
    sediment = np.geomspace(1.2, 50, 100)  # ten applications, each mixed into 10 cm
    found, runs = search(lambda x, i: sediment[i] + (0.5 - sediment[i]) * (10 / (10 + x)) ** 10, size=100)
    np.testing.assert_allclose(found.layer_cm[0], 10 * (((sediment - 0.5) / (sediment - 1)) ** 0.1 - 1), rtol=1e-5)
    assert runs.mean() < 12


def test_the_first_failure_counts_and_not_a_later_window():
    found, _ = search(lambda x, _: np.where(x < 30, x / 3, 0.5))
    assert found.layer_cm.item() == pytest.approx(3, rel=2e-5)


@pytest.mark.parametrize("top", [1.2, 1.01, 1.0001, 0.999])
def test_a_window_between_two_rungs_is_found(top):
    centre = np.geomspace(0.05, 300, 40)
    found, _ = search(lambda x, i: 0.6 + (top - 0.6) * 4 * x * centre[i] / (x + centre[i]) ** 2, size=40)
    half = 2 * (top - 0.6) / 0.4 - 1
    expected = centre * (half - np.sqrt(half**2 - 1)) if top > 1 else np.inf
    np.testing.assert_allclose(found.layer_cm[0], expected, rtol=2e-5)


def test_each_kind_has_its_own_limit_and_its_own_criterion():
    curves = [lambda x, _: x / 7, lambda x, _: x / 5, lambda x, _: x / 30, lambda x, _: x * 0 + 0.9]
    found, _ = search(*curves, kinds=np.array([[1, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]], bool))
    np.testing.assert_allclose(found.layer_cm[:, 0], [5, 30, np.inf], rtol=1e-5)
    assert found.criterion[:, 0].tolist() == [1, 2, -1]


def test_a_criterion_that_was_left_out_is_taken_back_where_it_fails():
    found, _ = search(lambda x, _: x / 1.5, lambda x, _: np.where((x > 0.5) & (x < 3), x / 0.8, 0))
    assert found.layer_cm.item() == pytest.approx(0.8, rel=2e-5) and found.criterion.item() == 1


def test_without_room_the_limit_is_0():
    found, _ = search(lambda x, _: 1 - 1e-6 + x, lambda x, _: 0.5 + 1000 * x)
    assert found.layer_cm.item() == 0 and found.criterion.item() == 0
    assert search(lambda x, _: np.where(x > 0, np.inf, 0))[0].layer_cm.item() == 0


def test_no_layer_under_the_thinnest_is_tried():
    found, _ = search(
        lambda x, i: np.where(x > 0, np.where(x < 1, 9, x / np.array([3, 0.5])[i]), 0), size=2, thinnest=1
    )
    np.testing.assert_allclose(found.layer_cm[0], [3, 0], rtol=1e-5)
