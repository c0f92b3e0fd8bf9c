"""InVEST's SDR and then NDR for N and P, with D8, in a process of its own: invest.py DEM LAND FOLDER.

Imports and the making of its inputs are not timed.
"""

from __future__ import annotations

import json
import sys
import time
from pathlib import Path

from osgeo import gdal, ogr

_HEADER = "lucode,usle_c,usle_p,load_n,eff_n,crit_len_n,proportion_subsurface_n,load_type_n,load_p,eff_p,crit_len_p,load_type_p"


def _everywhere(path: Path, value: float, like: gdal.Dataset) -> str:
    made = gdal.GetDriverByName("GTiff").Create(
        str(path), like.RasterXSize, like.RasterYSize, 1, gdal.GDT_Float32, ["TILED=YES"]
    )
    made.SetGeoTransform(like.GetGeoTransform())
    made.SetProjection(like.GetProjection())
    made.GetRasterBand(1).SetNoDataValue(-1)
    made.GetRasterBand(1).Fill(value)
    return str(path)


def _whole_extent(path: Path, like: gdal.Dataset) -> str:
    left, cell, _, top, _, _ = like.GetGeoTransform()
    right, bottom = left + cell * like.RasterXSize, top - cell * like.RasterYSize
    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = source.CreateLayer("extent", like.GetSpatialRef(), ogr.wkbPolygon)
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(
        ogr.CreateGeometryFromWkt(
            f"POLYGON(({left} {top}, {right} {top}, {right} {bottom}, {left} {bottom}, {left} {top}))"
        )
    )
    layer.CreateFeature(feature)
    return str(path)


def main(dem: str, land: str, folder: Path) -> None:
    from natcap.invest.ndr import ndr
    from natcap.invest.sdr import sdr

    like, table = gdal.Open(dem), folder / "table.csv"
    table.write_text(
        _HEADER
        + "".join(
            f"\n{code},0.1,1,10,0.5,150,0.3,measured-runoff,1,0.5,150,measured-runoff" for code in range(10, 90, 10)
        )
    )
    shared = {
        "dem_path": dem, "lulc_path": land, "biophysical_table_path": str(table), "flow_dir_algorithm": "D8",
        "watersheds_path": _whole_extent(folder / "extent.gpkg", like), "k_param": 2, "n_workers": -1,
        "threshold_flow_accumulation": round(1e7 / like.GetGeoTransform()[1] ** 2),
    }  # fmt: skip
    erosion = {
        "erosivity_path": _everywhere(folder / "r.tif", 3000, like), "erodibility_path": _everywhere(folder / "k.tif", 0.03, like),
        "sdr_max": 0.8, "ic_0_param": 0.5, "l_max": 122, "workspace_dir": str(folder / "sdr"),
    }  # fmt: skip
    nutrients = {
        "runoff_proxy_path": _everywhere(folder / "rain.tif", 700, like), "calc_n": True, "calc_p": True,
        "subsurface_critical_length_n": 200, "subsurface_eff_n": 0.8, "workspace_dir": str(folder / "ndr"),
    }  # fmt: skip
    began = time.perf_counter()
    sdr.execute(shared | erosion)
    ndr.execute(shared | nutrients)
    print(json.dumps({"seconds": time.perf_counter() - began}))


if __name__ == "__main__":
    gdal.UseExceptions()
    main(sys.argv[1], sys.argv[2], Path(sys.argv[3]))
