"""Slips of the hand and of the outside world, in Chromium: none may lose an entry or tell an untruth."""

import threading

import pytest
from browser import WIDTH, enter, hold_edits, settle, shows, wait_for_request
from playwright.sync_api import expect
from support import EXAMPLES, ROOT

from normcheck.base.progress import task
from normcheck.project.editing import read
from normcheck.web import operations

LOAD, LENGTH = "#f-footings-0-actions-0-V", "#f-footings-0-length"


@pytest.fixture
def file(tmp_path):
    return tmp_path / "halle.yaml"


def saved(page, file):
    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_have_text("gespeichert")
    return read(file.read_text(encoding="utf-8"))


def add(page, kind):
    page.click("#add-element summary")
    page.locator("#add-element").get_by_role("button", name=kind, exact=True).click()
    settle(page)


def copy(page):
    page.locator(".form-head").get_by_role("button", name="Kopieren").click()
    settle(page)


@pytest.mark.parametrize("typed", ["36o0", "3 6x", "36 kn m"])
def test_a_mistyped_number_stays_as_typed_and_is_marked(editor, file, typed):
    editor.fill(LOAD, typed)
    editor.focus(WIDTH)
    assert saved(editor, file)["footings"][0]["actions"][0]["V"] == typed
    expect(editor.locator(LOAD)).to_have_value(typed)
    expect(editor.locator(LOAD)).to_have_attribute("aria-invalid", "true")
    shows(editor, "Eingabefehler")


def test_undoing_past_an_outside_change_warns_before_saving(editor, file, pad):
    editor.fill(WIDTH, "3")
    file.write_text(theirs := pad.replace("1100 kN", "1200 kN"), encoding="utf-8")
    editor.click("#save")
    expect(editor.locator("#notice")).to_contain_text("Nicht gespeichert")
    editor.get_by_role("button", name="Datei neu einlesen").click()
    expect(editor.locator(LOAD)).to_have_value("1200")
    editor.click("#undo")
    editor.click("#save")
    expect(editor.locator("#notice")).to_contain_text("ginge sie verloren")
    assert file.read_text(encoding="utf-8") == theirs
    editor.get_by_role("button", name="Trotzdem überschreiben").click()
    expect(editor.locator("#saved")).to_have_text("gespeichert")
    assert file.read_text(encoding="utf-8") == pad.replace("2.0 m", "3 m")


def test_it_says_saved_only_while_the_file_holds_what_is_shown(editor, file):
    editor.route("**/edit?*", lambda route: route.abort())
    editor.fill(WIDTH, "3")
    editor.keyboard.press("Control+s")
    shows(editor, "Kein Ergebnis")
    expect(editor.locator("#saved")).to_have_text("nicht gespeichert")
    editor.unroute("**/edit?*")
    expect(editor.locator("#saved")).to_have_text("gespeichert")
    file.unlink()
    editor.click("#save")
    expect(editor.locator("#notice")).to_contain_text("Nicht gespeichert")
    expect(editor.locator("#saved")).to_have_text("nicht gespeichert")


def test_undo_takes_back_one_visit_to_a_field(editor):
    for field, typed in ((WIDTH, "2,1"), (LENGTH, "2,7"), (WIDTH, "2,2")):
        editor.locator(field).clear()
        editor.locator(field).press_sequentially(typed)
    for width, length in (("2,1", "2,7"), ("2,1", "2,6"), ("2,0", "2,6")):
        editor.keyboard.press("Control+z")
        settle(editor)
        assert (editor.input_value(WIDTH), editor.input_value(LENGTH)) == (width, length)


def test_a_double_click_removes_one_item(editor, file):
    remove = editor.locator("#f-footings-0-actions-0").get_by_role("button", name="Entfernen")
    remove.click()
    settle(editor)
    remove.dispatch_event("click", {"detail": 2})
    assert [action["name"] for action in saved(editor, file)["footings"][0]["actions"]] == ["Q", "W"]


def test_what_is_typed_while_sizing_runs_is_kept(editor):
    held = hold_edits(editor)
    editor.click("#size")
    sizing = wait_for_request(editor, held, 1)
    editor.locator(LOAD).clear()
    editor.locator(LOAD).press_sequentially("9000")
    sizing.continue_()
    wait_for_request(editor, held, 2).continue_()
    shows(editor, "Nicht erfüllt")
    expect(editor.locator(LOAD)).to_have_value("9000")
    expect(editor.locator("#notice")).to_be_hidden()


def test_long_work_shows_progress_and_can_be_cancelled(editor, monkeypatch):
    def slow(*_):
        with task("size", 600) as reached:
            for done in range(600):
                threading.Event().wait(0.05)
                reached(done)

    monkeypatch.setattr(operations, "find_size", slow)
    editor.click("#size")
    expect(editor.locator("#progress")).to_contain_text("Maße suchen")
    editor.click("#cancel")
    expect(editor.locator("#notice")).to_contain_text("abgebrochen")
    shows(editor, "Erfüllt")


def test_every_check_passes_at_the_proposed_size(editor):
    editor.fill(WIDTH, "0,8")
    shows(editor, "Nicht erfüllt")
    editor.click("#size")
    shows(editor, "Erfüllt")
    expect(editor.locator("#check-bearing")).to_have_attribute("data-status", "pass")
    expect(editor.locator("#check-settlement")).to_have_attribute("data-status", "pass")


def test_a_new_element_is_told_which_statements_cover_it(editor):
    copy(editor)
    expect(editor.locator("#notice")).to_contain_text("Gelände und Schichtgrenzen annähernd waagerecht")


def test_a_copy_gets_a_free_place(editor, file):
    editor.click("#go-\\#sizes")
    enter(editor, "footings-0-position", x="4", y="1")
    editor.click("#go-footings-0")
    settle(editor)
    copy(editor)
    first, second = (footing["position"] for footing in saved(editor, file)["footings"])
    assert (first["x"], second["y"]) == ("4 m", "1 m")
    assert float(second["x"].removesuffix(" m")) >= 4 + 2.0 + 2  # the width, and room beside it


def test_elements_keep_their_ground(editor, file):
    editor.click("#add-profile")
    enter(editor, "profiles-1-layers-0", bottom="5")
    editor.click("#go-profiles-0")
    editor.locator("#f-profiles-0-id").clear()
    settle(editor)
    editor.focus("#search")
    editor.locator("#f-profiles-0-id").press_sequentially("B12", delay=60)  # passes through the other's name, B1
    assert saved(editor, file)["footings"][0]["profile"] == "B12"
    shows(editor, "Erfüllt")


def test_a_new_pile_names_what_it_lacks_as_links(editor):
    add(editor, "Pfahl")
    expect(editor.locator("#details [data-reveal]").first).to_be_visible()
    editor.locator("#details [data-reveal]").first.click()
    expect(editor.locator("main :focus")).to_be_in_viewport()
    assert editor.locator("#checks > li[data-status=open]:not(:has(.why))").count() == 0


def test_the_code_is_saved_with_the_project(editor, file, workspace):
    editor.select_option("#code", "tgl-1986")
    assert saved(editor, file)["code"] == "tgl-1986"
    editor.goto(f"/p/{workspace.open_file(file).id}/")
    expect(editor.locator("#code")).to_have_value("tgl-1986")


def test_a_comparison_shows_no_allowed_load_that_rests_on_a_missing_input(editor):
    editor.click("#go-profiles-0")
    enter(editor, "profiles-0-layers-1", friction_angle="")
    settle(editor)
    editor.goto(editor.url.partition("?")[0] + "compare?code=din-2010&code=tgl-1986")
    cells = editor.locator(".compared tr", has_text="ulässige").locator("td:last-child")
    assert cells.count()
    assert not [text for text in cells.all_inner_texts() if "kN" in text and "offen" not in text]


@pytest.mark.parametrize("query", ["1,35", "γG", "gamma_G"])
def test_the_factors_are_found_as_they_are_printed(page, query):
    page.goto("/rules?set=din-2010")
    page.get_by_label("Suchbegriff").fill(query)
    page.keyboard.press("Enter")
    expect(page.locator("details.clause", has_text="Tabelle A 2.1").first).to_be_visible()


def test_the_wrong_kind_of_file_is_told_where_it_belongs(page):
    page.goto("/")
    wanted = {
        EXAMPLES / "import/boreholes.ags": "Format AGS",
        EXAMPLES / "import/sounding.gef": "Format GEF",
        EXAMPLES / "import/support-forces.csv": "unter „Kräfte“",
        EXAMPLES / "import/mapping.yaml": "Zuordnung",
        EXAMPLES / "national-annex/annex.yaml": "--rules",
        ROOT / "tests/stored/format-1/record.json": "normcheck verify",
    }
    for path, words in wanted.items():
        page.set_input_files("#upload", path)
        expect(page.locator("#notice")).to_contain_text(words)


def test_a_message_speaks_of_a_field_by_its_label(editor):
    editor.click("#go-profiles-0")
    enter(editor, "profiles-0-layers-1", bottom="0,5")
    expect(editor.locator("#problems")).to_contain_text("„Unterkante unter Gelände“ ist die Tiefe")
    editor.goto(editor.url.partition("?")[0] + "compare?code=din-2010&code=ec7-da2")
    expect(editor.locator(".box.error")).to_contain_text("B1 › Sand › Unterkante unter Gelände: ")


def test_a_derivation_has_a_way_back_and_keeps_its_place(editor):
    editor.click("#check-bearing .ratio")
    body, link = editor.locator("#sheet-body"), editor.locator("#sheet .normcheck a[href^='#']:visible").last
    link.scroll_into_view_if_needed()
    place = body.evaluate("body => body.scrollTop")
    link.click()
    editor.click("#sheet-back")
    expect(body).to_have_js_property("scrollTop", place)
    editor.get_by_role("link", name="In den Regeln zeigen").click()
    expect(editor.get_by_label("Suchbegriff")).to_have_value("bearing")
    editor.go_back()
    expect(editor.get_by_role("link", name="In den Regeln zeigen")).to_be_in_viewport()
    editor.go_back()
    expect(editor.locator("#sheet")).to_be_hidden()
    shows(editor, "Erfüllt")
