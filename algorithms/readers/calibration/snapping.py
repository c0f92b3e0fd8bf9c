"""The segment that each station measures."""

from __future__ import annotations

import math
from collections.abc import Collection

import numpy as np
from qgis.core import QgsSpatialIndex

from ...core.errors import InputError
from ...core.journal import checkpoint, note, warn
from ...core.language import figure, listing, tr
from ...gis.crs import metres_per_unit
from ...gis.features import LINE, POINT, Features
from ...tables.table import BLANKS
from ..places import has_places
from .network import SEGMENT_IDS, SegmentTable

# Ours: two areas that differ by more are of different rivers.
_MOST_AREA_RATIO = 1.5


def _nearby(stations: Features, lines: Features, distance: float) -> dict[int, list[int]]:
    """For each station that has a place: the segments' rows within so many metres, nearest first."""
    crs = lines.measuring_crs(true_lengths=True)
    shapes, reach, index = lines.shapes(LINE, crs), distance / metres_per_unit(crs), QgsSpatialIndex()
    for row, shape in shapes.items():
        index.addFeature(row, shape.boundingBox())
    found = {}
    for row, point in stations.shapes(POINT, crs).items():
        checkpoint()
        gaps = sorted(
            (point.distance(shapes[other]), other) for other in index.intersects(point.boundingBox().buffered(reach))
        )
        found[row] = [other for gap, other in gaps if gap <= reach]
    return found


def _misfit(area: float, upstream: np.ndarray) -> np.ndarray:
    return np.abs(np.log(np.maximum(upstream, 1) / area))


def segments_of(
    stations: Features,
    names: np.ndarray,
    area: np.ndarray,
    lines: Features,
    segments: SegmentTable,
    distance: float,
    skipped: Collection[int] = (),
) -> np.ndarray:
    """Each station's row in the segments, or -1. `area` is its own in m², or NaN. `skipped` rows need none."""
    table, column = stations.table, stations.table.find(*SEGMENT_IDS)
    is_given = np.array([text.casefold() not in BLANKS for text in table.texts(column)])
    found = np.full(len(table), -1) if column is None else segments.rows_of(table, column)
    can_snap = has_places(stations) and has_places(lines)
    if not is_given.any() and not can_snap:
        raise InputError(
            "{table} needs a seg_id column; or points, or lon and lat, with lines in [SEGMENTS].", table=table.name
        )
    nearby = _nearby(stations, lines, distance) if can_snap and not is_given.all() else {}
    left_out, doubtful = list[str](), list[str]()
    for row, name in enumerate(names):
        if row in skipped:
            continue
        choices = np.array([found[row]] * int(found[row] >= 0) if is_given[row] else nearby.get(row, []), int)
        if not choices.size:
            reason = (
                tr("its seg_id is unknown")
                if is_given[row]
                else tr("no segment within [SNAP_DISTANCE]")
                if row in nearby
                else tr("it has no place")
            )
            left_out.append(f"{name} ({reason})")
            continue
        misfit = np.nan_to_num(_misfit(area[row], segments.upstream[choices]))
        found[row] = choices[misfit.argmin()]
        if misfit.min() > math.log(_MOST_AREA_RATIO):
            areas = tr(
                "it drains {own} km², the segment {other}",
                own=figure(area[row] / 1e6),
                other=figure(segments.upstream[found[row]] / 1e6),
            )
            (doubtful if is_given[row] else left_out).append(f"{name} ({areas})")
            found[row] = found[row] if is_given[row] else -1
    if (~is_given & np.isnan(area) & (found >= 0)).any():
        note("A station without area_km2 goes to the nearest segment, which near a confluence may be the wrong river.")
    if doubtful:
        warn("These stations' areas do not fit their seg_id: {stations}. Check both.", stations=listing(doubtful))
    if left_out:
        message = tr(
            "These fit no segment and are left out: {stations}. Check their places and area_km2, raise [SNAP_DISTANCE], or give seg_id.",
            stations=listing(left_out, 200),
        )
        if len(left_out) == len(table):
            raise InputError(f"{table.name}: {message}")
        warn(message)
    return found
