"""How results arrive in the project."""

import gc

from qgis.core import QgsSingleSymbolRenderer, QgsSymbol
from support import run

from shakefield.processing_algs.io import loading

TEMPORARY = "TEMPORARY_OUTPUT"


def test_only_the_main_map_is_switched_on(load, project):
    load("simulateshaking", IMS=["pga", "ia", "cav"], OUTPUT_SD=TEMPORARY, OUTPUT_MEAN=TEMPORARY)
    assert len(project.mapLayers()) == 9
    shown = [each.name() for each in project.layerTreeRoot().checkedLayers()]
    assert shown == ["PGA, realisation 1"]


def test_stations_that_the_user_restyled_keep_their_style(load, project):
    load("importstations")
    (stations,) = project.mapLayers().values()
    stations.setRenderer(QgsSingleSymbolRenderer(QgsSymbol.defaultSymbol(stations.geometryType())))
    load("shakingmap")
    assert stations.renderer().type() == "singleSymbol"
    assert project.layerTreeRoot().findLayers()[0].layer() == stations


def test_post_processors_do_not_pile_up(load, project):
    earlier = list(loading._WAITING)
    for _ in range(6):
        load("importrupture")
        gc.collect()
    assert len(project.mapLayers()) == 6
    assert len([each for each in loading._WAITING if each not in earlier]) == 1


def test_zones_go_under_the_sites(load, project):
    load("importstations")
    load("microzones")
    names = [node.name() for node in project.layerTreeRoot().findLayers()]
    assert names == ["Stations", "Microzones"]


def test_each_run_has_a_group_and_names_of_its_own(load, project):
    load("importstations")
    for _ in range(2):
        layers = load("f0map", OUTPUT_SD=TEMPORARY, CONTOURS=TEMPORARY)
    stations, second, first = project.layerTreeRoot().children()
    assert [each.name() for each in (stations, second, first)] == [
        "Stations",
        "Map f0 (2)",
        "Map f0",
    ]
    titles = ["f0 contours (Hz)", "f0, median", "f0, standard deviation of ln"]
    assert [each.name() for each in first.children()] == titles
    assert [each.name() for each in second.children()] == [f"{title} (2)" for title in titles]
    assert len(layers) == 7


def test_a_run_leaves_no_qgis_object_to_the_garbage_collector(cases, tmp_path):
    """It may run in any thread, and freeing a context in the wrong one crashes QGIS."""
    gc.collect()
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        for name in ("importstations", "shakingmap", "f0map", "krige", "siteclasses"):
            run(name, **cases[name])
        gc.collect()
        left = {type(each).__name__ for each in gc.garbage}
    finally:
        gc.set_debug(0)
        gc.garbage.clear()
    assert not left & {"QgsProcessingContext", "QgsVectorLayer", "QgsRasterLayer", "Algorithm"}
