"""R-PPI and its sources, against the Caojialu study."""

import numpy as np
import pytest
from known import printed
from nonpoint.algorithms.methods.land.classes import LandClass, LandUse
from nonpoint.algorithms.methods.land.sums import Sums
from nonpoint.algorithms.methods.ppi import segments
from nonpoint.algorithms.methods.ppi.index import slope_tenths


def test_slope_correction_steps():
    minutes = np.array([0, 169.9, 170.1, 220.9, 221.1, 628.9, 629.1, 5000])
    assert slope_tenths(minutes / 60, 2.833333, 0.85).tolist() == [0, 0, 1, 1, 2, 9, 10, 10]


def test_caojialu_ranking_shares_and_breaks():
    paper = printed("caojialu_key_segments")
    key_sums = np.array([row["ppi_sum"] for row in paper])
    # The 330 other segments share the rest of the 2.69 million, below the threshold; one holds the printed maximum.
    ppi_sum = np.concatenate([key_sums, [119.84], np.full(329, (2.69e6 - key_sums.sum() - 119.84) / 329)])
    r_ppi = np.array([row["r_ppi"] for row in paper] + [11.984] + [3.2] * 329)
    shuffle = np.random.default_rng(0).permutation(367)
    ranking = segments.rank_segments(ppi_sum[shuffle], (ppi_sum / r_ppi)[shuffle], threshold=3.46)
    back = np.argsort(shuffle)
    assert ranking.is_key[back].tolist() == [True] * 37 + [False] * 330
    assert ranking.rank[back][:37].tolist() == list(range(1, 38))
    assert ranking.share_pct[back][:37] == pytest.approx([row["share_pct"] for row in paper], abs=0.006)
    assert ranking.breaks[2:4] == pytest.approx([4.794, 7.190], abs=0.0005)
    classes = {row["seg_id"]: number for row, number in zip(paper, ranking.ppi_class[back])}
    assert [classes[number] for number in (189, 317, 337, 336)] == [2, 3, 4, 5]


@pytest.mark.parametrize("table", ["caojialu_sources", "caojialu_segment_190"])
def test_caojialu_key_sources(table):
    paper = printed(table)
    managed = ("residential", "livestock farm", "tourist area", "dry cropland", "vegetable field")
    land = LandUse(
        np.empty(0), [LandClass(str(row["code"]), row["name"], natural=row["name"] not in managed) for row in paper]
    )
    ppi_sum, cells = (np.array([0, *(row[name] for row in paper)]) for name in ("ppi_sum", "area_m2"))
    # The rest of the basin, in no segment, brings its mean to the printed 3.46.
    rest = np.append(1e12, np.zeros(len(paper)))
    sums = segments.Tally(Sums(np.array([rest, cells / 25])), Sums(np.array([3.46 * rest, ppi_sum])))
    ours = segments.source_table(sums, np.array([True]), land, 25)
    for row in paper:
        at = ours["name"].tolist().index(row["name"])
        assert ours["key_source"][at] == row["key_source"]
        assert [ours[name][at] for name in ("area_pct", "share_pct", "ppi_m2")] == pytest.approx(
            [row["area_pct"], row["share_pct"], row["ppi_per_m2"]], abs=0.0051
        )


def test_segments_without_ppi_count_in_neither_n_nor_the_mean():
    ranking = segments.rank_segments(np.array([40.0, 60, 0]), np.array([5.0, 30, 0]), top=20)
    assert (ranking.threshold, ranking.is_key.tolist(), ranking.rank.tolist(), ranking.ppi_class.tolist()) == (
        5,
        [False] * 3,
        [2, 1, 0],
        [2, 1, 0],
    )
