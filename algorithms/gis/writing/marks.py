"""Each layer and report carries the mark of its run, by which a layout finds those that belong together."""

from __future__ import annotations

import secrets
from dataclasses import dataclass

from qgis.core import QgsMapLayer

_TOKEN, _ALGORITHM, _STUDY, _TITLE = (f"nonpoint/{key}" for key in ("run", "algorithm", "study", "title"))


@dataclass(frozen=True)
class RunMark:
    token: str
    algorithm: str  # its title
    study: str

    @classmethod
    def new(cls, algorithm: str, study: str) -> RunMark:
        return cls(secrets.token_hex(8), algorithm, study)

    @classmethod
    def of(cls, layer: QgsMapLayer) -> RunMark | None:
        token, algorithm, study = (str(layer.customProperty(key) or "") for key in (_TOKEN, _ALGORITHM, _STUDY))
        return cls(token, algorithm, study) if token else None

    @staticmethod
    def title_of(layer: QgsMapLayer) -> str:
        return str(layer.customProperty(_TITLE) or "")

    def put_on(self, layer: QgsMapLayer, title: str) -> None:
        """It is saved with the style."""
        for key, value in ((_TOKEN, self.token), (_ALGORITHM, self.algorithm), (_STUDY, self.study), (_TITLE, title)):
            layer.setCustomProperty(key, value)
