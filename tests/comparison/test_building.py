"""A building under two codes: a line for each footing, and its causes as if it stood alone."""

import json

import pytest

import normcheck
from benchmarks.building import hall
from normcheck import cli
from normcheck.engine import cohorts
from tests.support import flat


@pytest.mark.parametrize("other", ["ec7-da1", "tgl-1986"])
def test_rows_are_explained_as_single_footings_are(monkeypatch, other):
    written = hall(3, {"E": 1, "wind": 2})
    written["footings"][1] |= {"depth": "3 m", "width": "1.1 m"}

    def explained():
        elements = normcheck.compare(written, ["din-2010", other])["elements"]
        return flat({"of": elements})

    together = explained()
    monkeypatch.setattr(cohorts, "FEWEST", 100)
    assert together == explained()
    assert any("causes" in path for path in together)


def test_the_terminal_ranks_all_and_explains_the_worst(tmp_path, capsys):
    written = hall(4, {"E": 1, "wind": 2})
    written["footings"][2]["width"] = "0.9 m"
    (file := tmp_path / "hall.yaml").write_text(json.dumps(written), encoding="utf-8")
    command = ["compare", str(file), "--code", "din-2010", "--code", "ec7-da2"]
    assert cli.run(command) == 1
    lines = capsys.readouterr().out.splitlines()
    ranked = [line.split()[1] for line in lines if line.startswith("Fundament ") and "erfüllt" in line]
    assert (ranked[0], sorted(ranked)) == ("F2", ["F0", "F1", "F2", "F3"])
    assert [line for line in lines if len(line.split()) == 2 and line.startswith("Fundament ")] == ["Fundament F2"]
    cli.run([*command, "--details"])
    assert all(f"\nFundament F{i}\n" in shown for shown in [capsys.readouterr().out] for i in range(4))
