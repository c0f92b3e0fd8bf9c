"""All that the judging of sections finds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...methods.sections.months import BasinInTime
from ...methods.sections.verdict import SectionVerdict
from .. import rivers
from .allowing import Allowance
from .zones import ZoneShares


@dataclass(frozen=True)
class Result:
    today: rivers.Result
    basin: BasinInTime
    sections: Sequence[SectionVerdict]
    allowances: Sequence[Allowance]  # of each pollutant that decides
    zones: ZoneShares
