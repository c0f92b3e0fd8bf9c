"""Each pathway's load in time, on the plain valley."""

from dataclasses import replace

import numpy as np
import pytest
from nonpoint.algorithms.methods.balance.balance import WARM_UP
from nonpoint.algorithms.methods.land.classes import LandUse
from nonpoint.algorithms.methods.rivers.inventory import Discharges, Inventory, Kind, Patch
from nonpoint.algorithms.models import rivers, simulation
from nonpoint.algorithms.readers import builtin
from plain_valley import valley_inputs
from seeded_weather import seeded_weather

WEATHER = seeded_weather(5)
MONTHS = WEATHER.months - WEATHER.months[0]


def through_the_river(daily):
    """Two stores, for the 3.78 ha of the valley. The series starts with its warm-up."""
    delay, upper, lower, found = 0.8 * (37800 / 1e9) ** 0.2, 0, 0, []
    for value in daily:
        upper += (value - upper) / (1 + delay)
        lower += (upper - lower) / (1 + delay)
        found.append(lower)
    return np.array(found[WARM_UP:])


def simulated(item, kind=None, water_m3=0.0, by_month=(1,) * 12):
    inputs = valley_inputs()
    listed = [
        Patch(np.array([38], np.int32), Discharges(np.array([water_m3]), np.array([[10.0]]), np.zeros(1)), by_month)
    ]
    inputs = replace(
        inputs,
        land=LandUse(inputs.land.index, [item]),
        water=rivers.DailyWater(WEATHER),
        inventory=Inventory.of([kind], listed, 1) if kind else Inventory.of([], [], 1),
        future=None,
    )
    mouth = int(np.flatnonzero(inputs.routed.basin.network.down_id == 0)[0])
    return simulation.run(simulation.Inputs(inputs, [simulation.Section("mouth", mouth)]))


def monthly_kg(result, pathway):
    modelled = result.sections[0].modelled
    return modelled.by_origin.kg[:, modelled.origins.pathway_keys() == pathway, 0].sum(axis=1)


CROPLAND, WATER = (builtin.classes()[key] for key in ("cropland", "water"))
EXPORTING = replace(CROPLAND, values={**CROPLAND.values, "tn_kgha": 12})


@pytest.mark.parametrize(
    ("item", "kind", "pathway", "followed"),
    [
        (CROPLAND, None, "storm", ["storm"]),
        (CROPLAND, None, "baseflow", ["quick", "slow"]),
        (CROPLAND, None, "eroded", ["storm", "quick"]),
        (EXPORTING, None, "export", ["storm", "quick", "slow"]),
        (WATER, None, "deposition", ["rain"]),
        (CROPLAND, Kind("pig", "Pigs", basis="sold"), "point", ["storm", "quick"]),
    ],
)
def test_a_pathway_follows_its_water(item, kind, pathway, followed):
    result = simulated(item, kind)
    ledger = result.mean_year.loads.ledger
    yearly = ledger.kg[ledger.pathway_keys() == pathway].sum()
    water = sum(getattr(result.balance.flows, name)[:, 0].astype(float) for name in followed)
    expected = np.bincount(MONTHS, through_the_river(water)) * 3 * yearly / water[WARM_UP:].sum()
    assert yearly > 0
    np.testing.assert_allclose(monthly_kg(result, pathway), expected, rtol=1e-4, atol=1e-6 * yearly)


@pytest.mark.parametrize(
    ("kind", "water_m3"), [(Kind("people", "People", basis="people"), 0), (Kind("pig", "Pigs", basis="sold"), 50)]
)
def test_households_and_pipes_send_the_same_every_day(kind, water_m3):
    expected = 10 * np.bincount(MONTHS) / 365.25
    np.testing.assert_allclose(monthly_kg(simulated(CROPLAND, kind, water_m3), "point"), expected, rtol=1e-5)


def test_an_outfall_keeps_to_its_months():
    in_summer = np.isin(np.arange(1, 13), (7, 8)) * 1.0
    kg = monthly_kg(simulated(CROPLAND, Kind("outfall", "Outfalls"), 99, in_summer), "point").reshape(3, 12)
    # The river holds a few hours' load back into September.
    assert (kg[:, 6:8], kg.sum(axis=1)) == (
        pytest.approx(np.full((3, 2), 5), rel=0.01),
        pytest.approx([10] * 3, rel=1e-5),
    )
    assert kg[:, [0, 1, 2, 3, 4, 5, 9, 10, 11]].max() < 1e-6


def test_the_flow_is_the_depth_over_the_area():
    result = simulated(CROPLAND)
    flows = result.balance.flows
    expected = through_the_river((flows.storm + flows.quick + flows.slow)[:, 0].astype(float)) * 37800 / 1000
    np.testing.assert_allclose(result.sections[0].modelled.by_day.water_m3, expected, rtol=1e-5)
