"""GeoPackages with other tables, shared names, folders, and files that are open."""

import os
import shutil
import sqlite3
import subprocess
import sys
import threading
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtGui import QImage, QPainter, QPdfWriter
from release.cases import CASES
from release.running import placed
from support import Log, column, opened, points, refusal, run
from writing.disks import as_table, contents, lock_like_windows, room_for, tables

from shakefield.core.errors import InputError
from shakefield.core.options import binding
from shakefield.core.staging import Staging
from shakefield.processing_algs.io.reading import Reader
from shakefield.processing_algs.io.styling import band_name


@pytest.fixture
def given(inputs):
    return lambda name, **more: placed(CASES[name], inputs) | more


@pytest.fixture
def package(inputs, tmp_path):
    """A GeoPackage with the layers `sites` and `targets`."""
    path = Path(shutil.copy(inputs / "sites.gpkg", tmp_path / "p.gpkg"))
    assert gdal.VectorTranslate(str(path), str(inputs / "targets.gpkg"), accessMode="update")
    return path


def test_a_plain_path_keeps_the_other_layers(given, package):
    for _ in range(2):
        result = run("krigepoints", **given("krigepoints", OUTPUT=package))
    assert tables(package) == {"sites": 80, "targets": 6, "p": 6}
    layer = opened(result["OUTPUT"])
    assert column(layer, "name") == list("abcdef")
    assert layer.renderer().type() == "graduatedSymbol"
    assert opened(f"{package}|layername=sites").renderer().type() == "singleSymbol"
    first = next(layer.getFeatures()).geometry().boundingBox().buffered(1)
    assert len(list(layer.getFeatures(QgsFeatureRequest(QgsRectangle(first))))) == 1
    validator = pytest.importorskip("osgeo_utils.samples.validate_gpkg")
    assert not validator.check(str(package), abort_at_first_error=False)


def test_tables_keep_their_own_coordinate_systems_and_odd_names(given, tmp_path):
    path, names = tmp_path / "p.gpkg", {"a {0} b": 3.0, "x'; DROP": 3.1}
    for name, lon in names.items():
        targets = points([0], [4e6], f"PROJ:+proj=tmerc +lon_0={lon} +datum=WGS84", n=[1])
        run(
            "krigepoints",
            **given("krigepoints", TARGETS=targets, OUTPUT=f"{path}|layername={name}"),
        )
    for name, lon in names.items():
        assert f"+lon_0={lon:g} " in opened(f"{path}|layername={name}").crs().toProj()


def test_an_inputs_geopackage_takes_a_new_table_only(given, package, project):
    values = given("crossvalidate", INPUT=f"{package}|layername=sites")
    mask = given("f0map stored sites", MASK=f"{package}|layername=sites")
    for output in (package, as_table(package, "SITES")):
        assert "holds the input MASK" in refusal("f0map", **mask, CONTOURS=output)
    context = QgsProcessingContext()
    output = QgsProcessingOutputLayerDefinition(as_table(package, "out"), project)
    algorithm = QgsApplication.processingRegistry().algorithmById("shakefield:crossvalidate")
    results, _ = algorithm.run({**values, "OUTPUT": output}, context, Log())
    assert results["OUTPUT"] == f"{package}|layername=out"
    assert list(context.layersToLoadOnCompletion()) == [results["OUTPUT"]]
    assert tables(package) == {"sites": 80, "targets": 6, "out": 80}


def test_a_part_of_a_layer_never_replaces_all_of_it(given, package, project):
    layer = project.addMapLayer(opened(f"{package}|layername=targets"))
    layer.selectByIds([1])
    values = given("krigepoints", OUTPUT=as_table(package, "targets"))
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert "input TARGETS" in refusal("krigepoints", **values | {"TARGETS": selected})
    layer.setSubsetString("name = 'a'")
    assert "input TARGETS" in refusal("krigepoints", **values | {"TARGETS": layer})
    assert tables(package)["targets"] == 6


def test_rows_that_a_job_leaves_out_are_not_lost(given, package):
    with closing(sqlite3.connect(package)) as database:
        for name in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):
            database.create_function(name, 1, lambda _: 0)
        database.execute("UPDATE sites SET vs30 = NULL WHERE fid = 3")
        database.commit()
    assert "1 row" in refusal(
        "crossvalidate", **given("crossvalidate", INPUT=package, OUTPUT=package)
    )
    assert tables(package)["sites"] == 80


def test_an_input_is_known_under_another_name(given, inputs, tmp_path):
    raster = shutil.copy(inputs / "vs30.tif", tmp_path)
    (tmp_path / "link").symlink_to(tmp_path)
    gdal.BuildVRT(str(tmp_path / "all.vrt"), [raster]).FlushCache()
    for name in ("link/vs30.tif", "all.vrt"):
        assert "input VS30" in refusal("siteclasses", VS30=tmp_path / name, OUTPUT=raster)
    assert "input EXTENT" in refusal("krige", **given("krige", EXTENT=raster, OUTPUT=raster))
    gdal.VectorTranslate(str(tmp_path / "a.shp"), str(inputs / "sites.gpkg"))
    values = given("fitvariogram", INPUT=tmp_path / "a.shp", BINS=tmp_path / "a.dbf")
    assert "input INPUT" in refusal("fitvariogram", **values)


def test_in_an_input_folder_only_earlier_outputs_are_replaced(inputs, tmp_path):
    for name in ("S0_000.AT2", "S0_090.AT2"):
        shutil.copy(inputs / "records" / name, tmp_path)
    (tmp_path / "where.csv").write_text("station,lon,lat\nS0,3,36\n")
    for _ in range(2):
        run(
            "intensitymeasures",
            INPUT=tmp_path,
            OUTPUT=tmp_path / "measures.csv",
            CHANNELS=tmp_path / "c.xlsx",
        )
    message = refusal("intensitymeasures", INPUT=tmp_path, OUTPUT=tmp_path / "where.csv")
    assert "a file of the folder INPUT" in message
    assert (tmp_path / "where.csv").read_text().endswith("3,36\n")


def test_a_workbook_keeps_its_sheets(given, package, tmp_path):
    gdal.VectorTranslate(str(tmp_path / "b.xlsx"), str(package))
    assert "sites, targets" in refusal(
        "krigepoints", **given("krigepoints", OUTPUT=tmp_path / "b.xlsx")
    )


def test_a_users_sites_csv_is_no_earlier_export(given, tmp_path):
    values = given("portfolioloss", GMF_FOLDER=tmp_path, REALISATIONS=2)
    (tmp_path / "sites.csv").write_text("site_id,lon,lat\n0,3,36\n")
    assert "no earlier output" in refusal("portfolioloss", **values)
    (tmp_path / "sites.csv").unlink()
    for _ in range(2):
        run("portfolioloss", **values)


def test_a_folder_output_replaces_only_files_of_its_own_kind(tmp_path):
    (tmp_path / "S1.csv").write_text("name,depth\n")
    (tmp_path / "S2.csv").write_text("frequency_hz,azimuth_0,azimuth_90\n")
    with Staging() as staging:
        folder = staging.folder(tmp_path, lambda _: None)
        folder.write("S2.csv", "frequency_hz,azimuth_0,azimuth_22.5,azimuth_45\n")
        with pytest.raises(InputError, match="no earlier output"):
            folder.write("S1.csv", "time_s,acceleration_g\n")


@pytest.mark.parametrize("order", [1, -1])
def test_namesakes_keep_their_styles(given, tmp_path, order):
    runs = [("krige", "st.tif"), ("krigepoints", "st.shp"), ("krige", "st.tif")][::order]
    for name, file in [*runs[order < 0 :], ("definerupture", "st.gpkg")]:
        run(name, **given(name, OUTPUT=tmp_path / file))
    assert QgsRasterLayer(str(tmp_path / "st.tif")).renderer().type() == "singlebandpseudocolor"
    assert opened(tmp_path / "st.shp").renderer().type() == "graduatedSymbol"
    assert opened(tmp_path / "st.gpkg").customProperty("shakefieldTitle").startswith("Rupture")


def test_a_field_name_stays_text_in_a_csv(given, tmp_path):
    targets = points([5e5], [4e6], n=[1])
    targets.dataProvider().renameAttributes({0: "=1+1"})
    targets.updateFields()
    run("krigepoints", **given("krigepoints", TARGETS=targets, OUTPUT=tmp_path / "a.csv"))
    assert (tmp_path / "a.csv").read_text().startswith("X,Y,'=1+1,")


@pytest.mark.parametrize("loaded", [False, True])
def test_a_table_that_does_not_fit_leaves_the_earlier_one(given, package, project, loaded, capfd):
    if loaded:
        project.addMapLayer(opened(f"{package}|layername=sites"))
    targets = points(np.linspace(5e5, 51e4, 300), [4e6] * 300, n=["x" * 200] * 300)
    values = given("krigepoints", TARGETS=targets, OUTPUT=as_table(package, "targets"))
    # The new table fits in a file of its own, but not beside the others.
    with capfd.disabled(), room_for(package.stat().st_size + 90_000):
        assert "Cannot write" in refusal("krigepoints", **values)
    assert tables(package) == {"sites": 80, "targets": 6}


KILLED = """
import os, shutil, signal, sys
from pathlib import Path
from shakefield.core import geopackage, staging
path, new = map(Path, sys.argv[1:3])
put = geopackage.put_table
geopackage.put_table = lambda *a: (put(*a), os.kill(os.getpid(), signal.SIGKILL))
with staging.Staging() as area:
    shutil.copy(new, area.table(path, "targets").staged)
    area.commit([path] * int(sys.argv[3]))
"""


@pytest.mark.parametrize("in_use", "01")
def test_a_kill_leaves_the_earlier_table(package, inputs, tmp_path, in_use):
    (tmp_path / "shakefield").symlink_to(Path(__file__).parents[2])
    before = package.read_bytes()
    command = [sys.executable, "-c", KILLED, package, inputs / "targets.gpkg", in_use]
    assert subprocess.run(command, cwd=tmp_path).returncode == -9
    assert tables(package) == {"sites": 80, "targets": 6} and package.read_bytes() == before


@pytest.mark.parametrize("suffix", [".pdf", ".png"])
def test_a_picture_with_bytes_missing_never_replaces_a_whole_one(tmp_path, suffix):
    path = tmp_path / f"a{suffix}"
    page = QPdfWriter(str(path)) if suffix == ".pdf" else QImage(99, 99, QImage.Format.Format_RGB32)
    with QPainter(page) as painter:
        painter.drawEllipse(5, 5, 80, 80)
    assert suffix == ".pdf" or page.save(str(path))
    whole = path.read_bytes()
    for data in (b"", whole[:-9], whole[:60] + whole[70:]):
        with Staging() as staging, pytest.raises(InputError, match="incomplete"):
            staging.file(path).write_bytes(data)
            staging.commit()
    with Staging() as staging:
        staging.file(path).write_bytes(whole)
        staging.commit()
    assert contents(tmp_path) == {path.name: whole}


def in_background(name, parameters, project):
    """Run as a dialog does."""
    context, loop, log = QgsProcessingContext(), QEventLoop(), Log()
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().algorithmById(f"shakefield:{name}")
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda done, _: loop.exit(not done))
    QgsApplication.taskManager().addTask(task)
    assert loop.exec() == 0, log.lines


@pytest.fixture
def drawn(qgis_canvas):
    """The canvas looks at the cases' area, so that it draws their layers."""
    qgis_canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    qgis_canvas.setExtent(QgsRectangle(2.8, 36, 3.4, 36.4))
    yield qgis_canvas
    qgis_canvas.waitWhileRendering()


def test_a_background_run_reads_the_project_without_searching_it(
    given, package, project, tmp_path, monkeypatch
):
    sites = project.addMapLayer(opened(f"{package}|layername=sites"))
    targets = project.addMapLayer(opened(f"{package}|layername=targets"))
    targets.selectByIds([1, 3])
    seen, read = [], Reader.read
    monkeypatch.setattr(
        Reader, "read", lambda self, d: seen.append(self.context.project()) or read(self, d)
    )
    selected = QgsProcessingFeatureSourceDefinition(targets.id(), True)
    values = given("krigepoints", INPUT=sites.id(), TARGETS=selected)
    in_background("krigepoints", values | {"OUTPUT": str(tmp_path / "a.gpkg")}, project)
    assert column(tmp_path / "a.gpkg", "name") == ["a", "c"] and set(seen) == {None}
    with pytest.raises(AssertionError, match="input TARGETS"):
        in_background("krigepoints", values | {"OUTPUT": as_table(package, "targets")}, project)


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.usefixtures("drawn")
@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_loaded_layers_let_go_and_show_the_new_result(
    given, project, tmp_path, monkeypatch, suffix
):
    values = given("krigepoints", OUTPUT=str(tmp_path / f"a{suffix}"))
    layer = project.addMapLayer(opened(run("krigepoints", **values)["OUTPUT"]))
    layer.setOpacity(0.5)
    assert len(list(layer.getFeatures())) == 6
    lock_like_windows(monkeypatch)
    threads, call = [], binding.call
    monkeypatch.setattr(
        binding, "call", lambda *a: threads.append(threading.get_ident()) or call(*a)
    )
    in_background("krigepoints", values | {"TARGETS": values["INPUT"], "PREFIX": "k"}, project)
    assert threads != [threading.get_ident()]
    assert len(list(layer.getFeatures())) == 80 and "station" in layer.fields().names()
    assert (layer.opacity(), layer.renderer().type()) == (0.5, "graduatedSymbol")
    assert layer.crs().authid() == "EPSG:32631"
    layer.startEditing()
    assert f"'{layer.name()}', which is being edited" in refusal("krigepoints", **values)
    layer.rollBack()


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_loaded_map_is_renamed_when_its_band_changes(
    given, project, tmp_path, monkeypatch, drawn
):
    values = given("shakingmap", IMS=["pga"], OUTPUT=str(tmp_path / "a.tif"), STATIONS=None)
    layer = project.addMapLayer(QgsRasterLayer(run("shakingmap", **values)["OUTPUT"], "Mine"))
    lock_like_windows(monkeypatch)
    while not drawn.isDrawing():
        drawn.refresh()
        QgsApplication.processEvents()
    run("shakingmap", **values | {"CELL_SIZE_M": 4000})
    assert (layer.width(), layer.name()) == (4, "Mine")
    assert layer.renderer().type() == "singlebandpseudocolor"
    in_background("shakingmap", values | {"IMS": ["pgv"], "OUTPUT_SD": "TEMPORARY_OUTPUT"}, project)
    assert layer.isValid() and layer.name().startswith("PGV")
    # To be loaded, as a dialog asks: each measure then has one layer.
    output = QgsProcessingOutputLayerDefinition(values["OUTPUT"], project)
    for _ in range(2):
        run("shakingmap", **values | {"IMS": ["pga", "pgv"], "OUTPUT": output})
    shown = {each.name()[:3]: band_name(each) for each in project.mapLayers().values()}
    assert shown == {"PGA": "pga", "PGV": "pgv"} and project.count() == 2
    assert band_name(layer) == "pgv"


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_file_that_another_program_has_open(given, tmp_path, monkeypatch):
    path, call = tmp_path / "a.csv", binding.call
    path.write_text("earlier")
    lock_like_windows(monkeypatch)
    monkeypatch.setattr("shakefield.core.staging._PAUSES_S", ())
    with path.open():
        assert "open in another program" in refusal(
            "krigepoints", **given("krigepoints", OUTPUT=path)
        )
    # Opened during the work: the result is kept beside it.
    held = []
    monkeypatch.setattr(binding, "call", lambda *a: held.append(os.open(path, 0)) or call(*a))
    message = refusal("krigepoints", **given("krigepoints", OUTPUT=path))
    os.close(held[0])
    (kept,) = tmp_path.glob("shakefield-*/a.csv")
    assert str(kept.parent) in message and path.read_text() == "earlier"


@pytest.mark.parametrize("suffix", [".pdf", ".png"])
def test_a_sheet_that_does_not_fit_leaves_the_earlier_one(inputs, tmp_path, suffix, capfd):
    path = tmp_path / f"sheet{suffix}"
    path.write_text("earlier")
    with capfd.disabled(), room_for(8000):
        message = refusal("microzonationlayout", INPUT=inputs / "f0.tif", OUTPUT=path)
    assert "Cannot write" in message and contents(tmp_path) == {path.name: b"earlier"}


def test_a_rerun_of_hvsr_replaces_its_own_layer_and_curves(given, tmp_path):
    values = given("hvsr stored curves", OUTPUT=tmp_path / "hv.gpkg", CURVES=tmp_path / "curves")
    run("hvsr", **values)
    again = values | {"SITES": tmp_path / "hv.gpkg", "SITE_FIELD": "site"}
    assert len(column(run("hvsr", **again)["OUTPUT"], "f0")) == 12
