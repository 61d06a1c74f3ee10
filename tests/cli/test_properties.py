"""Seeded mixes of groups, grids, sweeps, samples and studies: a label says what was computed, and a rerun is equal."""

import os
import random

import numpy as np
import pytest
import xarray as xr
from helpers import as_csv

import irased

SMALL = ["years=3", "time_step=3", "substances.only=[Zn,BaP]", "output.tables=[]", "compute.workers=1"]
OPTIONS = {
    "soil": ["zand", "klei", "veen"],
    "land_use": ["bouwland", "grasland", "overig"],
    "sediment": ["median", "zand", "veen"],
    "spreading": ["scenario1", "scenario2", "scenario3"],
    "soil.clay": [5, 20, 40],
    "soil.organic_matter": [3, 12, 30],
    "soil.ph": [4.5, 5.2, 7],
    "soil.thick_layer_cm": [2, 5],
    "sediment.clay": [8, 20],
    "sediment.content.zinc": [50, 400],
    "model.mixing": ["layers", "mass"],
    "fractions": ["aged", "fresh"],
}


def mix(seed, write, ways):
    """A command, with its fixed overrides. Each of `ways` gets a key of its own."""
    rng = random.Random(seed)
    keys = rng.sample(list(OPTIONS), len(ways) + 2)
    fixed = [f"{key}={rng.choice(OPTIONS[key])}" for key in keys[-2:]]
    fixed += rng.choice([[], ["+scenario=klei_bouwland"], ["+scenario=zand_overig"]])
    words, varied = [], {}
    for way, key in zip(ways, keys, strict=False):
        varied[key] = values = rng.sample(OPTIONS[key], 2)
        listed = ",".join(map(str, values))
        if way == "samples" and not key.startswith("sediment."):  # such a column would make it a lab file
            rows = [{"sample": f"site {number}", key: value} for number, value in enumerate(values)]
            words.append(f"samples={write(as_csv(rows))}")
        elif way == "study":
            words.append(f"+study.vary.{key}={{choice:[{listed}]}}")
        else:
            words += ["-m", f"{key}={listed}"] if way == "sweep" else [f"+grid.{key}=[{listed}]"]
    return [*SMALL, *fixed], words, varied


def coordinate(result, key, place):
    return result[key.replace("zinc", "Zn").replace(".", "_")].values[place]


def run_and_rerun(cli, words):
    folder = "hydra.sweep.dir" if "-m" in words else "hydra.run.dir"
    done = cli(*words, f"{folder}=first")
    assert done.status == 0, done.err
    result = xr.load_dataset("first/result.nc")
    xr.testing.assert_identical(irased.rerun(result), result)
    if "-m" not in words:
        xr.testing.assert_identical(irased.run(config_dir="first/.hydra"), result)
    return result


MORE = int(os.environ.get("IRASED_MORE_SEEDS", 0))  # for a longer search
WAYS = [("grid", "grid"), ("sweep", "grid"), ("samples", "grid"), ("sweep", "samples"), ("sweep", "sweep")]


@pytest.mark.parametrize("seed", range(len(WAYS) + MORE))
def test_a_scenario_equals_the_plain_run_of_its_coordinates(cli, write, seed):
    fixed, words, varied = mix(seed, write, WAYS[seed % len(WAYS)])
    fixed.append("output.variables=[content,pore_water]")
    result = run_and_rerun(cli, [*fixed, *words])
    for place in random.Random(seed).sample(range(4), 2):
        plain = irased.run([*fixed, *(f"{key}={coordinate(result, key, place)}" for key in varied)])
        for name in ("content", "pore_water"):
            np.testing.assert_allclose(result[name][..., place], plain[name][..., 0], rtol=1e-9)


@pytest.mark.parametrize("seed", range(9, 12 + MORE))
def test_a_draw_equals_the_plain_run_of_its_values(cli, write, seed):
    fixed, words, varied = mix(seed, write, ("study", ["grid", "sweep", "samples"][seed % 3]))
    (drawn, options), (other, _) = varied.items()
    study = ["task=montecarlo", "study=custom", "study.n=4", "study.bands=[]", "study.outputs=[pore_water@3]"]
    study.append("+study.vary.layer_cm={factor:{uniform:[0.5,2]}}")
    result = run_and_rerun(cli, [*fixed, *study, *words])
    for place, run in ((0, 1), (1, 2)):
        draw = result.isel(scenario=place, run=run)
        option, layer = (
            draw.sample_value.sel(parameter=key.replace("zinc", "Zn")).item() for key in (drawn, "layer_cm")
        )
        own = [f"{drawn}={options[int(option)]}", f"{other}={coordinate(result, other, place)}"]
        plain = irased.run([*fixed, *own, f"layer_cm={layer}", "output.variables=[pore_water]"])
        np.testing.assert_allclose(draw.sample_output.isel(output=0), plain.pore_water.sel(time=3)[:, 0], rtol=1e-9)
