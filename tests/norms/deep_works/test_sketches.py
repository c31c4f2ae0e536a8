"""Every element is drawn with its forces."""

import pytest

from normcheck.report.figures import Figure, sheets
from normcheck.studies.check import analyse
from tests.support import example

RAFT = {"id": "K", "total_resistance": "90 MN", "actions": [{"kind": "permanent", "N": "40 MN"}]}


@pytest.mark.parametrize(
    ("name", "key", "index", "labels"),
    [
        ("deep-works", "piles", 0, ["1600 kN", "3200 kN"]),
        ("deep-works", "piles", 2, ["380 kN"]),
        ("deep-works", "anchors", 0, ["430 kN", "690 kN"]),
        ("deep-works", "uplift", 1, ["30000 kN", "18000 kN"]),
        ("deep-works", "heave", 0, ["42 kN", "80 kN"]),
        ("deep-works", "piled_rafts", 0, ["40000 kN", "90000 kN"]),
        ("pile-from-sounding", "piles", 0, ["2250 kN", "3300 kN"]),
    ],
)
def test_the_drawing_names_the_forces(name, key, index, labels):
    project = example(name) | {"piled_rafts": [RAFT]}
    alone = {part: project[part] for part in ("format", "profiles") if part in project} | {key: [project[key][index]]}
    found = analyse(alone).assessments[0].figures[0]
    svg = sheets(found["figure"], Figure("en", found["values"], found["series"]))[0].svg()
    assert [label for label in labels if label not in svg.replace("\xa0", " ")] == []
