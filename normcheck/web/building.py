"""The building at a glance: its plan, and one line for each element."""

import json

from normcheck.report.figures.building_plan import plan_for_screen
from normcheck.results.findings import ElementFindings, Findings, worst_first


def _place(element: ElementFindings) -> str:
    return json.dumps(element.assessment.element.record.path)


class Overview:
    """Of one stage; without a choice, of the last. Empty while the project has faults."""

    def __init__(self, findings: Findings | None, stage: str) -> None:
        self.plan, self.caption, self.rows = "", "", list[tuple[str, ElementFindings]]()
        if findings is None:
            return
        state = next((each for each in findings.states if each.stage == stage), findings.states[-1])
        plan = plan_for_screen(state.elements, state.lang, lambda element: {"data-pick": _place(element)})
        self.plan = plan.paper.svg() if plan else ""
        self.rows = [(_place(element), element) for element in worst_first(state.elements)]
