"""Water yield, runoff from annual rain, RUSLE and delivery, each against a hand calculation."""

import math

import numpy as np
import pytest
from known import VALLEY
from support import TEMP, box, layer, raster, refusal, run, text_file

CELL, ROWS = 10.0, 20
CLIMATE = {"ANNUAL_RAIN": 1000, "WATER_YIELD": 500}


def plane(gradient, **changes):
    """Cropland that falls to the south, where the last row is the river."""
    heights = np.tile(500 - gradient * CELL * np.arange(ROWS, dtype=np.float32)[:, None], (1, 5))
    land = raster("land.tif", np.full(heights.shape, 6, np.uint8), CELL)
    inputs = {"DEM": raster("plane.tif", heights, CELL), "LANDUSE": land, "SCHEME": "ccap", "SOIL_DEFAULT": "B"}
    return inputs | CLIMATE | {"STREAM_AREA": 0.00195, "EROSIVITY": 3000, "ERODIBILITY": 0.03} | changes


def loss_down(inputs):
    return run("riverloads", inputs, SOIL_LOSS=TEMP).grid("SOIL_LOSS")[:, 2]


def on_plane(name, value):
    return raster(name, np.full((ROWS, 5), value, np.float32), CELL)


def length_by_hand(gradient, row):
    sine = math.sin(math.atan(gradient))
    beta = (sine / 0.0896) / (3 * sine**0.8 + 0.56)
    m = beta / (1 + beta)
    b = min((row + 1) * CELL, 122)
    return (b ** (m + 1) - (b - CELL) ** (m + 1)) / (CELL * 22.13**m)


@pytest.mark.parametrize(
    ("gradient", "steepness", "factor"),
    [(0.05, "mccool", 0.5693), (0.2, "mccool", 2.7948), (0.2, "liu", 2.7948), (0.4, "liu", 7.1772)],
)
def test_rusle_on_a_plane(gradient, steepness, factor):
    loss = loss_down(plane(gradient, STEEPNESS=steepness))
    by_hand = [3000 * 0.03 * length_by_hand(gradient, row) * factor * 0.24 for row in range(1, ROWS - 1)]
    assert loss[1:-1] == pytest.approx(by_hand, rel=5e-4)
    assert loss[-1] == 0


def test_delivery_and_the_nutrients_in_it():
    result = run("riverloads", plane(0.2), SOIL_LOSS=TEMP, LOADS=TEMP, LEDGER=TEMP, POLLUTANTS="TSS,TN,TP")
    loss, sediment = result.grid("SOIL_LOSS")[:, 2], result.grid("LOADS")[:, 2]
    for row in (3, 10, 18):
        upslope = 0.24 * 0.2 * math.sqrt((row + 1) * CELL**2)
        downslope = (ROWS - 1 - row) * CELL / (0.24 * 0.2)
        ratio = 0.8 / (1 + math.exp((0.5 - math.log10(upslope / downslope)) / 2))
        assert sediment[row] == pytest.approx(1000 * loss[row] * ratio, rel=1e-3)
    eroded = next(row for row in result.rows("LEDGER") if row["pathway"] == "eroded")
    assert (eroded["tn_kg"], eroded["tp_kg"]) == pytest.approx((eroded["tss_kg"] * 1600e-6, eroded["tss_kg"] * 616e-6))
    assert sum(row["tss_kg"] for row in result.rows("LEDGER") if row["pathway"] == "storm") == 0


@pytest.mark.parametrize(
    ("changes", "times"),
    [
        (lambda: {"USLE_UNITS": "us", "EROSIVITY": 200, "ERODIBILITY": 0.3}, 200 * 17.02 * 0.3 * 0.1317 / 90),
        (lambda: {"EROSIVITY_RASTER": on_plane("r.tif", 6000), "ERODIBILITY_RASTER": on_plane("k.tif", 0.01)}, 2 / 3),
        (lambda: {"EROSIVITY": None}, (587.8 - 1219 + 4105) / 3000),
        (lambda: {"EROSIVITY": None, "ANNUAL_RAIN": 600}, 1434.7 / 3000),
        (lambda: {"ERODIBILITY": None}, (0.3 + 0.38 + 0.38) / 3 * 0.1317 / 0.03),
        (lambda: {"COVER_RASTER": on_plane("c.tif", 0.12)}, 0.5),
        (lambda: {"NDVI_RASTER": on_plane("n.tif", 0.5)}, 0.13534 / 0.24),
        (lambda: {"NDVI_RASTER": on_plane("n.tif", 0.45), "NDVI_METHOD": "cai"}, 0.06703 / 0.24),
        (lambda: {"LANDUSE_TABLE": text_file("t.csv", "code,usle_c,usle_p\n6,0.48,0.25\n")}, 0.5),
        (lambda: {"LANDUSE_TABLE": text_file("t.csv", "code,class\n6,paddy\n")}, 0.015 / 0.24),
        (lambda: {"LANDUSE_TABLE": text_file("t.csv", "code,class\n6,village\n")}, 0),
    ],
)
def test_each_factor_can_be_given_or_estimated(changes, times):
    assert loss_down(plane(0.2, **changes()))[5] == pytest.approx(
        times * 21.6 * 2.7948 * length_by_hand(0.2, 5), rel=5e-4
    )


def test_a_given_ls_and_k_from_a_field():
    soil = layer("Polygon", [box(0, 0, 5, ROWS, CELL)], group=["B"], k=[0.02])
    inputs = plane(0.2, LS_RASTER=on_plane("ls.tif", 2), SOIL=soil, ERODIBILITY_FIELD="k", ERODIBILITY=None)
    assert loss_down(inputs)[5] == pytest.approx(3000 * 0.02 * 2 * 0.24)


def test_erosivity_from_daily_rain():
    days = np.arange(np.datetime64("2001-01-01"), np.datetime64("2002-01-01"))
    depths = {40: 11.9, 100: 12, 200: 48}
    series = text_file(
        "rain.csv", "date,rain\n" + "".join(f"{day},{depths.get(at, 0)}\n" for at, day in enumerate(days))
    )
    beta = 0.8363 + 18.144 / 30 + 24.455 / 60
    inputs = plane(
        0.2, RAIN_SERIES=series, ANNUAL_RAIN=None, WATER_YIELD=10, EROSIVITY=None, LS_RASTER=on_plane("ls.tif", 1)
    )
    assert loss_down(inputs)[5] == pytest.approx(21.586 * beta**-7.1891 * (12**beta + 48**beta) * 0.03 * 0.24, rel=1e-5)


@pytest.mark.parametrize(
    ("given", "depth"),
    [
        ({"WATER_YIELD": 420, "PET": 800, "MEAN_TEMP": 10}, 420),
        ({"PET": 800, "MEAN_TEMP": 10}, 1000 * ((1 + 0.8**2.6) ** (1 / 2.6) - 0.8)),
        ({"MEAN_TEMP": 10}, 1000 - 1000 / math.sqrt(0.9 + (1000 / 600) ** 2)),
    ],
)
@pytest.mark.parametrize("as_raster", [False, True])
def test_the_yield_is_the_first_given(valley, given, depth, as_raster):
    if as_raster:
        given = {f"{name}_RASTER": raster(f"{name}.tif", np.full_like(VALLEY, value)) for name, value in given.items()}
    assert run("riverloads", valley | given, ANNUAL_RAIN=1000)["WATER_M3"] == pytest.approx(37.8 * depth, rel=1e-6)


def test_annual_rain_is_the_expectation_over_weibull_days(valley):
    result = run("riverloads", valley | CLIMATE, WET_DAYS=80, LEDGER=TEMP)
    shares = (np.arange(400_000) + 0.5) / 400_000
    depths = 1000 / 80 / math.gamma(1 + 1 / 0.85) * (-np.log1p(-shares)) ** (1 / 0.85)
    retention = 25400 / 78 - 254
    excess = np.maximum(depths - 0.2 * retention, 0)
    storm = [row for row in result.rows("LEDGER") if (row["source"], row["pathway"]) == ("cropland", "storm")]
    assert sum(row["water_m3"] for row in storm) == pytest.approx(
        21.6 * 80 * np.mean(excess**2 / (excess + retention)), rel=1e-3
    )
    assert "0.4 to 1.7 times" in result.warnings


def test_a_rain_raster_without_a_series_is_a_years_rain(valley):
    rain = raster("rain.tif", np.full_like(VALLEY, 1000 / 25.4))
    mapped = run("riverloads", valley, RAIN_RASTER=rain, RAIN_UNIT="inch", MEAN_TEMP=10)
    assert mapped["TN_KG"] == pytest.approx(
        run("riverloads", valley, ANNUAL_RAIN=1000, MEAN_TEMP=10)["TN_KG"], rel=1e-5
    )


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (lambda: {"ERODIBILITY": 0.3}, "ERODIBILITY: 0.3 is too high for K in SI units"),
        (lambda: {"ERODIBILITY_RASTER": on_plane("k.tif", 0.3)}, "ERODIBILITY_RASTER “k”: 0.3 is too high"),
        (lambda: {"ERODIBILITY_FIELD": "k"}, "needs polygons in SOIL"),
        (
            lambda: {"ERODIBILITY_FIELD": "k", "SOIL": layer("Polygon", [box(0, 0, 5, 9)], group=["B"], k=[0.28])},
            "feature 1, column k: 0.28 is too high for K in SI units. Set ERODIBILITY_UNITS to us",
        ),
        (lambda: {"WATER_YIELD": 1200}, "more than the rain of 1,000 mm"),
        (lambda: {"WATER_YIELD": None}, "Give MEAN_TEMP"),
        (lambda: {"ANNUAL_RAIN": None}, "There is no rain"),
        (lambda: {"ANNUAL_RAIN": 15, "WATER_YIELD": 1}, "too little for a year's rain"),
        (lambda: {"WATER_YIELD": None, "MEAN_TEMP_RASTER": on_plane("t.tif", 283)}, "283 is not allowed"),
        (lambda: {"NDVI_RASTER": on_plane("n.tif", 180)}, "times 10,000"),
        (
            lambda: {"RAIN_SERIES": text_file("r.csv", "date,rain\n2001-01-01,5\n2001-01-02,50\n")},
            "no year that is 90%",
        ),
        (lambda: {"COEFFICIENTS": "enrich=2"}, "there is no coefficient enrich"),
        (lambda: {"COEFFICIENTS": "sdr_max=8"}, "8 is not allowed"),
    ],
)
def test_impossible_inputs_are_refused(changes, words):
    assert words in refusal("riverloads", plane(0.2, **changes()))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"USLE_UNITS": "us", "EROSIVITY": 200}, "set ERODIBILITY_UNITS to si"),
        ({"EROSIVITY": 200}, "set them in EROSIVITY_UNITS"),
        ({"ERODIBILITY": 0.0003}, "almost nothing erodes"),
    ],
)
def test_doubtful_units_are_warned_of(changes, words):
    assert words in run("riverloads", plane(0.2, **changes)).warnings


def test_soil_groups_give_erodibility():
    table = text_file("soil.csv", "code,texture,sand,clay,oc\n1,loam,40,20,1\n2,,-9,-9,-9\n")

    def k(**settings):
        return run("soilgroups", settings, SOIL=table, OUTPUT=TEMP).column("OUTPUT", "usle_k")

    assert k() == k(METHOD="sand_clay") == [pytest.approx(0.3 * 0.1317), None]
    assert k(METHOD="sand_clay", CARBON_FIELD="oc") == [pytest.approx(0.0389, abs=5e-5), None]
    assert k(METHOD="sand_clay", CARBON_FIELD="oc", CHINA_K=True) == [pytest.approx(0.01824, abs=5e-6), None]
    assert "EPIC's K needs" in refusal("soilgroups", SOIL=table, CHINA_K=True, OUTPUT=TEMP)


def test_erodibility_from_soilgrids():
    grids = {name: on_plane(f"{name}.tif", value) for name, value in (("SOIL", 400), ("CLAY", 200), ("CARBON", 100))}
    inputs = grids | {"METHOD": "sand_clay", "CONTENT_UNIT": "g_kg", "ERODIBILITY_RASTER": TEMP}
    assert run("soilgroups", inputs, CARBON_UNIT="dg_kg").grid("ERODIBILITY_RASTER") == pytest.approx(0.0389, abs=5e-5)
    assert "100% of organic carbon" in refusal("soilgroups", inputs)


def test_a_soil_without_silt_still_erodes_and_an_own_k_is_kept():
    siltless = text_file("a.csv", "sand,clay,oc\n60,40,1\n")
    assert run("soilgroups", SOIL=siltless, METHOD="sand_clay", CARBON_FIELD="oc", OUTPUT=TEMP).column(
        "OUTPUT", "usle_k"
    ) == [pytest.approx(0.2 * 0.1317)]
    assert run("soilgroups", SOIL=text_file("b.csv", "texture,usle_k\nloam,0.25\n"), OUTPUT=TEMP).column(
        "OUTPUT", "usle_k"
    ) == [0.25]


def test_undisturbed_forest_on_a_steep_slope_stays_within_measured_loads(example):
    """24 forested basins in the United States measure 0.03 to 0.78 kg of TP a hectare."""
    inputs = {name: example[name] for name in ("DEM", "LANDUSE")} | {
        "SOIL_DEFAULT": "B",
        "ANNUAL_RAIN": 1200,
        "MEAN_TEMP": 12,
    }

    def kg_ha(cover):
        table = text_file("one.csv", "code,class\n" + "".join(f"{code},{cover}\n" for code in range(1, 10)))
        result = run("riverloads", inputs, LANDUSE_TABLE=table, POLLUTANTS="TP")
        return result["TP_KG"] / (100 * result["AREA_KM2"])

    assert 0.03 < kg_ha("broadleaf_forest") < kg_ha("shrub") < 0.78 < kg_ha("degraded_forest")


def test_cnluccs_other_woodland_is_degraded_forest_and_is_warned_of(valley):
    inputs = {"LANDUSE": raster("land.tif", np.full(VALLEY.shape, 24, np.uint8)), "SCHEME": "cnlucc"}
    result = run("landusetable", inputs, OUTPUT=TEMP)
    assert result.column("OUTPUT", "class") == ["degraded_forest"]
    assert "holds orchards and tea" in run("curvenumber", inputs, SOIL_DEFAULT="B", OUTPUT=TEMP).warnings


def test_twelve_bands_of_erosivity_are_added_up_and_other_counts_are_refused():
    def stack(count):
        return raster(f"r{count}.tif", np.full((count, ROWS, 5), 250, np.float32), CELL)

    assert loss_down(plane(0.2, EROSIVITY=None, EROSIVITY_RASTER=stack(12))) == pytest.approx(loss_down(plane(0.2)))
    assert "has 5 bands" in refusal("riverloads", plane(0.2, EROSIVITY_RASTER=stack(5)))


def test_the_switch_for_both_units_is_warned_of_where_it_spoils_r():
    assert "EROSIVITY_UNITS" in run("riverloads", plane(0.2, USLE_UNITS="us", ERODIBILITY=0.25)).warnings
