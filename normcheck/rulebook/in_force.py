"""Which clauses hold under a list of editions, after citing, replacing and removing."""

from dataclasses import field
from typing import cast

from normcheck.base.problems import Problem, problem
from normcheck.base.structs import struct
from normcheck.rulebook import borrowing, old_names
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.collisions import Apart, Collisions, Entry, place
from normcheck.rulebook.schema import Library, PlacedEdition
from normcheck.rulebook.vocabulary import slots
from normcheck.rulebook.written import declared, fields, identity


@struct
class InForce:
    clauses: dict[str, dict[str, Placed]] = field(default_factory=dict)  # by kind of element or `all`, then by identity
    written: list[Placed] = field(default_factory=list)  # those that hold and those that do not, under their names here
    apart: list[Apart] = field(default_factory=list)
    removed: list[tuple[PlacedEdition, Placed]] = field(default_factory=list)


def clauses_in_force(library: Library, editions: list[str], problems: list[Problem]) -> InForce:
    entries = _entries(library, editions, problems)
    collisions = Collisions(library, entries, problems)
    collisions.settle()
    found = InForce(written=[entry.clause for entry in entries], apart=collisions.apart)
    for name in editions:
        _remove(found, library["editions"][name], problems)
        seen: dict[tuple[str, str], Placed] = {}
        for entry in (entry for entry in entries if entry.clause["edition"] == name):
            clause = entry.clause
            for kind in entry.kinds:
                if (other := seen.setdefault((kind, identity(clause)), clause)) is not clause:
                    at = clause["file"], clause["line"]
                    problems.append(problem("rules.defined_twice", *at, name=clause["id"], other=place(other)))
                of_kind = found.clauses.setdefault(kind, {})
                if entry.cites and clause["role"] == "check":  # it stands in the order of the norm that cites it
                    of_kind.pop(identity(clause), None)
                earlier, edition = of_kind.get(identity(clause)), library["editions"][name]
                is_old_axis = clause["role"] == "axis" and edition["own"] and edition["format"] == 1
                of_kind[identity(clause)] = _with_later_names(clause, earlier) if earlier and is_old_axis else clause
    return found


def _with_later_names(axis: Placed, replaced: Placed) -> Placed:
    """An axis of format 1 cannot know the names to which the shipped one has come to give values since."""
    own, shipped = (cast(dict[str, dict[str, object]], fields(clause)) for clause in (axis, replaced))
    if "combine" in own and "also" in shipped.get("combine", {}):
        own = own | {"combine": {"also": shipped["combine"]["also"], **own["combine"]}}
    if "others" in own and "others" in shipped:
        taken = (cast(dict[str, str], each["others"]["take"]) for each in (shipped, own))
        own = own | {"others": own["others"] | {"take": {new: old for take in taken for new, old in take.items()}}}
    return cast(Placed, own)


def _entries(library: Library, editions: list[str], problems: list[Problem]) -> list[Entry]:
    entries: list[Entry] = []
    for name in editions:
        removed = set(library["editions"][name].get("removes", []))
        for entry in entries:  # what is removed leaves its name free
            entry.is_removed |= identity(entry.clause) in removed
        for clause in library["clauses"][name]:
            cited = borrowing.lender(library, clause) if "same_as" in clause else None
            entries.append(Entry(borrowing.filled(library, clause, problems), list(clause["elements"]), cited))
    return [*entries, *_later_helpers(library, entries)]


def _later_helpers(library: Library, entries: list[Entry]) -> list[Entry]:
    """A formula that a file of format 1 cites may have gained helpers since."""
    editions, vocabulary = library["editions"], library["vocabulary"]
    citing = [entry for entry in entries if entry.cites and editions[entry.clause["edition"]]["own"]]
    if not citing:
        return []
    known = {name for entry in entries for name in declared(entry.clause)}
    known |= {name for kind in vocabulary["elements"] for name, _ in slots(vocabulary, kind)}
    known |= {
        name
        for clauses in library["clauses"].values()
        for c in clauses
        if old_names.was_clause(name := c["id"], ["all"])
    }
    return [
        Entry({**helper, "edition": entry.clause["edition"], "elements": entry.kinds}, list(entry.kinds))
        for entry in citing
        if editions[entry.clause["edition"]]["format"] == 1
        for helper in borrowing.helpers(library, entry.clause, known)
    ]


def _remove(found: InForce, edition: PlacedEdition, problems: list[Problem]) -> None:
    for name in edition.get("removes", []):
        gone = [of_kind.pop(name) for of_kind in found.clauses.values() if name in of_kind]
        if gone:
            found.removed.append((edition, gone[0]))
        else:
            problems.append(problem("rules.nothing_to_remove", edition["file"], edition["line"], name=name))
        for of_kind in found.clauses.values():
            for key, link in of_kind.items():
                if name in link.get("only", ()):
                    of_kind[key] = {**link, "only": [kept for kept in link["only"] if kept != name]}
