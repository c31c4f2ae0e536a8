import math

import pytest
import yaml
from support import EXAMPLES, run, write_yaml

AGS, GEF, XML = (
    (EXAMPLES / "import" / name).read_text("utf-8") for name in ("boreholes.ags", "sounding.gef", "boreholes.xml")
)


def project_of(ran):
    assert ran.status == 0, ran.err
    return yaml.load(ran.out, yaml.CBaseLoader)


def ground(kind, text, tmp_path, *options, pairs=(), encoding="utf-8"):
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    (path := tmp_path / "delivered").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    return run("import", kind, path, "--lang", "en", *options)


def outline(ran, index=0):
    """The water table and the bottoms of a profile, in metres."""
    profile = project_of(ran)["profiles"][index]
    depths = [profile.get("water_table"), *(layer["bottom"] for layer in profile["layers"])]
    return [depth and float(depth.removesuffix(" m")) for depth in depths]


def group(name, *rows):
    lines = [
        f"GROUP|{name}",
        *(f"{kind}|{row}" for kind, row in zip(["HEADING", "UNIT", *["DATA"] * 9], rows, strict=False)),
    ]
    return "\n" + "".join('"' + line.replace("|", '","') + '"\n' for line in lines)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252"])
def test_boreholes_give_layers_water_and_weights_but_no_strength(encoding, tmp_path):
    ran = ground("ags4", AGS, tmp_path, encoding=encoding)
    first, second = project_of(ran)["profiles"]
    assert first["water_table"] == "2.35 m"
    assert first["layers"][0] == {"name": "1 Auffüllung, sandig", "bottom": "0.8 m"}
    # (2.10 + 2.20) / 2 · 9.80665
    assert first["layers"][2] == {"name": "3 Geschiebemergel, steif", "bottom": "12 m", "unit_weight": "21.1 kN/m³"}
    assert "undrained_strength gave 85 … 120 kN/m²" in ran.err
    assert [layer["bottom"] for layer in second["layers"]] == ["2.5 m", "3.1 m", "8 m"]
    assert "water_table" not in second
    assert "BK2: water_table is lacking" in ran.err
    assert "not taken over: SCH1" in ran.err


def test_a_borehole_s_own_cone_test_is_averaged(tmp_path):
    head = '\n"GROUP","SCPT"\n"HEADING","LOCA_ID","SCPT_DPTH","SCPT_RES"\n"UNIT","","m","MPa"\n'
    rows = "".join(f'"DATA","BK2","{(i + 0.5) / 10:.2f}","{4 + 0.5 * i:.3f}"\n' for i in range(25))
    [profile] = project_of(ground("ags4", AGS + head + rows, tmp_path, "--profile", "BK2"))["profiles"]
    assert [layer.get("cone_resistance") for layer in profile["layers"]] == ["10 MN/m²", None, None]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"3.10","8.00"', '"8.00","3.10"', "line 23, BK2: The stratum needs a top"),
        ('"3.10","8.00"', '"","8.00"', "needs a top"),
        ('"UNIT","","m","m",""', '"UNIT","","ell","ell",""', "The unit “ell”"),
        ('"DATA","BK1","2.80"\n', '"DATA","","2.80"\n', "names no location"),
        ('"DATA","BK1","2.80"\n', '"DATEN","BK1","2.80"\n', "line 29: The line does not begin"),
        ('"GROUP","GEOL"', '"GROUP","GEOX"', "holds no strata"),
    ],
)
def test_a_faulty_borehole_file_is_refused(old, new, cause, tmp_path):
    ran = ground("ags4", AGS, tmp_path, "--profile", "BK2", pairs=[(old, new)])
    assert (ran.status, ran.out) == (2, "")
    assert cause in ran.err


def layered(tmp_path, *bottoms):
    layers = [{"bottom": f"{bottom} m"} for bottom in bottoms]
    return "--into", write_yaml(tmp_path / "p.yaml", {"format": 1, "profiles": [{"id": "B1", "layers": layers}]})


def cone_resistances(ran):
    return [layer.get("cone_resistance") for layer in project_of(ran)["profiles"][0]["layers"]]


def test_a_cone_test_fills_the_layers_that_it_covers(tmp_path):
    ran = ground("gef", GEF, tmp_path, *layered(tmp_path, 0.8, 3, 3.8, 9))
    assert cone_resistances(ran) == [None, "11 MN/m²", "4 MN/m²", None]
    assert "B1, 4: the cone test covers only 3 %" in ran.err
    lower = ground("gef", GEF, tmp_path, *layered(tmp_path, 1.8, 4), "--start", "1m")
    assert cone_resistances(lower) == [None, "11 MN/m²"]


def test_the_cone_test_s_unit_and_voids_count(tmp_path):
    in_bar = ground("gef", GEF, tmp_path, *layered(tmp_path, 0.8, 3), pairs=[("MPa", "bar")])
    assert cone_resistances(in_bar)[1] == "1.1 MN/m²"
    voids = [(f"1.{i}0;{12 if i % 2 else 10}.000", f"1.{i}0;-9999.000") for i in range(6)]
    assert cone_resistances(ground("gef", GEF, tmp_path, *layered(tmp_path, 0.8, 3), pairs=voids))[1] is None


def test_a_cone_test_alone_gives_slices(tmp_path):
    assert cone_resistances(ground("gef", GEF, tmp_path))[1:] == ["11 MN/m²", "11 MN/m²", "4 MN/m²"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("#EOH", "EOH"),
        ("INFO= 1", "INFO= 3"),
        ("MPa", "psi"),
        ("2.00;10.000", "2.00;zehn"),
        ("resistance, 2", "x, 3"),
    ],
)
def test_a_faulty_cone_test_is_refused(old, new, tmp_path):
    ran = ground("gef", GEF, tmp_path, pairs=[(old, new)])
    assert (ran.status, ran.out) == (2, "")
    assert ran.err.startswith(str(tmp_path / "delivered"))


VOIDS = (9999, 99.99, -999, -1, 450, "")
BK1 = [2.35, 0.8, 3, 12]
MOND = "LOCA_ID|MONG_DIS|MOND_TYPE|MOND_RDNG|MOND_UNIT", "|m|||"


@pytest.mark.parametrize(
    ("more", "water"),
    [
        (group("MOND", *MOND, "BK1|8|WDEP|1.10|m", "BK1|8|WDEP|0.80|m", "BK1|8|WDEP|Dry|m", "BK1|8|TCH4|0.1|%"), 0.8),
        (group("MOND", *MOND, "BK1|8|WDEP|60|cm"), 0.6),
        (group("MOND", *MOND, "BK1|8|WHD|7.5|m"), 0.5),
        (group("MOND", *MOND, "BK1|8|WDEP|-1|m", "BK1|8|WDEP|999|m", "BK1|8|WHD|-9999|m"), 2.35),
        (group("MOND", *MOND, "BK1|8|WDEP|-0.35|m"), None),
        (group("MOND", *MOND, "BK1|8|WDEP|0.5|"), 0.5),
        (group("MOND", *MOND, "BK1|8|WDEP|0.5|ell"), None),
        (group("MOND", *MOND, "BK1|8|WDEP|ca. 0.5|m"), None),
        (group("PTIM", "LOCA_ID|PTIM_WAT", "|m", "BK1|1.9", "BK1|DRY"), 1.9),
        (group("WSTG", "LOCA_ID|WSTG_DPTH|WSTG_REM", "||", "BK1|NR|", "BK1|0.00|No groundwater met"), 2.35),
        (group("SAMP", "LOCA_ID|SAMP_TOP", "|m", "BK1", 'BK1|6" tube|x') + "stray words\n", 2.35),
        (group("TRIT", "LOCA_ID|SAMP_TOP|TRIT_CU", "|m|psi", "BK1|4|12", "BK1|5"), 2.35),
    ],
)
def test_the_water_table_is_the_highest_reading_and_never_a_placeholder(tmp_path, more, water):
    assert outline(ground("ags4", AGS + more, tmp_path)) == [water, *BK1[1:]]


@pytest.mark.parametrize(
    ("old", "new", "found", "said"),
    [
        ('"UNIT","","m","m",""', '"UNIT","","","",""', BK1, "GEOL_TOP names no unit"),
        ('"UNIT","","m","m",""', '"UNIT","","ft","ft",""', [2.35, 0.24384, 0.9144, 3.6576], ""),
        ("Mittelsand, fein", "Mittelsand,\nfein", BK1, "Mittelsand, feinsandig"),
        ("Mittelsand, fein", 'Mittelsand, 6" Rohr, fein', BK1, '6" Rohr, feinsandig'),
        ('"0.80","3.00",', '"0.80","",', BK1, "names no base; 3 m is taken"),
        ('"3.00","12.00",', '"3.00","",', BK1, "names no base; 12 m is taken"),
        ('"3.00","12.00",', '"2.50","12.00",', [2.35, 0.8, 2.5, 3, 12], "strata overlap in 2.5 … 3 m"),
        ('"3.10","8.00"', '"8.00","3.10"', BK1, "Not taken over: line 23, BK2"),
        ('","', '";"', BK1, ""),
        ('"\n', '",,\n', BK1, ""),
    ],
)
def test_a_flaw_that_leaves_no_doubt_is_named_and_the_file_read(tmp_path, old, new, found, said):
    ran = ground("ags4", AGS, tmp_path, pairs=[(old, new)])
    assert outline(ran) == found
    assert said in ran.err


def test_the_depths_of_an_inclined_hole_are_plumbed(tmp_path):
    horn = group("HORN", "LOCA_ID|HORN_TOP|HORN_BASE|HORN_INCL", "|m|m|deg", "BK1|0|2|90", "BK1|2|12|30")
    assert outline(ground("ags4", AGS + horn, tmp_path)) == [2.175, 0.8, 2.5, 7]


def test_ags_3_with_its_continued_lines(tmp_path):
    text = """"**HOLE"
"*HOLE_ID","*HOLE_FDEP","*?HOLE_NOTE","*HOLE_INCL"
"<UNITS>","m","","deg"
"BH1","9.00","","30"

"**GEOL"
"*HOLE_ID","*GEOL_TOP",
"*GEOL_BASE","*GEOL_DESC"
"<UNITS>","m",
"m",""
"BH1","0.00","","Loose"
"<CONT>","","2.00"," SAND"
"BH1","2.00","9.00","CLAY"

"**WSTK"
"*HOLE_ID","*WSTK_DEP","*WSTK_POST"
"BH1","6.00","5.00"

"**POBS"
"*HOLE_ID","*POBS_DEP"
"<UNITS>","m"
"BH1","3.00"
"""
    ran = ground("ags4", text, tmp_path)
    assert outline(ran) == [1.5, 1, 4.5]
    assert "1 Loose SAND" in ran.out


def sounding(columns, row, header="#COLUMNSEPARATOR= ;"):
    """Readings every 0.1 m down to 4 m. `row` gets the length and a cone resistance: 5 above 2 m, 10 below."""
    infos = [f"#COLUMNINFO= {i}, {each}" for i, each in enumerate(["m, length, 1", "MPa, qc, 2", *columns], 1)]
    rows = [row(i / 10, 5 if i <= 20 else 10) for i in range(1, 41)]
    return "\n".join(["#GEFID= 1, 1, 0", "#FILEDATE= 2025, 2, 30", *infos, header, "#EOH=", *rows, ""])


@pytest.mark.parametrize(
    "text",
    [
        *(
            sounding([], lambda z, q, void=void: f"{z};{void if z == 3 else q}")
            for void in (9999, 99.99, -999, -1, 450, "")
        ),
        sounding([], lambda z, q: f"{-9999 if z == 3 else z};{q}"),
        sounding([], lambda z, q: f"{-z}\t{q}\t", "#COLUMNSEPARATOR= \t"),
        sounding([], lambda z, q: f"{z:.4e}  {q:.4e}", ""),
        sounding([], lambda z, q: f"{z:.3f};{q:.3f};!".replace(".", ","), "#COLUMNSEPARATOR= ;\n#RECORDSEPARATOR= !"),
        sounding(["MPa, fs, 3"], lambda z, q: f"{z};{q};{'' if 1 < z < 3 else 'n.g.'}"),
        sounding(["MPa, fs, 3"], lambda z, q: f"{z} {q} {'' if 1 < z < 3 else 0.1}", ""),
        sounding(["m, depth, 11"], lambda z, q: f"{z};{q};-9999", "#COLUMNVOID= 3, -9999"),
        sounding(["m, depth, 11"], lambda z, q: f"{z};{q};0"),
        sounding(["m, depth, 11"], lambda z, q: f"{z * 1.2:.2f};{q};{'' if 2.5 < z < 3.5 else z}"),
        sounding(["deg, i, 8"], lambda z, q: f"{z / math.cos(math.radians(30)) - 1e-6};{q};{9999 if z == 1 else 30}"),
        sounding(["deg, x, 9", "deg, y, 10"], lambda z, q: f"{z * 3**0.5 - 1e-6};{q};45;-45"),
        sounding([], lambda z, q: f"{z};{q if z > 0.1 else 0}", "#MEASUREMENTVAR= 13, 0.15, m, predrilled"),
    ],
    ids=lambda text: "",
)
def test_a_cone_test_gives_its_readings_whatever_else_it_holds(tmp_path, text):
    assert cone_resistances(ground("gef", text, tmp_path, *layered(tmp_path, 2, 4))) == ["5 MN/m²", "10 MN/m²"]


def test_layers_may_end_at_levels(tmp_path):
    profile = {"id": "B1", "ground_level": "50 m NHN", "layers": [{"bottom": "48 m NHN"}, {"bottom": "46 m NHN"}]}
    into = write_yaml(tmp_path / "p.yaml", {"format": 1, "profiles": [profile]})
    ran = ground("gef", sounding([], "{};{}".format), tmp_path, "--into", into)
    assert cone_resistances(ran) == ["5 MN/m²", "10 MN/m²"]


def test_a_gef_borehole_gives_its_strata(tmp_path):
    head = "#PROCEDURECODE= GEF-BORE-Report, 1, 0, 0\n#COLUMNINFO= 1, m, top, 1\n#COLUMNINFO= 2, m, base, 2\n#EOH=\n"
    assert outline(ground("gef", head + "0.0;1.2;'Zs1';!\n1.2;3.0;'Kz3';!\n", tmp_path)) == [None, 1.2, 3]


@pytest.mark.parametrize(
    ("pairs", "found"),
    [
        ([], [2.6, 4, 10]),
        ([("bml:", "b:"), ("www.infogeo.de/boreholeml/3.0", "example.org/3.0.1")], [2.6, 4, 10]),
        ([('"deg">0.0', '"deg">60')], [1.3, 2, 5]),
        ([(">2.6<", ">-1<")], [3.2, 4, 10]),
        ([(">2.6<", "><"), (">3.2<", ">-9999<")], [None, 4, 10]),
        ([('"m">4.0</bml:to', '"cm">350</bml:to')], [2.6, 3.5, 4, 10]),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_boreholeml(tmp_path, pairs, found, encoding):
    ran = ground("boreholeml", XML, tmp_path, "--profile", "4711", pairs=pairs, encoding=encoding)
    assert outline(ran) == found
    assert project_of(ran)["profiles"][0]["layers"][0]["name"].endswith(
        "mS(fs): Mittelsand, feinsandig, locker gelagert, grün"
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (XML.replace("<!-- Invented data, to show the import -->", '<!DOCTYPE a [<!ENTITY b "c">]>'), "DOCTYPE"),
        (XML[:900], "damaged"),
        (XML.replace("<wfs:member>", "<a>" * 100), "deeper than 64"),
        (XML.replace("bml:Interval>", "bml:Other>"), "no borehole with layers"),
        (XML.replace('"m">4.0', '"m">vier'), "line 22, BK3.from"),
        (AGS, "normcheck import ags4"),
        (GEF, "normcheck import gef"),
    ],
    ids=lambda text: text[:20],
)
def test_what_is_no_sound_boreholeml_is_refused(tmp_path, text, cause):
    ran = ground("boreholeml", text, tmp_path)
    assert (ran.status, ran.out) == (2, "")
    assert cause in ran.err
