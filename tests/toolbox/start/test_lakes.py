"""Only what a river flows through retains. The valley's river runs down column 3."""

import pytest
from support import TEMP, box, layer, run


@pytest.fixture
def basin(valley):
    return valley | {"ANNUAL_RAIN": 1000, "WATER_YIELD": 400, "SEGMENTS": TEMP}


def leaving(basin, *shapes, **columns):
    result = run("riverloads", basin, LAKES=layer("Polygon", shapes, **columns) if shapes else None)
    return max(result.rows("SEGMENTS"), key=lambda row: row["up_km2"]), result.warnings


def test_a_lake_mostly_beyond_the_basin_is_receiving_water(basin):
    mouth, warnings = leaving(basin, box(-20, 5, 27, 60), name=["Taihu"])
    assert (mouth["tn_pass"], mouth["lake_m2"]) == (1, 0)
    assert "keep none of them: Taihu" in warnings


def test_a_lake_in_two_features_is_one_lake(basin):
    whole, halves = leaving(basin, box(3, 1, 4, 5))[0], leaving(basin, box(3, 1, 4, 3), box(3, 3, 4, 5))[0]
    assert halves["tss_up_kg"] == pytest.approx(whole["tss_up_kg"])
    assert whole["tss_up_kg"] < 0.2 * leaving(basin)[0]["tss_up_kg"]
