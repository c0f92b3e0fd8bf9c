"""Seeded basins of 30 x 34 cells, with lakes, an inventory and two zones."""

import numpy as np
from support import at, box, layer, raster


def random_basin(seed):
    generator = np.random.default_rng(seed)
    shape = (30, 34)
    heights = (20 * generator.random(shape) + np.arange(shape[1]) * generator.uniform(0, 3)).astype(np.float32)
    heights[generator.random(shape) < 0.02] = np.nan
    corners = generator.integers(0, 22, (6, 2))
    squares = [box(left, top, left + 7, top + 6) for left, top in corners]
    points = [f"POINT({at(*place)})" for place in generator.uniform(1, 29, (5, 2))]
    return {
        "DEM": raster("dem.tif", heights),
        "LANDUSE": raster("land.tif", generator.choice(np.array([2, 6, 7, 9, 21], np.uint8), shape)),
        "SOIL": raster("soil.tif", generator.integers(1, 5, shape).astype(np.uint8)),
        "SCHEME": "ccap", "STREAM_AREA": 0.012, "SEGMENT_LENGTH": 120, "RETENTION_AREA": 0.03, "SUBBASIN_AREA": 0.05,
        "ANNUAL_RAIN": 1200, "MEAN_TEMP": 14, "LAKES": layer("Polygon", squares[:3]),
        "INVENTORY": [
            layer("Polygon", squares[3:], pigs=[10, 20, 30], people=[5, 0, 50]),
            layer("Point", points, flow_m3d=[9.0] * 5, tn_mgl=[20.0] * 5, cod_kg=[100.0] * 5),
        ],
        "ZONES": layer("Polygon", [box(0, 0, 11, 30), box(11, 0, 34, 30)]),
    }  # fmt: skip
