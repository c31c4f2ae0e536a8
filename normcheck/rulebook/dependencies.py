"""What each name rests on. The evaluator hoists by it, and cycles and unbound axes show up in it."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from normcheck.base.problems import Problem, problem
from normcheck.formula.tree import names, parse
from normcheck.rulebook.clauses import AGGREGATES, CHOICES, Placed, axes_of
from normcheck.rulebook.scope import DEPTH, LAYER_BOTTOM, SLICE_NAMES, WATER_TABLE, Scope, is_axis
from normcheck.rulebook.vocabulary import LAYERS

Fixed = frozenset[str]
MAX_CHAIN = 100


class _Refused(Exception):
    def __init__(self, found: Problem) -> None:
        self.problem = found


@lru_cache(maxsize=8192)
def _names_in(formula: str) -> tuple[str, ...]:
    return names(parse(formula))


class Dependencies:
    """Sets of names are integers, one bit for each. `fixed` holds the names that a `using` or `iterate` has set."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        known = (LAYERS, *scope["bound"], *scope["inputs"], *(key for key in scope["rules"] if ":" not in key))
        self.bits = {name: 1 << i for i, name in enumerate(dict.fromkeys(known))}
        self.memo: dict[tuple[str, Fixed], int] = {}
        self.trail: list[tuple[str, Fixed]] = []
        self.needs_rows = self._bits(name for name in self.bits if is_axis(scope, name) or name in SLICE_NAMES)

    def _bits(self, of: Iterable[str]) -> int:
        return sum(self.bits.get(name, 0) for name in set(of))

    def of_name(self, name: str, fixed: Fixed = frozenset()) -> int:
        if name in fixed:
            return 0
        key = (name, fixed)
        if key not in self.memo:
            if key in self.trail or len(self.trail) > MAX_CHAIN:
                raise _Refused(self._cycle(key))
            self.trail.append(key)
            try:
                self.memo[key] = self.bits[name] | self._own(name, fixed)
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
        if name in scope["rules"]:
            return 0 if "axis" in scope["rules"][name] else self._body(scope["rules"][name], name, fixed)
        if name in scope["inputs"]:
            return self._bits([scope["inputs"][name]["axis"]])
        axes = scope["bound"][name]["axes"] if name in scope["bound"] else []
        return self._bits([*axes, *([LAYER_BOTTOM] if LAYERS in axes else [])])

    def formulas(self, formulas: Iterable[str | None], fixed: Fixed) -> int:
        found = 0
        for formula in formulas:
            for name in _names_in(formula) if formula else ():
                found |= self.of_name(name, fixed)
        return found

    def _body(self, body: Any, defined: str, fixed: Fixed) -> int:
        found = self.formulas([*body.get("using", {}).values(), body.get("at_depth")], fixed)
        inner = self._mechanism(body, defined, fixed | frozenset(body.get("using", ())))
        if "at_depth" in body:
            inner = inner & ~self._bits([DEPTH, LAYERS]) | self._bits([LAYER_BOTTOM])
        return found | inner

    def _mechanism(self, body: Any, defined: str, fixed: Fixed) -> int:
        plain = ("formula", "scale", "if_empty", "highest_criterion")
        found = self.formulas([*map(body.get, plain), *body.get("inputs", {}).values()], fixed)
        for option in (option for key in CHOICES for option in body.get(key, [])):
            found |= self.formulas([option.get("when")], fixed) | self._body(option, defined, fixed)
        if table := body.get("table"):
            found |= self.formulas(
                [table["columns"]["by"], table.get("rows", {}).get("by"), table.get("points")], fixed
            )
        if "output" in body:
            found |= self.of_name(body["of"], fixed)
        if "iterate" in body:
            found |= self.formulas([body["iterate"]["start"]], fixed)
            found |= self.formulas([body["iterate"]["next"]], fixed | {defined})
        if "highest_criterion" in body:
            criteria = (rule for rule in self.scope["rules"].values() if "criterion" in rule and rule["of"] == defined)
            found |= self.formulas((rule.get("when") for rule in criteria), fixed)
        for series in body.get("lists", {}).values():
            found |= self.span(series, series["values"].values(), fixed)
        each = [body[key] for key in (*AGGREGATES, "integral", "depth_where", "weight", "take") if key in body]
        if each:
            on_layers = "integral" in body or "depth_where" in body
            found |= self.span(body | {"over": LAYERS} if on_layers else body, each, fixed)
        return found

    def span(self, span: Any, each: Iterable[str | None], fixed: Fixed) -> int:
        """What remains of formulas that are evaluated for each row of the span's axes."""
        if "vary" in span:
            varied = [DEPTH, LAYERS] if span["vary"] == DEPTH else []
            found = self.formulas(each, fixed | {span["vary"]}) & ~self._bits(varied)
        else:
            found = self.formulas([*each, span.get("where")], fixed)
        for axis in reversed(axes_of(span)):
            found = found & ~self._bits([axis, *(SLICE_NAMES if axis == LAYERS else ())]) | self._rows(axis, fixed)
        return found | self.formulas([*span.get("between", []), *span.get("split_at", [])], fixed)

    def _rows(self, axis: str, fixed: Fixed) -> int:
        """What decides which rows an axis has."""
        if axis == LAYERS:
            return self._bits([LAYER_BOTTOM, WATER_TABLE])
        clause: Any = self.scope["rules"].get(axis, {})
        if others := clause.get("others"):
            self.formulas([others["where"], *others["take"].values()], frozenset())  # only to find cycles
        return self.formulas((option.get("when") for option in clause.get("alternatives", [])), fixed)

    def of_clause(self, clause: Placed) -> int:
        """What a clause rests on that is evaluated once for the whole element."""
        none: Fixed = frozenset()
        if clause["role"] == "defines":
            return self.of_name(clause["id"]) if "reports" in clause else 0
        if others := clause.get("others"):
            return self.formulas([others["where"], *others["take"].values()], none)
        if combine := clause.get("combine"):
            return self.span(combine, [combine["optional"], combine.get("exclusive")], none)
        each = [clause.get("effect"), clause.get("resistance"), clause.get("holds"), clause.get("when")]
        each += [condition["holds"] for condition in (*clause.get("needed", []), *clause.get("applies", []))]
        each += [clause.get("step"), clause.get("plots"), *clause.get("follows", {}).values()]
        each += [caution["holds"] for caution in clause.get("cautions", [])]
        found = self.span(clause, [*each, *clause.get("values", {}).values()], none)
        for series in clause.get("series", {}).values():
            found |= self.span(series, series["values"].values(), none)
        if "in_check" in clause:
            found &= ~self._bits(axes_of(self.scope["rules"][f"check:{clause['in_check']}"]))
        return found


def resolve(scope: Scope) -> list[Problem]:
    """Fills `scope["reads"]`. The scope's formulas must have passed the type check."""
    graph = Dependencies(scope)
    problems = []
    for name in graph.bits:
        try:
            scope["reads"][name] = f"{graph.of_name(name):x}"
        except _Refused as refusal:
            problems.append(refusal.problem)
    for clause in () if problems else scope["rules"].values():
        if loose := graph.of_clause(clause) & graph.needs_rows:
            axes = ", ".join(name for name, bit in graph.bits.items() if bit & loose)
            problems.append(problem("rules.unbound_axis", clause["file"], clause["line"], name=clause["id"], axes=axes))
    return problems
