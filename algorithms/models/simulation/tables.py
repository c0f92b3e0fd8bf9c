"""A simulation as the tables that a planner reads."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ...core.numbers import Columns, ratio
from ...methods.balance.scores import LEAST_DAYS_A_MONTH
from ...methods.loads.pollutants import Pollutant
from ...methods.rivers.amounts import SECONDS_A_DAY, YEAR, Amounts
from ...methods.timing.carrying import concentrations
from ...methods.timing.years import WETNESS, design_years, exceedance, months_text, year_classes
from .result import Result, SectionResult


def _flow_and_loads(
    amounts: Amounts, days: np.ndarray | float, pollutants: Sequence[Pollutant], yearly_m3: np.ndarray | float = 0.0
) -> Columns:
    """For rows of so many days each, of rivers that carry `yearly_m3` in a mean year."""
    columns = {"flow_m3s": amounts.water_m3 / (days * SECONDS_A_DAY)}
    for item, kg in zip(pollutants, amounts.kg.T):
        columns |= {
            f"{item.stem}_kg": kg,
            f"{item.stem}_mgl": concentrations(kg, amounts.water_m3, yearly_m3 * days / YEAR.days),
        }
    return columns


def _of_sections(result: Result, table: Callable[[SectionResult], Columns]) -> Columns:
    parts = [table(section) for section in result.sections]
    names = np.array([section.name for section in result.sections], object)
    stacked = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    return {"section": np.repeat(names, [len(next(iter(part.values()))) for part in parts]), **stacked}


def _year_and_month(months: np.ndarray) -> Columns:
    return {"year": months // 12 + 1970, "month": months % 12 + 1}


def _missing_days(result: Result) -> np.ndarray:
    return result.calendar.by_month(~result.balance.weather.is_recorded).astype(int)


def measured_months(result: Result, section: SectionResult) -> np.ndarray:
    """m³/s in each month of the calendar, over its measured days; NaN where those are too few."""
    days = result.calendar.by_month(np.isfinite(section.measured_m3))
    total = result.calendar.by_month(np.nan_to_num(section.measured_m3))
    return ratio(total, days * (days >= LEAST_DAYS_A_MONTH) * SECONDS_A_DAY)


def _has_flows(result: Result) -> bool:
    return any(np.isfinite(section.measured_m3).any() for section in result.sections)


def by_day(result: Result) -> Columns:
    """A row for each section and day."""
    shown = result.calendar.is_shown
    dates = result.balance.weather.days[shown].astype(str).astype(object)

    def table(section: SectionResult) -> Columns:
        columns = _flow_and_loads(section.modelled.by_day[shown], 1, result.pollutants)
        loads = {name: values for name, values in columns.items() if not name.endswith("_mgl")}
        measured = section.measured_m3[shown] / SECONDS_A_DAY if section.has_days else np.full(dates.size, np.nan)
        return {"date": dates, **loads, **({"flow_obs": measured} if _has_flows(result) else {})}

    return _of_sections(result, table)


def by_month(result: Result) -> Columns:
    """A row for each section and month."""
    calendar = result.calendar

    def table(section: SectionResult) -> Columns:
        return {
            **_year_and_month(calendar.months),
            **_flow_and_loads(
                section.modelled.by_month,
                calendar.lengths,
                result.pollutants,
                result.mean_year.loads.flow[section.segment],
            ),
            **({"flow_obs": measured_months(result, section)} if _has_flows(result) else {}),
            "season": section.seasons[calendar.months % 12],
            "rain_mm": calendar.by_month(result.rain_mm),
            "missing_d": _missing_days(result),
        }

    return _of_sections(result, table)


def years_at(result: Result, section: SectionResult) -> Columns:
    """A row for each year that counts. A year is wet or dry by the rain of the whole study area."""
    calendar, monthly = result.calendar, section.modelled.by_month
    rain = calendar.by_year(calendar.by_month(result.rain_mm))
    design = np.full(rain.size, np.nan)
    for wanted, position in design_years(rain).items():
        design[position] = wanted
    yearly = Amounts(calendar.by_year(monthly.water_m3), calendar.by_year(monthly.kg))
    return {
        "year": calendar.years,
        **_flow_and_loads(yearly, calendar.by_year(calendar.lengths), result.pollutants),
        "rain_mm": rain,
        "exceed_pct": exceedance(rain),
        "wetness": year_classes(rain),
        "design_pct": design,
        "missing_d": calendar.by_year(_missing_days(result)),
    }


def by_year(result: Result) -> Columns:
    """A row for each section and year."""
    return _of_sections(result, lambda section: years_at(result, section))


def seasons_at(result: Result, section: SectionResult) -> Columns:
    """A row for each season of a mean year."""
    calendar, monthly = result.calendar, section.modelled.by_month
    names = [name for name in WETNESS if name in section.seasons]
    is_in = np.array([section.seasons == name for name in names])
    amounts = Amounts(is_in @ calendar.mean_months(monthly.water_m3), is_in @ calendar.mean_months(monthly.kg))
    shares = 100 * ratio(amounts.kg, amounts.kg.sum(axis=0))
    return {
        "season": np.array(names, object),
        "in_months": np.array([months_text(mask) for mask in is_in], object),
        **_flow_and_loads(amounts, is_in @ calendar.mean_months(calendar.lengths), result.pollutants),
        "water_pct": 100 * ratio(amounts.water_m3, amounts.water_m3.sum()),
        **{f"{item.stem}_pct": share for item, share in zip(result.pollutants, shares.T)},
    }


def by_season(result: Result) -> Columns:
    """A row for each section and season."""
    return _of_sections(result, lambda section: seasons_at(result, section))


def month_sources(result: Result) -> Columns:
    """A row for each section, month, source and pathway."""

    def table(section: SectionResult) -> Columns:
        origins, amounts = section.modelled.origins, section.modelled.by_origin
        month, origin = (index.ravel() for index in np.indices(amounts.water_m3.shape))
        shares = 100 * ratio(amounts.kg, amounts.kg.sum(axis=1, keepdims=True))[month, origin]
        return {
            **_year_and_month(result.calendar.months[month]),
            **{name: values[origin] for name, values in origins.labels().items()},
            "pathway": origins.pathway_keys()[origin],
            **amounts[month, origin].columns(result.pollutants),
            **{f"{item.stem}_pct": share for item, share in zip(result.pollutants, shares.T)},
        }

    return _of_sections(result, table)


def segment_months(result: Result, months: np.ndarray, segments: np.ndarray) -> Columns:
    """A row for each of some months of the calendar and some segments, both as positions."""
    calendar = result.calendar
    month, segment = np.repeat(np.arange(months.size), segments.size), np.tile(segments, months.size)
    amounts, since_1970 = result.by_segment(months)[month, segment], calendar.months[months][month]
    columns = _flow_and_loads(
        amounts, calendar.lengths[months][month], result.pollutants, result.mean_year.loads.flow[segment]
    )
    return {
        "seg_id": segment + 1,
        **_year_and_month(since_1970),
        "from_date": since_1970.astype("datetime64[M]").astype("datetime64[D]"),
        "to_date": (since_1970 + 1).astype("datetime64[M]").astype("datetime64[D]"),
        # In a layer of segments, tn_kg is what enters each from its own catchment.
        **{name.replace("_kg", "_up_kg"): values for name, values in columns.items()},
    }
