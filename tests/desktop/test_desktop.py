"""Real QGIS desktop with an empty profile, under Xvfb where there is one. Screenshots stay in the test's folder."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from nonpoint.algorithms.provider import ALGORITHMS
from support import ROOT, rows

# Nothing here may reach for the network.
SETTINGS = """[locale]
overrideFlag=true
userLocale={locale}
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
[plugins]
automatically-check-for-updates=false
[fonts]
downloadMissingFonts=false
[qgis]
checkVersion=false
"""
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
    settings = tmp_path / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(SETTINGS.format(locale=locale))
    environment = {
        name: value for name, value in os.environ.items() if name not in ("QGIS_PLUGINPATH", "QGIS_CUSTOM_CONFIG_PATH")
    }
    environment |= {"DESKTOP_TEST_FOLDER": str(tmp_path), "DESKTOP_TEST_ZIP": str(plugin_zip), "HOME": str(tmp_path)}
    environment["DESKTOP_TEST_PAUSE"] = "45" if locale == "en_US" else "0"
    desktop = Path(os.environ["QGIS_PROCESS"].replace("qgis_process", "qgis"))
    if not desktop.exists():
        pytest.skip("this QGIS has no desktop program beside qgis_process")
    command = [
        desktop,
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        tmp_path,
        "--code",
        ROOT / "tests" / "desktop" / "desktop_script.py",
    ]
    if shutil.which("xvfb-run"):
        command = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1500x1000x24", "timeout", "240", *command]
        environment["QT_QPA_PLATFORM"] = "xcb"
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=300, check=False)
    assert (tmp_path / "seen.json").exists(), done.stdout + done.stderr
    seen = json.loads((tmp_path / "seen.json").read_text())
    assert "error" not in seen, seen["error"]
    assert (seen["before_install"], seen["installed_in"].startswith(str(tmp_path))) == (False, True)
    assert (len(seen["dialogs"]), seen["clipped"]) == (len(ALGORITHMS), [])
    assert [name for name in seen["first_screen"] if name in {item.name for item in ALGORITHMS[0].inputs}] == [
        "STUDY", "DEM", "LANDUSE", "LANDUSE_FIELD", "SCHEME", "LANDUSE_TABLE", "SOIL", "SOIL_FIELD", "SOIL_DEFAULT", "STREAM_AREA", "SEGMENT_LENGTH", "RAIN_DEPTH",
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
    assert (seen["left_behind"], seen["unloaded_text"], seen["reloaded"]) == ([], "Rank", len(ALGORITHMS))
