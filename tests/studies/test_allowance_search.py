"""The sparing search for the allowed load of a large project, against the full scan."""

import pytest
from footings import project

from normcheck.engine.methods import start_runs
from normcheck.studies.allowance import allowance
from normcheck.studies.check import analyse


@pytest.mark.parametrize(("force", "limit"), [(600, 0.05), (9000, 0.05), (600, None), (600, 1e-9)])
def test_it_ends_within_one_percent_below_the_full_scan(force, limit):
    facts = {"seismic_check_required": False, "settlement_sensitive": True}
    analysis = analyse(project(G={"V": force}, settlement_limit=limit, facts=facts))
    full, sparing = (
        allowance(start_runs(analysis.book, analysis.project.elements, keep=False)[0], among) for among in (1, 500)
    )
    assert (sparing.status, sparing.governing, sparing.at_least) == (full.status, full.governing, full.at_least)
    assert sparing.factor is full.factor is None or 0.99 * full.factor <= sparing.factor <= full.factor * 1.0001
    assert sparing.by_check == {}
