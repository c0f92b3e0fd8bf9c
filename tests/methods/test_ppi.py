"""PPI and R-PPI against hand calculations and the Caojialu study."""

import math

import numpy as np
import pytest
from nonpoint.algorithms.methods.land.classes import LandClass, LandUse
from nonpoint.algorithms.methods.land.sums import Sums
from nonpoint.algorithms.methods.ppi import segments
from nonpoint.algorithms.methods.ppi.index import slope_tenths
from support import TEMP, VALLEY, VALLEY_LAND, assert_same_rows, geometries, printed, raster, refusal, run, text_file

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


def test_slope_correction_steps():
    minutes = np.array([0, 169.9, 170.1, 220.9, 221.1, 628.9, 629.1, 5000])
    assert slope_tenths(minutes / 60, 2.833333, 0.85).tolist() == [0, 0, 1, 1, 2, 9, 10, 10]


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


def test_caojialu_ranking_shares_and_breaks():
    paper = printed("caojialu_key_segments")
    key_sums = np.array([row["ppi_sum"] for row in paper])
    # The 330 other segments share the rest of the 2.69 million, below the threshold; one holds the printed maximum.
    ppi_sum = np.concatenate([key_sums, [119.84], np.full(329, (2.69e6 - key_sums.sum() - 119.84) / 329)])
    r_ppi = np.array([row["r_ppi"] for row in paper] + [11.984] + [3.2] * 329)
    shuffle = np.random.default_rng(0).permutation(367)
    ranking = segments.rank_segments(ppi_sum[shuffle], (ppi_sum / r_ppi)[shuffle], threshold=3.46)
    back = np.argsort(shuffle)
    assert ranking.is_key[back].tolist() == [True] * 37 + [False] * 330
    assert ranking.rank[back][:37].tolist() == list(range(1, 38))
    assert ranking.share_pct[back][:37] == pytest.approx([row["share_pct"] for row in paper], abs=0.006)
    assert ranking.breaks[2:4] == pytest.approx([4.794, 7.190], abs=0.0005)
    classes = {row["seg_id"]: number for row, number in zip(paper, ranking.ppi_class[back])}
    assert [classes[number] for number in (189, 317, 337, 336)] == [2, 3, 4, 5]


@pytest.mark.parametrize("table", ["caojialu_sources", "caojialu_segment_190"])
def test_caojialu_key_sources(table):
    paper = printed(table)
    managed = ("residential", "livestock farm", "tourist area", "dry cropland", "vegetable field")
    land = LandUse(
        np.empty(0), [LandClass(str(row["code"]), row["name"], natural=row["name"] not in managed) for row in paper]
    )
    ppi_sum, cells = (np.array([0, *(row[name] for row in paper)]) for name in ("ppi_sum", "area_m2"))
    # The rest of the basin, in no segment, brings its mean to the printed 3.46.
    rest = np.append(1e12, np.zeros(len(paper)))
    sums = segments.Tally(Sums(np.array([rest, cells / 25])), Sums(np.array([3.46 * rest, ppi_sum])))
    ours = segments.source_table(sums, np.array([True]), land, 25)
    for row in paper:
        at = ours["name"].tolist().index(row["name"])
        assert ours["key_source"][at] == row["key_source"]
        assert [ours[name][at] for name in ("area_pct", "share_pct", "ppi_m2")] == pytest.approx(
            [row["area_pct"], row["share_pct"], row["ppi_per_m2"]], abs=0.0051
        )


def test_segments_without_ppi_count_in_neither_n_nor_the_mean():
    ranking = segments.rank_segments(np.array([40.0, 60, 0]), np.array([5.0, 30, 0]), top=20)
    assert (ranking.threshold, ranking.is_key.tolist(), ranking.rank.tolist(), ranking.ppi_class.tolist()) == (
        5,
        [False] * 3,
        [2, 1, 0],
        [2, 1, 0],
    )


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
