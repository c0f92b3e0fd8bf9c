"""A station's flow and loads in each month and each year of its record."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.numbers import Columns, ratio
from ..loads.pollutants import Pollutant
from .flow_record import FlowRecord, days_in, months_since_1970

# Ours: a month with fewer of its days gets no figure.
_LEAST_SHARE_OF_DAYS = 0.5


@dataclass(frozen=True)
class Totals:
    """By month or by year. A sum is NaN where the record has too few days for it."""

    first_months: np.ndarray  # since 1970
    recorded_days: np.ndarray
    days: np.ndarray
    water_m3: np.ndarray
    kg: Mapping[Pollutant, np.ndarray]

    @classmethod
    def by_month(cls, record: FlowRecord, daily_kg: Mapping[Pollutant, np.ndarray]) -> Totals:
        """A day that a month lacks takes the mean of the others."""
        months, month = np.unique(months_since_1970(record.days), return_inverse=True)
        recorded, days = np.bincount(month), days_in(months)
        to_whole = np.where(recorded >= _LEAST_SHARE_OF_DAYS * days, days / recorded, np.nan)
        kg = {item: np.bincount(month, values) * to_whole for item, values in daily_kg.items()}
        return cls(months, recorded, days, 86400 * np.bincount(month, record.flow) * to_whole, kg)

    def by_year(self) -> Totals:
        """From months, of which a year needs all twelve."""
        years, year = np.unique(self.first_months // 12, return_inverse=True)

        def whole(values: np.ndarray) -> np.ndarray:
            return np.where(np.bincount(year) == 12, np.bincount(year, values), np.nan)

        recorded = np.bincount(year, self.recorded_days).astype(int)
        return Totals(
            12 * years,
            recorded,
            whole(self.days),
            whole(self.water_m3),
            {item: whole(kg) for item, kg in self.kg.items()},
        )


def period_columns(by_station: Mapping[str, Totals], pollutants: Sequence[Pollutant], with_months: bool) -> Columns:
    """A row for each station and period."""
    parts = []
    for station, totals in by_station.items():
        years, months = np.divmod(totals.first_months, 12)
        columns = {"station": np.full(years.size, station, object), "year": years + 1970}
        columns |= {"month": months + 1} if with_months else {}
        columns |= {"days": totals.recorded_days, "flow_m3s": totals.water_m3 / (86400 * totals.days)}
        for item in pollutants:
            kg = totals.kg.get(item, np.full(years.size, np.nan))
            columns |= {f"{item.stem}_kg": kg, f"{item.stem}_mgl": 1000 * ratio(kg, totals.water_m3)}
        parts.append(columns)
    return {name: np.concatenate([columns[name] for columns in parts]) for name in parts[0]}
