"""The same job by the plugin and by a peer: do they agree, and how much faster is it?"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import osr

from ..core.arrays import Array
from .harness import (
    AREA,
    KAHRAMANMARAS,
    MODEL,
    Line,
    PeerRun,
    earthquake,
    first_release,
    ours,
    peer,
    read_bands,
    read_fields,
    recordings,
    synthetic_points,
)

TIMED: dict[str, Any] = {"repeats": 3}


def _ratio(name: str, own: dict[str, Any], other: PeerRun, least: float | None) -> Line:
    """Our whole algorithm, with its reading and writing, against the peer's computing alone."""
    note = f"{own['seconds']:.2f} s against {other.seconds:.1f} s; "
    note += f"peak {own['peak_mb']:.0f} MB against {other.peak_mb:.0f} MB"
    return Line(f"{name}: whole algorithm", other.seconds / own["seconds"], "×", least, note=note)


def _kriged(
    folder: Path, count: int, side: int = 500, **options: Any
) -> tuple[dict[str, Any], Array]:
    """Onto `side` by `side` cells: the run, and its means followed by its variances."""
    files: dict[str, Any] = {"OUTPUT": folder / "mean.tif", "OUTPUT_SD": folder / "sd.tif"}
    given: dict[str, Any] = {"EXTENT": AREA, "CELL_SIZE_M": 1e5 / side, **MODEL, **TIMED, **options}
    own = ours("krige", **synthetic_points(folder, count), **given, **files)
    return own, np.append(read_bands(files["OUTPUT"]), read_bands(files["OUTPUT_SD"]) ** 2)


def _beside(
    title: str, kriged: tuple[dict[str, Any], Array], other: PeerRun, least: float | None
) -> Iterator[Line]:
    yield _ratio(title, kriged[0], other, least)
    yield Line(
        f"{title}: largest difference", np.abs(kriged[1] - other.values).max(), "", most=1e-5
    )


def kriging(folder: Path) -> Iterator[Line]:
    kriged, other = _kriged(folder, 500), peer("gstat.R", folder, "global", folder, 500, 200)
    yield from _beside("Kriging, 500 points, 250,000 cells, gstat", kriged, other, 40)
    yield Line("Kriging, 500 points: memory above start-up", kriged[0]["added_mb"], "MB", most=300)
    yield Line("Loading the provider", kriged[0]["provider_seconds"], "s", most=0.3)


def python_kriging(folder: Path) -> Iterator[Line]:
    """GSTools would take ten minutes for 250,000 cells."""
    for name, side, least in (("PyKrige", 500, 4), ("GSTools", 100, None)):
        kriged = _kriged(folder, 500, side)
        other = peer("python_kriging.py", folder, name.lower(), folder, side, 1e5 / side)
        yield from _beside(f"Kriging, 500 points, {side**2:,} cells, {name}", kriged, other, least)


def many_points(folder: Path) -> Iterator[Line]:
    """gstat takes 32 neighbours, since it cannot solve for all the points."""
    own, values = _kriged(folder, 20_000, NEIGHBOURS=32)
    other = peer("gstat.R", folder, "local", folder, 500, 200)
    title = "20,000 points, 32 neighbours, 250,000 cells, gstat"
    yield _ratio(title, own, other, 2)
    # gstat ranks neighbours in single precision, so it breaks a few near ties differently.
    difference = np.quantile(np.abs(values - other.values), 0.9999)
    yield Line(f"{title}: difference at 99.99 % of cells", difference, "", most=1e-5)

    own, values = _kriged(folder, 20_000)
    title = "20,000 points, all of them by default, 250,000 cells, gstat with 32"
    yield _ratio(title, own, other, 4)
    # Every twenty-fifth cell's centre is that of a cell 25 times as wide.
    wide = peer("gstat.R", folder, "wide", folder, 20, 5000).values.reshape(2, 20, 20)
    ours_off, theirs_off = (
        np.abs(each.reshape(2, 500, 500)[:, 12::25, 12::25] - wide).max()
        for each in (values, other.values)
    )
    note = f"gstat with 32: {theirs_off:.2g}"
    yield Line(
        f"{title}: largest difference from gstat with 500", ours_off, "", most=0.02, note=note
    )


def _ensembles(title: str, own: Array, other: Array) -> Iterator[Line]:
    """Two ensembles of one distribution differ by sampling error only."""
    error = np.sqrt((own.var(axis=0) + other.var(axis=0)) / len(own))
    scaled = (own.mean(axis=0) - other.mean(axis=0)) / error
    yield Line(f"{title}: means differ by", scaled.std(), "standard errors", most=1.25)
    spread = 100 * abs(own.std(axis=0).mean() / other.std(axis=0).mean() - 1)
    yield Line(f"{title}: deviations differ by", spread, "%", most=3)


def simulation(folder: Path) -> Iterator[Line]:
    options: dict[str, Any] = {
        "EXTENT": AREA,
        "CELL_SIZE_M": 1e5 / 256,
        "KIND": "simple",
        "MEAN": 0,
    }
    options |= {**MODEL, "REALISATIONS": 100, "OUTPUT": folder / "fields.tif"}
    own = ours("simulate", **TIMED, **synthetic_points(folder, 300), **options)
    other = peer("gstat.R", folder, "simulate", folder, 256, 1e5 / 256)
    title = "100 realisations, 300 points, 256 × 256, gstat"
    yield _ratio(title, own, other, 35)
    yield from _ensembles(title, read_bands(options["OUTPUT"]), other.values.reshape(100, -1))


def openquake(folder: Path) -> Iterator[Line]:
    options: dict[str, Any] = {"EXTENT": "150000,550000,3950000,4350000 [EPSG:32637]"}
    options |= {"CELL_SIZE_M": 4000, "IMS": ["pga"], "REALISATIONS": 100, **earthquake(folder)}
    automatic = ours("simulateshaking", **TIMED, **options, OUTPUT=folder / "auto.tif")
    options |= {"GMM": "akkar-bommer-2010", "CORRELATION": "jayaram-baker-2009-clustered"}
    own = ours("simulateshaking", **TIMED, **options, OUTPUT=folder / "pga.tif")
    utm = osr.SpatialReference()
    utm.ImportFromEPSG(32637)
    steps = (np.arange(100) + 0.5) * 4000
    centres = [(150_000 + east, 4_350_000 - south) for south in steps for east in steps]
    degrees = osr.CoordinateTransformation(utm, utm.CloneGeogCS()).TransformPoints(centres)
    np.savetxt(folder / "sites.csv", np.array(degrees)[:, 1::-1], delimiter=",")
    other = peer("openquake_fields.py", folder, KAHRAMANMARAS / "openquake", folder)
    title = "100 PGA fields, Kahramanmaraş, 100 × 100, OpenQuake"
    fields, theirs = np.log(read_bands(folder / "pga.tif")), other.values.reshape(100, -1)
    yield _ratio(title, own, other, 70)
    yield from _ensembles(title, fields, theirs)
    yield _ratio(f"{title}, ours automatic", automatic, other, 30)
    # The models differ, so only the pattern can agree. docs/shaking.md scores the maps themselves.
    means = np.log(read_bands(folder / "auto.tif")).mean(axis=0), theirs.mean(axis=0)
    yield Line(f"{title}, ours automatic: means correlate by", np.corrcoef(*means)[0, 1], "", 0.8)


def default_map(folder: Path) -> Iterator[Line]:
    given, release = earthquake(folder), first_release(folder)
    files: dict[str, Any] = {"OUTPUT_SD": folder / "sd.tif", "REPORT": folder / "report.html"}
    own, other = (
        ours("shakingmap", package=each, **TIMED, **given, **files, OUTPUT=folder / "map.tif")
        for each in (None, release)
    )
    title, ratio = "Kahramanmaraş with defaults and report", own["seconds"] / other["seconds"]
    note = f"{own['seconds']:.1f} s against {other['seconds']:.1f} s"
    yield Line(f"{title}: time over the first release's", ratio, "×", most=2, note=note)
    yield Line(f"{title}: longest wait for a cancel", own["deaf"], "s", most=2)
    named: dict[str, Any] = {"GMM": "boore-2014", "CORRELATION": "jayaram-baker-2009"}
    named["VS30_DEFAULT"] = 760
    maps = []
    for package in (None, release):
        ours("shakingmap", package=package, **given, **named, IMS=["pga"], OUTPUT=folder / "a.tif")
        maps.append(np.log(read_bands(folder / "a.tif")))
    difference = np.abs(maps[0] - maps[1]).max()
    yield Line("The same with named models: largest difference", difference, "ln", most=1e-3)


def variogram(folder: Path) -> Iterator[Line]:
    options: dict[str, Any] = {"LAG_KM": 3, "MAX_LAG_KM": 45, **MODEL}
    options |= {"OUTPUT": folder / "model.json", "BINS": folder / "bins.gpkg"}
    own = ours("fitvariogram", **TIMED, **synthetic_points(folder, 20_000), **options)
    other = peer("gstat.R", folder, "variogram", folder, 2, 1)
    title = "Variogram of 20,000 points, gstat"
    yield _ratio(title, own, other, 5)
    relative = read_fields(options["BINS"], "pairs", "gamma").ravel() / other.values - 1
    yield Line(f"{title}: largest relative difference", np.abs(relative).max(), "", most=1e-6)


def hvsr(folder: Path) -> Iterator[Line]:
    survey, sites = recordings(folder, 100), folder / "sites.gpkg"
    own = ours("hvsr", repeats=3, INPUT=survey, PLOTS=False, WINDOW_S=60, OUTPUT=sites)
    other = peer("hvsrpy_survey.py", folder, survey, folder)
    title = "H/V of 100 half-hour recordings, hvsrpy"
    note = f"{own['seconds']:.2f} s against {other.seconds:.1f} s"
    yield Line(f"{title}: whole algorithm", other.seconds / own["seconds"], "×", 3, note=note)
    relative = read_fields(sites, "f0", "a0").ravel() / other.values - 1
    yield Line(f"{title}: f0 and A0 differ by", 100 * np.abs(relative).max(), "%", most=3)
