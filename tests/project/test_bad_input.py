"""Bad input ends with status 2, and names the file, the line, the cause and the mend of every fault."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import EXAMPLES, element, example, run

import normcheck
from normcheck import InputError
from normcheck.base import yamltree
from normcheck.project.reader import read_tree
from normcheck.rulebook.book import load_book

CLEAN = (EXAMPLES / "pad-on-sand.yaml").read_text(encoding="utf-8")


def line_of(text, part):
    return text[: text.index(part)].count("\n") + 1


def refused(tmp_path, content, lang="en"):
    (path := tmp_path / "p.yaml").write_bytes(content if isinstance(content, bytes) else content.encode())
    ran = run("check", path, "--json", "--lang", lang)
    assert (ran.status, ran.out) == (2, "")
    assert all(line.startswith(str(path)) for line in ran.err.splitlines())
    return ran.err.splitlines()


FAULTS = {
    "wrong unit": ("width: 2.0 m", "width: 2.0 kN", "does not fit this quantity. Use e.g. m"),
    "unknown unit": ("length: 2.6 m", "length: 2.6 ft", "“ft” in “2.6 ft” is not known"),
    "no unit": ("depth: 1.2 m", "depth: 1.2", "lacks its unit"),
    "unknown key": ("uniformity: 2.5", "uniformety: 2.5", "Did you mean “uniformity”?"),
    "german key": ("cohesion: 0 kN/m2", "Kohäsion: 0 kN/m2", "Did you mean “cohesion”?"),
    "repeated key": ("neighbours_affected: no", "level_ground:  no", "already stands in line 5"),
    "impossible value": ("friction_angle: 32.5°", "friction_angle: 95°", "outside the possible range (≥ 0 °, ≤ 50 °)"),
    "layers out of order": ("bottom: 20 m", "bottom: 0.5 m", "no deeper than “Auffüllung”"),
    "unknown word": ("loads_at: base", "loads_at: bse", "Did you mean “base”?"),
    "neither yes nor no": ("static_loading: yes", "static_loading: vielleicht", "neither yes nor no"),
    "blank": ("group: SE", "group:", "There is no value here"),
    "two readings": ("V: 1100 kN", "V: 1.100 kN", "may mean 1.1 kN or 1100 kN"),
    "decimal comma in braces": ("V: 450 kN", "V: 450,5 kN", "the comma in “450,5 kN” separates two entries"),
    "no space after a colon in braces": ("H_b: 90 kN", "H_b:90 kN", "A space is lacking after the colon"),
    "list for a value": ("settlement_limit: 2 cm", "settlement_limit: [2 cm]", "A single value is expected"),
    "control character": ("name: Lagerhalle Nord", 'name: "C:\\bau"', "control character"),
}
ALONE = {
    "per metre on a pad": ("V: 1100 kN", "V: 1100 kN/m", "Use e.g. kN."),
    "unknown shape": ("shape: rectangle", "shape: oval", "rectangle, strip, circle, ring"),
    "unknown profile": ("loads_at: base", "profile: B2", "no profile “B2”"),
    "same action twice": ("name: Q,", "name: G ,", "“G” occurs twice"),
    "required key": ("{name: W, kind: variable,", "{name: W,", "“kind” (Kind) is missing"),
    "later format": ("format: 1", "Format: 2", "needs a newer version"),
    "no space after a colon": ("depth: 1.2 m", "depth:1.2 m", "A space is lacking after the colon"),
    "open brace": ("M_l: 80 kNm}", "M_l: 80 kNm", "is not closed"),
    "refused by a rule": ("settlement_limit: 2 cm", "min_embedment: 3 m", "cannot exceed the “depth”"),
    "second document": ("footings:", "--- \nfootings:", "second YAML document"),
}


@pytest.mark.parametrize("fault", FAULTS | ALONE)
def test_a_fault_is_named_with_its_line(fault, tmp_path):
    old, new, cause = (FAULTS | ALONE)[fault]
    [message] = refused(tmp_path, CLEAN.replace(old, new))
    assert f"line {line_of(CLEAN, old) + (fault == 'second document')}" in message
    assert cause in message


def test_all_faults_come_at_once_in_the_order_of_their_lines(tmp_path):
    text = CLEAN
    for old, new, _ in FAULTS.values():
        text = text.replace(old, new)
    expected = sorted((line_of(CLEAN, old), cause) for old, _, cause in FAULTS.values())
    for message, (line, cause) in zip(refused(tmp_path, text), expected, strict=True):
        assert f", line {line}" in message
        assert cause in message
    assert all("Zeile" in message for message in refused(tmp_path, text, "de"))


def test_a_misspelt_strip_is_one_fault(tmp_path):
    text = (EXAMPLES / "strip-on-clay.yaml").read_text(encoding="utf-8").replace("shape: strip", "shape: stripe")
    [message] = refused(tmp_path, text)
    assert "Did you mean “strip”?" in message


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(12))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        pytest.param(b"", "empty", id="empty"),
        pytest.param(b"just words", "name: value", id="words"),
        pytest.param(b"format: 1\n", "holds no element", id="no element"),
        pytest.param(b"%PDF-1.7\n\x00\x81\x8d" * 9, "not a readable text file", id="binary"),
        pytest.param(b"PK\x03\x04 cut off", "not an Excel workbook", id="damaged workbook"),
        pytest.param(b"\xd0\xcf\x11\xe0 old", "old format", id="old workbook"),
        pytest.param(b"a: " + b"[" * 100, "nested deeper than 40", id="deep"),
        pytest.param(ALIASES, "more than 500000 values", id="aliases"),
        pytest.param(b"#" * 10_000_001, "larger than 10 MB", id="large"),
    ],
)
def test_a_file_that_is_no_project(content, cause, tmp_path):
    assert cause in refused(tmp_path, content)[0]


def test_a_missing_file_and_a_folder(tmp_path):
    assert "no such file" in run("check", tmp_path / "p.yaml", "--lang", "en").err
    assert run("check", tmp_path).status == 2


def test_the_list_of_faults_ends(tmp_path):
    messages = refused(tmp_path, "format: 1\n" + "".join(f"key{i}: 1\n" for i in range(3000)))
    assert len(messages) == 201
    assert "No further faults" in messages[-1]


@pytest.mark.parametrize("action", [{"M_b": "1200 kNm"}, {"H_b": "1500 kN"}])
def test_a_load_that_the_base_cannot_carry_fails_and_is_no_bad_input(action):
    project = example("pad-on-sand")
    project["footings"][0]["actions"] = [{"kind": "permanent", "V": "1000 kN", **action}]
    found = element(project)
    assert (found["verdict"], found["checks"]["bearing"]["status"]) == ("fail", "fail")
    assert found["checks"]["bearing"]["utilisation"] is None


def test_a_profile_that_ends_too_high_leaves_the_check_open():
    project = example("pad-on-sand")
    project["profiles"][0]["layers"][1]["bottom"] = "2 m"
    found = element(project)
    assert (found["verdict"], found["checks"]["bearing"]["status"]) == ("open", "open")
    assert found["checks"]["bearing"]["missing"] == ["Sand.bottom"]


def test_python_gets_the_faults_as_an_error():
    project = example("pad-on-sand")
    project["footings"][0] |= {"width": 2.0, "length": float("nan")}
    with pytest.raises(InputError) as raised:
        normcheck.check(project)
    assert [fault.path[-1] for fault in raised.value.problems] == ["width", "length"]


@pytest.fixture(scope="module")
def vocabulary():
    return load_book()["vocabulary"]


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.integers(0, len(CLEAN)), st.integers(0, 12), st.text("{}[]:,-&*#|>!?'\" \t\n\xa0.0e", max_size=3))
def test_a_slip_of_the_hand_is_read_or_placed(vocabulary, at, cut, typed):
    problems = []
    try:
        tree = yamltree.parse_typed(CLEAN[:at] + typed + CLEAN[at + cut :], "p.yaml", problems)
        assert read_tree(tree, "p.yaml", vocabulary, problems).elements
    except InputError as error:
        assert all(fault.file == "p.yaml" and fault.line for fault in error.problems)
