"""A large GeoPackage gets its spatial index apart, so that a cancel is heard meanwhile."""

import sqlite3
from contextlib import closing

import numpy as np
from support import points, run

from shakefield.processing_algs.io import layer_writing


def test_it_has_its_index_whatever_its_name(tmp_path, monkeypatch):
    monkeypatch.setattr(layer_writing, "_QUICKLY_INDEXED", 5)
    x, y = 5e5 + 100 * np.arange(12.0), 4e6 + 100 * (np.arange(12.0) % 5)
    model = {"MODEL": "exponential", "RANGE_KM": 1, "PARTIAL_SILL": 1, "NUGGET": 0}
    path = tmp_path / "l'Aquila ş.gpkg"
    given = {"INPUT": points(x, y, v=np.sin(x)), "FIELD": "v", "TARGETS": points(x, y + 9)}
    run("krigepoints", **given, **model, OUTPUT=path)
    with closing(sqlite3.connect(path)) as database:
        (name,) = database.execute("SELECT table_name FROM gpkg_contents").fetchone()
        assert database.execute(f'SELECT count(*) FROM "rtree_{name}_geom_rowid"').fetchone() == (
            12,
        )
