"""Daily flow on 75 basins beside two other models, and monthly loads on two rivers of Ohio."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...algorithms.methods.balance.scores import FlowScore, monthly_means, nse
from ...algorithms.reports.pictures import Line, LineChart
from .daily_basins import DailyBasin, daily_basins, numbers_of

OURS, FITTED = "Nonpoint", "Nonpoint, fitted"
_PEERS = {"GR4J": "gr4j_mm", "GWLF-E": "gwlf_mm", "GR4J, fitted": "gr4j_fitted_mm"}
LOADED_RIVERS = {"load_honey": "Honey Creek", "load_sandusky": "Sandusky"}


class Scores(NamedTuple):
    daily: float
    monthly: float
    bias: float


def own_scores(basin: DailyBasin, folder: Path, fitted: bool) -> Scores:
    found = basin.simulated(folder, FIT_FLOW=fitted)
    return Scores(found["NSE_DAY"], found["NSE_MONTH"], found["BIAS_PCT"])


def _peer_scores(basin: DailyBasin, peers: Path) -> dict[str, Scores]:
    """As ours: after the first year, and for a fitted model on the second half of those days."""
    scores = {}
    for name, modelled in zip(_PEERS, numbers_of(peers / basin.path.name, *_PEERS.values())):
        measured = basin.measured("flow_mm")
        days = 365 + np.flatnonzero(np.isfinite(measured[365:]))
        measured[: days[days.size // 2 if "fitted" in name else 0]] = np.nan
        score = FlowScore.of(basin.days.astype("datetime64[M]"), measured, modelled, has_days=True)
        scores[name] = Scores(score.by_day.nse, score.by_month.nse, score.by_day.bias)
    return scores


def flow_scores(data: Path, folder: Path, peers: Path) -> dict[str, np.ndarray]:
    """By model: basins × the three scores."""
    rows = [
        {name: own_scores(basin, folder / key, name == FITTED) for name in (OURS, FITTED)} | _peer_scores(basin, peers)
        for key, basin in daily_basins(data).items()
    ]
    return {name: np.array([row[name] for row in rows]) for name in (OURS, "GR4J", "GWLF-E", FITTED, "GR4J, fitted")}


def flow_lines(scores: Mapping[str, np.ndarray], data: Path) -> Iterator[str]:
    facts = [basin.facts for basin in daily_basins(data).values()]
    flow, snow = (np.array([float(row[name]) for row in facts]) for name in ("flow_mm", "snow_share"))
    groups = {"All": flow >= 0, "Under 150 mm a year": flow < 150, "Over 20% snow": snow > 0.2}
    groups |= {
        country: np.array([row["country"] == country for row in facts])
        for country in sorted({row["country"] for row in facts})
    }
    for group, chosen in groups.items():
        yield f"{group}, {chosen.sum()} basins: median daily NSE, monthly NSE, bias; and where ours is better by day and by month"
        for name, values in scores.items():
            ours = scores[FITTED if "fitted" in name else OURS][chosen]
            daily, monthly, bias = np.median(values[chosen], axis=0)
            wins = (ours > values[chosen]).sum(axis=0)
            yield f"  {name}: {daily:.3f}, {monthly:.3f}, {bias:+.0f}%; {wins[0]}, {wins[1]}; within 25%: {np.mean(np.abs(values[chosen, 2]) <= 25):.0%}"


def flow_chart(scores: Mapping[str, np.ndarray], column: int, title: str) -> LineChart:
    levels = np.linspace(0, 1, 101)
    lines = {
        name: Line(levels, 100 * (values[:, column] >= levels[:, None]).mean(axis=1)) for name, values in scores.items()
    }
    return LineChart(lines, {level: f"{level:g}" for level in np.arange(11) / 10}, "Basins that reach it (%)", title)


class HeldOutLoads(NamedTuple):
    """The second half's months, in kg a day over their sampled days."""

    months: np.ndarray
    measured: np.ndarray
    modelled: np.ndarray
    factor: float

    @property
    def nse(self) -> float:
        return float(nse(self.measured, self.modelled))

    def chart(self, title: str) -> LineChart:
        years = 1970 + self.months.astype(int) / 12
        gaps = np.flatnonzero(np.diff(self.months.astype(int)) > 1) + 1
        modelled = Line(np.insert(years, gaps, years[gaps]), np.insert(self.modelled, gaps, np.nan))
        lines = {"Modelled": modelled, "Measured": Line(years, self.measured, is_dotted=True)}
        return LineChart(
            lines, {year: str(year) for year in range(int(years[0]), int(years[-1]) + 2)}, "kg a day", title
        )


def held_out_loads(basin: DailyBasin, folder: Path, fits_flow: bool) -> dict[str, HeldOutLoads]:
    """By stem. The factor, and any fit to the flow, see only the first half of the record."""
    half = basin.days.size // 2
    by_day = basin.simulated(folder, half, FIT_FLOW=fits_flow, BY_DAY=folder / "by_day.csv")["BY_DAY"]
    found = {}
    for stem in ("tn", "tp"):
        measured, (modelled,) = basin.measured(f"{stem}_kg"), numbers_of(by_day, f"{stem}_kg")
        sampled = np.flatnonzero(np.isfinite(measured))
        first, second = sampled[sampled < half], sampled[sampled >= half]
        factor = measured[first].sum() / modelled[first].sum()
        months, means = monthly_means(
            basin.days[second].astype("datetime64[M]"), np.column_stack([measured, factor * modelled])[second]
        )
        found[stem] = HeldOutLoads(months, means[:, 0], means[:, 1], float(factor))
    return found
