"""The JSON result. docs/using/result.md describes it."""

import math
from dataclasses import asdict
from typing import Any

from normcheck.base.texts import pick
from normcheck.results.findings import Category, Check, Cited, ElementFindings, Findings, Unread
from normcheck.results.wording import reason as reason
from normcheck.studies.check import Analysis

FORMAT = 1
Json = dict[str, Any]


def finite(value: Any) -> Any:
    """JSON has no infinity."""
    if isinstance(value, dict):
        return {key: finite(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [finite(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _check(element: ElementFindings, check: Check) -> Json:
    return {
        "id": check.id,
        "title": check.title,
        "status": check.status,
        "utilisation": check.utilisation,
        "effect": check.effect,
        "resistance": check.resistance,
        "unit": element.base_unit(check),
        "clause": check.clause,
        "missing": check.missing,
        "reason": check.reason or None,
        "combination": check.combination or None,
        "decides": check.decides and check.needed,
        "stated": check.stated,
    }


def _assumptions(element: ElementFindings) -> list[Json]:
    return [
        *({"kind": "default", "input": it.key, "value": finite(it.value), "text": it.text} for it in element.defaults),
        *({"kind": "absent", "input": it.input, "text": pick(it.text, element.lang)} for it in element.absent),
        *({"kind": "rule", "clause": it.clause, "text": it.text} for it in element.assumptions),
    ]


def _cited(cited: Cited) -> Json:
    return {"id": cited.id, "text": cited.text, "clause": cited.clause}


def _category(category: Category) -> Json:
    return {
        "value": category.value,
        "governing": [_cited(cited) for cited in category.governing],
        "unanswered": [
            _cited(entry.criterion)
            | {"value": entry.value, "missing": [cause.input for cause in entry.causes if cause.input]}
            for entry in category.unanswered
        ],
    }


def _unused(records: list[Unread]) -> list[Json]:
    return [
        {"input": key, "path": [*record.path, *key.split(".")], "text": ": ".join(filter(None, (record.where, label)))}
        for record in records
        for key, label in zip(record.keys, record.labels, strict=True)
    ]


def _element(element: ElementFindings) -> Json:
    return {
        "id": element.id,
        "kind": element.kind,
        "verdict": element.verdict,
        "governing": element.governing.id if element.governing else None,
        "category": _category(element.category),
        "results": {found.key: finite(found.value) for found in element.results},
        "checks": [_check(element, check) for check in element.checks],
        "routes": [{"label": it.label, "checks": it.checks, "status": it.status} for it in element.routes],
        "submitted": [deviation.to_dict() for deviation in element.deviations],
        "assumptions": _assumptions(element),
        "unused": _unused(element.unused),
        "remarks": [_cited(note) for note in element.notes],
    }


def result(analysis: Analysis, lang: str = "de") -> Json:
    findings = Findings(analysis, lang)
    stages = [
        {"id": stage.stage, "verdict": stage.verdict, "elements": [_element(each) for each in stage.elements]}
        for stage in findings.stages
    ]
    return {
        "format": FORMAT,
        "code": findings.code,
        "editions": list(dict.fromkeys(edition["name"] for edition in findings.book["editions"].values())),
        "own_rules": findings.own_rules,
        "own_changes": [asdict(change) for change in findings.own_changes],
        "verdict": findings.verdict,
        "category": _category(findings.category),
        "elements": [_element(element) for element in findings.elements],
        "unused": _unused(findings.unused),
        **({"sign_offs": findings.sign_offs.to_dict()} if findings.sign_offs else {}),
        **({"stages": stages} if stages else {}),
    }
