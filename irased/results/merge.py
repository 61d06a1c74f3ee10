"""Join results along the scenario axis. Other axes are joined by label, with NaN where a result has none."""

import dataclasses
import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager

import numpy as np

from irased.arrays import Array
from irased.errors import InputError
from irased.results.result import Result, Variable
from irased.substances import registry

Opener = Callable[[], AbstractContextManager[Result]]  # a sweep has more files than may be open at once
_BLOCK_VALUES = 2**23


def _union(dim: str, parts: list[Array]) -> Array:
    labels = list(dict.fromkeys(label for part in parts for label in part.tolist()))
    if dim == "substance":
        known = registry.in_order(set(labels))
        labels = known + [label for label in labels if label not in known]
    return np.array(labels, object) if parts[0].dtype.kind in "OU" else np.sort(labels)


def _blank(variable: Variable, shape: Sequence[int]) -> Array:
    return np.full(shape, "", object) if variable.is_text else np.full(shape, np.nan)


def stack(openers: Sequence[Opener], labels: Sequence[str]) -> Result:
    """`labels` has one for each scenario of each result; a result without that axis counts as one scenario."""
    outlines = []
    for opener in openers:
        with opener() as part:
            # Only labels and text are held. Numbers are read again, in blocks, when the result is written.
            held = {
                name: dataclasses.replace(x, values=part[name] if x.is_coordinate or x.is_text else None)
                for name, x in part.stored.items()
            }
            outlines.append((dataclasses.replace(part, variables=held), part.sizes))
    first = outlines[0][0]
    if len(tasks := dict.fromkeys(part.task for part, _ in outlines)) > 1:
        raise InputError(f"Results of {' and '.join(tasks)} cannot share a file. Each job's own result is complete.")

    merged = Result(first.task, attrs=dict(first.attrs))
    merged.warnings = list(dict.fromkeys(warning for part, _ in outlines for warning in part.warnings))
    dims_used = dict.fromkeys(dim for _, own in outlines for dim in own if dim != "scenario")
    axes = {dim: _union(dim, [part[dim] for part, _ in outlines if dim in part]) for dim in dims_used}
    sizes = {dim: len(axis) for dim, axis in axes.items()} | {"scenario": len(labels)}
    lookup = {dim: {label: place for place, label in enumerate(axis.tolist())} for dim, axis in axes.items()}
    edges = np.cumsum([0, *(own.get("scenario", 1) for _, own in outlines)])
    places = [
        {dim: np.array([lookup[dim][x] for x in part[dim].tolist()]) for dim in own if dim in axes}
        | {"scenario": np.arange(start, stop)}
        for (part, own), start, stop in zip(outlines, edges, edges[1:], strict=False)
    ]

    coordinates = {name: x.dims for part, _ in outlines for name, x in part.variables.items() if x.is_coordinate}
    shared = {name for name, dims in coordinates.items() if _shared(name, dims, outlines, places)}
    for (part, _), place in zip(outlines, places, strict=True):
        for name, x in part.variables.items():
            stacked = "scenario" not in x.dims and name not in shared
            dims = (*x.dims, "scenario") if stacked else x.dims
            if name not in merged.variables:
                blank = None if x.values is None else _blank(x, [sizes[dim] for dim in dims])
                merged.variables[name] = Variable(dims, blank, x.attrs, x.is_coordinate)
            target = merged.variables[name]
            if target.dims != dims:
                raise InputError(f"{name} has other dimensions in some jobs, so they cannot share a file.")
            if x.values is not None:
                target.values[np.ix_(*(place[dim] for dim in dims))] = x.values[..., None] if stacked else x.values
    merged.label("scenario", np.array(labels, object))

    numeric = {name: x for name, x in merged.variables.items() if x.values is None}
    per_scenario = sum(math.prod(sizes[dim] for dim in x.dims[:-1]) for x in numeric.values())
    merged.block_size = width = max(1, min(_BLOCK_VALUES // max(per_scenario, 1), int(np.diff(edges).max())))

    def blocks() -> Iterator[tuple[slice, dict[str, Array]]]:
        for opener, place, start, stop in zip(openers, places, edges, edges[1:], strict=False):
            with opener() as part:
                for low in range(0, stop - start, width):
                    high, block = min(low + width, stop - start), {}
                    for name, target in numeric.items():
                        block[name] = _blank(target, [*(sizes[dim] for dim in target.dims[:-1]), high - low])
                        if source := part.stored.get(name):
                            values = (
                                source.values[..., low:high] if "scenario" in source.dims else part[name][..., None]
                            )
                            block[name][np.ix_(*(place[dim] for dim in target.dims[:-1]), np.arange(high - low))] = (
                                values
                            )
                    yield slice(start + low, start + high), block

    merged.blocks = blocks()
    return merged


def _shared(
    name: str, dims: tuple[str, ...], outlines: list[tuple[Result, dict[str, int]]], places: list[dict[str, Array]]
) -> bool:
    """Whether a coordinate says the same of each label in all results, as a substance's name does."""
    if dims == (name,):
        return True
    seen: dict[int, object] = {}
    for (part, _), place in zip(outlines, places, strict=True):
        pairs = zip(place[dims[0]].tolist(), part[name].tolist(), strict=True) if name in part else ()
        if any(seen.setdefault(where, value) != value for where, value in pairs):
            return False
    return True
