"""Fitted factors, and what they do to a run of the river-load model."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing, tr
from ...core.text import code_key, header_key
from ..loads.pollutants import Pollutant, label_of
from ..rivers.ledger import Emissions, Ledger
from ..rivers.pathways import PATHWAYS, SEDIMENT

KINDS = WATER, LAND_FACTOR, RIVER_FACTOR, LAKE_FACTOR, SOURCE, COVARIATE, SKILL = (
    "water",
    "land",
    "river",
    "lake",
    "source",
    "covariate",
    "skill",
)
STATION_COUNT, HELD_NSE, HELD_WITHIN_2 = "stations", "held_nse", "held_within_2"


@dataclass
class PollutantFactors:
    whole: dict[str, float] = field(default_factory=dict)  # of the land, rivers and lakes
    sources: dict[str, float] = field(default_factory=dict)  # by code key
    covariates: dict[str, tuple[float, float, float]] = field(default_factory=dict)  # factor, centre and spread
    skill: dict[str, float] = field(default_factory=dict)

    def __getitem__(self, kind: str) -> float:
        return self.whole.get(kind, 1.0)


@dataclass(frozen=True)
class Factors:
    water: float = 1.0
    by_pollutant: Mapping[str, PollutantFactors] = field(default_factory=dict)  # by key, with SS as TSS

    def find(self, pollutant: Pollutant) -> PollutantFactors | None:
        """None where it is not calibrated."""
        key = SEDIMENT[0] if pollutant.key in SEDIMENT else pollutant.key
        return self.by_pollutant.get(key) or self.by_pollutant.get(pollutant.stem)

    def of(self, pollutant: Pollutant) -> PollutantFactors:
        """All 1 where it is not calibrated."""
        return self.find(pollutant) or PollutantFactors()


def _by_segment(own: PollutantFactors, fields: Mapping[str, np.ndarray]) -> np.ndarray:
    known, total = {header_key(name): values for name, values in fields.items()}, np.zeros(1)
    for name, (factor, centre, spread) in own.covariates.items():
        if header_key(name) not in known:
            raise InputError(
                tr(
                    "FACTORS has the covariate {name}, which this run's segments lack. Give it by seg_id in SEGMENT_VALUES, or calibrate without it.",
                    name=name,
                )
            )
        total = total + np.log(factor) * np.nan_to_num((known[header_key(name)] - centre) / spread)
    return np.exp(np.append(0, total))


def _report_mismatches(emissions: Emissions, factors: Factors, ledger: Ledger) -> None:
    sources = np.array([code_key(source.key) for source in ledger.sources], object)[ledger.source]
    for key, own in factors.by_pollutant.items():
        at = next((at for at, item in enumerate(emissions.pollutants, 1) if factors.find(item) is own), 0)
        if not at:
            warn(tr("FACTORS has {pollutant}, which this run does not carry.", pollutant=label_of(key)))
            continue
        present = set(sources[ledger.amounts[:, at] > 0])
        if lacking := [name for name in own.sources if name not in present]:
            warn(
                tr(
                    "FACTORS has {pollutant} factors for sources that this run lacks: {sources}. Check that it was calibrated on these inputs.",
                    pollutant=label_of(key), sources=listing(lacking),
                )
            )  # fmt: skip
        if others := sorted(present - set(own.sources)):
            note(
                tr(
                    "These sources have no {pollutant} factor of their own: {sources}.",
                    pollutant=label_of(key),
                    sources=listing(others),
                )
            )


def with_factors(
    emissions: Emissions, factors: Factors, ledger: Ledger, segment: np.ndarray, fields: Mapping[str, np.ndarray]
) -> Emissions:
    """`ledger` is the uncalibrated one, `segment` the flat grid, and `fields` are the segments' covariates."""
    classes = [code_key(item.key or item.code) for item in emissions.land.classes]
    kinds = [code_key(kind.key) for kind in emissions.inventory.kinds]
    _report_mismatches(emissions, factors, ledger)
    rates, amounts, by_segment = emissions.rates.table.copy(), emissions.inventory.amounts.copy(), {}
    for at, own in enumerate(map(factors.of, emissions.pollutants)):
        rates[:, :, at] *= [own[LAND_FACTOR] * own.sources.get(key, 1) for key in classes]
        amounts[:, :, at + 1] *= [own.sources.get(key, 1) for key in kinds]
        if own.covariates:
            by_segment[at] = _by_segment(own, fields)
    wet = {pathway.grid for pathway in PATHWAYS if pathway.carries_water}
    return replace(
        emissions,
        grids={
            name: grid * np.float32(factors.water) if name in wet else grid for name, grid in emissions.grids.items()
        },
        rates=replace(emissions.rates, table=rates),
        inventory=replace(emissions.inventory, amounts=amounts),
        weights={at: (segment, table) for at, table in by_segment.items()},
    )
