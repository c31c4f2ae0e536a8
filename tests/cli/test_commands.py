import json
import os
import subprocess
import sys

import pytest
from support import EXAMPLES, ROOT, run

import normcheck
from normcheck.cli import _program

PAD = EXAMPLES / "pad-on-sand.yaml"


@pytest.mark.parametrize(
    ("name", "status"), [("pad-on-sand", 0), ("strip-on-clay", 1), ("nothing", 2), ("table-values", 3)]
)
def test_exit_status(name, status):
    assert run("check", EXAMPLES / f"{name}.yaml").status == status


def test_json_is_all_that_is_printed_even_on_a_legacy_console():
    environment = os.environ | {"PYTHONIOENCODING": "cp1252", "PYTHONPATH": str(ROOT)}
    ran = subprocess.run(
        [sys.executable, "-m", "normcheck", "check", PAD, "--json"], capture_output=True, env=environment
    )
    assert (ran.returncode, ran.stderr) == (0, b"")
    assert json.loads(ran.stdout) == normcheck.check(PAD).to_dict()


def test_the_summary_is_german_unless_asked():
    assert "Grundbruch" in run("check", PAD).out
    assert "0,63" in run("check", PAD).out
    assert run("--lang", "en", "check", PAD).out == run("check", PAD, "--lang=en").out
    assert run("check", PAD, "--lang", "en").out.endswith("Verdict: holds\n")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["chek"], "Meinten Sie „check“?"),
        (["check"], "PROJECT fehlt"),
        (["check", PAD, "--jsno"], "Meinten Sie „--json“?"),
        (["check", PAD, "--code"], "--code fehlt der Wert"),
        (["check", PAD, "--code", "din-2099"], "Möglich sind: "),
        (["check", PAD, "--rules", PAD], "kein Ordner mit Regeldateien"),
        (["check", PAD, "--lang", "fr"], "--lang passt nicht"),
        (["explain", PAD, "F2", "bearing"], "Das Bauteil „F2“ gibt es nicht"),
        (["explain", PAD, "F1", "baering"], "Meinten Sie „bearing“?"),
        (["rules", "show", "din1054-2010", "99.9"], "keine Regel"),
    ],
)
def test_bad_usage(arguments, message):
    ran = run(*arguments)
    assert (ran.status, ran.out) == (2, "")
    assert message in ran.err


@pytest.mark.parametrize(("lang", "word"), [("de", "Aufruf:"), ("en", "Usage:")])
def test_every_command_has_help(lang, word):
    commands = [[name] for name in _program.list_commands(None)]
    commands += [["rules", name] for name in ("list", "show", "lint", "test", "coverage")]
    for command in [[], *commands]:
        ran = run(*command, "--help", "--lang", lang)
        assert (ran.status, ran.out[: len(word)]) == (0, word)


def test_explain_shows_clause_formula_numbers_cases_and_cells():
    tree = run("explain", PAD, "F1", "bearing_pressure").out
    for part in (
        "Maßgebend: G + Q + W (leitend)",
        "[DIN 1054, A 6.10.2.4 A (1)]",
        "(1 − tan δ_E)^2 = (1 − 0,0636)^2",
        "daher nicht „längs der langen Seite“",
        "660 + (1,774 − 1,5)/(2 − 1,5) · (800 − 660)",
        "G: V = 1100 kN  Vertikalkraft  [Eingabe footings.1.actions.1.V]",
    ):
        assert part in tree


@pytest.mark.parametrize("project", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_check_and_result_of_an_example_can_be_explained(project):
    from normcheck.results.explain import explain
    from normcheck.studies.check import analyse

    for assessment in analyse(project).assessments:
        for name in (*assessment.outcomes, *assessment.reported):
            assert "[" in explain(assessment, name, "de")


def test_rules_are_listed_and_shown():
    assert "din1054-2010" in run("rules", "list").out
    shown = run("rules", "show", "din1054-2010", "A 6.10.2.3").out
    assert "1 - 40 %" in shown
    assert "A 6.10.2.4 A (1):" not in shown


def test_the_ledger_of_din_1054_leaves_nothing_out():
    ledger = run("rules", "coverage", "din1054-2010", "--lang", "en").out
    assert all(
        f"\n  {section} " in ledger for section in ("A 2.1.2.4", "A 6.10.5", "7.6.2.4", "8.7", "A 9.7.8", "12.3")
    )
