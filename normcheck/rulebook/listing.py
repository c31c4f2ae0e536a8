"""Picks clauses for people to read."""

import re

from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.texts import suggestion
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.editions import editions_of_code
from normcheck.rulebook.in_force import clauses_in_force
from normcheck.rulebook.old_names import edition_today
from normcheck.rulebook.schema import Library


def clauses_of(library: Library, name: str) -> list[Placed]:
    """An edition's own clauses, or all that are in force under a code."""
    if name in library["codes"]:
        in_force = clauses_in_force(library, editions_of_code(library, library["codes"][name]), []).clauses
        unique = {
            (clause["file"], clause["line"]): clause for of_kind in in_force.values() for clause in of_kind.values()
        }
        return [unique[place] for place in sorted(unique)]
    if edition_today(name) in library["editions"]:
        return library["clauses"][edition_today(name)]
    hint = suggestion(name, [*library["codes"], *library["editions"]])
    raise InputError(problem("lint.unknown_set", name=shorten(name), hint=hint))


def matching(clauses: list[Placed], wanted: str) -> list[Placed]:
    """By name, or by a section's number with all that lies under it."""
    section = re.compile(rf"(?<![\d.]){re.escape(wanted)}(?!\d)")
    found = [clause for clause in clauses if clause["id"] == wanted or section.search(clause.get("clause", ""))]
    if not found:
        hint = suggestion(wanted, [clause["id"] for clause in clauses])
        raise InputError(problem("lint.no_such_clause", name=shorten(wanted), hint=hint))
    return found
