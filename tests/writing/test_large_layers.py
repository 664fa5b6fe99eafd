"""A large GeoPackage gets its spatial index apart, so that a cancel is heard meanwhile."""

import sqlite3
from contextlib import closing, suppress

import numpy as np
from osgeo import gdal
from support import Log, points, refusal, run

from shakefield.processing_algs.io import layer_writing


def job():
    x, y = 5e5 + 100 * np.arange(12.0), 4e6 + 100 * (np.arange(12.0) % 5)
    model = {"MODEL": "exponential", "RANGE_KM": 1, "PARTIAL_SILL": 1, "NUGGET": 0}
    return {"INPUT": points(x, y, v=np.sin(x)), "FIELD": "v", "TARGETS": points(x, y + 9), **model}


def test_it_has_its_index_whatever_its_name(tmp_path, monkeypatch):
    monkeypatch.setattr(layer_writing, "_QUICKLY_INDEXED", 5)
    path = tmp_path / "l'Aquila ş.gpkg"
    run("krigepoints", **job(), OUTPUT=path)
    with closing(sqlite3.connect(path)) as database:
        (name,) = database.execute("SELECT table_name FROM gpkg_contents").fetchone()
        assert database.execute(f'SELECT count(*) FROM "rtree_{name}_geom_rowid"').fetchone() == (
            12,
        )


def test_a_cancel_stops_the_indexing_and_leaves_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(layer_writing, "_QUICKLY_INDEXED", 5)
    log, execute, ended = Log(), gdal.Dataset.ExecuteSQL, []

    def endless(dataset, _):
        log.cancel()
        counting = "WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < 3e8)"
        with suppress(RuntimeError):
            rows = execute(dataset, f"SELECT max(n) FROM ({counting} SELECT n FROM c)")
            ended.extend(row[0] for row in rows or ())
            return rows

    monkeypatch.setattr(gdal.Dataset, "ExecuteSQL", endless)
    assert "Cancelled" in refusal("krigepoints", **job(), OUTPUT=tmp_path / "a.gpkg", feedback=log)
    assert not ended and not list(tmp_path.iterdir())
