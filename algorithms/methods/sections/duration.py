"""The load-duration curve (US EPA 2007, as a model recalled it)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.language import tr
from ...core.numbers import ratio

FLOW_ZONES = {
    "high": tr("High flows"),
    "moist": tr("Moist conditions"),
    "mid": tr("Mid-range flows"),
    "dry": tr("Dry conditions"),
    "low": tr("Low flows"),
}
# % of the days that have more flow.
ZONE_EDGES = np.array([0, 10, 40, 60, 90, 100])


@dataclass(frozen=True)
class FlowDuration:
    rising: np.ndarray  # the days' m³/s

    @classmethod
    def of(cls, flow: np.ndarray) -> FlowDuration:
        """From days in any order."""
        return cls(np.sort(flow))

    def flow_at(self, exceeded_pct: np.ndarray) -> np.ndarray:
        """m³/s."""
        return np.percentile(self.rising, 100 - exceeded_pct)

    def exceeded_pct(self, flow: np.ndarray) -> np.ndarray:
        """The share of the days with more. Those with just as much count half."""
        below = (np.searchsorted(self.rising, flow, "left") + np.searchsorted(self.rising, flow, "right")) / 2
        return 100 * (1 - below / self.rising.size)

    @property
    def zone_flows(self) -> np.ndarray:
        """At the middle of each zone."""
        return self.flow_at((ZONE_EDGES[:-1] + ZONE_EDGES[1:]) / 2)

    def zone_of(self, flow: np.ndarray) -> np.ndarray:
        """Positions in FLOW_ZONES."""
        return np.searchsorted(ZONE_EDGES[1:-1], self.exceeded_pct(flow))

    def zone_means(self, flow: np.ndarray, mg_l: np.ndarray) -> np.ndarray:
        """The flow-weighted concentration of the samples or days in each zone; NaN where it has none."""
        zone, count = self.zone_of(flow), len(FLOW_ZONES)
        return ratio(np.bincount(zone, flow * mg_l, count), np.bincount(zone, flow, count))
