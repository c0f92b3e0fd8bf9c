"""Registers and removes the provider and its translation."""

from __future__ import annotations

import gc
import sys
from contextlib import ExitStack
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .algorithms.core import language


def _name_every_module() -> None:
    """QGIS unloads only the modules that an import has named, which leaves out the packages between them."""
    for name in [name for name in sys.modules if name.startswith(f"{__package__}.")]:
        __import__(name, fromlist=["__name__"])


def _new_provider() -> Any:
    """Its modules are imported only now, because labels are translated as they load."""
    if QgsApplication.platform() == "qgis_process":
        # What QGIS has loaded stays until this process ends, and searching it for garbage would only hold up the run.
        gc.freeze()
    from .algorithms.toolbox.framework.base_provider import BaseProvider, asked_of_qgis_process

    asked = asked_of_qgis_process()
    if asked is not None:
        asked.every_input.import_the_rest = partial(import_module, ".algorithms.provider", __package__)
        return BaseProvider([asked])
    from .algorithms.provider import Provider

    return Provider()


class NonpointPlugin:
    def __init__(self, iface: Any = None) -> None:
        self._iface = iface
        self.desktop: Any = None
        self._provider: QgsProcessingProvider | None = None
        self._undo = ExitStack()

    def initProcessing(self) -> None:
        if self._provider is not None:
            return
        self._translate()
        self._provider = _new_provider()
        QgsApplication.processingRegistry().addProvider(self._provider)
        self._provider.add_models()
        self._provider.algorithmsLoaded.emit()
        self._undo.callback(QgsApplication.processingRegistry().removeProvider, self._provider)
        _name_every_module()

    def initGui(self) -> None:
        self.initProcessing()
        from .algorithms.desktop.menu import Desktop

        self.desktop = Desktop(self._iface)
        self._undo.callback(self.desktop.close)
        _name_every_module()

    def unload(self) -> None:
        self._undo.close()
        self._provider = self.desktop = None

    def _translate(self) -> None:
        # Only translation() knows of `qgis --lang`, and only the desktop is sure to set it.
        locale = QgsApplication.instance().translation() or QgsApplication.locale()
        translator = QTranslator()
        if language.is_simplified_chinese(locale) and translator.load(
            str(Path(__file__).parent / "resources" / "i18n" / "nonpoint_zh_CN.qm")
        ):
            QCoreApplication.installTranslator(translator)
            self._undo.callback(QCoreApplication.removeTranslator, translator)
            # PyQt's translate() takes non-ASCII source text only as bytes.
            language.use(lambda text: QCoreApplication.translate(language.CONTEXT, text.encode()))
