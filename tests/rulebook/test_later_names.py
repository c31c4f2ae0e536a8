"""Whatever has been shipped since format 1 was released, a file of that format may have called the same."""

import pytest
from own_folders import BEARING, JOINS, PAD, WORDS, changes, checks, own_folder
from support import element, example, write_yaml

from normcheck.rulebook import old_names
from normcheck.rulebook.book import load_book, scope_of
from normcheck.rulebook.editions import editions_of_code
from normcheck.rulebook.library import load_library
from normcheck.rulebook.vocabulary import COMMON_OWNERS


def later_names(kind):
    """Of formulas and of checks under din-2010."""
    scope = scope_of(load_book(), kind)
    names = [name for name in (*scope["rules"], *scope["inputs"], *scope["bound"]) if name not in ("t", "t_top")]
    owners = (kind, "footing", *COMMON_OWNERS)
    names = [
        n for n in names if not old_names.was_clause(n, [kind, "footing"]) and not old_names.was_input_name(n, owners)
    ]
    reserved = ("t_bottom", "h_i", "layer_top", "present", "leading")
    formulas = [name for name in names if ":" not in name and name not in reserved]
    return formulas, [name.removeprefix("check:") for name in names if name.startswith("check:")]


def outcome(found):
    return {name: (check["status"], check["utilisation"]) for name, check in found.items()}


@pytest.mark.parametrize("edition", [JOINS, JOINS | {"amends": "din1054-2010"}])
def test_definitions_and_checks_stay_the_users_own(tmp_path, edition):
    names, ids = later_names("footing")
    clauses = [{"defines": name, "formula": 2} for name in names]
    clauses += [{"check": f"reads_{name}", "effect": 1, "resistance": name} for name in names]
    clauses += [{"check": name, "effect": 1, "resistance": 4} for name in ids]
    found, shipped = (
        outcome(checks(own_folder(tmp_path, edition, *clauses, element="footing", format=1))),
        outcome(checks([])),
    )
    assert names
    assert ids
    assert {found[f"reads_{name}"] for name in names} == {("pass", 0.5)}
    assert {found[name] for name in ids} == {("pass", 0.25)}
    assert {name: found[f"{name}_shipped" if name in ids else name] for name in shipped} == shipped


@pytest.mark.parametrize("owner", ["footing", "facts"])
def test_inputs_stay_the_users_own(tmp_path, owner):
    declared = load_library()["vocabulary"]["inputs"]
    keys = [key for of in (owner, "all") for key in declared[of] if not old_names.was_input(of, key)]
    names = [name for name in later_names("footing")[0] if not old_names.was_clause(name, ["all"])]
    names = [name for name in dict.fromkeys([*names, *keys]) if not old_names.was_input_name(name, declared)]
    inputs = {owner: {name: {"label": WORDS, "unit": "kN"} for name in names}}
    clauses = [{"check": f"reads_{name}", "effect": "1 kN", "resistance": name, "unit": "kN"} for name in names]
    project = example("pad-on-sand")
    (project["facts"] if owner == "facts" else project["footings"][0]).update(dict.fromkeys(names, "2 kN"))
    found = outcome(checks(own_folder(tmp_path, JOINS, *clauses, element="footing", inputs=inputs, format=1), project))
    assert {found[f"reads_{name}"] for name in names} == {("pass", 0.5)}
    assert found["bearing"] == outcome(checks([]))["bearing"]


def test_an_edition_keeps_an_id_that_was_shipped_later(tmp_path):
    library = load_library()
    later = next(e for e in editions_of_code(library, library["codes"]["din-2010"]) if not old_names.was_edition(e))
    rules = own_folder(tmp_path, JOINS | {"id": later}, {"check": "mine", "effect": 1, "resistance": 2}, format=1)
    assert outcome(checks(rules)) == outcome(checks([])) | {"mine": ("pass", 0.5)}
    assert element(PAD, rules=rules)["checks"]["mine"]["clause"] == "Büro"


def test_a_list_that_was_copied_to_add_a_key_gains_the_later_keys(tmp_path):
    old = {"name": {"type": "text", "label": WORDS}, "impact": {"label": WORDS, "default": 1}}
    inputs = {"footing": {"actions": {"label": WORDS, "type": "list", "inputs": old}}}
    rules = [write_yaml(tmp_path / "inputs.yaml", {"format": 1, "inputs": inputs}).parent]
    assert checks(rules)["bearing"]["resistance"] == pytest.approx(BEARING, rel=1e-4)
    assert "actions.impact" in changes(rules)


def test_an_old_edition_id_can_be_amended(tmp_path):
    edition = {"amends": "din4019-current"}
    rules = own_folder(tmp_path, edition, {"check": "mine", "holds": "yes"}, editions=["din-2010", "office"], format=1)
    assert load_book("own", rules)["editions"]["office"]["amends"] == "din4019-unconfirmed-edition"


def test_a_replaced_axis_gains_the_names_that_it_could_not_know(tmp_path):
    axis = {"axis": "combination", "replaces": "yes", "combine": {"over": "actions", "optional": 'kind == "variable"'}}
    rules = own_folder(tmp_path, JOINS, axis, element="footing", format=1)
    assert checks(rules)["bearing"]["resistance"] == pytest.approx(BEARING, rel=1e-4)
