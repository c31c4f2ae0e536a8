"""`formula`: arithmetic, or a condition."""

from normcheck.formula.dimensions import Type
from normcheck.rulebook.language.checker import Checker
from normcheck.rulebook.language.model import Mechanism
from normcheck.rulebook.language.reads import Fixed, Graph


class Formula(Mechanism):
    KEYS = ("formula",)

    formula: str

    def check(self, checker: Checker, wanted: Type) -> None:
        checker.formula(self.formula, wanted)

    def reads(self, graph: Graph, defined: str, fixed: Fixed) -> int:
        return graph.formulas([self.formula], fixed)
