"""What a session in the desktop tries, in the order of `checks`."""

import gc
from functools import partial
from pathlib import Path

import qgis.utils
from desktop import tutorials
from desktop.controls import wait, while_open
from desktop.dialogs import (
    FOLDER,
    assert_styled,
    blank,
    close,
    iface,
    open_dialog,
    photograph,
    press_help,
    press_run,
    project,
    registry,
    run_batch,
    try_every_choice,
)
from processing.core.ProcessingResults import resultsList
from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.ProviderActions import ProviderContextMenuActions
from processing.modeler.ModelerDialog import ModelerDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import (
    QgsProcessingModelAlgorithm,
)
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QAction,
    QComboBox,
    QDialog,
    QDockWidget,
    QTextBrowser,
)

# How often each is run from its dialog. All are run in a batch.
RUNS = {"shakingmap": 2, "hvsr": 2, "krige": 2}
RUNS |= dict.fromkeys(("simulateshaking", "f0map", "portfolioloss", "coherency"), 1)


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
