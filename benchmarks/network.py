"""Dense networks: a synthetic earthquake, with three measures recorded at every station."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ..core.arrays import Array
from .harness import CRS, Line, ours, read_bands, read_fields, write_layer

_MEASURES = ("pga", "ia", "cav")
_SCATTER = np.array([0.55, 1.0, 0.42])
_SAME_SITE = np.array([[1, 0.88, 0.74], [0.88, 1, 0.92], [0.74, 0.92, 1]])
_CENTRE_M, _SIDE_KM = (500_000, 4_000_000), 240


def _field(km: Array, range_km: float, rng: np.random.Generator) -> Array:
    """Standard normal, with an exponential correlation, as a sum of random waves."""
    waves = rng.normal(size=(1000, 2)) / np.abs(rng.normal(size=(1000, 1))) * 3 / range_km
    return np.cos(km @ waves.T + rng.uniform(0, 2 * np.pi, 1000)).sum(axis=1) / np.sqrt(500)


def dense_network(folder: Path, count: int) -> dict[str, Any]:
    """Half of the stations are in twelve towns. Gives the parameters that name the inputs."""
    rng, half = np.random.default_rng(0), _SIDE_KM / 2
    towns = rng.uniform(-0.8 * half, 0.8 * half, (12, 2))
    km = rng.uniform(-half, half, (count, 2))
    km[::2] = rng.choice(towns, len(km[::2])) + rng.normal(0, 5, km[::2].shape)
    x, y = (1000 * km + _CENTRE_M).T
    columns = {"x": x, "y": y, "vs30": 420 * np.exp(0.35 * _field(km, 12, rng))}
    rupture, medians = folder / "rupture.gpkg", folder / "medians.gpkg"
    where = f"{_CENTRE_M[0]},{_CENTRE_M[1]} [{CRS}]"
    ours("definerupture", MAGNITUDE=7, EPICENTRE=where, DEPTH_KM=10, RAKE=0, OUTPUT=rupture)
    sites = write_layer(folder, f"sites{count}", columns)
    ours("shakingpoints", RUPTURE=rupture, TARGETS=sites, GMM="boore-2014", OUTPUT=medians)
    own = [
        0.7 * _field(km, 25, rng) + 0.45 * _field(km, 250, rng) + 0.55 * rng.normal(size=count)
        for _ in _MEASURES
    ]
    residuals = _SCATTER[:, None] * (np.linalg.cholesky(_SAME_SITE) @ own)
    columns |= zip(_MEASURES, read_fields(medians, *_MEASURES) * np.exp(residuals))
    return {"RUPTURE": rupture, "STATIONS": write_layer(folder, f"stations{count}", columns)}


def _mapped(folder: Path, given: dict[str, Any], **more: Any) -> tuple[dict[str, Any], Array]:
    """The run with defaults, and its (2, measures, cells) ln medians and deviations."""
    files: dict[str, Any] = {"OUTPUT": folder / "median.tif", "OUTPUT_SD": folder / "sd.tif"}
    run = ours("shakingmap", **given, **files, **more, REPORT=folder / "report.html")
    return run, np.array([np.log(read_bands(files["OUTPUT"])), read_bands(files["OUTPUT_SD"])])


def network(folder: Path) -> Iterator[Line]:
    few = _mapped(folder, dense_network(folder, 300))[0]
    given = dense_network(folder, 3000)
    many, maps = _mapped(folder, given)
    name, note = "3,000 stations, three measures", f"{many['seconds']:.1f} s against "
    ratio = many["seconds"] / few["seconds"]
    yield Line(f"{name}: time over 300", ratio, "×", most=10, note=f"{note}{few['seconds']:.1f} s")
    yield Line(f"{name}: peak memory", many["peak_mb"], "MB", most=1500)
    yield Line(f"{name}: longest wait for a cancel", many["deaf"], "s", most=2)
    exact, exact_maps = _mapped(folder, given, one_system=True)
    note = f"one system: {exact['seconds']:.0f} s and {exact['peak_mb']:.0f} MB"
    for what, error in zip(("median", "deviation"), np.abs(maps - exact_maps)):
        yield Line(f"{name}: largest error of the {what}", error.max(), "ln", most=0.01, note=note)


def largest_network(folder: Path) -> Iterator[Line]:
    run, name = _mapped(folder, dense_network(folder, 10_000))[0], "10,000 stations, three measures"
    note = f"{run['seconds']:.0f} s"
    yield Line(f"{name}: peak memory", run["peak_mb"], "MB", most=2000, note=note)
    yield Line(f"{name}: longest wait for a cancel", run["deaf"], "s", most=2)
