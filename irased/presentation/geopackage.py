"""Tables as a GeoPackage, with each sample at its place."""

import importlib.util
import struct
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from irased.arrays import Array
from irased.errors import InputError
from irased.presentation.tables import Table
from irased.results.atomic import replacing
from irased.results.result import Result

# The coordinates that can place a sample, with their reference system: RD New, and WGS 84.
SYSTEMS = {("x", "y"): "EPSG:28992", ("longitude", "latitude"): "EPSG:4326"}
MOST_DETAIL_ROWS = 200_000
_DATE = "2000-01-01T00:00:00.000Z"  # equal runs give equal files


def check(result: Result) -> None:
    """Whether this result can be written, so that a run can stop before it computes."""
    if importlib.util.find_spec("pyogrio") is None:
        raise InputError('output.tables=[gpkg] needs pyogrio. Install the extra: pip install ".[gis]".')
    if not any(east in result and north in result for east, north in SYSTEMS):
        raise InputError(
            "output.tables=[gpkg] needs samples with x and y (RD New), or latitude and longitude. "
            "`irased inspect FILE` shows how the columns were read."
        )


def _points(east: Array, north: Array) -> Array:
    """As well-known binary; None where the place is unknown."""
    known = np.isfinite(east + north)
    return np.array(
        [struct.pack("<BIdd", 1, 1, *xy) if ok else None for ok, *xy in zip(known, east, north, strict=True)], object
    )


def write(result: Result, tables: Iterable[Table], path: Path) -> None:
    """A layer for each table that has a row per sample, or per sample and substance.

    Where some samples are in RD New and others in degrees, each system has its own layer.
    """
    check(result)
    import pyogrio
    import pyogrio.raw

    place = {label: i for i, label in enumerate(result["scenario"].tolist())}
    systems, left = [], np.ones(len(place), bool)
    for (east, north), crs in SYSTEMS.items():
        if east in result and north in result and (own := left & np.isfinite(result[east] + result[north])).any():
            systems.append((crs, _points(result[east], result[north]), own))
            left &= ~own
    if not systems:
        raise InputError("output.tables=[gpkg]: no sample has both of its coordinates.")
    systems[0][2][left] = True  # a sample without a place keeps its row

    placed = [table for table in tables if "scenario" in table.columns]
    before = pyogrio.get_gdal_config_option("OGR_CURRENT_DATE")
    pyogrio.set_gdal_config_options({"OGR_CURRENT_DATE": _DATE})
    try:
        with replacing(path) as partial:
            draft = partial.with_name(f"{partial.name}.gpkg")  # GDAL goes by the ending
            try:
                for table in (table for i, table in enumerate(placed) if i == 0 or len(table) <= MOST_DETAIL_ROWS):
                    sample = np.array([place[label] for label in table.columns["scenario"].tolist()])
                    for crs, points, own in systems:
                        name = table.title.lower().replace(" ", "_") + ("" if crs == systems[0][0] else "_wgs84")
                        columns = _fields(result, table, sample)
                        pyogrio.raw.write(
                            str(draft),
                            points[sample][own[sample]],
                            [values[own[sample]] for values in columns.values()],
                            list(columns),
                            layer=name,
                            driver="GPKG",
                            geometry_type="Point",
                            crs=crs,
                            dataset_options={"VERSION": "1.2"},  # older QGIS warns of a later one
                        )
                draft.replace(partial)
            finally:
                draft.unlink(missing_ok=True)
    except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
        raise OSError(f"{path} cannot be written: {str(error)[:200]}") from None
    finally:
        pyogrio.set_gdal_config_options({"OGR_CURRENT_DATE": before})


def _fields(result: Result, table: Table, sample: Array) -> dict[str, Array]:
    columns = dict(table.columns)
    if "sample_date" in result:
        columns["sample_date"] = result["sample_date"][sample]
    return {
        name: values if values.dtype.kind == "f" else np.array([str(text) for text in values.tolist()], object)
        for name, values in columns.items()
    }
