"""Land-use schemes, soil groups and the two drafting algorithms. Curve numbers are TR-55's."""

import numpy as np
import pytest
from nonpoint.algorithms.methods.land.columns import STORM_EMC
from nonpoint.algorithms.readers import builtin
from support import TEMP, box, layer, raster, refusal, run, segments_of, text_file

# On soil B: woods, row crops, open water, 65% impervious housing.
FOREST, CROPS, WATER, TOWN = 60, 78, 100, 85
PADDY = 75  # small grain


def strip_of(codes, name="codes"):
    if isinstance(codes[0], str):
        return layer("Polygon", [box(at, 0, at + 1, 1) for at in range(len(codes))], value=codes)
    return raster(f"{name}.tif", np.array([codes], np.int32))


def numbers(land, soil=None, **options):
    inputs = {"LANDUSE": strip_of(land), "CELL_SIZE": 30, "SCHEME": "ccap", "OUTPUT": TEMP}
    inputs |= {"SOIL": strip_of(soil, "soil")} if soil else {"SOIL_DEFAULT": "B"}
    return run("curvenumber", inputs | options).grid()[0].tolist()


SCHEME_CODES = [
    ("ccap", [10, 6, 21, 3]), ("nlcd", [42, 82, 11, 23]), ("corine", [312, 211, 512, 112]), ("corine", [24, 12, 41, 2]),
    ("worldcover", [10, 40, 80, 50]), ("esri", [2, 5, 1, 7]), ("dynamicworld", [1, 4, 0, 6]), ("clcd", [2, 1, 5, 8]),
    ("globeland30", [20, 10, 60, 80]), ("cnlucc", [21, 12, 42, 52]), ("cnlucc", ["有林地", "旱地", "湖泊", "农村居民点"]),
    ("gbt21010", ["03", "01", "11", "07"]), ("gbt21010", ["0301", "0103", "1104A", "0701"]), ("gbt21010", ["031", "013", "111", "071"]),
    ("gbt21010", [301, 103, 1101, 701]), ("gbt21010", [31, 13, 111, 71]), ("gbt21010", [3, 1, 11, 7]),
    ("gbt21010", ["乔木林地", "旱地", "河流水面", "住宅用地"]), ("custom", ["forest", "Cropland", "water", "residential"]),
    ("modis", [1, 12, 17, 13]), ("modis_umd", [1, 12, 0, 13]), ("swat", ["FRSE", "agrr", "WATR", "URMD"]),
]  # fmt: skip


@pytest.mark.parametrize(("scheme", "codes"), SCHEME_CODES)
def test_schemes(scheme, codes):
    assert numbers(codes, SCHEME=scheme) == [FOREST, CROPS, WATER, 75 if scheme in ("corine", "cnlucc") else TOWN]


def test_every_scheme_has_a_case_and_every_class_is_whole():
    assert {scheme for scheme, _ in SCHEME_CODES} == set(builtin.SCHEMES)
    assert len({item.key for item in builtin.crosswalk("corine").values() if item}) == 44
    for item in builtin.classes().values():
        assert np.isfinite([item.lci, *item.cn]).all()
        assert {"tn", "tp", "tss", "cod", "pb", "zn"} <= set(item.by_pollutant(STORM_EMC))


@pytest.mark.parametrize("dtype", [np.int32, np.float32])
@pytest.mark.parametrize("codes", [(0, 1), (7, 65534), (7, 65535), (7, 65536), (-3, 4), (-9, -2), (101, 2_010_300)])
def test_codes_of_any_size_keep_their_own_values_and_gaps_stay_empty(codes, dtype):
    low, high = codes
    land = raster("land.tif", np.array([[high, 999, low, high, low, 999]], dtype), nodata=999)
    table = text_file("own.csv", f"code,cn_b\n{low},55\n{high},80\n")
    found = run("curvenumber", LANDUSE=land, SCHEME="custom", LANDUSE_TABLE=table, SOIL_DEFAULT="B", OUTPUT=TEMP)
    np.testing.assert_array_equal(found.grid()[0], [80, np.nan, 55, 80, 55, np.nan])


def test_gbt_sub_codes_take_the_longest_prefix_in_the_users_table():
    table = text_file("own.csv", "code,cn_b\n1,50\n0101,70\n")
    assert numbers(["0101", "0103", "0301"], SCHEME="gbt21010", LANDUSE_TABLE=table) == [70, 50, FOREST]


def test_gbt_numbers_that_differ_between_editions_are_refused():
    assert "101 is a railway" in refusal(
        "curvenumber", LANDUSE=strip_of([101, 103]), SCHEME="gbt21010", SOIL_DEFAULT="B", OUTPUT=TEMP
    )


def test_unknown_codes_are_all_listed_with_areas_and_a_scheme_that_fits():
    message = refusal(
        "curvenumber", LANDUSE=strip_of([41, 41, 82, 11, 95]), SCHEME="ccap", SOIL_DEFAULT="B", OUTPUT=TEMP
    )
    assert "41 (1,800 m²), 82 (900 m²), 95 (900 m²). If it is a published product, its codes fit: nlcd." in message


def test_a_run_asks_only_for_the_values_that_it_needs(valley):
    only_cn = text_file("cn.csv", "code,cn_b\n9,55\n6,80\n")
    assert numbers([9, 6], SCHEME="custom", LANDUSE_TABLE=only_cn) == [55, 80]
    assert "6: cn_c" in refusal(
        "curvenumber", LANDUSE=valley["LANDUSE"], LANDUSE_TABLE=only_cn, SOIL_DEFAULT="C", OUTPUT=TEMP
    )
    assert "no lci for 6, 9" in refusal("assess", valley, SCHEME="custom", LANDUSE_TABLE=only_cn)
    without_emc = run(
        "assess",
        valley,
        SCHEME="custom",
        LANDUSE_TABLE=text_file("lci.csv", "code,cn_b,lci\n9,55,0.1\n6,80,0.6\n"),
        SEGMENTS=TEMP,
    )
    assert "tn_kg" not in without_emc.rows("SEGMENTS")[0]
    assert "No TN load is given" in without_emc.warnings


@pytest.mark.parametrize("name", ["draft.csv", "draft.xlsx", "draft.gpkg", TEMP])
def test_the_drafted_table_goes_straight_back_in(valley, name):
    draft = run("landusetable", LANDUSE=valley["LANDUSE"], SCHEME="ccap", OUTPUT=name)["OUTPUT"]
    again = run("assess", valley, SCHEME="custom", LANDUSE_TABLE=draft, SEGMENTS=TEMP)
    assert again.rows("SEGMENTS") == segments_of(valley)
    assert "not used" not in again.warnings


def test_the_draft_lists_areas_inherited_values_and_unknown_codes():
    result = run("landusetable", LANDUSE=strip_of(["6", "6", "梯田"]), SCHEME="ccap", OUTPUT=TEMP)
    assert [(row["code"], row["class"], row["area_m2"], row["lci"], row["cn_b"]) for row in result.rows()] == [
        ("6", "cropland", 1800, 0.633, 78),
        ("梯田", None, 900, None, None),
    ]
    assert result["UNKNOWN_COUNT"] == 1


WOODS = dict(zip("ABCD", (36, 60, 73, 79)))


@pytest.mark.parametrize(
    ("soil", "drainage", "groups"),
    [
        (["a", " B", "c", "Ｄ"], "undrained", "ABCD"), ([1, 2, 3, 4], "undrained", "ABCD"),
        (["A/D", "b/d", "C / D", "A"], "undrained", "DDDA"), (["A/D", "b/d", "C / D", "A"], "drained", "ABCA"),
        ([11, 12, 13, 14], "undrained", "DDDD"), ([11, 12, 13, 14], "drained", "ABCD"), ([14, 24, 34, 4], "drained", "ABCD"),
    ],
)  # fmt: skip
def test_soil_groups_as_written(soil, drainage, groups):
    assert numbers([9] * 4, soil, DUAL_GROUPS=drainage) == [WOODS[group] for group in groups]


def test_soil_tables_gaps_and_errors():
    table = text_file("soil.csv", "SOIL_ID,SNAM,HYDGRP\n0,LVx,c\n2,FLe,D\n")
    assert numbers([9, 9], [0, 2], SOIL_TABLE=table) == [73, 79]
    assert numbers([9, 9], [1, 255], SOIL_DEFAULT="D") == [36, 79]
    inputs = {"LANDUSE": strip_of([9, 9]), "SCHEME": "ccap", "OUTPUT": TEMP}
    assert "3 (900 m²)" in refusal("curvenumber", inputs, SOIL=strip_of([0, 3], "soil"), SOIL_TABLE=table)
    assert "Loam (900 m²)" in refusal("curvenumber", inputs, SOIL=strip_of(["A", "Loam"]))
    assert "HiHydroSoil" in refusal("curvenumber", inputs, SOIL=strip_of([14, 2], "soil"), DUAL_GROUPS="drained")


def derived(text, **options):
    return "".join(
        row["hsg"] or "-" for row in run("soilgroups", SOIL=text_file("soil.csv", text), OUTPUT=TEMP, **options).rows()
    )


def test_soil_groups_from_properties():
    assert derived("code,texture\n1,Loamy Sand\n2,silt\n3,sandy_clay_loam\n4,黏土\n5,\n") == "ABCD-"
    # One point inside each class of the USDA triangle, in TR-55's order.
    points = [
        (92, 3),
        (82, 6),
        (65, 10),
        (42, 18),
        (20, 15),
        (7, 6),
        (60, 27),
        (33, 33),
        (10, 33),
        (52, 42),
        (7, 47),
        (20, 60),
    ]
    assert (
        derived("sand,clay\n" + "".join(f"{sand},{clay}\n" for sand, clay in points), METHOD="sand_clay")
        == "AAABBBCDDDDD"
    )
    # 10, 4 and 0.4 µm/s are 36, 14.4 and 1.44 mm/h.
    conductivity = "code,ksat\n1,36.1\n2,36\n3,14.3\n4,1.4\n"
    assert derived(conductivity, METHOD="conductivity", CONDUCTIVITY_UNIT="mm_h") == "ABCD"
    assert derived(conductivity, METHOD="conductivity", CONDUCTIVITY_UNIT="mm_h", LIMITS="shallow") == "BCCD"
    # Hazen: 16, 6.25, 1 and 0.25 µm/s.
    assert derived("code,d10\n1,0.04\n2,0.025\n3,0.01\n4,0.005\n", METHOD="grain_size") == "ABCD"
    assert derived("code,d10\n1,100\n2,20\n3,5\n4,1\n", METHOD="grain_size", LIMITS="relative") == "ABCD"


def test_soil_groups_from_rasters_feed_curve_numbers():
    groups = run(
        "soilgroups",
        SOIL=strip_of([920, 200], "sand"),
        CLAY=strip_of([30, 600], "clay"),
        METHOD="sand_clay",
        CONTENT_UNIT="g_kg",
        OUTPUT_RASTER=TEMP,
    )
    assert numbers([9, 9], SOIL=groups["OUTPUT_RASTER"]) == [36, 79]


@pytest.mark.parametrize(
    ("text", "method", "words"),
    [
        ("code,texture\n1,peat\n", "texture", "row 2, column texture: “peat”"),
        ("sand,clay\n30,20\n700,200\n", "sand_clay", "row 3"),
        ("sand,clay\n0.3,0.2\n", "sand_clay", "CONTENT_UNIT"),
        ("code,ksat\n1,5\n", "conductivity", "CONDUCTIVITY_UNIT"),
    ],
)
def test_bad_soil_properties(text, method, words):
    assert words in refusal("soilgroups", SOIL=text_file("soil.csv", text), METHOD=method, OUTPUT=TEMP)


def test_an_overlay_follows_the_gbt_edition_of_the_map():
    overlay = layer("Polygon", [box(0, 0, 1, 1)], code=[11])
    assert numbers([31, 31, 11], SCHEME="gbt21010", OVERLAY=overlay) == [PADDY, FOREST, PADDY]


def test_land_use_and_soil_that_never_meet_give_no_empty_raster():
    inputs = {
        "DEM": strip_of([5, 6], "dem"),
        "LANDUSE": strip_of([9, 255]),
        "SOIL": strip_of([255, 1], "soil"),
        "SCHEME": "ccap",
    }
    assert "both land use and soil" in refusal("curvenumber", inputs, OUTPUT=TEMP)


def classes_of(codes, **options):
    result = run("landusetable", LANDUSE=strip_of(codes), SCHEME="gbt21010", OUTPUT=TEMP, **options)
    found = {row["code"]: row["class"] for row in result.rows()}
    return [found[code] for code in codes], result.warnings


@pytest.mark.parametrize(
    "codes",
    [
        ["0101", "0602", "0702", "0810", "1106", "1109", "1110", "1202", "203"],
        ["011", "062", "072", "087", "116", "118", "119", "122", "203"],
        [
            "水田",
            "采矿用地",
            "农村宅基地",
            "公园与绿地",
            "内陆滩涂",
            "水工建筑用地",
            "冰川及永久积雪",
            "设施农用地",
            "村庄",
        ],
    ],
    ids=["third survey", "second survey", "names"],
)
def test_the_surveys_second_level(codes):
    classes, warnings = classes_of(codes)
    assert classes == [
        "paddy",
        "mine",
        "village",
        "urban_green",
        "wetland",
        "industrial",
        "ice",
        "farm_facility",
        "village",
    ]
    assert "livestock sheds" in warnings


def test_every_second_level_code_of_both_surveys_is_listed():
    third = {
        "01": 3,
        "02": 4,
        "03": 7,
        "04": 4,
        "05": 8,
        "06": 4,
        "07": 2,
        "08": 10,
        "09": 6,
        "10": 9,
        "11": 10,
        "12": 7,
    }
    second = {
        "01": 3,
        "02": 3,
        "03": 3,
        "04": 3,
        "05": 4,
        "06": 3,
        "07": 2,
        "08": 8,
        "09": 5,
        "10": 7,
        "11": 9,
        "12": 7,
        "20": 5,
    }
    for counts, digits in ((third, 2), (second, 1)):
        codes = [f"{first}{number + 1:0{digits}}" for first, count in counts.items() for number in range(count)]
        assert "sub-class" not in classes_of([*codes, "05H1", "08H2A", "0301K"])[1]
    assert "0199 is not a GB/T 21010 sub-class" in classes_of(["0199"])[1]


def test_planning_codes_are_pointed_out_until_each_has_a_class():
    codes = ["0101", "1001", "1101", "0703"]
    assert "Give these a class in LANDUSE_TABLE: 0703, 1001, 1101" in classes_of(codes)[1]
    table = text_file("own.csv", "code,class\n1001,industrial\n1101,industrial\n0703,village\n")
    assert "planning" not in classes_of(codes, LANDUSE_TABLE=table)[1]
    by_field = layer("Polygon", [box(0, 0, 1, 1)], YDYHFLDM=["1001"])
    assert (
        "planning"
        in run("landusetable", LANDUSE=by_field, LANDUSE_FIELD="YDYHFLDM", SCHEME="gbt21010", OUTPUT=TEMP).warnings
    )


def test_cnlucc_first_level():
    assert numbers([2, 1, 4, 5], SCHEME="cnlucc") == [FOREST, CROPS, WATER, TOWN]


def test_a_swat_projects_tables(valley):
    lookup = text_file("landuses.csv", "LANDUSE_ID,SWAT_CODE\n6,PAST\n9,FRST\n")
    drafted = run("landusetable", LANDUSE=valley["LANDUSE"], LANDUSE_TABLE=lookup, OUTPUT=TEMP)
    assert {row["code"]: row["class"] for row in drafted.rows()} == {"6": "pasture", "9": "mixed_forest"}
    assert "Join usersoil" in refusal(
        "assess", valley, SOIL=valley["LANDUSE"], SOIL_TABLE=text_file("s.csv", "SOIL_ID,SNAM\n6,LVx\n9,FLe\n")
    )


def test_a_drafted_code_takes_the_name_of_its_class(valley):
    table = text_file("t.csv", "code,name,class\n6,6,forest\n9,Park,forest\n")
    drafted = run("landusetable", LANDUSE=valley["LANDUSE"], LANDUSE_TABLE=table, SCHEME="custom", OUTPUT=TEMP)
    assert sorted(drafted.column("OUTPUT", "name")) == ["Forest", "Park"]
