"""A layer as a local file, with what the user has set on it in QGIS, so that it can be opened again."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)

from ..core.language import tr
from ..tables.files import TEXT_SUFFIXES
from .crs import revived, wkt_of
from .features import is_untouched
from .gdal_calls import checked, gdal_calls, until_cancelled
from .integrity import verify_raster

SUBDATASET_DRIVERS = ("GPKG", "NETCDF", "HDF5")
_IN_ZIP = re.compile(r"(?i)/vsizip/(.+?\.zip)/?(.*)")
_SUBDATASET = re.compile(r'(GPKG|NETCDF|HDF5):"?((?:[A-Za-z]:)?[^:"]+)"?:(.+)')


@dataclass(frozen=True)
class StoredLayer:
    path: Path
    member: str = ""  # inside a ZIP file
    table: str = ""  # a layer, sheet or variable in the file
    driver: str = ""  # for a raster that is one of several in its file
    crs: str = ""  # WKT, where the user has assigned one
    encoding: str = ""
    nodata: Sequence[Sequence[float | None]] = ()  # ranges that the user has added
    ignores_own_nodata: bool = False

    @property
    def source(self) -> str:
        location = f"/vsizip/{self.path.as_posix()}/{self.member}" if self.member else str(self.path)
        if self.driver:
            return (
                f"GPKG:{location}:{self.table}" if self.driver == "GPKG" else f'{self.driver}:"{location}":{self.table}'
            )
        return f"{location}|layername={self.table}" if self.table else location

    def opened(self) -> QgsMapLayer | str:
        """As a parameter's value. A plain file stays a path, so that our own table reader gets it."""
        if not (self.driver or self.crs or self.encoding or self.nodata or self.ignores_own_nodata):
            return self.source
        layer = QgsRasterLayer(self.source, self.path.stem)
        if layer.isValid():
            for band in range(1, layer.bandCount() + 1):
                ranges = [QgsRasterRange(*(math.nan if end is None else end for end in ends)) for ends in self.nodata]
                layer.dataProvider().setUserNoDataValue(band, ranges)
                layer.dataProvider().setUseSourceNoDataValue(band, not self.ignores_own_nodata)
        else:
            layer = QgsVectorLayer(self.source, self.path.stem, "ogr")
            if self.encoding:
                layer.setProviderEncoding(self.encoding)
        if self.crs:
            layer.setCrs(QgsCoordinateReferenceSystem.fromWkt(self.crs))
        return layer


def as_stored(source: QgsMapLayer | str) -> StoredLayer | None:
    """None for what no local file holds as it is: a memory or database layer, a filter, a join or an unsaved edit."""
    if isinstance(source, str):
        return _located(source)
    stored = _located(source.source()) if source.providerType() in ("gdal", "ogr") else None
    if stored is None:
        return None
    provider = source.dataProvider()
    stored = replace(
        stored, crs="" if revived(source.crs()) == revived(provider.crs()) else wkt_of(revived(source.crs()))
    )
    if isinstance(source, QgsVectorLayer):
        holds_bytes = stored.path.suffix.lower() in (".shp", ".dbf", *TEXT_SUFFIXES)
        encoding = provider.encoding() if holds_bytes and provider.encoding().upper() not in ("UTF-8", "SYSTEM") else ""
        return replace(stored, encoding=encoding) if is_untouched(source) else None
    ranges = [
        [None if math.isnan(end) else end for end in (item.min(), item.max())] for item in provider.userNoDataValues(1)
    ]
    return replace(
        stored,
        nodata=ranges,
        ignores_own_nodata=provider.sourceHasNoDataValue(1) and not provider.useSourceNoDataValue(1),
    )


def _located(source: str) -> StoredLayer | None:
    location, *options = source.split("|")
    named = dict(option.partition("=")[::2] for option in options)
    if named.pop("layerid", "0") != "0" or set(named) - {"layername"}:
        return None
    driver, table, member = "", named.get("layername", ""), ""
    if inner := _SUBDATASET.fullmatch(location):
        driver, location, table = inner.groups()
    if (zipped := _IN_ZIP.fullmatch(location)) and zipped.group(2):
        location, member = zipped.groups()
    path = Path(os.path.abspath(location))
    return StoredLayer(path, member, table, driver) if path.exists() else None


def is_temporary(path: Path) -> bool:
    """Whether it goes when QGIS closes."""
    return Path(QgsProcessingUtils.tempFolder()).resolve() in path.resolve().parents


def copy_raster(source: str, target: Path) -> None:
    with gdal_calls(tr("{path} cannot be written. Check the free space, or end the name in .tif.", path=target.name)):
        options = ["TILED=YES", "COMPRESS=DEFLATE", "BIGTIFF=IF_SAFER"]
        checked(gdal.Translate(str(target), source, creationOptions=options, callback=until_cancelled())).FlushCache()
    verify_raster(target)
