"""pandas, which some QGIS builds lack, is imported only by the steps that need it."""

from __future__ import annotations

import os
import sys
from typing import Any

import numpy as np

from .errors import InputError
from .language import tr


def pandas() -> Any:
    try:
        import pandas as module
    except ModuleNotFoundError:
        raise InputError(
            "This step needs the Python package pandas, which this QGIS lacks. {cure} Then restart QGIS.",
            cure=_how_to_install(),
        ) from None
    # A pandas built for another NumPy fails in any of these ways.
    except (ImportError, ValueError, AttributeError) as error:
        raise InputError(
            "pandas is installed but does not work with this QGIS's NumPy {version} ({reason}). Remove any copy of pandas or NumPy that pip put in your user folder. {cure} Then restart QGIS.",
            version=np.__version__,
            reason=error,
            cure=_how_to_install(),
        ) from None
    return module


def _how_to_install() -> str:
    if os.environ.get("CONDA_PREFIX") == sys.prefix:
        return tr("Run: conda install -c conda-forge pandas.")
    if sys.platform == "win32":
        return tr("In the OSGeo4W Shell, run: python -m pip install pandas.")
    if sys.platform == "darwin":
        return tr("In Terminal, run the Python inside the QGIS application with: -m pip install pandas.")
    return tr("Install your system's package; on Debian or Ubuntu, run: sudo apt install python3-pandas.")
