"""The default for many points, against the system of them all."""

import numpy as np
import pytest
from exact import distances
from support import column, points, read_raster, run

from shakefield.core.geostats import interpolation

ORIGIN = np.array([5e5, 4e6])
ROUGH = {"MODEL": "exponential", "RANGE_KM": 2, "PARTIAL_SILL": 0.9, "NUGGET": 0.1}
SMOOTH = {"MODEL": "gaussian", "RANGE_KM": 1.5, "PARTIAL_SILL": 0.99, "NUGGET": 0.01}
EXACT = ROUGH | {"PARTIAL_SILL": 1, "NUGGET": 0}


@pytest.fixture(autouse=True)
def few_points_count_as_many(monkeypatch):
    """The system of all the points, which is the reference, is slow beyond the real threshold."""
    monkeypatch.setattr(interpolation, "GLOBAL_POINTS", 100)


def layout(kind, rng):
    if kind == "clusters":
        return (rng.uniform(0, 4, (15, 1, 2)) + rng.normal(0, 0.05, (15, 50, 2))).reshape(-1, 2)
    along = np.linspace(0, 4, 150)
    return np.vstack([np.column_stack([k + 0.1 * along, along]) for k in np.arange(5) * 0.8])


def survey(kind, model):
    rng = np.random.default_rng(1)
    km = layout(kind, rng)
    t = distances(km, km) / model["RANGE_KM"]
    matrix = model["PARTIAL_SILL"] * np.exp(-3 * t ** (2 if model["MODEL"] == "gaussian" else 1))
    values = np.linalg.cholesky(matrix + model["NUGGET"] * np.eye(len(km))) @ rng.normal(size=750)
    return 1000 * km + ORIGIN, values


def maps(algorithm="krige", **options):
    result = run(algorithm, **options, FIELD="v", CELL_SIZE_M=125, OUTPUT_SD="TEMPORARY_OUTPUT")
    return [read_raster(result[name]).values for name in ("OUTPUT", "OUTPUT_SD")]


@pytest.mark.parametrize(
    ("kind", "model", "more"),
    [
        ("clusters", ROUGH, {}),
        ("clusters", EXACT, {"KIND": "universal"}),
        ("clusters", SMOOTH, {"KIND": "simple", "BLOCK_SIZE_M": 100}),
        ("lines", SMOOTH, {}),
        ("lines", SMOOTH | {"RANGE_KM": 0.7, "NUGGET": 0.001}, {}),
        ("lines", ROUGH, {"AZIMUTH": 60, "RATIO": 0.5}),
    ],
)
def test_the_map_is_that_of_all_points(kind, model, more):
    xy, values = survey(kind, model)
    options = {"INPUT": points(*xy.T, v=values), **model, **more}
    (mean, sd), (exact_mean, exact_sd) = maps(**options), maps(**options, NEIGHBOURS=0)
    assert 0 < np.abs(mean - exact_mean).max() < 0.05 * values.std()
    assert np.abs(sd - exact_sd).max() < 0.01 * values.std()


def test_an_estimate_does_not_depend_on_the_other_targets_and_honours_the_points():
    xy, values = survey("lines", ROUGH)
    options = {"INPUT": points(*xy.T, v=values), "FIELD": "v", **ROUGH}
    at = np.vstack([xy[::50], xy[::50] + 300, [0, 0]])
    many, one = (run("krigepoints", **options, TARGETS=points(*t.T)) for t in (at, at[20:21]))
    estimate, sd = (column(many["OUTPUT"], name) for name in ("estimate", "sd"))
    assert estimate[:15] == pytest.approx(values[::50], abs=1e-5)
    assert sd[:15] == pytest.approx(0, abs=1e-3)
    assert column(one["OUTPUT"], "estimate") == pytest.approx(estimate[20], abs=1e-5)
    assert 1 < sd[-1] < 1.3


@pytest.mark.parametrize("scheme", [{}, {"SCHEME": "blocks", "FOLDS": 2}])
def test_cross_validation_with_errors(scheme):
    xy, values = survey("clusters", ROUGH)
    source = points(*xy.T, v=values, e=np.arange(750) % 3 / 4)
    options = {"INPUT": source, "FIELD": "v", "SD_FIELD": "e", **ROUGH, **scheme}
    ours, exact = (run("crossvalidate", **options, NEIGHBOURS=n)["OUTPUT"] for n in (None, 0))
    assert column(ours, "estimate") == pytest.approx(column(exact, "estimate"), abs=0.05)
    assert column(ours, "sd") == pytest.approx(column(exact, "sd"), rel=0.01)


@pytest.mark.parametrize("model", [ROUGH, EXACT])
def test_a_point_has_no_deviation_at_its_own_place(model):
    xy, values = survey("lines", ROUGH)
    given = {"INPUT": points(*xy.T, v=values), "FIELD": "v", "TARGETS": points(*xy[::5].T)}
    assert not column(run("krigepoints", **given, **model)["OUTPUT"], "sd").any()


def test_realisations_scatter_about_the_kriged_map():
    xy, values = survey("clusters", ROUGH)
    options = {"INPUT": points(*xy.T, v=values + 100), **ROUGH}
    mean, sd = maps(**options)
    scores = (maps("simulate", **options, REALISATIONS=128, SEED=1)[0] - mean) / sd
    assert np.abs(scores.mean(axis=0)).max() < 4.5 / np.sqrt(128)
    assert scores.std() == pytest.approx(1, abs=0.02)


def test_co_kriging_with_a_dense_second_variable(tmp_path):
    xy, values = survey("lines", ROUGH)
    (tmp_path / "m.json").write_text("""{"format": "shakefield-variogram", "version": 2,
        "models": {"v": {"nugget": 0.1, "structures":
            [{"model": "exponential", "partial_sill": 0.9, "range_km": 2}]}},
        "second": {"name": "w", "nugget": 1000, "partial_sills": [9000],
            "cross_nugget": 5, "cross_partial_sills": [80]}}""")
    first = values[::25] + np.random.default_rng(0).normal(0, 0.3, 30)
    options = {"INPUT": points(*xy[::25].T, v=first), "VARIOGRAM": tmp_path / "m.json"}
    options |= {"SECOND": points(*xy.T, w=100 * values), "SECOND_FIELD": "w"}
    ours, exact = maps(**options), maps(**options, NEIGHBOURS=0)
    assert 0 < np.abs(np.subtract(ours, exact)).max() < 0.05 * first.std()
    ours, exact = (run("crossvalidate", **options, FIELD="v", NEIGHBOURS=n) for n in (None, 0))
    assert ours["RMSE"] == pytest.approx(exact["RMSE"], rel=0.01)
