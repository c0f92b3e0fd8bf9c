"""Real watersheds and weather files. They are not ours to ship, so these tests skip without them."""

import csv
from collections import Counter

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsGeometry
from support import TEMP, assert_same_rows, geometries, grid, raster, run, run_headless, segments_of, text_file, warped


def share_near(segments, reference, metres):
    corridor = QgsGeometry.unaryUnion(geometries(reference)).buffer(metres, 4)
    lines = QgsGeometry.collectGeometry(geometries(segments))
    return lines.intersection(corridor).length() / lines.length()


def test_waianae_through_qgis_process_follows_the_reference_streams(waianae, real_data):
    files = {
        "PPI": "ppi.tif",
        "CURVE_NUMBER": "cn.tif",
        "RUNOFF": "runoff.tif",
        "SEGMENTS": "segments.gpkg",
        "CATCHMENTS": "catchments.gpkg",
        "SOURCES": "sources.csv",
    }
    result = run_headless("assess", waianae | files, RAIN_DEPTH=100)
    assert result["AREA_KM2"] == pytest.approx(175499 * 900 / 1e6)
    assert share_near(real_data / "waianae" / "stream.shp", result["SEGMENTS"], 60) > 0.96
    assert all(shape.isGeosValid() for shape in geometries(result["CATCHMENTS"]))


def test_waianae_with_nodata_respelled_or_heights_in_feet(waianae):
    heights, transform = grid(waianae["DEM"]), gdal.Open(waianae["DEM"]).GetGeoTransform()
    clean = segments_of(waianae)
    spellings = [
        (np.nan, np.float32, None),
        (-3.4e38, np.float32, -3.4e38),
        (-3.4e38, np.float32, None),
        (-1e308, np.float64, -1e308),
        (-9999, np.int16, None),
        (-32768, np.int16, None),
    ]
    for number, (fill, dtype, declared) in enumerate(spellings):
        dem = raster(
            f"{number}.tif",
            np.nan_to_num(heights, nan=fill).astype(dtype),
            nodata=declared,
            epsg=26904,
            transform=transform,
        )
        assert segments_of(waianae, DEM=dem) == clean
    feet = raster("feet.tif", np.float32(heights / 0.3048), epsg=26904, transform=transform)
    assert_same_rows(segments_of(waianae, DEM=feet, Z_UNIT="ft"), clean)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_waianae_in_degrees_and_web_mercator(waianae, crs):
    clean, moved = (
        run("assess", waianae),
        run("assess", waianae, DEM=warped(waianae["DEM"], "dem.tif", dstSRS=crs, resampleAlg="bilinear")),
    )
    assert "EPSG:32604" in moved.log
    assert moved["AREA_KM2"] == pytest.approx(clean["AREA_KM2"], rel=0.001)
    assert moved["MEAN_PPI"] == pytest.approx(clean["MEAN_PPI"], rel=0.01)


def test_waianae_with_its_coast_and_its_soil_raster(waianae, real_data):
    result = run("assess", waianae, COAST=True, SOIL=real_data / "waianae" / "soils1.tif", PPI=TEMP)
    assert np.isfinite(result.grid("PPI")).sum() > 0.99 * 175499


def test_waianae_mass_balance(waianae, real_data):
    rain = {
        "RAIN_SERIES": real_data / "rain" / "NOAA_PaikoDaily_76.csv",
        "RAIN_RASTER": real_data / "waianae" / "HI_annual_prec.tif",
        "RAIN_UNIT": "inch",
    }
    result = run("assess", waianae | rain, LOADS=TEMP, LOAD_TABLE=TEMP, SEGMENTS=TEMP, PPI=TEMP)
    per_cell, found = result.grid("LOADS") * 0.09, result.rows("SEGMENTS")
    in_segments = sum(row["tn_kg"] for row in found)
    assert np.nansum(per_cell) == pytest.approx(sum(result.column("LOAD_TABLE", "tn_kg")), rel=1e-6)
    assert np.nansum(per_cell) == pytest.approx(
        in_segments + np.nansum(per_cell[np.isnan(result.grid("PPI"))]), rel=1e-6
    )
    assert sum(row["tn_up_kg"] for row in found if row["down_id"] is None) == pytest.approx(in_segments, rel=1e-9)
    assert "under 0.5 or over 2" in result.warnings
    finer = run("assess", waianae | rain, CELL_SIZE=15)
    assert [finer["RUNOFF_M3"], finer["TN_KG"]] == pytest.approx([result["RUNOFF_M3"], result["TN_KG"]], rel=0.005)


def test_waianae_development_changes_only_its_own_segments(waianae, real_data):
    development = str(real_data / "waianae" / "HI_development.shp")
    changes = run("compare", waianae, SCENARIO_OVERLAY=development, SCENARIO_CLASS="2", SEGMENTS=TEMP).rows("SEGMENTS")
    before = run("assess", waianae, SEGMENTS=TEMP, CATCHMENTS=TEMP)
    after = segments_of(waianae, OVERLAY=development, OVERLAY_CLASS="2")
    (site,) = geometries(development)
    pairs = {"d_r_ppi": "r_ppi", "d_ppi_sum": "ppi_sum", "d_run_m3": "runoff_m3", "d_tn_kg": "tn_kg"}
    for change, old, new, catchment in zip(changes, before.rows("SEGMENTS"), after, geometries(before["CATCHMENTS"])):
        assert [change[name] for name in pairs] == pytest.approx(
            [new[name] - old[name] for name in pairs.values()], abs=1e-8
        )
        assert catchment.intersects(site) or not any(change[name] for name in pairs)
    assert any(change["d_r_ppi"] > 0 for change in changes)


def test_robit_runs_as_it_is(real_data):
    folder = real_data / "robit"
    with (folder / "Robit_usersoil.csv").open() as properties, (folder / "Robit_soils.csv").open() as codes:
        groups = {row["SNAM"]: row["HYDGRP"] for row in csv.DictReader(properties)}
        soils = "".join(f"{row['SOIL_ID']},{groups[row['SNAM']]}\n" for row in csv.DictReader(codes))
    rivers = folder / "RobitStreams" / "robReach.shp"
    inputs = {
        "DEM": folder / "DEM" / "srtm_30m",
        "LANDUSE": folder / "Landuse" / "roblandusenew",
        "LANDUSE_TABLE": text_file("land.csv", "code,class\n1,water\n2,cropland\n3,pasture\n4,forest\n"),
        "SOIL": folder / "Soil" / "mowr_soil90",
        "SOIL_TABLE": text_file("soil.csv", "code,group\n" + soils),
        "RIVERS": rivers,
        "SEGMENTS": TEMP,
    }
    basin, whole = run("assess", inputs, OUTLET=folder / "MainOutlet" / "MainOutlet.shp"), run("assess", inputs)
    assert share_near(basin["SEGMENTS"], rivers, 30) > 0.99
    assert share_near(rivers, whole["SEGMENTS"], 45) > 0.98
    assert [result.column("SEGMENTS", "down_id").count(None) for result in (basin, whole)] == [1, 3]


@pytest.mark.parametrize(
    ("name", "separator", "date", "rain", "unit", "year"),
    [
        ("NOAA_PaikoDaily_76.csv", ",", "DATE", "PRCP", "inch", slice(-4, None)),
        ("produkt_nieder_tag_19490101_20171231_01526.txt", ";", "MESS_DATUM", "  RS", "mm", slice(4)),
    ],
)
def test_weather_service_files_run_unedited(real_data, name, separator, date, rain, unit, year):
    path = real_data / "rain" / name
    totals, days = Counter(), Counter()
    with path.open() as file:
        for row in csv.DictReader(file, delimiter=separator):
            if row[rain] and float(row[rain]) >= 0:
                totals[int(row[date][year])] += float(row[rain]) * (25.4 if unit == "inch" else 1)
                days[int(row[date][year])] += 1
    whole = [total for number, total in totals.items() if days[number] >= 0.9 * (365 + (number % 4 == 0))]
    result = run(
        "runoff",
        CURVE_NUMBER=raster("cn.tif", np.float32([[80]])),
        RAIN_SERIES=path,
        RAIN_UNIT=unit,
        OUTPUT=TEMP,
        BY_YEAR=TEMP,
    )
    assert result["RAIN_MM"] == pytest.approx(np.mean(whole))
    assert {row["year"]: row["rain_mm"] for row in result.rows("BY_YEAR") if row["rain_mm"]} == pytest.approx(
        dict(+totals)
    )
