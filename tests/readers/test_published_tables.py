"""Networks, stations and small inputs as others publish them. The answers are by hand."""

import pytest
from known import ROOT
from support import TEMP, refusal, run, text_file

VALLEY = ROOT / "tests" / "faults" / "0.2.0" / "valley"
LAND = {"DEM": VALLEY / "dem.tif", "LANDUSE": VALLEY / "lu.tif", "SCHEME": "worldcover", "SOIL_DEFAULT": "B"}

# Two rivers reach the coast, which NHDPlus links from one mouth to the next.
NHDPLUS = """COMID,LENGTHKM,Hydroseq,DnHydroseq,TerminalFl,AreaSqKM,TotDASqKM,QE_MA
11,2,704,703,0,10,10,3.5
12,2,703,702,1,10,20,7
13,2,702,701,0,10,10,-9998
14,2,701,0,1,10,20,7
"""


def calibrated(stations):
    ledger = "COMID,source,pathway,tn_t\n" + "".join(f"{reach},land,storm,1\n" for reach in range(11, 15))
    files = {"SEGMENTS": NHDPLUS, "LEDGER": ledger, "STATIONS": stations}
    return {name: text_file(f"{name}.csv", text) for name, text in files.items()}


def test_nhdplus_with_a_row_for_each_station_and_year():
    stations = "station,COMID,year,tn_kg\nA,14,2020,3000\nA,14,2021,\nA,14,2022,5000\nB,12,2020,6000\n"
    rows = run("calibrate", calibrated(stations), FIT=TEMP).rows("FIT")
    assert [(row["station"], row["tn_obs"], row["tn_prior"]) for row in rows] == [
        ("A", 4000, pytest.approx(2000)),
        ("B", 6000, pytest.approx(2000)),
    ]
    assert "is repeated" in refusal("calibrate", calibrated(stations.replace("2022", "2020")))


def test_an_outlet_from_a_table_of_coordinates():
    """Near the middle of the valley, which is 3 km square from 500000, 4500000 in UTM 50N."""
    outlet = '{"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {}, "geometry": {"type": "Point", "coordinates": [117.018, 40.637]}}]}'
    files = (
        text_file("outlet.csv", "name,经度,纬度\nweir,117.018,40.637\n", "utf-8-sig"),
        text_file("outlet.geojson", outlet),
    )
    from_table, from_points, whole = (
        run("assess", LAND, OUTLET=file, SNAP_DISTANCE=2000, SAVE_STUDY="study") for file in (*files, None)
    )
    assert from_table["RUNOFF_M3"] == from_points["RUNOFF_M3"] < whole["RUNOFF_M3"]
    study = run("assess", LAND, OUTLET=files[0], SNAP_DISTANCE=2000, SAVE_STUDY="table")["SAVE_STUDY"]
    assert run("assess", STUDY=study)["RUNOFF_M3"] == from_table["RUNOFF_M3"]
    assert "add the columns lon and lat" in refusal("assess", LAND, OUTLET=text_file("xy.csv", "x,y\n1,2\n"))


def test_a_swat_lookup_headed_value_and_landuse():
    lookups = "Value,Landuse\n40,FRSD\n", "code,swat_code\n40,FRSD\n"
    first, second = (run("assess", LAND, LANDUSE_TABLE=text_file("lookup.csv", text))["RUNOFF_M3"] for text in lookups)
    assert first == second < run("assess", LAND)["RUNOFF_M3"]


def test_a_cut_of_sediment_in_chinese():
    basin = LAND | {"ANNUAL_RAIN": 800, "WATER_YIELD": 300}
    assert run("leastcost", basin, CUT="泥沙=25%")["FINDINGS"] == run("leastcost", basin, CUT="TSS=25%")["FINDINGS"]


def test_a_yearbook_saved_as_csv():
    yearbook = str(VALLEY.parent / "inventory-yearbook" / "sources.csv")
    result = run("riverloads", LAND, ANNUAL_RAIN=800, WATER_YIELD=300, INVENTORY=[yearbook], SOURCE_LOADS=TEMP)
    kg = {row["source"]: row["tn_kg"] for row in result.rows("SOURCE_LOADS")}
    by_hand = [(7000 + 800 * 365 / 199) * 4.51, (1625 - 50) * 61.1, 50 * 88, 53500 * 55 / 365 * 0.478]
    assert [kg[kind] / 0.05 for kind in ("pig", "cattle", "dairy_cow", "poultry")] == pytest.approx(by_hand)
