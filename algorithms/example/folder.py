"""Writing the example into a folder that is not empty."""

from __future__ import annotations

import hashlib
from pathlib import Path

from ..core.errors import InputError
from ..core.journal import warn
from ..core.language import listing

_README, _CHECKSUMS = "README.txt", ".example-checksums"


def _checksum(file: Path) -> str:
    return hashlib.sha256(file.read_bytes()).hexdigest()


def spare_users_files(written: Path, destination: Path) -> None:
    """Of the files in `written`, leave only those that may go to `destination`: no edited or foreign one is replaced."""
    ours = {file.name: _checksum(file) for file in sorted(written.iterdir())}
    taken = [name for name in ours if (destination / name).is_file()]
    readme, record = destination / _README, destination / _CHECKSUMS
    if (
        taken
        and not record.is_file()
        and not (readme.is_file() and readme.read_bytes().startswith(b"Nonpoint example"))
    ):
        raise InputError(
            "{path} already has files that the example would replace: {names}. Choose an empty folder.",
            path=destination,
            names=listing(taken),
        )
    untouched = {*ours.values(), *(record.read_text(errors="replace").split() if record.is_file() else ())}
    # A GeoPackage that is open keeps its latest edits in a second file.
    pending = {log.name.removesuffix("-wal") for log in destination.glob("*-wal") if log.stat().st_size}
    edited = [name for name in taken if name in pending or _checksum(destination / name) not in untouched]
    for name in edited:
        (written / name).unlink()
    if edited:
        warn(
            "These files have changed since the example was written, and are kept: {names}. For a fresh example, choose an empty folder.",
            names=listing(edited),
        )
    (written / _CHECKSUMS).write_text("".join(f"{checksum}  {name}\n" for name, checksum in ours.items()))
