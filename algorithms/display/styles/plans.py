"""Styles that a planning output and its report share."""

from __future__ import annotations

import numpy as np

from ...core.language import tr
from ...gis.writing.outputs import Style
from . import palette
from .vectors import diverging, graduated


def r_ppi_change(change: np.ndarray) -> Style:
    return diverging("d_r_ppi", change, "", tr("Falls by"), tr("Rises by"), negative_is_good=True)


def cut_needed(needed: np.ndarray) -> Style:
    return graduated("delta_q", needed, "", palette.POLLUTION[1:])


def cut_or_allowance(name: str, values: np.ndarray, unit: str) -> Style:
    return diverging(name, values, unit, tr("Cut"), tr("Allowance"), negative_is_good=False)
