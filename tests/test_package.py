"""The ZIP, a clone under another name, a QGIS without pandas, and the benchmark."""

import configparser
import os
import subprocess
import sys
import zipfile
from pathlib import Path

from known import ROOT
from support import new_profile, qgis_process, run_headless, text_file


def test_the_zip_meets_the_plugin_repositorys_rules(plugin_zip):
    with zipfile.ZipFile(plugin_zip) as archive:
        names = archive.namelist()
        archive.extractall()
    assert plugin_zip.stat().st_size < 25e6
    assert {name.split("/")[0] for name in names} == {"nonpoint"}
    assert {"nonpoint/LICENSE", "nonpoint/__init__.py", "nonpoint/resources/i18n/nonpoint_zh_CN.qm"} <= set(names)
    assert [
        name for name in names if name.endswith((".pyc", ".so", ".dll", ".exe")) or "/tests/" in name or "/." in name
    ] == []
    metadata = configparser.ConfigParser()
    metadata.read("nonpoint/metadata.txt", encoding="utf-8")
    general = metadata["general"]
    assert [general[key] for key in ("hasProcessingProvider", "qgisMinimumVersion", "qgisMaximumVersion")] == [
        "yes",
        "3.22",
        "4.99",
    ]
    assert "supportsQt6" not in general
    assert Path("nonpoint", general["icon"]).is_file()
    scan = subprocess.run(
        [sys.executable, "-m", "bandit", "--quiet", "--recursive", "nonpoint"],
        capture_output=True,
        text=True,
        check=False,
    )
    assert scan.returncode == 0, scan.stdout + scan.stderr


def test_the_plugin_runs_from_a_folder_of_any_name(plugin_zip, valley):
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall("plugins")
    Path("plugins/nonpoint").rename("plugins/my-copy")
    elsewhere = new_profile(plugin="my-copy") | {"QGIS_PLUGINPATH": str(Path("plugins").absolute())}
    assert run_headless("assess", valley, elsewhere, SEGMENTS="segments.gpkg")["SEGMENT_COUNT"] == 2


def test_without_pandas_the_provider_loads_and_a_run_says_how_to_install_it(valley):
    Path("hidden").mkdir()
    text_file("hidden/pandas.py", "raise ModuleNotFoundError(\"No module named 'pandas'\", name='pandas')\n")
    without = {"PYTHONPATH": os.pathsep.join([str(Path("hidden").absolute()), os.environ["PYTHONPATH"]])}
    rain = text_file("rain.csv", "date,rain\n2005-07-02,20\n")
    assert run_headless("assess", valley | {"RAIN_SERIES": rain}, without)["SEGMENT_COUNT"] == 2
    samples = text_file("samples.csv", "event,volume,TN\n1,1,2\n")
    done = qgis_process("run", "nonpoint:emc", "--", f"SAMPLES={samples}", "OUTPUT=emc.csv", **without)
    assert done.returncode == 1
    assert "needs the Python package pandas" in done.stderr
    assert "install" in done.stderr
    assert "Traceback" not in done.stderr


def test_a_tiny_benchmark_runs():
    command = [
        ROOT / "scripts" / "benchmark",
        "--cells",
        "60000",
        "--repeats",
        "1",
        "--no-peers",
        "--parts",
        "routing",
        "assess",
    ]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    assert "| nonpoint |" in done.stdout
    assert "| Accumulating flow |" in done.stdout
