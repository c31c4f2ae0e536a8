"""The files that `check` writes."""

import base64
import hashlib
import html
import math

import pypdf
import pytest
from support import EXAMPLES, ROOT, example, run, write_yaml

import normcheck

PAD = EXAMPLES / "pad-on-sand.yaml"
HOSTILE = '<script>x</script> #panic("a") $x^2$ *b* {{ 7*7 }} {% raw %} @a \\u{41} `c` -- // &amp;'
LOGO = b'<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><rect width="90" height="30"/></svg>'


def squeezed(text):
    return "".join(text.split())


def pdf_text(path):
    return "\n".join(page.extract_text() for page in pypdf.PdfReader(path).pages)


@pytest.fixture(scope="module")
def twice(tmp_path_factory):
    folders = [tmp_path_factory.mktemp("run") for _ in range(2)]
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SOURCE_DATE_EPOCH", "1700000000")
        for folder in folders:
            reports = ("--report", folder / "a.html", "--report", folder / "a.pdf")
            assert run("check", PAD, *reports, "--record", folder / "a.json").status == 0
    return folders


@pytest.mark.parametrize("name", ["a.html", "a.pdf", "a.json"])
def test_two_runs_give_the_same_bytes(twice, name):
    assert (twice[0] / name).read_bytes() == (twice[1] / name).read_bytes()


def test_the_pdf_is_archival_a4_and_carries_the_record(twice):
    reader, record = pypdf.PdfReader(twice[0] / "a.pdf"), (twice[0] / "a.json").read_bytes()
    metadata = reader.xmp_metadata.stream.get_data()
    assert b"<pdfaid:part>3<" in metadata
    assert b"<pdfaid:conformance>B<" in metadata
    assert [round(side) for side in reader.pages[0].mediabox[2:]] == [595, 842]
    assert reader.attachments["normcheck-record.json"] == [record]
    fingerprint = hashlib.sha256(record).hexdigest()
    assert fingerprint in squeezed(reader.pages[-1].extract_text())
    assert fingerprint in (twice[0] / "a.html").read_text(encoding="utf-8")
    first = reader.pages[0].extract_text()
    assert f"Seite 1 von {len(reader.pages)}" in first
    assert "Unterschrift des Aufstellers" in reader.pages[-1].extract_text()
    assert run("verify", twice[0] / "a.pdf").status == 0


def test_names_full_of_markup_appear_as_typed(tmp_path):
    project = example("pad-on-sand")
    project["project"]["name"] = f"1{HOSTILE}"
    project["profiles"][0]["layers"][1]["name"] = f"<b>&_x{HOSTILE}"
    project["footings"][0]["id"] = f"3{HOSTILE}"
    project["footings"][0]["actions"][0]["name"] = f"4{HOSTILE}"
    result = normcheck.check(project)
    result.write_report(tmp_path / "a.html")
    result.write_report(tmp_path / "a.pdf")
    markup, text = (tmp_path / "a.html").read_text(encoding="utf-8"), squeezed(pdf_text(tmp_path / "a.pdf"))
    assert "<script" not in markup
    assert "<b>" not in markup
    for start in "1", "<b>&_x", "3", "4":
        assert html.escape(start + HOSTILE) in markup
        assert squeezed(start + HOSTILE) in text


def test_a_letter_that_no_font_has_gives_its_code_point(tmp_path):
    project = example("pad-on-sand")
    project["project"]["name"] = "Halle Łódź \U00050000"
    normcheck.check(project).write_report(tmp_path / "a.pdf", form="short")
    assert "Halle Łódź [U+50000]" in pdf_text(tmp_path / "a.pdf")


def smallest_type(page):
    """Indices and exponents are set at about 0.7 of their line's size, and are passed over."""
    sizes = set()
    page.extract_text(
        visitor_text=lambda text, cm, tm, _, size: (
            text.strip() and sizes.add(size * math.hypot(*cm[:2]) * math.hypot(*tm[:2]))
        )
    )
    return min(round(size, 1) for size in sizes if size > 0.76 * 10)


def test_one_pad_takes_six_pages_at_most_and_no_small_type(twice):
    pages = pypdf.PdfReader(twice[0] / "a.pdf").pages
    assert len(pages) <= 6
    assert min(map(smallest_type, pages)) == 9


def test_a_hall_of_sixteen_footings_takes_56_pages_at_most(tmp_path):
    normcheck.check(ROOT / "tests/report/hall.yaml").write_report(tmp_path / "a.pdf")
    pages = pypdf.PdfReader(tmp_path / "a.pdf").pages
    assert len(pages) <= 56
    assert "Fundamentplan" in pages[1].extract_text()
    assert min(map(smallest_type, pages[:4])) == 9


def test_copies_of_all_released_templates_still_set_the_calculation(tmp_path):
    project = example("pad-on-sand")
    project["footings"][0] |= {"ground_slope": "5°", "facts": {"slope_stability_verified": "yes"}}
    result = normcheck.check(project)
    for name in ("a.html", "a.pdf"):
        result.write_report(tmp_path / name, templates=ROOT / "tests/stored/format-1/templates")
    for text in (pdf_text(tmp_path / "a.pdf"), (tmp_path / "a.html").read_text(encoding="utf-8")):
        assert all(part in text for part in ("Grundbruchwiderstand", "erklärt", "Unterschrift des Aufstellers"))


def test_a_long_full_form_comes_in_volumes(tmp_path, monkeypatch):
    monkeypatch.setattr("normcheck.report.documents.check.MAX_LINES_IN_A_VOLUME", 1)
    monkeypatch.setattr("normcheck.report.documents.check.MAX_ELEMENTS_IN_ONE_FILE", 1)
    anchor = example("deep-works")["anchors"][0]
    project = write_yaml(tmp_path / "p.yaml", {"format": 1, "anchors": [anchor | {"id": f"A{i}"} for i in range(3)]})
    assert "a-4.pdf" in run("check", project, "--report", tmp_path / "a.pdf", "--form", "full").out
    assert "a-3.pdf: A1" in pdf_text(tmp_path / "a.pdf")
    assert all(part in pdf_text(tmp_path / "a-3.pdf") for part in ("Band 3", "Anker A1"))


def test_a_full_page_one_keeps_what_is_to_be_settled(tmp_path):
    project = example("strip-on-clay")
    project["project"] = dict.fromkeys(("name", "number", "location", "client", "designer", "checker"), "Lang " * 60)
    project["footings"] = [project["footings"][0] | {"id": f"S{i}", "width": f"1.{i} m"} for i in range(9)]
    normcheck.check(project).write_report(tmp_path / "a.pdf", form="short")
    assert "Zu klären" in pypdf.PdfReader(tmp_path / "a.pdf").pages[0].extract_text()


def test_an_office_brings_its_logo_and_templates(tmp_path):
    (tmp_path / "logo.svg").write_bytes(LOGO)
    write_yaml(tmp_path / "report/theme.css", ".normcheck { --accent: #123456; }")
    write_yaml(
        tmp_path / "report/document.html.j2",
        '{% extends "shipped/report/document.html.j2" %}{% block footer %}Büro Nord{% endblock %}',
    )
    write_yaml(tmp_path / "report/document.typ", '#include "shipped/document.typ"\nBüro Nord')
    reports = ("--report", tmp_path / "a.html", "--report", tmp_path / "a.pdf", "--form", "short")
    assert run("check", PAD, *reports, "--logo", tmp_path / "logo.svg", "--templates", tmp_path).status == 0
    markup = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert all(part in markup for part in ("#123456", "Büro Nord", base64.b64encode(LOGO).decode()))
    assert "Büro Nord" in pdf_text(tmp_path / "a.pdf")


@pytest.mark.parametrize(
    ("file", "content", "option", "message"),
    [
        ("report/document.html.j2", "\n{% if %}", "--templates", "document.html.j2, Zeile 2"),
        ("report/theme.typ", "#let fonts = (", "--templates", "lässt sich nicht setzen"),
        ("other/a.txt", "", "--templates", "kein Ordner „report“"),
        ("logo.png", "no picture", "--logo", "keine PNG-"),
        ("logo.svg", "<svg <<", "--logo", "logo.svg: Das PDF"),
    ],
)
def test_a_report_that_cannot_be_made_leaves_the_earlier_files_whole(tmp_path, file, content, option, message):
    broken = write_yaml(tmp_path / "own" / file, content)
    earlier = [write_yaml(tmp_path / name, "earlier") for name in ("a.html", "a.pdf", "a.json")]
    outputs = ("--report", earlier[0], "--report", earlier[1], "--record", earlier[2], "--form", "short")
    ran = run("check", PAD, *outputs, option, broken if option == "--logo" else tmp_path / "own")
    assert (ran.status, message in ran.err) == (2, True), ran.err
    assert [path.read_text() for path in earlier] == ["earlier"] * 3


def test_a_full_disk_leaves_the_earlier_file_whole(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    earlier, result = write_yaml(tmp_path / "a.html", "earlier"), normcheck.check(PAD)
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(normcheck.InputError, match="No space left"):
        result.write_report(earlier, form="short")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_no_output_takes_the_place_of_the_project(tmp_path):
    project = write_yaml(tmp_path / "project.yaml", example("pad-on-sand"))
    before = project.read_bytes()
    assert run("check", project, "--record", project).status == 2
    assert "Endung" in run("check", project, "--report", project).err
    assert "--report" in run("check", project, "--form", "short").err
    assert project.read_bytes() == before
