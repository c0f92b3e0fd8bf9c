"""A section's calendar, the sources of its months and its load-duration curve."""

from __future__ import annotations

import numpy as np

from ...core.language import tr
from ...core.numbers import ratio
from ...display.styles import palette
from ...methods.calibration.estimators import KG_A_DAY
from ...methods.rivers.standard import CLASS_NAMES, ON_THE_LIMIT
from ...methods.sections.duration import ZONE_EDGES
from ...methods.sections.months import BasinInTime
from ...methods.sections.verdict import SectionVerdict, Verdict
from ...models.sections.allowing import Allowance
from ..pictures import BarChart, CalendarChart, Cell, Level, Line, LineChart

_MOST_YEARS, _MOST_SOURCES = 30, 5


def _cell(judged: SectionVerdict, grade: int, fails: bool) -> Cell:
    """By class; or by the verdict alone, where the limits are the user's."""
    if judged.target.quality_class is None or grade < 0:
        return Cell(tr("fails") if fails else tr("passes"), palette.QUALITY[5 if fails else 1], fails)
    return Cell(CLASS_NAMES[grade], palette.QUALITY[grade], fails)


def calendar(judged: SectionVerdict) -> CalendarChart:
    """A row a year, which ends with its mean."""
    grades, fails, has_value, rows = judged.grades, judged.fails, judged.has_value, []
    for year in np.unique(judged.months[has_value] // 12)[-_MOST_YEARS:].tolist():
        cells: list[Cell | None] = [None] * 12
        in_year = has_value & (judged.months // 12 == year)
        for at in np.flatnonzero(in_year).tolist():
            cells[judged.months[at] % 12] = _cell(judged, grades[at], fails[at])
        means = [
            (one, np.nanmean(one.mg_l[in_year])) for one in judged.deciding if np.isfinite(one.mg_l[in_year]).any()
        ]
        grade = max(int(one.grades(mean)) for one, mean in means)
        cells.append(_cell(judged, grade, any(mean > one.limit * ON_THE_LIMIT for one, mean in means)))
        rows.append(("" if judged.is_mean_year else str(year + 1970), cells))
    return CalendarChart(judged.section.name, [*map(str, range(1, 13)), tr("Mean")], rows)


def sources_by_month(basin: BasinInTime, judged: SectionVerdict, verdict: Verdict, position: int) -> BarChart:
    """Each calendar month's mean concentration, shared among the sources as the model shares its load."""
    ledger = basin.ledger
    kg = judged.monthly.by_group(basin.arriving(judged.section, position), ledger.source, len(ledger.sources))
    mg_l = np.nan_to_num(ratio(kg, kg.sum(axis=1, keepdims=True)) * verdict.mg_l[:, None])
    of_month = (judged.months % 12 == np.arange(12)[:, None]) & np.isfinite(verdict.mg_l)
    means = np.nan_to_num(ratio(of_month @ mg_l, of_month.sum(axis=1, keepdims=True)))
    order = np.argsort(-means.sum(axis=0), kind="stable")[: np.count_nonzero(means.any(axis=0))]
    series: dict[str, np.ndarray] = {}
    for rank, source in enumerate(order.tolist()):
        name = ledger.sources[source].name if rank < _MOST_SOURCES else tr("Others")
        series[name] = series.get(name, 0) + means[:, source]
    title = f"{verdict.pollutant.label} (mg/L)"
    return BarChart(
        [*map(str, range(1, 13))], series, title, tr("Month"), Level(verdict.limit, tr("Limit")), stacked=True
    )


def load_duration(allowance: Allowance) -> LineChart | None:
    """The limit times the flow, with each sample's load at its day's flow."""
    duration, verdict = allowance.flows.duration, allowance.verdict
    if duration is None or not duration.rising.any():
        return None
    shares = np.linspace(0, 100, 401)
    capacity = verdict.limit * KG_A_DAY * duration.flow_at(shares)
    lines = {tr("Load at the limit"): Line(shares, np.where(capacity > 0, capacity, np.nan))}
    flow, mg_l = allowance.samples
    if (shown := flow * mg_l > 0).any():
        lines[tr("Sampled loads")] = Line(duration.exceeded_pct(flow[shown]), KG_A_DAY * (flow * mg_l)[shown], True)
    ticks = {float(edge): str(edge) for edge in ZONE_EDGES}
    return LineChart(lines, ticks, f"{verdict.pollutant.label} (kg/d)", tr("Days with more flow (%)"), is_log=True)
