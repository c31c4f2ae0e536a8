"""The manual's example of each mechanism has the value that stands beside it, and can be explained."""

import re

import pytest
import yaml
from support import ROOT, write_yaml

from normcheck.formula.tree import constant, parse
from normcheck.rulebook.language.model import Mechanism
from normcheck.studies.check import analyse

PAGE = (ROOT / "docs/extending/writing-rules.md").read_text(encoding="utf-8").partition("## Mechanisms")[2]
CLAUSES = re.search(r"```yaml\n(.*?)```", PAGE, re.DOTALL)[1]
VALUES = dict(re.findall(r"defines: (\w+).*?# (\d(?:[\d.]*\d)?(?: [\w/]+)?)", CLAUSES))
LAYERS = [{"bottom": "2 m", "unit_weight": "18 kN/m3"}, {"bottom": "20 m", "unit_weight": "20 kN/m3"}]
ACTIONS = [{"kind": "permanent", "V": "900 kN"}, {"kind": "variable", "V": "300 kN"}]
PAD = {"id": "F", "shape": "rectangle", "width": "2 m", "length": "2 m", "depth": "1 m", "actions": ACTIONS}


def test_each_example_has_its_value(tmp_path):
    title = {"de": "T", "en": "T"}
    clauses = [clause | {"title": title, "source": "statics"} for clause in yaml.load(CLAUSES, yaml.CBaseLoader)]
    edition, code = {"id": "manual", "name": "M", "title": title}, {"id": "m", "title": title, "editions": ["manual"]}
    rules = {"format": 2, "edition": edition, "codes": [code], "element": "footing", "clauses": clauses}
    project = {"format": 1, "profiles": [{"id": "B", "water_table": "none", "layers": LAYERS}], "footings": [PAD]}
    (found,) = analyse(project, "m", [write_yaml(tmp_path / "manual.yaml", rules).parent]).assessments
    assert len(VALUES) == len(clauses) - 1
    for name, written in VALUES.items():
        numbers, steps = found.tree_of(name)
        assert steps[numbers[0]].value == pytest.approx(constant(parse(written))), name


def test_the_manual_names_every_mechanism():
    assert [key for key in Mechanism.BY_KEY if not re.search(rf"\b{key}\b", PAGE)] == []
