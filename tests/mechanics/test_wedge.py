import math

import numpy as np
import pytest
from separate_bearing import length_and_area, slip_line

from normcheck.mechanics import wedge


@pytest.mark.parametrize(("phi", "delta"), [(0, 0), (10, 0), (30, 0), (30, 20), (45, 5), (50, 0), (25, 24)])
@pytest.mark.parametrize(("top", "bottom"), [(0, 0.1), (0.1, 0.6), (0.6, 0.95), (0.95, 2), (0, 1)])
def test_against_a_fine_polygon(phi, delta, top, bottom):
    line = slip_line(2, math.radians(phi), math.radians(delta))
    theta = math.degrees(math.atan2(line[1][1], line[0][1] + 2))
    top, bottom = top * line[1].max(), bottom * line[1].max()
    found = wedge.length_between(2, theta, phi, top, bottom), wedge.area_between(2, theta, phi, top, bottom)
    assert found == pytest.approx(length_and_area(line, top, bottom), rel=3e-3)


def test_undrained_figure_in_closed_form():
    radius = math.sqrt(0.5)
    assert wedge.length_between(1, 45, 0, 0, 9) == pytest.approx(radius * (2 + math.pi / 2))
    assert wedge.area_between(1, 45, 0, 0, 9) == pytest.approx(0.5 + math.pi / 8)


@pytest.mark.parametrize("phi", [10, 33.4, 45])
def test_just_above_its_deepest_point_the_slip_line_is_a_circular_arc(phi):
    theta, angle = 45 + phi / 2, math.radians(phi)
    deepest = math.sin(math.radians(theta)) * math.exp(math.radians(theta) * math.tan(angle))
    curvature_radius = deepest / math.cos(angle) ** 2
    for sag in (1e-7, 1e-5, 1e-4, 3e-4):
        found = wedge.length_between(1, theta, phi, deepest - sag, deepest)
        assert found == pytest.approx(math.sqrt(8 * curvature_radius * sag), rel=0.01)


@pytest.mark.parametrize("between", [wedge.length_between, wedge.area_between])
@pytest.mark.parametrize("undefined", [(1.4, 45, -75, 0, 0.05), (math.nan, 45, 30, 0, 1), (1, 45, math.nan, 0, 1)])
def test_a_row_without_a_figure_leaves_the_others_as_they_are(between, undefined):
    rows = [(2, 60, 30, 0.5, 9), (2, 70, 50, 0, 3.7), (2, 45, 0, 0.2, 1.1)]
    mixed = np.array([each for row in rows for each in (row, undefined)], float)
    with np.errstate(all="ignore"):
        found = between(*mixed.T)[::2]
    assert found == pytest.approx([float(between(*row)) for row in rows], rel=1e-11)
