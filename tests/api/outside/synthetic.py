"""Synthetic inputs, and reading results back."""

import tempfile
from pathlib import Path

import geopandas
import numpy as np
import rasterio

from shakefield import api

UTM = "EPSG:32631"
MODEL = {"model": "exponential", "range_km": 6, "partial_sill": 0.3, "nugget": 0.02}


def sites(count=60, seed=1):
    rng = np.random.default_rng(seed)
    east, north = rng.uniform(0, 10, (2, count))
    zinc = np.exp(5 + np.sin(east / 2) * np.cos(north / 3) + rng.normal(0, 0.1, count))
    shapes = geopandas.points_from_xy(500e3 + 1e3 * east, 4000e3 + 1e3 * north)
    return geopandas.GeoDataFrame({"zinc": zinc, "pga": zinc / 800}, geometry=shapes, crs=UTM)


def scenario():
    rupture = api.definerupture(6.5, epicentre=(503e3, 4003e3, UTM), depth_km=8)
    return {"rupture": rupture, "stations": sites(25), "extent": sites()}


def hills():
    path = Path(tempfile.mkdtemp()) / "hills.tif"
    heights = 300 * np.sin(np.arange(30) / 3) * np.cos(np.arange(30) / 4)[:, None]
    place = {"crs": UTM, "transform": rasterio.Affine(200, 0, 500e3, 0, -200, 4006e3)}
    with rasterio.open(path, "w", "GTiff", 30, 30, 1, dtype="float64", **place) as dataset:
        dataset.write(heights, 1)
    return path


def cells(path):
    with rasterio.open(path) as dataset:
        return dataset.read(masked=True).filled(np.nan)
