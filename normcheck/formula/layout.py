"""Lays a parse tree out as boxes, in symbols or with numbers put in. Brackets follow from the tree alone."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from normcheck import mechanics
from normcheck.base.texts import say
from normcheck.formula.numbers import localised
from normcheck.formula.tree import COMPARISONS, Expr
from normcheck.formula.units import pretty_unit

_GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega "  # noqa: SIM905
        "Delta Phi Sigma".split(),
        "αβγδεζηθκλμνξρστφχψωΔΦΣ",
        strict=True,
    )
)
_SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "lg", "rad": "arc", "sign": "sgn"}
_OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(9)


class Box(NamedTuple):
    """`kind` is a leaf (number, symbol, operator, function, text) or row, fraction, power, root, brackets, bars."""

    kind: str
    parts: tuple["Box", ...] = ()
    text: str = ""
    subscript: str = ""
    link: str = ""  # the anchor of the place where a symbol is derived
    hint: str = ""  # what it stands for


def row(*parts: Box) -> Box:
    return Box("row", tuple(inner for part in parts for inner in (part.parts if part.kind == "row" else (part,))))


def operator(sign: str) -> Box:
    return Box("operator", text=sign)


def text(words: str) -> Box:
    return Box("text", text=words)


def number(digits: str) -> Box:
    return Box("number", text=digits)


def symbol(written: str) -> Box:
    """`gamma_R_v` and `γ_R,v` both give γ with the subscript R,v."""
    base, _, subscript = written.replace("'", "′").partition("_")
    indices = ",".join(_GREEK.get(part, part) for part in subscript.split("_"))
    return Box("symbol", text=_GREEK.get(base, base), subscript=indices)


class Layout:
    """`name` gives the box of a name: its symbol, or its value. `word` gives the label of a word."""

    def __init__(
        self,
        lang: str,
        name: Callable[[str], Box] = symbol,
        *,
        word: Callable[[str], str] = str,
        literal: Callable[[Expr], Box] | None = None,
        subject: Callable[[str], Box] | None = None,
    ) -> None:
        self.lang, self.name, self.word = lang, name, word
        self.literal = literal or self.as_written
        self.subject = subject or name

    def as_written(self, expr: Expr) -> Box:
        unit = pretty_unit(expr.unit or "1")
        return number(localised(expr.text, self.lang) + (unit if unit in ("", "°") else f"\u202f{unit}"))

    def __call__(self, expr: Expr) -> Box:
        return self._ranked(expr)[0]

    def _at_least(self, expr: Expr, rank: int) -> Box:
        box, found = self._ranked(expr)
        return box if found >= rank else Box("brackets", (box,))

    def _ranked(self, expr: Expr) -> tuple[Box, int]:
        args, op = expr.args, expr.op
        if op in ("number", "name"):
            box = self.literal(expr) if op == "number" else self.name(expr.text)
            if box.kind == "number" and box.text.startswith("−"):
                return box, _SUM
            plain = box.kind != "number" or not box.text.strip("0123456789.,")
            return box, _ATOM if plain else _POWER
        if op in ("word", "flag", "constant"):
            return self._leaf(expr), _ATOM
        if op == "call":
            return self._call(expr)
        if op == "neg":
            return row(operator("−"), self._at_least(args[0], _PRODUCT)), _SUM
        if op in ("+", "-"):
            return row(self._at_least(args[0], _SUM), _sign(op), self._at_least(args[1], _PRODUCT)), _SUM
        if op == "*":
            left = self(args[0]) if args[0].op == "neg" else self._at_least(args[0], _PRODUCT)
            rank = _SUM if _starts_with_minus(left) else _PRODUCT
            return row(left, _sign(op), self._at_least(args[1], _PRODUCT)), rank
        if op == "/":
            return Box("fraction", (self(args[0]), self(args[1]))), _FRACTION
        if op == "^":
            return Box("power", (self._at_least(args[0], _ATOM), self(args[1]))), _POWER
        return self._condition(expr)

    def _leaf(self, expr: Expr) -> Box:
        if expr.op == "constant":
            return Box("symbol", text="π") if expr.text == "pi" else number("∞")
        return text(self.word(expr.text) if expr.op == "word" else say(f"formula.{expr.text}", self.lang))

    def _condition(self, expr: Expr) -> tuple[Box, int]:
        args, op = expr.args, expr.op
        if op in COMPARISONS:
            return row(self(args[0]), _sign(op), self(args[1])), _COMPARISON
        if op == "in":
            members = _listed([self(arg) for arg in args[1:]])
            among = members if args[1].op == "name" else row(Box("function", text="{"), members, text("}"))
            return row(self(args[0]), operator("∈"), among), _COMPARISON
        if expr.text == "chain":
            links = (row(_sign(link.op), self(link.args[1])) for link in args)
            return row(self(args[0].args[0]), *links), _COMPARISON
        joint = operator(say(f"formula.{op}", self.lang))
        if op == "not":
            return row(joint, self._at_least(args[0], _SUM)), _NOT
        parts = [part for arg in args for part in (joint, self._at_least(arg, _NOT))]
        return row(*parts[1:]), _AND if op == "and" else _OR

    def _call(self, expr: Expr) -> tuple[Box, int]:
        name = expr.text
        if name in ("given", "stated"):
            return row(self.subject(expr.args[0].text), operator(say("formula.given", self.lang))), _COMPARISON
        args = [self(arg) for arg in expr.args]
        if name in ("sqrt", "abs"):
            return Box("root" if name == "sqrt" else "bars", (args[0],)), _ATOM
        if name == "exp":
            return Box("power", (Box("function", text="e"), args[0])), _POWER
        if "." in name and isinstance(function := mechanics.find(name), mechanics.Function):
            head = symbol(function.symbol)
        elif name in ("known", "count", "mean", "least", "greatest", "floor", "ceil", "deg"):
            head = Box("function", text=say(f"formula.{name}", self.lang))
        else:
            head = Box("function", text=_FUNCTION_NAMES.get(name, name))
        return row(head, Box("brackets", (_listed(args),))), _POWER


def _sign(op: str) -> Box:
    return operator(_SIGNS.get(op, op))


def _starts_with_minus(box: Box) -> bool:
    return box.kind == "row" and box.parts[0] == operator("−")


def _listed(boxes: Sequence[Box]) -> Box:
    """Semicolons, because the comma is the decimal mark."""
    return row(*[part for box in boxes for part in (operator(";"), box)][1:])
