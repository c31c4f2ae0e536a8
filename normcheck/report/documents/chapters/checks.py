"""One check in full: its preconditions, the calculation for the governing row, the result and the other rows."""

from typing import Any

from normcheck.base.texts import say
from normcheck.engine.assessment import CheckFinding
from normcheck.engine.program import Work
from normcheck.formula import layout
from normcheck.formula.layout import Box, operator, row
from normcheck.formula.tree import names, parse
from normcheck.report.documents.chapters.common import Subject
from normcheck.results.blocks import Block, Column, Heading, Inline, Panel, Paragraph, Row, Span, Table, joined, prose
from normcheck.results.steps.derivation import MARKS, Derivation
from normcheck.results.steps.facts import Facts, sentence, steps_of
from normcheck.results.steps.working import Need
from normcheck.results.wording import reason

_SIDES = ("effect", "resistance")
_ANSWERS = {True: ("formula.yes", "pass"), False: ("formula.no", "fail"), None: ("result.open", "open")}


class CheckSection:
    def __init__(self, subject: Subject, derivation: Derivation, finding: CheckFinding) -> None:
        self.subject, self.derivation, self.finding, self.words = subject, derivation, finding, subject.words
        self.clause: Any = subject.program.rules[finding.rule]
        self.trace: Work = subject.assessment.trace["checks"][finding.id]
        self.anchor = subject.anchors.check(finding.id)
        self.facts = Facts(derivation.notation, derivation.steps, worked=True)

    def blocks(self, figures: list[Block]) -> list[Block]:
        finding, words = self.finding, self.words
        heading = Heading(2, self.subject.title(finding.rule), self.anchor, self.subject.status(finding))
        cited = joined([self.subject.program.citation(finding.rule), MARKS.get(self.clause["source"], "")], "\u202f")
        place = words(
            "governed_by" if finding.status in ("pass", "fail") else "shown_for", place=words.place(finding.place)
        )
        if finding.utilisation is None and len({entry["status"] for entry in self.trace["combinations"]}) == 1:
            place = words("shown_for", place=words.place(finding.place))
        lead = joined(
            [cited, Span(place, "strong") if finding.place else "", prose(words.pick(self.clause.get("note")))], ". "
        )
        body = [*self._why_needed(), *self._preconditions(), *self._calculation()]
        ending = [self._result(), *self._combinations(), *figures]
        return [heading, Paragraph(lead, "lead"), *self.derivation.recalled(), *body, *ending]

    def _derived(self, needs: list[Need]) -> list[Block]:
        return self.derivation.blocks(needs, self.anchor, self.finding.place)

    def _cited(self, condition: Work) -> str:
        return self.subject.notation.citation(self.finding.rule, condition["clause"]) if condition["clause"] else ""

    def _why_needed(self) -> list[Block]:
        """Conditions that are met take one sentence."""
        met = [condition for condition in self.trace["needed"] if condition["test"]["value"]]
        reasons: list[Inline] = []
        needs = []
        for condition in met:
            facts = self.facts.of(condition["test"])
            found = joined([sentence(facts), self._cited(condition)])
            bracketed: Inline = [" (", found, ")"] if found else ""
            reasons.append([self.words.pick(condition["label"]), bracketed])
            needs.append(Need(steps_of(facts)))
        why = Paragraph([self.words("needed_because"), " ", *joined(reasons), "."], "lead")
        return [why, *self._derived(needs)] if met else []

    def _preconditions(self) -> list[Block]:
        words, rows, needs = self.words, [], []
        undecided = [condition for condition in self.trace["needed"] if not condition["test"]["value"]]
        for condition in (*undecided, *self.trace["applies"]):
            test, anchor, source = self.derivation.opened(condition["test"], self.anchor)
            facts, (answer, style) = self.facts.of(test), _ANSWERS[test["value"]]
            label: Inline = [prose(words.pick(condition["label"])), " ", Span(source or self._cited(condition), "fine")]
            rows.append(Row([label, Span(sentence(facts), "fine"), Span(say(answer, words.lang), style)], "", anchor))
            needs.append(Need(steps_of(facts)))
        columns = [words.column("precondition", share=1), words.column("found", share=1.3), Column(align="right")]
        return [*self._derived(needs), Table(columns, rows)] if rows else []

    def _calculation(self) -> list[Block]:
        if "holds" in self.trace:
            return self._derived([Need(steps_of(self.facts.of(self.trace["holds"])))])
        blocks = []
        for side in (side for side in _SIDES if side in self.trace):
            needs, own = self.derivation.of_work(self.trace[side], self.words(side))
            blocks += [*self._derived(needs), *own]
        return blocks

    def _side(self, side: str, shown: str) -> list[Box]:
        work, value = self.trace[side], layout.number(shown or "?")
        expr = parse(work["formula"])
        return (
            [self.derivation.notation.in_symbols(expr, work["operands"]), operator("="), value]
            if names(expr)
            else [value]
        )

    def _result(self) -> Block:
        finding, words = self.finding, self.words
        statement: list[Inline] = []
        if "holds" in self.trace:
            statement = [] if self.trace["holds"]["value"] is None else [sentence(self.facts.of(self.trace["holds"]))]
        elif "effect" in self.trace:
            effect, resistance = map(
                self._side, _SIDES, self.subject.sides(finding.rule, finding.effect, finding.resistance)
            )
            known = finding.effect is not None and finding.resistance is not None
            sign = {"pass": "≤", "fail": ">"}.get(finding.status) if known and finding.utilisation is not None else None
            statement = [row(*effect, operator(sign), *resistance)] if sign else [row(*effect), row(*resistance)]
        if finding.utilisation is not None:
            statement.append([f"{words('utilisation')}\u00a0", Span(words.ratio(finding.utilisation), "strong")])
        lines = [Paragraph(joined([*statement, words.status(finding.status)], "\u2003\u2003"))]
        notes = [reason(finding.causes, words.lang), "" if finding.decides else words("other_route")]
        notes.append(words("is_statement") if self.clause.get("statement") and finding.status == "pass" else "")
        lines += [Paragraph(note, "small") for note in notes if note]
        return Panel(lines, finding.status if finding.decides else "not_applicable")

    def _combinations(self) -> list[Block]:
        words, listed, count = self.words, self.trace["combinations"], self.trace["combination_count"]
        if len(listed) < 2:
            return []
        numeric = "effect" in self.trace
        rows = []
        for entry in listed:
            numbers = [
                *self.subject.sides(self.finding.rule, entry["effect"], entry["resistance"]),
                words.ratio(entry["utilisation"]),
            ]
            status = words.status(entry["status"])
            cells: list[Inline] = [
                words.place(entry["place"]),
                *numbers * numeric,
                status.content if entry["status"] == "pass" else status,
            ]
            rows.append(Row(cells, "strong" if entry["governs"] and numeric else ""))
        if not numeric and len({entry["status"] for entry in listed}) == 1:
            places = "; ".join(words.place(entry["place"]) for entry in listed)
            return [Paragraph(words("alike_in", count=count, places=places + "; …" * (count > len(listed))), "small")]
        if count > len(listed):
            rows.append(Row([words("milder_combinations", count=count - len(listed))]))
        heads = [words.column(key, "right") for key in (*_SIDES, "utilisation")] * numeric
        return [Table([words.column("combination", share=1), *heads, words.column("result")], rows)]
