"""Every job gives the same files, numbers and log through the API as through its algorithm."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from profiles.synthetic_sites import quick_cases
from qgis.core import QgsApplication, QgsVectorFileWriter
from support import UTM, column, layer, opened, points, read_raster, run, write_raster

from shakefield.core.formats.noise.stored_curves import decode
from shakefield.core.options.declaring import declarations

IDS = sorted(each.id() for each in declarations())
VALUES = {"input": "@sites.gpkg", "field": "vs30", "transform": "log"}
MODEL = {"model": "spherical", "range_km": 12, "partial_sill": 0.1, "nugget": 0.01}
SCENARIO = {"rupture": "@rupture.gpkg", "stations": "@sites.gpkg", "vs30": "@vs30.tif"}
GRID = {"extent": (495e3, 3995e3, 515e3, 4012e3, UTM), "cell_size_m": 1000}
ASSETS = {"assets": "@blocks.gpkg", "value_field": "height", "class_field": "use"}
F0 = {"f0": "@f0.tif", "f0_sd": "@sd.tif"}
# A name that starts with @ is one of the synthetic inputs. A case is named `job` or `job variant`.
CASES = {
    "fitvariogram": {**VALUES, "model": "exponential"},
    "krige": {**VALUES, **MODEL, "mask": "@blocks.gpkg", "drift_rasters": ["@f0.tif"]},
    "krige degrees": {**VALUES, **MODEL, "input": "@degrees.gpkg", "cell_size_m": 1000},
    "krige feet": {**VALUES, **MODEL, "input": "@feet.gpkg", "cell_size_m": 500},
    "krigepoints": {**VALUES, **MODEL, "targets": "@degrees.gpkg"},
    "crossvalidate": {**VALUES, **MODEL},
    "simulate": {**VALUES, **MODEL, **GRID, "realisations": 3, "thresholds": "300,400"},
    "importstations": {"input": "@stations.csv"},
    "importrupture": {"input": "@rupture.json"},
    "definerupture": {"magnitude": 6, "epicentre": (3.1, 36.2, "EPSG:4326"), "depth_km": 9},
    "residuals": SCENARIO | {"ims": ["pga"]},
    "vs30range": {"input": "@sites.gpkg", "field": "vs30", "realisations": 5},
    "predictrange": {"vs30_range_km": 20},
    "shakingmap": SCENARIO | GRID,
    "earthquakemap": {"input": "@earthquake", **GRID},
    "shakingpoints": SCENARIO | {"targets": "@targets.gpkg", "ims": ["pga"], "sa_periods": "1"},
    "simulateshaking": SCENARIO | GRID | {"realisations": 2, "seed": 7, "ims": ["pga", "ia"]},
    "exceedancearea": SCENARIO | GRID | {"realisations": 40, "ims": ["pga"], "annual_rate": 0.01},
    "portfolioloss": SCENARIO | ASSETS | {"vulnerability": "@fragility.csv", "realisations": 40},
    "damage": SCENARIO
    | {
        "assets": "@blocks.gpkg",
        "class_field": "use",
        "fragility": "@fragility.csv",
        "realisations": 40,
    },
    "landslides": SCENARIO
    | GRID
    | {
        "dem": "@vs30.tif",
        "cohesion_kpa": 0.5,
        "friction_deg": 20,
        "min_slope_deg": 0.1,
        "realisations": 20,
    },
    "riskindex": {"input": "@blocks.gpkg", "physical": ["height"], "trials": 20},
    "hvsr": {"input": "@noise", "sites": "@sites.gpkg", "site_field": "station", "plots": False},
    "f0map": {"input": "@sites.gpkg", "field": "f0", **MODEL, **GRID},
    "sedimentthickness": F0 | {"dem": "@vs30.tif", "vs_m_s": 300},
    "microzones": F0 | {"grid_size_m": 2500},
    "buildingresonance": F0 | {"input": "@blocks.gpkg", "height_field": "height"},
    "vs30map": {"input": "@sites.gpkg", "field": "vs30", **GRID},
    "siteclasses": {"vs30": "@vs30.tif", "sites": "@sites.gpkg", "field": "vs30"},
    "siteresponse": {"input": "@profiles.csv"},
    "intensitymeasures": {"input": "@records", "sites": "@sites.gpkg", "site_field": "station"},
    "coherency": {"input": "@records", "sites": "@array.gpkg", "site_field": "station"},
    "simulatemotions": {"reference": "@records/S0_000.AT2", "sites": "@pair.gpkg"},
}
# Plots take most of the time, and every report is written by the same function.
REPORTED = ("fitvariogram", "vs30range", "shakingmap", "hvsr")
TEXTS = {
    "stations.csv": "station;lon;lat;pga (g)\nA;3,1;36,2;0,21\nB;3,2;36,1;0,12\n",
    "fragility.csv": "class,im,median,beta,loss_ratio\na,pga,0.3,0.6,1\n",
    "profiles.csv": "site,thickness,vs\nA,25,200\nA,,1000\n",
    "rupture.json": json.dumps(
        {
            "type": "FeatureCollection",
            "metadata": {"mag": 6.1, "rake": 90, "lon": 3.1, "lat": 36.2, "depth": 8},
            "features": [
                {"type": "Feature", "geometry": {"type": "Point", "coordinates": [3.1, 36.2, 8]}}
            ],
        }
    ),
}


def save(source, path):
    assert not QgsVectorFileWriter.writeAsVectorFormat(source, str(path), "UTF-8", source.crs())[0]


def write_inputs(folder):
    rng = np.random.default_rng(4)
    east, north = rng.uniform(0, 20, (2, 120))
    smooth = np.sin(east / 4) * np.cos(north / 5) + rng.normal(0, 0.2, 120)
    fields = {"station": [f"S{k}" for k in range(120)], "vs30": 400 * np.exp(0.3 * smooth)}
    fields.update(f0=2 * np.exp(0.4 * smooth), pga=0.2 * np.exp(0.3 * smooth))
    x, y = 495e3 + 1e3 * east, 3995e3 + 1e3 * north
    save(points(x, y, **fields), folder / "sites.gpkg")
    array = points(5e5 + np.array([0, 40, 150, 400]), [4e6] * 4, station=fields["station"][:4])
    save(array, folder / "array.gpkg")
    save(points([5e5, 500_150], [4e6] * 2, station=["S0", "S1"]), folder / "pair.gpkg")
    save(points(x[:9] + 50, y[:9], name=list("abcdefghi")), folder / "targets.gpkg")
    save(points(3 + east / 90, 36.1 + north / 111, "EPSG:4326", **fields), folder / "degrees.gpkg")
    save(points(7e5 + 3e3 * east, 1e6 + 3e3 * north, "EPSG:2222", **fields), folder / "feet.gpkg")
    rings = [f"Polygon(({w} 4e6, {w + 3e3} 4e6, {w} 4004e3, {w} 4e6))" for w in (499e3, 505e3)]
    save(layer("Polygon", rings, height=[9.0, 30.0], use=["a", "a"]), folder / "blocks.gpkg")
    wave = np.sin(np.arange(30) / 5) * np.cos(np.arange(30) / 6)[:, None]
    wave[0, 0] = np.nan
    for name, values in {"vs30": 450 + 200 * wave, "f0": 3**wave * 2, "sd": 0.2 + 0 * wave}.items():
        write_raster(folder / f"{name}.tif", values, 490e3, 4020e3, 1000)
    where = f"500000,4000000 [{UTM}]"
    run("definerupture", MAGNITUDE=6.5, EPICENTRE=where, DEPTH_KM=8, OUTPUT=folder / "rupture.gpkg")
    for name, text in TEXTS.items():
        (folder / name).write_text(text)
    for name in ("noise", "records", "earthquake"):
        (folder / name).mkdir()
    for name in ("stations.csv", "rupture.json"):
        (folder / "earthquake" / name).write_text(TEXTS[name])
    heading = "SESAME ASCII data format (saf) v. 1\nSAMP_FREQ = 50\nNDAT = 15000\n"
    heading += "CH0_ID = V\nCH1_ID = N\nCH2_ID = E\n####----"
    counts = rng.normal(0, 1000, (15000, 3))
    np.savetxt(folder / "noise" / "S1.saf", counts, "%d", header=heading, comments="")
    motion = rng.normal(0, 0.05, 1100) * np.hanning(1100)
    for k, azimuth in np.ndindex(4, 2):
        heading = f"Synthetic\nTest, 1/1/2020, S{k}, {90 * azimuth}\n"
        heading += "ACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 1000, DT= .0100 SEC"
        samples = motion[k : k + 1000] + rng.normal(0, 0.005, 1000)
        path = folder / "records" / f"S{k}_{90 * azimuth:03d}.AT2"
        np.savetxt(path, samples.reshape(-1, 5), "%15.7E", header=heading, comments="")


def algorithm(case):
    return QgsApplication.processingRegistry().algorithmById(f"shakefield:{case.split()[0]}")


def parameters(case, inputs, folder):
    """The case's inputs, and a path in `folder` for each of its outputs."""

    def placed(value):
        if isinstance(value, list):
            return [placed(each) for each in value]
        return str(inputs / value[1:]) if str(value).startswith("@") else value

    values = {name: placed(value) for name, value in CASES[case].items()}
    for output in algorithm(case).destinationParameterDefinitions():
        suffix = {"sink": ".gpkg", "rasterDestination": ".tif", "folderDestination": ""}.get(
            output.type(), f".{output.defaultFileExtension()}"
        )
        values[output.name().lower()] = str(folder / case / (output.name().lower() + suffix))
    if case not in REPORTED:
        values.pop("report", None)
    return values


def for_qgis(value):
    if not isinstance(value, tuple):
        return value
    *numbers, crs = value
    return f"{','.join(map(str, numbers[::2] + numbers[1::2]))} [{crs}]"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("agreement")
    write_inputs(folder)
    for job, values in quick_cases(folder).items():
        CASES[job] = {name.lower(): value for name, value in values.items()}
    return folder


@pytest.fixture(scope="module")
def from_api(python, folder):
    cases = {case: (case.split()[0], parameters(case, folder, folder / "api")) for case in CASES}
    (folder / "cases.json").write_text(json.dumps(cases))
    script = Path(__file__).with_name("outside") / "run_cases.py"
    return json.loads(python(script, folder / "cases.json"))


def same_rasters(ours, theirs):
    ours, theirs = read_raster(ours), read_raster(theirs)
    np.testing.assert_allclose(ours.values, theirs.values, rtol=1e-4, atol=1e-6)
    assert ours.geotransform == pytest.approx(theirs.geotransform, abs=1e-6)
    assert (ours.names, ours.units, ours.crs) == (theirs.names, theirs.units, theirs.crs)
    # The toolbox records a list as it was typed.
    tags = [{k: v.replace(", ", ",") for k, v in each.metadata.items()} for each in (ours, theirs)]
    assert tags[0] == tags[1]


def same_curves(ours, theirs):
    """Their text holds numbers to the last digit, which differs between NumPys."""
    assert (ours.rules, ours.settings) == (theirs.rules, theirs.settings)
    ours, theirs = ours.automatic, theirs.automatic
    assert (ours.status, len(ours.peaks)) == (theirs.status, len(theirs.peaks))
    for name in ("frequency_hz", "mean", "sd"):
        expected = getattr(theirs.curve, name)
        np.testing.assert_allclose(getattr(ours.curve, name), expected, 1e-4, 2e-4)
    np.testing.assert_allclose(ours.window_set.logs, theirs.window_set.logs, atol=3e-3)
    np.testing.assert_array_equal(ours.window_set.kept, theirs.window_set.kept)


def same_layers(ours, theirs):
    ours, theirs = opened(ours), opened(theirs)
    assert ours.fields().names() == theirs.fields().names()
    for name in theirs.fields().names():
        expected = column(theirs, name)
        if name == "curve":
            for pair in zip(column(ours, name), expected):
                same_curves(*map(decode, pair))
        elif isinstance(expected, list):
            assert column(ours, name) == expected, name
        else:
            np.testing.assert_allclose(column(ours, name), expected, 1e-4, 1e-6, err_msg=name)
    if theirs.isSpatial():
        assert ours.crs() == theirs.crs()
        shapes = [[f.geometry().asWkt(5) for f in each.getFeatures()] for each in (ours, theirs)]
        assert shapes[0] == shapes[1]


def same_texts(ours, theirs):
    """The same words, and numbers that agree. Pictures differ between Matplotlibs."""
    number = r"(-?\d*\.?\d+(?:[eE][+-]?\d+)?)"
    ours, theirs = (re.split(number, re.sub('base64,[^"]*', "", t)) for t in (ours, theirs))
    assert [words.split() for words in ours[::2]] == [words.split() for words in theirs[::2]]
    np.testing.assert_allclose(
        np.array(ours[1::2], float), np.array(theirs[1::2], float), 2e-3, 1e-6
    )


def files(folder):
    return sorted(p.relative_to(folder) for p in folder.rglob("*.*") if p.suffix != ".qml")


def test_every_job_agrees_with_its_algorithm(from_api, folder):
    """One test, since each test process would otherwise run every case through the API."""
    assert sorted({case.split()[0] for case in CASES}) == IDS, "each algorithm needs a case"
    assert not {"qgis", "osgeo", "PyQt5", "distributed"} & set(from_api["modules"])
    assert sorted(from_api["signatures"]) == IDS
    for job, names in from_api["signatures"].items():
        declared = {each.name().lower() for each in algorithm(job).parameterDefinitions()}
        assert set(names) - {"client", "progress"} == declared, job
    failures = []
    for case in CASES:
        try:
            compare(case, from_api["results"][case], folder)
        except AssertionError as error:
            failures.append(f"{case}: {error}")
    assert not failures, "\n\n".join(failures)


def compare(case, ours, folder):
    assert "error" not in ours, ours["error"]
    values = parameters(case, folder, folder / "qgis")
    theirs = run(case.split()[0], **{key.upper(): for_qgis(v) for key, v in values.items()})
    for name, value in theirs.items():
        if name.lower() not in values or not isinstance(value, str):
            assert ours.get(name.lower()) == pytest.approx(value, rel=1e-4), name
    log = [line for line in ours["log"] if "is not written" not in line]
    same_texts("\n".join(log), theirs.log.partition("\nResults: ")[0])
    made = files(folder / "qgis" / case)
    assert made and files(folder / "api" / case) == made
    for name in made:
        pair = [folder / side / case / name for side in ("api", "qgis")]
        if name.suffix == ".tif":
            same_rasters(*pair)
        elif name.suffix == ".gpkg":
            same_layers(*pair)
        else:
            texts = [path.read_text(encoding="utf-8") for path in pair]
            same_texts(*(re.sub('<p class="warning">.*is not written.*\n', "", t) for t in texts))
