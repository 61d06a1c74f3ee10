"""What must hold for any valid site and timeline. The sites are drawn at random, with a seed."""

import numpy as np
import pytest
from helpers import as_csv, run
from reference import BUDGETS

IDS = ["Cd", "Zn", "Cr", "Naf", "BaP", "PCB153"]
POSITIVE = ["content", "content_reference", "available", "pore_water", "leaching_flux", "paf", "final_mean"]
VARIABLES = [*POSITIVE, *BUDGETS, "peak_content", "initial_content", "first_exceedance"]
RANGES = {"soil.ph": (3, 7.9), "layer_cm": (0.2, 40), "organic_matter": (0.5, 80), "clay": (0.5, 55)}
RANGES |= {name: (0.01, 500 if name in IDS[:3] else 5) for name in IDS}
CHOICES = {
    "frequency": [0, 0.03, 0.1, 0.37, 1, 2.5],
    "years": [3, 6],
    "spread_from": [0, 0.3, 2],
    "fractions": ["aged", "fresh"],
    "model.mixing": ["layers", "mass", "cover"],
    "model.organic_matter": ["one_year", "three_pool"],
    "model.crop_removal": [True, False],
    "land_use.crop_content.Cd": ["", 0.2, 300],
    "land_use.crop_content.BaP": ["", 0.01, 30],
}


def drawn(random, ranges):
    return {key: f"{np.exp(random.uniform(*np.log(ends))):.4e}" for key, ends in ranges.items()}


@pytest.fixture(scope="module")
def simulate(tmp_path_factory):
    random, folder = np.random.default_rng(7), tmp_path_factory.mktemp("sites")
    soil = {"soil.organic_matter": (0.5, 73), "soil.clay": (0.5, 55)}
    sites = [
        {"sample": f"s{i}"} | drawn(random, RANGES | soil) | {key: random.choice(x) for key, x in CHOICES.items()}
        for i in range(60)
    ]
    for site in sites[::5]:
        site |= {random.choice(IDS): 0, "layer_cm": random.choice([0, 3])}
    rows = [
        {"site": site["sample"], "year": year} | drawn(random, RANGES) | {"land_use": random.choice(["bouwland", ""])}
        for site in sites
        for year in random.choice([0, 0.3, 0.6, 1, 2.5], random.integers(1, 4), replace=False)
    ]

    def simulate(chosen=slice(None), variables=VARIABLES, **keys):
        names = {site["sample"] for site in sites[chosen]}
        (folder / "sites.csv").write_text(as_csv(sites[chosen]))
        (folder / "timeline.csv").write_text(as_csv([row for row in rows if row["site"] in names]))
        files = {"samples": folder / "sites.csv", "timeline": folder / "timeline.csv"}
        return run(**files, **keys, start_year=0, substances__only=IDS, output__variables=variables)

    return simulate


@pytest.fixture(scope="module")
def result(simulate):
    return simulate(time_step=0.1)


def test_the_budget_closes_and_nothing_goes_negative(result):
    net = sum(result[budget] for budget in BUDGETS)
    gap = abs(net - (result.content - result.initial_content)) / (result.peak_content + result.initial_content)
    assert gap.max() < 1e-9
    assert (result.content.notnull() == (result.time <= result.years)).all()
    for name in POSITIVE:
        assert not (result[name] < 0).any(), name
    assert not (result.content > result.peak_content * (1 + 1e-6)).any()
    assert (result.content == 0).any(), "a harvest must empty some soil, or that case is not tested"


@pytest.mark.parametrize("place", [0, 13, 31, 59])
def test_a_scenario_does_not_depend_on_its_neighbours(simulate, result, place):
    alone = simulate(slice(place, place + 1), time_step=0.1).isel(scenario=0)
    for name in VARIABLES:
        found = result[name].isel(scenario=place).reindex_like(alone[name])
        np.testing.assert_allclose(found, alone[name], rtol=1e-10, atol=1e-16, err_msg=name)


def test_the_result_does_not_depend_on_the_step_or_on_what_is_stored(simulate, result):
    coarse = simulate(time_step=3)
    for name in VARIABLES:
        np.testing.assert_allclose(result[name].reindex_like(coarse[name]), coarse[name], rtol=1e-12, err_msg=name)
    few = simulate(variables=["peak_content", "final_mean"])
    assert set(few.data_vars) == {"peak_content", "final_mean"}
    for name in few.data_vars:
        np.testing.assert_allclose(few[name], result[name], rtol=1e-12)
