"""The plan of a building is to scale, names every footing, and leads to it."""

import re
from xml.etree import ElementTree

import pytest
from support import example

from normcheck.report.figures.building_plan import plan_for_screen, plan_sheets
from normcheck.results.findings import Findings
from normcheck.studies.check import analyse

SVG = "{http://www.w3.org/2000/svg}"


def footings(*positions):
    project = example("pad-on-sand")
    pad = project["footings"][0]
    project["footings"] = [pad | {"id": f"F{i}", "position": position} for i, position in enumerate(positions)]
    return Findings(analyse(project)).elements


def link(element):
    return {"href": f"#{element.id}"}


def outline(sheet, name):
    """Its least and greatest x and y, in metres on the sheet."""
    path = ElementTree.fromstring(sheet.svg()).find(f"{SVG}a[@href='#{name}']/{SVG}path").get("d")
    numbers = [sheet.metres(float(number)) for number in re.findall(r"-?[\d.]+", path)]
    return [end(side) for side in (numbers[::2], numbers[1::2]) for end in (min, max)]


def test_sizes_distances_and_rotations_are_to_scale():
    elements = footings({"x": "0 m", "y": "0 m"}, {"x": "12 m", "y": "5 m", "rotation": "90°"})
    (sheet,) = plan_sheets(elements, "de", link)
    first, second = outline(sheet, "F0"), outline(sheet, "F1")
    assert [first[1] - first[0], first[3] - first[2]] == pytest.approx([2.0, 2.6], abs=0.01)
    assert [second[1] - second[0], second[3] - second[2]] == pytest.approx([2.6, 2.0], abs=0.01)
    assert [second[0] - first[0], first[2] - second[2]] == pytest.approx([12 - 1.3 + 1.0, 5 + 1.0 - 1.3], abs=0.01)
    assert all(text in sheet.svg() for text in (">F0<", ">F1<", "η = 0,6", "s = 0,"))


def test_a_crowded_plan_is_divided_on_paper_and_grows_on_screen():
    elements = footings(*({"x": f"{5 * i} m", "y": "0 m"} for i in range(16)))
    sheets = plan_sheets(elements, "de", link)
    assert len(sheets) > 1
    assert sorted(re.findall(r">(F\d+)<", "".join(sheet.svg() for sheet in sheets))) == sorted(
        f"F{i}" for i in range(16)
    )
    assert plan_for_screen(elements, "de", link).width > sheets[0].width


def test_without_positions_there_is_no_plan():
    assert plan_sheets(Findings(analyse(example("pad-on-sand"))).elements, "de", link) == []
