"""Event mean concentrations, water-quality classes and surface loads (Fu et al. 2020)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.dependencies import pandas
from ...core.numbers import Columns
from ..land.columns import STORM_EMC
from .pollutants import Pollutant

QUALITY_CLASSES = ("I", "II", "III", "IV", "V")
WORSE_THAN_V = ">V"
SITE_KEYS = ["site", "zone", "surface"]


def volumes_from_flow(seconds: np.ndarray, flow: np.ndarray) -> np.ndarray:
    """Each sample stands for the time halfway to its neighbours: the trapezoid rule."""
    order = np.argsort(seconds)
    gaps = np.diff(seconds[order]) / 2
    volume = np.empty(flow.size)
    volume[order] = flow[order] * (np.append(gaps, 0) + np.append(0, gaps))
    return volume if flow.size > 1 else np.ones(1)


def weighted_means(frame: Any, keys: Sequence[str], columns: Sequence[str], weight: str) -> Any:
    """Means by `keys`. A blank value takes its weight out of that column's mean."""
    groups = [frame[key] for key in keys]
    values = frame[list(columns)]
    totals = values.mul(frame[weight], axis=0).groupby(groups, sort=False).sum(min_count=1)
    weights = values.notna().mul(frame[weight], axis=0).groupby(groups, sort=False).sum()
    return totals / weights.where(weights > 0)


def event_means(samples: Any, pollutants: Sequence[str]) -> Any:
    """EMC = Σ ρ V / Σ V for each site and event."""
    keys = [*SITE_KEYS, "event"]
    facts = samples.groupby(keys, sort=False).agg(
        samples=("volume", "size"), rain_mm=("rain_mm", "max"), area_ha=("area_ha", "max")
    )
    return pandas().concat([facts, weighted_means(samples, keys, pollutants, "volume")], axis=1).reset_index()


def site_means(events: Any, pollutants: Sequence[str]) -> Any:
    """Each site's events, weighted by their rain; equally where no event has any."""
    facts = events.groupby(SITE_KEYS, sort=False).agg(events=("event", "size"), area_ha=("area_ha", "max"))
    means = weighted_means(events.assign(weight=events["rain_mm"].fillna(1.0)), SITE_KEYS, pollutants, "weight")
    return pandas().concat([facts, means], axis=1).reset_index()


def pool_by_surface(sites: Any, pollutants: Sequence[str]) -> Any:
    """Sites count equally within a zone; zones count by `area_ha`, or equally without it."""
    keys = ["surface", "zone"]
    zones = weighted_means(sites.assign(weight=1.0), keys, pollutants, "weight")
    zones["weight"] = sites.groupby(keys, sort=False)["area_ha"].max().fillna(1.0)
    return weighted_means(zones.reset_index(), ["surface"], pollutants, "weight")


def quality_class(concentration: float, limits: Sequence[float]) -> str | None:
    """The best GB 3838 class whose limit is met."""
    if np.isnan(concentration):
        return None
    return next(
        (name for name, limit in zip(QUALITY_CLASSES, limits) if concentration <= limit * (1 + 1e-9)), WORSE_THAN_V
    )


@dataclass(frozen=True)
class Monitoring:
    """Data frames of EMCs in mg/L, with a column for each pollutant's key."""

    events: Any
    sites: Any
    pollutants: Sequence[Pollutant]
    limits: Mapping[str, float]  # mg/L to compare with
    class_limits: Mapping[str, Sequence[float]]  # mg/L of GB 3838 classes I to V

    def site_columns(self) -> Columns:
        """A row for each site."""
        return self._columns(self.sites, ["events", "area_ha"])

    def event_columns(self) -> Columns:
        """A row for each site and event."""
        return self._columns(self.events, ["event", "samples", "rain_mm"])

    def _columns(self, frame: Any, facts: Sequence[str]) -> Columns:
        columns = {name: np.asarray(frame[name]) for name in (*SITE_KEYS, *facts)}
        for pollutant in self.pollutants:
            values = columns[STORM_EMC.of(pollutant.key)] = frame[pollutant.key].to_numpy(float)
            if classes := self.class_limits.get(pollutant.key):
                columns[f"{pollutant.stem}_class"] = np.array(
                    [quality_class(value, classes) for value in values], object
                )
            if pollutant.key in self.limits:
                columns[f"{pollutant.stem}_ratio"] = values / self.limits[pollutant.key]
        return columns
