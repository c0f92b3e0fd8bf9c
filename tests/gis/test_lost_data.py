"""No run loses a file: not on a full disk, not by overwriting, and not when it is killed."""

import os
import resource
import shutil
import signal
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from support import TEMP, Feedback, box, grid, layer, raster, refusal, rows, run, saved, text_file


def contents():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@contextmanager
def files_limited_to(size):
    """Writes past this size fail, as they do on a full disk."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.mark.parametrize(
    "name", ["out.csv", "out.gpkg", "out.xlsx", "out.ods", "out.shp", "out.geojson", "out.tif", "out.img"]
)
def test_a_full_disk_never_replaces_a_good_file(name):
    heights = np.random.default_rng(1).random((40, 40), np.float32) + np.arange(40, dtype=np.float32)
    inputs = {"DEM": raster("dem.tif", heights), "LANDUSE": raster("land.tif", np.full((40, 40), 6, np.uint8))}
    is_raster = name.endswith(("tif", "img"))
    inputs |= {"SCHEME": "ccap", "SOIL_DEFAULT": "B", "STREAM_AREA": 0.01, "PPI" if is_raster else "SEGMENTS": name}
    run("assess", inputs)
    whole = grid(name) if is_raster else rows(name)
    before = contents()
    largest = max(len(data) for path, data in before.items() if path.stem == "out")
    refused = 0
    for size in (0, 90, largest // 7, largest // 2, largest - 900, largest - 2):
        try:
            with files_limited_to(size):
                run("assess", inputs)
        except QgsProcessingException as error:
            assert "Traceback" not in str(error)
            assert ("space" in str(error), "Close it in other programs" in str(error)) == (True, False), error
            assert contents() == before
            refused += 1
        else:
            np.testing.assert_equal(grid(name) if is_raster else rows(name), whole)
            before = contents()
    assert refused >= 4


def table_in(package, table):
    return f"ogr:dbname='{package}' table=\"{table}\" (geom)"


def test_a_geopackage_table_that_is_an_input_is_not_overwritten(valley):
    package = Path(saved(layer("Polygon", [box(0, 0, 7, 6)]), "limit.gpkg")).rename("work.gpkg").absolute()
    gdal.Translate(
        str(package), valley["DEM"], format="GPKG", creationOptions=["APPEND_SUBDATASET=YES", "RASTER_TABLE=heights"]
    )
    heights = QgsRasterLayer(f"GPKG:{package}:heights", "heights")
    for changes, table in (
        ({"BOUNDARY": package}, "limit"),
        ({"BOUNDARY": f"{package}|layerid=0"}, "LIMIT"),
        ({"DEM": heights}, "heights"),
    ):
        assert "would overwrite the input" in refusal("assess", valley | changes, SEGMENTS=table_in(package, table))
    assert len(run("assess", valley, DEM=heights, SEGMENTS=table_in(package, "new")).rows("SEGMENTS")) == 2


def test_files_behind_vrts_and_inputs_that_are_never_opened_are_not_overwritten(valley):
    gdal.BuildVRT("inner.vrt", ["dem.tif"]).FlushCache()
    gdal.BuildVRT("outer.vrt", ["inner.vrt"]).FlushCache()
    saved(layer("Polygon", [box(0, 0, 7, 6)]), "limit.gpkg")
    view = text_file(
        "view.vrt",
        '<OGRVRTDataSource><OGRVRTLayer name="limit"><SrcDataSource relativeToVRT="1">limit.gpkg</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>',
    )
    before = contents()
    for changes in (
        {"DEM": Path("outer.vrt").absolute(), "PPI": "dem.tif"},
        {"BOUNDARY": view, "CATCHMENTS": "limit.gpkg"},
        {"BOUNDARY": view, "CATCHMENTS": table_in("limit.gpkg", "limit")},
    ):
        assert "would overwrite the input" in refusal("assess", valley | changes)
    areas = text_file("areas.csv", "code,area_ha,runoff_mm\ncropland,1,10\n")
    unused = text_file("soil.csv", "code,group\n1,A\n")
    assert "would overwrite the input" in refusal("loads", AREAS=areas, SOIL_TABLE=unused, LOAD_TABLE=unused)
    assert {path: data for path, data in contents().items() if path in before} == before


@pytest.mark.parametrize("suffix", ["gpkg", "xlsx"])
def test_a_file_with_other_layers_is_kept_when_it_is_replaced(valley, suffix):
    Path(saved(layer("None", [None], note=["mine"]), f"notes.{suffix}")).rename(f"out.{suffix}")
    assert f"also holds: notes. The earlier file is kept as out.old.{suffix}" in run(
        "assess", valley, SOURCES=f"out.{suffix}"
    ).warnings.replace("Sheet1", "notes")
    assert "mine" in str(rows(f"out.old.{suffix}"))
    assert "also holds" not in run("assess", valley, SOURCES=f"out.{suffix}").warnings


def test_the_example_keeps_edited_files(example_folder):
    shutil.copytree(example_folder, "example")
    text_file("example/landuse.csv", "code,class\n1,forest\n")
    result = run("example", OUTPUT=Path("example").absolute(), SEED=3)
    assert Path("example/landuse.csv").read_text() == "code,class\n1,forest\n"
    assert "landuse.csv" in result.warnings
    assert Path("example/rain.csv").read_bytes() != (example_folder / "rain.csv").read_bytes()


@pytest.mark.parametrize("part", ["land.dbf", "land.shp", "land.fgb"])
def test_a_truncated_input_is_refused(valley, part):
    cells = [box(column, row, column + 1, row + 1) for column in range(7) for row in range(6)]
    path = saved(layer("Polygon", [box(0, 0, 7, 6), *cells], lu=[9] + [6] * 42), part.replace("dbf", "shp"))
    Path(part).write_bytes(Path(part).read_bytes()[:-200])
    assert "is cut short or damaged" in refusal("assess", valley, LANDUSE=path)


def test_a_later_run_clears_what_a_killed_one_left_but_not_a_running_one(valley):
    arguments = [f"{name}={value}" for name, value in (valley | {"DRAWS": 100000, "SEGMENTS": "out.gpkg"}).items()]
    command = [os.environ["QGIS_PROCESS"], "run", "nonpoint:robustness", "--", *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as child:
        assert any("Drawing weights" in line for line in child.stdout)
        child.send_signal(signal.SIGSTOP)  # so that it cannot finish first
        run("assess", valley, SOURCES="sources.csv")
        left = list(Path().glob(".nonpoint-*"))
        child.kill()
    assert len(left) == 1
    # As if it had been killed between setting the earlier file aside and moving its own in.
    text_file(left[0] / "old" / "out.gpkg", "earlier")
    text_file(left[0] / "new" / "out.gpkg", "unfinished")
    Path(".nonpoint-of-0-1-0").mkdir()
    os.utime(".nonpoint-of-0-1-0", (time.time() - 2e5,) * 2)
    run("assess", valley, SOURCES="sources.csv")
    assert (list(Path().glob(".nonpoint-*")), Path("out.gpkg").read_text()) == ([], "earlier")


def test_the_staging_folder_has_ordinary_rights(valley):
    class Watching(Feedback):
        def setProgressText(self, text):
            modes.update(folder.stat().st_mode for folder in Path().glob(".nonpoint-*"))

    modes = set()
    Path("plain").mkdir()
    run("assess", valley, Watching(), PPI="ppi.tif")
    assert modes == {Path("plain").stat().st_mode}


def test_a_destination_that_is_held_open_is_refused_first_and_its_layer_named(valley):
    # Linux will not open a running program for writing, as Windows will not replace an open file.
    held = Path(shutil.copy(shutil.which("sleep"), "held.tif")).absolute()
    feedback = Feedback()
    with subprocess.Popen(["sleep", "60"], executable=held) as program:
        try:
            assert "cannot be written" in refusal("assess", valley, feedback=feedback, PPI=held)
            QgsProject.instance().addMapLayer(QgsRasterLayer(str(held), "Last week's PPI"))
            assert "the layer “Last week's PPI” has it open" in refusal("assess", valley, PPI=held)
        finally:
            program.kill()
    assert feedback.stages == []


def test_the_reports_command_is_quoted_for_cmd():
    from nonpoint.algorithms.toolbox.framework.command import command_line

    arguments = ["DEM=C:\\gis\\dem.tif", "OUTPUT=C:\\my data\\", "A=x&y 50%", 'B=table="s"']
    assert command_line("nonpoint:ppi", arguments, True).split(" -- ")[1] == (
        'DEM=C:\\gis\\dem.tif "OUTPUT=C:\\my data\\\\" "A=x&y 50"^%"" "B=table=""s"""'
    )


@pytest.mark.parametrize("written", ["it's.gpkg", "it\\'s.gpkg"])
def test_an_apostrophe_in_a_geopackages_path(valley, written):
    assert len(run("assess", valley, SEGMENTS=table_in(written, "s")).rows("SEGMENTS")) == 2
    assert [path.name for path in Path().glob("*.gpkg")] == ["it's.gpkg"]


def test_an_outputs_encoding(valley):
    def sources(name, encoding):
        output = QgsProcessingOutputLayerDefinition(name)
        output.createOptions = {"fileEncoding": encoding}
        return {"LANDUSE_TABLE": text_file("table.csv", "code,name\n6,旱地\n"), "LOAD_TABLE": output}

    for name, file in (("a.csv", "a.csv"), ("b.shp", "b.dbf")):
        run("assess", valley | sources(name, "GBK"))
        assert "旱地".encode("gbk") in Path(file).read_bytes()
    run("assess", valley | sources("c.csv", "System"))
    assert "旱地" in Path("c.csv").read_text(encoding="utf-8")
    assert "“旱地” cannot be saved" in refusal("assess", valley | sources("d.csv", "ISO-8859-1"))


def test_a_passed_on_header_cannot_start_a_formula():
    table = text_file("soil.csv", "=1+1,texture\n1,loam\n")
    run("soilgroups", SOIL=table, OUTPUT="out.csv")
    assert Path("out.csv").read_text(encoding="utf-8-sig").lstrip('"').startswith("'=1+1")


def test_long_pollutant_names_survive_a_shapefile():
    samples = text_file("samples.csv", "event,volume,Phosphate (mg/L),Phosphite (mg/L)\n1,1,2,3\n")
    result = run("emc", SAMPLES=samples, OUTPUT="emc.shp")
    assert "emc_phosphate → emc_phosph" in result.warnings
    areas = text_file("areas.csv", "code,area_ha,runoff_mm\ncropland,1,100\n")
    table = run(
        "loads", AREAS=areas, EMC_TABLE=Path(result["OUTPUT"]).absolute(), POLLUTANTS="phosphite", LOAD_TABLE=TEMP
    )
    assert table.column("LOAD_TABLE", "phos_kg") == [3]


@pytest.mark.parametrize(
    ("name", "form"),
    [
        ("limit.gpkg", "ogr:dbname='{}' table=limit (geom)"), ("limit.gpkg", "ogr:dbname=\"{}\" table='limit' (geom) sql="),
        ("limit.gpkg", "ogr:{}"), ("limit.sqlite", "ogr:dbname='{}' table=\"limit\" (geom)"),
    ],
)  # fmt: skip
def test_no_spelling_of_a_destination_overwrites_an_input(valley, name, form):
    file = saved(layer("Polygon", [box(0, 0, 7, 6)]), name)
    assert "would overwrite the input" in refusal("assess", valley, BOUNDARY=file, SEGMENTS=form.format(file))


def test_the_files_behind_a_virtual_layer_are_not_overwritten(valley):
    file = saved(layer("Polygon", [box(0, 0, 7, 6)]), "border.gpkg")
    QgsProject.instance().addMapLayer(QgsVectorLayer(file, "border"))
    for source in (f"?layer=ogr:{file}:a&query=select * from a", "?query=select * from border"):
        boundary = QgsVectorLayer(source, "query", "virtual")
        assert "would overwrite the input" in refusal("assess", valley, BOUNDARY=boundary, SEGMENTS=file)


def test_a_formats_second_ending_is_kept(valley):
    assert len(rows(run("assess", valley, SEGMENTS=str(Path("seg.json").absolute()))["SEGMENTS"])) == 2
    assert list(Path().glob("seg.json.*")) == []
