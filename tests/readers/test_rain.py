"""Rain tables as weather services export them."""

import datetime

import numpy as np
import pytest
from osgeo import gdal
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
    assert "DATE_FIELD" in attempt(refusal, "when,rain\nmorning,6\nevening,7\n")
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


def year_of_rain(depths, first=datetime.date(2021, 1, 1), count=365):
    """Every day with its depth; `depths` are by day number."""
    return [(first + datetime.timedelta(day), depths.get(day, 0)) for day in range(count)]


STORMS = {40: 60.0, 200: 90.5}
STORM_DAYS = {"2021-02-10": 60, "2021-07-20": 90.5}


def by_month(cell):
    days = dict(year_of_rain(STORMS))
    return {(day.month, day.day): cell(depth) for day, depth in days.items()}


def row_a_month():
    cells = by_month(str)
    header = "站号,年,月," + ",".join(f"{day}日" for day in range(1, 32))
    return "\n".join(
        [
            header,
            *(
                f"1,2021,{month}," + ",".join(cells.get((month, day), "") for day in range(1, 32))
                for month in range(1, 13)
            ),
        ]
    )


def column_a_month(title="Daily rain in 2021\n", year=""):
    cells = by_month(lambda depth: str(depth or ""))
    header = ("Year," if year else "") + "Day,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n"
    return (
        title
        + header
        + "".join(
            f"{year}{day}," + ",".join(cells.get((month, day), "") for month in range(1, 13)) + "\n"
            for day in range(1, 32)
        )
    )


def each_day(pattern):
    return "".join(pattern(day, depth) + "\n" for day, depth in year_of_rain(STORMS))


LAYOUTS = {
    "a row a month": (row_a_month(), {}),
    "a column a month": (column_a_month() + "Total,,60,,,,,90.5\n", {}),
    "with a year column": (column_a_month("", "2021,"), {}),
    "SWAT": (
        "Station a,b\nLati   30.1 30.2\nLong  114.2114.3\nElev     20   25\n"
        + each_day(lambda day, depth: f"{day:%Y%j}{depth * 2:05.1f}{0:05.1f}"),
        {},
    ),
    "a SWAT gauge": ("20210101\n" + each_day(lambda day, depth: f"{depth:.1f}"), {}),
    "no header": (each_day(lambda day, depth: f"{day},{depth}"), {}),
    "by position": (each_day(lambda day, depth: f"7 {day.year} {day.month} {day.day} 21.5 {depth}"), {"DATE_FIELD": "2,3,4", "RAIN_FIELD": "6"}),
    "GHCN's long form": (
        each_day(lambda day, depth: f"USC00000001,{day:%Y%m%d},TMAX,250\nUSC00000001,{day:%Y%m%d},PRCP,{depth * 10:.0f}"),
        {"RAIN_UNIT": "tenth_mm", "STATION_FIELD": "1"},
    ),
    "a row of units": ("date,rain\nyyyy-mm-dd,mm\n" + each_day(lambda day, depth: f"{day},{depth}"), {}),
    "ERA5": ("valid_time,tp\n" + each_day(lambda day, depth: f"{day},{depth / 1000 or -5.2e-18}"), {"RAIN_UNIT": "m"}),
    "a named time": ("d,t,rain\n" + each_day(lambda day, depth: f"{day},6,{depth / 2}\n{day},18,{depth / 2}"), {"TIME_FIELD": "t"}),
    "gauges in an unknown column": (
        "where,time,rain\n" + each_day(lambda day, depth: f"up,{day} 08:00,{depth * 1.5}\ndown,{day} 08:05,{depth / 2}"),
        {},
    ),
}  # fmt: skip


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(layout):
    text, options = LAYOUTS[layout]
    result = attempt(run, text, **options)
    assert {row["date"]: row["rain_mm"] for row in result.rows("BY_DAY")} == STORM_DAYS
    assert (result["PERIOD"], result.column("BY_YEAR", "missing_d")) == ("mean year", [0])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (column_a_month(""), "names no year"),
        (column_a_month().replace("\n30,,", "\n30,,7"), "2021-02-30, which does not exist"),
        ("Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n" + "2020" + ",50" * 12, "totals by week, month or year"),
        ("59999 3010 11420 236 2021 1 1 6 6 12 0 0 0\n", "Set it to tenth_mm"),
        ("59999 3010 11420 236 2021 1 1 55 90 12 0 0 0\n", "not one of rain"),
        ("where,time,rain\n" + "".join(f"{name},2021-07-0{day} {hour + day}:{7 * day + 10},5\n" for day in (1, 2, 5) for name, hour in (("a", 8), ("b", 11), ("a", 13))), "Set STATION_FIELD"),
    ],
)  # fmt: skip
def test_layouts_that_cannot_be_trusted(text, words):
    assert words in attempt(refusal, text)


@pytest.mark.parametrize("zero", ["0.0E+00", "０", "-0.0", "0,00", "'0"])
def test_a_zero_in_any_spelling_keeps_gaps_missing(zero):
    rows = "".join(f"{day};{depth or zero}\n" for day, depth in year_of_rain({40: 60}, count=200) if day.day % 3)
    assert attempt(run, "date;rain\n" + rows)["PERIOD"] == "record total"


def test_blank_rain_can_be_stated():
    text = "date,rain\n" + each_day(lambda day, depth: f"{day},{depth or ''}")
    assert attempt(run, text, BLANK_RAIN="missing")["PERIOD"] == "record total"
    assert (
        attempt(run, "date,rain\n2021-07-02,200\n2021-08-02,300\n2021-08-09,9\n", BLANK_RAIN="dry")["PERIOD"]
        == "mean year"
    )


def test_a_record_that_is_never_quite_dry_is_not_a_list_of_events():
    rows = "".join(f"{day},0.01\n" for day, _ in year_of_rain({}, count=250))
    assert attempt(run, "date,rain\n" + rows)["PERIOD"] == "record total"


def test_a_list_of_events_that_starts_late_leaves_that_year_out():
    days = [datetime.date(2019, 1, 5) + datetime.timedelta(number) for number in range(1090) if number % 30 in (0, 1)]
    kept = [day for day in days if day > datetime.date(2019, 6, 20)]
    result = attempt(run, "date,rain\n" + "".join(f"{day},10\n" for day in kept))
    assert result["RAIN_MM"] == 10 * sum(day.year > 2019 for day in days) / 2


def test_gauges_fill_each_others_missing_hours():
    hours = [datetime.datetime(2021, 7, 1, hour) for hour in range(24)]
    rows = "".join(
        f"{at},{'' if 2 <= at.hour < 4 else 2 * (at.hour < 8)},{'' if at.hour == 6 else 4 * (at.hour < 8)}\n"
        for at in hours
    )
    # Five hours of (2 + 4) / 2, two of the second gauge alone and one of the first.
    assert wet_days("time,gauge1,gauge2\n" + rows) == {"2021-07-01": 5 * 3 + 2 * 4 + 2}


def test_ghcn_in_tenths_is_pointed_out():
    text = "STATION,DATE,PRCP\n" + each_day(lambda day, depth: f"CHM00054511,{day},{depth * 10:.0f}")
    assert "set RAIN_UNIT to tenth_mm" in attempt(run, text).warnings
    assert "RAIN_UNIT to" not in attempt(run, text, RAIN_UNIT="tenth_mm").warnings


def test_seconds_do_not_overflow_32_bit_days():
    from nonpoint.algorithms.tables.dates import moments

    assert moments(np.int32([-30000, 30000]), np.int32([0, 1])).tolist() == [-2592000000, 2592000001]


def rain_raster(depths, unit=""):
    path = raster("rain.tif", np.float32(depths).reshape(-1, 1, 1))
    dataset = gdal.Open(path, gdal.GA_Update)
    for band in range(dataset.RasterCount):
        dataset.GetRasterBand(band + 1).SetUnitType(unit)
    return path


def rain_on_water(call, path, **options):
    return call("runoff", CURVE_NUMBER=raster("cn.tif", np.float32([[100]])), RAIN_RASTER=path, OUTPUT=TEMP, **options)


@pytest.mark.parametrize(
    ("depths", "unit", "options"),
    [([0.0508], "m", {}), ([2], "inches", {}), ([50.8], "kg m-2", {"RAIN_UNIT": "inch"}), ([20, 30.8], "", {"RAIN_BANDS": "sum"}), ([9, 50.8], "", {"RAIN_BANDS": "2"})],
)  # fmt: skip
def test_a_storm_rasters_unit_and_bands(depths, unit, options):
    assert rain_on_water(run, rain_raster(depths, unit), **options)["RUNOFF_MM"] == pytest.approx(50.8)


@pytest.mark.parametrize(
    ("depths", "unit"), [([180 / 12] * 12, "mm"), ([180 / 365.25] * 12, "mm/day"), ([180 / 31557600], "kg m-2 s-1")]
)
def test_an_annual_raster_of_months_or_rates(depths, unit):
    series = text_file("rain.csv", "date,rain\n" + each_day(lambda day, depth: f"{day},{depth}"))
    assert rain_on_water(run, rain_raster(depths, unit), RAIN_SERIES=series)["RUNOFF_MM"] == pytest.approx(
        180, rel=1e-3
    )


def test_bands_and_rates_that_could_mean_anything_are_refused():
    assert "Set RAIN_BANDS" in rain_on_water(refusal, rain_raster([20, 30]))
    assert "not the depth of a storm" in rain_on_water(refusal, rain_raster([900], "mm/year"))


def wet(first, last):
    """10 mm on every Monday and Thursday, 104 times in 2021."""
    days = np.arange(np.datetime64(first), np.datetime64(last) + np.timedelta64(1, "D")).tolist()
    return [day for day in days if day.weekday() in (0, 3)]


WET = wet("2021-01-01", "2021-12-31")
YEAR = [day for day, _ in year_of_rain({})]


def listed(pattern, days=WET):
    return "".join(pattern.format(day=day, rain=10 * (day in WET), half=5 * (day in WET)) + "\n" for day in days)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("date,time,period,rain\n" + listed("{day},08:00,night,{half}\n{day},18:00,day,{half}", YEAR), {}),
        ("date,time,until,rain\n" + listed("{day},02:00,08:00,5\n{day},08:00,14:00,5"), {}),
        ("name,time,rain\n" + listed("A,{day} 08:00,{rain}", YEAR) + listed("B,{day} 09:00,{rain}", YEAR[:90]), {}),
        ("station,date,rain\n" + listed("A,{day},10") + listed("B,{day},10", WET[40:70]), {}),
        ("Start,2021-01-01\nEnd,2021-12-31\ndate,rain\n" + listed("{day},{rain}", YEAR), {}),
        ("34.5,108.9\ndate,rain\n" + listed("{day},{rain}", YEAR), {}),
        ("date,rain\n" + listed("{day},{rain}", YEAR).replace(",0\n", ",--\n"), {"BLANK_RAIN": "dry"}),
        ("date,rain\n,cm\n" + listed("{day},1"), {"RAIN_UNIT": "cm"}),
        ("date,rain (mm/day)\n" + listed("{day},10"), {}),
        ("date,rain\n" + listed("{day},10", wet("2020-12-20", "2022-01-08")), {}),
    ],
    ids=["day and night", "end times", "a short gauge", "a summer gauge", "a preamble", "a place", "dashes", "cm", "daily rates", "overhang"],
)  # fmt: skip
def test_each_of_these_is_the_same_year_of_rain(text, options):
    result = attempt(run, text, **options)
    assert (result["RAIN_MM"], result["PERIOD"]) == (1040, "mean year")


@pytest.mark.parametrize("blanks", ["auto", "dry"])
def test_a_year_and_ten_days_of_events_are_one_year(blanks):
    result = attempt(run, "date,rain\n" + listed("{day},10", wet("2020-09-25", "2021-10-05")), BLANK_RAIN=blanks)
    assert result["RAIN_MM"] == 10 * len(wet("2020-10-01", "2021-09-30"))


def test_parts_of_a_year_do_not_pass_for_one():
    assert attempt(run, "date,rain\n" + listed("{day},10", WET[43:]))["PERIOD"] == "record total"
    assert attempt(run, "date,rain\n" + listed("{day},0.5", YEAR[:90] + YEAR[300:]))["PERIOD"] == "record total"


def test_stated_units_and_labels_that_could_be_gauges():
    assert "set RAIN_UNIT to cm" in attempt(run, "date,rain\n,cm\n" + listed("{day},1")).warnings
    assert "holds rates" in attempt(refusal, "time,rain\nUTC,mm/h\n" + listed("{day} 00:00,1\n{day} 03:00,1"))
    turns = "date,time,who,rain\n" + listed("{day},08:00,Li,{half}\n{day},18:00,Wu,{half}", YEAR)
    assert "may name several gauges" in attempt(refusal, turns)


def test_a_matrix_takes_its_year_and_its_gauges_from_the_right_place():
    assert wet_days(column_a_month("Daily rain 2021\nElevation 1850 m\n")) == STORM_DAYS
    days = ",".join(map(str, range(1, 32)))
    text = f"name,year,month,{days}\nA,2021,1,10{',0' * 30}\nB,2021,1,30{',0' * 30}\n"
    assert wet_days(text, STATION_FIELD="name") == {"2021-01-01": 20}
