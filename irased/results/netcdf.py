"""Results as NetCDF-4 files, written and read in blocks."""

import contextlib
import math
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from irased.arrays import Array
from irased.errors import InputError
from irased.results.atomic import replacing
from irased.results.result import Result, Variable
from irased.version import FORMAT_VERSION

RESULT = "result.nc"
_CHUNK_VALUES = 2**18


def require_disk(result: Result, folder: Path) -> None:
    existing = next(path for path in (folder.absolute(), *folder.absolute().parents) if path.exists())
    needed, free = result.bytes_needed(), shutil.disk_usage(existing).free
    if needed * 1.05 > free:
        raise InputError(
            f"The result would take {needed / 1e9:,.1f} GB, and the disk has {free / 1e9:,.1f} GB free. "
            "Store fewer output.variables, raise time_step, or run fewer scenarios."
        )


def write(result: Result, path: Path) -> None:
    with created(result, path):
        pass


@contextlib.contextmanager
def created(result: Result, path: Path) -> Iterator[Any]:
    """The result's file, still open for more variables. It takes its place when the context ends."""
    import netCDF4

    require_disk(result, path.parent)
    with replacing(path) as partial, netCDF4.Dataset(partial, "w") as file:
        for dim, size in result.sizes.items():
            file.createDimension(dim, size)
        streamed = {name for name, variable in result.stored.items() if variable.values is None}
        # All are defined before any is written, since each switch between the two flushes the file.
        targets = {name: _create(file, name, variable, result) for name, variable in result.stored.items()}
        for name, target in targets.items():
            if name not in streamed:
                target[...] = result[name]
        for where, block in result.blocks:
            for name in filter(streamed.__contains__, block):
                file[name][..., where] = block[name]
        file.setncatts(result.all_attrs())
        # xarray's convention for coordinates that no stored variable has the dimensions for.
        named = " ".join(getattr(x, "coordinates", "") for x in file.variables.values()).split()
        if left := [n for n, x in result.stored.items() if x.is_coordinate and x.dims != (n,) and n not in named]:
            file.setncattr("coordinates", " ".join(left))
        yield file


def _create(file: Any, name: str, variable: Variable, result: Result) -> Any:
    options: dict[str, Any] = {} if variable.is_text else {"fill_value": False if variable.dims == (name,) else np.nan}
    if variable.values is None:
        # Chunks that line up with the blocks are each written once, and need no cache.
        chunk = [result.sizes[dim] for dim in variable.dims]
        chunk[-1] = min(chunk[-1], result.block_size)
        if len(chunk) > 1:
            chunk[0] = max(1, min(chunk[0], _CHUNK_VALUES // math.prod(chunk[1:])))
        options |= {"chunksizes": chunk, "chunk_cache": 2**20}
    target = file.createVariable(name, str if variable.is_text else "f8", variable.dims, **options)
    target.setncatts(variable.attrs)
    beside = [
        other for other, x in result.stored.items()
        if x.is_coordinate and x.dims != (other,) and set(x.dims) <= set(variable.dims)
    ]  # fmt: skip
    if beside and not variable.is_coordinate:
        target.setncattr("coordinates", " ".join(beside))
    target.set_auto_maskandscale(False)
    return target


class OnDisk:
    """A NetCDF variable that slices into plain arrays, with NaN for what is missing."""

    def __init__(self, variable: Any) -> None:
        self._variable, self.shape = variable, variable.shape
        self.dtype = np.dtype(object if variable.dtype is str else variable.dtype)
        chunks = variable.chunking()
        self.chunks = chunks if isinstance(chunks, list) else None
        if self.chunks:
            variable.set_var_chunk_cache(size=2**22)

    def __getitem__(self, where: Any) -> Array:
        values = self._variable[where]
        return (
            np.ma.filled(values.astype(float, copy=False), np.nan) if self.dtype.kind in "fiu" else np.asarray(values)
        )


def locate(typed: str | Path) -> Path:
    """A result file, or that of a run's folder."""
    path = Path(typed)
    path = path / RESULT if path.is_dir() else path
    if not path.is_file():
        raise InputError(f"{path}: there is no such file.")
    return path


@contextlib.contextmanager
def opened(source: Any) -> Iterator[Result]:
    """A result from a path or an xarray Dataset. Values are read when they are asked for."""
    import netCDF4

    if not isinstance(source, str | Path):
        yield Result.from_dataset(source)
        return
    path = locate(source)
    try:
        file = netCDF4.Dataset(path.resolve())
    except OSError as error:
        raise InputError(f"{path} cannot be read as NetCDF: {error.strerror}.") from None
    with file:
        attrs = {name: file.getncattr(name) for name in file.ncattrs()}
        if float(attrs.get("format_version", 0)) > FORMAT_VERSION:
            raise InputError(f"{path} has format version {attrs['format_version']}. Upgrade irased to read it.")
        listed = " ".join(
            [attrs.pop("coordinates", ""), *(getattr(x, "coordinates", "") for x in file.variables.values())]
        )
        variables = {}
        for name, x in file.variables.items():
            own = {a: x.getncattr(a) for a in x.ncattrs() if a not in ("_FillValue", "coordinates")}
            variables[name] = Variable(x.dimensions, OnDisk(x), own, x.dimensions == (name,) or name in listed.split())
        yield Result.of(variables, attrs)
