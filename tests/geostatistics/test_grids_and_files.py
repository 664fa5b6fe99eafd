"""Grids, output files, and what a failed run leaves behind."""

import os

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsRasterLayer
from support import Log, column, layer, opened, points, read_raster, refusal, run
from writing.disks import room_for

MODEL = {"MODEL": "exponential", "RANGE_KM": 8, "PARTIAL_SILL": 1, "NUGGET": 0}


@pytest.fixture
def values(survey):
    return {"INPUT": points(survey[0], survey[1], v=survey[2]), "FIELD": "v", **MODEL}


@pytest.fixture
def northing():
    x, y = np.meshgrid([0, 40, 100], [0, 60, 100])
    options = {"INPUT": points(x.ravel(), y.ravel(), v=y.ravel() * 1.0), "FIELD": "v", **MODEL}
    return {**options, "KIND": "universal", "EXTENT": "0,100,0,100", "CELL_SIZE_M": 10}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_cell_centres_and_row_order(northing):
    image = read_raster(run("krige", **northing)["OUTPUT"])
    assert image.geotransform == (0, 10, 0, 100, 0, -10)
    assert image.values[0] == pytest.approx(np.tile(np.arange(95, 0, -10)[:, None], 10), abs=1e-4)


def test_the_grid_starts_at_the_top_left_and_covers_the_extent(northing):
    image = read_raster(run("krige", **{**northing, "EXTENT": "3,98,1,92"})["OUTPUT"])
    assert (image.geotransform, image.values.shape) == ((3, 10, 0, 92, 0, -10), (1, 10, 10))


@pytest.mark.parametrize("algorithm", ["krige", "simulate"])
def test_mask(northing, algorithm):
    holed = "Polygon ((0 0, 0 60, 60 60, 60 0, 0 0), (10 10, 30 10, 30 30, 10 30, 10 10))"
    overlapping = "Polygon ((40 40, 90 40, 90 70, 40 70, 40 40))"
    mask = layer("Polygon", [holed, overlapping])
    image = read_raster(run(algorithm, **northing, MASK=mask)["OUTPUT"])
    x, y = image.centres()
    first = (x < 60) & (y < 60) & ~((abs(x - 20) < 10) & (abs(y - 20) < 10))
    assert (np.isfinite(image.values[0]) == first | (abs(x - 65) < 25) & (abs(y - 55) < 15)).all()
    assert np.nanmax(np.abs(image.values[0] - y)) < 1


@pytest.mark.parametrize("algorithm", ["krige", "simulate", "f0map"])
def test_too_many_cells(values, algorithm):
    message = refusal(algorithm, **values, EXTENT="490000,521623,4e6,4031623", CELL_SIZE_M=0.1)
    assert "limit of 50,000,000" in message
    assert "cells of 5 m or more" in message


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"CELL_SIZE_M": 0}, "more than 0"),
        ({"CELL_SIZE_M": 1e-320}, "limit"),
        ({"EXTENT": "5e5,5e5,4e6,4e6"}, "extent is empty"),
        ({"REALISATIONS": 70_000}, "65,535"),
        ({"SEED": -1}, "at least 0"),
        ({"RATIO": 2}, "at most 1"),
        ({"MEAN": 3}, "simple"),
        ({"KIND": "external"}, "drift raster"),
        ({"SHAPE": 1}, "no shape"),
        ({"PARTIAL_SILL": 0}, "both zero"),
        ({"OUTPUT": "out.png"}, ""),
    ],
)
def test_impossible_options(values, options, cause):
    assert cause in refusal("simulate", **{**values, **options})


def test_the_file_is_described_and_styled(values, tmp_path):
    path = tmp_path / "zemin çalışması" / "vs30 é.tif"
    run("simulate", **values, TRANSFORM="log", SEED=7, REALISATIONS=2, OUTPUT=path)
    dataset = gdal.Open(str(path))
    assert dataset.GetMetadata("IMAGE_STRUCTURE")["COMPRESSION"] == "DEFLATE"
    assert dataset.GetRasterBand(1).GetBlockSize() == [128, 128]
    image = read_raster(path)
    assert image.names == ["v:1", "v:2"]
    assert (image.metadata["SEED"], image.metadata["TRANSFORM"]) == ("7", "log")
    assert QgsRasterLayer(str(path)).renderer().type() == "singlebandpseudocolor"
    assert sorted(os.listdir(path.parent)) == ["vs30 é.qml", "vs30 é.tif"]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv"])
def test_vector_formats_keep_text_as_text(values, suffix, tmp_path):
    targets = points([495e3, 496e3], [4.01e6] * 2, name=["=1+1", "Şişli"], fid=[1, 1])
    path = run("krigepoints", **values, TARGETS=targets, OUTPUT=tmp_path / f"ö a.{suffix}")[
        "OUTPUT"
    ]
    assert column(path, "name") == ["'=1+1" if suffix == "csv" else "=1+1", "Şişli"]
    assert suffix == "csv" or opened(path).renderer().type() == "graduatedSymbol"


def test_a_folder_that_cannot_be_written(values, tmp_path):
    run("krige", **values, OUTPUT=tmp_path / "a.tif")
    before = contents(tmp_path)
    # Nobody may write here, not even the administrator.
    message = refusal("krige", **values, OUTPUT=tmp_path / "a.tif", OUTPUT_SD="/proc/sd.tif")
    assert "Cannot write /proc" in message
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("algorithm", "output", "name"),
    [
        ("krige", "OUTPUT", "a.tif"),
        ("simulate", "OUTPUT", "a.tif"),
        ("crossvalidate", "OUTPUT", "a.gpkg"),
        ("crossvalidate", "OUTPUT", "a.shp"),
        ("crossvalidate", "OUTPUT", "a.csv"),
        ("crossvalidate", "OUTPUT", "a.geojson"),
        ("crossvalidate", "REPORT", "a.html"),
    ],
)
@pytest.mark.parametrize("fraction", [0.3, 0.995])
def test_a_full_disk(values, algorithm, output, name, fraction, tmp_path, capfd):
    run(algorithm, **values, **{output: tmp_path / name})
    before = contents(tmp_path)
    largest = max(len(data) for file, data in before.items() if not file.endswith(".qml"))
    with capfd.disabled(), room_for(int(fraction * largest)):
        message = refusal(algorithm, **values, **{output: tmp_path / name})
    assert "Cannot write" in message
    assert contents(tmp_path) == before


@pytest.mark.parametrize("percent", [1, 50, 95])
def test_cancelling(values, percent, tmp_path):
    files = {"OUTPUT": tmp_path / "a.tif", "OUTPUT_MEAN": tmp_path / "mean.tif"}
    run("simulate", **values, **files, CELL_SIZE_M=200)
    before, log = contents(tmp_path), Log()
    log.progressChanged.connect(lambda done: done >= percent and log.cancel())
    assert "Cancelled" in refusal("simulate", feedback=log, **values, **files, CELL_SIZE_M=100)
    assert contents(tmp_path) == before


def test_two_outputs_cannot_share_a_file(values, tmp_path):
    same = tmp_path / "a.tif"
    assert "Two outputs" in refusal("krige", **values, OUTPUT=same, OUTPUT_SD=same)


def test_old_statistics_do_not_outlive_their_raster(values, tmp_path):
    (tmp_path / "a.tif.aux.xml").write_text("<PAMDataset/>")
    run("krige", **values, OUTPUT=tmp_path / "a.tif")
    assert sorted(contents(tmp_path)) == ["a.qml", "a.tif"]
