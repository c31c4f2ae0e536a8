"""`depth_where`: the depth at which an inequality begins to hold."""

from collections.abc import Sequence

from normcheck.formula.dimensions import FLAG, Type, unify
from normcheck.formula.tree import COMPARISONS, parse
from normcheck.rulebook.language.checker import METRES, Checker
from normcheck.rulebook.language.model import Mechanism, Span
from normcheck.rulebook.language.reads import Fixed, Graph
from normcheck.rulebook.vocabulary import LAYERS


class DepthWhere(Mechanism, Span):
    KEYS = ("depth_where",)
    WITHOUT = ("over", "split_at", "where")
    over = LAYERS

    condition: str
    between: Sequence[str]
    scale: str
    upwards: bool = False

    def check(self, checker: Checker, wanted: Type) -> None:
        self.check_span(checker)
        checker.formula(self.scale, METRES)
        unify(wanted, METRES)
        if checker.formula(self.condition, FLAG) and parse(self.condition).op not in COMPARISONS[:4]:
            checker.fault("needs_inequality", self.condition)

    def reads(self, graph: Graph, defined: str, fixed: Fixed) -> int:
        return self.span_reads(graph, [self.condition], fixed) | graph.formulas([self.scale], fixed)
