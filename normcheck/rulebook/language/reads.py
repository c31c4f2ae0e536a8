"""What a model works with to say which names it rests on. Sets of names are integers, with one bit for each."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import lru_cache

from normcheck.formula.tree import names, parse
from normcheck.rulebook.scope import Scope
from normcheck.rulebook.vocabulary import LAYERS

Fixed = frozenset[str]  # the names that a `using` or `iterate` has set


@lru_cache(maxsize=8192)
def names_in(formula: str) -> tuple[str, ...]:
    return names(parse(formula))


class Graph(ABC):
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        known = (LAYERS, *scope["bound"], *scope["inputs"], *(key for key in scope["rules"] if ":" not in key))
        self.bit = {name: 1 << i for i, name in enumerate(dict.fromkeys(known))}

    def bits(self, of: Iterable[str]) -> int:
        return sum(self.bit.get(name, 0) for name in set(of))

    def formulas(self, formulas: Iterable[str | None], fixed: Fixed = frozenset()) -> int:
        found = 0
        for formula in formulas:
            for name in names_in(formula) if formula else ():
                found |= self.name(name, fixed)
        return found

    @abstractmethod
    def name(self, name: str, fixed: Fixed = frozenset()) -> int:
        """The name itself, and all that it rests on."""

    @abstractmethod
    def rows(self, axis: str, fixed: Fixed) -> int:
        """What decides which rows an axis has."""

    @abstractmethod
    def criteria(self, of: str) -> list[str]:
        """The conditions of a classification's criteria."""
