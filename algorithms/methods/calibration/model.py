"""Loads at chosen segments as a function of the factors, with their derivatives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.numbers import ratio
from ...terrain.pointer_jumping import jump_to_roots, sum_of_descendants, sum_to_roots
from ..rivers.transport import Passage

# Positions among the log factors. The sources follow, and then the covariates.
LAND, RIVER, LAKE, FIRST_SOURCE = range(4)


@dataclass(frozen=True)
class Inflows:
    """One pollutant's rows of a ledger."""

    sources: Sequence[str]  # those with a factor of their own
    segment: np.ndarray  # from 0
    source: np.ndarray  # position in `sources`; one past its end for any other
    is_land: np.ndarray  # whether the land's factor and the covariates act on it
    kg: np.ndarray

    def only(self, rows: np.ndarray) -> Inflows:
        """A mask of its rows."""
        return Inflows(self.sources, self.segment[rows], self.source[rows], self.is_land[rows], self.kg[rows])

    def multipliers(self, factors: np.ndarray, covariates: np.ndarray) -> np.ndarray:
        """What log factors multiply each row by. `covariates` are segments × standardised values."""
        by_source, slopes = np.split(factors[FIRST_SOURCE:], [len(self.sources)])
        on_land = factors[LAND] + (covariates @ slopes)[self.segment]
        return np.exp(np.append(by_source, 0)[self.source] + on_land * self.is_land)


class LoadModel:
    """The network is cut at the chosen segments, so an evaluation is one pass over the rows and one over those segments."""

    def __init__(self, passage: Passage, inflows: Inflows, covariates: np.ndarray, chosen: np.ndarray) -> None:
        """`covariates` are segments × standardised values."""
        parent, every = passage.parent, np.arange(passage.parent.size)
        gauged, self._of_chosen = np.unique(chosen, return_inverse=True)
        self._count, self._sources, self._covariates = gauged.size, len(inflows.sources), covariates
        # Segments above no gauge go to a spare one at the end.
        number = np.full(parent.size, gauged.size)
        number[gauged] = np.arange(gauged.size)
        self._cut = np.where(number < gauged.size, every, parent)
        self._gauge = number[jump_to_roots(self._cut.copy())]
        self._below = parent[gauged]
        self._is_linked = (self._below != gauged) & (self._gauge[self._below] < gauged.size)
        self._next = np.where(self._is_linked, self._gauge[self._below], np.arange(gauged.size))
        self._decay, self._settling = -np.log(passage.river), 1 / passage.lake - 1
        self._own_decay = self._to_gauge(self._decay) - self._decay / 2
        self._rows = inflows.only(inflows.kg > 0)

    @property
    def size(self) -> int:
        """The number of factors."""
        return FIRST_SOURCE + self._sources + self._covariates.shape[1]

    def _to_gauge(self, values: np.ndarray) -> np.ndarray:
        """Each segment's sum down to its gauge, both included."""
        if not values.any():
            return values
        return values + sum_to_roots(self._cut, values[self._cut] * (self._cut != np.arange(values.size)))

    def _by_gauge(self, values: np.ndarray) -> np.ndarray:
        return np.bincount(self._gauge, values, self._count + 1)[:-1]

    def loads(self, factors: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For log factors: the kg that leave each chosen segment, and the derivatives of their logs."""
        rows, count, segments = self._rows, self._count, self._cut.size
        by_source, slopes = np.split(factors[FIRST_SOURCE:], [self._sources])
        decay, settling = np.exp(factors[RIVER]) * self._own_decay, np.exp(factors[LAKE]) * self._settling
        lake_loss, lake_slope = self._to_gauge(np.log1p(settling)), self._to_gauge(settling / (1 + settling))
        arriving = np.exp(-decay - lake_loss)
        of_land = arriving * np.exp(factors[LAND] + self._covariates @ slopes)
        kg = rows.kg * np.append(np.exp(by_source), 1)[rows.source]
        kg *= np.concatenate([arriving, of_land])[rows.segment + segments * rows.is_land]
        whole, land = np.bincount(rows.segment, kg, segments), np.bincount(rows.segment, kg * rows.is_land, segments)

        link_decay = (decay + np.exp(factors[RIVER]) * self._decay / 2)[self._below]
        passing = np.exp(-link_decay - lake_loss[self._below]) * self._is_linked
        load = sum_of_descendants(self._next, self._by_gauge(whole), passing)

        def lost(own: np.ndarray, on_link: np.ndarray) -> np.ndarray:
            return -self._by_gauge(whole * own) - np.bincount(self._next, load * passing * on_link, count)

        cells = (self._sources + 1) * (count + 1)
        sources = np.bincount(rows.source * (count + 1) + self._gauge[rows.segment], kg, cells).reshape(-1, count + 1)
        own = np.vstack(
            [
                self._by_gauge(land), lost(decay, link_decay), lost(lake_slope, lake_slope[self._below]), sources[:-1, :-1],
                *(self._by_gauge(land * values) for values in self._covariates.T),
            ]
        )  # fmt: skip
        # One copy of the network for each factor, so that one sweep carries them all.
        copies = (self._next + count * np.arange(self.size)[:, None]).ravel()
        derivatives = sum_of_descendants(copies, own.ravel(), np.tile(passing, self.size)).reshape(self.size, count)
        return load[self._of_chosen], np.nan_to_num(ratio(derivatives, load)).T[self._of_chosen]
