"""What the chapters share."""

from collections.abc import Iterable, Mapping
from typing import Any

from normcheck.base.texts import pick, say
from normcheck.engine.assessment import Assessment, CheckFinding
from normcheck.formula.numbers import format_utilisation
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import Column, Inline, Meter, Span
from normcheck.results.digits import DIGITS, digits_apart
from normcheck.results.steps.notation import Notation
from normcheck.rulebook.scope import unit_of_rule

MAX_NAMED = 12


class Words:
    """The texts of templates/texts/report.yaml in one language."""

    def __init__(self, lang: str) -> None:
        self.lang = lang

    def __call__(self, key: str, /, **values: Any) -> str:
        return say(f"report.{key}", self.lang, **values)

    def pick(self, text: Any) -> str:
        return pick(text or "", self.lang)

    def column(self, key: str, align: str = "left", share: float = 0) -> Column:
        return Column(self(key), align, share)

    def status(self, status: str) -> Span:
        return Span(say(f"result.{status}", self.lang).replace(" ", "\u00a0"), status)

    def ratio(self, value: float | None) -> str:
        return "" if value is None else format_utilisation(value, self.lang)

    def place(self, labels: Iterable[Any]) -> str:
        return ", ".join(map(self.pick, labels))

    def some(self, names: Iterable[str]) -> str:
        listed = list(dict.fromkeys(names))
        more = f" {self('and_more', count=len(listed) - MAX_NAMED)}" if len(listed) > MAX_NAMED else ""
        return ", ".join(listed[:MAX_NAMED]) + more


class Subject:
    """One element of the report. `typed` is the project file as it was typed."""

    def __init__(
        self, assessment: Assessment, position: int, words: Words, typed: Mapping[str, Any] | None = None
    ) -> None:
        self.assessment, self.words, self.typed = assessment, words, typed or {}
        self.program, self.element = assessment.program, assessment.element
        self.anchors = Anchors(assessment, position)
        self.notation = Notation(self.program, words.lang, self.element.per_run)
        kind = self.program.book["vocabulary"]["elements"][self.element.kind]
        self.name = f"{words.pick(kind['label'])} {self.element.id}"
        self.needed = [finding for finding in assessment.checks if finding.needed]

    def title(self, rule: str) -> str:
        return self.words.pick(self.program.rules[rule]["title"])

    def sides(self, rule: str, effect: float | None, resistance: float | None) -> list[str]:
        """With the digits that tell them apart."""
        digits = DIGITS if effect is None or resistance is None else digits_apart(effect, resistance)
        unit = unit_of_rule(self.program.rules[rule])
        return ["" if side is None else self.notation.amount(side, unit, digits) for side in (effect, resistance)]

    def status(self, finding: CheckFinding) -> Inline:
        shown = self.words.status(finding.status)
        return shown if finding.decides else Span([shown.content, "\u202f*"], "muted")

    def utilisation(self, finding: CheckFinding) -> Inline:
        if finding.utilisation is None:
            return ""
        meter = Meter(finding.utilisation, finding.status if finding.decides else "not_applicable")
        return Span([meter, self.words.ratio(finding.utilisation)], "unbroken")

    def governing(self) -> CheckFinding | None:
        """The check that is most in the way, or else the one most utilised."""

        def weight(finding: CheckFinding) -> tuple[int, float]:
            rank = {"fail": 2, "pass": 0}.get(finding.status, 1)
            return rank, float("inf") if finding.utilisation is None and rank == 2 else finding.utilisation or 0

        return max((finding for finding in self.needed if finding.decides), key=weight, default=None)
