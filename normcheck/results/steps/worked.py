"""What working out a value gives, and the means that the setters of all mechanisms share."""

from abc import ABC, abstractmethod
from collections.abc import Container, Hashable, Sequence
from dataclasses import field
from typing import NamedTuple

from normcheck.base.structs import struct
from normcheck.base.texts import pick
from normcheck.engine.mechanisms.aggregate import AggregateWork
from normcheck.engine.mechanisms.depth_where import DepthWork
from normcheck.engine.mechanisms.integral import IntegralWork
from normcheck.engine.trace import Step, Value, Work
from normcheck.formula.layout import Box, operator, row
from normcheck.formula.tree import Expr
from normcheck.results.blocks import Block, Inline, Line, joined
from normcheck.results.steps.facts import Fact, Facts, sentence, unique
from normcheck.results.steps.notation import ROW_MARK, Notation, distinct
from normcheck.results.steps.steps import Steps
from normcheck.results.wording import reason


class Aside(NamedTuple):
    """A side calculation. It takes the steps that rest on `names`, or those that lie in the row `labels`."""

    heading: Inline
    names: frozenset[str] = frozenset()
    labels: tuple[str, ...] = ()


class Need(NamedTuple):
    """Steps to be stated first."""

    steps: list[int]
    aside: Aside | None = None
    within: "tuple[Need, ...]" = ()


@struct
class Worked:
    """The last line holds the result. `tables` stand before the lines."""

    lines: list[Line]
    needs: list[Need] = field(default_factory=list)
    tables: list[Block] = field(default_factory=list)
    plain: bool = False  # nothing is computed: a constant, a copy, a table's cell or a zero
    beside: list[int] = field(default_factory=list)  # steps that are put in, and need not be derived

    def remark(self, *notes: Inline) -> "Worked":
        self.lines[-1].note = joined([*notes, self.lines[-1].note])
        return self


class Setter(ABC):
    """Works the value of `name`. `said` collects the facts of an equation, so that its rows do not repeat them."""

    max_examples = 3  # of the ways in which the rows of a table are worked

    def __init__(self, notation: Notation, steps: Steps, stated: Container[int], name: str = "") -> None:
        self.notation, self.steps, self.stated, self.name = notation, steps, stated, name
        self.facts, self.say = Facts(notation, steps), notation.say
        self.said: set[Hashable] = set()
        self.in_rows = False

    @abstractmethod
    def __call__(self, work: Work) -> Worked: ...

    def pick(self, text: object) -> str:
        return pick(text or "", self.notation.lang)

    def in_words(self, work: Work) -> str:
        if work.value is None:
            return self.say("unknown")
        words = self.notation.program.words(self.name) if self.name else None
        return self.notation.shown(work.value, "1", words)

    def line(self, work: Work, terms: list[Box] | None = None, note: Inline = "") -> Line:
        """Ends in the work's value."""
        if work.unit in ("flag", "word", "data"):
            return Line(text=self.in_words(work), note=note)
        result = self.notation.result(work.number, work.unit, after_numbers=len(terms or []) > 1)
        return Line(terms=distinct([*(terms or []), *result]), note=note)

    def chain(self, work: Work) -> Inline:
        """`t_S + d = 3,2 m`, for use in a sentence."""
        if self.notation.unit_of_work(work) in ("flag", "word", "data"):
            return sentence(self.facts.states(work)) or self.notation.shown(work.value, "1")
        terms = self.notation.terms(work)
        return row(terms[0], operator("="), terms[-1]) if len(terms) > 1 else terms[0]

    def because(self, facts: list[Fact]) -> Inline:
        new = [fact for fact in unique(facts) if fact.key not in self.said]
        self.said |= {fact.key for fact in new if not any(self.steps[step].place[1:] for step in fact.steps)}
        worded = [fact for fact in new if not isinstance(fact.text, Box)]
        counted = sentence(fact for fact in new if isinstance(fact.text, Box))
        return joined([sentence(worded), [f"{self.say('because')} ", *counted] if counted else ""]) or ""

    def extreme_of(self, function: str, values: Sequence[Value], result: float | None) -> Box:
        named = {f"{ROW_MARK}{i}": value for i, value in enumerate(values)}
        return self.notation.in_numbers(
            Expr("call", tuple(Expr("name", (), key) for key in named), function), named, result
        )

    def between(self, work: AggregateWork | IntegralWork | DepthWork) -> Inline:
        if not work.between:
            return ""
        top, bottom = map(self.chain, work.between)
        return [f"{self.say('from_depth')} ", top, f" {self.say('to_depth')} ", bottom]

    def why_unknown(self, step: Step) -> str:
        return reason(step.causes, self.notation.lang).rstrip(".")
