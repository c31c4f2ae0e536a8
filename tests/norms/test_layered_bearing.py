"""Bearing on layered ground: a soft layer always counts, and a stronger one never harms."""

import math

import numpy as np
import pytest
from footings import CLAY, SAND, project
from separate_bearing import length_and_area, punching_into_clay, resistance, slip_line
from support import element

CODES = ("din-2010", "ec7-da2")
GRAVEL = SAND | {"group": "GW", "friction_angle": 37.5}
SOFT = CLAY | {"unit_weight": 19, "friction_angle": 20, "cohesion": 5, "undrained_strength": 35}


def found(layers, name="bearing", code="din-2010", **values):
    return element(project(layers, **values), code=code)["checks"][name]


def characteristic(*arguments, **values):
    return 1.4 * found(*arguments, **values)["resistance"]


def averaged(angles, cohesions, thickness):
    """Two layers under the default pad, the stronger cut to 5° above the mean."""
    phi = angles[0]
    for _ in range(25):
        line = slip_line(2, math.radians(phi))
        lengths = [length_and_area(line, *between)[0] for between in ((0, thickness), (thickness, 99))]
        mean = np.average(np.tan(np.radians(np.minimum(angles, phi + 5))), weights=lengths)
        phi = min(math.degrees(math.atan(mean)), angles[0] + 5)
    return resistance(2, 3, phi, np.average(cohesions, weights=lengths), 19, 19)


@pytest.mark.parametrize("code", CODES)
def test_gravel_below_leaves_the_clay_its_own_resistance(code):
    clay = CLAY | {"bottom": 2.2, "friction_angle": 22.5, "cohesion": 25}
    assert characteristic([clay, GRAVEL | {"unit_weight": 20}], code=code, length=2) == pytest.approx(
        resistance(2, 2, 22.5, 25, 20, 20)
    )


@pytest.mark.parametrize(("upper", "lower", "thickness"), [(37.5, 20, 1), (25, 40, 0.5), (25, 40, 2.4)])
def test_a_layer_counts_with_five_degrees_above_the_mean_at_most(upper, lower, thickness):
    layers = [SAND | {"bottom": 1 + thickness, "friction_angle": upper}, SAND | {"friction_angle": lower}]
    result = element(project(layers))
    wanted = averaged((upper, lower), (0, 0), thickness)
    assert 1.4 * result["checks"]["bearing"]["resistance"] == pytest.approx(wanted, rel=2e-3)
    assert any("more than 5°" in assumption["text"] for assumption in result["assumptions"])


@pytest.mark.parametrize("index", [0, 1])
def test_the_resistance_rises_with_either_friction_angle(index):
    def with_angle(angle):
        layers = [CLAY | {"bottom": 3.2, "friction_angle": 28}, SAND | {"friction_angle": 28}]
        layers[index] |= {"friction_angle": angle}
        return characteristic(layers)

    resistances = np.array([with_angle(angle) for angle in range(16, 44, 3)])
    assert (np.diff(resistances) >= -1e-6).all()


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("thickness", "c_u", "shape"), [(2, 15, "rectangle"), (2.8, 35, "rectangle"), (3, 60, "strip")]
)
def test_punching_into_clay_within_the_figure(code, thickness, c_u, shape):
    layers = [SAND | {"bottom": 1 + thickness, "friction_angle": 35}, SOFT | {"undrained_strength": c_u}]
    wanted = punching_into_clay(2, 3 if shape == "rectangle" else None, 1, thickness, 35, 19, c_u)
    assert characteristic(layers, "bearing_undrained", code, shape=shape) == pytest.approx(wanted)


def test_punching_into_clay_below_the_figure_takes_the_design_strength():
    layers = [SAND | {"bottom": 5, "friction_angle": math.degrees(math.atan(1.25 * math.tan(math.pi / 6)))}, SOFT]
    assert found(layers, "punching", "ec7-da3")["resistance"] == pytest.approx(
        punching_into_clay(2, 3, 1, 4, 30, 19, 35 / 1.4)
    )


def test_a_clay_crust_holds_by_its_adhesion():
    layers = [SOFT | {"bottom": 2, "undrained_strength": 50}, SOFT | {"undrained_strength": 10}]
    assert characteristic(layers, "bearing_undrained", shape="strip") == pytest.approx(
        2 * (10 * (math.pi + 2) + 19) + min(2 * 0.79 * 50, 10 * (math.pi + 2) + 19)
    )


@pytest.mark.parametrize("code", [*CODES, "tgl-1986"])
@pytest.mark.parametrize("more", [{"H_b": 150}, {"H_b": 400}, {"M_b": 500}])
def test_no_inclined_or_eccentric_load_escapes_a_soft_layer(code, more):
    layers = [SAND | {"bottom": 3.8, "friction_angle": 35}, SOFT | {"undrained_strength": 12}]
    plain, loaded = (element(project(layers, G={"V": 1500} | extra), code=code)["checks"] for extra in ({}, more))
    assert plain["bearing_undrained"]["status"] == loaded["bearing_undrained"]["status"] == "fail"
    assert loaded["bearing"]["utilisation"] >= plain["bearing"]["utilisation"]


@pytest.mark.parametrize("code", CODES)
def test_a_thrust_never_helps_an_eccentric_load(code):
    # The shallower figure of the inclined load runs along the thin gravel.
    layers = [CLAY | {"bottom": 2.07, "friction_angle": 27.5, "cohesion": 2}, GRAVEL | {"bottom": 2.47}, SAND]
    upright, pushed = (
        found(layers, code=code, width=1.2, length=1.8, G={"V": 1000, "M_b": 120, "H_b": thrust}) for thrust in (0, 50)
    )
    assert pushed["resistance"] <= upright["resistance"]


def test_a_figure_that_just_misses_a_weak_layer_gains_nothing():
    layers = [SAND | {"bottom": 4.3, "friction_angle": 35}, SAND | {"friction_angle": 15}]
    assert characteristic(layers, G={"V": 1000, "M_b": 60}) <= characteristic(layers)


@pytest.mark.parametrize("bottom", [1.5, 3])
def test_rock_at_the_end_of_the_profile_needs_no_strength(bottom):
    layers = [SAND | {"bottom": bottom}, {"bottom": 3.5, "group": "rock", "incompressible": True}]
    assert characteristic(layers) == pytest.approx(resistance(2, 3, 30, 0, 19, 19))


@pytest.mark.parametrize("c_u", [None, 900])
def test_a_weak_layer_counts_before_a_stronger_crust_brings_it_into_the_figure(c_u):
    def checks(phi):
        crust = SAND | {"bottom": 4.5, "friction_angle": phi, "cohesion": 25}
        weak = SAND | {"friction_angle": 17, "undrained_strength": c_u}
        return element(project([crust, weak], G={"V": 1000, "H_b": 200}))["checks"]

    below, within = checks(32), checks(34)
    assert within["bearing"]["resistance"] >= below["punching"]["resistance"]
    assert below["punching"]["resistance"] < below["bearing"]["resistance"]


def test_a_figure_that_just_touches_the_next_layer_has_an_answer():
    layers = [SAND | {"bottom": 6, "friction_angle": 32.5}, CLAY | {"unit_weight": 19, "friction_angle": 27.5}]
    check = found(layers, width=2.6, length=2.6, depth=1.5, G={"V": 2900})
    assert check["utilisation"] == pytest.approx(0.509, abs=0.005)


@pytest.mark.parametrize(("lower", "status"), [({}, "not_applicable"), ({"cohesion": 4}, "open")])
def test_a_soft_founding_layer_does_not_punch_into_itself(lower, status):
    soft = SOFT | {"undrained_strength": None, "consistency": "soft"}
    assert found([soft | {"bottom": 2}, soft | lower], "punching_stated")["status"] == status


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("upper", [[], [SAND | {"bottom": 1.5}]])
def test_a_thrust_does_not_make_a_short_profile_deep_enough(code, upper):
    for loads in ({"V": 300}, {"V": 300, "H_b": 90}):
        assert found([*upper, SAND | {"bottom": 3.8}], code=code, G=loads)["status"] == "open"
        assert found([*upper, SAND | {"bottom": 6}], code=code, G=loads)["status"] == "pass"
