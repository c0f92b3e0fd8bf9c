"""Months of the year, and a figure for each, as people type them."""

from __future__ import annotations

import re

import numpy as np

from ..core.numbers import MONTH_DAYS
from ..core.text import tidy, typed_list

_SPAN = re.compile(r"(\d\d?)(?:[-~–至](\d\d?))?")


def months_named(text: str) -> np.ndarray | None:
    """A mask from January, for 6-9 or 11,12,1 or 11-2月. None if that is not what the text holds."""
    mask = np.zeros(12, bool)
    for word in typed_list(text.replace("月", ""), of_words=True):
        span = _SPAN.fullmatch(word)
        ends = [int(end) for end in (span[1], span[2] or span[1])] if span else [0]
        if not all(1 <= end <= 12 for end in ends):
            return None
        mask[(ends[0] - 1 + np.arange((ends[1] - ends[0]) % 12 + 1)) % 12] = True
    return mask if mask.any() else None


def figures_by_month(text: str) -> np.ndarray | None:
    """From January, for twelve numbers or one for all. None if that is not what the text holds."""
    try:
        figures = np.array(
            [
                float(word.removesuffix("%"))
                for item in typed_list(tidy(text))
                for word in item.replace(" %", "%").split()
            ]
        )
    except ValueError:
        return None
    return np.resize(figures, 12) if figures.size in (1, 12) and np.isfinite(figures).all() else None


def month_weights(text: str) -> np.ndarray | None:
    """How strongly a source discharges a day in each month, from the months named or from twelve shares of its year."""
    shares = figures_by_month(text)
    is_twelve = shares is not None and len(typed_list(text, of_words=True)) == 12
    if shares is None or not is_twelve or sorted(shares) == list(range(1, 13)):
        named = months_named(text)
        return None if named is None else named.astype(float)
    return shares / MONTH_DAYS if shares.min() >= 0 and shares.any() else None
