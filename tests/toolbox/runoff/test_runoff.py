"""SCS runoff against TR-55, the Xi'an study and a day-by-day loop."""

import datetime

import numpy as np
import pytest
from known import PAPERS, printed
from support import TEMP, raster, refusal, run, run_headless, text_file


def curve_numbers(*values):
    return raster("cn.tif", np.array([values], np.float32))


def series(depths, first=datetime.date(2021, 1, 1)):
    lines = [f"{first + datetime.timedelta(day)},{depth}\n" for day, depth in enumerate(depths)]
    return text_file("rain.csv", "date,rain\n" + "".join(lines))


def random_years(seed, years=1):
    generator = np.random.default_rng(seed)
    return ((generator.random(365 * years) < 0.3) * generator.gamma(0.7, 16, 365 * years)).round(1)


def day_by_day(depths, cn, growing=range(4, 11), ratio=0.2, least=5):
    total = 0
    for day, rain in enumerate(depths):
        before = round(sum(depths[max(day - 5, 0) : day]), 6)
        dry, wet = (36, 53) if (datetime.date(2021, 1, 1) + datetime.timedelta(day)).month in growing else (13, 28)
        number = cn / (2.334 - 0.01334 * cn) if before < dry else cn / (0.4036 + 0.005964 * cn) if before > wet else cn
        retention = 25400 / number - 254
        if rain >= least and rain > ratio * retention:
            total += (rain - ratio * retention) ** 2 / (rain + (1 - ratio) * retention)
    return total


def test_tr55_runoff_table():
    table = printed("tr55_runoff_inches")
    numbers = [name for name in table[0] if name != "P_in"]
    path, misses = curve_numbers(*map(float, numbers)), []
    for row in table:
        inches = (
            run("runoff", CURVE_NUMBER=path, RAIN_DEPTH=row["P_in"], RAIN_UNIT="inch", OUTPUT=TEMP).grid()[0] / 25.4
        )
        misses += [(row["P_in"], name) for name, depth in zip(numbers, inches) if abs(depth - row[name]) > 0.00501]
    assert misses == [(7.0, "50")], "only the table's own misprint, 1.68 for 1.667"


def test_xian_annual_depths_through_qgis_process():
    paper = printed("xian_land_use")
    result = run_headless(
        "runoff",
        CURVE_NUMBER=curve_numbers(*(row["cn"] for row in paper)),
        RAIN_SERIES=PAPERS / "xian_rain_2005.csv",
        OUTPUT="out.tif",
        BY_DAY="days.gpkg",
    )
    assert result.grid()[0] == pytest.approx([row["recomputed_runoff_mm"] for row in paper], abs=0.05)
    moisture = result.column("BY_DAY", "moisture")
    assert ([moisture.count(name) for name in ("dry", "average", "wet")], result["PERIOD"]) == ([32, 0, 6], "mean year")


def test_one_storm_with_moisture_ratio_and_a_raster():
    # CN 80 on wet soil is 90.835, so S = 25.63 mm.
    wet = run("runoff", CURVE_NUMBER=curve_numbers(80, 100), MOISTURE="wet", IA_RATIO=0.05, OUTPUT=TEMP)
    assert wet.grid()[0] == pytest.approx([48.719**2 / 74.347, 50], abs=0.01)
    varied = run(
        "runoff",
        CURVE_NUMBER=curve_numbers(100, 100, 80),
        RAIN_RASTER=raster("rain.tif", np.float32([[0, 1, 2]])),
        RAIN_UNIT="inch",
        OUTPUT=TEMP,
    )
    assert varied.grid()[0] == pytest.approx([0, 25.4, 0.5625 * 25.4])


@pytest.mark.parametrize(
    ("options", "rules"),
    [
        ({}, {}),
        (
            {"SEASON_START": 10, "SEASON_END": 3, "MIN_RAIN": 1, "IA_RATIO": 0.05},
            {"growing": (10, 11, 12, 1, 2, 3), "least": 1, "ratio": 0.05},
        ),
    ],
)
def test_the_mean_year_equals_a_plain_loop(options, rules):
    depths = random_years(1, 3)
    result = run(
        "runoff",
        options,
        CURVE_NUMBER=curve_numbers(55, 78, 78, 98),
        RAIN_SERIES=series(depths),
        OUTPUT=TEMP,
        BY_YEAR=TEMP,
        BY_DAY=TEMP,
    )
    expected = [day_by_day(depths.tolist(), cn, **rules) / 3 for cn in (55, 78, 78, 98)]
    assert result.grid()[0] == pytest.approx(expected, rel=1e-6)
    assert result.column("BY_YEAR", "rain_mm") == pytest.approx(depths.reshape(3, -1).sum(axis=1))
    for table in ("BY_YEAR", "BY_DAY"):
        assert sum(result.column(table, "runoff_mm")) == pytest.approx(3 * np.mean(expected))


@pytest.mark.parametrize("seed", range(3))
def test_scaled_rain_is_within_half_a_percent_in_every_cell(seed):
    depths, generator = random_years(seed), np.random.default_rng(seed)
    annual = np.float32(generator.uniform(0.4, 2.5, 150) * depths.sum())
    numbers = generator.choice([60, 79, 92, 100], annual.size)
    result = run(
        "runoff",
        CURVE_NUMBER=curve_numbers(*numbers),
        RAIN_SERIES=series(depths),
        RAIN_RASTER=raster("annual.tif", annual[None]),
        OUTPUT=TEMP,
        BY_YEAR=TEMP,
    )
    exact = [day_by_day((depths * float(rain) / depths.sum()).tolist(), cn) for rain, cn in zip(annual, numbers)]
    assert result.grid()[0] == pytest.approx(exact, rel=0.005, abs=1e-3)
    assert result.column("BY_YEAR", "runoff_mm") == pytest.approx([np.mean(exact)], rel=0.005)
    assert "under 0.5 or over 2" in result.warnings


def test_a_raster_equal_to_the_gauge_changes_nothing():
    depths = np.tile([0, 13, 0, 0, 5, 23, 0, 20, 0, 0], 37)[:365]
    inputs = {"CURVE_NUMBER": curve_numbers(70, 90), "RAIN_SERIES": series(depths), "OUTPUT": TEMP}
    scaled = run("runoff", inputs, RAIN_RASTER=raster("annual.tif", np.full((1, 2), depths.sum(), np.float32)))
    assert scaled.grid()[0] == pytest.approx([day_by_day(depths.tolist(), cn) for cn in (70, 90)], rel=1e-6)


def test_bad_curve_number_rasters():
    assert "For open water, write 100" in refusal("runoff", CURVE_NUMBER=curve_numbers(0, 80), OUTPUT=TEMP)
    assert "255 is not allowed" in refusal("runoff", CURVE_NUMBER=curve_numbers(255, 80), OUTPUT=TEMP)


@pytest.mark.parametrize("with_raster", [False, True])
def test_fractional_curve_numbers_are_within_half_a_percent(with_raster):
    depths, generator = random_years(4, 3), np.random.default_rng(4)
    numbers = np.float32(generator.uniform(35, 100, 6000))
    factors = generator.uniform(0.6, 1.8, numbers.size) if with_raster else np.ones(numbers.size)
    annual = np.float32(factors * depths.sum() / 3)
    result = run(
        "runoff",
        CURVE_NUMBER=curve_numbers(*numbers),
        RAIN_SERIES=series(depths),
        RAIN_RASTER=raster("annual.tif", annual[None]) if with_raster else None,
        OUTPUT=TEMP,
        BY_YEAR=TEMP,
    )
    exact = [day_by_day((depths * factor).tolist(), float(cn)) / 3 for factor, cn in zip(factors[:200], numbers)]
    assert result.grid()[0, :200] == pytest.approx(exact, rel=0.005, abs=1e-3)
    assert np.mean(result.column("BY_YEAR", "runoff_mm")) == pytest.approx(result["RUNOFF_MM"], rel=0.005)
