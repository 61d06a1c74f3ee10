"""Join results along the scenario axis. Other axes are joined by label, with NaN where a result has none."""

import dataclasses
import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Any

import numpy as np

from irased.arrays import Array
from irased.errors import InputError
from irased.results.result import Result, Variable
from irased.results.variables import COMMON
from irased.substances import registry

Opener = Callable[[], AbstractContextManager[Result]]  # a sweep has more files than may be open at once
Places = dict[str, Array]  # for each axis of a part, where its labels stand in the whole
_BLOCK_VALUES = 2**23


@dataclass(frozen=True)
class Outline:
    """A result's labels and text. Its numbers are read when the whole is written."""

    result: Result
    sizes: dict[str, int]
    opener: Opener


def outline(opener: Opener) -> Outline:
    with opener() as part:
        held = {
            name: dataclasses.replace(x, values=part[name] if x.is_coordinate or x.is_text else None)
            for name, x in part.stored.items()
        }
        used = {dim for x in held.values() for dim in x.dims}
        sizes = {dim: size for dim, size in part.sizes.items() if dim in used}
        return Outline(dataclasses.replace(part, variables=held), sizes, opener)


def stack(openers: Sequence[Opener], labels: Sequence[str]) -> Result:
    """`labels` has one for each scenario of each result; a result without that axis counts as one scenario."""
    return stack_outlines([outline(opener) for opener in openers], labels)


def stack_outlines(parts: Sequence[Outline], labels: Sequence[str]) -> Result:
    results = [part.result for part in parts]
    if len(tasks := dict.fromkeys(result.task for result in results)) > 1:
        raise InputError(f"Results of {' and '.join(tasks)} cannot share a file. Each job's own result is complete.")
    whole = Result(results[0].task, attrs=_joined_attributes(results))
    whole.warnings = list(dict.fromkeys(warning for result in results for warning in result.warnings))
    sizes, places = _axes(parts)

    coordinates = {name: x.dims for result in results for name, x in result.variables.items() if x.is_coordinate}
    shared = {name for name, dims in coordinates.items() if _is_shared(name, dims, results, places)}
    for result, place in zip(results, places, strict=True):
        for name, x in result.variables.items():
            is_stacked = "scenario" not in x.dims and name not in shared
            dims = (*x.dims, "scenario") if is_stacked else x.dims
            if name not in whole.variables:
                blank = None if x.values is None else _blank(x, [sizes[dim] for dim in dims])
                whole.variables[name] = Variable(dims, blank, x.attrs, x.is_coordinate)
            target = whole.variables[name]
            if target.dims != dims or target.is_text != x.is_text:
                raise InputError(f"{name} has other dimensions in some jobs, so they cannot share a file.")
            if x.values is not None:
                target.values[np.ix_(*(place[dim] for dim in dims))] = x.values[..., None] if is_stacked else x.values
    whole.put(COMMON["scenario"], np.array(labels, object))

    numeric = {name: x for name, x in whole.variables.items() if x.values is None}
    per_scenario = sum(math.prod(sizes[dim] for dim in x.dims if dim != "scenario") for x in numeric.values())
    whole.block_size = max(1, min(_BLOCK_VALUES // max(per_scenario, 1), len(labels)))
    whole.blocks = _blocks(parts, places, numeric, sizes, whole.block_size)
    return whole


def _joined_attributes(results: Sequence[Result]) -> dict[str, Any]:
    """Where texts differ, as the names that each job did not recognise may, the whole has the lines of all."""
    joined: dict[str, Any] = {}
    for name in {name: None for result in results for name in result.attrs}:
        values = [result.attrs[name] for result in results if name in result.attrs]
        differ = all(isinstance(value, str) for value in values) and len(set(values)) > 1
        joined[name] = "\n".join(dict.fromkeys("\n".join(values).splitlines())) if differ else values[0]
    return joined


def _axes(parts: Sequence[Outline]) -> tuple[dict[str, int], list[Places]]:
    """The size of each axis of the whole, and the places of each part."""
    edges = np.cumsum([0, *(part.sizes.get("scenario", 1) for part in parts)])
    places: list[Places] = [{"scenario": np.arange(start, stop)} for start, stop in zip(edges, edges[1:], strict=False)]
    sizes = {"scenario": int(edges[-1])}
    for dim in {dim: None for part in parts for dim in part.sizes if dim != "scenario"}:
        own = {number: _labels(part, dim) for number, part in enumerate(parts) if dim in part.sizes}
        lookup = {label: place for place, label in enumerate(_union(dim, list(own.values())))}
        sizes[dim] = len(lookup)
        for number, labels in own.items():
            places[number][dim] = np.array([lookup[label] for label in labels], int)
    return sizes, places


def _labels(part: Outline, dim: str) -> list[Any]:
    """An axis without labels, or with labels that repeat, is joined by place."""
    if dim not in part.result:
        return list(range(part.sizes[dim]))
    labels = part.result[dim].tolist()
    if len(set(labels)) < len(labels):
        raise InputError(f"{dim} repeats a label, so the jobs cannot share a file. Each job's own result is complete.")
    return labels


def _union(dim: str, parts: list[list[Any]]) -> list[Any]:
    labels = list(dict.fromkeys(label for part in parts for label in part))
    if dim == "substance":
        known = registry.in_order(set(labels))
        return known + [label for label in labels if label not in known]
    return labels if any(isinstance(label, str) for label in labels) else sorted(labels)


def _blank(variable: Variable, shape: Sequence[int]) -> Array:
    return np.full(shape, "", object) if variable.is_text else np.full(shape, np.nan)


def _is_shared(name: str, dims: tuple[str, ...], results: Sequence[Result], places: Sequence[Places]) -> bool:
    """Whether a coordinate says the same of each label in all results that have it, as a substance's name does."""
    if dims == (name,):
        return True
    seen: dict[int, str] = {}
    for result, place in zip(results, places, strict=True):
        if dims[0] in place and name not in result:  # one job's calendar years are not another's
            return False
        pairs = zip(place[dims[0]].tolist(), map(repr, result[name].tolist()), strict=True) if name in result else ()
        if any(seen.setdefault(where, value) != value for where, value in pairs):
            return False
    return True


def _blocks(
    parts: Sequence[Outline], places: Sequence[Places], numeric: dict[str, Variable], sizes: dict[str, int], width: int
) -> Iterator[tuple[slice, dict[str, Array]]]:
    """Stretches of `width` scenarios, whichever parts they come from."""
    for start in range(0, sizes["scenario"], width):
        stop = min(start + width, sizes["scenario"])
        shape = sizes | {"scenario": stop - start}
        block = {name: np.full([shape[dim] for dim in x.dims], np.nan) for name, x in numeric.items()}
        for part, place in zip(parts, places, strict=True):
            first = int(place["scenario"][0])
            low, high = max(start, first), min(stop, first + len(place["scenario"]))
            if low >= high:
                continue
            with part.opener() as result:
                for name, source in result.stored.items():
                    if name in block:
                        has_axis = "scenario" in source.dims
                        values = source.values[..., low - first : high - first] if has_axis else result[name][..., None]
                        _place(block[name][..., low - start : high - start], values, numeric[name].dims, place)
        yield slice(start, stop), block


def _place(target: Array, values: Array, dims: tuple[str, ...], place: Places) -> None:
    axes = [place[dim] for dim in dims[:-1]]
    if all(np.array_equal(axis, np.arange(size)) for axis, size in zip(axes, target.shape, strict=False)):
        target[...] = values
    else:
        target[np.ix_(*axes)] = values
