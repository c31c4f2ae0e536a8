import json
import math

import pytest
from support import EXAMPLES, element, example, run, write_yaml

import normcheck
from normcheck.rulebook.book import load_book
from normcheck.studies.check import open_project
from normcheck.studies.compare.allowance import scanned
from normcheck.studies.size.element import find_size
from normcheck.studies.size.grid import Wishes
from normcheck.studies.size.load_curves import load_curves
from normcheck.studies.variants import variants_of

PAD = EXAMPLES / "pad-on-sand.yaml"
FACTS = {"level_ground": "yes", "static_loading": "yes", "excess_pore_pressure": "no", "collapsible_soil": "no"}
SAND = {"bottom": "30 m", "group": "SE", "uniformity": "2.5", "cone_resistance": "10 MN/m2", "unit_weight": "19 kN/m3"}


def strip(load, **entries):
    """Only the tables can prove it. At a depth of 1 m, Tabelle A 6.2 gives 380, 520, 500, 430, 380, 340 kN/m²
    for 0.5 to 3 m."""
    footing = {"id": "S", "shape": "strip", "depth": "1 m", "loads_at": "base"}
    return {
        "format": 1,
        "facts": FACTS | {"settlement_sensitive": "yes"},
        "profiles": [{"id": "B", "water_table": "none", "layers": [SAND]}],
        "footings": [footing | {"actions": [{"kind": "permanent", "V": f"{load} kN/m"}]} | entries],
    }


def test_the_smallest_width_by_the_table():
    # 1.35 · 500 = 675 kN/m; 1.30 m · 508 = 660 is too little, 1.35 m · 506 = 683 is enough.
    found = normcheck.size(strip(500))
    assert (found["verdict"], found["size"]) == ("pass", {"width": 1.35})
    assert found["governing"]["id"] == "bearing_pressure"
    assert found["governing"]["utilisation"] == pytest.approx(675 / 1.35 / 506)


def test_a_window_that_bisection_would_miss():
    # 1.35 · 745 = 1006 kN/m; 2.85 m · 352 = 1003 is too little. The table ends at 3 m.
    found = normcheck.size(strip(745))
    assert found["size"] == {"width": 2.9}
    assert found["lost_again"][-1][1] == 12
    assert found["codes"]["din-2010"]["verdicts"][-1] != "pass"


@pytest.mark.parametrize("wish", [{}, {"vary": "length"}, {"vary": "square"}, {"ratio": 1.5}, {"vary": "depth"}])
def test_every_verdict_of_the_scan_is_that_of_a_single_check(wish):
    found = normcheck.size(PAD, "F1", step="0,4 m", between=(None, "2.8 m"), **wish)
    name, project = next(iter(found["size"])), example("pad-on-sand")
    ratio = {"square": 1, "ratio": 1.5}.get(found["vary"])
    singles = []
    for size in found["grid"]:
        project["footings"][0][name] = f"{size} m"
        if ratio:
            project["footings"][0]["length"] = f"{math.ceil(round(size * ratio / 0.4, 6)) * 0.4:.1f} m"
        singles.append(normcheck.check(project).verdict)
    assert found["codes"]["din-2010"]["verdicts"] == singles
    assert found["size"][name] == found["grid"][singles.index("pass")]


def test_frost_governs_the_depth_and_no_width_mends_it():
    found = normcheck.size(PAD, vary="depth", step="1 cm")
    assert (found["size"], found["governing"]["id"]) == ({"depth": 0.8}, "frost_depth")
    found = normcheck.size(strip(100, depth="0.6 m"))
    assert (found["verdict"], found["size"], found["always_failing"]) == ("fail", None, ["frost_depth"])


def test_missing_inputs_give_no_size():
    ran = run("size", EXAMPLES / "strip-on-clay.yaml", "--json")
    found = json.loads(ran.out)
    assert (ran.status, found["verdict"], found["size"]) == (3, "open", None)
    assert {"Ton.stiffness_modulus", "settlement_limit"} <= set(found["missing"])
    assert found["governing"]["id"] == "bearing_undrained"
    assert "Für kein Maß sind alle Nachweise erbracht" in run("size", EXAMPLES / "strip-on-clay.yaml").out


def test_where_no_check_can_be_made_no_size_is_suggested(tmp_path):
    project = strip(500)
    del project["profiles"]
    ran = run("size", write_yaml(tmp_path / "p.yaml", project), "--lang", "en")
    assert ran.status == 3
    assert "bounds the size from below" in ran.out


def test_several_codes_must_all_pass():
    found = normcheck.size(PAD, code=["din-2010", "ec7-da3"])
    alone = {code: normcheck.size(PAD, code=code)["size"]["width"] for code in found["codes"]}
    assert {code: each["size"]["width"] for code, each in found["codes"].items()} == alone
    assert found["size"]["width"] == max(alone.values()) > min(alone.values())
    assert found["governing"]["code"] == max(alone, key=alone.get)


def test_a_ring_grows_past_its_hole():
    project = example("pad-on-sand")
    footing = project["footings"][0]
    del footing["width"], footing["length"]
    footing |= {"shape": "ring", "inner_diameter": "2 m"}
    found = normcheck.size(project, step="0.5 m")
    assert found["codes"]["din-2010"]["verdicts"][:4] == ["refused"] * 4
    footing["diameter"] = f"{found['size']['diameter']} m"
    assert normcheck.check(project).verdict == "pass"


def test_loads_in_the_base_bring_a_caution():
    assert "do not follow the size" in run("size", PAD, "--lang", "en").out
    assert "do not follow" not in "".join(
        normcheck.size(strip(300, loads_at="top", thickness="0.5 m"), lang="en")["cautions"]
    )


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--element", "F2"], "no element “F2”"),
        (["--vary", "diameter"], "width, square, ratio, length, depth"),
        (["--vary", "square", "--ratio", "2"], "no ratio to choose"),
        (["--step", "5"], "lacks its unit"),
        (["--step", "0m"], "outside the possible range"),
        (["--step", "1mm"], "5000 are possible"),
        (["--from", "3m", "--to", "2m"], "No possible multiple"),
    ],
)
def test_a_bad_wish_is_refused(options, cause):
    ran = run("size", PAD, "--lang", "en", *options)
    assert ran.status == 2
    assert cause in ran.err


OWN_SIZING = """
format: 1
edition: {id: office, name: Büro, title: {de: Büro, en: Office}, joins: [din-2010]}
element: footing
clauses:
  - {title: {de: Dicke, en: Thickness}, source: statics,
     sizing: thickness, input: thickness, between: [0.2 m, 1 m], step: 10 cm}
  - {title: {de: Dicke, en: Thickness}, source: statics,
     check: stiff, effect: width / 3, resistance: thickness, unit: m}
"""


def test_the_rules_alone_add_something_to_size(tmp_path):
    folder = write_yaml(tmp_path / "own.yaml", OWN_SIZING).parent
    found = normcheck.size(PAD, vary="thickness", rules=[folder])
    assert (found["size"], found["governing"]["id"]) == ({"thickness": 0.7}, "stiff")
    write_yaml(tmp_path / "own.yaml", OWN_SIZING.replace("10 cm", "10 kN"))
    with pytest.raises(normcheck.InputError, match=r"own\.yaml, Zeile 7"):
        normcheck.size(PAD, rules=[folder])


def factor_of(project):
    book = load_book()
    return scanned(next(iter(variants_of(open_project(project, book), book).values())).run)


@pytest.mark.parametrize("load", [200, 900])
def test_the_load_factor_is_the_table_s_reserve_rounded_down(load):
    found, exact = factor_of(strip(load, width="1.5 m")), 1.5 * 500 / (1.35 * load)
    assert (found.status, found.governing) == ("pass", "bearing_pressure")
    assert exact * (1 - 1e-4) < found.factor <= exact


def test_the_load_factor_says_when_it_proves_nothing():
    project = example("strip-on-clay")
    found = factor_of(project)
    assert (found.status, found.governing) == ("open", "bearing_undrained")
    assert found.factor < 1 < found.by_check["bearing"]
    assert found.by_check["bearing"] == pytest.approx(1 / element(project)["checks"]["bearing"]["utilisation"], 1e-3)
    assert factor_of(strip(100, width="1 m", depth="0.6 m")).status == "fail"


def test_the_tables_give_no_size_at_which_the_calculation_fails():
    found = normcheck.size(PAD, vary="ratio")
    assert (found["verdict"], found["open_from"], found["governing"]["id"]) == ("pass", None, "bearing")
    assert not [check for check in found["checks"] if check["status"] != "pass"]


def test_a_check_that_fails_on_the_route_not_chosen_is_not_hidden(tmp_path):
    project = example("pad-on-sand")
    project["facts"]["table_route_chosen"] = "yes"
    assert [check["id"] for check in normcheck.size(project, vary="ratio")["failing_on_other_route"]] == ["bearing"]
    said = run("size", write_yaml(tmp_path / "p.yaml", project), "--vary", "ratio", "--lang", "en").out
    assert "fails at that size: Bearing" in said
    assert "passes every check" not in said


def test_a_settlement_limit_binds_where_the_tables_hold():
    # By a separate integration of DIN 4019, 2.10 m settles 1.497 cm and 2.05 m 1.552 cm. The tables hold from 1.50 m.
    project = strip(0, shape="rectangle", depth="1.2 m", settlement_limit="1.5 cm")
    project["footings"][0]["actions"] = [{"kind": "permanent", "V": "1300 kN"}]
    project["facts"]["settlement_sensitive"] = "no"
    project["profiles"][0]["layers"] = [SAND | {"stiffness_modulus": "25 MN/m2"}]
    found = normcheck.size(project, vary="square")
    assert (found["size"]["width"], found["governing"]["id"]) == (2.1, "settlement")


@pytest.mark.parametrize("limit", ["3 mm", "9 cm"])
def test_the_size_passes_in_every_stage(limit):
    project = example("pad-on-sand") | {
        "stages": [{"id": "1"}, {"id": "2"}, {"id": "3"}],
        "added_settlement_limit": limit,
    }
    footing = project["footings"][0]
    footing["actions"].append(
        {"name": "Kran", "kind": "permanent", "V": "900 kN", "from_stage": "2", "until_stage": "2"}
    )
    found = normcheck.size(project, step="0.2 m")
    assert found["governing"]["id"] == ("added_settlement" if limit == "3 mm" else "bearing")
    for less, passes in ((0, True), (0.2, False)):
        footing["width"] = f"{found['size']['width'] - less:.1f} m"
        assert (normcheck.check(project).verdict == "pass") == passes


def test_a_pile_s_length_from_its_shaft_friction():
    # 1.35 · 400 kN ≤ π · 0.6 m · L · 70 kN/m² / 1.40 from L = 5.73 m on; the base carries nothing.
    layer = SAND | {"pile_shaft_friction": "70 kN/m2", "pile_base_resistance": "0"}
    pile = {"id": "P", "type": "bored", "diameter": "0.6 m", "actions": [{"kind": "permanent", "N": "400 kN"}]}
    project = {"format": 1, "profiles": [{"id": "B", "water_table": "none", "layers": [layer]}], "piles": [pile]}
    found = normcheck.size(project, step="0.25 m")
    assert (found["size"] or found["open_from"]) == {"length": 5.75}


def curves_of(project, **wishes):
    sizing = find_size(project, None, [None], Wishes(**wishes))
    curves = load_curves(sizing.variants["din-2010"], sizing.grid, sizing.answer.place)
    return sizing.grid.main[curves.places].tolist(), curves


def test_the_diagram_draws_the_table():
    widths, curves = curves_of(strip(500), step="0.5 m", least="0.5 m", most="3.5 m")
    assert curves.allowed[:6] * 1.35 == pytest.approx([380, 520, 500, 430, 380, 340], 2e-3)
    assert math.isnan(curves.allowed[6])
    assert curves.given == pytest.approx([500 / width for width in widths])


def test_a_point_of_a_settlement_curve_settles_by_its_value():
    project = strip(500)
    project["profiles"][0]["layers"] = [SAND | {"stiffness_modulus": "30 MN/m2"}]
    widths, curves = curves_of(project, step="1 m", most="2 m")
    project["footings"] = strip(f"{curves.contours[0.02][1] * widths[1]:.2f}", width="2 m")["footings"]
    assert element(project)["results"]["settlement"] == pytest.approx(0.02, 5e-3)


def test_the_report_shows_the_diagram_and_spares_the_project(tmp_path):
    project = example("pad-on-sand")
    project["project"]["name"] = "<b>Halle</b>"
    path = write_yaml(tmp_path / "p.html", project)
    assert run("size", path, "--report", path).status == 2
    codes = ("--code", "din-2010", "--code", "ec7-da3")
    assert (
        run(
            "size", path, *codes, "--step", "25cm", "--report", tmp_path / "s.html", "--report", tmp_path / "s.pdf"
        ).status
        == 0
    )
    page = (tmp_path / "s.html").read_text(encoding="utf-8")
    assert page.count("Fundamentdiagramm") >= 2
    assert "2 cm" in page
    assert "<b>Halle" not in page
    assert (tmp_path / "s.pdf").read_bytes().startswith(b"%PDF")
    assert run("size", EXAMPLES / "strip-on-clay.yaml", "--report", tmp_path / "open.html").status == 3
