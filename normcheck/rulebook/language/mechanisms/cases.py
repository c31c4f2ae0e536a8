"""`cases`, which must exclude each other, and `first_of`, where the first that holds counts."""

from collections.abc import Iterator, Sequence
from typing import ClassVar

from normcheck.formula.dimensions import FLAG, Type
from normcheck.rulebook.language.checker import Checker
from normcheck.rulebook.language.model import Mechanism, Option
from normcheck.rulebook.language.reads import Fixed, Graph


class Cases(Mechanism):
    KEYS: ClassVar[tuple[str, ...]] = ("cases", "first_of")

    options: Sequence[Option]

    def check(self, checker: Checker, wanted: Type) -> None:
        if any(option.when is None for option in self.options[:-1]):
            checker.fault("otherwise_not_last")
        self.check_options(checker, wanted)

    def check_options(self, checker: Checker, wanted: Type) -> None:
        if not self.options:
            checker.fault("missing_key", key=self.key)
        for option in self.options:
            checker.formula(option.when, FLAG)
            option.body.check_whole(checker, wanted)

    def reads(self, graph: Graph, defined: str, fixed: Fixed) -> int:
        found = graph.formulas((option.when for option in self.options), fixed)
        for option in self.options:
            found |= option.body.reads_whole(graph, defined, fixed)
        return found

    def parts(self) -> Iterator[Mechanism]:
        yield self
        for option in self.options:
            yield from option.body.parts()
