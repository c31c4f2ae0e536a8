"""A comparison as tables of text, as the terminal's summary, and as JSON."""

import textwrap
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeVar

from normcheck.base.problems import shorten
from normcheck.base.texts import pick, say
from normcheck.engine.assessment import Assessment
from normcheck.engine.attribution import Share, Witness
from normcheck.engine.trace import Value
from normcheck.formula import layout
from normcheck.formula.layout import Box
from normcheck.formula.numbers import format_number, format_utilisation
from normcheck.formula.tree import is_condition, parse
from normcheck.formula.typeset import to_text
from normcheck.results.json_result import FORMAT, finite, reason, result
from normcheck.results.summary import WIDTH, Paint, status_word, wrapped
from normcheck.results.wording import Wording
from normcheck.rulebook.book import citation
from normcheck.rulebook.coverage import UNNUMBERED
from normcheck.rulebook.language.roles import Check
from normcheck.rulebook.scope import unit_of_rule
from normcheck.studies.allowance import Allowance
from normcheck.studies.compare import ComparedElement, Comparison, Difference, Standing, Topic

NOT_REGULATED, NOT_ENCODED = "not_regulated", "not_encoded"
Finding = TypeVar("Finding")
_MEASURES = ("resistance_k", "safety", "safety_demanded", "load_factor")


class Cell(NamedTuple):
    text: str
    status: str = ""


class GridLine(NamedTuple):
    label: str
    cells: list[Cell]
    detail: bool = False
    topic: tuple[str, str] = ("", "")  # `check` or `value`, and its id
    is_part: bool = False  # one combination of a design approach


class Evidence(NamedTuple):
    equation: Box
    clause: str


def percent(factor: float, lang: str) -> str:
    change = round(100 * (factor - 1), 1)
    return f"{'+' if change > 0 else ''}{format_number(change, lang)} %"


def column_name(comparison: Comparison, column: str) -> str:
    """The norm's name, with the stage where two columns share a code."""
    code, (_, _, stage) = comparison.analyses[column].book["code"], column.partition("@")
    return ", ".join(filter(None, (code.get("name", code["id"]), shorten(stage))))


class ElementView:
    """What is shown of one element, in one language."""

    def __init__(self, comparison: Comparison, element: ComparedElement, lang: str) -> None:
        self.comparison, self.element, self.lang = comparison, element, lang
        self.codes = list(element.assessments)
        self.wording = self._wording(element.first)

    def _wording(self, assessment: Assessment) -> Wording:
        return Wording(assessment.program, self.lang, assessment.element.per_run)

    def say(self, key: str, /, **values: object) -> str:
        return say(f"compare.{key}", self.lang, **values)

    @property
    def name(self) -> str:
        first = self.element.first
        kind = first.program.book["vocabulary"]["elements"][first.element.kind]["label"]
        return f"{pick(kind, self.lang)} {first.element.id}"

    def lacking(self, code: str) -> str:
        """Why a code has no rule for something. Only a whole ledger of the norm's text shows that the norm has none."""
        ledgers = [ledger for ledger in self.comparison.analyses[code].book["coverage"].values() if ledger]
        kind = self.element.first.element.kind
        lacks_text = any(all(each["section"] == UNNUMBERED for each in ledger) for ledger in ledgers)
        gaps = (each for ledger in ledgers for each in ledger if each["status"] == "not_encoded")
        return (
            NOT_ENCODED if lacks_text or any(kind in each.get("elements", [kind]) for each in gaps) else NOT_REGULATED
        )

    def verdict(self, code: str) -> Cell:
        assessment = self.element.assessments.get(code)
        if assessment is None:
            return Cell(self.say("not_in_stage"), "not_applicable")
        if all(check.get("statement") for check in assessment.program.with_role("check").values()):
            return Cell(self.say(self.lacking(code)), "not_applicable")
        return Cell(status_word(assessment.verdict, self.lang), assessment.verdict)

    def standing(self, topic: Topic[Standing], code: str) -> Cell:
        if code not in topic.by_code:
            return Cell(self.say(self.lacking(code)), "not_applicable")
        finding = topic.by_code[code].finding
        word = status_word(finding.status, self.lang) if finding.needed else self.say("not_needed")
        ratio = "" if finding.utilisation is None else format_utilisation(finding.utilisation, self.lang) + " "
        if finding.needed and not finding.decides:
            return Cell(f"{ratio}{word} *", "not_applicable")
        return Cell(ratio + word, finding.status)

    def is_detailing(self, topic: Topic[Standing], code: str) -> bool:
        return self.element.assessments[code].program.clause(Check, topic.by_code[code].finding.rule).detailing

    def _parts(self, topic: Topic[Standing]) -> Iterator[GridLine]:
        """The combinations of a design approach, each on its own."""
        parts = {
            (code, pick(part.label, self.lang)): part for code, each in topic.by_code.items() for part in each.parts
        }
        for label in dict.fromkeys(label for _, label in parts):
            cells = []
            for part in (parts.get((code, label)) for code in self.codes):
                ratio = format_utilisation(part.utilisation, self.lang) if part and part.utilisation is not None else ""
                cells.append(
                    Cell(f"{ratio} {status_word(part.status, self.lang)}".strip(), part.status) if part else Cell("")
                )
            yield GridLine(label, cells, detail=True, topic=("check", topic.id), is_part=True)

    def term(self, topic: Topic[Finding], code: str) -> tuple[str, str]:
        """What this code calls a check or a result, and its symbol for a result."""
        assessment = self.element.assessments[code]
        wording, finding = self._wording(assessment), topic.by_code[code]
        if isinstance(finding, Standing):
            return pick(assessment.program.rules[finding.finding.rule]["title"], self.lang), ""
        name = assessment.reported[topic.id]
        return wording.label(name), to_text(wording.symbol(name)) if isinstance(finding, float) else ""

    def _terms(self, topic: Topic[Finding], sort: str) -> Iterator[GridLine]:
        terms = {code: self.term(topic, code)[0] for code in topic.by_code}
        if len({term.partition(" (")[0] for term in terms.values()}) > 1:
            cells = [Cell(terms.get(code, ""), "muted") for code in self.codes]
            yield GridLine(self.say("called"), cells, detail=True, topic=(sort, topic.id))

    def _measures(self, topic: Topic[Standing]) -> Iterator[GridLine]:
        standings = [topic.by_code.get(code) for code in self.codes]
        for key in _MEASURES if any(standing and standing.safety for standing in standings) else ():
            values = [getattr(standing, key, None) for standing in standings]
            unit, digits = (topic.unit, 4) if key == "resistance_k" else ("1", 3)
            if any(value is not None for value in values):
                cells = [Cell("–" if value is None else self.wording.quantity(value, unit, digits)) for value in values]
                yield GridLine(self.say(key), cells, detail=True, topic=("check", topic.id))

    def _result(self, topic: Topic[Value], code: str) -> Cell:
        if code not in topic.by_code:
            is_known = topic.id in self.element.assessments[code].program.reports.values()
            return Cell("–" if is_known else self.say(self.lacking(code)), "not_applicable")
        assessment, value = self.element.assessments[code], topic.by_code[code]
        if value is None:
            return Cell(status_word("open", self.lang), "open")
        name, wording = assessment.reported[topic.id], self._wording(assessment)
        if isinstance(value, float):
            return Cell(f"{self.term(topic, code)[1]} = {wording.quantity(value, topic.unit, 3)}")
        return Cell(wording.value(name, value))

    def _allowance(self, code: str) -> list[Cell]:
        allowance: Allowance | None = self.element.allowances.get(code)
        if allowance is None or allowance.factor is None:
            unknown = allowance is not None and allowance.status == "open"
            return [Cell(status_word("open", self.lang), "open") if unknown else Cell("–"), *[Cell("–")] * 3]
        program = self.element.assessments[code].program

        def marked(number: str) -> Cell:
            if allowance.status == "open":
                return Cell(self.say("open_and_at_most", number=number) + " **", "open")
            return Cell(f"≥ {number}" if allowance.at_least else number)

        load, free = (
            Cell("–") if force is None else marked(self.wording.quantity(force, allowance.unit, 4))
            for force in (allowance.load, allowance.free)
        )
        governing = (
            pick(program.rules[f"check:{allowance.governing}"]["title"], self.lang) if allowance.governing else "–"
        )
        return [load, free, marked(format_number(allowance.factor, self.lang, 3)), Cell(governing)]

    def _load_named(self) -> str:
        """A force needs no more words. A surcharge is one of several loads."""
        allowance = next((each for each in self.element.allowances.values() if each.of), None)
        return f" ({self.wording.label(allowance.of)})" if allowance and allowance.unit != "kN" else ""

    def grid(self) -> Iterator[GridLine]:
        if all(stages := [self.comparison.analyses[code].project.stage or "" for code in self.codes]):
            yield GridLine(self.say("stage"), [Cell(shorten(stage)) for stage in stages])
        yield GridLine(self.say("verdict"), [self.verdict(code) for code in self.codes])
        for topic in self.element.checks:
            yield GridLine(
                pick(topic.title, self.lang),
                [self.standing(topic, code) for code in self.codes],
                topic=("check", topic.id),
            )
            yield from self._terms(topic, "check")
            yield from self._parts(topic)
            yield from self._measures(topic)
        for found in self.element.results:
            cells = [self._result(found, code) for code in self.codes]
            yield GridLine(pick(found.title, self.lang), cells, topic=("value", found.id))
            yield from self._terms(found, "value")
        if any(each.factor or each.status == "open" for each in self.element.allowances.values()):
            columns = [self._allowance(code) for code in self.codes]
            for i, key in enumerate(("allowed_load", "allowed_free", "allowed_factor", "allowed_by")):
                yield GridLine(
                    self.say(key) + self._load_named() * (i == 0), [column[i] for column in columns], detail=i > 0
                )

    def footnotes(self) -> Iterator[str]:
        standings = [
            (code, topic, standing) for topic in self.element.checks for code, standing in topic.by_code.items()
        ]
        if any(standing.finding.needed and not standing.finding.decides for _, _, standing in standings):
            yield "* " + say("result.other_route", self.lang)
        if any(each.status == "open" and each.factor for each in self.element.allowances.values()):
            yield "** " + self.say("allowed_but_open")
        if any(cell.text == self.say(NOT_ENCODED) for line in self.grid() for cell in line.cells):
            yield self.say("not_encoded_means")
        if any(each.at_least for each in self.element.allowances.values()):
            yield "≥ " + self.say("allowed_at_least")
        for code in self.codes:
            for stage in self.comparison.analyses[code].stages[:-1]:
                for each in stage.analysis.assessments:
                    if each.element.id == self.element.first.element.id and each.verdict != "pass":
                        verdict = status_word(each.verdict, self.lang)
                        yield self.say("earlier_stage", code=code, stage=shorten(stage.id), verdict=verdict)
        reasons: dict[tuple[str, str], list[str]] = {}
        for code, topic, standing in standings:
            if standing.finding.needed and standing.finding.decides and standing.finding.causes:
                reasons.setdefault(
                    (pick(topic.title, self.lang), reason(standing.finding.causes, self.lang)), []
                ).append(code)
        yield from (f"{title} ({', '.join(codes)}): {why}" for (title, why), codes in reasons.items())

    def differences(self, name: Callable[[str], str] = str) -> Iterator[tuple[str, Difference]]:
        """Each with its heading, in which `name` gives a column's name."""
        explained = {topic.id for topic in self.element.results if topic.differences}
        checks = [topic for topic in self.element.checks if topic.id not in explained]
        # A result that a check is named after comes first, and another with the very same causes is left out.
        ids = {topic.id for topic in self.element.checks}
        results, told = sorted(self.element.results, key=lambda topic: topic.id not in ids), set()
        listed = [("check_differs", topic.title, each) for topic in checks for each in topic.differences]
        listed += [("result_differs", topic.title, each) for topic in results for each in topic.differences]
        for key, title, difference in listed:
            causes = (difference.code, *((share.concept, round(share.factor, 6)) for share in difference.shares))
            if key == "check_differs" or causes not in told:
                told.add(causes)
                base, code = (name(column) for column in (difference.base, difference.code))
                yield (
                    self.say(key, title=title, code=code, base=base, change=percent(difference.ratio, self.lang)),
                    difference,
                )

    def cause(self, share: Share) -> str:
        concept = self.comparison.concepts.get(share.concept)
        return pick(concept["label"], self.lang) if concept else self.say(f"cause_{share.concept or 'remainder'}")

    def without_values(self, share: Share, code: str) -> str:
        """What stands for a code that has no value to show for a cause."""
        concept, rules = self.comparison.concepts.get(share.concept), self.element.assessments[code].program.rules
        if concept is None:
            return ""
        has = [name for spelling in concept["names"] if (name := spelling.partition("/")[2]) in rules]
        if not (concept.get("whole_clause") and has):
            return self.say("none_here")
        return "; ".join(
            dict.fromkeys(citation(self.comparison.analyses[code].book["editions"], rules[n]) for n in has)
        )

    def evidence(self, code: str, witness: Witness) -> Evidence:
        assessment = self.element.assessments[code]
        wording, program = self._wording(assessment), assessment.program
        if not witness.name:
            amount = layout.number(wording.quantity(witness.value, unit_of_rule(program.rules[witness.rule]), 4))
            side = wording.symbolic(witness.formula)
            equation = amount if side.kind == "number" else layout.row(side, layout.operator("="), amount)
            return Evidence(equation, program.citation(witness.rule))
        shown = witness.rule if witness.table else witness.name
        number = layout.number(wording.quantity(witness.value, program.unit(witness.name), 4))
        symbol, equals = wording.symbol(shown), layout.operator("=")
        formula = wording.symbolic(witness.formula) if witness.formula else number
        parts = [symbol, equals, number]
        if witness.formula and is_condition(parse(witness.formula)):
            parts += [layout.operator(self.say("where")), formula]
        elif formula.kind != "number":
            parts[2:2] = [formula, equals]
        if witness.depth is not None:
            parts.append(layout.text(" " + self.say("at_depth", depth=wording.quantity(witness.depth, "m", 3))))
        return Evidence(layout.row(*parts), program.citation(witness.rule) if witness.rule in program.rules else "")


def _table(view: ElementView, paint: Paint) -> Iterator[str]:
    label_width = 44
    width = max(18, min(30, (WIDTH - label_width) // len(view.codes)))
    for line in (GridLine("", [Cell(code) for code in view.codes]), *view.grid()):
        indent = "    " if line.detail else "  "
        labels = textwrap.wrap(line.label, label_width - 2, initial_indent=indent, subsequent_indent=indent + " ")
        columns = [textwrap.wrap(cell.text, width - 1) for cell in line.cells]
        for i in range(max(map(len, (labels, *columns)))):
            texts = zip(("".join(column[i : i + 1]) for column in columns), line.cells, strict=True)
            painted = ((text and paint(text, cell.status)) + " " * (width - len(text)) for text, cell in texts)
            yield ("".join(labels[i : i + 1]).ljust(label_width) + "".join(painted)).rstrip()


def _evidence_text(evidence: Evidence) -> str:
    return f"{to_text(evidence.equation)} [{evidence.clause}]"


def _explanations(view: ElementView) -> Iterator[str]:
    for heading, difference in view.differences():
        yield f"\n  {heading}"
        for share in difference.shares:
            yield f"  {percent(share.factor, view.lang):>10}  {view.cause(share)}"
            for code, witnesses in zip((difference.base, difference.code), share.witnesses, strict=True):
                listed = "; ".join(_evidence_text(view.evidence(code, witness)) for witness in witnesses)
                yield from (
                    [f"{'':14}{code}: {listed}"] if (listed := listed or view.without_values(share, code)) else []
                )


def comparison_summary(comparison: Comparison, lang: str, paint: Paint = lambda text, _: text) -> str:
    project = next(iter(comparison.analyses.values())).project
    lines = [shorten(project.details.get("name", project.file)), *wrapped(say("compare.caution", lang))]
    own = (each for analysis in comparison.whole.values() for each in analysis.book["own_changes"])
    for told in dict.fromkeys(f"– {each['text'][lang]}" for each in own if each["kind"] not in ("added", "unused")):
        lines += wrapped(told)
    for element in comparison.elements:
        view = ElementView(comparison, element, lang)
        lines += ["", shorten(view.name), *_table(view, paint)]
        for note in view.footnotes():
            lines += textwrap.wrap(note, WIDTH, initial_indent="  ", subsequent_indent="    ")
        lines += _explanations(view)
    verdicts = (f"{code} {paint(status_word(a.verdict, lang), a.verdict)}" for code, a in comparison.analyses.items())
    return "\n".join([*lines, "", say("result.verdict", lang, verdict="; ".join(verdicts))])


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
