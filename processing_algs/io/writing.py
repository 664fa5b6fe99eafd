"""Sending a job's outputs to the destinations that the user chose."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ...core.errors import InputError
from ...core.geopackage import is_geopackage
from ...core.gis.outputs import Layer, Raster
from ...core.i18n import tr
from ...core.options.delivery import check_raster_name, fitted, write_text
from ...core.options.destinations import Claim, Destinations, split_layer
from ...core.progress import Progress
from ...core.staging import OutputFolder, Staging, write_failure
from .layer_writing import NEW_KEYS, check_single_layer, contents, vector_driver, write_layer_file
from .loading import style_on_loading
from .open_layers import OpenLayers
from .project_inputs import ProjectInputs
from .raster_writing import write_raster
from .sources import input_sources
from .style_writing import is_taken, write_style
from .styling import RasterLook, vector_look

# `memory:`, `ogr:` or `postgres:`, but not a Windows drive.
_PROVIDER = re.compile(r"\w{2,}:")


@dataclass
class Destination:
    """A claimed file; or none, for a layer that QGIS's own sink takes."""

    name: str
    claim: Claim | None = None
    # The spelling under which QGIS has noted the output for loading.
    layer_id: str = ""
    written: bool = False
    looks: Sequence[RasterLook] = field(default_factory=list)


class Writer:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        found: ProjectInputs,
        staging: Staging,
        progress: Progress,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.staging, self.progress = staging, progress
        # Not through `self`: a cycle would leave the context to the garbage collector, and QGIS
        # crashes when that frees it in another thread.
        self.open_layers = open_layers = OpenLayers(found.project, context, parameters)
        self.files = Destinations(
            algorithm.name(),
            input_sources(algorithm, parameters, context, found.layers),
            staging,
            progress,
            lambda path: bool(open_layers.on(path)),
        )

    def destination(self, definition: Any) -> Destination | None:
        """Claim an output's file, so that a bad path fails before the work; None if skipped."""
        name, kind = definition.name(), definition.type()
        text = self.chosen(name)
        if not text:
            return None
        if kind == "sink" and self._is_for_sink(name, text):
            return Destination(name)
        where = (self.parameters, name, self.context)
        if kind == "fileDestination":
            layer_id = self.algorithm.parameterAsFileOutput(*where)
        else:
            layer_id = self.algorithm.parameterAsOutputLayer(*where)
        path, table = Path(layer_id), ""
        if kind == "sink":
            path, table = _file_and_table(text if "|" in text else layer_id)
            vector_driver(path)
        elif kind == "rasterDestination":
            check_raster_name(path)
        claim = self.files.file(name, path, kind == "sink", table)
        check_single_layer(path)
        self.open_layers.replaced_by(claim)
        return Destination(name, claim, layer_id)

    def folder(self, name: str) -> OutputFolder | None:
        if not self.chosen(name):
            return None
        path = self.algorithm.parameterAsString(self.parameters, name, self.context)
        return self.files.folder(name, Path(path))

    def chosen(self, name: str) -> str:
        """The destination as the user wrote it."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self.context.expressionContext())[0]
        return str(value) if value else ""

    def write(self, to: Destination, output: Any, settings: Mapping[str, str]) -> str:
        """Write one output and return the id or path by which later steps find it."""
        claim = to.claim
        try:
            if claim is None:
                return self._to_sink(to.name, output)
            self.files.check_output(to.name, claim.path, output)
            if claim.table:
                self._load_as(to, claim.address)
            if isinstance(output, Raster):
                to.looks = write_raster(output, claim.staged, settings, self.progress)
                if to.looks:
                    write_style(claim.path, to.looks[0].style_file(), True, self.staging)
                style_on_loading(self.context, to.layer_id, to.looks)
            elif isinstance(output, Layer):
                self._to_file(to.layer_id, claim, output)
            else:
                write_text(output, claim.staged, self.progress)
        except OSError as error:
            raise write_failure(claim.path if claim else self.chosen(to.name), error) from error
        to.written = True
        return to.layer_id

    def skip(self, to: Destination) -> None:
        """Keep QGIS from loading an output that the job had nothing to put in."""
        self._load_as(to, "")

    def commit(self, destinations: Sequence[Destination]) -> None:
        written = []
        for to in destinations:
            if to.claim and to.written:
                afresh = self.context.willLoadLayerOnCompletion(to.layer_id)
                if to.looks and self.open_layers.shows(to.claim.path):
                    # QGIS would take any one of the file's layers for its first band.
                    self._load_as(to, "")
                written.append((to.claim, to.looks, afresh))
        with self.open_layers.released(written):
            self.staging.commit([c.path for c, *_ in written if self.open_layers.on(c.path)])

    def _is_for_sink(self, name: str, text: str) -> bool:
        """Layers in memory or in a database, and rows to append, are left to QGIS."""
        value = self.parameters.get(name)
        appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        path, table = _file_and_table(text)
        if text.startswith("ogr:") and not appends:
            if is_geopackage(path) or not table:
                return False
            self.files.check(name, path, True, table)
        return appends or text == QgsProcessing.TEMPORARY_OUTPUT or bool(_PROVIDER.match(text))

    def _load_as(self, to: Destination, layer_id: str) -> None:
        waiting = self.context.layersToLoadOnCompletion()
        if to.layer_id in waiting:
            details = waiting.pop(to.layer_id)
            self.context.setLayersToLoadOnCompletion(waiting)
            if layer_id:
                self.context.addLayerToLoadOnCompletion(layer_id, details)
        to.layer_id = layer_id

    def _to_file(self, layer_id: str, claim: Claim, output: Layer) -> None:
        rows = contents(fitted(output, claim.path, self.progress))
        layer = write_layer_file(rows, claim.staged, claim.layer_name, self.context, self.progress)
        look, document = vector_look(output), QDomDocument()
        try:
            if layer.isSpatial():
                look.apply(layer)
                layer.exportNamedStyle(document)
        finally:
            # Windows cannot move a file that is open.
            sip.delete(layer)
        if not document.isNull():
            self._keep_style(claim, document.toString())
        style_on_loading(self.context, layer_id, [look])

    def _keep_style(self, claim: Claim, style: str) -> None:
        if claim.table:
            claim.table.style = style
        elif not is_taken(claim.path, self.staging):
            write_style(claim.path, style, False, self.staging)
        elif is_geopackage(claim.path):
            self.staging.style_table(claim.path, claim.layer_name, style)

    def _to_sink(self, name: str, output: Layer) -> str:
        layer = contents(output)
        sink, layer_id = self.algorithm.parameterAsSink(
            self.parameters, name, self.context, layer.fields, layer.wkb_type, layer.crs, NEW_KEYS
        )
        if sink is None:
            raise InputError(tr("Cannot create the output {name}. Choose a file.", name=name))
        layer.add_to(sink, self.progress)
        del sink
        look = vector_look(output)
        if (made := self.context.temporaryLayerStore().mapLayer(layer_id)) is not None:
            look.apply(made)
        style_on_loading(self.context, layer_id, [look])
        return str(layer_id)


def _file_and_table(text: str) -> tuple[Path, str]:
    """From a path, `path|layername=table`, or what the dialog's 'Save to GeoPackage' gives."""
    if not text.startswith("ogr:"):
        path, table = split_layer(text)
        return Path(path), table
    address = QgsDataSourceUri(text[len("ogr:") :])
    if not address.database():
        return _file_and_table(text[len("ogr:") :])
    return Path(address.database()), address.table()
