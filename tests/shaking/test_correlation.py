"""The published correlation models."""

import numpy as np
import pytest
from support import column, points, read_csv, refusal, run

from shakefield.core.geostats.covariance import Structure
from shakefield.core.geostats.sites import Observations, Sites
from shakefield.core.progress import Progress
from shakefield.core.shaking.correlation.choices import SPATIAL_MODELS
from shakefield.core.shaking.correlation.joint import WAVENUMBERS, stable_spectrum
from shakefield.core.shaking.correlation.selection import CorrelationChoice

POOL = ["pga", "ia", "cav", "pgv", "sa_0p1", "sa_0p2", "sa_0p3", "sa_0p75", "sa_1p0", "sa_3p0"]


def model(name, measures, vs30_range=20.0, progress=None):
    nothing = np.empty((len(measures), 0))
    data = Observations(Sites(np.empty((0, 2)), nothing, nothing), nothing, nothing)
    choice = CorrelationChoice(name, lambda: vs30_range, range_km=25.0, nugget=0.2)
    return choice.model(measures, data, progress or Progress())


def at(name, measures, h, vs30_range=20.0):
    """The (m, m) correlation at a distance."""
    return model(name, measures, vs30_range).between(np.zeros((1, 2)), np.array([[0.0, h]]))


@pytest.mark.parametrize("name", [*SPATIAL_MODELS, "auto", "exponential", "none", "full"])
def test_every_model_is_a_valid_covariance(name):
    rng = np.random.default_rng(len(name))
    pool = POOL[:4] if name == "wang-du-2013" else POOL
    for trial in range(12):
        measures = list(rng.permutation(pool)[: rng.integers(1, 7)]) if trial else POOL[:3]
        sites = rng.uniform(0, 1, (60, 2)) * 10 ** rng.uniform(-1, 2.7)
        made = model(name, measures, rng.uniform(0, 27.7))
        matrix = made.between(sites, sites)
        np.testing.assert_allclose(matrix, matrix.T, 1e-6, 1e-12)
        assert np.diag(matrix) == pytest.approx(1)
        assert np.linalg.eigvalsh(matrix)[0] > -1e-9, measures
        assert np.linalg.eigvalsh(made.event_correlation)[0] > 0


@pytest.mark.parametrize("vs30_range", [0, 5, 10, 15, 20, 27.7])
def test_du_wang_keeps_the_published_correlations(vs30_range):
    same_site = at("du-wang", ["pga", "ia", "cav"], 0, vs30_range)
    assert same_site[np.triu_indices(3, 1)] == pytest.approx([0.891, 0.735, 0.93])


def test_predictrange():
    result = run("predictrange", VS30_RANGE_KM=20)
    ranges = [result[f"{name}_RANGE_KM"] for name in ("CAV", "IA", "PGA")]
    assert ranges == pytest.approx([25.25, 27.92, 32.73], abs=0.005)
    held, free = (run("predictrange", VS30_RANGE_KM=60, EXTRAPOLATE=flag) for flag in (False, True))
    assert held["IA_RANGE_KM"] == pytest.approx(7.92 + 27.7)
    assert free["PGA_RANGE_KM"] == pytest.approx(441, abs=0.5)
    assert "0 to 27.7 km" in held.warnings
    assert "extrapolated" in free.warnings


@pytest.mark.parametrize(
    ("name", "measure", "range_km"),
    [
        ("jayaram-baker-2009", "pga", 8.5),
        ("jayaram-baker-2009-clustered", "pga", 40.7),
        ("jayaram-baker-2009", "sa_1p0", 25.7),
        ("du-wang-2013", "pga", 7.45 * np.exp(1.4)),
        ("du-wang-2013", "sa_2p0", 42.3),
        ("zafarani-2020-ab10-classical", "sa_0p2", 4.94),
        ("zafarani-2020-ab10-robust", "pga", 16.95),
        ("zafarani-2020-z17-classical", "sa_0p9", 61.28),
        ("zafarani-2020-z17-robust", "sa_1p0", 120),
    ],
)
def test_published_ranges(name, measure, range_km):
    assert at(name, [measure], range_km).item() == pytest.approx(np.exp(-3))


def test_wageners_lengths():
    lengths = [3.5, 3.0, 2.5, 3.4, 3.0, 3.8, 6.6, 6.9, 7.0, 8.0, 8.5]
    names = ["pga", *(f"sa_0p{k}" for k in range(1, 10)), "sa_1p0"]
    ours = [model("wagener-2016", [name]).entries[0][0].correlation_length_km() for name in names]
    assert ours == pytest.approx(lengths, abs=0.11)


def test_wageners_rule_where_it_is_valid():
    progress = Progress()
    made = model("wagener-2016", ["pga", "sa_0p3", "sa_1p0"], progress=progress)
    matrix = made.between(np.zeros((1, 2)), np.array([[2.0, 0]]))
    assert not any(message.warning for message in progress.messages)
    assert matrix[0, 1] == pytest.approx(0.71 * np.exp(-0.4515 * 2**0.6537))
    assert matrix[0, 2] == pytest.approx(0.28 * np.exp(-0.1374 * 2**0.9257))
    model("wagener-2016", ["sa_0p8", "sa_0p9", "sa_0p1", "sa_0p2"], progress=progress)
    assert "blended" in progress.messages[-1].text


def test_the_spectrum_of_the_exponential():
    exact = 0.3 / (0.3**2 + WAVENUMBERS**2) ** 1.5
    ours = stable_spectrum(Structure("stable", 1.0, 10.0, (1.0,)))
    assert ours[WAVENUMBERS > 0.1] == pytest.approx(exact[WAVENUMBERS > 0.1], rel=1e-4)


def test_wang_du_against_its_table(motion):
    for a, b, p0, k in read_csv(motion / "coefficients" / "wang_du_2013_pga_ia_pgv.csv"):
        expected = p0 * np.exp(-2.1) + k * 2 * (np.exp(-0.35) - np.exp(-2.1))
        names = list(dict.fromkeys([a.lower(), b.lower()]))
        assert at("wang-du-2013", names, 7)[0, -1] == pytest.approx(expected)


def test_du_ning_against_its_tables(motion):
    def table(name):
        lines = (motion / "coefficients" / f"du_ning_correlation_2021_{name}_coeff.csv").read_text()
        rows = [line.split(",") for line in lines.splitlines()[1:]]
        return {row[0]: np.array(row[1:8], float) for row in rows}

    p, c = table("pca"), table("model")
    keys = list(p)[:21]
    names = [k.lower() if k[0].isalpha() else f"sa_{float(k)}".replace(".", "p") for k in keys]
    loadings = np.array([p[key] for key in keys])
    variance = loadings**2 @ (c["c1"] + c["a1"] + c["a2"])
    for h in (0, 4, 70):
        own = (
            c["c1"] * (h == 0)
            + c["a1"] * np.exp(-3 * h / c["b1"])
            + c["a2"] * np.exp(-3 * h / c["b2"])
        )
        expected = (loadings * own) @ loadings.T / np.sqrt(np.outer(variance, variance))
        assert at("du-ning-2021", names, h) == pytest.approx(expected)


@pytest.mark.parametrize("name", SPATIAL_MODELS)
def test_each_model_conditions_and_simulates(name, rupture):
    stations = points([501e3, 507e3], [4.002e6, 4.004e6], pga=[0.4, 0.1], sa_0p3=[0.9, None])
    periods = None if name == "wang-du-2013" else "0.3, 1"
    options = {"RUPTURE": rupture, "STATIONS": stations, "CORRELATION": name, "SA_PERIODS": periods}
    output = run("shakingpoints", **options, TARGETS=stations, PREFIX="k_")["OUTPUT"]
    assert column(output, "k_pga") == pytest.approx([0.4, 0.1])
    assert (column(output, "k_cav_sd") > 0).all()
    result = run("simulateshaking", **options, CELL_SIZE_M=4000, REALISATIONS=2)
    assert "Circulant embedding" in result.log


def test_a_model_file_gives_the_same_as_its_source(rupture, tmp_path):
    stations = points([501e3, 507e3], [4.002e6, 4.004e6], pga=[0.4, 0.1])
    options = {"RUPTURE": rupture, "STATIONS": stations, "TARGETS": points([504e3], [4e6])}
    file = run("predictrange", VS30_RANGE_KM=12, OUTPUT=tmp_path / "m.json")["OUTPUT"]
    stored = run("shakingpoints", **options, VARIOGRAM=file)["OUTPUT"]
    direct = run("shakingpoints", **options, CORRELATION="du-wang", VS30_RANGE_KM=12)["OUTPUT"]
    for name in ("pga", "ia_sd", "cav"):
        assert column(stored, name) == pytest.approx(column(direct, name))
    assert "no model for PGV" in refusal("shakingpoints", **options, VARIOGRAM=file, IMS=["pgv"])
