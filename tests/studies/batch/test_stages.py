"""A row gives the worst of what the single check gives in each stage, under the code that the project names."""

import copy

import numpy as np
import pytest
from support import EXAMPLES, example, run, write_yaml

import normcheck


def staged():
    project = example("pad-on-sand") | {"code": "ec7-da2", "stages": [{"id": "Rohbau"}, {"id": "Ausbau"}]}
    footing = project["footings"][0]
    footing["added_settlement_limit"] = "3 mm"
    footing["actions"] = [
        {"name": "Später", "kind": "permanent", "V": "900 kN", "from_stage": "Ausbau"},
        {"name": "G", "kind": "permanent", "V": "300 kN"},
        {"name": "W", "kind": "variable", "H_b": "50 kN"},
    ]
    return project


@pytest.mark.parametrize("is_new", [False, True])
def test_each_stage_counts(is_new):
    project, later, wind = staged(), [100, 900, 900, 2000], [50, 50, 250, 50]
    if is_new:
        project["footings"].append(copy.deepcopy(project["footings"][0]) | {"id": "F0"})
        project["footings"][0]["from_stage"] = "Ausbau"
    found = normcheck.batch(project, {"Später.V [kN]": later, "actions.3.H_b [kN]": wind}, "F1")
    assert {"pass", "fail"} <= set(found["verdict"])
    for row in range(4):
        single = copy.deepcopy(project)
        actions = single["footings"][0]["actions"]
        actions[0]["V"], actions[2]["H_b"] = f"{later[row]} kN", f"{wind[row]} kN"
        for footing in single["footings"]:
            footing["actions"].reverse()
        stages = [stage["elements"][0] for stage in normcheck.check(single).to_dict()["stages"]][is_new:]
        assert found["verdict"][row] == min((each["verdict"] for each in stages), key=["fail", "open", "pass"].index)
        for name in ("bearing", "sliding", "added_settlement"):
            checks = [check for each in stages for check in each["checks"] if check["id"] == name]
            ratios = [check["utilisation"] or (np.nan if check["status"] == "fail" else 0) for check in checks]
            assert found[f"{name}.utilisation"][row] == pytest.approx(np.max(ratios), nan_ok=True)


def test_an_open_check_shows_no_number():
    project = example("pad-on-sand")
    del project["facts"]
    single = normcheck.check(project).to_dict()["elements"][0]["checks"]
    found = normcheck.batch(project, {"width [m]": [2.0]})
    open_checks = [check["id"] for check in single if check["status"] == "open"]
    assert open_checks
    assert all(np.isnan(found[f"{name}.utilisation"][0]) for name in open_checks)


def test_a_column_that_the_code_does_not_use_is_named(tmp_path):
    table = write_yaml(tmp_path / "t.csv", "width [m];material_factor_friction\n2;1,1\n")
    ran = run("batch", EXAMPLES / "pad-on-sand.yaml", table, "--output", tmp_path / "o.csv", "--lang", "en")
    assert "does not use these inputs: material_factor_friction\n" in ran.out
