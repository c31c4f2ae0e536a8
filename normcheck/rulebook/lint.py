"""Everything that can be found wrong with the rules without a project."""

from collections.abc import Callable, Iterator

from normcheck.base.problems import InputError, Problem, problem
from normcheck.rulebook.assembly import Assembly
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.concepts import concept_problems
from normcheck.rulebook.coverage import ledger_problems
from normcheck.rulebook.editions import amended, built_on, editions_of_code, is_shared
from normcheck.rulebook.language.mechanisms.cases import Cases
from normcheck.rulebook.language.model import Mechanism, mechanism_key
from normcheck.rulebook.library import Folders, load_library
from normcheck.rulebook.offers import private_problems
from normcheck.rulebook.schema import Library
from normcheck.rulebook.scope import Scope
from normcheck.rulebook.written import identity, mentioned


def lint(folders: Folders = ()) -> list[Problem]:
    """Without folders, of the shipped rules. With them, of all that they touch."""
    try:
        library = load_library(folders)
        problems = [*_code_problems(library, whole=not folders), *_edition_problems(library)]
        problems += [*ledger_problems(library, own_only=bool(folders)), *concept_problems(library)]
    except InputError as error:
        problems = error.problems
    return InputError(problems).problems if problems else []


def _code_problems(library: Library, whole: bool) -> Iterator[Problem]:
    examined: set[tuple[str, int]] = set()
    changes = library["own_changes"]
    changed_inputs = {each["file"] for each in changes if each["kind"] in ("input", "element", "apart")}
    for code in library["codes"].values():
        editions = editions_of_code(library, code)
        is_own = code["own"] or any(library["editions"][name]["own"] for name in editions)
        if not (whole or is_own or changed_inputs):
            continue
        found: list[Problem] = []
        assembly = Assembly(library, editions, found)
        for kind, rules in assembly.rules.items():
            touched = _touched(library, assembly, kind)
            if whole or code["own"] or any(map(touched, rules.values())):
                scope = assembly.checked(kind)
                # The analysis of cases needs conditions that have passed the type check.
                for clause in (clause for clause in rules.values() if whole or touched(clause)):
                    if (clause["file"], clause["line"]) not in examined and not _is_faulty(clause, found):
                        examined.add((clause["file"], clause["line"]))
                        yield from _case_problems(scope, clause)
            if whole:
                yield from private_problems(library, assembly.in_force.written, rules, own=False)
        yield from found


def _touched(library: Library, assembly: Assembly, kind: str) -> Callable[[Placed], bool]:
    """Whether a clause is the user's, or reads something that they changed or removed."""
    rules, editions = assembly.rules[kind], library["editions"]
    names = {name for name, clause in rules.items() if editions[clause["edition"]]["own"]}
    names |= {identity(clause) for edition, clause in assembly.in_force.removed if edition["own"]}
    paths = {each["name"] for each in library["own_changes"] if each["kind"] == "input"}
    names |= {name for name, slot in assembly.inputs(kind).items() if ".".join(slot["path"]) in paths}
    return lambda clause: bool(names) and not names.isdisjoint((identity(clause), *mentioned(clause)))


def _case_problems(scope: Scope, clause: Placed) -> Iterator[Problem]:
    if issubclass(Mechanism.BY_KEY.get(mechanism_key(clause), Mechanism), Cases):
        from normcheck.rulebook.cases import case_problems  # imports sympy

        yield from case_problems(scope, clause)


def _is_faulty(clause: Placed, found: list[Problem]) -> bool:
    lines = {clause["line"], *clause["lines"].values()}
    return any(fault.file == clause["file"] and fault.line in lines for fault in found)


def _edition_problems(library: Library) -> Iterator[Problem]:
    in_a_code = {name for code in library["codes"].values() for name in editions_of_code(library, code)}
    for name, edition in library["editions"].items():
        at = edition["file"], edition["line"]
        if name not in in_a_code and not is_shared(edition):
            yield problem("lint.in_no_code", *at, name=name)
        for joined in set(edition.get("joins", [])) - set(library["codes"]):
            yield problem("rules.unknown_code", *at, name=joined, known=", ".join(library["codes"]))
        if "offers" in edition:
            beneath = built_on(library, name) if "amends" in edition else [name, *amended(library, name)]
            has = {clause["id"] for of in beneath for clause in library["clauses"][of]}
            yield from (problem("own.offers_nothing", *at, name=offered) for offered in set(edition["offers"]) - has)
