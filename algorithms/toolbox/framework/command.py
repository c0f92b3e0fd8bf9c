"""The command that repeats a run, quoted for the user's shell."""

from __future__ import annotations

import re
import shlex
from collections.abc import Sequence


def _for_cmd(argument: str) -> str:
    if re.fullmatch(r"[\w=:./\\+-]+", argument):
        return argument
    # Backslashes are doubled before a quote. A percent sign can be escaped only outside the quotes.
    pieces = (re.sub(r'(\\+)(?="|$)', r"\1\1", piece).replace('"', '""') for piece in argument.split("%"))
    return "^%".join(f'"{piece}"' for piece in pieces)


def command_line(algorithm_id: str, arguments: Sequence[str], on_windows: bool) -> str:
    """For the OSGeo4W Shell on Windows, and a POSIX shell elsewhere."""
    program, quote = ("qgis_process-qgis", _for_cmd) if on_windows else ("qgis_process", shlex.quote)
    return f"{program} run {algorithm_id} -- {' '.join(map(quote, arguments))}"
