"""The dialogs, the batch and the modeler in the real desktop."""

import pytest
from known import ROOT
from nonpoint.algorithms.provider import ALGORITHMS
from real_desktop import seen_in_desktop
from support import rows

ENTRIES = len(ALGORITHMS) + len(list((ROOT / "resources" / "models").iterdir()))
LAYERS = {
    "en_US": [
        "River segments",
        "Catchments",
        "Potential pollution index (PPI)",
        "Land with no PPI",
        "Runoff (mm), per storm",
        "Curve number",
        "Sources",
    ],
    "zh_CN": [
        "河段",
        "河段集水区",
        "潜在污染指数（PPI）",
        "无 PPI 的土地",
        "径流深（mm），单场降雨",
        "径流曲线数",
        "污染源",
    ],
}


@pytest.mark.parametrize("locale", LAYERS)
def test_install_open_run_batch_and_reload(plugin_zip, tmp_path, locale):
    pause = "45" if locale == "en_US" else "0"
    seen = seen_in_desktop("desktop_script.py", plugin_zip, tmp_path, locale, DESKTOP_TEST_PAUSE=pause)
    assert (seen["before_install"], seen["installed_in"].startswith(str(tmp_path))) == (False, True)
    assert (len(seen["dialogs"]), seen["clipped"]) == (ENTRIES, [])
    assert [name for name in seen["first_screen"] if name in {item.name for item in ALGORITHMS[0].inputs}] == [
        "STUDY", "DEM", "LANDUSE", "LANDUSE_FIELD", "SCHEME", "LANDUSE_TABLE", "SOIL", "SOIL_FIELD", "SOIL_DEFAULT", "STREAM_AREA", "SEGMENT_LENGTH", "RAIN_DEPTH",
        "RAIN_SERIES", "BOUNDARY", "OUTLET",
    ]  # fmt: skip
    assert "group" in seen["soil_fields"]
    assert "@SOIL_FIELD" in seen["model_step"]
    assert seen["edited_model_segments"] == len(rows("batch1.gpkg"))
    assert seen["in_degrees"][0] == seen["in_degrees"][1]
    assert seen["in_degrees"][1][1], "the shapefile has no .prj"
    assert (seen["best_plan"], seen["rerun"]) == ("Orchards to forest", [False, True])
    assert seen["river_tn"][0] == seen["river_tn"][1] > 0
    assert seen["stations"] == [3, 3]
    assert seen["plan_costs"] == pytest.approx([seen["plan_costs"][0]] * 3)
    assert seen["in_background"] >= 1
    assert seen["layers"] == LAYERS[locale]
    assert seen["segments"] == [True, True, "Rank" if locale == "en_US" else "排名"]
    assert seen["segment_count"] == len(rows("batch0.gpkg")) > len(rows("batch1.gpkg")) > 0
    assert (seen["left_behind"], seen["unloaded_text"], seen["reloaded"]) == ([], "Rank", ENTRIES)
    english = locale == "en_US"
    assert seen["ticked"] == [True, False, True, True, False, False]
    assert seen["groups"] == [
        ["Compare a plan with the baseline" if english else "对比方案与现状", True],
        ["Assess a watershed" if english else "流域综合评价", False],
    ]
    assert seen["compare_zoom"][0] < 1.1
    assert seen["log"][-len(seen["findings"]) - 4 :].count(seen["findings"][-1]) == 1, seen["log"][-12:]
    assert seen["picked"] == [seen["selected"], "rain_mm", "TP, COD", "ccap", seen["picked"][4], None, "undrained"]
    assert seen["picker_labels"][0] == seen["model_choices"][0] == "NOAA C-CAP"
    assert seen["from_factory"] == ["ccap", "NOAA C-CAP"]
    assert seen["picker_labels"][1].endswith(f" ({seen['picked'][4]})")
    assert seen["model_groups"] == [["Assessment step by step" if english else "分步评价", 4]]
    assert seen["first_group"] == ("1. Start here" if english else "1. 从这里开始")
    assert "compare" in seen["found"]["scenario"]
    assert seen["found"]["sensitivity"] == seen["found"]["敏感性"] == ["robustness"]
    assert all(seen["found"].values())
