"""The SCS formula, against TR-55."""

import pytest
from known import printed
from nonpoint.algorithms.methods.runoff import scs


def test_xian_dry_and_wet_curve_numbers():
    for row in printed("xian_land_use"):
        assert [float(scs.for_moisture(row["cn"], state)) for state in (scs.DRY, scs.WET)] == pytest.approx(
            [row["cn_dry"], row["cn_wet"]], abs=1
        )
