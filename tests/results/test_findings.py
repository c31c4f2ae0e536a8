"""What the terminal and the JSON say of a building."""

from support import example, run, write_yaml

import normcheck


def building(*loads):
    project = example("pad-on-sand")
    project["footings"] = [
        project["footings"][0] | {"id": f"F{i}", "actions": [{"name": "G", "kind": "permanent", "V": f"{load} kN"}]}
        for i, load in enumerate(loads, 1)
    ]
    return project


def test_the_terminal_gives_one_line_for_each_footing_the_worst_first(tmp_path):
    project = write_yaml(tmp_path / "p.yaml", building(900, 9000, 500, 1500))
    out = run("check", project).out
    assert [line.split()[1] for line in out.splitlines() if line.startswith("Fundament ")] == ["F2", "F4", "F1", "F3"]
    assert "Nicht erfüllt (F2): Grundbruch." in out
    assert "Frostsichere Tiefe" not in out
    assert run("check", project, "--details").out.count("Frostsichere Tiefe") == 4


def test_table_values_that_do_not_apply_never_govern():
    project = building(900)
    project["facts"]["static_loading"] = "no"
    del project["footings"][0]["settlement_limit"]
    (footing,) = normcheck.check(project).to_dict()["elements"]
    assert next(it["status"] for it in footing["checks"] if it["id"] == "bearing_pressure") == "not_applicable"
    assert footing["governing"] == "settlement"


def test_an_input_is_unused_only_if_no_stage_read_it():
    project = building(900)
    project["stages"] = [{"id": "before"}, {"id": "after"}]
    project["footings"][0] |= {"added_settlement_limit": "1 cm", "concrete_unit_weight": "23 kN/m3"}
    for stage in normcheck.check(project).to_dict()["stages"]:
        unused = stage["elements"][0]["unused"]
        assert [entry["path"] for entry in unused] == [["footings", 0, "concrete_unit_weight"]]
