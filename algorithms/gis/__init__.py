"""The only door to GDAL and to QGIS layers: grids, CRSs, rasters and features."""
