"""Results arrive in the project named, styled, grouped and in order."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsDataProvider,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
)

from ..compat import HAS_LAYER_GROUPS
from ..features import file_of
from .staging import same_file

GROUP = "Nonpoint"
_ORDER = "nonpoint/order"
# QGIS silently skips a post-processor that Python no longer holds. The bound lets old ones go.
_held: deque[QgsProcessingLayerPostProcessorInterface] = deque(maxlen=256)


@dataclass(frozen=True)
class Arrival:
    """How a result is shown. A higher `stacking` lies further up."""

    title: str
    style: Callable[[QgsMapLayer], None]
    stacking: int
    ticked: bool = True


def loaded_files(project: QgsProject | None) -> dict[Path, str]:
    """The names of a project's layers, by their files."""
    return {
        file: layer.name() for layer in (project.mapLayers().values() if project else ()) if (file := file_of(layer)[0])
    }


def _reopen(layer: QgsMapLayer) -> None:
    layer.reload()
    # A reload keeps a raster's old size and extent, and a vector's old fields.
    layer.setDataSource(layer.source(), layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
    layer.triggerRepaint()


def reopen_layers(project: QgsProject | None, files: Sequence[Path]) -> None:
    """A layer whose file was replaced would go on showing the old one."""
    for layer in project.mapLayers().values() if project else ():
        own = file_of(layer)[0]
        if own and not layer.isEditable() and any(same_file(own, file) for file in files):
            _reopen(layer)


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, arrival: Arrival, order: int) -> None:
        super().__init__()
        self._arrival, self._order = arrival, order

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: Any) -> None:
        is_new = layer.customProperty(_ORDER) is None
        if not is_new and not layer.isEditable():
            # The steps of a model may finish on a worker thread, where no layer can be reopened.
            _reopen(layer)
        layer.setCustomProperty(_ORDER, self._order)
        self._arrival.style(layer)
        layer.triggerRepaint()
        node = context.project().layerTreeRoot().findLayer(layer.id()) if context.project() else None
        if node is not None and is_new:
            node.setItemVisibilityChecked(self._arrival.ticked)
            node.setExpanded(self._arrival.ticked)
            if not HAS_LAYER_GROUPS:
                _move_into_group(node, context.project().layerTreeRoot(), self._order)


def _move_into_group(node: QgsLayerTreeLayer, root: Any, order: int) -> None:
    group = root.findGroup(GROUP) or root.insertGroup(0, GROUP)
    moved = node.clone()
    moved.setCustomProperty(_ORDER, order)
    group.insertChildNode(sum(int(child.customProperty(_ORDER, 0)) > order for child in group.children()), moved)
    node.parent().removeChildNode(node)


def load_on_completion(
    context: QgsProcessingContext,
    layer_id: str,
    details: QgsProcessingContext.LayerDetails,
    arrival: Arrival,
    position: int,
) -> None:
    """`position` is the layer's place among its run's results."""
    order = 100 * arrival.stacking + 99 - position
    details.forceName = True
    if HAS_LAYER_GROUPS:
        details.groupName, details.layerSortKey = GROUP, order
    _held.append(_Dresser(arrival, order))
    details.setPostProcessor(_held[-1])
    context.addLayerToLoadOnCompletion(layer_id, details)
