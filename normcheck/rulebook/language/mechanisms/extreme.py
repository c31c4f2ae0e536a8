"""`least_of` and `greatest_of`: every criterion whose condition holds takes part."""

from collections.abc import Sequence

from normcheck.formula.dimensions import ANY_NUMBER, Type, unify
from normcheck.rulebook.language.checker import Checker
from normcheck.rulebook.language.mechanisms.cases import Cases
from normcheck.rulebook.language.model import Option


class Extreme(Cases):
    KEYS = ("least_of", "greatest_of")

    options: Sequence[Option]

    def check(self, checker: Checker, wanted: Type) -> None:
        self.check_options(checker, unify(ANY_NUMBER, wanted))
