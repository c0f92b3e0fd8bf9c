"""One timed fill, directions and accumulation, in a process of its own: route.py TOOL DEM [FOLDER FOR RESULTS].

Each tool first routes a small corner, so that imports and compilation are not timed.
"""

from __future__ import annotations

import json
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal

# The filled DEM or a function for it, and a function for each cell's receiver; both are for the untimed comparison.
Routed = tuple[Any, "Callable[[], np.ndarray] | None"]


def nonpoint(dem: np.ndarray, cell: float, path: str) -> Routed:
    from nonpoint.algorithms.terrain.flow import Flow, fill_and_direct, receivers

    filled, direction = fill_and_direct(dem, cell, cell)
    flow = Flow(receivers(direction, dem.shape[1]))
    flow.accumulate(~np.isnan(dem).ravel())
    return filled, lambda: flow.receiver


def topotoolbox(dem: np.ndarray, cell: float, path: str) -> Routed:
    import topotoolbox as tool

    grid = tool.GridObject()
    grid.z, grid.cellsize = dem, cell
    flow = tool.FlowObject(grid)
    flow.flow_accumulation()

    def receiver() -> np.ndarray:
        found = np.arange(dem.size)
        source, target = (
            np.ravel_multi_index(flow.unravel_index(cells), dem.shape) for cells in (flow.source, flow.target)
        )
        found[source] = target
        return found

    return lambda: grid.fillsinks().z, receiver


def pyflwdir(dem: np.ndarray, cell: float, path: str) -> Routed:
    import pyflwdir as tool

    flow = tool.from_dem(np.nan_to_num(dem, nan=-9999), nodata=-9999, latlon=False)
    flow.upstream_area("cell")
    return None, lambda: np.where(flow.idxs_ds < 0, np.arange(dem.size), flow.idxs_ds)


def pygeoprocessing(dem: np.ndarray, cell: float, path: str) -> Routed:
    from pygeoprocessing import routing

    with tempfile.TemporaryDirectory() as folder:
        filled, directions, upstream = (f"{folder}/{name}.tif" for name in ("filled", "directions", "upstream"))
        routing.fill_pits((path, 1), filled, folder)
        routing.flow_dir_d8((filled, 1), directions, folder)
        routing.flow_accumulation_d8((directions, 1), upstream)
    return None, None


def read(path: str) -> tuple[np.ndarray, float]:
    dataset = gdal.Open(path)
    dem = dataset.ReadAsArray().astype(np.float32)
    dem[dem == dataset.GetRasterBand(1).GetNoDataValue()] = np.nan
    return dem, dataset.GetGeoTransform()[1]


def main(tool: str, path: str, folder: str = "") -> None:
    gdal.UseExceptions()
    route = {function.__name__: function for function in (nonpoint, topotoolbox, pyflwdir, pygeoprocessing)}[tool]
    dem, cell = read(path)
    with tempfile.TemporaryDirectory() as scratch:
        corner = f"{scratch}/corner.tif"
        gdal.Translate(corner, path, width=64, height=64).FlushCache()
        route(*read(corner), corner)
    began = time.perf_counter()
    filled, receiver = route(dem, cell, path)
    print(json.dumps({"seconds": time.perf_counter() - began}))
    if folder and receiver:
        np.save(Path(folder, f"{tool}_receiver"), receiver().astype(np.int32))
    if folder and filled is not None:
        np.save(Path(folder, f"{tool}_filled"), filled() if callable(filled) else filled)


if __name__ == "__main__":
    main(*sys.argv[1:])
