"""A user's name replaces a shipped one on purpose or not at all, and never stays without effect."""

import json
import re

import pytest
from own_folders import BEARING, JOINS, PAD, WORDS, changes, checks, own_folder, refusal
from support import example, run, write_yaml

from normcheck.rulebook.book import load_book, scope_of
from normcheck.rulebook.library import load_library
from normcheck.rulebook.written import mentioned, renamed

ANNEX, UNDER_DA2 = {"amends": "en1997-1-2004"}, ["office", "en1997-1-2004-da2"]
BOTH_FORMATS = pytest.mark.parametrize("format", [1, 2])


def reading(name):
    return {"check": "office_check", "effect": 1, "resistance": name}


@BOTH_FORMATS
def test_an_offered_name_is_refused_with_both_positions(tmp_path, format):
    factor = {"defines": "gamma_R_v", "formula": 1}
    message = refusal(own_folder(tmp_path, JOINS, factor, reading("gamma_R_v"), element="footing", format=format))
    assert re.search(r"office.yaml, line \d+: “gamma_R_v” is already defined in rules/din1054/\S+:\d+", message)


@BOTH_FORMATS
def test_a_check_of_all_kinds_does_not_hide_behind_a_shipped_one(tmp_path, format):
    assert "“bearing” is already defined" in refusal(
        own_folder(tmp_path, JOINS, {"check": "bearing", "holds": "yes"}, format=format)
    )


@BOTH_FORMATS
def test_an_annex_for_all_kinds_reaches_the_factors_of_one_kind(tmp_path, format):
    factors = [{"defines": name, "formula": 1.6} for name in ("gamma_b", "gamma_R_v")]
    book = load_book("own", own_folder(tmp_path, ANNEX, *factors, editions=UNDER_DA2, format=format))
    for kind, name in (("pile", "gamma_b"), ("footing", "gamma_R_v"), ("wall", "gamma_R_v")):
        assert scope_of(book, kind)["rules"][name]["formula"] == "1.6"


def test_an_annex_may_give_walls_a_factor_of_their_own(tmp_path):
    factors = {"defines": "gamma_R_v", "formula": 1.6}, {"defines": "gamma_R_v_wall", "formula": 1.5}
    book = load_book("own", own_folder(tmp_path, ANNEX, *factors, editions=UNDER_DA2, format=1))
    rules = scope_of(book, "wall")["rules"]
    assert (rules["gamma_R_v"]["formula"], rules["gamma_R_v_wall"]["formula"]) == ("gamma_R_v_wall", "1.5")


@pytest.mark.parametrize(
    ("edition", "clause", "element", "hint"),
    [
        (ANNEX, {"defines": "gamma_Rv", "formula": 1.8}, "all", "Did you mean “gamma_R_v”?"),
        (ANNEX, {"defines": "N_gama", "formula": "2 * tan(phi)"}, "footing", "no clause reads it"),
        (ANNEX, {"defines": "gamma_b", "formula": 1.8}, "slope", "element: "),
        ({"uses": ["en1997-1-2004"]}, {"defines": "gamma_Rv", "formula": 1.8, "replaces": "yes"}, "all", "gamma_R_v"),
    ],
)
def test_a_factor_without_effect_is_refused(tmp_path, edition, clause, element, hint):
    message = refusal(own_folder(tmp_path, edition, clause, editions=UNDER_DA2, element=element, format=1), "own")
    assert f"“{clause['defines']}” has no effect" in message
    assert hint in message


def test_a_factor_that_a_later_shipped_edition_overtakes_is_refused(tmp_path):
    factor = {"defines": "limit_ratio", "formula": 0.3}
    editions = ["office", "tgl11464-01-1984"]
    rules = own_folder(tmp_path, {"amends": "tgl11464-01-1972"}, factor, editions=editions, element="footing")
    assert re.search(r"“limit_ratio” is already defined in rules/tgl11464-01/1984/", refusal(rules, "own"))


def test_two_editions_may_have_a_private_helper_of_one_name(tmp_path):
    first = own_folder(tmp_path / "a", JOINS, {"defines": "k_own", "formula": 2}, reading("k_own"), element="footing")
    clauses = {"defines": "k_own", "formula": 4}, reading("k_own") | {"check": "second"}
    found = checks(first + own_folder(tmp_path / "b", JOINS | {"id": "second"}, *clauses, element="footing"))
    assert (found["office_check"]["utilisation"], found["second"]["utilisation"]) == (0.5, 0.25)


def test_a_private_name_cannot_be_read_until_it_is_offered(tmp_path):
    helper = {"defines": "k_office", "formula": "width / 1 m"}
    reader = own_folder(tmp_path / "b", JOINS | {"id": "second"}, reading("k_office"), element="footing")
    assert "is private to the edition office" in refusal(
        own_folder(tmp_path / "a", JOINS, helper, element="footing") + reader
    )
    offering = own_folder(tmp_path / "a", JOINS | {"offers": ["k_office"]}, helper, element="footing")
    assert checks(offering + reader)["office_check"]["utilisation"] == 0.5


def test_renaming_spares_units_words_functions_and_prose():
    clause = next(c for c in load_library()["clauses"]["basics"] if "formula" in c)
    clause = clause | {
        "title": {"de": "m", "en": "m"},
        "formula": 'm * 2 m + m.m(m) + (w == "m") + m2',
        "using": {"m": "m"},
    }
    changed = renamed(clause, {"m": "x"})
    assert changed["formula"] == 'x * 2 m + m.m(x) + (w == "m") + m2'
    assert (changed["using"], changed["title"]["de"]) == ({"x": "x"}, "m")
    assert "m" not in mentioned(changed)


def test_a_replacement_is_named_with_both_values(tmp_path):
    clause = {"defines": "gamma_R_v", "formula": 1.75, "replaces": "yes"}
    rules = own_folder(tmp_path, JOINS | {"removes": ["check:frost_depth"]}, clause)
    assert checks(rules)["bearing"]["resistance"] == pytest.approx(BEARING * 1.4 / 1.75, rel=1e-4)
    assert re.search(
        r"Removed: .*frost_depth.* Replaced: .*\(gamma_R_v\) of DIN 1054:2010-12.*, now 1.75", changes(rules)
    )


def test_an_edition_outside_the_code_is_said_to_have_no_effect(tmp_path):
    rules = own_folder(tmp_path, ANNEX, {"defines": "gamma_R_v", "formula": 1.8}, editions=UNDER_DA2)
    assert "is no part of this code" in changes(rules, "ec7-da2")


def test_a_changed_default_is_named(tmp_path):
    content = {"format": 2, "inputs": {"facts": {"frost_protected": {"default": "yes"}}}}
    file = write_yaml(tmp_path / "defaults.yaml", content)
    assert load_book(None, [tmp_path])["own_rules"] == [str(file)]
    assert "(frost_protected), default yes instead of" in changes([tmp_path])


def test_an_own_edition_adds_a_key_to_the_actions(tmp_path):
    inputs = {"footing": {"actions": {"inputs": {"impact": {"label": WORDS, "default": 1}}}}}
    total = {"defines": "V_impact", "unit": "kN", "sum": "impact * V", "over": "actions"}
    check = {"check": "office_check", "effect": "V_impact", "resistance": "4000 kN", "unit": "kN"}
    project = example("pad-on-sand")
    project["footings"][0]["actions"][1]["impact"] = "2"
    found = checks(own_folder(tmp_path, JOINS, total, check, element="footing", inputs=inputs), project)
    assert found["office_check"]["effect"] == pytest.approx(1100 + 2 * 450)
    assert found["bearing"]["resistance"] == pytest.approx(BEARING, rel=1e-4)


def test_a_new_input_needs_its_label(tmp_path):
    assert "frost_protectd: label" in refusal(
        own_folder(tmp_path, JOINS, inputs={"facts": {"frost_protectd": {"default": 1}}})
    )


def test_a_changed_default_reaches_the_result_and_the_report(tmp_path):
    rules = write_yaml(
        tmp_path / "own/defaults.yaml", {"format": 2, "inputs": {"facts": {"frost_protected": {"default": "yes"}}}}
    )
    ran = run("check", PAD, "--rules", rules.parent, "--json", "--lang", "en", "--report", tmp_path / "r.html")
    result = json.loads(ran.out)
    assert result["own_rules"] == [str(rules)]
    assert "default yes instead of" in result["own_changes"][0]["text"]
    assert "default yes instead of" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "default yes instead of" in " ".join(run("check", PAD, "--rules", rules.parent, "--lang", "en").out.split())
