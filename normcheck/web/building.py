"""The building at a glance: its plan, and one line for each element."""

import json

from normcheck.project.declaration import has_types
from normcheck.report.figures.building_plan import plan_for_screen
from normcheck.results.findings import ElementFindings, Findings, worst_first
from normcheck.results.schedule import Schedule
from normcheck.studies.size.building import BuildingSizing


def _place(element: ElementFindings) -> str:
    return json.dumps(element.path)


class Overview:
    """Of one stage; without a choice, of the last. Empty while the project has faults.

    A proposal of sizes is shown as if it were taken.
    """

    def __init__(self, findings: Findings | None, stage: str, proposed: BuildingSizing | None) -> None:
        self.plan, self.rows, self.can_size = "", list[tuple[str, ElementFindings]](), False
        self.schedule = Schedule(proposed, findings.lang) if proposed and findings else None
        if findings is None:
            return
        findings = Findings(proposed.analysis, findings.lang) if proposed else findings
        self.can_size = any(has_types(findings.book["vocabulary"], each.kind) for each in findings.everything)
        state = next((each for each in findings.states if each.stage == stage), findings.states[-1])
        plan = plan_for_screen(state.elements, state.lang, lambda element: {"data-pick": _place(element)})
        self.plan = plan.paper.svg() if plan else ""
        self.rows = [(_place(element), element) for element in worst_first(state.elements)]
