"""A whole building in Chromium."""

import io

from browser import enter, paste, settle, shows
from playwright.sync_api import expect
from pypdf import PdfReader

FORCES = [
    ["Lager", "Lastfall", "V [kN]", "H_b [kN]"],
    ["A1", "G", "400", ""],
    ["", "W+", "0", "25,5"],
    ["", "W-", "0", "-25,5"],
    ["A2", "G", "420", ""],
    ["A3", "G", "1.500", ""],
]


def go(page, title):
    page.locator("#outline").get_by_role("button", name=title).first.click()
    expect(page.locator(".form-head h2")).to_contain_text(title)


def downloaded(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return download.value.path().read_bytes()


def text_of(pdf):
    return " ".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages)


def test_from_a_blank_project_and_pasted_forces_to_a_sized_design_and_its_pdf(page):
    page.goto("/")
    page.get_by_role("button", name="Leeres Projekt").click()
    enter(page, "profiles-0", water_table="kein")
    sand = {"bottom": "20", "unit_weight": "19", "friction_angle": "32,5", "cohesion": "0", "stiffness_modulus": "60"}
    page.fill("#search", "e")
    enter(page, "profiles-0-layers-0", name="Sand", group="SE", **sand)
    go(page, "Kräfte")
    paste(page, "#paste", FORCES)
    expect(page.locator("#f-footings-2-actions-0-V")).to_have_value("1500")
    go(page, "Lastfälle")
    cases = [["Lastfall", "kind", "category", "exclusive"], ["G", "ständig", "", ""]]
    paste(page, "#paste", [*cases, *([name, "veränderlich", "Wind", "Wind"] for name in ("W+", "W-"))])
    go(page, "Lage und Maße")
    paste(page, "#f-footings-0-position-x", [[0, 0], [6, 0], [12, 0]])
    page.select_option("#all-shape", label="Rechteck")
    page.select_option("#all-loads_at", "top")
    for key, value in {
        "width": "1",
        "length": "1",
        "depth": "1,2",
        "thickness": "0,6",
        "settlement_limit": "3",
    }.items():
        page.fill(f"#all-{key}", value)
        page.press(f"#all-{key}", "Enter")
    go(page, "Erklärungen")
    stated = dict.fromkeys(("level_ground", "static_loading"), "ja")
    stated |= dict.fromkeys(("collapsible_soil", "seismic_check_required", "settlement_sensitive"), "nein")
    page.fill("#search", "_")
    enter(page, "facts", **stated)
    shows(page, "Nicht erfüllt")

    go(page, "Übersicht")
    page.locator("#plan [data-pick='[\"footings\", 1]']").first.click()
    expect(page.locator("#element-verdict")).to_contain_text("Fundament A2")
    page.fill("#types", "2")
    page.click("#size-all")
    expect(page.locator("#proposal")).to_contain_text("A1, A2")
    shows(page, "Nicht erfüllt")
    page.click("#take-sizes")
    shows(page, "Erfüllt")
    report = text_of(downloaded(page, "Bericht (PDF)"))
    assert all(words in report for words in ("Statische Berechnung", "A3", "W-"))


def test_each_stage_can_be_looked_at(page, workspace, pad):
    later = pad + "      - {name: Dach, kind: permanent, V: 9000 kN, from_stage: Neu}\nstages: [{id: Alt}, {id: Neu}]\n"
    page.goto(f"/p/{workspace.open('a.yaml', later.encode()).id}/")
    expect(page.locator("#check-bearing")).to_have_attribute("data-status", "fail")
    page.locator("#stages").get_by_role("button", name="Alt").click()
    expect(page.locator("#check-bearing")).to_have_attribute("data-status", "pass")
    shows(page, "Nicht erfüllt")
    page.click("#check-bearing .ratio")
    expect(page.locator("#sheet")).to_be_visible()
    expect(page.locator("#sheet")).not_to_contain_text("Dach")


def test_the_checkers_round(editor, pad):
    editor.fill("#f-footings-0-width", "2,2")
    settle(editor)
    editor.get_by_role("link", name="Prüfung").click()
    new = editor.locator("#remark-new")
    new.get_by_label("Bauteil").select_option("F1")
    new.get_by_label("Text").fill("<b>Breite</b> belegen")
    new.get_by_role("button", name="Hinzufügen").click()
    editor.locator("#remark-1").get_by_role("textbox", name="Antwort").fill("Siehe Plan 7")
    editor.locator("#remark-1 [name=status]").select_option("answered")
    editor.set_input_files("#upload-earlier", {"name": "alt.yaml", "mimeType": "text/yaml", "buffer": pad.encode()})
    expect(editor.locator("#changes")).to_contain_text("2,2 m")
    expect(editor.locator("#changes")).to_contain_text("<b>Breite</b> belegen")
    assert b"status: answered" in downloaded(editor, "Bemerkungen speichern")
    report = text_of(downloaded(editor, "Prüfbericht (PDF)"))
    assert all(words in report for words in ("Prüfbericht", "Siehe Plan 7"))
