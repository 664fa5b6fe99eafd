"""Simulated motions, through the toolbox."""

import json
from itertools import combinations, product

import numpy as np
import pytest
import waveforms_support as w
from scipy.integrate import cumulative_trapezoid
from scipy.spatial.distance import cdist
from support import column, layer, points, refusal, run

from shakefield.core.progress import Progress
from shakefield.core.waveforms.coherency.models import FORMS, coherency_model
from shakefield.core.waveforms.motions import levelling
from shakefield.core.waveforms.motions.mixing import conditional_mixing

X = w.burst(1)
TEMPORARY = "TEMPORARY_OUTPUT"
OFFSETS = np.array([[0, 0], [60, 0], [250, 40], [330, -30], [900, 0.0]])


def supports(offsets=OFFSETS, names="ABCDE"):
    x, y = np.transpose(offsets) + np.array([[w.EAST], [w.NORTH]])
    return points(x, y, site=list(names)[: len(x)])


@pytest.fixture
def reference(tmp_path, monkeypatch):
    """A synthetic record. Its tests check no response spectrum, so levelling is cut short."""
    monkeypatch.setattr(levelling, "_TRIALS", 24)
    monkeypatch.setattr(levelling, "_TRIALS_BY_ROUND", (24, 24))
    monkeypatch.setattr(levelling, "_FREQUENCIES_HZ", levelling._FREQUENCIES_HZ[::8])
    return w.write(tmp_path, reference=w.at2(X)) / "reference"


def simulate(reference, folder, sites=None, **parameters):
    sites = sites or supports()
    inputs = {"REFERENCE": reference, "SITES": sites, "OUTPUT": folder, "SUPPORTS": TEMPORARY}
    return run("simulatemotions", **inputs, **parameters)


def motions(folder, names):
    """(realisation, support, sample)."""
    runs = sorted(folder.glob("realisation_*")) or [folder]
    return np.array([[w.read_at2(each / f"{name}.AT2")[0] for name in names] for each in runs])


def spectrum_error(found, record, dt, periods):
    mean = w.exact_spectrum(found.astype("f4"), dt, periods).mean(axis=0)
    return np.abs(mean / w.exact_spectrum(record, dt, periods) - 1).max()


@pytest.mark.parametrize(
    ("choice", "form"),
    [("istanbul", "harmandar"), ("harichandran-vanmarcke",) * 2, ("luco-wong",) * 2],
)
def test_the_model_comes_back_between_every_pair(reference, tmp_path, choice, form):
    folder = tmp_path / "out"
    result = simulate(reference, folder, COHERENCY=choice, REALISATIONS=40, WRITE_CSV=False)
    assert ("No source was found" in result.warnings) == (choice == "luco-wong")
    assert ("unconfirmed" in result.log) == (choice == "istanbul")
    found = motions(folder, "ABCDE")
    frequency = np.fft.rfftfreq(found.shape[-1], 0.02)
    true = coherency_model(form)(cdist(OFFSETS, OFFSETS)[..., None], frequency)
    # Over realisations, the complex coherency has no bias. The wave runs east at 2500 m/s.
    spectra = np.fft.rfft(found) * np.exp(2j * np.pi * np.outer(OFFSETS[:, 0] / 2500, frequency))
    errors = []
    for (i, j), low in product(combinations(range(5), 2), (0.5, 1.5, 3, 5, 7)):
        band = (frequency > low) & (frequency < 1.5 * low + 0.5)
        x, y = spectra[:, i, band], spectra[:, j, band]
        expected = np.average(true[i, j, band], weights=(np.abs(y) ** 2).sum(axis=0))
        measured = np.vdot(x, y) / np.linalg.norm(x) / np.linalg.norm(y)
        errors.append(measured - expected)
    # A band holds about 400 independent values, so its sampling error is up to 0.05.
    assert np.abs(errors).max() < 0.15 and np.sqrt(np.mean(np.abs(errors) ** 2)) < 0.05
    assert abs(np.mean(errors)) < 0.015

    model = tmp_path / "fit.json"
    fitted = run(
        "coherency",
        INPUT=folder,
        SITES=supports(),
        MODEL=form,
        FMAX_HZ=12,
        OUTPUT=model,
        BINS=TEMPORARY,
    )
    coefficients = json.loads(model.read_text())["coefficients"]
    grid = cdist(OFFSETS, OFFSETS)[np.triu_indices(5, 1)][:, None], np.arange(1.0, 12)
    error = FORMS[form].formula(*grid, **coefficients).clip(0, 1) - coherency_model(form)(*grid)
    assert np.sqrt((error**2).mean()) < 0.05 and np.abs(error).max() < 0.1
    observed, modelled = (column(fitted["BINS"], name) for name in ("coherency", "model"))
    assert abs((observed - modelled).mean()) < 0.02


@pytest.mark.parametrize(("component", "apart_m"), [("067", [100, 1820]), ("337", [500])])
def test_a_real_record_keeps_its_energy_spectrum_and_build_up(data, tmp_path, component, apart_m):
    path = data / "accelerograms" / "peer_at2" / f"RSN763_LOMAP_GIL{component}.AT2"
    record, dt = w.read_at2(path)
    sites = supports([[east, 0] for east in (0, *apart_m)])
    result = simulate(path, tmp_path, sites, REALISATIONS=50, WRITE_CSV=False)
    found = motions(tmp_path, "ABC"[: 1 + len(apart_m)])
    np.testing.assert_allclose(found[:, 0], np.tile(record, (50, 1)), atol=1e-9)
    np.testing.assert_allclose((found**2).sum(axis=-1).mean(axis=0), record @ record, rtol=0.1)
    periods = np.geomspace(0.1, 2, 20)
    assert spectrum_error(found[:, 1:], record, dt, periods) < 0.15
    energy = np.cumsum((found**2).mean(axis=0), axis=-1)
    times = np.array([np.searchsorted(row / row[-1], [0.05, 0.5, 0.95]) * dt for row in energy])
    late = times - times[0] - column(result["SUPPORTS"], "delay_s")[:, None]
    assert np.abs(late[:, :2]).max() < 0.4 and np.abs(late[:, 2]).max() < 1.5


@pytest.mark.parametrize(
    "name", ["esm_ascii/IT.AMT..HGE.D.EMSC-20160824_0000006.ACC.MP.ASC", "knet/AOM0051801241951.EW"]
)
def test_a_sharp_pulse_and_a_jagged_spectrum_survive_low_coherency(data, tmp_path, name):
    options = {"COHERENCY": "harichandran-vanmarcke", "REALISATIONS": 50, "WRITE_CSV": False}
    simulate(data / "accelerograms" / name, tmp_path, supports([[0, 0], [1820, 0]]), **options)
    record, dt = w.read_at2(tmp_path / "realisation_0001" / "A.AT2")
    found = motions(tmp_path, "B")
    assert spectrum_error(found, record, dt, np.geomspace(0.1, 2, 40)) < 0.15
    assert (found**2).sum(axis=-1).mean() == pytest.approx(record @ record, rel=0.1)
    assert np.abs(found).max(axis=-1).mean() == pytest.approx(np.abs(record).max(), rel=0.2)


def test_options_that_have_no_effect_are_named(reference, tmp_path):
    idle = {"LUCO_WONG_ALPHA": 1e-3, "MATCH_TO_S": 2, "SPACING_M": 5, "WAVE_AZIMUTH": 0}
    result = simulate(reference, tmp_path / "o", supports(OFFSETS[:2]), VELOCITY_M_S=0, **idle)
    assert [name for name in idle if name not in result.warnings] == []


def test_wave_passage_alone_is_a_delay(reference, tmp_path):
    sites = supports([[0, 0], [0, 400], [0, -3000], [700, 0]])
    plain = {"COHERENCY": "luco-wong", "LUCO_WONG_ALPHA": 0}
    result = simulate(reference, tmp_path / "o", sites, VELOCITY_M_S=1000, WAVE_AZIMUTH=0, **plain)
    assert column(result["SUPPORTS"], "delay_s") == pytest.approx([0, 0.4, -3, 0], abs=1e-3)
    (found,) = motions(tmp_path / "o", "ABCD")
    assert "before the reference" in result.log and "Not used" not in result.log
    for row, shift in zip(found, (0, 20, -150, 0)):
        np.testing.assert_allclose(row, np.roll(found[0], shift), atol=0.02 * np.abs(X).max())


def test_tables_end_at_rest_and_agree_with_the_layer(reference, tmp_path):
    options = {"COHERENCY": "harichandran-vanmarcke", "REPORT": tmp_path / "report.html"}
    result = simulate(reference, tmp_path / "out", PEAKS=TEMPORARY, **options)
    tables = [np.loadtxt(tmp_path / "out" / f"{n}.csv", delimiter=",", skiprows=1) for n in "ABCDE"]
    time, acceleration, velocity, moved = np.transpose(tables, (2, 0, 1))
    np.testing.assert_allclose(acceleration * w.G, motions(tmp_path / "out", "ABCDE")[0], atol=1e-6)
    for rate, total in ((acceleration * 980.665, velocity), (velocity, moved)):
        np.testing.assert_allclose(cumulative_trapezoid(rate, time, initial=0), total, atol=1e-3)
        assert np.abs(total[:, -1]).max() < 0.01 * np.abs(total).max()
    assert np.abs(acceleration[:, :50]).max() < 0.02 * np.abs(acceleration).max(), "a jolt"
    out = result["SUPPORTS"]
    assert column(out, "next_site") == list("BABCD")
    for name, series in (("rel_origin", moved - moved[0]), ("pgd", moved), ("pgv", velocity)):
        np.testing.assert_allclose(column(out, name), np.abs(series).max(axis=1), atol=1e-4)
    assert column(out, "rel_next")[4] == pytest.approx(np.abs(moved[4] - moved[3]).max(), 1e-4)
    assert column(result["PEAKS"], "pga") == pytest.approx(np.abs(acceleration).max(axis=1))


def test_a_seed_fixes_each_realisation(reference, tmp_path, monkeypatch):
    def drawn(name, count, seed):
        sites = supports(OFFSETS[:2])
        simulate(reference, tmp_path / name, sites, REALISATIONS=count, SEED=seed)
        return motions(tmp_path / name, "B")

    three = drawn("three", 3, 7)
    monkeypatch.setenv("SHAKEFIELD_THREADS", "1")
    np.testing.assert_array_equal(drawn("two", 2, 7), three[:2])
    np.testing.assert_array_equal(drawn("one", 1, 7), three[:1])
    # Into the same folder: an earlier run's files may be replaced.
    assert np.abs(drawn("one", 1, 8)[0] - three).max(axis=-1).min() > 0.1


@pytest.mark.parametrize(
    "name",
    [
        "peer_at2/RSN763_LOMAP_GIL067.AT2",
        "esm_ascii/IT.NRC..HGN.D.EMSC-20160824_0000006.ACC.MP.ASC",
    ],
)
def test_a_matched_spectrum_is_within_ten_percent(data, tmp_path, name):
    corners = np.array([[0.02, 0.42], [0.15, 0.9], [0.5, 0.9], [2, 0.225], [8, 0.225 / 16]])
    target = w.write(tmp_path, t="period,sa (g)\n" + "".join(f"{t},{a}\n" for t, a in corners))
    sites = supports(OFFSETS[:1])
    simulate(data / "accelerograms" / name, tmp_path / "o", sites, TARGET_SPECTRUM=target / "t")
    periods = np.geomspace(0.05, 4, 211)
    wanted = np.exp(np.interp(np.log(periods), *np.log(corners.T))) * w.G
    matched = w.exact_spectrum(*w.read_at2(tmp_path / "o" / "A.AT2"), periods)
    np.testing.assert_allclose(matched, wanted, rtol=0.1)
    moved = np.loadtxt(tmp_path / "o" / "A.csv", delimiter=",", skiprows=1)[:, 3]
    assert abs(moved[-1]) < 0.05 * np.abs(moved).max()


def test_a_line_in_degrees_with_a_spacing(reference, tmp_path):
    # A thousandth of a degree is 111.05 m here.
    route = layer("LineString", ["LineString (29 41, 29 41.001, 29 41.00225)"], "EPSG:4326")
    out = simulate(reference, tmp_path / "out", route, SPACING_M=100)["SUPPORTS"]
    assert column(out, "site") == ["S001", "S002", "S003", "S004"]
    assert column(out, "distance_m") == pytest.approx([0, 100, 200, 249.9], abs=0.3)
    assert column(out, "delay_s") == pytest.approx(column(out, "distance_m") / 2500)
    assert out.crs().authid() == "EPSG:4326"
    inputs = {"REFERENCE": reference, "SITES": route}
    assert "SPACING_M" in refusal("simulatemotions", **inputs)
    assert "limit" in refusal("simulatemotions", SPACING_M=1e-9, **inputs)


def test_awkward_supports(reference, tmp_path):
    sites = supports([[0, 0], [80, 0], [80, 0], [6000, 0]], ["../x", "=1+1", "=1+1", "<script>"])
    origin = f"{w.EAST + 30},{w.NORTH} [EPSG:32631]"
    result = simulate(reference, tmp_path / "o", sites, ORIGIN=origin, REPORT=tmp_path / "r.html")
    files = column(result["SUPPORTS"], "file")
    assert sorted(files) == sorted(path.name for path in (tmp_path / "o").glob("*.AT2"))
    first, second = (w.read_at2(tmp_path / "o" / name)[0] for name in files[1:3])
    np.testing.assert_allclose(first, second, atol=1e-4)
    assert "beyond the 5,000 m" in result.warnings
    assert "<script>" not in (tmp_path / "r.html").read_text()


def test_refusals_name_their_cause(reference, tmp_path):
    def cause(**changes):
        inputs = {"REFERENCE": reference, "SITES": supports(), "OUTPUT": tmp_path / "out"}
        return refusal("simulatemotions", **{**inputs, **changes})

    bare = w.table(X, heading="t,a")
    w.write(tmp_path, bare=bare, dead=w.at2(0 * X), three=w.afad(X), target="0.1 1\n1 0.5\n")
    assert "UNITS" in cause(REFERENCE=tmp_path / "bare")
    assert "shaking" in cause(REFERENCE=tmp_path / "dead")
    assert "N-S, E-W, U-D" in cause(REFERENCE=tmp_path / "three", COMPONENT="X")
    assert "COHERENCY_FILE" in cause(COHERENCY="file")
    assert "km/s" in cause(VELOCITY_M_S=2.5)
    assert "ORIGIN" in cause(ORIGIN="29,41")
    assert "0.1 to 1 s" in cause(TARGET_SPECTRUM=tmp_path / "target", MATCH_TO_S=3)
    assert "limit" in cause(REALISATIONS=1_000_000)
    assert not list((tmp_path / "out").iterdir())


@pytest.mark.parametrize("form", FORMS)
def test_mixing_reproduces_the_model_on_random_supports(form):
    rng = np.random.default_rng(5)
    model, frequency = coherency_model(form), np.geomspace(0.05, 25, 40)
    for size in (30, 300, 3000):
        offsets = rng.uniform(-size, size, (12, 2))
        mixing = conditional_mixing(model, offsets, 25, Progress())
        units = np.eye(12, dtype=complex)[..., None] * np.ones(40)
        roots = np.array([mixing.apply(unit, frequency).real for unit in units])
        explained = model(np.hypot(*offsets.T)[:, None], frequency)
        found = np.einsum("kif,kjf->ijf", roots, roots) + explained[:, None] * explained
        expected = model(cdist(offsets, offsets)[..., None], frequency)
        np.testing.assert_allclose(found, expected, atol=0.01)
