"""The one table reader: a land-use table, however it was saved."""

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from support import TEMP, box, layer, refusal, run, saved, text_file

CLEAN = "code,name,lci,cn_b\n6,{name},0.65,81.5\n9,Wood,0.05,55\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")


def read(valley, table):
    found = run("landusetable", LANDUSE=valley["LANDUSE"], LANDUSE_TABLE=table, OUTPUT=TEMP).rows()
    return [(row["code"], row["name"], row["lci"], row["cn_b"]) for row in found]


def expected(name):
    return [("6", name, 0.65, 81.5), ("9", "Wood", 0.05, 55)]


@pytest.mark.parametrize(
    "text",
    [
        CLEAN, SEMICOLONS, CLEAN.replace(",", "\t"), CLEAN.replace("\n", "\r\n"), CLEAN.replace("\n", "\r"), "sep=;\n" + SEMICOLONS,
        CLEAN.replace("0.65", '"0,65"'), CLEAN.replace("code,name,lci,cn_b", " Code , NAME,LCI ,CN B"), "Land use, 2024 survey\n\n" + CLEAN,
        "Land-use table;;;\n;;;\n" + SEMICOLONS, CLEAN.replace("\n", "\n,,,\n\n"), CLEAN.replace("\n", ",,\n"), CLEAN.replace("\n6,", "\n6.0,"),
        CLEAN.replace("\n6,", "\n06,"), CLEAN.replace("81.5", "８１．５"), CLEAN + "9,Wood,0.050,55.0\n", CLEAN + "# checked\n",
    ],
)  # fmt: skip
def test_layouts(valley, text):
    assert read(valley, text_file("table.csv", text.format(name="Field"))) == expected("Field")


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("utf-8", "旱地"),
        ("utf-8-sig", "旱地"),
        ("utf-16", "旱地"),
        ("utf-16-le", "旱地"),
        ("utf-16-be", "é"),
        ("gb18030", "旱地和水浇地"),
        ("cp1252", "Forêt défrichée"),
    ],
)
def test_encodings_from_a_path_and_from_a_loaded_layer(valley, encoding, name):
    path = text_file("table.csv", CLEAN.format(name=name), encoding)
    assert read(valley, path) == expected(name)
    loaded = QgsVectorLayer(path, "table", "ogr")
    if loaded.isValid():
        assert read(valley, loaded) == expected(name)


def test_layers_and_spreadsheets(valley):
    table = layer("None", [None] * 2, code=[6, 9], name=["旱地", "Wood"], lci=[0.65, 0.05], cn_b=[81.5, 55])
    for source in (table, *(saved(table, f"table.{suffix}") for suffix in ("xlsx", "ods", "gpkg"))):
        assert read(valley, source) == expected("旱地")
    titled = layer(
        "None",
        [None] * 4,
        Survey=[None, "Code", "6", "9"],
        b=[None, "Name", "x", "Wood"],
        c=[None, "LCI", "0,65", "0,05"],
        d=[None, "CN_B", "81,5", "55"],
    )
    assert read(valley, saved(titled, "titled.xlsx")) == expected("x")


def test_a_filter_on_a_csv_layer_is_kept(valley):
    table = QgsVectorLayer(text_file("table.csv", CLEAN.format(name="Field") + "9,Old,0.9,99\n"), "table", "ogr")
    QgsProject.instance().addMapLayer(table)
    table.setSubsetString("name != 'Old'")
    assert read(valley, table.id()) == expected("Field")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("code,cn_b\n6,80\n9,55\n6,81\n", "row 4, column code: 6 is also in row 2"),
        ("Title\n\ncode,cn_b\n6,high\n", "row 4, column cn_b: “high” is not a number"),
        ("code,cn_b\n6,101\n", "row 2, column cn_b: 101 is not allowed. Give a number from 1 to 100"),
        ("code,cn_b\n6,0.8\n", "from 1 to 100"),
        ("code,cn_b\n6,0\n", "For open water write 100"),
        ("code,lci\n6,0,65\n", "row 2 has more cells than the header"),
        ('code,emc_tss\n6,"1,250"\n', "decimals or thousands"),
        ("code;lci;emc_tss\n6;0,65;1.250\n", "decimals or thousands"),
        ("code,class\n6,forrest\n", "“forrest” is not a built-in class. Use one of: forest"),
        ("code,natural\n6,maybe\n", "neither yes nor no"),
        ("code,lci,LCI\n6,0.1,0.2\n", "two columns named lci"),
        ("id,lci\n6,0.1\n", "has no column code"),
        ("code,lci\n,0.1\n", "row 2, column code: it is empty"),
        ('code,name,lci\n6,"Field,0.1\n9,Wood,0.2\n', "row 2 opens a quote"),
        ("code,lci\n", "no rows"),
        ("", "no rows"),
    ],
)
def test_faults_are_refused_with_their_row_and_column(valley, text, words):
    assert words in refusal("assess", valley, LANDUSE_TABLE=text_file("table.csv", text))


def test_a_misspelt_column_is_reported(valley):
    assert (
        "not used: cnn_b" in run("assess", valley, LANDUSE_TABLE=text_file("table.csv", "code,cnn_b\n6,80\n")).warnings
    )


def test_a_row_of_units_and_a_cell_over_several_lines(valley):
    text = 'code,name,lci,cn_b,emc_tn\n,,-,-,(mg/L)\n6,"Field, wet, low\nand flat",0.65,81.5,--\n9,Wood,0.05,55,1\n'
    assert read(valley, text_file("table.csv", text)) == expected("Field, wet, low\nand flat")


@pytest.mark.parametrize(
    ("header", "square_metres"),
    [
        ("面积(万亩)", 1e8 / 15), ("面积/10⁴hm²", 1e8), ("面积(×10^4 m2)", 1e4), ("面积/104hm2", 1e8), ("area (1000 ha)", 1e7), ("面积(千公顷)", 1e7),
        ("面积(平方千米)", 1e6), ("area_2010_ha", 1e4), ("Area (million acres)", 4046.8564224e6), ("面积\n亩", 1e4 / 15),
        ("Area (kha)", 1e7), ("area_Mha", 1e10), ("area_farm_ha", 1e4), ("area (000 ha)", 1e7), ("area (1.000 ha)", 1e7), ("面积(10⁸m²)", 1e8),
        ("面积(十万亩)", 1e9 / 15), ("area_105_ha", 1e4), ("area (ha x 1000)", 1e7),
    ],
)  # fmt: skip
def test_areas_with_multipliers(header, square_metres):
    name, _, unit = header.partition("\n")
    areas = text_file(
        "areas.csv", f"code,{name},runoff_mm\n" + (f",{unit},mm\n" if unit else "") + "cropland,3,1000\n", "utf-8-sig"
    )
    assert run("loads", AREAS=areas)["RUNOFF_M3"] == pytest.approx(3 * square_metres)


def test_ss_fills_the_tss_headline():
    areas = text_file("areas.csv", "code,area_ha,runoff_mm\ncropland,1,100\n")
    assert run("loads", AREAS=areas, EMC="SS=50")["TSS_KG"] == 50


def test_what_a_table_holds_in_vain_is_reported(valley, example_folder):
    assert "tn_kgha" in run("assess", valley, LANDUSE_TABLE=text_file("table.csv", "code,tn_kgha\n6,30\n")).warnings
    limits = text_file("limits.csv", "pollutant,limit_mgl\nTotal N,1\nTSS,30\n")
    result = run("emc", SAMPLES=example_folder / "samples.csv", LIMITS=limits, OUTPUT=TEMP)
    assert "limits for TOTALN, which this run does not carry" in result.warnings
    assert "ss_ratio" in result.rows()[0]
    zones = text_file("zones.csv", "zone,buildup\npark,0\n")
    zoning = layer("Polygon", [box(0, 0, 9, 9), box(9, 0, 18, 9)], zone=["industrial", "park"], reach=["A", "A"])
    cells = run("washoff", ZONING=zoning, ZONE_TABLE=zones, GRADE=3, IMPERVIOUS=0.5, OWN_CELLS=True, OUTPUT=TEMP)[
        "OUTPUT"
    ]
    reaches = text_file("reaches.csv", "reach,allow_t,nps_t,point_t,usable_t\nA,-1,2,0,1\n")
    measures = text_file("measures.csv", "zone,sweep_pct,swale_pct\nindustrial,20,50\n")
    assert "not used: swale_pct" in run("allocate", CELLS=cells, REACHES=reaches, MEASURES=measures).warnings


def test_a_mark_column_in_wide_samples():
    marked = text_file("samples.csv", "event,volume,TN,TN_flag,TP\n1,1,4,<,1\n")
    assert run("emc", SAMPLES=marked, OUTPUT=TEMP).column("OUTPUT", "emc_tn") == [2]
    loose = text_file("loose.csv", "event,volume,TN,mark,TP\n1,1,4,<,1\n")
    assert "not clear which value" in refusal("emc", SAMPLES=loose, OUTPUT=TEMP)


@pytest.mark.parametrize("header", ["area (mil ha),runoff_mm", "area (10 ha),runoff_mm", "area,runoff_mm\n,ha,cm"])
def test_units_that_are_unknown_or_contradicted_are_refused(header):
    assert "unit" in refusal("loads", AREAS=text_file("areas.csv", f"code,{header}\ncropland,3,10\n"))


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        ("event,volume,parameter,fraction,value,unit\n1,1,TSS,Suspended,10,mg/L\n", "emc_tss", 10),
        ("event,volume,parameter,fraction,value,unit\n1,1,COD,Not applicable,10,mg/L\n", "emc_cod", 10),
        ("event,volume,parameter,qualifier,value,unit\n1,1,TN,<MDL,10,mg/L\n", "emc_tn", 5),
        ("event,volume,NH3-N,NH3-N_flag\n1,1,10,<\n", "emc_nh3n", 5),
        # The samples stand for 2.5, 5, 17.5 and 15 minutes.
        ("event,time,flow,TN\n1,850,1,20\n1,855,1,10\n1,900,1,4\n1,930,1,2\n", "emc_tn", 5),
    ],
)
def test_laboratory_habits(text, field, value):
    assert run("emc", SAMPLES=text_file("samples.csv", text), OUTPUT=TEMP).column("OUTPUT", field) == [
        pytest.approx(value)
    ]


def test_a_name_whose_gbk_is_also_utf_8_is_read_once_its_encoding_is_given(valley):
    """石泉 in GBK has the bytes of ʯȪ in UTF-8."""
    path = text_file("table.csv", CLEAN.format(name="石泉"), "gb18030")
    inputs = {"LANDUSE": valley["LANDUSE"], "LANDUSE_TABLE": path, "OUTPUT": TEMP}
    result = run("landusetable", inputs, ENCODING="GB18030")
    assert (result.rows()[0]["name"], "is read as GB18030" in result.log) == ("石泉", True)
    loaded = QgsVectorLayer(path, "table", "ogr")
    loaded.setProviderEncoding("GB18030")
    assert read(valley, loaded) == expected("石泉")
    marked = text_file("marked.csv", CLEAN.format(name="石泉"), "utf-8-sig")
    assert run("landusetable", inputs, LANDUSE_TABLE=marked, ENCODING="GB18030").rows()[0]["name"] == "石泉"
    assert "cannot be read as “klingon”" in refusal("landusetable", inputs, ENCODING="klingon")
