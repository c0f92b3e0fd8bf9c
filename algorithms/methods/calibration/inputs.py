"""What a calibration is given: a network with its ledger, and stations on it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.numbers import ratio
from ..loads.pollutants import Pollutant
from ..rivers.pathways import SEDIMENT
from ..rivers.transport import Passage
from .model import Inflows, LoadModel


@dataclass(frozen=True)
class Covariates:
    names: Sequence[str]
    values: np.ndarray  # segments × names, standardised
    centres: np.ndarray
    spreads: np.ndarray


@dataclass(frozen=True)
class Reaches:
    """Arrays have an entry a segment. Flows are m³ a year, 0 where unknown."""

    ids: np.ndarray
    parent: np.ndarray
    upstream: np.ndarray  # m²
    flow: np.ndarray
    outfall_flow: np.ndarray  # the part of it that the inventory adds
    passages: Mapping[Pollutant, Passage]
    inflows: Mapping[Pollutant, Inflows]
    covariates: Covariates

    def flow_with(self, water: float) -> np.ndarray:
        """With the land's yield multiplied."""
        return self.outfall_flow + water * (self.flow - self.outfall_flow)

    def model(self, pollutant: Pollutant, chosen: np.ndarray, water: float) -> LoadModel:
        """Of the loads that leave the `chosen` segments."""
        times = np.nan_to_num(ratio(self.flow_with(water), self.flow), nan=1)
        passage = self.passages[pollutant].with_flow(times, pollutant.key in SEDIMENT)
        return LoadModel(passage, self.inflows[pollutant], self.covariates.values, chosen, water)


@dataclass(frozen=True)
class Stations:
    """Arrays have an entry a station, NaN where nothing was measured."""

    names: np.ndarray
    segment: np.ndarray  # from 0
    group: np.ndarray  # those of one are held out together
    area: np.ndarray  # m²; its own, or else its segment's
    flow: np.ndarray  # m³ a year
    kg: Mapping[Pollutant, np.ndarray]
    mg_l: Mapping[Pollutant, np.ndarray]

    def loads(self, pollutant: Pollutant, modelled_flow: np.ndarray) -> np.ndarray:
        """kg a year. A concentration takes the measured flow, or else the modelled one."""
        flow = np.where(np.isnan(self.flow), modelled_flow, self.flow)
        return np.where(np.isnan(self.kg[pollutant]), self.mg_l[pollutant] * flow / 1000, self.kg[pollutant])
