"""The Lake Erie basin, from its rasters, against 37 stations."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
    QgsSpatialIndex,
    QgsVectorLayer,
)

from ...algorithms.methods.rivers.retention import SECONDS_A_YEAR
from ...algorithms.reports.pictures import Panel
from .runs import column, run

SNAP_DISTANCE = 2500


def inputs(data: Path) -> dict[str, Any]:
    files = {
        "DEM": "dem_burned_utm300.tif", "LANDUSE": "landcover_modis_umd.tif", "LANDUSE_TABLE": "landuse_table.csv",
        "SOIL": "soil_group.tif", "RAIN_SERIES": "rain.csv",
    }  # fmt: skip
    settings = {"SOIL_DEFAULT": "C", "MEAN_TEMP": 10, "STREAM_AREA": 10, "SEGMENT_LENGTH": 3000}
    return {name: data / file for name, file in files.items()} | settings


def segments_at(stations: Path, segments: Path) -> list[Any]:
    """For each station, the nearby segment whose upstream area best fits its own."""
    lines, points = QgsVectorLayer(str(segments)), QgsVectorLayer(str(stations))
    index = QgsSpatialIndex(lines.getFeatures(), None, QgsSpatialIndex.Flag.FlagStoreFeatureGeometries)
    to_grid = QgsCoordinateTransform(points.crs(), lines.crs(), QgsProject.instance())
    found = []
    for station in points.getFeatures():
        near = list(
            lines.getFeatures(index.nearestNeighbor(to_grid.transform(station.geometry().asPoint()), 99, SNAP_DISTANCE))
        )
        found.append(near[np.abs(np.log([line["up_km2"] / station["area_km2"] for line in near])).argmin()])
    return found


def with_defaults(data: Path, folder: Path) -> list[Panel]:
    """Load, flow and concentration, with each station's known outfalls added."""
    stations, segments = data / "stations.geojson", folder / "erie_defaults.gpkg"
    run("riverloads", **inputs(data), SEGMENTS=segments)
    found = segments_at(stations, segments)
    tonnes = (
        np.array([column(stations, "tn_kg"), [line["tn_up_kg"] for line in found] + column(stations, "point_tn")])
        / 1000
    )
    flow = np.array([column(stations, "flow_m3s"), [line["flow_m3s"] for line in found]])
    return [
        Panel("TN load", "t/a", *tonnes),
        Panel("Flow", "m³/s", *flow),
        Panel("TN concentration", "mg/L", *(1e6 * tonnes / (flow * SECONDS_A_YEAR))),
    ]


def _outfalls(stations: Path, segments: Path, path: Path) -> Path:
    """On each station's segment: its `point_tn`, less that of the stations next above it."""
    found, upstream_kg = segments_at(stations, segments), column(stations, "point_tn")
    below = dict(zip(column(segments, "seg_id"), column(segments, "down_id")))
    whole = {line["seg_id"]: kg for line, kg in zip(found, upstream_kg)}
    own = dict(whole)
    for segment, kg in whole.items():
        while not np.isnan(segment := below[segment]) and segment not in whole:
            pass
        if segment in whole:
            own[segment] -= kg
    to_degrees = QgsCoordinateTransform(
        QgsVectorLayer(str(segments)).crs(), QgsCoordinateReferenceSystem("EPSG:4326"), QgsProject.instance()
    )
    places = {line["seg_id"]: to_degrees.transform(QgsPointXY(line.geometry().vertexAt(0))) for line in found}
    path.write_text(
        "lon,lat,tn_kg\n" + "".join(f"{places[key].x()},{places[key].y()},{max(kg, 0)}\n" for key, kg in own.items())
    )
    return path


def calibrated(data: Path, folder: Path) -> dict[str, Any]:
    """The results of `calibrate`. `with_defaults` must have run in the same folder."""
    stations = data / "stations.geojson"
    outfalls = _outfalls(stations, folder / "erie_defaults.gpkg", folder / "erie_outfalls.csv")
    tables = {"SEGMENTS": folder / "erie_segments.gpkg", "LEDGER": folder / "erie_ledger.csv"}
    run("riverloads", **inputs(data), **tables, INVENTORY=[str(outfalls)], POLLUTANTS="TN")
    outputs = {"FIT": folder / "erie_fit.gpkg", "FACTORS": folder / "erie_factors.csv", "REPORT": folder / "erie.html"}
    return run("calibrate", **tables, **outputs, STATIONS=stations, SNAP_DISTANCE=SNAP_DISTANCE)
