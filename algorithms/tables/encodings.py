"""Which encoding a file's text is in."""

from __future__ import annotations

import codecs
import re
from itertools import islice

# Enough to judge by; a large file is not searched to its end.
_SAMPLE_RUNS = 2000


def _are_latin_words(data: bytes) -> bool:
    """The çã of vegetação is also a Chinese character, but Chinese does not stand inside Latin words."""
    runs = islice(re.finditer(rb"[\x80-\xff]+", data), _SAMPLE_RUNS)
    return all(
        len(run.group()) <= 3
        and run.group().decode("cp1252", "replace").isalpha()
        and data[max(run.start() - 2, 0) : run.start()].isalpha()
        and (
            data[run.end() : run.end() + 1].isalpha()
            or (run.group().decode("cp1252").islower() and min(run.group()) >= 0xE0)
        )
        for run in runs
    )


def is_chinese(data: bytes) -> bool:
    """Accented Latin letters also decode as GB18030, but to characters that nobody uses."""
    try:
        foreign = re.sub(r"[\x00-\x7f]+", "", data.decode("gb18030"))[: 10 * _SAMPLE_RUNS]
    except UnicodeDecodeError:
        return False
    common = sum(len(character.encode("gb2312", "ignore")) == 2 or character in "\ufeffµ²³" for character in foreign)
    return bool(foreign) and common >= 0.7 * len(foreign) and not _are_latin_words(data)


def encoding_of(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if data[:200].count(0) > len(data[:200]) // 5:
        return "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "gb18030" if is_chinese(data) else "cp1252"
    return "utf-8"
