"""Rows pasted into the grids, and names that follow a renaming."""

import re

import pytest

from normcheck.project.editing import read

FORCES, SIZES, CASES = ["#forces", "actions"], ["#sizes"], ["load_cases"]


def paste(page, grid, text, **place):
    answer = page.send({"do": "paste", "grid": grid, "value": text, **place}, section=grid)
    return read(page.draft.text), answer["notice"]


def test_forces_bring_their_footings_and_load_cases_along(window):
    tree, _ = paste(window("format: 1\n"), FORCES, "A1\tG\t1.250\t\r\n\tW\t-4,5\t22\r\nA2\tG\t300\t\r\n")
    assert tree["load_cases"] == [{"name": "G"}, {"name": "W"}]
    assert tree["footings"] == [
        {"id": "A1", "actions": [{"name": "G", "V": "1250 kN"}, {"name": "W", "V": "-4,5 kN", "H_b": "22 kN"}]},
        {"id": "A2", "actions": [{"name": "G", "V": "300 kN"}]},
    ]


def test_headings_give_the_order_and_the_unit_and_a_row_replaces_its_namesake(window, pad):
    page = window(pad.replace("V: 450 kN}", "V: 450 kN}  # Büro"))
    tree, notice = paste(page, FORCES, "Knoten\tLF\tM_l [MNm]\tV in MN\nF1\tG\t\t1,2\n")
    assert tree["footings"][0]["actions"][0] == {"name": "G", "kind": "permanent", "V": "1,2 MN"}
    assert tree["load_cases"] == [{"name": "G", "kind": "permanent"}]
    assert "of which replaced: 1" in notice
    assert "# Büro" in page.draft.text


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Knoten\tLF\tFz\nF1\tG\t1", "“Fz” is unknown"),
        ("F1\tG\t1\t2\t3\t4\t5\t6", "8 columns"),
        ("F1\tG\t1\nF1\tG\t2", "“G” occurs twice"),
        ("\tG\t1", "lacks"),
        ("F1\t\t1", "lacks"),
    ],
)
def test_a_paste_that_is_unclear_changes_nothing(window, pad, text, said):
    page = window(pad)
    assert said in paste(page, FORCES, text)[1]
    assert page.draft.text == pad


def test_cells_spread_from_where_they_are_pasted(window, pad):
    tree, _ = paste(window(pad), FORCES, "500\t7\n10\t\n", row=["footings", 0, "actions", 1], column=1)
    _, imposed, wind = tree["footings"][0]["actions"]
    assert (imposed["V"], imposed["H_b"], wind["V"], wind.get("H_b")) == ("500 kN", "7 kN", "10 kN", None)


def test_places_and_a_value_for_all(window, pad):
    tree, _ = paste(page := window(pad), SIZES, "F1\t0\t0\nF2\t6\t2,5\n")
    assert [each["position"] for each in tree["footings"]] == [{"x": "0 m", "y": "0 m"}, {"x": "6 m", "y": "2,5 m"}]
    page.send({"do": "fill", "grid": SIZES, "column": 7, "value": "1,4"})
    assert [each["depth"] for each in read(page.draft.text)["footings"]] == ["1,4 m"] * 2


def test_references_follow_a_new_name(window, pad):
    page = window(pad + "    connected_to: [F2]\n    from_stage: Neu\n  - {id: F2}\nstages: [{id: Alt}, {id: Neu}]\n")
    paste(page, CASES, "Lastfall\tArt\nG\tständig\n")
    for path, name in (
        (["load_cases", 0, "name"], "EG"),
        (["stages", 1, "id"], "Anbau"),
        (["footings", 1, "id"], "B7"),
    ):
        page.enter(path, name)
    first = read(page.draft.text)["footings"][0]
    assert (first["actions"][0]["name"], first["from_stage"], first["connected_to"]) == ("EG", "Anbau", ["B7"])


def test_an_empty_field_shows_what_its_load_case_gives(window, pad):
    text = pad.replace("psi0: 0.6, psi2: 0, ", "") + "load_cases: [{name: W, kind: variable, category: wind}]\n"
    for section, field in ((CASES, "f-load_cases-0-psi0"), (["footings", 0], "f-footings-0-actions-2-psi0")):
        html = window(text).send(section=section, search="W" if section == CASES else "psi0")["html"]
        assert re.search(rf'id="{field}"[^>]*placeholder="([^"]*)"', html)[1] == "0.6"  # DIN EN 1990/NA, wind
