"""Finds each Qt class, enum and method of the source that PyQt6 lacks."""

from __future__ import annotations

import ast
import importlib
import inspect
from collections.abc import Iterable, Iterator

from .source import Module, dotted

QT_MODULES = ("QtCore", "QtGui", "QtWidgets", "QtXml", "QtSvg", "QtNetwork", "QtPrintSupport")
# qgis.PyQt keeps these where Qt 5 had them.
MOVED_BY_QGIS = {"QtWidgets.QAction": "QtGui.QAction", "QtWidgets.QShortcut": "QtGui.QShortcut"}
# gis/compat.py uses these only before QGIS 3.38.
ONLY_FOR_QT5 = {"QtCore.QVariant"}


def members_of(module_names: Iterable[str]) -> set[str]:
    """The name of every attribute of every class in those modules."""
    modules = map(importlib.import_module, module_names)
    return {
        name for module in modules for _, owner in inspect.getmembers(module, inspect.isclass) for name in dir(owner)
    }


def qt5_methods() -> set[str]:
    """Run in QGIS's Python: the names that can only be Qt's, since neither QGIS nor Python's own types have them."""
    of_qt = members_of(f"PyQt5.{name}" for name in QT_MODULES)
    own_to_qgis = {
        name
        for module in map(importlib.import_module, ("qgis.core", "qgis.gui"))
        for _, owner in inspect.getmembers(module, inspect.isclass)
        if owner.__module__.startswith("qgis")
        for name in vars(owner)
        if not name.endswith("_")  # exec_ and print_ go from QGIS's classes too
    }
    return of_qt - own_to_qgis - members_of(["builtins", "numpy", "pathlib"])


def missing_qt_names(module: Module, dropped_methods: set[str]) -> Iterator[str]:
    imported = module.imported()
    used = [[name] for name in imported] + [dotted(node) for node in module.nodes() if isinstance(node, ast.Attribute)]
    for path in used:
        origin = imported.get(path[0], "") if path else ""
        if origin.startswith("qgis.PyQt."):
            within_qt = origin.removeprefix("qgis.PyQt.")
            full_name = ".".join([MOVED_BY_QGIS.get(within_qt, within_qt), *path[1:]])
            if full_name not in ONLY_FOR_QT5 and not _in_pyqt6(full_name):
                yield full_name
    yield from (f".{name}()" for name, _ in module.method_calls() if name in dropped_methods - module.asked_for())


def _in_pyqt6(full_name: str) -> bool:
    module_name, *attributes = full_name.split(".")
    owner = importlib.import_module(f"PyQt6.{module_name}")
    for attribute in attributes:
        if not hasattr(owner, attribute):
            return False
        owner = getattr(owner, attribute)
    return True
