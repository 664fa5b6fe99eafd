"""What a job returns for a front end to write: rasters, layers and text files."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..i18n import tr
from .crs import Crs
from .features import Features
from .grids import Grid
from .shapes import Kind, Shape, point, to_wkb
from .styles import Style

NO_DATA = float(np.finfo(np.float32).min)


@dataclass(frozen=True)
class Band:
    """A band with a `style` loads as a layer of its own, called `title`."""

    name: str
    unit: str = ""
    title: str = ""
    style: Style | None = None


@dataclass(frozen=True)
class Raster:
    """`images` gives one (rows, columns) array per band, NaN for no data. It may be a generator."""

    grid: Grid
    bands: Sequence[Band]
    images: Iterable[Array]
    metadata: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Layer:
    """A vector layer or table: `columns`, after the fields of `source` if there is one.

    A column is an array, whose dtype gives the field type and where NaN or a masked cell is NULL;
    or a list of str, int, float or bool with None for NULL. Geometry comes from `shapes`, else
    from `source`.
    """

    title: str
    columns: Mapping[str, Sequence[Any] | Array]
    source: Features | None = None
    kind: Kind | None = None
    shapes: Sequence[Shape | None] | None = None
    crs: Crs | None = None
    style: Style | None = None
    # A field that holds the path of a picture, shown as the map tip and opened by an action.
    picture_field: str = ""

    def __post_init__(self) -> None:
        if self.source is not None:
            check_free_fields(self.source, self.columns)

    def geometries(self) -> Sequence[bytes | None] | None:
        if self.shapes is not None:
            return [to_wkb(shape) if shape else None for shape in self.shapes]
        return None if self.source is None else self.source.wkb

    def known_crs(self) -> Crs | None:
        return self.crs or (self.source.crs if self.source is not None else None)


@dataclass(frozen=True)
class TextFile:
    """`chunks` are written one after another. It may be a generator."""

    chunks: Iterable[str]


def points_at(x: Iterable[float], y: Iterable[float]) -> list[Shape | None]:
    """Point shapes for `Layer.shapes`; none where a coordinate is NaN."""
    return [point(east, north) if np.isfinite(east + north) else None for east, north in zip(x, y)]


def check_free_fields(source: Features, names: Iterable[str]) -> None:
    """Refuse to add a field that `source` already has. Call it before long work."""
    taken = [found for name in names if (found := source.find(name))]
    if taken:
        raise InputError(
            tr(
                "{layer} already has fields that the output would overwrite: {fields}. Set a "
                "prefix for the new fields (PREFIX), or rename the existing ones.",
                layer=source.name,
                fields=", ".join(taken),
            )
        )


def plain_column(cells: Sequence[Any] | Array) -> tuple[type, list[Any]]:
    """A column's type (bool, int, float or str) and its cells as Python values, NULL as None."""
    values = cells.tolist() if isinstance(cells, np.ndarray) else cells
    values = [cell.item() if isinstance(cell, np.generic) else cell for cell in values]
    values = [None if isinstance(v, float) and not np.isfinite(v) else v for v in values]
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "biuf":
        return {"b": bool, "f": float}.get(cells.dtype.kind, int), values
    present = {type(value) for value in values if value is not None}
    return next((kind for kind in (str, float, int, bool) if kind in present), str), values


def stored_image(image: Array) -> Array:
    """An image as it is written: single precision, with the no-data value for NaN."""
    with np.errstate(over="ignore"):
        stored = image.astype(np.float32)
    stored[~np.isfinite(stored)] = NO_DATA
    return stored


def geotiff_options(grid: Grid) -> dict[str, str]:
    """GDAL's creation options for every raster. Deflate's lowest level is the cheapest."""
    # GDAL compresses on several threads only if a band has several tiles.
    tile = "256" if grid.lattice.size > 512**2 else "128" if grid.lattice.size > 128**2 else "64"
    return {
        "TILED": "YES",
        "BLOCKXSIZE": tile,
        "BLOCKYSIZE": tile,
        "COMPRESS": "DEFLATE",
        "ZLEVEL": "1",
        "PREDICTOR": "3",
        "INTERLEAVE": "BAND",
        "BIGTIFF": "IF_SAFER",
    }
