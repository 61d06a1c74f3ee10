"""The samples of all blocks together. Entries with one name are one sample, unless something tells them apart."""

import collections
import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from irased.arrays import Array
from irased.config.scenarios import CONTENT
from irased.errors import InputError, listing
from irased.readers.lab import names, words
from irased.readers.lab.gather import Entries
from irased.readers.lab.reading import PLACES, Reading, Taken
from irased.substances import sums

_SAME_PLACE = {"x": 100, "y": 100, "latitude": 0.001, "longitude": 0.0015}  # about 100 m


@dataclass
class Samples:
    """`values` hold NaN or None where a sample has none, and 0.7 x for "< x"."""

    reading: Reading
    names: Array = field(default_factory=lambda: np.zeros(0, object))
    values: dict[str, Array] = field(default_factory=dict)
    below: dict[str, Array] = field(default_factory=dict)
    labels: dict[str, Array] = field(default_factory=dict)  # lab_id, sample_date, x, y, latitude and longitude
    skipped: dict[str, str] = field(default_factory=dict)  # names, each with its matrix

    @property
    def source(self) -> str:
        return listing(dict.fromkeys(block.table.name for block in self.reading.blocks), 3)

    def where(self, key: str, sample: int) -> str:
        """The cell of a sample's value."""
        own = (taken for taken in self.reading.taken if taken.key == key and (taken.owners == sample).any())
        taken = next(own)
        return taken.where(int(np.argmax(taken.owners == sample)))


def join(reading: Reading, parts: Sequence[Entries]) -> Samples:
    samples = Samples(reading)
    given, matrices = (_joined([getattr(part, name) for part in parts]) for name in ("names", "skipped"))
    counts = matrices == ""
    describes = _joined([np.full(len(part.names), part.block.only_describes) for part in parts]).astype(bool)
    if describes.any():
        measured = set(given[counts & ~describes].tolist())
        counts &= np.array([name in measured for name in given.tolist()], bool)
        reading.remark("without_values", *given[describes & ~counts & (matrices == "")].tolist())
    kept = np.flatnonzero(counts)
    samples.skipped = dict(zip(given[matrices != ""].tolist(), matrices[matrices != ""].tolist(), strict=True))
    for part in parts:
        samples.skipped |= {name: "water" for why, name in part.block.table.left_aside if why == "matrix"}
    apart, labels = ({name: x[kept] for name, x in _fields(parts, which).items()} for which in ("apart", "labels"))
    given = given[kept]
    taken = _renumbered(parts, kept, len(matrices))

    owner, samples.names = _identify(given, apart)
    conflicts = _conflicts(taken, owner)
    for name in ("sample_date", "lab_id"):  # these part only the samples that conflict
        if conflicts and name in labels:
            apart[name] = np.where(np.isin(owner, [sample for sample, *_ in conflicts]), labels[name], "")
            owner, samples.names = _identify(given, apart)
            conflicts = _conflicts(taken, owner)
    for sample, *pair in conflicts[:20]:
        with reading.attempt():
            _refuse(samples.names[sample], *pair)

    reading.taken = _fill(samples, [dataclasses.replace(one, owners=owner[one.owners]) for one in taken])
    with reading.attempt():
        samples.labels = {name: _label(samples, name, values, owner) for name, values in labels.items()}
    if "lab_id" in samples.labels:
        samples.labels["lab_id"] = np.where(samples.labels["lab_id"] == "", samples.names, samples.labels["lab_id"])
    if len(samples.names) < len(given):
        reading.remark("joined", *samples.names[np.bincount(owner, ~describes[kept]) > 1].tolist())
    reading.remark("told_apart", *given[given != samples.names[owner]].tolist())
    with reading.attempt():
        if len(describes) and describes.all() and not reading.refusals:
            raise InputError(f"{samples.source}: no substance was recognised, only places. Name them in a mapping.")
        if not len(samples.names) and not reading.refusals:
            raise InputError(f"{samples.source}: no soil or sediment sample was found.{_only(samples.skipped)}")
    return samples


def _only(skipped: dict[str, str]) -> str:
    if not skipped:
        return ""
    if all(words.fold(matrix).endswith("water") for matrix in skipped.values()):
        return f" It has only groundwater or other water samples: {listing(skipped)}."
    return f" It has only samples of another matrix: {listing(f'{name} ({x})' for name, x in skipped.items())}."


def _joined(arrays: Sequence[Array]) -> Array:
    return np.concatenate(arrays) if arrays else np.zeros(0, object)


def _fields(parts: Sequence[Entries], which: str) -> dict[str, Array]:
    def blank(name: str, part: Entries) -> Array:
        size = len(part.names)
        return np.full(size, np.nan) if which == "labels" and name in PLACES else np.full(size, "", object)

    def rank(name: str) -> int:
        return -1 if name == "date" else words.folded("detail").get(words.fold(name), 999)

    found = sorted(dict.fromkeys(name for part in parts for name in getattr(part, which)), key=rank)
    return {name: _joined([getattr(part, which).get(name, blank(name, part)) for part in parts]) for name in found}


def _subset(taken: Taken, which: Array) -> Taken:
    fields = ("owners", "rows", "columns", "read", "below", "values")
    return taken if which.all() else dataclasses.replace(taken, **{x: getattr(taken, x)[which] for x in fields})


def _renumbered(parts: Sequence[Entries], kept: Array, size: int) -> list[Taken]:
    """The values, each with its place among the entries that are kept."""
    place, first, found = np.full(size, -1), 0, []
    place[kept] = np.arange(len(kept))
    for part in parts:
        for taken in part.taken:
            owners = place[first + taken.owners]
            found.append(_subset(dataclasses.replace(taken, owners=owners), owners >= 0))
        first += len(part.names)
    return [taken for taken in found if len(taken.owners)]


def _identify(given: Array, apart: dict[str, Array]) -> tuple[Array, Array]:
    """Each entry's sample, and the samples' labels: the name, and whatever was needed to tell it from its namesakes."""
    groups: dict[str, list[int]] = collections.defaultdict(list)
    for entry, name in enumerate(given.tolist()):
        groups[name].append(entry)
    if len(groups) == len(given):
        return np.arange(len(given)), given
    found = list(groups.items())
    for field_, values in apart.items():
        split = []
        for label, members in found:
            by_value = collections.defaultdict(list)
            for entry in members:
                by_value[values[entry]].append(entry)
            if len(by_value.keys() - {""}) < 2:  # a sheet without dates joins the one sample of that name
                split.append((label, members))
                continue
            prefix = "" if field_ in ("", "date", "sample_date", "lab_id") else f"{field_} "
            split += [(f"{label} ({prefix}{x})" if x else label, own) for x, own in by_value.items()]
        found = split
    found.sort(key=lambda group: group[1][0])
    owner, labels, seen = np.zeros(len(given), int), [], collections.Counter[str]()
    for sample, (label, members) in enumerate(found):
        owner[members] = sample
        label = label if label in groups else label.replace(") (", ", ")
        seen[label] += 1
        labels.append(label if seen[label] == 1 else f"{label} #{seen[label]}")
    return owner, np.array(labels, object)


Place = tuple[Taken, int]


def _conflicts(taken: Sequence[Taken], owner: Array) -> list[tuple[int, Place, Place]]:
    """Each sample that has two different values for one quantity, with both. The same value twice is no conflict."""
    by_key = collections.defaultdict(list)
    for one in taken:
        if not one.fills:
            by_key[one.key].append(one)
    found = []
    for own in by_key.values():
        owners = owner[np.concatenate([one.owners for one in own])]
        if np.bincount(owners).max() == 1:
            continue
        values, below = (np.concatenate([getattr(one, name) for one in own]) for name in ("values", "below"))
        _, firsts, inverse = np.unique(owners, return_index=True, return_inverse=True)
        first = firsts[inverse]
        same = values == values[first] if values.dtype == object else np.isclose(values, values[first], 1e-9, 0)
        wrong = np.flatnonzero(~same | (below != below[first]))
        starts = np.cumsum([0, *(len(one.owners) for one in own)])
        for place in wrong[np.unique(owners[wrong], return_index=True)[1]].tolist():
            pair = [(int(np.searchsorted(starts, x, "right")) - 1, x) for x in (int(first[place]), place)]
            earlier, later = ((own[part], x - int(starts[part])) for part, x in pair)
            found.append((int(owners[place]), earlier, later))
    return found


def _refuse(name: str, first: Place, second: Place) -> None:
    (one, i), (other, j) = first, second
    places = f"{one.where(i)}, and {other.where(j).removeprefix(f'{one.block.table.name}, ')}"
    if one.owners[i] == other.owners[j]:
        start, advice = f"Sample {name} has two values", "Remove one, or mark it unused in a mapping"
    else:
        start, advice = f"The sample name {name!r} is repeated, with two values", "Give each its own name or date"
    raise InputError(f"{start} for {names.short(one.key)}: {places}. {advice}.")


def _fill(samples: Samples, taken: Sequence[Taken]) -> list[Taken]:
    """Put the values in place, and return those that count."""
    size, used = len(samples.names), []
    for one in sorted(taken, key=lambda one: one.fills):
        if one.key not in samples.values:
            is_text = one.values.dtype == object
            samples.values[one.key] = np.full(size, None, object) if is_text else np.full(size, np.nan)
            if not is_text:
                samples.below[one.key] = np.zeros(size, bool)
        values = samples.values[one.key]
        if one.fills:
            own = values[one.owners]
            one = _subset(one, np.equal(own, np.array(None)) if values.dtype == object else np.isnan(own))
        values[one.owners] = one.values
        if one.key in samples.below:
            samples.below[one.key][one.owners] = one.below
        used += [one] if len(one.owners) else []

    # An organotin that is given only as tin is also needed as the cation.
    for cation, tin in sums.AS_TIN.items():
        key, tin_key = f"{CONTENT}.{cation}", f"{CONTENT}.{tin}"
        if tin_key in samples.values and not names.substance(key).members:  # type: ignore[union-attr]
            values, below = (
                samples.values.setdefault(key, np.full(size, np.nan)),
                samples.below.setdefault(key, np.zeros(size, bool)),
            )
            missing = np.isnan(values)
            values[missing] = samples.values[tin_key][missing] * sums.cation_per_tin(cation)
            below[missing] = samples.below[tin_key][missing]
    return used


def _label(samples: Samples, name: str, values: Array, owner: Array) -> Array:
    """One for each sample. A sample may have several lab numbers, but only one date and place."""
    if len(owner) == len(samples.names):
        return values
    if name not in PLACES:
        own: list[dict[str, None]] = [{} for _ in samples.names]
        for sample, text in zip(owner.tolist(), values.tolist(), strict=True):
            own[sample][text] = None
        if name == "sample_date":
            return np.array([min(filter(None, texts), default="") for texts in own], object)
        return np.array([" + ".join(filter(None, texts)) for texts in own], object)
    found, known = np.full(len(samples.names), np.nan), np.flatnonzero(~np.isnan(values))[::-1]
    found[owner[known]] = values[known]
    if (far := np.abs(values - found[owner]) > _SAME_PLACE[name]).any():
        entry = int(np.argmax(far))
        raise InputError(
            f"{samples.source}: the sample name {samples.names[owner[entry]]!r} is repeated at two places, with {name} "
            f"{found[owner[entry]]:.10g} and {values[entry]:.10g}. Give each its own name."
        )
    return found
