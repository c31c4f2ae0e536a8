"""The interface in headless Chromium, used as an engineer would."""

import io

from browser import WIDTH, enter, follow, hold_edits, settle, shows, wait_for_request
from playwright.sync_api import expect
from pypdf import PdfReader


def test_from_a_blank_project_to_the_report(page):
    page.goto("/")
    page.get_by_role("button", name="Leeres Projekt").click()
    shows(page, "Angaben fehlen")
    enter(page, "profiles-0", water_table="kein")
    layer = {"bottom": "20", "unit_weight": "19", "friction_angle": "30", "cohesion": "0"}
    enter(page, "profiles-0-layers-0", name="Sand", group="SE", **layer)
    page.click("#add-element summary")
    page.get_by_role("button", name="Fundament", exact=True).click()
    enter(page, "footings-0", shape="Rechteck", width="1,0", length="2,5", depth="1,0", loads_at="Sohle")
    page.get_by_role("button", name="Einwirkungen: Hinzufügen").click()
    enter(page, "footings-0-actions-0", name="G", kind="ständig", V="1000")
    follow(page, "Gelände und Schichtgrenzen annähernd waagerecht").select_option(label="ja")
    page.click("#go-footings-0")
    # DIN 4017 with N_d0 = 18.40, N_b0 = 10.05: R = 2.5 (19 · 1 · 10.05 · 0.88 + 19 · 1 · 18.40 · 1.2) = 1469 kN,
    # against 1.35 · 1.4 · 1000 kN. At b = 2.5 m it is 6.25 (19 · 2.5 · 10.05 · 0.7 + 19 · 18.40 · 1.5) = 5366 kN.
    expect(page.locator("#check-bearing .ratio")).to_have_text("1,29")
    shows(page, "Nicht erfüllt")

    page.fill(WIDTH, "2,5")
    expect(page.locator("#check-bearing .ratio")).to_have_text("0,35")
    expect(page.locator("#drawing")).to_contain_text("b = 2,5 m")
    shows(page, "Offen")
    follow(page, "Steifemodul (Sand)").fill("50")
    follow(page, "Zulässige Setzung").fill("2")
    shows(page, "Erfüllt")

    page.click("#check-bearing .ratio")
    expect(page.locator("#sheet .panel-pass")).to_contain_text("0,35")
    expect(page.locator("#clause")).to_contain_text("DIN 1054:2010-12, 6.5.2.2")
    page.keyboard.press("Escape")

    with page.expect_download() as download:
        page.get_by_role("button", name="Bericht (PDF)").click()
    assert download.value.suggested_filename == "projekt-bericht.pdf"
    report = PdfReader(io.BytesIO(download.value.path().read_bytes()))
    assert "0,35" in report.pages[0].extract_text()
    assert b'"width":"2,5 m"' in report.attachments["normcheck-record.json"][0]

    page.get_by_role("link", name="Regelwerke vergleichen").click()
    page.get_by_label("ec7-da2").check()
    page.get_by_role("button", name="Vergleichen").click()
    expect(page.locator(".compared th[scope=col]")).to_have_text(["din-2010", "ec7-da2"])
    bearing = page.locator(".compared tr", has_text="Grundbruch").first.get_by_role("button")
    expect(bearing.first).to_have_text("0,35 erfüllt")
    bearing.last.click()
    expect(page.locator("#clause")).to_contain_text("EN 1997-1")
    page.keyboard.press("Escape")
    with page.expect_download() as download:
        page.get_by_role("button", name="Vergleich (PDF)").click()
    assert "EN 1997-1" in PdfReader(io.BytesIO(download.value.path().read_bytes())).pages[0].extract_text()


def test_no_verdict_shows_until_the_last_edit_is_answered(editor):
    held = hold_edits(editor)
    editor.fill(WIDTH, "3")
    shows(editor, "Wird berechnet …")
    first = wait_for_request(editor, held, 1)
    editor.fill(WIDTH, "0,8")
    first.continue_()  # says that 3 m pass
    second = wait_for_request(editor, held, 2)
    shows(editor, "Wird berechnet …")
    expect(editor.locator("#details")).to_have_css("filter", "grayscale(1)")
    second.continue_()
    shows(editor, "Nicht erfüllt")
    expect(editor.locator(WIDTH)).to_have_value("0,8")


def test_a_lost_connection_shows_no_verdict_and_loses_no_edit(editor):
    editor.route("**/edit?*", lambda route: route.abort())
    editor.fill(WIDTH, "0,8")
    shows(editor, "Kein Ergebnis")
    expect(editor.locator("#checks")).to_be_hidden()
    editor.unroute("**/edit?*")
    editor.reload()
    shows(editor, "Nicht erfüllt")
    expect(editor.locator(WIDTH)).to_have_value("0,8")


def test_an_error_shows_at_its_field_and_outlasts_a_reload(editor):
    editor.fill(WIDTH, "2 kN")
    editor.reload()
    shows(editor, "Eingabefehler")
    expect(editor.locator(WIDTH)).to_have_value("2 kN")
    expect(editor.locator(WIDTH)).to_have_attribute("aria-invalid", "true")
    expect(editor.locator(f"{WIDTH}--error")).to_contain_text("2 kN")
    expect(editor.locator("#pdf")).to_be_disabled()


def test_a_second_window_follows(editor):
    other = editor.context.new_page()
    other.goto(editor.url)
    other.fill(WIDTH, "0,8")
    shows(editor, "Nicht erfüllt")
    expect(editor.locator(WIDTH)).to_have_value("0,8")


def test_by_keyboard_alone(editor, pad, tmp_path):
    keys = editor.keyboard
    editor.focus("#f-footings-0-shape")
    keys.press("Tab")
    for letter in "0,85":
        keys.type(letter)
        settle(editor)
    shows(editor, "Nicht erfüllt")
    expect(editor.locator(WIDTH)).to_be_focused()
    keys.press("Control+s")
    expect(editor.locator("#saved")).to_have_text("gespeichert")
    assert (tmp_path / "halle.yaml").read_text(encoding="utf-8") == pad.replace("2.0 m", "0,85 m")
    editor.press("#size", "Enter")
    shows(editor, "Erfüllt")
    keys.press("Control+z")
    shows(editor, "Nicht erfüllt")
    editor.press("#check-bearing button", "Enter")
    expect(editor.locator("#sheet")).to_be_visible()
    keys.press("Escape")
    expect(editor.locator("#check-bearing button")).to_be_focused()


def test_removing_an_action_leaves_the_others_values_in_their_fields(editor):
    editor.fill("#f-footings-0-actions-0-V", "999")
    editor.locator("#f-footings-0-actions-0").get_by_role("button", name="Entfernen").click()
    expect(editor.locator("#f-footings-0-actions-0-name")).to_have_value("Q")
    expect(editor.locator("#f-footings-0-actions-0-V")).to_have_value("450")
    expect(editor.locator("#f-footings-0-actions-0-kind")).to_have_value("variable")


def test_an_upload_in_english(page, pad):
    page.goto("/")
    page.get_by_role("link", name="English").click()
    expect(page.get_by_text("Open a file")).to_be_visible()
    page.wait_for_load_state()
    page.set_input_files("#upload", {"name": "Brücke.yaml", "mimeType": "text/yaml", "buffer": pad.encode()})
    shows(page, "Holds")
    page.fill(WIDTH, "2.25")
    with page.expect_download() as download:
        page.get_by_role("button", name="Save as YAML").click()
    assert download.value.suggested_filename == "Brücke.yaml"
    assert download.value.path().read_text(encoding="utf-8") == pad.replace("2.0 m", "2.25 m")
