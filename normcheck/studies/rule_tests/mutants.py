"""Every small change to a clause's factors, comparisons and conditions."""

import json
import re
from collections.abc import Iterator
from decimal import Decimal

from normcheck.base.problems import Path
from normcheck.base.structs import struct
from normcheck.project.yaml_layout import value_at
from normcheck.rulebook.book import Book, scope_of
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.written import formulas_in, identity

# The others draw, or steer a search whose answer is checked in full.
DECIDING_ROLES = ("defines", "check", "criterion", "remark", "refusal", "axis")
_STEP = Decimal("1.1")
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==", "and": "or", "or": "and", "not ": ""}
_TOKEN = re.compile(
    r""""[^"]*"|'[^']*'"""
    r"|(?P<factor>(?<![\w.])\d+(?:\.\d+)?(?![\d.]))"
    r"|(?P<comparison>[<>]=?|[=!]=)"
    r"|(?P<condition>\b(?:and\b|or\b|not ))"
)


@struct(frozen=True)
class Mutant:
    clause: Placed
    path: Path  # to the formula or cell within the clause
    text: str
    start: int
    old: str
    new: str
    sort: str

    @property
    def mutated(self) -> str:
        return self.text[: self.start] + self.new + self.text[self.start + len(self.old) :]

    @property
    def line(self) -> int:
        return self.clause["lines"].get(self.text, self.clause["line"])

    def reaches(self, rule: Placed) -> bool:
        """Whether `rule` is the clause, or cites it."""
        clause = self.clause
        is_same = (rule["file"], rule["line"], rule["id"]) == (clause["file"], clause["line"], clause["id"])
        cites = "same_as" in rule and (rule["same_as"].partition("/")[2] or rule["id"]) == clause["id"]
        return (is_same or cites) and rule["role"] == clause["role"] and (self.path, self.text) in formulas_in(rule)

    def applied_to(self, book: Book, kind: str, keys: list[str]) -> Book:
        """The book with that kind's clauses of these keys changed."""
        scope = scope_of(book, kind)
        for key in keys:
            value_at(scope["rules"][key], self.path[:-1])[self.path[-1]] = self.mutated
        digest = f"{book['digest']} {self.clause['file']} {identity(self.clause)} {self.clause['line']} {self.path}"
        return {
            **book,
            "scopes": book["scopes"] | {kind: json.dumps(scope).encode()},
            "digest": f"{digest} {self.mutated}",
        }


def mutants_of(clause: Placed) -> Iterator[Mutant]:
    """A number grows by a tenth, a comparison turns into its opposite, `and` and `or` change places, `not` goes."""
    for path, text in formulas_in(clause) if clause["role"] in DECIDING_ROLES else ():
        # A search's first step sets its cost, and not its answer.
        for token in _TOKEN.finditer(text) if path[-1] != "scale" else ():
            if (sort := token.lastgroup) and (sort != "factor" or Decimal(token[0])):
                new = _OPPOSITE[token[0]] if sort != "factor" else f"{(Decimal(token[0]) * _STEP).normalize():f}"
                yield Mutant(clause, path, text, token.start(), token[0], new, sort)
