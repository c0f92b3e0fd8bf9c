"""Rain tables as weather services export them."""

import datetime

import numpy as np
import pytest
from support import TEMP, raster, refusal, run, text_file

DAYS = {"2005-02-11": 6.5, "2005-02-17": 12.0}


def attempt(call, text, encoding="utf-8", **options):
    numbers = raster("cn.tif", np.float32([[80]]))
    return call(
        "runoff",
        CURVE_NUMBER=numbers,
        RAIN_SERIES=text_file("rain.csv", text, encoding),
        OUTPUT=TEMP,
        BY_DAY=TEMP,
        BY_YEAR=TEMP,
        **options,
    )


def wet_days(text, **options):
    return {row["date"]: row["rain_mm"] for row in attempt(run, text, **options).rows("BY_DAY")}


@pytest.mark.parametrize(
    "text",
    [
        "date,rain_mm\n2005-02-17,12\n2005-02-11,6.5\n",
        "MESS_DATUM;QN_6;  RS; RSF\n20050211; 5;  6,5; 1\n20050217; 5; 12,0; 1\n",
        "日期,降水量(mm),气温\n2005年2月11日,6.5,3\n2005年2月17日,12,4\n",
        "Date,Precipitation\n38394,6.5\n38400,12\n",
        "Year,Month,Day,Tmax,PRCP\n2005,2,11,9,6.5\n2005,2,17,9,12\n",
        "年 月 日 20-8时降水量 20-20时累计降水量\n2005 2 11 1 6.5\n2005 2 17 2 12\n",
        "date,rain\n11/02/2005,6.5\n17/02/2005,12\n",
        "date,rain\n2/11/2005,6.5\n2/17/2005,12\n",
        "date,rain\n11.02.2005,6.5\n17.02.2005,12\n",
        "date,rain\n11-Feb-05,6.5\n17 February 2005,12\n",
        "Station 57036 daily rain\n\ndate,value\n2005/2/11,6.5\n2005/2/17,12\n",
        "time,rain\n2005-02-11T08:00:00Z,6\n2005-02-11 23:30,0.5\n2005-02-17 1:00 AM,12\n",
        "date,hour,rain\n2005-02-11,1,3.25\n2005-02-11,24,3.25\n2005-02-17,5,12\n",
        "date,rain\n2005021101,3\n2005021102,3.5\n2005021723,12\n",
        "station,date,rain\nA,2005-02-11,6\nB,2005-02-11,7\nA,2005-02-17,12\nB,2005-02-17,\nA,2005-02-18,0\n",
        "date,PRE_20_8,PRE_8_20,PRE_20_20\n2005-02-11,6,0.5,6.5\n2005-02-17,2,10,12\n",
        "date,PRE(mm),EVP(mm)\n2005-02-11,6.5,3\n2005-02-17,12,4\n",
        "日期,降雨历时(h),P(mm),rain_event\n2005-02-11,2,6.5,1\n2005-02-17,3,12,2\n",
        "date,rain_62020100,rain_62031100\n2005-02-11,6,7\n2005-02-17,11,13\n",
        "YEAR,DOY,PRECTOTCORR\n2005,42,6.5\n2005,48,12\nTotal,,18.5\n",
        "date,gauge1,gauge2\n2005-02-11,6,7\n2005-02-17,-99,12\n",
        "date,rain\n2005-02-11,6.5\n2005-02-11,6.5\n2005-02-12,T\n2005-02-13,\n2005-02-14,-999\n2005-02-15,NA\n2005-02-17,12\n",
    ],
)
def test_forms(text):
    assert wet_days(text) == DAYS


def test_cma_codes():
    text = "区站号,年,月,日,降水量\n57036,2005,2,10,32700\n57036,2005,2,11,31065\n57036,2005,2,12,32766\n57036,2005,2,13,32001\n57036,2005,2,14,30020\n57036,2005,2,17,120\n"
    assert wet_days(text, encoding="gb18030", RAIN_UNIT="tenth_mm") == DAYS | {"2005-02-13": 0.1, "2005-02-14": 2.0}
    assert "tenths of a millimetre. Check RAIN_UNIT" in attempt(run, text).warnings


def test_named_columns_and_a_stated_order():
    text = "when,upper,lower,temp\n11/02/2005,6,7,20\n12/02/2005,1,1,21\n"
    assert "DATE_FIELD" in attempt(refusal, text)
    assert "Set DATE_ORDER to day_first / month_first" in attempt(refusal, text, DATE_FIELD="when")
    assert "RAIN_FIELD" in attempt(refusal, text, DATE_FIELD="when", DATE_ORDER="day_first")
    assert wet_days(text, DATE_FIELD="when", DATE_ORDER="day_first", RAIN_FIELD="upper, lower") == {
        "2005-02-11": 6.5,
        "2005-02-12": 1,
    }


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("date,rain\n2005-01-01,60\n2005-02-01,80\n2005-03-01,90\n", "totals by week, month or year"),
        ("date,rain\n2005-01-31,60\n2005-02-28,80\n", "totals by week, month or year"),
        ("date,rain\n2005-01,60\n2005-02,80\n", "totals by week, month or year"),
        ("year,month,rain\n2005,1,60\n2005,2,80\n", "totals by week, month or year"),
        ("date,rain\n2005-01-15,60\n2005-02-15,80\n2005-03-15,90\n", "totals by week, month or year"),
        (
            "date,rain\n" + "".join(f"2005-01-{day},9\n" for day in (5, 10, 15, 20, 25, 31)),
            "totals by week, month or year",
        ),
        ("date,降水量20-08,降水量08-20\n2005-02-11,6,1\n", "RAIN_FIELD"),
        ("year,rain\n2005,600\n2006,800\n", "totals by week, month or year"),
        ("date,rain\n2005-02-11,6\n2005-02-11,7\n", "row 3, column rain: 2005-02-11 is also in row 2"),
        ("date,rain\n2005-02-11,6\n2005-02-30,7\n", "row 3, column date"),
        ("date,rain\n13/02/2005,6\n02/14/2005,7\n", "column date"),
        ("date,rain\n2005-02-11,heavy\n", "row 2, column rain: “heavy” is not a number"),
        ("date,rain\n2005-02-11,8888\n", "more than has ever fallen"),
        ("date,rain\n2005-02-11,\n", "no rain value"),
    ],
)
def test_refusals(text, words):
    assert words in attempt(refusal, text)


def daily(first, count, depth=2):
    return "".join(f"{first + datetime.timedelta(day)},{depth * (day % 2)}\n" for day in range(count))


def test_a_year_with_over_a_tenth_missing_is_left_out():
    result = attempt(
        run, "date,rain\n" + daily(datetime.date(2021, 1, 1), 329) + daily(datetime.date(2022, 1, 1), 328, 9)
    )
    assert (result["RAIN_MM"], result["PERIOD"]) == (328, "mean year")
    assert [(row["missing_d"], row["used"]) for row in result.rows("BY_YEAR")] == [(36, 1), (37, 0)]
    assert "missing: 2022" in result.warnings


def test_without_a_whole_year_the_result_is_called_a_total():
    result = attempt(run, "date,rain\n" + daily(datetime.date(2021, 12, 1), 60))
    assert (result["RAIN_MM"], result["PERIOD"]) == (60, "record total")


def test_a_list_of_events_has_dry_days_between_but_no_invented_years():
    result = attempt(run, "date,rain\n2005-07-02,200\n2009-08-05,400\n")
    assert (result["RAIN_MM"], result["PERIOD"]) == (300, "mean year")


def test_an_unlikely_annual_rain_suggests_the_unit():
    assert "Check the unit" in attempt(run, "date,rain\n" + daily(datetime.date(2021, 1, 1), 365, 0.1)).warnings


@pytest.mark.parametrize(
    "text",
    [
        "station,date,rain\nA,2005-07-02,200\nB,2006-08-05,400\n",
        "date,rain\n2005-07-02,200\n2005-07-03,T\n2006-08-05,400\n",
        "date,rain\n2005-07-02,200\n"
        + "".join(
            f"{datetime.date(2006, 1, 1) + datetime.timedelta(day)},{'' if day else 400}\n" for day in range(365)
        ),
    ],
    ids=["gauges of different years", "a trace", "blank dry days"],
)
def test_lists_of_events_keep_their_mean_year(text):
    result = attempt(run, text)
    assert (result["RAIN_MM"], result["PERIOD"]) == (300, "mean year")


def test_missing_hours_count_towards_the_tenth():
    start = datetime.datetime(2021, 1, 1)
    rows = "".join(
        f"{start + datetime.timedelta(hours=6 * step)},{-9999 if step % 4 else step % 8}\n" for step in range(1460)
    )
    assert attempt(run, "time,rain\n" + rows)["PERIOD"] == "record total"


def test_a_suspect_day_is_pointed_out():
    assert "row 2, column rain: 999 mm is a great deal" in attempt(run, "date,rain\n2005-07-02,999\n").warnings
