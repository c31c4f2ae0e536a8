"""`formula`. Every other mechanism is made of formulas, so their evaluation stands in engine/formulas.py."""

from normcheck.engine.formulas import formula
from normcheck.engine.program import Program
from normcheck.engine.tracer import Method
from normcheck.rulebook.language.mechanisms import formula as model


def build(program: Program, body: model.Formula, rule: str) -> Method:
    return formula(program, body.formula, rule)
