"""Spellings that leave no doubt are read."""

import pytest

from normcheck.base import yamltree
from normcheck.project.cells import read_cell
from normcheck.project.values import BadValue
from normcheck.tabular.table import open_table

LABEL = {"de": "x", "en": "x"}
FORCE = {"label": LABEL, "unit": "kN"}
GROUP = {"label": LABEL, "type": "word", "options": {"SE": LABEL}}


@pytest.mark.parametrize(
    ("text", "spec", "value"),
    [("１１００", FORCE, 1100), ("820,5-", FORCE, -820.5), ("ＳＥ", GROUP, "SE"), ("SE.", GROUP, "SE")],
)
def test_a_cell(text, spec, value):
    assert read_cell(text, spec, unit="kN") == value


@pytest.mark.parametrize("text", ["1500,-", "(820,5)"])
def test_a_sign_is_not_guessed(text):
    with pytest.raises(BadValue):
        read_cell(text, FORCE, unit="kN")


def test_a_file_copied_with_its_code_fence(tmp_path):
    tree = yamltree.parse_typed("```yaml\nformat: 1\n```\n", "p.yaml", [])
    assert (tree.plain(), tree.value["format"].line) == ({"format": "1"}, 2)
    (tmp_path / "t.csv").write_text("```csv\na;b\n1;2\n```\n")
    assert list(open_table(tmp_path / "t.csv").rows()) == [(3, ["1", "2"])]
