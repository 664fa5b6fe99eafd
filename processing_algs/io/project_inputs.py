"""What a run's inputs mean in the project, found before the run leaves the project's thread.

Whenever QGIS looks for a layer by name it also deletes the project's cached expression variables
(`QgsProject::layerStore`, 3.22 to 3.44). From a run's thread, that crashes a canvas that is just
starting to draw.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
)
from qgis.PyQt.QtCore import QThread

# The ends of the names of the `parameterAs` methods that read each kind of parameter.
_LAYERS = {
    "source": ("Source", "VectorLayer"),
    "raster": ("RasterLayer",),
    "multilayer": ("LayerList",),
}
# These may fall back on the project's CRS.
_PLACES = {"extent": ("Extent", "ExtentCrs"), "point": ("Point", "PointCrs"), "crs": ("Crs",)}


class ProjectInputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self.project = context.project()
        # The project's layers, by the texts with which the parameters name them.
        self.layers: dict[str, QgsMapLayer] = {}
        # By parameter and method. To be cleared once read: a source keeps its file open.
        self.values: dict[tuple[str, str], Any] = {}
        for definition in algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            methods = _PLACES.get(kind, ())
            for text in _texts(parameters.get(name), context) if methods or kind in _LAYERS else ():
                layer = QgsProcessingUtils.mapLayerFromString(text, context, False)
                if layer is not None and layer.project() is not None:
                    self.layers[text], methods = layer, methods or _LAYERS[kind]
            for method in methods:
                read = getattr(algorithm, f"parameterAs{method}")
                self.values[name, method] = read(parameters, name, context)

    @contextmanager
    def hidden_from(self, context: QgsProcessingContext) -> Iterator[None]:
        """Meanwhile, a context in another thread than the project's has no project."""
        if self.project is None or self.project.thread() == QThread.currentThread():
            yield
            return
        transforms = context.transformContext()
        context.setProject(None)
        try:
            yield
        finally:
            context.setProject(self.project)
            context.setTransformContext(transforms)


def _texts(value: Any, context: QgsProcessingContext) -> Iterator[str]:
    if isinstance(value, (list, tuple)):
        for each in value:
            yield from _texts(each, context)
    elif isinstance(value, QgsProcessingFeatureSourceDefinition):
        yield from _texts(value.source, context)
    elif isinstance(value, QgsProperty):
        yield from _texts(value.value(context.expressionContext())[0], context)
    elif isinstance(value, str) and value:
        yield value
