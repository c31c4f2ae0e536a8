"""A slope is drawn with its loads even where no slip circle can be had."""

import pytest
from support import run, write_yaml

LOAM = {"name": "Lehm", "bottom": "15 m", "group": "TL", "unit_weight": "20 kN/m3", "cohesion": "5 kN/m2"}
SLOPE = {
    "id": "S",
    "surface": [["0 m", "0 m"], ["4 m", "5 m"], ["14 m", "5 m"]],
    "surcharges": [{"kind": "variable", "from": "5 m", "to": "11 m", "pressure": "33 kN/m2"}],
    "line_loads": [{"kind": "permanent", "at": "13 m", "V": "47 kN/m"}],
    "reinforcement": [{"type": "nail", "height": "3 m", "length": "6 m"}, {"type": "nail", "height": "9 m"}],
}


@pytest.mark.parametrize(
    ("code", "more"),
    [
        ("din-2010", {}),
        ("ec7-da1", {"surface": [["14 m", "0 m"], ["4 m", "5 m"], ["9 m", "5 m"], ["0 m", "5 m"]]}),
        ("din-2010", {"situation": "BS-E", "water_line": [["0 m", "1 m"], ["14 m", "3 m"]]}),
    ],
)
def test_without_a_friction_angle_the_slope_is_drawn_from_its_inputs(tmp_path, code, more):
    profile = {"id": "P", "water_table": "3 m", "layers": [LOAM]}
    project = write_yaml(tmp_path / "slope.yaml", {"format": 1, "profiles": [profile], "slopes": [SLOPE | more]})
    run("check", project, "--code", code, "--lang", "en", "--report", tmp_path / "slope.html")
    page = (tmp_path / "slope.html").read_text(encoding="utf-8")
    drawing = next(svg for svg in (part.partition("</svg>")[0] for part in page.split("<svg")[1:]) if "Lehm" in svg)
    assert "33 kN/m²" in drawing
    assert "47 kN/m" in drawing
    assert "No slip circle" in page
