"""What a JSON result comes to, apart from its wording, and how two of them differ."""

import math
from collections.abc import Iterator
from typing import Literal

from pydantic import BaseModel, JsonValue

from normcheck.base.structs import struct

# Another processor's sine differs in the last digits, and a search stops a little sooner or later.
RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE = 1e-7, 1e-9
Verdict = Literal["pass", "fail", "open"]


def same(old: object, new: object) -> bool:
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(same, old, new))
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(same(old[key], new[key]) for key in old)
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=RELATIVE_TOLERANCE, abs_tol=ABSOLUTE_TOLERANCE)
    return old == new


class Check(BaseModel):
    id: str
    title: str
    status: Literal[Verdict, "not_applicable"]
    utilisation: float | None
    effect: float | None
    resistance: float | None
    unit: str | None
    clause: str
    stated: bool = False

    @property
    def numbers(self) -> list[float | None]:
        return [self.utilisation, self.effect, self.resistance]


class Category(BaseModel):
    value: int | None


class Element(BaseModel):
    id: str
    kind: str
    verdict: Verdict
    category: Category
    results: dict[str, JsonValue]
    checks: list[Check]


class Stage(BaseModel):
    id: str
    elements: list[Element]


class Outcome(BaseModel):
    code: str
    verdict: Verdict
    elements: list[Element]
    stages: list[Stage] = []

    def by_place(self) -> dict[tuple[str, str], Element]:
        """By stage and id. The last stage has no name here, so that it meets a project without stages."""
        earlier = {(stage.id, each.id): each for stage in self.stages[:-1] for each in stage.elements}
        return earlier | {("", each.id): each for each in self.elements}


@struct(frozen=True)
class CheckPair:
    """One check before and after. A check that does not apply counts as absent."""

    latest: Check
    old: Check | None
    new: Check | None

    @property
    def differs(self) -> bool:
        if self.old is None or self.new is None:
            return True
        return self.old.status != self.new.status or not same(self.old.numbers, self.new.numbers)


@struct(frozen=True)
class ElementPair:
    stage: str
    latest: Element
    old: Element | None
    new: Element | None

    @property
    def checks(self) -> list[CheckPair]:
        old, new = (
            {check.id: check for check in side.checks if check.status != "not_applicable"} if side else {}
            for side in (self.old, self.new)
        )
        return [CheckPair(check, old.get(name), new.get(name)) for name, check in (old | new).items()]

    def results(self) -> Iterator[tuple[str, JsonValue, JsonValue]]:
        """Those that differ, with None for no value."""
        old, new = (side.results if side else {} for side in (self.old, self.new))
        return ((key, old.get(key), new.get(key)) for key in old | new if not same(old.get(key), new.get(key)))


def paired(old: Outcome, new: Outcome) -> list[ElementPair]:
    """In the new order, with the removed elements last."""
    before, after = old.by_place(), new.by_place()
    return [
        ElementPair(place[0], after.get(place) or before[place], before.get(place), after.get(place))
        for place in after | before
    ]
