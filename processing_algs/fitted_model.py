"""A model that 'Fit variogram' has just written is offered in the dialogs that can use it.

It is offered with its layer and field, once in each dialog, and only while that layer is loaded.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)
from qgis.PyQt import sip

from .value_field import suggest_field

_TAKERS = ("krige", "krigepoints", "crossvalidate", "simulate")
# What the model is of, and what was removed from the values before the fit.
_LAYERS = ("INPUT", "SECOND")
_OTHERS = (
    "FIELD",
    "TRANSFORM",
    "SD_FIELD",
    "KIND",
    "MEAN",
    "DRIFT_ORDER",
    "DRIFT_RASTERS",
    "DRIFT_FIELDS",
    "SECOND_FIELD",
)
# The starting values of each dialog that has not yet been opened since the fit.
_offers: dict[str, dict[str, Any]] = {}


def remember_model(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    loaded: dict[str, QgsMapLayer],
    results: dict[str, Any],
) -> None:
    """After any algorithm's run, on its thread."""
    if algorithm.name() != "fitvariogram":
        return
    values = {name: parameters.get(name) for name in _OTHERS} | {"VARIOGRAM": results["OUTPUT"]}
    for name in _LAYERS:
        if isinstance(given := parameters.get(name), QgsProcessingFeatureSourceDefinition):
            given = given.source.staticValue()
        if given:
            layer = given if isinstance(given, QgsMapLayer) else loaded.get(str(given))
            # The user may have removed it during the run.
            values[name] = "" if layer is None or sip.isdeleted(layer) else layer.id()
    _offers.update(dict.fromkeys(_TAKERS, values))


def offer_model(algorithm: QgsProcessingAlgorithm) -> None:
    """Before a dialog is built. With no model to offer, a likely field is."""
    from qgis.utils import iface

    suggest_field(algorithm, iface.activeLayer() if iface else None)
    values = _offers.pop(algorithm.name(), None)
    if values is None or not Path(values["VARIOGRAM"]).is_file():
        return
    if all(QgsProject.instance().mapLayer(values[name]) for name in _LAYERS if name in values):
        for name, value in values.items():
            if value is not None and (definition := algorithm.parameterDefinition(name)):
                definition.setGuiDefaultValueOverride(value)


def forget_model() -> None:
    """For whoever fills a dialog with another model."""
    _offers.clear()
