"""Styles that a planning output and its report share."""

from __future__ import annotations

import numpy as np

from ...core.language import tr
from ...gis.writing.outputs import Style
from . import palette
from .vectors import diverging, graduated, rules


def r_ppi_change(change: np.ndarray) -> Style:
    return diverging("d_r_ppi", change, "", tr("Falls by"), tr("Rises by"), negative_is_good=True)


def cut_needed(needed: np.ndarray) -> Style:
    return graduated("delta_q", needed, "", palette.POLLUTION[1:])


def cut_or_allowance(name: str, values: np.ndarray, unit: str) -> Style:
    return diverging(name, values, unit, tr("Cut"), tr("Allowance"), negative_is_good=False)


def storage_short() -> Style:
    entries = [
        ('"meets" = 1', tr("Meets its target"), palette.DIVERGING[1]),
        ('"meets" = 0 AND 2 * "store_m3" >= "need_m3"', tr("Has half of its storage or more"), "#fddbc7"),
        ('2 * "store_m3" < "need_m3"', tr("Has under half"), palette.DIVERGING[3]),
    ]
    return rules([(rule, label, colour, 0.8) for rule, label, colour in entries])
