"""Embedded walls, with given forces and analysed, against published examples and closed forms."""

from math import atan, cos, degrees, radians, sin, tan

import numpy as np
import pytest
from support import element, example

import normcheck

SAND = {"bottom": "30 m", "group": "SE", "unit_weight": "19 kN/m3", "buoyant_unit_weight": "11 kN/m3"}
SAND |= {"friction_angle": "32.5°", "cohesion": "0 kN/m2"}


def project(wall, layers=(SAND,), water="none", **profile):
    profile |= {"id": "P", "water_table": water, "layers": list(layers)}
    return {"format": 1, "profiles": [profile], "embedded_walls": [wall]}


SHEET = {"id": "S", "type": "sheet_piles", "roughness": "rough", "retained_height": "6 m", "embedment": "4 m"}
SHEET |= {"situation": "BS-T", "passive_friction_angle": "-15°", "passive_resistance": "520 kN/m"}
SHEET["actions"] = [
    {"name": "E", "kind": "permanent", "from_earth_pressure": "yes", "B_h": "200 kN/m", "V": "70 kN/m"},
    {"name": "W", "kind": "permanent", "B_h": "40 kN/m", "V": "0 kN/m"},
    {"name": "Q", "kind": "variable", "B_h": "30 kN/m", "V": "0 kN/m"},
]


def embedded(code="din-2010", water="none", layers=(SAND,), **more):
    wall = {key: value for key, value in (SHEET | more).items() if value is not None}
    return element(project(wall, layers, water), code=code)["checks"]


def test_the_earth_support_and_the_vertical_forces():
    checks = embedded(passive_adjustment="0.9", base_resistance="70 kN/m")
    assert checks["earth_support"]["utilisation"] == pytest.approx((1.2 * 240 + 1.3 * 30) / (0.9 * 520 / 1.3))
    assert checks["sinking"]["utilisation"] == pytest.approx(1.2 * 70 / (240 * tan(radians(27.5)) / 1.3 + 70 / 1.4))
    assert checks["vertical_equilibrium"]["utilisation"] == pytest.approx(270 * tan(radians(15)) / 70)
    assert checks["vertical_equilibrium"]["status"] == "fail"


def test_pressure_at_rest_lowers_only_the_factor_of_the_earth_pressure():
    assert embedded(earth_pressure="at_rest")["earth_support"]["effect"] == pytest.approx(220 + 48 + 39)


def test_shaft_friction_and_an_upward_earth_pressure():
    actions = [{"name": "E", "kind": "permanent", "B_h": "100 kN/m", "V": "300 kN/m", "E_ah": "200 kN/m"}]
    checks = embedded(actions=actions, upward_friction_angle="-25°", shaft_friction="60 kN/m2", shaft_area="5.2 m2/m")
    assert checks["sinking"]["utilisation"] == pytest.approx(1.2 * (300 - 200 * tan(radians(25))) / (312 / 1.3))
    assert checks["upward_inclination"]["status"] == "fail"


def test_passive_resistance_from_the_profile_loses_weight_to_seepage():
    k = tan(radians(61.25)) ** 2 * (1 + 0.53 * radians(15)) ** (0.26 + 5.96 * radians(32.5)) * cos(radians(15))
    computed = {"passive_resistance": None, "support_depth": "4 m"}
    assert embedded(**computed)["earth_support"]["resistance"] == pytest.approx(k * 19 * 8 / 1.3)
    flowing = embedded(water="3 m", hydraulic_gradient="0.3", **computed)
    assert flowing["earth_support"]["resistance"] == pytest.approx(k * 8 * 8 / 1.3)
    assert embedded(type="soldier_piles", **computed)["earth_support"]["status"] == "open"


def test_soft_clay_gives_its_undrained_passive_resistance():
    clay = SAND | {"group": "TA", "friction_angle": "25°", "cohesion": "10 kN/m2", "undrained_strength": "20 kN/m2"}
    checks = embedded(layers=[clay], passive_resistance=None, support_depth="4 m")
    assert checks["earth_support"]["resistance"] == pytest.approx((19 * 8 + 40 * 4) / 1.3)


def test_subgrade_reactions_are_held_against_the_passive_pressure():
    points = [{"depth": "1 m", "modulus": "10 MN/m3", "displacement": "8 mm"}, {"depth": "3 m", "stress": "90 kN/m2"}]
    check = embedded(subgrade=points, passive_friction_angle="0°")["subgrade_reaction"]
    assert check["utilisation"] == pytest.approx(80 / (19 * (1 + sin(radians(32.5))) / (1 - sin(radians(32.5)))))


@pytest.mark.parametrize(
    ("kind", "stage", "situation", "force"),
    [
        ("strut", "dismantling", "BS-T", 165),
        ("anchor", "dismantling", "BS-T", 146),
        ("micropile", "full_excavation", "BS-T", 165),
        ("strut", "advancing", "BS-A", 132),
    ],
)
def test_supports_take_the_factors_of_their_stage(kind, stage, situation, force):
    row = {"type": kind, "spacing": "2 m", "permanent": "100 kN/m", "variable": "20 kN/m"}
    checks = embedded(supports=[row | {"design_resistance": "400 kN"}], stage=stage, situation=situation)
    assert checks["support_force"]["utilisation"] == pytest.approx(force / 200)
    assert (checks["deep_slip_plane_stated"]["status"] == "open") == (kind != "strut")


def test_the_eurocode_needs_forces_from_factored_strength_where_it_factors_strength():
    assert embedded("ec7-da2")["earth_support"]["utilisation"] == pytest.approx((1.35 * 240 + 45) * 1.4 / 520)
    assert "E.B_h_M2" in embedded("ec7-da3")["earth_support"]["missing"]
    actions = [
        action | {"B_h_M2": force}
        for action, force in zip(SHEET["actions"], ("270 kN/m", "40 kN/m", "36 kN/m"), strict=True)
    ]
    check = embedded("ec7-da1", actions=actions, passive_resistance_M2="380 kN/m")["earth_support"]
    assert check["utilisation"] == pytest.approx((310 + 1.3 * 36) / 380)


def statuses(checks):
    return {name: check["status"] for name, check in checks.items() if name.startswith("typed_")}


def force(support):
    return [{"name": "E", "kind": "permanent", "B_h": f"{support} kN/m", "V": "20 kN/m"}]


SMALL = {"retained_height": "4 m", "embedment": "2.5 m", "support_depth": "2.5 m", "passive_friction_angle": "0°"}
SMALL |= {"passive_resistance": None}
STRUT = {"type": "strut", "depth": "1 m", "spacing": "2 m", "design_resistance": "400 kN"}


@pytest.mark.parametrize(
    ("more", "failing"),
    [
        ({"actions": force(60)}, {"typed_equilibrium", "typed_earth_support"}),
        ({"actions": force(110)}, {"typed_earth_support"}),
        ({"actions": force(110), "facts": {"typed_forces_justified": "yes"}}, set()),
        ({"actions": force(260)}, set()),
        ({"actions": force(75), "supports": [STRUT | {"permanent": "30 kN/m"}]}, set()),
        ({"actions": force(20), "supports": [STRUT | {"permanent": "90 kN/m"}]}, {"typed_earth_support"}),
        ({"actions": force(100), "supports": [STRUT | {"permanent": "5 kN/m"}]}, {"typed_support_force"}),
        ({"actions": force(20), "supports": [STRUT | {"permanent": "20 kN/m"}] * 2}, {"typed_equilibrium"}),
        ({"actions": force(260), "surcharge": "40 kN/m2"}, {"typed_earth_support"}),
        ({"actions": force(260), "passive_resistance": "400 kN/m"}, {"typed_passive_resistance"}),
        ({"actions": force(40), "type": "soldier_piles"}, set()),
        ({"actions": force(30), "type": "soldier_piles"}, {"typed_equilibrium"}),
    ],
)
@pytest.mark.parametrize("code", ["din-2010", "ec7-da2"])
def test_given_forces_are_held_against_the_ground(more, failing, code):
    found = statuses(embedded(code, **SMALL | more))
    assert {name for name, status in found.items() if status in ("fail", "open")} == failing


@pytest.mark.parametrize("code", ["din-2010", "ec7-da3"])
def test_a_given_vertical_force_must_hold_the_wall_friction(code):
    """Coulomb's coefficient for φ = 32.5° and δ = 20°, down to the foot at 6.5 m."""
    phi, delta = radians(32.5), radians(20)
    k_h = cos(phi) ** 2 / (1 + (sin(phi + delta) * sin(phi) / cos(delta)) ** 0.5) ** 2
    check = embedded(code, **SMALL, actions=force(260), wall_friction_angle="20°")["typed_vertical_force"]
    assert check["effect"] == pytest.approx(0.7 * k_h * 19 * 6.5**2 / 2 * tan(delta), rel=1e-3)
    assert check["status"] == "fail"


@pytest.mark.parametrize("code", ["din-2010", "ec7-da2"])
def test_a_given_vertical_force_beyond_the_ground_s_does_not_hold_the_wall_down_unasked(code):
    """260 kN/m at 30° lift with 150 kN/m. The earth pressure presses with about 40."""
    actions = [force(260)[0] | {"V": "160 kN/m"}]
    found = embedded(code, **SMALL | {"actions": actions, "passive_friction_angle": "-30°"})
    assert found["vertical_equilibrium"]["status"] == "pass"
    assert found["typed_vertical_excess_stated"]["status"] == "open"


def test_what_the_ground_demands_of_given_forces():
    k = (
        cos(radians(32.5)) ** 2
        / (1 + (sin(radians(32.5 * 5 / 3)) * sin(radians(32.5)) / cos(radians(65 / 3))) ** 0.5) ** 2
    )
    dry, wet = (embedded(water=water, **SMALL | {"actions": force(60)}) for water in ("none", "0 m"))
    assert dry["typed_equilibrium"]["effect"] == pytest.approx(0.9 * k * 19 * 6.5**2 / 2, rel=1e-5)
    assert dry["typed_earth_support"]["effect"] == pytest.approx(0.85 * k * 19 * 6.5**3 / 6 / (2.5 / 3), rel=1e-5)
    assert wet["typed_equilibrium"]["effect"] == pytest.approx(0.9 * (k * 11 * 6.5**2 / 2 + 180 / 2), rel=1e-5)


CLAY = SAND | {"group": "TM", "friction_angle": "25°", "cohesion": "10 kN/m2", "undrained_strength": "20 kN/m2"}


@pytest.mark.parametrize(
    ("more", "layers", "gradient"),
    [
        ({}, [SAND], 0.3327),
        ({"hydraulic_gradient": "0"}, [SAND], 0.3327),
        ({"hydraulic_gradient": "0.28"}, [SAND], 0.28),
        ({"hydraulic_gradient": "0", "drained": "yes"}, [SAND], 0),
        ({"hydraulic_gradient": "0"}, [SAND | {"bottom": "9 m"}, CLAY], 0),
        ({}, [SAND | {"bottom": "9 m"}, CLAY], 0.75),
    ],
)
def test_the_gradient_is_held_against_the_water_levels(more, layers, gradient):
    """Mandel's equation at an embedment of 4 m and a step of 3 m leaves 44.4 % of the head in front."""
    wall = {"passive_resistance": None, "support_depth": "3 m", "passive_friction_angle": "0°"} | more
    resistance = embedded(water="3 m", layers=layers, **wall)["earth_support"]["resistance"]
    assert resistance == pytest.approx(tan(radians(61.25)) ** 2 * (11 - 10 * gradient) * 4.5 / 1.3, rel=0.001)


SMOOTH = {"id": "W", "type": "sheet_piles", "roughness": "rough", "wall_friction_angle": "0°"}
SMOOTH |= {"passive_friction_angle": "0°"}
DAS = SMOOTH | {"retained_height": "9.15 m", "supports": [STRUT | {"depth": "1.52 m"}], "earth_support": "free"}
LOOSE = SAND | {"friction_angle": "30°", "unit_weight": "18 kN/m3"}


@pytest.mark.parametrize(
    ("water", "weight", "embedment", "support", "moment"),
    [
        ("3.05 m", 9.80665, 4.0754, 116.104, 353.014),
        ("3.05 m", 10, 4.1032, 115.699, 351.461),
        ("none", 10, 3.5186, 130.852, 412.18),
    ],
)
def test_das_example_14_7(water, weight, embedment, support, moment):
    sand = LOOSE | {"unit_weight": "16 kN/m3", "buoyant_unit_weight": f"{19.5 - weight:.5f} kN/m3"}
    wall = DAS | {"embedment": f"{embedment} m"} | ({} if water == "none" else {"front_water_table": water})
    found = element(project(wall, [sand], water, water_unit_weight=f"{weight} kN/m3"))
    assert found["checks"]["earth_support"]["utilisation"] == pytest.approx(1.35 * 1.4, rel=1e-4)
    assert found["results"]["support_force"] == pytest.approx(support, rel=1e-4)
    assert found["results"]["bending_moment"] == pytest.approx(moment, rel=2e-4)
    assert found["checks"]["support_force"]["effect"] == pytest.approx(1.35 * support, rel=1e-4)


def test_blums_cantilever_without_factors():
    found = element(project(SMOOTH | {"retained_height": "4 m", "embedment": "4.4440 m"}, [LOOSE]))
    assert found["checks"]["earth_support"]["utilisation"] == pytest.approx(1.35 * 1.4, rel=5e-4)
    assert found["checks"]["counter_force"]["effect"] == pytest.approx(1.35 * 192.29, rel=5e-4)
    assert found["checks"]["counter_force"]["resistance"] == pytest.approx(27 * (8.444**2 - 7.70333**2) / 1.4, rel=1e-4)
    assert found["results"]["bending_moment"] == pytest.approx(144, rel=5e-4)
    assert "support_force" not in found["results"]


def test_blums_cantilever_with_factors():
    wall = SMOOTH | {"retained_height": "4 m", "embedment": "6.8430 m", "surcharge": "10 kN/m2"}
    found = element(project(wall, [SAND | {"unit_weight": "18.5 kN/m3"}]), code="ec7-da2")
    assert found["results"]["required_embedment"] == pytest.approx(6.843, rel=2e-4)
    assert found["results"]["design_bending_moment"] == pytest.approx(344.91, rel=5e-4)
    assert found["checks"]["counter_force"]["effect"] == pytest.approx(316.18, rel=5e-4)


def least_root(function):
    depths = np.linspace(0.5, 20, 195001)
    return depths[np.argmax(function(depths) >= 0)]


@pytest.mark.parametrize(
    ("code", "cases"),
    [
        ("din-2010", [(1.35, 1.35 * 10 + 1.5 * 15, 1, 1.4)]),
        ("ec7-da1", [(1.35, 1.5 * 25, 1, 1), (1, 1.3 * 25, 1.25, 1)]),
        ("ec7-da3", [(1, 1.3 * 25, 1.25, 1)]),
    ],
)
def test_the_required_embedment_of_a_propped_wall(code, cases):
    roots = []
    for on_soil, load, on_strength, on_resistance in cases:
        k = tan(radians(45 - degrees(atan(tan(radians(30)) / on_strength)) / 2)) ** 2

        def excess(t, k=k, on_soil=on_soil, load=load, on_resistance=on_resistance):
            active = k * (on_soil * 9 * (6 + t) ** 2 * (2 / 3 * (6 + t) - 1) + load * (6 + t) * ((6 + t) / 2 - 1))
            return 9 * t**2 / k * (5 + 2 / 3 * t) / on_resistance - active

        roots.append(least_root(excess))
    wall = SMOOTH | {"retained_height": "6 m", "embedment": "3 m", "supports": [STRUT], "surcharge": "25 kN/m2"}
    found = element(project(wall, [LOOSE]), code=code)
    assert found["results"]["required_embedment"] == pytest.approx(max(roots), abs=2e-4)
    assert found["results"]["support_force"] == pytest.approx(243 + 75 - (243 * 5 + 75 * 3.5) / 7, rel=1e-5)
    assert found["verdict"] == "fail"


def test_a_fixed_foot_does_not_turn():
    """The deflection line is integrated twice from the pivot, and must meet the strut."""
    wall = SMOOTH | {"retained_height": "6 m", "embedment": "6 m", "supports": [STRUT], "earth_support": "fixed"}
    found = element(project(wall, [LOOSE]))
    strut, earth = found["results"]["support_force"], found["checks"]["earth_support"]["effect"] / 1.35
    z = np.linspace(0, 11, 11001)
    moment = z**3 - strut * np.maximum(z - 1, 0) - earth / 75 * np.maximum(z - 6, 0) ** 3
    assert moment[-1] == pytest.approx(0, abs=0.01)
    assert (moment * np.maximum(z - 1, 0)).mean() == pytest.approx(0, abs=0.01)
    assert found["results"]["bending_moment"] == pytest.approx(np.abs(moment).max(), rel=2e-4)
    assert found["checks"]["counter_force"]["effect"] == pytest.approx(1.35 * (earth + strut - 363), rel=1e-5)


@pytest.mark.parametrize(
    ("more", "arm"),
    [
        ({"redistribution": "rectangle"}, 3),
        ({"redistribution": "stepped", "redistribution_ratio": "1.5"}, 2.7),
        ({}, 4),
    ],
)
def test_a_redistribution_keeps_the_force_and_moves_it(more, arm):
    wall = SMOOTH | {"retained_height": "6 m", "embedment": "3 m", "supports": [STRUT]} | more
    earth = (108 * (arm - 1) + 108 * 6.5 + 27 * 7) / 7
    assert element(project(wall, [LOOSE]))["results"]["support_force"] == pytest.approx(243 - earth, rel=1e-5)


def test_layers_with_cohesion_water_and_pressure_at_rest():
    loam = SAND | {"bottom": "5 m", "friction_angle": "25°", "cohesion": "8 kN/m2"}
    wall = SMOOTH | {"retained_height": "6 m", "embedment": "5 m", "supports": [STRUT], "surcharge": "30 kN/m2"}
    wall |= {"earth_pressure": "increased", "at_rest_share": "50 %", "hydraulic_gradient": "0.3"}
    found = element(project(wall, [loam, LOOSE], "3 m"))
    z = (np.arange(11000) + 0.5) / 1000
    stress = 19 * np.minimum(z, 3) + 11 * np.maximum(z - 3, 0)

    def moment(load):
        total, k = stress + load, tan(radians(32.5)) ** 2
        active = np.where(z < 5, np.maximum(k * total - 16 * k**0.5, tan(radians(25)) ** 2 * total), total / 3)
        return ((active + np.where(z < 5, 1 - sin(radians(25)), 0.5) * total) / 2 * (z - 1)).sum() / 1000

    water = (10 * np.clip(z - 3, 0, 3) * (z - 1)).sum() / 1000
    design = 1.275 * moment(0) + 1.35 * (moment(10) - moment(0) + water) + 1.5 * (moment(30) - moment(10))
    check = found["checks"]["earth_support"]
    assert (check["effect"], check["resistance"]) == pytest.approx(
        (design / (5 + 10 / 3), 3 * 8 * 12.5 / 1.4), rel=1e-4
    )
    assert found["checks"]["heave"]["resistance"] == pytest.approx(0.95 * 55)


def test_soft_clay_holds_no_cantilever_at_any_depth():
    found = element(project(SMOOTH | {"retained_height": "5 m", "embedment": "12 m"}, [CLAY]))
    assert found["verdict"] == "fail"
    assert found["checks"]["earth_support"]["resistance"] == pytest.approx((19 * 50 + 40 * 10) / 1.4, rel=1e-5)
    assert found["results"].get("required_embedment") is None


@pytest.mark.parametrize(
    ("code", "favourable", "factor", "holding"),
    [("din-2010", "no", 1.8, 0.95), ("din-2010", "yes", 1.35, 0.95), ("ec7-da2", "no", 1.35, 0.9)],
)
def test_heave_takes_the_head_of_the_potential_flow(code, favourable, factor, holding):
    wall = SMOOTH | {"retained_height": "6 m", "embedment": "4 m", "supports": [STRUT], "hydraulic_gradient": "0.28"}
    check = element(project(wall | {"favourable_ground": favourable}, water="3 m"), code=code)["checks"]["heave"]
    assert check["utilisation"] == pytest.approx(factor * 3.327 / (holding * 11), rel=0.001)


ANCHOR = STRUT | {"type": "anchor", "inclination": "15°", "length": "12 m", "free_length": "8 m"}
ANCHORED = SMOOTH | {"retained_height": "6 m", "embedment": "3 m", "supports": [ANCHOR], "wall_friction_angle": "20°"}


@pytest.mark.parametrize(("length", "load"), [(12, 0), (12, 30), (9, 30)])
def test_the_deep_slip_plane_closes_its_polygon_of_forces(length, load):
    wall = ANCHORED | {
        "surcharge": f"{load} kN/m2",
        "supports": [ANCHOR | {"length": f"{length} m", "free_length": f"{length - 4} m"}],
    }
    found = element(project(wall, [LOOSE]), code="ec7-da2")
    dip, middle = radians(15), length - 2
    x, depth = middle * cos(dip), 1 + middle * sin(dip)
    theta, ratios = atan((9 - depth) / x), []
    for live in (0, load):
        on_wall, behind = 0.27938 * (729 + 9 * live), (9 * depth**2 + live * depth) / 3
        weight = x * (9 * (9 + depth) + live * (theta > radians(30)))
        directions = [[-cos(dip), sin(radians(30) - theta)], [sin(dip), cos(radians(30) - theta)]]
        possible = np.linalg.solve(directions, [behind - on_wall, weight - on_wall * tan(radians(20))])[0]
        ratios.append(0.27938 * (1.35 * 729 * 2 / 7 + 1.5 * live * 4.5) / (possible * cos(dip) / 1.4))
    assert found["checks"]["deep_slip_plane"]["utilisation"] == pytest.approx(max(ratios), rel=1e-3)
    assert found["checks"]["deep_slip_plane_stated"]["status"] == "not_applicable"


def test_an_anchor_within_the_active_wedge_fails_and_one_without_lengths_is_stated():
    short, bare = ANCHOR | {"length": "2 m", "free_length": "1 m"}, STRUT | {"type": "anchor"}
    assert element(project(ANCHORED | {"supports": [short]}))["checks"]["deep_slip_plane"]["status"] == "fail"
    assert element(project(ANCHORED | {"supports": [bare]}))["checks"]["deep_slip_plane_stated"]["status"] == "open"


def test_the_vertical_forces_of_an_analysed_wall():
    wall = ANCHORED | {"self_weight": "1.5 kN/m2", "passive_friction_angle": "-20°"}
    found = element(project(wall, [LOOSE]))
    checks, thrust = found["checks"], 0.27938 * 729
    down = thrust * tan(radians(20)) + thrust * 2 / 7 * tan(radians(15)) + 13.5
    assert checks["vertical_equilibrium"]["utilisation"] == pytest.approx(
        thrust * 5 / 7 * tan(radians(20)) / down, rel=1e-4
    )
    assert checks["sinking"]["utilisation"] == pytest.approx(
        1.35 * down * 1.4 / (thrust * 5 / 7 * tan(radians(27.5))), rel=1e-4
    )
    assert checks["support_force"]["effect"] == pytest.approx(1.35 * thrust * 2 / 7 / cos(radians(15)), rel=1e-4)


def test_a_given_force_of_the_support_counts_only_where_it_is_greater():
    low, high = (
        element(project(ANCHORED | {"supports": [STRUT | {"permanent": given}]}, [LOOSE]))["checks"]["support_force"]
        for given in ("10 kN/m", "100 kN/m")
    )
    assert (low["effect"], high["effect"]) == pytest.approx((1.35 * 0.27938 * 729 * 2 / 7, 135), rel=1e-4)


def test_the_circle_under_an_embedded_wall_in_clay_is_a_half_circle_at_worst():
    clay = CLAY | {"bottom": "60 m", "undrained_strength": "40 kN/m2"}
    found = element(project(SMOOTH | {"retained_height": "5 m", "embedment": "8 m"}, [clay]))["checks"]
    assert found["overall_stability_undrained"]["utilisation"] == pytest.approx(19 * 5 / (5.52 * 32), rel=0.01)
    assert found["overall_stability_stated"]["status"] == "not_applicable"


@pytest.mark.parametrize(
    "more",
    [{"type": "soldier_piles"}, {"supports": [STRUT] * 2}, {"situation": "BS-E"}, {"upward_friction_angle": "-5°"}],
)
def test_what_is_not_analysed_asks_for_the_forces(more):
    found = element(project(ANCHORED | more))
    assert (found["verdict"], "actions" in found["checks"]["earth_support"]["reason"]) == ("open", True)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"supports": [STRUT | {"depth": "7 m"}]}, "retained_height"),
        ({"supports": [ANCHOR | {"free_length": "12 m"}]}, "free_length"),
        ({"supports": [], "earth_support": "free"}, "earth_support"),
        ({"supports": [], "redistribution": "rectangle"}, "redistribution"),
        ({"line_loads": [{"kind": "permanent", "at": "-1 m", "V": "9 kN/m"}]}, "line_loads"),
    ],
)
def test_impossible_embedded_walls_are_refused(more, words):
    with pytest.raises(normcheck.InputError, match=words):
        normcheck.check(project(ANCHORED | more))


def test_the_shipped_excavation_holds_down_to_its_required_embedment():
    design = example("excavation-wall")
    found = element(design)
    assert found["verdict"] == "pass"
    design["embedded_walls"][0]["embedment"] = f"{found['results']['required_embedment']:.6f} m"
    assert element(design)["checks"]["earth_support"]["utilisation"] == pytest.approx(1, abs=1e-5)


def test_what_is_typed_for_factored_strength_is_held_against_the_ground():
    actions = [force(260)[0] | {"B_h_M2": "200 kN/m"}]
    checks = embedded("ec7-da1", **SMALL | {"actions": actions, "passive_resistance_M2": "190 kN/m"})
    k = tan(radians(45) + atan(tan(radians(32.5)) / 1.25) / 2) ** 2
    assert checks["typed_factored_support"]["utilisation"] == pytest.approx(1.3)
    assert checks["typed_factored_resistance"]["utilisation"] == pytest.approx(190 / (1.15 * k * 19 * 2.5**2 / 2))


@pytest.mark.parametrize(("roughness", "k"), [("smooth", 1 / 3), ("less_rough", 0.29115), ("toothed", 0.27938)])
def test_the_roughness_limits_the_wall_friction(roughness, k):
    found = element(project(ANCHORED | {"roughness": roughness, "supports": [STRUT]}, [LOOSE]))
    assert found["results"]["support_force"] == pytest.approx(k * 729 * 2 / 7, rel=1e-4)


def test_loads_take_their_load_cases_and_stages():
    loads = [{"name": "Kran", "from": "0 m", "to": "90 m", "pressure": "20 kN/m2"}]
    design = project(ANCHORED | {"supports": [STRUT], "strip_loads": loads}, [LOOSE])
    design |= {"stages": [{"id": "Aushub"}, {"id": "Rohbau"}]}
    design |= {"load_cases": [{"name": "Kran", "kind": "variable", "until_stage": "Aushub"}]}
    stages = normcheck.check(design).to_dict()["stages"]
    effects = [
        next(c for c in stage["elements"][0]["checks"] if c["id"] == "earth_support")["effect"] for stage in stages
    ]
    assert effects == pytest.approx([0.27938 * (1.35 * 729 * 5 / 7 + live) for live in (1.5 * 90, 0)], rel=1e-4)


@pytest.mark.parametrize("code", ["din-2010", "ec7-da2"])
def test_the_results_are_those_of_the_worst_water_level(code):
    wall = ANCHORED | {"supports": [STRUT], "front_water_table": "6 m", "embedment": "5 m"}
    levels = element(project(wall, water="5 m", highest_water_table="2 m", lowest_water_table="8 m"), code=code)
    high = element(project(wall, water="2 m"), code=code)
    for name in ("support_force", "bending_moment", "design_bending_moment", "required_embedment"):
        assert levels["results"][name] == pytest.approx(high["results"][name])
    for name in ("earth_support", "heave", "overall_stability"):
        assert levels["checks"][name]["utilisation"] == pytest.approx(high["checks"][name]["utilisation"])


@pytest.mark.parametrize("code", ["din-2010", "ec7-da2"])
def test_a_slipped_digit_in_a_typed_resistance_fails_against_the_ground(code):
    sound = {"base_resistance": "250 kN/m", "shaft_friction": "40 kN/m2", "shaft_area": "5.2 m2/m"}
    slipped = {"base_resistance": "2500 kN/m", "shaft_friction": "400 kN/m2", "shaft_area": "52 m2/m"}
    for typed, status in ((sound, "pass"), (slipped, "fail")):
        checks = embedded(code, **typed)
        assert {checks[f"typed_{name}"]["status"] for name in typed} == {status}
