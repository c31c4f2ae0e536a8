import copy
import json

import pytest
from support import example, run, write_yaml

import normcheck
from normcheck.audit import record as records

REMARKS = """format: 1
remarks:
  - {number: 1, element: F1, check: bearing, text: "<script>zu klein</script> #strong[x]"}
  - {number: 2, element: F1, check: frost_depth, text: Frosttiefe}
  - {number: 4, element: F2, status: closed, text: Lasten}
  - {number: 5, element: F3, text: Lage}
  - {number: 7, check: bearing, status: closed, text: Beiwerte}
"""


def revisions():
    old = example("pad-on-sand")
    first = old["footings"][0]
    old["footings"] = [copy.deepcopy(first) | {"id": name} for name in ("F1", "F2", "F3")]
    new = copy.deepcopy(old)
    old["footings"][0]["width"] = "1 m"
    new["footings"][1] |= {"width": f"{float(first['width'].split()[0]) * 100:g} cm", "rigid": "ja"}
    new["footings"][1]["actions"].reverse()
    new["footings"][2]["id"] = "F4"
    return old, new


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("revisions")
    for name, project in zip(("old", "new"), revisions(), strict=True):
        normcheck.check(write_yaml(folder / f"{name}.yaml", project)).write_record(folder / f"{name}.json")
    normcheck.check(folder / "old.yaml").write_report(folder / "old.pdf", form="short")
    write_yaml(folder / "remarks.yaml", REMARKS)
    return folder


def changes(folder, old, new, *options):
    return run("changes", folder / old, folder / new, "--lang", "en", *options)


@pytest.mark.parametrize(("old", "new"), [("old.yaml", "new.yaml"), ("old.pdf", "new.json")])
def test_inputs_effects_and_remarks(folder, old, new):
    ran = changes(folder, old, new, "--json", "--remarks", folder / "remarks.yaml")
    found = json.loads(ran.out)
    assert (ran.status, found["old"]["verdict"], found["verdict"], found["cautions"]) == (0, "fail", "pass", [])
    assert [each["path"] for each in found["inputs"]] == ["footings.F1.width", "footings.F4", "footings.F3"]
    assert (found["inputs"][0]["old"], found["inputs"][0]["new"]) == ("1 m", revisions()[1]["footings"][0]["width"])
    states = {each["id"]: each["change"] for each in found["elements"]}
    assert states == {"F1": "changed", "F2": "same", "F4": "added", "F3": "removed"}
    bearing = next(check for check in found["elements"][0]["checks"] if check["id"] == "bearing")
    assert bearing["old"]["utilisation"] > 1
    assert bearing["new"]["utilisation"] == pytest.approx(0.63033, rel=1e-4)
    assert [each["by"] for each in found["remarks"]] == ["results", "inputs", None, "removed", "results"]


def test_the_terminal_and_the_report_keep_a_remark_as_text(folder):
    reports = ["--report", folder / "c.html", "--report", folder / "c.pdf"]
    ran = changes(folder, "new.yaml", "old.json", "--remarks", folder / "remarks.yaml", *reports)
    assert ran.status == 1
    assert "F1: holds → fails" in ran.out
    assert "Unchanged, holds: F2." in ran.out
    assert "Look again" in ran.out
    assert "&lt;script&gt;zu klein" in (folder / "c.html").read_text("utf-8")


def test_the_ground_reaches_the_elements_on_it_and_what_still_fails_is_named(folder):
    project = revisions()[0]
    project["profiles"][0]["layers"][0]["name"] = "Mutterboden"
    write_yaml(folder / "renamed.yaml", project)
    assert "Unchanged, fails: F1." in changes(folder, "old.yaml", "renamed.yaml").out
    project["profiles"][0]["layers"][1]["friction_angle"] = "35°"
    write_yaml(folder / "ground.yaml", project)
    found = json.loads(changes(folder, "renamed.yaml", "ground.yaml", "--json").out)
    assert {(each["change"], *each["inputs"]) for each in found["elements"]} == {
        ("changed", "profiles.B1.layers.Sand.friction_angle")
    }


def test_a_project_is_checked_under_the_code_of_the_record_beside_it(folder):
    normcheck.check(folder / "new.yaml", code="ec7-da2").write_record(folder / "ec7.json")
    assert "The inputs are the same" in changes(folder, "ec7.json", "new.yaml").out
    assert "→" not in changes(folder, "ec7.json", "new.yaml").out.rpartition("Verdict")[0]
    assert "from ec7-da2 to din-2010" in changes(folder, "ec7.json", "new.json").out


def test_results_that_do_not_follow_from_a_record_are_pointed_out(folder):
    record = json.loads((folder / "new.json").read_bytes())
    record["inputs"]["footings"][0]["width"] = "1 m"
    (folder / "edited.json").write_text(json.dumps(record))
    (folder / "resealed.json").write_bytes(records.sealed(record))
    (folder / "first.json").write_bytes(records.sealed(json.loads((folder / "new.json").read_bytes()), 1))
    assert "The inputs were changed afterwards" in changes(folder, "old.yaml", "edited.json").err
    assert "a replay does not give the results in resealed.json" in changes(folder, "old.yaml", "resealed.json").out
    assert "rules differs (unknown → " in changes(folder, "first.json", "new.yaml").out


def test_bad_input(folder):
    for name in ("old.pdf", "old.json"):
        (folder / f"cut-{name}").write_bytes((folder / name).read_bytes()[:9000])
        ran = changes(folder, f"cut-{name}", "new.yaml")
        assert (ran.status, ran.out) == (2, "")
        assert f"cut-{name}" in ran.err
    remarks = write_yaml(folder / "other.yaml", REMARKS.replace("F3", "F9"))
    assert "“F9”" in changes(folder, "old.yaml", "new.yaml", "--remarks", remarks).err
    assert changes(folder, "old.pdf", "new.yaml", "--report", folder / "old.pdf").status == 2
