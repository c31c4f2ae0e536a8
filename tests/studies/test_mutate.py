"""`rules mutate`, and examples in files of their own."""

import pytest
from support import run, write_yaml

RULE = """format: 1
edition: {id: office, name: Office, title: {de: Büro, en: Office}, joins: [din-1958]}
element: footing
clauses:
  - title: {de: Überstand, en: Overhang}
    source: reading
    defines: overhang
    unit: m
    cases:
      - {when: width > 2 m and not rigid, formula: 0.3 * width}
      - {formula: 0.5 m}
"""
EXAMPLES = """format: 1
code: din-1958
kind: footing
examples:
  - vary: [width, rigid]
    expect: [overhang]
    rows:
"""


@pytest.fixture
def mutated(tmp_path, monkeypatch):
    from normcheck.studies.rule_tests.examples import Trials

    gather = Trials.gather
    monkeypatch.setattr(Trials, "gather", lambda self, editions=None: gather(self, {"office"}))

    def with_rows(*rows):
        write_yaml(tmp_path / "office.yaml", RULE)
        write_yaml(tmp_path / "examples/office.yaml", EXAMPLES + "".join(f"      - {row}\n" for row in rows))
        return run("rules", "mutate", "--rules", tmp_path, "--lang", "en")

    return with_rows


def test_what_the_examples_miss_is_listed_with_its_line(mutated):
    ran = mutated("[3 m, no, 0.9 m]")
    assert ran.status == 1
    assert [line.partition("office.yaml")[2] or line for line in ran.out.splitlines()] == [
        ":10: overhang: width > ⟦2 → 2.2⟧ m and not rigid",
        ":10: overhang: width > 2 m ⟦and → or⟧ not rigid",
        ":11: overhang: ⟦0.5 → 0.55⟧ m",
        ", line 5: overhang: No example takes case 2.",
        "3 of 6 changes caught (50 %).",
    ]


def test_examples_on_both_sides_of_each_edge_catch_everything(mutated):
    ran = mutated("[2.1 m, no, 0.63 m]", "[2 m, no, 0.5 m]")
    assert (ran.status, ran.out.strip()) == (0, "6 of 6 changes caught (100 %).")


@pytest.mark.parametrize(("row", "said"), [("[3 m, no, 1 m]", "is expected"), ("[3 m, 0.9 m]", "each row gives")])
def test_a_faulty_example_stops_the_run(mutated, row, said):
    ran = mutated(row)
    assert ran.status == 2
    assert "office.yaml, line 5" in ran.err
    assert said in ran.err


GROUP = """format: 1
code: tgl-1986
kind: footing
examples:
  - element: {shape: rectangle, width: 2 m, length: 3 m, position: {x: 0 m, y: 0 m}}
    vary: [others]
    expect: [gap_x, "axis:grouping"]
    rows:
      - [[{position: {x: 4 m, y: 0 m}}], 2 m, row_b]
      - [[{position: {x: 5 m, y: 0 m}, width: 3 m}], 2.5 m, row_b row_l]
"""


def test_an_example_sees_other_elements_and_the_open_alternatives(tmp_path):
    write_yaml(tmp_path / "office.yaml", RULE)
    write_yaml(tmp_path / "examples/office.yaml", GROUP)
    ran = run("rules", "test", "office", "--rules", tmp_path, "--lang", "en")
    assert "Example 2: axis:grouping is row_b " in ran.out + ran.err
    assert "4 expected values checked, 1 missed" in ran.out + ran.err


def test_a_misspelt_status_is_answered_with_the_right_ones(tmp_path):
    check = "  - {title: {de: B, en: B}, source: statics, check: wide, holds: overhang > 0, examples: [EXAMPLE]}\n"
    write_yaml(tmp_path / "office.yaml", RULE + check.replace("EXAMPLE", '{given: {}, expect: {"check:wide": fails}}'))
    ran = run("rules", "test", "office", "--rules", tmp_path, "--lang", "en")
    assert ran.status == 1
    assert "“fails” is no status of a check. Write pass, fail, open" in ran.out
