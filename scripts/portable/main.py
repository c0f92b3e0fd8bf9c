"""`qt5` prints Qt 5's method names. `check` reads those, and lists what GDAL 3.3 or PyQt6 lacks."""

from __future__ import annotations

import ast
import sys

from .gdal_names import missing_gdal_names
from .qt_names import QT_MODULES, members_of, missing_qt_names, qt5_methods
from .source import Module, plugin_modules

# One fault of each kind. The check must find them all before its silence about the plugin means anything.
FAULTY_SOURCE = """
from osgeo import gdal
from qgis.PyQt.QtCore import QRegExp, Qt
gdal.SetThreadLocalConfigOption("a", "b")
gdal.Warp("", "", srcBands=[1]).Close()
dialog.exec_(Qt.AlignLeft)
"""
ITS_FAULTS = {
    "gdal.SetThreadLocalConfigOption",
    "Warp(srcBands=)",
    ".Close()",
    "QtCore.QRegExp",
    "QtCore.Qt.AlignLeft",
    ".exec_()",
}


def check(qt5_names: set[str]) -> int:
    dropped_methods = qt5_names - members_of(f"PyQt6.{name}" for name in QT_MODULES)

    def faults_of(module: Module) -> set[str]:
        return {*missing_gdal_names(module), *missing_qt_names(module, dropped_methods)}

    if missed := ITS_FAULTS - faults_of(Module("algorithms/gis/faulty.py", ast.parse(FAULTY_SOURCE))):
        print(f"The check is broken: it overlooks {sorted(missed)}")
        return 1
    modules = plugin_modules()
    faults = [f"{module.name}: {name}" for module in modules for name in sorted(faults_of(module))]
    print("\n".join(faults) or f"GDAL 3.3 and PyQt6 have every name that {len(modules)} modules use.")
    return 1 if faults else 0


if __name__ == "__main__":
    if sys.argv[1] == "qt5":
        print(*qt5_methods())
    else:
        sys.exit(check(set(sys.stdin.read().split())))
