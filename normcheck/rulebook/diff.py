"""What was added, removed and changed between two codes or editions. Importing this module imports sympy."""

from collections.abc import Iterator, Mapping
from dataclasses import field
from difflib import SequenceMatcher
from typing import Any

import sympy

from normcheck.base.problems import InputError, Problem
from normcheck.base.structs import struct
from normcheck.base.texts import pick
from normcheck.formula.equivalence import equivalent
from normcheck.formula.symbolic import symbol, to_sympy
from normcheck.formula.tree import FormulaError, parse
from normcheck.rulebook.assembly import Assembly
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.concepts import concept_of
from normcheck.rulebook.editions import amended, built_on, citation, editions_of_code, is_shared
from normcheck.rulebook.language import roles
from normcheck.rulebook.language.mechanisms.aggregate import Aggregate
from normcheck.rulebook.language.mechanisms.table import Grid, is_number
from normcheck.rulebook.language.model import mechanism_key
from normcheck.rulebook.listing import clauses_of, in_norm_order
from normcheck.rulebook.old_names import edition_today
from normcheck.rulebook.schema import Library
from normcheck.rulebook.written import clause_content, fields, identity

KINDS = ("changed", "rewritten", "reworded", "removed", "added")
_FORMULA_KEYS = {"formula", "when", "where", "holds", "effect", "resistance", "weight", "take", "start", "next", "by"}
_FORMULA_KEYS |= {*Aggregate.KEYS, "integral", "depth_where", "between", "at_depth", "if_empty"}
_NOT_COMPUTATION = {"title", "note", "label", "clause", "source", "symbol", "words", "assumption", "name", "same_as"}
_NOT_COMPUTATION |= {"edition", "elements", "role", "id", "replaces", *roles.Clause.BY_ROLE}
Line = tuple[str, str]  # what it is, and what it says


@struct(frozen=True)
class Part:
    """One formula, table cell or setting. `old` or `new` is None where it stands on one side only."""

    what: str
    old: str | None
    new: str | None
    equivalent: bool = False


@struct(eq=False)
class Change:
    kind: str  # one of KINDS, or `same`
    old: Placed | None
    new: Placed | None
    parts: list[Part] = field(default_factory=list)
    elements: list[str] = field(default_factory=list)  # the kinds for which these two clauses meet

    @property
    def clause(self) -> Placed:
        either = self.new or self.old
        assert either is not None
        return either


class Side:
    """A code, or an edition with those that it amends."""

    def __init__(self, library: Library, name: str) -> None:
        clauses_of(library, name)  # refuses an unknown name
        self.library, self.is_code = library, name in library["codes"]
        if self.is_code:
            self.editions = own = editions_of_code(library, library["codes"][name])
            self.title: object = library["codes"][name]["title"]
        else:
            name = edition_today(name)
            self.editions, own = built_on(library, name)[::-1], [name, *amended(library, name)]
            self.title = library["editions"][name]["name"]
        problems: list[Problem] = []
        self.assembly = Assembly(library, self.editions, problems)
        self.rules = self.assembly.rules
        if self.is_code and any(library["editions"][edition]["own"] for edition in own):
            for kind in self.rules:
                self.assembly.checked(kind)
        if problems and self.is_code:  # an edition alone may lack what the others of its code bring
            raise InputError(problems)
        self._own = set(own)
        self._concepts: dict[int, str | None] = {}

    def concept(self, clause: Placed | None) -> str | None:
        if clause and id(clause) not in self._concepts:
            self._concepts[id(clause)] = concept_of(self.library, clause)
        return self._concepts.get(id(clause))

    def single(self, clause: Placed | None) -> str | None:
        """Its concept, unless that is a whole group of names."""
        concept = self.concept(clause)
        is_group = concept and {"safety", "whole_clause"} & self.library["concepts"][concept].keys()
        return None if is_group else concept

    def clauses(self, kind: str) -> dict[str, Placed]:
        """Those that are compared. None for a kind of element that the code does not check."""
        rules = self.rules[kind]
        if self.is_code and not any(
            "all" not in clause["elements"] and self._is_of_norm(clause) for clause in rules.values()
        ):
            return {}
        return {name: clause for name, clause in rules.items() if clause["edition"] in self._own}

    def _is_of_norm(self, clause: Placed) -> bool:
        is_check = clause["role"] == "check" and not fields(clause).get("statement")
        return is_check or not is_shared(self.library["editions"][clause["edition"]])


@struct
class Diff:
    library: Library
    old: str
    new: str
    sides: tuple[Side, Side]
    pairs: list[Change]  # also those that are the same

    @property
    def changes(self) -> list[Change]:
        """A clause for all kinds that has a partner for some is not missing for the rest, unless it is a check."""
        paired = {id(clause) for each in self.pairs if each.old and each.new for clause in (each.old, each.new)}
        return [
            change
            for change in self.pairs
            if change.kind != "same"
            and ((change.old and change.new) or id(change.clause) not in paired or change.clause["role"] == "check")
        ]

    def to_dict(self, lang: str, changes: list[Change] | None = None) -> dict[str, Any]:
        def side(clause: Placed | None) -> dict[str, str] | None:
            if clause is None:
                return None
            cited = citation(self.library["editions"], clause)
            return {"name": identity(clause), "clause": cited, "title": pick(clause["title"], lang)}

        listed = [
            {
                "kind": change.kind,
                "old": side(change.old),
                "new": side(change.new),
                "parts": [vars(part) for part in change.parts],
                "elements": change.elements,
            }
            for change in sorted(self.changes if changes is None else changes, key=_order)
        ]
        unchanged = sum(change.kind == "same" for change in self.pairs)
        return {"format": 1, "old": self.old, "new": self.new, "changes": listed, "unchanged": unchanged}


def _lines(content: object, key: str = "") -> Iterator[Line]:
    """What a clause computes, flat and in the order written."""
    if key == "table" and isinstance(content, dict) and "at" in content["columns"]:
        yield from _table_lines(Grid(content))
    elif isinstance(content, dict) and "de" in content and key not in ("using", "values", "inputs"):
        yield key, "…"
    elif isinstance(content, dict):
        named = key in ("using", "values", "inputs")
        for inner, value in sorted(content.items(), key=lambda item: (item[0] != "when", item[0])):
            if named or inner not in _NOT_COMPUTATION:
                yield from _lines(value, f"{key} {inner}" if named else inner)
    elif isinstance(content, list):
        for item in content:
            if isinstance(item, dict):
                yield key, ""
            yield from _lines(item, key)
    else:
        yield key, " ".join(str(content).split()) if not isinstance(content, bool) else "yes" if content else "no"


def _table_lines(grid: Grid) -> Iterator[Line]:
    for axis in grid.axes[::-1]:
        yield from _lines({key: value for key, value in axis.written.items() if key != "at"})
    for row, cells in zip(grid.rows.at if grid.rows else [""], grid.cells, strict=False):
        for column, cell in zip(grid.columns.at, cells, strict=False):
            place = "; ".join(filter(None, (row, column)))
            yield f"table [{place}]", f"{float(cell):.12g}" if is_number(cell) else cell


def _pairs(kind: str, old: Side, new: Side) -> Iterator[tuple[Placed | None, Placed | None]]:
    """By name where both sides mean the same by it, then by concept."""
    unmatched, leftover = new.clauses(kind), dict[str, Placed]()
    for name, clause in old.clauses(kind).items():
        if name in unmatched and old.single(clause) == new.single(unmatched[name]):
            yield clause, unmatched.pop(name)
        else:
            leftover[name] = clause
    by_concept = {concept: name for name, clause in unmatched.items() if (concept := new.single(clause))}
    for name, clause in list(leftover.items()):
        if partner := by_concept.pop(old.single(clause) or "", None):
            yield leftover.pop(name), unmatched.pop(partner)
    yield from ((clause, unmatched.pop(name, None)) for name, clause in leftover.items())
    yield from ((None, clause) for clause in unmatched.values())


def _same_meaning(kind: str, sides: tuple[Side, Side], sources: tuple[str, str]) -> bool:
    def as_sympy(side: Side, source: str, depth: int) -> sympy.Basic:
        def named(name: str) -> sympy.Basic:
            clause = side.rules[kind].get(name)
            given: Mapping[str, object] = fields(clause) if clause else {}
            concept = side.single(clause)
            if "formula" in given and not {"using", "at_depth"} & given.keys() and depth and not concept:
                return as_sympy(side, str(given["formula"]), depth - 1)
            return symbol(f"«{concept}»" if concept else name)

        return to_sympy(parse(source), named)

    try:
        return any(
            equivalent(*(as_sympy(*pair, depth) for pair in zip(sides, sources, strict=True))) for depth in (0, 3)
        )
    except (FormulaError, TypeError, ValueError, AttributeError):  # sympy mixes no truth values with numbers
        return False


def _parts(kind: str, sides: tuple[Side, Side], old: Placed, new: Placed) -> Iterator[Part]:
    before, after = list(_lines(clause_content(old))), list(_lines(clause_content(new)))
    if mechanism_key(fields(old)) != mechanism_key(fields(new)):  # lines that happen to agree would mislead
        yield from (Part(what, text, None) for what, text in before)
        yield from (Part(what, None, text) for what, text in after)
        return
    for tag, i, j, k, m in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        if tag == "equal":
            continue
        keys = [line[0] for line in before[i:j]], [line[0] for line in after[k:m]]
        for inner, a, b, c, d in SequenceMatcher(None, *keys, autojunk=False).get_opcodes():
            gone, come = before[i + a : i + b], after[k + c : k + d]
            if inner != "equal":
                yield from (Part(what, text, None) for what, text in gone)
                yield from (Part(what, None, text) for what, text in come)
                continue
            for (what, was), (_, now) in zip(gone, come, strict=True):
                is_formula = what in _FORMULA_KEYS or (" " in what and not what.startswith("table"))
                yield Part(what, was, now, is_formula and _same_meaning(kind, sides, (was, now)))


def _change(kind: str, sides: tuple[Side, Side], old: Placed | None, new: Placed | None) -> Change:
    if old is None or new is None:
        change = Change("removed" if old else "added", old, new)
        lines = _lines(clause_content(change.clause))
        change.parts = [Part(what, text if old else None, text if new else None) for what, text in lines]
        return change
    if clause_content(old) == clause_content(new):
        return Change("same", old, new)
    parts = list(_parts(kind, sides, old, new))
    return Change(
        "reworded" if not parts else "rewritten" if all(p.equivalent for p in parts) else "changed", old, new, parts
    )


def _order(change: Change) -> tuple[int, str, list[int], str, int]:
    clause = change.clause
    number = in_norm_order(clause.get("clause", ""))
    return KINDS.index(change.kind), clause["edition"], number, clause["file"], clause["line"]


def diff(library: Library, old: str, new: str) -> Diff:
    sides = Side(library, old), Side(library, new)
    found: dict[tuple[int, int], Change] = {}
    for kind in library["vocabulary"]["elements"]:
        for before, after in _pairs(kind, *sides):
            if (id(before), id(after)) not in found:
                found[id(before), id(after)] = _change(kind, sides, before, after)
            found[id(before), id(after)].elements.append(kind)
    return Diff(library, old, new, sides, list(found.values()))
