"""What a run leaves on disk and in the project, when it succeeds and when it does not."""

import os
import shutil
import signal
import subprocess
import zipfile
from pathlib import Path

import processing
import pytest
from known import VALLEY_LAND
from osgeo import gdal
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from support import (
    TEMP,
    Feedback,
    box,
    geometries,
    layer,
    opened,
    raster,
    refusal,
    rows,
    run,
    saved,
    segments_of,
    text_file,
)

FILES = {
    "PPI": "ppi.tif",
    "SEGMENTS": "segments.shp",
    "CATCHMENTS": "catchments.gpkg",
    "SOURCES": "sources.csv",
    "REPORT": "report.html",
}


def contents():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "xlsx", "geojson"])
def test_formats_in_awkward_paths(valley, suffix):
    folder = Path("结果 (new) [1]").absolute()
    result = run("assess", valley, SEGMENTS=folder / f"河段 [a].{suffix}", PPI=folder / "指数 (b).tif")
    written, expected = rows(result["SEGMENTS"]), segments_of(valley)
    assert list(written[0]) == list(expected[0])
    assert [float(row["r_ppi"]) for row in written] == pytest.approx([row["r_ppi"] for row in expected])
    assert result.grid("PPI").shape == (6, 7)


def test_rasters_are_tiled_and_compressed_or_in_the_format_asked_for(valley):
    result = run("assess", valley, PPI="ppi.tif", RUNOFF="runoff.img")
    dataset = gdal.Open(result["PPI"])
    assert (dataset.GetRasterBand(1).GetBlockSize(), dataset.GetMetadata("IMAGE_STRUCTURE")["COMPRESSION"]) == (
        [128, 128],
        "DEFLATE",
    )
    assert gdal.Open(result["RUNOFF"]).GetDriver().ShortName == "HFA"


def test_a_layer_is_added_to_a_geopackage_without_losing_the_others(valley):
    package = saved(layer("Polygon", [box(0, 0, 7, 6)]), "work.gpkg")
    run("assess", valley, BOUNDARY=package, SEGMENTS=f"ogr:dbname='{package}' table=\"segments\" (geom)")
    assert (len(rows(f"{package}|layername=segments")), len(rows(f"{package}|layername=work"))) == (2, 1)
    assert "would overwrite" in refusal(
        "assess", valley, BOUNDARY=f"{package}|layername=work", SEGMENTS=f"ogr:dbname='{package}' table=\"work\" (geom)"
    )


@pytest.mark.parametrize("name", ["segments.gpkg", "segments.shp"])
def test_files_open_with_their_style_and_aliases(valley, name):
    result = run("assess", valley, SEGMENTS=name, RUNOFF="runoff.tif")
    segments, runoff = opened(result["SEGMENTS"]), QgsRasterLayer(result["RUNOFF"])
    labels = [item.label() for item in segments.renderer().legendSymbolItems()]
    assert (labels[0], sum(label.startswith("Class") for label in labels), segments.labelsEnabled()) == (
        "Key segment, with its rank",
        5,
        True,
    )
    assert segments.attributeDisplayName(segments.fields().indexOf("tn_kg")) == "TN load (kg), per storm"
    assert all(label.endswith(" mm") for label, _ in runoff.renderer().legendSymbologyItems())


def test_a_raster_is_styled_without_a_file_of_statistics(valley):
    loads = QgsRasterLayer(run("assess", valley, LOADS="loads.tif")["LOADS"])
    assert (loads.renderer().type(), list(Path().glob("loads*.aux.xml"))) == ("singlebandpseudocolor", [])


def test_results_load_named_styled_and_grouped(valley):
    processing.runAndLoadResults(
        "nonpoint:assess", valley | dict.fromkeys(("PPI", "RUNOFF", "SEGMENTS", "SOURCES"), TEMP), feedback=Feedback()
    )
    loaded = [node.layer() for node in QgsProject.instance().layerTreeRoot().findGroup("Assess a watershed").children()]
    assert [item.name() for item in loaded] == [
        "River segments",
        "Potential pollution index (PPI)",
        "Runoff (mm), per storm",
        "Sources",
    ]
    assert [item.renderer().type() for item in loaded[:2]] == ["RuleRenderer", "singlebandpseudocolor"]


def test_cancel_at_every_stage_keeps_the_earlier_result(valley):
    first = Feedback()
    run("assess", valley | FILES, first)
    before = contents()

    class Cancelling(Feedback):
        def setProgressText(self, text):
            if text == stage:
                self.cancel()

    assert len(first.stages) > 8
    for stage in first.stages:
        assert "Cancelled" in refusal("assess", valley | FILES, feedback=Cancelling(), RAIN_DEPTH=90, WEIGHT_DI=1), (
            stage
        )
        assert contents() == before
    assert not list(Path().glob(".nonpoint*"))


def test_ctrl_c_stops_qgis_process_within_the_stage(valley):
    arguments = [f"{name}={value}" for name, value in (valley | {"DRAWS": 100000, "SEGMENTS": "out.gpkg"}).items()]
    command = [os.environ["QGIS_PROCESS"], "run", "nonpoint:robustness", "--", *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as child:
        assert any("Drawing weights" in line for line in child.stdout)
        child.send_signal(signal.SIGINT)
        rest = child.stdout.read()
    assert "Cancelled" in rest
    assert "Writing" not in rest
    assert not Path("out.gpkg").exists()


def test_a_failure_while_moving_files_puts_the_earlier_ones_back(valley):
    run("assess", valley | FILES)
    Path("segments.dbf").unlink()
    Path("segments.dbf").mkdir()
    before = contents()
    message = refusal("assess", valley | FILES, WEIGHT_DI=1)
    (kept,) = Path().glob("nonpoint-results-*")
    assert ("cannot be written" in message, f"kept in {kept.absolute()}" in message) == (True, True)
    assert len(rows(kept / "segments.shp")) == 2
    shutil.rmtree(kept)
    assert contents() == before


def test_a_file_that_a_virus_scanner_holds_for_a_moment_is_moved_later(valley, monkeypatch):
    real, refusals = os.replace, [PermissionError(13, "in use")] * 3

    def held(source, target):
        if refusals:
            raise refusals.pop()
        real(source, target)

    monkeypatch.setattr(os, "replace", held)
    assert len(run("assess", valley, SEGMENTS="segments.gpkg").rows("SEGMENTS")) == 2
    assert not refusals


@pytest.mark.skipif(not Path("/proc/self/fd").is_dir(), reason="the open files are listed only on Linux")
def test_a_refused_run_leaves_no_input_open(valley):
    soil = saved(layer("Polygon", [box(0, 0, 7, 6)], hsg=["Z"]), "soil.gpkg")
    with pytest.raises(QgsProcessingException) as held:
        run("assess", valley, SOIL=soil, SOIL_FIELD="hsg")
    # QGIS closes a layer's pooled connections at the next turn of its event loop.
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    opened_files = [link.resolve() for link in Path("/proc/self/fd").iterdir()]
    assert [file.name for file in opened_files if file.parent == Path.cwd()] == [], held.value


def test_an_output_never_overwrites_an_input_or_another_output(valley):
    table = text_file("table.csv", "code,lci\n6,0.5\n")
    Path("link.tif").symlink_to(valley["DEM"])
    mosaic = str(Path("mosaic.vrt").absolute())
    gdal.BuildVRT(mosaic, [valley["DEM"]]).FlushCache()
    before = contents()
    for changes in (
        {"PPI": "./dem.tif"},
        {"PPI": "link.tif"},
        {"SEGMENTS": "dem.shp"},
        {"DEM": mosaic, "PPI": "dem.tif"},
        {"LANDUSE_TABLE": table, "SOURCES": table},
    ):
        assert "would overwrite the input" in refusal("assess", valley | changes)
    assert "Give each a name of its own" in refusal("assess", valley, PPI="same.tif", RUNOFF="same.tif")
    assert "End the name in" in refusal("assess", valley, SEGMENTS="segments.docx")
    assert {path: data for path, data in contents().items() if path in before} == before


def test_the_example_does_not_replace_a_users_files(valley):
    assert "dem.tif, landuse.tif" in refusal("example", OUTPUT=Path().absolute())


def test_users_text_stays_text(valley):
    name = "=1+1 <script>'x'</script> [% 2 %]"
    table = text_file("table.csv", f"code,name\n6,{name}\n")
    result = run(
        "assess", valley, LANDUSE_TABLE=table, LOAD_TABLE="loads.csv", SEGMENTS="segments.xlsx", REPORT="report.html"
    )
    assert f"'{name}" in Path("loads.csv").read_text(encoding="utf-8-sig")
    with zipfile.ZipFile("segments.xlsx") as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")
    assert result.column("SEGMENTS", "top_source") == [name] * 2
    assert "<script>" not in Path("report.html").read_text()
    assert "&lt;script&gt;" in Path("report.html").read_text()

    draft = run("landusetable", LANDUSE=valley["LANDUSE"], SCHEME="ccap", LANDUSE_TABLE=table, OUTPUT="draft.csv")[
        "OUTPUT"
    ]
    segments = run("assess", valley, LANDUSE_TABLE=draft, SEGMENTS=TEMP)["SEGMENTS"]
    context = QgsExpressionContext()
    context.setFeature(next(segments.getFeatures()))
    assert "<b>=1+1 &lt;script>'x'&lt;/script> [% 2 %]</b>" in QgsExpression.replaceExpressionText(
        segments.mapTipTemplate(), context
    )


def test_the_example_project_opens_whole_after_a_move(example_folder, tmp_path):
    for file in example_folder.iterdir():
        (tmp_path / file.name).write_bytes(file.read_bytes())
    project = QgsProject()
    assert project.read(str(tmp_path / "example.qgz"))
    layers = list(project.mapLayers().values())
    assert "synthetic" in project.title()
    assert len(layers) == 31
    assert all(item.isValid() and item.source().startswith(str(tmp_path)) for item in layers)
    assert sorted(row["class"] for row in rows(QgsVectorLayer(str(tmp_path / "overlay.gpkg")))) == [
        "livestock_farm",
        "livestock_farm",
        "tourist_area",
    ]


def test_outputs_that_would_destroy_each_other_are_refused(valley):
    table = "ogr:dbname='o.gpkg' table=\"c\" (geom)"
    for outputs in (
        {"SEGMENTS": "o.gpkg", "CATCHMENTS": table},
        {"SEGMENTS": table, "CATCHMENTS": table},
        {"SEGMENTS": "o.shp", "PPI": "o.tif"},
    ):
        assert "name of its own" in refusal("assess", valley | outputs)


def test_a_geopackage_table_can_be_written_again_and_a_table_as_a_shapefile(valley):
    for length, count in ((90, 2), (500, 1)):
        result = run(
            "assess",
            valley,
            SEGMENT_LENGTH=length,
            SEGMENTS="ogr:dbname='o.gpkg' table=\"s\" (geom)",
            SOURCES="sources.shp",
        )
        assert len(result.rows("SEGMENTS")) == count
    assert result["SOURCES"] == "sources.dbf"
    assert Path("sources.dbf").exists()


def test_side_rasters_load_unticked_and_unranked_land_is_grey(valley):
    outputs = dict.fromkeys(("PPI", "UNRANKED", "RUNOFF", "CURVE_NUMBER", "LOADS"), TEMP)
    half = raster("half.tif", VALLEY_LAND[:3])
    processing.runAndLoadResults("nonpoint:assess", valley | outputs | {"LANDUSE": half}, feedback=Feedback())
    ticked = [
        node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers() if node.itemVisibilityChecked()
    ]
    assert [item.name() for item in ticked] == ["Potential pollution index (PPI)", "Land with no PPI"]
    drawn = ticked[1].renderer().block(1, ticked[1].extent(), 7, 6).image()
    assert (drawn.pixelColor(0, 0).alpha(), drawn.pixelColor(0, 5).name()) == (0, "#c8c8c8")


def test_no_change_is_transparent(valley):
    plan = layer("Polygon", [box(5, 0, 7, 2)])
    change = QgsRasterLayer(
        run("compare", valley, SCENARIO_OVERLAY=plan, SCENARIO_CLASS="forest", PPI_CHANGE="change.tif")["PPI_CHANGE"]
    )
    drawn = change.renderer().block(1, change.extent(), 7, 6).image()
    assert (drawn.pixelColor(0, 5).alpha(), drawn.pixelColor(6, 0).alpha()) == (0, 255)


def test_a_loaded_layer_shows_the_file_that_replaced_its_own(valley):
    path = str(Path("runoff.tif").absolute())
    run("assess", valley, RUNOFF=path, RAIN_DEPTH=0)
    loaded = QgsProject.instance().addMapLayer(QgsRasterLayer(path, "runoff"))
    assert loaded.dataProvider().block(1, loaded.extent(), 7, 6).value(0, 6) == 0
    run("assess", valley, RUNOFF=path, RAIN_DEPTH=100, CELL_SIZE=15)
    # CN 78 under 100 mm.
    assert loaded.dataProvider().block(1, loaded.extent(), 7, 6).value(0, 6) == pytest.approx(46.66, abs=0.01)
    assert (loaded.width(), loaded.renderer().type()) == (14, "singlebandpseudocolor")


def test_outlines_with_the_gdal_of_the_macos_installer(valley, monkeypatch):
    for name in ("SetThreadLocalConfigOption", "GetThreadLocalConfigOption"):
        monkeypatch.delattr(gdal, name)
    shapes = geometries(run("assess", valley, CATCHMENTS=TEMP)["CATCHMENTS"])
    assert [shape.area() for shape in shapes] == [21 * 900] * 2
