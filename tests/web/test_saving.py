import codecs
import os
from pathlib import Path

import pytest

import normcheck
from normcheck.base.paths import EXAMPLES
from normcheck.project.reader import read_project
from normcheck.project.workbook.writing import workbook_bytes

WIDTH, SAVE = ["footings", 0, "width"], {"do": "save"}


@pytest.fixture
def commented(pad):
    return pad.replace("width: 2.0 m", "Width:  2,0 m   # laut Plan Ü3").replace("2.6 m", "2,60 m")


@pytest.mark.parametrize(
    "saved_as",
    [
        lambda text: text.encode(),
        lambda text: text.replace("\n", "\r\n").encode("cp1252"),
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: codecs.BOM_UTF16_BE + text.replace("\n", "\r\n").encode("utf-16-be"),
    ],
    ids=["utf-8", "windows", "mark", "utf-16"],
)
def test_saving_changes_the_edited_value_and_no_other_byte(window, commented, saved_as):
    page = window(saved_as(commented))
    for typed in ("", "2", "2,", "2,4"):
        page.enter(WIDTH, typed)
    assert page.draft.path.read_bytes() == saved_as(commented)
    page.send(SAVE)
    assert page.draft.path.read_bytes() == saved_as(commented.replace("2,0 m", "2,4 m"))
    assert [file.name for file in page.draft.path.parent.iterdir()] == ["projekt.yaml"]


def test_a_letter_that_the_old_encoding_lacks_is_not_lost(window, commented):
    page = window(commented.encode("cp1252"))
    page.send({"do": "enter", "path": ["project", "name"], "value": "Łódź φ"}, SAVE)
    assert "Łódź φ" in page.draft.path.read_text(encoding="utf-8")


@pytest.mark.parametrize("removed", [False, True])
def test_a_file_that_changed_on_disk_is_not_overwritten(window, pad, removed):
    page = window(pad)
    page.enter(WIDTH, "3")
    file, stamp = page.draft.path, page.draft.path.stat()
    theirs = pad.replace("1100 kN", "1900 kN")  # the same size and the same time
    file.write_text(theirs, encoding="utf-8")
    os.utime(file, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    if removed:
        file.unlink()
    answer = page.send(SAVE)
    assert "will not be overwritten" in answer["notice"]
    assert 'id="on-disk"' in answer["html"]
    assert [each.read_text(encoding="utf-8") for each in file.parent.iterdir()] == [theirs] * (not removed)
    assert "width: 3 m" in page.get("download/yaml").text


def test_reading_the_file_again_can_be_undone(window, pad):
    page = window(pad)
    page.enter(WIDTH, "3")
    page.draft.path.write_text(pad + "# neu\n", encoding="utf-8")
    assert 'id="on-disk"' not in page.send({"do": "read_again"})["html"]
    assert page.draft.text == pad + "# neu\n"
    page.send({"do": "undo"})
    assert page.draft.text == pad.replace("2.0 m", "3 m")


def test_a_failed_write_leaves_the_file_whole(window, pad, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    page = window(pad)
    page.enter(WIDTH, "3")
    monkeypatch.setattr(os, "fsync", full)
    notice = page.send(SAVE)["notice"]
    assert "No space left" in notice
    assert ".tmp" not in notice
    assert [each.read_text(encoding="utf-8") for each in page.draft.path.parent.iterdir()] == [pad]
    assert page.draft.unsaved


def test_a_workbook_is_read_and_never_written(window, workspace, tmp_path):
    vocabulary, example = workspace.library["vocabulary"], EXAMPLES / "pad-on-sand.yaml"
    content = workbook_bytes(read_project(example, vocabulary).written, vocabulary, "de", ())
    page = window(content, "projekt.xlsx")
    assert "never overwritten" in page.send(SAVE)["notice"]
    assert (tmp_path / "projekt.xlsx").read_bytes() == content
    for ending in ("yaml", "xlsx"):
        download = page.get(f"download/{ending}")
        assert f"projekt.{ending}" in download.headers["Content-Disposition"]
        (tmp_path / f"again.{ending}").write_bytes(download.data)
        assert normcheck.check(tmp_path / f"again.{ending}").to_dict() == normcheck.check(example).to_dict()


def test_an_upload_touches_no_file(window, workspace, pad, tmp_path, monkeypatch):
    page = window(pad)
    monkeypatch.chdir(tmp_path)
    url = page.client.post("/open/upload?name=..\\projekt.yaml", data=pad + "# fremd\n").json["url"]
    page.draft = workspace.drafts[Path(url).name]
    assert page.draft.name == "projekt.yaml"
    assert "never overwritten" in page.send(SAVE)["notice"]
    assert [each.read_text(encoding="utf-8") for each in tmp_path.iterdir()] == [pad]


def test_the_record_is_that_of_the_command_line(window, pad, tmp_path):
    page = window(pad)
    page.enter(WIDTH, "2,2")
    page.get("derivation", element='["footings", 0]', name="settlement", sort="value")
    page.send(SAVE)
    normcheck.check(page.draft.path).write_record(tmp_path / "record.json")
    assert page.get("download/json").data == (tmp_path / "record.json").read_bytes()
