"""`highest_criterion`: the highest value among the criteria that are met. Criteria stand anywhere in the rules."""

from normcheck.formula.dimensions import Type
from normcheck.rulebook.language.checker import Checker
from normcheck.rulebook.language.model import Mechanism
from normcheck.rulebook.language.reads import Fixed, Graph


class HighestCriterion(Mechanism):
    KEYS = ("highest_criterion",)

    at_least: str

    def check(self, checker: Checker, wanted: Type) -> None:
        checker.formula(self.at_least, wanted)

    def reads(self, graph: Graph, defined: str, fixed: Fixed) -> int:
        return graph.formulas([self.at_least, *graph.criteria(defined)], fixed)
