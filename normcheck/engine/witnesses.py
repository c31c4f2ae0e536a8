"""Finds the named values that led to an answer, and the formula or table behind each, for many rows at once."""

import re
from collections import deque
from collections.abc import Container, Iterable, Iterator

import numpy as np

from normcheck.base.structs import struct
from normcheck.base.texts import Text
from normcheck.engine.columns import Index, Mask, spread
from normcheck.engine.compiler import evaluators
from normcheck.engine.formulas import Formula
from normcheck.engine.frames import Frame
from normcheck.engine.mechanisms.aggregate import Aggregate
from normcheck.engine.mechanisms.depth_where import DepthWhere
from normcheck.engine.mechanisms.integral import Integral
from normcheck.engine.mechanisms.table import Table
from normcheck.engine.program import Program, once
from normcheck.engine.tracer import Lead, Method
from normcheck.formula.tree import is_condition, names, parse
from normcheck.rulebook.language.mechanisms import formula as model
from normcheck.rulebook.language.roles import Definition


@struct(frozen=True)
class Witness:
    """A value that a code used, and the formula or table that gave it. One side of a check has no name."""

    name: str
    value: float
    rule: str
    formula: str = ""
    table: str | Text = ""
    depth: float | None = None  # where it was taken, if it varies with depth


Origin = tuple[str, str, str | Text]  # a witness's rule, formula and table


def _inner(lead: Lead, all_rows: bool = False) -> Iterator[Lead]:
    """A mechanism without `leads` ends the way."""
    if leads := getattr(lead.method, "leads", None):
        for inner in leads(lead.frame, lead.rows, all_rows):
            if len(inner.rows):
                yield inner._replace(owner=lead.owner[inner.owner])


def _formulas(lead: Lead, all_rows: bool) -> Iterator[tuple[Formula, Lead]]:
    if isinstance(lead.method, Formula) and not is_condition(lead.method.expr):
        yield lead.method, lead
    for inner in _inner(lead, all_rows):
        yield from _formulas(inner, all_rows)


def _at_home(name: str, frame: Frame, rows: Index) -> tuple[Method | None, Frame, Index]:
    """No method for an input, or for a name that was set."""
    home = frame.home(name)
    method = None if name in home.fixed else evaluators(frame.run.program).definitions[name]
    return method, home, home.absolute(frame.rows_in(home, rows))


def names_behind(
    leads: Iterable[Lead], wanted: Container[str], all_rows: bool
) -> Iterator[tuple[str, Frame, Index, Index]]:
    """Each wanted name with its frame, rows and their owners, nearest first. `all_rows` also goes into sums."""
    pending, seen = deque(leads), dict[tuple[Frame, str], Mask]()
    while pending:
        for source, lead in _formulas(pending.popleft(), all_rows):
            for name in source.names:
                method, home, rows = _at_home(name, lead.frame, lead.rows)
                if method is None and name not in wanted:
                    continue
                done = seen.setdefault((home, name), np.zeros(home.n, bool))
                new = np.unique(rows, return_index=True)[1] if home is not lead.frame else np.arange(len(rows))
                if len(new := new[~done[rows[new]]]):
                    done[rows] = True
                    if name in wanted:
                        yield name, home, rows[new], lead.owner[new]
                    pending += [Lead(method, home, rows[new], lead.owner[new])] if method else []


def witnesses(name: str, frame: Frame, rows: Index) -> list[Witness | None]:
    """For each row; None where the name has no number."""
    program = frame.run.program
    if program.type(name).sort != "number":
        return [None] * len(rows)
    values, gaps = frame.get(name, rows)
    origins: dict[int, Origin] = {}
    method, home, there = _at_home(name, frame, rows)
    for owner, origin in _origins(name, Lead(method, home, there, np.arange(len(rows)))) if method else ():
        origins = dict.fromkeys(owner.tolist(), origin) | origins
    each = zip(spread(values, len(rows)).tolist(), spread(gaps, len(rows)).tolist(), strict=True)
    return [
        None if gap else Witness(name, value + 0.0, *origins.get(i, (name, "", "")))
        for i, (value, gap) in enumerate(each)
    ]


def _origins(rule: str, lead: Lead) -> Iterator[tuple[Index, Origin]]:
    """The first that a row gets counts. It looks through rules that only pass another value on."""
    method, program = lead.method, lead.frame.run.program
    if isinstance(method, Table):
        yield lead.owner, (rule, "", method.name)
    elif isinstance(method, DepthWhere):
        yield lead.owner, (rule, _with_constants(program, method.condition.source), "")
    elif isinstance(method, Formula) and method.expr.op != "name":
        yield lead.owner, (rule, _with_constants(program, method.source), "")
    elif isinstance(method, Formula):
        following, home, rows = _at_home(method.expr.text, lead.frame, lead.rows)
        # A clause of a norm says more than the statics that it hands its work to.
        if following and program.rules[method.expr.text]["source"] != "statics":
            yield from _origins(method.expr.text, Lead(following, home, rows, lead.owner))
    elif not isinstance(method, Aggregate | Integral):
        for inner in _inner(lead):
            yield from _origins(rule, inner)
    yield lead.owner, (rule, "", "")


@once
def _with_constants(program: Program, source: str) -> str:
    """A threshold that has a name of its own is shown as the number that it is."""

    def written(name: re.Match[str]) -> str:
        if name[0] in names(parse(source)) and name[0] in program.with_role(Definition.ROLE):
            body = program.clause(Definition, name[0]).body
            if isinstance(body, model.Formula) and parse(body.formula).op == "number":
                return body.formula
        return name[0]

    return re.sub(r"(?<![\w.\"])[A-Za-z]\w*", written, source)
