"""The names of the places in a report that links lead to. None holds a user's text."""

from collections.abc import Iterable
from zlib import crc32

from normcheck.engine.assessment import Assessment
from normcheck.engine.trace import Step
from normcheck.rulebook.scope import LAYER_TOP, SLICE_NAMES


def _code(*parts: object) -> str:
    return f"{crc32(repr(parts).encode()):x}"


def input_anchor(path: Iterable[str | int]) -> str:
    return "in-" + "-".join(map(str, path))


def default_anchor(kind: str, name: str) -> str:
    return f"default-{kind}-{name}"


class Anchors:
    """Of the element that comes at `position` in the project."""

    SOURCES, REMARKS, OVERVIEW = "sources", "remarks", "overview"
    NOT_NEEDED = "not-needed"
    GIVEN_NOT, NOT_CHECKED, POINTS, STATEMENTS = "not-given", "not-checked", "to-be-settled", "statements"

    def __init__(self, assessment: Assessment, position: int) -> None:
        self.element, self.prefix = assessment.element, f"e{position + 1}"

    def check(self, name: str) -> str:
        return f"{self.prefix}-check-{name}"

    def step(self, identity: int) -> str:
        return f"{self.prefix}-s{identity}"

    def set_value(self, name: str, value: object) -> str:
        return f"{self.prefix}-set-{name}-{_code(value)}"

    def given(self, step: Step) -> str:
        """Where a value comes from that no clause computes."""
        name, origin = step.name, step.origin
        if origin == "input":
            return input_anchor(step.path or ())
        if origin == "default":
            return default_anchor(self.element.kind, name)
        if origin == "missing":
            return self.GIVEN_NOT
        if name in (*SLICE_NAMES, LAYER_TOP) and self.element.profile:
            return input_anchor(self.element.profile.path)
        return self.set_value(name, step.value) if origin == "set" else f"{self.prefix}-inputs"
