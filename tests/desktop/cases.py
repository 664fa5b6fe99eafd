"""A small, quick run of every algorithm, on the synthetic example."""

import json
import shutil

import numpy as np
from profiles.synthetic_sites import quick_cases
from support import run


def prepare(folder):
    """Write inputs into `folder`, and return each algorithm's parameters without its outputs."""
    from shakefield.plugin.example_data import write_example

    def at(name):
        return str(folder / name)

    write_example(folder)
    (folder / "few").mkdir()
    (folder / "profiles").mkdir()
    (folder / "earthquake").mkdir()
    for name in ("rupture.json", "stations.csv"):
        shutil.copy(folder / name, folder / "earthquake")
    for path in sorted((folder / "noise").glob("*.saf"))[::3]:
        shutil.copy(path, folder / "few")
    (folder / "profiles.csv").write_text("site,thickness,vs\nA,25,200\nA,,1000\n")
    classes = ("masonry", "concrete_low", "concrete_tall")
    curves = "".join(f"example_{name},pga,0.3,0.6\n" for name in classes)
    (folder / "fragility.csv").write_text("class,im,median,beta\n" + curves)
    _write_reference(folder / "reference.csv")
    (folder / "supports.geojson").write_text(_supports(5))
    (folder / "pair.geojson").write_text(_supports(2))
    _write_array(folder / "motions")

    survey = {"INPUT": at("few"), "SITES": at("noise/sites.csv")}
    scenario = {"RUPTURE": at("rupture.gpkg"), "STATIONS": at("stations.gpkg")}
    quick = {**scenario, "CORRELATION": "du-wang", "VS30_RANGE_KM": 15}
    pga = {**quick, "IMS": ["pga"]}
    values = {"INPUT": at("stations.gpkg"), "FIELD": "vs30", "MODEL": "exponential"}
    coarse = {"CELL_SIZE_M": 4000}
    source = {"MAGNITUDE": 6, "EPICENTRE": "500000,3395000 [EPSG:32625]"}
    assets = {
        "ASSETS": at("buildings.geojson"),
        "VALUE_FIELD": "value",
        "CLASS_FIELD": "class",
        "VULNERABILITY": at("vulnerability.csv"),
    }
    records = {"INPUT": at("motions"), "SITES": at("supports.geojson")}
    cases = {
        "importstations": {"INPUT": at("stations.csv")},
        "importrupture": {"INPUT": at("rupture.json")},
        "definerupture": source,
        "residuals": scenario,
        "vs30range": {"INPUT": at("stations.gpkg"), "REALISATIONS": 50},
        "predictrange": {"VS30_RANGE_KM": 20},
        "shakingmap": {**scenario, "VS30": at("vs30.tif"), **coarse},
        "earthquakemap": {"INPUT": at("earthquake"), "IMS": ["pga", "mmi"], **coarse},
        "shakingpoints": {**pga, "TARGETS": at("supports.geojson")},
        "simulateshaking": {**pga, **coarse, "REALISATIONS": 2},
        "fitvariogram": values,
        "krige": {**values, **coarse},
        "krigepoints": {**values, "TARGETS": at("supports.geojson")},
        "crossvalidate": values,
        "simulate": {**values, **coarse, "REALISATIONS": 2},
        "exceedancearea": {**pga, **coarse, "REALISATIONS": 100, "ANNUAL_RATE": 0.01},
        "portfolioloss": {**quick, **assets, "REALISATIONS": 100},
        "damage": {
            **quick,
            "ASSETS": at("buildings.geojson"),
            "FRAGILITY": at("fragility.csv"),
            "REALISATIONS": 50,
        },
        "landslides": {
            **quick,
            **coarse,
            "DEM": at("vs30.tif"),
            "LINES": at("rupture.gpkg"),
            "COHESION_KPA": 0.5,
            "FRICTION_DEG": 10,
            "MIN_SLOPE_DEG": 0.1,
            "REALISATIONS": 20,
        },
        "riskindex": {"INPUT": at("zones.gpkg"), "PHYSICAL": ["zone"], "TRIALS": 20},
        **quick_cases(folder / "profiles"),
        "hvsr": {**survey, "PLOTS": False},
        "f0map": {"INPUT": at("sites.gpkg"), "MODEL": "exponential", "CELL_SIZE_M": 100},
        "sedimentthickness": {"F0": at("f0.tif"), "VS_M_S": 300},
        "microzones": {"F0": at("f0.tif")},
        "buildingresonance": {"INPUT": at("buildings.geojson"), "F0": at("f0.tif")},
        "vs30map": {"INPUT": at("stations.gpkg"), **coarse},
        "siteclasses": {"VS30": at("vs30.tif")},
        "siteresponse": {"INPUT": at("profiles.csv"), "REALISATIONS": 20},
        "simulatemotions": {
            "REFERENCE": at("reference.csv"),
            "SITES": at("pair.geojson"),
            "WRITE_CSV": False,
        },
        "intensitymeasures": records,
        "coherency": records,
        "shakinglayout": {"INPUT": at("shaking.tif"), **scenario, "ADD_TO_PROJECT": False},
        "microzonationlayout": {"INPUT": at("f0.tif"), "SITES": at("sites.gpkg")},
        "stationstoshaking": {**scenario, **coarse},
        "recordingstozones": {**survey, "CELL_SIZE_M": 100},
        "scenariotoloss": {**source, **assets},
    }
    for name, output in {
        "importstations": "stations.gpkg",
        "importrupture": "rupture.gpkg",
        "shakingmap": "shaking.tif",
        "hvsr": "sites.gpkg",
        "f0map": "f0.tif",
        "microzones": "zones.gpkg",
    }.items():
        run(name, **cases[name], OUTPUT=at(output))
    return cases


def _write_reference(path):
    time = np.arange(1500) / 100
    motion = np.random.default_rng(0).normal(0, 0.1, len(time)) * np.exp(-(((time - 6) / 3) ** 2))
    np.savetxt(path, np.c_[time, motion], "%.5f", ",", header="time (s),acc (g)", comments="")


def _write_array(folder):
    """One burst at every support, with ever more of the support's own."""
    folder.mkdir()
    rng, envelope = np.random.default_rng(1), np.hanning(1500)
    common = rng.normal(0, 0.1, 1500)
    for k in range(5):
        heading = f"Synthetic\nTest, 1/1/2020, P{k}, 0\n"
        heading += "ACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 1500, DT= .0100 SEC"
        samples = (common + rng.normal(0, 0.02 * (1 + k), 1500)) * envelope
        path = folder / f"P{k}.AT2"
        np.savetxt(path, samples.reshape(-1, 5), "%15.7E", header=heading, comments="")


def _supports(count):
    features = [
        {
            "type": "Feature",
            "properties": {"site": f"P{k}"},
            "geometry": {"type": "Point", "coordinates": [-32.92 + 0.0004 * k * k, 30.6]},
        }
        for k in range(count)
    ]
    return json.dumps({"type": "FeatureCollection", "features": features})
