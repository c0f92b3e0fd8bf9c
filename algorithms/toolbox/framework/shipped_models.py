"""The models in resources/, as entries of the toolbox."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsProcessingModelAlgorithm

from ...core.language import tr, tr_resource
from ...readers.builtin import RESOURCES
from .algorithm import GROUPS, HELP_SCHEME, tags_of
from .parameters import Parameter

TITLES = {
    "assessment": tr("Assessment step by step"),
    "runoff_to_loads": tr("Runoff to loads"),
    "calibrated_loads": tr("Calibrated river loads"),
    "urban_load_control": tr("Urban load control"),
}
_SECTION = "models"


class ShippedModel(QgsProcessingModelAlgorithm):
    """Its id is its file's name in every language. `declared` are the algorithms' parameters by id."""

    def __init__(self, key: str, declared: Mapping[str, Parameter]) -> None:
        super().__init__()
        self._key, self._declared = key, declared
        self.fromFile(str(RESOURCES / "models" / f"{key}.model3"))
        self.setName(TITLES[key])
        for definition in self.parameterDefinitions():
            definition.setDescription(tr_resource(definition.description()))
            own = declared.get(definition.name())
            if own is not None and not definition.isDestination():
                definition.setHelp(own.help)
                if definition.type() in ("string", "enum"):
                    definition.setMetadata(own.picker_metadata())

    def name(self) -> str:
        return f"model_{self._key}"

    def displayName(self) -> str:
        return TITLES[self._key]

    def group(self) -> str:
        return GROUPS[_SECTION]

    def groupId(self) -> str:
        return _SECTION

    def tags(self) -> list[str]:
        return tags_of(self._key)

    def helpUrl(self) -> str:
        return f"{HELP_SCHEME}:automation.md"

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self._key, self._declared)
