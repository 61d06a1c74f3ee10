"""Array helpers. Throughout irased the last axis counts scenarios; a length of 1 there means "the same for all"."""

import dataclasses
import functools
from typing import Any, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
T = TypeVar("T")


def pick(values: Array, columns: Array) -> Array:
    """The given scenarios of an array."""
    return values if values.shape[-1] == 1 else values.take(columns, axis=-1)


@functools.cache
def _field_names(kind: type) -> tuple[str, ...]:
    return tuple(field.name for field in dataclasses.fields(kind)) if dataclasses.is_dataclass(kind) else ()


def map_arrays(record: T, change: Any) -> T:
    """A copy of a dataclass or a tuple with `change` applied to each array in it, at any depth."""
    kind: Any = type(record)
    if kind is np.ndarray:
        return change(record)
    if kind is tuple:
        return cast(T, tuple(map_arrays(item, change) for item in cast(tuple, record)))
    names = _field_names(kind)
    if not names:
        return record
    # The solvers do this at every step, so it skips the constructor, and does not call itself for an array.
    copy = object.__new__(kind)
    old, new = vars(record), vars(copy)
    for name in names:
        value = old[name]
        new[name] = change(value) if type(value) is np.ndarray else map_arrays(value, change)
    return copy


def subset(record: T, columns: Array) -> T:
    """The given scenarios of every array in a dataclass."""
    return map_arrays(record, lambda values: values if values.shape[-1] == 1 else values.take(columns, -1))


def full_subset(record: T, columns: Array) -> T:
    """As `subset`, where a value that is the same for all is repeated for each."""
    return map_arrays(record, lambda values: values.take(columns, axis=-1, mode="clip"))


def condensed(values: Array) -> Array:
    """With a length of 1 on the last axis, if all scenarios agree."""
    first = values[..., :1]
    return first if np.array_equal(values, np.broadcast_to(first, values.shape), equal_nan=True) else values


def ragged(counts: Array) -> tuple[Array, Array]:
    """Owner and rank of each item, where owner i has counts[i] items: [2, 0, 1] gives [0, 0, 2] and [0, 1, 0]."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def locate(owner: Array, start: Array, query_owner: Array, query: Array) -> Array:
    """For each query, the last step of its owner that starts at or before it. Steps may come in any order."""
    keys = owner + 1j * start  # complex numbers sort by their real part first, and exactly
    order = np.argsort(keys, kind="stable")
    return order[np.searchsorted(keys[order], query_owner + 1j * query, side="right") - 1]


def known_sum(values: Array, axis: int = 0) -> Array:
    """The sum of what is known, and NaN where nothing is."""
    return np.where(np.isnan(values).all(axis), np.nan, np.nansum(values, axis))


def fill(values: Array, fallback: Any) -> Array:
    """`values`, with `fallback` in the place of each NaN."""
    return np.where(np.isnan(values), fallback, values)


def tristate(holds: Array, unknown: Array) -> Array:
    """1 for yes, 0 for no and NaN for unknown."""
    return np.where(unknown, np.nan, holds)


def ratio(top: Array, bottom: Array) -> Array:
    """top / bottom, with IEEE results and no warning where bottom is 0."""
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        return top / bottom
