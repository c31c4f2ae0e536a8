from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx
from support import example

from normcheck.report.figures import Figure, sheets
from normcheck.report.figures.contours import outlines
from normcheck.studies.check import analyse


def test_contours_enclose_a_ring_and_close_along_the_edges():
    def area(values, level):
        lines = [np.array(line).T for line in outlines(grid, grid, values, level)]
        return abs(sum(x @ np.roll(y, 1) - y @ np.roll(x, 1) for x, y in lines)) / 2

    grid = np.linspace(-4, 4, 81)
    radius = np.hypot(*np.meshgrid(grid, grid))
    assert area(-np.abs(radius - 2), -1.01) == approx(np.pi * (3.01**2 - 0.99**2), rel=2e-3)
    assert area(radius, 1.01) == approx(64 - np.pi * 1.01**2, rel=1e-3)


def texts(assessment):
    drawn = [
        sheet
        for figure in assessment.figures
        if figure["figure"].startswith("raft_")
        for sheet in sheets(figure["figure"], Figure("en", figure["values"], figure["series"]))
    ]
    return [" ".join(ElementTree.fromstring(sheet.svg()).itertext()) + sheet.caption for sheet in drawn]


def test_the_example_compares_three_methods_on_a_slab_and_on_a_beam():
    analysis = analyse(example("raft-methods"))
    assert analysis.verdict == "pass"
    slab, beam, _ = map(texts, analysis.assessments)
    assert "Twisting moment" in slab[0]
    assert "Envelope of all methods" in slab[1]
    for drawn in (slab[2], slab[3], *beam):
        assert all(name in drawn for name in ("linear (6.1)", "subgrade reaction (6.61)", "stiffness modulus (6.62)"))
    # 700 + 1100 + 700 + 25 · 16 + 250 + 25 · 0.7 · 1.6 · 16, as load and as reaction of each method
    assert beam[1].count("3598") == 6


@pytest.mark.parametrize(
    ("changes", "count"),
    [
        ({"shape": "slab", "stiffening": "along_width", "loads": [{"x": "3 m", "y": "1 m", "V": "900 kN"}]}, 3),
        ({"shape": "slab", "thickness": "0.05 m", "width": "9 m", "loads": [{"area_load": "50 kN/m2"}]}, 4),
        ({"loads": [{"x": "17 m", "V": "900 kN"}]}, 0),
    ],
)
def test_other_systems_and_no_result(changes, count):
    project = example("raft-methods")
    project["rafts"] = [project["rafts"][1] | {"variable_actions": []} | changes]
    assert len(texts(analyse(project, code="din-1958").assessments[0])) == count
