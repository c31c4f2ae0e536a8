"""Nothing of the user's is lost, and the exit status of a run that could not finish is no verdict."""

import errno
import os
import subprocess
import sys

import openpyxl
import pytest
from support import EXAMPLES, ROOT, example, run, write_yaml

PAD = EXAMPLES / "pad-on-sand.yaml"


def in_a_process(*arguments, before="", **streams):
    code = f"from normcheck import cli\n{before}\ncli.main()"
    command = [sys.executable, "-c", code, *map(str, arguments), "--lang", "en"]
    return subprocess.run(command, cwd=ROOT, stderr=subprocess.PIPE, text=True, **streams)


def test_a_closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    ran = in_a_process("check", PAD, "--json", stdout=writer)
    os.close(writer)
    assert (ran.returncode, ran.stderr.count("\n")) == (4, 1)
    assert "The output was closed" in ran.stderr


def test_a_fault_of_our_own():
    ran = in_a_process("check", PAD, before="from normcheck.studies import check; check.open_project = None")
    assert (ran.returncode, ran.stderr.count("\n")) == (4, 1)
    assert "a fault of its own (TypeError" in ran.stderr
    assert "studies/check.py:" in ran.stderr


def test_a_full_disk_leaves_the_earlier_file(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    record = write_yaml(tmp_path / "record.json", "earlier")
    ran = run("check", PAD, "--record", record, "--lang", "en")
    assert ran.status == 4
    assert "No space left" in ran.err
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("r.json", ["check", PAD, "--record"]),
        ("r.html", ["check", PAD, "--form", "short", "--report"]),
        ("p.yaml", ["init", "--force"]),
        ("s.json", ["schema", "--force", "--output"]),
        ("o.csv", ["batch", PAD, EXAMPLES / "batch/pad-variants.csv", "--force", "--output"]),
        ("g.yaml", ["import", "ags4", EXAMPLES / "import/boreholes.ags", "--force", "--output"]),
    ],
)
def test_a_read_only_file_is_never_replaced(tmp_path, name, arguments):
    (file := write_yaml(tmp_path / name, "issued")).chmod(0o444)
    ran = run(*arguments, file, "--lang", "en")
    assert (ran.status, file.read_text()) == (2, "issued")
    assert f"{name}: The file is read-only" in ran.err


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_a_batch_replaces_only_its_own_result(tmp_path, name):
    output = tmp_path / name
    arguments = ["batch", PAD, write_yaml(tmp_path / "t.csv", "width [m]\n2\n"), "--output", output]
    assert [run(*arguments).status for _ in range(2)] == [0, 0]
    if name.endswith("csv"):
        output.write_bytes(output.read_bytes().replace(b"message", b"message;Kosten").replace(b",", b";"))
    else:
        book = openpyxl.load_workbook(output)
        book.create_sheet("Kosten").append([1])
        book.save(output)
    before = output.read_bytes()
    assert (run(*arguments).status, output.read_bytes()) == (2, before)
    assert run(*arguments, "--force").status == 0


@pytest.mark.parametrize(
    "arguments",
    [
        ["check", PAD, "--code", "ec7-da1", "--code=ec7-da2"],
        ["--lang", "de", "check", PAD],
        ["import", "gef", "a.gef", "--start", "1m", "--start", "2m"],
    ],
)
def test_a_second_value_for_an_option_is_refused(arguments):
    ran = run(*arguments, "--lang", "en")
    assert ran.status == 2
    assert "is given several times" in ran.err


def test_faults_of_the_project_and_of_own_rules_come_together(tmp_path):
    project = example("pad-on-sand")
    project["footings"][0] |= {"width": "2 kN", "cover": "5 cm"}
    rules = write_yaml(tmp_path / "own/office.yaml", "format: 1\ninputs: {footing: {cover: {unit: cm}}}\n")
    ran = run("check", write_yaml(tmp_path / "p.yaml", project), "--rules", rules.parent, "--lang", "en")
    assert ran.status == 2
    assert "office.yaml" in ran.err
    assert [line.split(": ")[0].split(".")[-1] for line in ran.err.splitlines() if "p.yaml" in line] == ["width"]
