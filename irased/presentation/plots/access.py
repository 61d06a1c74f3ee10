"""Take what a figure needs from a Dataset, also after the user has selected from it."""

from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import xarray as xr

from irased.arrays import Array
from irased.errors import InputError, place_of, suggestion
from irased.messages import substance_name
from irased.presentation.headings import heading
from irased.presentation.language import Translate
from irased.presentation.plots.canvas import literal
from irased.results import netcdf
from irased.results.result import as_messages, config_in, messages_in
from irased.substances import registry

Source: TypeAlias = xr.Dataset | str | Path


def dataset(source: Source) -> xr.Dataset:
    return source if isinstance(source, xr.Dataset) else netcdf.open_dataset(source)


def take(data: xr.Dataset, name: str, *dims: str, **chosen: str | None) -> xr.DataArray:
    """A variable with exactly these dimensions, at the chosen labels of the others."""
    if name not in data.variables:
        raise InputError(
            f"This figure needs {name}, which this result of task={data.attrs.get('task')} does not hold."
            + suggestion(name, map(str, data.data_vars))
        )
    values = data[name]
    for dim, label in chosen.items():
        if dim in values.dims:
            values = values.sel({dim: choose(data, dim, label)})
    if left := [dim for dim in values.dims if dim not in dims]:
        raise InputError(f"This figure takes one {left[0]} of {name}. Choose it with .sel({left[0]}=...).")
    return values.expand_dims([dim for dim in dims if dim not in values.dims]).transpose(*dims)


def labels(data: xr.Dataset, dim: str) -> Array:
    return np.atleast_1d(data[dim].values).astype(object) if dim in data.coords else np.array([""], object)


def choose(data: xr.Dataset, dim: str, label: str | None) -> str:
    """The label asked for, or else the first."""
    known = list(labels(data, dim))
    if label is not None and label not in known and dim == "substance":
        label = registry.identify(label, "substance")
    return known[place_of(label, known, dim)]


def setting(data: xr.Dataset, key: str) -> Any:
    """A config value; None where it differs between the jobs of a sweep."""
    node: Any = config_in(data.attrs)
    for part in key.split("."):
        node = node.get(part) if isinstance(node, dict) else None
    return node


def per_scenario(data: xr.Dataset, key: str) -> Array:
    """A number from the config, or from its coordinate where it varies."""
    name = key.replace(".", "_")
    values = data[name].values if name in data.coords else setting(data, key)
    return np.broadcast_to(np.array(np.nan if values is None else values, float), len(labels(data, "scenario")))


def axis_label(values: xr.DataArray, t: Translate) -> str:
    """Fractions are shown as they are stored, from 0 to 1."""
    unit = values.attrs.get("units", "1")
    return f"{heading(str(values.name), t)} ({'–' if unit == '1' else t.unit(unit)})"


def substance_title(id_: str, t: Translate) -> str:
    s = registry.substances().get(id_)
    name = t.label(id_) if s is None else substance_name(id_, t.lang)
    return literal(name[:1].upper() + name[1:] + (f" ({id_})" if s and s.id != name else ""), 60)


def titled(title: str, data: xr.Dataset, scenario: str | None) -> str:
    """With the scenario that is shown, where the result has more."""
    many = len(labels(data, "scenario")) > 1
    return f"{title}\n{literal(choose(data, 'scenario', scenario), 70)}" if many else title


def crowd(shown: int, count: int, things: str, t: Translate) -> str:
    """`things` is "scenarios" or "units"."""
    words = t(f"presentation.{things}")
    return f"{count} {words}" if shown == count else t("presentation.some_of", n=shown, all=count, things=words)


def has(data: xr.Dataset, *names: str) -> bool:
    return all(name in data and not data[name].isnull().all() for name in names)


def one_of_each_group(ids: list[str]) -> list[str]:
    """The organics of one group look alike, so all but the first of each go to the back."""
    kinds = [s.group if (s := registry.substances().get(i)) and s.group != "metal" else i for i in ids]
    return [
        i for first in (True, False) for place, i in enumerate(ids) if (kinds.index(kinds[place]) == place) == first
    ]


def texts(data: xr.Dataset, name: str, *dims: str) -> Array:
    """A text variable, with a Message wherever the result says which one a text is."""
    return as_messages(take(data, name, *dims).values.astype(object), messages_in(data.attrs))
