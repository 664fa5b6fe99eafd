"""Running the plugin and the peers, each in a process of its own, and their synthetic inputs."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ..core.arrays import Array

ROOT = Path(__file__).resolve().parents[1]
DATA = Path(os.environ.get("SHAKEFIELD_DATA", ROOT.parent / "shared" / "data"))
KAHRAMANMARAS = DATA / "ground-motion" / "kahramanmaras-2023"
RELEASE = "7be5920"
CRS = "EPSG:32631"
# The scripts in peers/ use the same area and model.
AREA = f"450000,550000,4000000,4100000 [{CRS}]"
MODEL = {"MODEL": "exponential", "RANGE_KM": 30, "PARTIAL_SILL": 0.9, "NUGGET": 0.1}
_WITH_PEAK = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""


@dataclass(frozen=True)
class Line:
    """One figure of the table, with its target as a least or a most."""

    name: str
    value: float
    unit: str
    least: float | None = None
    most: float | None = None
    note: str = ""

    @property
    def met(self) -> bool:
        return (self.least is None or self.value >= self.least) and (
            self.most is None or self.value <= self.most
        )

    def __str__(self) -> str:
        target = f"≥ {self.least:g}" if self.least else f"≤ {self.most:g}" if self.most else ""
        figure = f"{self.value:.0f}" if self.value >= 100 else f"{self.value:.3g}"
        missed = "" if self.met else " MISSED"
        return f"| {self.name} | {figure} {self.unit}{missed} | {target} | {self.note} |"


@dataclass(frozen=True)
class PeerRun:
    seconds: float
    peak_mb: float
    values: Array


def first_release(folder: Path) -> Path:
    """The plugin as it was first released, from the repository's history."""
    package = folder / "release" / "shakefield"
    package.mkdir(parents=True)
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True)
    subprocess.run(["tar", "-x"], cwd=package, input=archive.stdout, check=True)
    return package


def ours(
    algorithm: str,
    repeats: int = 1,
    package: Path | None = None,
    **parameters: Any,
) -> dict[str, Any]:
    """See `measure`. Times are medians of the repeats. `package` is another copy of the plugin."""
    request = {
        "algorithm": algorithm,
        "parameters": parameters,
        "repeats": repeats,
        # The first release also times its job alone, so often.
        "computing": 0,
    }
    command = [sys.executable, "-m", f"{__package__}.measure", json.dumps(request, default=str)]
    measured: dict[str, Any] = json.loads(_lines(command, dict(os.environ), package)[-1])
    return measured


def peer(script: str, folder: Path, *arguments: object) -> PeerRun:
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    program = "Rscript"
    if script.endswith(".py"):
        venv = "openquake" if script.startswith("openquake") else "python"
        program = str(ROOT / ".peers" / venv / "bin" / "python")
        # A kernel forced for the system's OpenBLAS would hold back the newer one in the wheels.
        for name in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"):
            environment.pop(name, None)
    command = [program, str(ROOT / "benchmarks" / "peers" / script), *map(str, arguments)]
    # A child starts with its parent's peak memory, so a small process stands in between.
    *_, seconds, peak_kb = _lines([sys.executable, "-c", _WITH_PEAK, *command], environment)
    return PeerRun(float(seconds), int(peak_kb) / 1024, np.fromfile(folder / "peer.bin"))


def _lines(command: list[str], variables: dict[str, str], package: Path | None = None) -> list[str]:
    # A module is looked for in the working folder first.
    folder = package.parent if package else None
    done = subprocess.run(
        command, stdout=subprocess.PIPE, text=True, env=variables, cwd=folder, check=True
    )
    return done.stdout.strip().splitlines()


def write_layer(folder: Path, name: str, columns: dict[str, Any], crs: str = CRS) -> Path:
    """Points with columns x and y, as NAME.csv for the peers and NAME.gpkg for QGIS."""
    rows = (",".join(map(str, row)) for row in zip(*columns.values()))
    (folder / f"{name}.csv").write_text("\n".join([",".join(columns), *rows, ""]))
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "AUTODETECT_TYPE=YES"]
    table = gdal.OpenEx(str(folder / f"{name}.csv"), gdal.OF_VECTOR, open_options=options)
    gdal.VectorTranslate(str(folder / f"{name}.gpkg"), table, dstSRS=crs, reproject=False)
    return folder / f"{name}.gpkg"


def synthetic_points(folder: Path, count: int) -> dict[str, Any]:
    """Random points with a field much like `MODEL`, as the parameters that name them."""
    rng = np.random.default_rng(count)
    km = rng.uniform(0, 100, (count, 2))
    waves = rng.normal(size=(200, 2)) / np.abs(rng.normal(size=(200, 1))) / 10
    phases = rng.uniform(0, 2 * np.pi, 200)
    smooth = sum(np.cos(km @ wave + phase) for wave, phase in zip(waves, phases))
    values = np.sqrt(0.9 / 100) * smooth + rng.normal(0, np.sqrt(0.1), count)
    x, y = (1000 * km + (450_000, 4_000_000)).T
    return {"INPUT": write_layer(folder, "points", {"x": x, "y": y, "v": values}), "FIELD": "v"}


def earthquake(folder: Path, stations: bool = True) -> dict[str, Any]:
    """Kahramanmaraş 2023, as the parameters that name it."""
    inputs = KAHRAMANMARAS / "openquake"
    files = {"RUPTURE": folder / "rupture.gpkg", "STATIONS": folder / "stations.gpkg"}
    ours(
        "importrupture", INPUT=inputs / "earthquake_rupture_model_USGS.xml", OUTPUT=files["RUPTURE"]
    )
    if not stations:
        return {"RUPTURE": files["RUPTURE"]}
    ours("importstations", INPUT=inputs / "stationlist_seismic.csv", OUTPUT=files["STATIONS"])
    return files


def recordings(folder: Path, count: int) -> Path:
    """Copies of a half-hour recording from Wellington."""
    source = (DATA / "noise" / "wellington_stn11" / "UT.STN11.A2_C50.miniseed").read_bytes()
    survey = folder / f"survey{count}"
    survey.mkdir()
    for number in range(count):
        (survey / f"site{number:03}.miniseed").write_bytes(source)
    return survey


def read_bands(path: Path) -> Array:
    """(bands, cells)."""
    dataset = gdal.Open(str(path))
    values = np.frombuffer(dataset.ReadRaster(buf_type=gdal.GDT_Float64))
    return values.reshape(dataset.RasterCount, -1)


def read_fields(path: Path, *names: str) -> Array:
    dataset = gdal.OpenEx(str(path))
    return np.array([[row[name] for name in names] for row in dataset.GetLayer()], float).T
