"""Which substances each model covers, and the named selections."""

from collections.abc import Sequence

from irased.substances.registry import having, in_group, in_order, substances

ADDED_METALS = ["Ba", "Co", "Mo", "Sb", "Sn", "V"]  # Deltares 1203510
_OUTSIDE_TABEL_1 = {*ADDED_METALS, "bHCH", "endsfSO4"}
_GROUPS = {"metals": ["metal"], "pah": ["pah"], "pcb": ["pcb"], "ocp": ["ocp"]}
SELECTIONS = ("all", "extended", *_GROUPS)


def freundlich_metals() -> list[str]:
    return having("freundlich_n")


def freundlich_among(ids: Sequence[str]) -> list[str]:
    metals = freundlich_metals()
    return [i for i in ids if i in metals]


def simulated(selection: str = "extended") -> list[str]:
    """What the soil model can follow. Short of `extended`, that is Tabel 1 of RIVM 711701045."""
    ids = {*freundlich_metals(), *having("log_kd"), *having("mspaf_kd"), *having("log_koc")}
    return in_order(ids if selection == "extended" else ids - _OUTSIDE_TABEL_1)


def exposed() -> list[str]:
    """Bijlage J of Deltares 1202337."""
    return in_order({*having("sedisoil_molar_mass"), *having("sedisoil_log_koc")})


def select(ids: list[str], selection: str) -> list[str]:
    return [i for i in ids if i in in_group(*_GROUPS[selection])] if selection in _GROUPS else ids


def parts(id_: str) -> set[str]:
    """The members of a sum, theirs too."""
    members = substances()[id_].members
    return set(members).union(*(parts(member) for member in members))
