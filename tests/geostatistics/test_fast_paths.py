"""Each shortcut gives what the plain method gives."""

import numpy as np
import pytest
from exact import conditioned, distances
from scipy import stats
from scipy.spatial.distance import pdist

from shakefield.core.geostats.covariance import Anisotropy, Covariance, FieldModel, Structure
from shakefield.core.geostats.kriging import cross
from shakefield.core.geostats.kriging.local import LocalKriging
from shakefield.core.geostats.kriging.shared_neighbours import target_groups, whiten_groups
from shakefield.core.geostats.kriging.solver import solve
from shakefield.core.geostats.simulation.streams import normals, stream
from shakefield.core.geostats.sites import Observations, Sites
from shakefield.core.geostats.variogram import Binning, empirical_variogram
from shakefield.core.gis.grids import Lattice
from shakefield.core.progress import Progress


def sites(positions, terms):
    drift = np.vstack([np.ones(len(positions)), positions.T / 50 - 1])
    return Sites(positions, drift=drift[:terms] if terms else None)


def case(count, nugget, terms=1, ratio=1.0, error=0.0):
    rng = np.random.default_rng(count)
    structure = Structure("exponential", 1 - nugget, 30, (), Anisotropy(40, ratio))
    positions = rng.uniform(0, 100, (count, 2))
    values = np.sin(positions / 9).sum(axis=1) + rng.normal(0, 0.3, count)
    data = Observations(sites(positions, terms), values[None], rng.uniform(0, error, (1, count)))
    return FieldModel.single(Covariance((structure,), nugget)), data


@pytest.mark.parametrize(("terms", "ratio", "error"), [(0, 1, 0), (1, 0.4, 0.2), (3, 1, 0)])
def test_targets_that_share_neighbours(terms, ratio, error):
    model, data = case(700, 0.1, terms, ratio, error)
    positions = np.vstack([Lattice(-5, 105, 0.7, 150, 150).centres(), data.sites.positions[:5]])
    kriging = LocalKriging(model, data, 24)
    together = kriging.predict(sites(positions, terms), Progress())
    few = np.append(np.arange(0, 22_500, 37), 22_500 + np.arange(5))
    alone = kriging.predict(sites(positions[few], terms), Progress())
    assert together.mean[:, few] == pytest.approx(alone.mean, abs=1e-9)
    assert together.variance[:, few] == pytest.approx(alone.variance, abs=1e-9)
    groups = target_groups(kriging._tree, model.stretched(positions), 24)
    shared = whiten_groups(model, data, kriging._tree, 24, groups, positions)
    assert sum(len(each.rows) for each in shared) > 0.8 * len(positions)


@pytest.mark.parametrize(
    ("form", "range_km", "nugget", "ratio"),
    [
        ("exponential", 30, 0, 1),
        ("exponential", 12, 0.1, 0.3),
        ("spherical", 90, 0.1, 0.8),
        ("gaussian", 20, 0.02, 1),
    ],
)
def test_the_error_of_expanded_covariances(form, range_km, nugget, ratio, monkeypatch):
    monkeypatch.setattr(cross, "_OVERHEAD", 0)
    data, axes = case(400, nugget)[1], Anisotropy(40, ratio)
    model = Covariance((Structure(form, 1 - nugget, range_km, (), axes),), nugget)
    positions = np.vstack([Lattice(0, 100, 0.5, 200, 200).centres(), data.sites.positions[:9]])
    kriging = solve(FieldModel.single(model), data, Progress())
    found = kriging.predict(sites(positions, 1), Progress())

    def covariance(a, b):
        t = distances(axes.stretched(a), axes.stretched(b)) / range_km
        rho = np.exp(-3 * t ** (2 if form == "gaussian" else 1))
        if form == "spherical":
            rho = (t < 1) * (1 - 1.5 * t + 0.5 * t**3)
        return (1 - nugget) * rho + nugget * (t == 0)

    own, few = data.sites.positions, positions[:-9:47]
    mean, joint = conditioned(
        covariance(own, own), covariance(own, few), covariance(few, few), data.values[0], True
    )
    assert (
        1e-12 < np.abs(found.mean[0, :-9:47] - mean).max() < (1e-4 if form == "gaussian" else 1e-5)
    )
    assert np.abs(found.sd[0, :-9:47] - np.sqrt(np.diag(joint))).max() < 1e-5
    assert (found.variance[0, -9:] == 0).all()


@pytest.mark.parametrize("max_lag_km", [30, 28])
def test_many_pairs_fall_in_their_bins_even_on_an_edge(max_lag_km):
    rng = np.random.default_rng(0)
    positions = np.vstack([np.indices((40, 40)).reshape(2, -1).T, rng.uniform(0, 40, (700, 2))])
    values = 1e3 + np.sin(positions / 9).sum(axis=1) + rng.normal(0, 0.3, len(positions))
    data = Observations(Sites(positions + 4e3), values[None], 0 * values[None])
    bins = empirical_variogram([data], Binning(5, max_lag_km), Progress())
    apart, squares = pdist(positions), pdist(values[:, None], "sqeuclidean")
    near = apart <= max_lag_km
    index = np.ceil(apart[near] / 5).astype(int) - 1
    assert bins.pairs.tolist() == np.bincount(index).tolist()
    assert bins.lag_km == pytest.approx(np.bincount(index, apart[near]) / bins.pairs, rel=1e-9)
    assert bins.gamma == pytest.approx(np.bincount(index, squares[near]) / bins.pairs / 2, rel=1e-9)


def test_a_system_larger_than_one_panel():
    model, data = case(1300, 0.05)
    kriging = solve(model, data, Progress())
    matrix = model.between(data.sites.positions, data.sites.positions)
    assert np.abs(kriging.whitener @ matrix @ kriging.whitener.T - np.eye(1300)).max() < 1e-9


def test_normals_are_standard_and_independent():
    values = normals(stream(1, 0), 3, 333_333).ravel().astype(float)
    assert stats.kstest(values, "norm").pvalue > 0.01
    assert np.mean(np.abs(values) > 3.5) == pytest.approx(2 * stats.norm.sf(3.5), rel=0.2)
    # The two halves come from the same radii and angles.
    for power in (1, 2):
        assert abs(np.corrcoef(values[:499_999] ** power, values[500_000:] ** power)[0, 1]) < 0.005
