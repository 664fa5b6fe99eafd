"""Writing a job's vector layer to a file or to a Processing sink."""

from __future__ import annotations

import threading
import uuid
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMetaType, QVariant

from ...core.errors import InputError
from ...core.gis.outputs import Layer, plain_column
from ...core.i18n import tr
from ...core.options.delivery import check_table_name
from ...core.progress import Progress, listed
from ...core.text.coordinates import coordinate_columns
from ...core.text.tables import guard_formula
from .crs import native_crs

# Rows may repeat a source's `fid`, which a GeoPackage would refuse.
NEW_KEYS = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
_SHAPEFILE_NAME_LENGTH = 10
_QUICKLY_INDEXED = 10_000
_CONTAINERS = (".sqlite", ".xlsx", ".ods", ".kml", ".gml")
_WKB_TYPES = {
    "point": QgsWkbTypes.Type.Point,
    "line": QgsWkbTypes.Type.MultiLineString,
    "polygon": QgsWkbTypes.Type.MultiPolygon,
}


@dataclass(frozen=True)
class Contents:
    """A layer in QGIS's terms."""

    fields: QgsFields
    wkb_type: Any
    crs: Any
    columns: list[Any]
    wkb: Any

    def add_to(self, sink: Any, progress: Progress, guard: bool = False) -> None:
        multiple, feature = QgsWkbTypes.isMultiType(self.wkb_type), QgsFeature(self.fields)
        for row, cells in enumerate(zip(*self.columns)):
            if not row % 2000:
                progress.check()
            if guard:
                cells = tuple(guard_formula(c) if isinstance(c, str) else c for c in cells)
            feature.setAttributes(list(cells))
            if self.wkb is not None:
                geometry = _geometry(self.wkb[row]) if self.wkb[row] else QgsGeometry()
                if multiple:
                    geometry.convertToMultiType()
                feature.setGeometry(geometry)
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise OSError(sink.lastError())
        if not sink.flushBuffer():
            raise OSError(sink.lastError())


def contents(layer: Layer) -> Contents:
    fields, columns = QgsFields(), []
    added = dict(layer.columns)
    if layer.source is not None and isinstance(layer.source.schema, QgsFields):
        fields = QgsFields(layer.source.schema)
        columns = [layer.source.columns[name] for name in fields.names()]
    elif layer.source is not None:
        added = {**layer.source.columns, **added}
    for name, cells in added.items():
        kind, values = plain_column(cells)
        fields.append(new_field(name, kind))
        columns.append(values)
    wkb = layer.geometries()
    return Contents(fields, _wkb_type(layer, wkb), native_crs(layer.known_crs()), columns, wkb)


def vector_driver(path: Path) -> str:
    driver = str(QgsVectorFileWriter.driverForExtension(path.suffix))
    if not driver:
        raise InputError(tr("{name} is no known vector format. Use .gpkg.", name=path.name))
    return driver


def write_layer_file(
    layer: Contents, path: Path, name: str, context: QgsProcessingContext, progress: Progress
) -> QgsVectorLayer:
    """Write the file, and return it opened."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver = vector_driver(path)
    options.fileEncoding = "UTF-8"
    if driver == "GPKG":
        options.layerName = name
    elif driver == "CSV":
        layer = replace(layer, fields=_guarded(layer.fields))
    elif driver in ("XLSX", "ODS") and layer.wkb is not None:
        layer = _with_positions(layer, path, context, progress)
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(driver)
    if driver == "CSV" and layer.wkb is not None:
        points = QgsWkbTypes.flatType(layer.wkb_type) == QgsWkbTypes.Type.Point
        free = all(layer.fields.lookupField(name) < 0 for name in "XY")
        options.layerOptions = ["GEOMETRY=AS_XY" if points and free else "GEOMETRY=AS_WKT"]
    if layer.wkb is None:
        check_table_name(path)
    index_later = driver == "GPKG" and len(layer.wkb or ()) > _QUICKLY_INDEXED
    if index_later:
        kept = [each for each in options.layerOptions if not each.startswith("SPATIAL_INDEX")]
        options.layerOptions = [*kept, "SPATIAL_INDEX=NO"]
    cut = [name for name in layer.fields.names() if len(name) > _SHAPEFILE_NAME_LENGTH]
    if driver == "ESRI Shapefile" and cut:
        progress.warn(
            tr(
                "A shapefile shortens these field names: {fields}. Save as .gpkg to keep them.",
                fields=", ".join(cut),
            )
        )
    # Several drivers report no error when the disk fills, so they write to memory.
    folder, transforms = f"/vsimem/{uuid.uuid4().hex}", context.transformContext()
    gdal.Mkdir(folder, 0o700)
    writer = QgsVectorFileWriter.create(
        f"{folder}/{path.name}",
        layer.fields,
        layer.wkb_type,
        layer.crs,
        transforms,
        options,
        NEW_KEYS,
    )
    try:
        try:
            if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
                raise OSError(writer.errorMessage())
            layer.add_to(writer, progress, guard=driver == "CSV")
        finally:
            # The file is complete only when the writer is gone.
            sip.delete(writer)
        if index_later:
            _add_spatial_index(f"{folder}/{path.name}", progress)
        for file in gdal.ReadDirRecursive(folder) or []:
            if not file.endswith("/"):
                _copy_out(f"{folder}/{file}", path.parent / file)
    finally:
        gdal.RmdirRecursive(folder)
    return QgsVectorLayer(str(path), path.stem, "ogr")


def _add_spatial_index(path: str, progress: Progress) -> None:
    """On another thread, since GDAL would hear no cancel meanwhile."""
    dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_UPDATE)
    names = dataset.GetLayer(0).GetName(), dataset.GetLayer(0).GetGeometryColumn()
    quoted = ", ".join("'" + name.replace("'", "''") + "'" for name in names)

    def build(dataset: Any) -> None:
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        # The layer is whole without its index.
        with suppress(RuntimeError):
            dataset.ReleaseResultSet(dataset.ExecuteSQL(f"SELECT CreateSpatialIndex({quoted})"))
        gdal.PopErrorHandler()

    thread = threading.Thread(target=build, args=(dataset,))
    thread.start()
    try:
        while thread.is_alive():
            progress.check()
            thread.join(0.05)
    finally:
        while thread.is_alive():
            dataset.AbortSQL()
            thread.join(0.05)
        dataset = None


def check_single_layer(path: Path) -> None:
    """Refuse to replace a workbook or a database with several layers. A GeoPackage keeps them."""
    if path.suffix.lower() not in _CONTAINERS or not path.is_file():
        return
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    except RuntimeError:
        return
    names = [
        dataset.GetLayer(n).GetName() for n in range(dataset.GetLayerCount() if dataset else 0)
    ]
    dataset = None
    if len(names) > 1:
        raise InputError(
            tr(
                "{path} holds several sheets or layers ({names}), which would be lost. Choose "
                "another file.",
                path=path,
                names=listed(names),
            )
        )


def _with_positions(
    layer: Contents, path: Path, context: QgsProcessingContext, progress: Progress
) -> Contents:
    """A workbook holds no geometry, so points get the columns by which tables are read back."""
    names = layer.fields.names()
    if coordinate_columns(names, "lon", "lat"):
        return layer
    if QgsWkbTypes.flatType(layer.wkb_type) != QgsWkbTypes.Type.Point or not layer.crs.isValid():
        progress.warn(
            tr("{name} cannot hold the geometry. Save as .gpkg to keep it.", name=path.name)
        )
        return layer
    wgs84 = QgsCoordinateReferenceSystem("EPSG:4326")
    to_degrees = QgsCoordinateTransform(layer.crs, wgs84, context.transformContext())
    places: list[tuple[Any, Any]] = []
    for data in layer.wkb:
        places.append((None, None))
        # An empty point has no place, nor has one outside its CRS.
        with suppress(QgsCsException, TypeError, ValueError):
            point = to_degrees.transform(_geometry(data).asPoint())
            places[-1] = (point.x(), point.y())
    fields, columns = QgsFields(layer.fields), list(layer.columns)
    for index, name in enumerate(("longitude", "latitude")):
        if fields.append(new_field(name, float)):
            columns.append([place[index] for place in places])
    return replace(layer, fields=fields, columns=columns)


def _guarded(fields: QgsFields) -> QgsFields:
    guarded = QgsFields()
    for field in map(QgsField, fields):
        field.setName(guard_formula(field.name()))
        guarded.append(field)
    return guarded


def _copy_out(source: str, target: Path) -> None:
    target.parent.mkdir(exist_ok=True)
    handle = gdal.VSIFOpenL(source, "rb")
    try:
        with target.open("wb") as stream:
            while chunk := gdal.VSIFReadL(1, 2**24, handle):
                stream.write(chunk)
    finally:
        gdal.VSIFCloseL(handle)


def _geometry(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def _wkb_type(layer: Layer, wkb: Any) -> Any:
    if wkb is None:
        return QgsWkbTypes.Type.NoGeometry
    samples = {data[:5]: data for data in wkb if data}
    types = [_geometry(data).wkbType() for data in samples.values()]
    if not types:
        return _WKB_TYPES[layer.kind or "point"]
    multiple = any(QgsWkbTypes.isMultiType(each) for each in types)
    return QgsWkbTypes.multiType(types[0]) if multiple else types[0]


def new_field(name: str, kind: type) -> QgsField:
    names = {bool: "Bool", int: "LongLong", float: "Double"}
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QMetaType.Type, names.get(kind, "QString")))
    return QgsField(name, getattr(QVariant, names.get(kind, "String")))
