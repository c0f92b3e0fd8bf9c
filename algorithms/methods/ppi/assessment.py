"""One land-use map assessed on one routed basin, and the comparison of two."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.blocks import count_by
from ...core.errors import InputError
from ...core.journal import stage, warn
from ...core.language import area_text, figure, listing, tr
from ...core.numbers import Columns, ratio, row_sums
from ...terrain.basin import Basin
from ..land.classes import LandUse, curve_numbers
from ..loads.pollutants import Pollutant
from ..loads.storm import Loads, sum_loads
from ..runoff.depths import Rain, Runoff, runoff_from
from .index import Indicators, Paths, Weights, indicators
from .segments import Ranking, Tally, rank_tally, tally


@dataclass(frozen=True)
class Scoring:
    weights: Weights
    top: float | None = None
    threshold: float | None = None


@dataclass(frozen=True)
class PotentialPollution:
    land: LandUse
    grids: Indicators
    sums: Tally
    ranking: Ranking


@dataclass(frozen=True)
class RunoffAndLoads:
    curve_number: np.ndarray
    runoff: Runoff
    loads: Loads


def score(basin: Basin, paths: Paths, land: LandUse, soil: np.ndarray, scoring: Scoring) -> PotentialPollution:
    stage(tr("Scoring potential pollution"), 55)
    grids = indicators(paths, land, soil, scoring.weights)
    sums = tally(grids.ppi, basin.segment, basin.network.count, land)
    if not sums.cells[1:].any():
        raise InputError(
            tr(
                "No cell that drains to a river has both land use and soil. Check that LANDUSE and SOIL cover the same land as the DEM, or set SOIL_DEFAULT."
            )
        )
    return PotentialPollution(land, grids, sums, rank_tally(sums, scoring.top, scoring.threshold))


def runoff_and_loads(
    basin: Basin, land: LandUse, soil: np.ndarray, rain: Rain, pollutants: Sequence[Pollutant]
) -> RunoffAndLoads:
    stage(tr("Computing runoff and loads"), 65)
    curve_number = curve_numbers(land, soil, basin.reported)
    runoff = runoff_from(curve_number, rain)
    return RunoffAndLoads(
        curve_number, runoff, sum_loads(runoff, land, basin.segment, basin.network.count, basin.cell_area, pollutants)
    )


def warn_of_unreached(basin: Basin, paths: Paths, land: LandUse, rivers_are_mapped: bool) -> float:
    """Say which land has no PPI because it reaches no water, and return its area."""
    cells = count_by(land.index, land.slots, basin.reported & np.isnan(paths.di))
    if cells.any():
        totals = count_by(land.index, land.slots, basin.reported)
        names = [tr("no land use"), *(item.name for item in land.classes)]
        parts = [
            f"{names[index]} {area_text(cells[index] * basin.cell_area)} ({100 * cells[index] / totals[index]:.0f}%)"
            for index in np.argsort(-cells)
            if cells[index]
        ]
        warn(
            tr(
                "{area} ({share}% of the study area) reaches no river and has no PPI. By land use, with the share of each: {parts}. {cure}",
                cure=tr("To include it, add its streams to RIVERS or, beside the sea or a lake, use COAST or LAKES.")
                if rivers_are_mapped
                else tr("To include it, lower STREAM_AREA or, beside the sea or a lake, use COAST or LAKES."),
                area=area_text(cells.sum() * basin.cell_area),
                share=figure(100 * cells.sum() / totals.sum(), 2),
                parts=listing(parts),
            )
        )
    return float(cells.sum() * basin.cell_area)


def changes(
    before: tuple[PotentialPollution, RunoffAndLoads], after: tuple[PotentialPollution, RunoffAndLoads]
) -> Columns:
    """Segment by segment: after minus before."""
    (old, old_water), (new, new_water) = before, after
    old_rank, new_rank = old.ranking, new.ranking
    table = {
        "r_ppi_0": old_rank.r_ppi,
        "r_ppi_1": new_rank.r_ppi,
        "d_r_ppi": new_rank.r_ppi - old_rank.r_ppi,
        "d_ppi_sum": new_rank.ppi_sum - old_rank.ppi_sum,
        "class_0": np.ma.masked_equal(old_rank.ppi_class, 0),
        "class_1": np.ma.masked_equal(new_rank.ppi_class, 0),
        "is_key_0": old_rank.is_key,
        "is_key_1": new_rank.is_key,
        "d_run_m3": (row_sums(new_water.loads.volume) - row_sums(old_water.loads.volume))[1:],
    }
    for pollutant in old_water.loads.emc:
        old_load, new_load = (row_sums(water.loads.kilograms(pollutant)) for water in (old_water, new_water))
        table[f"d_{pollutant.stem}_kg"] = (new_load - old_load)[1:]
    return table


def plan_summary(
    before: tuple[PotentialPollution, RunoffAndLoads], after: tuple[PotentialPollution, RunoffAndLoads]
) -> dict[str, float]:
    """Changes over the whole study area, land that is in no segment included."""
    old, new = _totals(*before), _totals(*after)
    moves = (after[0].ranking.ppi_class - before[0].ranking.ppi_class) * (before[0].ranking.ppi_class > 0)
    differences = {f"d_{name}": new[name] - old[name] for name in old}
    return {
        "d_ppi_pct": float(100 * ratio(differences["d_ppi_sum"], old["ppi_sum"])),
        **differences,
        "better": int((moves < 0).sum()),
        "worse": int((moves > 0).sum()),
        "key_count": int(after[0].ranking.is_key.sum()),
    }


def _totals(pollution: PotentialPollution, water: RunoffAndLoads) -> dict[str, float]:
    sums = {"ppi_sum": pollution.sums.ppi_sum, "run_m3": water.loads.volume}
    sums |= {f"{pollutant.stem}_kg": water.loads.kilograms(pollutant) for pollutant in water.loads.emc}
    return {name: float(row_sums(values).sum()) for name, values in sums.items()}
