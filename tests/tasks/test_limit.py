import numpy as np
import openpyxl
import pytest
from helpers import run

SITE = ["samples=example:samples.csv", "+scenario=klei_overig", "years=30", "substances.only=[Cd,Cu,Zn,Flu,PCB153]"]


def passes(result, kind):
    if kind == "mspaf":
        return bool((result.peak_mspaf_metals < 0.1) & (result.peak_mspaf_organics < 0.2))
    return bool((result.stand_still == 1).all() if kind == "stand_still" else np.isinf(result.first_exceedance).all())


@pytest.mark.parametrize("kind", ["norm", "mspaf", "stand_still"])
def test_a_forward_run_passes_just_under_the_limit_and_fails_just_over(kind):
    found = run(*SITE, task="limit", limit__criteria=[kind], norms__mspaf_metals=0.1)
    limited = found.max_layer_cm[found.limit_status == "limited"]
    assert len(limited) >= 2
    layers = np.outer(limited, [0.9999, 1.0001])
    forward = run(*SITE, time_step=30, grid__layer_cm=[*layers.ravel().tolist(), 1000])
    for name, own in zip(limited.scenario.values, layers.tolist(), strict=True):
        assert [passes(forward.sel(scenario=f"{name}, layer_cm={x}"), kind) for x in own] == [True, False]
    for name in found.scenario.values[found.limit_status == "no_limit"]:
        assert passes(forward.sel(scenario=f"{name}, layer_cm=1000"), kind)


def test_closed_form_and_the_answers_of_their_own():
    """One application on standard soil: (10 x 10 + 61 x layer) / (10 + layer) reaches 27 mg/kg at 5 cm."""
    standard = [f"{where}.{key}" for where in ("soil", "sediment") for key in ("organic_matter=10", "clay=25")]
    grid = ["+grid.soil.content.As=[10,30]", "+grid.sediment.content.As=[61,20]"]
    result = run(*standard, *grid, task="limit", frequency=0, substances__only="As", years=5, limit__criteria=["norm"])
    np.testing.assert_allclose(result.max_layer_cm, [5, np.inf, 0, 0], rtol=2e-5)
    assert result.limit_status.values.tolist() == ["limited", "no_limit", "soil_fails", "soil_fails"]
    assert result.limiting.values[0] == "As: wonen"


def test_an_incomplete_sample_has_no_answer(write):
    result = run(task="limit", samples=write("sample,OM,clay,Cd\nA,10,,5\nB,10,10,9\n"), years=10)
    assert result.limit_status.values.tolist() == ["incomplete", "limited"] and np.isnan(result.max_layer_cm[0])


def test_the_workbook_shows_layers_in_cm(cli):
    cli(*SITE, "task=limit", "years=5", "norms.mspaf_metals=0.1", "hydra.run.dir=out")
    column = next(c for c in openpyxl.load_workbook("out/result.xlsx")["Layers"].columns if "mspaf" in c[0].value)
    assert column[0].value == "mspaf_layer_cm (cm)" and {cell.number_format for cell in column} == {"General"}
    assert "no limit" in [cell.value for cell in column]
