"""Where a large grid is worked on. These belong to the machine, so no study holds them."""

from __future__ import annotations

from ...core.language import tr
from ..framework.parameters import Parameter, advanced

MEMORY_LIMIT, SCRATCH, SCHEDULER = TILING_OPTIONS = advanced(
    Parameter(
        "MEMORY_LIMIT",
        "number",
        tr("Memory limit (MB)"),
        tr("A grid that needs more is worked on in tiles, from disk. If empty, what is free."),
        optional=True,
        lowest=50,
        of_machine=True,
    ),
    Parameter(
        "SCRATCH",
        "folder",
        tr("Folder for the tiles"),
        tr("It needs about 60 bytes a cell while the run lasts. If empty, beside the first output."),
        optional=True,
        of_machine=True,
    ),
    Parameter(
        "SCHEDULER",
        "text",
        tr("Address of a Dask scheduler"),
        tr("Such as tcp://127.0.0.1:8786, on a trusted network. Its workers run the tiles, and must share the disk."),
        optional=True,
        of_machine=True,
    ),
)
