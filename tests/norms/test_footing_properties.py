"""What must hold for any footing under any code."""

import json

import pytest
from footings import CLAY, SAND, project
from hypothesis import given, settings
from hypothesis import strategies as st
from support import element

import normcheck

CODES = st.sampled_from(["din-2010", "din-2010", "ec7-da1", "ec7-da3", "tgl-1986", "din-1958"])


def tenths(low, high):
    return st.integers(round(low * 10), round(high * 10)).map(lambda number: number / 10)


def loads(most):
    small = st.sampled_from([0, 0, 20, -35, 90, 250])
    return st.fixed_dictionaries({"V": st.integers(50, most), "H_b": small, "H_l": small, "M_b": small, "M_l": small})


SOFT = {**CLAY, "undrained_strength": 45, "stiffness_modulus": 8, "consistency": "steif", "consistency_index": 0.8}
GROUND = st.sampled_from([[SAND], [SOFT], [{**SAND, "bottom": 3}, SOFT], [{**SOFT, "bottom": 2.5}, SAND]])
FOOTINGS = st.fixed_dictionaries(
    {
        "layers": GROUND,
        "water": st.just("none") | tenths(0, 5),
        "width": tenths(0.8, 4),
        "length": tenths(0.8, 4),
        "depth": tenths(0.6, 2.4),
        "thickness": tenths(0.4, 0.6),
        "loads_at": st.sampled_from(["base", "top"]),
        "face_reaction": st.booleans(),
        "settlement_limit": st.sampled_from([0.01, 0.05]),
        "G": loads(2500),
        "actions": st.lists(loads(500), max_size=2),
    }
)


def about(expected):
    return {
        key: pytest.approx(value, rel=1e-7) if isinstance(value, float) else value for key, value in expected.items()
    }


def figures(found):
    numbers = {(name, key): check[key] for name, check in found["checks"].items() for key in ("status", "utilisation")}
    return numbers | {key: found["results"].get(key) for key in ("settlement", "limit_depth")} | {"": found["verdict"]}


@settings(max_examples=30)
@given(FOOTINGS, CODES)
def test_swapping_the_axes_changes_no_result(values, code):
    def turned(load):
        return load | {"H_b": load["H_l"], "H_l": load["H_b"], "M_b": load["M_l"], "M_l": load["M_b"]}

    swapped = values | {"width": values["length"], "length": values["width"], "G": turned(values["G"])}
    swapped["actions"] = [turned(load) for load in values["actions"]]
    expected = figures(element(project(**values), code=code))
    assert figures(element(project(**swapped), code=code)) == about(expected)


OTHER_UNITS = {
    "m": ("cm", 100),
    "kN": ("Mp", 1 / 9.80665),
    "kNm": ("MNm", 0.001),
    "kN/m2": ("kp/cm²", 1 / 98.0665),
    "MN/m2": ("kPa", 1000),
    "kN/m3": ("t/m³", 1 / 9.80665),
}


def in_other_units(content):
    if isinstance(content, dict):
        return {key: in_other_units(value) for key, value in content.items()}
    if isinstance(content, list):
        return [in_other_units(item) for item in content]
    number, _, unit = str(content).partition(" ")
    if unit not in OTHER_UNITS:
        return content
    return f"{float(number) * OTHER_UNITS[unit][1]:.15g}e0 {OTHER_UNITS[unit][0]}".replace(".", ",")


@settings(max_examples=20)
@given(FOOTINGS, CODES)
def test_other_units_change_no_result(values, code):
    expected = figures(element(project(**values), code=code))
    assert figures(element(in_other_units(project(**values)), code=code)) == about(expected)


@settings(max_examples=25)
@given(FOOTINGS, CODES, st.sampled_from(["rectangle", "circle"]), st.sampled_from([-3000, 0, 1]))
def test_the_result_is_always_strict_json_and_a_pass_is_within_one(values, code, shape, force):
    values |= {"shape": shape, "length": values["length"] if shape == "rectangle" else None}
    values["actions"] = [*values["actions"], {"V": force}]
    result = normcheck.check(project(**values), code=code).to_dict()
    assert json.loads(json.dumps(result, allow_nan=False)) == result
    for found in result["elements"][0]["checks"]:
        assert found["status"] != "pass" or (found["utilisation"] or 0) <= 1 + 1e-9
        assert found["status"] != "open" or found["reason"]
