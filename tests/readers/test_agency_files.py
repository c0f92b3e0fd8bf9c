"""Invented values in the forms that agencies publish. The answers are by hand."""

import pytest
from support import TEMP, refusal, run, text_file


def stations(settings=(), **files):
    paths = {name: text_file(f"{name}.csv", text, "utf-8-sig") for name, text in files.items()}
    return run("stationloads", settings, **paths, OUTPUT=TEMP)


RDB = "# comment\nagency_cd\tsite_no\tdatetime\t{0}_00060_00003\t{0}_00060_00003_cd\n5s\t15s\t20d\t14n\t10s\n"
HYDAT_MONTHS = "".join(
    f",{month},SYM" for month in ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]
)


@pytest.mark.parametrize(
    ("flows", "expected"),
    [
        (RDB.format(1) + "USGS\t01000001\t2021-01-01\t100\tA\nUSGS\t01000001\t2021-01-02\tIce\tP\n" + RDB.format(2) + "USGS\t01000002\t2021-01-01\t200\tA\nUSGS\t01000002\t2021-01-02\tZFl\tA\n", {"01000001": 2.8316847, "01000002": 2.8316847}),
        (" ID,PARAM,Date,Value,SYM\n09ZZ999,1,2021/01/01,4,B\n09ZZ999,2,2021/01/01,90,\nDISCLAIMER\nIn no event, whatever\n", {"09ZZ999": 4}),
        (f"Daily Discharge (m3/s) (PARAM = 1) and Daily Water Level (m) (PARAM = 2)\n ID,PARAM,TYPE,YEAR,DD{HYDAT_MONTHS}\n09ZZ999,1,1,2021,1{',4,B' * 12}\n09ZZ999,1,1,2021,2{',4,' * 12}\n09ZZ999,2,1,2021,1{',90,' * 12}\n", {"09ZZ999": 4}),
        ("# GRDC-No.: 1234567\nYYYY-MM-DD;hh:mm; Value\n2021-01-01;--:--;  5.000\n2021-01-02;--:--; -999.000\n", {"1234567": 5}),
        ("station,id,99999\ndataType,parameter,Flow\ndataType,units,m3/s\n2021-01-01,2.5,E\n2021-01-02,,M\n2021-01-03,3.5\n", {"99999": 3}),
        ("code_site;code_station;date_obs_elab;resultat_obs_elab;grandeur_hydro_elab\nZ9;Z901;2021-01-01;1500;QmnJ\nZ9;Z901;2021-01-01;820;HIXnJ\n", {"Z901": 1.5}),
        ("日期,流量(m3/s)\n2021-01-01,6\n2021-01-02,河干\n", {"1": 3}),
        ("Unit: cfs\ndate,flow\n2021-01-01,100\n2021-01-02,100\n", {"1": 2.8316847}),
        ("Pegel,Datum,Q\nOben,2021-01-01,1\nUnten,2021-01-01,5\nOben,2021-01-02,1\nUnten,2021-01-02,5\n", {"Oben": 1, "Unten": 5}),
    ],
)  # fmt: skip
def test_flows(flows, expected):
    assert {row["station"]: row["flow_m3s"] for row in stations(FLOWS=flows).rows()} == pytest.approx(expected)


PORTAL = "ActivityTypeCode,ActivityMediaName,ActivityStartDate,MonitoringLocationIdentifier,CharacteristicName,ResultSampleFractionText,ResultMeasureValue,ResultMeasure/MeasureUnitCode,ResultDetectionConditionText,DetectionQuantitationLimitMeasure/MeasureValue,DetectionQuantitationLimitMeasure/MeasureUnitCode"
PORTAL_ROWS = [
    "Sample-Routine,Water,2021-01-01,A,Phosphorus,Total,0.3,mg/l as P,,,",
    "Sample-Routine,Water,2021-01-02,A,Phosphorus,Total,,,Not Detected,200,ug/l",
    "Sample-Routine,Sediment,2021-01-02,A,Phosphorus,Total,900,ppm,,,",
    "Quality Control Sample-Field Blank,Water,2021-01-02,A,Phosphorus,Total,0,mg/l,,,",
    "Sample-Routine,Water,2021-01-01,A,Nitrate,Dissolved,62.004,mg/l asNO3,,,",
    "Sample-Routine,Water,2021-01-01,A,Kjeldahl nitrogen,Total,1,mg/l as N,,,",
    "Sample-Routine,Water,2021-01-01,A,Orthophosphate,Dissolved,94.971,ug/l asPO4,,,",
    'Sample-Routine,Water,2021-01-01,A,"Temperature, water",,cold,deg C,,,',
]
FROM_PORTAL = {"tp_mgl": 0.2, "no3n_mgl": 14.007, "tn_mgl": 15.007, "srp_mgl": 0.030974}


@pytest.mark.parametrize(
    ("samples", "expected"),
    [
        ("\n".join([PORTAL, *PORTAL_ROWS]), FROM_PORTAL),
        ("\n".join([PORTAL + "".join(f",Other{at}" for at in range(50)), *(row + ',"the date, time and site of a day"' * 50 for row in PORTAL_ROWS)]), FROM_PORTAL),
        ('Datetime (date and time of sample collection),"Flow, CFS","SS, mg/L (suspended solids)","SRP, mg/L, as P","NO23, mg/L as N","TKN, mg/L (Total Kjeldahl nitrogen)","Conductivity, µmho"\n1/15/2021 12:00,100,30,-0.002,4,1,650\n1/16/2021 12:00,100,-9,0.02,4,-1,640\n', {"ss_mgl": 30, "srp_mgl": 0.01, "tn_mgl": 5, "flow_m3s": 2.8316847}),
        ("DateTime,Qualifiers [FLOW] Flow (cfs),Value [FLOW] Flow (cfs),Qualifiers [TP] Total Phosphorus (mg-P/L),Value [TP] Total Phosphorus (mg-P/L)\n2021-01-15 12:00,,100,,0.3\n2021-01-16 12:00,e,100,<,0.2\n", {"tp_mgl": 0.2, "flow_m3s": 2.8316847}),
        ("sample.samplingPoint.notation,sample.sampleDateTime,determinand.label,resultQualifier.notation,result,determinand.unit.label\nX,2021-01-10T10:00:00,Phosphorus-P,<,0.02,mg/l\nX,2021-01-10T10:00:00,Sld Sus@105C,,12,mg/l\nX,2021-01-10T10:00:00,NH3 un-ion,,0.1,mg/l\n", {"tp_mgl": 0.01, "tss_mgl": 12}),
        ("年份,省份,断面名称,监测时间,水温(℃),氨氮(mg/L),叶绿素α(mg/L),站点情况\n2021,甲省,大桥,01-02 08:00,3,0.5,*,正常\n2021,甲省,大桥,,--,--,--,维护\n2021,乙省,大桥,01-02 08:00,3,9,*,正常\n", {"nh3n_mgl": 0.5}),
        ("日期,含沙量(kg/m3),TP (ppb),NH4 (mg/L as NH4),TN (µmol/L)\n2021-01-01,0.25,40,18.039,100\n", {"tss_mgl": 250, "tp_mgl": 0.04, "nh3n_mgl": 14.007, "tn_mgl": 1.4007}),
        ("date,TP (mg/L),TP_flag,TP_MDL\n2021-01-01,,ND,0.02\n2021-01-02,0.05,,0.02\n", {"tp_mgl": 0.03}),
        ("date,flow_m3s,TN (kg/d),TP (lb/day)\n2021-01-01,2,345.6,100\n", {"tn_mgl": 2, "tp_mgl": 45.359237 / 172.8}),
    ],
)  # fmt: skip
def test_samples(samples, expected):
    row = stations(SAMPLES=samples).rows()[0]
    assert {name: row.get(name) for name in expected} == pytest.approx(expected, rel=1e-4)


def test_columns_can_be_named():
    files = {
        "SAMPLES": "Ort,Labor,Probe,Nges [µg/L]\nA,2021-02-01,2021-01-01,2000\nB,2021-02-01,2021-01-02,4000\n",
        "FLOWS": "Ort,Tag,W,Abfluss\nA,2021-01-01,90,500\nB,2021-01-02,80,250\n",
    }
    settings = {"DATE_FIELD": "Probe", "STATION_FIELD": "Ort", "VALUE_FIELD": "TN=Nges [µg/L]", "FLOW_UNIT": "ls"}
    assert stations(settings | {"FLOW_FIELD": "4"}, **files).column("OUTPUT", "tn_kg") == pytest.approx([31557.6] * 2)
    paths = {name: f"{name}.csv" for name in files}
    assert all(words in refusal("stationloads", settings, **paths) for words in ("FLOW_FIELD", "Ort, Tag, W, Abfluss"))
    long = {"POLLUTANT_FIELD": "Stoff", "VALUE_FIELD": "Wert", "UNIT_FIELD": "Einheit"}
    assert stations(long, SAMPLES="Datum,Stoff,Wert,Einheit\n2021-01-01,TP,50,µg/l\n").rows()[0][
        "tp_mgl"
    ] == pytest.approx(0.05)
    assert all(words in refusal("stationloads", SAMPLES="SAMPLES.csv") for words in ("POLLUTANT_FIELD", "Stoff, Wert"))


def test_a_depth_of_runoff_is_no_flow():
    flows = text_file("f.csv", "date,flow_mm\n2021-01-01,5\n")
    assert "“mm” is not a known unit of flow" in refusal("stationloads", FLOWS=flows, FLOW_FIELD="flow_mm")


def test_stations_sampled_on_different_days_are_not_merged_in_silence():
    result = stations(
        SAMPLES="Ort,date,TN\nOben,2021-01-01,1\nUnten,2021-01-02,5\nOben,2021-02-01,1\nUnten,2021-02-02,5\n"
    )
    assert "taken to be of one station" in result.warnings
    assert "Ort" in result.warnings


def test_an_export_without_pollutants_says_what_it_has():
    assert "It measures: Temperature, water" in refusal(
        "stationloads", SAMPLES=text_file("s.csv", f"{PORTAL}\n{PORTAL_ROWS[-1]}")
    )
