"""Concepts say which names of different editions mean the same thing."""

from collections.abc import Iterator

from normcheck.base.problems import Problem, problem
from normcheck.base.structs import struct
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.editions import amended, editions_of_code, is_addition
from normcheck.rulebook.in_force import clauses_in_force
from normcheck.rulebook.old_names import was_clause
from normcheck.rulebook.schema import Library, PlacedCode
from normcheck.rulebook.written import mentioned


def concept_of(library: Library, clause: Placed) -> str | None:
    """A clause keeps the concept of the one that it amends, and a user's that of the one it replaces or cites."""
    if clause["role"] not in ("defines", "axis"):
        return None
    name, edition = clause["id"], library["editions"][clause["edition"]]
    spellings = [f"{of}/{name}" for of in (edition["id"], *amended(library, edition["id"]))]
    if is_addition(edition) and "same_as" in clause:
        spellings.append(clause["same_as"] if "/" in clause["same_as"] else f"{clause['same_as']}/{name}")
    if is_addition(edition) and (clause.get("replaces") or "amends" in edition):
        codes = (editions_of_code(library, code) for code in library["codes"].values())
        spellings += (f"{of}/{name}" for editions in codes if edition["id"] in editions for of in editions)
    spellings.append(f"*/{name}")
    concepts = library["concepts"].items()
    return next((key for spelling in spellings for key, concept in concepts if spelling in concept["names"]), None)


def concept_problems(library: Library) -> Iterator[Problem]:
    defined = {f"{edition}/{clause['id']}" for edition, clauses in library["clauses"].items() for clause in clauses}
    defined |= {f"*/{spelling.partition('/')[2]}" for spelling in defined}
    has_own = any(not concept["file"].startswith("rules/") for concept in library["concepts"].values())
    for concept in library["concepts"].values():
        for spelling in (spelling for spelling in concept["names"] if spelling not in defined):
            edition, _, name = spelling.partition("/")
            if not (has_own and was_clause(name, ["all"], [edition])):  # a user's file may name it where it stood
                yield problem("rules.nothing_to_borrow", concept["file"], concept["line"], name=spelling)


@struct(frozen=True)
class _Check:
    clause: Placed
    reads: list[Placed]


def _checks(library: Library, code: PlacedCode, ids: set[str]) -> dict[tuple[str, str], _Check]:
    """By kind of element and id, each with the definitions that it rests on."""
    in_force, found = clauses_in_force(library, editions_of_code(library, code), []).clauses, {}
    for kind, own in in_force.items():
        rules = in_force.get("all", {}) | own
        for clause in (clause for clause in own.values() if clause["role"] == "check" and clause["id"] in ids):
            reads, waiting = dict[str, Placed](), [clause]
            while waiting:
                new = {name: rules[name] for name in mentioned(waiting.pop()) if name in rules and name not in reads}
                reads |= new
                waiting += new.values()
            found[kind, clause["id"]] = _Check(clause, list(reads.values()))
    return found


def missing_concepts(library: Library) -> Iterator[Problem]:
    """For a user's check, the concepts that it lacks and that the shipped checks of its id all have."""
    editions, codes = library["editions"], library["codes"].values()
    checks = [clause for of in library["clauses"].values() for clause in of if clause["role"] == "check"]
    own = [check for check in checks if is_addition(editions[check["edition"]])]
    ids = {check["id"] for check in own} & {check["id"] for check in checks if not editions[check["edition"]]["own"]}
    if not ids:
        return
    by_code = [(code, _checks(library, code, ids)) for code in codes]
    for key, check in (item for _, found in by_code for item in found.items()):
        unnamed = [c["id"] for c in check.reads if is_addition(editions[c["edition"]]) and not concept_of(library, c)]
        if unnamed and is_addition(editions[check.clause["edition"]]):
            reads = [check.reads, *(found[key].reads for code, found in by_code if key in found and not code["own"])]
            has, *theirs = ({concept_of(library, clause) for clause in each} for each in reads)
            lacking = [name for name in library["concepts"] if name not in has and all(name in of for of in theirs)]
            if lacking and theirs:
                values = {"name": key[1], "concepts": ", ".join(lacking), "names": ", ".join(unnamed)}
                yield problem("review.concepts_missing", check.clause["file"], check.clause["line"], **values)
