"""Proves from the rules that a term is 0 for an item that is absent from a combination, so that a sum may skip it."""

from normcheck.engine.program import Program, once
from normcheck.formula.tree import Expr, parse
from normcheck.rulebook.language.mechanisms.cases import Cases
from normcheck.rulebook.language.mechanisms.formula import Formula
from normcheck.rulebook.language.model import Mechanism
from normcheck.rulebook.language.roles import Definition


def is_zero_when_absent(program: Program, expr: Expr) -> bool:
    """False where it cannot be told."""
    parts = (is_zero_when_absent(program, part) for part in expr.args)
    match expr.op:
        case "number":
            return expr.value == 0
        case "name":
            return _of_name(program, expr.text)
        case "*":
            return any(parts)
        case "/":
            return next(parts)
    return (expr.op in ("+", "-", "neg") or (expr.op == "call" and expr.text in ("abs", "min", "max"))) and all(parts)


@once
def _of_name(program: Program, name: str) -> bool:
    is_defined = name in program.with_role(Definition.ROLE) and name not in _ever_set(program)
    return is_defined and _of_body(program, program.clause(Definition, name).body)


@once
def _ever_set(program: Program) -> set[str]:
    """The names that some `using` puts another value in the place of."""
    bodies = (part for clause in program.every(Definition).values() for part in clause.body.parts())
    settings = [
        *(body.using for body in bodies),
        *(it.using for axis in program.axes.values() for it in axis.alternatives),
    ]
    return {name for using in settings for name in using}


def _of_body(program: Program, body: Mechanism) -> bool:
    if isinstance(body, Formula):
        return is_zero_when_absent(program, parse(body.formula))
    if not isinstance(body, Cases):
        return False
    first = body.options[0]
    settles = body.key in ("cases", "first_of") and first.when == "not present" and "present" not in _ever_set(program)
    return all(_of_body(program, option.body) for option in ([first] if settles else body.options))
