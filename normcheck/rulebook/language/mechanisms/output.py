"""`output`: one value of a solver's answer."""

from normcheck import mechanics
from normcheck.formula.dimensions import Type, type_of_unit, unify
from normcheck.rulebook.language.checker import Checker
from normcheck.rulebook.language.mechanisms.solve import Solve
from normcheck.rulebook.language.model import Mechanism, body_of
from normcheck.rulebook.language.reads import Fixed, Graph


class Output(Mechanism):
    KEYS = ("output",)

    output: str
    of: str

    def check(self, checker: Checker, wanted: Type) -> None:
        if checker.formula(self.of, Type("data")) is None:
            return
        rule = checker.scope["rules"].get(self.of)
        parts = body_of(rule).parts() if rule and rule["role"] == "defines" else ()
        called = [mechanics.find(part.solver) for part in parts if isinstance(part, Solve)]
        if not called:
            checker.fault("unknown_reference", self.of, name=self.of, hint="")
        for solver in called:
            if isinstance(solver, mechanics.Solver) and checker.among(self.output, solver.outputs):
                unify(wanted, type_of_unit(solver.outputs[self.output]))

    def reads(self, graph: Graph, defined: str, fixed: Fixed) -> int:
        return graph.name(self.of, fixed)
