"""A code as the engine uses it: checked, resolved for each kind of element, and cached."""

import hashlib
import json
from typing import Any, NotRequired

from typing_extensions import TypedDict

from normcheck.base.problems import InputError, Problem
from normcheck.rulebook.cache import cached
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.library import Folders, Sources, library_of, read_sources
from normcheck.rulebook.schema import Library, PlacedCode, PlacedEdition, PlacedSection, Vocabulary
from normcheck.rulebook.scope import Scope

_NOT_CONTENT = ("file", "line", "lines", "examples")


class Book(TypedDict):
    code: PlacedCode
    editions: dict[str, PlacedEdition]
    coverage: dict[str, list[PlacedSection]]
    vocabulary: Vocabulary
    scopes: dict[str, str]  # by element kind, each as JSON: a project reads only those it needs
    names: list[str]  # the checks, results and definitions of all codes
    digest: str
    sources: NotRequired[Sources]  # never in the cache


def load_book(code: str | None = None, folders: Folders = ()) -> Book:
    return book_of(read_sources(folders), code)


def book_of(sources: Sources, code: str | None) -> Book:
    def build() -> Book:
        return build_book(library_of(sources), code, sources.digest)

    return {**cached(f"book {code!r} {sources.digest}", build), "sources": sources}


def scope_of(book: Book, kind: str) -> Scope:
    scope: Scope = json.loads(book["scopes"][kind])
    return scope


def build_scopes(library: Library, editions: list[str], problems: list[Problem]) -> dict[str, Scope]:
    from normcheck.rulebook.dependencies import resolve
    from normcheck.rulebook.editions import clauses_in_force
    from normcheck.rulebook.scope import build_scope
    from normcheck.rulebook.typecheck import type_problems

    in_force = clauses_in_force(library, editions, problems)
    scopes = {}
    for kind in library["vocabulary"]["elements"]:
        found: list[Problem] = []
        scopes[kind] = build_scope(library["vocabulary"], in_force, kind, found)
        found += type_problems(scopes[kind])
        problems += found or resolve(scopes[kind])
    return scopes


def build_book(library: Library, name: str | None, digest: str) -> Book:
    from normcheck.rulebook.editions import editions_of_code, find_code

    code = find_code(library, name)
    editions = editions_of_code(library, code)
    problems: list[Problem] = []
    scopes = build_scopes(library, editions, problems)
    if problems:
        raise InputError(problems)
    return {
        "code": code,
        "editions": {edition: library["editions"][edition] for edition in editions},
        "coverage": {edition: library["coverage"][edition] for edition in editions},
        "vocabulary": library["vocabulary"],
        "scopes": {kind: _lean(scope) for kind, scope in scopes.items()},
        "names": _names(library),
        "digest": f"{code['id']} {digest}",
    }


def _names(library: Library) -> list[str]:
    clauses = (clause for of_edition in library["clauses"].values() for clause in of_edition)
    return sorted(
        {str(name) for clause in clauses for name in map(clause.get, ("check", "defines", "reports")) if name}
    )


def _lean(scope: Scope) -> str:
    rules = {
        key: {field: value for field, value in clause.items() if field not in ("lines", "examples")}
        for key, clause in scope["rules"].items()
    }
    return json.dumps({**scope, "rules": rules}, ensure_ascii=False, separators=(",", ":"))


def clause_content(clause: Placed) -> dict[str, Any]:
    """What a clause says, without where it stands and without its examples."""
    return {key: value for key, value in clause.items() if key not in _NOT_CONTENT}


def clause_hash(clause: Placed) -> str:
    return hashlib.sha256(json.dumps(clause_content(clause), sort_keys=True).encode()).hexdigest()


def citation(editions: dict[str, PlacedEdition], clause: Placed, number: str | None = None) -> str:
    return ", ".join(filter(None, (editions[clause["edition"]]["name"], number or clause.get("clause"))))
