"""Results arrive in the project named, styled, grouped and in order."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsDataProvider,
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsReferencedRectangle,
)

from ...core.journal import conclude
from ...core.language import tr
from ...core.text import unused_name
from ..crs import wkt_of
from ..features import file_of
from .marks import RunMark
from .staging import same_file

RUN_GROUP, FOCUS = "nonpoint/group", "nonpoint/focus"
_ORDER = "nonpoint/order"
# QGIS silently skips a post-processor that Python no longer holds. The bound lets old ones go.
_held: deque[_Dresser] = deque(maxlen=256)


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


@dataclass
class RunGroup:
    """The group of one run's layers, or of one model's. It is made when the first layer arrives."""

    token: str
    name: str
    findings: list[str]
    focus: QgsReferencedRectangle | None
    awaited: set[str] = field(default_factory=set)

    @classmethod
    def of(
        cls, context: QgsProcessingContext, mark: RunMark, findings: Sequence[str], focus: QgsReferencedRectangle | None
    ) -> RunGroup:
        model = context.expressionContext().variable("model_name")
        pending = context.layersToLoadOnCompletion().keys() if model else ()
        for dresser in reversed(_held):
            if dresser.group.awaited.intersection(pending):
                dresser.group.findings += findings
                return dresser.group
        name = " – ".join(filter(None, (str(model or mark.algorithm), mark.study)))
        return cls(mark.token, name, list(findings), focus)

    def node_in(self, root: QgsLayerTreeGroup) -> QgsLayerTreeGroup:
        runs = [group for group in root.findGroups() if group.customProperty(RUN_GROUP)]
        for group in runs:
            if group.customProperty(RUN_GROUP) == self.token:
                return group
        group = root.insertGroup(0, unused_name(self.name, root.findGroup))
        group.setCustomProperty(RUN_GROUP, self.token)
        if self.focus is not None:
            group.setCustomProperty(FOCUS, f"{self.focus.asWktPolygon()}|{wkt_of(self.focus.crs())}")
        return group


def bring_forward(group: QgsLayerTreeGroup) -> None:
    """Show one run's group, and put the other runs' away."""
    if not group.customProperty(RUN_GROUP):
        return
    group.setItemVisibilityChecked(True)
    group.setExpanded(True)
    for other in group.parent().findGroups():
        if other.customProperty(RUN_GROUP) not in (None, group.customProperty(RUN_GROUP)):
            other.setItemVisibilityChecked(False)
            other.setExpanded(False)


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, source: str, arrival: Arrival, order: int, group: RunGroup) -> None:
        super().__init__()
        self._source, self._arrival, self._order, self.group = source, arrival, order, group

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: Any) -> None:
        is_new = layer.customProperty(_ORDER) is None
        if not is_new and not layer.isEditable():
            # The steps of a model may finish on a worker thread, where no layer can be reopened.
            _reopen(layer)
        layer.setCustomProperty(_ORDER, self._order)
        self._arrival.style(layer)
        layer.triggerRepaint()
        root = context.project().layerTreeRoot() if context.project() else None
        node = root.findLayer(layer.id()) if root is not None else None
        if node is not None:
            group = self._move_into_group(node, root) if is_new else node.parent()
            if layer.isSpatial() and self._arrival.ticked:
                bring_forward(group)
        self.group.awaited.discard(self._source)
        if not self.group.awaited:
            conclude(self.group.findings, feedback)

    def _move_into_group(self, node: QgsLayerTreeLayer, root: QgsLayerTreeGroup) -> QgsLayerTreeGroup:
        group, moved = self.group.node_in(root), node.clone()
        moved.setItemVisibilityChecked(self._arrival.ticked)
        moved.setExpanded(self._arrival.ticked)
        moved.setCustomProperty(_ORDER, self._order)
        above = sum(int(child.customProperty(_ORDER, 0)) > self._order for child in group.children())
        group.insertChildNode(above, moved)
        node.parent().removeChildNode(node)
        return group


def load_on_completion(
    context: QgsProcessingContext,
    source: str,
    details: QgsProcessingContext.LayerDetails,
    arrival: Arrival,
    position: int,
    group: RunGroup,
) -> None:
    """`position` is the layer's place among its run's results."""
    details.forceName = True
    group.awaited.add(source)
    _held.append(_Dresser(source, arrival, 100 * arrival.stacking + 99 - position, group))
    details.setPostProcessor(_held[-1])
    context.addLayerToLoadOnCompletion(source, details)


def load_results(context: QgsProcessingContext, feedback: Any) -> None:
    """What Processing's dialog does when a run ends."""
    for source, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(source, context)
        if layer is None:
            feedback.pushWarning(tr("{path} was written, but cannot be loaded.", path=source))
            continue
        details.setOutputLayerName(layer)
        context.temporaryLayerStore().takeMapLayer(layer)
        # On the root, since the project would put it wherever the user last clicked.
        details.project.layerTreeRoot().insertLayer(0, details.project.addMapLayer(layer, False))
        details.postProcessor().postProcessLayer(layer, context, feedback)


def layer_from(project: QgsProject, source: str) -> QgsMapLayer | None:
    """The project's layer of a file that a run wrote."""
    path = Path(source.partition("|")[0])
    return next(
        (
            layer
            for layer in project.mapLayers().values()
            if (own := file_of(layer)[0]) and RunMark.of(layer) and same_file(own, path)
        ),
        None,
    )
