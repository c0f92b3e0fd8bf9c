"""What the dialogs and `checkdata` tell a user before any work is done."""

import re

import numpy as np
import processing
import pytest
from known import VALLEY
from nonpoint.algorithms.provider import ALGORITHMS
from nonpoint.algorithms.toolbox.framework.choice_labels import choice_label
from qgis.core import QgsProcessingException
from support import TEMP, Feedback, at, box, layer, opened, qgis_process, raster, refusal, run

PARAMETERS = [item for algorithm in ALGORITHMS for item in algorithm.inputs]


def test_every_choice_has_a_label_and_every_number_a_unit():
    assert all(choice_label(item.name, choice) for item in PARAMETERS for choice in item.choices)
    counts = re.compile(r"Number of|Most |Days a|Rain days|Hours of|Random seed")
    numbers = {item.label for item in PARAMETERS if item.kind in ("number", "integer")}
    assert [label for label in numbers if not label.endswith(")") and not counts.match(label)] == []


def test_every_algorithm_has_tags_of_its_own_in_both_languages():
    common = set.intersection(*(set(algorithm().tags()) for algorithm in ALGORITHMS))
    for algorithm in ALGORITHMS:
        assert {tag.isascii() for tag in set(algorithm().tags()) - common} == {True, False}, algorithm.key


def test_a_message_names_a_field_by_label_and_id_but_leaves_the_users_words(valley):
    soil = layer("Polygon", [box(0, 0, 7, 6)], title="SOIL_DEFAULT", SCHEME=["x"], STUDY=["y"])
    with pytest.raises(QgsProcessingException) as caught:
        processing.run("nonpoint:assess", valley | {"SOIL": soil})
    wanted = (
        "Set “Soil group field” [SOIL_FIELD] to one of the fields of Soil groups [SOIL] “SOIL_DEFAULT”: SCHEME, STUDY."
    )
    assert wanted in str(caught.value)


def faults_before_routing(algorithm, inputs, **changes):
    feedback = Feedback()
    message = refusal(algorithm, inputs, feedback=feedback, **changes)
    assert [stage for stage in feedback.stages if not stage.startswith("Reading")] == []
    return message


@pytest.mark.parametrize("with_outlet", [False, True])
def test_both_faults_of_a_first_try_are_told_at_once(valley, with_outlet):
    outlet = {"OUTLET": layer("Point", [f"POINT({at(3.5, 5.5)})"], id=[1])} if with_outlet else {}
    message = faults_before_routing("assess", {name: valley[name] for name in ("DEM", "LANDUSE")} | outlet)
    assert "Choose the right SCHEME" in message
    assert "There is no soil" in message


def test_an_algorithms_own_inputs_are_checked_before_routing(valley):
    plan = layer("Polygon", [box(0, 0, 2, 2)], code=["jungle"])
    year = valley | {"ANNUAL_RAIN": 900, "MEAN_TEMP": 10}
    assert "jungle" in faults_before_routing("compare", valley, SCENARIO_OVERLAY=plan)
    assert "jungle" in faults_before_routing("buffers", valley, STRIP_CLASS="jungle")
    assert "Hg" in faults_before_routing("assess", valley, POLLUTANTS="Hg")
    assert "absent.gpkg" in faults_before_routing("assess", valley, LAKES="absent.gpkg")
    assert "more than the rain" in faults_before_routing("riverloads", year, WATER_YIELD=2000)
    assert "absent.gpkg" in faults_before_routing("riverloads", year, ZONES="absent.gpkg")


def test_check_data_on_waianae(waianae):
    """The data's own notes give the scheme, the field, and 175,499 cells of which soil covers 99.85%."""
    result = run("checkdata", {name: waianae[name] for name in ("DEM", "LANDUSE", "SOIL")})
    assert [result[name] for name in ("BEST_SCHEME", "BEST_SOIL_FIELD", "FAULTS")] == ["ccap", "HYDGRP", ""]
    assert (result["AREA_KM2"], result["SOIL_PCT"]) == (pytest.approx(175_499 * 9e-4), pytest.approx(99.85, abs=0.01))


def test_only_a_name_decides_between_schemes_that_fit(valley):
    inputs = {"DEM": valley["DEM"], "SOIL_DEFAULT": "B"}
    codes = np.tile(np.array([1, 1, 2, 2, 4, 4, 8], np.uint8), (6, 1))
    unnamed = run("checkdata", inputs, LANDUSE=raster("cover.tif", codes))
    assert not unnamed["BEST_SCHEME"]
    assert all(name in unnamed["FAULTS"] for name in ("CLCD", "MODIS"))
    named = run("checkdata", inputs, LANDUSE=raster("CLCD_v01_2020.tif", codes))
    assert (named["BEST_SCHEME"], named["FAULTS"]) == ("clcd", "")
    assert not run("checkdata", inputs, LANDUSE=raster("clcd.tif", codes), SCHEME="modis")["BEST_SCHEME"]


def test_check_data_finds_fields_by_their_values_and_measures_gaps(valley):
    shapes = [box(0, 0, 7, 1), box(0, 1, 7, 2), box(0, 2, 7, 3)]
    land = layer("Polygon", shapes, number=[1, 2, 3], kind=[311, 211, 311], area=[5.5, 5.5, 6.5])
    soil = layer("Polygon", shapes[:2], number=[1, 2], 类别=["A", "B/D"])
    result = run("checkdata", DEM=valley["DEM"], LANDUSE=land, SOIL=soil)
    assert [result[f"BEST_{name}"] for name in ("LANDUSE_FIELD", "SOIL_FIELD")] == ["kind", "类别"]
    assert [result["LANDUSE_PCT"], result["SOIL_PCT"]] == pytest.approx([50, 100 / 3])


def test_check_data_samples_a_large_grid_and_names_all_that_is_missing():
    dem = raster("large.tif", np.tile(VALLEY, (200, 200)))
    result = run("checkdata", DEM=dem)
    assert result["AREA_KM2"] == pytest.approx(1200 * 1400 * 9e-4, rel=5e-3)
    assert [name in result["FAULTS"] for name in ("[DEM]", "[LANDUSE]", "[SOIL]")] == [False, True, True]


def test_a_headless_run_imports_nothing_of_the_desktop(valley):
    arguments = [f"{name}={value}" for name, value in valley.items()]
    done = qgis_process("run", "nonpoint:assess", "--", *arguments, "REPORT=report.html", PYTHONVERBOSE="1")
    assert done.returncode == 0, done.stderr[-2000:]
    assert "nonpoint.algorithms.toolbox.start.assess" in done.stderr
    assert "nonpoint.algorithms.desktop" not in done.stderr


def test_an_outlet_on_a_side_stream_is_questioned(example):
    lines = opened(run("riversegments", DEM=example["DEM"], SEGMENTS=TEMP)["SEGMENTS"])
    for order, is_questioned in (("strahler = 1", True), ("down_id IS NULL", False)):
        point = next(lines.getFeatures(order)).geometry().interpolate(1).asWkt()
        outlet = layer("Point", [point], epsg=lines.crs().postgisSrid(), id=[1])
        assert ("side stream" in run("riversegments", DEM=example["DEM"], OUTLET=outlet).warnings) == is_questioned
