"""Each mechanism of the rule language, on single rows and on columns."""

import json
import math

import numpy as np
import pytest
from toy_rules import WHY, toy_rules

from normcheck.engine.columns import spread
from normcheck.engine.compiler import build
from normcheck.engine.methods import start_runs, variants
from normcheck.engine.trace import as_json
from normcheck.results.explain import explain
from normcheck.rulebook.language.model import body_of
from normcheck.studies.check import analyse

TABLE = "columns: {by: x, at: [1, 2, 4], %s}, values: [10, 20, 60]"
CLAUSES = [
    "defines: ratio, formula: x / y",
    "defines: both, unit: flag, formula: x > 0 and y > 0",
    "defines: either, unit: flag, formula: x > 0 or y > 0",
    "defines: sure, unit: flag, formula: known(y > 0)",
    "defines: noise, unit: flag, formula: x - 0.4 >= 0.8",
    "defines: exclusive, cases: [{when: x < 0, formula: -x}, {when: x >= 0, formula: sqrt(x) + y}]",
    "defines: clash, cases: [{when: x < 5, formula: 1}, {when: 3 < x < 9, formula: 2}]",
    f"""defines: ordered, first_of: [{{when: x < 0, fails: {WHY}}}, {{when: x < 2, not_applicable: {WHY}}},
        {{when: y < 0, open: {WHY}}}, {{formula: x}}]""",
    "defines: smallest, least_of: [{formula: 3}, {when: x > 0, formula: x}]",
    f"defines: linear, table: {{{TABLE % 'between: linear'}}}",
    f"defines: beyond, table: {{{TABLE % 'between: linear, below: extrapolate, above: hold'}}}",
    f"defines: lower, table: {{{TABLE % 'between: lower, above: open'}}}",
    f"defines: upper, table: {{{TABLE % 'between: upper'}}}",
    f"defines: exact, table: {{{TABLE % 'between: exact'}}}",
    """defines: grid, unit: cm, table: {rows: {by: y, at: [0, 10], between: linear},
       columns: {by: x, at: [0, 1, 2], between: linear}, values: [[0, 100, "-"], [200, 500, 600]]}""",
    "defines: by_word, table: {columns: {by: colour, at: [red, blue]}, values: [1, 2]}",
    "defines: on_curve, unit: m, table: {points: curve, columns: {by: x, between: linear}}",
    "defines: spread_of, unit: kN, formula: (greatest(readings) - mean(readings)) * count(readings)",
    "defines: total, sum: mass * x, over: parts, where: mass > x",
    "defines: heaviest, maximum: mass, take: 2 * mass, over: parts, where: mass > x, if_empty: -1",
    "defines: all_heavy, unit: flag, all: mass > x, over: parts",
    "defines: replaced, using: {y: 2 * x + 1}, formula: ratio",
    "defines: root, iterate: {start: 1, next: (root + x / root) / 2}",
    "defines: swinging, iterate: {start: 0, next: x - 3 * swinging}",
    "defines: runaway, iterate: {start: 1, next: runaway + 1}",
    "defines: weight, unit: kN/m2, sum: gamma * h_i, over: layers, between: [0 m, t]",
    "defines: weight_at, unit: kN/m2, at_depth: x * 1 m, formula: weight",
    "defines: gamma_at, unit: kN/m3, at_depth: x * 1 m, formula: gamma",
    "defines: mean_gamma, unit: kN/m3, mean: gamma, over: layers, between: [1 m, x * 1 m]",
    "defines: area, unit: kN/m, integral: gamma * t, between: [0 m, x * 1 m], scale: 1 m",
    "defines: reach, unit: m, depth_where: weight >= x * 1 kN/m2, between: [0 m, infinity], scale: 1 m",
    "defines: capped, unit: m, depth_where: weight >= x * 1 kN/m2, between: [0 m, 3 m], scale: 1 m",
    """defines: last_dip, unit: m, depth_where: abs(t - 3 m) >= x * 1 m, between: [0 m, 5 m], scale: 0.2 m,
       upwards: yes""",
    "axis: combination, combine: {over: parts, optional: loose}",
    "defines: share, cases: [{when: leading, formula: 1}, {when: present and not leading, formula: 0.5}, {formula: 0}]",
    "defines: load, sum: share * mass * x, over: parts",
    "defines: worst, maximum: load, over: combination",
    "defines: ways, sum: 1, over: combination",
    "axis: others, others: {where: given(x), take: {their_x: x}}",
    "defines: around, sum: their_x, over: others",
]
GROUND = [{"bottom": "2 m", "unit_weight": "18 kN/m3"}, {"bottom": "6 m", "unit_weight": "20 kN/m3"}]
PARTS = [{"name": "a", "mass": 1}, {"name": "b", "mass": 4, "loose": True}, {"name": "c", "mass": 6, "loose": True}]
BLOCK = {
    "id": "B",
    "parts": PARTS,
    "colour": "blau",
    "curve": [["0", "0 m"], ["2", "10 m"], ["4", "12 m"]],
    "readings": ["1 kN", "2 kN", "6 kN"],
}
# A name, then for some x (or x and y) its value or the kind of its gap.
CASES = {
    "ratio": {(6, 3): 2, (1, 0): "open", 1: "missing"},
    "both": {(1, 1): 1, (1, -1): 0, -1: 0, 1: "missing"},
    "either": {(-1, 1): 1, (-1, -1): 0, 1: 1, -1: "missing"},
    "sure": {(0, 1): 1, 0: 0},
    "noise": {1.2: 1, 1.19: 0},
    "exclusive": {-4: 4, (9, 1): 4, 9: "missing"},
    "clash": {1: 1, 4: "open", 6: 2, 10: "open"},
    "ordered": {-1: "fails", 1: "not_applicable", 3: "missing", (3, -1): "open", (3, 1): 3},
    "smallest": {-1: 3, 2: 2, 5: 3},
    "linear": {1: 10, 1.5: 15, 3: 40, 4: 60, 0.9: "not_applicable", 4.1: "not_applicable"},
    "beyond": {0: 0, 9: 60},
    "lower": {1.9: 10, 2: 20, 4: 60, 5: "open"},
    "upper": {1: 10, 1.1: 20, 2: 20, 3: 60},
    "exact": {2: 20, 3: "not_applicable"},
    "grid": {(0.5, 5): 2, (1, 0): 1, (2, 10): 6, (1.5, 5): "not_applicable"},
    "by_word": {0: 2},
    "on_curve": {1: 5, 3: 11, 5: "not_applicable"},
    "spread_of": {0: 9},
    "total": {0.5: 5.5, 2: 20, 7: 0},
    "heaviest": {0: 12, 7: -1},
    "all_heavy": {0: 1, 2: 0},
    "replaced": {2: 0.4, (2, 100): 0.4},
    "root": {2: math.sqrt(2), 49: 7},
    "swinging": {8: 2},
    "runaway": {0: "open"},
    "weight_at": {0: 0, 1: 18, 5: 96, 6: 116, 7: "missing"},
    "gamma_at": {1: 18, 2: 20, 6: "missing"},
    "mean_gamma": {5: 19.5, 1: "open"},
    "area": {1: 9, 4: 36 + 120, 7: "missing"},
    "reach": {0: 0, 9: 0.5, 115: 5.95, 117: "missing"},
    "capped": {46: 2.5, 200: 3},
    "last_dip": {1: 4, 3: 5},
    "worst": {1: 0.5 + 2 + 6, -1: -0.5},
    "ways": {0: 5},
    "around": {100: 7},
}


@pytest.fixture(scope="module")
def assess(tmp_path_factory):
    rules = [toy_rules(tmp_path_factory.mktemp("toy"), *CLAUSES)]

    def build(**values):
        blocks = [BLOCK | values, {"id": "C", "x": 3}, {"id": "D", "x": 4}, {"id": "E"}]
        return analyse({"format": 1, "profiles": [{"id": "P", "layers": GROUND}], "blocks": blocks}, "toy", rules)

    return build


def inputs_of(point):
    return dict(zip("xy", point if isinstance(point, tuple) else (point,), strict=False))


def outcome(run, value, gap):
    return run.gaps.causes(int(gap))[0].kind if gap else pytest.approx(float(value), abs=1e-8)


@pytest.mark.parametrize("name", CASES)
def test_single_rows_and_their_explanations(assess, name):
    for point, expected in CASES[name].items():
        assessment = assess(**inputs_of(point)).assessments[0]
        with np.errstate(all="ignore"):
            assert outcome(assessment.run, *assessment.run.root.get(name)) == expected, point
        numbers, steps = assessment.tree_of(name)
        assert (steps[numbers[0]].value is None) == isinstance(expected, str)
        assert json.loads(json.dumps(as_json(steps)))[numbers[0]]["work"]["method"]
        assert "[Toy 1; our reading]" in explain(assessment, name, "en")


@pytest.mark.parametrize(
    ("name", "varied"), sorted({(name, "".join(inputs_of(point))) for name in CASES for point in CASES[name]})
)
def test_columns_give_what_single_rows_give(assess, name, varied):
    points = [point for point in CASES[name] if len(inputs_of(point)) == len(varied)] * 2
    analysis = assess()
    run = start_runs(analysis.book, analysis.project.elements, keep=False)[0]
    columns = {(key, None): np.array([inputs_of(point)[key] for point in points], float) for key in varied}
    with np.errstate(all="ignore"):
        values, gaps = (spread(part, len(points)) for part in variants(run, len(points), columns).get(name))
    assert [outcome(run, *cell) for cell in zip(values, gaps, strict=True)] == [CASES[name][p] for p in points]


def test_a_branch_is_evaluated_only_for_its_rows(assess):
    analysis = assess(y=1)
    run = start_runs(analysis.book, analysis.project.elements)[0]
    frame = variants(run, 3, {("x", None): np.array([-1.0, 4.0, 9.0])})
    branch = build(run.program, body_of({"cases": [{"when": "x > 5", "formula": "root"}, {"formula": "0"}]}), "root")
    assert branch.evaluate(frame, None)[0] == pytest.approx([0, 0, 3])
    assert [frame.peek("root", row) is not None for row in range(3)] == [False, False, True]


def test_trace_tells_why_other_cases_did_not_fire(assess):
    numbers, steps = assess(x=3, y=1).assessments[0].tree_of("ordered")
    options = steps[numbers[0]].work.options
    assert [(option.when and option.when.value, option.fired) for option in options] == [
        *[(False, False)] * 3,
        (None, True),
    ]
    assert steps[options[2].when.operands["y"]].value == 1


def test_trace_names_the_cells_used(assess):
    numbers, steps = assess(x=0.25, y=5).assessments[0].tree_of("grid")
    work = steps[numbers[0]].work
    assert work.cells == [[0, 1], [2, 5]]
    assert [(axis.keys, axis.share) for axis in work.axes] == [([0, 1], 0.25), ([0, 10], 0.5)]
