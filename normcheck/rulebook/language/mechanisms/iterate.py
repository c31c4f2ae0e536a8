"""`iterate`: a fixed point. `next` may rest on the name that is being defined."""

from normcheck.formula.dimensions import ANY_NUMBER, Type, unify
from normcheck.rulebook.language.checker import Checker
from normcheck.rulebook.language.model import Mechanism, Model
from normcheck.rulebook.language.reads import Fixed, Graph


class Rounds(Model):
    start: str
    next: str


class Iterate(Mechanism):
    KEYS = ("iterate",)

    rounds: Rounds

    @property
    def is_dear(self) -> bool:
        return True

    def check(self, checker: Checker, wanted: Type) -> None:
        checker.formulas([self.rounds.start, self.rounds.next], unify(ANY_NUMBER, wanted))

    def reads(self, graph: Graph, defined: str, fixed: Fixed) -> int:
        return graph.formulas([self.rounds.start], fixed) | graph.formulas([self.rounds.next], fixed | {defined})
