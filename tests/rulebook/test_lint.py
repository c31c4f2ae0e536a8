import pytest
from support import run, write_yaml
from toy_rules import FIRST_LINE, HEAD, toy_rules

from normcheck.base.problems import InputError
from normcheck.rulebook.assembly import Assembly
from normcheck.rulebook.cases import case_problems
from normcheck.rulebook.library import load_library

TABLE = "defines: f, table: {columns: {by: %s}, values: [%s]}"
FAULTS = {
    "defines: f, formula: spam / 1 m": "“spam” is not defined. Did you mean “span”?",
    "defines: f, formula: f + 1": "Circular reference: f → f",
    "defines: f, unit: m, formula: span + x": "[m] is expected, the formula gives [1]",
    "defines: f, unit: kN, formula: span": "[kN] is expected, the formula gives [m]",
    "defines: f, unit: furlong, formula: span": "“furlong” is not a known unit",
    'defines: f, unit: flag, formula: colour == "green"': "“green” cannot occur here",
    "defines: f, cases: [{when: x <= 1, formula: 1}, {when: 2 * x >= 2, formula: 2}]": "hold at once, e.g. for x = 1",
    "defines: f, cases: [{when: x < y, formula: 1}, {when: y - x < 0, formula: 2}]": "no case holds for x - y = 0",
    'defines: f, first_of: [{when: colour == "red", formula: 1}]': "no case holds for colour = blue",
    "defines: f, cases: [{when: on and x > 0, formula: 1}, {when: not on, formula: 2}]": "no case holds for on = yes",
    "defines: f, cases: [{formula: 1}, {when: on, formula: 2}]": "Only the last case",
    TABLE % ("x, at: [1, 2], between: linear", "1, 2, 3"): "1 row(s) of 2 values",
    TABLE % ("x, at: [2, 1], between: linear", "1, 2"): "ascending numbers",
    TABLE % ("x, at: [1, 2]", "1, 2"): "Say what holds between",
    TABLE % ("x, at: [1, 2], between: linear", "1, two"): "“two” will not do as a cell",
    TABLE % ("span, at: [1, 2], between: linear", "1, 2"): "[m] is expected",
    "defines: f, formula: 1, sum: 1": "Exactly one of these",
    "defines: f, formula: 1, weight: 1": "“weight” has no meaning with “formula”",
    "defines: f, sum: mass, over: prats": "Did you mean “parts”?",
    "defines: x, formula: 1": "already the name of an input",
    "defines: f, solve: nothing.here": "There is no “nothing.here”",
    "check: c, effect: mass, resistance: 1": "depends on “parts” but does not run over it",
    "check: c, effect: x": "Exactly one of these",
    "routes: r, any_of: [{label: {de: a, en: a}, checks: [gone]}]": "There is no “gone”",
}
SOUND = [
    "defines: f, cases: [{when: span < 80 cm, formula: 1}, {when: span >= 0.8 m, formula: 2}]",
    "defines: f, cases: [{when: x < y, formula: 1}, {when: x == y, formula: 2}, {when: 0 > y - x, formula: 3}]",
    "defines: f, first_of: [{when: x < 5, formula: 1}, {when: x > 3, formula: 2}]",
]


@pytest.fixture(scope="module")
def faults_of(tmp_path_factory):
    """Lints one clause at a time, in a library that is read once."""
    clauses = [*FAULTS, *SOUND]
    library = load_library([toy_rules(tmp_path_factory.mktemp("toy"), *clauses)])
    placed = dict(zip(clauses, library["clauses"]["toy"], strict=True))

    def lint(clause):
        problems = []
        scope = Assembly({**library, "clauses": {"toy": [placed[clause]]}}, ["toy"], problems).checked("block")
        return problems or list(case_problems(scope, placed[clause])), FIRST_LINE + clauses.index(clause)

    return lint


@pytest.mark.parametrize("clause", FAULTS)
def test_finds_with_file_and_line(faults_of, clause):
    problems, line = faults_of(clause)
    assert f"toy.yaml, line {line}: " in problems[0].message("en")
    assert FAULTS[clause] in problems[0].message("en")


@pytest.mark.parametrize("clause", SOUND)
def test_accepts(faults_of, clause):
    assert faults_of(clause)[0] == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD + "  - {title: {de: T, en: T}, defines: f, formula: 1}", "does not name its source"),
        (HEAD + "  - {title: {de: T, en: T}, source: text, defines: f, formula: 1}", "needs its number"),
        (HEAD + "  - {title: {de: T, en: T}, source: text, defines: f, fromula: 1}", "Did you mean “formula”?"),
        (HEAD + "  - {title: {de: T, en: T}, source: reading, defines: f, formula: 1,35}", "the comma in “1,35”"),
        ("format: 3\n", "needs a newer version"),
    ],
)
def test_refuses_files(tmp_path, text, message):
    write_yaml(tmp_path / "own.yaml", text)
    with pytest.raises(InputError) as refusal:
        load_library([tmp_path])
    assert message in refusal.value.message("en")


def test_shipped_rules_are_clean():
    assert run("rules", "lint", "--lang", "en") == (0, "Nothing found.\n", "")


def test_shipped_examples_hold():
    ran = run("rules", "test", "--lang", "en")
    assert (ran.status, ran.out.partition(" ")[2]) == (0, "expected values checked, 0 missed.\n")


def test_a_missed_example_is_reported(tmp_path):
    rules = toy_rules(tmp_path, "defines: f, formula: 2 * x, examples: [{given: {x: 2}, expect: {f: 5}}]")
    ran = run("rules", "test", "toy", "--rules", rules, "--lang", "en")
    assert ran.status == 1
    assert f"line {FIRST_LINE}: Example 1: f is 4.0" in ran.out


def test_the_ledger_is_held_against_the_clauses(tmp_path):
    toy_rules(tmp_path, 'clause: "1.1", defines: f, formula: 1', 'clause: "1.10 (2)", defines: g, formula: 1')
    with (tmp_path / "toy.yaml").open("a", encoding="utf-8") as file:
        file.write("coverage:\n")
        for number, status in (("1.1", "informative"), ("2", "computed")):
            file.write(f"  - {{section: {number}, status: {status}, title: {{de: T, en: T}}}}\n")
    ran = run("rules", "lint", "--rules", tmp_path, "--lang", "en")
    assert ran.status == 1
    for message in ("“1.10 (2)” begins with no section", "Section 1.1 has clauses (f)", "Section 2 counts as computed"):
        assert message in ran.out
