"""A code as the engine uses it: checked, resolved for each kind of element, and cached."""

import hashlib
import json
from collections.abc import Collection
from typing import NotRequired

from typing_extensions import TypedDict

from normcheck.base.problems import InputError, Problem
from normcheck.rulebook.cache import kept
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.editions import citation, editions_of_code, find_code
from normcheck.rulebook.library import Folders, Sources, library_of, read_sources
from normcheck.rulebook.schema import (
    Library,
    OwnChange,
    PlacedCode,
    PlacedEdition,
    PlacedSection,
    Signature,
    Vocabulary,
)
from normcheck.rulebook.scope import Scope
from normcheck.rulebook.written import clause_content

__all__ = ["Book", "book_of", "citation", "clause_content", "clause_hash", "load_book", "scope_of"]


class Book(TypedDict):
    code: PlacedCode
    editions: dict[str, PlacedEdition]
    coverage: dict[str, list[PlacedSection]]
    vocabulary: Vocabulary
    scopes: dict[str, bytes]  # by element kind, each as JSON: a project reads only those it needs
    names: list[str]  # the checks, results and definitions of all codes
    own_rules: list[str]  # the user's editions that are in force, then their other files that change something
    own_changes: list[OwnChange]
    signatures: dict[str, list[Signature]]  # by `sign_offs.standing_of` a clause
    digest: str
    sources: NotRequired[Sources]  # not cached


def load_book(code: str | None = None, folders: Folders = ()) -> Book:
    return book_of(read_sources(folders), code)


def book_of(sources: Sources, code: str | None, keys: Collection[str] | None = None) -> Book:
    """With the `keys` of a project, only its kinds of element are built, and the others' rules need not be sound."""
    digest = sources.digest if keys is None else f"{sources.digest}-{'-'.join(sorted(keys))}"
    book = kept(f"book {code!r} {digest}", lambda: build_book(library_of(sources), code, digest, keys), "scopes")
    return {**book, "sources": sources}


def scope_of(book: Book, kind: str) -> Scope:
    scope: Scope = json.loads(book["scopes"][kind])
    return scope


def build_book(library: Library, name: str | None, digest: str, keys: Collection[str] | None = None) -> Book:
    from normcheck.rulebook.assembly import Assembly
    from normcheck.rulebook.sign_offs import signatures_of_editions

    code = find_code(library, name)
    editions = editions_of_code(library, code)
    problems: list[Problem] = []
    assembly = Assembly(library, editions, problems)
    kinds = [kind for kind, spec in library["vocabulary"]["elements"].items() if keys is None or spec["key"] in keys]
    scopes = {kind: assembly.checked(kind) for kind in kinds}
    if problems:
        raise InputError(problems)
    changes = list(assembly.own.changes())
    own = [edition for edition in editions if library["editions"][edition]["own"]]
    of_editions = {library["editions"][edition]["file"] for edition in own}
    files = (each["file"] for each in changes if each["kind"] in ("input", "element", "code"))
    return {
        "code": code,
        "editions": {edition: library["editions"][edition] for edition in editions},
        "coverage": {edition: library["coverage"][edition] for edition in editions},
        "vocabulary": library["vocabulary"],
        "scopes": {kind: _lean(scope) for kind, scope in scopes.items()},
        "names": _names(library),
        "own_rules": [*own, *dict.fromkeys(file for file in files if file not in of_editions)],
        "own_changes": changes,
        "signatures": signatures_of_editions(library, editions),
        "digest": f"{code['id']} {digest}",
    }


def _names(library: Library) -> list[str]:
    clauses = (clause for of_edition in library["clauses"].values() for clause in of_edition)
    return sorted(
        {str(name) for clause in clauses for name in map(clause.get, ("check", "defines", "reports")) if name}
    )


def _lean(scope: Scope) -> bytes:
    rules = {
        key: {field: value for field, value in clause.items() if field not in ("lines", "examples")}
        for key, clause in scope["rules"].items()
    }
    return json.dumps({**scope, "rules": rules}, separators=(",", ":")).encode()


def clause_hash(clause: Placed) -> str:
    return hashlib.sha256(json.dumps(clause_content(clause), sort_keys=True).encode()).hexdigest()
