"""Runoff from a daily record, for distinct curve numbers and for rain scaled by a factor.

Scaling makes runoff jump wherever a day crosses the minimum rain or a moisture limit. The jumps are
summed exactly; only the continuous rest is interpolated between binned factors. Runoff is smooth in the curve
number, so very many distinct ones are interpolated between a few.
"""

from __future__ import annotations

import math

import numpy as np

from ...grids.blocks import add_by, cellwise, distinct, in_parallel, spans
from .rainfall import Record
from .scs import AVERAGE, DRY, WET, Rules, antecedent_rain, for_moisture, moisture_limits, runoff_depth

_BIN_RATIO = 1.004
_MOST_BINS = 1500
# Steps of the curve number, with and without a rain raster.
_SCALED_STEP, PLAIN_STEP = 0.5, 0.02
_FEW_NUMBERS = 100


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
        """Each day's class, 0-2 for dry, average and wet, where rain is `factor` times the gauge's."""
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
    """Multiples of the gauge's rain, in a geometric series, at which runoff is tabulated."""
    floor = max(lowest, highest / 1000, 1e-9)
    count = min(int(np.log(max(highest, floor) / floor) / np.log(_BIN_RATIO)) + 2, _MOST_BINS)
    return np.unique(np.concatenate([[lowest, highest], np.geomspace(floor, max(highest, floor), count)[1:-1]]))


def curve_number_nodes(curve_number: np.ndarray, step: float) -> np.ndarray:
    """Where to compute runoff: at each curve number that occurs, or every `step` if that is much less work."""
    numbers = distinct(curve_number).astype(np.float64)
    count = math.ceil((numbers[-1] - numbers[0]) / step) + 2 if numbers.size else 0
    return (
        numbers
        if numbers.size <= count or numbers.size <= _FEW_NUMBERS
        else np.linspace(numbers[0], numbers[-1], count)
    )


def between_nodes(nodes: np.ndarray, curve_number: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each curve number, the nodes below and above it, and its share of the way from one to the other."""
    below = np.searchsorted(nodes, curve_number, "right") - 1
    above = np.minimum(below + 1, nodes.size - 1)
    return below, above, (curve_number - nodes[below]) / np.maximum(nodes[above] - nodes[below], 1e-30)


def interpolated(at_below: np.ndarray, at_above: np.ndarray, share: np.ndarray) -> np.ndarray:
    """In the square root, which is nearly straight even where runoff starts."""
    return ((1 - share) * np.sqrt(np.maximum(at_below, 0)) + share * np.sqrt(np.maximum(at_above, 0))) ** 2


def scaled_runoff(days: RainDays, curve_number: np.ndarray, factor: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each cell's runoff over the period, and each wet day's mean over the cells, in mm. No cell may be NaN."""
    bins, nodes = factor_bins(float(factor.min()), float(factor.max())), curve_number_nodes(curve_number, _SCALED_STEP)
    middles = (bins[1:] + bins[:-1]) / 2
    areas = np.zeros((nodes.size, bins.size))
    for block in spans(factor.size):
        (below, above, share), nearest = (
            between_nodes(nodes, curve_number[block]),
            np.searchsorted(middles, factor[block]),
        )
        add_by(areas, below * bins.size + nearest, 1 - share)
        add_by(areas, above * bins.size + nearest, share)
    by_bin = in_parallel(lambda at: days.sums(nodes, areas[:, at] / factor.size, float(bins[at])), range(bins.size))
    by_node = in_parallel(lambda node: days.jumps(node, bins[0], bins[-1]), nodes.tolist())
    jumps_at, jumped = by_node[0][0], np.array([sums for _, sums in by_node])
    continuous = np.column_stack([exact for exact, _ in by_bin]) - jumped[:, np.searchsorted(jumps_at, bins, "right")]

    def runoff(numbers: np.ndarray, factors: np.ndarray) -> np.ndarray:
        lower, upper, along = between_nodes(bins, factors)
        passed = np.searchsorted(jumps_at, factors, "right")
        *beside, share = between_nodes(nodes, numbers)
        below, above = (
            (1 - along) * continuous[node, lower] + along * continuous[node, upper] + jumped[node, passed]
            for node in beside
        )
        return interpolated(below, above, share)

    return cellwise(runoff, np.float32, curve_number, factor), np.sum([by_day for _, by_day in by_bin], axis=0)
