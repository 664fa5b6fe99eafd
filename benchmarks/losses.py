"""The loss of a portfolio, beside the first release and beside OpenQuake's scenario risk."""

from __future__ import annotations

import csv
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ..core.arrays import Array
from .harness import (
    KAHRAMANMARAS,
    ROOT,
    Line,
    earthquake,
    first_release,
    ours,
    peer,
    read_fields,
    write_layer,
)

_NAMED: dict[str, Any] = {"GMM": "akkar-bommer-2010", "VS30_DEFAULT": 760, "REALISATIONS": 1000}
_NRML = '<?xml version="1.0"?><nrml xmlns="http://openquake.org/xmlns/nrml/0.5">{}</nrml>'
_EXPOSURE = """<exposureModel id="e" category="buildings"><description>Synthetic</description>
<conversions><costTypes><costType name="structural" type="aggregated" unit="USD"/></costTypes>
</conversions><assets>{}.csv</assets></exposureModel>"""
_VULNERABILITY = """<vulnerabilityModel id="v" assetCategory="buildings" lossCategory="structural">
<description>Synthetic</description><vulnerabilityFunction id="a" dist="LN">
<imls imt="PGA">0.001 0.1 0.2 0.4 0.8 1.6</imls><meanLRs>0.0001 0.02 0.1 0.35 0.7 0.95</meanLRs>
<covLRs>0 0 0 0 0 0</covLRs></vulnerabilityFunction></vulnerabilityModel>"""


def _agreement(name: str, own: Array, other: Array) -> Iterator[Line]:
    """Two samples of the total loss differ by sampling error only."""
    error = np.sqrt((own.var() + other.var()) / len(own))
    apart = abs(own.mean() - other.mean()) / error
    yield Line(f"{name}: mean losses differ by", apart, "standard errors", most=3)
    yield Line(
        f"{name}: deviations differ by", 100 * abs(own.std() / other.std() - 1), "%", most=10
    )


def losses(folder: Path) -> Iterator[Line]:
    """Times are with each version's defaults. Its answers are compared under one named model."""
    curves = ROOT / "examples" / "example_vulnerability.csv"
    classes = sorted({row["class"] for row in csv.DictReader(curves.read_text().splitlines())})
    rng, count = np.random.default_rng(0), 100_000
    columns = {"x": rng.uniform(3e5, 4e5, count), "y": rng.uniform(4.1e6, 4.2e6, count)}
    columns |= {"value": rng.lognormal(12, 1, count), "kind": rng.choice(classes, count)}
    given: dict[str, Any] = {"ASSETS": write_layer(folder, "assets", columns, "EPSG:32637")}
    given |= {"VALUE_FIELD": "value", "CLASS_FIELD": "kind", "VULNERABILITY": curves}
    given |= {"REALISATIONS": 1000, "OUTPUT": folder / "loss.gpkg", **earthquake(folder)}
    release, name = first_release(folder), "Loss of 100,000 assets, 1,000 realisations"
    own, other = (ours("portfolioloss", package=each, **given) for each in (None, release))
    note = f"{own['seconds']:.0f} s against {other['seconds']:.0f} s"
    ratio = other["seconds"] / own["seconds"]
    yield Line(f"{name}: the first release's time over ours", ratio, "×", 3, note=note)
    yield Line(f"{name}: peak memory", own["peak_mb"], "MB", most=2000)
    yield Line(f"{name}: longest wait for a cancel", own["deaf"], "s", most=2)

    fewer = {key: values[:4000] for key, values in columns.items()}
    given |= {"ASSETS": write_layer(folder, "fewer", fewer, "EPSG:32637"), **_NAMED}
    given |= {"CORRELATION": "jayaram-baker-2009", "GMM": "boore-2014"}
    totals = []
    for seed, package in enumerate((None, release), 1):
        ours("portfolioloss", package=package, **given, SEED=seed, LOSSES=folder / f"{seed}.gpkg")
        totals.append(read_fields(folder / f"{seed}.gpkg", "loss")[0])
    yield from _agreement("Loss of 4,000 of them, the first release", *totals)


def _write_exposure(folder: Path, name: str, count: int) -> Path:
    places = np.random.default_rng(count).uniform((36.7, 37), (37.7, 37.8), (count, 2))
    rows = [f"a{k},{lon:.5f},{lat:.5f},a,1,1000" for k, (lon, lat) in enumerate(places)]
    (folder / f"{name}.csv").write_text("\n".join(["id,lon,lat,taxonomy,number,structural", *rows]))
    (folder / f"{name}.xml").write_text(_NRML.format(_EXPOSURE.format(name)))
    return folder / f"{name}.xml"


def scenario_risk(folder: Path) -> Iterator[Line]:
    """OpenQuake refuses over 1,200 correlated sites. With that limit lifted, memory sets one."""
    (folder / "vulnerability.xml").write_text(_NRML.format(_VULNERABILITY))
    _write_exposure(folder, "few", 20)
    given = {**earthquake(folder, stations=False), "VULNERABILITY": folder / "vulnerability.xml"}
    given |= {**_NAMED, "CORRELATION": "jayaram-baker-2009-clustered"}
    given |= {"OUTPUT": folder / "assets.gpkg", "LOSSES": folder / "totals.gpkg"}
    rupture = KAHRAMANMARAS / "openquake" / "earthquake_rupture_model_USGS.xml"
    for count in (1200, 10_000):
        own = ours("portfolioloss", **given, ASSETS=_write_exposure(folder, "exposure", count))
        other = peer("openquake_scenario.py", folder, folder, rupture)
        name = f"Loss of {count:,} assets, 1,000 realisations, OpenQuake"
        note = f"{own['seconds']:.1f} s against {other.seconds:.1f} s; "
        note += f"peak {own['peak_mb']:.0f} MB against {other.peak_mb:.0f} MB"
        yield Line(f"{name}: whole algorithm", other.seconds / own["seconds"], "×", note=note)
        yield from _agreement(name, read_fields(folder / "totals.gpkg", "loss")[0], other.values)
