"""`solve`: the answer of a solver in `mechanics`."""

from collections.abc import Mapping
from types import MappingProxyType

from normcheck import mechanics
from normcheck.formula.dimensions import Type, type_of_unit, unify
from normcheck.rulebook.language.checker import Checker
from normcheck.rulebook.language.model import NONE, Formulas, Mechanism, Series
from normcheck.rulebook.language.reads import Fixed, Graph


class Solve(Mechanism):
    KEYS = ("solve",)

    solver: str
    inputs: Formulas = NONE
    lists: Mapping[str, Series] = MappingProxyType({})

    def check(self, checker: Checker, wanted: Type) -> None:
        solver = mechanics.find(self.solver)
        unify(wanted, Type("data"))
        if not isinstance(solver, mechanics.Solver):
            return checker.fault("unknown_reference", self.solver, name=self.solver, hint="")
        _check_arguments(checker, self.solver, self.inputs, solver.inputs)
        if set(self.lists) != set(solver.lists):
            return checker.fault("arguments", self.solver, name=self.solver, wanted=", ".join(solver.lists))
        for name, series in self.lists.items():
            series.check_span(checker)
            _check_arguments(checker, name, series.values, solver.lists[name])
        return None

    def reads(self, graph: Graph, defined: str, fixed: Fixed) -> int:
        found = graph.formulas(self.inputs.values(), fixed)
        for series in self.lists.values():
            found |= series.reads(graph, fixed)
        return found


def _check_arguments(checker: Checker, of: str, given: Formulas, units: Mapping[str, str]) -> None:
    if set(given) != set(units):
        checker.fault("arguments", of, name=of, wanted=", ".join(units))
    for name in set(given) & set(units):
        checker.formula(given[name], type_of_unit(units[name]))
