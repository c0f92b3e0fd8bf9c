"""River loads on real basins. No default is fitted to any of them."""

import re

import numpy as np
import pytest
from known import ROOT
from nonpoint.scripts.validation import erie
from osgeo import gdal
from support import TEMP, grid, layer, opened, run


@pytest.fixture
def oahu(waianae, real_data):
    folder = real_data / "waianae"
    return waianae | {
        "RAIN_RASTER": folder / "HI_annual_prec.tif", "RAIN_UNIT": "inch", "MEAN_TEMP": 23,
        "EROSIVITY_RASTER": folder / "HI_rfactor.tif", "ERODIBILITY_FIELD": "KFACT", "USLE_UNITS": "us",
    }  # fmt: skip


def test_waianae_soil_loss_hardly_depends_on_the_cell_size(oahu):
    runs = [run("riverloads", oahu, CELL_SIZE=size) for size in (15, 30, 90)]
    rates = [found["SOIL_LOSS_T"] / found["AREA_KM2"] for found in runs]
    assert max(rates) / min(rates) < 1.1


def test_waianae_storm_and_baseflow_do_not_depend_on_the_stream_area(oahu):
    dense, sparse = (run("riverloads", oahu, STREAM_AREA=area, LEDGER=TEMP).rows("LEDGER") for area in (0.2, 2))

    def total(rows, field, *pathways):
        return sum(row[field] for row in rows if row["pathway"] in pathways)

    assert total(sparse, "tn_kg", "storm", "baseflow") == pytest.approx(
        total(dense, "tn_kg", "storm", "baseflow"), rel=1e-6
    )
    ratio = total(sparse, "tss_kg", "eroded") / total(dense, "tss_kg", "eroded")
    assert f"{100 * (1 - ratio):.0f}% less sediment" in (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")


def test_clipping_the_map_around_a_basin_changes_none_of_its_cells(oahu):
    outputs = dict.fromkeys(("LOADS", "SOIL_LOSS", "CRITICAL_AREAS"), TEMP)
    mouth = max(run("riverloads", oahu, SEGMENTS="s.gpkg").rows("SEGMENTS"), key=lambda row: row["up_km2"])
    line = next(item for item in opened("s.gpkg").getFeatures() if item["seg_id"] == mouth["seg_id"]).geometry()
    inputs = oahu | outputs | {"OUTLET": layer("Point", [line.interpolate(20).asWkt()], 26904)}
    whole = run("riverloads", inputs)
    rows, columns = np.nonzero(np.isfinite(whole.grid("LOADS")))
    top, left = max(rows.min() - 3, 0), max(columns.min() - 3, 0)
    height, width = np.minimum((rows.max() + 4, columns.max() + 4), whole.grid("LOADS").shape) - (top, left)
    gdal.Translate("clip.tif", oahu["DEM"], srcWin=[left, top, width, height]).FlushCache()
    clipped = run("riverloads", inputs, DEM="clip.tif")
    assert grid("clip.tif").size < grid(oahu["DEM"]).size / 3
    for name in outputs:
        np.testing.assert_allclose(
            clipped.grid(name), whole.grid(name)[top : top + height, left : left + width], rtol=1e-4
        )


@pytest.mark.parametrize(
    ("file", "unit", "erosivity"), [("NOAA_PaikoDaily_76.csv", "inch", 3200), ("produkt_nieder_tag_*.txt", "mm", 700)]
)
def test_erosivity_of_two_gauges(valley, real_data, file, unit, erosivity):
    result = run("riverloads", valley, RAIN_SERIES=next((real_data / "rain").glob(file)), RAIN_UNIT=unit, MEAN_TEMP=10)
    assert float(re.search(r"R ([\d,]+), K", result.log).group(1).replace(",", "")) == pytest.approx(
        erosivity, rel=0.05
    )


def test_erie_with_defaults(real_data, tmp_path):
    load = erie.with_defaults(real_data / "erie", tmp_path)[0]
    ratios = load.modelled / load.measured
    assert ratios.size == 37
    assert 0.67 <= np.median(ratios) <= 1.5
    assert np.mean(np.abs(np.log2(ratios)) <= 1) >= 0.7
