"""Picks clauses for people to read."""

import re
from pathlib import PurePath

from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.texts import suggestion
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.editions import amended, built_on, editions_of_code
from normcheck.rulebook.in_force import clauses_in_force
from normcheck.rulebook.library import by_section
from normcheck.rulebook.old_names import edition_today
from normcheck.rulebook.schema import Library
from normcheck.rulebook.written import identity


def clauses_of(library: Library, name: str) -> list[Placed]:
    """An edition's own clauses, or all that are in force under a code."""
    if name in library["codes"]:
        in_force = clauses_in_force(library, editions_of_code(library, library["codes"][name]), []).clauses
        unique = {
            (clause["file"], clause["line"]): clause for of_kind in in_force.values() for clause in of_kind.values()
        }
        return [unique[place] for place in sorted(unique, key=lambda place: (by_section(PurePath(place[0])), place[1]))]
    if edition_today(name) in library["editions"]:
        return library["clauses"][edition_today(name)]
    hint = suggestion(name, [*library["codes"], *library["editions"]])
    raise InputError(problem("lint.unknown_set", name=shorten(name), hint=hint))


def with_amended(library: Library, name: str) -> list[Placed]:
    """As `clauses_of`, with the formulas that they cite, and with what an amendment leaves standing."""
    clauses, today = clauses_of(library, name), edition_today(name)
    if name in library["codes"]:
        return clauses
    family = [*reversed(amended(library, today)), today]
    in_force = clauses_in_force(library, built_on(library, today)[::-1], [])
    standing = {id(clause) for of_kind in in_force.clauses.values() for clause in of_kind.values()}
    return [clause for clause in in_force.written if clause["edition"] in family and id(clause) in standing]


def in_norm_order(number: str) -> list[int]:
    """6.5 before 6.5.2, and that before 6.10. Without a number, last."""
    section = re.match(r"(?:\w{1,2} )?(\d+(\.\d+)*)", number)
    return [int(part) for part in section[1].split(".")] if section else [10**6]


def matching(clauses: list[Placed], wanted: str) -> list[Placed]:
    """By name, by a section's number with all that lies under it, by a table's name, or by the name of the file."""
    section = re.compile(rf"(?:^|[,;] )(?:[A-Z] )?{re.escape(wanted)}(?!\w)")
    found = [
        clause
        for clause in clauses
        if wanted in (clause["id"], identity(clause), PurePath(clause["file"]).name, PurePath(clause["file"]).stem)
        or section.search(clause.get("clause", ""))
    ]
    if not found:
        hint = suggestion(wanted, [clause["id"] for clause in clauses])
        raise InputError(problem("lint.no_such_clause", name=shorten(wanted), hint=hint))
    return found
