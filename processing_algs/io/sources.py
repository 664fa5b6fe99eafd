"""The files behind an algorithm's inputs, so that no output destroys one."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...core.options.destinations import Source

_FILE_KINDS = ("source", "vector", "raster", "multilayer", "file", "extent")


def input_sources(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    loaded: dict[str, QgsMapLayer],
) -> Iterator[Source]:
    """`loaded` has the layers of a project that the context does not show."""
    for definition in algorithm.parameterDefinitions():
        if definition.type() in _FILE_KINDS:
            name, extent = definition.name(), definition.type() == "extent"
            for path, table, whole in _files(parameters.get(name), context, loaded):
                yield Source(name, path, table, whole, extent)
                yield from (Source(name, part, whole=False) for part in _mosaic_parts(path))


def layer_file(layer: QgsMapLayer) -> tuple[Path, str] | None:
    """A layer's file and its table in it; None for a layer in memory or on a server."""
    return _decoded(layer.providerType(), layer.source())


def _files(
    value: Any, context: QgsProcessingContext, loaded: dict[str, QgsMapLayer]
) -> Iterator[tuple[Path, str, bool]]:
    """Each file, its table, and whether all of its rows are used."""
    if isinstance(value, (list, tuple)):
        for each in value:
            yield from _files(each, context, loaded)
    elif isinstance(value, QgsProcessingFeatureSourceDefinition):
        part = value.selectedFeaturesOnly or value.featureLimit >= 0
        part = part or bool(getattr(value, "filterExpression", ""))
        for path, table, whole in _files(value.source, context, loaded):
            yield path, table, whole and not part
    elif isinstance(value, QgsProperty):
        yield from _files(value.value(context.expressionContext())[0], context, loaded)
    elif isinstance(value, QgsMapLayer):
        if found := layer_file(value):
            filtered = isinstance(value, QgsVectorLayer) and bool(value.subsetString())
            yield *found, not filtered and "|geometrytype=" not in value.source()
    elif isinstance(value, (str, os.PathLike)) and (text := os.fspath(value)):
        if layer := loaded.get(text) or QgsProcessingUtils.mapLayerFromString(text, context, False):
            yield from _files(layer, context, loaded)
        if found := _decoded("ogr", text) or _decoded("gdal", text):
            yield *found, "|subset=" not in text


def _decoded(provider: str, source: str) -> tuple[Path, str] | None:
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    path = parts.get("path")
    if not path or not os.path.exists(path):
        return None
    return Path(path).absolute(), str(parts.get("layerName") or "")


def _mosaic_parts(path: Path) -> list[Path]:
    """The files that a virtual raster or layer reads."""
    try:
        dataset = gdal.OpenEx(str(path)) if path.suffix.lower() == ".vrt" else None
    except RuntimeError:
        return []
    return [Path(name) for name in (dataset and dataset.GetFileList()) or ()]
