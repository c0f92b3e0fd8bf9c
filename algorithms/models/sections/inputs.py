"""All that the judging of sections needs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...methods.rivers.zones import Zoning
from ...methods.sections.design_flow import NINE_IN_TEN
from ...methods.sections.section import Section, SectionTarget
from .. import rivers


@dataclass(frozen=True)
class Judging:
    sections: Sequence[tuple[Section, SectionTarget]]
    pass_rate: float = 90.0  # % of the months


@dataclass(frozen=True)
class Allowing:
    design_flow: float | str = NINE_IN_TEN  # m³/s, or a rule
    margin: float = 0.1  # shares of the capacity
    reserve: float = 0.0


@dataclass(frozen=True)
class Inputs:
    river: rivers.Inputs
    judging: Judging
    allowing: Allowing = Allowing()
    zoning: Zoning | None = None  # by default the sub-basins
