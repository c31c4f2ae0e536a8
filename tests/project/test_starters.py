"""`init`, `schema` and the workbook all come from the declared inputs."""

import json
import re

import openpyxl
import pytest
from support import EXAMPLES, example, run, write_yaml

import normcheck
from normcheck.project.declaration import project_inputs
from normcheck.project.writer import write_project
from normcheck.rulebook.book import load_book
from normcheck.studies.check import open_project

OWN_INPUT = """
format: 1
inputs:
  footing:
    exposure:
      label: {de: Expositionsklasse, en: Exposure class}
      options: {XC2: {de: XC2, en: XC2}, XA1: {de: XA1, en: XA1}}
"""


@pytest.fixture(scope="module")
def book():
    return load_book()


def records(project):
    return [project.details, *(r.plain() for r in (project.facts, *project.profiles))], {
        element.id: {key: value for key, value in element.record.plain().items() if value != []}
        for element in project.elements
    }


@pytest.mark.parametrize("lang", ["de", "en"])
def test_both_starters_pass_as_they_are(lang, tmp_path):
    for name in ("p.yaml", "p.xlsx"):
        assert run("init", tmp_path / name, "--lang", lang).status == 0
    result = normcheck.check(tmp_path / "p.yaml")
    assert result.verdict == "pass"
    assert normcheck.check(tmp_path / "p.xlsx").to_dict() == result.to_dict()


def test_init_replaces_nothing_unasked(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (path := tmp_path / "projekt.yaml").write_text("mine")
    ran = run("init")
    assert (ran.status, path.read_text()) == (2, "mine")
    assert "--force" in ran.err
    assert run("init", "--force").status == 0
    assert "footings:" in path.read_text(encoding="utf-8")
    assert [run("init", name).status for name in ("p.docx", "nowhere/p.yaml")] == [2, 2]
    assert [each.name for each in tmp_path.iterdir()] == ["projekt.yaml"]


def test_every_offered_line_is_an_entry_in_its_place(tmp_path, book):
    run("init", path := tmp_path / "p.yaml")
    lines = path.read_text(encoding="utf-8").partition("\nformat:")[2].splitlines()
    opened = [re.sub(r"^( {0,12})# ", r"\1", line) for line in lines]
    path.write_text("format:" + "\n".join(opened), encoding="utf-8")
    with pytest.raises(normcheck.InputError) as raised:
        open_project(path, book)
    assert "“… m” is not a number" in raised.value.message("en")
    assert not re.search("There is no entry|expected here|not valid YAML|already stands", raised.value.message("en"))
    assert set(re.findall(r"^(\w+):", "\n".join(opened), re.MULTILINE)) == {*project_inputs(book["vocabulary"])} - {
        "format"
    }


@pytest.mark.parametrize("source", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_survives_both_forms(source, book, tmp_path):
    project = open_project(source, book)
    for name in ("p.yaml", "p.xlsx"):
        write_project(tmp_path / name, project.written, book["vocabulary"], "de")
        assert records(open_project(tmp_path / name, book)) == records(project)


@pytest.mark.parametrize("text", ["=1+1", "a: b, #c {d}", "- x", "zwei\nZeilen", "'\"", "1.250"])
def test_a_text_stays_that_text(text, book, tmp_path):
    project = example("pad-on-sand")
    project["project"]["name"] = project["footings"][0]["actions"][1]["name"] = text
    for name in ("p.yaml", "p.xlsx"):
        write_project(tmp_path / name, project, book["vocabulary"], "de")
        found = open_project(tmp_path / name, book)
        assert found.details["name"] == found.elements[0].record.plain()["actions"][1]["name"] == text


def test_an_input_added_in_yaml_appears_everywhere(tmp_path):
    rules = ("--rules", write_yaml(tmp_path / "rules" / "own.yaml", OWN_INPUT).parent)
    for name in ("p.yaml", "p.xlsx"):
        assert run("init", tmp_path / name, *rules).status == 0
    assert re.search(r"# exposure: … +# Expositionsklasse; XC2, XA1", (tmp_path / "p.yaml").read_text(encoding="utf-8"))
    assert "| `exposure` | Expositionsklasse | XC2, XA1 |" in run("schema", "--markdown", *rules).out
    footing = json.loads(run("schema", *rules).out)["properties"]["footings"]["items"]
    assert footing["properties"]["exposure"]["anyOf"][0]["enum"] == ["XC2", "XA1"]

    workbook = openpyxl.load_workbook(tmp_path / "p.xlsx")
    sheet = workbook["Fundamente"]
    cell = next(cell for cell in sheet[4] if cell.value == "exposure").offset(1)
    [rule] = [rule for rule in sheet.data_validations.dataValidation if cell.coordinate in rule]
    [(title, cells)] = workbook.defined_names[rule.formula1].destinations
    assert [row[0].value for row in workbook[title][cells]] == ["XC2", "XA1"]
    cell.value = "XD3"
    workbook.save(tmp_path / "p.xlsx")
    assert f"Fundamente!{cell.coordinate}" in run("check", tmp_path / "p.xlsx", *rules).err


def test_the_schema_knows_keys_words_and_what_is_required(tmp_path):
    path = tmp_path / "s.json"
    assert run("schema", "--output", path).status == 0
    assert run("schema", "--output", path).status == 2
    schema = json.loads(path.read_text(encoding="utf-8"))
    footing = schema["properties"]["footings"]["items"]
    assert (footing["required"], footing["additionalProperties"]) == (["id", "shape"], False)
    words = footing["properties"]["shape"]["anyOf"][1]["pattern"]
    assert [bool(re.search(words, word)) for word in ("Rechteck", "STRIP", "oval")] == [True, True, False]
    assert "level_ground" in schema["definitions"]["facts"]["properties"]
