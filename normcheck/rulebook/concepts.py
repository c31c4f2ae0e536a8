"""Concepts say which names of different editions mean the same thing."""

from collections.abc import Iterator

from normcheck.base.problems import Problem, problem
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.editions import amended
from normcheck.rulebook.schema import Library


def concept_of(library: Library, clause: Placed) -> str | None:
    """An amendment's clause keeps the concept of the one that it replaces."""
    if clause["role"] != "defines":
        return None
    spellings = {f"{edition}/{clause['id']}" for edition in (clause["edition"], *amended(library, clause["edition"]))}
    return next((key for key, concept in library["concepts"].items() if spellings.intersection(concept["names"])), None)


def concept_problems(library: Library) -> Iterator[Problem]:
    defined = {f"{edition}/{clause['id']}" for edition, clauses in library["clauses"].items() for clause in clauses}
    for concept in library["concepts"].values():
        for name in (name for name in concept["names"] if name not in defined):
            yield problem("rules.nothing_to_borrow", concept["file"], concept["line"], name=name)
