"""The checks and results of one element, as the calculation works them out."""

from collections.abc import Callable
from functools import cache

from normcheck.engine.trace import Test
from normcheck.report.documents.chapters import element
from normcheck.report.documents.chapters.common import Report, Subject
from normcheck.report.documents.chapters.inputs import side_by_side
from normcheck.results.blocks import (
    Block,
    Equation,
    Heading,
    Inline,
    Line,
    Paragraph,
    Span,
    joined,
    prose,
)
from normcheck.results.findings import Check
from normcheck.results.steps.by_hand import ByHand
from normcheck.results.steps.check import CheckSteps
from normcheck.results.steps.facts import steps_of
from normcheck.results.steps.steps import operands_in
from normcheck.results.steps.worked import Need


class WorkedElement:
    """The steps of one element."""

    def __init__(self, subject: Subject, report: Report, whose: str) -> None:
        self.subject, self.words, self.whose = subject, report.words, whose
        self.hand = ByHand(subject.assessment, self.words.lang, subject.anchors)
        self.figures = element.pictures(subject, report.style, brief=True)

    def _in_full(self, check: Check) -> Callable[[], list[Block]]:
        return cache(lambda: CheckSteps(self.subject, check, self.hand.full).blocks())

    def _precondition(self, steps: CheckSteps, condition: Test) -> Inline:
        """One that holds only because nobody said otherwise says so."""
        deciding = (self.hand.steps[step] for step in steps_of(steps.facts.of(condition.test)))
        on_trust = any(step.origin in ("default", "missing") and "facts" in (step.path or ()) for step in deciding)
        return [prose(self.words.pick(condition.label)), f" ({steps.say('not_stated')})" * on_trust]

    def _is_worked_out(self, check: Check) -> bool:
        """Not a shortcut beside a full calculation that holds, nor a check that neither decides nor warns."""
        routes = self.subject.routes
        in_shortcut = any(route.shortcut and check.id in route.checks for route in routes)
        if in_shortcut and any(route.status == "pass" and not route.shortcut for route in routes):
            return False
        return check.status != "not_applicable"

    def check(self, check: Check) -> list[Block]:
        """A section, or a single equation where there is nothing to work out."""
        hand, steps = self.hand, CheckSteps(self.subject, check, self.hand)
        cited = self.subject.notation.citation(check.rule)
        hand.norm = cited.partition(", ")[0]
        hand.printed.add(check.rule)
        body = steps.calculation() if self._is_worked_out(check) else []
        figures = self.figures.pop(check.id, []) * self._is_worked_out(check)
        if not body and not figures:
            hand.norm = ""
            title = Span([prose(check.title), f", {self.whose}" * bool(self.whose)], anchor=steps.anchor)
            line = Line(text=steps.statement(), note=" ".join(steps.explanation()))
            return [Equation(title, [line], hand.source(check.rule), compact=True, unfolds=self._in_full(check))]
        hand.mention(operands_in(steps.sides))
        met = joined(self._precondition(steps, it) for it in steps.trace.applies if it.test.value)
        conditions: Inline = Span([steps.say("preconditions_met"), " ", *met, "."], "muted") if met else ""
        hand.norm, where = "", ", ".join(filter(None, (self.whose, check.combination)))
        aside = Span(joined([Span(where, "emphasis") if where else "", hand.source(check.rule)], "\u2003"), "fine")
        heading = Heading(2, check.title, steps.anchor, aside)
        return [
            heading,
            *hand.values(),
            *body,
            Paragraph(conditions, "caption", self._in_full(check)),
            steps.result(),
            *figures,
        ]

    def results(self, *, derived: bool) -> list[Block]:
        """Those that no check has worked out; without `derived`, only their values."""
        hand, trace, anchor = self.hand, self.subject.assessment.tree, f"{self.subject.anchors.prefix}-results"
        wanted = [(it, trace.results[it.key]) for it in self.subject.results if it.text]
        blocks = hand.blocks([Need([number for _, number in wanted])] * derived, anchor)
        checked = operands_in([[traced.effect, traced.resistance] for traced in trace.checks.values()])
        left = [it for it, number in wanted if not hand.has_line(number) and number not in checked]
        stated: list[list[Inline]] = [[prose(it.label), Span(it.text, "strong")] for it in left]
        unfolds = hand.unfolding([number for _, number in wanted])
        if len(stated) > element.MAX_RESULTS_IN_A_LINE:
            blocks += [side_by_side(stated), Paragraph("", "note", unfolds)]
        elif stated:
            blocks.append(Paragraph([*joined([label, ": ", value] for label, value in stated), "."], "note", unfolds))
        return [*hand.values(), *blocks]
