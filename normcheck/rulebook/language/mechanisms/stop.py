"""`open`, `not_applicable` and `fails`: no value, with the reason and the inputs that would help."""

from collections.abc import Sequence

from normcheck.formula.dimensions import Type
from normcheck.rulebook.language.checker import Checker
from normcheck.rulebook.language.model import Mechanism, Words
from normcheck.rulebook.language.reads import Fixed, Graph


class Stop(Mechanism):
    KEYS = ("open", "not_applicable", "fails")

    reason: Words
    missing: Sequence[str] = ()

    def check(self, checker: Checker, wanted: Type) -> None:
        if self.missing and self.key != "open":
            checker.fault("key_not_here", key="missing", name=self.key)
        for name in self.missing:
            checker.among(name, checker.scope["inputs"])

    def reads(self, graph: Graph, defined: str, fixed: Fixed) -> int:
        return 0
