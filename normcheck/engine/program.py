"""The rules of one code for one kind of element: their models, and what each name is called and rests on."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Protocol, TypeVar, TypeVarTuple, cast

from normcheck.base.texts import Text, both
from normcheck.formula.dimensions import Type
from normcheck.rulebook.book import Book, citation, scope_of
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.language.reads import names_in
from normcheck.rulebook.language.roles import Axis, Clause, Definition, clause_of
from normcheck.rulebook.scope import COMBINATION_NAMES, SLICE_NAMES, is_axis, is_item_flag, type_of_name, unit_of_rule
from normcheck.rulebook.vocabulary import input_type

Role = TypeVar("Role", bound=Clause)
Result = TypeVar("Result")
Arguments = TypeVarTuple("Arguments")
_BOUND_SYMBOLS = {"t_top": "t_o", "t_bottom": "t_u", "layer_top": "t_OK"}


class _Remembers(Protocol):
    memo: dict[Hashable, object]


Owner = TypeVar("Owner", bound=_Remembers)


def once(function: Callable[[Owner, *Arguments], Result]) -> Callable[[Owner, *Arguments], Result]:
    """Keeps a function's results with its first argument, a program or a run, so that they end with it."""

    @wraps(function)
    def remembering(owner: Owner, /, *arguments: *Arguments) -> Result:
        key, memo = (function, arguments) if arguments else function, owner.memo
        if key not in memo:
            memo[key] = function(owner, *arguments)
        return memo[key]  # type: ignore[return-value]  # `cast` would be one more call on the hottest path

    return remembering


class Program:
    def __init__(self, book: Book, kind: str) -> None:
        self.book, self.kind = book, kind
        self.scope = scope_of(book, kind)
        self.rules, self.inputs = self.scope["rules"], self.scope["inputs"]
        self.bits = {name: 1 << i for i, name in enumerate(self.scope["reads"])}
        self.reads = {name: int(bits, 16) for name, bits in self.scope["reads"].items()}
        on_rows = (name for name in self.bits if name in SLICE_NAMES or is_axis(self.scope, name))
        self.needs_rows = sum(self.bits[name] for name in on_rows)
        self.memo: dict[Hashable, object] = {}
        self.units: dict[str, str] = {}  # of the names met so far
        self._types: dict[str, Type] = {}
        self._clauses: dict[str, Clause] = {}
        self._roles: dict[str, dict[str, Placed]] = {}
        for key, clause in self.rules.items():
            self._roles.setdefault(clause["role"], {})[key] = clause
        self.reports = {name: rule["reports"] for name, rule in self.with_role("defines").items() if "reports" in rule}
        self.axes = self.every(Axis)
        # The inputs that stand right in the element, each with its key.
        self.own_keys = {
            name: it["path"][0] for name, it in self.inputs.items() if (it["owner"], len(it["path"])) == ("element", 1)
        }

    def with_role(self, role: str) -> dict[str, Placed]:
        """The clauses as they are written, for their headings."""
        return self._roles.get(role, {})

    def clause(self, role: type[Role], key: str) -> Role:
        """The model of a clause. It is made when it is first needed."""
        if key not in self._clauses:
            self._clauses[key] = clause_of(self.rules[key])
        return cast(Role, self._clauses[key])

    def every(self, role: type[Role]) -> dict[str, Role]:
        if role.ROLE not in self.memo:
            self.memo[role.ROLE] = {key: self.clause(role, key) for key in self.with_role(role.ROLE)}
        return self.memo[role.ROLE]  # type: ignore[return-value]

    def reads_of(self, *formulas: str | None) -> int:
        found = 0
        for name in (name for formula in formulas if formula for name in names_in(formula)):
            found |= self.reads[name]
        return found

    def type(self, name: str) -> Type:
        if name not in self._types:
            self._types[name] = type_of_name(self.scope, name)
        return self._types[name]

    def _like(self, name: str) -> str:
        """The name whose label and unit this one has."""
        bound = self.scope["bound"].get(name)
        return self._like(bound["like"]) if bound and bound["like"] else name

    def label(self, name: str) -> Text:
        name = self._like(name)
        if name in self.rules:
            return cast(Text, self.rules[name]["title"])
        if name in self.inputs:
            return cast(Text, self.inputs[name]["spec"]["label"])
        if is_item_flag(self.scope["bound"][name]) and name not in COMBINATION_NAMES:
            return self.label(self.scope["bound"][name]["axes"][0])
        return both(f"engine.{name}")

    def symbol(self, name: str) -> str:
        if name in self.scope["bound"]:
            return _BOUND_SYMBOLS.get(name, name)
        return (self.rules[name] if name in self.rules else self.inputs[name]["spec"]).get("symbol", name)

    def unit(self, name: str) -> str:
        """A unit, or flag, word or data."""
        if name not in self.units:
            self.units[name] = self._unit(self._like(name))
        return self.units[name]

    def _unit(self, name: str) -> str:
        if name in self.rules:
            return "word" if name in self.axes and self.axes[name].alternatives else unit_of_rule(self.rules[name])
        if name in self.inputs:
            spec = self.inputs[name]["spec"]
            return spec.get("unit", "1") if input_type(spec) == "number" else self.type(name).sort
        return "flag" if is_item_flag(self.scope["bound"][name]) else "m"

    def words(self, name: str) -> dict[str, Text]:
        name = self._like(name)
        if name in self.inputs:
            return cast(dict[str, Text], self.inputs[name]["spec"].get("options", {}))
        if name in self.axes:
            return {option.word: option.label for option in self.axes[name].alternatives}
        return dict(self.clause(Definition, name).words or {}) if name in self.with_role("defines") else {}

    def is_step(self, name: str) -> bool:
        """Whether a calculation prints this definition. The others are helpers."""
        rule = self.rules[name]
        if "show" in rule:
            return rule["show"] == "step"
        return self.type(name).sort == "number" and (rule["source"] != "statics" or "reports" in rule)

    def citation(self, rule: str, number: str | None = None) -> str:
        return citation(self.book["editions"], self.rules[rule], number)
