"""Calibration and station loads on real rivers."""

import numpy as np
import pytest
from known import ROOT
from nonpoint.algorithms.methods.calibration.station_loads import DEFAULT_METHOD
from nonpoint.scripts.validation import erie, midwest, thinning
from support import TEMP, rows, run


def test_midwest(real_data, tmp_path):
    result = midwest.calibrated(real_data / "midwest", tmp_path)
    measured, fitted, held, low, high, area = np.array(
        [
            [row[name] for name in ("tn_obs", "tn_fit", "tn_held", "tn_hlo", "tn_hhi", "area_km2")]
            for row in rows(result["FIT"])
        ]
    ).T
    fit, skill = (1 - np.mean(np.log(kg / measured) ** 2) / np.var(np.log(measured / area)) for kg in (fitted, held))
    assert (measured.size, fit >= 0.80, skill >= 0.70) == (708, True, True)
    assert 0.83 <= np.mean((low <= measured) & (measured <= high)) <= 0.97


def test_erie_is_as_the_docs_say(real_data, tmp_path):
    erie.with_defaults(real_data / "erie", tmp_path)
    result = erie.calibrated(real_data / "erie", tmp_path)
    assert result["STATION_COUNT"] == 37
    assert f"**{result['NSE_HELD']:.2f}**, {result['WITHIN_2_PCT']:.0f}%" in (
        ROOT / "docs" / "validation.md"
    ).read_text(encoding="utf-8")


@pytest.mark.parametrize("with_floods", [False, True])
@pytest.mark.parametrize("pollutant", ["TP", "TN", "TSS"])
def test_the_default_is_unbiased_on_the_maumee_as_the_docs_say(real_data, pollutant, with_floods):
    known = thinning.maumee(real_data, f"{pollutant.lower()}_mgl")
    draws = thinning.thinned(known, with_floods, 200, (DEFAULT_METHOD,))[DEFAULT_METHOD]
    assert draws[:, 0].mean() == pytest.approx(1, abs=0.05)
    row = f"| Maumee, {pollutant} | {'With floods' if with_floods else 'Monthly'} | {thinning.scores(draws)} |"
    assert row in (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")


def test_tarlands_workbooks_as_they_are(real_data):
    files = {"SAMPLES": "Coull_ChemObs.xlsx", "FLOWS": "Coull_DailyMeanQ.xlsx"}
    result = run(
        "stationloads",
        {name: real_data / "tarland" / file for name, file in files.items()},
        METHOD="flow_weighted",
        OUTPUT=TEMP,
    )
    samples, flows = (rows(real_data / "tarland" / file) for file in files.values())
    flow = {row["Date"].toPyDate(): row["Q"] for row in flows if row["Q"] is not None}
    pairs = np.array(
        [(row["TP"], flow[row["Date"].toPyDate()]) for row in samples if row["TP"] and row["Date"].toPyDate() in flow]
    )
    plain = np.average(pairs[:, 0], weights=pairs[:, 1]) * np.mean(list(flow.values())) * 31557.6
    assert result.rows()[0]["tp_kg"] == pytest.approx(plain, rel=0.02)
