"""A flexible area of any plan."""

from math import cos, pi, sin

import numpy as np
import pytest
from settlement_cases import CODES, design, results, sand, under
from support import element, example

import normcheck
from normcheck.mechanics import polygon


def area(code, corners, layers=None, **more):
    made = design(layers)
    del made["footings"]
    outline = [[f"{x:.9f} m", f"{y:.9f} m"] for x, y in corners]
    made["loaded_areas"] = [{"id": "L", "outline": outline, "depth": "1 m", "pressure": "220 kN/m2", **more}]
    return element(made, code=code)


@pytest.mark.parametrize("code", CODES)
def test_a_turned_rectangle_is_a_flexible_footing(code):
    corners = [(50 + 0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y) for x, y in [(0, 0), (2, 0), (2, 3), (0, 3)]]
    layers = [sand(4.5), sand(60, 400)]
    assert area(code, corners, layers)["results"] == pytest.approx(results(code, layers=layers, rigid=False), rel=1e-4)


def test_a_point_of_an_l_shape_takes_both_wings():
    corners = [(0, 0), (6, 0), (6, 2), (2, 2), (2, 6), (0, 6)]
    got = area("din-1958", corners, settlement_points=[{"x": "2 m", "y": "2 m"}])["results"]
    wanted = (under(1, 1, 0, 59, b=6, length=2) + under(1, 2, 0, 59, b=2, length=4)) / 150
    assert got["greatest_point_settlement"] == pytest.approx(wanted, rel=1e-3)
    assert got["settlement"] > wanted


def test_newmarks_fifth_circle_holds_half_the_load():
    corners = np.array([(0.766 * cos(i * pi / 100), 0.766 * sin(i * pi / 100)) for i in range(200)])
    assert polygon.vertical(corners, 0.0, 0.0, 1.0) == pytest.approx(0.5, abs=5e-4)


def test_a_crossed_outline_is_refused():
    with pytest.raises(normcheck.InputError, match=r"Umriss|outline"):
        area("din-2010", [(0, 0), (3, 2), (3, 0), (0, 1)])


@pytest.mark.parametrize("code", CODES)
def test_the_shipped_example_has_every_result(code):
    elements = normcheck.check(example("storey-beside-neighbours"), code=code).to_dict()["elements"]
    assert [part["id"] for part in elements if None in part["results"].values()] == []
    assert {"tilt", "settlement_at_time", "least_point_settlement"} <= set(elements[0]["results"])


def test_a_slender_u_settles_on_its_arms_and_not_between_them():
    corners = [(0, 0), (60, 0), (60, 60), (59, 60), (59, 1), (1, 1), (1, 60), (0, 60)]
    strip = results("din-2010", shape="strip", width=1, V=220, rigid=False)["settlement"]
    assert area("din-2010", corners)["results"]["settlement"] == pytest.approx(strip, rel=0.1)
