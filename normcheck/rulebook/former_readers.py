"""A file of format 1 may replace a name that a shipped clause read then, and has come to do without.

Either that clause reads the name again, or the checks are open wherever it would have decided.
"""

from typing import cast

from normcheck.base.structs import struct
from normcheck.base.texts import both
from normcheck.rulebook import old_names
from normcheck.rulebook.clauses import Heading, Placed
from normcheck.rulebook.dependencies import Dependencies
from normcheck.rulebook.language.reads import names_in
from normcheck.rulebook.language.roles import Check
from normcheck.rulebook.schema import Library
from normcheck.rulebook.scope import Scope, is_axis
from normcheck.rulebook.written import clause_content, fields, identity, mentioned, renamed

_NOT_SUBSTANCE = {*Heading.__annotations__, "symbol", "same_as", "edition", "elements"}


@struct(frozen=True)
class Bypassed:
    """`reader` does without the user's `clause`. That changes nothing where the formula `harmless` holds."""

    clause: Placed
    reader: str
    harmless: str


def is_old_own(library: Library, clause: Placed) -> bool:
    """Whether it stands in a user's file of format 1. What a copy left unchanged stands in the shipped file."""
    edition = library["editions"][clause["edition"]]
    return edition["own"] and edition["format"] == 1 and not clause["file"].startswith("rules/")


def reconnect(library: Library, in_force: dict[str, dict[str, Placed]], scope: Scope) -> list[Bypassed]:
    """Lets the scope's clauses read the replaced names again where they can, and gives the rest."""
    own, rules, bypassed = in_force.get(scope["kind"], {}), scope["rules"], []
    inherited = (in_force.get(link["id"], {}) for link in own.values() if link["role"] == "inherits")
    nearest_first = [own, *inherited, in_force.get("all", {})]

    def replacement(name: str) -> Placed | None:
        clause = next((clauses[name] for clauses in nearest_first if name in clauses), None)
        return clause if clause and is_old_own(library, clause) and not _is_as_shipped(library, clause) else None

    editions = {clause["edition"] for clauses in nearest_first for clause in clauses.values()}
    for steering in old_names.former_steering():
        if steering["under"] in editions and replacement(steering["name"]):
            _steer(scope, steering)
    for former in old_names.former_readers():
        name = former["name"]
        if not (clause := replacement(name)):
            continue
        today = {*names_in(former.get("harmless") or former["instead_of"])}
        for key, reader in rules.items():
            if _shipped_name(reader) != former["reader"] or not today <= {*mentioned(reader)}:
                continue
            if "harmless" in former:
                bypassed.append(Bypassed(clause, key, former["harmless"]))
            elif name in rules:
                rules[key] = renamed(reader, {former["instead_of"]: name})
    return bypassed


def _steer(scope: Scope, steering: old_names.Steering) -> None:
    rules, reader = scope["rules"], scope["rules"].get(steering["reader"])
    holds_here = steering["name"] in rules and steering.get("element", scope["kind"]) == scope["kind"]
    if holds_here and reader and reader["file"].startswith("rules/"):
        rules[steering["reader"]] = cast(Placed, fields(reader) | steering["takes"])


def _shipped_name(clause: Placed) -> str | None:
    if "same_as" in clause:
        return clause["same_as"].partition("/")[2] or identity(clause)
    return identity(clause) if clause["file"].startswith("rules/") else None


def _is_as_shipped(library: Library, clause: Placed) -> bool:
    def substance(of: Placed) -> dict[str, object]:
        return {key: value for key, value in clause_content(of).items() if key not in _NOT_SUBSTANCE}

    named = (other for of in library["clauses"].values() for other in of if other["id"] == clause["id"])
    return any(other["file"].startswith("rules/") and substance(other) == substance(clause) for other in named)


def limit_checks(scope: Scope, bypassed: list[Bypassed]) -> None:
    """Each check that rests on a reader applies only where the bypass is harmless. The scope must be resolved."""
    graph, rules = Dependencies(scope), scope["rules"]
    axes = graph.bits(name for name in graph.bit if is_axis(scope, name))
    for each in bypassed:
        clause = each.clause
        label = both("own.not_applied", name=clause["id"], place=f"{clause['file']}:{clause['line']}")
        for key, placed in rules.items():
            if placed["role"] != "check" or not (check := Check(placed)).reads(graph) & graph.bit[each.reader]:
                continue
            can_tell = not check.span_reads(graph, [each.harmless], frozenset()) & axes
            limit = {"holds": each.harmless if can_tell else "no", "label": label}
            applies = cast(list[object], fields(placed).get("applies", []))
            rules[key] = cast(Placed, fields(placed) | {"applies": [*applies, limit]})
