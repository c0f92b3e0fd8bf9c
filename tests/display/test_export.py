"""The PDFs are read back by Poppler, and the workbook by GDAL."""

import re
import shutil
import subprocess
import zipfile
from pathlib import Path

import numpy as np
import pytest
from known import ROOT, VALLEY, VALLEY_LAND
from nonpoint.algorithms.display.layouts.maps import map_layout, sheets_of
from osgeo import ogr
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsLayoutItemLegend,
    QgsLegendRenderer,
    QgsProject,
    QgsRectangle,
    QgsRendererCategory,
)
from support import Feedback, box, layer, opened, raster, refusal, rows, run, run_headless, text_file

HOSTILE = "=1+1 [% 2*21 %] $CURRENT_DATE <b>渭河"


@pytest.fixture(scope="module")
def results(example, tmp_path_factory):
    folder = tmp_path_factory.mktemp("to_export")
    table = folder / "land.csv"
    text = Path(example["LANDUSE_TABLE"]).read_text(encoding="utf-8")
    table.write_text(text.replace("Orchard", HOSTILE), encoding="utf-8")
    inputs = example | {"LANDUSE_TABLE": table}
    files = {"SEGMENTS": "s.gpkg", "PPI": "p.tif", "CATCHMENTS": "c.gpkg", "REPORT": "a.html"}
    assessed = run("assess", inputs, **{name: folder / file for name, file in files.items()})
    files = {"SEGMENTS": "r.gpkg", "SUBBASINS": "b.gpkg", "REPORT": "r.html"}
    loaded = run(
        "riverloads", inputs, ANNUAL_RAIN=600, MEAN_TEMP=9, **{name: folder / file for name, file in files.items()}
    )
    return assessed, loaded


def pdf_text(path, form):
    if not shutil.which("pdftotext"):
        pytest.skip("Poppler's pdftotext is not installed")
    return subprocess.run(["pdftotext", form, path, "-"], capture_output=True, text=True, check=True).stdout


def pages_of(path):
    return pdf_text(path, "-layout").split("\f")[:-1]


def test_a_page_for_each_run_and_each_key_segment(results, example):
    assessed, loaded = results
    result = run(
        "export", DEM=example["DEM"], STUDY_NAME=HOSTILE, LAYERS=[assessed["SEGMENTS"], assessed["PPI"], loaded["SEGMENTS"]],
        PAGES=assessed["CATCHMENTS"], REPORTS=[loaded["REPORT"], assessed["REPORT"]], MAPS="maps.pdf", ATLAS="atlas.pdf",
    )  # fmt: skip
    first, second = pages_of("maps.pdf")
    assert all(
        words in first
        for words in ("=1+1 [% 2*21 %] $CURRENT_DATE <b>", "7 key segments", "Class 5", "Potential pollution index")
    )
    assert all(words in second for words in ("River loads in a mean year", "not calibrated", "Rivers by concentration"))
    assert "A4" in subprocess.run(["pdfinfo", "maps.pdf"], capture_output=True, text=True, check=True).stdout
    key = sorted((row for row in assessed.rows("SEGMENTS") if row["is_key"]), key=lambda row: -row["share_pct"])
    atlas = pages_of("atlas.pdf")
    assert len(atlas) == len(key) == result["PAGE_COUNT"]
    for rank, (page, row) in enumerate(zip(atlas, key), 1):
        assert f"Key segment {rank}" in page
        assert f"Segment: {row['seg_id']}" in page
        assert float(re.search(r"Area \(ha\): ([\d.]+)", page)[1]) == pytest.approx(row["area_m2"] / 1e4, rel=5e-3)
    assert "[% 2*21 %]" in atlas[0]


def test_an_atlas_of_sub_basins_from_the_command_line(results):
    loaded = results[1]
    result = run_headless(
        "export", LAYERS=loaded["SEGMENTS"], PAGES=loaded["SUBBASINS"], ATLAS="atlas.pdf", MOST_PAGES=2
    )
    assert result["PAGE_COUNT"] == 2 < len(rows(loaded["SUBBASINS"]))
    assert [re.search(r"Sub-basin (\d)", page)[1] for page in pages_of("atlas.pdf")] == ["1", "2"]


def test_the_workbook_has_numbers_as_numbers_and_text_as_text(results):
    assessed, loaded = results
    run("export", REPORTS=[assessed["REPORT"], loaded["REPORT"]], TABLES="tables.xlsx")
    book = ogr.Open("tables.xlsx")
    names = [book.GetLayer(at).GetName() for at in range(book.GetLayerCount())]
    assert names[:4] == ["0 Contents", "1 Findings", "2 Key segments", "3 Sources in the key segments"]
    table = [list(row.values()) for row in rows("tables.xlsx|layername=2 Key segments")]
    first = next(row for row in assessed.rows("SEGMENTS") if row["key_rank"] == 1)
    written = next(row for row in table if str(row[0]) == "1")
    assert [float(written[1]), float(written[2]), written[-2]] == [
        first["seg_id"],
        pytest.approx(first["r_ppi"], rel=1e-12),
        HOSTILE,
    ]
    sheet = zipfile.ZipFile("tables.xlsx").read("xl/worksheets/sheet3.xml").decode()
    assert "<f>" not in sheet
    assert f"<v>{first['seg_id']}</v>" in sheet


def test_the_workbook_has_the_rows_that_the_page_leaves_out(example):
    result = run("assess", example, STREAM_AREA=0.05, REPORT="many.html")
    run("export", REPORTS="many.html", TABLES="tables.xlsx")
    ranks = [next(iter(row.values())) for row in rows("tables.xlsx|layername=2 Key segments")]
    assert 20 < result["KEY_COUNT"] == sum(str(rank).isdecimal() for rank in ranks)


@pytest.mark.parametrize("classes", [3, 40, 400])
def test_the_legend_fits_or_says_what_it_leaves_out(classes):
    zones = layer("Polygon", [box(0, 0, 5, 5)], title="zones", code=[1])
    symbol = zones.renderer().symbol()
    zones.setRenderer(
        QgsCategorizedSymbolRenderer(
            "code", [QgsRendererCategory(at, symbol.clone(), f"Class {at}") for at in range(classes)]
        )
    )
    layout = map_layout(QgsProject.instance(), sheets_of([zones]), None, "", {})
    legend = next(item for item in layout.items() if isinstance(item, QgsLayoutItemLegend))
    needed, room = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize(), legend.sceneBoundingRect()
    assert (legend.model().rowCount(), room.bottom() < 285) == (int(classes < 400), True)
    assert classes == 400 or np.all(
        np.array([needed.width(), needed.height()]) <= [room.width() + 0.1, room.height() + 0.1]
    )
    assert ("no room for “zones”" in run("export", LAYERS=[zones], MAPS="maps.pdf").warnings) == (classes == 400)


def test_what_cannot_be_exported_is_said(results):
    assessed = results[0]
    assert "nothing to export" in refusal("export", MAPS="maps.pdf")
    assert "is not a report of Nonpoint" in refusal(
        "export", REPORTS=text_file("other.html", "<p>Hello"), TABLES="t.xlsx"
    )
    assert "cannot be opened" in refusal("export", REPORTS="absent.html", TABLES="t.xlsx")
    none_key = opened(assessed["CATCHMENTS"])
    none_key.setSubsetString("is_key = 0")
    result = run("export", LAYERS=assessed["PPI"], PAGES=none_key, ATLAS="atlas.pdf", MAPS="maps.pdf")
    assert "has no key segment" in result.warnings
    assert [file.name for file in Path().glob("*.pdf")] == ["maps.pdf"]
    assert (
        "ATLAS is not written, since it needs PAGES"
        in run("export", LAYERS=assessed["PPI"], MAPS="m.pdf", ATLAS="a.pdf").warnings
    )


def test_cancel_during_the_atlas_writes_nothing(results):
    assessed, feedback = results[0], Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 30 and feedback.cancel())
    inputs = {"LAYERS": assessed["PPI"], "PAGES": assessed["CATCHMENTS"], "MAPS": "maps.pdf", "ATLAS": "atlas.pdf"}
    assert "Cancelled" in refusal("export", inputs, feedback=feedback)
    assert list(Path().iterdir()) == []


def test_without_reports_those_beside_the_layers_are_used(results):
    result = run("export", LAYERS=results[1]["SEGMENTS"], TABLES="tables.xlsx")
    assert "are used: River loads in a mean year." in result.log


def test_a_legend_shows_the_users_text_and_never_runs_it(valley):
    library = ROOT / "tests" / "faults" / "0.2.0" / "legend-expression" / "library.csv"
    planned = run(
        "leastcost", valley, ANNUAL_RAIN=900, MEAN_TEMP=9, CUT="TP=10%", PRACTICE_TABLE=library, PLAN="plan.gpkg"
    )
    named = opened(planned["PLAN"])
    named.setName("Plan [% 5*5 %]")
    run("export", LAYERS=[named], MAPS="maps.pdf")
    (page,) = pages_of("maps.pdf")
    assert ("Mulch [% 6*7 %]" in page, "Plan [% 5*5 %]" in page, "Mulch 42" in page) == (True, True, False), page


def test_without_a_key_segment_the_rest_is_exported_and_the_nearest_are_named(valley):
    assessed = run("assess", valley, SEGMENTS="s.gpkg", CATCHMENTS="c.gpkg", REPORT="report.html")
    assert (assessed["KEY_COUNT"], "these ids come nearest: 1, 2" in assessed.log) == (0, True)
    outputs = {"MAPS": "maps.pdf", "ATLAS": "atlas.pdf", "TABLES": "tables.xlsx"}
    result = run("export", outputs, LAYERS=[assessed["SEGMENTS"]], PAGES=assessed["CATCHMENTS"])
    assert [Path(file).exists() for file in outputs.values()] == [True, False, True]
    assert (result["PAGE_COUNT"], "There is no atlas" in result.warnings) == (0, True)


def test_a_plans_atlas_lists_every_measure_once_with_its_size_and_cost(valley):
    inputs = valley | {"ANNUAL_RAIN": 900, "MEAN_TEMP": 9}
    cells = [box(left, top, left + 1, top + 1) for left in range(3, 7) for top in range(6)]
    fields = layer("Polygon", cells, field=[f"Lot [% 6*7 %] {number}." for number in range(24)])
    library = text_file("own.csv", "practice,name,kind,tp_pct,capital,life_a,upkeep\nmulch,Mulch,field,30,1000,1,70\n")
    planned = run("leastcost", inputs, CUT="TP=90%", FIELDS=fields, PRACTICE_TABLE=library, PLAN="plan.gpkg")
    pages, plan = layer("Polygon", [box(0, 0, 7, 5), box(0, 5, 7, 6)]), opened(planned["PLAN"])
    plan.dataProvider().changeAttributeValues({1: {plan.fields().lookupField("practice"): "no_till"}})
    run("export", LAYERS=[plan], PAGES=pages, ATLAS="atlas.pdf")
    printed = [" ".join(page.split()) for page in pages_of("atlas.pdf")]
    assert ["continued" in page for page in printed] == [False, True, False]
    assert sorted(map(int, re.findall(r"Lot \[% 6\*7 %\] (\d+)\.", " ".join(printed)))) == list(range(24))
    assert [" ".join(printed).count(text) for text in ("Mulch Lot", "0.0900 ha 90.0 99.0", "edited edited edited")] == [
        23,
        23,
        1,
    ]


def test_a_plan_on_directions_in_an_untrue_crs_is_not_taken_for_edited(valley):
    # At 55.6° north, this polar stereographic projection enlarges areas by ((1 + sin 70°) / (1 + sin 55.6°))² = 1.13.
    placed = {"epsg": 3413, "transform": (1e6, 30, 0, -3.7e6, 0, -30)}
    east, west, south = 1, 16, 4
    directions = np.tile(np.array([east] * 3 + [south] + [west] * 3, np.uint8), (6, 1))
    inputs = valley | {
        "DEM": raster("polar_dem.tif", VALLEY, **placed),
        "LANDUSE": raster("polar_land.tif", VALLEY_LAND, **placed),
        "FLOW_DIRECTIONS": raster("polar_directions.tif", directions, **placed),
        "DIRECTION_CODING": "esri",
        "PRACTICE_TABLE": text_file(
            "own.csv", "practice,name,kind,tp_pct,capital,life_a\nmulch,Mulch,field,30,1000,1\n"
        ),
    }
    planned = run("leastcost", inputs, ANNUAL_RAIN=900, MEAN_TEMP=9, CUT="TP=90%", PLAN="plan.gpkg")
    measures = planned.rows("PLAN")
    assert sum(row["drawn_ha"] for row in measures) == pytest.approx(24 * 0.09 / 1.13, rel=0.005)
    run("export", LAYERS=[planned["PLAN"]], PAGES=planned["PLAN"], ATLAS="atlas.pdf")
    printed = " ".join(pages_of("atlas.pdf"))
    assert (len(re.findall(r"Mulch .* ha ", printed)), "edited" in printed) == (len(measures), False)


def metres_a_point(epsg, left, bottom):
    """By the first step of the scale bar, on a page that shows a square of 1,000 map units."""
    square = layer("Polygon", [QgsRectangle(left, bottom, left + 1000, bottom + 1000).asWktPolygon()], epsg=epsg)
    run("export", LAYERS=[square], MAPS="maps.pdf")
    boxes = pdf_text("maps.pdf", "-bbox")
    words = re.findall(r'xMin="([\d.]+)" yMin="([\d.]+)" xMax="([\d.]+)"[^>]*>(\d+)<', boxes)
    line = next(top for _, top, _, number in words if number == "0")
    marks = sorted((int(number), (float(start) + float(end)) / 2) for start, top, end, number in words if top == line)
    return marks[1][0] / (marks[1][1] - marks[0][1])


def test_the_scale_bar_measures_the_ground_and_not_the_map_units():
    # At 60° north, Mercator doubles lengths.
    assert metres_a_point(3857, 0, 8_399_738) / metres_a_point(32631, 500_000, 6_651_000) == pytest.approx(
        0.5, rel=0.02
    )
