"""One real QGIS for all tests, with the checkout loaded as the plugin `nonpoint`."""

import gc
import os
import subprocess
import sys
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt import sip

APPLICATION = QgsApplication([], False)
APPLICATION.initQgis()
sys.path += [os.environ["QGIS_PLUGINPATH"], str(Path(QgsApplication.pkgDataPath(), "python", "plugins"))]

import nonpoint  # noqa: E402
from processing.core.Processing import Processing  # noqa: E402

Processing.initialize()
PLUGIN = nonpoint.classFactory(None)
PLUGIN.initProcessing()

import support  # noqa: E402


def pytest_unconfigure():
    QgsProject.instance().clear()
    PLUGIN.unload()
    # QGIS never frees a refused run's traceback, which holds its layers. Closing those after GDAL has shut down crashes.
    for held in gc.get_objects():
        if (
            type(held) in (QgsProcessingContext, QgsRasterLayer, QgsVectorLayer)
            and not sip.isdeleted(held)
            and sip.ispyowned(held)
        ):
            sip.delete(held)
    APPLICATION.exitQgis()


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    yield
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def real_data():
    folder = Path(os.environ.get("NONPOINT_TEST_DATA", support.ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        pytest.skip("the real watersheds may not be redistributed; set NONPOINT_TEST_DATA to a copy")
    return folder


@pytest.fixture(scope="session")
def waianae(real_data):
    folder = real_data / "waianae"
    files = {"DEM": "HI_dem_30.tif", "LANDUSE": "HI_CCAP05.tif", "SOIL": "HI_soils.shp"}
    return {name: str(folder / file) for name, file in files.items()} | {"SCHEME": "ccap", "SOIL_FIELD": "HYDGRP"}


@pytest.fixture(scope="session")
def example_folder(tmp_path_factory):
    return Path(support.run("example", OUTPUT=str(tmp_path_factory.mktemp("example")))["OUTPUT"])


@pytest.fixture(scope="session")
def example(example_folder):
    files = {
        "DEM": "dem.tif",
        "LANDUSE": "landuse.tif",
        "LANDUSE_TABLE": "landuse.csv",
        "SOIL": "soil.gpkg",
        "OVERLAY": "overlay.gpkg",
    }
    return {name: str(example_folder / file) for name, file in files.items()} | {
        "SOIL_FIELD": "group",
        "OVERLAY_FIELD": "class",
    }


@pytest.fixture(scope="session")
def plugin_zip(tmp_path_factory):
    command = [sys.executable, support.ROOT / "scripts" / "package", tmp_path_factory.mktemp("dist")]
    return Path(subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip())


@pytest.fixture
def valley():
    """A V of 6 x 7 cells of 30 m whose river runs south down the middle: forest west of it, cropland elsewhere."""
    return {
        "DEM": support.raster("dem.tif", support.VALLEY),
        "LANDUSE": support.raster("landuse.tif", support.VALLEY_LAND),
        "SCHEME": "ccap",
        "SOIL_DEFAULT": "B",
        "STREAM_AREA": 0.005,
        "SEGMENT_LENGTH": 90,
    }
