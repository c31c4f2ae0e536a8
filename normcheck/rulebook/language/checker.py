"""What a model's type check works with: it infers formulas and notes faults with their file and line."""

from collections.abc import Iterable

from normcheck.base.problems import Problem, problem
from normcheck.base.texts import suggestion
from normcheck.formula.dimensions import Type, check_word, infer, unify
from normcheck.formula.tree import FormulaError, names, parse
from normcheck.formula.units import LENGTH
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.scope import Scope, is_axis, type_of_name

METRES = Type("number", LENGTH)


class Checker:
    def __init__(self, scope: Scope, clause: Placed, problems: list[Problem]) -> None:
        self.scope, self.clause, self.problems = scope, clause, problems

    def _line(self, near: str) -> int:
        return self.clause["lines"].get(near, self.clause["line"])

    def fault(self, key: str, near: str = "", /, **values: object) -> None:
        """`key` is a text of templates/texts/rules.yaml, and `near` a text of the clause whose line is meant."""
        self.problems.append(problem(f"rules.{key}", self.clause["file"], self._line(near), **values))

    def formula_fault(self, error: FormulaError, near: str = "") -> None:
        self.problems.append(Problem(error.text, self.clause["file"], self._line(near)))

    def formula(self, source: str | None, wanted: Type | None = None) -> Type | None:
        """The formula's type; None if it is left out or faulty."""
        if source is None:
            return None
        try:
            expr = parse(source)
            found = infer(expr, lambda name: type_of_name(self.scope, name))
            for name in names(expr):
                if is_axis(self.scope, name) and "alternatives" not in self.scope["rules"].get(name, ()):
                    self.fault("axis_as_value", source, name=name)
            if wanted is not None and expr.op == "word":
                check_word(expr.text, wanted)
            return found if wanted is None else unify(wanted, found)
        except FormulaError as error:
            self.formula_fault(error, source)
            return None

    def formulas(self, sources: Iterable[str | None], wanted: Type | None = None) -> None:
        for source in sources:
            self.formula(source, wanted)

    def name(self, source: str | None, wanted: Type | None = None) -> None:
        """A formula that must be a bare name."""
        if source and self.formula(source, wanted) and parse(source).op != "name":
            self.fault("bad_name", source, name=source)

    def new_name(self, name: str | None, near: str = "") -> None:
        if name in self.scope["rules"] or name in self.scope["inputs"]:
            self.fault("name_taken", near, name=name)

    def among(self, name: str, known: Iterable[str]) -> bool:
        if name not in (known := list(known)):
            self.fault("unknown_reference", name, name=name, hint=suggestion(name, known))
        return name in known

    def check_id(self, name: str) -> None:
        if f"check:{name}" not in self.scope["rules"]:
            self.among(name, (rule["id"] for rule in self.scope["rules"].values() if rule["role"] == "check"))

    def one_of(self, **values: object) -> bool:
        present = [key for key, value in values.items() if value]
        if len(present) != 1:
            self.fault("one_of", keys=", ".join(present or values))
        return len(present) == 1
