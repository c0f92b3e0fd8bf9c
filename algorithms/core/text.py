"""Keys under which differently written names and codes match."""

from __future__ import annotations

import re
import unicodedata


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
