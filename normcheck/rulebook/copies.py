"""A user's copy of shipped files in format 1 counts only where they changed it. The rest follows today's rules.

Else a copy would keep every fault that was mended since, and its old clauses would not fit the newer ones beside them.
"""

from normcheck.rulebook import old_names
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.editions import built_on
from normcheck.rulebook.schema import Library, PlacedSection, RuleFile
from normcheck.rulebook.written import clause_content, identity


def drop_unchanged_declarations(content: RuleFile) -> None:
    for owner, inputs in content.get("inputs", {}).items():
        for key in [key for key, spec in inputs.items() if old_names.is_as_released([owner, key, spec])]:
            del inputs[key]
    kinds = content.get("elements", {})
    for name in [name for name, kind in kinds.items() if old_names.is_as_released([name, kind])]:
        del kinds[name]


def _unplaced(section: PlacedSection) -> dict[str, object]:
    return {key: value for key, value in section.items() if key not in ("file", "line")}


def lay_over(library: Library, name: str, clauses: list[Placed], ledger: list[PlacedSection]) -> None:
    """`clauses` and `ledger` are those of the shipped edition, whose place the copy has taken in the library."""
    copied = library["clauses"][name]
    changed = [clause for clause in copied if not old_names.is_as_released(clause_content(clause))]
    has = {(identity(clause), kind) for clause in copied for kind in clause["elements"]}
    deleted = {(key, kind) for key, kinds in old_names.clauses_of(name).items() for kind in kinds} - has
    merged: list[Placed] = []
    for clause in clauses:
        key = identity(clause)
        instead = [own for own in changed if identity(own) == key]
        taken = {kind for own in instead for kind in own["elements"]}
        # A deleted definition may be one that today's clauses read.
        can_go = ":" in key or (clause.get("replaces") and "same_as" not in clause)
        kinds = [k for k in clause["elements"] if k not in taken and not (can_go and (key, k) in deleted)]
        merged += [own for own in instead if own not in merged]
        merged += [{**clause, "elements": kinds}] if kinds else []
    library["clauses"][name] = [*merged, *(own for own in changed if own not in merged)]
    sections = [section for section in library["coverage"][name] if not old_names.is_as_released(_unplaced(section))]
    numbers = {section["section"] for section in sections} - {"-"}
    library["coverage"][name] = [*(section for section in ledger if section["section"] not in numbers), *sections]
    _remove_moved(library, name, {key for key, _ in deleted if ":" in key} - {key for key, _ in has})


def _remove_moved(library: Library, name: str, deleted: set[str]) -> None:
    """A check that was deleted from the copy may stand in a shared edition today."""
    beneath = (clause for of in built_on(library, name)[1:] for clause in library["clauses"][of])
    if moved := deleted.intersection(map(identity, beneath)):
        edition = library["editions"][name]
        edition["removes"] = sorted({*edition.get("removes", []), *moved})
