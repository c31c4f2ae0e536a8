"""What the report says, read from its HTML."""

import html
import math
import re
from functools import cache

import pytest
from calculator import calculate, from_mathml
from support import EXAMPLES, example, run, write_yaml

import normcheck
from normcheck.report.documents.check import check_document, derivation_html
from normcheck.report.render.writing import render
from normcheck.studies.check import analyse

PROJECTS = [
    ("pad-on-sand", "din-2010"),
    ("pad-on-sand", "ec7-da1"),
    ("strip-on-clay", "din-2010"),
    ("deep-strip-tgl", "tgl-1986"),
    ("wall-and-slope", "din-2010"),
    ("deep-works", "din-2010"),
    ("rafts", "din-1958"),
    ("layered", "din-2010"),
]


def layered():
    """Reaches the iteration, the means over layers and the side calculation for the face."""
    project = example("pad-on-sand")
    sand = project["profiles"][0]["layers"][1] | {"buoyant_unit_weight": "10.5 kN/m3"}
    upper = sand | {"name": "Feinsand", "bottom": "2.2 m", "friction_angle": "30°", "cohesion": "2 kN/m2"}
    project["profiles"][0] |= {"water_table": "2.7 m", "layers": [upper, sand]}
    project["footings"][0] |= {"loads_at": "top", "thickness": "0.8 m", "face_reaction": "yes"}
    return project


def page(project, code=None, lang="de", form=None, rules=()):
    return render(check_document(analyse(project, code, rules), b"", lang, form), "html").decode()


@cache
def shipped(name, code=None, lang="de"):
    return page(layered() if name == "layered" else EXAMPLES / f"{name}.yaml", code, lang)


def words(markup):
    body = re.sub(r"<(style|nav).*?</\1>", "", markup, flags=re.S)
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", re.sub(r"</(td|th|p|div|h\d)>", " ", body))).split())


def printed_lines(markup):
    """The terms of each equation, as a calculator would read them."""
    for terms in re.findall(r'<div class="terms">((?:<br>|<math displaystyle.*?</math><wbr>)+)', markup):
        yield from_mathml(f"<line>{terms.replace('<wbr>', '').replace('<br>', '')}</line>").split("=")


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
    first = words(shipped("strip-on-clay", "din-2010").partition('class="signatures"')[0])
    assert "Die Nachweise sind nicht erfüllt" in first
    assert "DIN 1054:2010-12 (ersetzt)" in first
    assert "GK 2" in first
    # 1.35 · 150 + 1.5 · 40 = 262.5
    assert re.search(r"Grundbruch im Anfangszustand 262,5 kN/m [\d,]+ kN/m 1,\d\d nicht erfüllt", first)
    assert re.search(r"P1 nicht erfüllt S1: Grundbruch im Anfangszustand.*P2 offen S1: Setzung.*Steifemodul", first)


def test_a_value_is_stated_once_and_other_cases_keep_their_reason():
    text = words(shipped("pad-on-sand", "din-2010").partition('id="e1"')[2])
    assert text.count("Grundwert für die Tiefe") == 1
    assert "Bodenreaktion an der Stirnseite ansetzen: nein; daher nicht „mit Bodenreaktion an der Stirnseite“" in text
    assert "Gleiten im Anfangszustand" in text.partition("Untersucht und nicht erforderlich")[2]


def test_the_basis_names_defaults_secondary_sources_and_what_was_not_checked():
    text = words(shipped("pad-on-sand", "din-2010"))
    assert "Herstellung Ortbeton" in text.partition("Annahmen Annahme")[2]
    assert "Grundbruchwiderstand" in text.partition("nicht im Normtext gelesen")[2].partition("‡")[0]
    assert "Durchstanzen" in text.rpartition("Nicht geprüft")[2]


def test_a_check_that_barely_fails_shows_it():
    project = example("pad-on-sand")
    project["footings"][0]["depth"] = "0.79999 m"
    assert "Frostsichere Tiefe 0,8 m 0,79999 m 1,01 nicht erfüllt" in words(page(project, form="short"))


def test_a_converted_input_keeps_what_was_typed():
    project = example("pad-on-sand")
    project["footings"][0]["actions"][0]["V"] = "120.5 Mp"
    assert "G ständig 1181,7 (120,5 Mp)" in words(page(project, form="short"))  # 120.5 · 9.80665


def test_english_has_decimal_points_and_no_german():
    text = words(shipped("pad-on-sand", "din-2010", "en"))
    assert "1957.5 kN" in text
    assert not re.search(r"\b(erfüllt|und|nicht|über|für|mit)\b", text)


def test_many_elements_take_the_short_form_with_the_worst_on_page_one():
    project = example("pad-on-sand")
    project["footings"] = [project["footings"][0] | {"id": f"F{i}"} for i in range(25)]
    project["footings"][23] |= {"depth": "0.5 m"}
    markup = page(project)
    assert "Kurzfassung" in markup
    assert 'class="equation"' not in markup
    assert re.search(r"Ergebnis Fundament F23 .* nicht erfüllt Fundament", words(markup.partition('signatures">')[0]))
    assert all(f"Fundament F{i} " in words(markup) for i in range(25))


def test_submitted_values_stand_beside_ours():
    project = example("pad-on-sand")
    project["footings"][0]["submitted"] = {"V_d": "1500 kN"}
    text = words(page(project, form="short"))
    assert re.search(r"1500 kN 1957,5 kN −23,4 % .* weicht zur unsicheren Seite ab", text)
    assert "P1 Abweichung" in text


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


@pytest.mark.parametrize(("side", "warned"), [("1.8 m", True), ("2.4 m", False)])
def test_a_failed_calculation_beside_tables_that_hold_is_warned_of(tmp_path, side, warned):
    project = example("pad-on-sand")
    project["footings"][0] |= {"width": side, "length": side}
    ran = run("check", write_yaml(tmp_path / "p.yaml", project))
    first_page = words(page(project)).split("Unterschrift")[0]
    assert ran.status == 0
    assert ("Warnung: Grundbruch nicht erfüllt." in ran.out) is warned
    assert ("Die geführten Nachweise sind erfüllt" in first_page) is not warned
    assert ("Warnung F1: Grundbruch. Die Beanspruchung" in first_page) is warned


def test_a_borrowed_reading_says_what_it_chooses_or_where_it_comes_from():
    text = words(shipped("wall-and-slope", "ec7-da2", "en"))
    assert "More than 5° less friction, or a fifth less shear strength, is taken as clear, down to twice" in text
    assert "The rule is taken over from din1054-2010." in text
