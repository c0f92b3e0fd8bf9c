"""PPI and R-PPI against hand calculations and the Caojialu study."""

import math

import numpy as np
import pytest
from known import VALLEY, VALLEY_LAND
from support import TEMP, assert_same_rows, geometries, raster, refusal, run, text_file

# The sides slope at atan(hypot(0.1, 0.01)) = 5°44′, so s = 0.4; the floor at 0°34′, so s = 0.
FOREST_C, CROP_C, RIVER_C = 0.60 + 0.40 * 0.4, 0.78 + 0.22 * 0.4, 0.78
LCI = np.array([0.056] * 3 + [0.633] * 4)
ROI = np.array([FOREST_C] * 3 + [RIVER_C] + [CROP_C] * 3)
DI = np.exp(-np.array([90, 60, 30, 0, 30, 60, 90]) / 330)
PPI = 4.8 * LCI + 2.6 * ROI + 2.6 * DI


def indicators(valley, **changes):
    inputs = {name: value for name, value in valley.items() if name != "SEGMENT_LENGTH"}
    return run("ppi", inputs, PPI=TEMP, LCI=TEMP, ROI=TEMP, DI=TEMP, **changes)


def test_v_valley_equals_the_hand_calculation(valley):
    result = indicators(valley)
    for name, expected in (("LCI", LCI), ("ROI", ROI), ("DI", DI), ("PPI", PPI)):
        np.testing.assert_allclose(result.grid(name), np.tile(expected, (6, 1)), rtol=1e-6)
    upper, lower = run("assess", valley, SEGMENTS=TEMP).rows("SEGMENTS")
    expected = {
        "seg_id": 1,
        "down_id": 2,
        "strahler": 1,
        "length_m": 90,
        "area_m2": 18900,
        "cells": 21,
        "ppi_sum": 3 * PPI.sum(),
        "r_ppi": PPI.mean(),
        "share_pct": 50,
    }
    assert_same_rows([upper], [expected], list(expected))
    assert (lower["down_id"], lower["length_m"], lower["top_source"], lower["is_key"]) == (
        None,
        75,
        "Cultivated land",
        0,
    )


def test_roi_is_the_mean_along_the_path_and_skips_cells_without_land_use(valley):
    land = VALLEY_LAND.copy()
    land[0, :3], land[1, :3] = (6, 9, 9), (6, 255, 9)
    result = indicators(valley, LANDUSE=raster("mixed.tif", land, nodata=255))
    assert result.grid("ROI")[:2, 0] == pytest.approx([(CROP_C + 2 * FOREST_C) / 3, (CROP_C + FOREST_C) / 2])
    assert np.argwhere(np.isnan(result.grid("PPI"))).tolist() == [[1, 1]]


def test_non_square_cells_use_true_distances(valley):
    layers = {"DEM": raster("wide.tif", VALLEY, (20, 50)), "LANDUSE": raster("wide_land.tif", VALLEY_LAND, (20, 50))}
    assert indicators(valley | layers).grid("DI")[2, 0] == pytest.approx(math.exp(-60 / 330))


def test_weights_decay_and_table_values_are_used(valley):
    table = text_file("own.csv", "code,lci,rc_b\n9,0.2,0.5\n")
    result = indicators(valley, LANDUSE_TABLE=table, WEIGHT_LCI=1, WEIGHT_ROI=2, WEIGHT_DI=3, DECAY_LENGTH=55)
    assert result.grid("PPI")[0, 2] == pytest.approx(0.2 + 2 * (0.5 + 0.5 * 0.4) + 3 * math.exp(-30 / 55))


def test_forest_far_from_a_river_agrees_with_the_papers_figures(valley):
    for side, expected in ((0.001, 1.205), (1, 2.87)):
        dem = raster(f"{side}.tif", 100 + (VALLEY - 100) * side * 3)
        assert indicators(valley, DEM=dem, SOIL_DEFAULT="A", DECAY_LENGTH=1).grid("PPI")[2, 0] == pytest.approx(
            expected, abs=0.002
        )


def test_a_lake_in_forest_scores_well_below_farmland(valley):
    land = VALLEY_LAND.copy()
    land[:, 1] = 21
    ppi = indicators(valley, LANDUSE=raster("lake.tif", land)).grid("PPI")
    assert ppi[2, 1] < 0.6 * ppi[2, 5]
    assert ppi[2, 1] == pytest.approx(4.8 * 0.088 + 2.6 * (0.4 + FOREST_C) / 2 + 2.6 * DI[1])


@pytest.mark.parametrize("seed", range(4))
def test_segment_sums_equal_raster_sums_on_random_terrain(seed):
    generator = np.random.default_rng(seed)
    dem = (generator.normal(0, 2, (40, 50)) + 0.3 * np.arange(50)).round().astype(np.float32) + 50
    dem[generator.random(dem.shape) < 0.03] = np.nan
    land = generator.choice(np.array([2, 6, 9, 21], np.uint8), dem.shape)
    result = run(
        "assess",
        DEM=raster("dem.tif", dem),
        LANDUSE=raster("land.tif", land),
        SCHEME="ccap",
        SOIL_DEFAULT="C",
        STREAM_AREA=0.02,
        SEGMENTS=TEMP,
        PPI=TEMP,
        CATCHMENTS=TEMP,
    )
    ppi = result.grid("PPI")
    assert sum(result.column("SEGMENTS", "ppi_sum")) == pytest.approx(np.nansum(ppi), rel=1e-12)
    assert sum(result.column("SEGMENTS", "cells")) == np.isfinite(ppi).sum()
    assert sum(result.column("SEGMENTS", "area_m2")) + result["UNREACHED_KM2"] * 1e6 == pytest.approx(
        np.isfinite(dem).sum() * 900
    )
    shapes = geometries(result["CATCHMENTS"])
    assert [shape.area() for shape in shapes] == pytest.approx(result.column("CATCHMENTS", "area_m2"))
    assert all(shape.isGeosValid() for shape in shapes)


def test_single_steps_chained_equal_assess(example):
    whole = run(
        "assess",
        example,
        RAIN_DEPTH=80,
        **dict.fromkeys(
            ("PPI", "CURVE_NUMBER", "RUNOFF", "SEGMENTS", "SOURCES", "KEY_AREAS", "LOAD_TABLE", "LOADS"), TEMP
        ),
    )
    land = {name: value for name, value in example.items() if name.startswith(("LANDUSE", "OVERLAY"))}
    rivers = run("riversegments", DEM=example["DEM"], SEGMENTS=TEMP, CATCHMENTS=TEMP)
    ppi = run("ppi", example, PPI=TEMP)
    scored = {"PPI": ppi["PPI"], "CATCHMENTS": rivers["CATCHMENTS"], **land}
    ranked = run("rppi", scored, SEGMENTS=rivers["SEGMENTS"], OUTPUT=TEMP)
    sources = run("keysources", scored, SEGMENTS=ranked["OUTPUT"], SOURCES=TEMP, KEY_AREAS=TEMP)
    numbers = run("curvenumber", example, OUTPUT=TEMP)
    runoff = run("runoff", CURVE_NUMBER=numbers["OUTPUT"], RAIN_DEPTH=80, OUTPUT=TEMP)
    loads = run("loads", land, RUNOFF=runoff["OUTPUT"], LOADS=TEMP, LOAD_TABLE=TEMP)
    assert_same_rows(ranked.rows(), whole.rows("SEGMENTS"), rel=1e-12)
    assert_same_rows(sources.rows("SOURCES"), whole.rows("SOURCES"), rel=1e-12)
    assert_same_rows(loads.rows("LOAD_TABLE"), whole.rows("LOAD_TABLE"), rel=1e-12)
    steps = {
        "PPI": ppi.grid("PPI"),
        "CURVE_NUMBER": numbers.grid(),
        "RUNOFF": runoff.grid(),
        "KEY_AREAS": sources.grid("KEY_AREAS"),
        "LOADS": loads.grid("LOADS"),
    }
    for name, values in steps.items():
        np.testing.assert_array_equal(values, whole.grid(name))


def test_sources_of_chosen_segments(valley):
    whole = run("assess", valley, PPI=TEMP, SEGMENTS=TEMP, CATCHMENTS=TEMP)
    inputs = {name: whole[name] for name in ("PPI", "SEGMENTS", "CATCHMENTS")} | {
        "LANDUSE": valley["LANDUSE"],
        "SCHEME": "ccap",
    }
    result = run("keysources", inputs, SEGMENT_IDS="2", SOURCES=TEMP, KEY_AREAS=TEMP)
    crop = {
        "code": "6",
        "area_m2": 10800,
        "area_pct": 400 / 7,
        "ppi_sum": 3 * PPI[3:].sum(),
        "ppi_m2": PPI[3:].mean() / 900,
        "key_source": 1,
    }
    assert_same_rows([crop, {**crop, "code": "9", "key_source": 0}], result.rows("SOURCES"), ["code", "key_source"])
    assert_same_rows([crop], result.rows("SOURCES")[:1])
    assert np.isfinite(result.grid("KEY_AREAS")).all(axis=1).tolist() == [False] * 3 + [True] * 3
    assert run("keysources", inputs, CHOOSE="all", SOURCES=TEMP).column("SOURCES", "area_m2") == [21600, 16200]
    assert "no segment “9”" in refusal("keysources", inputs, SEGMENT_IDS="1, 9", SOURCES=TEMP)


def test_segments_and_catchments_of_different_runs_are_refused(example):
    whole = run("assess", example, PPI=TEMP, SEGMENTS=TEMP)
    other = run("riversegments", DEM=example["DEM"], SEGMENT_LENGTH=250, CATCHMENTS=TEMP)
    assert "same run" in refusal(
        "rppi", PPI=whole["PPI"], SEGMENTS=whole["SEGMENTS"], CATCHMENTS=other["CATCHMENTS"], OUTPUT=TEMP
    )
