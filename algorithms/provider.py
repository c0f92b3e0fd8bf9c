"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .toolbox.allocate import Allocate
from .toolbox.assess import Assess
from .toolbox.buffers import Buffers
from .toolbox.capacity import Capacity
from .toolbox.compare import Compare
from .toolbox.curvenumber import CurveNumber
from .toolbox.emc import Emc
from .toolbox.example import Example
from .toolbox.extendlci import ExtendLci
from .toolbox.keysources import KeySources
from .toolbox.landusetable import LandUseTable
from .toolbox.loads import Loads
from .toolbox.ppi import Ppi
from .toolbox.reduction import Reduction
from .toolbox.riversegments import RiverSegments
from .toolbox.robustness import Robustness
from .toolbox.rppi import RPpi
from .toolbox.runoff import Runoff
from .toolbox.shared.algorithm import ICON
from .toolbox.soilgroups import SoilGroups
from .toolbox.surfaceloads import SurfaceLoads
from .toolbox.washoff import Washoff

ALGORITHMS = (
    Assess, Example,
    LandUseTable, SoilGroups, ExtendLci,
    RiverSegments, Ppi, RPpi, KeySources,
    Reduction, Compare, Buffers, Robustness,
    CurveNumber, Runoff, Loads,
    Emc, SurfaceLoads, Washoff, Capacity, Allocate,
)  # fmt: skip


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "nonpoint"

    def name(self) -> str:
        return "Nonpoint"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
