"""Polygons, overlays, study areas, shores and mapped rivers, as analysts have them."""

from pathlib import Path

import numpy as np
import pytest
from known import VALLEY, VALLEY_LAND
from nonpoint.algorithms.gis.compat import save_style_inside
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from support import (
    EPSG,
    TEMP,
    assert_same_rows,
    at,
    box,
    geometries,
    layer,
    line,
    raster,
    refusal,
    run,
    saved,
    segments_of,
    text_file,
)

WEST, EAST = box(0, 0, 3, 6), box(3, 0, 7, 6)
NUMBERS = ["seg_id", "cells", "ppi_sum", "runoff_m3", "tn_kg"]


def ring(text):
    return text[len("POLYGON") :]


@pytest.mark.parametrize(
    ("kind", "shapes", "codes"),
    [
        ("Polygon", [WEST, EAST], [9, 6]),
        ("Polygon", [WEST, EAST], [9.0, 6.0]),
        ("Polygon", [WEST, EAST], [" 09", "6.0"]),
        ("Polygon", [WEST, box(0, 0, 7, 6)], [9, 6]),
        ("Polygon", [WEST, EAST, None, "POLYGON EMPTY", WEST], [9, 6, 2, 2, None]),
        (
            "MultiPolygon",
            [f"MULTIPOLYGON({ring(box(0, 0, 3, 4))}, {ring(box(0, 2, 3, 6))})", f"MULTIPOLYGON({ring(EAST)})"],
            [9, 6],
        ),
        (
            "PolygonZM",
            [
                shape.replace("POLYGON", "POLYGON ZM").replace(",", " 5 1,").replace("))", " 5 1))")
                for shape in (WEST, EAST)
            ],
            [9, 6],
        ),
        ("CurvePolygon", [WEST, f"CURVEPOLYGON(CIRCULARSTRING({at(-9, 3)}, {at(16, 3)}, {at(-9, 3)}))"], [9, 6]),
        (
            "Polygon",
            [WEST, f"POLYGON(({at(3, 0)}, {at(7, 0)}, {at(7, 6)}, {at(9, 9)}, {at(7, 6)}, {at(3, 6)}, {at(3, 0)}))"],
            [9, 6],
        ),
    ],
    ids=["plain", "floats", "text", "nested", "empty and NULL", "overlapping parts", "ZM", "curved", "invalid"],
)
def test_land_use_polygons_equal_the_raster(valley, kind, shapes, codes):
    assert_same_rows(
        segments_of(valley, LANDUSE=layer(kind, shapes, lu=codes), LANDUSE_FIELD="lu"), segments_of(valley)
    )


def test_polygons_in_degrees(valley):
    transform = QgsCoordinateTransform(
        *(QgsCoordinateReferenceSystem(f"EPSG:{code}") for code in (EPSG, 4326)), QgsProject.instance()
    )
    shapes = [QgsGeometry.fromWkt(shape) for shape in (WEST, EAST)]
    for shape in shapes:
        shape.transform(transform)
    assert segments_of(
        valley, LANDUSE=layer("Polygon", [shape.asWkt() for shape in shapes], 4326, lu=[9, 6])
    ) == segments_of(valley)


def test_filtered_and_selected_layers(valley):
    land = layer("Polygon", [WEST, EAST, box(1, 1, 2, 2)], lu=[9, 6, 2])
    QgsProject.instance().addMapLayer(land)
    land.selectByIds([1, 2])
    assert segments_of(valley, LANDUSE=QgsProcessingFeatureSourceDefinition(land.id(), True)) == segments_of(valley)
    land.setSubsetString("lu > 2")
    assert segments_of(valley, LANDUSE=land) == segments_of(valley)
    land.setSubsetString("lu > 99")
    assert "has no features" in refusal("assess", valley, LANDUSE=land)


@pytest.mark.parametrize(("encoding", "keep_cpg"), [("GBK", True), ("GBK", False), ("UTF-8", False)])
def test_chinese_shapefiles(valley, encoding, keep_cpg):
    path = saved(layer("Polygon", [WEST, EAST], 地类=["林地", "旱地"], id=[1, 2]), "土地.shp", encoding)
    if not keep_cpg:
        Path(path).with_suffix(".cpg").unlink()
    table = text_file("table.csv", "code,class\n林地,broadleaf_forest\n旱地,cropland\n", "utf-8-sig")
    assert_same_rows(
        segments_of(valley, LANDUSE=path, LANDUSE_FIELD="地类", SCHEME="custom", LANDUSE_TABLE=table),
        segments_of(valley),
        NUMBERS,
    )


def test_a_missing_field_lists_the_fields(valley):
    land = layer("Polygon", [WEST], a=[9], b=[1])
    assert "LANDUSE_FIELD" in refusal("assess", valley, LANDUSE=land)
    assert "no column c. Its columns are: a, b" in refusal("assess", valley, LANDUSE=land, LANDUSE_FIELD="c")


def test_an_overlay_smaller_than_a_cell_takes_one(valley):
    farms = layer("Polygon", [box(1.1, 1.1, 1.2, 1.2), box(5, 4, 7, 5)], use=["Livestock farm", None])
    result = run(
        "assess",
        valley,
        OVERLAY=farms,
        OVERLAY_FIELD="use",
        OVERLAY_CLASS="tourist_area",
        CURVE_NUMBER=TEMP,
        LOAD_TABLE=TEMP,
    )
    numbers = result.grid("CURVE_NUMBER")
    assert (np.argwhere(numbers == 74).tolist(), np.argwhere(numbers == 75).tolist()) == ([[1, 1]], [[4, 5], [4, 6]])
    assert "likely too low" in result.warnings
    assert "livestock_farm" in refusal("assess", valley, OVERLAY=farms, OVERLAY_CLASS="livestok_farm")
    assert "OVERLAY_CLASS" in refusal("assess", valley, OVERLAY=farms)
    assert "lies in the study area" in refusal(
        "assess", valley, OVERLAY=layer("Polygon", [box(50, 0, 51, 1)]), OVERLAY_CLASS="forest"
    )


def test_a_boundary_limits_the_report_without_cutting_paths(valley):
    whole = run("assess", valley, PPI=TEMP).grid("PPI")
    result = run("assess", valley, BOUNDARY=layer("Polygon", [box(0, 3, 2, 6)]), PPI=TEMP, RUNOFF=TEMP, SEGMENTS=TEMP)
    whole[:3] = whole[:, 2:] = np.nan
    np.testing.assert_array_equal(result.grid("PPI"), whole)
    np.testing.assert_array_equal(np.isnan(result.grid("RUNOFF")), np.isnan(whole))
    assert [(row["seg_id"], row["cells"], row["area_m2"]) for row in result.rows("SEGMENTS")] == [(2, 6, 5400)]
    assert "outside BOUNDARY" in run("assess", valley, BOUNDARY=layer("Polygon", [box(0, 3, 7, 6)])).warnings


def test_outlets_snap_to_the_river_and_delineate_the_basin(valley):
    result = run("assess", valley, OUTLET=layer("Point", [f"POINT({at(5.2, 3.6)})"]), SEGMENT_LENGTH=500, SEGMENTS=TEMP)
    assert [(row["cells"], row["down_id"]) for row in result.rows("SEGMENTS")] == [(28, None)]
    nested = layer("MultiPoint", [f"MULTIPOINT({at(3.5, 1.5)}, {at(3.5, 4.5)})"])
    assert [(row["cells"], row["down_id"]) for row in segments_of(valley, OUTLET=nested, SEGMENT_LENGTH=500)] == [
        (14, 2),
        (21, None),
    ]
    assert "SNAP_DISTANCE" in refusal("assess", valley, OUTLET=layer("Point", [f"POINT({at(40, 3)})"]))


def test_lake_shores_end_paths_but_keep_the_catchment(valley):
    inputs = valley | {"LAKES": layer("Polygon", [box(1, 0, 2, 6)])}
    assert [row["cells"] for row in segments_of(inputs)] == [21, 21]
    inputs.pop("SEGMENT_LENGTH")
    assert run("ppi", inputs, DI=TEMP).grid("DI")[0, :3] == pytest.approx(np.exp(-np.array([30, 0, 30]) / 330))


def test_the_coast_receives_land_that_reaches_no_river(valley):
    dem = np.hstack([VALLEY, VALLEY[:, -1:] + np.float32([5, -3, -12, np.nan])])
    inputs = valley | {
        "DEM": raster("coast.tif", dem),
        "LANDUSE": raster("land.tif", np.full(dem.shape, 6, np.uint8)),
        "STREAM_AREA": 0.007,
    }
    dem[:, 9] = 90
    inputs["DEM"] = raster("coast.tif", dem)
    without, with_coast = (run("assess", inputs, COAST=coast, PPI=TEMP, SEGMENTS=TEMP) for coast in (False, True))
    assert "Cultivated land 1.62 ha (30%)" in without.warnings
    assert (with_coast["UNREACHED_KM2"], np.isfinite(with_coast.grid("PPI")).sum()) == (0, 60)
    assert with_coast.column("SEGMENTS", "ppi_sum") == without.column("SEGMENTS", "ppi_sum")


@pytest.fixture
def wide_valley():
    dem = (200 + 3 * np.abs(np.arange(21) - 10) - 0.6 * np.arange(40)[:, None]).astype(np.float32)
    return {
        "DEM": raster("dem.tif", dem),
        "LANDUSE": raster("land.tif", np.full(dem.shape, 6, np.uint8)),
        "SCHEME": "ccap",
        "SOIL_DEFAULT": "B",
        "SEGMENT_LENGTH": 300,
    }


MAIN = [(10.5, 0.5), (10.5, 39.5)]
RIVER_FORMS = {
    "downstream": [MAIN],
    "upstream": [MAIN[::-1]],
    "off the DEM": [[(10.5, -20), (10.5, 70)]],
    "a short gap": [[(10.5, 18.5), MAIN[0]], [(10.5, 21.5), MAIN[1]]],
    "a long gap": [[MAIN[0], (10.5, 12.5)], [MAIN[1], (10.5, 24.5)]],
    "a braid": [MAIN, [(10.5, 10.5), (14.5, 14.5), (14.5, 20.5), (10.5, 24.5)]],
    "a tributary that stops short": [MAIN, [(8.5, 20.5), (0.5, 12.5)]],
    "beside the valley floor": [[(12.5, 0.5), (12.5, 30.5), (10.5, 32.5), MAIN[1]]],
    "a side channel at the mouth": [[(10.5, 2.5), (10.5, 45)], [(10.5, 30.5), (11.5, 33), (11.5, 45)]],
    "a tributary at the last cell": [[(10.5, 2.5), MAIN[1]], [(19.5, 35.5), MAIN[1]]],
    "drawn twice": [MAIN, [(10.6, 39.5), (10.4, 0.5)]],
}


@pytest.mark.parametrize("form", RIVER_FORMS)
def test_mapped_rivers_become_one_network_on_their_lines(wide_valley, form):
    lines = [line(*points) for points in RIVER_FORMS[form]]
    result = run(
        "assess", wide_valley, RIVERS=layer("LineString", lines, name=["清水河", "Branch"][: len(lines)]), SEGMENTS=TEMP
    )
    found = result.rows("SEGMENTS")
    (mouth,) = [row for row in found if row["down_id"] is None]
    assert mouth["run_up_m3"] == pytest.approx(result["RUNOFF_M3"])
    assert {row["river"] for row in found} <= {"清水河", "Branch"}
    corridor = QgsGeometry.unaryUnion([QgsGeometry.fromWkt(text) for text in lines]).buffer(46, 4)
    shapes = geometries(result["SEGMENTS"])
    assert all(corridor.contains(shape) for shape in shapes)
    assert shapes[found.index(mouth)].asPolyline()[-1].y() == pytest.approx(float(at(0, 40).split()[1]), abs=15)
    assert min(row["length_m"] for row in found if row is not mouth) >= 60


def test_a_canal_over_a_divide_does_not_reverse_either_river(wide_valley):
    dem = (200 + 6 * np.abs(np.abs(np.arange(21) - 10) - 6) - 0.6 * np.arange(40)[:, None]).astype(np.float32)
    lines = [line((4.5, 0.5), (4.5, 39.5)), line((16.5, 39.5), (16.5, 0.5)), line((4.5, 20.5), (16.5, 20.5))]
    found = segments_of(
        wide_valley, DEM=raster("two.tif", dem), RIVERS=layer("LineString", lines, name=["west", "east", "canal"])
    )
    mouths = [row for row in found if row["down_id"] is None]
    assert [row["river"] for row in mouths] == ["west", "east"]
    assert mouths[0]["run_up_m3"] == pytest.approx(mouths[1]["run_up_m3"], rel=0.11)


def test_burning_reaches_neither_slope_nor_any_output(valley):
    mapped = layer("LineString", [line((3.5, 5.5), (3.5, 0.5)), line((90, 0), (91, 5))])
    result = run("assess", valley, RIVERS=mapped, PPI=TEMP, SEGMENTS=TEMP)
    np.testing.assert_array_equal(result.grid("PPI"), run("assess", valley, PPI=TEMP).grid("PPI"))
    assert result.column("SEGMENTS", "river") == ["1", "1"]
    assert "on another line: 2." in result.warnings
    assert "No line of RIVERS" in refusal("assess", valley, RIVERS=layer("LineString", [line((90, 0), (91, 5))]))
    assert "must hold lines" in refusal("assess", valley, RIVERS=layer("Polygon", [WEST]))


def test_land_use_and_soil_that_never_meet_are_refused(valley):
    soil = layer("Polygon", [box(0, 4, 7, 6)], hsg=["B"])
    assert "both land use and soil" in refusal(
        "assess", valley, LANDUSE=raster("top.tif", VALLEY_LAND[:2]), SOIL=soil, SOIL_DEFAULT=None
    )


def test_a_river_that_ends_in_a_pond_flows_downhill(wide_valley):
    pond = line((10.5, 2.5), (10.5, 30.5), (12.5, 32.5), (10.5, 34.5), (8.5, 32.5), (10.5, 30.5))
    result = run("assess", wide_valley, RIVERS=layer("LineString", [pond]), SEGMENTS=TEMP)
    points = geometries(result["SEGMENTS"])[0].asPolyline()
    assert points[0].y() > points[-1].y()


def test_a_lake_that_is_nodata_at_the_edge_receives_water(valley):
    dem = np.tile(np.float32([9, 8, 7, np.nan]), (6, 1))
    dem[0, :3] -= 4
    inputs = valley | {"DEM": raster("shore.tif", dem), "STREAM_AREA": 0.003}
    assert run("assess", inputs)["UNREACHED_KM2"] > 0
    assert run("assess", inputs, LAKES=layer("Polygon", [box(3, 0, 5, 6)]))["UNREACHED_KM2"] == 0


def test_an_overlay_that_others_cover_takes_no_cell(valley):
    covered = layer(
        "Polygon", [box(0, 0, 4, 4), box(0, 0, 2, 4), box(2, 0, 4, 4)], code=["livestock_farm", "forest", "forest"]
    )
    assert (run("assess", valley, OVERLAY=covered, CURVE_NUMBER=TEMP).grid("CURVE_NUMBER")[:4, :4] == 60).all()


def flows_south(result):
    return all(shape.asPolyline()[0].y() >= shape.asPolyline()[-1].y() for shape in geometries(result["SEGMENTS"]))


def test_a_line_that_cuts_a_spur_does_not_turn_its_headwater_into_a_mouth(wide_valley):
    bend = line((10.5, 5.5), (10.5, 15.5), (19.5, 24.5), (10.5, 33.5), MAIN[1])
    result = run("assess", wide_valley, RIVERS=layer("LineString", [bend], name=["Bend"]), SEGMENTS=TEMP)
    assert flows_south(result)
    assert "run uphill to reach their mouth: 1 “Bend” (22 m)" in result.warnings


@pytest.mark.parametrize("row", [2.5, 37.5])
def test_on_level_land_an_outlet_settles_the_direction(wide_valley, row):
    dem = np.tile(200 + 3 * np.abs(np.arange(21, dtype=np.float32) - 10), (40, 1))
    outlet = layer("Point", [f"POINT({at(10.5, row)})"])
    result = run(
        "assess", wide_valley, DEM=raster("level.tif", dem), RIVERS=layer("LineString", [line(*MAIN)]), OUTLET=outlet
    )
    assert result["AREA_KM2"] == pytest.approx(38 * 21 * 900 / 1e6)


def test_an_outlet_high_on_a_falling_river_turns_nothing(wide_valley):
    outlet = layer("Point", [f"POINT({at(10.5, 3.5)})"])
    result = run("assess", wide_valley, RIVERS=layer("LineString", [line(*MAIN)]), OUTLET=outlet)
    assert result["AREA_KM2"] == pytest.approx(4 * 21 * 900 / 1e6)


def test_reversed_lines_are_named_and_stream_area_is_not_advised(wide_valley):
    lines = layer(
        "LineString", [line((10.5, 20.5), (10.5, 10.5)), line((10.5, 0.5), (10.5, 10.5))], name=["Low", "High"]
    )
    warnings = run("assess", wide_valley, RIVERS=lines).warnings
    assert "in which they are drawn: 1 “Low”." in warnings
    assert "add its streams to RIVERS" in warnings
    assert "STREAM_AREA" not in warnings


def basin_km2(dem, lines, row):
    outlet = layer("Point", [f"POINT({at(10.5, row)})"])
    dem = raster("own.tif", dem.astype(np.float32))
    return run("riversegments", DEM=dem, RIVERS=layer("LineString", lines), OUTLET=outlet, SEGMENTS=TEMP)["AREA_KM2"]


def long_valley(fall):
    return 100.0 + np.abs(np.arange(21) - 10) - fall * np.arange(100)[:, None]


TRUNK = line((10.5, 0.2), (10.5, 99.8))


@pytest.mark.parametrize(("row", "height"), [(30, 4.5), (10, 2.5)])
def test_an_embankment_does_not_turn_the_river_behind_it(row, height):
    dem = long_valley(0.1)
    dem[row] += height
    assert basin_km2(dem, [TRUNK, line((18.5, 2.5), (10.5, 5.5))], 95.5) == pytest.approx(96 * 21 * 900 / 1e6)


def test_a_slight_but_steady_fall_outweighs_an_outlet():
    assert basin_km2(long_valley(0.009), [TRUNK], 10.5) == pytest.approx(11 * 21 * 900 / 1e6)


def test_a_line_that_leaves_a_clipped_dem_and_comes_back_is_one_river():
    dem = long_valley(0.1)
    dem[70:80, :13] = np.nan
    assert basin_km2(dem, [TRUNK], 95.5) > (96 - 10) * 21 * 900 / 1e6 * 0.98


def test_a_geopackage_is_read_again_after_its_style_is_saved_into_it(valley):
    boundary = QgsVectorLayer(str(saved(layer("Polygon", [box(0, 0, 7, 4)]), "area.gpkg")), "area", "ogr")
    QgsProject.instance().addMapLayer(boundary)
    before = run("assess", valley, BOUNDARY=boundary, SEGMENTS=TEMP)
    assert save_style_inside(boundary)
    assert run("assess", valley, BOUNDARY=boundary, SEGMENTS=TEMP).rows("SEGMENTS") == before.rows("SEGMENTS")
