"""Joining sites, what a survey leaves on disk, memory and cancelling."""

import os
import tracemalloc
from pathlib import Path

import pytest
from hvsr import synthetic_noise as made
from hvsr.synthetic_noise import noise, rows, save, stream, survey
from qgis.core import QgsProcessingException
from support import Log, opened, points, refusal, run


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "in").mkdir()
    for name in ("HV-001", "2024_P2_north bank", "lost"):
        (tmp_path / "in" / f"{name}.hv").write_text(made.geopsy())
    return tmp_path / "in"


def table(folder, text):
    path = folder.parent / "sites.csv"
    path.write_text(text, encoding="utf-8")
    return path


def test_unmatched_names_are_listed_both_ways(folder, tmp_path):
    sites = points([500_000, 500_100, 500_200], [5e6] * 3, n=[1, 2, 3], label=["hv1", "P2", "idle"])
    results = run("hvsr", INPUT=folder, SITES=sites, REPORT=tmp_path / "r.html", PLOTS=False)
    found = {name: site["xy"] for name, site in rows(results["OUTPUT"]).items()}
    assert found == {"hv1": (500_000, 5e6), "P2": (500_100, 5e6), "lost": None}
    assert results["OUTPUT"].crs() == sites.crs()
    for text in (results.warnings, (tmp_path / "r.html").read_text()):
        assert "no matching site: lost" in text
        assert "no recording: idle" in text


@pytest.mark.parametrize(
    ("text", "crs", "xy"),
    [
        ("file,LONGITUDE,LATITUDE\nlost.hv,29.5,41.25\n", None, (29.5, 41.25)),
        ("Survey 2024\n\nName;Lat (°);Long (°)\nLOST;41,25;29,5\n", None, (29.5, 41.25)),
        ("id,StaLat,StaLong\nlost,41.25,29.5\n", None, (29.5, 41.25)),
        ("id,xcoord,ycoord\nlost,29.5,41.25\n", None, (29.5, 41.25)),
        ("id,Northing,Easting\nlost,4500000,650000\n", "EPSG:32635", (650_000, 4_500_000)),
        ("id,lon,lat,X_UTM,Y_UTM\nlost,1,2,650000,4500000\n", "EPSG:32635", (650_000, 4_500_000)),
        ("id,lon,lat\nlost,,\n", None, None),
        ("id,lon,lat\nlost,0,0\n", None, None),
        ("id,lon,lat\nlost,29,41\nlost,30,41\n", None, None),
        ("id,lon,lat\nlost,29,41\nlost,29,41\n", None, (29, 41)),
    ],
)
def test_coordinate_tables(folder, text, crs, xy):
    sites = survey(folder, SITES=table(folder, text), SITES_CRS=crs)
    assert [site["xy"] for name, site in sites.items() if "lost" in name.lower()] == [xy]


def test_longitudes_stay_longitudes_when_the_crs_is_projected(folder):
    sites = table(folder, "id,lon,lat\nlost,29.51,41.26\n")
    assert "look like degrees" in refusal("hvsr", INPUT=folder, SITES=sites, SITES_CRS="EPSG:32635")


def test_tables_that_cannot_be_used(folder):
    def message(text, **more):
        return refusal("hvsr", INPUT=folder, SITES=table(folder, text), **more)

    assert "SITES_CRS" in message("id,x,y\nlost,650000,4500000\n")
    assert "no columns of coordinates" in message("id,a,b\nlost,29,41\n")
    assert "SITE_FIELD" in message("who,lon,lat\nnobody,29,41\n")
    assert "no field 'nom'" in message("id,lon,lat\nlost,29,41\n", SITE_FIELD="nom")
    assert "line 2" in message("id,lon,lat\nlost,east,41\n")
    chosen = survey(folder, SITES=table(folder, "id,a,b\nlost,29,41\n"), X_FIELD="a", Y_FIELD="b")
    assert chosen["lost"]["xy"] == (29, 41)


def test_a_station_code_matches_only_if_one_recording_has_it(tmp_path):
    for name, station in (("a", "ONE"), ("b", "TWO"), ("c", "TWO")):
        save(stream(noise(seconds=60), station=station), tmp_path / name)
    sites = survey(tmp_path, SITES=points([5e5, 6e5], [5e6, 5e6], code=["ONE", "TWO"]))
    assert {name: site["xy"] for name, site in sites.items()} == {
        "ONE": (5e5, 5e6),
        "b": None,
        "c": None,
    }


def test_curves_plots_and_report(tmp_path):
    folder = tmp_path / "survey"
    for name, a0 in (("a", 5), ("b", 1), ("c", 6)):
        save(noise(a0=a0), folder / f"{name}.mseed")
    names = ["../a", "<b>", "=$c$"]
    sites = points([5e5, 5.1e5, 5.2e5], [5e6] * 3, name=names)
    outputs = {"CURVES": folder / "curves", "REPORT": tmp_path / "r.html", "WINDOW_S": 30}
    for _ in range(2):
        results = run("hvsr", INPUT=folder, SITES=sites, OUTPUT=tmp_path / "s.shp", **outputs)
        first = rows(results["OUTPUT"])
        assert list(first) == names
    for site in first.values():
        assert Path(site["plot"]).parent == folder / "curves"
        assert Path(site["plot"]).read_bytes().startswith(b"\x89PNG")
    layer = opened(results["OUTPUT"])
    assert '"plot"' in layer.mapTipTemplate()
    assert max(map(len, layer.fields().names())) <= 10
    report = (tmp_path / "r.html").read_text()
    assert (report.count("<img"), "<b>" in report, "&lt;b&gt;" in report) == (4, False, True)

    lines = (folder / "curves/_._a.hv").read_text().splitlines()
    assert [line[0] for line in lines[:10]] == ["#"] * 9 + ["0"]
    assert lines[6] == "# Position\t500000 5000000 0"
    again = survey(folder / "curves", SITES=sites)
    for name in names:
        for field in ("f0", "f0_sd", "a0", "a0_sd", "windows", "window_s", "reliable", "no_peak"):
            assert again[name][field] == pytest.approx(first[name][field], rel=1e-3)


def test_the_report_has_plots_without_a_folder_for_them(folder, tmp_path):
    for plots in (True, False):
        survey(folder, PLOTS=plots, REPORT=tmp_path / "r.html")
        assert (tmp_path / "r.html").read_text().count("<img") == 3 * plots


def test_memory_grows_only_by_the_stored_curves(tmp_path, monkeypatch):
    # With more threads, the peak depends on how their work happens to coincide.
    monkeypatch.setenv("SHAKEFIELD_THREADS", "1")
    source = save(noise(seconds=1800), tmp_path / "source")
    peaks = {}
    for count in (1, 20, 100):
        (tmp_path / f"in{count}").mkdir()
        for index in range(count):
            os.link(source, tmp_path / f"in{count}" / f"s{index}.mseed")
        tracemalloc.start()
        outputs = {"CURVES": tmp_path / f"out{count}", "REPORT": tmp_path / "r.html"}
        results = run("hvsr", INPUT=tmp_path / f"in{count}", PLOTS=False, **outputs)
        peaks[count] = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert results["OUTPUT"].featureCount() == count
    # Keeping the samples would add 1 MB a recording, and the unpacked curves 150 kB.
    stored = len(next(results["OUTPUT"].getFeatures())["curve"])
    assert stored < 20_000
    assert peaks[100] - peaks[20] < 80 * (8000 + stored)


def test_cancelling_stops_the_survey_and_leaves_nothing(tmp_path):
    for index in range(30):
        save(noise(seconds=120), tmp_path / "in" / f"s{index}")
    log, reached = Log(), []
    log.progressChanged.connect(
        lambda percent: (reached.append(percent), percent > 20 and log.cancel())
    )
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("hvsr", log, INPUT=tmp_path / "in", CURVES=tmp_path / "out", PLOTS=False)
    assert max(reached) < 25
    assert not list((tmp_path / "out").rglob("*"))
