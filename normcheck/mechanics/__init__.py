"""Numerics that hold under every norm. Rules call them as `module.name`; a module is imported on first use.

All numbers are in kN, m, degrees and seconds.
"""

from collections.abc import Callable, Mapping
from dataclasses import field
from importlib import import_module
from importlib.util import find_spec
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from normcheck.base.structs import struct

Floats = NDArray[np.float64]
F = TypeVar("F", bound=Callable[..., Any])


class NoSolution(Exception):
    """A solver cannot answer. The check becomes open, or fails if the structure itself does (`fails`)."""

    def __init__(self, de: str, en: str, *, fails: bool = False) -> None:
        super().__init__(en)
        self.reason = {"de": de, "en": en}
        self.fails = fails


@struct(frozen=True)
class Function:
    """Called inside a formula. Arguments are scalars or equally long columns."""

    call: Callable[..., Any]
    label: Mapping[str, str]
    symbol: str
    parameters: Mapping[str, str]
    unit: str


@struct(frozen=True)
class Solver:
    """Called by a `solve` clause, one row at a time, with keyword arguments. Returns a JSON-ready dict."""

    call: Callable[..., dict[str, Any]]
    label: Mapping[str, str]
    inputs: Mapping[str, str]
    outputs: Mapping[str, str]
    lists: Mapping[str, Mapping[str, str]] = field(default_factory=dict)


_REGISTRY: dict[str, Function | Solver] = {}


def _qualified(call: Callable[..., Any]) -> str:
    return f"{call.__module__.split('.')[2]}.{call.__name__}"


def function(*, de: str, en: str, symbol: str, parameters: Mapping[str, str], unit: str) -> Callable[[F], F]:
    """Offers a column-wise function to formulas.

    `parameters` maps each positional parameter to its unit: "1" for a plain number, or "data" for a list of
    numbers or points from the project file, which arrives as one array for all rows of the call.
    """

    def register(call: F) -> F:
        _REGISTRY[_qualified(call)] = Function(call, {"de": de, "en": en}, symbol, parameters, unit)
        return call

    return register


def solver(
    *,
    de: str,
    en: str,
    inputs: Mapping[str, str],
    outputs: Mapping[str, str],
    lists: Mapping[str, Mapping[str, str]] | None = None,
    name: str = "",
) -> Callable[[F], F]:
    """Offers a solver to `solve` clauses.

    An input's unit may also be "flag", "word" or "data". Each of `lists` arrives as a dict of equally long arrays.
    `outputs` names the numbers that rules may read; other keys of the answer are there for figures.
    A rule must give every argument, so a solver that gains some is offered a second time under a new `name`.
    """

    def register(call: F) -> F:
        _REGISTRY[name or _qualified(call)] = Solver(call, {"de": de, "en": en}, inputs, outputs, lists or {})
        return call

    return register


def find(name: str) -> Function | Solver | None:
    module = name.partition(".")[0]
    if name not in _REGISTRY and module.isidentifier() and find_spec(f"{__name__}.{module}"):
        import_module(f"{__name__}.{module}")
    return _REGISTRY.get(name)
