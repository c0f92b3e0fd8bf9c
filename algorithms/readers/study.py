"""The study file: the inputs and settings of a run, as JSON. It is data only, and nothing in it is ever run."""

from __future__ import annotations

import json
import os
import re
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..core.language import listing, tr
from ..gis.stored_layers import SUBDATASET_DRIVERS, StoredLayer

FORMAT, VERSION, SUFFIX = "nonpoint-study", 1, ".nonpoint"
_MOST_BYTES = 10_000_000
_PART = re.compile(r"[^|\"\n]*")


@dataclass(frozen=True)
class StudyFile:
    name: str
    layers: dict[str, list[StoredLayer]]  # by parameter
    settings: dict[str, Any]


def read_study(path: Path) -> StudyFile:
    def damaged(reason: object) -> InputError:
        return InputError(
            tr(
                "STUDY: {path} is not a study, or is damaged ({reason}). Save it again with SAVE_STUDY.",
                path=path,
                reason=reason,
            )
        )

    try:
        with path.open("rb") as file:
            content = json.loads(file.read(_MOST_BYTES))
    except OSError as error:
        raise InputError(
            tr("STUDY: {path} cannot be opened: {reason}. Check the path.", path=path, reason=error.strerror)
        ) from None
    except (ValueError, RecursionError) as error:
        raise damaged(error) from None
    if (
        not isinstance(content, dict)
        or content.get("format") != FORMAT
        or type(content.get("version")) is not int
        or content["version"] < 1
    ):
        raise damaged("format, version")
    if content["version"] > VERSION:
        raise InputError(
            tr(
                "STUDY: {path} has format version {version}, and this Nonpoint reads up to {known}. Update the plugin.",
                path=path,
                version=content["version"],
                known=VERSION,
            )
        )
    layers, settings = content.get("layers"), content.get("settings")
    if not isinstance(layers, dict) or not isinstance(settings, dict):
        raise damaged("layers, settings")
    wrong = [name for name, value in settings.items() if not isinstance(value, (str, int, float))]
    wrong += [
        name
        for name, entries in layers.items()
        if not (isinstance(entries, list) and entries and all(map(_is_layer, entries)))
    ]
    if wrong:
        raise damaged(listing(wrong))
    stored = {name: [_layer(entry, path.absolute().parent) for entry in entries] for name, entries in layers.items()}
    return StudyFile(str(content.get("name") or path.stem), stored, settings)


def _is_layer(entry: Any) -> bool:
    """Its texts may name a file and a part of it, but carry no option, filter or query."""
    if not isinstance(entry, dict) or not entry.get("path"):
        return False
    texts, ranges = (
        [entry.get(key, "") for key in ("path", "member", "table", "driver", "encoding")],
        entry.get("nodata", []),
    )
    return (
        all(isinstance(text, str) and _PART.fullmatch(text) for text in texts)
        and entry.get("driver", "") in ("", *SUBDATASET_DRIVERS)
        and isinstance(entry.get("crs", ""), str)
        and isinstance(ranges, list)
        and all(
            isinstance(pair, list) and [type(end) in (int, float, type(None)) for end in pair] == [True, True]
            for pair in ranges
        )
    )


def _layer(entry: dict[str, Any], folder: Path) -> StoredLayer:
    known = {key: value for key, value in entry.items() if key in StoredLayer.__dataclass_fields__}
    known["path"] = Path(os.path.normpath(folder / entry["path"]))
    return StoredLayer(**known)


def study_text(study: StudyFile, folder: Path) -> str:
    """With paths relative to the `folder` that the file goes in."""

    def entry(layer: StoredLayer) -> dict[str, Any]:
        try:
            path = Path(os.path.relpath(layer.path, folder))
        except ValueError:
            # On Windows, another drive has no relative path.
            path = layer.path
        return {key: value for key, value in asdict(layer).items() if value} | {"path": path.as_posix()}

    layers = {name: [entry(layer) for layer in stored] for name, stored in study.layers.items()}
    content = {"format": FORMAT, "version": VERSION, "name": study.name, "layers": layers, "settings": study.settings}
    return json.dumps(content, indent=1, ensure_ascii=False) + "\n"
