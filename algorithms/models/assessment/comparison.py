"""Plans against a baseline, on the baseline's terrain, class breaks and threshold (Li and Wu 2010)."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.journal import note, warn
from ...core.language import area_text, tr
from ...core.numbers import Columns, ratio
from ...methods.land.classes import LandUse
from ...methods.land.sums import Sums
from ...methods.loads.pollutants import Pollutant
from ...methods.ppi.scoring import Watershed
from .model import Inputs, Result, run


@dataclass(frozen=True)
class Comparison:
    before: Result
    best: Result
    plans: Columns  # a row a plan, best first
    ranked_by: Pollutant | None  # or else by the PPI sum

    @property
    def period(self) -> str:
        """That the runoff and loads are for."""
        return self.before.storm.runoff.period

    @property
    def pollutants(self) -> list[Pollutant]:
        """That the loads are of."""
        return list(self.before.storm.loads.emc)

    def ppi_change(self) -> np.ndarray:
        """The best plan's PPI minus the baseline's, as a flat grid."""
        return self.best.pollution.ppi - self.before.pollution.ppi

    def segment_columns(self) -> Columns:
        """The best plan minus the baseline, with an entry for every segment of the network."""
        old, new = self.before.pollution.ranking, self.best.pollution.ranking
        old_sums, new_sums = _amounts(self.before), _amounts(self.best)
        changes = {f"d_{name}": new_sums[name].by_group() - old_sums[name].by_group() for name in old_sums}
        return {
            "r_ppi_0": old.r_ppi,
            "r_ppi_1": new.r_ppi,
            "d_r_ppi": new.r_ppi - old.r_ppi,
            "d_ppi_sum": changes["d_ppi_sum"],
            "class_0": np.ma.masked_equal(old.ppi_class, 0),
            "class_1": np.ma.masked_equal(new.ppi_class, 0),
            "is_key_0": old.is_key,
            "is_key_1": new.is_key,
            **changes,
            **_against_baseline({name: sums.by_group() for name, sums in old_sums.items()}, changes),
            "period": np.full(old.cells.size, self.period, object),
        }


def _amounts(assessment: Result) -> dict[str, Sums]:
    loads = assessment.storm.loads
    amounts = {"ppi_sum": assessment.pollution.sums.ppi_sum, "run_m3": loads.volume}
    return amounts | {f"{pollutant.stem}_kg": loads.kilograms(pollutant) for pollutant in loads.emc}


def _against_baseline(old: Mapping[str, Any], changes: Mapping[str, Any]) -> Columns:
    """Each load's baseline and percent change."""
    found: Columns = {}
    for name in (name for name in old if name.endswith("_kg")):
        found |= {
            f"{name}_0": old[name],
            f"d_{name.removesuffix('_kg')}_pct": 100 * ratio(changes[f"d_{name}"], old[name]),
        }
    return found


def best_plan_text(count: int, plan: str, ranked_by: Pollutant | None) -> str:
    """For the log and the report."""
    if ranked_by is None:
        return tr(
            "Of {count} {count|plan|plans}, “{plan}” leaves the lowest PPI sum, and the figures and the map are for that plan.",
            count=count,
            plan=plan,
        )
    return tr(
        "Of {count} {count|plan|plans}, “{plan}” leaves the least {pollutant}, and the figures and the map are for that plan.",
        count=count,
        plan=plan,
        pollutant=ranked_by.label,
    )


def _summary(before: Result, after: Result) -> dict[str, Any]:
    """Changes over the whole study area, land that is in no segment included."""
    old, new = ({name: sums.total() for name, sums in _amounts(state).items()} for state in (before, after))
    old_class = before.pollution.ranking.ppi_class
    moves = (after.pollution.ranking.ppi_class - old_class) * (old_class > 0)
    differences = {f"d_{name}": new[name] - old[name] for name in old}
    return {
        "d_ppi_pct": float(100 * ratio(differences["d_ppi_sum"], old["ppi_sum"])),
        **differences,
        **{name: float(value) for name, value in _against_baseline(old, differences).items()},
        "better": int((moves < 0).sum()),
        "worse": int((moves > 0).sum()),
        "key_count": int(after.pollution.ranking.is_key.sum()),
        "period": before.storm.runoff.period,
    }


def _within_baseline(watershed: Watershed, land: LandUse) -> LandUse:
    """Land that only the scenario maps would count as new pollution, even as forest."""
    mapped = watershed.land.index > 0
    added = np.count_nonzero(watershed.basin.reported & (land.index > 0) & ~mapped)
    if added:
        warn(
            "The scenario covers {area} that has no land use in the baseline. That land is left out of both.",
            area=area_text(added * watershed.basin.cell_area),
        )
    return replace(land, index=land.index * mapped)


def compare_plans(
    baseline: Inputs, scenarios: Iterable[tuple[str, LandUse]], ranked_by: Pollutant | None = None
) -> Comparison:
    """Assess each named land-use map in turn, keeping only the grids of the best: by a load, or else by the PPI sum."""
    score = "d_ppi_sum" if ranked_by is None else f"d_{ranked_by.stem}_kg"
    watershed = baseline.watershed
    best = before = run(baseline)
    scoring = replace(watershed.scoring, top=before.pollution.ranking.top, threshold=before.pollution.ranking.threshold)
    rows: list[dict[str, Any]] = []
    for name, land in scenarios:
        changed = replace(watershed, land=_within_baseline(watershed, land), scoring=scoring)
        after = run(replace(baseline, watershed=changed))
        rows.append({"plan": name, **_summary(before, after)})
        if not any(value for key, value in rows[-1].items() if key.startswith("d_") and not key.endswith("_pct")):
            warn("“{plan}” changes nothing: its land use scores the same as the baseline's.", plan=name)
        if min(rows, key=lambda row: row[score]) is rows[-1]:
            best = after
    rows.sort(key=lambda row: row[score])
    if len(rows) > 1:
        note(best_plan_text(len(rows), rows[0]["plan"], ranked_by))
    return Comparison(
        before,
        best,
        {"rank": np.arange(1, len(rows) + 1)} | {key: np.array([row[key] for row in rows]) for key in rows[0]},
        ranked_by,
    )
