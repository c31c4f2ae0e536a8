"""Which editions take effect, and in which order: a code's list, with those that they use and amend."""

from collections.abc import Iterable

from normcheck.base.problems import InputError, problem
from normcheck.base.texts import suggestion
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.schema import Library, PlacedCode, PlacedEdition


def find_code(library: Library, name: str | None) -> PlacedCode:
    codes = library["codes"]
    if name is None:
        marked = [code for code in codes.values() if code.get("default")]
        return marked[-1] if marked else next(iter(codes.values()))
    found = codes.get(name) or codes.get(name.casefold())
    if found is None:
        raise InputError(problem("rules.unknown_code", name=name, known=", ".join(codes)))
    return found


def editions_of_code(library: Library, code: PlacedCode) -> list[str]:
    joining = [name for name, edition in library["editions"].items() if code["id"] in edition.get("joins", [])]
    # A code that builds on another follows it when that one gains an edition.
    others = {name: other["editions"] for name, other in library["codes"].items() if name not in library["editions"]}
    listed = [edition for name in code["editions"] for edition in others.get(name, [name])]
    return with_predecessors(library, [*listed, *joining], code)


def with_predecessors(library: Library, names: Iterable[str], asker: PlacedCode | PlacedEdition) -> list[str]:
    """The editions in the order in which they take effect."""
    order: list[str] = []

    def visit(name: str, by: PlacedCode | PlacedEdition, trail: tuple[str, ...]) -> None:
        edition = library["editions"].get(name)
        if edition is None:
            hint = suggestion(name, library["editions"])
            raise InputError(problem("rules.unknown_edition", by["file"], by["line"], name=name, hint=hint))
        if name in trail:
            raise InputError(problem("rules.cycle", by["file"], by["line"], names=" → ".join((*trail, name))))
        if name not in order:
            for earlier in (*edition.get("uses", []), *([edition["amends"]] if "amends" in edition else [])):
                visit(earlier, edition, (*trail, name))
            order.append(name)

    for name in names:
        visit(name, asker, ())
    return order


def built_on(library: Library, name: str) -> list[str]:
    """The edition and all that it uses or amends, nearest first."""
    return with_predecessors(library, [name], library["editions"][name])[::-1]


def amended(library: Library, name: str) -> list[str]:
    """The editions that `name` amends, nearest first."""
    chain: list[str] = []
    while name in library["editions"] and (name := library["editions"][name].get("amends", "")) and name not in chain:
        chain.append(name)
    return chain


def is_shared(edition: PlacedEdition) -> bool:
    """It holds what is true under several norms, and is no norm itself."""
    return edition["file"].startswith("rules/shared/") and not edition["own"]


def is_addition(edition: PlacedEdition) -> bool:
    """A user's edition that is more than a changed copy of a shipped one."""
    return edition["own"] and not edition["copy"]


def offers(edition: PlacedEdition, name: str) -> bool:
    """Checks, remarks and the like are known by their ids, so only the names of formulas can be private."""
    return ":" in name or name in edition.get("offers", [name] if edition["format"] == 1 else [])


def citation(editions: dict[str, PlacedEdition], clause: Placed, number: str | None = None) -> str:
    return ", ".join(filter(None, (editions[clause["edition"]]["name"], number or clause.get("clause"))))
