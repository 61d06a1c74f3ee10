"""A result: labelled arrays that may still be on disk, or still to be computed block by block.

It is lighter than an xarray Dataset, which a run from the command line never needs to import.
"""

import contextlib
import functools
import json
import math
import pickle
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np
import yaml

from irased.arrays import Array
from irased.errors import InputError
from irased.messages import Message, decoded, encoded
from irased.results.variables import COMMON, Output
from irased.substances import registry

if TYPE_CHECKING:
    import xarray as xr

_ALWAYS_FITS = 5e7  # bytes
_MOST_MESSAGES = 2000  # distinct texts of one variable that can be given in another language


@dataclass
class Variable:
    dims: tuple[str, ...]
    values: Any  # an array, anything that slices like one, or None until its blocks have come
    attrs: dict[str, Any]
    is_coordinate: bool = False

    @property
    def is_text(self) -> bool:
        return self.values is not None and np.dtype(self.values.dtype).kind in "OUST"


@dataclass
class Result:
    task: str
    variables: dict[str, Variable] = field(default_factory=dict)
    attrs: dict[str, Any] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    hidden: set[str] = field(default_factory=set)  # computed, but not to be stored
    # Values of the variables that are None, for one stretch of scenarios after another. It can be run through once.
    blocks: Iterator[tuple[slice, dict[str, Array]]] = field(default_factory=lambda: iter(()))
    block_size: int = 1
    attachments: dict[str, str] = field(default_factory=dict)  # text files to write beside it, by name
    path: str = ""  # as typed, for one that was read from a file
    messages: dict[str, Message] = field(default_factory=dict)  # those that a file holds, by their English text

    def put(self, output: Output, values: Any, dims: Sequence[str] | None = None) -> None:
        """A declared variable or coordinate. None leaves its values to the blocks."""
        own = output.dims if dims is None else tuple(dims)
        self.variables[output.name] = Variable(own, _stored(values), output.attributes(), output.is_coordinate)

    def label(self, name: str, values: Any, dim: str | None = None, **attrs: Any) -> None:
        """A coordinate that no task declares, as that of a config key."""
        self.variables[name] = Variable((dim or name,), _stored(values), attrs, is_coordinate=True)

    def label_substances(self, ids: Sequence[str]) -> None:
        self.put(COMMON["substance"], np.array(ids, object))
        for name in ("name", "cas", "group"):
            values = [getattr(registry.substances().get(i), name, "") for i in ids]
            self.put(COMMON[f"substance_{name}"], np.array(values, object))

    def __contains__(self, name: str) -> bool:
        return name in self.variables and self.variables[name].values is not None

    def __getitem__(self, name: str) -> Array:
        values = np.asarray(self.variables[name].values[...])
        return as_messages(values, self.messages) if self.variables[name].is_text else values

    @property
    def sizes(self) -> dict[str, int]:
        found: dict[str, int] = {}
        for variable in self.variables.values():
            if variable.values is not None:
                found |= zip(variable.dims, variable.values.shape, strict=True)
        return found

    @property
    def stored(self) -> dict[str, Variable]:
        return {name: variable for name, variable in self.variables.items() if name not in self.hidden}

    @property
    def config(self) -> dict[str, Any]:
        return config_in(self.attrs)

    def varied_keys(self) -> dict[str, str]:
        """The config keys that are coordinates on the scenario axis, each with its variable's name."""
        return {
            x.attrs["long_name"]: name
            for name, x in self.variables.items()
            if x.is_coordinate and x.dims == ("scenario",) and coordinate_name(x.attrs.get("long_name", "")) == name
        }

    def bytes_needed(self) -> int:
        sizes = self.sizes
        return sum(8 * math.prod(sizes[dim] for dim in variable.dims) for variable in self.stored.values())

    def all_attrs(self) -> dict[str, Any]:
        """Text is stored in English. `messages` says which message each text is, for other languages."""
        texts = [*self.warnings, *self.attrs.values()]
        for name, variable in self.stored.items():
            if variable.is_text:
                texts += list(dict.fromkeys(self[name].ravel().tolist()))[:_MOST_MESSAGES]
        messages = {str(text): encoded(text) for text in texts if isinstance(text, Message)}
        attrs = {name: str(x) if isinstance(x, Message) else x for name, x in self.attrs.items()}
        warnings = "\n".join(map(str, self.warnings)) or "none"
        return attrs | {"task": self.task, "warnings": warnings, "messages": json.dumps(messages, ensure_ascii=False)}

    def load(self) -> "Result":
        """Compute what is still to come, in memory."""
        require_memory(self.bytes_needed(), "Store fewer output.variables, raise time_step, or use the command line.")
        sizes = self.sizes
        pending = {name: variable for name, variable in self.stored.items() if variable.values is None}
        arrays = {name: np.empty([sizes[dim] for dim in variable.dims]) for name, variable in pending.items()}
        for where, block in self.blocks:
            for name, values in block.items():
                if name in arrays:
                    arrays[name][..., where] = values
        for name, variable in pending.items():
            variable.values = arrays[name] if variable.values is None else variable.values
        return self

    def to_dataset(self) -> "xr.Dataset":
        import xarray as xr

        parts: tuple[dict[str, Any], dict[str, Any]] = ({}, {})
        for name, variable in self.load().stored.items():
            parts[variable.is_coordinate][name] = (variable.dims, _without_messages(self[name]), variable.attrs)
        return xr.Dataset(*parts, attrs=self.all_attrs())

    @classmethod
    def of(cls, variables: dict[str, Variable], attrs: dict[str, Any]) -> "Result":
        """From what a file or Dataset holds."""
        messages = messages_in(attrs)
        attrs = {
            name: messages.get(x, x) if isinstance(x, str) else x for name, x in attrs.items() if name != "messages"
        }
        warnings = [messages.get(line, line) for line in str(attrs.pop("warnings", "")).splitlines() if line != "none"]
        return cls(str(attrs.pop("task", "")), variables, attrs, warnings, messages=messages)

    @classmethod
    def from_dataset(cls, data: "xr.Dataset") -> "Result":
        variables = {
            str(name): Variable(
                tuple(map(str, x.dims)),
                x.astype(object) if x.dtype.kind in "UT" else x,
                dict(x.attrs),
                name in data.coords,
            )
            for name, x in data.variables.items()
        }
        return cls.of(variables, data.attrs)


def _stored(values: Any) -> Array | None:
    """Text as objects, and all else as floats."""
    if values is None:
        return None
    values = np.asarray(values)
    return values.astype(object if values.dtype.kind in "OUS" else float, copy=False)


def messages_in(attrs: Mapping[Any, Any]) -> dict[str, Message]:
    """The messages behind a result's English texts. One that this release cannot word stays in English."""
    found = {}
    for text, stored in json.loads(attrs.get("messages", "{}")).items():
        with contextlib.suppress(KeyError, TypeError, ValueError):
            found[text] = decoded(stored)
    return found


def as_messages(texts: Array, messages: Mapping[str, Message]) -> Array:
    if not messages:
        return texts
    return np.array([messages.get(text, text) for text in texts.ravel().tolist()], object).reshape(texts.shape)


def _without_messages(values: Array) -> Array:
    if values.dtype != object:
        return values
    return np.array([str(text) for text in values.ravel().tolist()], object).reshape(values.shape)


def config_in(attrs: Mapping[Any, Any]) -> dict[str, Any]:
    return pickle.loads(_parsed(attrs.get("config", "{}")))


@functools.lru_cache(16)
def _parsed(config: str) -> bytes:
    """Parsing takes a good part of a short run. As bytes, so that each caller gets a copy of its own."""
    return pickle.dumps(yaml.load(config, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))


def require_memory(needed: float, advice: str) -> None:
    if needed < _ALWAYS_FITS:
        return
    import psutil

    memory = psutil.virtual_memory().total
    if hasattr(psutil, "RLIMIT_AS") and (limit := psutil.Process().rlimit(psutil.RLIMIT_AS)[0]) > 0:
        memory = min(memory, limit)  # as `ulimit -v` or a batch system sets it
    if needed > 0.6 * memory:
        raise InputError(f"This needs {needed / 1e9:,.1f} GB of memory, of the {memory / 1e9:,.1f} GB here. {advice}")


def coordinate_name(key: str) -> str:
    return "scenario_preset" if key == "scenario" else key.replace(".", "_").replace("-", "_")
