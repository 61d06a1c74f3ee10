"""The engine against an independent adaptive solution, over the corners of the valid range and every option."""

import numpy as np
import pytest
from helpers import contents, run, typed
from reference import BUDGETS, COMPARED, SUBSTANCES, Case, assert_agrees, solve

SOIL = dict(zip(SUBSTANCES, [0.4, 20, 10, 30, 90, 10, 30, 1, 0.02, 0.05, 0.001, 0.002], strict=True))
SEDIMENT = dict(zip(SUBSTANCES, [15, 280, 90, 900, 3000, 20, 5, 4, 0.01, 0.5, 0.01, 0.1], strict=True))
SAND = {"soil_organic_matter": 2, "soil_clay": 1, "soil_ph": 3.5, "sediment_organic_matter": 60, "years": 12}
CASES = {
    "peat": Case(),
    "acid sand": Case(**SAND, layer_cm=10),
    "corner of Tabel 5": Case(0.2, 0.2, 1.8, 0.3, 0.2, layer_cm=5, years=12, fractions="fresh"),
    "other corner": Case(73.4, 55, 7.9, 1, 55, 30, layer_cm=50, years=12),
    "frequency 0.37": Case(8, 10, 4.5, 30, 3, frequency=0.37, layer_cm=2, years=9.3, fractions="fresh"),
    "frequency 2.5": Case(24, 10, 4.5, 70, 3, frequency=2.5, layer_cm=1, years=2.2),
    "once": Case(4, 3, 5.2, 40, 12, frequency=0, layer_cm=25, years=45, model_mixing="cover", fractions="fresh"),
    "rare": Case(12, 30, 6, 3, 3, frequency=0.025, layer_cm=10, years=60, precipitation_surplus=0.6),
    "on a threshold": Case(8.6, 5, 5, 25.9, 5, layer_cm=20, years=11, model_mixing="mass"),
    "by mass": Case(6, 25, 7, 45, 8, frequency=0.5, layer_cm=4, years=7, model_mixing="mass"),
    "three pools": Case(9, 8, 4.8, 20, 8, layer_cm=12, years=25, model_organic_matter="three_pool"),
    "three pools by mass": Case(**SAND, frequency=0.3, model_organic_matter="three_pool", model_mixing="mass"),
    "three pools once": Case(27, 8, 4.8, 30, 8, frequency=0, layer_cm=30, years=90, model_organic_matter="three_pool"),
    "a quick pool, a long step": Case(
        0.25505, 4.065, 5.6419, 0.33699, 2.9749, 30, 0.1, 33.658, 12, 0.077997, model_organic_matter="three_pool"
    ),
    "harvest": Case(4, 3, 4.5, 9, 3, years=22, model_crop_removal=True, model_deposition_depth_cm=10),
    "additive": Case(**SAND, model_partition="additive"),
}


@pytest.mark.parametrize(("place", "case"), list(enumerate(CASES.values())), ids=CASES)
def test_trajectories_budgets_and_summaries(place, case):
    """The cases take turns in the substances, and each has zinc, which leaches fastest of the five."""
    names = list(dict.fromkeys(["Zn", *SUBSTANCES[place % 3 :: 3]]))
    keys = [*typed(case.settings()), *contents("soil", SOIL), *contents("sediment", SEDIMENT), "time_step=0.3"]
    result = run(*keys, substances__only=names, output__variables=COMPARED + BUDGETS).isel(scenario=0)
    for name in names:
        assert_agrees(result.sel(substance=name), solve(name, case, SOIL[name], SEDIMENT[name], result.time.values))


def test_the_reference_soil_is_never_spread():
    case = Case(4, 3, 4.5, layer_cm=0, frequency=0, years=40)
    result = run(
        *typed(case.settings()),
        "frequency=0.37",
        "layer_cm=3",
        *contents("soil", SOIL),
        time_step=1,
        substances__only=["Zn", "As", "Naf"],
        output__variables=["content_reference", "pore_water_reference"],
    )
    for name in ("Zn", "As", "Naf"):
        expected = solve(name, case, SOIL[name], 0, result.time.values)
        found = result.sel(substance=name).isel(scenario=0)
        np.testing.assert_allclose(found.content_reference, expected["content"], rtol=1e-5)
        np.testing.assert_allclose(found.pore_water_reference, expected["pore_water"], rtol=1e-5)


def test_a_peak_between_applications_is_found():
    """Zinc builds up while the sediment's organic matter holds it, and leaches once that is gone."""
    case = Case(1, 2, 3.5, 60, 2, frequency=0, layer_cm=20, years=5)
    expected = solve("Zn", case, 10, 10, [0, 5])
    result = run(*typed(case.settings()), soil__content__Zn=10, sediment__content__Zn=10, time_step=5)
    found = result.sel(substance="Zn")
    assert expected["peak_content"] > 1.005 * expected["content"].max()
    assert found.peak_content.item() == pytest.approx(expected["peak_content"], rel=1e-6)
