"""One run of an algorithm: read its inputs, call its job, write its outputs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ..core.errors import InputError
from ..core.gis.crs import WGS84
from ..core.options import binding
from ..core.options.declaring import Declaration
from ..core.progress import Progress
from ..core.staging import Staging
from .io.crs import QgisCrs
from .io.project_inputs import ProjectInputs
from .io.reading import Reader
from .io.writing import Destination, Writer


@dataclass(frozen=True)
class _Listener:
    feedback: QgsProcessingFeedback

    def advance(self, fraction: float) -> None:
        self.feedback.setProgress(100 * fraction)

    def cancelled(self) -> bool:
        return bool(self.feedback.isCanceled())

    def say(self, text: str, warning: bool) -> None:
        (self.feedback.pushWarning if warning else self.feedback.pushInfo)(text)


def run(
    algorithm: QgsProcessingAlgorithm,
    declaration: type[Declaration],
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
    found: ProjectInputs,
) -> dict[str, Any]:
    progress = Progress(_Listener(feedback))
    wgs84 = QgisCrs(QgsCoordinateReferenceSystem(WGS84), context.transformContext())
    values: dict[str, Any] = {}
    results: dict[str, Any] = {}
    with Staging() as staging:
        writer = Writer(algorithm, parameters, context, found, staging, progress)
        destinations: list[Destination] = []
        for definition in algorithm.destinationParameterDefinitions():
            name = definition.name()
            if definition.type() != "folderDestination":
                destinations += filter(None, [writer.destination(definition)])
            elif folder := writer.folder(name):
                values[name.lower()], results[name] = folder, str(folder.path)
        reader = Reader(algorithm, parameters, context, progress, found.values)
        for definition in algorithm.parameterDefinitions():
            if not definition.isDestination():
                values[definition.name().lower()] = reader.read(definition)
        found.values.clear()
        writer.files.check_inputs(values)
        if "earlier" in values and values["earlier"] is None:
            values["earlier"] = _earlier_output(reader, destinations)

        result = binding.call(declaration, values, progress, wgs84)

        settings = binding.settings(declaration, values)
        # A sink cannot be taken back, so it waits until every file is written.
        for to in sorted(destinations, key=lambda each: each.claim is None):
            if (output := binding.output(result, to.name)) is not None:
                results[to.name] = writer.write(to, output, settings)
            else:
                writer.skip(to)
        files = {each.name() for each in algorithm.destinationParameterDefinitions()}
        for definition in algorithm.outputDefinitions():
            if definition.name() not in files:
                value = binding.output(result, definition.name())
                results[definition.name()] = value.item() if hasattr(value, "item") else value
        progress.update(1.0)
        progress.check()
        writer.commit(destinations)
    return results


def _earlier_output(reader: Reader, destinations: list[Destination]) -> Any:
    """The layer that OUTPUT will replace, for a job that carries its users' decisions on."""
    claim = next((to.claim for to in destinations if to.name == "OUTPUT"), None)
    if claim is None or not claim.earlier():
        return None
    # A context of its own, which closes the file when it goes.
    context = QgsProcessingContext()
    context.setTransformContext(reader.context.transformContext())
    own = Reader(reader.algorithm, {"EARLIER": claim.earlier()}, context, Progress(), {})
    try:
        return own.read(reader.algorithm.parameterDefinition("EARLIER"))
    except InputError:
        return None
    finally:
        context.temporaryLayerStore().removeAllMapLayers()
