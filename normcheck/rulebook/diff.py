"""What was added, removed and changed between two codes or editions. Importing this module imports sympy."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from typing import Any

from normcheck.base.problems import InputError, Problem
from normcheck.base.texts import pick
from normcheck.formula.equivalence import equivalent
from normcheck.formula.symbolic import symbol, to_sympy
from normcheck.formula.tree import FormulaError, parse
from normcheck.rulebook.book import citation
from normcheck.rulebook.clauses import AGGREGATES, ROLES, Placed, mechanism
from normcheck.rulebook.concepts import concept_of
from normcheck.rulebook.editions import amended, editions_of_code, with_predecessors
from normcheck.rulebook.in_force import clauses_in_force
from normcheck.rulebook.language.mechanisms.table import Grid, is_number
from normcheck.rulebook.listing import clauses_of
from normcheck.rulebook.schema import Library
from normcheck.rulebook.written import clause_content, identity

KINDS = ("changed", "rewritten", "reworded", "removed", "added")
_FORMULA_KEYS = {"formula", "when", "where", "holds", "effect", "resistance", "weight", "take", "start", "next", "by"}
_FORMULA_KEYS |= {*AGGREGATES, "integral", "depth_where", "between", "at_depth", "if_empty"}
_NOT_COMPUTATION = {"title", "note", "label", "clause", "source", "symbol", "words", "assumption", "name", "same_as"}
_NOT_COMPUTATION |= {"edition", "elements", "role", "id", "replaces", *ROLES}
Line = tuple[str, str]  # what it is, and what it says


@dataclass(frozen=True)
class Part:
    """One formula, table cell or setting. `old` or `new` is None where it stands on one side only."""

    what: str
    old: str | None
    new: str | None
    equivalent: bool = False


@dataclass
class Change:
    kind: str
    old: Placed | None
    new: Placed | None
    parts: list[Part] = field(default_factory=list)

    @property
    def clause(self) -> Placed:
        either = self.new or self.old
        assert either is not None
        return either


@dataclass
class Diff:
    library: Library
    old: str
    new: str
    changes: list[Change]
    unchanged: int

    def to_dict(self, lang: str) -> dict[str, Any]:
        def side(clause: Placed | None) -> dict[str, str] | None:
            if clause is None:
                return None
            cited = citation(self.library["editions"], clause)
            return {"name": identity(clause), "clause": cited, "title": pick(clause["title"], lang)}

        changes = [
            {
                "kind": change.kind,
                "old": side(change.old),
                "new": side(change.new),
                "parts": [vars(p) for p in change.parts],
            }
            for change in self.changes
        ]
        return {"format": 1, "old": self.old, "new": self.new, "changes": changes, "unchanged": self.unchanged}


def _lines(content: Any, key: str = "") -> Iterator[Line]:
    """What a clause computes, flat and in the order written."""
    if key == "table" and "at" in content["columns"]:
        yield from _table_lines(content)
    elif isinstance(content, dict) and "de" in content and key not in ("using", "values", "inputs"):
        yield key, "…"
    elif isinstance(content, dict):
        named = key in ("using", "values", "inputs")
        for inner, value in sorted(content.items(), key=lambda item: item[0] != "when"):
            if named or inner not in _NOT_COMPUTATION:
                yield from _lines(value, f"{key} {inner}" if named else inner)
    elif isinstance(content, list):
        for item in content:
            if isinstance(item, dict):
                yield key, ""
            yield from _lines(item, key)
    else:
        yield key, " ".join(str(content).split()) if not isinstance(content, bool) else "yes" if content else "no"


def _table_lines(table: Any) -> Iterator[Line]:
    for axis in (table[key] for key in ("rows", "columns") if key in table):
        yield from _lines({key: value for key, value in axis.items() if key != "at"})
    for row, cells in zip(table.get("rows", {}).get("at", [""]), Grid(table).cells, strict=False):
        for column, cell in zip(table["columns"]["at"], cells, strict=False):
            yield (
                f"table [{'; '.join(filter(None, (row, column)))}]",
                f"{float(cell):.12g}" if is_number(cell) else cell,
            )


class _Side:
    def __init__(self, library: Library, name: str) -> None:
        clauses_of(library, name)  # refuses an unknown name
        if name in library["codes"]:
            editions = own = editions_of_code(library, library["codes"][name])
        else:
            editions, own = (
                with_predecessors(library, [name], library["editions"][name]),
                [name, *amended(library, name)],
            )
        problems: list[Problem] = []
        self.in_force = clauses_in_force(library, editions, problems).clauses
        if problems:
            raise InputError(problems)
        self.concepts: dict[tuple[str, str], str] = {}
        self.clauses: dict[tuple[str, str], Placed] = {}
        for kind, clauses in self.in_force.items():
            for key, clause in clauses.items():
                concept = concept_of(library, clause)
                if concept and not library["concepts"][concept].get("safety"):
                    self.concepts[kind, key] = concept
                if clause["edition"] in own:
                    self.clauses[kind, key] = clause

    def concept(self, kind: str, name: str) -> str | None:
        return self.concepts.get((kind, name)) or self.concepts.get(("all", name))


def _pairs(old: _Side, new: _Side) -> Iterator[tuple[str, Placed | None, Placed | None]]:
    """By name where both sides mean the same by it, then by concept."""
    unmatched = dict(new.clauses)
    leftover = {}
    for key, clause in old.clauses.items():
        concepts = {old.concepts.get(key), new.concepts.get(key)}
        if key in unmatched and len(concepts) == 1:
            yield key[0], clause, unmatched.pop(key)
        else:
            leftover[key] = clause
    by_concept = {(key[0], new.concepts[key]): key for key in unmatched if key in new.concepts}
    for key in [key for key in leftover if (key[0], old.concepts.get(key)) in by_concept]:
        if partner := by_concept.pop((key[0], old.concepts[key]), None):
            yield key[0], leftover.pop(key), unmatched.pop(partner)
    yield from ((key[0], clause, unmatched.pop(key, None)) for key, clause in leftover.items())
    yield from ((key[0], None, clause) for key, clause in unmatched.items())


def _same_meaning(kind: str, sides: tuple[_Side, _Side], sources: tuple[str, str]) -> bool:
    def as_sympy(side: _Side, source: str, depth: int) -> Any:
        def named(name: str) -> Any:
            clause: Any = side.in_force.get(kind, {}).get(name, {})
            concept = side.concept(kind, name)
            plain = "formula" in clause and not {"using", "at_depth"} & clause.keys()
            if plain and depth and not concept:
                return as_sympy(side, clause["formula"], depth - 1)
            return symbol(f"«{concept}»" if concept else name)

        return to_sympy(parse(source), named)

    try:
        return any(
            equivalent(*(as_sympy(*pair, depth) for pair in zip(sides, sources, strict=True))) for depth in (0, 3)
        )
    except (FormulaError, TypeError, ValueError, AttributeError):  # sympy mixes no truth values with numbers
        return False


def _parts(kind: str, sides: tuple[_Side, _Side], old: Placed, new: Placed) -> Iterator[Part]:
    before, after = list(_lines(clause_content(old))), list(_lines(clause_content(new)))
    if mechanism(old) != mechanism(new):  # lines that happen to agree would mislead
        yield from (Part(what, text, None) for what, text in before)
        yield from (Part(what, None, text) for what, text in after)
        return
    for tag, i, j, k, m in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        if tag == "equal":
            continue
        keys = SequenceMatcher(
            None, [line[0] for line in before[i:j]], [line[0] for line in after[k:m]], autojunk=False
        )
        for inner, a, b, c, d in keys.get_opcodes():
            gone, come = before[i + a : i + b], after[k + c : k + d]
            if inner != "equal":
                yield from (
                    *(Part(what, text, None) for what, text in gone),
                    *(Part(what, None, text) for what, text in come),
                )
                continue
            for (what, was), (_, now) in zip(gone, come, strict=True):
                is_formula = what in _FORMULA_KEYS or (" " in what and not what.startswith("table"))
                yield Part(what, was, now, is_formula and _same_meaning(kind, sides, (was, now)))


def _change(kind: str, sides: tuple[_Side, _Side], old: Placed | None, new: Placed | None) -> Change | None:
    if old is None or new is None:
        change = Change("removed" if old else "added", old, new)
        lines = _lines(clause_content(change.clause))
        change.parts = [Part(what, text if old else None, text if new else None) for what, text in lines]
        return change
    if parts := list(_parts(kind, sides, old, new)):
        return Change("rewritten" if all(part.equivalent for part in parts) else "changed", old, new, parts)
    return None if clause_content(old) == clause_content(new) else Change("reworded", old, new)


def _order(change: Change) -> tuple[Any, ...]:
    clause = change.clause
    numbers = [int(number) for number in re.findall(r"\d+", clause.get("clause", ""))]
    return KINDS.index(change.kind), clause["edition"], numbers, clause["file"], clause["line"]


def diff(library: Library, old: str, new: str) -> Diff:
    sides = _Side(library, old), _Side(library, new)
    found: dict[Any, Change | None] = {}
    for kind, before, after in _pairs(*sides):
        places = tuple(clause and (clause["file"], clause["line"]) for clause in (before, after))
        if places not in found:
            found[places] = _change(kind, sides, before, after)
    changes = sorted(filter(None, found.values()), key=_order)
    return Diff(library, old, new, changes, len(found) - len(changes))
