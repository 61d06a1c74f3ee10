"""Results as NetCDF-4 files, written and read in blocks."""

import contextlib
import dataclasses
import math
import os
import shutil
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from irased.arrays import Array
from irased.errors import InputError
from irased.results.atomic import recover, replacing
from irased.results.result import Result, Variable
from irased.version import FORMAT_VERSION

if TYPE_CHECKING:
    import xarray as xr

RESULT = "result.nc"
_CHUNK_VALUES = 2**18
# The NetCDF library crashes when two threads are in it at once, even for different files.
LOCK = threading.RLock()


def _open(path: Path, mode: Literal["r", "w"]) -> Any:
    import netCDF4

    if os.name == "nt":
        return netCDF4.Dataset(path, mode)
    if "\\" in str(path):  # the library takes a backslash for a slash, which here it is not
        with tempfile.TemporaryDirectory() as folder:
            (link := Path(folder, RESULT)).symlink_to(path.absolute())
            return _open(link, mode)
    # The name's own bytes, also where the locale cannot spell them.
    return netCDF4.Dataset(os.fsencode(path).decode("latin-1"), mode, encoding="latin-1")


def _writable(text: Any) -> Any:
    """Without a UTF-8 locale, Python holds the accents of a command line as surrogates."""
    if not isinstance(text, str):
        return text
    return str(text) if text.isascii() else text.encode("utf-8", "surrogateescape").decode("utf-8", "replace")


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
    require_disk(result, path.parent)
    with LOCK, replacing(path) as partial, _failing_plainly(path), _open(partial, "w") as file:
        for dim, size in result.sizes.items():
            file.createDimension(dim, size)
        streamed = {name for name, variable in result.stored.items() if variable.values is None}
        # All are defined before any is written, since each switch between the two flushes the file.
        targets = {name: _create(file, name, variable, result) for name, variable in result.stored.items()}
        for name, target in targets.items():
            if name not in streamed:
                values = result[name]
                if values.dtype == object and not "".join(values.ravel().tolist()).isascii():
                    values = np.frompyfunc(_writable, 1, 1)(values)
                target[...] = values
        for where, block in result.blocks:
            for name in filter(streamed.__contains__, block):
                file[name][..., where] = block[name]
        file.setncatts({name: _writable(value) for name, value in result.all_attrs().items()})
        # xarray's convention for coordinates that no stored variable has the dimensions for.
        named = " ".join(getattr(x, "coordinates", "") for x in file.variables.values()).split()
        if left := [n for n, x in result.stored.items() if x.is_coordinate and x.dims != (n,) and n not in named]:
            file.setncattr("coordinates", " ".join(left))
        yield file


@contextlib.contextmanager
def _failing_plainly(path: Path) -> Iterator[None]:
    """The library calls a full disk an "HDF error"."""
    try:
        yield
    except RuntimeError as error:
        if not str(error).startswith("NetCDF"):
            raise
        raise OSError(f"{path} could not be written ({error}). The disk or your quota may be full.") from None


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
        other
        for other, x in result.stored.items()
        if x.is_coordinate and x.dims != (other,) and set(x.dims) <= set(variable.dims)
    ]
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
    if path.is_dir():
        if not (path / RESULT).exists():
            recover(path)
        path = path / RESULT
    if not path.is_file():
        raise InputError(f"{path}: there is no such file.")
    return path


def _for_reading(source: str | Path) -> Any:
    path = locate(source)
    try:
        file = _open(path.resolve(), "r")
    except OSError as error:
        raise InputError(f"{path} cannot be read as NetCDF: {error.strerror}.") from None
    if float(version := getattr(file, "format_version", 0)) > FORMAT_VERSION:
        file.close()
        raise InputError(f"{path} has format version {version}. Upgrade irased to read it.")
    return file


def open_dataset(source: str | Path) -> "xr.Dataset":
    """A result file for xarray, which reads its values when they are asked for."""
    import xarray as xr

    with LOCK:
        return xr.open_dataset(xr.backends.NetCDF4DataStore(_for_reading(source)))


@contextlib.contextmanager
def opened(source: Any) -> Iterator[Result]:
    """A result from a path or an xarray Dataset. Values are read when they are asked for."""
    if not isinstance(source, str | Path):
        with LOCK:  # a Dataset may still be on disk too
            yield Result.from_dataset(source)
        return
    with LOCK, _for_reading(source) as file:
        attrs = {name: file.getncattr(name) for name in file.ncattrs()}
        listed = " ".join(
            [attrs.pop("coordinates", ""), *(getattr(x, "coordinates", "") for x in file.variables.values())]
        )
        variables = {}
        for name, x in file.variables.items():
            own = {a: x.getncattr(a) for a in x.ncattrs() if a not in ("_FillValue", "coordinates")}
            variables[name] = Variable(x.dimensions, OnDisk(x), own, x.dimensions == (name,) or name in listed.split())
        yield dataclasses.replace(Result.of(variables, attrs), path=str(locate(source)))
