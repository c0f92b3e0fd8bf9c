"""Keys under which differently written names and codes match."""

from __future__ import annotations

import re
import unicodedata
from itertools import count
from typing import Callable


def tidy(text: str) -> str:
    """Without full-width forms, invisible marks and padding."""
    if text.isascii():
        return text.strip()
    return re.sub("[\u200b-\u200f\ufeff]", "", unicodedata.normalize("NFKC", text)).replace("−", "-").strip()


def header_key(name: str) -> str:
    """Headers match whatever their case, spaces and punctuation."""
    return re.sub(r"[\W_]+", "", tidy(name).casefold())


def code_key(code: str) -> str:
    """Codes match whatever their case, and whether or not a spreadsheet added decimals."""
    return re.sub(r"^(-?\d+)[.,]0+$", r"\1", re.sub(r"^'(?=\d)", "", tidy(code))).casefold()


def unused_name(name: str, find: Callable[[str], object]) -> str:
    """The first of “name”, “name (2)” and so on for which `find` gives None."""
    names = (f"{name} ({number})" if number > 1 else name for number in count(1))
    return next(own for own in names if find(own) is None)


def typed_list(text: str | None) -> list[str]:
    """The items of a list that a user has typed, with any comma or semicolon between them."""
    return [item.strip() for item in re.split("[,;，；、\n]", text or "") if item.strip()]
