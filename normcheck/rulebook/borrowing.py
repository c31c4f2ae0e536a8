"""`same_as`: a clause cites another's formula under a number, a title and a source of its own."""

from collections.abc import Container
from typing import cast

from normcheck.base.problems import Problem, problem
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.editions import built_on, is_shared
from normcheck.rulebook.old_names import was_clause
from normcheck.rulebook.schema import Library
from normcheck.rulebook.written import fields, identity, mentioned

_NOT_LENT = ("clause", "note", "examples", "replaces", "reports")


def lender(library: Library, clause: Placed, passed: Container[int] = ()) -> Placed | None:
    edition, _, name = clause["same_as"].partition("/")
    wanted = identity({**clause, "id": name or clause["id"]})
    found = _nearest(library, edition, wanted, clause["elements"])
    others = (other for other in found if other is not clause and id(other) not in passed)
    return next((other for other in others if other["role"] == clause["role"]), None)


def _nearest(library: Library, edition: str, name: str, kinds: list[str]) -> list[Placed]:
    """A clause may have moved to a shared edition. One for the same kind goes before one for all kinds."""

    def distance(other: Placed) -> tuple[bool, int, bool, bool]:
        foreign, general = set(kinds).isdisjoint(other["elements"]), "all" in other["elements"]
        unfit = foreign and not general and "all" not in kinds
        return unfit, editions.index(other["edition"]), foreign, "same_as" in other

    editions = built_on(library, edition) if edition in library["editions"] else []
    if was_clause(name, ["all"], [edition]):
        editions += (key for key, other in library["editions"].items() if is_shared(other) and key not in editions)
    named = (other for of in editions for other in library["clauses"][of] if identity(other) == name)
    return sorted(named, key=distance)


def filled(library: Library, clause: Placed, problems: list[Problem], passed: tuple[int, ...] = ()) -> Placed:
    """A reading that is cited as a reading brings its note, which says what was chosen."""
    if "same_as" not in clause:
        return clause
    other = lender(library, clause, passed)
    if other is None:
        problems.append(problem("rules.nothing_to_borrow", clause["file"], clause["line"], name=clause["same_as"]))
        return clause
    other = filled(library, other, problems, (*passed, id(clause)))
    lent = {key: value for key, value in fields(other).items() if key not in _NOT_LENT}
    if other["source"] == clause["source"] == "reading" and "note" in other:
        lent["note"] = other["note"]
    return cast(Placed, lent | fields(clause))


def helpers(library: Library, clause: Placed, known: set[str]) -> list[Placed]:
    """What a user's citation reads and their code lacks, from the cited edition. Their names are added to `known`."""
    found, waiting = [], [clause]
    while waiting:
        for name in [name for name in mentioned(waiting.pop()) if name not in known]:
            for helper in _nearest(library, clause["same_as"].partition("/")[0], name, clause["elements"])[:1]:
                known.add(name)
                whole = filled(library, helper, []).copy()
                whole.pop("reports", None)
                found.append(whole)
                waiting.append(whole)
    return found
