"""The share of a river's flow that is slow."""

from __future__ import annotations

import math

import numpy as np

from .flow_record import FlowRecord

_RECESSION, _PASSES, _LEAST_DAYS = 0.925, 3, 30


def _filtered(flow: list[float]) -> list[float]:
    slow, quick = flow[:1], 0.0
    for before, now in zip(flow, flow[1:]):
        quick = min(max(_RECESSION * quick + (1 + _RECESSION) / 2 * (now - before), 0), now)
        slow.append(now - quick)
    return slow


def baseflow_share(record: FlowRecord) -> float:
    """By Lyne and Hollick's filter, forwards, backwards and forwards over each unbroken stretch. Recalled by a model."""
    slow = whole = 0.0
    for stretch in np.split(record.flow, np.flatnonzero(np.diff(record.days) > 1) + 1):
        if stretch.size >= _LEAST_DAYS:
            values = stretch.tolist()
            for _ in range(_PASSES):
                values = _filtered(values)[::-1]
            slow, whole = slow + sum(values), whole + float(stretch.sum())
    return slow / whole if whole else math.nan
