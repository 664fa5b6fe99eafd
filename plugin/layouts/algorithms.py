"""The print layouts as toolbox algorithms. They need QGIS, so they have no job in `core`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...core.errors import InputError
from ...core.i18n import tr
from ...processing_algs.algorithm import Algorithm
from .declarations import ShakingLayout


class LayoutAlgorithm(Algorithm):
    def flags(self) -> Any:
        # A layout draws the project's own layers, which belong to the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        from ...processing_algs.io.sources import input_sources
        from .export import export
        from .map_sheets import microzonation_sheet, shaking_sheet
        from .page import build_layout

        project = context.project() or QgsProject.instance()
        path = self.parameterAsFileOutput(parameters, "OUTPUT", context)
        paper = self.parameterAsEnumString(parameters, "PAPER", context)
        texts = [self.parameterAsString(parameters, name, context) for name in ("TITLE", "NOTE")]
        maps = [name for name, each in self.inputs().items() if each.kind in ("raster", "overlay")]
        sheet: Any = shaking_sheet if self.declaration is ShakingLayout else microzonation_sheet
        try:
            layers = [self._layer(parameters, name, context) for name in maps]
            layout = build_layout(project, sheet(*layers, *texts), paper)
            export(layout, Path(path), inputs=input_sources(self, parameters, context, {}))
        except InputError as error:
            raise QgsProcessingException(str(error)) from None
        lasting = all(project.mapLayer(each.id()) for each in layers if each is not None)
        if lasting and self.parameterAsBoolean(parameters, "ADD_TO_PROJECT", context):
            project.layoutManager().addLayout(layout)
            if feedback:
                feedback.pushInfo(tr("The project has a new layout, {name}.", name=layout.name()))
        if self.parameterAsBoolean(parameters, "OPEN", context):
            _open(path, layout if layout in project.layoutManager().layouts() else None)
        return {"OUTPUT": path}

    def _layer(self, parameters: dict[str, Any], name: str, context: QgsProcessingContext) -> Any:
        from ...processing_algs.io.styling import adopt_file_style

        layer = self.parameterAsLayer(parameters, name, context)
        if layer is None and parameters.get(name):
            raise InputError(tr("Cannot open the layer given for {name}.", name=name))
        if layer is not None and not layer.crs().isValid():
            raise InputError(tr("{name} has no CRS. Assign one.", name=layer.name()))
        opened_for_run = layer is not None and context.temporaryLayerStore().mapLayer(layer.id())
        if opened_for_run and layer.providerType() != "memory":
            adopt_file_style(layer)
        return layer


def _open(path: str, layout: Any) -> None:
    """In the user's viewer or, where there is none, in QGIS's own layout window."""
    from qgis.utils import iface

    if not QDesktopServices.openUrl(QUrl.fromLocalFile(path)) and iface and layout is not None:
        QTimer.singleShot(0, lambda: iface.openLayoutDesigner(layout))
