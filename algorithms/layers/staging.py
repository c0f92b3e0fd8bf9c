"""Outputs are written beside their destinations and moved into place only when the whole run has succeeded."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path

from ..errors import InputError
from ..language import tr

# What readers keep beside a file, and would wrongly apply to its replacement.
_STALE_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm")
_STALE_OF_SHAPEFILE = (".qix", ".sbn", ".sbx", ".cpg", ".prj", ".qpj")


def same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return os.path.normcase(first.resolve()) == os.path.normcase(second.resolve())


def unwritable(path: Path, reason: object) -> InputError:
    return InputError(
        tr(
            "{path} cannot be written: {reason}. Close it in other programs, or choose another place.",
            path=path,
            reason=reason,
        )
    )


class Staging:
    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def path_for(self, destination: Path) -> Path:
        """Where to write. Whatever else appears in that folder moves with it."""
        if destination not in self._folders:
            try:
                if destination.is_dir():
                    raise IsADirectoryError(0, tr("it is a folder"))
                # The nearest folder that exists, so that a failed run leaves no new one behind.
                parent = next(folder for folder in destination.absolute().parents if folder.exists())
                self._folders[destination] = Path(tempfile.mkdtemp(prefix=".nonpoint-", dir=parent))
            except OSError as error:
                raise unwritable(destination, error.strerror) from None
        return self._folders[destination] / destination.name

    def commit(self) -> None:
        """Move everything into place, or nothing."""
        moves: list[tuple[Path, Path]] = []

        def move(source: Path, target: Path) -> None:
            os.replace(source, target)
            moves.append((source, target))

        for destination, folder in self._folders.items():
            new_files = list(folder.iterdir())
            stale = [Path(f"{destination}{ending}") for ending in _STALE_ENDINGS]
            if destination.suffix.lower() == ".shp":
                stale += [destination.with_suffix(suffix) for suffix in _STALE_OF_SHAPEFILE]
            try:
                destination.parent.mkdir(parents=True, exist_ok=True)
                for old in {*stale, *(destination.with_name(file.name) for file in new_files)} if new_files else ():
                    if old.is_file():
                        move(old, folder / f"{old.name}.replaced")
                for file in new_files:
                    move(file, destination.with_name(file.name))
            except OSError as error:
                for source, target in reversed(moves):
                    os.replace(target, source)
                raise unwritable(destination, error.strerror) from None

    def discard(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)
