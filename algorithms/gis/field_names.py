"""A shapefile keeps ten bytes of a field's name. The full names go in a small file beside it."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path

SIDECAR = ".names"
_MOST_BYTES = 10


def shortened(names: Sequence[str], encoding: str) -> dict[str, str]:
    """A distinct short name for each that is too long."""
    taken, short = {name.casefold() for name in names}, {}
    for name in names:
        if len(name.encode(encoding, "replace")) > _MOST_BYTES:
            endings = ("", *(f"_{number}" for number in range(1, len(names) + 1)))
            offers = (
                name.encode(encoding, "replace")[: _MOST_BYTES - len(end)].decode(encoding, "ignore") + end
                for end in endings
            )
            short[name] = next(offer for offer in offers if offer.casefold() not in taken)
            taken.add(short[name].casefold())
    return short


def save_full_names(path: Path, short: dict[str, str]) -> None:
    path.with_suffix(SIDECAR).write_text(json.dumps(short, ensure_ascii=False, indent=1), encoding="utf-8")


def full_names(path: Path | None, names: list[str]) -> list[str]:
    if path is None or path.suffix.lower() not in (".shp", ".dbf"):
        return names
    try:
        full = {str(short): name for name, short in json.loads(path.with_suffix(SIDECAR).read_bytes()).items()}
    except (OSError, ValueError, AttributeError):
        return names
    return [full.get(name, name) for name in names]
