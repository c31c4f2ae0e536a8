"""Builds the method for a rule's body, when the rule is first needed."""

from importlib import import_module

from normcheck.engine import axes, inputs
from normcheck.engine.formulas import Formula, formula
from normcheck.engine.frames import Evaluate, Run
from normcheck.engine.program import Program, once
from normcheck.engine.repeats import sparing
from normcheck.engine.settings import Assuming, AtDepth, Using
from normcheck.engine.tracer import Method, PlainSteps, Tracer
from normcheck.rulebook.language.model import Mechanism
from normcheck.rulebook.language.roles import Definition


def build(program: Program, body: Mechanism, rule: str) -> Method:
    """A mechanism's model and its `build` stand in files of the same name."""
    name = body.__module__.rpartition(".")[2]
    method: Method = import_module(f"{__package__}.mechanisms.{name}").build(program, body, rule)
    if body.using:
        method = Using({key: formula(program, source, rule) for key, source in body.using.items()}, method)
    if body.at_depth:
        method = AtDepth(formula(program, body.at_depth, rule), method)
    return Assuming(rule, body.assumption, method) if body.assumption else method


class Definitions(dict[str, Method | None]):
    """By name; None for an input, or a name that an axis gives."""

    def __init__(self, program: Program) -> None:
        self.program = program

    def __missing__(self, name: str) -> Method | None:
        program = self.program
        defined = name in program.with_role(Definition.ROLE)
        self[name] = build(program, program.clause(Definition, name).body, name) if defined else None
        return self[name]


class Evaluators(dict[str, Evaluate]):
    """By name, whatever gives its value."""

    def __init__(self, program: Program) -> None:
        self.program, self.definitions = program, Definitions(program)
        self.plain_steps = PlainSteps(program, self.definitions)

    def __missing__(self, name: str) -> Evaluate:
        method, program = self.definitions[name], self.program
        if method is None:
            self[name] = (inputs.reader if name in program.inputs else axes.reader)(program, name)
        elif any(part.is_dear for part in program.clause(Definition, name).body.parts()):
            self[name] = sparing(method.evaluate)
        else:
            self[name] = method.compiled if isinstance(method, Formula) else method.evaluate
        return self[name]


@once
def evaluators(program: Program) -> Evaluators:
    return Evaluators(program)


def tracer_for(run: Run) -> Tracer:
    return Tracer(run, evaluators(run.program).plain_steps)
