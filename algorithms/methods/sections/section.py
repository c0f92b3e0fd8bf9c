"""A named place on a river or a lake, and the target that it is judged by."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..calibration.gaugings import Gauging
from ..rivers.lakes import RiverLake


@dataclass(frozen=True)
class Section:
    """It stands for the lower end of a segment, or for a lake's outflow."""

    name: str
    segment: int  # its position, from 0; of a lake, the outlet that drains most
    measured: Gauging | None = None
    lake: RiverLake | None = None

    @property
    def outlets(self) -> list[int]:
        """The segments whose outflows it adds up."""
        return [self.segment] if self.lake is None else self.lake.outlets.tolist()


@dataclass(frozen=True)
class SectionTarget:
    """mg/L by pollutant key. A pollutant without a limit judges nothing."""

    limits: Mapping[str, float]
    classes: Mapping[str, Sequence[float]]  # the limits of classes I to V, for those that GB 3838 grades here
    quality_class: str | None = None  # that the limits come from, unless all are the user's
    design_flow: float | None = None  # m³/s, where the user has given one for this section
