"""A least-cost plan as features, and as a schedule."""

from __future__ import annotations

import numpy as np

from ...core.journal import stage
from ...core.numbers import Columns
from ...core.stages import Stage
from ...gis.shapes import outlines
from ...gis.site import Site
from ...gis.writing.vector_files import POLYGONS, Rows
from ...methods.practices.library import STRIP
from ...methods.rivers.zones import Zoning
from ...models.plans import cheapest
from ...models.plans.schedule import by_sub_basin, by_zone


def plan_rows(result: cheapest.Result, site: Site) -> Rows:
    """`size_ha`, `own_land` and `only_kind` let `practices` read it back exactly, and `drawn_ha` see that a strip was reshaped."""
    stage(Stage.OUTLINING)
    found, grid = result.plan, site.grid
    layout, shapes = found.layout, []
    for sheet in layout.sheets:
        labels = np.zeros(grid.size if sheet else 0, np.int32)
        for number, cells in enumerate(sheet, 1):
            labels[cells] = number
        shapes.append(outlines(labels, grid) if sheet else {})
    own = found.outcome.by_measure
    sizes = {"practice": own["practice"], "size_ha": np.array([item.area for item in layout.measures], float) / 1e4}
    strip_cells = [item.cells.size if item.practice.kind == STRIP else np.nan for item in layout.measures]
    columns = (
        sizes
        | own
        | {
            "sub_id": result.today.sub_basins.of_place[np.ma.filled(own["seg_id"], 0)],
            "applies_to": np.array([name or None for name in layout.treats], object),
            "pollutant": np.full(len(strip_cells), found.targets[0].pollutant.label, object),
            "drawn_ha": np.array(strip_cells, float) * grid.cell_area / 1e4,
            "own_land": np.array([item.own_land for item in layout.measures], bool),
            "only_kind": np.array([item.only_kind or None for item in layout.measures], object),
        }
    )
    return Rows(columns, [shapes[sheet][patch + 1] for sheet, patch in layout.patches], POLYGONS, grid.crs)


def schedule_columns(result: cheapest.Result, zoning: Zoning | None) -> Columns:
    found = result.plan
    pollutant = found.targets[0].pollutant
    if zoning is None:
        return by_sub_basin(found.outcome, result.today, pollutant)
    return by_zone(found.outcome, result.today, zoning, pollutant)
