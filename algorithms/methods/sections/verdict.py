"""Whether a section meets its target, month by month (单因子评价法, 环办[2011]22号)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..loads.pollutants import Pollutant
from ..rivers.standard import ON_THE_LIMIT, grades_of
from .months import MonthlyLoads
from .section import Section, SectionTarget

MEASURED, MODELLED = "measured", "modelled"


@dataclass(frozen=True)
class Verdict:
    """Of one pollutant at one section. Arrays have an entry for each of the section's months."""

    pollutant: Pollutant
    basis: str
    mg_l: np.ndarray  # NaN in a month without a value
    limit: float  # NaN where it judges nothing
    class_limits: Sequence[float] | None
    pass_rate: float  # % of the months
    position: int | None = None  # among the model's pollutants, if it carries this one

    @property
    def is_judged(self) -> bool:
        """Whether it has a limit."""
        return not math.isnan(self.limit)

    @property
    def month_count(self) -> int:
        """Of those with a value."""
        return int(np.isfinite(self.mg_l).sum())

    @property
    def fails(self) -> np.ndarray:
        """Mask of the months."""
        return self.mg_l > self.limit * ON_THE_LIMIT

    @property
    def spare_months(self) -> int:
        """How many may fail."""
        return math.floor(self.month_count * (100 - self.pass_rate) / 100 + 1e-9)

    @property
    def meets(self) -> bool:
        """Whether enough months pass."""
        return int(self.fails.sum()) <= self.spare_months

    @property
    def pass_pct(self) -> float:
        """达标率."""
        return 100 * (1 - int(self.fails.sum()) / self.month_count) if self.is_judged else math.nan

    @property
    def excess(self) -> np.ndarray:
        """超标倍数: 0 in a month that passes."""
        return np.where(self.fails, self.mg_l / self.limit - 1, 0 * self.mg_l * self.limit)

    @property
    def month_cuts(self) -> np.ndarray:
        """The share of its load that each month must lose to pass."""
        return np.nan_to_num(self.excess / (1 + self.excess))

    @property
    def cut(self) -> float:
        """The least share, taken from every month alike, at which enough of them pass."""
        if not self.is_judged:
            return math.nan
        return 0.0 if self.meets else float(np.sort(self.month_cuts)[::-1][self.spare_months])

    @property
    def mean(self) -> float:
        """Of the months' values."""
        return float(np.nanmean(self.mg_l))

    def grades(self, mg_l: np.ndarray | float) -> np.ndarray:
        """Positions in CLASS_NAMES."""
        return np.full(np.shape(mg_l), -1) if self.class_limits is None else grades_of(mg_l, self.class_limits)

    def scaled(self, times: np.ndarray) -> Verdict:
        """With each month's concentration multiplied."""
        return replace(self, mg_l=self.mg_l * times)


@dataclass(frozen=True)
class SectionVerdict:
    section: Section
    target: SectionTarget
    months: np.ndarray  # since 1970
    monthly: MonthlyLoads
    verdicts: Sequence[Verdict]
    is_mean_year: bool = False  # its twelve months then belong to no year

    @property
    def basis(self) -> str:
        """Samples decide wherever any are judged."""
        return MEASURED if any(one.basis == MEASURED and one.is_judged for one in self.verdicts) else MODELLED

    @property
    def deciding(self) -> list[Verdict]:
        """Those that judge the section."""
        return [one for one in self.verdicts if one.is_judged and one.basis == self.basis]

    @property
    def meets(self) -> bool:
        """In every pollutant that decides."""
        return all(one.meets for one in self.deciding)

    @property
    def leading(self) -> Verdict:
        """The one that needs the largest cut, or else comes nearest to its limit."""
        return max(self.deciding, key=lambda one: (one.cut, np.nanmax(one.mg_l) / one.limit))

    @property
    def has_value(self) -> np.ndarray:
        """Mask of the months that are judged."""
        return np.any([np.isfinite(one.mg_l) for one in self.deciding] or [np.zeros(self.months.size)], axis=0)

    @property
    def fails(self) -> np.ndarray:
        """Mask of the months in which any pollutant does."""
        return np.any([one.fails for one in self.deciding] or [np.zeros(self.months.size)], axis=0)

    @property
    def grades(self) -> np.ndarray:
        """Of each month's worst pollutant."""
        return np.max([np.full(self.months.size, -1), *(one.grades(one.mg_l) for one in self.deciding)], axis=0)


def trophic_index(tp_mg_l: float) -> float:
    """Carlson's (1977), from total phosphorus. The formula is recalled by a model."""
    return 14.42 * math.log(1000 * tp_mg_l) + 4.15 if tp_mg_l > 0 else math.nan
