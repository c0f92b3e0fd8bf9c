"""Large inputs give the right answer, or are refused at once with the cause."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY
from support import LEFT, TEMP, TOP, Feedback, box, layer, raster, refusal, run, text_file


def test_a_table_of_too_many_rows():
    with Path("rain.csv").open("w") as file:
        file.write("date,rain\n" + "2021-01-01,0\n" * 100000)
        file.truncate(10**8)
    numbers = raster("cn.tif", np.float32([[80]]))
    assert "the limit is 5,000,000 rows" in refusal(
        "runoff", CURVE_NUMBER=numbers, RAIN_SERIES=Path("rain.csv").absolute(), OUTPUT=TEMP
    )


def test_reading_a_table_hears_cancel():
    class Counting(Feedback):
        def pushInfo(self, text):
            if "GB18030" in text:
                self.cancel()

    table = text_file("rain.csv", "日期,降水量\n" + "2021-01-01,0\n" * 1000 + "2021-01-02,0,too,many\n", "gb18030")
    numbers = raster("cn.tif", np.float32([[80]]))
    assert "Cancelled" in refusal("runoff", feedback=Counting(), CURVE_NUMBER=numbers, RAIN_SERIES=table, OUTPUT=TEMP)


def test_too_many_codes_draws_or_sums():
    ids = np.arange(150 * 150, dtype=np.int32).reshape(150, 150) + 300
    inputs = {
        "DEM": raster("dem.tif", np.float32(ids / 100)),
        "SOIL_DEFAULT": "B",
        "STREAM_AREA": 1e-4,
        "SEGMENT_LENGTH": 30,
    }
    assert "22,500 different values; the limit for class codes is 20,000" in refusal(
        "assess", inputs, LANDUSE=raster("ids.tif", ids)
    )
    crops = {"LANDUSE": raster("land.tif", np.full(ids.shape, 6, np.uint8)), "SCHEME": "ccap"}
    assert "Lower DRAWS" in refusal("robustness", inputs | crops, DRAWS=100000)
    table = text_file("table.csv", "code,lci,cn\n" + "".join(f"{code},0.5,70\n" for code in range(300, 6300)))
    assert "6,000 land-use codes" in refusal(
        "assess", inputs, LANDUSE=raster("many.tif", ids % 6000 + 300), LANDUSE_TABLE=table
    )


def test_many_overlapping_zones_equal_plain_sums():
    generator = np.random.default_rng(5)
    depth = generator.uniform(0, 50, (40, 40)).astype(np.float32)
    corners = [(*generator.integers(0, 34, 2), *generator.integers(1, 7, 2)) for _ in range(300)] + [(3, 3, 9, 9)] * 70
    zones = layer("Polygon", [box(left, top, left + wide, top + high) for left, top, wide, high in corners])
    inputs = {
        "LANDUSE": raster("land.tif", np.full((40, 40), 6, np.uint8)),
        "SCHEME": "ccap",
        "RUNOFF": raster("runoff.tif", depth),
    }
    expected = [0.9 * depth[top : top + high, left : left + wide].sum(dtype=float) for left, top, wide, high in corners]
    assert run("loads", inputs, ZONES=zones, ZONE_LOADS=TEMP).column("ZONE_LOADS", "runoff_m3") == pytest.approx(
        expected
    )


def test_a_sewer_catchment_with_many_vertices():
    disc = QgsGeometry.fromPointXY(QgsPointXY(LEFT, TOP)).buffer(1000, 2000)
    rest = QgsGeometry.fromWkt(box(0, 0, 4, 4, 500)).difference(disc)
    sewers = layer("Polygon", [disc.asWkt(), rest.asWkt()], reach=["in", "out"])
    zoning = layer("Polygon", [box(0, 0, 4, 4, 500)], zone=["industrial"])
    reaches = run("washoff", ZONING=zoning, SEWERS=sewers, GRADE=3, IMPERVIOUS=0.5, OUTPUT=TEMP).column(
        "OUTPUT", "reach"
    )
    assert [at for at, reach in enumerate(reaches) if reach == "in"] == [0, 1, 4]
