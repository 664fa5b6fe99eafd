"""The automatic ground-motion model, and the one distribution that every job shares."""

import numpy as np
import pytest
from exact import assert_ensemble, conditioned
from scipy import optimize
from shaking.networks import ORIGIN, PGA, at, recorded, ring, shaking, source
from support import column, points, read_csv, read_raster, refusal, run

from shakefield.core.geostats.sites import Observations, Sites
from shakefield.core.jobs import simulateshaking
from shakefield.core.progress import Progress
from shakefield.core.risk.reference_cases import reference_cases
from shakefield.core.shaking.correlation.calibration import Calibration, group
from shakefield.core.shaking.intensity import to_motion

GRID = {"EXTENT": "485000,515000,3988000,4012000 [EPSG:32631]", "CELL_SIZE_M": 6000}


@pytest.fixture(scope="module")
def crustal():
    return source()


@pytest.mark.parametrize(
    ("earthquake", "setting"),
    [
        ({}, "Active crust 9"),
        ({"magnitude": 8.4, "depth_km": 24, "RAKE": 90}, "Subduction interface 8"),
        ({"magnitude": 7.9, "depth_km": 12, "RAKE": 0}, "Active crust 9"),
        ({"magnitude": 6.6, "depth_km": 140, "RAKE": -90}, "Subducting slab 100%"),
    ],
)
def test_the_setting_follows_from_the_rupture(earthquake, setting):
    log = run("shakingpoints", RUPTURE=source(**earthquake), TARGETS=at([30, 0]), **PGA).log
    assert f"weight by setting: {setting}" in log


def test_a_setting_gives_the_mean_of_its_models_and_their_disagreement():
    deep, km = source(7, 90), ring(5, 10, 200)
    (a, sd_a), (b, sd_b) = (
        shaking(deep, km, GMM=name) for name in ("parker-2020-slab", "bc-hydro-2016-slab")
    )
    median, sd = shaking(deep, km, SETTING="slab")
    assert median == pytest.approx(np.sqrt(a * b))
    assert (sd**2 > (sd_a**2 + sd_b**2) / 2 + np.log(a / b) ** 2 / 4).all()
    # BC Hydro has no PGV, and asking for it must not move PGA.
    assert shaking(deep, km, SETTING="slab", IMS=["pga", "pgv"])[0] == pytest.approx(median)
    options = {"RUPTURE": deep, "TARGETS": at(km), **PGA}
    assert "in the crust" in run("shakingpoints", **options, SETTING="crust").warnings
    assert "in the crust" in run("shakingpoints", **options, GMM="akkar-2014").warnings


def test_the_stations_find_the_model_that_made_them():
    ambiguous, km = source(7, 45, RAKE=-90), ring(60, 10, 250)
    for model, setting in (("parker-2020-slab", "Subducting slab"), ("kotha-2020", "Active crust")):
        stations = at(km, pga=recorded(ambiguous, km, model, 0.15))
        result = run("shakingpoints", RUPTURE=ambiguous, STATIONS=stations, TARGETS=at(km), **PGA)
        assert f"weight by setting: {setting}" in result.log


def test_the_extent_grows_with_depth():
    widths = [
        read_raster(
            run("shakingmap", RUPTURE=source(6, km), **PGA, CELL_SIZE_M=1e4)["OUTPUT"]
        ).values.shape[2]
        for km in (10, 25, 150)
    ]
    assert widths[0] == widths[1] < 8 and widths[2] > 45


@pytest.mark.parametrize("model", ["auto", "campbell-bozorgnia-2008"])
def test_far_stations_do_not_pull_the_epicentre_down(crustal, model):
    """An average earthquake, in a crust that absorbs more than the named model's."""
    km, near = ring(24, 180, 420), [8, 0]
    stations = at(km, pga=recorded(crustal, km, "boore-2014-low-q", 0.3))
    truth = shaking(crustal, near, GMM="boore-2014-low-q")[0]
    median, sd = shaking(crustal, near, STATIONS=stations, GMM=model)
    assert median == pytest.approx(truth, rel=0.25)
    assert sd > 0.5
    fixed = {"GMM": "campbell-bozorgnia-2008", "RANGE_KM": 20, "STATIONS": stations}
    result = run("shakingpoints", RUPTURE=crustal, TARGETS=at(near), **PGA, **fixed)
    assert column(result["OUTPUT"], "pga") < truth / 4
    assert "The nearest station is 180 km away" in result.warnings


def test_a_named_model_keeps_its_own_ia_and_cav(crustal):
    km = ring(6, 5, 40)
    options = {"STATIONS": at(km, pga=recorded(crustal, km, scatter=0.4)), "RANGE_KM": 20}
    options |= {"GMM": "boore-2014", "measure": "ia"}
    named = shaking(crustal, [3, 3], GMM_IA_CAV="campbell-bozorgnia-2010-2012", **options)
    assert np.array_equal(shaking(crustal, [3, 3], **options), named)


@pytest.mark.parametrize("with_stations", [True, False])
def test_realisations_maps_and_reference_cases_share_one_distribution(
    crustal, with_stations, monkeypatch
):
    km = np.vstack([ring(7, 2, 25), [[90, 40], [-150, 10]]])
    pga, mmi = recorded(crustal, km, scatter=0.5), np.full(9, np.nan)
    pga[[1, 4]], mmi[[1, 4]] = np.nan, [7.5, 5.0]
    options = {"RUPTURE": crustal, **GRID, "IMS": ["pga", "ia", "mmi"], "VS30_DEFAULT": 400}
    options["STATIONS"] = at(km, pga=pga, mmi=mmi) if with_stations else None
    seen, step = [], simulateshaking.shaking_on_grid
    monkeypatch.setattr(
        simulateshaking, "shaking_on_grid", lambda *given: seen.append(step(*given)) or seen[0]
    )
    drawn = read_raster(run("simulateshaking", **options, REALISATIONS=1000)["OUTPUT"]).values
    system, _, prior = seen[0]
    model, data = system.kriging.model, system.kriging.data

    def covariance(a, b):
        """Every variable at `a` with every variable at `b`, term by term."""
        rows = []
        for i in range(3):
            rows.append([])
            for j in range(3):
                shared = np.outer(a.event[i], b.event[j])
                if a.trend is not None and b.trend is not None:
                    shared += a.trend[:, i].T.astype(float) @ b.trend[:, j]
                field = model.entries[i][j].between(a.positions, b.positions)
                field = field * np.outer(a.scale[i], b.scale[j])
                rows[i].append(field + model.event_correlation[i, j] * shared)
        return np.block(rows)

    known = np.isfinite(data.values).ravel()
    among = covariance(data.sites, data.sites) + np.diag(data.error_variance.ravel())
    mean, exact = conditioned(
        among[np.ix_(known, known)],
        covariance(data.sites, prior.sites)[known],
        covariance(prior.sites, prior.sites),
        data.values.ravel()[known],
    )
    mean, sd = mean + prior.ln_median.ravel(), np.sqrt(np.diag(exact))
    fields = drawn.reshape(1000, 3, -1)
    # Intensity is cut off at 10, so its rows are judged by their median and quartile.
    assert_ensemble(np.log(fields[:, :2]).reshape(1000, -1), mean[:40], exact[:40, :40])
    levels = to_motion("worden-2012", "pga", np.quantile(fields[:, 2], [0.5, 0.25], axis=0)).value
    assert levels == pytest.approx(mean[40:] - np.outer([0, 0.6745], sd[40:]), abs=0.17)

    maps = run("shakingmap", **options, OUTPUT_SD="TEMPORARY_OUTPUT")
    medians, deviations = (read_raster(maps[key]).values for key in ("OUTPUT", "OUTPUT_SD"))
    assert np.log(medians[:2]).ravel() == pytest.approx(mean[:40], abs=1e-5)
    assert deviations[:2].ravel() == pytest.approx(sd[:40], abs=1e-5)
    assert deviations[2].ravel() == pytest.approx(fields[:, 2].std(axis=0), rel=0.1)
    cells = at((prior.sites.positions * 1000 - ORIGIN) / 1000)
    del options["EXTENT"], options["CELL_SIZE_M"]
    output = run("shakingpoints", **options, TARGETS=cells)["OUTPUT"]
    for name, row in zip(("pga", "ia", "mmi"), medians):
        assert column(output, name) == pytest.approx(row.ravel(), rel=1e-5)

    # What the uncorrelated case keeps in common is part of the exact covariance, and no more.
    common = reference_cases(system, prior, Progress()).loadings.reshape(-1, 60).astype(float)
    assert np.linalg.eigvalsh(exact - common.T @ common)[0] > -1e-5
    if not with_stations:
        remainder = np.diag(exact - common.T @ common)[:20]
        assert remainder == pytest.approx(prior.phi[0] ** 2, rel=1e-4)


def test_the_slopes_of_the_likelihood():
    rng = np.random.default_rng(1)
    sites = Sites(rng.uniform(0, 80, (30, 2)), *rng.uniform(0.3, 0.7, (2, 1, 30)))
    data = Observations(sites, rng.normal(size=(1, 30)), np.full((1, 30), 0.01))
    own = group(data, 0, np.arange(30), 25.0)

    def deviance(v):
        nugget = 1 / (1 + np.exp(-v[1]))
        return own.deviance(Calibration(np.exp(v[0]), nugget, np.exp(v[2]), np.exp(v[3:])))

    start = np.array([0.3, -0.5, -0.4, 0.1])
    numeric = optimize.approx_fprime(start, lambda v: deviance(v)[0], 1e-7)
    assert deviance(start)[1] == pytest.approx(numeric, abs=1e-4)


def test_a_scenario_is_named_as_one(crustal, tmp_path):
    files = {"OUTPUT": tmp_path / "map.tif", "REPORT": tmp_path / "r.html"}
    result = run("shakingmap", RUPTURE=crustal, **GRID, **files, IMS=["pga"])
    facts, report = read_raster(files["OUTPUT"]).metadata, files["REPORT"].read_text("utf-8")
    assert facts["CONDITIONING"] == "Scenario: no stations"
    assert facts["GROUND"] == "For rock: Vs30 is 760 m/s everywhere"
    assert "Akkar et al. (2014)" in facts["MODELS_USED"]
    assert facts["CORRELATION_TEXT"].startswith("Du & Wang (2012)")
    assert np.array(facts["EPICENTRE"].split(","), float) == pytest.approx([3, 36.1447], abs=1e-4)
    assert "Scenario: no stations" in result.log
    assert "<h1>Shaking map (scenario)</h1>" in report
    assert "Weight used" in report and "PGA (scenario), median" in report
    assert " auto" not in result.log


def test_too_many_measures_at_many_stations_are_refused_before_any_fit(crustal, monkeypatch):
    from shakefield.core.options.steps import scenario

    monkeypatch.setattr(scenario, "condition", None)
    periods = [f"0.{k}" for k in range(1, 10)]
    stations = at(ring(1334, 1, 150), **{f"sa_0p{k}": np.full(1334, 0.1) for k in range(1, 10)})
    given = {"RUPTURE": crustal, "STATIONS": stations, "IMS": [], "SA_PERIODS": ",".join(periods)}
    assert "12,006 is more than" in refusal("shakingmap", **given)


def test_observed_ia_and_cav_of_northridge_from_pga_alone(motion):
    table = read_csv(motion / "observed" / "northridge_1994.csv")
    fault = motion / "northridge-1994" / "shakemap" / "northridge_fault.txt"
    where = (table["lon"], table["lat"], "EPSG:4326")
    output = run(
        "shakingpoints",
        RUPTURE=run("importrupture", INPUT=fault)["OUTPUT"],
        STATIONS=points(*where, vs30=table["vs30"], pga=table["pga_g"]),
        TARGETS=points(*where, vs30=table["vs30"]),
    )["OUTPUT"]
    for name, most in (("ia", 0.33), ("cav", 0.23)):
        error = np.sqrt(np.mean(np.log(column(output, name) / table[f"{name}_ms"]) ** 2))
        assert error < most
        assert error < column(output, f"{name}_sd").mean() < 1.5 * error
