"""Results arrive in the project named, styled, grouped and in order."""

from __future__ import annotations

from collections import deque
from typing import Any, Callable

from qgis.core import QgsLayerTreeLayer, QgsMapLayer, QgsProcessingContext, QgsProcessingLayerPostProcessorInterface

from .compat import HAS_LAYER_GROUPS

GROUP = "Nonpoint"
_ORDER = "nonpoint/order"
# QGIS silently skips a post-processor that Python no longer holds. The bound lets old ones go.
_held: deque[QgsProcessingLayerPostProcessorInterface] = deque(maxlen=256)


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Callable[[QgsMapLayer], None], order: int) -> None:
        super().__init__()
        self._style, self._order = style, order

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: Any) -> None:
        self._style(layer)
        layer.triggerRepaint()
        node = context.project().layerTreeRoot().findLayer(layer.id()) if context.project() else None
        if node is not None and not HAS_LAYER_GROUPS:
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
    style: Callable[[QgsMapLayer], None],
    order: int,
) -> None:
    """A higher `order` lies further up."""
    details.forceName = True
    if HAS_LAYER_GROUPS:
        details.groupName, details.layerSortKey = GROUP, order
    _held.append(_Dresser(style, order))
    details.setPostProcessor(_held[-1])
    context.addLayerToLoadOnCompletion(layer_id, details)
