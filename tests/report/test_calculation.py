"""The calculation that an engineer hands in, and the checker's report."""

import math
import re

import pytest
from calculator import calculate
from documents import PROJECTS, on_paper, page, page_one, printed_lines, shipped, words
from support import example, run, write_yaml


def calculation(project, **more):
    return on_paper(page(project, form="calculation", **more))


def pad():
    return shipped("pad-on-sand", "din-2010", form="calculation")


@pytest.mark.parametrize(("name", "code"), PROJECTS)
def test_each_printed_step_follows_from_its_printed_numbers(name, code):
    recomputed = 0
    for terms in printed_lines(on_paper(shipped(name, code, form="calculation"))):
        for put_in, result in zip(terms, terms[1:], strict=False):  # noqa: RUF007
            shown = re.fullmatch(r"(−?[\d,]+)(°|\u202f.*)?", result)
            in_numbers = re.search(r"\d", put_in) and not re.search(r"symbol|\u202f|[^\W\deπa-z]|\b[a-df-z]\b", put_in)
            if shown and in_numbers and not re.fullmatch(r"−?[\d,]+", put_in):
                value = calculate(shown[1])
                last_digit = min(10 ** (math.floor(math.log10(abs(value))) - 3), 1) if value else 1e-9
                assert calculate(put_in) == pytest.approx(value, rel=0.001, abs=last_digit), terms
                recomputed += 1
    assert recomputed >= (2 if name == "rafts" else 5)  # a raft's numbers come from a solver


def test_page_one_names_the_governing_check_and_not_the_frost_depth():
    assert "Maßgebend: Fundament F1, Grundbruch, Ausnutzung 0,63." in page_one(pad())
    assert "Setzung 0,6 cm 2,0 cm" in page_one(pad())


def test_what_comes_to_nothing_is_left_out_on_paper_and_unfolds_on_screen():
    assert "=1,35·1·1100+1,5·0,7·450=1958 kN" in words(on_paper(pad()))
    assert "Grundwert für die Kohäsion" not in words(on_paper(pad()))
    assert "Grundwert für die Kohäsion" in words(pad())


def test_a_value_is_derived_once_though_several_water_levels_give_it():
    project = example("pad-on-sand")
    project["profiles"][0] |= {"water_table": "4 m", "highest_water_table": "2 m"}
    project["profiles"][0]["layers"][1]["buoyant_unit_weight"] = "10 kN/m3"
    project["footings"][0] |= {"loads_at": "top", "thickness": "0.8 m"}
    chapter = words(calculation(project)).partition("Hinweise und Umfang")[0]
    assert chapter.count("Eigengewicht und Überschüttung") == 1


def test_every_symbol_leads_to_its_derivation_or_input():
    anchors = re.findall(r' id="([^"]+)"', pad())
    formulas = "".join(re.findall(r"<math displaystyle.*?</math><wbr>", on_paper(pad())))
    links = re.findall(r"<a ([^>]*)>", formulas)
    assert len(anchors) == len(set(anchors))
    assert len(links) > 60
    assert [link for link in links if not link.startswith("href") or link.split('"')[1][1:] not in anchors] == []


def test_the_rule_files_choose_the_steps(tmp_path):
    def text(show):
        title = {"de": "Halbe Breite", "en": "Half the width"}
        clauses = [
            {"title": title, "source": "statics", "defines": "half", "unit": "m", "formula": "width / 2", "show": show},
            {"title": {"de": "Büro", "en": "Office"}, "source": "reading", "check": "office", "unit": "m"}
            | {"effect": "1.23 * half", "resistance": "length"},
        ]
        edition = {"id": "office", "name": "Büro", "title": title, "joins": ["din-2010"]}
        write_yaml(tmp_path / "o.yaml", {"format": 1, "edition": edition, "element": "footing", "clauses": clauses})
        return words(calculation(example("pad-on-sand"), rules=[tmp_path])).partition("Weitere Formelzeichen")

    assert "Halbe Breite half =b2=22=1 m" in text("step")[0]
    helper, _, symbols = text("helper")
    assert "Halbe Breite half" not in helper
    assert "half Halbe Breite" in symbols


def alike(*loads, **more):
    project = example("pad-on-sand")
    footing = project["footings"][0] | more
    project["footings"] = [
        footing | {"id": f"F{i}", "actions": [{"name": "G", "kind": "permanent", "V": f"{load} kN"}]}
        for i, load in enumerate(loads, 1)
    ]
    return project


def test_footings_of_one_type_are_shown_by_the_governing_one_and_a_table():
    text = words(calculation(alike(900, 1500, 700, type="T1")))
    assert "Typ T1: Fundamente F1, F2, F3" in text
    assert "Ausführlich dargestellt ist das maßgebende Bauteil: Fundament F2" in text
    assert text.count("Grundwert für die Tiefe") == 1
    assert re.search(r"F1 Art ständig V \[kN\] 900 F2 Art ständig V \[kN\] 1500", text)
    first, second, third = (
        float(it.replace(",", ".")) for it in re.search(r"Grundbruch (0,\d\d) (0,\d\d) (0,\d\d)", text).groups()
    )
    assert [second / first, third / first] == pytest.approx([15 / 9, 7 / 9], abs=0.04)


def test_a_check_that_another_member_fails_is_worked_for_that_member():
    project = alike(9000, 500, type="T1")
    project["footings"][1]["depth"] = "0.7 m"
    assert re.search(r"Frostsichere Tiefe, F2 0,80 m>.*nicht erfüllt", words(calculation(project)))


def test_a_statement_does_not_read_as_a_check_and_stands_above_the_signature():
    project = example("pad-on-sand")
    project["footings"][0] |= {"ground_slope": "5°", "facts": {"slope_stability_verified": "yes"}}
    markup = calculation(project)
    assert "Gesamtstandsicherheit bei geneigtem Gelände erklärt" in page_one(markup)
    assert "Nur erklärt, nicht gerechnet: 1" in page_one(markup)
    end = words(markup.partition('id="statements"')[2].partition('class="signatures"')[0])
    assert re.search(
        r"Erklärungen für F1 .* Gesamtstandsicherheit bei geneigtem Gelände DIN 1054, 6.5.1 F1 erklärt", end
    )


def test_a_fact_that_nobody_gave_is_not_printed_as_given():
    project = example("pad-on-sand")
    del project["facts"]["collapsible_soil"]
    end = words(calculation(project).partition('id="statements"')[2])
    assert "Korngerüst" not in end
    assert "Korngerüst" in words(pad().partition('id="statements"')[2])


def test_an_input_that_no_clause_read_is_named():
    project = example("pad-on-sand")
    project["footings"][0]["concrete_unit_weight"] = "23 kN/m3"  # the loads act in the base
    assert re.search(r"gehen in keinen Nachweis ein:[^.]*Wichte des Fundaments", words(calculation(project)))


def test_an_earlier_stage_that_fails_shows_on_page_one():
    project = alike(500)
    project["stages"] = [{"id": "Bau"}, {"id": "Ende"}]
    crane = {"name": "Kran", "kind": "variable", "V": "9000 kN", "until_stage": "Bau"}
    project["footings"][0]["actions"].append(crane)
    first = page_one(calculation(project))
    assert "Nicht alle Nachweise sind erfüllt" in first
    assert "Maßgebend: Fundament F1 (Bau)" in first
    assert "Zustand Bau: 1 nicht erfüllt. Zustand Ende: 1 erfüllt." in first


REMARKS = {
    "format": 1,
    "documents": ["Statik vom 03.11.2026"],
    "remarks": [
        {"number": 7, "element": "F1", "check": "bearing", "text": "<b>Grundwasser</b> belegen #panic() $x_1$"},
        {"number": 2, "text": "Sohle abnehmen lassen", "condition": "yes"},
        {"number": 3, "text": "Lasten?", "answer": "Siehe Pos. 4", "status": "closed"},
    ],
}


def written(tmp_path, project, *options):
    ran = run("check", write_yaml(tmp_path / "p.yaml", project), "--report", tmp_path / "r.html", *options)
    assert ran.status == 0, ran.err
    return words(on_paper((tmp_path / "r.html").read_text(encoding="utf-8")))


def test_the_role_follows_from_submitted_values_unless_it_is_chosen(tmp_path):
    project = example("pad-on-sand")
    assert "Prüfbericht" not in words(on_paper(pad()))
    assert "Unterschrift des Aufstellers" in words(pad())
    project["footings"][0]["submitted"] = {"bearing.utilisation": "0.63"}
    assert "Unterschrift des Prüfingenieurs" in written(tmp_path, project)
    assert "Prüfbericht" not in written(tmp_path, project, "--role", "designer")


def test_a_checkers_report_keeps_his_numbers_and_his_words(tmp_path):
    text = written(tmp_path, example("pad-on-sand"), "--remarks", write_yaml(tmp_path / "remarks.yaml", REMARKS))
    assert "Die Nachweise sind erfüllt; die Prüfung ist noch offen." in text
    assert "Nicht erledigte Prüfbemerkungen: Nr. 7; Auflagen: Nr. 2" in text
    assert "Geprüfte Unterlagen – Statik vom 03.11.2026" in text
    assert re.search(r"Auflagen .* Nr. 2 das Vorhaben Sohle abnehmen lassen offen Prüfbemerkungen", text)
    assert "Nr. 3 das Vorhaben Lasten? Antwort: Siehe Pos. 4 erledigt" in text
    assert "Nr. 7 F1, Grundbruch <b>Grundwasser</b> belegen #panic() $x_1$ offen" in text


def test_a_remark_on_an_unknown_element_writes_nothing(tmp_path):
    remarks = write_yaml(
        tmp_path / "remarks.yaml", {"format": 1, "remarks": [{"number": 1, "element": "F9", "text": "?"}]}
    )
    ran = run(
        "check",
        write_yaml(tmp_path / "p.yaml", example("pad-on-sand")),
        "--report",
        tmp_path / "r.pdf",
        "--remarks",
        remarks,
    )
    assert (ran.status, "F9" in ran.err, (tmp_path / "r.pdf").exists()) == (2, True, False)
