"""Keys under which differently written names and codes match."""

from __future__ import annotations

import re
import unicodedata
from itertools import count
from typing import Callable

_SEPARATORS = "[,;，；、\n]"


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


def typed_list(text: str | None, of_words: bool = False) -> list[str]:
    """The items of a list that a user has typed, with any comma or semicolon between them.

    In a list `of_words`, a space parts them too, except within a range, a pair or an amount: 3 - 5, TN = 2 or 30 %.
    """
    if not of_words:
        return [item.strip() for item in re.split(_SEPARATORS, text or "") if item.strip()]
    joined = re.sub(
        r"\s*([=:])\s*|(?<=\d)\s*(-)\s*(?=\d)|(?<=\d)\s+(?=(?:%|kg|t)(?![\w=:]))", r"\1\2", tidy(text or "")
    )
    return [word for item in typed_list(joined) for word in item.split()]
