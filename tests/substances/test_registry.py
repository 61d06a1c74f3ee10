"""The substance tables: sources, spellings, and whether the numbers read from the scans are plausible."""

import collections

import numpy as np
import pytest

from irased.readers.lab import names
from irased.substances import registry, sets

ALL = registry.substances()
ORGANICS = [ALL[i] for i in sets.exposed() if ALL[i].group != "metal"]


def value(s, name):
    return s.constants[name].value if name in s.constants else np.nan


def test_every_constant_has_a_unit_and_a_source():
    assert all(c.unit and c.source for s in ALL.values() for c in s.constants.values())


def test_no_spelling_means_two_substances():
    meanings = collections.defaultdict(set)
    for word, key in names.spellings():
        meanings[names._even(names.fold(word)) if len(names.fold(word)) > 5 else names.fold(word)].add(key)
    assert {word: keys for word, keys in meanings.items() if len(keys) > 1} == {}


def test_cas_numbers_are_unique_and_have_their_check_digit():
    numbers = [s.cas.replace("-", "") for s in ALL.values() if s.cas]
    assert len(set(numbers)) == len(numbers)
    for digits in numbers:
        assert sum(i * int(d) for i, d in enumerate(digits[::-1])) % 10 == int(digits[-1]), digits


def test_coverage():
    assert len(sets.simulated("all")) == 48
    assert len(set(registry.having("ssd_mu")) & set(registry.in_group("metal"))) == 14
    assert {i for i in sets.exposed() if "mtr" not in ALL[i].constants} >= {"idn"}


def test_each_method_keeps_its_own_constant():
    assert [value(ALL["Naf"], name) for name in ("log_koc", "sedisoil_log_koc")] == [2.99, 2.85]
    assert value(ALL["PCB118"], "log_koc") == 5.86


@pytest.mark.parametrize(
    ("name", "low", "high"),
    [
        ("molar_mass", 9, 600),
        ("solubility", 1e-7, 1.1e6),
        ("log_kow", -2, 10.5),
        ("log_koc", -1.5, 10),
        ("pka", -4, 18),
        ("bcf_fat", 0, 3.2e7),
        ("bcf_dry", 50, 1e4),
        ("kd", 100, 5e5),
        ("tef", 3e-5, 1),
    ],
)
def test_bijlage_j_columns_hold_their_own_kind_of_number(name, low, high):
    values = registry.values(f"sedisoil_{name}", sets.exposed())
    assert low <= np.nanmin(values) and np.nanmax(values) <= high


def test_bijlage_j_rows_agree_with_themselves():
    """A number in the wrong column would break these relations."""
    far = {s.id for s in ORGANICS if abs(value(s, "sedisoil_log_koc") - value(s, "sedisoil_log_kow")) > 1.6}
    assert far == {"manb", "DC2yegcl"}  # as printed
    for s in ORGANICS:
        kow, bcf = value(s, "sedisoil_log_kow"), value(s, "sedisoil_bcf_fat")
        assert not (bcf > 0 and kow < 7.5 and abs(np.log10(bcf) - kow) > 1), s.id
    odd = {
        s.id
        for s in ORGANICS
        if abs(np.log10(value(s, "sedisoil_solubility")) + 1.2 * value(s, "sedisoil_log_kow") - 6) > 4
    }
    assert odd == {"manb", "DiC10yFt"}  # as printed
    for i in set(sets.exposed()) & set(registry.in_group("metal")):
        assert value(ALL[i], "sedisoil_kd") > 0 and np.isnan(value(ALL[i], "sedisoil_log_kow"))
