"""`integral` over depth."""

from collections.abc import Sequence

from normcheck.formula.dimensions import ANY_NUMBER, Type, unify
from normcheck.formula.units import LENGTH
from normcheck.rulebook.language.checker import METRES, Checker
from normcheck.rulebook.language.model import Mechanism, Span
from normcheck.rulebook.language.reads import Fixed, Graph
from normcheck.rulebook.vocabulary import LAYERS


class Integral(Mechanism, Span):
    KEYS = ("integral",)
    WITHOUT = ("over",)
    over = LAYERS

    term: str
    between: Sequence[str]
    scale: str

    def check(self, checker: Checker, wanted: Type) -> None:
        self.check_span(checker)
        checker.formula(self.scale, METRES)
        dimension = unify(ANY_NUMBER, wanted).dimension
        checker.formula(self.term, Type("number", None if dimension is None else dimension.times(LENGTH, -1)))

    def reads(self, graph: Graph, defined: str, fixed: Fixed) -> int:
        return self.span_reads(graph, [self.term], fixed) | graph.formulas([self.scale], fixed)
