"""The encoding of a layer's text. Without a .cpg file, QGIS misreads a shapefile in GBK."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsVectorLayer

from ..tables.encodings import decoded, encoding_of, note_encoding
from .integrity import beside

_SAMPLE_BYTES = 4_000_000
_FIELD_RECORD, _LONGEST_NAME = 32, 10


def chosen_encoding(layer: QgsVectorLayer) -> str | None:
    """The one that is set for the layer, unless QGIS might have taken it for want of another."""
    current = str(layer.dataProvider().encoding())
    return None if re.fullmatch(r"(?i)utf-?8|system|iso-8859-1|latin1|windows-1252|cp1252|", current) else current


def _foreign_words(table: Path) -> bytes:
    """Those of a .dbf file that are not ASCII. A field name of full length may end in half a character, and is left out."""
    with table.open("rb") as file:
        data = file.read(_SAMPLE_BYTES)
    header_length = int.from_bytes(data[8:10], "little")
    starts = range(_FIELD_RECORD, header_length - 1, _FIELD_RECORD)
    names = (data[start : start + _LONGEST_NAME].split(b"\0")[0] for start in starts)
    values = re.split(rb"[\x00-\x2f]+", data[header_length:])[:-1]
    words = dict.fromkeys([*(name for name in names if len(name) < _LONGEST_NAME), *values])
    return b" ".join(word for word in words if not word.isascii())


def recoded_shapefile(layer: QgsVectorLayer, path: Path, name: str, encoding: str | None) -> QgsVectorLayer | None:
    """A second view of a shapefile whose text QGIS is misreading. `encoding` is the user's."""
    table = beside(path, ".dbf") if path.suffix.lower() in (".shp", ".dbf") else None
    is_plain = not layer.isModified() and layer.fields().count() == layer.dataProvider().fields().count()
    if table is None or not is_plain or chosen_encoding(layer):
        return None
    words = _foreign_words(table)
    if encoding is not None:
        decoded(words, name, encoding)
    elif words and (found := encoding_of(words)) in ("gb18030", "utf_8"):
        encoding = found.upper().replace("_", "-")
    if encoding is None or encoding.upper() == layer.dataProvider().encoding().upper():
        return None
    note_encoding(name, encoding)
    recoded = QgsVectorLayer(str(path), "", "ogr")
    recoded.setProviderEncoding(encoding)
    return recoded
