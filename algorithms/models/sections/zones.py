"""Which zone each row of the ledger comes from."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.numbers import ratio
from ...methods.rivers.inventory import Inventory
from ...methods.rivers.ledger import Emissions
from ...methods.rivers.pathways import PATHWAY_NUMBERS, POINT_PATHWAY
from ...methods.rivers.zones import Zoning
from ...methods.timing.timed import TimedLedger


@dataclass(frozen=True)
class ZoneShares:
    """An entry for each row of a timed ledger and each zone that meet."""

    names: np.ndarray
    row: np.ndarray
    zone: np.ndarray
    share: np.ndarray  # entries × pollutants, of the row's load

    @classmethod
    def of(
        cls, zoning: Zoning, timed: TimedLedger, emissions: Emissions, parts: Inventory, segment: np.ndarray
    ) -> ZoneShares:
        """`parts` is the inventory, split by the flat grid `segment`."""
        ledger, zone = zoning.ledger_by_segment(emissions, segment)
        is_land = ledger.pathway != PATHWAY_NUMBERS[POINT_PATHWAY]
        land = ledger.only(is_land)
        listed_zone, part, listed = parts.parts_by_label(zoning.labels)
        piece, kind = np.nonzero(listed.kg.any(axis=-1))
        row = np.append(
            timed.rows_of_land(land.place, land.source, land.pathway),
            timed.rows_of_parts(part[piece], len(emissions.land.classes) + kind),
        )
        zone, kg = np.append(zone[is_land], listed_zone[piece]), np.vstack([land.kg, listed.kg[piece, kind]])
        row, zone, kg = row[row >= 0], zone[row >= 0], kg[row >= 0]
        totals = np.column_stack([np.bincount(row, own)[row] for own in kg.T])
        return cls(np.array(zoning.names, object), row, zone, np.nan_to_num(ratio(kg, totals)))

    def split(self, kg: np.ndarray, pollutant: int, group: np.ndarray, groups: int) -> np.ndarray:
        """Zones × groups, from the kg and the group of each row."""
        position = self.zone * groups + group[self.row]
        sums = np.bincount(position, kg[self.row] * self.share[:, pollutant], self.names.size * groups)
        return sums.reshape(-1, groups)
