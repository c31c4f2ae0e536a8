"""The JSON result. docs/using/result.md describes it."""

import math
from typing import Any

from normcheck.base.texts import pick, say
from normcheck.engine.assessment import Assessment, CheckFinding, Default
from normcheck.engine.columns import Cause
from normcheck.formula.units import base_unit
from normcheck.results.submitted import deviations
from normcheck.results.wording import Wording
from normcheck.studies.check import Analysis

FORMAT = 1


def finite(value: Any) -> Any:
    """JSON has no infinity."""
    if isinstance(value, dict):
        return {key: finite(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [finite(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _key_to_add(cause: Cause) -> str:
    return f"facts.{cause.input}" if "facts" in cause.path else cause.input


def reason(causes: list[Cause], lang: str) -> str:
    """Why a check is open, does not apply, or fails without a number."""
    decisive = [cause for cause in causes if cause.kind == causes[0].kind or causes[0].kind == "open"]
    sentences = [pick(cause.text, lang) for cause in decisive if cause.kind != "missing"]
    lacking = [f"{pick(cause.text, lang)} [{_key_to_add(cause)}]" for cause in decisive if cause.kind == "missing"]
    return " ".join(
        dict.fromkeys([*sentences, *([say("result.lacking", lang, inputs="; ".join(lacking))] if lacking else [])])
    )


def _check(assessment: Assessment, finding: CheckFinding, lang: str) -> dict[str, Any]:
    clause = assessment.program.rules[finding.rule]
    dimension = None if "holds" in clause else Wording.dimension_of(clause.get("unit", "1"))
    per_run = assessment.element.per_run and dimension is not None and base_unit(dimension) in ("kN", "kNm")
    return {
        "id": finding.id,
        "title": pick(clause["title"], lang),
        "status": finding.status,
        "utilisation": finding.utilisation,
        "effect": finding.effect,
        "resistance": finding.resistance,
        "unit": None if dimension is None else base_unit(dimension) + ("/m" if per_run else ""),
        "clause": assessment.program.citation(finding.rule),
        "missing": finding.missing,
        "reason": reason(finding.causes, lang) or None,
        "combination": ", ".join(pick(label, lang) for label in finding.place) or None,
        "decides": finding.decides and finding.needed,
    }


def default_key(default: Default, assessment: Assessment) -> str:
    slot = assessment.program.scope["inputs"][default.name]
    return ".".join(filter(None, (default.item, *slot["path"][slot["list_depth"] :])))


def _assumptions(assessment: Assessment, lang: str) -> list[dict[str, Any]]:
    wording = Wording(assessment.program, lang, assessment.element.per_run)
    found = [
        {
            "kind": "default",
            "input": default_key(default, assessment),
            "value": finite(default.value),
            "text": f"{wording.label(default.name)}: {wording.value(default.name, default.value)}",
        }
        for default in assessment.defaults
    ]
    found += [{"kind": "absent", "input": cause.input, "text": pick(cause.text, lang)} for cause in assessment.absent]
    return found + [
        {"kind": "rule", "clause": assessment.program.citation(rule), "text": pick(text, lang)}
        for rule, text in assessment.assumptions
    ]


def _cited(assessment: Assessment, rule: str, lang: str) -> dict[str, Any]:
    clause = assessment.program.rules[rule]
    return {"id": clause["id"], "text": pick(clause["title"], lang), "clause": assessment.program.citation(rule)}


def _category(assessment: Assessment, lang: str) -> dict[str, Any]:
    found = assessment.category or {"value": None, "governing": [], "unanswered": []}
    return {
        "value": found["value"],
        "governing": [_cited(assessment, rule, lang) for rule in found["governing"]],
        "unanswered": [
            _cited(assessment, entry["rule"], lang)
            | {"value": int(entry["level"]), "missing": [cause.input for cause in entry["causes"] if cause.input]}
            for entry in found["unanswered"]
        ],
    }


def _element(assessment: Assessment, lang: str) -> dict[str, Any]:
    return {
        "id": assessment.element.id,
        "kind": assessment.element.kind,
        "verdict": assessment.verdict,
        "category": _category(assessment, lang),
        "results": finite(assessment.results),
        "checks": [_check(assessment, finding, lang) for finding in assessment.checks],
        "routes": [
            {"label": pick(route["label"], lang), "checks": route["checks"], "status": route["status"]}
            for choice in assessment.routes
            for route in choice["routes"]
        ],
        "submitted": [deviation.to_dict() for deviation in deviations(assessment)],
        "assumptions": _assumptions(assessment, lang),
        "remarks": [_cited(assessment, rule, lang) for rule in assessment.remarks],
    }


def result(analysis: Analysis, lang: str = "de") -> dict[str, Any]:
    elements = [_element(assessment, lang) for assessment in analysis.assessments]
    category: dict[str, Any] = {"value": analysis.category}
    for part in ("governing", "unanswered"):
        counted = [
            entry
            for element in elements
            for entry in element["category"][part]
            if entry.get("value", element["category"]["value"]) >= (analysis.category or 0)
        ]
        category[part] = list({entry["id"]: entry for entry in counted}.values())
    return {
        "format": FORMAT,
        "code": analysis.book["code"]["id"],
        "editions": list(dict.fromkeys(edition["name"] for edition in analysis.book["editions"].values())),
        "own_rules": [name for name, edition in analysis.book["editions"].items() if edition["own"]],
        "verdict": analysis.verdict,
        "category": category,
        "elements": elements,
    }
