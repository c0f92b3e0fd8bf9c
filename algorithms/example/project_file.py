"""Write a QGIS project around files that lie beside it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from qgis.core import QgsProject, QgsReferencedRectangle, QgsVectorLayer

from ..gis.grid import Grid
from ..gis.writing.outputs import Style, open_raster
from ..gis.writing.staging import unwritable

Entry = tuple[str, str, "Style | None", bool]  # file, layer name, style, visible


def write_project(path: Path, title: str, grid: Grid, groups: Mapping[str, Sequence[Entry]]) -> None:
    project = QgsProject()
    project.setTitle(title)
    project.setCrs(grid.crs)
    project.writeEntryBool("Paths", "/Absolute", False)
    for group_name, entries in groups.items():
        group = project.layerTreeRoot().addGroup(group_name)
        for file, name, style, visible in entries:
            source = path.with_name(file)
            layer = open_raster(source, name) if source.suffix == ".tif" else QgsVectorLayer(str(source), name, "ogr")
            if style:
                style(layer)
            node = group.addLayer(project.addMapLayer(layer, False))
            node.setItemVisibilityChecked(visible)
            node.setExpanded(False)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(grid.extent.buffered(10 * grid.width), grid.crs))
    written, reason = project.write(str(path)), project.error()
    project.clear()
    if not written:
        raise unwritable(Path(path.name), reason)
