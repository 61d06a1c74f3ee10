"""Which substances each model covers, and the named selections."""

from collections.abc import Sequence

from irased.substances.registry import having, in_group, in_order, substances

ADDED_METALS = ["Ba", "Co", "Mo", "Sb", "Sn", "V"]  # Deltares 1203510
_OUTSIDE_TABEL_1 = {*ADDED_METALS, "bHCH", "endsfSO4"}
_GROUPS = {"metals": ["metal"], "pah": ["pah"], "pcb": ["pcb"], "ocp": ["ocp"], "pfas": ["pfas"]}
SELECTIONS = ("all", "extended", *_GROUPS)


def freundlich_metals() -> list[str]:
    return having("freundlich_n")


def freundlich_among(ids: Sequence[str]) -> list[str]:
    metals = freundlich_metals()
    return [i for i in ids if i in metals]


def simulated(selection: str | None = None) -> list[str]:
    """All that the soil model can follow, or what a named selection picks from.

    That is Tabel 1 of RIVM 711701045, but for `extended`, which adds to it, and `pfas`.
    """
    ids = {*freundlich_metals(), *having("log_kd"), *having("mspaf_kd"), *having("log_koc")}
    if selection is None:
        return in_order(ids)
    pfas = set(in_group("pfas"))
    if selection == "pfas":
        return in_order(ids & pfas)
    return in_order(ids - pfas if selection == "extended" else ids - pfas - _OUTSIDE_TABEL_1)


def exposed() -> list[str]:
    """Bijlage J of Deltares 1202337."""
    return in_order({*having("sedisoil_molar_mass"), *having("sedisoil_log_koc")})


def select(ids: list[str], selection: str) -> list[str]:
    return [i for i in ids if i in in_group(*_GROUPS[selection])] if selection in _GROUPS else ids


def parts(id_: str) -> set[str]:
    """The members of a sum, theirs too."""
    members = substances()[id_].members
    return set(members).union(*(parts(member) for member in members))
