"""Filling in and running the dialogs of algorithms in the desktop."""

import os
import time
from pathlib import Path

import processing
import qgis.utils
from desktop.controls import fits_across, wait
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
)
from qgis.gui import QgsCollapsibleGroupBox
from qgis.PyQt.QtCore import Qt, QVariant
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QDialogButtonBox,
    QDockWidget,
    QTextEdit,
)

FOLDER = Path(os.environ["SHAKEFIELD_SESSION"])
EXTENSIONS = {"sink": ".gpkg", "rasterDestination": ".tif", "folderDestination": ""}
iface, project, registry = (
    qgis.utils.iface,
    QgsProject.instance(),
    QgsApplication.processingRegistry(),
)
# Errors and message boxes that no check asked for.
stray = []


def photograph(widget, name):
    if os.environ.get("SHAKEFIELD_SCREENSHOTS"):
        # It shows the temporary path of a report.
        iface.mainWindow().findChild(QDockWidget, "ResultsViewer").hide()
        iface.messageBar().clearWidgets()
        drawn = time.monotonic() + 0.5
        wait(lambda: time.monotonic() > drawn and not iface.mapCanvas().isDrawing())
        widget.grab().save(str(Path(os.environ["SHAKEFIELD_SCREENSHOTS"]) / f"{name}.png"))


def algorithm(name):
    return registry.createAlgorithmById(f"shakefield:{name}")


def log_of(dialog):
    return dialog.findChild(QTextEdit, "txtLog").toPlainText()


def blank(value):
    return value is None or isinstance(value, QVariant) or value in ("", [])


def open_dialog(name, inputs):
    """The dialog must hand on what was filled in, and the defaults for the rest."""
    dialog = processing.createAlgorithmDialog(algorithm(name), inputs)
    dialog.resize(690, 760)
    dialog.show()
    wait()
    assert fits_across(dialog)
    photograph(dialog, name)
    values = dialog.createProcessingParameters()
    for each in dialog.algorithm().parameterDefinitions():
        offered = not blank(each.guiDefaultValueOverride())
        if not each.isDestination() and each.name() not in inputs and not offered:
            value, default = values[each.name()], each.defaultValue()
            assert value == default or (blank(value) and blank(default)), (each.name(), value)
    return dialog


def try_every_choice(dialog):
    """Open each list, and pick by the keyboard or the mouse a value that is not the default."""
    for box in dialog.findChildren(QgsCollapsibleGroupBox):
        box.setCollapsed(False)
    for name, wrapper in dialog.mainWidget().wrappers.items():
        definition = dialog.algorithm().parameterDefinition(name)
        if definition.type() != "enum":
            continue
        box, before, codes = wrapper.widget, wrapper.parameterValue(), definition.options()
        labels = [box.itemText(row) for row in range(box.count())][-len(codes) :]
        assert all(labels) and len(set(labels)) == len(codes) and labels != codes, name
        several = definition.allowMultiple()
        code = [each for each in codes if each not in (before if several else [before])][-1]
        box.showPopup()
        wait()
        index = box.model().index(box.count() - len(codes) + codes.index(code), 0)
        if several:
            at = box.view().visualRect(index).center()
            QTest.mouseClick(box.view().viewport(), Qt.MouseButton.LeftButton, pos=at)
            box.hidePopup()
        else:
            box.view().setCurrentIndex(index)
            QTest.keyClick(box.view(), Qt.Key.Key_Return)
        box.hidePopup()
        value = dialog.createProcessingParameters()[name]
        assert value == ([c for c in codes if c in (*before, code)] if several else code), name
        wrapper.setParameterValue(before, QgsProcessingContext())
        assert wrapper.parameterValue() == before, name


def press_help(dialog):
    """The manual opens at the algorithm's own section."""
    dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Help).click()
    wait()
    manual = qgis.utils.plugins["shakefield"].menu.manual
    assert manual.isVisible()
    assert manual.browser.toPlainText().split()[0] == dialog.algorithm().name()
    manual.close()


def press_run(dialog):
    """Returns the layers that the run added, all of which must be styled."""
    before, finished, tasks = set(project.mapLayers()), [], []
    dialog.algorithmFinished.connect(lambda ok, _: finished.append(ok))
    QgsApplication.taskManager().taskAdded.connect(tasks.append)
    dialog.runButton().click()
    in_background = not finished
    wait(lambda: finished or stray or dialog.runButton().isEnabled())
    QgsApplication.taskManager().taskAdded.disconnect(tasks.append)
    assert finished == [True], log_of(dialog)
    assert "Traceback" not in log_of(dialog)
    nodes = project.layerTreeRoot().findLayers()
    added = [node.layer() for node in nodes if node.layerId() not in before]
    for layer in added:
        assert_styled(layer)
    return added, in_background and bool(tasks)


def assert_styled(layer):
    assert layer.isValid() and project.layerTreeRoot().findLayer(layer), layer.name()
    if isinstance(layer, QgsRasterLayer):
        assert layer.renderer().type() in ("singlebandpseudocolor", "paletted"), layer.name()
    elif layer.isSpatial():
        assert layer.customProperty("shakefieldTitle"), layer.name()


def close(dialog):
    dialog.close()
    dialog.deleteLater()
    project.clear()
    wait()


def run_batch(name, rows):
    """Fill a row per set of inputs, name the outputs that a single run would tick, and run."""
    # Reports are left out: QGIS 3.22 raises an error of its own when it lists a batch's reports.
    dialog = BatchAlgorithmDialog(algorithm(name), iface.mainWindow())
    panel, files = dialog.mainWidget(), []
    panel.addRow(len(rows) - 1)
    panel.checkLoadLayersOnCompletion.setChecked(True)
    for row, inputs in enumerate(rows):
        for key, value in inputs.items():
            wrapper = panel.wrappers[row][panel.parameter_to_column[key]]
            wrapper.setParameterValue(value, panel.processing_context)
        for each in dialog.algorithm().destinationParameterDefinitions():
            if each.name().endswith("OUTPUT"):
                ending = EXTENSIONS.get(each.type(), f".{each.defaultFileExtension()}")
                stem = f"{name}_{each.name().partition(':')[0]}_{len(rows)}{row}".lower()
                files.append(FOLDER / f"{stem}{ending}")
                column = panel.parameter_to_column[each.name()]
                panel.tblParameters.cellWidget(row + 1, column).setValue(str(files[-1]))
    dialog.show()
    dialog.runButton().click()
    wait(lambda: "Batch execution completed" in log_of(dialog) or stray)
    assert log_of(dialog).count("correctly executed") == len(rows), log_of(dialog)
    assert "not correctly generated" not in log_of(dialog), log_of(dialog)
    assert all(path.exists() for path in files)
    for node in project.layerTreeRoot().findLayers():
        assert_styled(node.layer())
    return dialog
