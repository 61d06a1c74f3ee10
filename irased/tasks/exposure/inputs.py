"""From scenarios to what SediSoil takes."""

import numpy as np

from irased.arrays import Array, fill
from irased.config.scenarios import Scenarios
from irased.risk.sedisoil import AGES, FAT_FRACTION, MEDIA, Person, Setting
from irased.substances import sums


def setting(s: Scenarios) -> Setting:
    fatty = s.get("exposure.fish") == "fatty"
    values = {name: s.get(f"exposure.{name}") for name in Setting.__dataclass_fields__ if name != "fatty"}
    values["fat_fraction"] = fill(values["fat_fraction"], np.where(fatty, FAT_FRACTION["fatty"], FAT_FRACTION["other"]))
    return Setting(**values, fatty=fatty)


def person(s: Scenarios) -> Person:
    return Person(
        *(np.stack([s.get(f"exposure.{age}.{name}") for age in AGES])[:, None] for name in Person.__dataclass_fields__)
    )


def media(s: Scenarios) -> list[dict[str, Array]]:
    """For each of MEDIA, the contents that are given."""
    prefixes = [f"exposure.measured_{medium}" for medium in MEDIA[1:]]
    return [s.contents(), *({i: s.get(f"{p}.{i}") for i in s.substances_under(p)} for p in prefixes)]


def measured(s: Scenarios, ids: list[str]) -> tuple[Array, Array]:
    """Contents as (medium, substance, scenario), and where one is a sum that lacks members."""
    totals = [[sums.total(i, given, len(s), s.sum_rounding) for i in ids] for given in media(s)]
    contents = np.array([[total.content for total in medium] for medium in totals])
    complete = np.array([[total.complete for total in medium] for medium in totals])
    return contents, (~complete & ~np.isnan(contents)).any(axis=0)
