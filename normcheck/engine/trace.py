"""The derivation of one element's values, as a typed tree. docs/extending/trace.md describes it.

Each mechanism's own kind of work stands in its file in mechanisms/. Numbers are in kN, m, degrees and seconds.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import field
from types import MappingProxyType
from typing import Literal

from normcheck.base.problems import Path
from normcheck.base.structs import struct
from normcheck.base.texts import Text
from normcheck.engine.columns import Cause

Value = float | bool | str | list[object] | None  # None where it is not known
Place = list[Text]  # the labels of a row on each axis, outermost first
Origin = Literal["input", "default", "missing", "rule", "set", "axis"]
_PLAIN = frozenset((str, int, bool, type(None)))


class Work:
    """How a mechanism came to a value. The tracer fills in what all kinds have."""

    method = ""
    value: Value = None
    unit = "number"  # a unit, number, flag, word or data
    causes: Sequence[Cause] = ()  # why there is no value
    assumption: Text | None = None
    operands: Mapping[str, int] = MappingProxyType({})  # the places in `Trace.steps` of the names that it read itself

    @property
    def number(self) -> float | None:
        return self.value if isinstance(self.value, float) else None


@struct
class FormulaWork(Work):
    """A name that was never needed, such as the second half of an `or` that was decided, is no operand."""

    method = "formula"

    formula: str
    operands: Mapping[str, int] = field()


@struct(slots=True)
class Step:
    """One value. Title, symbol, unit and clause belong to its name, and stand in the rules."""

    name: str
    place: Place
    value: Value
    origin: Origin
    causes: Sequence[Cause] = ()
    path: Path | None = None  # of an input, in the project file
    work: Work | None = None  # of a rule; a long table is worked once, not in every row

    @property
    def number(self) -> float | None:
        return self.value if isinstance(self.value, float) else None


@struct
class Test:
    """A condition of `needed` or `applies`."""

    label: Text
    clause: str | None
    test: Work


@struct
class Combination:
    place: Place
    status: str
    governs: bool
    utilisation: float | None
    effect: float | None
    resistance: float | None


@struct
class CheckTrace:
    """A check in its governing row. It ends at the first condition that is false."""

    needed: list[Test] = field(default_factory=list)
    applies: list[Test] = field(default_factory=list)
    combinations: list[Combination] = field(default_factory=list)  # the worst
    combination_count: int = 0
    effect: Work | None = None
    resistance: Work | None = None
    holds: Work | None = None


@struct
class Trace:
    checks: dict[str, CheckTrace]
    results: dict[str, int]  # the step of each reported key
    steps: list[Step]


def as_json(node: object) -> object:
    """Any part of a trace as plain data. A field that has a default is left out while it is empty."""
    kind = node.__class__
    if kind in _PLAIN:
        return node
    if isinstance(node, float):
        return node if math.isfinite(node) else None
    if isinstance(node, dict):
        return {key: value if value.__class__ in _PLAIN else as_json(value) for key, value in node.items()}
    if isinstance(node, list | tuple):
        return node._asdict() if isinstance(node, Cause) else [as_json(item) for item in node]
    plain: dict[str, object] = {"method": node.method} if isinstance(node, Work) else {}
    for key in Step.__slots__ if kind is Step else vars(node):
        value = getattr(node, key)
        if key == "value" or not ((value is None or value == ()) and (kind is Step or hasattr(kind, key))):
            plain[key] = value if value.__class__ in _PLAIN else as_json(value)
    return plain
