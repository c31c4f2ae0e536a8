import pytest
from support import EXAMPLES

from normcheck.web.findings import Panel


@pytest.mark.parametrize("example", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_element_of_the_examples_has_a_drawing(workspace, example):
    findings = workspace.outcome(workspace.open_file(example)).findings("de")
    assert [each.id for each in findings.elements if not Panel(findings, each).drawing] == []
