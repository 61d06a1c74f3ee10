"""What must hold for any valid site."""

import tempfile
from pathlib import Path

import numpy as np
from helpers import as_csv, run
from hypothesis import given, settings
from hypothesis import strategies as st
from reference import PROCESSES

IDS = ["Cd", "Zn", "Cr", "Naf", "BaP", "PCB153"]
sites = st.fixed_dictionaries(
    {
        "soil.ph": st.floats(3, 7.9),
        "soil.organic_matter": st.floats(0.5, 73),
        "soil.clay": st.floats(0.5, 55),
        "organic_matter": st.floats(0.5, 80),
        "clay": st.floats(0.5, 55),
        "frequency": st.sampled_from([0, 0.03, 0.1, 0.37, 1, 2.5]),
        "layer_cm": st.floats(0, 40),
        "years": st.sampled_from([3, 6]),
        "fractions": st.sampled_from(["aged", "fresh"]),
        "model.mixing": st.sampled_from(["layers", "mass", "cover"]),
        "model.organic_matter": st.sampled_from(["one_year", "three_pool"]),
        "model.crop_removal": st.booleans(),
        **{name: st.floats(0, 500 if name in IDS[:3] else 5) for name in IDS},
    }
)


def simulate(rows, **keys):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "sites.csv")
        path.write_text(as_csv(rows))
        return run(samples=path, substances__only=IDS, **keys)


@given(st.lists(sites, min_size=4, max_size=8))
def test_the_budget_closes_and_nothing_goes_negative(rows):
    result = simulate(rows)
    net = sum(result[f"budget_{process}"] for process in PROCESSES)
    gap = abs(net - (result.content - result.initial_content)) / (result.peak_content + result.initial_content)
    assert gap.max() < 1e-9
    assert (result.content.notnull() == (result.time <= result.years)).all()
    for name in ("content", "content_reference", "available", "pore_water", "leaching_flux", "paf", "final_mean"):
        assert not (result[name] < 0).any(), name
    assert not (result.content > result.peak_content * (1 + 1e-7)).any()


@settings(max_examples=8)
@given(st.lists(sites, min_size=3, max_size=6))
def test_a_scenario_does_not_depend_on_its_neighbours(rows):
    together, alone = simulate(rows).isel(scenario=-1), simulate(rows[-1:]).isel(scenario=0)
    for name in alone.data_vars.keys() - {"reason"}:
        found = together[name].reindex_like(alone[name])
        np.testing.assert_allclose(found, alone[name], rtol=1e-11, atol=1e-18, err_msg=name)


@settings(max_examples=6)
@given(st.lists(sites, min_size=3, max_size=5))
def test_the_result_does_not_depend_on_the_step_or_on_what_is_stored(rows):
    fine, coarse = simulate(rows, time_step=0.1), simulate(rows, time_step=3)
    for name in coarse.data_vars.keys() - {"reason"}:
        np.testing.assert_allclose(fine[name].reindex_like(coarse[name]), coarse[name], rtol=1e-12, err_msg=name)
    few = simulate(rows, output__variables=["peak_content", "final_mean"])
    assert set(few.data_vars) == {"peak_content", "final_mean"}
    for name in few.data_vars:
        np.testing.assert_allclose(few[name], fine[name], rtol=1e-12)
