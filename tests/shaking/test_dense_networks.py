"""A dense network's iteration and tiles, against the one system of all its stations."""

import numpy as np
import pytest
from exact import distances
from shaking.networks import at, shaking, source
from support import column, read_raster, run

from shakefield.core import limits
from shakefield.core.geostats.kriging import network

COUNT = 330
GRID = {"EXTENT": "410000,590000,3910000,4090000 [EPSG:32631]", "CELL_SIZE_M": 4000}
FIXED = {"GMM": "boore-2014", "CORRELATION": "jayaram-baker-2009", "IMS": ["pga"]}


@pytest.fixture(scope="module")
def given():
    """Stations in towns, along a road and scattered. Some lack CAV, and one is far too strong."""
    rng, rupture = np.random.default_rng(3), source(6.8)
    towns = (rng.uniform(-50, 50, (3, 1, 2)) + rng.normal(0, 3, (3, 50, 2))).reshape(-1, 2)
    road = np.linspace((-60, 20), (50, -45), 60)
    km = np.vstack([towns, road, rng.uniform(-60, 60, (COUNT - 210, 2))])
    root = np.linalg.cholesky(0.2 * np.exp(-distances(km, km) / 9) + 0.1 * np.eye(COUNT))
    common, own = (root @ rng.normal(size=(COUNT, 2))).T
    pga, cav = (shaking(rupture, km, each)[0] for each in ("pga", "cav"))
    pga, cav = pga * np.exp(common + 0.3), cav * np.exp(0.6 * common + 0.4 * own)
    pga[-1], cav[::5] = 12 * pga[-1], np.nan
    stations = at(km, pga=pga, cav=cav, vs30=rng.uniform(250, 800, COUNT))
    return {"RUPTURE": rupture, "STATIONS": stations, "VS30_DEFAULT": 500, "IMS": ["pga", "cav"]}


@pytest.fixture
def both(monkeypatch):
    """Runs an algorithm with one system, then as a dense network that is past the limit."""

    def twice(algorithm, **options):
        exact = run(algorithm, **options)
        for name in ("GLOBAL_SITES", "GLOBAL_OBSERVATIONS"):
            monkeypatch.setattr(network, name, 100)
        monkeypatch.setattr(limits, "SYSTEM", COUNT - 1)
        return exact, run(algorithm, **options)

    return twice


@pytest.mark.parametrize("options", [{}, FIXED, {**FIXED, "CORRELATION": "none"}])
def test_the_map_is_within_a_hundredth_in_ln(given, both, options):
    exact, dense = both("shakingmap", **given | GRID | options, OUTPUT_SD="TEMPORARY_OUTPUT")
    medians, deviations = (
        [read_raster(each[name]).values for each in (exact, dense)]
        for name in ("OUTPUT", "OUTPUT_SD")
    )
    assert np.abs(np.log(medians[1] / medians[0])).max() < 0.002
    assert np.abs(deviations[1] - deviations[0]).max() < 0.005
    assert dense["RMSE"] == pytest.approx(exact["RMSE"], rel=0.002)
    assert dense["COVERAGE_90"] == pytest.approx(exact["COVERAGE_90"], abs=0.01)
    assert f"{COUNT}" in dense.log and bool(dense.warnings) == bool(exact.warnings)


def test_the_same_station_is_left_out_and_the_event_term_is_the_same(given, both):
    options = {**FIXED, "CORRELATION": "exponential", "RANGE_KM": 27, "NUGGET_SHARE": 0.3}
    exact, dense = both("residuals", **given | options, DROP_OUTLIERS=True)
    lines = [
        [line for line in each.log.splitlines() if "event term" in line or "Left out" in line]
        for each in (exact, dense)
    ]
    assert len(lines[0]) == 2 and lines[1] == lines[0]


def test_the_same_seed_gives_nearly_the_same_realisations(given, both):
    options = {**given, **GRID, "CELL_SIZE_M": 6000, "REALISATIONS": 20}
    exact, dense = (
        np.log(read_raster(e["OUTPUT"]).values) for e in both("simulateshaking", **options)
    )
    assert 0 < np.std(dense - exact) < 0.01 < np.std(exact[0] - exact[2])


def test_losses_and_their_reference_cases(given, both, tmp_path):
    (tmp_path / "curves.csv").write_text("class,im,median,beta,loss_ratio\na,pga,0.3,0.6,1\n")
    km = np.random.default_rng(0).uniform(-80, 80, (60, 2))
    assets = {"ASSETS": at(km, value=[1.0] * 60, taxonomy=["a"] * 60), "REALISATIONS": 500}
    options = {**given, **assets, "VULNERABILITY": tmp_path / "curves.csv", "IMS": []}
    exact, dense = both("portfolioloss", **options, STATISTICS="TEMPORARY_OUTPUT")
    for name, share in (("mean", 0.02), ("sd", 0.1)):
        expected = column(exact["STATISTICS"], name)
        assert column(dense["STATISTICS"], name) == pytest.approx(expected, rel=share)
