"""What a run found, in words."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...core.language import figure, listing, tr
from ...display.fields import PERIODS
from .parameters import Headline, Parameter

FINDINGS = Headline("FINDINGS", tr("Findings"), is_text=True)
STUDY_NAME = Parameter(
    "STUDY_NAME",
    "text",
    tr("Name of the study"),
    tr("It heads the report and names the group of layers. If empty, that of the study that is read or saved."),
    optional=True,
    advanced=True,
)


def findings_of(sentences: Sequence[str], headlines: Mapping[Headline, Any], written: Sequence[str]) -> list[str]:
    """The algorithm's own sentences, or else its headline figures, or else the labels of what it has written."""
    figures = [
        tr("{label}: {value}.", label=item.label, value=PERIODS.get(value, value) if item.is_text else figure(value))
        for item, value in headlines.items()
        if value == value and value not in (None, "")
    ]
    return list(sentences) or figures or [tr("Written: {names}.", names=listing(written))]
