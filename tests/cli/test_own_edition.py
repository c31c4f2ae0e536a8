"""`rules new` and `rules review`: from a copied clause to a sign-off that lapses."""

import re

import pytest
from own_folders import BEARING, PAD, checks
from support import EXAMPLES, element, example, run

from normcheck.results.sign_offs import SignOffFindings
from normcheck.studies.check import analyse


@pytest.fixture
def office(tmp_path):
    folder = tmp_path / "Büro Regeln"
    ran = run(
        "rules", "new", "buero", "gamma_R_v", "--amends", "din1054-2010", "--name", "Büro 2026", "--output", folder
    )
    assert ran.status == 0
    change(folder, "[1.40,", "[1.75,")
    return folder


def change(folder, old, new):
    (file,) = folder.glob("2.4*.yaml")
    assert old in file.read_text(encoding="utf-8")
    file.write_text(file.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


def review(folder, *words):
    return run("rules", "review", "buero", *words, "--rules", folder, "--lang", "en")


def signed(folder):
    analysis = analyse(PAD, "buero-code", [folder])
    groups = SignOffFindings(analysis.book, analysis.assessments, "en").groups
    return {(group.by, group.lapsed): {clause["id"] for clause in group.clauses} for group in groups}


def test_a_started_amendment_is_clean_and_takes_effect(office):
    assert run("rules", "lint", "--rules", office).status == 0
    assert checks([office], code="buero-code")["bearing"]["resistance"] == pytest.approx(BEARING * 1.4 / 1.75, rel=1e-4)


def test_new_overwrites_nothing(office):
    before = {file: file.read_bytes() for file in office.iterdir()}
    assert run("rules", "new", "other", "gamma_R_v", "--amends", "din1054-2010", "--output", office).status == 2
    assert {file: file.read_bytes() for file in office.iterdir()} == before


@pytest.mark.parametrize("name", ["din-2010", "din4017-2006", "../up", "Mit Leerzeichen"])
def test_new_refuses_an_id(tmp_path, name):
    assert run("rules", "new", name, "--amends", "din1054-2010", "--output", tmp_path / "new").status == 2
    assert not (tmp_path / "new").exists()


def test_a_sign_off_covers_its_chapter_and_lapses_with_one_clause(office):
    assert review(office, "2.4", "--sign", "A. Muster: PI", "--except", "gamma_R_h", "--date", "1.3.2026").status == 0
    names = signed(office)["A. Muster: PI", False]
    assert {"gamma_R_v", "gamma_G"} <= names
    assert names.isdisjoint({"gamma_R_h", "bearing"})
    run("check", PAD, "--code", "buero-code", "--rules", office, "--lang", "en", "--report", office.parent / "r.html")
    report = re.sub("<[^>]+>", "", (office.parent / "r.html").read_text(encoding="utf-8"))
    assert re.search(r"A. Muster: PI on 2026-03-01, against Büro 2026.*But not: [^\n]*sliding", report, re.DOTALL)
    assert re.search(r"Replaced: .*gamma_R_v", report)
    change(office, "[1.75,", "[1.70,")
    assert signed(office) == {("A. Muster: PI", False): names - {"gamma_R_v"}, ("A. Muster: PI", True): {"gamma_R_v"}}
    assert "lapsed, since changed: gamma_R_v" in review(office).out


def test_moving_a_clause_keeps_its_sign_off(office):
    review(office, "gamma_R_v", "--sign", "B")
    change(office, "clauses:", "# a comment\n\nclauses:")
    assert signed(office) == {("B", False): {"gamma_R_v"}}


def test_a_sheet_that_is_out_of_date_signs_nothing(office, tmp_path):
    review(office, "gamma_R_v", "--report", tmp_path / "sheet.html")
    state = re.search(r"--state (\w+)", (tmp_path / "sheet.html").read_text(encoding="utf-8"))[1]
    change(office, "[1.75,", "[1.70,")
    assert "Print the sheet again" in review(office, "gamma_R_v", "--sign", "B", "--state", state).err
    change(office, "[1.70,", "[1.75,")
    assert not (office / "sign-off").exists()
    assert review(office, "gamma_R_v", "--sign", "B", "--state", state).status == 0


def test_shipped_clauses_are_signed_into_a_new_folder(tmp_path):
    assert run("rules", "review", "din1054-2010", "6.5", "--sign", "C").status == 2
    assert run("rules", "review", "din1054-2010", "6.5", "--sign", "C", "--rules", tmp_path / "new").status == 0
    analysis = analyse(PAD, None, [tmp_path / "new"])
    (group,) = SignOffFindings(analysis.book, analysis.assessments, "en").groups
    assert (group.against, analysis.book["own_rules"]) == ("DIN 1054:2010-12", [])


def test_no_sign_off_is_shipped():
    assert analyse(PAD).book["signatures"] == {}


def heave(situation, favourable, **options):
    project = example("deep-works")
    project["heave"][0] |= {"situation": situation, "favourable_ground": favourable, "seepage_force": "54 kN/m"}
    found = element(project, -1, **options)
    return found["checks"]["heave"], found["results"], {remark["id"] for remark in found["remarks"]}


@pytest.mark.parametrize(
    ("situation", "favourable", "later"), [("BS-P", "yes", 1.45), ("BS-T", "yes", 1.45), ("BS-P", "no", 1.90)]
)
def test_heave_shows_the_later_factor_until_it_is_in_force(situation, favourable, later):
    expected = pytest.approx(later * 54 / (0.95 * 80))
    check, results, remarks = heave(situation, favourable)
    assert (check["status"], results["utilisation_under_A2"]) == ("pass" if favourable == "yes" else "fail", expected)
    assert {"seepage_factors_superseded", "heave_fails_under_A2"} <= remarks
    check, results, remarks = heave(situation, favourable, code="din-2010-a2", rules=[EXAMPLES / "din1054-a2"])
    assert (check["utilisation"], results) == (expected, {})
    assert "seepage_factors_superseded" not in remarks


@pytest.mark.parametrize(("situation", "favourable"), [("BS-T", "no"), ("BS-A", "yes"), ("BS-A", "no")])
def test_a_later_factor_that_is_not_confirmed_gives_no_number(situation, favourable):
    assert heave(situation, favourable)[1] == {}
    assert heave(situation, favourable, code="din-2010-a2", rules=[EXAMPLES / "din1054-a2"])[0]["utilisation"] is None
