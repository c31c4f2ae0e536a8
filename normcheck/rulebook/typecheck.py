"""Checks every clause of a scope for keys that do not belong together, unknown names and mismatched dimensions."""

from normcheck.base.problems import Problem
from normcheck.formula.tree import FormulaError
from normcheck.rulebook.language.checker import Checker
from normcheck.rulebook.language.roles import clause_of
from normcheck.rulebook.language.shapes import check_shape
from normcheck.rulebook.scope import Scope


def type_problems(scope: Scope) -> list[Problem]:
    problems: list[Problem] = []
    checkers = [Checker(scope, clause, problems) for clause in scope["rules"].values()]
    for checker in checkers:
        check_shape(checker, checker.clause)
    for checker in () if problems else checkers:
        try:
            clause_of(checker.clause).check_clause(checker)
        except FormulaError as error:
            checker.formula_fault(error)
    return problems
