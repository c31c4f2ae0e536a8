"""One element of a comparison as tables of text, for the terminal, the JSON, the document and the browser."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from normcheck.base.problems import shorten
from normcheck.base.texts import pick, say
from normcheck.engine.assessment import Assessment
from normcheck.engine.attribution import Share
from normcheck.engine.trace import Value
from normcheck.engine.witnesses import Witness
from normcheck.formula import layout
from normcheck.formula.layout import Box
from normcheck.formula.numbers import format_number, format_utilisation
from normcheck.formula.tree import is_condition, parse
from normcheck.formula.typeset import to_text
from normcheck.results.json_result import reason
from normcheck.results.summary import status_word
from normcheck.results.wording import Wording
from normcheck.rulebook.book import citation
from normcheck.rulebook.coverage import UNNUMBERED
from normcheck.rulebook.scope import unit_of_rule
from normcheck.studies.compare.allowance import Allowance
from normcheck.studies.compare.differences import Difference
from normcheck.studies.compare.topics import ComparedElement, Comparison, Standing, Topic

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

    def in_brief(self, code: str) -> list[Cell]:
        """The highest utilisation with the verdict, and the possible factor on all loads."""
        verdict, topic = self.verdict(code), self.element.governing(code)
        ratio = topic.by_code[code].finding.utilisation if topic else None
        shown = f"{format_utilisation(ratio, self.lang)} " if ratio else ""
        return [Cell(shown + verdict.text, verdict.status), self._allowance(code, "at_most")[2]]

    def standing(self, topic: Topic[Standing], code: str) -> Cell:
        if code not in topic.by_code:
            return Cell(self.say(self.lacking(code)), "not_applicable")
        finding = topic.by_code[code].finding
        word = status_word(finding.status, self.lang) if finding.needed else self.say("not_needed")
        ratio = "" if finding.utilisation is None else format_utilisation(finding.utilisation, self.lang) + " "
        if finding.needed and not finding.decides:
            return Cell(f"{ratio}{word} *", "not_applicable")
        return Cell(ratio + word, finding.status)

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

    def _allowance(self, code: str, if_open: str = "open_and_at_most") -> list[Cell]:
        allowance: Allowance | None = self.element.allowances.get(code)
        if allowance is None or allowance.factor is None:
            unknown = allowance is not None and allowance.status == "open"
            return [Cell(status_word("open", self.lang), "open") if unknown else Cell("–"), *[Cell("–")] * 3]
        program = self.element.assessments[code].program

        def marked(number: str) -> Cell:
            if allowance.status == "open":
                return Cell(self.say(if_open, number=number) + " **", "open")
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

    def load_footnotes(self) -> Iterator[str]:
        if any(each.status == "open" and each.factor for each in self.element.allowances.values()):
            yield "** " + self.say("allowed_but_open")
        if any(each.at_least for each in self.element.allowances.values()):
            yield "≥ " + self.say("allowed_at_least")

    def earlier_stages(self) -> Iterator[str]:
        for code in self.codes:
            for stage in self.comparison.analyses[code].stages[:-1]:
                for each in stage.analysis.assessments:
                    if each.element.id == self.element.first.element.id and each.verdict != "pass":
                        verdict = status_word(each.verdict, self.lang)
                        yield self.say("earlier_stage", code=code, stage=shorten(stage.id), verdict=verdict)

    def footnotes(self) -> Iterator[str]:
        standings = [
            (code, topic, standing) for topic in self.element.checks for code, standing in topic.by_code.items()
        ]
        if any(standing.finding.needed and not standing.finding.decides for _, _, standing in standings):
            yield "* " + say("result.other_route", self.lang)
        yield from self.load_footnotes()
        if any(cell.text == self.say(NOT_ENCODED) for line in self.grid() for cell in line.cells):
            yield self.say("not_encoded_means")
        yield from self.earlier_stages()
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


def worst_first(views: Iterable[ElementView]) -> list[ElementView]:
    return sorted(views, key=lambda view: view.element.severity(), reverse=True)


def brief_footnotes(views: Sequence[ElementView]) -> list[str]:
    """What the marks of `in_brief` mean, and what the last stage does not show."""
    notes = dict.fromkeys(note for view in views for note in view.load_footnotes())
    return [*notes, *(f"{shorten(view.name)}: {note}" for view in views for note in view.earlier_stages())]
