"""Everything that can be found wrong with the rules without a project."""

from normcheck.base.problems import InputError, Problem, problem
from normcheck.rulebook.book import build_scopes
from normcheck.rulebook.cases import case_problems
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.concepts import concept_problems
from normcheck.rulebook.coverage import ledger_problems
from normcheck.rulebook.editions import editions_of_code
from normcheck.rulebook.library import Folders, load_library
from normcheck.rulebook.schema import Library


def lint(folders: Folders = ()) -> list[Problem]:
    try:
        problems = _library_problems(load_library(folders))
    except InputError as error:
        problems = error.problems
    return InputError(problems).problems if problems else []


def _library_problems(library: Library) -> list[Problem]:
    problems: list[Problem] = []
    in_a_code: set[str] = set()
    examined: set[tuple[str, int]] = set()
    for code in library["codes"].values():
        editions = editions_of_code(library, code)
        in_a_code.update(editions)
        found: list[Problem] = []
        scopes = build_scopes(library, editions, found)
        problems += found
        # The analysis of cases needs conditions that have passed the type check.
        for scope in scopes.values():
            for clause in scope["rules"].values():
                if (clause["file"], clause["line"]) not in examined and not _is_faulty(clause, found):
                    examined.add((clause["file"], clause["line"]))
                    problems += case_problems(scope, clause)
    problems += [*ledger_problems(library), *concept_problems(library)]
    for name, edition in library["editions"].items():
        if name not in in_a_code:
            problems.append(problem("lint.in_no_code", edition["file"], edition["line"], name=name))
        for joined in set(edition.get("joins", [])) - set(library["codes"]):
            known = ", ".join(library["codes"])
            problems.append(problem("rules.unknown_code", edition["file"], edition["line"], name=joined, known=known))
    return problems


def _is_faulty(clause: Placed, found: list[Problem]) -> bool:
    lines = {clause["line"], *clause["lines"].values()}
    return any(fault.file == clause["file"] and fault.line in lines for fault in found)
