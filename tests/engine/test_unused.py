from support import example
from toy_rules import toy_rules

from normcheck.engine.unused import shared
from normcheck.studies.check import analyse


def keys(entries):
    return {(entry.owner, entry.item, entry.whole): [each.key for each in entry.inputs] for entry in entries}


def test_inputs_and_items_that_no_clause_read(tmp_path):
    rules = toy_rules(
        tmp_path,
        "defines: total, sum: mass, over: parts, where: not loose",
        "check: c, holds: x > total or y > 0",
    )
    parts = [{"name": "a", "mass": 1, "loose": "no"}, {"name": "b", "mass": 2, "loose": "yes"}]
    block = {"id": "B", "x": 5, "y": 1, "parts": parts, "facts": {"level_ground": "yes"}}
    found = analyse({"format": 1, "blocks": [block]}, "toy", [rules]).assessments[0]
    _ = found.tree
    assert keys(found.unused) == {
        ("element", "", False): ["y"],
        ("item", "b", False): ["mass"],
        ("facts", "", False): ["level_ground"],
    }


def test_a_shared_value_is_used_once_any_element_reads_it(tmp_path):
    rules = toy_rules(tmp_path, "check: c, holds: x > 0 or level_ground")
    project = {"format": 1, "facts": {"level_ground": "yes"}, "blocks": [{"id": "A", "x": 1}]}
    assert keys(shared(analyse(project, "toy", [rules]).assessments)) == {("facts", "", False): ["level_ground"]}
    project["blocks"].append({"id": "B", "x": 0})
    assert not shared(analyse(project, "toy", [rules]).assessments)


def test_a_layer_out_of_reach_is_one_entry():
    project = example("pad-on-sand")
    deep = {"name": "Tief", "bottom": "90 m", "friction_angle": "30°", "stiffness_modulus": "50 MN/m2"}
    project["profiles"][0]["layers"][-1]["bottom"] = "60 m"
    project["profiles"][0]["layers"].append(deep)
    assert keys(shared(analyse(project).assessments))["layer", "Tief", True] == ["friction_angle", "stiffness_modulus"]
