"""The variogram panel, and what dialogs start with."""

import time

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from support import points, run

from shakefield.core.formats.models.model_file import read_models
from shakefield.core.options import binding
from shakefield.plugin.panels.variogram.panel import create
from shakefield.processing_algs.fitted_model import offer_model
from shakefield.processing_algs.value_field import suggest_field


@pytest.fixture
def source(survey):
    x, y, v = survey
    layer = points(x, y, fid=range(60), X=x, name=["a"] * 60, v=v, same=np.ones(60))
    QgsProject.instance().addMapLayer(layer)
    yield layer
    QgsProject.instance().removeAllMapLayers()


@pytest.fixture
def panel(qgis_iface, source):
    made = create(qgis_iface)
    made.resize(420, 640)
    made.show()
    made.layers.setLayer(source)
    yield made
    made.close()
    made.deleteLater()


def settle(panel):
    deadline = time.monotonic() + 120
    while panel.busy:
        assert time.monotonic() < deadline
        QTest.qWait(10)
    panel.grab()


def drag(curve, handle, x, y):
    left, plain = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    start, end = curve.handles()[handle], curve.pixel(x, y)
    kinds = QEvent.Type
    for kind, at in (
        (kinds.MouseButtonPress, start),
        (kinds.MouseMove, end),
        (kinds.MouseButtonRelease, end),
    ):
        QApplication.sendEvent(curve, QMouseEvent(kind, QPointF(at), left, left, plain))


def dialog_starts(name):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"shakefield:{name}")
    offer_model(algorithm)
    return {p.name(): p.guiDefaultValueOverride() for p in algorithm.parameterDefinitions()}


def test_the_panel_fits_drags_and_hands_over(panel, source, monkeypatch):
    import processing

    panel.fields.setField("v")
    settle(panel)
    fit = run("fitvariogram", INPUT=source, FIELD="v", RANGE_LIMITS=False)
    assert panel.model.range_km == pytest.approx(fit["RANGE_KM"])
    drag(panel.curve, "sill", 6, 0.9)
    drag(panel.curve, "nugget", 0, 0.2)
    settle(panel)
    model = panel.model
    assert (model.range_km, model.variance, model.nugget) == pytest.approx((6, 0.9, 0.2), rel=0.06)

    opened = []
    monkeypatch.setattr(
        processing, "createAlgorithmDialog", lambda *given: opened.append(given) or panel
    )
    panel.buttons["krige"].click()
    ((algorithm, parameters),) = opened
    assert algorithm == "shakefield:krige"
    assert read_models(parameters["VARIOGRAM"]).models["v"] == model
    assert f"error {run('crossvalidate', **parameters)['RMSE']:.4g};" in panel.scores.text()


def test_a_typed_model_outlives_a_fit_that_was_running(panel):
    panel.fields.setField("v")
    while panel.model is None:
        QTest.qWait(1)
    for text in ("7,5", "-1", "far"):
        box = panel.controls.boxes["range"]
        box.selectAll()
        QTest.keyClicks(box, text)
        QTest.keyClick(box, Qt.Key.Key_Return)
    panel.directions.setChecked(True)
    settle(panel)
    assert (panel.model.range_km, box.text()) == (7.5, "7.5")
    assert set(panel.bins.azimuth) == {0, 45, 90, 135}


def test_a_useless_field_and_a_removed_layer(panel, source):
    panel.fields.setField("same")
    settle(panel)
    assert "all equal" in panel.notes.toPlainText()
    assert not panel.buttons["krige"].isEnabled()
    panel.fields.setField("v")
    QgsProject.instance().removeMapLayer(source)
    settle(panel)
    assert panel.model is None


def test_a_model_just_fitted_is_offered_once_with_its_layer(source):
    given = {"INPUT": source.id(), "FIELD": "v", "MODEL": "exponential", "KIND": "universal"}
    results = run("fitvariogram", **given)
    starts = dialog_starts("krige")
    assert starts["VARIOGRAM"] == results["OUTPUT"]
    assert (starts["INPUT"], starts["FIELD"], starts["KIND"]) == (source.id(), "v", "universal")
    assert not starts["MODEL"]
    assert not dialog_starts("krige")["VARIOGRAM"]
    QgsProject.instance().removeMapLayer(source)
    assert not dialog_starts("simulate")["VARIOGRAM"]


def test_a_layer_that_is_removed_during_the_fit_is_not_offered(source, monkeypatch):
    call, key = binding.call, source.id()
    monkeypatch.setattr(
        binding, "call", lambda *a: QgsProject.instance().removeMapLayer(key) or call(*a)
    )
    run("fitvariogram", INPUT=key, FIELD="v", MODEL="exponential")
    assert not dialog_starts("krige")["VARIOGRAM"]


def test_a_dialog_starts_with_a_field_of_values(source):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("shakefield:krige")
    suggest_field(algorithm, source)
    assert algorithm.parameterDefinition("FIELD").defaultValueForGui() == "v"
