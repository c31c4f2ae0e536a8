"""`whole_layers` spares the cut at the water table, unless the term can tell the two sides apart."""

import pytest
from toy_rules import toy_rules

from normcheck.studies.check import analyse

PROFILE = {"id": "P", "water_table": "3 m", "layers": [{"bottom": "4 m", "unit_weight": "18 kN/m3"}]}


@pytest.mark.parametrize(
    ("clause", "expected"),
    [
        ("sum: 1", 2),
        ("sum: 1, whole_layers: yes", 1),
        ("minimum: sign(water_table - t), whole_layers: yes", -1),
    ],
)
def test_the_cut_at_the_water_table(tmp_path, clause, expected):
    rules = toy_rules(tmp_path, f"defines: found, {clause}, over: layers")
    analysis = analyse({"format": 1, "profiles": [PROFILE], "blocks": [{"id": "B"}]}, "toy", [rules])
    assert analysis.assessments[0].value("found") == expected
