"""What the full and the short form say, read from its HTML."""

import math
import re

import pytest
from calculator import calculate
from documents import PROJECTS, page, page_one, printed_lines, shipped, words
from support import example, run, write_yaml

import normcheck
from normcheck.report.documents.check import derivation_html
from normcheck.studies.check import analyse


@pytest.mark.parametrize(("name", "code"), PROJECTS)
def test_a_calculator_reproduces_every_line_from_its_printed_digits(name, code):
    recomputed = 0
    for terms in printed_lines(shipped(name, code)):
        for put_in, result in zip(terms, terms[1:], strict=False):  # noqa: RUF007
            shown = re.fullmatch(r"(−?[\d,]+)(°|\u202f.*)?", result)
            if not shown or not re.search(r"\d", put_in) or "\u202f" in put_in or re.fullmatch(r"−?[\d,]+", put_in):
                continue
            try:
                found = calculate(put_in)
            except (NameError, SyntaxError):
                continue  # the line in symbols, or a function of mechanics
            value = calculate(shown[1])
            fourth_digit = min(10 ** (math.floor(math.log10(abs(value))) - 3), 1) if value else 1e-9
            assert found == pytest.approx(value, abs=fourth_digit), terms
            recomputed += 1
    assert recomputed >= 10


@pytest.mark.parametrize(("name", "code"), PROJECTS)
def test_every_link_has_its_one_target(name, code):
    anchors = re.findall(r' id="([^"]+)"', shipped(name, code))
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="#([^"]+)"', shipped(name, code))) <= set(anchors)


def test_the_file_needs_no_script_and_no_network():
    assert not re.search(r"<script|<link|src=\"(?!data:)|href=\"(?!#)|url\(", shipped("pad-on-sand", "din-2010"))


def test_each_symbol_of_a_formula_links_back_to_its_derivation_or_input():
    markup = shipped("pad-on-sand", "din-2010")
    formulas = list(re.finditer(r"<math displaystyle.*?</math><wbr>", markup))
    symbols = [(found.start(), link) for found in formulas for link in re.findall(r"<a ([^>]*)>", found[0])]
    assert len(symbols) > 150
    for position, link in symbols:
        target = re.match(r'href="#([^"]+)"', link)
        assert target, link
        assert markup.index(f' id="{target[1]}"') < position, link


def test_page_one_answers_the_question():
    first = page_one(shipped("strip-on-clay", "din-2010"))
    assert "Nicht alle Nachweise sind erfüllt" in first
    assert "DIN 1054:2010-12 (ersetzt)" in first
    assert "GK 2" in first
    # 1.35 · 150 + 1.5 · 40 = 262.5
    assert re.search(r"Grundbruch im Anfangszustand 262,5 kN/m [\d,]+ kN/m 1,\d\d nicht erfüllt", first)
    assert re.search(
        r"Zu klären.*nicht erfüllt S1: Grundbruch im Anfangszustand.*offen S1: Setzung.*Steifemodul", first
    )


def test_a_value_is_stated_once_and_other_cases_keep_their_reason():
    text = words(shipped("pad-on-sand", "din-2010").partition('id="e1"')[2])
    assert text.partition("Hinweise und Umfang")[0].count("Grundwert für die Tiefe") == 1
    assert (
        "Bodenreaktion an der Stirnseite ansetzen: nein (angenommen); daher nicht „mit Bodenreaktion an der Stirnseite“"
        in text
    )
    assert "Gleiten im Anfangszustand" in text.partition("Untersucht und nicht erforderlich")[2]


def test_the_basis_names_defaults_secondary_sources_and_what_was_not_checked():
    text = words(shipped("pad-on-sand", "din-2010"))
    assert "Herstellung der Sohle: Ortbeton" in text.partition("Nicht angegeben, daher angesetzt:")[2]
    assert "Grundbruchwiderstand" in text.partition("So markierte Zeilen folgen Sekundärquellen")[2].partition("‡")[0]
    assert "Gründung auf Fels" in text.rpartition("Nicht nachgewiesen")[2]


def test_a_check_that_barely_fails_shows_it():
    project = example("pad-on-sand")
    project["footings"][0]["depth"] = "0.79999 m"
    assert "Frostsichere Tiefe 0,80000 m 0,79999 m 1,01 nicht erfüllt" in words(page(project, form="short"))


def test_a_converted_input_keeps_what_was_typed():
    project = example("pad-on-sand")
    project["footings"][0]["actions"][0]["V"] = "120.5 Mp"
    assert "G ständig 1181,7 (120,5 Mp)" in words(page(project, form="short"))  # 120.5 · 9.80665


def test_english_has_decimal_points():
    text = words(shipped("pad-on-sand", "din-2010", "en"))
    assert "1957.5 kN" in text


def test_of_many_elements_the_worst_stand_on_page_one():
    project = example("pad-on-sand")
    project["footings"] = [project["footings"][0] | {"id": f"F{i}"} for i in range(30)]
    project["footings"][23] |= {"depth": "0.5 m"}
    markup = page(project, form="short")
    assert "Kurzfassung" in markup
    assert 'class="equation"' not in markup
    assert re.search(r"Ergebnis F23 .* nicht erfüllt F", page_one(markup))
    assert all(f"Fundament F{i} " in words(markup) for i in range(30))


def test_submitted_values_stand_beside_ours():
    project = example("pad-on-sand")
    project["footings"][0]["submitted"] = {"V_d": "1500 kN"}
    text = words(page(project, form="short"))
    assert re.search(r"1500 kN 1957,5 kN −23,4 % .* weicht zur unsicheren Seite ab", text)
    assert "Zu klären Abweichung F1" in text


def test_own_rules_reach_the_report_with_their_chart(tmp_path):
    title = {"de": "Schlankheit", "en": "Slenderness"}
    axis = {"label": title, "unit": "m"}
    clauses = [
        {"clause": "7.7", "check": "slender", "effect": "1.23 * width", "resistance": "length", "unit": "m"},
        {
            "figure": "growth",
            "in_check": "slender",
            "series": {
                "line": {"vary": "width", "between": ["1 m", "3 m"], "values": {"x": "width", "y": "2 * width"}}
            },
            "chart": {"x": axis, "y": axis, "curves": [{"series": "line", "x": "x", "y": "y"}]},
        },
    ]
    clauses = [{"title": title, "source": "reading", **clause} for clause in clauses]
    edition = {"id": "office", "name": "Büro 2026", "title": title, "joins": ["din-2010"]}
    write_yaml(tmp_path / "office.yaml", {"format": 1, "edition": edition, "element": "footing", "clauses": clauses})
    markup = page(example("pad-on-sand"), rules=[tmp_path])
    assert "Büro 2026 (eigene Regeldatei)" in words(markup)
    assert "1,23·b=1,23·2=2,46 m" in words(markup)
    assert "Schlankheit [m]" in markup.partition('id="e1-check-slender"')[2].partition("</svg>")[0]

    clauses[1]["chart"]["y"] = {"label": title, "unit": "kN"}
    write_yaml(tmp_path / "office.yaml", {"format": 1, "edition": edition, "element": "footing", "clauses": clauses})
    with pytest.raises(normcheck.InputError, match="Dimensionen"):
        page(example("pad-on-sand"), rules=[tmp_path])


def test_a_fragment_derives_a_check_a_value_or_an_input():
    assessment = analyse(example("pad-on-sand")).assessments[0]
    assert "Tragfähigkeitsbeiwert der Breite" in derivation_html(assessment, "bearing")
    assert "=1957,5 kN" in words(derivation_html(assessment, "V_d"))
    assert "b=2 m" in words(derivation_html(assessment, "width", "en"))


def test_an_edition_is_typeset_whole_for_proofreading(tmp_path):
    assert run("rules", "show", "din1054-2010", "--report", tmp_path / "rules.html").status == 0
    markup = (tmp_path / "rules.html").read_text(encoding="utf-8")
    listed = run("rules", "list", "din1054-2010").out.splitlines()
    assert markup.count('class="equation"') == len(listed)
    assert "0,50 m 280 420 560 700 700 700" in words(markup)  # Tabelle A 6.1
    assert run("rules", "show", "din4017-2006", "--report", tmp_path / "rules.pdf", "--lang", "en").status == 0


def test_a_failed_calculation_beside_tables_that_were_chosen_is_warned_of(tmp_path):
    project = example("pad-on-sand")
    project["footings"][0] |= {"width": "1.8 m", "length": "1.8 m"}
    project["facts"]["table_route_chosen"] = "yes"
    ran = run("check", write_yaml(tmp_path / "p.yaml", project))
    first_page = page_one(page(project, form="short"))
    assert ran.status == 0
    assert "Warnung: Grundbruch nicht erfüllt." in ran.out
    assert "Die maßgebenden Nachweise sind erfüllt" in first_page
    assert "Warnung F1: Grundbruch." in first_page


def test_a_reading_says_what_it_chooses():
    text = words(shipped("wall-and-slope", "ec7-da2", "en"))
    assert "More than 5° less friction, or a fifth less shear strength, is taken as clear, down to twice" in text
