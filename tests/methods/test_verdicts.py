"""Verdicts, design flows, duration curves and allocations against hand calculations."""

import math

import numpy as np
import pytest
from nonpoint.algorithms.methods.calibration.flow_record import FlowRecord
from nonpoint.algorithms.methods.loads.pollutants import Pollutant
from nonpoint.algorithms.methods.rivers.standard import CLASS_NAMES
from nonpoint.algorithms.methods.sections.allocation import Allocation
from nonpoint.algorithms.methods.sections.design_flow import design_flow, yearly_lows
from nonpoint.algorithms.methods.sections.duration import FlowDuration
from nonpoint.algorithms.methods.sections.verdict import Verdict, trophic_index

TP_CLASSES = (0.02, 0.1, 0.2, 0.3, 0.4)
MONTHS = np.array([0.1, 0.2, 0.25, 0.4, 0.8, np.nan, 0.1, 0.1, 0.1, 0.1, 0.05])


def verdict(mg_l, pass_rate):
    return Verdict(Pollutant("tp", "tp"), "measured", mg_l, 0.2, TP_CLASSES, pass_rate)


def test_a_month_on_the_limit_passes_and_one_without_a_value_does_not_count():
    found = verdict(MONTHS, 90)
    assert (found.month_count, found.fails.sum(), found.pass_pct, found.mean) == pytest.approx((10, 3, 70, 0.22))
    assert found.excess[:5] == pytest.approx([0, 0, 0.25, 1, 3])
    assert CLASS_NAMES[found.grades(MONTHS)][:6].tolist() == ["II", "III", "IV", "V", ">V", None]


@pytest.mark.parametrize(("pass_rate", "cut"), [(100, 0.75), (91, 0.75), (90, 0.5), (80, 0.2), (70, 0)])
def test_the_cut_leaves_the_spare_months_failing(pass_rate, cut):
    assert verdict(MONTHS, pass_rate).cut == pytest.approx(cut)


@pytest.mark.parametrize("seed", range(20))
def test_the_cut_is_the_least_that_passes(seed):
    generator = np.random.default_rng(seed)
    found = verdict(generator.lognormal(-1, 0.6, generator.integers(12, 60)), generator.uniform(50, 100))
    assert found.scaled(np.array(1 - found.cut)).meets
    assert not found.scaled(np.array(1 - found.cut + 1e-4)).meets


def record_of(lows):
    """Every month has 10 m³/s, but for each year's February."""
    days = np.arange("2001", str(2001 + len(lows)), dtype="datetime64[D]")
    months = days.astype("datetime64[M]").astype(int)
    return FlowRecord(days.astype(np.int64), np.where(months % 12 == 1, np.take(lows, months // 12 - 31), 10.0))


def test_the_design_flow_is_the_low_month_of_nine_years_in_ten():
    lows = yearly_lows(record_of([0.5, 1.0, 0.7, *np.linspace(2, 4, 11)]))
    # Of 14 years, a chance of 0.1 lies at rank 1.5, between 0.5 and 0.7.
    assert (design_flow(lows, "p90"), design_flow(lows, "last10")) == pytest.approx((0.6, 2.2))
    assert design_flow(yearly_lows(record_of([3.0, 2.0, 5.0])), "p90") == 2


def test_a_dry_month_or_a_part_of_a_year_sets_no_design_flow():
    record = record_of([0.0, 2.0, 1.0])
    assert yearly_lows(FlowRecord(record.days[:-200], record.flow[:-200])).tolist() == [10, 2]


def test_the_zones_of_the_duration_curve_break_at_10_40_60_and_90():
    duration = FlowDuration.of(np.arange(101.0)[::-1])
    assert duration.zone_flows == pytest.approx([95, 75, 50, 25, 5])
    assert duration.zone_of(np.array([91, 89, 61, 59, 41, 39, 11, 9])).tolist() == [0, 1, 1, 2, 2, 3, 3, 4]
    means = duration.zone_means(np.array([100.0, 95, 50]), np.array([1.0, 2, 3]))
    assert means == pytest.approx([290 / 195, math.nan, 3, math.nan, math.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("capacity", "expected"), [(100, [10, 30, 45, 10, 5]), (20, [17 / 4, 17 * 3 / 4, 0, 2, 1]), (0, [0] * 5)]
)
def test_allocations_add_up_and_are_never_negative(capacity, expected):
    allocation = Allocation("year", 1, capacity, {"A": 10, "B": 30}, 90, 0.1, 0.05)
    assert [row[2] for row in allocation.rows()] == pytest.approx(expected)
    assert (allocation.outfalls_exceed, allocation.rows()[2][3]) == (capacity < 47, 50)


def test_carlsons_index_gains_ten_as_phosphorus_doubles():
    # Carlson 1977, table 1: 12, 24 and 48 µg/L.
    assert [trophic_index(mg_l) for mg_l in (0.012, 0.024, 0.048)] == pytest.approx([40, 50, 60], abs=0.05)
