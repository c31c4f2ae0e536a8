"""A model for each role that a clause can have. The key that names the clause gives its role."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import ClassVar, Literal

import normcheck.rulebook.language.mechanisms  # noqa: F401  (each mechanism makes itself known)
from normcheck.formula.dimensions import ANY_NUMBER, FLAG, Type, type_of_unit, unify
from normcheck.formula.tree import parse
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.language.charts import Chart
from normcheck.rulebook.language.checker import Checker
from normcheck.rulebook.language.model import NONE, Formulas, Model, Series, Span, WithBody, Words, check_settings
from normcheck.rulebook.language.reads import Graph
from normcheck.rulebook.scope import type_of_name
from normcheck.rulebook.vocabulary import input_type


class Clause(Model):
    """Beside its own keys each has those of `clauses.Heading`."""

    ROLE: ClassVar[str]
    BY_ROLE: ClassVar[dict[str, type["Clause"]]] = {}
    id = ""

    title: Words

    def __init_subclass__(cls) -> None:
        Clause.BY_ROLE[cls.ROLE] = cls

    def check_clause(self, checker: Checker) -> None:
        """Notes each fault."""

    def reads(self, graph: Graph) -> int:
        """What the formulas rest on that are evaluated once for the whole element."""
        return 0

    def _is_name(self, checker: Checker) -> bool:
        if not (fits := self.id.isidentifier() and parse(self.id).op == "name"):
            checker.fault("bad_name", name=self.id)
        return fits


def clause_of(placed: Placed) -> Clause:
    return Clause.BY_ROLE[placed["role"]](placed)


class Definition(Clause, WithBody):
    ROLE = "defines"

    symbol: str | None = None
    unit: str | None = None
    words: Mapping[str, Words] | None = None
    reports: str | None = None
    show: Literal["step", "helper"] | None = None
    same_as: str | None = None

    def check_clause(self, checker: Checker) -> None:
        if self._is_name(checker):
            self.body.check_whole(checker, type_of_name(checker.scope, self.id))

    def reads(self, graph: Graph) -> int:
        return graph.name(self.id) if self.reports else 0


class Condition(Model):
    holds: str
    label: Words
    clause: str | None = None


class Check(Clause, Span):
    ROLE = "check"
    WITHOUT = ("between", "split_at")

    needed: Sequence[Condition] = ()
    applies: Sequence[Condition] = ()
    effect: str | None = None
    resistance: str | None = None
    unit: str = "1"
    holds: str | None = None
    statement: bool = False
    detailing: bool = False
    chooses: str | None = None  # the check of a shortcut; this one is needed only where that would outvote others
    duties: Sequence[str] = ()  # the checks that speak against that shortcut even while they are open
    same_as: str | None = None

    @property
    def formulas(self) -> list[str | None]:
        return [self.effect, self.resistance, self.holds, *(each.holds for each in (*self.needed, *self.applies))]

    def check_clause(self, checker: Checker) -> None:
        self.check_span(checker)
        checker.formulas([*(each.holds for each in (*self.needed, *self.applies)), self.holds], FLAG)
        if checker.one_of(effect=self.effect, holds=self.holds) and bool(self.effect) != bool(self.resistance):
            checker.fault("one_of", keys="effect + resistance, holds")
        checker.formulas([self.effect, self.resistance], unify(ANY_NUMBER, type_of_unit(self.unit)))
        # A user may remove the checks that a shipped clause names here.
        if not checker.clause["file"].startswith("rules/"):
            for name in filter(None, (self.chooses, *self.duties)):
                checker.check_id(name)

    def reads(self, graph: Graph) -> int:
        return self.span_reads(graph, self.formulas, frozenset())


class Route(Model):
    label: Words
    checks: Sequence[str]
    shortcut: bool = False


class Routes(Clause):
    ROLE = "routes"

    any_of: Sequence[Route]

    def check_clause(self, checker: Checker) -> None:
        for route in self.any_of:
            if not route.checks:
                checker.fault("missing_key", key="checks")
            for name in route.checks:
                checker.check_id(name)


class Remark(Clause):
    ROLE = "remark"

    when: str = "yes"

    def check_clause(self, checker: Checker) -> None:
        checker.formula(self.when, FLAG)

    def reads(self, graph: Graph) -> int:
        return graph.formulas([self.when])


class Criterion(Clause):
    ROLE = "criterion"

    of: str
    value: float
    when: str = "yes"
    counts_if_unknown: bool = False

    def check_clause(self, checker: Checker) -> None:
        checker.formula(self.when, FLAG)
        if "highest_criterion" not in checker.scope["rules"].get(self.of, ()):
            checker.fault("unknown_reference", self.of, name=self.of, hint="")

    def reads(self, graph: Graph) -> int:
        return graph.formulas([self.when])


class Refusal(Clause):
    ROLE = "refusal"

    when: str
    input: str

    def check_clause(self, checker: Checker) -> None:
        checker.formula(self.when, FLAG)
        checker.among(self.input, checker.scope["inputs"])

    def reads(self, graph: Graph) -> int:
        return graph.formulas([self.when])


class Alternative(Model):
    word: str
    label: Words
    when: str | None = None
    unmentioned: bool = False
    using: Formulas = NONE


class Also(Span):
    """A second list, each of whose items is a finished combination."""

    WITHOUT = ("between", "split_at", "where")

    over: str
    marks: str


class Combine(Span):
    WITHOUT = ("between", "split_at", "where")

    over: str
    optional: str
    exclusive: str = "no"
    marks: str | None = None
    also: Also | None = None
    most_tried: int = 3_000_000
    search_accepted: str | None = None  # an input: whether a search will do where there are more


class Others(Model):
    where: str
    take: Formulas
    named_in: str | None = None  # an input with ids: where it is given, only those count


class Axis(Clause):
    ROLE = "axis"

    alternatives: Sequence[Alternative] = ()
    for_every_check: bool = False
    combine: Combine | None = None
    others: Others | None = None
    same_as: str | None = None

    def check_clause(self, checker: Checker) -> None:
        self._is_name(checker)
        checker.one_of(alternatives=self.alternatives, combine=self.combine, others=self.others)
        for alternative in self.alternatives:
            checker.formula(alternative.when, FLAG)
            check_settings(checker, alternative.using)
        if combine := self.combine:
            checker.formulas([combine.optional, combine.exclusive], FLAG)
            checker.name(combine.search_accepted, FLAG)
            for part in (combine, combine.also) if combine.also else (combine,):
                part.check_span(checker)
                checker.new_name(part.marks)
        if others := self.others:
            checker.formula(others.where, FLAG)
            checker.name(others.named_in, Type("data"))
            for new, theirs in others.take.items():
                checker.new_name(new, theirs)
                checker.name(theirs)

    def reads(self, graph: Graph) -> int:
        if combine := self.combine:
            return combine.span_reads(graph, [combine.optional, combine.exclusive], frozenset())
        return graph.formulas([self.others.where, *self.others.take.values()]) if self.others else 0


class Figure(Clause):
    ROLE = "figure"

    when: str = "yes"
    in_check: str | None = None
    values: Formulas = NONE
    series: Mapping[str, Series] = MappingProxyType({})
    chart: Chart | None = None
    drawing: str | None = None
    show: Literal["step", "helper"] | None = None

    def check_clause(self, checker: Checker) -> None:
        checker.formula(self.when, FLAG)
        if self.in_check:
            checker.check_id(self.in_check)
        checker.formulas(self.values.values())
        for series in self.series.values():
            series.check_span(checker)
            checker.formulas(series.values.values())
        if self.chart:
            self.chart.check(checker, self.values, self.series)

    def reads(self, graph: Graph) -> int:
        found = graph.formulas([self.when, *self.values.values()])
        for series in self.series.values():
            found |= series.reads(graph, frozenset())
        if self.in_check:
            found &= ~graph.bits(Check(graph.scope["rules"][f"check:{self.in_check}"]).axes)
        return found


def _number_input(checker: Checker, name: str, in_list: bool = False) -> Type | None:
    known = (
        key
        for key, slot in checker.scope["inputs"].items()
        if slot["owner"] == "element" and input_type(slot["spec"]) == "number" and (in_list or not slot["axis"])
    )
    return type_of_name(checker.scope, name) if checker.among(name, known) else None


class Sizing(Clause):
    ROLE = "sizing"

    input: str
    between: Sequence[str]
    step: str
    when: str = "yes"
    follows: Formulas = NONE
    cautions: Sequence[Condition] = ()

    def check_clause(self, checker: Checker) -> None:
        checker.formulas([*self.between, self.step], _number_input(checker, self.input))
        if len(self.between) != 2:
            checker.fault("layer_range")
        for name, ratio in self.follows.items():
            checker.formula(self.step, _number_input(checker, name))
            checker.formula(ratio, type_of_unit("1"))
        checker.formulas([self.when, *(caution.holds for caution in self.cautions)], FLAG)

    def reads(self, graph: Graph) -> int:
        cautions = (caution.holds for caution in self.cautions)
        return graph.formulas([self.when, self.step, *self.between, *self.follows.values(), *cautions])


class Contours(Model):
    result: str
    at: Sequence[str]


class Loading(Clause):
    ROLE = "loading"

    loads: Sequence[str]
    unless_given: Sequence[str] = ()  # typed results of these loads: they would not grow with them
    plots: str | None = None
    contours: Contours | None = None

    def check_clause(self, checker: Checker) -> None:
        for name in (*self.loads, *self.unless_given):
            _number_input(checker, name, in_list=True)
        checker.name(self.plots, ANY_NUMBER)
        if contours := self.contours:
            reported = [name for name, rule in checker.scope["rules"].items() if rule.get("reports") == contours.result]
            checker.formulas(contours.at, type_of_name(checker.scope, reported[0]) if reported else ANY_NUMBER)

    def reads(self, graph: Graph) -> int:
        return graph.formulas([self.plots])


class Inherits(Clause):
    ROLE = "inherits"

    only: Sequence[str] | None = None
    without: Sequence[str] = ()
