"""Finds cases that overlap or leave a gap. Importing this module imports sympy.

Conditions become propositions over three kinds of variable: flags, words, and the difference between the two
sides of a comparison, which sympy brings to one form so that `a < b` and `b - a <= 0` speak of the same thing.
Variables are taken as independent, so cases that exclude each other only for a deeper reason belong in `first_of`.
"""

import operator
from collections.abc import Callable, Iterator
from itertools import pairwise, product
from math import prod

import sympy

from normcheck.base.problems import Problem, problem
from normcheck.formula.symbolic import to_sympy
from normcheck.formula.tree import COMPARISONS, Expr, parse
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.language.mechanisms.cases import Cases
from normcheck.rulebook.language.roles import Definition
from normcheck.rulebook.scope import Scope, type_of_name

MAX_ASSIGNMENTS = 200_000
_COMPARE: dict[str, Callable[..., bool]] = dict(
    zip(COMPARISONS, (operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne), strict=True)
)
_OTHER_WORD = "…"
Value = bool | float | str
State = dict[str, Value]  # a value for each variable
OfState = Callable[[State], Value]


class _Logic:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.domains: dict[str, list[Value]] = {}
        self.thresholds: dict[str, set[float]] = {}

    def _sort(self, expr: Expr) -> str:
        if expr.op == "name":
            return type_of_name(self.scope, expr.text).sort
        return expr.op if expr.op in ("word", "flag") else "number"

    def _discrete(self, expr: Expr) -> OfState:
        if expr.op != "name":
            return lambda _: expr.text if expr.op == "word" else bool(expr.value)
        found = type_of_name(self.scope, expr.text)
        self.domains[expr.text] = [False, True] if found.sort == "flag" else list(found.words) or [_OTHER_WORD]
        return lambda state: state[expr.text]

    def _opaque(self, expr: Expr) -> OfState:
        key = str(to_sympy(expr))
        self.domains[key] = [False, True]
        return lambda state: state[key]

    def _comparison(self, op: str, left: Expr, right: Expr) -> OfState:
        compare = _COMPARE[op]
        if self._sort(left) != "number":
            sides = self._discrete(left), self._discrete(right)
            return lambda state: compare(sides[0](state), sides[1](state))
        offset, rest = sympy.expand(to_sympy(left) - to_sympy(right)).as_coeff_Add()
        if rest == 0:
            return lambda _: compare(float(offset), 0)
        scale = float(min(sympy.Add.make_args(rest), key=lambda term: str(term.as_coeff_Mul()[1])).as_coeff_Mul()[0])
        key, limit = str(sympy.expand(rest / sympy.nsimplify(scale))), -float(offset) / scale + 0.0
        self.thresholds.setdefault(key, set()).add(limit)
        return lambda state: compare(state[key], limit) if scale > 0 else compare(limit, state[key])

    def truth(self, expr: Expr) -> OfState:
        """A function of the variables' values."""
        if expr.op in ("and", "or", "not"):
            parts = [self.truth(arg) for arg in expr.args]
            join, negated = all if expr.op == "and" else any, expr.op == "not"
            return lambda state: join(part(state) for part in parts) != negated
        if expr.op in COMPARISONS:
            return self._comparison(expr.op, *expr.args)
        if expr.op == "in" and self._sort(expr.args[1]) != "data":
            return self.truth(Expr("or", tuple(Expr("==", (expr.args[0], member)) for member in expr.args[1:])))
        if expr.op == "call" and expr.text == "known":
            inner, settled = self.truth(expr.args[0]), self._opaque(expr)
            return lambda state: settled(state) and inner(state)
        return self._discrete(expr) if expr.op in ("name", "flag") else self._opaque(expr)

    def assignments(self) -> Iterator[State] | None:
        """Each threshold, and a value in each stretch beside them."""
        domains = dict(self.domains)
        for key, found in self.thresholds.items():
            limits = sorted(limit for limit in found if abs(limit) < float("inf")) or [0.0]
            domains[key] = [limits[0] - 1, *limits, *((a + b) / 2 for a, b in pairwise(limits)), limits[-1] + 1]
        if prod(map(len, domains.values())) > MAX_ASSIGNMENTS:
            return None
        return (dict(zip(domains, values, strict=True)) for values in product(*domains.values()))


def _describe(state: State) -> str:
    words = {True: "yes", False: "no"}
    return ", ".join(
        f"{key} = {words[value] if isinstance(value, bool) else f'{value:g}' if isinstance(value, float) else value}"
        for key, value in state.items()
    )


def case_problems(scope: Scope, clause: Placed) -> Iterator[Problem]:
    parts = Definition(clause).body.parts() if clause["role"] == Definition.ROLE else ()
    for key, options in ((part.key, part.options) for part in parts if isinstance(part, Cases)):
        sources = [option.when for option in options if option.when]
        complete = len(sources) < len(options)
        if complete and (key != "cases" or len(sources) < 2):
            continue
        logic = _Logic(scope)
        tests = [logic.truth(parse(source)) for source in sources]
        states = logic.assignments()
        if states is None:
            yield problem("lint.too_many_conditions", clause["file"], clause["line"], name=clause["id"])
        reported = set()
        for state in states or ():
            holding = [source for source, test in zip(sources, tests, strict=True) if test(state)]
            fault = "overlap" if key == "cases" and len(holding) > 1 else "" if holding or complete else "gap"
            if fault and fault not in reported:
                reported.add(fault)
                line = clause["lines"].get(holding[1] if holding else sources[-1], clause["line"])
                yield problem(
                    f"lint.{fault}",
                    clause["file"],
                    line,
                    name=clause["id"],
                    cases="“, „".join(holding),
                    example=_describe(state),
                )
