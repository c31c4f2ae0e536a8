"""`diff` as people read it."""

import json
import re

import pytest
from own_folders import own_folder
from support import run

from normcheck.report.documents.synopsis import synopsis_document
from normcheck.report.render.writing import render
from normcheck.results.synopsis import SynopsisView, plain
from normcheck.results.synopsis_text import synopsis_text
from normcheck.rulebook.book import load_book, scope_of
from normcheck.rulebook.diff import diff
from normcheck.rulebook.library import load_library
from normcheck.rulebook.synopsis import Synopsis

RAW_YAML = re.compile(r"\b(formula|when|first_of|cases|holds|over|effect): |==")
BY_SITUATION = {"by": "design_situation", "at": ["BS-P", "BS-T", "BS-A", "BS-E"]}


def text_of(synopsis, width=159, **options):
    return synopsis_text(SynopsisView(synopsis, "de"), width, lambda text, _: text, **options)


@pytest.fixture(scope="module")
def to_eurocode():
    return diff(load_library(), "din-2010", "ec7-da2")


def test_a_short_amendment_is_a_short_synopsis():
    shown = run("diff", "tgl-1974", "tgl-1986").out
    assert len(shown.splitlines()) <= 150
    assert not RAW_YAML.search(shown)
    # A higher ratio ends the sum of settlements sooner.
    assert re.search(r"Milder – .*Grenztiefe 0,10 → 0,20", shown)
    assert re.search(r"n_K = 3 +│ n_K = 3 wenn", shown)
    assert "Änderung 1984-12, 5.1.3" in shown


@pytest.mark.parametrize("width", [99, 159])
def test_two_codes_fit_into_600_lines_and_name_every_changed_clause_and_every_check(to_eurocode, width):
    shown = text_of(Synopsis(to_eurocode), width)
    assert len(shown.splitlines()) <= 600
    assert not RAW_YAML.search(shown)
    flat = re.sub(r"\s", "", shown)
    named = (
        c.clause for c in to_eurocode.changes if c.kind == "changed" or (c.kind != "reworded" and "check" in c.clause)
    )
    titles = (clause["title"]["de"] for clause in named if clause["role"] not in ("figure", "sizing", "loading"))
    assert [title for title in titles if re.sub(r"\s", "", title) not in flat] == []


def test_every_change_of_substance_has_one_place(to_eurocode):
    synopsis = Synopsis(to_eurocode)
    placed = [
        each.change for *_, entry in synopsis.entries() for each in (entry, *entry.folded) if each.state != "holder"
    ]
    assert len(placed) == len(set(placed))
    left = [change for change in to_eurocode.changes if change not in placed]
    assert {c.kind for c in left if c not in synopsis.presentation} <= {"reworded"}


def test_it_narrows_to_a_kind_and_a_check(to_eurocode):
    sliding = Synopsis(to_eurocode, "footing", "sliding")
    names = {change.clause["id"] for change in sliding.changes}
    assert {"sliding", "gamma_R_h"} <= names
    assert names.isdisjoint({"bearing", "gamma_R_v", "xi_1"})
    assert [subject.key for subject in Synopsis(to_eurocode, "piles").subjects] == ["safety", "pile"]
    assert "bearing" in {topic.key for _, topic, _ in Synopsis(to_eurocode, "wall").entries()}


@pytest.mark.parametrize("option", ["--element", "--check"])
def test_an_unknown_kind_or_check_is_bad_usage(option):
    ran = run("diff", "tgl-1974", "tgl-1986", option, "footng" if option == "--element" else "setlement")
    assert (ran.status, "Meinten Sie" in ran.err) == (2, True)


def test_a_factor_that_differs_only_through_its_set_is_shown_with_both_values():
    shown = text_of(Synopsis(diff(load_library(), "ec7-da2", "ec7-da3"), "footing", "bearing"))
    assert re.search(r"Strenger.*γ_φ 1,00 → 1,25", shown)
    assert re.search(r"Milder.*γ_R,v 1,40 → 1,00", shown)


def amended(folder, *clauses):
    rules = own_folder(folder, {"amends": "din1054-2010"}, *clauses, editions=["din-2010", "office"], element="footing")
    return Synopsis(diff(load_library(rules), "din-2010", "own"))


def test_stricter_milder_and_equal(tmp_path):
    def changed(name, key, new):
        shipped = scope_of(load_book(), "footing")["rules"][name]
        keep = ("defines", "check", "unit", "effect", "resistance", "over", "needed", "applies", "detailing", "formula")
        return {each: shipped[each] for each in keep if each in shipped} | {key: new(shipped[key])}

    synopsis = amended(
        tmp_path,
        {"defines": "gamma_R_v", "table": {"columns": BY_SITUATION, "values": [1.5, 1.3, 1.2, 1]}},
        {"defines": "gamma_R_h", "table": {"columns": BY_SITUATION, "values": [1.2, 1.0, 1.1, 1]}},
        {"defines": "gamma_G_stb_EQU", "formula": 1},
        changed("R_n_d", "formula", lambda old: f"2 * ({old}) / 2"),
    )
    states = {e.change.clause["id"]: e.state for *_, e in synopsis.entries() if e.state != "holder"}
    assert states == {"gamma_R_v": "stricter", "gamma_R_h": "changed", "gamma_G_stb_EQU": "milder", "R_n_d": "equal"}


def test_a_changed_cell_is_marked_and_a_users_title_stays_text(tmp_path):
    shipped = next(c for c in load_library()["clauses"]["din1054-2010"] if c["id"] == "xi_1")
    table = shipped["table"] | {"values": ["1.20", *shipped["table"]["values"][1:]]}
    title = {"de": "<b>ξ</b> #set", "en": "xi"}
    clause = {"defines": "xi_1", "title": title, "table": table, "element": "pile"}
    view = SynopsisView(amended(tmp_path, clause), "de")
    (entry,) = (
        e for subject in view.subjects for topic in subject.topics for e in topic.entries if e.state != "holder"
    )
    ((side, merged),) = entry.typeset().tables
    assert (entry.state, side, list(map(plain, merged.rows[0].cells[1:3]))) == ("milder", None, ["1,35 → 1,20", "1,25"])
    assert "&lt;b&gt;ξ&lt;/b&gt; #set" in render(synopsis_document(view), "html").decode()
    assert render(synopsis_document(view, details=True), "pdf").startswith(b"%PDF")


def test_json_keeps_its_keys():
    found = json.loads(run("diff", "tgl-1974", "tgl-1986", "--json", "--check", "settlement").out)
    assert list(found) == ["format", "old", "new", "changes", "unchanged"]
    ratio = next(change for change in found["changes"] if change["new"]["name"] == "limit_ratio")
    assert ratio["parts"] == [{"what": "formula", "old": "0.10", "new": "0.20", "equivalent": False}]
    assert (ratio["kind"], list(ratio["old"])) == ("changed", ["name", "clause", "title"])
