"""Figures are to scale and show the numbers they were given."""

import math
import re
from xml.etree import ElementTree

import pytest
from support import example

from normcheck.report.figures import Figure, sheets
from normcheck.report.figures.canvas import Canvas
from normcheck.report.figures.charts import Axis, Chart
from normcheck.report.figures.sheet import AMBER, BLUE, CONCRETE, GREEN, RED, Marked, Sheet, spread
from normcheck.studies.check import analyse


def drawn(project, name, drawing):
    found = next(entry for entry in analyse(project).assessments[0].figures if entry["figure"] == name)
    return sheets(drawing, Figure("de", found["values"], found["series"]))[0]


def extent(canvas, **style):
    """Width and height, in metres, of the first shape with that style."""
    paths = (node for node in ElementTree.fromstring(canvas.svg()) if style.items() <= node.attrib.items())
    numbers = [float(number) for number in re.findall(r"-?[\d.]+", next(paths).get("d"))]
    return [canvas.metres(max(side) - min(side)) for side in (numbers[::2], numbers[1::2])]


def test_a_metre_has_the_length_on_paper_that_the_scale_says():
    canvas = Canvas((-3, 4), (0, 2))
    (left, top), (right, bottom) = canvas.at((0, 0)), canvas.at((1, 1))
    assert canvas.scale == 50
    assert [(right - left) / 72 * 25.4, (bottom - top) / 72 * 25.4] == pytest.approx([20, 20])


def test_the_plan_shows_both_kerns_and_the_effective_area():
    plan = drawn(example("pad-on-sand"), "footing_plan", "footing_plan")
    assert extent(plan, stroke=GREEN) == pytest.approx([2 / 3, 2.6 / 3], abs=1e-3)
    assert extent(plan, stroke=AMBER) == pytest.approx([2 * 2 / 3, 2 * 2.6 / 3], abs=1e-3)
    assert extent(plan, fill=BLUE) == pytest.approx([2 - 2 * 160 / 1415, 2.6 - 2 * 80 / 1415], abs=1e-3)


def test_the_undrained_failure_figure_is_prandtls():
    section = drawn(example("strip-on-clay"), "failure_figure_undrained", "footing_section")
    effective = 1.6 - 2 * 12 / 190
    assert extent(section, fill=CONCRETE) == pytest.approx([1.6, 1], abs=1e-3)
    assert extent(section, stroke=RED) == pytest.approx([2 * effective, effective / math.sqrt(2)], abs=2e-3)


@pytest.mark.parametrize(
    ("values", "ticks"), [([0.3, 4.4], [0, 1, 2, 3, 4, 5]), ([-12, 31], [-20, -10, 0, 10, 20, 30, 40])]
)
def test_an_axis_has_round_ticks_around_its_values(values, ticks):
    assert Axis("", "m", values).ticks == pytest.approx(ticks)


def test_a_chart_survives_a_constant_and_an_empty_series():
    chart = Chart(Figure(), Axis("t", "a", [], logarithmic=True), Axis("s", "cm", [0, 0]), downwards=True)
    chart.curve([(0, 0), (1e30, 0)])
    assert "nan" not in chart.svg()


def test_only_marked_text_gets_subscripts():
    sheet = Sheet()
    sheet.text((0, 0), "Sand_2 <&>")
    sheet.text((0, 0), Marked("σ_z = 1"))
    typed, marked = ElementTree.fromstring(sheet.svg())
    assert list(typed.itertext()) == ["Sand_2 <&>"]
    assert list(marked.itertext()) == ["σ", "z", " = 1"]


def test_labels_keep_their_distance_inside_the_bounds():
    assert spread([1, 2, 99, 100], 10, 5, 100) == [5, 15, 90, 100]
