"""Which sources, pathways and pollutants each factor acts on, on the valley."""

import pytest
from support import TEMP, at, layer, refusal, rows, run, text_file
from synthetic import table

HEADER = "pollutant,kind,name,value\n"


@pytest.fixture
def basin(valley):
    sources = layer(
        "Point", [f"POINT({at(5.5, 1.5)})"] * 2, kind=["people", "outfall"], count=[400, None], tn_kg=[None, 300]
    )
    return valley | {"ANNUAL_RAIN": 1000, "WATER_YIELD": 400, "INVENTORY": [sources]}


def by(result, field, key):
    found = {}
    for row in result.rows("LEDGER"):
        found[row[key]] = found.get(row[key], 0) + row[field]
    return found


def calibrated(basin, times, **settings):
    """The runs before and after a fit to the mouth's own values, each multiplied."""
    before = run("riverloads", basin, SEGMENTS="segments.gpkg", LEDGER="ledger.gpkg")
    mouth = max(before.rows("SEGMENTS"), key=lambda row: row["up_km2"])
    measured = {name: [mouth[name.replace("_kg", "_up_kg")] * factor] for name, factor in times.items()}
    stations = table("stations.csv", station=["A"], seg_id=[mouth["seg_id"]], **measured)
    run(
        "calibrate",
        settings,
        SEGMENTS=before["SEGMENTS"],
        LEDGER=before["LEDGER"],
        STATIONS=stations,
        FACTORS="factors.csv",
    )
    return before, run("riverloads", basin, FACTORS="factors.csv", LEDGER=TEMP)


def test_households_get_no_more_ammonia_than_nitrogen(basin):
    after = calibrated(basin, {"tn_kg": 0.7, "nh3n_kg": 2})[1]
    assert by(after, "nh3n_kg", "source")["people"] <= by(after, "tn_kg", "source")["people"] * (1 + 1e-6)


def test_a_reported_outfall_keeps_its_load_unless_it_is_freed(basin):
    assert by(calibrated(basin, {"tn_kg": 2})[1], "tn_kg", "source")["outfall"] == pytest.approx(300)
    assert by(calibrated(basin, {"tn_kg": 2}, FIXED="none")[1], "tn_kg", "source")["outfall"] > 350
    before, after = calibrated(basin, {"tn_kg": 2}, FIXED="cropland；污水厂")
    for source in ("cropland", "outfall"):
        assert by(after, "tn_kg", "source")[source] == pytest.approx(by(before, "tn_kg", "source")[source])
    tables = {name: before[name] for name in ("SEGMENTS", "LEDGER")}
    assert "FIXED: paddy is no source" in refusal("calibrate", tables, STATIONS="stations.csv", FIXED="paddy")


def test_a_sediment_factor_reaches_the_phosphorus_on_that_sediment(basin):
    factors = text_file("f.csv", HEADER + "TSS,land,,0.25\n")
    before, after = (
        by(run("riverloads", basin, FACTORS=own, LEDGER=TEMP), "tp_kg", "pathway") for own in (None, factors)
    )
    assert after == pytest.approx(before | {"eroded": before["eroded"] / 4})


def test_a_water_factor_changes_the_yield_and_leaves_storm_runoff(basin):
    factors = text_file("f.csv", HEADER + ",water,,0.35\n")
    before, after = (
        by(run("riverloads", basin, FACTORS=own, LEDGER=TEMP), "water_m3", "pathway") for own in (None, factors)
    )
    assert (after["storm"], sum(after.values())) == pytest.approx((before["storm"], 0.35 * 15120))


def test_a_station_with_flow_alone_fits_the_water(basin):
    assert calibrated(basin, {"flow_m3s": 0.5})[1]["WATER_M3"] == pytest.approx(0.5 * 15120, rel=0.01)


def test_a_ledger_of_several_years_gives_its_mean_year(basin):
    before = calibrated(basin, {"tn_kg": 1})[0]
    ledger = [
        row | {"year": year, "tn_kg": row["tn_kg"] * times}
        for year, times in ((2020, 0.5), (2021, 1.5))
        for row in rows(before["LEDGER"])
    ]
    years = table(
        "years.csv",
        **{name: [row[name] for row in ledger] for name in ("seg_id", "source", "pathway", "year", "tn_kg")},
    )
    fit = run("calibrate", SEGMENTS=before["SEGMENTS"], LEDGER=years, STATIONS="stations.csv", FIT=TEMP)
    assert fit.column("FIT", "tn_prior") == [pytest.approx(before["TN_KG"])]
