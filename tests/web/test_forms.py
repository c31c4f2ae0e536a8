import html
import json
import re

import pytest

import normcheck
from normcheck.base.paths import EXAMPLES, TEMPLATES
from normcheck.project.declaration import project_inputs
from normcheck.project.editing import read
from normcheck.project.yaml_layout import value_at
from normcheck.web import workspace as workspace_module
from normcheck.web.entries import chosen_words, root_of, shown, stored
from normcheck.web.workspace import Workspace

FOOTING, SAND = ["footings", 0], ["profiles", 0, "layers", 1]
WIDTH = [*FOOTING, "width"]
GRIDS = ("stages", "load_cases")


def verdict(answer):
    return re.search(r'data-verdict="(\w+)"', answer["html"])[1]


def attributes(answer, name):
    return [json.loads(html.unescape(found)) for found in re.findall(rf'data-{name}="([^"]+)"', answer["html"])]


def error_at(answer, path):
    found = re.search(rf'id="f-{"-".join(map(str, path))}--error"[^>]*>(.*?)</div>', answer["html"], re.DOTALL)
    return found and html.unescape(found[1])


@pytest.mark.parametrize(
    ("path", "typed", "held"),
    [
        (WIDTH, "2,5", "2,5 m"),
        (WIDTH, " 250 cm ", "250 cm"),
        ([*SAND, "friction_angle"], "32,5", "32,5°"),
        ([*FOOTING, "actions", 0, "V"], "1 250,5", "1 250,5 kN"),
        ([*FOOTING, "actions", 0, "M_b"], "-12,5", "-12,5 kNm"),
        (["profiles", 0, "water_table"], "kein", "kein"),
        ([*SAND, "compression_curve"], "0\t0\n100; 1,5", [["0 kN/m²", "0 %"], ["100 kN/m²", "1,5 %"]]),
        ([*FOOTING, "submitted"], "bearing.utilisation = 0,63", {"bearing.utilisation": "0,63"}),
        ([*FOOTING, "facts", "level_ground"], "no", "no"),
        (["facts", "special_features"], ["subsidence"], ["subsidence"]),
        (["project", "description"], "a: [b] # c\nd", "a: [b] # c\nd"),
    ],
)
def test_what_is_typed_is_stored_with_the_fields_unit(window, pad, path, typed, held):
    page = window(pad)
    assert verdict(page.enter(path, typed)) in ("pass", "open")
    assert value_at(read(page.draft.text), path) == held


def test_a_strip_takes_its_loads_per_metre_and_reads_no_old_load_anew(window, pad):
    page, load = window(pad), [*FOOTING, "actions", 0, "V"]
    answer = page.enter([*FOOTING, "shape"], "strip")
    assert verdict(answer) == "error"
    assert "kN/m" in error_at(answer, load)
    page.enter(load, "300")
    assert value_at(read(page.draft.text), load) == "300 kN/m"


@pytest.mark.parametrize(
    ("path", "typed"), [(WIDTH, "zwei"), (WIDTH, "2 kN"), ([*FOOTING, "actions", 0, "V"], "1.100")]
)
def test_an_error_stands_at_its_field_and_leaves_no_verdict(window, pad, path, typed):
    page = window(pad)
    answer = page.enter(path, typed)
    assert verdict(answer) == "error"
    assert typed in error_at(answer, path)
    assert 'id="checks"' not in answer["html"]
    assert page.get("download/pdf").status_code == 422


def leaves(entry):
    if entry.sort in ("group", "list"):
        for inner in entry.children().values() if entry.sort == "group" else map(entry.item, range(entry.count)):
            yield from leaves(inner) if inner.filled else ()
    else:
        yield entry


@pytest.mark.parametrize("example", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_entering_what_each_field_shows_gives_the_same_project(workspace, example):
    from normcheck.base.yamltree import from_plain
    from normcheck.project.reader import read_tree

    def meaning(tree):
        project = read_tree(from_plain(tree), "", vocabulary)
        records = [project.facts, *project.profiles, *(element.record for element in project.elements)]
        return [record.plain() | {"submitted": None} for record in records]

    vocabulary, text = workspace.library["vocabulary"], example.read_text(encoding="utf-8")
    again = read(text)
    for entry in leaves(root_of(read(text), vocabulary)):
        typed = chosen_words(entry) if entry.sort == "words" else shown(entry, "de")
        value_at(again, entry.written[:-1])[entry.written[-1]] = stored(entry, typed, "de")
    assert meaning(again) == meaning(read(text))


def test_every_declared_input_of_every_kind_has_a_field(window, workspace):
    declared, page = project_inputs(workspace.library["vocabulary"]), window("format: 1\n")

    def expected(inputs, path):
        for key, spec in inputs.items():
            if spec.get("type") == "list":
                additions.append({"do": "add", "path": [*path, key]})
            inner = [*path, key, 0] if spec.get("type") == "list" else [*path, key]
            if "inputs" in spec:
                name = "-".join(map(str, ["f", *inner]))
                opened.update(dict.fromkeys([name, *(f"{name}--{fold}" for fold in ("asked", "more", "unread"))], True))
            yield from expected(spec["inputs"], inner) if "inputs" in spec else [inner]

    for key, spec in declared.items():
        if "inputs" in spec:
            additions, opened = [], {}
            wanted = list(expected({key: spec}, []))
            page.send(*additions)
            section = [key, 0] if additions and key not in GRIDS else [key]
            found = attributes(page.send(section=section, opened=opened), "enter")
            assert [path for path in wanted if path not in found] == []


def test_an_input_added_in_yaml_appears(window, pad, tmp_path):
    (rules := tmp_path / "rules").mkdir()
    (rules / "own.yaml").write_text("format: 1\n")
    page = window(pad, within=Workspace([rules]))
    (rules / "own.yaml").write_text(
        "format: 1\ninputs: {footing: {blinding: {label: {de: Sauberkeitsschicht, en: Blinding}, unit: cm}}}\n"
    )
    assert attributes(page.send(section=FOOTING, search="blinding"), "enter") == [[*FOOTING, "blinding"]]
    assert verdict(page.enter([*FOOTING, "blinding"], "7,5")) == "pass"
    assert "blinding: 7,5 cm" in page.draft.text


def test_what_is_open_leads_to_its_field(window, pad):
    answer = (page := window(pad)).enter(["profiles", 0, "water_table"], "")
    assert verdict(answer) == "open"
    assert ["profiles", 0, "water_table"] in attributes(answer, "reveal")
    answer = page.send(reveal=["profiles", 0, "water_table"])
    assert answer["focus"] == "f-profiles-0-water_table"
    assert ["profiles", 0, "water_table"] in attributes(answer, "enter")


def test_an_unknown_key_is_kept_until_the_user_removes_it(window, pad):
    page = window(pad.replace("    depth:", "    colour: red\n    depth:"))
    assert verdict(page.enter(WIDTH, "2.0")) == "error"
    assert "colour: red" in page.draft.text
    assert verdict(page.send({"do": "drop", "path": [*FOOTING, "colour"]})) == "pass"
    assert page.draft.text == pad


@pytest.mark.parametrize(
    "text",
    [
        "",
        "a: [",
        "- 1",
        "format: 2\nfootings: [{id: A}]",
        "format: 1\nfootings: 3\nfacts: [a]\nprofiles: [x, {id: [1], layers: {a: b}}]",
        "format: 1\nfootings: [{id: {a: b}, shape: [x], width: {a: 1}, actions: [[1]], submitted: 3, facts: no}]",
        "format: 1\nfootings: [{id: A, width: 2,5 m}]",
    ],
)
def test_a_file_of_any_shape_opens_and_can_be_mended(window, pad, text):
    page = window(text)
    answer = page.send()
    assert verdict(answer) == "error"
    for section in attributes(answer, "go"):
        page.send(section=section)
    for place in attributes(answer, "reveal"):
        page.send(reveal=place)
    assert verdict(page.send({"do": "source", "value": pad})) == "pass"


def test_a_fault_of_the_program_leaves_the_forms_within_reach(window, pad, monkeypatch):
    monkeypatch.setattr(workspace_module, "assess", lambda *_: 1 / 0)
    answer = window(pad).enter(WIDTH, "2,123456")
    assert verdict(answer) == "error"
    assert WIDTH in attributes(answer, "enter")


def test_items_are_copied_moved_and_removed_and_all_of_it_is_undone(window, pad):
    page, actions = window(pad), [*FOOTING, "actions"]
    steps = [("copy", [*actions, 1]), ("up", [*actions, 3]), ("remove", [*actions, 0]), ("copy", FOOTING)]
    page.send(*({"do": name, "path": path} for name, path in steps))
    footings = read(page.draft.text)["footings"]
    assert [footing["id"] for footing in footings] == ["F1", "F2"]
    assert [action["name"] for action in footings[1]["actions"]] == ["Q", "Q (copy)", "W"]
    page.send(*[{"do": "undo"}] * len(steps))
    assert page.draft.text == pad


def test_an_edit_counts_once_and_only_on_the_state_that_its_page_showed(window, pad):
    first = window(pad)
    second, removal = window.beside(first), {"id": "once", "do": "remove", "path": [*FOOTING, "actions", 0]}
    for _ in range(2):
        assert first.post(removal).json["taken"]
    answer = second.enter([*FOOTING, "actions", 0, "V"], "1")
    assert not answer["taken"]
    assert [action.get("V") for action in read(first.draft.text)["footings"][0]["actions"]] == ["450 kN", None]
    assert first.get("download/pdf", revision=0).status_code == 409


@pytest.mark.parametrize(
    "operation",
    [{}, {"do": "x"}, {"do": "enter", "path": ["nothing"]}, {"do": "add", "path": 3}, {"do": "remove", "path": []}],
)
def test_a_malformed_edit_changes_nothing(window, pad, operation):
    page = window(pad)
    assert (page.post(operation).status_code, page.draft.text) == (400, pad)


def test_sizing_enters_the_smallest_size_that_passes_and_no_other(window, pad):
    page, sizing = window(pad), {"do": "size", "path": FOOTING}
    smallest = normcheck.size(page.draft.path)["size"]["width"]
    assert verdict(page.send(sizing)) == "pass"
    assert float(value_at(read(page.draft.text), WIDTH).removesuffix(" m")) == smallest
    page.enter(["profiles", 0, "water_table"], "")
    before = page.draft.text
    assert "The inputs are unchanged" in page.send(sizing)["notice"]
    assert page.draft.text == before


def test_a_users_text_stays_text(window, pad):
    mark = '<b id="x">{{7*7}}'
    page = window(pad.replace("id: F1", f"id: '{mark}'").replace("name: Sand", f"name: '{mark}'"))
    page.draft.name = mark
    element = json.dumps(FOOTING)
    shown_pages = [
        page.send(section=["profiles", 0])["html"],
        page.send(section=["#source"])["html"],
        page.get("derivation", element=element, name="bearing").text,
        page.get("figures", element=element).text,
        page.get("compare", code=["din-2010", "ec7-da2"]).text,
        page.client.get("/").text,
        page.client.get("/rules", query_string={"q": mark}).text,
        page.enter(WIDTH, mark)["html"],
    ]
    for text in shown_pages:
        assert "&lt;b id=" in text
        assert "<b id=" not in text
        assert " style=" not in text


def test_the_rules_are_searched_and_compared(window, pad):
    client = window(pad).client
    found = client.get("/rules?set=din-2010&q=bearing").text
    assert "6.5.2.2 A (9)" in found
    assert "q=R_n_d" in found
    assert "Clauses found: 0" in client.get("/rules?q=zzzz").text
    changes = client.get("/rules/diff?old=tgl-1974&new=tgl-1986&q=5.1.3").text
    assert re.search(r"0\.10?<.*0\.20?<", changes, re.DOTALL)
    assert client.get("/rules/diff.pdf?old=tgl-1974&new=tgl-1986&check=settlement").data.startswith(b"%PDF")
    assert client.get("/rules?set=din-1899").status_code == 422


def test_every_text_that_a_template_names_exists_in_both_languages():
    texts = read((TEMPLATES / "texts" / "web.yaml").read_text(encoding="utf-8"))
    sources = " ".join(path.read_text(encoding="utf-8") for path in (TEMPLATES / "web").glob("*.html"))
    assert set(re.findall(r"""\bt\(["'](\w+)["'][,)]""", sources)) <= texts.keys()
    assert [key for key, text in texts.items() if list(text) != ["de", "en"]] == []
