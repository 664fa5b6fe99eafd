"""Runs inside the QGIS desktop and uses the plugin as a person does. `test_desktop.py` starts it.

Each check's outcome goes into outcomes.json, and screenshots beside it.
"""

import gc
import json
import os
import re
import sys
import time
import traceback
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import processing
import qgis.utils
from desktop import tutorials
from desktop.cases import prepare
from desktop.controls import fits_across, wait, while_open
from processing.core.ProcessingResults import resultsList
from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.gui.ProviderActions import ProviderContextMenuActions
from processing.modeler.ModelerDialog import ModelerDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsRasterLayer,
)
from qgis.gui import QgsCollapsibleGroupBox
from qgis.PyQt.QtCore import QObject, Qt, QTimer, QUrl, QVariant, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QDockWidget,
    QMessageBox,
    QTextBrowser,
    QTextEdit,
)

FOLDER = Path(os.environ["SHAKEFIELD_SESSION"])
# How often each is run from its dialog. All are run in a batch.
RUNS = {"shakingmap": 2, "hvsr": 2, "krige": 2}
RUNS |= dict.fromkeys(("simulateshaking", "f0map", "portfolioloss", "coherency"), 1)
EXTENSIONS = {"sink": ".gpkg", "rasterDestination": ".tif", "folderDestination": ""}
iface, project, registry = (
    qgis.utils.iface,
    QgsProject.instance(),
    QgsApplication.processingRegistry(),
)
outcomes, seconds, stray = {}, {}, []


class Viewer(QObject):
    """Takes the place of the system's viewer of files."""

    def __init__(self):
        super().__init__()
        self.files = []

    @pyqtSlot(QUrl)
    def open(self, url):
        self.files.append(url.toLocalFile())


opened = Viewer()
QDesktopServices.setUrlHandler("file", opened, "open")


@contextmanager
def check(name):
    start = time.monotonic()
    try:
        yield
        assert not stray, stray
        outcomes[name] = "passed"
    except Exception:
        outcomes[name] = traceback.format_exc()
        for window in QApplication.topLevelWidgets():
            if isinstance(window, QDialog):
                window.close()
        project.clear()
    stray.clear()
    seconds[name] = round(time.monotonic() - start, 2)
    (FOLDER / "outcomes.json").write_text(json.dumps(outcomes, indent=1))
    (FOLDER / "seconds.json").write_text(json.dumps(seconds, indent=1))


def dismiss_message_boxes():
    box = QApplication.activeModalWidget()
    if isinstance(box, QMessageBox):
        stray.append(box.text())
        box.reject()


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


def main_job(cases):
    """Import, map and print, each from its dialog, with the layers that the last step loaded."""
    inputs = {"VS30": cases["shakingmap"]["VS30"]}
    for name, parameter in (("importrupture", "RUPTURE"), ("importstations", "STATIONS")):
        dialog = open_dialog(name, cases[name])
        inputs[parameter] = press_run(dialog)[0][0]
        dialog.close()
    dialog = open_dialog("shakingmap", {"VS30": inputs["VS30"]})
    assert dialog.createProcessingParameters()["STATIONS"] == inputs["STATIONS"].id()
    press_run(dialog)
    dialog.close()
    shown = [each.name() for each in project.layerTreeRoot().checkedLayers()]
    assert shown == ["Stations", "Rupture, M 6.6", "PGA, median"]
    assert len(project.mapLayers()) == 8
    (median,) = project.mapLayersByName("PGA, median")
    legends = [label for label, _ in median.renderer().legendSymbologyItems()]
    assert [each.label() for each in inputs["STATIONS"].renderer().ranges()] == legends
    iface.mapCanvas().zoomToFullExtent()
    photograph(iface.mainWindow(), "canvas")
    assert [each.name() for each in project.layerTreeRoot().findGroups()] == ["Shaking map"]
    assert resultsList.getResults()[-1].name == "Report: Shaking map"
    dialog = open_dialog("shakinglayout", {"TITLE": "Synthetic"})
    press_run(dialog)
    drawn = project.layoutManager().layoutByName("Synthetic").itemById("map").layers()
    assert [each.name() for each in drawn] == [*shown[:2], "Countries", shown[2]]
    assert opened.files[-1].endswith(".pdf")
    close(dialog)


def edit_a_choice(model, step):
    """A step's own dialog shows labels, and stores codes."""
    child = model.childAlgorithm(step)
    dialog = ModelerParametersDialog(child.algorithm(), model, step)
    dialog.show()
    wait()
    for each in child.algorithm().parameterDefinitions():
        if each.type() == "enum":
            boxes = dialog.widget.widget.wrappers[each.name()].findChildren(QComboBox)
            assert each.metadata()["shakefield_labels"][-1] in [
                b.itemText(b.count() - 1) for b in boxes
            ]
            (source,) = dialog.createAlgorithm().parameterSources()[each.name()]
            value, default = source.staticValue(), each.defaultValue()
            assert value == default or (blank(value) and blank(default)), each.name()
    dialog.close()
    dialog.deleteLater()


def run_from_the_modeler(name, inputs):
    model = registry.algorithmById(f"shakefield:{name}")
    offered = []
    for action in ProviderContextMenuActions.actions:
        action.setData(model, None)
        if action.isEnabled() and "modeler" in (action.name or ""):
            offered.append(action)
    (action,) = offered
    action.execute()
    window = ModelerDialog.dlgs[-1]
    window.resize(1500, 800)
    wait()
    assert window.model().validate() == (True, [])
    assert set(window.model().childAlgorithms()) == set(model.childAlgorithms())
    photograph(window, f"modeler_{name}")
    edit_a_choice(window.model(), list(model.childAlgorithms())[-1])

    def use():
        (dialog,) = [w for w in window.findChildren(AlgorithmDialog) if w.isVisible()]
        dialog.setParameters(inputs)
        assert press_run(dialog)[0]
        dialog.close()

    while_open(window.findChild(QAction, "mActionRun").trigger, use)
    project.clear()
    window.close()


def menu_actions():
    menus = [each.menu() for each in iface.pluginMenu().actions() if each.text() == "&ShakeField"]
    return [action for menu in menus for action in menu.actions()]


def triggered_dialog(action):
    action.trigger()
    wait()
    return [each for each in iface.mainWindow().findChildren(QDialog) if each.isVisible()][-1]


def use_menu():
    *_, review, variogram, _, install, help = menu_actions()
    for action in (review, variogram):
        before = set(iface.mainWindow().findChildren(QDockWidget))
        action.trigger()
        wait()
        (panel,) = set(iface.mainWindow().findChildren(QDockWidget)) - before
        assert panel.isVisible()
        panel.close()
    dialog = triggered_dialog(install)
    assert "installed" in dialog.message.text() and not dialog.install.isEnabled()
    dialog.close()
    dialog = triggered_dialog(help)
    assert "ShakeField" in dialog.findChild(QTextBrowser).toPlainText()
    photograph(dialog, "help")
    dialog.browser.anchorClicked.emit(QUrl("docs/desktop.md#print-layouts"))
    wait(lambda: dialog.browser.verticalScrollBar().value())
    assert "Print layouts" in dialog.browser.toPlainText()
    dialog.close()
    project.setDirty(False)
    qgis.utils.plugins["shakefield"].menu.load_example(FOLDER)
    assert Path(project.fileName()).parent == FOLDER / "shakefield-example"
    groups = [each.name() for each in project.layerTreeRoot().children()]
    assert groups == ["Synthetic H/V survey", "Synthetic earthquake"], groups
    for node in project.layerTreeRoot().findLayers():
        assert_styled(node.layer())
    assert len(project.layoutManager().printLayouts()) == 2
    (median,) = project.mapLayersByName("PGA, median")
    assert iface.mapCanvas().extent().buffered(1).contains(median.extent())
    photograph(iface.mainWindow(), "example")
    project.clear()


def reload_plugin(cases):
    count, actions = (
        len(registry.providerById("shakefield").algorithms()),
        len(ProviderContextMenuActions.actions),
    )
    assert qgis.utils.unloadPlugin("shakefield")
    wait()
    assert registry.providerById("shakefield") is None and not menu_actions()
    assert qgis.utils.loadPlugin("shakefield") and qgis.utils.startPlugin("shakefield")
    assert (len(registry.providerById("shakefield").algorithms()), len(menu_actions())) == (
        count,
        7,
    )
    assert len(ProviderContextMenuActions.actions) == actions
    dialog = open_dialog("shakingmap", cases["shakingmap"])
    assert len(press_run(dialog)[0]) == 6
    close(dialog)


def use_dialog(name, inputs):
    dialog = open_dialog(name, inputs)
    try_every_choice(dialog)
    press_help(dialog)
    for _ in range(RUNS.get(name, 0)):
        added, in_background = press_run(dialog)
        assert added and in_background
    close(dialog)


def batch_of_one(name, inputs):
    close(run_batch(name, [inputs]))


def batch_of_three(cases):
    rows = [{**cases["shakingmap"], "CELL_SIZE_M": size} for size in (3000, 4000, 5000)]
    dialog = run_batch("shakingmap", rows)
    layers = project.mapLayers().values()
    assert len({layer.name() for layer in layers}) == 9
    assert {layer.rasterUnitsPerPixelX() for layer in layers} == {3000, 4000, 5000}
    close(dialog)


def close_while_running(cases):
    """The results must arrive all the same."""
    dialog = open_dialog("shakingmap", cases["shakingmap"])
    dialog.runButton().click()
    dialog.close()
    del dialog
    gc.collect()
    wait(lambda: project.mapLayersByName("PGA, median"))
    project.clear()


def follow(tutorial):
    from shakefield.plugin.example_data import write_example

    write_example(FOLDER / "example" / "inputs")
    tutorial(FOLDER / "example" / "inputs", FOLDER, photograph)
    project.clear()


def checks(cases):
    yield "main job", partial(main_job, cases)
    for each in registry.providerById("shakefield").algorithms():
        name = each.name()
        yield f"dialog {name}", partial(use_dialog, name, cases[name])
        yield f"batch {name}", partial(batch_of_one, name, cases[name])
        if isinstance(each, QgsProcessingModelAlgorithm):
            yield f"modeler {name}", partial(run_from_the_modeler, name, cases[name])
    yield "batch of three", partial(batch_of_three, cases)
    yield "closed while running", partial(close_while_running, cases)
    yield "menu", use_menu
    for tutorial in (tutorials.shaking, tutorials.microzonation):
        yield f"tutorial {tutorial.__name__}", partial(follow, tutorial)
    yield "reload", partial(reload_plugin, cases)


def session():
    iface.mainWindow().resize(1366, 768)
    iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    with check("prepare"):
        planned = list(checks(prepare(FOLDER / "inputs")))
    gc.freeze()
    for name, perform in planned:
        if re.search(os.environ.get("SHAKEFIELD_CHECKS", ""), name):
            with check(name):
                perform()


def start():
    sys.excepthook = lambda *error: stray.append("".join(traceback.format_exception(*error)))
    watch = QTimer()
    watch.timeout.connect(dismiss_message_boxes)
    watch.start(300)
    try:
        session()
    finally:
        project.clear()
        iface.actionExit().trigger()
        QApplication.exit()
