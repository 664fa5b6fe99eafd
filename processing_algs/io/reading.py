"""From Processing parameters to the plain values that jobs take."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProperty,
    QgsRasterLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.formats import tables
from ...core.formats.risk.nrml_files import is_risk_model
from ...core.gis.crs import WGS84, Extent, Position
from ...core.gis.features import Features, check_feature_count
from ...core.gis.meridian import east_edge
from ...core.gis.rasters import RasterSource
from ...core.gis.table_points import as_points
from ...core.i18n import tr
from ...core.progress import Progress
from .crs import QgisCrs, wrap_crs
from .text_tables import is_text_table, table_file, workbook_sheet


@dataclass(frozen=True)
class Reader:
    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    progress: Progress
    # Values that were looked up beforehand, as `ProjectInputs` holds them.
    found: dict[tuple[str, str], Any]

    def read(self, definition: Any) -> Any:
        """The value of one input; None when it is left empty."""
        name = definition.name()
        raw = self.parameters.get(name)
        if isinstance(raw, QgsProperty):
            raw = raw.value(self.context.expressionContext())[0]
        if definition.type() == "enum" and definition.allowMultiple() and raw in ("", []):
            return ()
        if _is_empty(raw):
            raw = definition.defaultValue()
        if _is_empty(raw):
            return None
        kind = definition.type()
        if kind == "source":
            wgs84 = QgisCrs(QgsCoordinateReferenceSystem(WGS84), self.context.transformContext())
            return as_points(self._features(name), wgs84, self.progress)
        if kind == "raster":
            return self._raster(self._as("RasterLayer", name), name)
        if kind == "multilayer":
            return [self._raster(each, name) for each in self._as("LayerList", name)]
        if kind == "extent":
            box = self._as("Extent", name)
            crs = self._stated_crs(raw, self._as("ExtentCrs", name))
            west, east = box.xMinimum(), box.xMaximum()
            # QGIS sorts the edges, which turns 179,-179 into the rest of the world.
            reversed_edges = isinstance(raw, str) and re.match(r"\s*[\d.]+\s*,\s*-", raw)
            if reversed_edges:
                west, east = sorted((east, east_edge(east, west, crs)))
            return Extent(west, box.yMinimum(), east, box.yMaximum(), crs)
        if kind == "point":
            point = self._as("Point", name)
            crs = self._stated_crs(raw, self._as("PointCrs", name))
            return Position(point.x(), point.y(), crs)
        if kind == "crs":
            return self._crs(self._as("Crs", name))
        if kind == "boolean":
            return self._as("Boolean", name)
        if kind == "file":
            return Path(self._as("File", name))
        if kind == "field" and definition.allowMultiple() and isinstance(raw, str):
            return raw.split(";")
        return raw

    def _as(self, method: str, name: str) -> Any:
        if (name, method) in self.found:
            return self.found[name, method]
        return getattr(self.algorithm, f"parameterAs{method}")(self.parameters, name, self.context)

    def _crs(self, native: Any) -> QgisCrs | None:
        return wrap_crs(native, self.context.transformContext())

    def _stated_crs(self, raw: object, native: Any) -> QgisCrs | None:
        # For bare numbers QGIS answers with the project's CRS, which a script does not mean.
        bare = isinstance(raw, str) and not raw.strip(" ,.+-eE0123456789")
        unreferenced = type(raw).__name__ in ("QgsRectangle", "QgsPointXY")
        return None if bare or unreferenced else self._crs(native)

    def _features(self, name: str) -> Features:
        if sheet := workbook_sheet(self.parameters.get(name)):
            return tables.read_table(sheet[0], self.progress, sheet[1])
        # OGR would take an exposure for GML, and leave a .gfs file beside it.
        if isinstance(path := self.parameters.get(name), str) and is_risk_model(Path(path)):
            return tables.read_table(Path(path), self.progress)
        source = self._as("Source", name)
        if source is None and is_text_table(self.parameters.get(name)):
            return tables.read_table(Path(self.parameters[name]), self.progress)
        if source is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        layer = self._as("VectorLayer", name)
        title = layer.name() if layer is not None else source.sourceName()
        has_geometry = source.wkbType() != QgsWkbTypes.Type.NoGeometry
        whole = None if layer is None or layer.isSpatial() else table_file(layer, source)
        if whole and (table := self._table(layer, *whole)):
            return table
        check_feature_count(source.featureCount(), title)
        skip_checks = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        curved = QgsWkbTypes.isCurvedType(source.wkbType())
        ids, rows, wkb = [], [], []
        for count, feature in enumerate(source.getFeatures(QgsFeatureRequest(), skip_checks)):
            if not count % 5000:
                self.progress.check()
            ids.append(feature.id())
            rows.append(feature.attributes())
            geometry = feature.geometry()
            if curved:
                geometry.convertToStraightSegment()
            wkb.append(geometry.asWkb().data() or None)
        columns = {
            field: [None if type(row[i]) is QVariant else row[i] for row in rows]
            for i, field in enumerate(source.fields().names())
        }
        crs = self._crs(source.sourceCrs())
        return Features(title, columns, ids, wkb if has_geometry else None, crs, source.fields())

    def _table(self, layer: Any, path: Path, sheet: str | None) -> Features | None:
        """A layer's file, since QGIS knows no title rows, rows of units or legacy encodings."""
        if layer.providerType() != "ogr":
            # A delimited-text layer has the user's own choice of types, which stands if it can.
            try:
                table = tables.read_table(path)
            except InputError:
                return None
            if (list(table.columns), len(table)) == (layer.fields().names(), layer.featureCount()):
                return None
        table = tables.read_table(path, self.progress, sheet)
        return replace(table, crs=self._crs(layer.crs()))

    def _raster(self, layer: QgsRasterLayer | None, name: str) -> RasterSource:
        if layer is None:
            raise InputError(self.algorithm.invalidRasterError(self.parameters, name))
        unreadable = InputError(
            tr("The raster {layer} cannot be read. Export it as GeoTIFF.", layer=layer.name())
        )
        dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
        if dataset is None:
            raise unreadable
        numbers = range(1, dataset.RasterCount + 1)
        provider = layer.dataProvider()
        hidden = [[(r.min(), r.max()) for r in provider.userNoDataValues(n)] for n in numbers]

        def read(index: int, rows: slice, columns: slice) -> Array:
            self.progress.check()
            band = dataset.GetRasterBand(index + 1)
            height, width = rows.stop - rows.start, columns.stop - columns.start
            window = (columns.start, rows.start, width, height)
            try:
                data = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
                mask = band.GetMaskBand().ReadRaster(*window)
            except RuntimeError as error:
                raise unreadable from error
            if data is None or mask is None:
                raise unreadable
            values = np.frombuffer(data, float)
            known = (np.frombuffer(mask, np.uint8) > 0) & np.isfinite(values)
            for low, high in hidden[index]:
                known &= ~((values >= low) & (values <= high))
            values = np.where(known, values, np.nan).reshape(height, width)
            return values * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)

        return RasterSource(
            layer.name(),
            self._crs(layer.crs()),
            tuple(dataset.GetGeoTransform()),
            (dataset.RasterYSize, dataset.RasterXSize),
            tuple(dataset.GetRasterBand(n).GetDescription() for n in numbers),
            read,
            dataset.GetMetadata(),
        )


def _is_empty(value: object) -> bool:
    if isinstance(value, QVariant):
        return bool(value.isNull())
    return value is None or (isinstance(value, (str, list)) and not value)
