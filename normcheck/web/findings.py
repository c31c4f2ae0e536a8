"""What the page shows of one element's assessment."""

import logging
from collections.abc import Iterable
from typing import Any

import numpy as np

from normcheck.base.texts import pick, say
from normcheck.engine.assessment import CATEGORY, Assessment, CheckFinding
from normcheck.engine.columns import Cause
from normcheck.engine.figures import figures, values_of
from normcheck.report.documents.chapters.common import Subject, Words
from normcheck.report.figures import Figure, has_drawing, sheets
from normcheck.results.json_result import reason
from normcheck.results.submitted import deviations
from normcheck.results.summary import warnings
from normcheck.results.wording import Wording
from normcheck.web.relevance import category_causes


def _links(causes: Iterable[Cause], lang: str) -> list[dict[str, Any]]:
    """To the fields that would settle something."""
    found = {tuple(cause.path): pick(cause.text, lang) for cause in causes if cause.kind == "missing" and cause.path}
    return [{"path": path, "text": text} for path, text in found.items()]


def _check(subject: Subject, finding: CheckFinding) -> dict[str, Any]:
    lang, is_open = subject.words.lang, finding.status == "open"
    unlinked = [cause for cause in finding.causes if not (is_open and cause.kind == "missing" and cause.path)]
    sides = subject.sides(finding.rule, finding.effect, finding.resistance)
    return {
        "name": finding.id,
        "title": subject.title(finding.rule),
        "clause": subject.program.citation(finding.rule),
        "status": finding.status,
        "decides": finding.decides,
        "ratio": subject.words.ratio(finding.utilisation),
        "share": round(100 * min(max(finding.utilisation or 0, 0), 1)),
        "sides": " / ".join(side or "?" for side in sides) if any(sides) and sides[1] != "1" else "",
        "reason": reason(unlinked, lang),
        "links": _links(finding.causes, lang) if is_open else [],
    }


def _drawing(assessment: Assessment, lang: str) -> dict[str, str] | None:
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


def _drawing_if_possible(assessment: Assessment, lang: str) -> dict[str, str] | None:
    """Half-typed sizes make odd shapes, and a drawing that fails on them must not take the forms with it."""
    try:
        return _drawing(assessment, lang)
    except Exception:
        logging.getLogger(__name__).exception(assessment.element.id)
        return None


def _sizings(assessment: Assessment, lang: str) -> dict[str, str]:
    with np.errstate(all="ignore"):
        return {
            rule["id"]: pick(rule["title"], lang)
            for key, rule in assessment.program.with_role("sizing").items()
            if values_of(assessment.run.root, None, rule.get("when", "yes"), key)[0]
        }


def _about_the_rules(assessment: Assessment, lang: str) -> list[str]:
    editions, rules = assessment.program.book["editions"], assessment.program.rules
    used = [editions[name] for name in dict.fromkeys(rules[key]["edition"] for key in assessment.used if key in rules)]
    notes = [f"{each['name']}: {pick(each['superseded'], lang)}" for each in used if "superseded" in each]
    own = [name for name, edition in editions.items() if edition["own"]]
    return notes + [say("result.own_rules", lang, editions=", ".join(own))] * bool(own)


def findings(assessment: Assessment, lang: str) -> dict[str, Any]:
    subject, program = Subject(assessment, 0, Words(lang)), assessment.program
    wording = Wording(program, lang, assessment.element.per_run)
    results = []
    for key, name in assessment.reported.items():
        value = assessment.category and assessment.category["value"] if key == CATEGORY else assessment.results[key]
        if value is not None and not isinstance(value, list):
            text = wording.quantity(value, program.unit(name), 3) if isinstance(value, float) else None
            results.append({"name": name, "label": wording.label(name), "text": text or wording.value(name, value)})
    notes = [pick(text, lang) for _, text in assessment.assumptions]
    notes += [subject.title(rule) for rule in assessment.remarks]
    notes += _about_the_rules(assessment, lang)
    defaults = {
        f"{wording.label(each.name)}{f' ({each.item})' * bool(each.item)}: {wording.value(each.name, each.value)}": each
        for each in assessment.defaults
        if not each.is_zero
    }
    return {
        "name": subject.name,
        "path": assessment.element.record.path,
        "verdict": assessment.verdict,
        "checks": [_check(subject, finding) for finding in subject.needed],
        "not_needed": [_check(subject, finding) for finding in assessment.checks if not finding.needed],
        "results": results,
        "unanswered": _links(category_causes(assessment), lang),
        "warnings": warnings(assessment, lang),
        "deviations": [each.sentence(wording) for each in deviations(assessment) if each.flagged],
        "notes": notes,
        "defaults": [{"text": text, "path": each.path} for text, each in defaults.items()],
        "drawing": _drawing_if_possible(assessment, lang),
        "sizings": _sizings(assessment, lang),
    }
