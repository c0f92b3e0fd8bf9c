"""What a client reads: figures, units, settings and findings."""

import re
from pathlib import Path

import numpy as np
import pytest
from nonpoint.algorithms.core.language import figure
from nonpoint.algorithms.display.units import in_fitting_unit
from nonpoint.algorithms.reports.amounts import in_units, mass, volume
from nonpoint.algorithms.reports.legacy import scraped
from nonpoint.algorithms.reports.river_findings import largest_shares
from nonpoint.algorithms.reports.saved import read_report
from nonpoint.scripts.generated import interface
from qgis.core import QgsApplication
from support import TEMP, box, layer, opened, raster, rows, run, segments_of, text_file


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (1234567.0, "1,235,000"),
        (999.96, "1,000"),
        (99.96, "100"),
        (123.47, "123"),
        (0.012345, "0.0123"),
        (-123456.0, "-123,500"),
        (123456, "123,456"),
    ],
)
def test_four_figures_at_most_unless_it_is_a_count(value, text):
    assert figure(value) == text


def test_units_fit_the_size():
    amounts = mass(-2500.0, 0), mass(999.0, 0), volume(2.5e6)
    assert tuple(in_units(text, "si") for text in amounts) == ("-2.5 t", "999 kg", "2.5 × 10⁶ m³")
    assert in_fitting_unit("Area (m²)", [2e7, None]) == ("Area (km²)", [20, None])
    assert in_fitting_unit("之前（kg/年）", [-5e4]) == ("之前（t/年）", [-50])
    for label in ("Export (kg/ha)", "Flow (m³/s)", "USD per kg of TN", "Depth (mm)"):
        assert in_fitting_unit(label, [1e9]) == (label, [1e9])


def table_with(report, heading):
    return next(table.rows for table in report.tables if table.name == heading)


def test_every_report_keeps_to_four_figures_and_every_run_has_findings(tmp_path):
    interface.current(tmp_path)
    pages = list(tmp_path.glob("*.html"))
    assert len(pages) == 17
    for page in pages:
        printed = scraped(page.read_text(encoding="utf-8"))
        tables = [table["rows"] for table in printed["tables"] if table["name"] != "Inputs"]
        texts = [*printed["findings"], *(str(cell) for table in tables for row in table for cell in row)]
        numbers = re.findall(r"(?<![\w.:/-])\d[\d,]*\.?\d*(?![\w/-])", " ".join(texts))
        assert [text for text in numbers if len(re.sub(r"\D", "", text).strip("0")) > 4] == [], page.name
        findings = read_report(page).findings
        assert 1 <= len(findings) <= 6, page.name
        assert [text for text in findings if re.search(r"[.!?] [A-Z]|segment \d|/tmp/", text)] == []


def test_a_report_names_its_study_and_storm_and_only_the_settings_that_counted(valley):
    run("assess", valley, RAIN_DEPTH=80, REPORT="storm.html", SAVE_STUDY="Upper <Wei>.nonpoint")
    page, report = Path("storm.html").read_text(encoding="utf-8"), read_report(Path("storm.html"))
    assert report.title == "Diffuse pollution assessment – Upper <Wei>"
    assert "one storm of 80 mm" in page[: page.index("Findings")]
    settings = {row[1]: row[2] for row in table_with(report, "Parameters")}
    assert settings["SCHEME"] == "NOAA C-CAP [ccap]"
    assert not {"SEASON_START", "DATE_ORDER", "SNAP_DISTANCE", "DUAL_GROUPS", "MIN_RAIN"} & set(settings)
    # TR-55's woods in fair condition, and the forest's score.
    forest = next(row for row in table_with(report, "Scores and curve numbers") if "forest" in row[0])
    assert forest[1:6] == ["0.056", "36", "60", "73", "79"]
    rain = text_file("rain.csv", "date,rain\n2005-07-02,20\n")
    run("assess", STUDY="Upper <Wei>.nonpoint", RAIN_SERIES=rain, REPORT="series.html")
    report = read_report(Path("series.html"))
    names = {row[1] for row in table_with(report, "Parameters")}
    assert (report.title.endswith("Upper <Wei>"), "MIN_RAIN" in names, names & {"RAIN_DEPTH", "MOISTURE"}) == (
        True,
        True,
        set(),
    )


def test_river_loads_list_no_coefficient_that_had_no_part(valley):
    run("riverloads", valley, ANNUAL_RAIN=900, MEAN_TEMP=10, REPORT="rivers.html")
    listed = {row[0] for table in read_report(Path("rivers.html")).tables for row in table.rows}
    assert {"wet_days", "sdr_max"} <= listed
    assert not {"fu_w", "settling_tn", "lake_depth", "uptake_tn"} & listed


def test_a_run_without_a_report_ends_in_words_too(valley):
    assert "One storm of 50 mm washes off" in run("assess", valley)["FINDINGS"]
    result = run("riversegments", DEM=valley["DEM"], STREAM_AREA=0.005, SEGMENT_LENGTH=90)
    # 42 cells of 900 m².
    assert result["FINDINGS"] == "Number of segments: 2.\nStudy area (km²): 0.0378."
    assert result["FINDINGS"] in result.log


def test_key_segments_are_ranked_among_themselves_and_labelled_so(example):
    result = run("assess", example, SEGMENTS="segments.gpkg")
    segments = result.rows("SEGMENTS")
    key = sorted((row for row in segments if row["is_key"]), key=lambda row: -row["share_pct"])
    assert [row["key_rank"] for row in key] == list(range(1, len(key) + 1)) != [row["rank"] for row in key]
    assert {row["key_rank"] for row in segments if not row["is_key"]} == {None}
    lines = opened(result["SEGMENTS"])
    assert lines.labeling().rootRule().children()[0].settings().fieldName == "key_rank"


def test_a_map_of_very_many_key_segments_says_how_many_it_marks(example):
    for area, is_limited in ((20, False), (0.02, True)):
        result = run("assess", example, STREAM_AREA=area, SEGMENT_LENGTH=100, REPORT="report.html")
        page = Path(result["REPORT"]).read_text(encoding="utf-8")
        assert (result["KEY_COUNT"] > 100, "Key segment, up to rank 100" in page) == (is_limited, is_limited)


def test_one_cell_is_the_most_intense_source_but_not_the_largest(valley):
    land = np.full((6, 7), 9, np.uint8)
    land[0, 0] = 2
    row = segments_of(valley, LANDUSE=raster("one.tif", land), SEGMENT_LENGTH=1000)[0]
    assert (row["top_source"], row["max_source"]) == ("High intensity developed", "Deciduous forest")


def test_numbers_are_shown_rounded_and_a_csv_holds_numbers(example):
    result = run("assess", example, SEGMENTS="segments.gpkg", SOURCES="sources.csv")
    lines = opened(result["SEGMENTS"])
    at, value = lines.fields().indexOf("r_ppi"), result.rows("SEGMENTS")[0]["r_ppi"]
    setup = lines.editorWidgetSetup(at)
    formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
    assert formatter.representValue(lines, at, setup.config(), None, value) == f"{value:.2f}" != repr(value)
    assert [type(rows("sources.csv")[0][name]) for name in ("name", "share_pct", "key_source")] == [str, float, int]
    run("landusetable", LANDUSE=example["LANDUSE"], OUTPUT="sources.csv")
    assert not Path("sources.csvt").exists()


def test_compare_maps_only_what_changed(example):
    spot = opened(example["OVERLAY"]).getFeature(1).geometry().asWkt()
    widths = []
    for shape in (spot, box(-1e4, -1e5, 1e4, 1e5)):
        plan = layer("Polygon", [shape], epsg=opened(example["OVERLAY"]).crs().postgisSrid(), code=["bare"])
        run("compare", example, SCENARIO_OVERLAY=plan, SCENARIO_CLASS="forest", REPORT="change.html", SEGMENTS=TEMP)
        share, length, unit = re.search(
            r'width:([\d.]+)%"></span>([\d.]+) (k?m)', Path("change.html").read_text(encoding="utf-8")
        ).groups()
        widths.append(float(length) * (1000 if unit == "km" else 1) / float(share))
    assert widths[0] < widths[1] / 3


def test_the_loads_of_one_table_share_their_unit(example):
    run("leastcost", example, ANNUAL_RAIN=600, MEAN_TEMP=9, CUT="TSS=20%", REPORT="plan.html")
    headers, (*_, load, cut, removed, low, high) = table_with(
        read_report(Path("plan.html")), "The cut that the plan must reach"
    )
    assert [header[-3:] for header in headers[2:]] == ["(t)"] * 5
    assert load / 10 < low <= high < load
    assert cut == pytest.approx(removed, rel=0.1)


@pytest.mark.parametrize(
    ("amounts", "text"),
    [
        ([27, 0.0004, 73, 0], "c (73%), a (27%)"),
        ([10, 20, 30, 40], "d (40%), c (30%), b (20%)"),
        ([0, 0, 0, 0], ""),
    ],
)
def test_a_finding_names_the_largest_shares_and_no_trifle(amounts, text):
    assert largest_shares("abcd", np.array(amounts, float)) == text
