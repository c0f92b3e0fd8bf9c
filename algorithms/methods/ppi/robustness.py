"""Seeded Monte Carlo over the weights and the LCI scores. A draw needs no raster pass."""

from __future__ import annotations

from dataclasses import astuple, dataclass

import numpy as np

from ...core.numbers import Columns
from ...grids.blocks import Block, grouped_sums
from ...grids.threads import in_parallel, spans
from ..land.classes import LandUse
from ..land.columns import LCI_SD
from .index import Weights
from .scoring import PotentialPollution, Watershed
from .segments import rank_segments


@dataclass(frozen=True)
class Draws:
    weights: np.ndarray  # draw x (LCI, ROI, DI)
    lci: np.ndarray  # draw x class

    def columns(self, land: LandUse) -> Columns:
        """A row for each draw and class."""
        count, classes = self.lci.shape
        return {
            "draw": np.repeat(np.arange(1, count + 1), classes),
            "code": np.tile(land.labels()["code"], count),
            "lci": self.lci.ravel(),
            **{name: np.repeat(column, classes) for name, column in zip(("w_lci", "w_roi", "w_di"), self.weights.T)},
        }


def draw(land: LandUse, weights: Weights, weight_spread: float, lci_spread: float, count: int, seed: int) -> Draws:
    """Dirichlet weights that keep their sum, and gamma scores that keep their mean.

    `weight_spread` is the coefficient of variation of a weight that holds a third of the sum.
    """
    generator = np.random.default_rng(seed)
    mean_weights = np.array(astuple(weights))
    drawn_weights = np.tile(mean_weights, (count, 1))
    if weight_spread > 0:
        used = mean_weights > 0
        concentration = (2 / weight_spread**2 - 1) * mean_weights[used] / mean_weights.sum()
        drawn_weights[:, used] = generator.dirichlet(concentration, count) * mean_weights.sum()
    mean = land.lci()
    deviation = np.nan_to_num([item.value(LCI_SD) for item in land.classes]) * lci_spread
    varies = (deviation > 0) & (mean > 0)
    drawn_lci = np.tile(mean, (count, 1))
    scale = deviation[varies] ** 2 / mean[varies]
    drawn_lci[:, varies] = generator.gamma(mean[varies] / scale, scale, (count, scale.size))
    return Draws(drawn_weights, drawn_lci)


def spread_of_results(watershed: Watershed, pollution: PotentialPollution, roi: np.ndarray, draws: Draws) -> Columns:
    """Per segment, the chance of being key and the 5-95% ranges of R-PPI and rank."""
    basin, paths, scoring = watershed.basin, watershed.paths, watershed.scoring
    base, ppi = pollution.ranking, pollution.ppi

    def terms(block: Block) -> tuple[np.ndarray, list[np.ndarray]]:
        return basin.segment[block] * np.isfinite(ppi[block]), [roi[block], paths.di[block]]

    roi_sum, di_sum = (total[1:] for total in grouped_sums(terms, ppi, basin.network.count + 1))
    basis = np.vstack([pollution.sums.cells.in_groups.T, roi_sum, di_sum])
    weights = scoring.weights
    # Working in differences keeps a draw without spread identical to the assessment, to the last bit.
    shifts = np.column_stack(
        [
            draws.weights[:, :1] * draws.lci - weights.lci * pollution.land.lci(),
            draws.weights[:, 1:] - [weights.roi, weights.di],
        ]
    )
    r_ppi = np.empty((len(shifts), base.cells.size), np.float32)
    rank = np.empty(r_ppi.shape, np.int32)
    is_key = np.empty(r_ppi.shape, bool)

    def evaluate(number: int) -> None:
        ppi_sum = base.ppi_sum + np.einsum("k,ks->s", shifts[number], basis)
        ranking = rank_segments(ppi_sum, base.cells, scoring.top, scoring.threshold)
        r_ppi[number], rank[number], is_key[number] = ranking.r_ppi, ranking.rank, ranking.is_key

    in_parallel(evaluate, range(len(shifts)))
    (r_low, r_high), (rank_low, rank_high) = _range(r_ppi), _range(rank)
    return {
        "p_key": np.where(base.cells > 0, is_key.mean(axis=0), np.nan),
        "r_ppi_p05": r_low.astype(float),
        "r_ppi_p95": r_high.astype(float),
        "rank_p05": np.ma.masked_equal(rank_low, 0),
        "rank_p95": np.ma.masked_equal(rank_high, 0),
    }


def _range(by_draw: np.ndarray) -> np.ndarray:
    """The draws nearest to the 5th and 95th percentile, for each column."""
    places = np.round(np.array([0.05, 0.95]) * (len(by_draw) - 1)).astype(int)
    blocks = list(spans(by_draw.shape[1], size=512))
    return np.vstack(in_parallel(lambda block: np.sort(by_draw[:, block].T, axis=1)[:, places], blocks)).T
