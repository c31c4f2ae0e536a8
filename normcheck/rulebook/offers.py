"""An edition says which of its names others may read. The rest are private to it and its amendments."""

from collections.abc import Callable, Iterator

from normcheck.base.problems import Problem, problem
from normcheck.base.structs import struct
from normcheck.rulebook import old_names
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.collisions import place
from normcheck.rulebook.editions import amended, is_addition, offers
from normcheck.rulebook.schema import Library
from normcheck.rulebook.written import identity, mentioned


@struct(frozen=True)
class Reading:
    reader: Placed
    definition: Placed


def private_readings(
    library: Library, written: list[Placed], rules: dict[str, Placed], of: Callable[[Placed], bool]
) -> Iterator[Reading]:
    """Where a clause that holds for one kind of element reads a name that is not open to it."""
    editions, declaring = library["editions"], dict[str, set[str]]()
    for clause in written:
        declaring.setdefault(identity(clause), set()).add(clause["edition"])
    for reader in filter(of, rules.values()):
        edition = editions[reader["edition"]]
        family = {edition["id"], *amended(library, edition["id"]), reader.get("same_as", "").partition("/")[0]}
        for name in (name for name in mentioned(reader) if name in rules):
            if any(owner in family or offers(editions[owner], name) for owner in declaring[name]):
                continue
            if not edition["own"] and editions[rules[name]["edition"]]["own"]:
                continue  # a shared formula asks each norm for such a name
            if edition["id"] in amended(library, rules[name]["edition"]):
                continue
            if not (
                edition["own"]
                and edition["format"] == 1
                and (old_names.was_clause(name, ["all"]) or "same_as" in reader)
            ):
                yield Reading(reader, rules[name])


def private_problems(library: Library, written: list[Placed], rules: dict[str, Placed], own: bool) -> Iterator[Problem]:
    """Of the user's editions, or of the shipped ones."""

    def is_examined(clause: Placed) -> bool:
        edition = library["editions"][clause["edition"]]
        return is_addition(edition) if own else not edition["own"]

    for found in private_readings(library, written, rules, is_examined):
        reader, definition = found.reader, found.definition
        values = {"name": definition["id"], "edition": definition["edition"], "other": place(definition)}
        yield problem("own.private", reader["file"], reader["line"], **values)
