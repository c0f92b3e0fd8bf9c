"""The only door to GDAL, to QGIS layers and to files."""
