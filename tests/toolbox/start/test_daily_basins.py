"""The daily balance on real basins. They set its defaults, so the unfitted scores are a check and no skill."""

import numpy as np
import pytest
import support  # noqa: F401 - it starts QGIS
from nonpoint.algorithms.methods.runoff import annual
from nonpoint.scripts.validation import daily
from nonpoint.scripts.validation.daily_basins import daily_basins, numbers_of


@pytest.fixture
def basins(real_data):
    return daily_basins(real_data / "daily")


def test_unfitted_flow_on_all_basins(basins, tmp_path):
    scores = np.array([daily.own_scores(basin, tmp_path / key, fitted=False) for key, basin in basins.items()])
    assert len(scores) == 75
    assert (np.median(scores[:, :2], axis=0) >= (0.53, 0.70)).all()


def test_fitted_flow_held_out_on_every_tenth_basin(basins, tmp_path):
    scores = [daily.own_scores(basins[key], tmp_path / key, fitted=True) for key in list(basins)[::10]]
    assert (np.median(scores, axis=0)[:2] >= (0.62, 0.79)).all()


@pytest.mark.parametrize("key", daily.LOADED_RIVERS)
def test_monthly_loads_held_out(basins, key, tmp_path):
    found = daily.held_out_loads(basins[key], tmp_path, fits_flow=True)
    assert [loads.nse >= 0.55 and loads.months.size > 90 for loads in found.values()] == [True, True]


def test_the_annual_formulas_bands_hold_eight_in_ten_basins(real_data):
    rain, evaporation, flow = numbers_of(real_data / "camels" / "basins.csv", "rain_mm", "pet_mm", "flow_mm")
    by_fu = annual.FU_ERRORS, annual.fu_yield(rain, evaporation, 2.6), flow
    rain, celsius, flow = numbers_of(real_data / "daily" / "basins.csv", "rain_mm", "temp_c", "flow_mm")
    for errors, modelled, measured in (by_fu, (annual.TURC_ERRORS, annual.turc_yield(rain, celsius), flow)):
        low, high = np.array([errors.at(depth) for depth in modelled]).T * modelled
        assert np.mean((low <= measured) & (measured <= high)) == pytest.approx(0.8, abs=0.03)
