"""The daily balance against hand calculations and a plain loop."""

import math
from dataclasses import replace

import numpy as np
import pytest
from nonpoint.algorithms.methods.balance import evaporation, fitting, matching, scores, soil, stores
from nonpoint.algorithms.methods.balance.balance import WARM_UP, flows_at, flows_by_unit
from nonpoint.algorithms.methods.balance.settings import RANGES, Settings
from nonpoint.algorithms.methods.balance.snow import Snow
from nonpoint.algorithms.methods.balance.units import Units, Zones, merged
from nonpoint.algorithms.methods.balance.weather import ClimateChange
from seeded_weather import seeded_weather


def units_of(curve_number, group=0, forest=0, water=False, zone=0, area=1e6, zones=None):
    columns = np.broadcast_arrays(zone, np.atleast_1d(curve_number).astype(float), group, forest, water, area)
    return Units(zones or Zones.of_gauges(1), *columns)


def seeded_units(generator, count=9):
    zones = Zones(np.array([0, 1, 1]), np.array([1, 0.8, 1.3]), np.array([0, 2, -4.0]))
    return units_of(
        np.append(generator.uniform(35, 98, count - 1), 100), generator.integers(-1, 3, count), generator.integers(0, 2, count),
        np.arange(count) == 0, generator.integers(0, 3, count), generator.uniform(1e5, 1e8, count), zones,
    )  # fmt: skip


def seeded_settings(generator):
    return Settings(**{name: float(bounds.value(generator.random())) for name, bounds in RANGES.items()})


def test_radiation_is_that_of_fao_56_and_evaporation_follows_from_it():
    # Its example 8: 32.2 MJ/m² at 20° S on 3 September.
    radiation = evaporation.radiation(np.array([246]), -20)
    assert radiation == pytest.approx([32.2], abs=0.05)
    assert evaporation.oudin(np.array([32.2, 32.2]), np.array([20, -6])) == pytest.approx([32.2 * 25 / 245, 0])
    assert evaporation.radiation(np.array([355, 172]), 80).round(1).tolist() == [0, pytest.approx(44.7, abs=0.2)]


def test_snow_by_hand():
    """At 0 °C the packs catch 10, 5 and 0 mm. At 2 °C the middle one can lose 6.6 mm, and the coldest nothing."""
    water, lying = Snow(np.zeros((1, 1))).passed(np.reshape([10.0, 0], (2, 1, 1)), np.reshape([0.0, 2], (2, 1, 1)))
    assert (water.ravel(), lying.ravel()) == (pytest.approx([5, 5 / 3]), pytest.approx([5, 10 / 3]))


def test_a_day_of_the_soil_by_hand():
    """S = 63.5 (2.334 - 1.9304 / 16) = 140.548 and y = 21.890, so 2.950 mm run off. 1/256 of the rest drains on."""
    ground = soil.Soil(units_of(80), Settings().as_columns(), np.full((1, 1), 0.5), float)
    day = ground.passed(np.full((1, 1, 1), 50.0), np.full((1, 1, 1), 4.0))
    assert [values.item() for values in day] == pytest.approx([2.9500, 0.18379, 0.593732, 0.585732], rel=1e-4)


def test_capacity_quick_share_and_start_by_hand():
    units, settings = units_of([70] * 3, [-1, 0, 2], [0, 1, 0]), Settings(m=2, h=1)
    assert soil.capacity(units, settings) == pytest.approx([1428.57, 2000, 490], rel=1e-5)
    # The odds are 1.6316 times e to the 1.2, the 1.5 and the 2.1.
    assert soil.quick_share(units, settings) == pytest.approx([0.84416, 0.87969, 0.93019], rel=1e-4)
    assert soil.usual_wetness(np.array([0.5, 1, 4])) == pytest.approx([0.91700, 0.5, 0.125], rel=1e-4)


def test_stores_by_hand():
    pulse = np.array([9.0, 0, 0, 0])
    assert stores.through_store(pulse, 2.0) == pytest.approx([3, 2, 4 / 3, 8 / 9])
    assert stores.through_store(0 * pulse, 2.0, before=9) == pytest.approx([6, 4, 8 / 3, 16 / 9])
    assert stores.through_rivers(pulse, 2.0) == pytest.approx([1, 4 / 3, 4 / 3, 32 / 27])
    assert stores.river_delay(np.array([1e9, 32e9]), 1.5) == pytest.approx([1.2, 2.4])


def plain_loop(weather, units, unit, settings, drained):
    """One unit, a day at a time. Each day gives its mm that leave, that evaporate, and that are then held."""
    zone, is_water = units.zone[unit], units.is_water[unit]
    gauge, latitude = units.zones.gauge[zone], math.radians(weather.latitude)
    rain = (weather.rain_mm[:, gauge] * units.zones.rain_factor[zone]).tolist()
    warmth = (weather.celsius[:, gauge] + units.zones.warming[zone]).tolist()
    demand = []
    for day, celsius in zip(weather.days.tolist(), warmth):
        angle = 2 * math.pi * day.timetuple().tm_yday / 365
        tilt = 0.409 * math.sin(angle - 1.39)
        sunset = math.acos(max(-1, min(1, -math.tan(latitude) * math.tan(tilt))))
        sun = sunset * math.sin(latitude) * math.sin(tilt) + math.cos(latitude) * math.cos(tilt) * math.sin(sunset)
        demand.append(settings.kc * 37.6 * (1 + 0.033 * math.cos(angle)) * sun * max(celsius + 5, 0) / 245)
    capacity = 500 * settings.m * 0.7 ** units.soil[unit] * (2 if units.forest[unit] else 1)
    odds = 0.62 / 0.38 * math.exp(0.3 * units.soil[unit] + 1.5 * settings.h)
    share = 1 if is_water else odds / (1 + odds)
    dryness = sum(demand) / sum(rain)
    wetness = max(max(1 - dryness, 0) ** 0.125, 0.5 * min(1 / dryness, 1))
    slow = max(1 - dryness, 0) * (1 - share) * sum(rain) / len(rain)
    packs, quick, upper, lower, deficit, days = [0, 0, 0], 0, 0, 0, 0, []
    delay = 0.8 * settings.tau * (drained / 1e9) ** 0.2
    for at in [*range(365), *range(len(rain))]:
        water = rain[at]
        for number, celsius in enumerate((warmth[at] - 3, warmth[at], warmth[at] + 3)):
            fall = rain[at] * max(0, min(1, (2 - celsius) / 4))
            pack = max(packs[number] + fall - 3.3 * max(celsius - settings.tm, 0), 0)
            water, packs[number] = water - (pack - packs[number]) / 3, pack
        if is_water:
            storm, recharge = 0, max(water - demand[at] - deficit, 0)
            deficit, evaporated = max(deficit + demand[at] - water, 0), water - recharge
        else:
            retention = (25400 / units.curve_number[unit] - 254) * math.exp(-0.7 * settings.h)
            retention *= 2.334 - 1.9304 * wetness**4
            excess = max(water - 0.2 * retention, 0)
            storm = excess**2 / (excess + retention) if excess > 0 else 0
            wetted = min(wetness + (water - storm) * (1 - wetness**8) / capacity, 1)
            recharge = water - storm - (wetted - wetness) * capacity
            wetness = wetted - min(demand[at] / capacity, 0.5) * min(2 * wetted, 1)
            evaporated = (wetted - wetness) * capacity
        quick += (share * recharge - quick) / (1 + 2 * settings.tau)
        slow += ((1 - share) * recharge - slow) / (1 + settings.tb)
        upper += (storm + quick + slow - upper) / (1 + delay)
        lower += (upper - lower) / (1 + delay)
        days.append((storm, quick, slow, lower, evaporated))
    return np.array(days)


@pytest.mark.parametrize("seed", range(4))
def test_it_equals_a_plain_loop(seed):
    generator = np.random.default_rng(seed)
    weather, units, settings = seeded_weather(seed, gauges=2), seeded_units(generator), seeded_settings(generator)
    drained = units.area.sum()
    looped = np.stack([plain_loop(weather, units, unit, settings, drained) for unit in range(units.count)], axis=-1)
    flows = flows_by_unit(weather, units, settings)
    for at, found in enumerate((flows.storm, flows.quick, flows.slow)):
        np.testing.assert_allclose(found, looped[:, at], rtol=1e-6, atol=1e-7)
    np.testing.assert_allclose(flows.evaporation, looped[:, 4] @ units.shares, atol=1e-7)
    # The fit runs many sets at once, in single precision.
    sets = Settings.side_by_side([seeded_settings(generator), settings])
    at_outlet = flows_at(weather, units, sets, units.area[:, None], np.array([drained]))[:, 1, 0]
    expected = looped[WARM_UP:, 3] @ units.area / 1000
    np.testing.assert_allclose(at_outlet, expected, rtol=1e-3, atol=1e-4 * expected.mean())


@pytest.mark.parametrize("seed", range(12))
def test_water_balances_to_a_millionth(seed):
    generator = np.random.default_rng(seed)
    weather, units, settings = seeded_weather(seed, gauges=2), seeded_units(generator), seeded_settings(generator)
    flows = flows_by_unit(weather, units, settings)
    storm, quick, slow = (depths @ units.shares for depths in (flows.storm, flows.quick, flows.slow))
    held = flows.snow + flows.soil_water + 2 * settings.tau * quick + settings.tb * slow
    gone = (storm + quick + slow + flows.evaporation)[WARM_UP:].sum()
    fallen = weather.in_zones(units.zones).rain_mm.sum(axis=0) @ units.zone_shares
    assert gone + held[-1] - held[WARM_UP - 1] == pytest.approx(fallen, rel=1e-6)
    assert min(flows.storm.min(), flows.quick.min(), flows.slow.min(), flows.snow.min()) >= 0


def test_a_climate_changes_each_month_by_its_own_figure():
    weather, in_july = seeded_weather(0), np.arange(12) == 6
    changed, july = weather.changed(ClimateChange(20.0 * in_july, -3.0 * in_july)), weather.months % 12 == 6
    assert changed.rain_mm[july] == pytest.approx(1.2 * weather.rain_mm[july])
    assert changed.celsius[july] == pytest.approx(weather.celsius[july] - 3)
    assert (changed.rain_mm[~july] == weather.rain_mm[~july]).all()


def test_merging_keeps_the_area_and_nearly_the_flow():
    generator, weather = np.random.default_rng(1), seeded_weather(1, gauges=2)
    units = seeded_units(generator, 600)
    few, joined = merged(units, 100)
    assert 20 < few.count <= 100
    assert np.bincount(joined, units.area) == pytest.approx(few.area)
    whole, coarse = (flows_at(weather, one, Settings(), one.area[:, None], np.ones(1)).ravel() for one in (units, few))
    assert scores.nse(whole, coarse) > 0.995
    assert coarse.sum() == pytest.approx(whole.sum(), rel=0.02)


def test_evaporation_is_matched_to_a_known_yield_or_a_known_mean():
    weather, units = seeded_weather(2, years=4), units_of([60, 85], [0, 1], [1, 0])
    kc = matching.kc_for_yield(weather, units, Settings(), 300)
    flows = flows_by_unit(weather, units, Settings(kc=kc))
    assert weather.mean_year((flows.storm + flows.quick + flows.slow)[WARM_UP:]).mean() == pytest.approx(300, rel=1e-3)
    assert matching.kc_for_evaporation(weather, units, 900) * weather.evaporation().sum() / 4 == pytest.approx(900)


def test_scores_by_hand():
    measured = np.array([1.0, 2, 3, 4, 5, 9])
    # The variance is 40 / 6, and doubling errs by a sum of squares of 136.
    assert scores.Score.of(measured, 2 * measured) == scores.Score(6, pytest.approx(-2.4), pytest.approx(1), 100)
    assert scores.kge(measured, 2 * measured) == pytest.approx(1 - math.sqrt(2))
    assert math.isnan(scores.Score.of(np.full(9, 0.1), np.arange(9.0)).nse)
    months, means = scores.monthly_means(np.repeat([3, 4, 6], [20, 19, 31]), np.arange(70.0))
    assert (months.tolist(), means.tolist()) == ([3, 6], [9.5, 54])


def gauged(weather, units, settings):
    areas, drained = units.area[:, None], np.array([units.area.sum()])
    measured = flows_at(weather, units, settings, areas, drained)[:, 0]
    measured[:WARM_UP] = np.nan
    return fitting.Gauges(measured, np.array([True]), areas, drained, np.zeros_like(measured))


def test_a_fit_finds_known_values_and_its_trial_never_sees_the_second_half():
    weather, units = seeded_weather(3, years=5, mean_celsius=18), units_of([65, 85], [0, 1], area=2e8)
    gauges = gauged(weather, units, Settings(kc=1.05, m=0.6, h=0.7, tau=1.8))
    found = fitting.fit(weather, units, gauges, Settings())
    assert (found.free[-1], found.at_bounds()) == ("tb", [])
    assert (found.settings.kc, found.settings.tau) == (pytest.approx(1.05, rel=0.1), pytest.approx(1.8, rel=0.2))
    assert found.trial.fitted[0].by_day.nse > 0.97 > found.trial.unfitted[0].by_day.nse
    assert weather.days[found.trial.first_day] == np.datetime64("2004-01-01")

    changed = gauges.measured.copy()
    changed[found.trial.first_day :] *= 3
    again = fitting.fit(weather, units, replace(gauges, measured=changed), Settings())
    assert (again.trial.settings, again.settings != found.settings) == (found.trial.settings, True)


def test_the_melt_is_fitted_where_it_snows():
    weather, units = seeded_weather(4, years=2, mean_celsius=2), units_of(70)
    found = fitting.fit(weather, units, gauged(weather, units, Settings(tm=2)), Settings())
    assert (found.free[-1], found.settings.tb, found.settings.tm) == ("tm", 100, pytest.approx(2, abs=0.7))
