"""A rule file of format 1 that replaces a name still opens, and takes effect or says that it does not."""

import pytest
import yaml
from own_folders import PAD, own_folder, refusal
from support import write_yaml

import normcheck
from normcheck.rulebook.book import load_book, scope_of

AMENDS = {"din-2010": {"amends": "din4017-2006"}, "ec7-da2": {"amends": "en1997-1-2004"}}
SOIL = {"unit_weight": "19 kN/m3", "cohesion": "0 kN/m2", "friction_angle": "32.5°"}
CLAY = SOIL | {"group": "TM", "friction_angle": "27.5°", "cohesion": "10 kN/m2"}
GROUNDS = {
    "sand": [SOIL | {"bottom": "20 m"}],
    "two sands": [
        SOIL | {"bottom": "2 m", "friction_angle": "27.5°"},
        SOIL | {"bottom": "20 m", "friction_angle": "42°"},
    ],
    "clay": [CLAY | {"bottom": "20 m", "undrained_strength": "200 kN/m2"}],
    "two clays": [
        CLAY | {"bottom": "2 m", "undrained_strength": "200 kN/m2"},
        CLAY | {"bottom": "20 m", "undrained_strength": "180 kN/m2"},
    ],
    "weaker clay": [CLAY | {"bottom": "20 m", "undrained_strength": "180 kN/m2"}],
    "stiff at depth": [
        CLAY | {"bottom": "3.5 m"},
        CLAY | {"bottom": "20 m", "cohesion": "60 kN/m2", "unit_weight": "23 kN/m3"},
    ],
}
PHI_MIN = {"defines": "phi_min", "unit": "°", "formula": "20°"}
RELEASED_GAMMA_2_K = """
defines: gamma_2_k
unit: kN/m3
using: {phi: phi_k}
first_of:
  - {when: in_one_layer and (water_table <= depth or water_table >= depth + d_s), at_depth: depth, formula: gamma_eff}
  - {mean: gamma_eff, weight: A_i, over: layers, between: [depth, depth + d_s]}
"""


def office(folder, code, *clauses, format=1):
    replacing = (clause | {"replaces": "yes"} for clause in clauses)
    edition = AMENDS.get(code, {})
    return own_folder(folder / "own", edition, *replacing, editions=[code, "office"], element="footing", format=format)


def result(folder, rules, ground, code="own"):
    """Of a lightly loaded pad, with its checks by id."""
    project = yaml.safe_load(PAD.read_text(encoding="utf-8"))
    project["profiles"][0]["layers"] = GROUNDS[ground]
    project["footings"][0]["actions"] = [{"name": "G", "kind": "permanent", "V": "300 kN"}]
    write_yaml(folder / "project.yaml", project)
    found = normcheck.check(folder / "project.yaml", code=code, rules=rules).to_dict("en")
    return found | {"checks": {check["id"]: check for check in found["elements"][0]["checks"]}}


def without_effect(changes):
    return [each["name"] for each in changes if each["kind"] == "unused"]


@pytest.mark.parametrize(
    ("code", "clause", "check", "harmless", "steered"),
    [
        ("din-2010", PHI_MIN, "bearing", "sand", "two sands"),
        ("ec7-da2", PHI_MIN, "bearing", "sand", "two sands"),
        ("din-2010", {"defines": "may_average", "unit": "flag", "formula": "no"}, "bearing", "sand", "two clays"),
        (
            "ec7-da2",
            {"defines": "wholly_undrained", "unit": "flag", "formula": "no"},
            "bearing_undrained",
            "clay",
            "two clays",
        ),
        (
            "din-2010",
            {"defines": "c_u_least", "unit": "kN/m2", "formula": "9 kN/m2"},
            "bearing_undrained",
            "clay",
            "two clays",
        ),
    ],
)
def test_a_check_is_open_only_where_a_quantity_that_is_gone_would_have_counted(
    tmp_path, code, clause, check, harmless, steered
):
    rules = office(tmp_path, code, clause)
    assert result(tmp_path, [], steered, code)["checks"][check]["status"] == "pass"
    assert result(tmp_path, rules, harmless)["checks"][check]["status"] == "pass"
    found = result(tmp_path, rules, steered)
    assert found["checks"][check]["status"] not in ("pass", "fail")
    assert f"“{clause['defines']}”" in str(found["checks"][check])
    assert without_effect(found["own_changes"]) == [clause["defines"]]


def test_a_wall_is_limited_as_the_footing_whose_checks_it_takes(tmp_path):
    rules = scope_of(load_book("own", office(tmp_path, "din-2010", PHI_MIN)), "wall")["rules"]
    assert "phi_min" in rules["check:bearing"]["applies"][-1]["label"]["en"]


def test_a_file_that_also_brings_the_reader_takes_effect(tmp_path):
    rules = office(tmp_path, "din-2010", PHI_MIN, {"defines": "phi", "unit": "°", "formula": "phi_min"})
    found = result(tmp_path, rules, "two sands")
    assert found["checks"]["bearing"]["status"] == "pass"
    assert not without_effect(found["own_changes"])


def test_format_2_cannot_replace_a_quantity_that_is_gone(tmp_path):
    assert "“phi_min” has no effect" in refusal(office(tmp_path, "din-2010", PHI_MIN, format=2), "own")


@pytest.mark.parametrize("code", ["ec7-da2", "tgl-1986"])
def test_a_resistance_that_no_check_ever_read_is_named(tmp_path, code):
    book = load_book("own", office(tmp_path, code, {"defines": "R_n_k", "unit": "kN", "formula": "0.9 * R_n"}))
    assert [(each["kind"], each["name"]) for each in book["own_changes"][1:]] == [("unused", "R_n_k")]


@pytest.mark.parametrize("code", ["din-1958", "din-2010"])
def test_the_backfill_is_asked_for_under_an_embedment_of_the_office(tmp_path, code):
    book = load_book("own", office(tmp_path, code, {"defines": "d", "unit": "m", "formula": "depth - 0.3 m"}))
    assert "d < depth" in [case.get("when") for case in scope_of(book, "footing")["rules"]["h_E"]["first_of"]]
    assert not without_effect(book["own_changes"])


def test_the_released_unit_weight_of_the_eurocode_is_no_circle(tmp_path):
    rules = office(tmp_path, "ec7-da2", yaml.safe_load(RELEASED_GAMMA_2_K))
    own, shipped = result(tmp_path, rules, "two sands"), result(tmp_path, [], "two sands", "ec7-da2")
    # Both sands weigh the same, so it does not matter over which figure they are averaged.
    assert own["checks"]["bearing"]["utilisation"] == pytest.approx(shipped["checks"]["bearing"]["utilisation"])


def test_an_annex_may_read_the_characteristic_strength_in_a_bearing_factor(tmp_path):
    factor = {"defines": "N_gamma", "formula": "1.5 * (N_d0 - 1) * tan(phi_k) + 0 * c_k / (1 kN/m2)"}
    own = result(tmp_path, office(tmp_path, "ec7-da2", factor), "two sands")["checks"]["bearing"]
    assert own["utilisation"] > result(tmp_path, [], "two sands", "ec7-da2")["checks"]["bearing"]["utilisation"]


def test_a_whole_table_of_factors_opens_though_one_of_them_is_never_read(tmp_path):
    factor = {"formula": "1.5", "replaces": "yes"}
    clauses = [factor | {"defines": name} for name in ("gamma_R_v", "gamma_qu")]
    rules = own_folder(tmp_path / "own", AMENDS["ec7-da2"], *clauses, editions=["ec7-da2", "office"], format=1)
    assert without_effect(result(tmp_path, rules, "sand")["own_changes"]) == ["gamma_qu"]


@pytest.mark.parametrize(("code", "name"), [("din-2010", "phi"), ("ec7-da2", "phi_k")])
def test_the_friction_angle_of_the_office_draws_the_figure_for_cohesion_and_weight(tmp_path, code, name):
    """At 27.5° the figure reaches the stiff layer, and at 10° it does not."""
    rules = office(tmp_path, code, {"defines": name, "unit": "°", "formula": "10°"})
    layered, uniform = (result(tmp_path, rules, ground)["checks"]["bearing"] for ground in ("stiff at depth", "clay"))
    assert layered["resistance"] == pytest.approx(uniform["resistance"])


@pytest.mark.parametrize(("code", "name"), [("din-2010", "H_k"), ("ec7-da2", "H_d")])
def test_under_a_horizontal_force_of_the_office_the_lowest_c_u_counts(tmp_path, code, name):
    rules = office(tmp_path, code, {"defines": name, "unit": "kN", "formula": "3 kN"})
    layered, weaker = (result(tmp_path, rules, ground)["checks"] for ground in ("two clays", "weaker clay"))
    assert layered["bearing_undrained"]["resistance"] == pytest.approx(weaker["bearing_undrained"]["resistance"])


def test_a_seismic_situation_of_the_office_asks_for_the_statement_of_the_eurocode(tmp_path):
    words = {word: {"de": word, "en": word} for word in ("BS-P", "BS-T", "BS-A", "BS-E")}
    rules = office(tmp_path, "ec7-da2", {"defines": "design_situation", "words": words, "formula": '"BS-E"'})
    assert result(tmp_path, rules, "sand")["checks"]["seismic_design_stated"]["status"] == "open"


@pytest.mark.parametrize("kind", ["footing", "wall", "raft", "loaded_area"])
@pytest.mark.parametrize(("code", "angle", "force"), [("din-2010", "phi", "H_k"), ("ec7-da2", "phi_k", "H_d")])
def test_what_is_steered_again_holds_for_each_kind_with_a_base(tmp_path, code, angle, force, kind):
    clauses = (
        {"defines": angle, "unit": "°", "formula": "phi_m"},
        {"defines": force, "unit": "kN", "formula": "V_k / 99"},
    )
    assert scope_of(load_book("own", office(tmp_path, code, *clauses)), kind)["reads"]
