"""Running algorithms through `processing.run`, and making and reading their layers."""

from dataclasses import dataclass

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

UTM = "EPSG:32631"


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.lines.append(text)


class Results(dict):
    """An algorithm's outputs, with its whole `log` and its `warnings` as text."""

    log = warnings = ""


def run(algorithm, feedback=None, **parameters):
    """Run an algorithm. Required outputs that are not given are temporary."""
    import processing

    definition = QgsApplication.processingRegistry().algorithmById(f"shakefield:{algorithm}")
    parameters = {
        name: str(value) if hasattr(value, "__fspath__") else value
        for name, value in parameters.items()
    }
    unknown = [name for name in parameters if definition.parameterDefinition(name) is None]
    assert not unknown, f"{algorithm} has no parameter {unknown}"
    for output in definition.destinationParameterDefinitions():
        if not output.flags() & output.Flag.FlagOptional:
            parameters.setdefault(output.name(), "TEMPORARY_OUTPUT")
    log = feedback or Log()
    results = Results(processing.run(definition.id(), parameters, feedback=log))
    results.log, results.warnings = "\n".join(log.lines), "\n".join(log.warnings)
    return results


def refusal(algorithm, **parameters):
    """The message with which an algorithm refuses its input. A traceback fails the test."""
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, **parameters)
    assert "Traceback" not in str(caught.value), str(caught.value)
    return str(caught.value)


def layer(kind, wkts, crs=UTM, **columns):
    """A memory layer of geometry type `kind` ("None" for a table) from WKT strings."""
    columns = {name: np.asarray(cells, dtype=object).tolist() for name, cells in columns.items()}
    types = {str: "string(0)", bool: "boolean", int: "integer"}
    fields = [
        f"field={name}:{types.get(next((type(c) for c in cells if c is not None), 0), 'double')}"
        for name, cells in columns.items()
    ]
    made = QgsVectorLayer(f"{kind}?{'&'.join(fields)}", "test layer", "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    features, schema = [], made.fields()
    for row, wkt in enumerate(wkts):
        feature = QgsFeature(schema)
        cells = [column[row] for column in columns.values()]
        cells = [cell.item() if isinstance(cell, np.generic) else cell for cell in cells]
        feature.setAttributes([None if cell != cell else cell for cell in cells])
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        features.append(feature)
    assert made.dataProvider().addFeatures(features)[0]
    made.updateExtents()
    return made


def points(x, y, crs=UTM, **columns):
    wkts = [f"Point ({float(east)!r} {float(north)!r})" for east, north in zip(x, y)]
    return layer("Point", wkts, crs, **columns)


def opened(source):
    return source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source))


def column(source, name):
    """A field of a layer or file: floats with NaN for NULL if it is numeric, else a list."""
    source, given = opened(source), source
    assert source.isValid(), given
    request = QgsFeatureRequest().setSubsetOfAttributes([name], source.fields())
    cells = [each[name] for each in source.getFeatures(request)]
    cells = [None if isinstance(each, QVariant) else each for each in cells]
    return np.array(cells, dtype=float) if source.fields().field(name).isNumeric() else cells


@dataclass
class Image:
    """A raster's `values` as (band, row, column), NaN for no data."""

    values: np.ndarray
    names: list
    units: list
    geotransform: tuple
    crs: QgsCoordinateReferenceSystem
    metadata: dict

    def centres(self):
        """x and y of every cell, each as (row, column)."""
        west, width, _, north, _, height = self.geotransform
        rows, columns = np.indices(self.values.shape[1:]) + 0.5
        return west + columns * width, north + rows * height


def read_raster(path):
    dataset = gdal.Open(str(path))
    bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
    values = np.frombuffer(b"".join(b.ReadRaster(buf_type=gdal.GDT_Float64) for b in bands), float)
    values = values.reshape(len(bands), dataset.RasterYSize, dataset.RasterXSize)
    assert not np.isnan(values).any(), "no-data must be the no-data value, never NaN"
    return Image(
        np.where(values == bands[0].GetNoDataValue(), np.nan, values),
        [band.GetDescription() for band in bands],
        [band.GetUnitType() for band in bands],
        dataset.GetGeoTransform(),
        QgsCoordinateReferenceSystem.fromWkt(dataset.GetProjection()),
        dataset.GetMetadata(),
    )


def write_raster(path, values, west, north, cell, crs=UTM, names=()):
    """A GeoTIFF of (row, column) or (band, row, column) values; NaN becomes no-data."""
    values = np.asarray(values, dtype=float).reshape(-1, *np.shape(values)[-2:])
    count, rows, columns = values.shape
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), columns, rows, count, gdal.GDT_Float64
    )
    dataset.SetGeoTransform((west, cell, 0, north, 0, -cell))
    reference = osr.SpatialReference()
    reference.SetFromUserInput(crs)
    dataset.SetProjection(reference.ExportToWkt())
    dataset.WriteRaster(0, 0, columns, rows, np.nan_to_num(values, nan=-9999).tobytes())
    for index in range(count):
        dataset.GetRasterBand(index + 1).SetNoDataValue(-9999)
        dataset.GetRasterBand(index + 1).SetDescription(names[index] if names else "")
    dataset.FlushCache()
    return str(path)


def read_csv(path):
    """A reference table, as a structured array."""
    return np.genfromtxt(path, delimiter=",", names=True, dtype=None, encoding="utf-8")
