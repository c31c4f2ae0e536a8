"""A project file gives the clean file's result however it was saved or typed."""

import codecs
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import EXAMPLES, example

import normcheck
from normcheck import InputError
from normcheck.project import values
from normcheck.rulebook.book import load_book
from normcheck.studies.check import open_project

CLEAN = (EXAMPLES / "pad-on-sand.yaml").read_text(encoding="utf-8")
LENGTH = {"unit": "m", "at_least": 0.05, "at_most": 300}
FORCE = {"unit": "kN", "per_run": True}


@pytest.fixture(scope="module")
def book():
    return load_book()


def content(project):
    records = [project.facts, *project.profiles, *(element.record for element in project.elements)]
    return project.details, [record.plain() for record in records]


def replaced(*pairs):
    text = CLEAN
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    return text.encode()


FORMS = {
    "byte-order mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 big-endian without a mark": CLEAN.encode("utf-16-be"),
    "windows-1252 with crlf": CLEAN.replace("\n", "\r\n").replace("m3", "m³").encode("cp1252"),
    "cr": replaced(("\n", "\r")),
    "one line added in windows-1252": CLEAN.encode() + "# geprüft\n".encode("cp1252"),
    "decomposed umlauts": unicodedata.normalize("NFD", CLEAN).encode(),
    "end-of-file mark": CLEAN.encode() + b"\x1a",
    "decimal commas": replaced(("2.6 m", "2,6 m"), ("32.5°", "32,5 °"), ("psi0: 0.7", 'psi0: "0,7"')),
    "grouped thousands": replaced(("1100 kN", '"1.100,0 kN"'), ("50 MN/m2", "50 000 kN/m2")),
    "superscripts": replaced(("/m2", "/m²"), ("/m3", "/m^3")),
    "other units": replaced(("2.6 m", "260cm"), ("1100 kN", "1.1 MN"), ("50 MN/m2", "50 N/mm²"), ("2 cm", "20 mm")),
    "no-break spaces throughout": replaced((" ", "\xa0")),
    "narrow spaces and zero widths": replaced((" kN", "\u202fkN"), ("width", "wid\u200bth")),
    "tabs after colons and before units": replaced((": ", ":\t"), (" m\n", "\tm\t\n")),
    "tabs for indentation": replaced(("\n  level", "\n\tlevel"), ("\n  static", "\n\tstatic")),
    "tabs after dashes": replaced(("  - id: F1", "-\tid: F1"))[: CLEAN.encode().index(b"  - id: F1")]
    + b"-\tid: F1"
    + CLEAN.partition("  - id: F1")[2].replace("\n    ", "\n\t").encode(),
    "letter case": replaced(("rectangle", "RECTANGLE"), ("width", "Width"), ("SE", "se"), ("kNm", "KNM")),
    "german words": replaced(
        (": yes", ": Ja"), (": no\n", ": NEIN\n"), ("none", "kein"), ("[]", "keine"), ("variable", "veränderlich")
    ),
    "document marks and empty lines": b"---\n\n" + replaced(("\n", "  \n\n")) + b"...\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_a_form_reads_as_the_clean_file(form, book, tmp_path):
    (path := tmp_path / "Brücke 1.yaml").write_bytes(FORMS[form])
    assert content(open_project(path, book)) == content(open_project(EXAMPLES / "pad-on-sand.yaml", book))


def test_what_was_typed_reads_again_as_the_same_project(book, tmp_path):
    (path := tmp_path / "p.yaml").write_bytes(FORMS["letter case"])
    project = open_project(path, book)
    assert project.written["footings"][0]["width"] == "2.0 m"
    assert content(open_project(project.written, book)) == content(project)


def test_tabs_whose_width_decides_the_structure_are_refused(tmp_path):
    # Two columns wide, `situation` belongs to the footing; four columns wide, to its facts.
    text = "format: 1\nfootings:\n- id: F\n  shape: strip\n  facts:\n    level_ground: ja\n\tsituation: BS-T\n"
    (path := tmp_path / "p.yaml").write_text(text)
    with pytest.raises(InputError, match=r"Zeile 7: .*Tabulatoren"):
        normcheck.check(path)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("120 Mp", "kN", 1176.798),
        ("120 t", "kN", 1176.798),
        ("500 kp", "kN", 4.903325),
        ("3,5 kp/cm²", "kN/m2", 343.23275),
        ("3.5 kg/cm2", "kN/m2", 343.23275),
        ("20 t/m²", "kN/m2", 196.133),
        ("20 Mp/m2", "kN/m2", 196.133),
        ("2,02 t/m³", "kN/m3", 19.809433),
        ("8 Mpm", "kNm", 78.4532),
        ("−12,5 kN m", "kNm", -12.5),
        ("1,5e3 kPa", "kN/m2", 1500),
        ("1.100.000 N", "kN", 1100),
        ("1'100 kN", "kN", 1100),
        ("0,125 MN", "kN", 125),
        ("97 %", "1", 0.97),
    ],
)
def test_old_units_and_spellings(text, unit, expected):
    assert values.read_number(text, {"unit": unit}) == pytest.approx(expected, rel=1e-12)


def test_a_design_in_old_units_has_the_same_result():
    new, old = example("strip-on-clay"), example("strip-on-clay")
    new["footings"][0]["actions"][0]["V"], old["footings"][0]["actions"][0]["V"] = "147.09975 kN/m", "15 Mp/m"
    new["profiles"][0]["layers"][0]["cohesion"] = "9.80665 kN/m2"
    old["profiles"][0]["layers"][0]["cohesion"] = "0,1 kp/cm²"
    assert normcheck.check(old).to_dict() == normcheck.check(new).to_dict()


@pytest.mark.parametrize("text", ["1.100 kN", "1,100 kN"])
def test_two_plausible_readings_are_both_named(text):
    with pytest.raises(values.BadValue, match=r"1\.1 kN or 1100 kN"):
        values.read_number(text, FORCE)


def test_the_only_plausible_reading_is_taken():
    assert values.read_number("1.250 m", LENGTH) == 1.25
    assert values.read_number("1.250 mm", LENGTH) == 1.25
    assert values.read_number("1.100 kN", FORCE, mark=",") == 1100


@pytest.mark.parametrize(
    "text", ["1,2,3 m", "1 2 m", "1..5 m", "nan m", "inf m", "1e999 m", "2-3 m", "1½ m", "10² m", "m"]
)
def test_what_is_no_number_is_refused(text):
    with pytest.raises(values.BadValue):
        values.read_number(text, {"unit": "m"})


@settings(derandomize=True, deadline=None)
@given(st.integers(-(10**9), 10**9), st.integers(0, 6), st.sampled_from(".,"))
def test_a_written_number_reads_back(digits, places, mark):
    number = digits / 10**places
    assert values.read_number(values.write_number(number, "kN", mark), FORCE) == number
