"""Sums of substances (PAH, DDT, cis + trans chlordane), from their members or as the lab reported them."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, known_sum
from irased.substances.registry import substances

# Labs round a sum to one digit, or count "<" in full. Either stays within this factor of the members' sum.
LAB_ROUNDING = 1.5
TEQ = "sDOxns29"
# Organotin is held as the cation. Most of its norms are for the tin in it, which has an id of its own.
AS_TIN = {"TC4ySn": "TC4ySn_Sn", "TFySn": "TFySn_Sn", "sorgSn2": "sorgSn2_Sn"}


@dataclass(frozen=True)
class Total:
    content: Array
    complete: Array  # False where members are missing, which makes `content` a lower bound
    reported: Array  # True where the value was given, and not added up


def total(id_: str, contents: Mapping[str, Array], size: int, rounding: float = LAB_ROUNDING) -> Total:
    """A substance's content. A given sum wins where members are missing, or where it clearly exceeds theirs."""
    given = contents.get(id_, np.full(size, np.nan))
    known = ~np.isnan(given)
    members = [total(member, contents, size, rounding) for member in substances()[id_].members]
    if not members:
        return Total(given, known, known)
    weights = np.array(substances()[id_].weights)[:, None]
    added = known_sum(weights * np.stack([member.content for member in members]))
    whole = np.all([member.complete for member in members], axis=0)
    reported = known & ~(given <= added * np.where(whole, rounding, 1))
    return Total(np.where(reported, given, added), whole | known, reported)


def cation_per_tin(cation: str) -> float:
    """The mass of an organotin cation of AS_TIN, over that of its tin."""
    return float(substances()[cation].constants["stand_in_factor"].value)
