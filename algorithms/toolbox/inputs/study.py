"""The study, which saves typing an assessment again."""

from __future__ import annotations

from ...core.language import tr
from ..framework.parameters import Output, Parameter

STUDY = Parameter(
    "STUDY",
    "study",
    tr("Study"),
    tr(
        "A file saved by an earlier run. It supplies each input that is not given, the DEM and land use included. In a dialog or a model, it also replaces those left at their defaults."
    ),
    optional=True,
)
SAVE_STUDY = Output(
    "SAVE_STUDY",
    "study",
    tr("Save as a study"),
    tr(
        "This run's inputs and settings, for other algorithms to start from. Memory and temporary layers are saved beside it."
    ),
    by_default=False,
)
