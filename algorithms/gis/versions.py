"""The software that produced a result."""

from __future__ import annotations

import configparser
import datetime
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import Qgis


def versions() -> str:
    metadata = configparser.ConfigParser()
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    software = f"Nonpoint {metadata['general']['version']}, QGIS {Qgis.QGIS_VERSION}, GDAL {gdal.__version__}, NumPy {np.__version__}"
    return f"{software}; {datetime.date.today().isoformat()}"
