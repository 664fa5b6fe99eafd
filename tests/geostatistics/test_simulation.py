"""Ensembles against the exact conditional distribution."""

import numpy as np
import pytest
from exact import assert_ensemble, conditioned, correlation, distances
from support import points, read_raster, run

from shakefield.core.geostats.covariance import Anisotropy, Covariance, FieldModel, Structure
from shakefield.core.geostats.simulation import plans
from shakefield.core.geostats.simulation.fields import field_sampler
from shakefield.core.gis.grids import Lattice
from shakefield.core.progress import Progress

ORIGIN = np.array([500_000, 4_000_000])
GRID = {"EXTENT": "500000,512000,4000000,4010000", "CELL_SIZE_M": 1000}
# In km: between centres, on one, a close pair, just outside the grid, and far outside.
STATIONS = np.array(
    [[1.2, 2.9], [5.5, 5.5], [8.3, 1.1], [8.35, 1.2], [10.9, 8.2], [-0.7, 4.0], [6, 13], [35, -20]]
)
VALUES = np.array([0.5, -1.0, 1.2, 1.0, 0.1, 2.0, -0.6, 0.9])
MODELS = {
    "exponential": [("exponential", 1.0, 9)],
    "spherical": [("spherical", 1.0, 7)],
    "matern": [("matern", 1.0, 8)],
    "stable": [("stable", 1.0, 12)],
    "gaussian": [("gaussian", 1.0, 4)],
    "nested": [("exponential", 0.4, 3), ("spherical", 0.6, 15)],
    "long": [("exponential", 1.0, 400)],
}


def parameters(structures):
    found = {}
    for (form, sill, range_km), tag in zip(structures, ("", "_2")):
        found |= {f"MODEL{tag}": form, f"PARTIAL_SILL{tag}": sill, f"RANGE{tag}_KM": range_km}
        found |= {"matern": {"SHAPE": 1.5}, "stable": {"SHAPE": 0.5}}.get(form, {})
    return found


def stations(**more):
    return {"INPUT": points(*(ORIGIN + 1000 * STATIONS).T, v=VALUES, **more), "FIELD": "v"}


@pytest.mark.parametrize(
    ("name", "nugget", "ratio", "error"),
    [(name, 0.0, 1, 0.0) for name in MODELS]
    + [("exponential", 0.2, 0.4, 0.0), ("nested", 0.1, 0.5, 0.3), ("matern", 0, 0.3, 0)],
)
def test_ensemble_covariance(name, nugget, ratio, error):
    options = {**parameters(MODELS[name]), "NUGGET": nugget, "AZIMUTH": 30, "RATIO": ratio}
    source = stations(e=np.full(len(VALUES), error))
    result = run("simulate", **source, SD_FIELD="e", **options, **GRID, REALISATIONS=1500)
    image = read_raster(result["OUTPUT"])
    cells = (np.stack(image.centres(), -1).reshape(-1, 2) - ORIGIN) / 1000

    def covariance(a, b):
        h = distances(a, b, 30, ratio)
        return sum(s * correlation(f, h / r) for f, s, r in MODELS[name]) + nugget * (h < 1e-9)

    among = covariance(STATIONS, STATIONS) + error**2 * np.eye(len(VALUES))
    exact = conditioned(among, covariance(STATIONS, cells), covariance(cells, cells), VALUES, True)
    assert_ensemble(image.values.reshape(1500, -1), *exact)


def test_local_neighbourhoods_agree_with_local_kriging(survey):
    options = {"INPUT": points(*survey[:2], v=survey[2]), "FIELD": "v", "CELL_SIZE_M": 2000}
    options |= {**parameters(MODELS["exponential"]), "NUGGET": 0.1, "NEIGHBOURS": 10}
    summaries = {"OUTPUT_MEAN": "TEMPORARY_OUTPUT", "OUTPUT_SD": "TEMPORARY_OUTPUT"}
    result = run("simulate", **options, **summaries, REALISATIONS=1000)
    fields, mean, sd = (read_raster(result[name]).values for name in ("OUTPUT", *summaries))
    z = (fields - mean) / sd
    assert np.abs(z.mean(axis=0)).max() < 0.15
    assert np.abs(z.std(axis=0) - 1).max() < 0.1


@pytest.mark.parametrize("transform", ["log", "sqrt", "normal-score", "box-cox", "yeo-johnson"])
def test_summaries_are_what_the_realisations_tend_to(survey, transform):
    names = ("OUTPUT_MEAN", "OUTPUT_PERCENTILES", "OUTPUT_EXCEEDANCE")
    result = run(
        "simulate",
        INPUT=points(*survey[:2], v=np.exp(survey[2] / 2 - 5)),
        FIELD="v",
        TRANSFORM=transform,
        MODEL="exponential",
        CELL_SIZE_M=4000,
        REALISATIONS=1500,
        THRESHOLDS="1.2",
        PERCENTILES="90",
        **dict.fromkeys(names, "TEMPORARY_OUTPUT"),
    )
    fields, mean, high, chance = (read_raster(result[name]).values for name in ("OUTPUT", *names))
    assert (np.abs(fields.mean(axis=0) - mean) < 4.5 * fields.std(axis=0) / np.sqrt(1500)).all()
    assert np.abs((fields > 1.2).mean(axis=0) - chance).max() < 0.05
    assert (fields > high * (1 + 1e-6)).mean(axis=0).max() < 0.135
    assert (fields < high * (1 - 1e-6)).mean(axis=0).max() < 0.935


def test_a_seed_fixes_each_realisation(monkeypatch):
    def draw(count, seed, threads):
        monkeypatch.setenv("SHAKEFIELD_THREADS", threads)
        options = {**parameters(MODELS["exponential"]), "NUGGET": 0.1, **GRID}
        return read_raster(
            run("simulate", **stations(), **options, REALISATIONS=count, SEED=seed)["OUTPUT"]
        ).values

    many = draw(70, 5, "2")
    assert np.array_equal(draw(3, 5, "1"), many[:3])
    assert np.array_equal(draw(66, 5, "3"), many[:66])
    assert np.abs(draw(3, 6, "2") - many[:3]).mean() > 0.2


def test_a_model_with_no_embedding_changes_method_aloud():
    options = {"MODEL": "j-bessel", "SHAPE": 0.3, "RANGE_KM": 6, "PARTIAL_SILL": 1, "NUGGET": 0.1}
    kriged = run("krige", **stations(), **options, **GRID, OUTPUT_SD="TEMPORARY_OUTPUT")
    result = run("simulate", **stations(), **options, **GRID, REALISATIONS=600)
    assert "drawn sequentially" in result.warnings
    mean, sd = (read_raster(kriged[name]).values for name in ("OUTPUT", "OUTPUT_SD"))
    fields = read_raster(result["OUTPUT"]).values
    assert np.abs(fields.mean(axis=0) - mean).max() < 0.2
    assert np.abs(fields.std(axis=0) - sd).max() < 0.13


def carried(sampler, known):
    """The sampler is linear, so its steps carry covariances as they carry values."""
    for step in sampler.plan.steps:
        step.apply(known)
    return known


@pytest.mark.parametrize(
    ("form", "range_km", "shape", "ratio", "bound"),
    [
        ("exponential", 5, (), 1, 3e-4),
        ("exponential", 30, (), 1, 3e-4),
        ("exponential", 2000, (), 1, 3e-4),
        ("matern", 40, (1.5,), 1, 3e-4),
        ("stable", 40, (0.5,), 1, 1e-3),
        ("exponential", 60, (), 0.25, 5e-3),
        ("spherical", 40, (), 1, 5e-3),
    ],
)
def test_stations_off_the_lattice_add_no_visible_error(form, range_km, shape, ratio, bound):
    """The error in the conditional covariance itself, with no sampling noise."""
    rng = np.random.default_rng(0)
    model = Covariance((Structure(form, 1.0, range_km, shape, Anisotropy(30, ratio)),))
    lattice, sites = Lattice(0, 100, 100 / 256, 256, 256), rng.uniform(-40, 140, (400, 2))
    sampler = field_sampler(FieldModel.single(model), lattice, sites, Progress())
    probes = lattice.centres()[np.append(rng.choice(256**2, 300), np.arange(0, 256, 4))]
    cells = sampler.embedding.lattice.centres()[sampler.plan.cells]
    state = np.vstack([model.between(cells, probes), np.zeros((400, len(probes)))])
    wrong = carried(sampler, state)[len(cells) :] - model.between(sites, probes)
    error = wrong.T @ np.linalg.solve(model.between(sites, sites), model.between(sites, probes))
    assert np.abs(error + error.T).max() < bound
    assert sampler.embedding.error <= 1e-4


def test_many_scattered_sites_keep_their_covariance():
    sites = np.random.default_rng(1).uniform(0, 60, (3400, 2))
    model = FieldModel.single(Covariance((Structure("exponential", 1.0, 20),)))
    root = carried(field_sampler(model, None, sites, Progress()), np.eye(len(sites)))
    assert (
        np.abs(root[:300] @ root.T - np.exp(-3 * distances(sites[:300], sites) / 20)).max() < 3e-3
    )


def test_groups_in_single_precision_keep_the_covariance_of_several_variables(monkeypatch):
    monkeypatch.setattr(plans, "precision_for", lambda _: np.float32)
    monkeypatch.setattr(plans, "JOINT_VALUES", 600)
    rng = np.random.default_rng(2)
    sites = (rng.uniform(0, 60, (8, 1, 2)) + rng.normal(0, 1, (8, 100, 2))).reshape(-1, 2)
    sites[1] = sites[0] + 1e-5
    same_site = np.array([[1, 0.8, 0.5], [0.8, 1, 0.6], [0.5, 0.6, 1]])
    model = FieldModel(
        [[Covariance((Structure("exponential", c, 20),)) for c in row] for row in same_site]
    )
    root = carried(field_sampler(model, None, sites, Progress()), np.eye(2400, dtype=np.float32))
    exact = np.kron(np.exp(-3 * distances(sites[:100], sites) / 20), same_site)
    assert np.abs(root[:300] @ root.T - exact).max() < 0.01


@pytest.mark.parametrize(("form", "shape"), [("gaussian", ()), ("matern", (6.0,))])
@pytest.mark.parametrize("precision", [np.float32, np.float64])
def test_groups_of_a_very_smooth_field(form, shape, precision, monkeypatch):
    monkeypatch.setattr(plans, "precision_for", lambda _: precision)
    monkeypatch.setattr(plans, "JOINT_VALUES", 300)
    sites = np.random.default_rng(3).uniform(0, 30, (601, 2))
    model = Covariance((Structure(form, 1.0, 40, shape),))
    sampler = field_sampler(FieldModel.single(model), None, sites, Progress())
    root = carried(sampler, np.eye(601, dtype=precision))
    assert np.abs(root @ root.T - model.between(sites, sites)).max() < 0.01
