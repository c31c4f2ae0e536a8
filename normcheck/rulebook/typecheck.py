"""Checks every clause of a scope for unknown names, mismatched dimensions and keys that do not belong together."""

from collections.abc import Iterable
from typing import Any

from normcheck import mechanics
from normcheck.base.problems import Problem, problem
from normcheck.base.texts import suggestion
from normcheck.formula.dimensions import ANY_NUMBER, FLAG, Type, check_word, infer, type_of_unit, unify
from normcheck.formula.tree import COMPARISONS, FormulaError, names, parse
from normcheck.formula.units import LENGTH, find_unit
from normcheck.rulebook.clauses import AGGREGATES, CHOICES, MECHANISMS, STOPS, Body, Clause, Placed, axes_of
from normcheck.rulebook.scope import DEPTH, Scope, is_axis, type_of_name, unit_of_rule
from normcheck.rulebook.tables import table_faults
from normcheck.rulebook.vocabulary import LAYERS, input_type

METRES = Type("number", LENGTH)
_SPAN = ("over", "between", "split_at", "where")
# For each mechanism and role: the keys that it needs, and those that it may have.
_MECHANISM_KEYS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    **dict.fromkeys(("sum", "all", "any"), (("over",), _SPAN)),
    "mean": (("over",), (*_SPAN, "weight", "if_empty")),
    **dict.fromkeys(("maximum", "minimum"), (("over",), (*_SPAN, "take", "if_empty"))),
    "integral": (("between", "scale"), ("split_at", "where")),
    "depth_where": (("between", "scale"), ("upwards",)),
    "solve": ((), ("inputs", "lists")),
    "output": (("of",), ()),
    "open": ((), ("missing",)),
}
_ROLE_KEYS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "defines": ((), ("symbol", "unit", "words", "reports", "show", "same_as", *Body.__annotations__)),
    "check": (
        (),
        (
            "needed",
            "applies",
            "effect",
            "resistance",
            "holds",
            "statement",
            "unit",
            "over",
            "where",
            "same_as",
            "detailing",
            "chooses",
            "duties",
        ),
    ),
    "routes": (("any_of",), ()),
    "criterion": (("of", "value"), ("when", "counts_if_unknown")),
    "axis": ((), ("alternatives", "combine", "others", "same_as")),
    "remark": ((), ("when",)),
    "refusal": (("when", "input"), ()),
    "sizing": (("input", "between", "step"), ("when", "follows", "cautions")),
    "loading": (("loads",), ("plots", "contours")),
    "figure": ((), ("when", "in_check", "values", "series", "chart", "drawing")),
}
_ROLE_BOUND_KEYS = {key for needed, allowed in _ROLE_KEYS.values() for key in (*needed, *allowed)}
_ROLE_BOUND_KEYS &= set(Clause.__annotations__)
_MECHANISM_BOUND_KEYS = set(Body.__annotations__) - {*MECHANISMS, "using", "at_depth", "assumption"}


class _Checker:
    def __init__(self, scope: Scope, clause: Placed, problems: list[Problem]) -> None:
        self.scope, self.clause, self.problems = scope, clause, problems

    def fault(self, key: str, near: str = "", /, **values: Any) -> None:
        line = self.clause["lines"].get(near, self.clause["line"])
        self.problems.append(problem(f"rules.{key}", self.clause["file"], line, **values))

    def _formula_fault(self, error: FormulaError, near: str = "") -> None:
        self.problems.append(
            Problem(error.text, self.clause["file"], self.clause["lines"].get(near, self.clause["line"]))
        )

    def formula(self, source: str | None, wanted: Type | None = None) -> Type | None:
        if source is None:
            return None
        try:
            expr = parse(source)
            found = infer(expr, lambda name: type_of_name(self.scope, name))
            for name in names(expr):
                if is_axis(self.scope, name) and "alternatives" not in self.scope["rules"].get(name, {}):
                    self.fault("axis_as_value", source, name=name)
            if wanted is not None and expr.op == "word":
                check_word(expr.text, wanted)
            return found if wanted is None else unify(wanted, found)
        except FormulaError as error:
            self._formula_fault(error, source)
            return None

    def formulas(self, sources: Iterable[str | None], wanted: Type | None = None) -> None:
        for source in sources:
            self.formula(source, wanted)

    def keys(self, entry: Any, name: str, rule: tuple[tuple[str, ...], tuple[str, ...]], bound: set[str]) -> bool:
        lacking = [key for key in rule[0] if key not in entry]
        for key in lacking:
            self.fault("missing_key", key=key)
        for key in bound.intersection(entry).difference(*rule):
            self.fault("key_not_here", key=key, name=name)
        return not lacking

    def one_of(self, entry: Any, keys: Iterable[str]) -> str:
        present = [key for key in keys if key in entry]
        if len(present) != 1:
            self.fault("one_of", keys=", ".join(present or keys))
        return present[0] if len(present) == 1 else ""

    def span(self, span: Any, on_layers: bool = False) -> None:
        axes = axes_of(span)
        for axis in axes:
            if not is_axis(self.scope, axis):
                known = [
                    name for name in (LAYERS, *self.scope["inputs"], *self.scope["rules"]) if is_axis(self.scope, name)
                ]
                self.fault("unknown_axis", axis, name=axis, hint=suggestion(axis, known))
        ranged = on_layers or axes == [LAYERS]
        if (LAYERS in axes and not ranged) or len(span.get("between", "ab")) != 2:
            self.fault("layer_range")
        if "vary" in span:
            self.formulas(span.get("between", []), self.formula(span["vary"], ANY_NUMBER))
            if "between" not in span or axes or parse(span["vary"]).op != "name":
                self.fault("layer_range")
        elif not ranged and ("between" in span or "split_at" in span):
            self.fault("layer_range")
        else:
            self.formulas([*span.get("between", []), *span.get("split_at", [])], METRES)
        self.formula(span.get("where"), FLAG)

    def body(self, body: Any, wanted: Type) -> None:
        for name, source in body.get("using", {}).items():
            if not name.isidentifier():
                self.fault("unknown_reference", source, name=name, hint="")
            self.formula(source, self.formula(name))
        self.formula(body.get("at_depth"), METRES)
        key = self.one_of(body, MECHANISMS)
        if not key or not self.keys(body, key, _MECHANISM_KEYS.get(key, ((), ())), _MECHANISM_BOUND_KEYS):
            return
        self.formula(body.get("scale"), METRES)
        if key in CHOICES:
            self._options(key, body[key], wanted)
        elif key in AGGREGATES:
            self._aggregate(key, body, wanted)
        elif key in STOPS:
            for name in set(body.get("missing", [])) - set(self.scope["inputs"]):
                self.fault("unknown_reference", name, name=name, hint=suggestion(name, self.scope["inputs"]))
        elif key in ("formula", "highest_criterion"):
            self.formula(body[key], wanted)
        else:
            getattr(self, f"_{key}")(body, wanted)

    def _options(self, key: str, options: list[Any], wanted: Type) -> None:
        if not options:
            self.fault("missing_key", key=key)
        if key in ("least_of", "greatest_of"):
            unify(ANY_NUMBER, wanted)
        elif any("when" not in option for option in options[:-1]):
            self.fault("otherwise_not_last")
        for option in options:
            self.formula(option.get("when"), FLAG)
            self.body(option, wanted)

    def _aggregate(self, key: str, body: Any, wanted: Type) -> None:
        self.span(body)
        if "take" in body:
            self.formula(body[key], ANY_NUMBER)
        else:
            self.formula(body[key], unify(FLAG if key in ("all", "any") else ANY_NUMBER, wanted))
        self.formulas([body.get("take"), body.get("if_empty")], wanted)
        self.formula(body.get("weight"), ANY_NUMBER)

    def _integral(self, body: Any, wanted: Type) -> None:
        self.span(body, on_layers=True)
        dimension = unify(ANY_NUMBER, wanted).dimension
        self.formula(body["integral"], Type("number", dimension.times(LENGTH, -1) if dimension is not None else None))

    def _depth_where(self, body: Any, wanted: Type) -> None:
        self.span(body, on_layers=True)
        unify(wanted, METRES)
        if self.formula(body["depth_where"], FLAG) and parse(body["depth_where"]).op not in COMPARISONS[:4]:
            self.fault("needs_inequality", body["depth_where"])

    def _iterate(self, body: Any, wanted: Type) -> None:
        self.formulas(body["iterate"].values(), unify(ANY_NUMBER, wanted))

    def _table(self, body: Any, wanted: Type) -> None:
        table = body["table"]
        types = {axis: self.formula(table[axis]["by"]) for axis in ("rows", "columns") if axis in table}
        for key, values in table_faults(table, types, self.formula(table.get("points")), wanted):
            self.fault(key, table["columns"]["by"], **values)

    def _solve(self, body: Any, wanted: Type) -> None:
        solver = mechanics.find(body["solve"])
        unify(wanted, Type("data"))
        if not isinstance(solver, mechanics.Solver):
            self.fault("unknown_reference", body["solve"], name=body["solve"], hint="")
            return
        self._arguments(body["solve"], body.get("inputs", {}), solver.inputs)
        lists = body.get("lists", {})
        if set(lists) != set(solver.lists):
            self.fault("arguments", body["solve"], name=body["solve"], wanted=", ".join(solver.lists))
            return
        for name, series in lists.items():
            self.span(series)
            self._arguments(name, series["values"], solver.lists[name])

    def _arguments(self, of: str, given: dict[str, str], units: Any) -> None:
        if set(given) != set(units):
            self.fault("arguments", of, name=of, wanted=", ".join(units))
        for name in set(given) & set(units):
            self.formula(given[name], type_of_unit(units[name]))

    def _output(self, body: Any, wanted: Type) -> None:
        if self.formula(body["of"], Type("data")) is None:
            return
        called = list(_solvers_in(self.scope["rules"].get(body["of"], {})))
        if not called:
            self.fault("unknown_reference", body["of"], name=body["of"], hint="")
        for solver in map(mechanics.find, called):
            if isinstance(solver, mechanics.Solver):
                if body["output"] in solver.outputs:
                    unify(wanted, type_of_unit(solver.outputs[body["output"]]))
                else:
                    hint = suggestion(body["output"], solver.outputs)
                    self.fault("unknown_reference", body["output"], name=body["output"], hint=hint)

    def _refers(self, role: str, name: str) -> None:
        if f"{role}:{name}" not in self.scope["rules"]:
            known = [rule["id"] for rule in self.scope["rules"].values() if rule["role"] == role]
            self.fault("unknown_reference", name, name=name, hint=suggestion(name, known))

    def run(self) -> None:
        clause: Any = self.clause
        role = clause["role"]
        if not self.keys(clause, role, _ROLE_KEYS[role], _ROLE_BOUND_KEYS):
            return
        try:
            if role in ("defines", "axis") and (not clause["id"].isidentifier() or parse(clause["id"]).op != "name"):
                self.fault("bad_name", name=clause["id"])
            elif role == "defines":
                self.body(clause, type_of_name(self.scope, clause["id"]))
            else:
                self.formula(clause.get("when"), FLAG)
                getattr(self, f"_as_{role}", bool)(clause)
        except FormulaError as error:
            self._formula_fault(error)

    def _as_check(self, clause: Any) -> None:
        self.span(clause)
        self.formulas((test["holds"] for key in ("needed", "applies") for test in clause.get(key, [])), FLAG)
        self.formula(clause.get("holds"), FLAG)
        if self.one_of(clause, ("effect", "holds")) and ("effect" in clause) != ("resistance" in clause):
            self.fault("one_of", keys="effect + resistance, holds")
        wanted = unify(ANY_NUMBER, type_of_unit(unit_of_rule(clause)))
        self.formulas([clause.get("effect"), clause.get("resistance")], wanted)

    def _as_routes(self, clause: Any) -> None:
        for route in clause["any_of"]:
            if not route["checks"]:
                self.fault("missing_key", key="checks")
            for name in route["checks"]:
                self._refers("check", name)

    def _as_criterion(self, clause: Any) -> None:
        if "highest_criterion" not in self.scope["rules"].get(clause["of"], {}):
            self.fault("unknown_reference", clause["of"], name=clause["of"], hint="")

    def _as_axis(self, clause: Any) -> None:
        self.one_of(clause, ("alternatives", "combine", "others"))
        self.formulas((option.get("when") for option in clause.get("alternatives", [])), FLAG)
        if combine := clause.get("combine"):
            self.span(combine)
            self.formulas([combine["optional"], combine.get("exclusive")], FLAG)
            if (mark := combine.get("marks")) in self.scope["rules"] or mark in self.scope["inputs"]:
                self.fault("name_taken", name=mark)
        if others := clause.get("others"):
            self.formula(others["where"], FLAG)
            for new, theirs in others["take"].items():
                if new in self.scope["rules"] or new in self.scope["inputs"]:
                    self.fault("name_taken", theirs, name=new)
                if self.formula(theirs) and parse(theirs).op != "name":
                    self.fault("bad_name", theirs, name=theirs)

    def _as_refusal(self, clause: Any) -> None:
        if clause["input"] not in self.scope["inputs"]:
            self.fault(
                "unknown_reference", name=clause["input"], hint=suggestion(clause["input"], self.scope["inputs"])
            )

    def _number_input(self, name: str, in_list: bool = False) -> Type | None:
        known = [
            key
            for key, slot in self.scope["inputs"].items()
            if slot["owner"] == "element" and input_type(slot["spec"]) == "number" and (in_list or not slot["axis"])
        ]
        if name in known:
            return type_of_name(self.scope, name)
        self.fault("unknown_reference", name, name=name, hint=suggestion(name, known))
        return None

    def _as_sizing(self, clause: Any) -> None:
        self.formulas([*clause["between"], clause["step"]], self._number_input(clause["input"]))
        if len(clause["between"]) != 2:
            self.fault("layer_range")
        for name, ratio in clause.get("follows", {}).items():
            self.formula(clause["step"], self._number_input(name))
            self.formula(ratio, type_of_unit("1"))
        self.formulas((caution["holds"] for caution in clause.get("cautions", [])), FLAG)

    def _as_loading(self, clause: Any) -> None:
        for name in clause["loads"]:
            self._number_input(name, in_list=True)
        if self.formula(clause.get("plots"), ANY_NUMBER) and parse(clause["plots"]).op != "name":
            self.fault("bad_name", clause["plots"], name=clause["plots"])
        if contours := clause.get("contours"):
            reported = [name for name, rule in self.scope["rules"].items() if rule.get("reports") == contours["result"]]
            self.formulas(contours["at"], type_of_name(self.scope, reported[0]) if reported else ANY_NUMBER)

    def _as_figure(self, clause: Any) -> None:
        if "in_check" in clause:
            self._refers("check", clause["in_check"])
        self.formulas(clause.get("values", {}).values())
        for series in clause.get("series", {}).values():
            self.span(series, on_layers=series.get("vary") == DEPTH)
            self.formulas(series["values"].values())
        if "chart" in clause:
            self._chart(clause["chart"], clause.get("values", {}), clause.get("series", {}))

    def _chart(self, chart: Any, values: dict[str, str], series: dict[str, Any]) -> None:
        if ("bars" in chart) == ("curves" in chart) or ("curves" in chart) != ("y" in chart):
            return self.fault("chart_kind")
        units = {side: chart[side].get("unit", "1") for side in "xy" if side in chart}
        if unknown := [written for written in units.values() if find_unit(written) is None]:
            return self.fault("chart_unit", unit=unknown[0])

        def known(name: str, among: dict[str, Any]) -> bool:
            if name not in among:
                self.fault("unknown_reference", name=name, hint=suggestion(name, among))
            return name in among

        parts = [
            *chart.get("curves", []),
            *chart.get("marks", []),
            *(chart[k] for k in ("bars", "bands") if k in chart),
        ]
        for part in parts:
            if "series" not in part or known(part["series"], series):
                among = series[part["series"]]["values"] if "series" in part else values
                for key, side in (("x", "x"), ("y", "y"), ("top", "y"), ("bottom", "y")):
                    if key in part and side not in units:
                        self.fault("chart_kind")
                    elif key in part and known(part[key], among):
                        self.formula(among[part[key]], type_of_unit(units[side]))
        return None


def _solvers_in(body: Any) -> Iterable[str]:
    if "solve" in body:
        yield body["solve"]
    for option in (option for key in CHOICES for option in body.get(key, [])):
        yield from _solvers_in(option)


def type_problems(scope: Scope) -> list[Problem]:
    problems: list[Problem] = []
    for clause in scope["rules"].values():
        _Checker(scope, clause, problems).run()
    return problems
