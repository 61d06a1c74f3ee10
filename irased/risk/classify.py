"""The classes of the Regeling bodemkwaliteit for sediment that is applied or spread elsewhere.

These are BoToVa's tests T1 (on land), T3 (on a waterbed), T6 (in fresh water) and T7 (in salt water).
A class is a number: its place among the test's words, from the best. NaN is none.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array
from irased.risk.batch import Batch
from irased.risk.norms import CLASSES, ROUND_OFF, WATERBED_CLASSES
from irased.substances import sums

_SPREADING = ("spreadable", "not_spreadable", "never")
WORDS = {
    "land": ("achtergrondwaarde", "wonen", "industrie", "above_industrie", "above_interventiewaarde"),
    "waterbed": ("achtergrondwaarde", "A", "B", "never"),
    "fresh_water": _SPREADING,
    "salt_water": _SPREADING,
}
_NOT_SPREADABLE, _NEVER = 1, 2
_KLASSE_A, _ABOVE_KLASSE_B = 1, 3


@dataclass(frozen=True)
class Classes:
    substances: dict[str, Array]  # each substance by itself, without any tolerance
    sample: Array


@dataclass(frozen=True)
class SaltTolerance:
    """Artikel 4.11.1 lid 2 and 3: so many substances that are not priority substances may exceed by this factor."""

    substances: Sequence[str]
    count: int
    factor: float


def _worst(batch: Batch, substances: Mapping[str, Array]) -> Array:
    return np.fmax.reduce([np.full(batch.size, np.nan), *substances.values()])


def _by_substance(batch: Batch, columns: Sequence[str]) -> dict[str, Array]:
    """Above a column's limit, a substance is in the next class that it has a limit for.

    With no such limit it is in the last class that may be applied: industrie, or B (remark 2 of tabel 1 and 2).
    A substance that has only an interventiewaarde gets a class only by exceeding that.
    """
    tables = [batch.norms.values[column] for column in columns]
    last_applicable, found = 2, {}
    for id_ in batch.present(set().union(*tables)):
        has_class = any(id_ in table for table in tables[:last_applicable])
        level = np.where(~np.isnan(batch.standardised(id_)) & has_class, 0, np.nan)
        for place, table in enumerate(tables):
            if id_ in table:
                above = place + 1
                while above < last_applicable and id_ not in tables[above]:
                    above += 1
                level = np.where(batch.exceeds(id_, table[id_]), above, level)
        found[id_] = level
    return _same_for_both_forms(batch, found)


def _same_for_both_forms(batch: Batch, substances: dict[str, Array]) -> dict[str, Array]:
    """Organotin has some limits as the cation and some as tin, but one class."""
    for forms in sums.AS_TIN.items():
        if levels := [substances[id_] for id_ in forms if id_ in substances]:
            substances |= {id_: np.fmax.reduce(levels) for id_ in batch.present(forms)}
    return substances


def _to_apply(batch: Batch, columns: Sequence[str]) -> Classes:
    """Artikel 4.2.2: the worst substance decides, unless the tolerance leaves the sample at the achtergrondwaarde."""
    background, second = batch.norms.values[columns[0]], batch.norms.values[columns[1]]
    substances = _by_substance(batch, columns)
    tolerance = batch.tolerance(background, batch.count({*background, *second}))
    tolerated = tolerance.holds()
    for column in columns[1:]:  # the tolerance does not excuse asbestos, or anything above its interventiewaarde
        limits = batch.norms.values[column]
        for id_ in batch.present(limits):
            if id_ not in background or column == columns[-1]:
                tolerated = tolerated & ~batch.exceeds(id_, limits[id_])
    worst = _worst(batch, substances)
    return Classes(substances, np.where(tolerated & ~np.isnan(worst), 0, worst))


def on_land(batch: Batch) -> Classes:
    return _to_apply(batch, CLASSES)


def on_waterbed(batch: Batch) -> Classes:
    return _to_apply(batch, WATERBED_CLASSES)


def in_fresh_water(waterbed: Classes) -> Classes:
    """Up to klasse A is spreadable, klasse B is not, and what may not be applied may never be spread."""

    def verdict(level: Array) -> Array:
        return np.maximum(level - _KLASSE_A, 0)

    return Classes({id_: verdict(level) for id_, level in waterbed.substances.items()}, verdict(waterbed.sample))


def meets_note_2(batch: Batch) -> Array:
    """Fresh water by the letter of tabel 2 note 2, which is milder than T6.

    There the substances without a limit for klasse A have the tolerance to themselves, also in a sample of klasse A.
    """
    background, klasse_a = (batch.norms.values[column] for column in WATERBED_CLASSES[:2])
    others = {id_: limit for id_, limit in background.items() if id_ not in klasse_a}
    tolerance = batch.tolerance(others, batch.count({*background, *klasse_a}))
    return tolerance.holds() & ~np.any([batch.exceeds(i, klasse_a[i]) for i in batch.present(klasse_a)], axis=0)


def in_salt_water(batch: Batch, waterbed: Classes, limits: Mapping[str, float], tolerance: SaltTolerance) -> Classes:
    """Contents are tested as measured. Above klasse B, which is for standard soil, they may never be spread."""
    substances = {}
    exceedances, excusable = np.zeros(batch.size, int), np.ones(batch.size, bool)
    for id_ in batch.present(limits):
        over = batch.exceeds(id_, limits[id_], as_measured=True)
        substances[id_] = np.where(np.isnan(batch.standardised(id_)), np.nan, over)
        most = limits[id_] * (tolerance.factor if id_ in tolerance.substances else 1)
        exceedances += over
        excusable &= ~over | (batch.total(id_).content <= most * (1 + ROUND_OFF))
    fails = (exceedances > tolerance.count) | ~excusable
    sample = np.where(np.isnan(_worst(batch, substances)), np.nan, np.where(fails, _NOT_SPREADABLE, 0))

    for id_, level in waterbed.substances.items():
        if (never := level == _ABOVE_KLASSE_B).any():
            substances[id_] = np.where(never, _NEVER, substances.get(id_, np.nan))
            sample = np.where(never, _NEVER, sample)
    return Classes(_same_for_both_forms(batch, substances), sample)
