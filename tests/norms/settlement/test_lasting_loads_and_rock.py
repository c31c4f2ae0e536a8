"""Which loads cause settlement, and how deep the ground must be known."""

import pytest
from footings import CLAY, SAND, project
from support import element

CODES = ("din-2010", "din-1958", "tgl-1986", "ec7-da2")
FRESH = {"heave_subsided": False, "overconsolidated": False}
SOIL = CLAY | {"bottom": 6, "unit_weight": 19, "stiffness_modulus": 12, "consistency": "stiff"}
ROCK = {"bottom": 6.5, "group": "rock"}
PAD = {"width": 3.2, "length": 4, "G": {"V": 3800}, "settlement_limit": 0.09, "facts": FRESH}


def settlement(code, **values):
    return element(project(**values), code=code)["checks"]["settlement"]


@pytest.mark.parametrize("weight", [24, None])
def test_the_soil_above_the_rock_settles_as_integrated_separately(weight):
    layers = [SOIL, ROCK | {"incompressible": True, "unit_weight": weight}]
    assert settlement("din-2010", layers=layers, **PAD)["effect"] == pytest.approx(0.0467, rel=0.005)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("modulus", "status"), [(100, "pass"), (30, "open")])
def test_a_profile_may_end_in_sound_rock(code, modulus, status):
    layers = [SOIL, ROCK | {"stiffness_modulus": modulus, "unit_weight": 24}]
    assert settlement(code, layers=layers, **PAD)["status"] == status


def test_a_long_rectangle_is_a_strip_under_tgl():
    sand = SAND | {"unit_weight": 18, "stiffness_modulus": 22.5}
    found = settlement("tgl-1986", layers=[sand], width=1.5, length=60, G={"V": 27000}, facts=FRESH)
    assert found["effect"] == pytest.approx(0.0340, rel=0.01)


def test_a_strip_of_finite_length_settles_as_its_rectangle():
    sand = SAND | {"friction_angle": 32.5}
    found = settlement("din-2010", layers=[sand], shape="strip", width=1.2, length=5, depth=1.2, G={"V": 300})
    assert found["effect"] == pytest.approx(0.0061264, rel=0.005)


@pytest.mark.parametrize("code", CODES)
def test_a_strip_of_finite_length_is_its_rectangle_under_every_code(code):
    values = {"width": 1.2, "length": 5, "facts": FRESH}
    strip = settlement(code, shape="strip", G={"V": 300}, **values)
    assert strip["effect"] == pytest.approx(settlement(code, G={"V": 1500}, **values)["effect"])


@pytest.mark.parametrize("code", CODES)
def test_of_loads_that_exclude_each_other_only_the_greater_settles(code):
    crane = {"exclusive": "crane", "long_term": True, "psi2": 1}
    both = settlement(code, actions=[crane | {"V": 300}, crane | {"V": 500}], facts=FRESH)
    assert both["effect"] == pytest.approx(settlement(code, G={"V": 1500}, facts=FRESH)["effect"])


STORE = {"layers": [SAND | {"unit_weight": 18, "stiffness_modulus": 30}], "width": 3, "depth": 1.5, "G": {"V": 400}}
STORE |= {"facts": FRESH, "settlement_limit": 0.013}


@pytest.mark.parametrize(("marks", "utilisation"), [({}, 1.63), ({"long_term": False}, 1.63), ({"psi2": 0.5}, 0.77)])
def test_under_tgl_no_default_halves_a_load(marks, utilisation):
    found = settlement("tgl-1986", actions=[{"V": 2400} | marks], **STORE)
    assert found["utilisation"] == pytest.approx(utilisation, rel=0.01)


@pytest.mark.parametrize(
    ("load", "status"),
    [
        ({"V": 2400}, "open"),
        ({"V": 2400, "psi2": 0.3}, "open"),
        ({"V": 100}, "pass"),
        ({"V": 2400, "long_term": False}, "pass"),
        ({"V": 2400, "category": "wind"}, "pass"),
        ({"V": 2400, "long_term": True}, "fail"),
    ],
)
def test_under_din_1958_a_load_that_decides_must_be_classed(load, status):
    assert settlement("din-1958", actions=[load], **STORE)["status"] == status
