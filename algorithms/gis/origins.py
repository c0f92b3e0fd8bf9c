"""Every file, and table in it, that a layer's data comes from."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer, QgsVirtualLayerDefinition
from qgis.PyQt.QtCore import QUrl

from .features import file_of
from .gdal_calls import gdal_calls

# GPKG:file:table, NETCDF:"file":variable and the like.
_SUBDATASET = re.compile(r'[A-Za-z]\w+:"?((?:[A-Za-z]:)?[^:"]+)"?(?::(.+))?')
_ARCHIVE = re.compile(r"(?i)/vsi\w+/\{?(.+?\.(?:zip|gz|tgz|tar|7z))\b.*")


class Origin(NamedTuple):
    file: Path
    table: str | None = None  # None where it may be any


def origins_of(source: QgsMapLayer | str) -> Iterator[Origin]:
    if isinstance(source, str):
        yield from _behind(source, set())
        return
    file, table = file_of(source)
    if source.providerType() in ("gdal", "ogr"):
        yield from _behind(source.source(), set())
    elif source.providerType() == "virtual":
        yield from _behind_query(source)
    elif file:
        yield Origin(file, table)
    for join in source.vectorJoins() if isinstance(source, QgsVectorLayer) else ():
        if join.joinLayer() is not None:
            yield from origins_of(join.joinLayer())


def _behind_query(layer: QgsMapLayer) -> Iterator[Origin]:
    for part in QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source().encode())).sourceLayers():
        yield from _behind(part.source(), set()) if part.source() else ()
    project = layer.project() or QgsProject.instance()
    for dependency in layer.dependencies():
        if (other := project.mapLayer(dependency.layerId())) is not None:
            yield from origins_of(other)


def _behind(source: str, seen: set[Path]) -> Iterator[Origin]:
    location, *options = source.split("|")
    named = dict(option.partition("=")[::2] for option in options)
    table = named.get("layername")
    if archive := _ARCHIVE.fullmatch(location):
        location = archive.group(1)
    elif inner := _SUBDATASET.fullmatch(location):
        location, table = inner.groups()
    file = Path(location)
    try:
        if not file.exists() or file.resolve() in seen:
            return
    except (OSError, ValueError):
        return
    if file.suffix.lower() == ".gpkg" and table is None:
        names, position = layer_names(file), named.get("layerid", "0")
        table = names[int(position)] if position.isdecimal() and int(position) < len(names) else None
    yield Origin(file, table)
    seen.add(file.resolve())
    # A VRT lists its sources, which may be VRTs in turn, and a folder its files.
    if file.is_dir() or file.suffix.lower() == ".vrt":
        for part in dataset_files(file):
            # Any of a source's tables may be read, since a VRT can name them in SQL.
            yield from (Origin(origin.file) for origin in _behind(part, seen))


def dataset_files(file: Path) -> list[str]:
    """As GDAL lists them; none if it cannot open the dataset."""
    with gdal_calls(""):
        dataset = gdal.OpenEx(str(file))
        return list(dataset.GetFileList() or ()) if dataset else []


def layer_names(file: Path, with_rasters: bool = False) -> list[str]:
    """The vector layers or sheets of a file, in order, without QGIS's styles."""
    with gdal_calls(""):
        dataset = gdal.OpenEx(str(file), gdal.OF_VECTOR)
        names = [dataset.GetLayer(at).GetName() for at in range(dataset.GetLayerCount())] if dataset else []
        rasters = gdal.OpenEx(str(file), gdal.OF_RASTER) if with_rasters and file.suffix.lower() == ".gpkg" else None
        if rasters:
            names += [name.rpartition(":")[2] for name, _ in rasters.GetSubDatasets()] or [
                rasters.GetMetadataItem("IDENTIFIER") or file.stem
            ]
    return [name for name in names if name != "layer_styles"]
