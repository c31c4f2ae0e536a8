"""What each name rests on. The evaluator hoists by it, and cycles and unbound axes show up in it."""

from normcheck.base.problems import Problem, problem
from normcheck.rulebook.language.reads import Fixed, Graph
from normcheck.rulebook.language.roles import Axis, Criterion, Definition, clause_of
from normcheck.rulebook.scope import LAYER_BOTTOM, SLICE_NAMES, WATER_TABLE, Scope, is_axis
from normcheck.rulebook.vocabulary import LAYERS

MAX_CHAIN = 100


class _Refused(Exception):
    def __init__(self, found: Problem) -> None:
        self.problem = found


class Dependencies(Graph):
    def __init__(self, scope: Scope) -> None:
        super().__init__(scope)
        self.clauses = {key: clause_of(placed) for key, placed in scope["rules"].items()}
        self.memo: dict[tuple[str, Fixed], int] = {}
        self.trail: list[tuple[str, Fixed]] = []

    def name(self, name: str, fixed: Fixed = frozenset()) -> int:
        if name in fixed:
            return 0
        key = (name, fixed)
        if key not in self.memo:
            if key in self.trail or len(self.trail) > MAX_CHAIN:
                raise _Refused(self._cycle(key))
            self.trail.append(key)
            try:
                self.memo[key] = self.bit[name] | self._own(name, fixed)
            finally:
                self.trail.pop()
        return self.memo[key]

    def _cycle(self, key: tuple[str, Fixed]) -> Problem:
        looped = key in self.trail
        loop = [name for name, _ in self.trail[self.trail.index(key) if looped else 0 :]]
        first = min((name for name in loop if name in self.scope["rules"]), default=loop[0])
        loop = loop[loop.index(first) :] + loop[: loop.index(first) + 1]
        clause = self.scope["rules"][first]
        if not looped:
            return problem("rules.chain_too_long", clause["file"], clause["line"], limit=MAX_CHAIN)
        return problem("rules.cycle", clause["file"], clause["line"], names=" → ".join(loop))

    def _own(self, name: str, fixed: Fixed) -> int:
        scope = self.scope
        if clause := self.clauses.get(name):
            return clause.body.reads_whole(self, name, fixed) if isinstance(clause, Definition) else 0
        if name in scope["inputs"]:
            return self.bit.get(scope["inputs"][name]["axis"], 0)
        axes = scope["bound"][name]["axes"] if name in scope["bound"] else []
        return self.bits([*axes, *([LAYER_BOTTOM] if LAYERS in axes else [])])

    def rows(self, axis: str, fixed: Fixed) -> int:
        clause = self.clauses.get(axis)
        if not isinstance(clause, Axis):
            return self.bits([LAYER_BOTTOM, WATER_TABLE]) if axis == LAYERS else 0
        if clause.others:
            clause.reads(self)  # only to find cycles
            return self.formulas([clause.others.named_in], fixed)
        sources = (source for each in clause.alternatives for source in (each.when, *each.using.values()))
        return self.formulas(sources, fixed)

    def criteria(self, of: str) -> list[str]:
        return [clause.when for clause in self.clauses.values() if isinstance(clause, Criterion) and clause.of == of]


def resolve(scope: Scope) -> list[Problem]:
    """Fills `scope["reads"]`. The scope's formulas must have passed the type check."""
    graph = Dependencies(scope)
    problems = []
    for name in graph.bit:
        try:
            scope["reads"][name] = f"{graph.name(name):x}"
        except _Refused as refusal:
            problems.append(refusal.problem)
    needs_rows = graph.bits(name for name in graph.bit if is_axis(scope, name) or name in SLICE_NAMES)
    for key, placed in () if problems else scope["rules"].items():
        if loose := graph.clauses[key].reads(graph) & needs_rows:
            axes = ", ".join(name for name, bit in graph.bit.items() if bit & loose)
            problems.append(problem("rules.unbound_axis", placed["file"], placed["line"], name=placed["id"], axes=axes))
    return problems
