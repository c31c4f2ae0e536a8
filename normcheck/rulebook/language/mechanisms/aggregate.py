"""`sum`, `mean`, `maximum`, `minimum`, `all` and `any` over the rows of an axis."""

from normcheck.formula.dimensions import ANY_NUMBER, FLAG, Type, unify
from normcheck.rulebook.language.checker import Checker
from normcheck.rulebook.language.model import Mechanism, Span
from normcheck.rulebook.language.reads import Fixed, Graph

_KEYS_OF = {"weight": ("mean",), "take": ("maximum", "minimum"), "if_empty": ("mean", "maximum", "minimum")}


class Aggregate(Mechanism, Span):
    KEYS = ("sum", "mean", "maximum", "minimum", "all", "any")

    term: str
    over: str | list[str]
    weight: str | None = None
    take: str | None = None
    if_empty: str | None = None

    def check(self, checker: Checker, wanted: Type) -> None:
        for key, aggregates in _KEYS_OF.items():
            if key in self.written and self.key not in aggregates:
                checker.fault("key_not_here", key=key, name=self.key)
        self.check_span(checker)
        sort = FLAG if self.key in ("all", "any") else ANY_NUMBER
        checker.formula(self.term, ANY_NUMBER if self.take else unify(sort, wanted))
        checker.formulas([self.take, self.if_empty], wanted)
        checker.formula(self.weight, ANY_NUMBER)

    def reads(self, graph: Graph, defined: str, fixed: Fixed) -> int:
        each = self.span_reads(graph, [self.term, self.weight, self.take], fixed)
        return each | graph.formulas([self.if_empty], fixed)
