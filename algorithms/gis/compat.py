"""The versions in use, and everything that differs between QGIS 3.22, 3.44 and 4, or between Qt 5 and 6."""

from __future__ import annotations

import configparser
import datetime
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsField, QgsTextFormat, QgsVectorLayer
from qgis.PyQt import QtCore
from qgis.PyQt.QtGui import QColor, QFont

VERSION = Qgis.QGIS_VERSION_INT
STYLE_NAME = "Nonpoint"
# From QGIS 4.4 a parameter names a registered factory for its widget, not a class (QEP 427). Earlier versions know
# such factories too, but crash on one that is written in Python (qgis/QGIS#67401).
HAS_WIDGET_FACTORIES = VERSION >= 40400


def new_field(name: str, kind: str) -> QgsField:
    """`kind` is int, float, text or date."""
    if VERSION >= 33800:
        types = QtCore.QMetaType.Type
        return QgsField(
            name, {"int": types.Int, "float": types.Double, "text": types.QString, "date": types.QDate}[kind]
        )
    variant = QtCore.QVariant
    return QgsField(
        name, {"int": variant.Int, "float": variant.Double, "text": variant.String, "date": variant.Date}[kind]
    )


def is_null(value: Any) -> bool:
    """Qt 5 gives a null QVariant where Qt 6 gives None."""
    return value is None or (hasattr(value, "isNull") and value.isNull())


def save_style_inside(layer: QgsVectorLayer) -> bool:
    """Store the layer's style in its GeoPackage as the default, and say whether it is there."""
    save = getattr(layer, "saveStyleToDatabaseV2", None) or layer.saveStyleToDatabase
    save(STYLE_NAME, "", True, "")
    return layer.listStylesInDatabase()[0] > 0


def drop_kept_connections(layer: QgsVectorLayer) -> None:
    """QGIS 3.22 keeps those to a GeoPackage even after a saved style has made them fail."""
    if layer.providerType() == "ogr":
        # They are shared by file. The layer itself belongs to the main thread.
        twin = QgsVectorLayer(layer.source(), "", "ogr", QgsVectorLayer.LayerOptions(False))
        if twin.isValid():
            twin.reload()


def show_algorithm_dialog(dialog: Any) -> None:
    """From QGIS 4.2 it is a widget, which makes its own window."""
    getattr(dialog, "showWidget", dialog.show)()


def _text_format(font: QFont, colour: str) -> QgsTextFormat:
    text = QgsTextFormat.fromQFont(font)
    text.setColor(QColor(colour))
    return text


def set_label_font(label: Any, font: QFont, colour: str) -> None:
    if VERSION >= 32400:
        label.setTextFormat(_text_format(font, colour))
    else:
        label.setFont(font)
        label.setFontColor(QColor(colour))


def set_legend_font(legend: Any, part: Any, font: QFont) -> None:
    if VERSION >= 33000:
        legend.rstyle(part).setTextFormat(_text_format(font, "black"))
    else:
        legend.setStyleFont(part, font)


def versions() -> str:
    metadata = configparser.ConfigParser()
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    software = f"Nonpoint {metadata['general']['version']}, QGIS {Qgis.QGIS_VERSION}, GDAL {gdal.__version__}, NumPy {np.__version__}"
    return f"{software}; {datetime.date.today().isoformat()}"
