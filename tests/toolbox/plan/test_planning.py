"""extendlci, reduction, compare, buffers and robustness, each against a full run or a hand calculation."""

import numpy as np
import pytest
from known import VALLEY_LAND
from support import TEMP, assert_same_rows, box, geometries, layer, raster, refusal, run, segments_of, text_file

TN_LOADS = """code,class,lci,tn_kgha,area_ha,head,residents,quota_g_d,visitors,sewage_l
9,forest,0.1,0,,,,,,
6,cropland,0.4,10,,,,,,
7,pasture,0.4,20,,,,,,
farm,livestock_farm,,,2,50,,10,,
farm,livestock_farm,,,,1,,100,,
inn,tourist_area,,,5,,10,10,1000,100
new,cropland,,,1,1,,0,,
"""


def test_extendlci_by_hand(valley):
    result = run("extendlci", LANDUSE_TABLE=text_file("tn.csv", TN_LOADS), OUTPUT="lci.csv")
    assert [result[name] for name in ("SLOPE", "INTERCEPT", "R_SQUARED")] == pytest.approx([0.015, 0.15, 0.75])
    # The farm: 600 g a day on 2 ha. The inn: 36.5 kg from residents and 8.5 kg from visitors on 5 ha.
    assert [float(value) for value in result.column("OUTPUT", "lci")[3:]] == pytest.approx(
        [0.15 + 0.015 * 109.5, 0.15 + 0.015 * 9, 0.15]
    )
    assert ("farm (Livestock farm) is extrapolated" in result.warnings, "inn" in result.warnings) == (True, False)
    valley.pop("SEGMENT_LENGTH")
    used = run(
        "ppi",
        valley,
        SCHEME="custom",
        LANDUSE_TABLE=result["OUTPUT"],
        OVERLAY=layer("Polygon", [box(0, 0, 1, 1)]),
        OVERLAY_CLASS="farm",
        LCI=TEMP,
    )
    assert used.grid("LCI")[0, :2] == pytest.approx([1.7925, 0.1])


def test_extendlci_needs_quotas_and_enough_classes():
    assert "row 5, column quota_g_d: it is empty" in refusal(
        "extendlci", LANDUSE_TABLE=text_file("tn.csv", TN_LOADS.replace("50,,10", "50,,")), OUTPUT=TEMP
    )
    assert "at least three" in refusal(
        "extendlci", LANDUSE_TABLE=text_file("tn.csv", TN_LOADS.replace("0.4,20", "0.4,")), OUTPUT=TEMP
    )


def test_reduction_cuts_the_worst_source_first_and_no_lower_than_forest(valley):
    inputs = valley | {
        "OVERLAY": layer("Polygon", [box(5, 0, 6, 1)]),
        "OVERLAY_CLASS": "livestock_farm",
        "SEGMENT_IDS": "1",
    }
    before = segments_of(valley, OVERLAY=inputs["OVERLAY"], OVERLAY_CLASS="livestock_farm")[0]
    result = run("reduction", inputs, TARGET_R_PPI=before["r_ppi"] - 1, CUTS=TEMP)
    farm = 4.8 * (3.9 - 0.056)
    cuts = [
        {"step": 1, "code": "livestock_farm", "cut": farm, "area_m2": 900, "lci_1": 0.056},
        {"step": 2, "code": "6", "cut": 21 - farm, "area_m2": 9900, "lci_1": 0.633 - (21 - farm) / 4.8 / 11},
    ]
    assert_same_rows(cuts, result.rows("CUTS"))
    assert (result["DELTA_Q"], result["SHORTFALL"]) == (pytest.approx(21), 0)
    assert "already met" in run("reduction", inputs, TARGET_R_PPI=20, CUTS=TEMP, SEGMENTS=TEMP, REPORT=TEMP).warnings


@pytest.mark.parametrize("target", [{"TARGET_CLASS": 2}, {"TARGET_R_PPI": 4.4}])
def test_rppi_after_reduction_reaches_the_target_or_misses_by_the_shortfall(example, target):
    plan = run("reduction", example | target, CHOOSE="all", SEGMENTS=TEMP, PPI=TEMP, CATCHMENTS=TEMP, REPORT=TEMP)
    after = run("rppi", {name: plan[name] for name in ("PPI", "SEGMENTS", "CATCHMENTS")}, OUTPUT=TEMP).rows()
    cut = [row for row in after if row["delta_q"]]
    assert {bool(row["shortfall"]) for row in cut} == {True, False}
    for row in after:
        assert row["r_ppi"] == pytest.approx(
            row["target"] + row["shortfall"] / row["cells"] if row["delta_q"] else row["r_ppi_0"], rel=1e-6
        )


def test_a_map_compared_with_itself_gives_exactly_zero(example):
    result = run(
        "compare",
        example,
        SCENARIO_LANDUSE=example["LANDUSE"],
        SEGMENTS=TEMP,
        PPI_CHANGE=TEMP,
        SUMMARY=TEMP,
        REPORT=TEMP,
    )
    assert {
        value
        for row in result.rows("SEGMENTS") + result.rows("SUMMARY")
        for name, value in row.items()
        if name.startswith("d_")
    } == {0}
    assert np.nanmax(np.abs(result.grid("PPI_CHANGE"))) == 0
    assert "changes nothing" in result.warnings


def test_compare_keeps_the_baselines_breaks_and_its_land_where_the_scenario_has_none(valley):
    greener = raster("greener.tif", VALLEY_LAND[:3] * 0 + 9)
    upper, lower = run("compare", valley, SCENARIO_LANDUSE=greener, SEGMENTS=TEMP).rows("SEGMENTS")
    assert (upper["class_0"], upper["class_1"], lower["class_1"], lower["d_r_ppi"]) == (5, 4, 5, 0)
    assert upper["d_ppi_sum"] == pytest.approx(3 * (4 * 4.8 * (0.056 - 0.633) + 2.6 * (-0.18 + 3 * -0.108)), rel=1e-5)


def test_plans_are_ranked(valley):
    plans = layer(
        "Polygon",
        [box(0, 0, 1, 1), box(5, 0, 6, 1), box(5, 4, 7, 6)],
        plan=["build", "plant", "plant"],
        to=["2", "forest", "forest"],
    )
    result = run(
        "compare",
        valley,
        SCENARIO_OVERLAY=plans,
        SCENARIO_OVERLAY_FIELD="to",
        PLAN_FIELD="plan",
        SUMMARY=TEMP,
        SEGMENTS=TEMP,
        REPORT=TEMP,
    )
    assert [(row["rank"], row["plan"], row["d_ppi_sum"] < 0) for row in result.rows("SUMMARY")] == [
        (1, "plant", True),
        (2, "build", False),
    ]
    assert sum(result.column("SEGMENTS", "d_ppi_sum")) == pytest.approx(result["D_PPI_SUM"])


def test_bad_scenarios_get_a_plain_message(valley):
    assert "There is no scenario" in refusal("compare", valley)
    assert "has no features" in refusal(
        "compare", valley, SCENARIO_OVERLAY=layer("Polygon", []), SCENARIO_CLASS="forest"
    )
    assert "lies in the study area" in refusal(
        "compare", valley, SCENARIO_OVERLAY=layer("Polygon", [box(20, 0, 21, 1)]), SCENARIO_CLASS="forest"
    )
    assert "not a built-in class" in refusal(
        "compare", valley, SCENARIO_OVERLAY=layer("Polygon", [box(0, 0, 1, 1)]), SCENARIO_CLASS="moon"
    )


@pytest.mark.parametrize("cover", ["forest", "grassland"])
def test_buffers_predict_what_compare_finds(example, cover):
    strips = run("buffers", example, WIDTH=40, BUDGET=20, STRIP_CLASS=cover, STRIPS=TEMP, CURVE=TEMP, REPORT=TEMP)
    checked = run("compare", example, SCENARIO_OVERLAY=strips["STRIPS"], SCENARIO_OVERLAY_FIELD="class")
    assert strips["GAIN"] == pytest.approx(-checked["D_PPI_SUM"], rel=1e-4)
    assert 19 < sum(shape.area() for shape in geometries(strips["STRIPS"])) / 1e4 <= 20.0001
    assert (np.diff(strips.column("CURVE", "gain")) > 0).all()


def test_buffers_beat_the_same_area_spread_evenly(example):
    everything = run("buffers", example, WIDTH=40, BUDGET=1e6, STRIPS=TEMP)
    spread = (
        run("compare", example, SCENARIO_OVERLAY=everything["STRIPS"], SCENARIO_CLASS="forest")["D_PPI_SUM"]
        / -everything["AREA_HA"]
    )
    best = run("buffers", example, WIDTH=40, BUDGET=20)
    assert best["GAIN_RATIO"] == pytest.approx(best["GAIN"] / best["AREA_HA"] / spread, rel=1e-4)
    assert best["GAIN_RATIO"] > 1.1


def test_buffers_in_money_spare_built_land_and_water(valley):
    land = VALLEY_LAND.copy()
    land[:, 3], land[:2, 4], land[3:, 4] = 21, 2, 7
    inputs = valley | {"LANDUSE": raster("banks.tif", land), "STRIPS": TEMP}
    assert sorted(run("buffers", inputs).column("STRIPS", "area_ha")) == pytest.approx([0.09, 0.27])
    costs = text_file("costs.csv", "code,cost_ha\ncropland,10000\n7,1000\n")
    assert_same_rows([{"seg_id": 2, "cost": 270}], run("buffers", inputs, COST_TABLE=costs, BUDGET=1000).rows("STRIPS"))
    assert "cheapest needs 270" in refusal("buffers", inputs, COST_TABLE=costs, BUDGET=100)
    assert "no cost for these land uses on the banks: 7" in refusal(
        "buffers", inputs, COST_TABLE=text_file("few.csv", "code,cost_ha\n6,1\n")
    )


def test_robustness_without_spread_equals_assess(example):
    fixed = run("robustness", example, DRAWS=5, WEIGHT_SPREAD=0, LCI_SPREAD=0, SEGMENTS=TEMP).rows("SEGMENTS")
    for row, plain in zip(fixed, segments_of(example)):
        assert (row["p_key"], row["rank_p05"], row["rank_p95"]) == (plain["is_key"], plain["rank"], plain["rank"])
        assert [row["r_ppi_p05"], row["r_ppi_p95"]] == pytest.approx([plain["r_ppi"]] * 2)


def test_one_draw_equals_a_full_run_with_its_values(example):
    one = run("robustness", example, DRAWS=1, SEED=3, SEGMENTS=TEMP, DRAW_TABLE=TEMP)
    values = one.rows("DRAW_TABLE")
    classes = {
        row["code"]: row["class"]
        for row in run(
            "landusetable", LANDUSE=example["LANDUSE"], LANDUSE_TABLE=example["LANDUSE_TABLE"], OUTPUT=TEMP
        ).rows()
    }
    table = text_file(
        "drawn.csv",
        "code,class,lci\n"
        + "".join(f"{row['code']},{classes.get(row['code'], row['code'])},{row['lci']}\n" for row in values),
    )
    full = segments_of(
        example,
        LANDUSE_TABLE=table,
        **{f"WEIGHT_{name.upper()}": values[0][f"w_{name}"] for name in ("lci", "roi", "di")},
    )
    assert values[0]["w_lci"] != 4.8
    assert_same_rows(
        [{"r_ppi": row["r_ppi_p05"], "rank": row["rank_p05"], "is_key": row["p_key"]} for row in one.rows("SEGMENTS")],
        full,
    )


def test_a_scenario_does_not_add_land_that_the_baseline_lacks(valley):
    land = VALLEY_LAND.copy()
    land[:, :2] = 255
    result = run(
        "compare",
        valley,
        LANDUSE=raster("part.tif", land, nodata=255),
        SCENARIO_OVERLAY=layer("Polygon", [box(0, 0, 3, 6)]),
        SCENARIO_CLASS="9",
    )
    assert (result["D_PPI_SUM"], "left out of both" in result.warnings) == (0, True)
