"""PPI, ranked segments, runoff and storm loads of one land-use map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.journal import stage
from ...core.numbers import Columns
from ...core.stages import Stage
from ...methods.land.classes import LandUse, curve_numbers
from ...methods.loads.emc_sources import Concentrations
from ...methods.loads.pollutants import Pollutant
from ...methods.loads.storm import Loads, along_river, sum_loads
from ...methods.ppi.scoring import PotentialPollution, Watershed, score
from ...methods.ppi.segments import leading_sources, source_table
from ...methods.runoff.depths import Rain, Runoff, runoff_from
from ...terrain.basin import Basin


@dataclass(frozen=True)
class Inputs:
    watershed: Watershed
    rain: Rain
    concentrations: Concentrations  # the user's EMCs, which come before the land uses' own
    pollutants: Sequence[Pollutant]


@dataclass(frozen=True)
class RunoffAndLoads:
    curve_number: np.ndarray
    runoff: Runoff
    loads: Loads
    land: LandUse  # with the EMCs that were used


@dataclass(frozen=True)
class Result:
    basin: Basin
    pollution: PotentialPollution
    storm: RunoffAndLoads

    def segment_columns(self) -> Columns:
        """The ranking and the loads as fields, with an entry for every segment of the network."""
        network = self.basin.network
        return {
            **self.pollution.ranking.columns(),
            **leading_sources(self.pollution.sums, self.pollution.land),
            "period": np.full(network.count, self.storm.runoff.period, object),
            **along_river(self.storm.loads, network.down_id),
        }

    def sources(self) -> Columns:
        """A row for each land use in the key segments' catchments."""
        return source_table(
            self.pollution.sums, self.pollution.ranking.is_key, self.pollution.land, self.basin.cell_area
        )


def run(inputs: Inputs) -> Result:
    """Potential pollution after Li and Wu (2010), and SCS runoff times each land use's concentrations."""
    watershed, basin = inputs.watershed, inputs.watershed.basin
    pollution = score(watershed)
    stage(Stage.RUNOFF)
    land = inputs.concentrations.applied_to(watershed.land)
    curve_number = curve_numbers(land, watershed.soil, basin.reported)
    runoff = runoff_from(curve_number, inputs.rain)
    loads = sum_loads(runoff, land, basin.segment, basin.network.count, basin.cell_area, inputs.pollutants)
    return Result(basin, pollution, RunoffAndLoads(curve_number, runoff, loads, land))
