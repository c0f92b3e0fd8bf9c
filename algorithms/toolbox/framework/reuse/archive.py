"""A JSON text and arrays in one ZIP file, whose checksums show any damage.

Deflating a grid takes longer than routing it, so each array is only packed in whichever cheap way suits it.
"""

from __future__ import annotations

import json
import zipfile
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from ....core.journal import checkpoint
from ....grids.threads import in_parallel, spans

_CONTENTS = "contents.json"
_LEAST_PACKED = 1024
_READ_BYTES = 1 << 20
# Runs are listed where they are at least so long on average, and steps where at most one in so many is a jump.
_SHORTEST_RUN = 8


def _packed(array: np.ndarray) -> tuple[str, list[np.ndarray]]:
    flat = array.ravel()
    if flat.dtype.kind == "b":
        return "bits", [np.packbits(flat)]
    if flat.dtype.kind != "i" or flat.itemsize < 4 or flat.size < _LEAST_PACKED:
        return "raw", [flat]
    # A difference that overflows does so again, the other way, when the steps are summed.
    steps = np.diff(flat, prepend=flat.dtype.type(0))
    if np.count_nonzero(steps) * _SHORTEST_RUN < flat.size:
        ends = np.append(np.flatnonzero(steps[1:]), flat.size - 1)
        return "runs", [flat[ends], np.diff(ends, prepend=-1)]
    short = steps.astype(np.int16)
    jumps = np.flatnonzero(short != steps)
    return ("steps", [short, jumps, steps[jumps]]) if jumps.size * _SHORTEST_RUN < flat.size else ("raw", [flat])


def _unpacked(way: str, parts: Sequence[np.ndarray], shape: Sequence[int]) -> np.ndarray:
    if way == "bits":
        flat = np.unpackbits(parts[0], count=int(np.prod(shape))).view(bool)
    elif way == "runs":
        flat = np.repeat(*parts)
    elif way == "steps":
        short, jumps, long = parts
        flat = short.astype(long.dtype)
        flat[jumps] = long
        np.cumsum(flat, dtype=flat.dtype, out=flat)
    else:
        flat = parts[0]
    return flat.reshape(shape)


def write_archive(file: BinaryIO, key: str, content: Any, arrays: Sequence[np.ndarray]) -> None:
    listed = []
    with zipfile.ZipFile(file, "w") as archive:
        for number, array in enumerate(arrays):
            checkpoint()
            way, parts = _packed(array)
            with archive.open(str(number), "w", force_zip64=True) as member:
                for part in parts:
                    member.write(part.view(np.uint8).data)
            listed.append([way, array.shape, [[part.dtype.str, part.size] for part in parts]])
        archive.writestr(_CONTENTS, json.dumps({"key": key, "content": content, "arrays": listed}))


def _read_array(member: Any, way: str, shape: Sequence[int], layout: Sequence[tuple[str, int]]) -> np.ndarray:
    parts = [np.empty(size, dtype) for dtype, size in layout]
    for part in parts:
        for span in spans(part.nbytes, size=_READ_BYTES):
            if member.readinto(part.view(np.uint8)[span]) != span.stop - span.start:
                raise EOFError
    # The checksum is compared only at the member's end.
    if member.read(1):
        raise zipfile.BadZipFile
    return _unpacked(way, parts, shape)


def read_archive(path: Path, key: str) -> tuple[Any, list[np.ndarray]] | None:
    """None if it was written under another key. A damaged file raises whatever it happens to cause."""
    with zipfile.ZipFile(path) as archive:
        contents = json.loads(archive.read(_CONTENTS))
        if contents["key"] != key:
            return None

        # Threads may read a ZIP file's members at once, but not open or close them.
        with ExitStack() as stack:
            members = [stack.enter_context(archive.open(str(number))) for number in range(len(contents["arrays"]))]
            arrays = in_parallel(lambda pair: _read_array(pair[0], *pair[1]), list(zip(members, contents["arrays"])))
        return contents["content"], arrays
