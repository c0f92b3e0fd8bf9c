"""Street wash-off by rain class (Zhu and Dou 1999): W = B c A δ Σ K D."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.language import figure, tr
from ...core.numbers import Columns, ratio, sums_by_label
from ...core.text import code_key

HOURS_A_YEAR = 8760
INTENSITY_BY_GRADE = (0.5, 0.7, 0.8, 0.9, 1.0)


@dataclass(frozen=True)
class RainClass:
    from_mm_h: float
    washed_share: float  # K
    events: float  # D, a year
    hours: float  # of one event


YIZHENG_RAIN = (RainClass(5.0, 0.61, 37.4, 1.25), RainClass(12.7, 0.90, 7.8, 1.5))


def window_hours(classes: Sequence[RainClass]) -> float:
    """Hours of rain in a year."""
    return sum(item.events * item.hours for item in classes)


def count_events(hourly: np.ndarray, years: float, classes: Sequence[RainClass]) -> list[RainClass]:
    """An event is a run of hours at or above the lowest class; its wettest hour gives its class."""
    ordered = sorted(classes, key=lambda item: item.from_mm_h)
    depth = np.nan_to_num(hourly).round(6)
    edges = np.flatnonzero(np.diff(np.concatenate([[0], depth >= ordered[0].from_mm_h, [0]])))
    begins, ends = edges[::2], edges[1::2]
    peaks = [depth[begin:end].max() for begin, end in zip(begins, ends)]
    position = np.searchsorted([item.from_mm_h for item in ordered], peaks, "right") - 1
    events = np.bincount(position, minlength=len(ordered))
    hours = np.bincount(position, ends - begins, len(ordered))
    return [
        replace(item, events=float(count / years), hours=float(total / (count or 1)))
        for item, count, total in zip(ordered, events, hours)
    ]


def delivery(psi: np.ndarray, grade: np.ndarray, impervious: np.ndarray) -> np.ndarray:
    """δ = ψ χ F. A cell that mixes grades has a grade, and a χ, between theirs."""
    return psi * np.interp(grade, range(1, 6), INTENSITY_BY_GRADE) * impervious


def daily_buildup(buildup: np.ndarray, content: np.ndarray, area_km2: np.ndarray) -> np.ndarray:
    """B c A: kg of pollutant a day, from t/km²/d and kg/t."""
    return buildup * content * area_km2


def annual_washoff(daily_kg: np.ndarray, delta: np.ndarray, classes: Sequence[RainClass]) -> np.ndarray:
    """kg a year."""
    return daily_kg * delta * sum(item.washed_share * item.events for item in classes)


def dominant(pieces: Mapping[int, float], labels: Sequence[str]) -> str:
    """The label with most area, given areas by position in `labels`. Ties go to the first in the alphabet."""
    areas: dict[str, float] = defaultdict(float)
    for row, area in pieces.items():
        areas[labels[row]] += area
    areas.pop("", None)
    total = sum(areas.values())
    return max(sorted(areas), key=lambda label: round(areas[label] / total, 9), default="")


@dataclass(frozen=True)
class WashedOff:
    zone: np.ndarray  # of each cell
    by_cell: Columns  # area_km2, the zone's values, and load_kga
    hours: float  # of the window
    rain_days: float  # a year

    def by_zone(self) -> Columns:
        """A row for each zone, in km² and kg a year."""
        totals = sums_by_label({"zone": self.zone}, {name: self.by_cell[name] for name in ("area_km2", "load_kga")})
        return totals | {"load_pct": 100 * ratio(totals["load_kga"], totals["load_kga"].sum())}


def wash_off(
    pieces: Sequence[Mapping[int, float]],
    area_km2: np.ndarray,
    zones: Sequence[str],
    values: Columns,
    rain: Sequence[RainClass],
) -> WashedOff:
    """Each cell takes its dominant zone, with the area-weighted values of that zone's polygons in it.

    `pieces` holds each cell's area by polygon. `zones` and `values` (buildup, content, psi, grade, imperv) are by polygon.
    """
    spelling: dict[str, str] = {}
    zones = [spelling.setdefault(code_key(zone), zone) for zone in zones]
    chosen = [dominant(own, zones) for own in pieces]
    weights = [{row: area for row, area in own.items() if zones[row] == zone} for own, zone in zip(pieces, chosen)]
    means = {
        name: np.array([np.average(column[list(own)], weights=list(own.values())) for own in weights]).round(9)
        for name, column in values.items()
    }
    daily = daily_buildup(means["buildup"], means["content"], area_km2)
    load = annual_washoff(daily, delivery(means["psi"], means["grade"], means["imperv"]), rain)
    return WashedOff(
        np.array(chosen, object),
        {"area_km2": area_km2, **means, "load_kga": load},
        window_hours(rain),
        sum(item.events for item in rain),
    )


def least_rain(classes: Sequence[RainClass]) -> float:
    """mm a year, if every event fell at its class's lowest intensity."""
    return sum(item.from_mm_h * item.hours * item.events for item in classes)


def runoff_of(psi: np.ndarray, area_km2: np.ndarray, rain_mm: float) -> np.ndarray:
    """m³ a year."""
    return psi * area_km2 * rain_mm * 1000


def implied_concentration(load_kg: np.ndarray, runoff_m3: np.ndarray) -> float:
    """mg/L over the cells that have both; NaN if none has."""
    known = np.isfinite(load_kg + runoff_m3)
    return float(1000 * ratio(load_kg[known].sum(), runoff_m3[known].sum()))


def doubt_about(concentration: float, pollutant: str, usual: float) -> str | None:
    """A warning, where the mg/L that a wash-off implies is over ten times from the `usual` one of urban runoff."""
    if not (concentration < usual / 10 or concentration > usual * 10):
        return None
    return tr(
        "The wash-off implies {value} mg/L of {pollutant} in runoff, where about {usual} is usual. That is implausible, and so is any verdict that rests on it. Take the loads from surfaceloads or riverloads instead.",
        value=figure(concentration, 2), pollutant=pollutant, usual=figure(usual, 2),
    )  # fmt: skip
