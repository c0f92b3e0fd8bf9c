"""Whole runs from disk give what they give in memory, and leave nothing behind."""

import errno
import re
import tracemalloc
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from example_studies import example_sections, river_inputs, saved_study
from nonpoint.algorithms.grids import values
from nonpoint.algorithms.provider import ALGORITHMS
from osgeo import gdal
from support import Feedback, assert_same_rows, geometries, grid, layer, opened, raster, refusal, rows, run, text_file

SUFFIXES = {"raster": "tif", "html": "html"}


def every_output(key, folder):
    declared = next(algorithm for algorithm in ALGORITHMS if algorithm.key == key).results
    return {
        item.name: Path(folder, f"{item.name}.{SUFFIXES.get(item.kind, 'gpkg')}").absolute()
        for item in declared
        if item.kind != "study"
    }


def assert_same_in_tiles(monkeypatch, key, inputs, side=97, threads=2, rel=1e-6):
    whole = run(key, inputs | every_output(key, "whole"))
    monkeypatch.setenv("NONPOINT_TILE", str(side))
    monkeypatch.setenv("NONPOINT_THREADS", str(threads))
    tiled = run(key, inputs | every_output(key, "tiled"))
    assert f"tiles of {side} × {side} cells" in tiled.log
    assert (tiled["FINDINGS"], tiled.warnings) == (whole["FINDINGS"], whole.warnings)
    assert sorted(path.name for path in Path("tiled").iterdir()) == sorted(
        path.name for path in Path("whole").iterdir()
    )
    for path in Path("whole").glob("*.tif"):
        for band in range(1, gdal.Open(str(path)).RasterCount + 1):
            np.testing.assert_array_equal(grid(f"tiled/{path.name}", band), grid(path, band), err_msg=path.name)
    for path in Path("whole").glob("*.gpkg"):
        assert_same_rows(rows(path), rows(f"tiled/{path.name}"), rel=rel)
        assert [shape.asWkb() for shape in geometries(path)] == [
            shape.asWkb() for shape in geometries(f"tiled/{path.name}")
        ]
    assert list(Path().rglob(".nonpoint*")) == []


@pytest.mark.parametrize(("side", "threads"), [(53, 1), (130, 3)])
def test_assess_with_a_series_an_overlay_and_a_lake(example, example_folder, monkeypatch, side, threads):
    more = {"RAIN_SERIES": example_folder / "rain.csv", "LAKES": example_folder / "reservoir.gpkg"}
    assert_same_in_tiles(monkeypatch, "assess", example | more, side, threads)


def test_river_loads_with_every_source(example, example_folder, monkeypatch):
    files = {
        "RAIN_SERIES": "rain.csv",
        "LAKES": "reservoir.gpkg",
        "ZONES": "townships.gpkg",
        "ERODIBILITY_RASTER": "erodibility.tif",
    }
    inventory = [str(example_folder / name) for name in ("inventory.gpkg", "townships.gpkg")]
    more = {name: example_folder / file for name, file in files.items()} | {"INVENTORY": inventory, "MEAN_TEMP": 9}
    assert_same_in_tiles(monkeypatch, "riverloads", example | more)


@pytest.fixture(scope="module")
def daily_study(example, example_folder, tmp_path_factory):
    inputs = river_inputs(example, example_folder, NITROGEN="inputs", COUNTRY="China")
    return saved_study(inputs, tmp_path_factory.mktemp("study") / "daily.nonpoint")


@pytest.mark.parametrize("key", ["simulate", "sections", "scenarios"])
def test_a_daily_study_in_time_at_sections_and_under_scenarios(key, daily_study, example_folder, monkeypatch):
    changes = text_file("changes.csv", "scenario,rain_pct,temp_c,livestock,fert_pct\nAll,10,2,-30,-20\n")
    own = {
        "simulate": example_sections(example_folder) | {"MAP_YEARS": "2024"},
        "sections": example_sections(example_folder),
        "scenarios": {
            "CHANGES": changes,
            "SCENARIO_OVERLAY": example_folder / "overlay.gpkg",
            "SCENARIO_CLASS": "forest",
        },
    }
    assert_same_in_tiles(monkeypatch, key, {"STUDY": daily_study} | own[key], 200, rel=1e-4)


def test_waianae_with_its_coast_a_boundary_and_scaled_rain(waianae, real_data, monkeypatch):
    folder = real_data / "waianae"
    rain = {
        "RAIN_SERIES": real_data / "rain" / "NOAA_PaikoDaily_76.csv",
        "RAIN_RASTER": folder / "HI_annual_prec.tif",
        "RAIN_UNIT": "inch",
    }
    assert_same_in_tiles(
        monkeypatch, "assess", waianae | rain | {"COAST": True, "BOUNDARY": folder / "basinpoly.shp"}, 150
    )


def test_waianae_with_mapped_rivers_and_an_outlet(waianae, real_data, monkeypatch):
    lines = opened(real_data / "waianae" / "stream.shp")
    longest = max((feature.geometry() for feature in lines.getFeatures()), key=lambda shape: shape.length())
    outlet = layer("Point", [longest.interpolate(longest.length() / 2).asWkt()], epsg=26904, id=[1])
    assert_same_in_tiles(monkeypatch, "riversegments", {"DEM": waianae["DEM"], "RIVERS": lines, "OUTLET": outlet}, 90)


@pytest.fixture
def large():
    """Six million cells that slope to a valley."""
    random = np.random.default_rng(1)
    heights = np.abs(np.arange(3000) - 1500) * 0.3 + np.arange(2000)[:, None] * 0.1 + random.random((2000, 3000))
    land = raster("land.tif", random.choice(np.array([6, 9], np.uint8), (200, 300)), cell=300)
    return {
        "DEM": raster("dem.tif", heights.astype(np.float32)),
        "LANDUSE": land,
        "SCHEME": "ccap",
        "SOIL_DEFAULT": "B",
        "STREAM_AREA": 20,
        "SEGMENT_LENGTH": 3000,
    }


@pytest.mark.parametrize(
    ("key", "more"),
    [("assess", {"PPI": "ppi.tif"}), ("riverloads", {"ANNUAL_RAIN": 900, "MEAN_TEMP": 10, "LOADS": "loads.tif"})],
)
def test_a_limit_switches_to_tiles_and_bounds_the_arrays(large, key, more):
    tracemalloc.start()
    try:
        result = run(key, large | more, MEMORY_LIMIT=60)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert re.search(r"need about \d{3} MB, and the limit is 60 MB. It is worked on from disk", result.log)
    assert peak < 60e6


def test_a_grid_that_fits_stays_in_memory(valley):
    assert "tiles" not in run("assess", valley, MEMORY_LIMIT=50).log


def test_too_little_disk_is_refused_first(valley, monkeypatch):
    monkeypatch.setenv("NONPOINT_TILE", "4")
    monkeypatch.setattr("shutil.disk_usage", lambda _: SimpleNamespace(free=100))
    feedback = Feedback()
    assert "Choose another SCRATCH" in refusal("assess", valley, feedback=feedback, PPI="out/ppi.tif")
    assert (feedback.stages, list(Path().glob(".nonpoint*"))) == (["Reading the inputs"], [])
    assert "is not a folder" in refusal("assess", valley, SCRATCH="absent")


def test_cancel_or_a_full_disk_leaves_nothing(valley, monkeypatch):
    monkeypatch.setenv("NONPOINT_TILE", "4")
    before, first, outputs = set(Path().iterdir()), Feedback(), {"PPI": "out/ppi.tif", "CATCHMENTS": "out/c.gpkg"}
    run("assess", valley, first)

    class Cancelling(Feedback):
        def setProgressText(self, text):
            if text == stage:
                self.cancel()

    for stage in first.stages:
        assert "Cancelled" in refusal("assess", valley | outputs, feedback=Cancelling()), stage
    writes, write = [], values._move_to_file

    def until_full(waiting, path):
        writes.append(1)
        if len(writes) > room:
            raise OSError(errno.ENOSPC, "No space left on device", path)
        write(waiting, path)

    monkeypatch.setattr(values, "_move_to_file", until_full)
    for room in (0, 20, 60):
        writes.clear()
        assert "No space left on device" in refusal("assess", valley | outputs), room
    assert {path for path in Path().iterdir() if not path.name.endswith(".aux.xml")} == before


def test_a_large_raster_gets_overviews(valley, monkeypatch):
    monkeypatch.setattr("nonpoint.algorithms.gis.writing.raster_files._LEAST_WITH_OVERVIEWS", 1_000_000)
    for cell, count in ((30, 0), (0.18, 1)):
        written = gdal.Open(run("curvenumber", valley, CELL_SIZE=cell, OUTPUT="cn.tif")["OUTPUT"])
        assert written.GetRasterBand(1).GetOverviewCount() == count
    assert set(np.unique(written.GetRasterBand(1).GetOverview(0).ReadAsArray())) <= {60, 78, -9999}


def test_the_many_rivers_of_level_land_are_counted_before_they_are_split(monkeypatch):
    """1,000 × 300 cells that all drain south: nine tenths are river, which takes about 45 MB."""
    dem = raster("plane.tif", np.repeat(np.arange(1000, 0, -1, dtype=np.float32)[:, None], 300, axis=1))
    assert "may exceed MEMORY_LIMIT" in run("riversegments", DEM=dem, STREAM_AREA=0.09, MEMORY_LIMIT=50).warnings
    monkeypatch.setattr("nonpoint.algorithms.toolbox.inputs.tiling.available_bytes", lambda: 30e6)
    assert "raise STREAM_AREA" in refusal("riversegments", DEM=dem, STREAM_AREA=0.09)
