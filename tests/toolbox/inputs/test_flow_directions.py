"""Flow directions that are given, and those that are written."""

import re
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from nonpoint.algorithms.provider import ALGORITHMS
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDistanceArea,
    QgsGeometry,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
)
from support import (
    LEFT,
    TEMP,
    TOP,
    assert_same_rows,
    at,
    box,
    geometries,
    grid,
    layer,
    line,
    raster,
    refusal,
    run,
    warped,
)

# Each program's own picture of its codes. The middle is for a cell that drains to no other.
KEYPADS = {
    "esri": [[32, 64, 128], [16, 0, 1], [8, 4, 2]],
    "grass": [[3, 2, 1], [4, -6, 8], [5, 6, 7]],
    "taudem": [[4, 3, 2], [5, 0, 1], [6, 7, 8]],
    "whitebox": [[64, 128, 1], [32, 0, 2], [16, 8, 4]],
    "ldd": [[7, 8, 9], [4, 5, 6], [1, 2, 3]],
    "saga": [[7, 0, 1], [6, -1, 2], [5, 4, 3]],
}
OURS = [32, 64, 128, 16, 255, 1, 8, 4, 2]
SMALL = {"STREAM_AREA": 0.02, "SEGMENT_LENGTH": 150, "SEGMENTS": TEMP, "CATCHMENTS": TEMP}


def hills(shape=(50, 60), seed=3):
    generator = np.random.default_rng(seed)
    rows, columns = np.indices(shape)
    waves = sum(np.sin(a * rows + b * columns + 30 * c) for a, b, c in generator.normal(0, 0.15, (8, 3)))
    return (300 + 8 * waves - rows + generator.random(shape)).astype(np.float32)


def recoded(ours, coding):
    codes = np.full(ours.shape, -32768, np.int16)
    for code, theirs in zip(OURS, np.ravel(KEYPADS[coding])):
        codes[ours == code] = theirs
    return codes


def given(codes, name="given.tif", **options):
    return raster(name, codes, **{"nodata": -32768} | options)


def assert_same_run(first, second):
    assert first["AREA_KM2"] == pytest.approx(second["AREA_KM2"], rel=1e-12)
    assert_same_rows(first.rows("SEGMENTS"), second.rows("SEGMENTS"), rel=1e-9)
    for name in ("SEGMENTS", "CATCHMENTS"):
        assert [one.asWkt(3) for one in geometries(first[name])] == [one.asWkt(3) for one in geometries(second[name])]


@pytest.fixture
def own():
    """Hills with a sea in one corner and a void across a river, and their run."""
    heights = hills()
    heights[44:, :12] = heights[30:33, 5:55] = np.nan
    inputs = SMALL | {"DEM": raster("dem.tif", heights)}
    result = run("riversegments", inputs, DIRECTIONS="ours.tif")
    result.inputs, result.codes = inputs, grid("ours.tif")
    return result


@pytest.mark.parametrize("coding", KEYPADS)
def test_our_directions_reproduce_the_run_in_each_coding(own, coding):
    inputs = own.inputs | {"FLOW_DIRECTIONS": given(recoded(own.codes, coding))}
    found, stated = run("riversegments", inputs), run("riversegments", inputs, DIRECTION_CODING=coding)
    assert f"{coding} coding, which fits" in found.log.lower()
    for result in (found, stated):
        assert_same_run(result, own)
        assert result.warnings == ""


def test_what_we_write_is_styled_and_records_its_coding(own):
    assert gdal.Open("ours.tif").GetMetadataItem("D8_CODING") == "esri"
    assert np.isfinite(own.codes[30:33, 5:55]).all() and np.isnan(own.codes[44:, :12]).all()
    written = QgsRasterLayer(str(Path("ours.tif").absolute()))
    assert {item.value: item.label for item in written.renderer().classes()}[64] == "North (64)"
    again = run("riversegments", own.inputs, FLOW_DIRECTIONS="ours.tif", DIRECTIONS="again.tif")
    assert "records its coding: ESRI" in again.log
    assert_same_run(again, own)
    np.testing.assert_array_equal(grid("again.tif"), own.codes)
    assert not run("riversegments", own.inputs).get("DIRECTIONS")


def test_a_recorded_coding_that_the_heights_deny_is_not_trusted(own):
    dataset = gdal.Open(path := given(recoded(own.codes, "whitebox")), gdal.GA_Update)
    dataset.SetMetadataItem("D8_CODING", "esri")
    dataset = None
    assert_same_run(run("riversegments", own.inputs, FLOW_DIRECTIONS=path), own)


@pytest.mark.parametrize(("north_east", "sink", "ocean"), [(128, 255, 247), (-128, -1, -9)])
def test_merits_bytes_signed_or_not(own, north_east, sink, ocean):
    codes = recoded(own.codes, "esri")
    codes[:25][codes[:25] == 0], codes[codes == 128], codes[codes == -32768] = sink, north_east, ocean
    # Here the DEM has heights at sea too.
    dem = grid(own.inputs["DEM"])
    dem[44:, :12] = 250
    result = run("riversegments", SMALL, DEM=raster("wet.tif", dem), FLOW_DIRECTIONS=given(codes, nodata=None))
    assert_same_run(result, own)
    assert "6.48 ha of DEM “wet” has no direction" in result.log


def test_a_mouth_without_data_still_joins_its_streams(own):
    codes = recoded(own.codes, "saga")
    codes[codes == -32768] = -1
    result = run("riversegments", own.inputs, FLOW_DIRECTIONS=given(codes, nodata=-1))
    assert_same_rows(result.rows("SEGMENTS"), own.rows("SEGMENTS"))


@pytest.mark.parametrize("tile", ["", "16"])
def test_mapped_rivers_with_a_gap_come_back_with_their_lines(tile, monkeypatch):
    monkeypatch.setenv("NONPOINT_TILE", tile)
    rows, columns = np.indices((40, 30))
    dem = raster("dem.tif", (100 - rows + np.abs(columns - 15) + hills((40, 30)) / 20).astype(np.float32))
    rivers = layer("LineString", [line((8.5, 2.5), (15.5, 18.5)), line((15.5, 21.5), (18.5, 30.5), (15.5, 39.9))])
    inputs = SMALL | {"DEM": dem, "RIVERS": rivers}
    first = run("riversegments", inputs, DIRECTIONS="ours.tif")
    assert "ends the river at 1 gap." in first.warnings
    # The lines are in the codes: down the second, which runs a little east of south, they are 4 and 2.
    assert {grid("ours.tif")[row, round(15 + (row - 21) / 3)] for row in range(21, 30)} == {2, 4}
    again = run("riversegments", inputs, FLOW_DIRECTIONS="ours.tif")
    assert_same_run(again, first)
    assert "only until it meets a line of RIVERS" in again.warnings


def test_no_direction_slips_across_a_diagonal_line():
    rows, columns = np.indices((12, 12))
    inputs = SMALL | {
        "DEM": raster("dem.tif", (100 - 2 * rows + columns / 2).astype(np.float32)),
        "FLOW_DIRECTIONS": given(np.full((12, 12), 8, np.int16)),
        "DIRECTION_CODING": "esri",
        "RIVERS": layer("LineString", [line((0.5, 0.5), (11.5, 11.5))]),
    }
    # All runs south-west, so the line gets its own 12 cells and the 66 above it.
    assert sum(run("riversegments", inputs).column("SEGMENTS", "area_m2")) == 78 * 900


@pytest.mark.parametrize("tile", ["", "16"])
def test_an_unknown_code_and_a_cycle_are_named_with_their_places(own, tile, monkeypatch):
    monkeypatch.setenv("NONPOINT_TILE", tile)
    codes = recoded(own.codes, "taudem")
    # As LDD, the grid would have no unknown code.
    codes[codes == 0] = -32768
    codes[20, 40] = 9
    message = refusal("riversegments", own.inputs, FLOW_DIRECTIONS=given(codes))
    assert "holds 9 at 501215, 3999385 [EPSG:32650], which is no code of the TauDEM coding" in message
    codes[20, 40], codes[15, 15:17], codes[16, 15:17] = 7, (1, 7), (3, 5)
    message = refusal("riversegments", own.inputs, FLOW_DIRECTIONS=given(codes, "circle.tif"))
    assert "run in a circle through 500465, 3999535 [EPSG:32650]" in message


def test_codings_that_are_wrong_or_in_doubt(own):
    inputs = own.inputs | {"FLOW_DIRECTIONS": given(recoded(own.codes, "esri"))}
    upside_down = raster("negative.tif", 600 - grid(own.inputs["DEM"]))
    assert re.search(
        r"\d\d% of the steps .* go uphill", refusal("riversegments", inputs, DEM=upside_down, DIRECTION_CODING="esri")
    )
    assert "in no known coding" in refusal("riversegments", inputs, DEM=upside_down)
    level = raster("level.tif", np.full((50, 60), 5, np.float32))
    assert "does not tell them apart: ESRI, Whitebox" in refusal("riversegments", inputs, DEM=level)
    assert run("riversegments", inputs, DEM=level, DIRECTION_CODING="esri")["AREA_KM2"] == pytest.approx(2928 * 9e-4)
    assert "which is no code" in refusal("riversegments", inputs, FLOW_DIRECTIONS=own.inputs["DEM"])
    plane = raster("plane.tif", (100 - np.indices((20, 20))[0]).astype(np.float32))
    south = given(np.full((20, 20), 4, np.int16), "south.tif")
    turned = run(
        "riversegments", SMALL, DEM=plane, FLOW_DIRECTIONS=south, DIRECTION_CODING="whitebox", STREAM_AREA=0.005
    )
    assert "better as ESRI" in turned.warnings


def test_advice_on_the_cell_size_says_that_the_directions_decide_it(own):
    inputs = own.inputs | {"LANDUSE": raster("crops.tif", np.full(hills().shape, 40)), "SCHEME": "worldcover"}
    inputs |= {"SOIL_DEFAULT": "B", "WIDTH": 10}
    caution = "CELL_SIZE has no effect while FLOW_DIRECTIONS is given"
    plain = run("buffers", inputs).warnings
    assert "Set a smaller CELL_SIZE" in plain
    assert caution not in plain
    inputs["FLOW_DIRECTIONS"] = "ours.tif"
    assert f"for finer strips. {caution}" in run("buffers", inputs).warnings
    assert run("buffers", inputs, CELL_SIZE=10).warnings.count(caution) == 1


def test_an_error_that_advises_the_cell_size_says_so_too(own, monkeypatch):
    def run_out(*_):
        raise MemoryError

    monkeypatch.setattr("nonpoint.algorithms.terrain.basin.segments_and_catchments", run_out)
    message = refusal("riversegments", own.inputs, FLOW_DIRECTIONS="ours.tif")
    assert "Set a larger CELL_SIZE" in message
    assert "CELL_SIZE has no effect while FLOW_DIRECTIONS is given" in message


def test_other_grids_and_extents(own):
    inputs = own.inputs | {"FLOW_DIRECTIONS": "ours.tif"}
    in_degrees = warped(
        raster("whole.tif", hills()), "degrees.tif", dstSRS="EPSG:4326", xRes=1e-4, yRes=1e-4, dstNodata=-9999
    )
    result = run("riversegments", inputs, DEM=in_degrees, CELL_SIZE=50)
    assert "60 × 50 cells of 30 × 30 m in EPSG:32650" in result.log
    assert result.warnings.startswith("CELL_SIZE has no effect")
    lower = raster("lower.tif", hills()[10:30], transform=(LEFT, 30, 0, TOP - 300, 0, -30))
    result = run("riversegments", inputs, DEM=lower)
    assert result["AREA_KM2"] == pytest.approx(20 * 60 * 9e-4)
    assert "land beyond DEM drains into the study area" in result.log
    elsewhere = raster("far.tif", hills(), transform=(LEFT + 9000, 30, 0, TOP, 0, -30))
    assert "no land in common" in refusal("riversegments", inputs, DEM=elsewhere)
    rotated = given(recoded(own.codes, "esri"), transform=(LEFT, 30, 1, TOP, 1, -30))
    assert "is rotated" in refusal("riversegments", inputs, FLOW_DIRECTIONS=rotated)


def true_basins(codes, transform, epsg, least_m2):
    """By its mouth's place, each basin's geodesic area and the length of its rivers, by plain walks down the codes."""
    measure = QgsDistanceArea()
    measure.setSourceCrs(QgsCoordinateReferenceSystem(f"EPSG:{epsg}"), QgsCoordinateTransformContext())
    measure.setEllipsoid("EPSG:7030")
    steps = {code: (at // 3 - 1, at % 3 - 1) for at, code in enumerate(OURS)}

    def place(row, column):
        return QgsPointXY(transform[0] + column * transform[1], transform[3] + row * transform[5])

    def below(cell):
        down, across = steps[codes[cell]]
        return cell[0] + down, cell[1] + across

    drained, mouth_of = Counter(), {}
    for start in np.ndindex(codes.shape):
        cell = start
        area = measure.measureArea(QgsGeometry.fromRect(QgsRectangle(place(*cell), place(cell[0] + 1, cell[1] + 1))))
        drained[cell] += area
        while below(cell) != cell:
            cell = below(cell)
            drained[cell] += area
        mouth_of[start] = cell
    lengths = Counter()
    for cell, mouth in mouth_of.items():
        if drained[cell] >= least_m2:
            ends = [place(row + 0.5, column + 0.5) for row, column in (cell, below(cell))]
            lengths[mouth] += measure.measureLine(*ends)
    whole = sum(drained[mouth] for mouth in set(mouth_of.values()))
    return whole, sorted(((drained[mouth], length) for mouth, length in lengths.items()), reverse=True)


def our_basins(result):
    segments = {row["seg_id"]: row for row in result.rows("SEGMENTS")}
    areas, lengths = Counter(), Counter()
    for row in segments.values():
        mouth = row
        while mouth["down_id"]:
            mouth = segments[mouth["down_id"]]
        areas[mouth["seg_id"]] += row["area_m2"]
        lengths[mouth["seg_id"]] += row["length_m"]
    return sorted(((areas[mouth], lengths[mouth]) for mouth in areas), reverse=True)


UNTRUE = {
    "equator": (4326, (30, 0.01, 0, 0.3, 0, -0.01)),
    "66° north": (4326, (20, 0.04, 0, 67.5, 0, -0.04)),
    "50° south, with longitudes from 0 to 360": (4326, (200, 0.05, 0, -48, 0, -0.05)),
    "Web Mercator at 60°": (3857, (1e6, 5000, 0, 8.6e6, 0, -5000)),
    "polar stereographic at 55°": (3413, (1e6, 1000, 0, -3.7e6, 0, -1000)),
}


@pytest.mark.parametrize("case", UNTRUE)
def test_an_untrue_crs_gets_geodesic_areas_and_lengths(case, monkeypatch):
    (epsg, transform), heights = UNTRUE[case], hills((80, 50))
    run("riversegments", SMALL, DEM=raster("flat_earth.tif", heights), DIRECTIONS="ours.tif")
    codes, placed = grid("ours.tif"), {"epsg": epsg, "transform": transform}
    whole = true_basins(codes, transform, epsg, np.inf)[0]
    least = 20.5 * whole / codes.size
    inputs = SMALL | {
        "DEM": raster("dem.tif", heights, **placed),
        "FLOW_DIRECTIONS": given(recoded(codes, "esri"), **placed),
        "STREAM_AREA": least / 1e6,
        "SEGMENT_LENGTH": 10_000,
    }
    result = run("riversegments", inputs, DIRECTIONS="again.tif")
    assert result["AREA_KM2"] == pytest.approx(whole / 1e6, rel=1e-4)
    expected, found = (
        np.array(basins[:3]) for basins in (true_basins(codes, transform, epsg, least)[1], our_basins(result))
    )
    # Rows that are repeated move a divide by less than a cell, which the third basin, of 260 cells, feels most.
    assert (np.abs(found[:, 0] / expected[:, 0] - 1) < (0.007, 0.02, 0.03)).all()
    # We draw a river on to the edge of its last cell, and the plain walk stops at the centre.
    half_steps = (found[:, 1] - expected[:, 1]) / np.sqrt(whole / codes.size)
    assert ((half_steps > 0.3) & (half_steps < 0.9)).all()
    np.testing.assert_array_equal(grid("again.tif"), codes)
    monkeypatch.setenv("NONPOINT_TILE", "23")
    assert_same_run(run("riversegments", inputs, FLOW_DIRECTIONS="again.tif"), result)


def test_cells_too_unequal_for_one_size_are_refused(own):
    placed = {"epsg": 3413, "transform": (1e6, 30_000, 0, -3e6, 0, -30_000)}
    inputs = {
        "DEM": raster("wide.tif", hills(), **placed),
        "FLOW_DIRECTIONS": given(recoded(own.codes, "esri"), **placed),
    }
    assert "from their mean area" in refusal("riversegments", SMALL, **inputs)


def test_assess_with_a_coast_a_boundary_and_an_outlet_is_reproduced(own):
    land = {"LANDUSE": raster("land.tif", np.full((50, 60), 6, np.uint8)), "SCHEME": "ccap", "SOIL_DEFAULT": "B"}
    outlet = layer("Point", [f"POINT({at(30, 40)})"])
    for more in ({"COAST": True, "BOUNDARY": layer("Polygon", [box(0, 20, 40, 50)])}, {"OUTLET": outlet}):
        inputs = own.inputs | land | more | {"PPI": TEMP}
        first, again = run("assess", inputs), run("assess", inputs, FLOW_DIRECTIONS="ours.tif")
        assert_same_run(again, first)
        np.testing.assert_array_equal(again.grid("PPI"), first.grid("PPI"))


def test_every_algorithm_that_routes_takes_them():
    for algorithm in ALGORITHMS:
        names = {item.name for item in (*algorithm.inputs, *algorithm.from_study)}
        if names & {"STREAM_AREA", "Z_UNIT"}:
            assert {"FLOW_DIRECTIONS", "DIRECTION_CODING"} <= names, algorithm.key


def test_a_study_keeps_them_for_later_steps(valley):
    # The valley's river runs south down the middle, but these send each row east, and then south.
    codes = np.full(grid(valley["DEM"]).shape, 1, np.int16)
    codes[:, -1] = 4
    plane = raster("plane.tif", (50 - np.indices(codes.shape).sum(axis=0)).astype(np.float32))
    inputs = valley | {"DEM": plane, "FLOW_DIRECTIONS": given(codes), "DIRECTION_CODING": "esri", "STREAM_AREA": 0.006}
    study = run("riverloads", inputs, ANNUAL_RAIN=900, MEAN_TEMP=10, SAVE_STUDY="study.nonpoint")["SAVE_STUDY"]
    lines = geometries(run("assess", STUDY=study, SEGMENTS=TEMP)["SEGMENTS"])
    assert {point.x() for shape in lines for point in shape.vertices()} == {LEFT + 30 * (codes.shape[1] - 0.5)}
    assert "Flow directions cover 100% of it, in the ESRI coding." in run("checkdata", STUDY=study)["FINDINGS"]
    codes[2, 2] = 77
    assert "holds 77 at" in run("checkdata", STUDY=study, FLOW_DIRECTIONS=given(codes, "bad.tif"))["FAULTS"]
