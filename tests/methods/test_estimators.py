"""The stratified estimator, and loads by month and year, by hand."""

import numpy as np
import pytest
from nonpoint.algorithms.methods.calibration.estimators import Samples, daily_loads, estimate, strata_edges
from nonpoint.algorithms.methods.calibration.flow_record import FlowRecord
from nonpoint.algorithms.methods.calibration.periods import Totals

# 1970, with a flood on every fifth day.
DAYS = np.arange(365)
FLOW = np.where(DAYS % 5, 1.0, 10.0)
RECORD = FlowRecord(DAYS, FLOW)
# Half of the samples are of floods, which are 1 mg/L against 4.
SAMPLED = np.array([0, 5, 10, 15, 20, 25, 1, 2, 3, 4, 6, 7])
SAMPLES = Samples(SAMPLED, np.where(FLOW[SAMPLED] > 1, 1.0, 4.0), FLOW[SAMPLED])


def test_strata_undo_the_bias_of_flood_samples():
    true = (0.8 * 4 + 0.2 * 10) * 31557.6
    assert estimate("stratified", SAMPLES, RECORD, 1).kg[0] == pytest.approx(true, rel=2e-3)
    assert estimate("flow_weighted", SAMPLES, RECORD, 1).kg[0] == pytest.approx(14 / 11 * 2.8 * 31557.6, rel=2e-3)


@pytest.mark.parametrize(
    ("flow", "counts"),
    [
        (np.arange(11), [11]),
        (np.arange(18), [6, 6, 6]),
        (np.arange(800), [100] * 8),
        (np.ones(50), [50]),
        (np.r_[np.ones(15), 2, 3, 4], [18]),
    ],
)
def test_strata_have_equal_counts_and_keep_equal_flows_together(flow, counts):
    assert np.bincount(np.searchsorted(strata_edges(flow), flow)).tolist() == counts


def test_months_and_years_add_up_the_days():
    months = Totals.by_month(RECORD, {"tn": daily_loads("stratified", SAMPLES, RECORD)})
    assert months.kg["tn"][0] == pytest.approx((7 * 10 + 24 * 4) * 86.4)
    assert months.by_year().kg["tn"] == pytest.approx([(73 * 10 + 292 * 4) * 86.4])


def test_a_gap_is_filled_within_a_month_but_a_missing_month_leaves_no_year():
    days = np.r_[0:20, 31:40, 59:365]
    months = Totals.by_month(FlowRecord(days, np.ones(days.size)), {"tn": np.ones(days.size)})
    assert months.kg["tn"][:3] == pytest.approx([31, np.nan, 31], nan_ok=True)
    assert np.isnan(months.by_year().kg["tn"]).all()
