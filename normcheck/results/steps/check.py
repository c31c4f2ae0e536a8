"""One check in full: its preconditions, the calculation for the governing row, the result and the other rows."""

from normcheck.base.texts import pick, say
from normcheck.engine.trace import Test, Work
from normcheck.formula import layout
from normcheck.formula.layout import Box, operator, row
from normcheck.formula.numbers import format_utilisation
from normcheck.formula.tree import names
from normcheck.results.blocks import Block, Column, Inline, Panel, Paragraph, Row, Span, Table, joined, prose
from normcheck.results.findings import Check, ElementFindings
from normcheck.results.steps.derivation import Derivation
from normcheck.results.steps.facts import Facts, sentence, steps_of
from normcheck.results.steps.notation import MARKS
from normcheck.results.steps.steps import expr_of
from normcheck.results.steps.worked import Need

SIDES = ("effect", "resistance")
_ANSWERS = {True: ("formula.yes", "pass"), False: ("formula.no", "fail"), None: ("result.open", "open")}


class CheckSteps:
    def __init__(self, element: ElementFindings, check: Check, derivation: Derivation) -> None:
        self.element, self.check, self.derivation, self.lang = element, check, derivation, element.lang
        self.notation, self.say = derivation.notation, derivation.notation.say
        self.clause = element.program.rules[check.rule]
        self.trace = element.assessment.tree.checks[check.id]
        self.sides = [side for side in (self.trace.effect, self.trace.resistance) if side]
        self._with_line: list[Work] = []  # the sides whose formula stands above the result
        self.anchor = derivation.anchors.check(check.id)
        self.facts = Facts(self.notation, derivation.steps, worked=True)

    def blocks(self) -> list[Block]:
        body = [*self._why_needed(), *self._preconditions(), *self.calculation()]
        return [self._lead(), *self.derivation.recalled(), *body, self.result(), *self._combinations()]

    def _lead(self) -> Block:
        check = self.check
        alike = check.utilisation is None and len({entry.status for entry in self.trace.combinations}) == 1
        key = "governed_by" if check.status in ("pass", "fail") and not alike else "shown_for"
        place = Span(self.say(key, place=check.combination), "strong") if check.combination else ""
        cited = joined([check.clause, MARKS.get(self.clause["source"], "")], "\u202f")
        return Paragraph(joined([cited, place, prose(pick(self.clause.get("note", ""), self.lang))], ". "), "lead")

    def _derived(self, needs: list[Need]) -> list[Block]:
        return self.derivation.blocks(needs, self.anchor, self.check.place)

    def _cited(self, condition: Test) -> str:
        return self.notation.citation(self.check.rule, condition.clause) if condition.clause else ""

    def _why_needed(self) -> list[Block]:
        """Conditions that are met take one sentence."""
        met = [condition for condition in self.trace.needed if condition.test.value]
        reasons: list[Inline] = []
        needs = []
        for condition in met:
            facts = self.facts.of(condition.test)
            found = joined([sentence(facts), self._cited(condition)])
            bracketed: Inline = [" (", found, ")"] if found else ""
            reasons.append([pick(condition.label, self.lang), bracketed])
            needs.append(Need(steps_of(facts)))
        why = Paragraph([self.say("needed_because"), " ", *joined(reasons), "."], "lead")
        return [why, *self._derived(needs)] if met else []

    def _preconditions(self) -> list[Block]:
        rows, needs = [], []
        undecided = [condition for condition in self.trace.needed if not condition.test.value]
        for condition in (*undecided, *self.trace.applies):
            test, anchor, source = self.derivation.opened(condition.test, self.anchor)
            facts, (answer, style) = self.facts.of(test), _ANSWERS[None if test.value is None else bool(test.value)]
            label: Inline = [
                prose(pick(condition.label, self.lang)),
                " ",
                Span(source or self._cited(condition), "fine"),
            ]
            rows.append(Row([label, Span(sentence(facts), "fine"), Span(say(answer, self.lang), style)], "", anchor))
            needs.append(Need(steps_of(facts)))
        columns = [
            Column(self.say("precondition"), share=1),
            Column(self.say("found"), share=1.3),
            Column(align="right"),
        ]
        return [*self._derived(needs), Table(columns, rows)] if rows else []

    @property
    def _weighs_forces(self) -> bool:
        dimension = self.notation.dimension_of(self.check.unit or "1")
        return bool(dimension and dimension.force)

    def calculation(self) -> list[Block]:
        if self.trace.holds:
            return self._derived([Need(steps_of(self.facts.of(self.trace.holds)))])
        blocks = []
        for side, work in zip(SIDES, self.sides, strict=False):
            needs, own = self.derivation.of_work(work, self.say(side if self._weighs_forces else "compared"))
            blocks += [*self._derived(needs), *own]
            self._with_line += [work] * bool(own)
        return blocks

    def _side(self, work: Work, shown: str) -> list[Box]:
        value = layout.number((shown or "?").replace(" ", "\u202f"))
        expr = expr_of(work)
        named = names(expr) and not any(work is other for other in self._with_line)
        return [self.notation.in_symbols(expr, work.operands), operator("="), value] if named else [value]

    def statement(self) -> list[Inline]:
        """What is held against what, the utilisation, and the status."""
        check, parts = self.check, list[Inline]()
        if self.trace.holds and self.trace.holds.value is not None:
            parts = [sentence(self.facts.of(self.trace.holds))]
        elif self.sides and (check.effect, check.resistance) != (None, None):
            effect, resistance = map(self._side, self.sides, self.element.sides(check))
            sign = {"pass": "≤", "fail": ">"}.get(check.status) if check.utilisation is not None else None
            parts = [row(*effect, operator(sign), *resistance)] if sign else [row(*effect), row(*resistance)]
        if check.ratio:
            parts.append([f"{self.say('utilisation')}\u00a0", Span(check.ratio, "strong")])
        return joined(
            [*parts, Span(check.word.replace(" ", "\u00a0"), check.tone if check.decides else "muted")], " \u2003"
        )

    def explanation(self) -> list[str]:
        check = self.check
        notes = check.reason, self.say("other_route") * (not check.decides), self.say("is_statement") * check.stated
        return list(filter(None, notes))

    def result(self) -> Block:
        lines = [Paragraph(self.statement()), *(Paragraph(note, "note") for note in self.explanation())]
        return Panel(lines, self.check.status if self.check.decides and not self.check.stated else "not_applicable")

    def _combinations(self) -> list[Block]:
        listed, count, numeric = self.trace.combinations, self.trace.combination_count, bool(self.sides)
        places = [", ".join(pick(label, self.lang) for label in entry.place) for entry in listed]
        if len(listed) < 2:
            return []
        if not numeric and len({entry.status for entry in listed}) == 1:
            named = "; ".join(places) + "; …" * (count > len(listed))
            return [Paragraph(self.say("alike_in", count=count, places=named), "small")]
        rows = []
        for place, entry in zip(places, listed, strict=True):
            sides = self.notation.sides(entry.effect, entry.resistance, self.check.unit or "1")
            ratio = "" if entry.utilisation is None else format_utilisation(entry.utilisation, self.lang)
            status = Span(say(f"result.{entry.status}", self.lang), entry.status * (entry.status != "pass"))
            rows.append(Row([place, *[*sides, ratio] * numeric, status], "strong" * (entry.governs and numeric)))
        if count > len(listed):
            rows.append(Row([self.say("milder_combinations", count=count - len(listed))]))
        heads = [Column(self.say(key), "right") for key in (*SIDES, "utilisation")] * numeric
        return [Table([Column(self.say("combination"), share=1), *heads, Column(self.say("result"))], rows)]
