"""A finished PPI raster with its segments and catchments, for the steps that start from them."""

from __future__ import annotations

from ...core.language import tr
from ..framework.parameters import Parameter

PPI_RASTER = Parameter(
    "PPI", "raster", tr("Potential pollution index (PPI)"), tr("Any PPI raster. Its grid is the analysis grid.")
)
SEGMENT_LINES = Parameter("SEGMENTS", "lines", tr("River segments"), tr("Lines with a seg_id field."))
CATCHMENT_SHAPES = Parameter("CATCHMENTS", "polygons", tr("Catchments"), tr("Polygons with the same seg_id values."))
