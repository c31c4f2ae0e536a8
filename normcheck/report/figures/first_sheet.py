"""One drawing that stands for an element, as the browser shows it beside the form."""

import numpy as np

from normcheck.base.texts import pick
from normcheck.engine.assessment import Assessment
from normcheck.engine.figures import figures
from normcheck.report.figures import Figure, has_drawing, sheets


def first_sheet(assessment: Assessment, lang: str) -> dict[str, str] | None:
    """The element's own figure before those of its checks. The trace is left for later, as it takes time."""
    for clause in sorted(assessment.program.with_role("figure").values(), key=lambda clause: "in_check" in clause):
        name, chart = clause["id"], clause.get("chart")
        with np.errstate(all="ignore"):
            found = figures(assessment.run, assessment.outcomes, name) if chart or has_drawing(name) else []
        for entry in found:
            figure = Figure(lang, entry["values"], entry["series"], assessment.element.per_run)
            for sheet in sheets(name, figure, chart):
                return {"svg": sheet.svg(), "title": pick(entry["title"], lang)}
    return None
