"""Runoff from a daily record, for distinct curve numbers and for rain scaled by a factor.

Scaling makes runoff jump wherever a day crosses the minimum rain or a moisture limit. The jumps are
summed exactly; only the continuous rest is interpolated between binned factors.
"""

from __future__ import annotations

import numpy as np

from ..blocks import spans
from ..journal import checkpoint
from .rainfall import Record
from .scs import AVERAGE, DRY, WET, Rules, antecedent_rain, for_moisture, moisture_limits, runoff_depth

_BIN_RATIO = 1.004
_MOST_BINS = 1500


class RainDays:
    """The record's wet days, each with the factors at which it starts to count and turns average and wet."""

    def __init__(self, record: Record, rules: Rules) -> None:
        self.position = np.flatnonzero(np.nan_to_num(record.depth) > 0)
        self.depth = record.depth[self.position]
        self.weight = record.counted[self.position] / record.divisor
        self.ia_ratio = rules.ia_ratio
        dry_below, wet_above = moisture_limits(record.days[self.position], rules.season)
        earlier = antecedent_rain(record.depth)[self.position]
        with np.errstate(divide="ignore"):
            self.counts_from = rules.min_rain / self.depth.round(6)
            self.average_from = dry_below / earlier
            self.wet_from = np.nextafter(wet_above / earlier, np.inf)

    def moisture(self, factor: float | np.ndarray) -> np.ndarray:
        return (factor >= self.average_from).astype(np.intp) + (factor >= self.wet_from)

    def effective_rain(self, factor: np.ndarray) -> np.ndarray:
        """Rain of the days that reach the minimum."""
        order = np.argsort(self.counts_from)
        total = np.append(0, np.cumsum((self.depth * self.weight)[order]))
        return factor * total[np.searchsorted(self.counts_from[order], factor, "right")]

    def sums(self, curve_numbers: np.ndarray, areas: np.ndarray, factor: float) -> tuple[np.ndarray, np.ndarray]:
        """Runoff of each curve number over the period, and of each day as a sum weighted by `areas`."""
        days = np.flatnonzero(factor >= self.counts_from)
        # Gauges round their depths, so far fewer storms are distinct than there are days.
        storms, storm_of_day = np.unique(self.depth[days] + 1j * self.moisture(factor)[days], return_inverse=True)
        storm_weight = np.bincount(storm_of_day, self.weight[days], storms.size)
        by_number, by_storm = np.empty(curve_numbers.size), np.zeros(storms.size)
        for block in spans(curve_numbers.size, size=256):
            adjusted = for_moisture(curve_numbers[block, None], storms.imag.astype(np.intp))
            runoff = runoff_depth(storms.real * factor, adjusted, self.ia_ratio)
            by_number[block] = (runoff * storm_weight).sum(axis=1)
            by_storm += (runoff * areas[block, None]).sum(axis=0)
        by_day = np.zeros(self.depth.size)
        by_day[days] = by_storm[storm_of_day]
        return by_number, by_day

    def jumps(self, curve_number: float, lowest: float, highest: float) -> tuple[np.ndarray, np.ndarray]:
        """The sorted factors at which runoff jumps, and the running sum of the jumps, from 0."""
        factors, sizes = [], []
        for at, before, after in (
            (self.counts_from, None, self.moisture(self.counts_from)),
            (self.average_from, DRY, np.full(self.depth.size, AVERAGE)),
            (self.wet_from, AVERAGE, np.full(self.depth.size, WET)),
        ):
            days = (at > lowest) & (at <= highest) & ((before is None) | (at > self.counts_from))
            rain, number = at[days] * self.depth[days], np.array(curve_number)
            size = runoff_depth(rain, for_moisture(number, after[days]), self.ia_ratio)
            if before is not None:
                size -= runoff_depth(rain, for_moisture(number, before), self.ia_ratio)
            factors.append(at[days])
            sizes.append(size * self.weight[days])
        order = np.argsort(np.concatenate(factors))
        return np.concatenate(factors)[order], np.append(0, np.cumsum(np.concatenate(sizes)[order]))


def factor_bins(lowest: float, highest: float) -> np.ndarray:
    floor = max(lowest, highest / 1000, 1e-9)
    count = min(int(np.log(max(highest, floor) / floor) / np.log(_BIN_RATIO)) + 2, _MOST_BINS)
    return np.unique(np.concatenate([[lowest, highest], np.geomspace(floor, max(highest, floor), count)[1:-1]]))


def scaled_runoff(
    days: RainDays, curve_numbers: np.ndarray, number_of_cell: np.ndarray, factor: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each cell's runoff over the period, and each wet day's mean over the cells."""
    bins = factor_bins(float(factor.min()), float(factor.max()))
    order = np.argsort(number_of_cell, kind="stable")
    cells_by_number = np.split(order, np.cumsum(np.bincount(number_of_cell, minlength=curve_numbers.size))[:-1])
    middles = (bins[1:] + bins[:-1]) / 2
    areas = np.array(
        [np.bincount(np.searchsorted(middles, factor[cells]), minlength=bins.size) for cells in cells_by_number]
    )
    at_bins, by_day = np.empty(areas.shape), np.zeros(days.depth.size)
    for position, value in enumerate(bins):
        at_bins[:, position], of_bin = days.sums(curve_numbers, areas[:, position] / factor.size, float(value))
        by_day += of_bin
    runoff = np.empty(factor.size, np.float32)
    for curve_number, exact, cells in zip(curve_numbers, at_bins, cells_by_number):
        checkpoint()
        at, jumped = days.jumps(float(curve_number), bins[0], bins[-1])
        continuous = exact - jumped[np.searchsorted(at, bins, "right")]
        for block in spans(cells.size):
            own = factor[cells[block]].astype(np.float64)
            runoff[cells[block]] = np.maximum(
                np.interp(own, bins, continuous) + jumped[np.searchsorted(at, own, "right")], 0
            )
    return runoff, by_day
