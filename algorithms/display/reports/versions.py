"""The software that produced a result."""

from __future__ import annotations

import configparser
import datetime

import numpy as np
from osgeo import gdal
from qgis.core import Qgis

from ...readers.builtin import RESOURCES


def versions() -> str:
    metadata = configparser.ConfigParser()
    metadata.read(RESOURCES.parent / "metadata.txt", encoding="utf-8")
    software = f"Nonpoint {metadata['general']['version']}, QGIS {Qgis.QGIS_VERSION}, GDAL {gdal.__version__}, NumPy {np.__version__}"
    return f"{software}; {datetime.date.today().isoformat()}"
