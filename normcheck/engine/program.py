"""A scope made ready to run. A rule is compiled when it is first needed."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Protocol

from normcheck.base.texts import Text, both
from normcheck.engine.columns import Column, Rows
from normcheck.formula.dimensions import Type
from normcheck.rulebook.book import Book, citation, scope_of
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.scope import COMBINATION_NAMES, SLICE_NAMES, is_axis, is_item_flag, type_of_name, unit_of_rule
from normcheck.rulebook.vocabulary import input_type

if TYPE_CHECKING:
    from normcheck.engine.frames import Frame
    from normcheck.engine.trace import Tracer

Work = dict[str, Any]


class Method(Protocol):
    """One mechanism of the rule language."""

    def evaluate(self, frame: "Frame", rows: Rows) -> Column: ...

    def explain(self, tracer: "Tracer", frame: "Frame", row: int) -> Work: ...


class Program:
    def __init__(self, book: Book, kind: str, build: Callable[["Program", Any, str], Method]) -> None:
        self.book, self.kind, self._build = book, kind, build
        self.scope = scope_of(book, kind)
        self.rules = self.scope["rules"]
        self.bits = {name: 1 << i for i, name in enumerate(self.scope["reads"])}
        self.reads = {name: int(bits, 16) for name, bits in self.scope["reads"].items()}
        on_rows = (name for name in self.bits if name in SLICE_NAMES or is_axis(self.scope, name))
        self.needs_rows = sum(self.bits[name] for name in on_rows)
        self.definitions: dict[str, Method | None] = {}  # of the names met so far; None for those without a rule
        self.memo: dict[Any, Any] = {}  # what other modules work out once for each rule
        self.units: dict[str, str] = {}  # of the names met so far
        self._formulas: dict[tuple[str, str], Method] = {}
        self._types: dict[str, Type] = {}
        self._roles: dict[str, dict[str, Placed]] = {}
        for key, clause in self.rules.items():
            self._roles.setdefault(clause["role"], {})[key] = clause
        self.reports = {name: rule["reports"] for name, rule in self.with_role("defines").items() if "reports" in rule}

    def with_role(self, role: str) -> dict[str, Placed]:
        return self._roles.get(role, {})

    def definition(self, name: str) -> Method | None:
        if name not in self.definitions:
            defined = "defines" in self.rules.get(name, ())
            self.definitions[name] = self.build(self.rules[name], name) if defined else None
        return self.definitions[name]

    def method(self, name: str) -> Method:
        method = self.definition(name)
        if method is None:
            raise KeyError(name)
        return method

    def build(self, body: Any, rule: str) -> Method:
        return self._build(self, body, rule)

    def formula(self, source: str, rule: str) -> Method:
        if (source, rule) not in self._formulas:
            self._formulas[source, rule] = self.build({"formula": source}, rule)
        return self._formulas[source, rule]

    def type(self, name: str) -> Type:
        if name not in self._types:
            self._types[name] = type_of_name(self.scope, name)
        return self._types[name]

    def _declaration(self, name: str) -> Any:
        if name in self.rules:
            return self.rules[name]
        if name in self.scope["inputs"]:
            return self.scope["inputs"][name]["spec"]
        if like := self.scope["bound"][name]["like"]:
            return self._declaration(like)
        if is_item_flag(self.scope["bound"][name]) and name not in COMBINATION_NAMES:
            return {"label": self.label(self.scope["bound"][name]["axes"][0]), "unit": "flag"}
        return {"label": both(f"engine.{name}"), "unit": "flag" if name in COMBINATION_NAMES else "m"}

    def label(self, name: str) -> Text:
        declared = self._declaration(name)
        text: Text = declared.get("title") or declared["label"]
        return text

    def symbol(self, name: str) -> str:
        borrowed = name in self.scope["bound"]
        written = _BOUND_SYMBOLS.get(name, name) if borrowed else self._declaration(name).get("symbol", name)
        return str(written)

    def unit(self, name: str) -> str:
        """A unit, or flag, word or data."""
        if name not in self.units:
            self.units[name] = self._unit(name)
        return self.units[name]

    def _unit(self, name: str) -> str:
        declared = self._declaration(name)
        if "alternatives" in declared:
            return "word"
        if "label" in declared and input_type(declared) != "number":
            return self.type(name).sort
        return unit_of_rule(declared)

    def is_step(self, name: str) -> bool:
        """Whether a calculation prints this definition. The others are helpers."""
        rule = self.rules[name]
        if "show" in rule:
            return rule["show"] == "step"
        return self.type(name).sort == "number" and (rule["source"] != "statics" or "reports" in rule)

    def words(self, name: str) -> dict[str, Text]:
        declared = self._declaration(name)
        listed = {option["word"]: option["label"] for option in declared.get("alternatives", [])}
        return declared.get("words") or declared.get("options") or listed

    def citation(self, rule: str, number: str | None = None) -> str:
        return citation(self.book["editions"], self.rules[rule], number)


_BOUND_SYMBOLS = {"t_top": "t_o", "t_bottom": "t_u", "layer_top": "t_OK"}
