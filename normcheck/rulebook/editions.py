"""Which clauses are in force: an edition with those that it uses and amends, and a code as a list of editions."""

from collections.abc import Iterable
from typing import Any

from normcheck.base.problems import InputError, Problem, problem
from normcheck.base.texts import suggestion
from normcheck.rulebook.clauses import Body, Placed
from normcheck.rulebook.schema import Library, PlacedCode, PlacedEdition

_CHECK_KEYS = ("needed", "applies", "effect", "resistance", "holds", "statement")
_SHARED_KEYS = (*Body.__annotations__, "unit", "words", "alternatives", *_CHECK_KEYS)


def find_code(library: Library, name: str | None) -> PlacedCode:
    codes = library["codes"]
    if name is None:
        marked = [code for code in codes.values() if code.get("default")]
        return marked[-1] if marked else next(iter(codes.values()))
    found = codes.get(name) or codes.get(name.casefold())
    if found is None:
        raise InputError(problem("rules.unknown_code", name=name, known=", ".join(codes)))
    return found


def editions_of_code(library: Library, code: PlacedCode) -> list[str]:
    joining = [name for name, edition in library["editions"].items() if code["id"] in edition.get("joins", [])]
    # A code that builds on another follows it when that one gains an edition.
    others = {name: other["editions"] for name, other in library["codes"].items() if name not in library["editions"]}
    listed = [edition for name in code["editions"] for edition in others.get(name, [name])]
    return with_predecessors(library, [*listed, *joining], code)


def with_predecessors(library: Library, names: Iterable[str], asker: PlacedCode | PlacedEdition) -> list[str]:
    """The editions in the order in which they take effect."""
    order: list[str] = []

    def visit(name: str, by: PlacedCode | PlacedEdition, trail: tuple[str, ...]) -> None:
        edition = library["editions"].get(name)
        if edition is None:
            hint = suggestion(name, library["editions"])
            raise InputError(problem("rules.unknown_edition", by["file"], by["line"], name=name, hint=hint))
        if name in trail:
            raise InputError(problem("rules.cycle", by["file"], by["line"], names=" → ".join((*trail, name))))
        if name not in order:
            for earlier in (*edition.get("uses", []), *([edition["amends"]] if "amends" in edition else [])):
                visit(earlier, edition, (*trail, name))
            order.append(name)

    for name in names:
        visit(name, asker, ())
    return order


def amended(library: Library, name: str) -> list[str]:
    """The editions that `name` amends, nearest first."""
    chain: list[str] = []
    while name in library["editions"] and (name := library["editions"][name].get("amends", "")) and name not in chain:
        chain.append(name)
    return chain


def identity(clause: Placed) -> str:
    """Definitions and axes share the names of formulas; every other role has names of its own."""
    return clause["id"] if clause["role"] in ("defines", "axis") else f"{clause['role']}:{clause['id']}"


def clauses_in_force(library: Library, editions: list[str], problems: list[Problem]) -> dict[str, dict[str, Placed]]:
    """By element kind (or `all`), then by identity."""
    in_force: dict[str, dict[str, Placed]] = {}
    for name in editions:
        edition, earlier_editions = library["editions"][name], amended(library, name)
        for removed in edition.get("removes", []):
            if not [of_kind.pop(removed) for of_kind in in_force.values() if removed in of_kind]:
                problems.append(problem("rules.nothing_to_remove", edition["file"], edition["line"], name=removed))
            _stop_inheriting(in_force, removed)
        for written in library["clauses"][name]:
            clause = _borrowed(library, written, problems)
            for kind in clause["elements"]:
                earlier = in_force.setdefault(kind, {}).get(identity(clause))
                may_replace = earlier and (
                    earlier["edition"] in earlier_editions or (clause.get("replaces") and earlier["edition"] != name)
                )
                if earlier and not may_replace:
                    other = f"{earlier['file']}:{earlier['line']}"
                    place = clause["file"], clause["line"]
                    problems.append(problem("rules.defined_twice", *place, name=clause["id"], other=other))
                in_force[kind][identity(clause)] = clause
    return in_force


def _stop_inheriting(in_force: dict[str, dict[str, Placed]], removed: str) -> None:
    for of_kind in in_force.values():
        for key, clause in of_kind.items():
            if removed in clause.get("only", ()):
                of_kind[key] = {**clause, "only": [name for name in clause["only"] if name != removed]}


def _borrowed(library: Library, clause: Placed, problems: list[Problem]) -> Placed:
    """Fills a `same_as` clause with the other's formula. Its number, title and source stay its own.

    A reading that is borrowed as a reading brings its note, which says what was chosen.
    """
    if "same_as" not in clause:
        return clause
    edition, _, name = clause["same_as"].partition("/")
    kinds = set(clause["elements"])
    # As within a code, a clause for the same kind goes before one for all kinds, and that before any other.
    nearest_first = sorted(
        library["clauses"].get(edition, []),
        key=lambda other: (kinds.isdisjoint(other["elements"]), "all" not in other["elements"]),
    )
    for other in nearest_first:
        if other.get(clause["role"]) == (name or clause["id"]) and "same_as" not in other:
            shared: Any = {key: value for key, value in other.items() if key in (*_SHARED_KEYS, "symbol")}
            if other["source"] == clause["source"] == "reading" and "note" in other:
                shared["note"] = other["note"]
            merged: Placed = shared | clause
            return merged
    problems.append(problem("rules.nothing_to_borrow", clause["file"], clause["line"], name=clause["same_as"]))
    return clause
