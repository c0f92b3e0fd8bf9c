"""The charts of one section. Measurements are drawn as black dots on the model's own."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.language import tr
from ...core.numbers import ratio
from ...core.text import unused_name
from ...methods.rivers.amounts import SECONDS_A_DAY
from ...models.simulation import tables
from ...models.simulation.comparison import Sampled
from ...models.simulation.result import Result, SectionResult
from ..pictures import BarChart, Level, Line, LineChart

_DAYS_SHOWN, _MOST_SOURCES, _LONGEST_NAME = 3 * 365, 5, 24
MONTH_LABELS = [str(month) for month in range(1, 13)]


def _date_ticks(days: np.ndarray) -> dict[float, str]:
    """At the start of years, or of half-years in a short record."""
    first, last = days[[0, -1]].astype("datetime64[M]").astype(int).tolist()
    step = next((step for step in (3, 6, 12, 24, 60, 120) if (last - first) / step <= 10), 240)
    months = [np.datetime64(month, "M") for month in range(first, last + 2) if (month + 12 * 1970) % step == 0]
    return {float(month.astype("datetime64[D]").astype(int)): str(month)[: 4 if step >= 12 else 7] for month in months}


def _in_time(
    days: np.ndarray, modelled: np.ndarray, measured: np.ndarray, y_title: str, level: Level | None = None
) -> LineChart:
    x = days.astype("datetime64[D]").astype(float)
    lines = {tr("Modelled"): Line(x, modelled)}
    if np.isfinite(measured).any():
        lines[tr("Measured")] = Line(x, measured, is_dotted=True)
    return LineChart(lines, _date_ticks(days), y_title, level=level)


def _by_month(
    result: Result, modelled: np.ndarray, measured: np.ndarray, y_title: str, level: Level | None = None
) -> LineChart:
    """With a break where the calendar lacks months."""
    shown = result.calendar.months
    months = np.arange(shown[0], shown[-1] + 1)
    values = np.full((2, months.size), np.nan)
    values[:, shown - shown[0]] = modelled, measured
    middles = months.astype("datetime64[M]").astype("datetime64[D]") + np.timedelta64(14, "D")
    return _in_time(middles, values[0], values[1], y_title, level)


def _daily_flows(result: Result, section: SectionResult) -> tuple[np.ndarray, np.ndarray]:
    """Modelled and measured, in m³/s."""
    modelled = np.where(result.calendar.is_shown, section.modelled.by_day.water_m3, np.nan)
    return modelled / SECONDS_A_DAY, np.where(section.has_days, section.measured_m3, np.nan) / SECONDS_A_DAY


def hydrograph(result: Result, section: SectionResult) -> LineChart:
    """Of the last years, or the last that were measured."""
    modelled, measured = _daily_flows(result, section)
    end = int(np.flatnonzero(np.isfinite(measured if np.isfinite(measured).any() else modelled))[-1]) + 1
    days = slice(max(end - _DAYS_SHOWN, 0), max(end, min(_DAYS_SHOWN, modelled.size)))
    return _in_time(result.balance.weather.days[days], modelled[days], measured[days], tr("Flow (m³/s)"))


def monthly_flow(result: Result, section: SectionResult) -> LineChart:
    modelled = section.modelled.by_month.water_m3 / (result.calendar.lengths * SECONDS_A_DAY)
    return _by_month(result, modelled, tables.measured_months(result, section), tr("Flow (m³/s)"))


def flow_duration(result: Result, section: SectionResult) -> LineChart:
    """Of the measured days, if there are any."""
    modelled, measured = _daily_flows(result, section)
    days = np.isfinite(measured if np.isfinite(measured).any() else modelled)
    shares = np.arange(0.5, 100, 0.5)
    lines = {tr("Modelled"): Line(shares, np.percentile(modelled[days], 100 - shares))}
    if np.isfinite(measured).any():
        lines[tr("Measured")] = Line(shares[1::4], np.percentile(measured[days], 100 - shares[1::4]), is_dotted=True)
    ticks = {float(share): str(share) for share in range(0, 101, 10)}
    return LineChart(lines, ticks, tr("Flow (m³/s)"), tr("Share of the days with more flow (%)"), is_log=True)


def mass_unit(kg: np.ndarray) -> tuple[str, float]:
    return ("t", 1000) if np.nanmax(kg, initial=0) >= 5000 else ("kg", 1)


def sources_by_month(result: Result, section: SectionResult, pollutant: int) -> BarChart:
    """The months of a mean year."""
    origins = section.modelled.origins
    by_origin = result.calendar.mean_months(section.modelled.by_origin.kg[:, :, pollutant])
    names, name = np.unique(origins.labels()["name"].astype(str), return_inverse=True)
    kg = (by_origin @ (name[:, None] == np.arange(names.size))).T
    order = np.argsort(-kg.sum(axis=1), kind="stable")[: np.count_nonzero(kg.any(axis=1)) or 1]
    unit, size = mass_unit(kg.sum(axis=0))
    series: dict[str, np.ndarray] = {}
    for at in order[:_MOST_SOURCES].tolist():
        series[unused_name(str(names[at])[:_LONGEST_NAME], series.get)] = kg[at] / size
    if order.size > _MOST_SOURCES:
        series[unused_name(tr("Others"), series.get)] = kg[order[_MOST_SOURCES:]].sum(axis=0) / size
    return BarChart(MONTH_LABELS, series, f"{result.pollutants[pollutant].label} ({unit})", tr("Month"), stacked=True)


def monthly_load(result: Result, section: SectionResult, sampled: Sampled) -> LineChart:
    modelled = section.modelled.by_month.kg[:, sampled.pollutant]
    unit, size = mass_unit(modelled)
    return _by_month(
        result, modelled / size, sampled.kg / size, f"{result.pollutants[sampled.pollutant].label} ({unit})"
    )


def monthly_concentration(result: Result, section: SectionResult, pollutant: int, sampled: Sampled | None) -> LineChart:
    amounts, item = section.modelled.by_month, result.pollutants[pollutant]
    modelled = 1000 * ratio(amounts.kg[:, pollutant], amounts.water_m3)
    limit = result.mean_year.standard.binding(item.key)
    level = None if limit is None else Level(limit, tr("Limit"))
    measured = np.full(modelled.size, np.nan) if sampled is None else sampled.mg_l
    chart = _by_month(result, modelled, measured, f"{item.label} (mg/L)", level)
    # A trickle can be so concentrated that it would flatten every other month.
    return replace(chart, is_log=bool(np.nanmax(modelled, initial=0) > 10 * np.median(np.nan_to_num(modelled))))
