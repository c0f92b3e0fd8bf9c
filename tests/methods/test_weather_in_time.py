"""Gaps in the weather, weather zones, seasons and kinds of year."""

import numpy as np
import pytest
from nonpoint.algorithms.methods.balance import gaps
from nonpoint.algorithms.methods.balance.mapping import WeatherMap, nearest_gauges
from nonpoint.algorithms.methods.balance.records import Thermometer
from nonpoint.algorithms.methods.timing import years
from nonpoint.algorithms.terrain.pointer_jumping import rows_of_descendants, sum_of_descendants

NAN = np.nan


def test_a_missing_day_takes_the_nearest_gauge_times_the_ratio_of_their_sums_if_they_share_a_year():
    rain = np.array([[3, 2, 30], [NAN, 4, 10], [NAN, NAN, 8], [NAN, NAN, NAN]])
    places = np.array([[0, 0], [1, 0], [9, 0.0]])
    np.testing.assert_array_equal(gaps.from_neighbours(rain, places)[1:3], [[4, 4, 10], [8, 8, 8]])
    filled = gaps.from_neighbours(np.tile(rain, (365, 1)), places)[:4]
    # The third gauge is ten times as wet, which is believed only up to twice.
    np.testing.assert_array_equal(filled, [[3, 2, 30], [6, 4, 10], [4, 4, 8], [NAN, NAN, NAN]])


def test_a_long_gap_takes_the_nearest_year_and_a_short_one_is_dry():
    rain = np.arange(1.0, 1097)[:, None]
    rain[[10, 11, 12, *range(400, 404), *range(35, 39)]] = NAN
    filled = gaps.from_other_years(rain, gaps.in_long_gaps(np.isnan(rain[:, 0])))[:, 0]
    assert (filled[10:13].tolist(), filled[400], filled[35]) == ([0, 0, 0], 766, 766)


def test_a_missing_temperature_follows_other_gauges_then_the_days_beside_it_then_the_season():
    usual = np.tile([10.0, 4], (9, 1))
    celsius = np.array([[12, NAN], [NAN, NAN], [14, 8], *[[NAN, NAN]] * 5, [9, 3]])
    filled = gaps.with_usual_temperatures(celsius, usual)
    assert filled[:5].tolist() == [[12, 6], [13, 7], [14, 8], [10, 4], [10, 4]]


def test_the_yearly_wave_is_coldest_in_each_hemispheres_winter():
    days = np.arange("2001", "2002", dtype="datetime64[D]")
    north, south = (gaps.yearly_wave(days, 10, latitude) for latitude in (40, -30))
    assert (days[north.argmin()], north.min(), north.mean()) == (
        days[18],
        pytest.approx(-2),
        pytest.approx(10, abs=0.01),
    )
    assert (str(days[south.argmin()])[5:7], south.min()) == ("07", pytest.approx(1, abs=0.01))


def test_monthly_temperatures_are_joined_between_the_middles_of_their_months():
    gauge = Thermometer(np.array(["2001-01-01", "2001-02-01"], "datetime64[D]"), np.array([0, 6.2]), by_month=True)
    found = gauge.on(np.array(["2001-01-05", "2001-01-31", "2001-03-01"], "datetime64[D]"))
    np.testing.assert_allclose(found, [0, 3.06, NAN])


def test_cells_take_their_nearest_gauge_in_metres():
    like, places = np.zeros(12), np.array([[0.5, 0.5], [2.5, 3.5]])
    assert nearest_gauges(like, (4, 3), places, 1).tolist() == [0, 0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 1]
    assert nearest_gauges(like, (4, 3), places, 100).tolist() == [0, 0, 1, 0, 0, 1, 0, 1, 1, 0, 1, 1]


def test_zones_keep_the_mean_rain_and_cool_with_height():
    spread = WeatherMap(None, np.array([1, 1.01, 1.5, NAN, 1, 1], np.float32), np.array([100.0]))
    zones, zone = spread.zones(np.arange(6) < 5, np.array([100, 140, 100, 100, 1100, 100.0]))
    assert zone.tolist() == [1, 1, 3, 0, 2, 0]
    assert (zones.rain_factor, zones.warming) == (pytest.approx([1.005, 1, 1.5]), pytest.approx([-0.13, -6.5, 0]))


def test_seasons_are_four_months_each_unless_they_are_named():
    flow, month = np.array([1, 2, 3, 5, 6, 9, 12, 11, 10, 8, 7, 4.0]), np.arange(1, 13)

    def named(*masks):
        return "".join(name[0] for name in years.seasons(flow, *masks))

    assert named(None, None) == "dddnnwwwwnnd"
    assert named(np.isin(month, (7, 8)), None) == "dddnnnwwnnnd"
    assert named(None, month == 7) == "nnnnnwdwwwnn"


def test_kinds_of_year_and_design_years_by_hand():
    """Among 19 years, each rank is 5% of exceedance."""
    rain = np.random.default_rng(0).permutation(1000.0 - 10 * np.arange(1, 20))
    assert {wanted: rain[at] for wanted, at in years.design_years(rain).items()} == {25: 950, 50: 900, 75: 850, 90: 820}
    assert "".join(name[0] for name in years.year_classes(rain)[np.argsort(-rain)]) == "w" * 7 + "n" * 5 + "d" * 7
    assert (years.design_years(rain[:9]), years.year_classes(rain[:2]).tolist()) == ({}, [None, None])


def test_many_loads_go_down_a_network_as_each_would_alone():
    generator = np.random.default_rng(0)
    parent = (np.arange(300) * generator.random(300) ** 0.1).astype(np.int32)
    rows, passing = generator.random((300, 3)), generator.random(300)
    alone = np.column_stack([sum_of_descendants(parent, column, passing) for column in rows.T])
    np.testing.assert_allclose(rows_of_descendants(parent, rows, passing), alone)
