"""Every form of raster gives the result of the clean one, or an error that names the cause."""

from pathlib import Path

import numpy as np
import pytest
from known import VALLEY, VALLEY_LAND
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRasterRange
from support import (
    EPSG,
    LEFT,
    TEMP,
    TOP,
    assert_same_rows,
    qgis_process,
    raster,
    refusal,
    run,
    segments_of,
    text_file,
    warped,
    wkt,
)

FOOT = 1200 / 3937


def collared(values, fill, dtype):
    return np.pad(values.astype(dtype), 2, constant_values=fill)


COLLAR = (LEFT - 60, 30, 0, TOP + 60, 0, -30)


@pytest.mark.parametrize(
    ("fill", "dtype", "declared"),
    [
        (np.nan, np.float32, None), (np.nan, np.float32, np.nan), (-3.4028235e38, np.float32, None), (-3.4028235e38, np.float32, -3.4e38),
        (-1e308, np.float64, None), (-1e308, np.float64, -1e308), (-9999, np.float32, None), (-32768, np.float32, -9999), (-1.1, np.float32, -1.1),
    ],
)  # fmt: skip
def test_nodata_spellings(valley, fill, dtype, declared):
    dem = raster("collar.tif", collared(VALLEY, fill, dtype), nodata=declared, transform=COLLAR)
    assert segments_of(valley, DEM=dem) == segments_of(valley)


def test_nodata_and_crs_set_in_the_layer_win(valley):
    dem = QgsRasterLayer(raster("wrong.tif", collared(VALLEY, 7, np.float32), epsg=32610, transform=COLLAR), "dem")
    dem.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{EPSG}"))
    dem.dataProvider().setUserNoDataValue(1, [QgsRasterRange(7, 7)])
    assert segments_of(valley, DEM=dem) == segments_of(valley)


def test_a_mask_band_is_nodata(valley):
    path = raster("masked.tif", collared(VALLEY, 5, np.float32), transform=COLLAR)
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
    dataset.GetRasterBand(1).GetMaskBand().WriteArray(collared(np.full(VALLEY.shape, 255), 0, np.uint8))
    del dataset
    assert segments_of(valley, DEM=path) == segments_of(valley)


def test_a_valid_zero_stays_valid(valley):
    assert run("assess", valley, DEM=raster("low.tif", VALLEY - VALLEY[0, 3]))["AREA_KM2"] == pytest.approx(
        42 * 900 / 1e6
    )
    water = run(
        "curvenumber",
        LANDUSE=raster("water.tif", VALLEY_LAND * 0),
        SCHEME="dynamicworld",
        SOIL_DEFAULT="A",
        OUTPUT=TEMP,
    )
    assert (water.grid() == 100).all()


@pytest.mark.parametrize(("fill", "dtype"), [(0, np.uint8), (255, np.uint8), (255, np.float32)])
def test_an_undeclared_collar_is_nodata_where_no_class_has_its_code(fill, dtype):
    result = run(
        "curvenumber",
        LANDUSE=raster("land.tif", collared(np.full((2, 3), 41), fill, dtype)),
        SCHEME="nlcd",
        SOIL_DEFAULT="B",
        OUTPUT=TEMP,
    )
    np.testing.assert_array_equal(result.grid(), collared(np.full((2, 3), 60), np.nan, float))
    assert f"holds {fill}" in result.warnings


@pytest.mark.parametrize(
    ("turn", "transform"),
    [
        (np.flipud, (LEFT, 30, 0, TOP - 180, 0, 30)),
        (np.fliplr, (LEFT + 210, -30, 0, TOP, 0, -30)),
        (np.transpose, (LEFT, 0, 30, TOP, -30, 0)),
    ],
)
def test_south_up_and_turned_grids(valley, turn, transform):
    layers = {
        "DEM": raster("turned.tif", turn(VALLEY), transform=transform),
        "LANDUSE": raster("land.tif", turn(VALLEY_LAND), transform=transform),
    }
    assert_same_rows(segments_of(valley | layers), segments_of(valley))


def test_an_obliquely_rotated_dem_keeps_its_area_and_slope():
    rows, columns = np.indices((90, 90))
    cos, sin = 30 * np.cos(0.5), 30 * np.sin(0.5)
    transform = (LEFT, cos, sin, TOP, sin, -cos)
    dem = raster("dem.tif", (500 + 9 * np.abs(columns - 45) - rows).astype(np.float32), transform=transform)
    result = run(
        "ppi",
        DEM=dem,
        LANDUSE=raster("land.tif", np.full((90, 90), 9, np.uint8), transform=transform),
        SCHEME="ccap",
        SOIL_DEFAULT="A",
        ROI=TEMP,
    )
    assert np.isfinite(result.grid("ROI")).sum() == pytest.approx(8100, rel=0.02)
    assert np.nanmedian(result.grid("ROI")) == 1


@pytest.mark.parametrize(
    ("driver", "name"),
    [("AAIGrid", "dem.asc"), ("HFA", "dem.img"), ("ENVI", "dem.bil"), ("netCDF", "dem.nc"), ("GPKG", "dem.gpkg")],
)
def test_other_formats(valley, driver, name):
    assert_same_rows(segments_of(valley, DEM=raster(name, VALLEY, driver=driver)), segments_of(valley))


def test_scale_and_offset(valley):
    path = raster("packed.tif", ((VALLEY - 90) * 10).round().astype(np.int16))
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(0.1)
    dataset.GetRasterBand(1).SetOffset(90)
    del dataset
    assert_same_rows(segments_of(valley, DEM=path), segments_of(valley))


def test_classes_in_another_crs_cell_size_and_type_are_never_interpolated(valley):
    fine = warped(
        valley["LANDUSE"],
        "degrees.tif",
        dstSRS="EPSG:4326",
        xRes=2e-5,
        yRes=2e-5,
        outputType=gdal.GDT_Float32,
        dstNodata=-1,
    )
    dataset = gdal.Open(fine, gdal.GA_Update)
    dataset.BuildOverviews("AVERAGE", [2, 4, 8])
    del dataset
    assert segments_of(valley, LANDUSE=fine) == segments_of(valley)
    blended = raster("blended.tif", VALLEY_LAND + np.float32(0.37))
    assert "nearest neighbour" in refusal("assess", valley, LANDUSE=blended)


def test_map_units_and_heights_in_feet(valley):
    feet = {"epsg": 2227, "transform": (6561667, 30 / FOOT, 0, 2000000, 0, -30 / FOOT)}
    layers = {"DEM": raster("feet.tif", VALLEY / 0.3048, **feet), "LANDUSE": raster("land.tif", VALLEY_LAND, **feet)}
    assert_same_rows(segments_of(valley | layers, Z_UNIT="ft"), segments_of(valley))
    assert "Z_UNIT" in refusal("assess", valley | layers)


def test_cell_size_coarsens_by_averaging(valley):
    fine = np.kron(VALLEY, np.ones((2, 2), np.float32)) + np.tile(np.float32([[5, -5], [-5, 5]]), VALLEY.shape)
    assert_same_rows(segments_of(valley, DEM=raster("fine.tif", fine, 15), CELL_SIZE=30), segments_of(valley))


def test_a_prj_beside_a_geotiff_is_used_and_no_crs_says_how_to_assign_one(valley):
    bare = raster("bare.tif", VALLEY, epsg=None)
    assert "Assign one" in refusal("assess", valley, DEM=bare)
    text_file("bare.prj", wkt(EPSG))
    assert segments_of(valley, DEM=bare) == segments_of(valley)


def test_coverage_is_reported(valley):
    assert (
        "LANDUSE “half” covers 50% of the study area"
        in run("assess", valley, LANDUSE=raster("half.tif", VALLEY_LAND[:3])).warnings
    )


def test_only_the_needed_window_of_a_continent_is_read(valley):
    left, top = LEFT - 3e6, TOP + 3e6
    gdal.BuildVRT("continent.vrt", [valley["LANDUSE"]], outputBounds=(left, top - 6e6, left + 6e6, top)).FlushCache()
    assert segments_of(valley, LANDUSE=Path("continent.vrt").absolute()) == segments_of(valley)


def test_a_huge_dem_is_refused_under_a_memory_cap_with_a_cell_size_that_fits(valley):
    gdal.BuildVRT("huge.vrt", [valley["DEM"]], outputBounds=(LEFT - 3e5, TOP - 3e5, LEFT + 3e5, TOP + 3e5)).FlushCache()
    done = qgis_process(
        "run", "nonpoint:ppi", "--", "DEM=huge.vrt", f"LANDUSE={valley['LANDUSE']}", "PPI=out.tif", memory_cap=6e9
    )
    assert done.returncode == 1
    suggested = float(done.stderr.split("[CELL_SIZE] to ")[1].split()[0])
    assert "400 million cells" in done.stderr
    assert (6e5 / suggested) ** 2 * 60 < 6e9


def test_more_cells_than_the_index_holds_are_refused(valley, monkeypatch):
    monkeypatch.setattr("nonpoint.algorithms.grids.memory.available_bytes", lambda: 1e15)
    gdal.BuildVRT(
        "huge.vrt", [valley["DEM"]], outputBounds=(LEFT - 75e4, TOP - 75e4, LEFT + 75e4, TOP + 75e4)
    ).FlushCache()
    assert "Set CELL_SIZE to 35 m" in refusal("ppi", valley, DEM=Path("huge.vrt").absolute())


@pytest.mark.parametrize(
    ("name", "build", "words"),
    [
        (
            "LANDUSE",
            lambda: raster("far.tif", VALLEY_LAND, transform=(LEFT + 9000, 30, 0, TOP, 0, -30)),
            ["LANDUSE “far” does not overlap", "CRS"],
        ),
        ("STREAM_AREA", lambda: 5, ["gives no river", "0.0378 km²", "Try 0.0019"]),
        ("DEM", lambda: raster("void.tif", VALLEY * np.nan), ["DEM “void” has no valid cell"]),
        ("DEM", lambda: raster("high.tif", VALLEY * 200), ["Z_UNIT"]),
        ("DEM", lambda: raster("lost.tif", VALLEY, epsg=4326), ["do not fit its CRS"]),
        ("DEM", lambda: "absent.tif", ["absent.tif cannot be opened"]),
        ("RAIN_DEPTH", lambda: "5o", ["RAIN_DEPTH", "5o"]),
        ("SEGMENT_LENGTH", lambda: 0, ["SEGMENT_LENGTH", "above 0"]),
        ("SCHEME", lambda: 1, ["SCHEME", "ccap"]),
        ("SOIL_DEFAULT", lambda: None, ["no soil", "SOIL_DEFAULT"]),
    ],
)
def test_bad_input_names_the_cause_and_leaves_nothing(valley, name, build, words):
    changes = {name: build()}
    before = sorted(Path().iterdir())
    message = refusal("assess", valley | changes, PPI="new/ppi.tif", SEGMENTS="segments.gpkg")
    assert all(word in message for word in words), message
    assert [path for path in sorted(Path().iterdir()) if not path.name.endswith(".aux.xml")] == before


def test_a_stated_unit_of_height_is_used(valley):
    path = raster("decimetres.tif", VALLEY * 10)
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetUnitType("dm")
    del dataset
    assert_same_rows(segments_of(valley, DEM=path), segments_of(valley))
    feet = QgsRasterLayer(raster("feet.tif", VALLEY / FOOT), "dem")
    feet.setCrs(
        QgsCoordinateReferenceSystem.fromProj("+proj=utm +zone=50 +datum=WGS84 +vunits=us-ft +geoidgrids=@null")
    )
    assert_same_rows(segments_of(valley, DEM=feet), segments_of(valley))
