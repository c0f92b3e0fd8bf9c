"""The study and the map as they were before a step of several runs, which counts whole or not at all."""

from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsProject

from ...gis.writing.project_layers import RUN_GROUP, layer_from
from .study import FITTED, Study


def _run_groups() -> dict[str, QgsLayerTreeGroup]:
    groups = QgsProject.instance().layerTreeRoot().findGroups()
    return {token: group for group in groups if (token := group.customProperty(RUN_GROUP))}


class BeforeCalibration:
    def __init__(self, study: Study) -> None:
        self._study = study
        self._results = dict(study.results)
        self._fitted = {name: study.get("loads", name) for name in FITTED}
        self._ticked = {token: group.itemVisibilityChecked() for token, group in _run_groups().items()}

    def restore(self) -> bool:
        """Whether there was anything to undo. The files of the runs that ended well stay on disk."""
        project, study = QgsProject.instance(), self._study
        added = [result for key, result in study.results.items() if result is not self._results.get(key)]
        loaded = (layer_from(project, file["path"]) for result in added for file in result.files.values())
        project.removeMapLayers([layer.id() for layer in loaded if layer is not None])
        for token, group in _run_groups().items():
            if token in self._ticked:
                group.setItemVisibilityChecked(self._ticked[token])
            elif not group.children():
                project.layerTreeRoot().removeChildNode(group)
        study.results = dict(self._results)
        study.put("loads", **self._fitted)
        return bool(added)
