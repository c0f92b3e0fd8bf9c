"""A capacity shared among the outfalls, the diffuse sources, a margin of safety and a reserve."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

from ...core.language import tr

OUTFALL, DIFFUSE, MARGIN, RESERVE = "outfall", "diffuse", "margin", "reserve"
PART_LABELS = {DIFFUSE: tr("Diffuse sources"), MARGIN: tr("Margin of safety"), RESERVE: tr("Reserve")}


@dataclass(frozen=True)
class Allocation:
    """Loads are kg a day. Outfalls keep their present loads while those fit, and diffuse sources get what is left."""

    condition: str  # a zone of the flow, the design flow or the year
    flow: float  # m³/s
    capacity: float
    outfalls: Mapping[str, float]  # the present load of each, by name
    present: float  # of all sources; NaN where it is not known
    margin: float  # shares of the capacity
    reserve: float

    @property
    def usable(self) -> float:
        """What the sources may share."""
        return self.capacity * (1 - self.margin - self.reserve)

    @property
    def outfalls_exceed(self) -> bool:
        """Whether they alone send more than that. Each is then cut by the same share."""
        return sum(self.outfalls.values()) > self.usable

    def rows(self) -> list[tuple[str, str, float, float]]:
        """Each part, its name, its allocation and its present load."""
        piped = sum(self.outfalls.values())
        kept = self.usable / piped if self.outfalls_exceed else 1.0
        # Outfalls that send more than was measured leave the diffuse load unknown, not nought.
        diffuse = self.present - piped if self.present >= piped else math.nan
        return [
            *((OUTFALL, name, load * kept, load) for name, load in self.outfalls.items()),
            (DIFFUSE, PART_LABELS[DIFFUSE], max(self.usable - piped, 0), diffuse),
            (MARGIN, PART_LABELS[MARGIN], self.capacity * self.margin, math.nan),
            (RESERVE, PART_LABELS[RESERVE], self.capacity * self.reserve, math.nan),
        ]
