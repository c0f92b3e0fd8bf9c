"""All that a run of the river-load model finds."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.numbers import Columns
from ..calibration.factors import Factors
from ..loads.coefficients import Coefficients
from ..loads.pollutants import Pollutant
from .ledger import Emissions, Ledger
from .places import SubBasins, reaching_mouth
from .standard import Standard
from .tables import place_columns
from .transport import RiverLoads


@dataclass(frozen=True)
class RiverResult:
    emissions: Emissions
    loads: RiverLoads
    soil_loss: np.ndarray  # t/ha/a, as a flat grid
    coefficients: Coefficients
    standard: Standard
    mapped: Pollutant  # the one that the rivers are coloured by
    sub_basins: SubBasins
    key_by_ppi: np.ndarray | None  # a mask of the segments, where PPI was scored
    factors: Factors | None

    def is_calibrated(self, pollutant: Pollutant) -> bool:
        """Whether the run has factors for it."""
        return self.factors is not None and self.factors.find(pollutant) is not None

    def figures(self, pollutant: Pollutant) -> int:
        """The significant figures that its loads deserve."""
        return 3 if self.is_calibrated(pollutant) else 2

    def mouth_grid(self, pollutant: int, segment: np.ndarray) -> np.ndarray:
        """kg/ha from the land that reach a mouth, for a position among the pollutants."""
        return reaching_mouth(self.emissions.load_grid(pollutant), segment, self.loads.to_mouth()[:, pollutant + 1])

    def by_sub_basin(self) -> Ledger:
        """A row for each sub-basin and source. Place 0 is the land that reaches no river."""
        return self.loads.ledger.regrouped(self.sub_basins.of_place)

    def sub_basin_columns(self) -> Columns:
        """A row a sub-basin: what its own land and sources send, and what leaves its outlet."""
        outlets = self.sub_basins.outlets
        own = place_columns(self.by_sub_basin(), outlets.size + 1, self.standard)
        return {
            "sub_id": np.arange(1, outlets.size + 1),
            "seg_id": outlets + 1,
            **{name: values[1:] for name, values in own.items()},
            **{
                f"{item.stem}_up_kg": kg
                for item, kg in zip(self.emissions.pollutants, self.loads.leaving[outlets].T[1:])
            },
        }
