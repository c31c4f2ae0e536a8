"""Turns the arithmetic of a parse tree into a NumPy function that works in the order written.

Every value is a float: a word is its number in the word table, and a list its place in the run's `data`.
"""

import threading
from collections.abc import Callable
from functools import lru_cache, reduce
from types import CodeType
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from normcheck import mechanics
from normcheck.formula.tree import SERIES_FUNCTIONS, Expr, names

Values = np.float64 | NDArray[np.float64]
Item = Any  # a list from the project file, or a solver's answer
Data = list[Item]
Compiled = Callable[..., Values]
_RADIAN = np.pi / 180
_LONG_COLUMN = 1000
_IN_PLACE = ("+", "-", "*", "/")
_WORDS: list[str] = []
_WORD_CODES: dict[str, np.float64] = {}
_WORD_LOCK = threading.Lock()


def word_code(word: str) -> np.float64:
    if word not in _WORD_CODES:
        with _WORD_LOCK:
            _WORDS.append(word)
            _WORD_CODES.setdefault(word, np.float64(len(_WORDS) - 1))
    return _WORD_CODES[word]


def word_of(code: float) -> str:
    return _WORDS[int(code)]


def each_list(data: Data, handles: Values, read: Callable[[Item], float]) -> Values:
    """Applies `read` to the list that each handle stands for."""
    if np.ndim(handles) == 0:
        return np.float64(np.nan if np.isnan(handles) else read(data[int(handles)]))
    distinct, back = np.unique(handles, return_inverse=True)
    return np.array([each_list(data, handle, read) for handle in distinct])[back]


def _with_lists(function: mechanics.Function) -> Compiled:
    positions = [i for i, unit in enumerate(function.parameters.values()) if unit == "data"]

    def call(data: Data, *args: Values) -> Values:
        if not positions:
            return np.asarray(function.call(*args), dtype=float)[()]
        columns = np.broadcast_arrays(*map(np.atleast_1d, args))
        handles = np.stack([columns[i] for i in positions], axis=1)
        result = np.full(len(handles), np.nan)
        for group in np.unique(handles[~np.isnan(handles).any(axis=1)], axis=0):
            rows = (handles == group).all(axis=1)
            picked = [column[rows] for column in columns]
            for position, handle in zip(positions, group, strict=True):
                picked[position] = np.asarray(data[int(handle)], dtype=float)
            result[rows] = function.call(*picked)
        return result if any(np.ndim(arg) for arg in args) else result[0]

    return call


def _of_series(read: Callable[[Item], float]) -> Callable[[Data, Values], Values]:
    return lambda data, handles: each_list(data, handles, lambda values: read(values) if len(values) else np.nan)


def _sine(degrees: Values) -> Values:
    """NumPy has vector code for the tangent of doubles, and none for their sine."""
    if not isinstance(degrees, np.ndarray) or len(degrees) < _LONG_COLUMN:
        return np.sin(degrees * _RADIAN)
    half = np.tan(degrees * (_RADIAN / 2))
    divisor = half * half
    divisor += 1
    half += half
    half /= divisor
    return half


_FUNCTIONS: dict[str, Compiled] = {
    "sin": _sine,
    "cos": lambda x: np.cos(x * _RADIAN),
    "tan": lambda x: np.tan(x * _RADIAN),
    "cot": lambda x: 1 / np.tan(x * _RADIAN),
    "asin": lambda x: np.arcsin(x) / _RADIAN,
    "acos": lambda x: np.arccos(x) / _RADIAN,
    "atan": lambda x: np.arctan(x) / _RADIAN,
    "atan2": lambda y, x: np.arctan2(y, x) / _RADIAN,
    "rad": lambda x: x * _RADIAN,
    "deg": lambda x: x / _RADIAN,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "abs": abs,
    "sign": np.sign,
    # Rounding first keeps 0.03 * 100 from counting as more than 3.
    "floor": lambda x: np.floor(np.round(x, 9)),
    "ceil": lambda x: np.ceil(np.round(x, 9)),
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "count": lambda data, handles: each_list(data, handles, len),
    "mean": _of_series(lambda values: sum(values) / len(values)),
    "least": _of_series(min),
    "greatest": _of_series(max),
}


def _remembering(function: Callable[[Values], Values]) -> Callable[[Values], Values]:
    """Formula after formula asks for `tan(phi)` of the same column, and columns never change."""
    last: tuple[Values | None, Values] = (None, np.float64(0))

    def call(column: Values) -> Values:
        nonlocal last
        known = last
        if known[0] is not column:
            known = last = (column, function(column))
        return known[1]

    return call


_OF_A_NAME = {name: _remembering(_FUNCTIONS[name]) for name in ("sin", "cos", "tan", "cot")}


@lru_cache(maxsize=8192)
def _code(source: str) -> CodeType:
    """Many formulas have the same shape."""
    return compile(source, "<formula>", "exec")


@lru_cache(maxsize=8192)
def compile_arithmetic(expr: Expr) -> Compiled:
    """A function of the run's data and then of `names(expr)`. Its source holds no text from the formula."""
    arguments = {name: f"a{i}" for i, name in enumerate(names(expr))}
    scope: dict[str, object] = {"__builtins__": {}}
    lines: list[str] = []
    interim: list[str] = []

    def bind(value: object) -> str:
        key = f"k{len(scope)}"
        scope[key] = value
        return key

    def step(part: Expr) -> str:
        """An interim result is overwritten by the next operation, which keeps a long column in the cache."""
        args = [step(arg) for arg in part.args]
        if part.op not in _IN_PLACE:
            return source(part, args)
        left, right = args[::-1] if part.op in "+*" and args[1] in interim and args[0] not in interim else args
        if left in interim:
            lines.append(f"{left} {part.op}= {right}")
            return left
        interim.append(f"t{len(interim)}")
        lines.append(f"{interim[-1]} = {left} {part.op} {right}")
        return interim[-1]

    def source(part: Expr, args: list[str]) -> str:
        match part.op:
            case "name":
                return arguments[part.text]
            case "number" | "flag":
                return bind(np.float64(part.value))
            case "constant":
                return bind(np.float64(np.pi if part.text == "pi" else np.inf))
            case "word":
                return bind(word_code(part.text))
            case "neg":
                return f"(-{args[0]})"
            case "^" if part.args[1].op == "number" and part.args[1].value == 2:
                return f"({args[0]} ** 2)"  # a Python integer takes NumPy's fast path
            case "call" if isinstance(function := "." in part.text and mechanics.find(part.text), mechanics.Function):
                return f"{bind(_with_lists(function))}(data, {', '.join(args)})"
            case "call" if part.text in _OF_A_NAME and part.args[0].op == "name":
                return f"{bind(_OF_A_NAME[part.text])}({args[0]})"
            case "call":
                first = ["data"] if part.text in SERIES_FUNCTIONS else []
                return f"{bind(_FUNCTIONS[part.text])}({', '.join(first + args)})"
        return f"({args[0]} ** {args[1]})"

    lines.append(f"return {step(expr)}")
    exec(_code("\n    ".join([f"def formula({', '.join(['data', *arguments.values()])}):", *lines])), scope)
    return cast(Compiled, scope.pop("formula"))
