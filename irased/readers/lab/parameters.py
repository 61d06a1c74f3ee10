"""What the rows of a long table measure, by their code, name, CAS number, quantity and condition."""

import functools
import re
from collections.abc import Sequence

import numpy as np

from irased.arrays import Array
from irased.config.scenarios import CONTENT
from irased.errors import InputError
from irased.readers.lab import lines, names, words
from irased.readers.lab.reading import ABOUT_A_QUANTITY, Block, Line
from irased.substances import sums

NAMING = ("parameter_code", "parameter", "cas")


def groups(codes: Sequence[Array], size: int) -> tuple[Array, Array]:
    """For rows that agree in all codes: each row's group, and each group's first row. Groups keep the file's order."""
    group = np.zeros(size, int)
    for own in codes:
        if group.max(initial=0) > 2**31:
            group = np.unique(group, return_inverse=True)[1]
        group = group * (own.max(initial=0) + 1) + own
    _, first, group = np.unique(group, return_index=True, return_inverse=True)
    return np.argsort(np.argsort(first))[group], np.sort(first)


def find(block: Block) -> None:
    distinct = {line.role: block.body_of(line).distinct() for line in block.having(*ABOUT_A_QUANTITY)}
    group, first = groups([codes for _, codes in distinct.values()], len(block.body))
    members = np.split(np.argsort(group, kind="stable"), np.cumsum(np.bincount(group))[:-1]) if len(group) else []
    values = block.having("value", "value_text")[0]
    column = block.having(*NAMING)[0].index
    for row, own in zip(first.tolist(), members, strict=True):
        said = dict.fromkeys(ABOUT_A_QUANTITY, "") | {
            role: texts[codes[row]] for role, (texts, codes) in distinct.items()
        }
        said = {role: "" if words.fold(text) == "nvt" else text for role, text in said.items()}
        line = Line("parameter", block.start + int(block.body[row]), _label(said), rows=block.start + block.body[own])
        block.parameters.append(line)
        where = block.table.where(line.index, column)
        is_plain = _is_dry(said["condition"]) and _is_content(said["measurand"])
        spellings = [line.label, said["parameter_code"]] if is_plain else [line.label]
        try:
            _mean(line, said)
        except ValueError as error:
            if not any(map(block.stated.role_of, spellings)):
                raise InputError(f"{where}: {error}.") from None
        block.stated.apply(line, *spellings)
        if line.role == "unknown":
            names.refuse_misspelt_key(line.label, where)
        if line.key.startswith(CONTENT) and not line.unit and values.unit:
            line.unit = values.unit
            line.unit_from = (
                "mapping" if values.unit_from == "mapping" else block.table.address(block.header_row, values.index)
            )
    lines.doubt_abbreviations(block.parameters)


def _is_dry(condition: str) -> bool:
    return not words.fold(condition) or words.is_a("dry", condition)


def _is_content(measurand: str) -> bool:
    return not words.fold(measurand) or words.is_a("content", measurand)


def _label(said: dict[str, str]) -> str:
    name = said["parameter"] or said["parameter_code"] or said["cas"]
    more = [said["measurand"]] if name and not _is_content(said["measurand"]) else []
    more += [said["condition"]] if not _is_dry(said["condition"]) else []
    return (name or said["measurand"] or "?") + (f" ({', '.join(more)})" if more else "")


def _mean(line: Line, said: dict[str, str]) -> None:
    """The role, key and unit of one kind of row. Aquo's condition says which fraction or form was measured."""
    code, name = said["parameter_code"], said["parameter"]
    measurand, condition = words.fold(said["measurand"]), words.fold(said["condition"])
    roles = {lines.role_of(text) for text in (code, name, said["measurand"]) if text}
    line.role = next((role for role in ("ph", "routine") if role in roles), "unknown")
    if {measurand, words.fold(code or name)} & words.folded("grain_size").keys():
        key = names.CLAY if condition in ("dk0002", "dk0002dg") else None
    elif not _is_content(measurand) or words.fold(code) == "os":  # in Aquo, OS is suspended solids
        key = None
    else:
        by_code, (by_name, line.unit) = names.header(code)[0], names.header(name)
        if by_code and by_name and by_code != by_name and names.as_tin(by_code) != by_name:
            raise ValueError(f"the code {code!r} and the name {name!r} are different substances")
        if by_code and name and not by_name and _is_another(by_code, code, said["cas"]):
            by_code = None
        key = by_name or by_code or names.by_cas(said["cas"])
        if key and words.is_a("wet", condition):
            line.role = "wet"
        key = key and _under_condition(key, condition)
    if key:
        line.role, line.key = "quantity", key


def _is_another(key: str, code: str, cas: str) -> bool:
    """Whether a code only looks like a known name: beside the name perylene, `Per` is no solvent."""
    substance = names.substance(key)
    if substance is None or substance.members or code == substance.id:
        return False
    if substance.cas and re.fullmatch(r"\d+-\d\d-\d", cas):
        return cas != substance.cas
    if any(row["word"] == code.lower() and row["sure_beside"] != "same_case" for row in words.table("ambiguous")):
        return True
    in_aquo = _aquo_names().get(code)
    return in_aquo is not None and names.quantity(in_aquo) != key


@functools.cache
def _aquo_names() -> dict[str, str]:
    return {row["code"]: row["name"] for row in words.table("sikb_parameters")}


def _under_condition(key: str, condition: str) -> str | None:
    form = condition.removesuffix("dg")
    if _is_dry(condition) or (form, names.short(key)) in (("c10c40", "minrlole"), ("dk0002", "clay")):
        return key
    if form in ("teq", "iteq") and names.short(key) in (sums.TEQ, "sDOxns17"):
        return key
    return names.as_tin(key) if form == "sn" else None
