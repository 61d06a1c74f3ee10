"""SediSoil (Deltares 1202337)."""

from math import exp, log

import numpy as np
import pytest
from helpers import contents, run

from irased import InputError
from irased.substances import sets


def expose(amounts, *overrides, **keys):
    """Only these substances, in the sediment."""
    only = {"substances__only": list(amounts)} | keys
    return run("task=exposure", *contents("sediment", amounts), *overrides, **only).isel(scenario=0)


def test_tabel_k_2():
    fish = {"BaA": 3.90e-4, "BaP": 3.30e-4, "Fen": 3.53e-3, "Flu": 5.02e-3}
    measured = [f"exposure.measured_fish.{name}={x}" for name, x in fish.items()]
    result = expose(dict.fromkeys(fish, 1), "exposure=fatty_fish", *measured).sel(substance=list(fish))
    np.testing.assert_allclose(result.lifetime_dose, [2.88e-8, 2.44e-8, 2.61e-7, 3.71e-7], rtol=2e-3)
    np.testing.assert_allclose(result.risk_index, [5.76e-6, 4.88e-5, 6.52e-6, 7.42e-6], rtol=2e-3)
    assert result.group_risk_index.sel(group="pah") == pytest.approx(6.85e-5, rel=1e-3)


def test_reference_values():
    result = expose({"Pb": 500, "BaP": 5, "PCB153": 0.1}, "exposure=recreation_fatty_fish")
    np.testing.assert_allclose(result.lifetime_dose, [3.96348e-4, 2.01570e-5, 2.89343e-4], rtol=3e-6)


def test_each_route_by_hand():
    """Pentachlorophenol at pH 5, where a third is undissociated."""
    result = expose({"PeClFol": 2}, exposure__ph=5).squeeze()
    water = 2 * 1.3 / (1.3 * 10**4.02 * 0.058 / (1 + 10 ** (5 - 4.7)) + 0.4)
    suspended, rate = water * (10**4.02 * 0.116 + 0.4 / 1.3), 0.038 + 0.153 * 10**5.13
    permeability, days = 5000 * rate / (5000 + rate) * exp(-0.016 * 266.3) / 1.5, 30 / 365
    shared = [days * 0.05 * water, days * 0.05 * 30e-6 * suspended]
    child = [
        days * 1e-3 * 2,
        *shared,
        days * 0.28 * 0.0051 * 0.15 * 0.01 * 8 * 2,
        days * 0.456 * 2 * permeability * water,
        0.0015 * 398_000 * 0.15 * water,
    ]
    adult = [
        days * 3.5e-4 * 2,
        *shared,
        days * 0.95 * 0.0375 * 0.15 * 0.005 * 8 * 2,
        days * 1.448 * permeability * water,
        0.005 * 398_000 * 0.15 * water,
    ]
    np.testing.assert_allclose(result.dose, np.transpose([child, adult]) / [15, 70], rtol=1e-10)
    assert result.lifetime_dose == pytest.approx((6 * sum(child) / 15 + 64 * sum(adult) / 70) / 70)


@pytest.mark.parametrize(("fish", "dry"), [("fatty", 0.77 * 0.15 + 0.21), ("other", 0.0343 * log(0.05) + 0.36)])
def test_mercury(fish, dry):
    result = expose({"Hg": 10}, f"exposure=recreation_{fish}_fish").squeeze()
    assert result.fish_content == pytest.approx(1000 * dry * 10 / (113_333 + 0.4 / 1.3))
    by_route = (result.dose * [6 / 70, 64 / 70]).sum("age")
    assert by_route.sel(route=["sediment_dermal", "water_dermal"]).values.tolist() == [0, 0]
    assert result.risk_index == pytest.approx(by_route[-1] / 1e-4 + by_route[:-1].sum() / 2e-3)


def test_the_solubility_cap_and_a_bcf_from_kow():
    result = expose({"Chr": 1e5, "HpCl": 1, "PCDF83": 1e-3})
    assert result.water_concentration.sel(substance="Chr") == 0.002 and result.fish_content.sel(substance="Chr") == 0
    expected = [10 ** (0.85 * 5.27 - 0.7), 10 ** (-0.2 * 6.53**2 + 2.74 * 6.53 - 4.72)]
    np.testing.assert_allclose((result.fish_content / result.water_concentration)[1:], expected)


def test_unknown_is_not_zero():
    result = expose({"Ba": 100, "idn": 1, "Zn": 100})
    assert result.dose.sel(substance="Ba", route="fish").isnull().all() and result.risk_index.sel(substance="Ba") > 0
    assert result.lower_bound.sel(substance=["Ba", "Zn"]).values.tolist() == [1, 0]
    assert result.risk_index.sel(substance="idn").isnull()
    meanings = result.gap.attrs["flag_meanings"].split()
    assert [meanings[int(x)] for x in result.gap.sel(substance=["Ba", "idn", "Zn"])] == ["no_BCF", "no_MTR", "none"]
    assert expose({"Ba": 100}, "exposure=fatty_fish").risk_index.isnull().all()


def test_measured_media_from_a_samples_file(write):
    path = write("sample,Cd,Cd water (µg/l),Cd fish\nA,5,,\nB,5,2,\nC,5,2,0.3\n")
    result = run(task="exposure", samples=path).squeeze()
    np.testing.assert_allclose(result.water_concentration, [5 / (86_667 + 0.4 / 1.3), 0.002, 0.002])
    np.testing.assert_allclose(result.fish_content[1:], [0.002 * 100 * 0.3255, 0.3])


@pytest.mark.parametrize(("fish", "teq"), [("fatty", 0.076 * 200 + 20.06), ("other", 0.469 * 200 + 1.31)])
def test_teq_from_pcb_153(fish, teq):
    result = expose({"PCB153": 0.01}, f"exposure={fish}_fish", "exposure.measured_fish.PCB153=0.2")
    assert result.teq_fish == pytest.approx(teq) and result.teq_estimated == 1
    eaten = (6 * 0.0015 / 15 + 64 * 0.005 / 70) / 70
    assert result.group_risk_index.sel(group="dioxin_likes") == pytest.approx(teq * 1e-6 * eaten / 1e-9)


def test_teq_from_tefs():
    fish = {"PCDD48": 2e-6, "PCB126": 1e-4, "PCB118": 0.1, "PCB153": 0.2}
    measured = [f"exposure.measured_fish.{name}={x}" for name, x in fish.items()]
    result = expose(dict.fromkeys(fish, 0), "exposure=fatty_fish", *measured)
    assert result.teq_fish == pytest.approx(2 + 10 + 3) and result.teq_estimated == 0


def test_groups_add_up():
    groups = {
        "cadmium_mercury_lead": ["Cd", "Hg", "Pb"],
        "drins": ["aldn", "endn"],
        "phthalates": ["DEHP", "DC4yFt"],
        "chlorophenols": ["PeClFol", "2ClFol"],
        "pah": ["Naf", "BaP"],
    }
    result = expose({name: 1 for members in groups.values() for name in members})
    for group, members in groups.items():
        assert result.group_risk_index.sel(group=group) == pytest.approx(result.risk_index.sel(substance=members).sum())


@pytest.mark.parametrize("scenario", ["recreation_fatty_fish", "other_fish"])
def test_the_index_is_1_at_the_critical_content_of_every_substance(write, scenario):
    def index_at(amounts):
        rows = "\n".join(f"{name},{name},{x!r}" for name, x in amounts.items())
        path = write(f"sample,parameter,value\n{rows}")
        result = run(task="exposure", exposure=scenario, samples=path, substances__only=list(amounts))
        return result.sel(substance=result.scenario)

    critical = index_at(dict.fromkeys(sets.exposed(), 1.0)).critical_content.to_series()
    assert np.isfinite(critical).sum() > 100
    np.testing.assert_allclose(index_at(critical[np.isfinite(critical)].to_dict()).risk_index, 1, rtol=1e-9)
    never = critical.index[np.isinf(critical)]
    assert (index_at(dict.fromkeys([*never], 1e6)).risk_index < 1).all() if len(never) else scenario != "other_fish"


def test_a_groups_index_is_1_at_its_critical_factor():
    amounts = {"Naf": 1, "BaP": 3, "Chr": 80, "InP": 40}
    factor = expose(amounts).group_critical_factor.sel(group="pah").item()
    assert expose(amounts, sediment__content_factor=factor).group_risk_index.sel(group="pah") == pytest.approx(1)


def test_the_bcf_per_fresh_weight_and_the_mtr_are_stored():
    result = expose({"Pb": 1, "Hg": 1, "PCB153": 1, "PCB126": 1, "Ba": 1})
    result = result.sel(substance=["Pb", "Hg", "PCB153", "PCB126", "Ba"])
    dry = 0.77 * 0.15 + 0.21
    np.testing.assert_allclose(result.bcf, [5000 * dry, 1000 * dry, 19.5e6 * 0.15, 1e7 * 0.15, np.nan])
    np.testing.assert_allclose(result.mtr, [3.6e-3, 2e-3, 9e-5, 1e-9, 2e-2])
    np.testing.assert_allclose(result.mtr_fish[:2], [3.6e-3, 1e-4])
    assert result.risk_index[3] == pytest.approx(result.lifetime_dose[3] * 0.1 / 1e-9) and result.tef[3] == 0.1


def test_groups_of_the_users_own():
    own = ["exposure.groups.mine=[cadmium,Zn,Cd]", "exposure.groups.tar=[sPAK10]", "exposure.groups.short=[Zn,Cu]"]
    amounts = {"Cd": 3, "Zn": 900, "BaP": 2, "Naf": 1}
    result = expose(amounts, *own)
    index, groups = result.risk_index.to_series(), result.sel(group=["mine", "tar", "short"])
    np.testing.assert_allclose(groups.group_risk_index, [index.Cd + index.Zn, index.BaP + index.Naf, index.Zn])
    assert groups.group_lower_bound.values.tolist() == [0, 1, 1]
    again = expose(amounts, *own, sediment__content_factor=groups.group_critical_factor[0].item())
    assert again.group_risk_index.sel(group="mine") == pytest.approx(1)


@pytest.mark.parametrize("group", ["pah=[Cd]", "Cd=[Cd]", "a=[]", "a=[nonsense]", "a=[minrlole]", "a=[TEQ,PCB126]"])
def test_a_group_that_cannot_be_added_up_is_refused(group):
    with pytest.raises(InputError, match=r"exposure\.groups\."):
        run("task=exposure", f"exposure.groups.{group}")


def test_the_study_takes_the_ranges_of_bijlage_c():
    result = run("task=montecarlo", "study=exposure", "study.n=256", "substances.only=[Pb]")
    printed = {"child.sediment_mg": (200, 1000), "adult.water_ml": (50, 100), "suspended_mg_l": (30, 300)}
    for name, (low, high) in printed.items():
        drawn = result.sample_value.sel(parameter=f"exposure.{name}")
        assert low <= drawn.min() < 1.1 * low and 0.9 * high < drawn.max() <= high
        assert "bijlage C" in drawn.distribution_source.item()
