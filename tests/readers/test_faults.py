"""Small invented inputs, each with a trait of real files that release 0.1.0 got wrong. The answers are independent."""

import csv
import shutil

import pytest
from known import ROOT
from support import TEMP, geometries, refusal, run

FAULTS = ROOT / "tests" / "faults"
with (FAULTS / "cases.csv").open(encoding="utf-8") as file:
    CASES = {row["case"]: row for row in csv.DictReader(file)}


@pytest.fixture
def case(tmp_path):
    def files_of(name):
        shutil.copytree(FAULTS / name, tmp_path, dirs_exist_ok=True)
        shutil.copy(FAULTS / "cn80.tif", tmp_path)
        return tmp_path

    return files_of


@pytest.mark.parametrize("name", CASES)
def test_headline(case, name):
    row, folder = CASES[name], case(name)
    given = dict(argument.split("=", 1) for argument in row["arguments"].split())
    given = {key: folder / value if (folder / value).is_file() else value for key, value in given.items()}
    given |= {"runoff": {"CURVE_NUMBER": folder / "cn80.tif", "OUTPUT": TEMP}, "curvenumber": {"OUTPUT": TEMP}}.get(
        row["algorithm"], {}
    )
    found = run(row["algorithm"], given)[row["result"]]
    tolerance = 0.05 if row["result"] == "AREA_KM2" else 1e-5
    assert found == (row["right"] if isinstance(found, str) else pytest.approx(float(row["right"]), rel=tolerance))


def survey(folder, field):
    inputs = {"LANDUSE": folder / "dltb.shp", "SCHEME": "gbt21010", "LANDUSE_FIELD": field}
    return run("loads", inputs, SOIL_DEFAULT="B", LOAD_TABLE=TEMP), run("landusetable", inputs, OUTPUT=TEMP).rows()


def test_the_third_surveys_sub_classes(case):
    loads, table = survey(case("sandiao-subclasses"), "DLBM")
    assert [(row["code"], row["class"], row["natural"]) for row in table] == [
        ("0101", "paddy", 0), ("0603", "saline", 1), ("0810", "urban_green", 0), ("1108", "wetland", 1), ("1109", "industrial", 0),
        ("1202", "farm_facility", 0),
    ]  # fmt: skip
    assert "Code 1202 holds both livestock sheds" in loads.warnings


@pytest.mark.parametrize("name", ["sandiao-names", "sandiao-subclasses"])
def test_the_third_surveys_names_equal_its_codes(case, name):
    (by_code, coded), (by_name, named) = (survey(case(name), field) for field in ("DLBM", "DLMC"))
    assert sorted(row["class"] for row in coded) == sorted(row["class"] for row in named)
    assert by_name["TN_KG"] == pytest.approx(by_code["TN_KG"])


def test_an_hwsd_unit_takes_its_largest_component(case):
    folder = case("hwsd-table")
    groups = run("soilgroups", SOIL=folder / "hwsd.csv", METHOD="sand_clay", OUTPUT="groups.csv")["OUTPUT"]
    result = run(
        "curvenumber",
        LANDUSE=folder / "lu.tif",
        SCHEME="clcd",
        SOIL=folder / "hwsd.tif",
        SOIL_TABLE=folder / groups,
        OUTPUT=TEMP,
    )
    assert result["MEAN_CN"] == 83.5


@pytest.mark.parametrize(
    ("name", "expected", "warning"),
    [
        ("emc-long-fraction-qualifier", {"emc_cu": 0.2, "emc_pb": 0.025, "cu_ratio": 0.2, "pb_ratio": 0.25}, ""),
        ("emc-elapsed-minutes", {"emc_tn": 6.5}, "is read as elapsed time"),
        ("emc-double-dash", {"emc_codmn": 5.0, "emc_tn": 2.5}, ""),
    ],
)
def test_samples(case, name, expected, warning):
    result = run("emc", SAMPLES=case(name) / "samples.csv", OUTPUT=TEMP)
    assert {field: result.rows()[0][field] for field in expected} == pytest.approx(expected)
    assert warning in result.warnings


def runoff(folder, name):
    return run("runoff", CURVE_NUMBER=folder / "cn80.tif", RAIN_SERIES=folder / name, OUTPUT=TEMP, BY_YEAR=TEMP)


def test_a_workbook_that_counts_from_1904(case):
    years = runoff(case("rain-1904-workbook"), "rain.xlsx").rows("BY_YEAR")
    assert {row["year"]: row["rain_mm"] for row in years} == pytest.approx({2015: 843.6, 2016: 608.6})


def test_gsod_is_in_inches_with_a_code_for_gaps(case):
    result = runoff(case("rain-gsod-9999-as-storm"), "rain.csv")
    assert "set RAIN_UNIT to inch" in result.warnings
    assert result.column("BY_YEAR", "missing_d") == [3]


def test_blanks_with_a_stray_zero_are_dry_unasked(case):
    result = runoff(case("rain-blank-dry-one-zero"), "rain.csv")
    assert result["RUNOFF_MM"] == pytest.approx(69.888, rel=1e-5)
    assert "blanks are taken as dry" in result.warnings


@pytest.mark.parametrize("rivers", ["rivers.gpkg", "rivers_and_canal.gpkg"])
def test_a_canal_over_a_low_divide(case, rivers):
    folder = case("canal-reverses-river")
    files = {"DEM": "dem.tif", "LANDUSE": "lu.tif", "LANDUSE_TABLE": "t.csv", "RIVERS": rivers}
    result = run("assess", {key: folder / name for key, name in files.items()}, SOIL_DEFAULT="B", SEGMENTS=TEMP)
    assert [row["run_up_m3"] for row in result.rows("SEGMENTS") if row["down_id"] is None] == pytest.approx(
        [26253] * 2, abs=1
    )
    assert "uphill" not in result.warnings


def test_a_line_that_leaves_over_a_hillside_drains_there_with_a_warning(case):
    folder = case("rivers-trunk-reversed")
    result = run("riversegments", DEM=folder / "dem.tif", RIVERS=folder / "river.geojson", SEGMENTS=TEMP)
    (mouth,) = [
        shape for row, shape in zip(result.rows("SEGMENTS"), geometries(result["SEGMENTS"])) if row["down_id"] is None
    ]
    assert mouth.asPolyline()[-1].x() == 503000
    assert "run uphill to reach their mouth: 0" in result.warnings


def test_a_line_without_length_is_left_out(case):
    folder = case("zero-length-river")
    result = run("riversegments", DEM=folder / "dem.tif", RIVERS=folder / "rivers.gpkg", SEGMENTS=TEMP)
    assert set(result.column("SEGMENTS", "strahler")) == {1}
    assert "Point" not in result.column("SEGMENTS", "river")


def test_a_reach_without_a_line_is_named(case):
    assert "the reach “B” has no line" in refusal(
        "capacity", REACHES=case("null-reach-wrong-error") / "reaches.gpkg", OUTPUT=TEMP
    )


def test_portuguese_is_not_chinese(case):
    folder = case("cp1252-read-as-chinese")
    result = run("loads", LANDUSE=folder / "lu.tif", LANDUSE_TABLE=folder / "t.csv", SOIL_DEFAULT="B", LOAD_TABLE=TEMP)
    assert result.column("LOAD_TABLE", "name") == ["Vegetação", "Plantação", "Construções"]
