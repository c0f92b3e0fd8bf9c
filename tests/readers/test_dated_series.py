"""One record, written in each layout, gives the same rain, temperature, flow and load."""

import calendar
import datetime

import numpy as np
import pytest
from osgeo import ogr
from support import TEMP, raster, refusal, run, text_file

YEARS = (2021, 2022)
DAYS = [datetime.date(2021, 1, 1) + datetime.timedelta(day) for day in range(730)]
POLISH = [
    "styczeń",
    "luty",
    "marzec",
    "kwiecień",
    "maj",
    "czerwiec",
    "lipiec",
    "sierpień",
    "wrzesień",
    "październik",
    "listopad",
    "grudzień",
]


def value(day):
    """Any swap of days, months or years changes the mean or the last year's."""
    return day.month + 0.5 + (day.day == 20) * 10 + (day.year - 2021) * 2


MEAN, LAST_MEAN = (np.mean([value(day) for day in days]) for days in (DAYS, DAYS[365:]))


def cell(year, month, day):
    return value(datetime.date(year, month, day)) if day <= calendar.monthrange(year, month)[1] else ""


def by_day(header, *forms, days=DAYS):
    return [header, *([*(day.strftime(form) for form in forms), value(day)] for day in days)]


def page(year, title, months):
    return [
        [title],
        ["d", *months],
        *([day, *(cell(year, month, day) for month in range(1, 13))] for day in range(1, 32)),
    ]


def months_in_rows():
    return [
        [year, month, *(cell(year, month, day) for day in range(1, 32))] for year in YEARS for month in range(1, 13)
    ]


# From the quantity's name to rows, or to rows by sheet.
LAYOUTS = {
    "a month in a row": lambda name: [[name], ["Rok", "Mc", *(f"D{day}" for day in range(1, 32))], *months_in_rows()],
    "a year as a block": lambda name: [row for year in YEARS for row in page(year, f"{name} {year}", POLISH)],
    "a sheet of days a year": lambda name: {
        str(year): by_day(["month", "day", name], "%m", "%d", days=[day for day in DAYS if day.year == year])
        for year in YEARS
    },
    "a block on a sheet a year": lambda name: {f"{year}年": page(year, name, range(1, 13)) for year in YEARS},
    "the year in its own column": lambda name: by_day(["Jahr", "Zeitpunkt", name], "%Y", "%d.%m. 08:00"),
    "parts in another language": lambda name: by_day(["Tag", "Monat", "Jahr", name], "%d", "%m", "%Y"),
    "a time in UTC": lambda name: by_day(["Quando", name], "%Y/%m/%d 0400 UTC"),
    "the day of the year": lambda name: by_day(["Quando", name], "%Y%j"),
}


def written(rows):
    if not isinstance(rows, dict):
        return text_file("series.csv", "".join(",".join(map(str, row)) + "\n" for row in rows), "utf-8-sig")
    workbook = ogr.GetDriverByName("XLSX").CreateDataSource("series.xlsx")
    for title, (header, *others) in rows.items():
        sheet, width = workbook.CreateLayer(title, geom_type=ogr.wkbNone), max(map(len, others))
        for column in range(width):
            sheet.CreateField(ogr.FieldDefn(f"Field{column + 1}"))
        for row in (header, *others):
            feature = ogr.Feature(sheet.GetLayerDefn())
            for column, text in enumerate(row):
                feature.SetField(column, str(text))
            sheet.CreateFeature(feature)
    workbook = None
    return "series.xlsx"


def steady_flows():
    return text_file("flows.csv", "date,flow_m3s\n" + "".join(f"{day},1\n" for day in DAYS))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_rain(layout):
    rain = written(LAYOUTS[layout]("rain (mm)"))
    result = run(
        "runoff", CURVE_NUMBER=raster("cn.tif", np.float32([[80]])), RAIN_SERIES=rain, OUTPUT=TEMP, BY_YEAR=TEMP
    )
    assert result.column("BY_YEAR", "rain_mm") == pytest.approx([365 * (2 * MEAN - LAST_MEAN), 365 * LAST_MEAN])


@pytest.mark.parametrize("layout", LAYOUTS)
def test_flows(layout):
    result = run("stationloads", FLOWS=written(LAYOUTS[layout]("Abfluss (L/s)")), BY_YEAR=TEMP)
    assert result.column("BY_YEAR", "flow_m3s")[1] == pytest.approx(LAST_MEAN / 1000)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_samples(layout):
    result = run("stationloads", SAMPLES=written(LAYOUTS[layout]("TP (µg/L)")), FLOWS=steady_flows(), OUTPUT=TEMP)
    assert (result.rows()[0]["tp_mgl"], result.rows()[0]["tp_n"]) == pytest.approx((MEAN / 1000, 730))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_temperature(layout, valley):
    result = run("riverloads", valley, ANNUAL_RAIN=800, TEMP_SERIES=written(LAYOUTS[layout]("Lufttemperatur (°C)")))
    assert result["WATER_M3"] == pytest.approx(
        run("riverloads", valley, ANNUAL_RAIN=800, MEAN_TEMP=float(MEAN))["WATER_M3"], rel=1e-5
    )


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("temp (°F)", "50"),
        ("T_K", "283.15"),
        ("tmax,tmin", "16,4"),
        ("平均气温(0.1℃)", "100"),
        ("TAVG,TMAX,TMIN", ",15,5"),
    ],
)
def test_temperatures_in_other_units(valley, header, cells):
    series = text_file("t.csv", f"date,{header}\n" + "".join(f"{day},{cells}\n" for day in DAYS), "utf-8-sig")
    assert "Mean temperature: 10 °C" in run("riverloads", valley, ANNUAL_RAIN=800, TEMP_SERIES=series).log.replace(
        "10.0", "10"
    )


@pytest.mark.parametrize(
    ("header", "celsius", "days", "words"),
    [
        ("temp", 50, 730, "set TEMP_UNIT to f"),
        ("temp", 10, 200, "these months"),
        ("wind", 3, 730, "TEMP_FIELD"),
    ],
)
def test_temperatures_that_cannot_be_trusted(valley, header, celsius, days, words):
    series = text_file("t.csv", f"date,{header}\n" + "".join(f"{day},{celsius}\n" for day in DAYS[:days]))
    assert words in refusal("riverloads", valley, ANNUAL_RAIN=800, TEMP_SERIES=series)


def test_pages_of_two_stations_stay_apart():
    pages = [
        *page(2021, "2021年 甲站 逐日平均流量表", range(1, 13)),
        *page(2022, "2022年 乙站 逐日平均流量表", range(1, 13)),
    ]
    assert run("stationloads", FLOWS=written(pages), OUTPUT=TEMP).column("OUTPUT", "station") == ["甲站", "乙站"]


def test_a_page_of_water_levels_is_no_flow():
    assert "has no flow column" in refusal(
        "stationloads", FLOWS=written(page(2021, "2021年 逐日平均水位表(m)", range(1, 13)))
    )


def test_a_list_of_swat_plus_gauges():
    for name, depth in (("a", 1), ("b", 3)):
        days = "".join(f"{day:%Y %j} {depth * (day.day == 1) * 10}\n" for day in DAYS[:365])
        text_file(f"{name}.pcp", f"{name}\nnbyr tstep lat lon elev\n1 0 11 37 1800\n{days}")
    settings = {"CURVE_NUMBER": raster("cn.tif", np.float32([[80]])), "OUTPUT": TEMP, "BY_YEAR": TEMP}
    listed = text_file("pcp.cli", "pcp.cli: written by an editor\nfilename\na.pcp\nb.pcp\n")
    assert run("runoff", settings, RAIN_SERIES=listed).column("BY_YEAR", "rain_mm") == [pytest.approx(240)]
    assert "lists c.pcp" in refusal("runoff", settings, RAIN_SERIES=text_file("pcp.cli", "title\nfilename\nc.pcp\n"))


def test_a_blank_line_in_a_swat_gauge_would_shift_its_days():
    rain = text_file("gauge.txt", "20210101\n1.0\n\n2.0\n")
    assert "row 3 does not fit" in refusal(
        "runoff", CURVE_NUMBER=raster("cn.tif", np.float32([[80]])), RAIN_SERIES=rain, OUTPUT=TEMP
    )
