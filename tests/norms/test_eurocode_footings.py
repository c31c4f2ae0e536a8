"""Footings under EN 1997-1 against a separate calculation, a published example and the recommended values."""

from itertools import product
from math import atan, cos, exp, pi, radians, sin, sqrt, tan

import pytest
from footings import CLAY, SAND, project
from support import EXAMPLES, ROOT, element, example, run

approx = pytest.approx
STIFF_CLAY = CLAY | {"undrained_strength": 70}
# gamma_G, gamma_Q, gamma_phi, gamma_cu, gamma_R,v, gamma_R,h
FACTORS = {
    "ec7-da1": [(1.35, 1.5, 1, 1, 1, 1), (1, 1.3, 1.25, 1.4, 1, 1)],
    "ec7-da2": [(1.35, 1.5, 1, 1, 1.4, 1.1)],
    "ec7-da3": [(1.35, 1.5, 1.25, 1.4, 1, 1)],
}
every_approach = pytest.mark.parametrize("code", FACTORS)


def check(name="bearing", code="ec7-da2", **values):
    return element(project(**values), code=code)["checks"][name]


def drained(V, H=0, M=0, phi=30, c=0, gamma=19, material=1, alpha=0):
    """Annex D for 2 m by 3 m, 1 m deep, with H and M along the width."""
    t, c, B = tan(radians(phi)) / material, c / material, 2 - 2 * abs(M) / V
    N_q = exp(pi * t) * tan(pi / 4 + atan(t) / 2) ** 2
    N_c, m = (N_q - 1) / t, (2 + B / 3) / (1 + B / 3)
    left = 1 - abs(H) / (V + 3 * B * c / t)
    s_q, i_q, b_q = 1 + B / 3 * sin(atan(t)), left**m, (1 - alpha * t) ** 2
    s_c, i_c, b_c = ((factor * N_q - 1) / (N_q - 1) for factor in (s_q, i_q, b_q))
    width = gamma * B * (N_q - 1) * t * b_q * (1 - 0.1 * B) * left ** (m + 1)
    return 3 * B * (c * N_c * s_c * i_c * b_c + gamma * N_q * s_q * i_q * b_q + width)


def undrained(V, H, M, c_u, alpha=0):
    B = 2 - 2 * M / V
    i_c = (1 + sqrt(1 - H / (3 * B * c_u))) / 2
    return 3 * B * ((pi + 2 - 2 * alpha) * c_u * (1 + 0.2 * B / 3) * i_c + 20)


@pytest.mark.parametrize(
    ("code", "case", "name", "utilisation"),
    [
        ("ec7-da1", "pad-on-sand", "bearing", 0.77196),
        ("ec7-da2", "pad-on-sand", "bearing", 0.64675),
        ("ec7-da3", "pad-on-sand", "bearing", 0.96156),
        ("ec7-da1", "strip-on-clay", "bearing_undrained", 0.90885),
        ("ec7-da2", "strip-on-clay", "bearing_undrained", 1.1906),
        ("ec7-da3", "strip-on-clay", "bearing", 0.65723),
    ],
)
def test_the_examples_agree_with_a_separate_implementation(code, case, name, utilisation):
    assert element(example(case), code=code)["checks"][name]["utilisation"] == approx(utilisation, rel=1e-4)


def test_the_annex_d_example_of_jrc_eur_26227():
    load = {"V": 716.9 / 1.35, "H_b": 274.6 / 1.35, "M_b": 0.924 * 716.9 / 1.35}
    found = check(layers=[SAND | {"friction_angle": 32.5}], shape="strip", width=3.9, depth=0.8, G=load)
    assert (found["effect"], 1.4 * found["resistance"]) == approx((716.9, 574), rel=0.002)


@every_approach
@pytest.mark.parametrize("wind", [(20, 30), (110, 200)], ids=["G unfavourable", "G favourable"])
def test_bearing_takes_the_worst_design_actions(code, wind):
    loads = {"layers": [STIFF_CLAY], "G": {"V": 600}, "actions": [{"H_b": wind[0], "M_b": wind[1]}]}
    long_term, short_term = [], []
    for G, Q, material, of_c_u, resistance, _ in FACTORS[code]:
        for V in (600 * G, 600):
            H, M = Q * wind[0], Q * wind[1]
            long_term.append(V * resistance / drained(V, H, M, 25, 10, 20, material))
            fits = 3 * (2 - 2 * M / V) * 70 / of_c_u >= H
            short_term.append(V * resistance / undrained(V, H, M, 70 / of_c_u) if fits else None)
    assert check(code=code, **loads)["utilisation"] == approx(max(long_term))
    found = check("bearing_undrained", code, **loads)
    assert found["utilisation"] == (None if None in short_term else approx(max(short_term)))


def test_each_permanent_action_is_tried_on_its_own():
    thrust = {"kind": "permanent", "V": 50, "H_b": 180, "M_b": 200}
    ratios = [
        1.4 * (600 * a + 50 * b) / drained(600 * a + 50 * b, 180 * b, 200 * b) for a, b in product((1, 1.35), repeat=2)
    ]
    assert max(ratios) == ratios[1]
    assert check(G={"V": 600}, actions=[thrust])["utilisation"] == approx(ratios[1])


def test_too_many_actions_leave_the_check_open():
    found = check(actions=[{"kind": "permanent", "V": 10}] * 13)
    assert found["status"] == "open"
    assert "Merge" in found["reason"]


def test_the_self_weight_may_be_favourable_while_the_load_is_not():
    V = 1.35 * 100 + 6 * 25
    found = check(loads_at="top", thickness=1, G={"V": 100, "M_b": 150})
    assert found["utilisation"] == approx(1.4 * V / drained(V, M=1.35 * 150))


def test_design_approach_3_factors_geotechnical_actions_by_set_a2():
    actions = [{"V": 100, "geotechnical": True}, {"kind": "permanent", "V": 200, "geotechnical": True}]
    assert check(code="ec7-da3", actions=actions)["effect"] == approx(1350 + 130 + 200)
    assert check(code="ec7-da2", actions=actions)["effect"] == approx(1350 + 150 + 270)


def test_an_accident_takes_no_factors_on_actions_but_keeps_the_others():
    found = check(actions=[{"kind": "accidental", "V": 900}, {"V": 100, "psi1": 0.5, "psi2": 0.3}])
    assert (found["effect"], found["resistance"]) == approx((1950, drained(1950) / 1.4))


def test_an_earthquake_needs_a_statement():
    assert check("seismic_design_stated", actions=[{"kind": "seismic", "H_b": 5}])["status"] == "open"
    assert check("seismic_design_stated")["status"] == "not_applicable"


def test_a_tilted_base():
    a = radians(10)
    V, H = 1.35 * (600 * cos(a) + 150 * sin(a)), 1.35 * (150 * cos(a) - 600 * sin(a))
    loads = {"layers": [STIFF_CLAY], "base_tilt": 10, "G": {"V": 600, "H_b": 150}}
    assert check(**loads)["resistance"] == approx(drained(V, H, 0, 25, 10, 20, alpha=a) / 1.4)
    assert check("bearing_undrained", **loads)["resistance"] == approx(undrained(V, H, 0, 70, a) / 1.4)
    assert check("sliding_through_soil", **loads)["resistance"] == approx((600 * tan(radians(25)) + 60) / 1.1)


def test_layers_are_averaged_as_under_din_4017():
    layers = [SAND | {"bottom": 2, "cohesion": 4}, SAND | {"friction_angle": 34}]
    ours, theirs = (check(code=code, layers=layers, water=3)["resistance"] for code in ("ec7-da2", "din-2010"))
    assert drained(1000, gamma=10) / 1.4 < ours == approx(theirs)


@pytest.mark.parametrize(
    "values", [{"ground_slope": 5}, {"openings": 0.5}, {"base_friction_angle": 10}, {"facts": {"level_ground": False}}]
)
def test_what_annex_d_does_not_cover_never_passes(values):
    assert element(project(G={"V": 100}, settlement_limit=0.05, **values), code="ec7-da2")["verdict"] == "open"


@every_approach
@pytest.mark.parametrize("G", [{"V": -10}, {"V": 100, "M_b": 100}, {"V": 100, "H_b": 100}])
def test_a_load_that_nothing_can_carry_fails(code, G):
    assert check(code=code, G=G)["status"] == "fail"


@every_approach
def test_sliding_never_raises_the_pressing_force(code):
    loads = {"layers": [STIFF_CLAY], "G": {"V": 900, "H_b": 50}, "actions": [{"V": 100, "H_b": 40}]}
    long_term = [(50 * G + 40 * Q) * m * R / (1000 * tan(radians(25))) for G, Q, m, _, _, R in FACTORS[code]]
    short_term = [(50 * G + 40 * Q) / min(6 * 70 / m / R, 400) for G, Q, _, m, _, R in FACTORS[code]]
    assert check("sliding", code, **loads)["utilisation"] == approx(max(long_term))
    assert check("sliding_undrained", code, **loads)["utilisation"] == approx(max(short_term))


def test_suction_and_passive_resistance_in_sliding():
    loads = {"actions": [{"V": -200, "H_b": 100}], "face_reaction": True, "thickness": 1}
    assert check("sliding", **loads)["resistance"] == approx(700 * tan(radians(30)) / 1.1 + 3 * 19 / 2 * 3 / 1.4)
    assert check("displacement", **loads)["status"] == "open"


@every_approach
def test_overturning_takes_the_factors_of_equ(code):
    found = check("overturning", code, G={"V": 500, "M_b": -50}, actions=[{"M_b": -100}])
    assert (found["effect"], found["resistance"]) == approx((1.1 * 50 + 1.5 * 100, 0.9 * 500))


def test_a_large_eccentricity_needs_special_precautions():
    loads = {"G": {"V": 100}, "actions": [{"M_b": 50}]}
    assert check("eccentricity_total", **loads)["utilisation"] == approx(0.75 / (2 / 3))
    assert check("eccentricity_total", facts={"eccentricity_precautions": True}, **loads)["status"] == "not_applicable"
    assert check("eccentricity_total", shape="circle", diameter=3, **loads)["utilisation"] == approx(0.75 / 0.9)


def test_settlement_is_that_of_din_4019():
    assert element(example("limit-depth"), code="ec7-da1")["results"]["settlement"] == approx(0.015431, rel=0.01)


class TestNationalAnnex:
    FOLDER = EXAMPLES / "national-annex"

    def test_it_changes_its_factors_and_nothing_else(self):
        before = element(example("pad-on-sand"), code="ec7-da2")["checks"]
        after = element(example("pad-on-sand"), code="ec7-example", rules=[self.FOLDER])["checks"]
        for name, ratio in {"bearing": 1.6 / 1.4, "sliding": 1.2 / 1.1, "overturning": 1, "settlement": 1}.items():
            assert after[name]["utilisation"] == approx(ratio * before[name]["utilisation"])

    def test_diff_shows_what_it_changes(self):
        shown = run("diff", "ec7-da2", "ec7-example", "--rules", self.FOLDER, "--lang", "en").out
        assert "bearing resistance" in shown
        assert "sliding resistance" in shown

    def test_the_manual_shows_the_shipped_file(self):
        rules = (self.FOLDER / "annex.yaml").read_text(encoding="utf-8")
        assert rules[rules.index("format: 2") :] in (ROOT / "docs/extending/national-annex.md").read_text(
            encoding="utf-8"
        )
