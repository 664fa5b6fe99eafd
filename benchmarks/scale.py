"""Large jobs: their memory, how their time grows, and how soon they hear a cancel."""

from __future__ import annotations

import re
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from scipy import fft

from ..core.parallel import ordered_map
from .harness import (
    AREA,
    MODEL,
    Line,
    earthquake,
    ours,
    recordings,
    synthetic_points,
)

MILLION_CELLS: dict[str, Any] = {
    "EXTENT": "150000,550000,3950000,4350000 [EPSG:32637]",
    "CELL_SIZE_M": 400,
}


def _bounded(name: str, run: dict[str, Any]) -> Iterator[Line]:
    yield Line(
        f"{name}: peak memory", run["peak_mb"], "MB", most=2000, note=f"{run['seconds']:.0f} s"
    )
    yield Line(f"{name}: longest wait for a cancel", run["deaf"], "s", most=2)


def shaking(folder: Path) -> Iterator[Line]:
    names = ("OUTPUT", "OUTPUT_MEAN", "OUTPUT_SD", "OUTPUT_PERCENTILES", "OUTPUT_EXCEEDANCE")
    files: dict[str, Any] = {name: folder / f"{name}.tif" for name in names}
    run = ours("simulateshaking", **earthquake(folder), **MILLION_CELLS, **files, REALISATIONS=10)
    yield from _bounded("A million cells, three measures, ten realisations", run)


def points(folder: Path) -> Iterator[Line]:
    files: dict[str, Any] = {"OUTPUT": folder / "mean.tif", "OUTPUT_SD": folder / "sd.tif"}
    run = ours("krige", **synthetic_points(folder, 120_000), EXTENT=AREA, CELL_SIZE_M=100, **files)
    yield from _bounded("120,000 points onto a million cells, model fitted", run)


def bare_seconds(rows: int, columns: int, fields: int) -> float:
    """Single-precision normal numbers and one real FFT per field, on the same threads."""

    def draw(seed: int) -> None:
        rng = np.random.Generator(np.random.SFC64(seed))
        noise = rng.standard_normal((rows, columns + 2), dtype=np.float32)
        fft.irfft2(noise.view(np.complex64), overwrite_x=True)

    start = time.perf_counter()
    for _ in ordered_map(draw, range(fields)):
        pass
    return time.perf_counter() - start


def exceedance(folder: Path) -> Iterator[Line]:
    for stations, correlation in ((False, "auto"), (True, "auto"), (True, "du-wang")):
        kind = f"stations, {correlation}" if stations else "scenario"
        options = {**earthquake(folder, stations), **MILLION_CELLS, "REALISATIONS": 1000}
        options["CORRELATION"] = correlation
        run = ours("exceedancearea", **options, OUTPUT=folder / "curves.gpkg")
        torus = re.search(r"embedding on (\d+) × (\d+)", "\n".join(run["log"]))
        assert torus is not None
        bare = bare_seconds(int(torus[2]), int(torus[1]), 3000)
        name = f"Exceedance, a million cells, three measures, 1,000 realisations, {kind}"
        note = f"bare: {bare:.0f} s on {torus[1]} × {torus[2]}"
        yield Line(
            f"{name}: time over bare noise and FFTs", run["seconds"] / bare, "×", most=2, note=note
        )
        yield from _bounded(name, run)


def growth(folder: Path) -> Iterator[Line]:
    common: dict[str, Any] = {
        **synthetic_points(folder, 300),
        **MODEL,
        "EXTENT": AREA,
        "OUTPUT": folder / "a.tif",
    }
    pairs: dict[str, tuple[str, list[dict[str, Any]]]] = {
        "cells, kriging": ("krige", [{"CELL_SIZE_M": size} for size in (200, 200 / 10**0.5)]),
        "cells, simulation": ("simulate", [{"CELL_SIZE_M": size} for size in (200, 200 / 10**0.5)]),
        "realisations": (
            "simulate",
            [{"CELL_SIZE_M": 400, "REALISATIONS": n} for n in (100, 1000)],
        ),
    }
    for name, (algorithm, sizes) in pairs.items():
        small, large = (ours(algorithm, repeats=3, **common, **size)["seconds"] for size in sizes)
        yield Line(f"Ten times the {name}", large / small, "× the time", most=13)
    few, many = (
        ours(
            "hvsr",
            INPUT=recordings(folder, n),
            OUTPUT=folder / "sites.gpkg",
            CURVES=folder / "hv",
            REPORT=folder / "hv.html",
        )
        for n in (20, 200)
    )
    yield Line("Ten times the recordings", many["seconds"] / few["seconds"], "× the time", most=13)
    note = f"{few['peak_mb']:.0f} to {many['peak_mb']:.0f} MB, with plots and report"
    yield Line(
        "Ten times the recordings",
        many["peak_mb"] / few["peak_mb"],
        "× the memory",
        most=1.15,
        note=note,
    )
    yield Line("200 recordings: longest wait for a cancel", many["deaf"], "s", most=2)
