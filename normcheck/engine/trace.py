"""The derivation of one element's values, as a typed tree. docs/extending/trace.md describes it.

Each mechanism's own kind of work stands in its file in mechanisms/. Numbers are in kN, m, degrees and seconds.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Literal

from normcheck.base.problems import Path
from normcheck.base.texts import Text
from normcheck.engine.columns import Cause

Value = float | bool | str | list[object] | None  # None where it is not known
Place = list[Text]  # the labels of a row on each axis, outermost first
Origin = Literal["input", "default", "missing", "rule", "set", "axis"]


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


@dataclass
class FormulaWork(Work):
    """A name that was never needed, such as the second half of an `or` that was decided, is no operand."""

    method = "formula"

    formula: str
    operands: Mapping[str, int] = field()


@dataclass(slots=True)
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


@dataclass
class Test:
    """A condition of `needed` or `applies`."""

    label: Text
    clause: str | None
    test: Work


@dataclass
class Combination:
    place: Place
    status: str
    governs: bool
    utilisation: float | None
    effect: float | None
    resistance: float | None


@dataclass
class CheckTrace:
    """A check in its governing row. It ends at the first condition that is false."""

    needed: list[Test] = field(default_factory=list)
    applies: list[Test] = field(default_factory=list)
    combinations: list[Combination] = field(default_factory=list)  # the worst
    combination_count: int = 0
    effect: Work | None = None
    resistance: Work | None = None
    holds: Work | None = None


@dataclass
class Trace:
    checks: dict[str, CheckTrace]
    results: dict[str, int]  # the step of each reported key
    steps: list[Step]


def as_json(node: object) -> object:
    """Any part of a trace as plain data. A field that has a default is left out while it is empty."""
    if isinstance(node, float | int | str) or node is None:
        return node
    if isinstance(node, Cause):
        return node._asdict()
    if isinstance(node, list | tuple):
        return [as_json(item) for item in node]
    if isinstance(node, dict):
        return {key: as_json(value) for key, value in node.items()}
    plain: dict[str, object] = {"method": node.method} if isinstance(node, Work) else {}
    is_step = isinstance(node, Step)
    for key in Step.__slots__ if is_step else vars(node):
        value = getattr(node, key)
        if key == "value" or not ((value is None or value == ()) and (is_step or hasattr(node.__class__, key))):
            plain[key] = as_json(value)
    return plain
