"""The random weights and scores of `robustness`."""

import numpy as np
import pytest
from nonpoint.algorithms.methods.land.classes import LandClass, LandUse
from nonpoint.algorithms.methods.ppi.index import Weights
from nonpoint.algorithms.methods.ppi.robustness import draw


def test_draws_are_seeded_and_keep_sums_means_and_spread():
    land = LandUse(
        np.empty(0), [LandClass("a", "a", values={"lci": 0.6, "lci_sd": 0.2}), LandClass("b", "b", values={"lci": 3.9})]
    )
    draws, again = (draw(land, Weights(), 0.2, 1, 20000, 1) for _ in range(2))
    np.testing.assert_array_equal(draws.lci, again.lci)
    np.testing.assert_allclose(draws.weights.sum(axis=1), 10)
    assert draws.weights.mean(axis=0) == pytest.approx([4.8, 2.6, 2.6], rel=0.01)
    assert (draws.weights.std(axis=0) / [4.8, 2.6, 2.6]).mean() == pytest.approx(0.2, abs=0.015)
    assert [*draws.lci.mean(axis=0), *draws.lci.std(axis=0)] == pytest.approx([0.6, 3.9, 0.2, 0], abs=0.005)
