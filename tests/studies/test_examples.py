"""Runs the commands that stand at the top of the two examples of a whole building."""

import json
import shlex
import shutil
from pathlib import Path

import pytest
import yaml
from support import EXAMPLES, run, write_yaml


@pytest.fixture
def commands(request, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(EXAMPLES / request.param, tmp_path / "example"))
    lines = (EXAMPLES / request.param / "project.yaml").read_text(encoding="utf-8").splitlines()
    return [shlex.split(line)[2:] for line in lines if line.startswith("#   normcheck")]


@pytest.mark.parametrize("commands", ["hall"], indirect=True)
def test_the_hall_from_its_forces_to_its_report(commands, tmp_path):
    take, size, check = commands
    assert run(*take).status == 0
    sized = json.loads(run(*size, "--json", "--step", "10cm").out)
    assert (sized["verdict"], len(sized["types"]), len(sized["footings"])) == ("pass", 3, 12)
    assert all(0.8 < each["utilisation"] <= 1 for each in sized["types"])
    assert run(*check, "--form", "short").status == 0
    assert (tmp_path / "example" / "hall.pdf").read_bytes().startswith(b"%PDF")
    assert "# A hall on twelve pads" in (tmp_path / "example" / "hall-sized.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("commands", ["added-storey"], indirect=True)
def test_the_added_storey_from_its_forces_to_the_load_still_free(commands):
    take, size, compare = commands
    assert run(*take).status == 0
    sized = json.loads(run(*size, "--json").out)
    assert (sized["verdict"], sized["types"][0]["members"]) == ("pass", ["N1", "N2"])
    assert [each["width"] for each in sized["footings"][:3]] == [1.3, 1.6, 1.3]
    file = Path(compare[1])
    project = yaml.load(file.read_text(encoding="utf-8"), yaml.CBaseLoader)
    write_yaml(file, project | {"footings": project["footings"][:2]})  # the allowed load is dear, and two show it
    compared = json.loads(run(*compare, "--json").out)
    allowed = compared["elements"][0]["allowed"]["din-2010"]
    assert compared["verdict"] == "pass"
    assert allowed["load"] - allowed["free"] == pytest.approx(420 + 110 + 14 + 125 + 37)
    assert allowed["free"] > 0
