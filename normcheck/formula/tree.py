"""Parses a formula through a whitelist of Python's syntax. Nothing in a formula is ever executed as written."""

import ast
import re
import warnings
from collections.abc import Iterator
from functools import lru_cache
from keyword import iskeyword
from typing import NamedTuple

from normcheck.base.problems import shorten
from normcheck.base.texts import both, suggestion
from normcheck.formula.units import find_unit, to_base

MAX_LENGTH = 2000
MAX_DEPTH = 50
MAX_EXPONENT = 100

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
CONSTANTS = ("pi", "infinity")
SERIES_FUNCTIONS = ("count", "mean", "least", "greatest")
FUNCTIONS: dict[str, int | None] = {
    **dict.fromkeys(("sin", "cos", "tan", "cot", "asin", "acos", "atan", "rad", "deg"), 1),
    **dict.fromkeys(("sqrt", "exp", "ln", "log10", "abs", "sign", "floor", "ceil"), 1),
    **dict.fromkeys(("given", "known", "stated", *SERIES_FUNCTIONS), 1),
    "atan2": 2,
    "min": None,
    "max": None,
}
_FLAGS = {"yes": 1.0, "no": 0.0}
_OPERATORS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^", ast.And: "and", ast.Or: "or"},
    **dict(zip((ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq), COMPARISONS, strict=True)),
}
_LITERAL = re.compile(
    r"""("[^"]*"|'[^']*')|(?<![\w.])(\d+(?:\.\d+)?(?:[eE][-+]?\d{1,2})?)(?![\d.])"""
    r"""(?:\s*([°%‰])|\s+(?!(?:and|or|not|in|if|else)\b)([A-Za-z][\w/]*))?"""
)


class Expr(NamedTuple):
    """`op` is number, word, flag, constant, name, call, neg, not, in, or an operator."""

    op: str
    args: tuple["Expr", ...] = ()
    text: str = ""
    value: float = 0.0
    unit: str = ""


class FormulaError(Exception):
    def __init__(self, key: str, /, **values: object) -> None:
        self.text = both(f"formula.{key}", **values)
        super().__init__(self.text["en"])


@lru_cache(maxsize=8192)
def parse(source: str) -> Expr:
    if len(source) > MAX_LENGTH:
        raise FormulaError("too_long", limit=MAX_LENGTH)
    if "#" in source or "__" in source:
        raise FormulaError("not_allowed", part=shorten(source))
    if source.isidentifier() and source.isascii() and not iskeyword(source):
        return _Converter([], source).name(source)
    literals: list[Expr] = []

    def lift(match: re.Match[str]) -> str:
        if match[1]:
            return match[1]
        name = match[3] or match[4] or ""
        found = find_unit(name)
        if found is None:
            raise FormulaError("unknown_unit", unit=name)
        if len(match[2]) > 40:
            raise FormulaError("not_allowed", part=shorten(match[2]))
        literals.append(Expr("number", (), match[2], to_base(match[2], found), name))
        return f" __{len(literals) - 1} "

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            root = ast.parse(_LITERAL.sub(lift, " ".join(source.split())).replace("^", "**").strip(), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise FormulaError("syntax", formula=shorten(source)) from None
    return _Converter(literals, source).convert(root.body, 0)


class _Converter:
    def __init__(self, literals: list[Expr], source: str) -> None:
        self.literals, self.source = literals, source

    def convert(self, node: ast.expr, depth: int) -> Expr:
        if depth > MAX_DEPTH:
            raise FormulaError("too_deep", limit=MAX_DEPTH)

        def each(*nodes: ast.expr) -> tuple[Expr, ...]:
            return tuple(self.convert(inner, depth + 1) for inner in nodes)

        match node:
            case ast.Name(id=name):
                return self.name(name)
            case ast.Constant(value=str(word)):
                return Expr("word", (), word)
            case ast.UnaryOp(op=ast.USub() | ast.Not() as op):
                return Expr("neg" if isinstance(op, ast.USub) else "not", each(node.operand))
            case ast.BinOp(op=op) if type(op) in _OPERATORS:
                return _bounded(Expr(_OPERATORS[type(op)], each(node.left, node.right)))
            case ast.BoolOp(op=op):
                return Expr(_OPERATORS[type(op)], each(*node.values))
            case ast.Compare(ops=[ast.In() | ast.NotIn() as op], comparators=[among]):
                members = among.elts if isinstance(among, ast.Tuple | ast.List) else [among]
                test = Expr("in", each(node.left, *members))
                return test if isinstance(op, ast.In) else Expr("not", (test,))
            case ast.Compare(ops=ops) if all(type(op) in _OPERATORS for op in ops):
                sides = each(node.left, *node.comparators)
                links = tuple(Expr(_OPERATORS[type(op)], sides[i : i + 2]) for i, op in enumerate(ops))
                return links[0] if len(links) == 1 else Expr("and", links, "chain")
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                return _call(name, each(*node.args))
            case ast.Call(func=ast.Attribute(value=ast.Name(id=module), attr=name), keywords=[]):
                return Expr("call", each(*node.args), f"{module}.{name}")
            case ast.Tuple():
                raise FormulaError("comma", formula=shorten(self.source))
        raise FormulaError("not_allowed", part=shorten(self.source))

    def name(self, name: str) -> Expr:
        if name.startswith("__"):
            return self.literals[int(name[2:])]
        if name in _FLAGS:
            return Expr("flag", (), name, _FLAGS[name])
        return Expr("constant" if name in CONSTANTS else "name", (), name)


def _call(name: str, args: tuple[Expr, ...]) -> Expr:
    if name not in FUNCTIONS:
        raise FormulaError("unknown_function", name=name, hint=suggestion(name, FUNCTIONS))
    wanted = FUNCTIONS[name]
    if len(args) < 2 if wanted is None else len(args) != wanted:
        raise FormulaError("argument_count", name=name, wanted=wanted or "≥ 2")
    if name in ("given", "stated", *SERIES_FUNCTIONS) and args[0].op != "name":
        raise FormulaError("needs_name", name=name)
    return Expr("call", args, name)


def _bounded(expr: Expr) -> Expr:
    if expr.op == "^":
        exponent = expr.args[1]
        stacked = not names(exponent) and any(part.op == "^" for part in walk(exponent))
        if stacked or abs(constant(exponent) or 0) > MAX_EXPONENT:
            raise FormulaError("exponent", limit=MAX_EXPONENT)
    return expr


def constant(expr: Expr) -> float | None:
    """The value of plain arithmetic on literals, else None."""
    if expr.op == "number":
        return expr.value
    parts = [constant(arg) for arg in expr.args] if expr.op in ("neg", "+", "-", "*", "/") else [None]
    values = [part for part in parts if part is not None]
    if len(values) < len(parts):
        return None
    a, b = values[0], values[-1]
    return {"neg": -a, "+": a + b, "-": a - b, "*": a * b, "/": a / b if b else None}[expr.op]


def walk(expr: Expr) -> Iterator[Expr]:
    yield expr
    for arg in expr.args:
        yield from walk(arg)


@lru_cache(maxsize=8192)
def names(expr: Expr) -> tuple[str, ...]:
    """The names that a formula reads, in the order written."""
    return tuple(dict.fromkeys(part.text for part in walk(expr) if part.op == "name"))


def is_condition(expr: Expr) -> bool:
    logic = expr.op in ("and", "or", "not", "in", *COMPARISONS)
    return logic or (expr.op == "call" and expr.text in ("given", "known", "stated"))
