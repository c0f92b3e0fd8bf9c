"""The rows of a long CSV, with the cells that GDAL would write. Through QGIS's writer they take several times as long."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Callable

import numpy as np

from ...grids.threads import spans

# Text that could be taken for several cells, or for a number.
_AMBIGUOUS = re.compile(r'[",;\t\r\n]|^ *[+-]?(\d+\.?\d*|\.\d+)([eEdD][+-]?\d+)? *$', re.ASCII)


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if _AMBIGUOUS.search(text) else text


def _cells(values: np.ndarray, as_stored: Callable[[str], str]) -> list[str]:
    if values.dtype.kind == "f":
        return ["" if value is None else f"{value:.15g}" for value in np.ma.masked_invalid(values).tolist()]
    if values.dtype.kind == "M":
        return [day.replace("-", "/") for day in np.datetime_as_string(values, "D").tolist()]
    if values.dtype.kind in "OU":
        texts = values.tolist()
        spelt = {text: "" if text is None else _quoted(as_stored(str(text))) for text in set(texts)}
        return [spelt[text] for text in texts]
    return ["" if value is None else str(value) for value in values.astype(np.int64).tolist()]


def append_rows(path: Path, columns: Sequence[np.ndarray], encoding: str, as_stored: Callable[[str], str]) -> None:
    """Below the header that the file has. The columns are those of `Rows`."""
    line_end = "\r\n" if path.read_bytes().endswith(b"\r\n") else "\n"
    with path.open("a", encoding=encoding, newline="") as file:
        for block in spans(len(columns[0]), size=4096):
            rows = zip(*(_cells(values[block], as_stored) for values in columns))
            file.writelines(",".join(row) + line_end for row in rows)
