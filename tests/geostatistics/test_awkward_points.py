"""Ordinary point layers that break other tools."""

import re

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)
from support import UTM, column, layer, points, read_raster, refusal, run

MODEL = {"MODEL": "exponential", "RANGE_KM": 8, "PARTIAL_SILL": 1, "NUGGET": 0}
TARGET_X, TARGET_Y = np.array([495_500.0, 503_250.0]), np.array([4_004_000.0, 4_015_750.0])
ALGORITHMS = ["fitvariogram", "krige", "krigepoints", "crossvalidate", "simulate", "f0map"]


def estimates(source, targets=None, **options):
    targets = targets or points(TARGET_X, TARGET_Y)
    result = run("krigepoints", INPUT=source, FIELD="v", TARGETS=targets, **{**MODEL, **options})
    return np.array([column(result["OUTPUT"], name) for name in ("estimate", "sd")]), result


def needs(algorithm):
    if algorithm == "krigepoints":
        return {"TARGETS": points(TARGET_X, TARGET_Y)}
    return {"CELL_SIZE_M": 2000} if algorithm in ("krige", "simulate", "f0map") else {}


def moved(x, y, source, target):
    systems = [QgsCoordinateReferenceSystem(each) for each in (source, target)]
    transform = QgsCoordinateTransform(*systems, QgsProject.instance())
    return np.array([tuple(transform.transform(*pair)) for pair in zip(x, y)]).T


@pytest.mark.parametrize("neighbours", [0, 8])
def test_two_values_at_one_place(survey, neighbours):
    x, y, v = survey
    twice = points([*x, x[0]], [*y, y[0]], v=[v[0] - 1, *v[1:], v[0] + 1])
    merged, result = estimates(twice, NEIGHBOURS=neighbours)
    assert merged == pytest.approx(estimates(points(x, y, v=v), NEIGHBOURS=neighbours)[0])
    assert "2 points share 1 place, and were merged into their mean" in result.log


def test_repeats_with_errors_are_weighted_by_precision():
    pair = points([5e5, 5e5], [4e6, 4e6], v=[1.0, 6.0], e=[1.0, 2.0])
    found, _ = estimates(pair, points([5e5], [4e6]), SD_FIELD="e", KIND="simple", MEAN=0)
    precision = 1 + 1 + 1 / 4
    assert found[:, 0] == pytest.approx([(1 + 6 / 4) / precision, precision**-0.5])


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_untidy_layers_run_everywhere(survey, algorithm):
    x, y, v = survey
    wkts = [f"MultiPointZ (({east} {north} 5))" for east, north in zip(x, y)]
    wkts += [wkts[0], "", "MultiPointZ ((500000 4001000 0))"]
    untidy = layer("MultiPointZ", wkts, v=[*(f"{each:.6f}" for each in v), "9,5", "3", None])
    result = run(algorithm, INPUT=untidy, FIELD="v", **needs(algorithm))
    assert "Left out 1 with an empty geometry: feature 62" in result.warnings
    assert re.search(
        r"Left out 1 .*(missing value in 'v'|without an f0): feature 63", result.warnings
    )
    assert "merged" in result.log


def test_null_and_empty_rows_change_nothing(survey):
    x, y, v = survey
    wkts = [*(f"Point ({east} {north})" for east, north in zip(x, y)), "", "Point (5e5 4e6)"]
    found, _ = estimates(layer("Point", wkts, v=[*v, 3.0, None]))
    assert found == pytest.approx(estimates(points(x, y, v=v))[0])


def test_multipoints_and_z_are_plain_points(survey):
    x, y, v = survey
    v[1] = v[0]
    plain = estimates(points(x, y, v=v))[0]
    with_z = layer("PointZM", [f"PointZM ({east} {north} 99 1)" for east, north in zip(x, y)], v=v)
    wkts = [f"MultiPoint (({east} {north}))" for east, north in zip(x[2:], y[2:])]
    pair = f"MultiPoint (({x[0]} {y[0]}), ({x[1]} {y[1]}))"
    assert estimates(with_z)[0] == pytest.approx(plain)
    assert estimates(layer("MultiPoint", [pair, *wkts], v=v[1:]))[0] == pytest.approx(plain)


def test_numbers_in_a_text_field(survey):
    x, y, _ = (each[:5] for each in survey)
    found, result = estimates(points(x, y, v=["0,35", " 1.2 ", "1e-3", "n/a", "2"]))
    assert found == pytest.approx(estimates(points(x, y, v=[0.35, 1.2, 1e-3, None, 2.0]))[0])
    assert "Left out 1 with a missing value" in result.warnings
    for text in ("1,234", "about 3"):
        message = refusal("krige", INPUT=points(x, y, v=["0.5", "1", text, "2", "3"]), FIELD="v")
        assert text in message
        assert "feature 3" in message


@pytest.mark.parametrize("algorithm", ["krige", "simulate", "f0map"])
def test_no_logarithm(survey, algorithm):
    x, y, v = survey
    v[[2, 4, 6]] = 0, -1, -999
    transform = {} if algorithm == "f0map" else {"TRANSFORM": "log"}
    result = run(algorithm, INPUT=points(x, y, v=v), FIELD="v", **transform, **needs(algorithm))
    assert re.search(r"features? 3, (feature )?5, (feature )?7", result.warnings)
    assert np.nanmin(read_raster(result["OUTPUT"]).values) > 5


def test_a_no_data_code_is_pointed_out(survey):
    x, y, v = survey
    v[9] = -999
    assert "-999 looks like a code" in estimates(points(x, y, v=v))[1].warnings


@pytest.mark.parametrize(
    ("home", "other", "east"),
    [
        ("EPSG:32611", "EPSG:4326", -100_000),
        ("EPSG:32611", "EPSG:3857", -100_000),
        ("EPSG:32611", "EPSG:2229", -100_000),
        ("EPSG:32660", "EPSG:4326", 270_000),
    ],
    ids=["degrees", "web mercator", "us feet", "across 180"],
)
def test_any_crs_gives_the_same(survey, home, other, east):
    x, y, v = survey
    layers = [points(x + east, y, home, v=v), points(*moved(x + east, y, home, other), other, v=v)]
    if home == "EPSG:32660":
        assert np.ptp(moved(x + east, y, home, other)[0]) > 350
    fits = [run("fitvariogram", INPUT=each, FIELD="v", MODEL="exponential") for each in layers]
    assert fits[1]["RANGE_KM"] == pytest.approx(fits[0]["RANGE_KM"], rel=0.01)
    targets = points(TARGET_X + east, TARGET_Y, home)
    assert estimates(layers[1], targets)[0] == pytest.approx(
        estimates(layers[0], targets)[0], rel=0.01
    )
    image = read_raster(
        run("krige", INPUT=layers[1], FIELD="v", CELL_SIZE_M=1000, **MODEL)["OUTPUT"]
    )
    assert 21 <= image.values.shape[1] <= 26
    assert 21 <= image.values.shape[2] <= 26


@pytest.mark.parametrize("algorithm", [*ALGORITHMS, "vs30range"])
def test_a_wrong_or_missing_crs(survey, algorithm):
    x, y, v = survey
    lon, lat = moved(x, y, UTM, "EPSG:4326")
    scale = 30 if algorithm == "vs30range" else 1
    for east, north, crs, cause in [
        (lon, lat, UTM, "look like degrees"),
        (x, y, "EPSG:4326", "If the coordinates are metres, assign the right CRS"),
        (x, y, None, "no coordinate system"),
    ]:
        source = points(east, north, crs, v=scale * v)
        assert cause in refusal(algorithm, INPUT=source, FIELD="v", **needs(algorithm))


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_too_little_to_fit(survey, algorithm):
    x, y, v = survey
    options = {"FIELD": "v", **needs(algorithm)}
    for count in (1, 2):
        few = points(x[:count], y[:count], v=v[:count])
        assert "Too few points" in refusal(algorithm, INPUT=few, **options)
    assert "all equal" in refusal(algorithm, INPUT=points(x, y, v=np.full(60, 0.3)), **options)
    assert refusal(algorithm, INPUT=points([], [], v=[]), **options)


def test_a_given_model_needs_only_one_point():
    found, _ = estimates(points([495_500], [4_000_000], v=[7.0]))
    assert found[:, 0] == pytest.approx([7, np.sqrt(2 - 2 * np.exp(-1.5))])


@pytest.mark.parametrize("slope", [0, 0.7])
@pytest.mark.parametrize("neighbours", [0, 10])
def test_a_line_cannot_fix_a_linear_drift(survey, slope, neighbours):
    x, _, v = survey
    line = points(x, 4e6 + slope * (x - 5e5), v=v)
    options = {"INPUT": line, "FIELD": "v", "NEIGHBOURS": neighbours, "CELL_SIZE_M": 2000}
    assert "lie on a line" in refusal("krige", **options, KIND="universal")
    assert np.isfinite(read_raster(run("krige", **options)["OUTPUT"]).values).all()


@pytest.mark.parametrize("options", [{}, {"NUGGET": 0.3}, {"NEIGHBOURS": 9, "KIND": "universal"}])
def test_a_target_on_a_point(survey, options):
    x, y, v = survey
    found, _ = estimates(points(x, y, v=v), points(x, y), **options)
    assert found[0] == pytest.approx(v, abs=1e-9)
    assert (found[1] == 0).all()


@pytest.mark.parametrize("neighbours", [0, 20])
def test_shifted_coordinates(survey, neighbours):
    x, y, v = survey
    found = [
        estimates(
            points(x - 490_000 + east, y - 4e6 + north, v=v),
            points(TARGET_X - 490_000 + east, TARGET_Y - 4e6 + north),
            KIND="universal",
            DRIFT_ORDER=2,
            NEIGHBOURS=neighbours,
        )[0]
        for east, north in ((0, 0), (500_000, 5_000_000))
    ]
    assert found[1] == pytest.approx(found[0], abs=1e-9)


def test_120000_points():
    rng = np.random.default_rng(0)
    x, y = rng.uniform(0, 100_000, (2, 120_000))

    def truth(east, north):
        return np.sin(east / 5000) * np.cos(north / 7000)

    many = points(x + 450_000, y + 4e6, v=truth(x, y) + rng.normal(0, 0.1, len(x)))
    result = run(
        "krige",
        INPUT=many,
        FIELD="v",
        MODEL="gaussian",
        EXTENT="470000,475000,4.02e6,4.025e6",
        CELL_SIZE_M=250,
    )
    assert "all 120,000 points: the near ones as they are" in result.log
    image = read_raster(result["OUTPUT"])
    east, north = image.centres()
    assert np.std(image.values[0] - truth(east - 450_000, north - 4e6)) < 0.03


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_a_field_that_does_not_exist(survey, algorithm):
    x, y, v = survey
    options = {"INPUT": points(x, y, v=v), **needs(algorithm)}
    assert "no field 'w'" in refusal(algorithm, **options, FIELD="w")
    assert "no field 'e'" in refusal(algorithm, **options, FIELD="v", SD_FIELD="e")


def test_a_taken_field_name(survey):
    x, y, v = survey
    source = points(x, y, v=v, SD=v)
    assert "overwrite: SD" in refusal("krigepoints", INPUT=source, FIELD="v", TARGETS=source)
    assert "overwrite: SD" in refusal("crossvalidate", INPUT=source, FIELD="v")
    output = run("krigepoints", INPUT=source, FIELD="v", TARGETS=source, PREFIX="k_")["OUTPUT"]
    assert output.fields().names() == ["v", "SD", "k_estimate", "k_sd"]
    assert column(output, "SD") == pytest.approx(v)


def test_selection_and_filter(survey):
    x, y, v = survey
    expected = estimates(points(x[:20], y[:20], v=v[:20]))[0]
    source = points(x, y, v=v, n=range(60))
    QgsProject.instance().addMapLayer(source)
    source.selectByExpression("n < 20")
    selected = estimates(QgsProcessingFeatureSourceDefinition(source.id(), True))[0]
    source.removeSelection()
    source.setSubsetString("n < 20")
    filtered = estimates(source)[0]
    QgsProject.instance().removeMapLayer(source)
    assert selected == pytest.approx(expected)
    assert filtered == pytest.approx(expected)


@pytest.mark.parametrize("neighbours", [0, 30])
def test_a_smooth_model_on_close_points_is_stabilised_aloud(survey, neighbours):
    x, y, _ = survey
    smooth = {"MODEL": "gaussian", "RANGE_KM": 80, "NEIGHBOURS": neighbours}
    found, result = estimates(points(x, y, v=x / 1e4), **smooth)
    assert "too smooth" in result.warnings
    assert found[0] == pytest.approx(TARGET_X / 1e4, abs=0.01)
