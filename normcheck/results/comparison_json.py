"""A comparison as JSON."""

from typing import Any

from normcheck.base.texts import pick
from normcheck.engine.trace import Value
from normcheck.engine.witnesses import Witness
from normcheck.results.comparison import ElementView, Finding
from normcheck.results.json_result import FORMAT, finite, result
from normcheck.studies.compare.differences import Difference
from normcheck.studies.compare.topics import Comparison, Standing, Topic


def _difference(view: ElementView, difference: Difference) -> dict[str, object]:
    def witnesses(code: str, found: list[Witness]) -> list[dict[str, object]]:
        return [
            {
                "name": each.name or each.formula,
                "value": each.value,
                "formula": each.formula or None,
                "clause": view.evidence(code, each).clause,
            }
            for each in found
        ]

    causes = [
        {
            "id": share.concept or "remainder",
            "label": view.cause(share),
            "factor": share.factor,
            "values": {
                code: witnesses(code, found)
                for code, found in zip((difference.base, difference.code), share.witnesses, strict=True)
            },
        }
        for share in difference.shares
    ]
    return {"base": difference.base, "code": difference.code, "ratio": difference.ratio, "causes": causes}


def _standing(view: ElementView, topic: Topic[Standing], code: str) -> dict[str, object]:
    if (standing := topic.by_code.get(code)) is None:
        return {"status": view.lacking(code)}
    return {
        "status": standing.finding.status,
        "utilisation": standing.finding.utilisation,
        "characteristic_effect": standing.effect_k,
        "characteristic_resistance": standing.resistance_k,
        "overall_safety": standing.safety,
        "overall_safety_demanded": standing.safety_demanded,
        "load_factor": standing.load_factor,
        "title": view.term(topic, code)[0],
        "combinations": [{"id": p.word, "status": p.status, "utilisation": p.utilisation} for p in standing.parts],
    }


def _element(view: ElementView) -> dict[str, object]:
    def topic(found: Topic[Finding], by_code: dict[str, object]) -> dict[str, object]:
        differences = [_difference(view, difference) for difference in found.differences]
        return {"id": found.id, "title": pick(found.title, view.lang), "codes": by_code, "differences": differences}

    def value(found: Topic[Value], code: str) -> dict[str, object]:
        if code not in found.by_code:
            return {"status": view.lacking(code), "value": None}
        (title, symbol), amount = view.term(found, code), found.by_code[code]
        return {"status": "open" if amount is None else "computed", "value": amount, "title": title, "symbol": symbol}

    element = view.element
    return {
        "id": element.first.element.id,
        "checks": [topic(t, {code: _standing(view, t, code) for code in view.codes}) for t in element.checks],
        "results": [topic(t, {code: value(t, code) for code in view.codes}) for t in element.results],
        "allowed": {
            code: {key: value for key, value in vars(allowance).items() if key != "by_check"}
            for code, allowance in element.allowances.items()
        },
        "stages": {code: view.comparison.analyses[code].project.stage for code in view.codes},
    }


def comparison_result(comparison: Comparison, lang: str = "de") -> dict[str, Any]:
    return {
        "format": FORMAT,
        "verdict": comparison.verdict,
        "codes": {code: result(analysis, lang) for code, analysis in comparison.analyses.items()},
        "elements": finite([_element(ElementView(comparison, element, lang)) for element in comparison.elements]),
    }
